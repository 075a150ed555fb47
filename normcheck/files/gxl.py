"""Reads the soundings of a GeoExplorer .gxl file as a sheet. The maker does not publish the format."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.spelling import quoted
from normcheck.core.text import Text
from normcheck.files.markup import Attributes, Scanner
from normcheck.files.sheets import MOST_ROWS, NumberCell, Sheet, too_large

_HEADER = ["ТСЗ", "Абс. отметка устья, м", "Глубина, м", "qc, МПа"]
_CONE_AREA = 10  # cm2, on which a kN of the cone's scale makes a MPa
_OUR_READING = Text(
    "qc = reading / scale × scaleostria, in MPa, at the depth deepbegin + i × stepzond. "
    "This is our reading of the format, which its maker has not confirmed: compare a few values with the printed log",
    "qc = отсчёт / scale × scaleostria, МПа, на глубине deepbegin + i × stepzond. "
    "Это наше прочтение формата, изготовителем не подтверждённое: сверьте несколько значений с паспортом зондирования",
)


def read_gxl(path: Path, text: str) -> Sheet:
    tests = _Tests(path)
    try:
        tests.scan(text)
    except InputError:
        raise
    except ValueError as error:
        message = Text(f"not a GeoExplorer file: {error}", f"нарушен формат файла GeoExplorer: {error}")
        raise tests.refusal(tests.parser.CurrentLineNumber, message) from None
    return Sheet(str(path), "", tests.rows, notices=[_OUR_READING, *tests.notices], lines=tests.lines)


class _Tests(Scanner):
    def __init__(self, path: Path) -> None:
        self.path, self.rows, self.lines = path, list[list[Any]]([list(_HEADER)]), [1]
        self.tags: dict[str, tuple[str, int]] = {}  # each with the line on which it starts
        self.numbers: set[str] = set()
        self.notices: list[Text] = []
        for name in ("numtest", "scale", "scaleostria", "deepbegin", "stepzond", "h_abs", "conearea", "dat"):
            setattr(self, f"start_{name}", lambda _: self.text.clear())
            setattr(self, f"end_{name}", lambda name=name: self._keep(name))

    def _keep(self, name: str) -> None:
        text = self.taken_text().lstrip()
        self.tags[name] = (text.rstrip(), self.parser.CurrentLineNumber - text.count("\n"))

    def start_test(self, _: Attributes) -> None:
        self.tags = {"test": ("", self.parser.CurrentLineNumber)}

    def end_test(self) -> None:
        name, line = self._tag("numtest")
        if not name or name in self.numbers:
            raise self.refusal(
                line,
                Text(f"the sounding's number '{name}' is not its own", f"номер опыта «{name}» пуст или повторяется"),
            )
        self.numbers.add(name)
        scale, cone, step = (self._number(tag, above=0) for tag in ("scale", "scaleostria", "stepzond"))
        if self._tag("conearea")[0] and self._number("conearea") != _CONE_AREA:
            message = Text(
                "we know the scaling only for a cone of 10 cm2", "пересчёт известен только для конуса 10 см²"
            )
            raise self.refusal(self._tag("conearea")[1], message)
        start, mouth = self._number("deepbegin"), self._tag("h_abs")[0] and self._number("h_abs")
        data, first = self._tag("dat")
        if len(self.rows) + data.count("\n") > MOST_ROWS:
            raise too_large(self.path)
        readings = [self._read(each.partition(";")[0], "dat", first + n) for n, each in enumerate(data.splitlines())]
        for n, reading in enumerate(readings):
            numbers = [mouth or None, start + n * step, reading / scale * cone]
            self.rows.append([name, *(None if each is None else NumberCell(f"{each:.12g}") for each in numbers)])
            self.lines.append(first + n)
        if not readings:
            self.rows.append([name, None, None, None])
            self.lines.append(line)
        if over := sum(reading > scale for reading in readings):
            self.notices.append(
                Text(
                    f"sounding {name}: readings beyond the scale of {scale:g}: {over}",
                    f"опыт {name}: отсчётов за пределом шкалы {scale:g}: {over}",
                )
            )

    def _tag(self, name: str) -> tuple[str, int]:
        return self.tags.get(name) or self.tags.get("test", ("", 1))

    def _number(self, name: str, above: float = -math.inf) -> float:
        text, line = self._tag(name)
        return self._read(text, name, line, above)

    def _read(self, text: str, name: str, line: int, above: float = -math.inf) -> float:
        try:
            number = float(text.replace(",", "."))
        except ValueError:
            number = math.nan
        if not above < number < math.inf:
            found = quoted(text)
            raise self.refusal(
                line, Text(f"<{name}> cannot be '{found}'", f"недопустимое значение <{name}>: «{found}»")
            )
        return number

    def refusal(self, line: int, message: Text) -> InputError:
        hint = Text(
            "Export it again from GeoExplorer, as .gxl or as a table.",
            "Выгрузите данные из GeoExplorer заново, в .gxl или в таблицу.",
        )
        return refusal(Place(str(self.path), line), message, hint)
