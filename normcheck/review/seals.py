"""Hashes of the rule and of the inputs that a result rests on. A decision lapses when either changes."""

from __future__ import annotations

import hashlib
import itertools
import json
from collections.abc import Mapping
from dataclasses import dataclass

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.inputs import everything
from normcheck.engine.results import Input, Result
from normcheck.review.canonical import rule_sha256
from normcheck.review.first_seals import is_same_rule
from normcheck.review.records import Record
from normcheck.rulebook.pack import Check

VERSION = 2
ABSENT = "?"
_MOST_SHOWN = 20


@dataclass(frozen=True, slots=True)
class Seal:
    """A result as it stands now."""

    check: Check
    inputs: dict[str, Input]

    @property
    def stored(self) -> dict[str, object]:
        """What a record keeps of it. A field that is read and not given is as good as one that is not read."""
        given = {name: each.data for name, each in self.inputs.items() if each.data is not None}
        return {"seal": VERSION, "rule_sha256": rule_sha256(self.check), "inputs_sha256": _sha256(given)}

    @property
    def in_common(self) -> str:
        """What a decision on a shared question keeps of each result: its rule, its inputs and what it adds."""
        words = [" ".join(text.split()) for text in (self.check.adds.ru, self.check.adds.en)]
        return _sha256(self.stored | {"adds": words})

    @property
    def first_inputs(self) -> dict[str, str]:
        given_first = sorted(self.inputs.values(), key=lambda each: each.value is None)
        return {each.name: shown(each) for each in given_first[:_MOST_SHOWN]}

    def broken_for(self, record: Record) -> Text:
        """Why a decision is not on this rule and these inputs. Empty if it is."""
        if record.seal > VERSION:
            return Text("it was recorded by a later normcheck", "оно записано более новой версией normcheck")
        sealed = record.rule_sha256
        if not (sealed == rule_sha256(self.check) if record.seal == VERSION else is_same_rule(sealed, self.check)):
            return Text("the rule has changed", "правило изменилось")
        if self.has_inputs_of(record):
            return NO_TEXT
        now = {name: shown(self.inputs[name]) for name in record.inputs if name in self.inputs}
        changed = [f"{name}: {record.inputs[name]} → {new}" for name, new in now.items() if new != record.inputs[name]]
        return joined(": ", [Text("its inputs have changed", "исходные данные изменились"), "; ".join(changed)])

    def has_inputs_of(self, record: Record) -> bool:
        if record.inputs_sha256 == self.stored["inputs_sha256"]:
            return True
        # The first form also hashed the absent fields that were read. The record lists those, if it lists anything.
        read = {name: each.data for name, each in self.inputs.items()}
        given = {name: data for name, data in read.items() if data is not None}
        absent = {name: None for name, text in record.inputs.items() if text == ABSENT}
        return record.seal == 1 and record.inputs_sha256 in (_sha256(read), _sha256(absent | given))


def seal(report: Assessment, result: Result) -> Seal:
    """A question reads little, so a decision on one item is tied to all that the project says of that item too."""
    items = report.items(result) if result.check.require is None else []
    inputs = itertools.chain(report.inputs(result), *(everything(report.dataset, *item) for item in items))
    return Seal(result.check, {each.name: each for each in inputs})


def shared_seals(report: Assessment, result: Result) -> dict[str, str]:
    return {each.id: seal(report, each).in_common for each in report.asked_with(result)}


def shown(each: Input) -> str:
    return each.value.en if each.value else ABSENT


def _sha256(data: Mapping[str, object]) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()
