"""Reads one header as a column of a field. A header with a word that we do not understand is not taken unasked."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass

from normcheck.core.errors import Fault
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.model.values import check_year, read_date
from normcheck.project.tables import synonyms, units
from normcheck.project.tables.blocks import Block
from normcheck.project.tables.headers import Header, words
from normcheck.project.tables.options import column_key, to_paste
from normcheck.project.tables.targets import Match, Target, Targets
from normcheck.project.tables.units import Scale

INTERVAL = re.compile(r"(?:от\s*)?(\d[\d.,]*)\s*(?:[-–—−÷…]|\.\.\.?|до)\s*(\d.*)")


@dataclass(frozen=True, slots=True, eq=False)
class TableColumn:
    """`by` says how the field was told: by the "project", or else as a `Match` does."""

    index: int
    header: Header
    target: Target
    scale: Scale
    by: str = "name"
    cycle: datetime.date | None = None


@dataclass(frozen=True, slots=True)
class Doubt:
    """A column that may be of a field, and is not taken. With a `fault`, no other column giving it is an error."""

    index: int
    target: Target
    fault: Fault | None = None


def column_for(block: Block, index: int, targets: Targets) -> TableColumn | Doubt | None:
    """None for a column that is none of ours. Raises `Fault` if it cannot be read safely."""
    header, options = block.headers[index], targets.options
    if key := options.key_for(header, index):
        return _named(block, index, options.columns[key], targets)
    found = targets.matches(header.cells)
    if not found and header.key:
        message = Text(f"unknown field '{header.key}'", f"неизвестное поле «{header.key}»")
        raise Fault(message, suggestion(header.key, [each.name for each in targets.all]))
    if targets.settlement and not header.key:
        if re.search(synonyms.OTHER_READING, header.undated) and (header.typed_date or "цикл" in header.undated):
            return None
        _refuse_doubtful_cycle(block, index, [each for each in found if each.by != "part"])
    if found and found[0].by == "part":
        return _doubt(block, index, found, targets)
    if found and found[0].by == "symbol":
        sure = [each for each in found if _symbol_is_plain(header, each.target, targets)]
        if not sure:
            return Doubt(index, found[0].target) if not header.parts.measures else None
        found = sure
    found = [each for each in found if each.target.field.name != "interval" or _has_intervals(block, index)]
    found = found or _in_a_register(block, header, targets)
    if len(found) > 1:
        names = [each.target.full_name for each in found]
        message = Text(f"'{header}' may be any of: ", f"«{header}» может означать: ") + ", ".join(names)
        raise Fault(message, to_paste([(_key(block, index), names[0])]))
    return _column(block, index, found[0].target, found[0].by, targets) if found else None


def _key(block: Block, index: int) -> str:
    return column_key(block.headers[index], index, block.headers)


def _named(block: Block, index: int, choice: str | None, targets: Targets) -> TableColumn | None:
    if choice is None:
        return None
    name, _, unit = (part.strip() for part in choice.partition(","))
    if (target := targets.named(name)) is None:
        names = [each.name for each in targets.all]
        raise Fault(Text(f"unknown field '{name}'", f"неизвестное поле «{name}»"), suggestion(name, names))
    return _column(block, index, target, "project", targets, unit)


def _column(block: Block, index: int, target: Target, by: str, targets: Targets, unit: str = "") -> TableColumn:
    header, field = block.headers[index], targets.model.fields.get(f"{target.field.path}[]", target.field)
    if field.kind not in ("number", "integer"):
        return TableColumn(index, header, target, Scale(field.unit), by)
    cycle = None
    if target is targets.settlement and header.typed_date and not header.key:
        check_year(cycle := read_date(header.typed_date))
    if unit:
        return TableColumn(index, header, target, units.chosen_scale(unit, field), by, cycle)
    by_name = bool(header.key or cycle or str(header).lower() == targets.name_of(target))
    line, usual = (_key(block, index), target.full_name), None if cycle else targets.options.usual_unit
    return TableColumn(
        index, header, target, units.scale_of(header, field, line, usual, by_name, targets.model), by, cycle
    )


def _doubt(block: Block, index: int, found: list[Match], targets: Targets) -> Doubt | None:
    header, target = block.headers[index], found[0].target
    if re.search(synonyms.STATISTICS, words(str(header))) or target.field.name == "interval":
        return None
    if header.parts.measures and target.field.kind == "number":
        fitting = [each.target for each in found if units.states_unit(header, each.target.field)]
        if not fitting:
            return None
        target = fitting[0]
    without = Header(tuple(re.split(r"[,(\[]", cell)[0] for cell in header.cells))
    if target.field.kind == "number" and units.doubts_unit(header, target.field):
        try:
            if any(each.by == "name" for each in targets.matches(without.cells)) or header.multiplier:
                _column(block, index, target, "name", targets)
        except Fault as fault:
            return Doubt(index, target, fault)
    return Doubt(index, target)


def _symbol_is_plain(header: Header, target: Target, targets: Targets) -> bool:
    """E and e are told apart by their units, or else by their case."""
    if header.parts.measures:
        return units.states_unit(header, target.field)
    if all(re.fullmatch(synonyms.PLAIN_SYMBOLS, each.typed.replace("_", "")) for each in header.parts.symbols):
        return target.field.unit.name in ("", "m", "deg")
    return bool(targets.options.usual_unit and units.fitted(targets.options.usual_unit, target.field))


def _in_a_register(block: Block, header: Header, targets: Targets) -> list[Match]:
    """Like a symbol, a bare «Глубина» yields to a column with the field's whole name."""
    names = [name for name, word in synonyms.IN_A_REGISTER.items() if re.fullmatch(word, header.parts.bare)]
    if targets.path != "boreholes" or not names or not (target := targets.named(names[0])):
        return []
    others = [m.target for k, each in enumerate(block.headers) for m in targets.likely(each, k)]
    of_layers = any(each.is_inner and each.name != "interval" for each in others)
    ids = [k for k, each in enumerate(block.headers) if any(m.target.name == "id" for m in targets.likely(each, k))]
    one_row_each = ids and len({block.cells[n][ids[0]] for n in block.rows} - {None}) == len(block.rows)
    return [Match(target, "symbol")] if one_row_each and not of_layers else []


def _has_intervals(block: Block, index: int) -> bool:
    return any(INTERVAL.fullmatch(str(block.cells[n][index])) for n in block.rows)


def _refuse_doubtful_cycle(block: Block, index: int, found: list[Match]) -> None:
    """To skip a cycle, or to take something else for one, would hide the latest settlement."""
    header = block.headers[index]
    measures = {word for each in header.parts.measures for word in words(each.text).split()}
    unknown = [
        w for w in header.undated.split() if w not in measures and not re.fullmatch(synonyms.TOTAL_SETTLEMENT, w)
    ]
    if header.typed_date and unknown:
        message = Text(f"is '{header}' the whole settlement?", f"в столбце «{header}» суммарная осадка?")
        raise Fault(message, to_paste([(_key(block, index), "settlement, mm")]))
    numbered = header.cycle_number is not None or re.search(r"\b20\d\d\b", header.undated)
    if not found and not header.typed_date and numbered and any(block.cells[n][index] for n in block.rows):
        message = Text(f"the cycle '{header}' has no date", f"у цикла «{header}» не указана дата")
        how = Text(
            "Add it to the header as dd.mm.yyyy, or skip the column:",
            "Допишите её как дд.мм.гггг или пропустите столбец:",
        )
        raise Fault(message, to_paste([(_key(block, index), None)], how))
