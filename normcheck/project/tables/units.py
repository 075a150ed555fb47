"""Finds the unit of a column's numbers, and refuses a header that leaves it in doubt."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction

from normcheck.core.errors import Fault
from normcheck.core.quantity import as_force
from normcheck.core.text import NO_TEXT, Text
from normcheck.core.units import FORCE, LENGTH, MASS, Unit, parse_unit
from normcheck.model.fields import Field, Model
from normcheck.model.values import read_number, written_unit
from normcheck.project.tables.headers import Header, Measure, words
from normcheck.project.tables.options import Line, to_paste

SEVERAL = Text("(part them with ;)", "(через ;)")  # in the header of a list that shares one cell
_PLAIN_ENOUGH = ("", "m", "deg", "year")  # a header may leave these out; a cohesion with no unit is anyone's guess
_GRAVITY = parse_unit("tf").scale
_TANGENT = r"(?i)\b(?:c?tg|tan|тангенс)"


@dataclass(frozen=True, slots=True)
class Scale:
    """A bare number times `factor` is in `unit`."""

    unit: Unit
    factor: float = 1.0
    source: str = "header"  # or "project", or "assumed"
    second: Unit | None = None  # of a number that follows in brackets
    notice: Text = NO_TEXT


def fitted(unit: Unit, field: Field) -> tuple[Unit, float] | None:
    """Engineers write a mass for a force, and a density for a unit weight."""
    if unit.dimension == field.unit.dimension:
        return unit, 1.0
    if unit.dimension * FORCE / MASS == field.unit.dimension:
        if field.unit.dimension != FORCE / LENGTH**3 and (force := as_force(unit)):
            return force, 1.0
        return field.unit, float(unit.scale * _GRAVITY / Fraction(field.unit.scale))
    if unit.dimension * MASS / FORCE == field.unit.dimension == MASS / LENGTH**3:
        return field.unit, float(unit.scale / _GRAVITY / Fraction(field.unit.scale))
    return None


def chosen_scale(text: str, field: Field) -> Scale:
    """From what follows the field under `columns`: `mm`, or `0.001 m/day`. Raises `Fault`."""
    has_number = re.match(r"\s*[\d.]+(?![\d/])", text)
    unit = (written_unit(text) or parse_unit("")) if has_number else parse_unit(text)
    factor, fit = read_number(text, unit) if has_number else 1.0, fitted(unit, field)
    if not fit:
        message = Text(f"'{text}' is no unit of {field.name}", f"«{text}» — не единица поля {field.name}")
        raise Fault(message, Text("For example: ", "Например: ") + (field.unit.name or "1"))
    return Scale(fit[0], fit[1] * factor, "project")


def states_unit(header: Header, field: Field) -> bool:
    return any(_fit(each, field) for each in header.parts.measures)


def doubts_unit(header: Header, field: Field) -> bool:
    """Whether the words that we do not understand are about the unit."""
    tangent = field.unit.name == "deg" and re.search(_TANGENT, str(header))
    return bool(tangent or header.multiplier or (header.parts.strange and not states_unit(header, field)))


def scale_of(header: Header, field: Field, line: Line, usual: Unit | None, by_name: bool, model: Model) -> Scale:
    """`line` is the column and its field as `columns` would name them. Raises `Fault`."""
    titles = [model.title(path) for path in model.fields if field.path.startswith(path)] if header.key else []
    ours = words(" ".join([f"{t.en} {t.ru}" for t in (*titles, SEVERAL)] + [header.key or ""])).split()
    if header.multiplier and not set(words(header.multiplier).split()) <= set(ours):
        message = Text(
            f"'{header}' has the multiplier {header.multiplier}, which may be read two ways",
            f"в заголовке «{header}» множитель {header.multiplier}, который можно понять двояко",
        )
        how = Text(
            "Say beside `file` what a 1 in this column stands for:", "Укажите рядом с `file`, чему равна 1 в столбце:"
        )
        raise Fault(message, to_paste([(line[0], f"{line[1]}, 0.001 {field.unit.name}".rstrip())], how))
    if scale := _stated(header, field, line):
        return scale
    reworded = bool(header.key and field.unit.name and set(words(str(header)).split()) - set(ours))
    others = [each.text for each in header.parts.measures if each.units[0].name] + header.parts.strange
    others = [each for each in others if not set(words(each).split() or "%") <= set(ours)]
    tangent = field.unit.name == "deg" and re.search(_TANGENT, str(header)) and not header.key
    if not (reworded or others or tangent):
        if usual and (fit := fitted(usual, field)):
            return Scale(*fit, "project")
        in_title = [each for each in header.title_units if fitted(each, field) and each != field.unit]
        if not in_title and (by_name or field.unit.name in _PLAIN_ENOUGH):
            return Scale(field.unit, source="assumed")
    message = Text(f"'{header}' names no unit that suits ", f"в заголовке «{header}» нет единицы, подходящей для ")
    if header.key:
        hint = Text("End the header with a comma and its unit, such as: ", "Допишите единицу после запятой, например: ")
        raise Fault(
            message + field.name, hint + Text(field.unit.name or "no unit", field.unit.label("ru") or "без единицы")
        )
    how = Text(
        "Give its true unit beside `file`, or null to skip it:",
        "Укажите рядом с `file` его настоящую единицу или null:",
    )
    raise Fault(
        message + field.name, to_paste([(line[0], None if tangent else f"{line[1]}, {field.unit.name or 1}")], how)
    )


def _fit(measure: Measure, field: Field) -> tuple[Unit, float] | None:
    if measure.text in "-–—" and field.unit.name:  # a row of units has a dash for anything that it does not know
        return None
    return next(filter(None, (fitted(unit, field) for unit in measure.units)), None)


def _stated(header: Header, field: Field, line: Line) -> Scale | None:
    """The lowest row of the header has the last word. Of two units there, the one in brackets is the second."""
    found = [(each, fit) for each in header.parts.measures if (fit := _fit(each, field))]
    rows = {each.row for each, _ in found if not each.bracketed} or {each.row for each, _ in found}
    below = [each for each in header.parts.measures if rows and each.row > max(rows) and not _fit(each, field)]
    if not found or any(each.units[0].name for each in below):
        return None
    above = [(each, fit) for each, fit in found if each.row < max(rows)]
    found = [(each, fit) for each, fit in found if each.row >= max(rows)]
    main = [(each, fit) for each, fit in found if not each.bracketed] or found
    if header.cells[max(rows)] == main[0][0].text and main[0][1] not in [fit for _, fit in above]:
        main = above + main  # one unit right under another, and neither is the second
    (measure, (unit, factor)), *_ = main
    if len({round(fit[1] * fit[0].factor / (unit.factor * factor), 9) for _, fit in main}) > 1:
        message = Text(f"'{header}' names two units", f"в заголовке «{header}» две единицы")
        lines = to_paste([(line[0], f"{line[1]}, {measure.units[-1].name}")])
        raise Fault(message, Text("Keep one.", "Оставьте одну.") if header.key else lines)
    if second := next((each for each, fit in found if fit != (unit, factor) and each.bracketed), None):
        notice = Text(
            f"«{header}» is read in {measure.text}, the unit outside the brackets",
            f"столбец «{header}» прочитан в {measure.text}: эта единица стоит вне скобок",
        )
        return Scale(unit, factor, second=second.units[-1], notice=notice)
    if factor == 1 and unit not in measure.units:
        notice = Text(f"{measure.text} is read as {unit.name}", f"{measure.text} прочитано как {unit.label('ru')}")
        return Scale(unit, notice=notice)
    return Scale(unit, factor)
