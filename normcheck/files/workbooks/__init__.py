"""The one place where workbooks are opened. The format is told by the content, whatever the suffix."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import Protocol

from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.files.reading import read_bytes
from normcheck.files.sheets import MOST_SHEETS, Sheet, too_large
from normcheck.files.workbooks import values
from normcheck.files.workbooks.looks import Allowance, Looks, TooLarge, sheet_of
from normcheck.files.workbooks.ods import Ods
from normcheck.files.workbooks.package import Package
from normcheck.files.workbooks.xlsb import Xlsb
from normcheck.files.workbooks.xlsx import Xlsx


class _Format(Protocol):
    @property
    def names(self) -> list[str]: ...

    def looks(self, name: str) -> Looks: ...


class Book:
    """Raises `InputError` if the file is no workbook, or is past the limits. Sheets of .xlsx are read on demand."""

    def __init__(self, path: Path) -> None:
        self.path, self._allowance, self._sheets = path, Allowance(), dict[str, Sheet]()
        content = read_bytes(path)
        with self._refusing():
            self._format = _format(content, self._allowance)
            self.names = self._format.names
            if len(self.names) > MOST_SHEETS:
                raise TooLarge
            if isinstance(self._format, Xlsx):
                self._values = values.opened(content)
            else:
                looks = {name: self._looks(name) for name in self.names}
                for name, found in values.values_apart(content, self.names).items():
                    self._sheets[name] = sheet_of(str(path), name, found, looks[name])

    def sheet(self, name: str) -> Sheet:
        if name not in self._sheets:
            with self._refusing():
                looks = self._looks(name)
                self._sheets[name] = sheet_of(str(self.path), name, values.values_of(self._values, name), looks)
        return self._sheets[name]

    def _looks(self, name: str) -> Looks:
        looks = self._format.looks(name)
        self._allowance.spend(area=looks.height * looks.width)
        return looks

    @contextlib.contextmanager
    def _refusing(self) -> Iterator[None]:
        try:
            yield
        except TooLarge:
            raise too_large(self.path) from None
        except (KeyboardInterrupt, SystemExit, MemoryError, ImportError):
            raise
        except BaseException:  # a damaged file can raise nearly anything, and a panic in Rust is no `Exception`
            message = Text("not an Excel workbook, or a damaged one", "файл не является книгой Excel или повреждён")
            hint = Text(
                "Save it from Excel as .xlsx, with no password.", "Сохраните его из Excel как .xlsx, без пароля."
            )
            raise refusal(Place(str(self.path)), message, hint) from None


def read_workbook(path: Path) -> list[Sheet]:
    book = Book(path)
    return [book.sheet(name) for name in book.names]


def _format(content: bytes, allowance: Allowance) -> _Format:
    if not content.startswith(b"PK"):
        from normcheck.files.workbooks.xls import Xls  # only this needs xlrd

        return Xls(content, allowance)
    package = Package(content)
    if "content.xml" in package:
        return Ods(package, allowance)
    return Xlsb(package, allowance) if "xl/workbook.bin" in package else Xlsx(package, allowance)
