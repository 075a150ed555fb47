"""Puts the results of the models where cross-checks can read them. Each is the bound that doubts the design least."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import numpy as np

from normcheck.core.document import Address
from normcheck.core.errors import Place
from normcheck.engine.models import MODELS, ModelState, wanted_models
from normcheck.language.definitions import Formula, Table
from normcheck.model.dataset import Dataset, stored
from normcheck.solving.runs import SOLVED
from normcheck.solving.solution import Modelled, ModelStudy
from normcheck.solving.store import ResultStore

_PREFIX = "solved_"


def solved_project(
    dataset: Dataset,
    formulas: Mapping[str, Formula | Table],
    file: Path | None,
    solve: Callable[[ModelStudy], None] | None,
) -> tuple[Dataset, dict[str, ModelState]]:
    """A model of which nothing is stored, and that is not solved now, has no state."""
    store = ResultStore(file)
    wanted = wanted_models(formulas, dataset) if solve else []
    studies = [ModelStudy(model, dataset, formulas, store) for model in MODELS]
    for study in studies:
        if solve and study.model in wanted:
            solve(study)
    tried = [each for each in studies if each.model in wanted or any(subject.endings for subject in each.subjects)]
    return _with_results(dataset, tried, str(file or "")), {study.model: _state_of(study) for study in tried}


def _with_results(dataset: Dataset, studies: list[ModelStudy], file: str) -> Dataset:
    cells: dict[str, dict[int, float | bool]] = {}
    for each in (each for study in studies for each in study.subjects):
        for name, value in _values(each):
            cells.setdefault(f"{each.posed.path}[].{_PREFIX}{name}", {})[each.posed.row] = value
    columns = dict(dataset.columns)
    for path, values in cells.items():
        rows = range(len(dataset.owners[path.partition("[]")[0]]))
        kind = bool if dataset.model.fields[path].kind == "boolean" else float
        columns[path] = stored([values.get(row, 0) for row in rows], np.isin(rows, list(values)), kind)

    def place_at(address: Address) -> Place:
        return Place(file) if address and str(address[-1]).startswith(_PREFIX) else dataset.place_at(address)

    return dataclasses.replace(dataset, columns=columns, place_at=place_at)


def _state_of(study: ModelStudy) -> ModelState:
    def named(found: Iterator[Modelled]) -> list[str]:
        return [each.posed.subject for each in found]

    subjects = study.subjects
    return ModelState(
        current=named(each for each in subjects if each.has_numbers),
        waiting=named(each for each in subjects if len(each.endings) < len(each.runs)),
        without_number=named(
            each for each in subjects if not each.runs or any(end.status != SOLVED for end in each.endings.values())
        ),
    )


def _values(each: Modelled) -> Iterator[tuple[str, float | bool]]:
    if arch := each.result("arch"):
        yield "arch_height", round(arch.arch_height, 2)
    for name in ("stability", "critical_cavity"):
        if (bracket := each.result(name)) and bracket.high is not None:
            yield name, float(f"{bracket.high:.4g}")
    if raft := each.result("raft"):
        yield "supported", raft.collapse is None
        if worst := raft.worst:
            yield "sagging_moment", float(round(worst.sagging_moment.value))
            yield "hogging_moment", float(round(worst.hogging_moment.value))
            yield from [("pile_load", float(round(worst.greatest_pile_load.value)))] if worst.greatest_pile_load else ()
