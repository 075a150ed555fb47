"""Reads single values as people type them."""

import datetime
import math
import numbers
import re
from collections.abc import Collection
from decimal import Decimal
from fractions import Fraction

from normcheck.core.errors import Fault
from normcheck.core.quantity import Quantity, ratio
from normcheck.core.spelling import folded, quoted, suggestion
from normcheck.core.text import Text, joined
from normcheck.core.tolerance import less
from normcheck.core.units import Unit, parse_unit
from normcheck.model.fields import Field

_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?P<whole>[1-9][0-9]{0,2}(?:\ [0-9]{3})+(?![0-9])|[0-9]{0,40})
    (?:[.,](?P<part>[0-9]{1,40})|\.(?![^\ eE]))?
    (?:[eEеЕ](?P<power>[-+]?[0-9]{1,3})|\ ?[*·×xх]\ ?10(?:\^|(?=[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]))(?P<tens>[-⁻]?[0-9⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}))?
    (?:\ ?(?P<unit>[^0-9.,\ +-].*)|\ (?P<inverse>1/.*))?""",
    re.VERBOSE,
)
_MINUTES = re.compile(
    r"""(-?)([0-9]{1,3}) ?[°º⁰˚](?: ?([0-5]?[0-9](?:[.,][0-9]{1,9})?) ?['′’´]"""
    r"""(?: ?([0-5]?[0-9](?:[.,][0-9]{1,9})?) ?(?:["″”]|''))?)?"""
)
_DECIMALS = re.compile(r"\s*[-+−]?[\d\s]*([.,])\d")
_THOUSANDS_OR_DECIMALS = re.compile(r"\s*[-+−]?[1-9]\d{0,2}([.,])\d{3}(?![\deE])")
_TYPED = str.maketrans("−–—‑", "----", "\u200b\ufeff")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_BOOLEANS = {
    **dict.fromkeys(("true", "yes", "да", "истина"), True),
    **dict.fromkeys(("false", "no", "нет", "ложь"), False),
}
_DATES = (
    re.compile(r"(?P<y>\d{4})-(?P<m>\d\d?)-(?P<d>\d\d?)(?:[T ]00:00(?::00(?:\.0+)?)?)?"),
    re.compile(r"(?P<d>\d\d?)\.(?P<m>\d\d?)\.(?P<y>\d{4})(?: ?г\.?| 0?0:00(?::00)?)?"),
)


def read_value(raw: object, field: Field) -> float | bool | str:
    """A value of the field's kind: numbers in the field's unit, dates as day numbers. Bounds are not checked."""
    if field.kind == "boolean":
        return read_boolean(raw)
    if field.kind == "date":
        return float(read_date(raw).toordinal())
    if field.kind == "text":
        return _read_choice(raw, field) if field.choices else _read_text(raw)
    value = read_number(raw, field.unit)
    if field.kind == "integer" and not value.is_integer():
        raise _expected(raw, Text("a whole number", "целое число"), "3")
    bare = not isinstance(raw, Quantity) and not (isinstance(raw, str) and written_unit(raw))
    if (sign := field.unit.share_sign) and 0 < value <= 1 and bare:
        forms = f"{raw} {sign}", f"{value / field.unit.factor:g} {sign}"
        raise Fault(
            Text("{} may mean {} or {}".format(raw, *forms), "{} может означать {} или {}".format(raw, *forms)),
            Text(f"Write the share with a {sign} sign.", f"Укажите долю со знаком {sign}."),
        )
    return value


def read_number(raw: object, unit: Unit) -> float:
    """A bare number, which is in `unit`, or text with a unit of its own, converted to `unit`."""
    if isinstance(raw, Quantity):
        return float(f"{raw.value * ratio(raw.unit, unit):.15g}") if raw.unit != unit else raw.value
    value = math.nan
    try:
        if isinstance(raw, str):
            value = _read_quantity(raw, unit)
        elif isinstance(raw, numbers.Real | Decimal) and not isinstance(raw, bool):
            value = float(raw)
    except OverflowError:
        pass
    if not math.isfinite(value):
        example = Text(f"12.5 {unit.name}".strip(), f"12,5 {unit.label('ru')}".strip())
        raise _expected(raw, Text("a number", "число"), example)
    return value


def decimal_sign(raw: str) -> str:
    """The sign that a text shows its writer to use for decimals, or "" if it shows none or is itself in doubt."""
    match = _DECIMALS.match(raw)
    return match[1] if match and not _THOUSANDS_OR_DECIMALS.match(raw) else ""


def ambiguous_number(raw: str, signs: Collection[str]) -> Fault | None:
    """1,250 where decimals take points, or 1.250 where they take only commas, may be over a thousand."""
    match = _THOUSANDS_OR_DECIMALS.match(raw)
    if not match or not ("." in signs if match[1] == "," else "," in signs and "." not in signs):
        return None
    forms = raw.replace(match[1], "", 1), raw.replace(match[1], "." if match[1] == "," else ",", 1)
    return Fault(
        Text(
            f"the file writes decimals another way, so '{match[1]}' in '{raw}' may mark thousands or decimals",
            f"в файле дроби записаны иначе, поэтому «{match[1]}» в «{raw}» может отделять и тысячи, и дробную часть",
        ),
        Text("Write {} or {}.".format(*forms), "Напишите {} или {}.".format(*forms)),
    )


def written_unit(raw: str) -> Unit | None:
    """The unit of a text that `read_number` has accepted, if it has one."""
    match = None if raw.replace(".", "").isdigit() else _match(raw)
    name = match and (match["unit"] or match["inverse"])
    return parse_unit(name) if name else None


def _match(raw: str) -> re.Match[str] | None:
    text = " ".join(raw.translate(_TYPED).split())
    if angle := _MINUTES.fullmatch(text):
        degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.groups()[1:])
        text = f"{angle[1]}{degrees + minutes / 60 + seconds / 3600:.12f} deg"
    return _NUMBER.fullmatch(text)


