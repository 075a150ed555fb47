"""Opens a table of any format, and names the formats that we recognise and do not read."""

from __future__ import annotations

import codecs
import dataclasses
import re
from collections.abc import Callable
from pathlib import Path

from normcheck.core.errors import Fault, InputError, Place, refusal
from normcheck.core.spelling import folded
from normcheck.core.text import Text
from normcheck.files.delimited import read_delimited
from normcheck.files.reading import decoded, is_russian, plain_lines, read_bytes
from normcheck.files.sheets import SUFFIXES, Sheet

_CODE_PAGES = ("cp1251", "cp866", "mac-cyrillic", "koi8-r", "cp1252")
_FORMATS = Text(
    "Save the table as .xlsx or as CSV. We also read .xls, .xlsb, .ods and GeoExplorer's .gxl.",
    "Сохраните таблицу как .xlsx или CSV. Читаются также .xls, .xlsb, .ods и .gxl программы GeoExplorer.",
)
_OTHERS = {
    "GEF": rb"(?i)\s*#\s*GEFID",
    "AGS4": rb'\s*"?GROUP"?\s*[,;].*\s+"?HEADING',
    "AGS3": rb'\s*"\*\*[A-Z]{4}"',
    "PDF": rb"%PDF",
    "Word": rb"(?s)PK.*word/document\.xml|\{\\rtf",
    "HTML": rb"(?i)\s*<(?:!doctype html|html|table)",
}
_MAC_CAPITALS = re.compile(r"(?:^|[;,\t])[‘’…–—•”][а-я]{3}", re.MULTILINE)  # as cp1251 shows them


class TableFile:
    """Raises `InputError` if the file holds no table that we can read."""

    def __init__(self, path: Path, encoding: str | None = None) -> None:
        content = read_bytes(path)
        for name, start in _OTHERS.items():
            if re.match(start, content.removeprefix(b"\xef\xbb\xbf")[:5000]):
                message = Text(f"the format {name} is not read", f"формат {name} не читается")
                raise refusal(Place(str(path)), message, _FORMATS)
        if path.suffix.lower() in SUFFIXES or content.startswith(b"PK\x03\x04"):
            from normcheck.files.workbooks import Book  # a CSV file needs none of that

            book = Book(path)
            self.names, self._sheet = book.names, book.sheet
        else:
            only = _text_table(path, content, encoding)
            self.names, self._sheet = [""], lambda name: only

    def sheet(self, name: str | None, suits: Callable[[Sheet], bool] = bool) -> Sheet:
        """The sheet of that name, or else the only one that is not blank, or that `suits`. Raises `Fault`."""
        if name is None:
            chosen = [each for each in self.names if self._sheet(each).rows] or self.names[:1]
            if len(chosen) > 1 and len(suiting := [each for each in chosen if suits(self._sheet(each))]) == 1:
                text = Text(
                    f"the sheet «{suiting[0]}» is read, since no other has a column of this list",
                    f"прочитан лист «{suiting[0]}»: на других нет столбцов этого списка",
                )
                return dataclasses.replace(self._sheet(suiting[0]), notices=[text])
        else:
            chosen = [name] if name in self.names else [each for each in self.names if folded(each) == folded(name)]
        if len(chosen) != 1:
            message, names = Text("which sheet is meant?", "какой лист имеется в виду?"), ", ".join(self.names) or "—"
            raise Fault(message, Text(f"Give `sheet` as one of: {names}.", f"Укажите в `sheet` один из: {names}."))
        return self._sheet(chosen[0])


def _text_table(path: Path, content: bytes, encoding: str | None) -> Sheet:
    text, guessed = content.decode(encoding, errors="replace") if encoding else decoded(content), None
    is_gxl = b"<exportfile" in content[:500]
    if not encoding and (text is None or _MAC_CAPITALS.search(text)) and not _is_unicode(content):
        guessed = "cp1251" if is_gxl else _code_page(content)
        text = content.decode(guessed, errors="replace") if guessed else text
    if text is None or "\0" in text:
        raise _not_a_table(path)
    if is_gxl:
        from normcheck.files.gxl import read_gxl

        return read_gxl(path, plain_lines(text))
    if text.lstrip().startswith("<?xml"):
        raise _not_a_table(path)
    sheet = read_delimited(path, plain_lines(text))
    if guessed:
        sheet.notices.append(
            Text(f"the text is taken to be in the code page {guessed}", f"кодировка текста определена как {guessed}")
        )
    return sheet


def _is_unicode(content: bytes) -> bool:
    return b"\0" in content or content.decode(errors="ignore").encode() == content


def _code_page(content: bytes) -> str | None:
    """chardet ranks them, and the text must bear its choice out."""
    import chardet  # slow to import

    sample = b"\n".join(line for line in content[:1_000_000].splitlines() if not line.isascii())[:20_000]
    ranked = chardet.detect_all(sample, ignore_threshold=True, include_encodings=_CODE_PAGES)
    for name in [codecs.lookup(each["encoding"]).name for each in ranked[:2] if each["encoding"]]:
        text = content.decode(name, errors="replace")
        if is_russian(text) or (name == "cp1252" and not re.search(r"[^\x00-\x7f]{3}|\ufffd", text)):
            return None if name == "cp1251" else name
    return None


def _not_a_table(path: Path) -> InputError:
    message = Text("not a table, or text in a code page that we cannot tell", "это не таблица либо не ясна кодировка")
    by_hand = Text(" For a CSV file, `encoding` names the code page.", " Кодировку CSV можно указать в `encoding`.")
    return refusal(Place(str(path)), message, _FORMATS + by_hand)
