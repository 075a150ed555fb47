"""Whether a decision was made on this project, in this revision or another. When that is not known, it says so."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable
from dataclasses import dataclass

from normcheck.core.spelling import quoted
from normcheck.core.text import Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.inputs import everything
from normcheck.review.names import corrected_name, same_name
from normcheck.review.records import Record
from normcheck.review.seals import ABSENT, Seal, shown
from normcheck.review.traits import Traits

_ENOUGH_VALUES = 3
_CARRY = Text(
    "; if it is meant for this one, use `normcheck carry`",
    "; если оно относится к этому объекту, выполните `normcheck carry`",
)


@dataclass(frozen=True, slots=True)
class Stranger:
    """Why a decision is not taken for this project's. It is `surely` another's if the names differ."""

    why: Text
    surely: bool


_UNSURE = Stranger(
    Text("nothing shows that it was made on this project", "не подтверждается, что оно принято по этому объекту")
    + _CARRY,
    False,
)


class Binding:
    def __init__(self, report: Assessment) -> None:
        self.report, self.name = report, report.project_name

    @functools.cached_property
    def traits(self) -> Traits:
        return Traits.of(self.report.dataset.plain())

    @property
    def stored(self) -> dict[str, object]:
        """What a record keeps of its project."""
        return {"project": self.name, "project_traits": self.traits.sample}

    def is_of(self, name: str | None, traits: str | None) -> bool:
        """Whether a project with this name and sample is a revision of this one."""
        if name and self.name and same_name(name, self.name):
            return not (traits and self.traits.deny(traits))
        alike = not (name and self.name) or corrected_name(name or "", self.name or "")
        return alike and bool(traits and self.traits.resemble(traits))

    def strangers(self, records: list[tuple[Record, Seal | None]]) -> list[Stranger | None]:
        """For each record, with the seal that its result has now. None for those of this project."""
        by_revision: dict[str, list[tuple[Record, Seal | None]]] = {}
        for record, now in records:
            if not record.carried_from:
                by_revision.setdefault(record.project_sha256, []).append((record, now))
        revisions = {sha256: _Revision(self, group) for sha256, group in by_revision.items()}
        return [self._stranger(record, now, revisions.get(record.project_sha256)) for record, now in records]

    def _stranger(self, record: Record, now: Seal | None, revision: _Revision | None) -> Stranger | None:
        if record.project_sha256 == self.report.project_sha256 and not record.carried_from:
            return None
        known = revision.best_described if revision and not record.project_traits else record
        name, traits = known.project, known.project_traits
        if name and self.name and same_name(name, self.name):
            return _UNSURE if traits and self.traits.deny(traits) else None
        if name and self.name and not corrected_name(name, self.name):
            other = Text("it was made on another project, '{}'", "оно принято по другому объекту, «{}»")
            return Stranger(Text(other.en.format(quoted(name)), other.ru.format(quoted(name))) + _CARRY, True)
        if traits:
            return None if self.traits.resemble(traits) else _UNSURE
        return None if revision and revision.vouches_for(record, now) else _UNSURE

    @functools.cached_property
    def values(self) -> dict[str, str]:
        return {each.name: shown(each) for each in everything(self.report.dataset)}


class _Revision:
    """The decisions that were made on one revision. Release 0.1 kept nothing else of it but their inputs."""

    def __init__(self, binding: Binding, records: list[tuple[Record, Seal | None]]) -> None:
        self.binding, self.records = binding, records
        self.best_described = max(
            (each for each, _ in records), key=lambda r: (bool(r.project_traits), bool(r.project))
        )

    def vouches_for(self, record: Record, now: Seal | None) -> bool:
        """All hold if enough of their inputs agree with the project. Else one may, if its own numbers are the same."""
        agreeing, differing = self._evidence
        if agreeing >= max(_ENOUGH_VALUES, 3 * differing):
            return True
        if now is None or not now.has_inputs_of(record):
            return False
        return agreeing > differing and any(isinstance(each.data, float) for each in now.inputs.values())

    @functools.cached_property
    def _evidence(self) -> tuple[float, int]:
        agreeing, differing = dict[str, str](), set[str]()
        for record, now in self.records:
            if now and now.has_inputs_of(record):
                agreeing |= {name: shown(each) for name, each in now.inputs.items()}
            elif record.inputs:
                given = {name: text for name, text in record.inputs.items() if text != ABSENT}
                agreeing |= {name: text for name, text in given.items() if self.binding.values.get(name) == text}
                differing |= given.keys()
            elif now or record.subject:  # a row of a workbook, which lists no inputs
                differing.add(record.inputs_sha256)
        return _weight(agreeing.values()), len(differing - agreeing.keys())


def _weight(values: Iterable[str]) -> float:
    """A number counts as one, a word from a list as a half, and yes or no as nothing."""
    telling = [text for text in values if text not in (ABSENT, "yes", "no", "none")]
    return sum(1 if re.search(r"\d", text) else (text.count(";") + 1) / 2 for text in telling)
