"""Compares the findings on two revisions of a project."""

from __future__ import annotations

from dataclasses import dataclass

from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.inputs import everything
from normcheck.engine.results import Input, Result
from normcheck.review.canonical import rule_sha256
from normcheck.rulebook.survey import definitions_used

STATES = ("new", "repeated", "unverified", "resolved")
_FINDINGS = ("fail", "missing", "manual", "warn", "waived")


@dataclass(frozen=True, slots=True)
class Change:
    """An input that differs between the revisions. None means that it is not given."""

    name: str
    title: Text
    old: Text | None
    new: Text | None
    removed: bool  # the value is gone, or an item is gone from its list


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
    return (
        result is not None
        and result.status in _FINDINGS
        and not (result.is_question or result.contested_by or result.shares)
    )


class _Comparer:
    def __init__(self, old: Assessment, new: Assessment) -> None:
        self.old, self.new = old, new
        self.values = [{each.name: each for each in everything(report.dataset)} for report in (old, new)]
        self.replaced = {replacement.old for replacement in new.replacements}

    def findings(self) -> list[Finding]:
        before, after = ({(r.id, r.subject): r for r in report.results} for report in (self.old, self.new))
        self.now: dict[str, list[Result]] = {}
        for result in after.values():
            self.now.setdefault(result.id, []).append(result)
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
        doubt = self._doubt(old, new, changes)
        gone = Text("It no longer applies", "Требование больше не применяется")
        why = doubt or (gone if new and new.status == "not_applicable" else NO_TEXT)
        return [Finding("unverified" if doubt else "resolved", old, new, changes, why)]

    def _doubt(self, old: Result, new: Result | None, changes: list[Change]) -> Text:
        """Why a finding that went away cannot be called resolved."""
        if old.id not in self.now:
            return Text("The check is no longer run", "Эта проверка больше не выполняется")
        if new is None and old.subject is not None:
            return Text("Its subject was deleted or renamed", "Объект замечания удалён или переименован")
        if new and new.status in ("missing", "manual") and not (new.is_question and old.status == "missing"):
            return Text("The check now gives no verdict. ", "Теперь проверка не даёт вывода. ") + new.reason
        if new and old.found == "pass" and new.status == "pass" and not (new.signoff and new.signoff.status):
            return Text(
                "A reviewer rejected the declaration, and has not decided on it anew",
                "Эксперт отклонил заявленное выполнение, а нового решения по нему нет",
            )
        if any(self._may_be_another(*item) for item in self.old.items(old)):
            return Text(
                "It has no id, and its list is now shorter", "У объекта нет обозначения, а его список стал короче"
            )
        if new and self._rule_changed(old, new):
            return Text("The rule has changed", "Правило изменилось")
        if any(change.removed for change in changes):
            return Text("Data that it rested on were deleted", "Удалены данные, на которых оно основано")
        if new and new.status == "not_applicable" and old.id in self.replaced:
            return new.reason
        if new and new.status == "not_applicable" and self.new.explainer(new.id).decision.gate:
            return new.reason
        if not changes:
            return Text("None of its inputs changed", "Исходные данные замечания не менялись")
        return NO_TEXT

    def _may_be_another(self, path: str, row: int) -> bool:
        """An item that is known only by its position passes that on to the next when it is deleted."""
        dataset, around = self.old.dataset, path.removesuffix("[]")
        name = dataset.name(around, int(dataset.owners[around][row]))
        before, after = (_data(values.get(name)) or [] for values in self.values)
        return dataset.get(f"{path}.id", row) is None and _lost(before, after, numbers=True)

    def _rule_changed(self, old: Result, new: Result) -> bool:
        amended = {each.old for each in set(self.old.replacements) ^ set(self.new.replacements)}
        used = {definition.id for definition in definitions_used(new.check.expressions)}
        return bool(amended & used) or rule_sha256(old.check) != rule_sha256(new.check)

    def _changes(self, old: Result | None, new: Result | None) -> list[Change]:
        pairs = [(report, result) for report, result in ((self.old, old), (self.new, new)) if result]
        used = {each.name: each for report, result in pairs for each in report.inputs(result)}
        before, after = self.values
        differing = [name for name in used if _data(before.get(name)) != _data(after.get(name))]
        return [self._change(used[name], before.get(name), after.get(name)) for name in differing]

    def _change(self, used: Input, old: Input | None, new: Input | None) -> Change:
        entry = self.old.dataset.model.fields.get(f"{used.path}[]")
        items = entry is not None and not entry.choices  # a word that leaves a list of choices is a change of design
        fewer = items and old and new and _lost(old.data, new.data, numbers=bool(entry and entry.kind != "object"))
        return Change(
            used.name,
            used.title,
            old.value if old else None,
            new.value if new else None,
            bool(old and not new) or bool(fewer),
        )


def _data(each: Input | None) -> object:
    return each.data if each else None


def _lost(old: object, new: object, numbers: bool) -> bool:
    assert isinstance(old, list) and isinstance(new, list)
    return len(new) < len(old) if numbers else not set(old) <= set(new)
