"""Compares the findings on two revisions of a project."""

from __future__ import annotations

from dataclasses import dataclass

from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.inputs import everything
from normcheck.engine.results import Input, Result
from normcheck.review.numbering import is_finding
from normcheck.review.traces import Evidence

STATES = ("new", "repeated", "unverified", "resolved")


@dataclass(frozen=True, slots=True)
class Change:
    """An input that differs between the revisions. None means that it is not given."""

    name: str
    title: Text
    old: Text | None
    new: Text | None


@dataclass(frozen=True, slots=True)
class Finding:
    """A finding is `unverified` if it went away without being shown to be met. `why` says how it went."""

    state: str
    old: Result | None
    new: Result | None
    changes: list[Change]
    why: Text = NO_TEXT

    @property
    def result(self) -> Result:
        """The finding itself: as it stands now, or else as it last stood."""
        result = self.new if self.state in ("new", "repeated") else self.old
        assert result is not None
        return result


@dataclass(frozen=True, slots=True)
class Revision:
    old: Assessment
    new: Assessment
    findings: list[Finding]

    def of(self, state: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.state == state]


def compare(old: Assessment, new: Assessment) -> Revision:
    return Revision(old, new, _Comparer(old, new).findings())


def _is_finding(result: Result | None) -> bool:
    return result is not None and is_finding(result)


class _Comparer:
    def __init__(self, old: Assessment, new: Assessment) -> None:
        self.old, self.new = old, new
        self.values = [{each.name: each for each in everything(report.dataset)} for report in (old, new)]
        self.before, self.after = Evidence(old), Evidence(new)

    def findings(self) -> list[Finding]:
        before, after = ({(r.id, r.subject): r for r in report.results} for report in (self.old, self.new))
        found = [each for key in before | after for each in self._findings(before.get(key), after.get(key))]
        return sorted(found, key=lambda finding: STATES.index(finding.state))

    def _findings(self, old: Result | None, new: Result | None) -> list[Finding]:
        if not _is_finding(old) and not _is_finding(new):
            return []
        changes = self._changes(old, new)
        if old is None or not _is_finding(old):
            return [Finding("new", old, new, changes)]
        breach = old.status in ("fail", "warn", "waived")
        if new and _is_finding(new) and (not breach or new.status not in ("missing", "manual")):
            still_the_same = breach or new.status in ("missing", "manual")
            return [Finding("repeated" if still_the_same else "new", old, new, changes)]
        doubt = self.after.doubt(self.before.trace(old), new)
        gone = Text("It no longer applies", "Требование больше не применяется")
        why = doubt or (gone if new and new.status == "not_applicable" else NO_TEXT)
        return [Finding("unverified" if doubt else "resolved", old, new, changes, why)]

    def _changes(self, old: Result | None, new: Result | None) -> list[Change]:
        pairs = [(report, result) for report, result in ((self.old, old), (self.new, new)) if result]
        used = {each.name: each for report, result in pairs for each in report.inputs(result)}
        before, after = self.values
        differing = [name for name in used if _data(before.get(name)) != _data(after.get(name))]
        return [_change(used[name], before.get(name), after.get(name)) for name in differing]


def _change(used: Input, old: Input | None, new: Input | None) -> Change:
    return Change(used.name, used.title, old.value if old else None, new.value if new else None)


def _data(each: Input | None) -> object:
    return each.data if each else None
