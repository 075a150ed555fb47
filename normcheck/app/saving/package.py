"""Opens a workbook for editing, and says what of it openpyxl would not write back."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from typing import Any

import openpyxl
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.xml.functions import fromstring

from normcheck.core.text import Text, joined

_KEPT = re.compile(
    r"\[Content_Types\]\.xml|.*\.rels|.*/|docProps/.*|xl/(?:workbook|styles|sharedStrings|calcChain)\.xml"
    r"|xl/(?:theme|worksheets|tables|printerSettings|comments|persons)/.*|xl/comments\d*\.xml|xl/drawings/.*\.vml"
)
_NAMES = {
    "xl/(?:charts|chartsheets)/": Text("charts", "диаграммы"),
    "xl/media/": Text("pictures", "рисунки"),
    "xl/pivot": Text("pivot tables", "сводные таблицы"),
    "xl/vba": Text("macros", "макросы"),
    "xl/embeddings/": Text("embedded objects", "внедрённые объекты"),
    "xl/externalLinks/": Text("links to other workbooks", "связи с другими книгами"),
    "xl/threadedComments/": Text("threads of comments", "обсуждения в примечаниях"),
}
_SHAPES = Text("shapes", "фигуры")
_FORMATS = Text("sparklines or extended conditional formats", "спарклайны или расширенное условное форматирование")
_SHAPE = re.compile(rb"<(?:\w+:)?(?:sp|cxnSp|grpSp)[ >]")
_EXTENSION = re.compile(rb"<(?:\w+:)?(?:sparklineGroups|x14:conditionalFormattings|slicerList|protectedRanges)\b")


def losses(content: bytes) -> Text:
    """Any part that we do not know to be kept counts as lost."""
    found: dict[Text, None] = {}
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        for name in package.namelist():
            if name.startswith("xl/drawings/") and name.endswith(".xml"):
                found |= {_SHAPES: None} if _SHAPE.search(package.read(name)) else {}
            elif not _KEPT.fullmatch(name):
                named = (text for start, text in _NAMES.items() if re.match(start, name))
                found[next(named, Text("the part ", "часть ") + name.rpartition("/")[0].removesuffix("/_rels"))] = None
            elif name.startswith("xl/worksheets/") and _EXTENSION.search(package.read(name)):
                found[_FORMATS] = None
    return joined(", ", found)


def opened(content: bytes) -> Any:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # `losses` tells of the same
        book = openpyxl.load_workbook(io.BytesIO(content), rich_text=True)
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        links = {each.get("Id"): each.get("Target") for each in fromstring(package.read("xl/_rels/workbook.xml.rels"))}
        for each in fromstring(package.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            target = links[next(value for key, value in each.attrib.items() if key.endswith("}id"))] or ""
            part = package.read(target[1:] if target.startswith("/") else f"xl/{target}")
            if b":dataValidation " in part:
                _keep_drop_downs(book[each.attrib["name"]], part)
    return book


def _keep_drop_downs(sheet: Any, part: bytes) -> None:
    """Excel moves a list whose choices are on another sheet, as ours are, into an extension that openpyxl drops."""
    for each in fromstring(part).iterfind(".//{*}ext//{*}dataValidation"):
        said: dict[str, Any] = {key: value for key, value in each.attrib.items() if key in DataValidation.__attrs__}
        said |= {name: each.findtext(f"{{*}}{name}/{{*}}f") for name in ("formula1", "formula2")}
        sheet.add_data_validation(DataValidation(**said, sqref=each.findtext("{*}sqref") or ""))
