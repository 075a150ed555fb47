"""A topic worked out for one project. Everything that a note concludes is decided here."""

from __future__ import annotations

import functools
from collections.abc import Callable

from normcheck.core.quantity import Quantity
from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.decide.contradictions import Cell
from normcheck.engine.decide.decision import bounded_work
from normcheck.engine.explain import findings
from normcheck.engine.explain.grounds import grounds
from normcheck.engine.explain.inputs import describe
from normcheck.engine.explain.labels import whose
from normcheck.engine.explain.notes import absent_fields, assumed_fields
from normcheck.engine.results import FieldUse, Replacement, Result
from normcheck.engine.statuses import STATUSES
from normcheck.engine.topics import checking
from normcheck.engine.topics.checking import Verdict
from normcheck.engine.topics.figures import Outcome, TopicSubject, subjects_of
from normcheck.engine.topics.filling import filled, presuming, unplaced
from normcheck.engine.topics.turns import Turns, with_bottoms
from normcheck.language.logic import KNOWN, UNKNOWN
from normcheck.language.rows.values import Absent, Value, resting_on
from normcheck.model.dataset import Dataset
from normcheck.model.fields import list_around
from normcheck.rulebook.amending import amended_topic
from normcheck.rulebook.pack import Pack
from normcheck.rulebook.shelf import shipped_pack
from normcheck.rulebook.survey import definitions_used
from normcheck.rulebook.topic import Method, Topic

_BY_READING = Text("It depends on how the source is read", "Вывод зависит от прочтения источника")


