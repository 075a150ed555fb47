"""Shows how a table would be read."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from pathlib import Path

from normcheck.core.text import Text, harmless, joined
from normcheck.engine.explain.inputs import describe
from normcheck.files.sheets import column_name
from normcheck.model.dataset import Dataset
from normcheck.model.fields import list_around
from normcheck.project.tables.choosing import Choice
from normcheck.project.tables.columns import TableColumn
from normcheck.project.tables.preview import Preview
from normcheck.report import wording
from normcheck.report.page import Page, some

_MOST_BLOCKS, _MOST_CYCLES, _WIDEST_CELL = 3, 4, 28
_UNIT_SOURCE = {
    "header": Text("", ""),
    "project": Text(" (as you said)", " (по вашему указанию)"),
    "assumed": Text(" (assumed: the header has none)", " (принято: в заголовке единицы нет)"),
}


def write_preview(shown: Preview, page: Page, most_rows: int) -> None:
    sheet = shown.reading.sheet
    page.add(Path(sheet.file).name + Text(" as ", " как ") + shown.path.replace("[]", ""), bold=True)
    if sheet.name:
        others = [name for name in shown.sheets if name != sheet.name]
        page.add(
            Text("Sheet: ", "Лист: ")
            + sheet.name
            + (Text(". Others: ", ". Другие: ") + some(others, 12) if others else "")
        )
    for choice in shown.reading.choices[:_MOST_BLOCKS]:
        _block(choice, page)
    if (rest := len(shown.reading.choices) - _MOST_BLOCKS) > 0:
        page.heading(Text("More blocks: ", "Ещё блоков: ") + str(rest))
    if shown.notices:
        page.heading(Text("Notices", "Замечания к чтению"), fg="yellow")
    for notice in shown.notices:
        page.add(wording.notice(notice), 1)
    if shown.dataset and shown.path in shown.dataset.owners:
        _rows(shown.dataset, shown.path, page, most_rows)


def _block(choice: Choice, page: Page) -> None:
    block, number = choice.block, choice.block.sheet.row_number

    def span(rows: list[int]) -> str:
        return "–".join(dict.fromkeys(str(number(n)) for n in (*rows[:1], *rows[-1:]))) or "—"

    where = Text("Header rows: ", "Строки заголовка: ") + span(list(block.header_rows))
    page.heading(where + Text(". Data rows: ", ". Строки данных: ") + span(block.rows))
    if block.caption:
        page.add(Text("Caption: ", "Название: ") + " ".join(block.caption.split()))
    cycles = [each for each in choice.columns if each.cycle]
    left_out = cycles[_MOST_CYCLES // 2 : -_MOST_CYCLES // 2] if len(cycles) > _MOST_CYCLES + 1 else []
    for column in sorted(choice.columns, key=lambda each: each.index):
        if column not in left_out:
            letter = column_name(block.at(block.header_rows.start, column.index)[1])
            page.add(f"{letter:>2}  «{column.header}» → " + _meaning(column, choice), 1, hang=6)
        elif column is left_out[0]:
            page.add(Text(f"…   cycles between: {len(left_out)}", f"…   промежуточных циклов: {len(left_out)}"), 2)


def _meaning(column: TableColumn, choice: Choice) -> Text:
    field, scale = column.target.field, column.scale
    title = field.title or Text.of(field.name)
    named = choice.targets.name_of(column.target) + (
        ": " + wording.lowered(title) if field.name != "id" else Text("", "")
    )
    unit = Text(scale.unit.name, scale.unit.label("ru")) + f" × {scale.factor:g}" * (scale.factor != 1)
    return joined(", ", [named, unit + _UNIT_SOURCE[scale.source] if unit and field.kind == "number" else ""])


def _rows(dataset: Dataset, path: str, page: Page, most: int) -> None:
    lists = [
        each for each in dataset.owners if each == path or (list_around(each) == path and _holds_items(dataset, each))
    ]
    counts = [wording.lowered(dataset.model.title(each)) + f" — {len(dataset.owners[each])}" for each in lists]
    page.heading(Text("Read: ", "Прочитано: ") + joined("; ", counts), fg="green")
    rows = list(itertools.islice(_records(dataset, path, lists[1:2], page.lang), most))
    names = list(dict.fromkeys(name for row in rows for name in row))
    table = [names, *([row.get(name, "") for name in names] for row in rows)]
    widths = [max(len(row[k]) for row in table) for k in range(len(names))]
    page.lines += [" " + harmless("  ".join(map(str.ljust, row, widths))).rstrip() for row in table]


def _holds_items(dataset: Dataset, path: str) -> bool:
    return dataset.model.fields[f"{path}[]"].kind == "object"


def _records(dataset: Dataset, path: str, inner: list[str], lang: str) -> Iterator[dict[str, str]]:
    """One for each item, or for each entry of the list within it."""
    for row, owner in enumerate(dataset.owners[path].tolist()):
        parent = list_around(path) and dataset.get(f"{list_around(path)}[].id", owner)
        own = ({list_around(path): parent} if parent else {}) | _values(dataset, path, row, lang)
        entries = [(each, n) for each in inner if dataset.get(each, row) for n in dataset.rows(each, row)]
        yield from [own | _values(dataset, each, n, lang) for each, n in entries] or [own]


def _values(dataset: Dataset, path: str, row: int, lang: str) -> dict[str, str]:
    found = {}
    for each in dataset.columns:
        field = dataset.model.fields[each]
        plain = field.kind not in ("object", "list") or (field.kind == "list" and not _holds_items(dataset, each))
        if list_around(each) == path and plain and not field.derived:
            text = " ".join((describe(dataset, each, row).value or Text.of("?"))(lang).split())
            found[field.name] = text if len(text) <= _WIDEST_CELL else text[: _WIDEST_CELL - 1] + "…"
    return found
