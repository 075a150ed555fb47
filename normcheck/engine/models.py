"""Which numerical models a project could be solved by, and how far it has been. Nothing is solved here."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from normcheck.core.resources import RULES
from normcheck.language.definitions import Formula, Table
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.model.dataset import Dataset
from normcheck.rulebook.pack import Pack

MODELS = ("cavity", "raft")


class ModelState(NamedTuple):
    """Boreholes or foundations by their labels. One whose runs ended differently is in several lists."""

    current: list[str]
    waiting: list[str]
    without_number: list[str]


def model_formulas(packs: Iterable[Pack]) -> Mapping[str, Formula | Table]:
    """The definitions of the pack that says what the models are given. Empty if it does not run."""
    shipped = (pack for pack in packs if Path(pack.place.file).is_relative_to(RULES))
    return next((pack.definitions for pack in shipped if f"{MODELS[0]}_model" in pack.definitions), {})


def wanted_models(formulas: Mapping[str, Formula | Table], dataset: Dataset) -> list[str]:
    evaluator = RowEvaluator(dataset)
    conditions = {model: formulas[f"{model}_model_wanted"] for model in MODELS if formulas}
    return [model for model, each in conditions.items() if evaluator.applied(each, RowFrame(1, evaluator.root)).true]
