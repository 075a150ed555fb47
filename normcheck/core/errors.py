"""The errors that users see."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from normcheck.core.text import NO_TEXT, Text, language


@dataclass(frozen=True, slots=True)
class Place:
    """Where something stands in the input. Data passed from Python have no file and no line."""

    file: str = ""
    line: int | None = None
    field: str = ""
    cell: str = ""  # in a workbook, in place of the line: `Soils!C7`

    @property
    def position(self) -> str:
        return f":{self.cell or self.line}" if self.cell or self.line else ""

    def __str__(self) -> str:
        return ": ".join(filter(None, [self.file + self.position, self.field]))


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault of the input: where it is, what is wrong and how to mend it."""

    place: Place
    message: Text
    hint: Text = NO_TEXT
    excerpt: str = ""

    @property
    def file(self) -> str:
        return self.place.file

    @property
    def line(self) -> int | None:
        return self.place.line

    @property
    def field(self) -> str:
        return self.place.field

    def render(self, lang: str) -> str:
        head = ": ".join(filter(None, [str(self.place), self.message(lang)]))
        return "\n    ".join(filter(None, [head, *self.excerpt.splitlines(), *self.hint(lang).splitlines()]))


class InputError(ValueError):
    """A project, a pack or an argument is bad. `problems` lists every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda p: (p.file, p.line or 0))
        super().__init__(self.problems)

    def render(self, lang: str) -> str:
        return "\n".join(problem.render(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.render(language())


class OutOfRange(ValueError):
    """A formula or a table gives no value for these arguments."""

    def __init__(self, reason: Text) -> None:
        self.reason = reason
        super().__init__(reason)

    def __str__(self) -> str:
        return self.reason(language())


class Fault(Exception):
    """Something is wrong with one value. Whoever knows where the value stands turns this into a `Problem`."""

    def __init__(self, message: Text, hint: Text = NO_TEXT) -> None:
        self.message, self.hint = message, hint
        super().__init__(message.en)

    def at(self, place: Place) -> Problem:
        return Problem(place, self.message, self.hint)


def refusal(place: Place, message: Text, hint: Text = NO_TEXT) -> InputError:
    return InputError([Problem(place, message, hint)])