def _read_quantity(raw: str, unit: Unit) -> float:
    match = _match(raw)
    if not match or not (match["whole"] or match["part"]):
        return math.nan
    power = match["power"] or (match["tens"] or "0").translate(_LOWERED)
    value = Fraction(f"{match['sign']}0{match['whole'].replace(' ', '')}.{match['part'] or 0}e{power}")
    if name := match["unit"] or match["inverse"]:
        given = parse_unit(name)
        ratio(given, unit)
        return float(f"{float(value * given.scale / unit.scale):.15g}")  # all that a workbook would keep
    return float(value)


def read_boolean(raw: object) -> bool:
    word = str(raw).strip().casefold() if not isinstance(raw, int) or isinstance(raw, bool) else ""
    if word not in _BOOLEANS:
        raise _expected(raw, Text("true or false", "«да» или «нет»"), "true")
    return _BOOLEANS[word]


def read_date(raw: object) -> datetime.date:
    if isinstance(raw, datetime.date):
        return datetime.date(raw.year, raw.month, raw.day)
    for pattern in _DATES:
        if isinstance(raw, str) and (match := pattern.fullmatch(" ".join(raw.split()))):
            try:
                return datetime.date(int(match["y"]), int(match["m"]), int(match["d"]))
            except ValueError:
                break
    raise _expected(raw, Text("a date", "дата"), "2026-03-01, 01.03.2026")


def check_year(date: datetime.date) -> None:
    """Raises `Fault` for a year that can only be a slip of the hand. 9999 is how some write "never"."""
    if not (1000 <= date.year <= 2200 or date.year == 9999):
        raise Fault(
            Text(f"the year {date.year:04} cannot be right", f"год {date.year:04} неправдоподобен"),
            Text("Check the date.", "Проверьте дату."),
        )


def _read_text(raw: object) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise _expected(raw, Text("text", "текст"), "'B1'")
    # Lone surrogates can come from JSON escapes, and cannot be written out again.
    return (raw if isinstance(raw, str) else quoted(raw)).strip().encode(errors="replace").decode()


def _read_choice(raw: object, field: Field) -> str:
    word = _read_text(raw)
    if word in field.choices:
        return word
    key = folded(word)
    matches = [value for value, label in field.choices.items() if key in map(folded, (value, label.ru, label.en))]
    if len(matches) != 1:
        message = Text(f"unknown value '{quoted(word)}'", f"недопустимое значение «{quoted(word)}»")
        raise Fault(message, suggestion(word, field.choices))
    return matches[0]


def within_bounds(value: float, field: Field) -> bool:
    return not (
        (field.min is not None and less(value, field.min))
        or (field.max is not None and less(field.max, value))
        or (field.above is not None and not less(field.above, value))
        or (field.below is not None and not less(value, field.below))
    )


def bounds_text(field: Field) -> Text:
    words = [
        (field.min, Text("from ", "от ")),
        (field.above, Text("over ", "более ")),
        (field.max, Text("up to ", "до ")),
        (field.below, Text("under ", "менее ")),
    ]
    return joined(" ", [word + Quantity(bound, field.unit).text() for bound, word in words if bound is not None])


def _expected(raw: object, what: Text, example: Text | str) -> Fault:
    found = Text.of(f"'{quoted(raw)}'")
    if isinstance(raw, dict | list | tuple):
        found = Text("a group of fields", "группа полей") if isinstance(raw, dict) else Text("a list", "список")
    return Fault(
        Text(f"expected {what.en}, found {found.en}", f"ожидается {what.ru}, а указано: {found.ru}"),
        Text("Write it like this: ", "Пример: ") + example,
    )
