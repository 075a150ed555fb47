"""Lays the project's model out as forms and grids. No field is known here by its name, so a pack's own appear too."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from normcheck.app.asking import Asking
from normcheck.app.controls import FormControl, control, title_of, unit_of
from normcheck.app.evaluation import Evaluation
from normcheck.app.listing import ItemListing, listing
from normcheck.app.values import (
    address_of,
    as_typed,
    dotted,
    field_of,
    holds_items,
    is_given,
    is_table,
    path_of,
    typed_fields,
    value_at,
)
from normcheck.app.view import GENERAL, TabView
from normcheck.core.document import Address
from normcheck.core.errors import Problem
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.explain.labels import item_title, opening
from normcheck.model.fields import Field
from normcheck.rulebook.shelf import designations, packs_marked

ROWS = 40  # of a grid at a time
_USUAL_COLUMNS, _MOST_UNFOLDED, _MOST_LISTED, _MOST_ERRORS = 8, 3, 300, 5
_NARROW = 7  # characters
_OURS = ("format", "rules")


@dataclass(slots=True)
class FormGroup:
    at: str
    title: Text
    parts: list[FormPart]
    is_open: bool = True
    errors: list[Problem] = field(default_factory=list)
    kind = "group"


@dataclass(slots=True)
class GridRow:
    at: str
    number: int
    cells: list[FormControl]
    is_new: bool
    counts: list[tuple[Text, int | None, str]]  # the title, length and address of each list within the item
    waiting: int = 0  # values that are asked for, beyond the grid's columns
    errors: list[Problem] = field(default_factory=list)  # those beyond its columns


@dataclass(slots=True)
class FormGrid:
    """`state` is "unknown", "none", "rows", or "file" for a list that a table gives."""

    at: str
    title: Text
    state: str
    errors: list[Problem]
    asked: bool
    optional: bool
    columns: list[tuple[Field, Text, Text, bool]] = field(default_factory=list)  # with title, unit, and if optional
    rows: list[GridRow] = field(default_factory=list)
    first: int = 0
    total: int = 0
    file: str = ""
    listed: ItemListing | None = None
    is_brief: bool = False  # only its state, and a link to its page
    kind = "grid"

    @property
    def wide(self) -> set[int]:
        """The columns with a value that would be cut short, and so lose its unit."""
        return {k for row in self.rows for k, c in enumerate(row.cells) if c.kind == "text" and len(c.value) > _NARROW}


FormPart: TypeAlias = FormControl | FormGroup | FormGrid


def _rank(column: Field, among: list[Field]) -> int:
    """What names an item and gives its kind comes first, then the numbers. A grid is wider than a laptop's screen."""
    if column.name == "ref":
        return 3
    if column.choices or column.kind == "boolean":
        return 0 if column is next((each for each in among if each.choices), None) else 2
    return 0 if column.kind == "text" else 1


