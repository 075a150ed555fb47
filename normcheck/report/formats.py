"""The formats that a report can be written in. Each writer is imported only when it is asked for."""

from __future__ import annotations

import importlib

from normcheck.core.collection import without_collection
from normcheck.engine.assessment import Assessment
from normcheck.report.page import Page
from normcheck.report.terminal import write_report

SUFFIXES = {"text": ".txt", "json": ".json", "html": ".html", "docx": ".docx", "xlsx": ".xlsx", "junit": ".xml"}
BINARY = ("docx", "xlsx")
_WRITERS = {
    "json": ("data", "report_json"),
    "html": ("html", "report_html"),
    "docx": ("word", "remarks_docx"),
    "xlsx": ("excel", "report_xlsx"),
    "junit": ("junit", "report_junit"),
}


def rendered(report: Assessment, form: str, page: Page, everything: bool = False) -> bytes:
    """`page` gives the language, and for text the width and the colour."""
    if form == "text":
        write_report(report, page, everything)
        return str(page).encode()
    module, writer = _WRITERS[form]
    with without_collection():
        return bytes(getattr(importlib.import_module(f"normcheck.report.{module}"), writer)(report, page.lang))
