"""Units and dimensions.

Scales are exact fractions of the base units m, kN, year, deg, t and degC. Angle is a dimension, so that `tan(30)` is
refused, and mass is apart from force, so that a density is never taken for a unit weight. Temperature has one unit
only: a kelvin would convert one way for a level and another for a difference.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from normcheck.core.errors import Fault
from normcheck.core.spelling import nearest, quoted
from normcheck.core.text import Text


@dataclass(frozen=True, slots=True)
class Dimension:
    """Powers of force, mass, angle, length, time and temperature."""

    powers: tuple[Fraction | int, ...] = (0,) * 6

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> Dimension:
        powers = (power * exponent for power in self.powers)
        return Dimension(tuple(int(power) if power.denominator == 1 else power for power in powers))  # int is quicker


_BASE_NAMES = ("kN", "t", "deg", "m", "year", "degC")
FORCE, MASS, ANGLE, LENGTH, TIME, TEMPERATURE = (Dimension(tuple(int(i == j) for j in range(6))) for i in range(6))
PLAIN = Dimension()
_PRESSURE = FORCE / LENGTH**2


@dataclass(frozen=True)
class Unit:
    name: str  # in ASCII
    scale: Fraction
    dimension: Dimension

    def __hash__(self) -> int:
        return hash(self.name)

    @functools.cached_property
    def factor(self) -> float:
        return float(self.scale)

    @property
    def share_sign(self) -> str:
        """% or ‰, for a unit that is one of those."""
        return {"%": "%", "permille": "‰"}.get(self.name, "")

    def label(self, lang: str, after: str = "") -> str:
        """`after` is the number that it follows, which a Russian «год» agrees with."""
        if lang != "ru":
            return self.name
        if self.name == "year" and after:
            if not after.lstrip("-").isdigit() or re.search(r"(?<!1)[234]$", after):
                return "года"
            return "год" if re.search(r"(?<!1)1$", after) else "лет"
        return _in_russian(self.name)


@functools.lru_cache(maxsize=1024)
def _in_russian(name: str) -> str:
    named = re.sub(r"[A-Za-z]+", lambda word: _ATOMS[word[0]][2].split()[0], name)
    return re.sub(r"(?<=[^\W\d])\d+", lambda n: n[0].translate(_RAISED), named).replace("*", "·")


_G = Fraction("9.80665")
_DAY = 1 / Fraction("365.25")
_RADIAN = 180 / Fraction("3.14159265358979323846264338327950288419716939937510582097494459")

# name: (scale, dimension, other spellings with the Russian label first)
_ATOMS: dict[str, tuple[Fraction, Dimension, str]] = {
    "m": (Fraction(1), LENGTH, "м метр метра метров metre metres meter meters"),
    "mm": (Fraction(1, 1000), LENGTH, "мм"),
    "cm": (Fraction(1, 100), LENGTH, "см"),
    "km": (Fraction(1000), LENGTH, "км"),
    "ha": (Fraction(10000), LENGTH**2, "га"),
    "l": (Fraction(1, 1000), LENGTH**3, "л litre litres"),
    "N": (Fraction(1, 1000), FORCE, "Н"),
    "kN": (Fraction(1), FORCE, "кН"),
    "MN": (Fraction(1000), FORCE, "МН"),
    "tf": (_G, FORCE, "тс"),
    "kgf": (_G / 1000, FORCE, "кгс"),
    "Pa": (Fraction(1, 1000), _PRESSURE, "Па"),
    "kPa": (Fraction(1), _PRESSURE, "кПа"),
    "MPa": (Fraction(1000), _PRESSURE, "МПа"),
    "GPa": (Fraction(10**6), _PRESSURE, "ГПа"),
    "bar": (Fraction(100), _PRESSURE, "бар"),
    "t": (Fraction(1), MASS, "т"),
    "kg": (Fraction(1, 1000), MASS, "кг"),
    "g": (Fraction(1, 10**6), MASS, "г"),
    "year": (Fraction(1), TIME, "год года лет г. years yr"),
    "month": (Fraction(1, 12), TIME, "мес. мес месяц месяца месяцев months"),
    "week": (7 * _DAY, TIME, "нед. нед неделя недели недель неделю weeks"),
    "day": (_DAY, TIME, "сут сутки суток день дня дней дн days"),
    "h": (_DAY / 24, TIME, "ч час часа часов hour hours"),
    "min": (_DAY / 1440, TIME, "мин минута минуты минут минуту"),
    "s": (_DAY / 86400, TIME, "с сек"),
    "deg": (Fraction(1), ANGLE, "° º град градус градуса градусов degree degrees"),
    "rad": (_RADIAN, ANGLE, "рад"),
    "%": (Fraction(1, 100), PLAIN, "% процент процента процентов"),
    "permille": (Fraction(1, 1000), PLAIN, "‰ промилле promille permil"),
    "degC": (Fraction(1), TEMPERATURE, "°C celsius"),
}
_SPELLINGS = {word: name for name, atom in _ATOMS.items() for word in [name, *atom[2].split()]}
_ANY_CASE = {word.casefold(): name for word, name in _SPELLINGS.items()}
_COUNTS = {"1", "шт", "шт.", "д.е.", "д.ед.", "pcs"}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−·⋅×", "0123456789--***")
_TO_CYRILLIC = str.maketrans("acehkmoptx", "асенкмортх")
_DEGREES = r"(?:[°º˚]|\bdeg(?:rees?)?|\bград(?:\.|ус(?:а|ов|ах)?)?)\s*"
_CELSIUS = re.compile(rf"(?i)℃|{_DEGREES}(?:[cс]|celsius|цельсия|по цельсию)(?![^\W\d])")
_OTHER_TEMPERATURE = re.compile(rf"(?i)(?:{_DEGREES})?(?:[cfkкф℉]|(?:kelvin|fahrenheit|кельвин|цельси|фаренгейт)\w*)")
_FACTOR = re.compile(r"([^\d^-]+)(?:\^?(-?[1-9]))?")

ONE = Unit("", Fraction(1), PLAIN)


@functools.lru_cache(maxsize=1024)
def parse_unit(text: str, any_case: bool = True) -> Unit:
    """Read a unit such as `kN/m3`, «м/сутки» or `1/(km2*year)`. Raises `Fault`."""
    if (unit := known_unit(text, any_case)) is None:
        raise _unknown(text)
    return unit


def known_unit(text: str, any_case: bool = True) -> Unit | None:
    plain = re.sub(r"\s+(?:в|per)\s+", "/", _CELSIUS.sub("degC", text.strip().translate(_LOWERED)))
    plain = re.sub(r"(?i)\b(кв|куб)\.?\s*(\w+)", lambda m: m[2] + ("2" if m[1].lower() == "кв" else "3"), plain)
    plain = re.sub(r"\s*([*/])\s*", r"\1", plain)
    plain = re.sub(r"/\(([^()/]*)\)", lambda m: "/" + m[1].replace("*", "/"), plain)
    if not plain:
        return ONE
    if re.search(r"/.*\*", plain) or len(plain) > 40:  # kN/m*s reads two ways
        return None
    factors = []
    for sign, part in re.findall(r"(^|[*/])([^*/]*)", plain):
        if part.casefold() in _COUNTS:
            continue
        match = _FACTOR.fullmatch(part)
        name = _atom(match[1], any_case) if match else None
        if match is None or name is None:
            return None
        factors.append((name, int(match[2] or 1) * (-1 if sign == "/" else 1)))
    return _product(factors)


@functools.lru_cache(maxsize=1024)
def base_unit(dimension: Dimension) -> Unit:
    """The unit in which to show a dimension when nothing suggests another."""
    if dimension == _PRESSURE:
        return parse_unit("kPa")
    return _product([(name, power) for name, power in zip(_BASE_NAMES, dimension.powers, strict=True) if power])


def _atom(word: str, any_case: bool) -> str | None:
    if not any_case:
        return _SPELLINGS.get(word)
    key = word.casefold()
    if not key.isascii():
        key = key.translate(_TO_CYRILLIC)
    return _ANY_CASE.get(key) or _ANY_CASE.get(key.rstrip("."))


def _product(factors: Sequence[tuple[str, Fraction | int]]) -> Unit:
    scale, dimension = Fraction(1), PLAIN
    for name, power in factors:
        size, kind, _ = _ATOMS[name]
        scale *= size ** int(power)  # only base units, whose size is 1, come with fractional powers
        dimension *= kind**power
    above = "*".join(_raised(name, power) for name, power in factors if power > 0)
    below = "".join("/" + _raised(name, -power) for name, power in factors if power < 0)
    return Unit((above or "1" * bool(below)) + below, scale, dimension)


def _raised(name: str, power: Fraction | int) -> str:
    if power == 1:
        return name
    return f"{name}{power}" if power.denominator == 1 else f"{name}^({power})"


def _unknown(text: str) -> Fault:
    message = Text(f"unknown unit '{quoted(text)}'", f"неизвестная единица измерения «{quoted(text)}»")
    if _OTHER_TEMPERATURE.fullmatch(text.strip()):
        return Fault(message, Text("Give a temperature in °C.", "Температуру указывайте в °C."))
    example = nearest(text, _SPELLINGS) or "kN/m3"
    return Fault(message, Text(f"Write a unit such as {example}.", f"Укажите единицу, например {example}."))
