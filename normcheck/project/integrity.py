"""What must hold between the values of a project: ids, references, order and bounds. Also derives layer extents."""

from collections.abc import Callable

import numpy as np

from normcheck.core.errors import Fault
from normcheck.core.quantity import Quantity
from normcheck.core.spelling import bare_id, quoted, suggestion
from normcheck.core.text import Text
from normcheck.core.tolerance import less
from normcheck.model.dataset import NO_ROW, Dataset, Stored, stored
from normcheck.model.fields import Field, list_around

Report = Callable[[str, int, Fault], None]

_MOST_SUGGESTED = 50  # each goes through all the ids


def check_integrity(dataset: Dataset, report: Report) -> None:
    for path, column in list(dataset.columns.items()):
        field = dataset.model.fields[path]
        if path.endswith("[].id"):
            _unique(dataset, field, column, report)
        if field.refers:
            _resolve(dataset, field, column, report)
        if field.increasing and list_around(path):
            _increasing(dataset, field, column, report)
        if field.at_most in dataset.columns:
            _bounded(dataset, field, column, report)
        if field.layers:
            _derive_extents(dataset, path)


def _known_rows(column: Stored) -> list[int]:
    return list(np.flatnonzero(column.known).tolist())


def _unique(dataset: Dataset, field: Field, column: Stored, report: Report) -> None:
    ids = column.values[column.known].tolist()
    if len(set(ids)) == len(ids):
        return
    owners, seen = dataset.owners[list_around(field.path)].tolist(), set()
    for row in _known_rows(column):
        key = (owners[row], column.values[row])
        if key in seen:
            message = Text(f"the id '{quoted(key[1])}' is repeated", f"обозначение «{quoted(key[1])}» повторяется")
            report(field.path, row, Fault(message, Text("Give each item its own.", "Дайте каждому элементу своё.")))
        seen.add(key)


def _resolve(dataset: Dataset, field: Field, column: Stored, report: Report) -> None:
    column.links = np.full(len(column.values), NO_ROW)
    if dataset.get(field.refers, 0) is None:
        return  # while the whole list is unknown, the checks ask for it
    ids = dataset.columns.get(f"{field.refers}[].id")
    rows = {ids.values[row]: row for row in _known_rows(ids)} if ids else {}
    faults: dict[str, Fault] = {}
    reworded: dict[str, list[str]] = {}
    for row in _known_rows(column):
        name = column.values[row]
        if name not in rows:  # «ИГЭ-1» in one table is 1 in another
            for each in () if reworded else rows:
                reworded.setdefault(bare_id(each), []).append(each)
            if len(alike := reworded.get(bare_id(name), [])) == 1:
                name = column.values[row] = alike[0]
        column.links[row] = rows.get(name, NO_ROW)
        if name not in rows:
            if name not in faults:
                faults[name] = Fault(
                    Text(
                        f"no item of {field.refers} has the id '{quoted(name)}'",
                        f"в списке {field.refers} нет элемента «{quoted(name)}»",
                    ),
                    suggestion(name, rows if len(faults) < _MOST_SUGGESTED else ())
                    or Text("Add it to that list.", "Добавьте его в этот список."),
                )
            report(field.path, row, faults[name])


def _increasing(dataset: Dataset, field: Field, column: Stored, report: Report) -> None:
    rows = np.flatnonzero(column.known)
    owners, values = dataset.owners[list_around(field.path)][rows], column.values[rows]
    for n in np.flatnonzero((owners[1:] == owners[:-1]) & (values[1:] <= values[:-1])):
        before, this = (Quantity(values[k], field.unit).text(7) for k in (n, n + 1))
        message = this + Text(" does not exceed the value before it, ", " не больше предыдущего значения, ") + before
        hint = Text("List the items in increasing order.", "Перечислите элементы по возрастанию.")
        if dataset.model.fields[list_around(field.path)].layers:
            hint += Text(
                " Give a layer's depth, not its thickness.", " Нужна глубина подошвы, а не мощность или отметка."
            )
        report(field.path, int(rows[n + 1]), Fault(message, hint))


def _bounded(dataset: Dataset, field: Field, column: Stored, report: Report) -> None:
    bound, rows = dataset.model.fields[field.at_most], np.flatnonzero(column.known)
    owners, around = rows, list_around(field.path)
    while around != list_around(bound.path):
        owners, around = dataset.owners[around][owners], list_around(around)
    limits = dataset.columns[bound.path]
    most = limits.values[owners] * float(bound.unit.scale / field.unit.scale)
    for n in np.flatnonzero(limits.known[owners] & (column.values[rows] > most)):
        value = column.values[rows[n]]
        if less(most[n], value):
            name = dataset.name(bound.path, int(owners[n]))
            message = Quantity(value, field.unit).text(7) + Text(f" exceeds {name}, ", f" больше, чем {name}, ")
            hint = Text("Correct one of the two.", "Исправьте одно из двух значений.")
            report(field.path, int(rows[n]), Fault(message + Quantity(most[n], field.unit).text(7), hint))


def _derive_extents(dataset: Dataset, path: str) -> None:
    owners = dataset.owners[path]
    bottom = dataset.columns.get(f"{path}[].bottom") or stored(np.zeros(len(owners)), np.zeros(len(owners)), float)
    bottoms, known = bottom.values[:-1], bottom.known[:-1]
    first = np.diff(owners, prepend=-1) != 0
    tops, top_known = np.where(first, 0.0, np.roll(bottoms, 1)), first | np.roll(known, 1)
    dataset.columns[f"{path}[].top"] = stored(tops, top_known, float)
    # Rounded so that 20.3 - 5.1 is the 15.2 that exact arithmetic expects.
    for name, values in (("middle", (tops + bottoms) / 2), ("thickness", bottoms - tops)):
        dataset.columns[f"{path}[].{name}"] = stored(values.round(12), top_known & known, float)
