"""The source data of a note: the values of the project that it rests on, and no others."""

from __future__ import annotations

from normcheck.core.grammar import capital
from normcheck.core.quantity import number_text
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.explain.inputs import describe
from normcheck.engine.explain.labels import item_name, opening, whose
from normcheck.engine.topics.study import Study
from normcheck.model.dataset import NO_ROW, Dataset
from normcheck.model.fields import Field, list_around
from normcheck.report import wording
from normcheck.report.notes.naming import by_title
from normcheck.report.notes.parts import Pen, Words

_ITEMS_ACROSS, _FIELDS_ACROSS, _ALL_DIGITS, _CONVERTED_DIGITS = 5, 4, 10, 6
_WHAT, _SOURCE, _ITEM = Text("Quantity", "Показатель"), Text("Source", "Источник"), Text("Item", "Обозначение")


def write_inputs(study: Study, pen: Pen) -> None:
    project = study.project
    lists: dict[str, tuple[set[str], set[int]]] = {}
    for path, row in study.read:
        if _is_shown(project, path) and project.get(path, row) is not None:
            paths, rows = lists.setdefault(list_around(path), (set(), set()))
            paths.add(path)
            rows.add(row)
    order = {path: n for n, path in enumerate(["", *project.model.fields])}
    for around, (paths, rows) in sorted(lists.items(), key=lambda pair: order[pair[0]]):
        fields = [project.model.fields[path] for path in sorted(paths, key=order.__getitem__)]
        if not around:
            _single_values(project, fields, pen)
        elif list_around(around) and not project.model.fields[around].layers:
            _inner_items(project, around, fields, sorted(rows), pen)
        elif not project.model.fields[around].layers:
            _items(project, around, fields, sorted(rows), pen)
    for path in dict.fromkeys(path for path, _ in study.read if project.model.fields[path].layers):
        _logs(project, path, sorted(row for each, row in study.read if each == path and project.get(path, row)), pen)
    for path, row in study.read:
        if not list_around(path) and project.model.fields[path].kind == "list" and project.get(path, row) == 0:
            pen.say(project.model.title(path), Text(": none", ": отсутствуют"))
    if not lists:
        pen.say(Text("The project gives none of the data", "Исходные данные в проекте не указаны"))
    _assumptions(study, pen)


def _assumptions(study: Study, pen: Pen) -> None:
    points = by_title(study.assumed)
    if not (study.in_scope.true or study.in_scope.false):
        points.append(
            Text(
                "the structure and the site are within the scope of the document",
                "сооружение и площадка входят в область применения документа",
            )
        )
    notices = [wording.notice(each) for each in study.project.notices]
    for lead, listed in (
        (Text("Assumed, as the project does not say:", "В проекте не указано, поэтому принято:"), points),
        (Text("In reading the tables:", "При чтении таблиц:"), notices),
    ):
        pen.say(lead if listed else "")
        for point in listed:
            pen.say(point, style="point")


def _is_shown(project: Dataset, path: str) -> bool:
    field = project.model.fields[path]
    entry = project.model.fields.get(f"{path}[]", field)
    return entry.kind != "object" and not field.derived and field.name != "id"


def _title(project: Dataset, field: Field, pen: Pen) -> Words:
    entry = project.model.fields.get(f"{field.path}[]", field)
    title = project.model.title(field.path)
    symbol = NO_TEXT if entry.symbol.ru == title.ru.rpartition(" ")[2] else entry.symbol
    return pen.words(title, " " * bool(symbol), pen.symbol(symbol), pen.unit(entry.unit))


def _value(project: Dataset, field: Field, row: int) -> Text:
    """A number is in the field's own unit, which its title gives."""
    if (raw := project.get(field.path, row)) is None:
        return Text.of("—")
    entry = project.model.fields.get(f"{field.path}[]", field)
    if field.refers and project.link(field.path, row) != NO_ROW:
        return item_name(project, field.refers, project.link(field.path, row))
    if entry.kind not in ("number", "integer"):
        return describe(project, field.path, row).value or NO_TEXT
    numbers = [raw] if entry is field else [project.get(entry.path, n) for n in project.rows(field.path, row)]
    digits = _ALL_DIGITS if project.typed_unit(field.path, row) == field.unit else _CONVERTED_DIGITS
    return joined("; ", [number_text(each, digits) for each in numbers]) or Text("none", "нет")


