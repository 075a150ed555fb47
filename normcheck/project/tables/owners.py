"""Finds the column that says whose a row is, and doubts those that we may have failed to recognise as such."""

from __future__ import annotations

import itertools
import re

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.model.fields import list_around
from normcheck.project.tables import synonyms
from normcheck.project.tables.choosing import Choice
from normcheck.project.tables.headers import words
from normcheck.project.tables.layout import number_in
from normcheck.project.tables.options import to_paste
from normcheck.project.tables.remarks import Remarks
from normcheck.project.tables.rows import Row
from normcheck.project.tables.targets import Target, Targets


def owner_field(targets: Targets, choice: Choice) -> Target | None:
    """The id by which this table's rows are gathered."""
    if any(each.target.is_inner for each in choice.columns):
        return targets.named("id")
    return targets.named(f"{list_around(targets.path)}[].id")


def refuse_unknown_ids(choice: Choice, rows: list[Row], targets: Targets, remarks: Remarks) -> None:
    """A column that we did not recognise may be that of the ids, without which rows of several items make one."""
    if (owner := owner_field(targets, choice)) is None:
        return
    ids = next((each.index for each in choice.columns if each.target is owner), None)
    for k in choice.unused:
        if choice.is_named(k) or choice.block.headers[k].date or len({row.raw[k] for row in rows} - {None}) < 2:
            continue
        name = choice.key(k)
        if ids is None and _may_name_owners(choice, rows, k, owner):
            message = Text(
                f"does '{name}' tell one item's rows from another's? Without it they would all join one",
                f"различает ли столбец «{name}» строки разных объектов? Без него все они сольются в один",
            )
            remarks.refuse(Fault(message, to_paste([(name, owner.name)])), choice.block.header_place(k))
            return
        if ids is not None and k < ids and _parts_one_id(choice, rows, k, ids):
            message = Text(
                f"rows of one id differ in '{name}': are they of one item?",
                f"у строк с одним обозначением разное «{name}»: это один объект?",
            )
            how = Text(
                "Give each item an id of its own, or skip the column:",
                "Дайте каждому объекту своё обозначение или пропустите столбец:",
            )
            remarks.refuse(Fault(message, to_paste([(name, None)], how)), choice.block.header_place(k))
            return
    if ids is None and any(each.target.name == "thickness" for each in choice.columns) and not _go_down(choice, rows):
        _tell_of_one_hole(choice, rows, owner, remarks)


def _tell_of_one_hole(choice: Choice, rows: list[Row], owner: Target, remarks: Remarks) -> None:
    """Thicknesses alone do not show where the next hole starts."""
    parted = any(below.number > row.number + 1 for row, below in itertools.pairwise(rows))
    named = re.search(synonyms.HOLE_IN_HEADING, choice.block.caption)
    if rows[1:] and not named and (parted or choice.unused or owner.role == "own"):
        text = Text(
            f"no column names the hole, so all {len(rows)} rows are layers of one",
            f"столбца с номером выработки нет, поэтому все строки ({len(rows)}) приняты слоями одной",
        )
        remarks.notice(text, rows[0].place)


def _may_name_owners(choice: Choice, rows: list[Row], k: int, owner: Target) -> bool:
    header, cells = choice.block.headers[k], [row.raw[k] for row in rows]
    text, filled = words(str(header)), [cell for cell in cells if cell is not None]
    is_left = k < min(each.index for each in choice.columns)
    in_sequence = owner.role == "own" or not any(each.target.name == "id" for each in choice.columns)
    subject = re.sub(synonyms.BEFORE_AN_OWNER, "", text)
    if not header.parts.measures and re.match(synonyms.OWNERS + f"|{synonyms.HOLES}" * in_sequence, subject):
        return True
    if is_left and owner.role == "own" and any(each.cycle for each in choice.columns):
        return True
    if not in_sequence or re.search(synonyms.OF_A_LAYER, text) or _go_down(choice, rows):
        return False
    repeats = len(set(filled)) < len(cells)
    runs = len(list(itertools.groupby(cells))) < len(cells) or len(filled) < len(cells)
    are_codes = all(re.fullmatch(r"(?i)(?:[^\W\d]{1,4}[ .-]+|скв|bh)\d+\w?", str(cell)) for cell in filled)
    counts = re.search(r"№|\bномер|\b(?:n|id|no|name)\b|п п", text)
    return bool((counts and repeats) or (runs and (is_left or are_codes) and not header.parts.measures))


def _go_down(choice: Choice, rows: list[Row]) -> bool:
    """Depths that grow from the first row to the last are those of one hole."""
    for column in choice.columns:
        if column.target.field.path.endswith(("points[].depth", "layers[].bottom", "layers[].interval")):
            depths = [number_in(re.split(r"[-–—]", str(row.raw[column.index]))[-1].strip()) for row in rows]
            return all(a is not None and b is not None and a < b for a, b in itertools.pairwise(depths))
    return False


def _parts_one_id(choice: Choice, rows: list[Row], k: int, ids: int) -> bool:
    """Two sites may each have a hole 1, and thicknesses alone would not show it."""
    names, cells = {each.target.name for each in choice.columns}, [row.raw[k] for row in rows]
    if "thickness" not in names or names & {"top", "bottom", "interval", "bottom_elevation"}:
        return False
    if not re.search(f"{synonyms.OWNERS}|участ|площадк", words(str(choice.block.headers[k]))):
        return False
    pairs = {(row.raw[ids], cell) for row, cell in zip(rows, cells, strict=True) if row.raw[ids] and cell}
    return len(pairs) > len({name for name, _ in pairs})