class Forms:
    def __init__(self, evaluation: Evaluation, asking: Asking, view: TabView) -> None:
        self.evaluation, self.model, self.data = evaluation, evaluation.model, evaluation.data
        self.asking, self.relevant, self.view = asking, asking.relevant, view
        self.errors: dict[Address, list[Problem]] = {}
        for problem in evaluation.problems:
            self.errors.setdefault(evaluation.addresses.get(problem, ()), []).append(problem)
        self.focus = address_of(view.focus)
        self.forced = {each[:n] for each in (*self.errors, *asking.asked, self.focus) for n in range(len(each) + 1)}
        self.referred: set[str] = set()  # the lists whose ids are offered

    def shows(self, member: Field, address: Address) -> bool:
        if member.path in _OURS:
            return False
        if address in self.forced or member.path in self.relevant:
            return True
        return not self.view.topic and (bool(self.view.all) or is_given(value_at(self.data, address)))

    def waiting(self, address: Address) -> int:
        return sum(each[: len(address)] == address for each in self.asking.asked) if address in self.forced else 0

    def errors_in(self, address: Address) -> list[Problem]:
        pairs = self.errors.items() if address in self.forced else ()
        return [problem for at, problems in pairs if at[: len(address)] == address for problem in problems]

    def is_section(self, member: Field) -> bool:
        return member.kind == "object" or holds_items(self.model, member)

    def members(self, address: Address) -> list[Field]:
        """Single values first, and the `ref` last of them."""
        found = [each for each in typed_fields(self.model, path_of(address)) if self.shows(each, (*address, each.name))]
        return sorted(found, key=lambda each: (self.is_section(each), each.name == "ref"))

    def parts(self, address: Address, members: Iterable[Field]) -> list[FormPart]:
        return [part for member in members for part in self.part(member, (*address, member.name))]

    def part(self, member: Field, address: Address) -> Iterator[FormPart]:
        value = value_at(self.data, address)
        if member.kind == "object":
            if parts := self.parts(address, self.members(address)):
                is_open = bool(self.view.topic) or address in self.forced or is_given(value)
                title = title_of(self.model, member)
                yield FormGroup(dotted(address), title, parts, is_open, self.errors.get(address, []))
        elif holds_items(self.model, member) or (member.kind == "list" and is_table(value)):
            yield self.grid(member, address)
            if self.unfolds(address):
                yield from self._unfolded(address, len(value))
        else:
            yield self.control(member, address)

    def unfolds(self, address: Address) -> bool:
        items = value_at(self.data, address)
        return bool(self.view.topic) and isinstance(items, list) and len(items) <= _MOST_UNFOLDED

    def _unfolded(self, address: Address, count: int) -> Iterator[FormPart]:
        """A topic is one page, so what the columns cannot hold stands under the grid."""
        for item in [(*address, n) for n in range(count)]:
            if parts := self.parts(item, [each for each in self.members(item) if each.kind in ("object", "list")]):
                yield FormGroup(dotted(item), self.name(item), parts)

    def control(self, member: Field, address: Address) -> FormControl:
        packs = self._packs() if member.path == "norms" else None
        made = control(self.model, member, address, value_at(self.data, address), packs)
        made.errors, made.asked = self.errors_in(address), address in self.asking.asked
        made.optional = member.path in self.asking.optional
        self.referred |= {made.field.refers} - {""}
        return made

    def _packs(self) -> dict[str, Text]:
        return {each: Text.of(name) for each, name in designations().items() if each not in packs_marked("accompanies")}

    def ids(self) -> dict[str, list[str]]:
        lists = {path: self._items(address_of(path)) for path in sorted(self.referred)}
        return {
            path: [str(name) for each in items if (name := value_at(each, ("id",)))] for path, items in lists.items()
        }

    def _items(self, address: Address) -> list[Any]:
        value = self.evaluation.document.tables.get(address, value_at(self.data, address))
        return value if isinstance(value, list) else []

    def grid(self, member: Field, address: Address) -> FormGrid:
        value, items = value_at(self.data, address), self._items(address)
        state = "file" if is_table(value) else "none" if value == [] else "rows" if items else "unknown"
        flags = address in self.asking.asked, member.path in self.asking.optional
        grid = FormGrid(dotted(address), title_of(self.model, member), state, self.errors.get(address, []), *flags)
        if state == "file":
            unlike = {each.message: each for each in self.errors_in(address)}  # the verdicts' pane has each one's cell
            grid.file, grid.errors = str(value["file"]), list(unlike.values())[:_MOST_ERRORS]
            grid.listed = listing(self.model, member.path, as_typed(items, self.model, member.path), _MOST_LISTED)
            return grid
        grid.total, grid.first = len(items), self._first_row(address, len(items))
        columns = self._columns(member, address, items)
        optional = self.asking.optional
        grid.columns = [(c, title_of(self.model, c), unit_of(c), c.path in optional) for c in columns]
        inner = [each for each in self.members((*address, 0)) if holds_items(self.model, each)]
        for n in range(grid.first, min(grid.first + ROWS, len(items) + 1)) if state != "none" else ():
            item = (*address, n)
            cells = [self.control(each, (*item, each.name)) for each in columns]
            lists = [(title_of(self.model, each), (*item, each.name)) for each in inner]
            counts = [(title, self._count(at), dotted(at)) for title, at in lists]
            row = GridRow(dotted(item), n + 1, cells, n == len(items), counts)
            row.waiting = self.waiting(item) - sum(each.asked for each in cells)
            row.errors = [each for each in self.errors_in(item) if not any(each in cell.errors for cell in cells)]
            grid.rows.append(row)
        return grid

    def _count(self, address: Address) -> int | None:
        return None if value_at(self.data, address) is None else len(self._items(address))

    def _first_row(self, address: Address, count: int) -> int:
        at, _, position = self.view.rows.rpartition(":")
        step = self.focus[len(address)] if self.focus[: len(address)] == address != self.focus else None
        if step is None and at == dotted(address):
            step = next(iter(address_of(position)), None)
        return min(step, count) // ROWS * ROWS if isinstance(step, int) else 0

    def _columns(self, member: Field, address: Address, items: list[Any]) -> list[Field]:
        """The item's own single values. The rest is on its own page."""
        single = [each for each in typed_fields(self.model, f"{member.path}[]") if each.kind not in ("object", "list")]
        usual = [each.name for each in single if each.path in self.relevant and each.name != "ref"]
        names = {"id", *(usual if self.view.topic else usual[:_USUAL_COLUMNS])}
        names -= {"id"} if "[]" in member.path else set()  # an item within an item seldom has one
        names |= {str(each[-1]) for each in self.forced if len(each) == len(address) + 2 and each[:-2] == address}
        if not self.view.topic:
            names |= {name for item in items if isinstance(item, dict) for name in item if is_given(item[name])}
        everything = (self.view.all and not self.view.topic) or names <= {"id"}
        ranks = {each.name: _rank(each, single) for each in single}
        return sorted((each for each in single if everything or each.name in names), key=lambda c: ranks[c.name])

    def name(self, address: Address) -> Text:
        """Of a group, a list or an item."""
        if isinstance(position := address[-1], str):
            member = field_of(self.model, path_of(address))
            return title_of(self.model, member) if member else Text.of(position)
        path = path_of(address[:-1])
        if path not in self.model.fields:
            return Text.of(f"№ {position + 1}")
        label = value_at(self._items(address[:-1]), (position, "id"))
        word = item_title(self.model, path) if self.model.fields[path].item_title else NO_TEXT
        names = Text.of(str(label)) if label else Text(f"no. {position + 1}", f"№ {position + 1}")
        en, ru = (
            n if n.lower().startswith(w.lower()) else f"{w} {n}" for w, n in ((word.en, names.en), (word.ru, names.ru))
        )
        return Text(opening(en), opening(ru))

    def whose(self, address: Address) -> Text:
        """The groups and items around a value."""
        around = [address[:n] for n in range(1, len(address)) if isinstance(address[n], str)]
        return joined(" › ", map(self.name, around))

    def page_of(self, address: Address) -> str:
        """Where a value is typed."""
        address = next(
            (address[:n] for n in range(len(address)) if is_table(value_at(self.data, address[:n]))), address
        )
        top = field_of(self.model, path_of(address[:1])) if address else None
        if top is None or not self.is_section(top):
            return GENERAL
        for n in range(len(address) - 1, 1, -1):
            item = field_of(self.model, path_of(address[:n]))
            if isinstance(address[n - 1], int) and item and item.kind == "object":
                fields = typed_fields(self.model, item.path)
                is_column = any(each.name == address[n] and each.kind not in ("object", "list") for each in fields)
                if not is_column or any(each.kind == "object" for each in fields):
                    return dotted(address[:n])
        return dotted(address[:1])
