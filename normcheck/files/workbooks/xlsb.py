"""The looks of an .xlsb workbook. The records are those of Microsoft's [MS-XLSB]."""

from __future__ import annotations

import struct
from collections.abc import Iterator

from normcheck.files.workbooks.looks import BUILT_IN_FORMATS, Allowance, Looks, Run, Style, error, runs_from
from normcheck.files.workbooks.package import Package

_ROW, _SHARED_TEXT, _TEXT, _FONT, _FORMAT, _STYLE, _COLUMNS, _SHEET, _MERGED = 0, 7, 19, 43, 44, 47, 60, 156, 176
_FILLED, _ERRORS, _CELL_STYLES, _END_OF_CELL_STYLES = range(2, 12), (3, 11), 617, 618


class Xlsb:
    def __init__(self, package: Package, allowance: Allowance) -> None:
        self.package, self.allowance = package, allowance
        links, self.parts = package.links("xl/workbook.bin"), dict[str, str]()
        for kind, data in self._records("xl/workbook.bin"):
            if kind == _SHEET:
                link, end = _text(data, 8)
                if links[link][0] == "worksheet":
                    self.parts[_text(data, end)[0]] = links[link][1]
        self.names = list(self.parts)
        self.fonts: list[tuple[bool, bool]] = []  # raised, struck
        self.styles = list(self._styles())
        self.strings = [self._string(data) for kind, data in self._records("xl/sharedStrings.bin") if kind == _TEXT]

    def looks(self, name: str) -> Looks:
        looks, row = Looks(), 0
        for kind, data in self._records(self.parts[name]):
            if kind == _ROW:
                row = struct.unpack_from("<I", data)[0]
                looks.hidden_rows |= {row} if data[11] & 0x10 else set()
            elif kind in _FILLED:
                column, style = struct.unpack_from("<II", data)
                letters, runs = self.strings[struct.unpack_from("<I", data, 8)[0]] if kind == _SHARED_TEXT else (0, [])
                self.allowance.spend(cells=1, letters=letters)
                style &= 0xFFFFFF
                looks.filled(row, column, self.styles[style] if style < len(self.styles) else None, runs)
                if kind in _ERRORS:
                    looks.unreadable[row, column] = error(data[8])
            elif kind == _COLUMNS and data[16] & 1:
                self.allowance.spend(cells=10)
                looks.hide_columns(*struct.unpack_from("<II", data))
            elif kind == _MERGED:
                looks.merged.append(struct.unpack_from("<IIII", data))
        return looks

    def _styles(self) -> Iterator[Style]:
        formats, of_cells = dict(BUILT_IN_FORMATS), False
        for kind, data in self._records("xl/styles.bin"):
            if kind == _FORMAT:
                formats[struct.unpack_from("<H", data)[0]] = _text(data, 2)[0]
            elif kind == _FONT:
                _, flags, _, script = struct.unpack_from("<HHHH", data)
                self.fonts.append((script == 1, bool(flags & 8)))
            elif kind in (_CELL_STYLES, _END_OF_CELL_STYLES):
                of_cells = kind == _CELL_STYLES
            elif kind == _STYLE and of_cells:
                _, number_format, font = struct.unpack_from("<HHH", data)
                yield Style(formats.get(number_format, ""), font < len(self.fonts) and self.fonts[font][1])

    def _string(self, data: bytes) -> tuple[int, list[Run] | None]:
        text, end = _text(data, 1)
        count = struct.unpack_from("<I", data, end)[0] if data[0] & 1 else 0
        starts = struct.iter_unpack("<HH", data[end + 4 : end + 4 + 4 * count])
        return len(text), runs_from(text, [(start, *self.fonts[font]) for start, font in starts])

    def _records(self, part: str) -> Iterator[tuple[int, bytes]]:
        content, at = self.package.read(part) if part in self.package else b"", 0
        while at < len(content):
            kind, at = _number(content, at)
            size, at = _number(content, at)
            self.allowance.spend(letters=10)  # a record may be two bytes long
            yield kind, content[at : at + size]
            at += size


def _number(content: bytes, at: int) -> tuple[int, int]:
    """Seven bits to a byte, for as long as the eighth is set."""
    value = 0
    for shift in (0, 7, 14, 21):
        value, at = value | (content[at] & 0x7F) << shift, at + 1
        if content[at - 1] < 0x80:
            break
    return value, at


def _text(data: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * struct.unpack_from("<I", data, at)[0]
    return data[at + 4 : end].decode("utf-16-le", errors="replace"), end