class Study:
    """`packs` are all that would run in a check, with the topic's own. Only the checks that bear on it are made."""

    def __init__(self, topic: Topic, packs: list[Pack], project: Dataset) -> None:
        self.topic, self.packs, self.project = amended_topic(topic, packs), packs, project
        self.pack = next(pack for pack in packs if pack.id == topic.pack)
        self.dataset = presuming(project, topic.presumes)
        self.checks = checking.checks_of(topic, packs)
        self.turns = Turns(self.dataset)
        self.choice_field = next((method.chosen_by[0] for method in topic.methods if method.chosen_by), "")
        self.choice: str | None = self.dataset.get(self.choice_field, 0)
        self.contradictions: list[Result] = []
        self.replacements: list[Replacement] = []
        self.verdicts: list[Verdict] = []
        with bounded_work(topic.place):
            self.in_scope, self.out_of_scope = self._scope()
            self.subjects: list[TopicSubject] = [] if self.in_scope.false else subjects_of(self.topic, self.turns)
            self._compare()

    def _scope(self) -> tuple[Value, Text]:
        """Only what the project says can put it outside the document's scope."""
        turns, scope = Turns(self.project), self.pack.scope
        inside = turns.holds(turns.project, scope)
        if not (scope and inside.false):
            return inside, NO_TEXT
        self.turns.cells |= turns.cells
        evaluator, frame = turns.at(turns.project, {})
        return inside, findings.Findings(evaluator, None).text(grounds(evaluator, scope, frame), findings.THRESHOLD)

    @property
    def outcomes(self) -> list[Outcome]:
        return [outcome for subject in self.subjects for outcome in subject.outcomes]

    def _compare(self) -> None:
        crossing = {check for pack in self.packs for check in pack.checks if check.contests}
        self.report = checking.assessed(self.topic, self.packs, crossing | self.checks.keys(), self.dataset)
        own = {check.id for check in self.checks} | {each.id for pack in self.packs for each in pack.amendments}
        self.replacements = [each for each in self.report.replacements if each.new in own and not self._is_cross(each)]
        replaced = {each.old for each in self.replacements}
        for subject in self.subjects:  # the new check has the limit, and shows its own working
            subject.outcomes = [each for each in subject.outcomes if each.method.limit_of not in replaced]
        crossed = list(checking.contradictions(self.report))
        contested = {cell for each in crossed for cell in each.cells}
        for choice in self._choices() if any(each.applies.true for each in self.subjects) else ():
            self.verdicts += self._verdicts(choice, contested)
        for found in [each for each in crossed if any(cell in self.read for cell in each.cells)]:
            self.contradictions.append(self.report.result(found.decision.check.id, found.index))

    def _is_cross(self, replacement: Replacement) -> bool:
        return any(each.check.id == replacement.old and each.check.contests for each in self.report.decisions)

    def _choices(self) -> list[str]:
        """If the project adopts no alternative, the checks are made under each that gives a value."""
        if self.choice or not self.choice_field:
            return [""]
        return list(dict.fromkeys(o.method.chosen_by[1] for o in self.outcomes if o.method.chosen_by and o.value))

    def _verdicts(self, choice: str, contested: set[Cell]) -> list[Verdict]:
        """A value of ours that differs with the readings must give one verdict at both ends of its range."""
        reports = []
        for dataset in [self.answered, *filter(None, [self._mildly_answered])]:
            chosen = presuming(dataset, {self.choice_field: choice}) if choice else dataset
            reports.append(checking.assessed(self.topic, self.packs, self.checks, unplaced(chosen)))
        found = list(checking.verdicts(reports[0], self.checks, Turns(self.dataset), choice, contested))
        other = {each.check.id: each.final for each in reports[-1].decisions}
        for each in found:
            statuses, result = other[each.result.id], each.result
            if result.index >= len(statuses) or STATUSES[statuses[result.index]] != result.status:
                each.doubt = each.doubt or _BY_READING
        return found

    @functools.cached_property
    def answered(self) -> Dataset:
        """The project with our values for the answers that it leaves out."""
        return self._with_answers(lambda outcome: outcome.value)

    @functools.cached_property
    def _mildly_answered(self) -> Dataset | None:
        differs = any(each.method.stands_for and each.value != each.mildest for each in self.outcomes)
        return self._with_answers(lambda outcome: outcome.mildest) if differs else None

    def _with_answers(self, answer: Callable[[Outcome], Quantity | None]) -> Dataset:
        answers: dict[str, dict[int, float]] = {}
        for outcome in self.outcomes:
            if (path := outcome.method.stands_for) and outcome.is_whole and (value := answer(outcome)):
                row = dict(outcome.subject.items).get(list_around(path), 0)
                answers.setdefault(path, {})[row] = value.to(self.dataset.model.fields[path].unit.name)
        return functools.reduce(lambda dataset, path: filled(dataset, path, answers[path]), answers, self.dataset)

    @property
    def ours_to_find(self) -> set[str]:
        """The fields that the project need not give: the choice of a method, and the answers that we can work out."""
        failed = {o.method.stands_for for o in self.outcomes if not (o.is_whole or o.lacks_data)}
        return {self.choice_field, *(method.stands_for for method in self.topic.methods)} - failed

    @functools.cached_property
    def read(self) -> dict[Cell, None]:
        """The values that the note rests on, as they were typed. Some of them are not given."""
        cells = dict(self.turns.cells) | dict.fromkeys([(self.choice_field, 0)] * bool(self.choice_field))
        for shared in {id(verdict.cells): verdict.cells for verdict in self.verdicts}.values():
            cells |= dict.fromkeys(sorted(shared))
        return with_bottoms(self.dataset, cells)

    def adopts(self, method: Method) -> bool:
        return method.chosen_by == (self.choice_field, self.choice)

    def may_govern(self, method: Method) -> bool:
        """Whether it is an alternative that the project adopts, or might, since it adopts none of them."""
        return bool(method.chosen_by) and (self.adopts(method) or not any(map(self.adopts, self.topic.methods)))

    def counts(self, method: Method) -> bool:
        """Whether the conclusion rests on it. An alternative that the project passes over is shown for comparison."""
        return not method.chosen_by or self.may_govern(method)

    def is_required(self, method: Method) -> bool:
        """Whether the note is incomplete while it lacks data. An optional alternative is, where no other applies."""
        if not (method.optional and self.may_govern(method)):
            return self.counts(method) and not method.optional
        allowed = [each for each in self.outcomes if self.may_govern(each.method)]
        if self.adopts(method) and all(each.optional for each in self.topic.methods if self.adopts(each)):
            return True
        return bool(allowed) and not any(o.value or (o.lacks_data and not o.method.optional) for o in allowed)

    @functools.cached_property
    def absent(self) -> list[Cell]:
        """What the note cannot be completed without, as far as the data let us see."""
        bases = [subject.applies for subject in self.subjects]
        bases += [each.basis for each in self.outcomes if self.is_required(each.method)]
        notes = {note for basis in bases if basis.state == UNKNOWN for note in basis.notes if isinstance(note, Absent)}
        return sorted((note.path, note.row) for note in notes)

    @property
    def missing(self) -> list[FieldUse]:
        own = absent_fields(Value(None, UNKNOWN, frozenset(Absent(*cell) for cell in self.absent)), self.dataset)
        left = self.ours_to_find if own else set()
        compared = [use for verdict in self.verdicts for use in verdict.result.missing if use.path not in left]
        return list(dict.fromkeys([*own, *compared]))

    @property
    def assumed(self) -> list[FieldUse]:
        """The norm's own fallbacks, and what the topic presumes."""
        uses = assumed_fields(resting_on(each.basis for each in self.outcomes if each.value), self.dataset)
        uses += [use for each in self.verdicts if each.result.status != "not_applicable" for use in each.result.assumed]
        for path, row in self.read:
            if path in self.topic.presumes and self.project.get(path, row) is None:
                value = describe(self.dataset, path, row)
                uses.append(
                    FieldUse(value.name, path, value.title, value.value or NO_TEXT, whose(self.dataset, path, row))
                )
        return list(dict.fromkeys(uses))

    def _status_under(self, choice: str) -> str:
        """The worst that the binding checks say under one alternative, or "" if they compare nothing."""
        binding = [each for each in self.verdicts if each.result.check.level == "shall" and not each.result.is_question]
        statuses = {each.status for each in binding if each.choice == choice}
        return next((status for status in ("fail", "missing", "manual", "pass") if status in statuses), "")

    @property
    def _statuses(self) -> set[str]:
        return {self._status_under(choice) for choice in {each.choice for each in self.verdicts}} - {""}

    @property
    def depends_on_choice(self) -> bool:
        return len(self._statuses) > 1 and "fail" in self._statuses

    @property
    def compared(self) -> str:
        """What the comparisons add up to. Alternatives among which the project does not choose must all agree."""
        return "manual" if len(self._statuses) > 1 else next(iter(self._statuses), "")

    @property
    def sources(self) -> list[Pack]:
        """The topic's own pack, those that amend it, and any that lends it a formula and is no whole code in force."""
        packs = {pack.id: pack for pack in self.packs}
        ids = [self.pack.id, *(each.new.partition(":")[0] for each in self.replacements)]
        for used in definitions_used(self.topic.expressions):
            lender = packs.get(pack_id := used.id.partition(":")[0]) or shipped_pack(pack_id)
            if lender and used.source and (lender.status != "in_force" or lender.partial):
                packs[pack_id] = lender
                ids.append(pack_id)
        return [packs[pack_id] for pack_id in dict.fromkeys(ids)]

    @property
    def is_calculated(self) -> bool:
        """Whether every subject to which the topic applies has all the numbers that it needs."""
        for subject in self.subjects:
            alternatives = [each for each in subject.outcomes if self.may_govern(each.method)]
            others = [each for each in subject.outcomes if not each.method.chosen_by and not each.method.optional]
            if subject.applies.state != KNOWN or not all(each.is_whole for each in others):
                return False
            if alternatives and not any(each.is_whole for each in alternatives):
                return False
        return not self.absent

    @functools.cached_property
    def outcome(self) -> str:
        """That of a report, or `calculated` where the numbers are found and the project states nothing to compare."""
        if self.compared == "fail":
            return "non_compliant"
        if self.contradictions or not self.is_calculated or self.compared in ("missing", "manual"):
            return "incomplete"
        if not self.compared and not any(each.value for each in self.outcomes):
            return "not_applicable"
        counted = [each for each in self.outcomes if self.counts(each.method)]
        cautions = any(row.cautions for each in counted for row in each.rows)
        if cautions or any(each.status in ("manual", "missing", "warn") for each in self.verdicts):
            return "needs_review"
        return "compliant" if self.compared else "calculated"
