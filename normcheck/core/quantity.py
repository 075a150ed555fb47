"""A number with its unit, and how it is printed."""

from __future__ import annotations

import functools
import math
import re
from dataclasses import dataclass

from normcheck.core.errors import Fault, InputError, Place
from normcheck.core.text import Text
from normcheck.core.units import FORCE, MASS, Unit, known_unit, parse_unit

DIGITS = 4


@dataclass(frozen=True, slots=True)
class Quantity:
    value: float
    unit: Unit

    @staticmethod
    def from_base(value: float, unit: Unit) -> Quantity:
        """Express a value that is in base units in `unit`, without the noise of binary fractions."""
        return Quantity(in_unit(value, unit), unit)

    def to(self, unit: str) -> float:
        """The number of `unit` in this quantity. A plain number takes the unit ""."""
        try:
            return self.value * float(ratio(self.unit, parse_unit(unit)))
        except Fault as fault:
            raise InputError([fault.at(Place(field=unit))]) from None

    def text(self, digits: int = DIGITS) -> Text:
        number, name = number_digits(self.value, digits), self.unit.name
        space = "" if name in ("", "deg") else " "
        return Text(f"{number} {name}".rstrip(), f"{number.replace('.', ',')}{space}{self.unit.label('ru', number)}")

    def __str__(self) -> str:
        return self.text(6).en


def in_unit(value: float, unit: Unit) -> float:
    """The number alone of `Quantity.from_base`."""
    return _without_noise(float(value) / unit.factor)


@functools.lru_cache(maxsize=4096)
def _without_noise(value: float) -> float:
    return float(f"{value:.13g}") + 0.0


def as_force(unit: Unit) -> Unit | None:
    """tf/m2 for t/m2."""
    name = re.sub(r"^(t|kg)\b", r"\1f", unit.name)
    return known_unit(name) if name != unit.name else None


def ratio(given: Unit, wanted: Unit) -> float:
    """How many of `wanted` make one of `given`."""
    if given.dimension * FORCE / MASS == wanted.dimension and (force := as_force(given)):
        raise Fault(
            Text(f"'{given.name}' has a mass in place of a force", f"в «{given.label('ru')}» масса вместо силы"),
            Text(f"If you mean {force.name}, write that.", f"Если имеется в виду {force.label('ru')}, так и напишите."),
        )
    if given.dimension != wanted.dimension:
        raise Fault(
            Text(
                f"'{given.name or 'a plain number'}' cannot be converted to '{wanted.name or 'a plain number'}'",
                f"«{given.label('ru') or 'число'}» нельзя перевести в «{wanted.label('ru') or 'безразмерное число'}»",
            ),
            Text(f"Give the value in {wanted.name}.", f"Укажите значение в {wanted.label('ru')}.")
            if wanted.name
            else Text("Leave out the unit.", "Уберите единицу измерения."),
        )
    return float(given.scale / wanted.scale)


def number_text(value: float, digits: int = DIGITS) -> Text:
    """Russian takes a decimal comma."""
    text = number_digits(value, digits)
    return Text(text, text.replace(".", ","))


@functools.lru_cache(maxsize=4096)
def number_digits(value: float, digits: int = DIGITS) -> str:
    """Round to significant digits, but never within the whole part."""
    if 1 <= abs(value) < 1e9:
        digits = max(digits, math.floor(math.log10(abs(value))) + 1)
    text = f"{value * (1 + 1e-13 * (digits < 10)) + 0.0:.{digits}g}"  # a half is rounded up, as engineers do
    if 1 <= abs(value) < 1e9 and "e" in text:  # rounding carried into a new digit
        text = f"{float(text):.0f}"
    return text


@functools.lru_cache(maxsize=1024)
def digits_apart(a: float, b: float) -> int:
    """Enough digits that two different numbers do not look the same."""
    return next((n for n in range(DIGITS, 12) if number_digits(a, n) != number_digits(b, n)), DIGITS)