def _single_values(project: Dataset, fields: list[Field], pen: Pen) -> None:
    refs = [describe(project, field.path, 0).ref or "" for field in fields]
    rows = [
        [_title(project, field, pen), pen.words(_value(project, field, 0)), *[[ref or "—"]] * any(refs)]
        for field, ref in zip(fields, refs, strict=True)
    ]
    head = [pen.words(each) for each in (_WHAT, Text("Value", "Значение"), *[_SOURCE] * any(refs))]
    pen.table(Text("The structure and the site", "Сооружение и площадка"), head, rows)


def _items(project: Dataset, path: str, fields: list[Field], rows: list[int], pen: Pen) -> None:
    """With few fields an item is a row. With many it is a column, and a long list takes several tables."""
    titles = [_title(project, field, pen) for field in fields]
    if any(project.get(f"{path}[].ref", row) for row in rows):
        fields, titles = [*fields, project.model.fields[f"{path}[].ref"]], [*titles, pen.words(_SOURCE)]
    names = {row: [opening(whose(project, f"{path}[].id", row)(pen.lang))] for row in rows}
    caption = project.model.title(path)
    if len(fields) <= _FIELDS_ACROSS:
        body = [[names[row], *(pen.words(_value(project, field, row)) for field in fields)] for row in rows]
        pen.table(caption, [pen.words(_ITEM), *titles], body)
        return
    count = -(-len(rows) // _ITEMS_ACROSS)
    for own in (rows[n * len(rows) // count : (n + 1) * len(rows) // count] for n in range(count)):
        body = [
            [title, *(pen.words(_value(project, field, row)) for row in own)]
            for field, title in zip(fields, titles, strict=True)
            if any(project.get(field.path, row) is not None for row in own)
        ]
        pen.table(caption, [pen.words(_WHAT), *(names[row] for row in own)], body, even=True)


def _inner_items(project: Dataset, path: str, fields: list[Field], rows: list[int], pen: Pen) -> None:
    """A list inside an item, such as a plan of piles, takes one row: «А1 (0; 0), А2 (3,6; 0)»."""
    owned: dict[int, list[Text]] = {}
    for row in rows:
        values = joined("; ", [_value(project, field, row) for field in fields])
        label = project.label(path, row).replace("#", "№ ")
        owned.setdefault(int(project.owners[path][row]), []).append(f"{label} (" + values + ")")
    titles = [piece for field in fields for piece in ("; ", *_title(project, field, pen))][1:]
    body = [
        [pen.words(capital(whose(project, path, owner))), pen.words(joined(", ", items))]
        for owner, items in owned.items()
    ]
    pen.table(project.model.title(path), [pen.words(_ITEM), titles], body)


def _logs(project: Dataset, path: str, owners: list[int], pen: Pen) -> None:
    """A whole log takes one row: «ИГЭ-1 до 1,6; ИГЭ-2 до 9,4»."""
    *others, bottom = sorted(
        (each for each in project.model.children(f"{path}[]").values() if _is_shown(project, each.path)),
        key=lambda each: each.name == "bottom",
    )
    around, rows = list_around(path), []
    for owner in owners:
        layers = [
            joined(
                ", ", [_value(project, each, n) for each in others if project.get(each.path, n) and each.name != "ref"]
            )
            + Text(" to ", " до ")
            + _value(project, bottom, n)
            for n in project.rows(path, owner)
        ]
        name = opening(item_name(project, around, owner)(pen.lang)) if around else "—"
        ref = project.get(f"{around}[].ref", owner) if around else None
        rows.append([[name], pen.words(joined("; ", layers)), [ref or "—"]])
    width = 2 + any(row[2] != ["—"] for row in rows)
    head = [_ITEM, Text("Layers, with the depth of each bottom, m", "Слои и глубина их подошвы, м")]
    if rows:
        titles = [pen.words(each) for each in [*head, _SOURCE][:width]]
        pen.table(project.model.title(path), titles, [row[:width] for row in rows])
