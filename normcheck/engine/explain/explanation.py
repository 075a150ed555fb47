"""Turns a status into a result: the reason, the numbers, and what is missing or assumed."""

from __future__ import annotations

import functools

from normcheck.core.quantity import Quantity
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.decide.decision import Decision, bounded_work
from normcheck.engine.decide.readings import Readings, by_case, each_reading, reading_title
from normcheck.engine.decide.sharing import positions_of
from normcheck.engine.decide.truths import Subjects
from normcheck.engine.explain import findings
from normcheck.engine.explain.derivations import FromGrounds
from normcheck.engine.explain.exemptions import common_exemption, exemption
from normcheck.engine.explain.findings import Findings
from normcheck.engine.explain.grounds import Extent, Ground, Turn, grounds, pile_plan
from normcheck.engine.explain.notes import absent_fields, ambiguous_formulas, assumed_fields, causes, source_notes
from normcheck.engine.explain.phrases import phrase_in_loops
from normcheck.engine.explain.rolls import Roll
from normcheck.engine.results import Derivation, Result, Shown
from normcheck.engine.statuses import FAIL, MISSING, NOT_APPLICABLE, PASS, STATUSES, WARN
from normcheck.language.definitions import Formula
from normcheck.language.logic import KNOWN
from normcheck.language.rows.display import value_text
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.explaining import ExplainingEvaluator
from normcheck.language.rows.values import TRUE, Value, resting_on
from normcheck.language.tree import Node, Number, Read, resolved
from normcheck.language.work import Work
from normcheck.model.dataset import Array, Dataset
from normcheck.rulebook.pack import Check, Display

_MOST_COMPARISONS = 5
_SMALL_PROJECT = 200  # items; in one, the search for the way that agrees best costs nothing
_DISPUTED = Text(
    "Exact arithmetic and floating-point arithmetic give different verdicts",
    "Точная арифметика и арифметика с плавающей точкой дают разные выводы",
)
_READINGS_DIFFER = Text(
    "The source can be read in several ways, and they give different verdicts",
    "Источник допускает несколько прочтений, и выводы по ним расходятся",
)
_Versions = list[tuple[Readings, tuple[Result, Value]]]


def _severity(case: _Versions) -> tuple[int, float]:
    """Orders cases by the status that each would give, and then by how much of its limit it uses."""
    each = [version for _, (version, _) in case]
    statuses = {version.status for version in each}
    used = [version.comparison.utilisation or 0 for version in each if version.comparison]
    return -STATUSES.index(statuses.pop() if len(statuses) == 1 else "manual"), max(used, default=0)


def _computes(comparison: Node) -> bool:
    return not all(isinstance(resolved(side), Read | Number) for side in comparison.children())


def _characters(result: Result) -> int:
    """Of the texts that a file can make as long as it likes, and that each result repeats."""
    check = result.check
    total = len(check.id) + len(check.reference) + len(result.subject or "") + len(result.ref or "")
    for text in (check.title, result.reason, *result.notes, *[shown.title + shown.text for shown in result.shown]):
        en, ru = len(text.en), len(text.ru)
        total += en if en > ru else ru
    return total + (max(len(use.name) for use in result.missing) if result.missing else 0)


class Explainer:
    """Explains the subjects of one decision, each only when it is asked for.

    The explainers of one project may share a `root`, which keeps what is worked out for the project as a whole,
    their `work`, and if their checks have the same loops, a `roll`.
    """

    def __init__(
        self,
        decision: Decision,
        dataset: Dataset,
        root: RowFrame | None = None,
        work: Work | None = None,
        roll: Roll | None = None,
    ) -> None:
        self._work = work or Work(dataset.size)
        self._root = root or RowFrame()
        self.decision, self.check, self.dataset = decision, decision.check, dataset
        self._subjects: dict[tuple[tuple[Formula, int], ...], Subjects] = {}
        self._evaluators: list[ExplainingEvaluator] = []
        self._latest, self._bounded = 0, bounded_work(self.check.place)
        self._roll = roll or Roll()
        self._frames: dict[Subjects, RowFrame] = {}
        self._grounds: dict[Subjects, list[Ground]] = {}

    def result(self, n: int) -> Result:
        with self._bounded:
            return self._result(n)

    def _result(self, n: int) -> Result:
        decision, status = self.decision, int(self.decision.statuses[n])
        result = Result(self.check, STATUSES[status], n, bool(decision.questions[n]), unreviewed=STATUSES[status])
        if decision.gate:
            basis = self._at_the_gate(result, decision.gate)
        elif decision.no_subjects:
            basis, result.reason = TRUE, self._no_subjects()
        else:
            basis = self._about_subject(result, n)
        if self.check.contests and status == NOT_APPLICABLE and basis.state != KNOWN:
            absent = joined("; ", dict.fromkeys(each.title for each in absent_fields(basis, self.dataset)))
            why = Text("Not given: ", "Не указано: ") + absent if absent else causes(basis)
            result.reason = Text("There is nothing to compare. ", "Сверить не с чем. ") + why
        elif self.check.answers and status == NOT_APPLICABLE and basis.state != KNOWN:
            result.reason = Text(
                "The data do not decide this, so it is left to the reviewer",
                "По данным проекта это не решается и оставлено эксперту",
            )
        elif status == MISSING:
            result.missing = absent_fields(basis, self.dataset)
            result.reason = findings.lacking(use.title for use in result.missing)
        elif decision.disputed is not None and decision.disputed[n]:
            result.reason = _DISPUTED
        elif not result.reason:
            result.reason = causes(basis) if basis.state != KNOWN else self.check.question
        if basis.notes:
            result.assumed = assumed_fields(basis, self.dataset)
        if result.status != "not_applicable":
            result.notes = [*filter(None, [self.check.note]), *source_notes(basis)]
        if signoff := decision.signoffs.get(n):
            result.signoff, result.status = signoff, signoff.status or result.status
            result.is_question &= signoff.status is None
            if signoff.overrides and status == PASS:  # a rejected declaration: its figures would speak for it
                result.reason, result.comparison, result.working = Text.of(signoff.grounds), None, []
            elif signoff.status and result.answered:
                result.reason = self.check.question
        self._work.spend_on_result(n, _characters(result))
        return result

    def subjects(self) -> dict[str | None, int]:
        """The position of each result by the name of its subject."""
        return positions_of(self.decision, self.dataset)

    def applicability(self, n: int) -> Value:
        if self.decision.gate:
            evaluator = RowEvaluator(self.dataset)
            return evaluator.value(self.decision.gate, evaluator.root)
        every_reading = [self._under(readings) for readings, _ in self.decision.readings]
        return resting_on(subjects.applies(n, subjects.frame(n)) for subjects in every_reading)

    def why_it_applies(self, n: int) -> tuple[Text, Derivation | None]:
        """The facts and the working that bring a subject under the check. Nothing if they do not."""
        if self.decision.gate or self.decision.no_subjects or self.decision.statuses[n] == NOT_APPLICABLE:
            return NO_TEXT, None
        subjects = self._under({})
        evaluator, frame = subjects.evaluator, subjects.frame(n)
        if not subjects.applies(n, frame).true:
            return NO_TEXT, None
        conditions = filter(None, [self.decision.scope, self.check.in_force, self.check.when])
        why = [each for node in conditions for each in grounds(evaluator, node, frame)]
        compared = [each for each in why[:_MOST_COMPARISONS] if each.comparison and _computes(each.node)]
        facts = Findings(evaluator, None, most=20).text(why, findings.THRESHOLD)
        return facts or Text("It has no conditions", "Условий применения нет"), FromGrounds(
            self.check, lambda: (evaluator, compared)
        )

    def _under(self, readings: Readings) -> Subjects:
        key = tuple((formula, n) for formula, n in readings.items() if n) if readings else ()
        if key not in self._subjects:
            evaluator = ExplainingEvaluator(self.dataset, readings, self._work)
            evaluator.root = evaluator.root if key else self._root
            self._evaluators.append(evaluator)
            self._subjects[key] = Subjects(self.check, evaluator, None if key else self._roll.turns)
            if not key:
                self._roll.turns = self._subjects[key].turns
        return self._subjects[key]

    def _frame(self, subjects: Subjects, n: int) -> RowFrame:
        """All parts of one result share their working. Only the latest subject's is kept."""
        if n != self._latest and self._frames:
            self.forget(everything=False)
        if subjects not in self._frames:
            self._frames[subjects] = subjects.frame(n)
        self._latest, subjects.evaluator.work = n, 0
        return self._frames[subjects]

    def forget(self, everything: bool = True) -> None:
        """Frees what was kept to show the latest result. It is worked out again if it is asked for."""
        self._frames, self._grounds = {}, {}
        for evaluator in self._evaluators:
            evaluator.forget(everything)

    def _at_the_gate(self, result: Result, gate: Node) -> Value:
        evaluator = RowEvaluator(self.dataset)
        evaluator.root = self._root
        value = evaluator.value(gate, evaluator.root)
        if value.false:
            dates = Text("Not in force on the project's date. ", "Не действует на дату проекта. ")
            scope = Text("Outside the document's scope. ", "Вне области применения документа. ")
            facts = Findings(evaluator, None).text(grounds(evaluator, gate, evaluator.root), findings.THRESHOLD)
            result.reason = (dates if gate is self.check.in_force else scope) + facts
        elif result.status == "not_applicable":
            result.reason = self._replaced(0)
        return value

    def _no_subjects(self) -> Text:
        if pack := self.decision.covered_by:
            return Text("This is checked under: ", "Это проверяется по документу: ") + pack.designation
        loops = self.check.loops
        source = resolved(loops[-1].sources[0])
        path = source.source.path if isinstance(source, Read) else source.type.element.path
        what = (
            self.dataset.model.title(path)
            if path
            else phrase_in_loops(self.dataset.model, loops[-1].sources[0], loops[:-1])
        )
        if isinstance(source, Read) and not any(loop.conditions for loop in loops):
            return Text("The project has none of these: ", "В проекте нет таких объектов: ") + what
        return Text("None of these falls under the clause: ", "Нет объектов, подпадающих под требование: ") + what

    def _replacers(self, n: int) -> list[Check]:
        return [new.check for new, rows in self.decision.replacers if rows[n] >= 0 and new.applies.true[rows[n]]]

    def _answering(self, n: int) -> Check | None:
        """The check that decides this question from the data, unless another one replaces it outright."""
        replacers = self._replacers(n)
        return replacers[0] if replacers and all(new.answers for new in replacers) else None

    def _replaced(self, n: int) -> Text:
        replacers = self._replacers(n)
        if not replacers:
            withdraws = Text(f"Withdraws {', '.join(self.check.replaces)}. ", "Отменяет прежнее требование. ")
            return withdraws + self.check.withdrawn
        return joined(
            "; ",
            [
                Text(f"Withdrawn by {new.id} ({new.reference}). ", f"Требование отменено ({new.reference}). ")
                + new.withdrawn
                if new.withdrawn
                else Text(
                    f"Replaced by {new.id} ({new.reference})", f"Заменена проверкой «{new.title.ru}» ({new.reference})"
                )
                for new in replacers
            ],
        )

    @functools.cached_property
    def _stands(self) -> Array:
        """For each subject, whether it is certain that no other check replaces this one."""
        return self.decision.replaced.false

    @functools.cached_property
    def _common_exemption(self) -> tuple[Text, Value] | None:
        if not (self.check.when and self.decision.applies.false.all()):
            return None
        evaluator = self._under({}).evaluator
        evaluator.work = 0
        return common_exemption(evaluator, self.check.when)

    def _about_subject(self, result: Result, n: int) -> Value:
        decision, subjects = self.decision, self._under({})
        result.subject, result.subject_words, result.ref = self._roll.names(subjects, n)
        if result.status == "not_applicable" and self._common_exemption:
            result.reason, basis = self._common_exemption
            return basis
        frame = self._frame(subjects, n)
        applies = subjects.applies(n, frame)
        if result.status == "not_applicable" and self.check.contests and not applies.false and self._stands[n]:
            result.reason = _READINGS_DIFFER
            return subjects.met(frame) if applies.true else applies
        if result.status == "not_applicable":
            if applies.false and self.check.when:
                result.reason = exemption(subjects.evaluator, self.check.when, frame, result.subject)
            elif answering := self._answering(n):
                result.answered = applies.true
                result.reason = Text("Decided from the data: ", "Решается по данным проекта: ") + answering.title
            else:
                result.reason = self._replaced(n)
            return applies
        if not self._stands[n]:
            doubts = [(Explainer(new, self.dataset), int(rows[n])) for new, rows in decision.replacers if rows[n] >= 0]
            return resting_on(
                [applies, *(new.applicability(row) for new, row in doubts if not new.decision.no_subjects)]
            )
        versions = each_reading(functools.partial(self._version, result, n))
        if applies.true:
            result.shown = [shown for display in self.check.displays for shown in self._shown(display, n)]
        return self._combine(result, versions)

    def _version(self, outline: Result, n: int, readings: Readings) -> tuple[tuple[Result, Value], list[Formula]]:
        """The result as it would be if these readings were the only ones."""
        subjects = self._under(readings)
        evaluator, frame = subjects.evaluator, self._frame(subjects, n)
        version, basis = Result(self.check, "manual"), subjects.applies(n, frame)
        if basis.false:
            version.status = "not_applicable"
        elif basis.true and self.check.require:
            basis = subjects.met(frame).noting(basis.notes)
            if basis.state == KNOWN:
                version.status = STATUSES[PASS if basis.data else FAIL if self.check.level == "shall" else WARN]
            if evaluator.validity(self.check.guards, frame).state == KNOWN:
                self._work_out(version, Findings(evaluator, outline.subject), self._deciding(subjects, n))
                shown = functools.partial(self._shown_grounds, subjects, n, version.status)
                version.derivation = FromGrounds(self.check, shown)
        return (version, basis), ambiguous_formulas(basis)

    def _deciding(self, subjects: Subjects, n: int) -> list[Ground]:
        """The grounds of the requirement. Only the latest subject's are kept."""
        frame = self._frame(subjects, n)
        if subjects not in self._grounds and self.check.require:
            # That two of the project's statements agree is shown by any one way in which they do.
            agree = self.check.contests and self.decision.statuses[n] == PASS
            extent: Extent = "witness" if agree and self.dataset.size > _SMALL_PROJECT else "all"
            self._grounds[subjects] = grounds(subjects.evaluator, self.check.require, frame, extent=extent)
        return self._grounds[subjects]

    def _of_the_governing_turn(self, deciding: list[Ground]) -> tuple[list[Ground], list[Turn]]:
        turns = [ground.turn for ground in deciding if any(name in self.check.governing for name, *_ in ground.turn)]
        governing = [each for turn in turns[:1] for each in turn if each[0] in self.check.governing]
        if governing:
            deciding = [g for g in deciding if g.turn == turns[0] or (not g.turn and g.comparison)]
        return deciding, governing

    def _shown_grounds(self, subjects: Subjects, n: int, status: str) -> tuple[RowEvaluator, list[Ground]]:
        deciding = self._of_the_governing_turn(self._deciding(subjects, n))[0]
        is_one_enough = status == "pass" and deciding and deciding[0].comparison
        return subjects.evaluator, deciding[: 1 if is_one_enough else _MOST_COMPARISONS]

    def _work_out(self, version: Result, words: Findings, deciding: list[Ground]) -> None:
        version.comparison = deciding[0].comparison if deciding else None
        deciding, governing = self._of_the_governing_turn(deciding)
        version.pile_plan = pile_plan(words.evaluator, deciding)
        if version.status != "manual":
            verb = findings.REQUIRED if self.check.level == "shall" else findings.RECOMMENDED
            if self.check.contests:
                verb = findings.THRESHOLD if version.status == "pass" else findings.EXPECTED
            named = [
                self.check.governing[name] + ": " + value_text(turn.variables[name], kind, self.dataset)
                for name, kind, turn in governing
            ]
            version.reason = joined(". ", [words.verdict(self.check, deciding, verb, version.status != "pass"), *named])
        if self.check.contests and version.status in ("fail", "warn"):
            version.status = "manual"

    def _combine(self, result: Result, versions: _Versions) -> Value:
        """In the worst case, show the reading that is nearest to the other verdict. List them all."""
        governing = max(by_case(versions), key=_severity) if versions[1:] else versions
        each = [version for _, (version, _) in governing]

        def margin(version: Result) -> float:
            used = version.comparison and version.comparison.utilisation
            return abs(used - 1) if used and version.status == result.status else float("inf")

        chosen = min(each, key=margin) if each[1:] else each[0]
        result.comparison, result.derivation, result.reason = chosen.comparison, chosen.derivation, chosen.reason
        result.pile_plan = chosen.pile_plan
        if len(versions) > 1:
            for readings, (version, basis) in versions:
                limit = version.comparison.limit if version.comparison else None
                text = version.reason or causes(basis) or Text("does not apply", "не применяется")
                if result.status != "missing":
                    result.shown.append(Shown("reading", reading_title(readings), text, limit))
        if len({version.status for version in each}) > 1:
            formulas = [formula for readings, _ in governing for formula in readings if not formula.worst_governs]
            result.reason = joined(". ", dict.fromkeys(formula.undecided or _READINGS_DIFFER for formula in formulas))
        return resting_on(basis for _, (_, basis) in versions)

    def _shown(self, display: Display, n: int) -> list[Shown]:
        def evaluate(readings: Readings) -> tuple[Value | None, list[Formula]]:
            subjects = self._under(readings)
            frame = self._frame(subjects, n)
            if display.when and not subjects.evaluator.value(display.when, frame).true:
                return None, []
            value = subjects.evaluator.value(display.value, frame)
            return value, ambiguous_formulas(value)

        # Readings of the source are shown one by one. Cases and doubts about the data give the range of a number.
        kind = display.value.type
        groups: dict[Text, list[Value]] = {}
        for readings, value in each_reading(evaluate):
            apart = [f for f in readings if kind.kind != "number" or not (f.worst_governs or f.undecided)]
            if value and value.state == KNOWN:
                title = joined(", ", [display.title, *(formula.readings[readings[formula]].title for formula in apart)])
                groups.setdefault(title, []).append(value)
        shown = []
        for title, values in groups.items():
            ends = (
                [pick(values, key=lambda value: value.data) for pick in (min, max)] if kind.kind == "number" else values
            )
            text = joined(" … ", dict.fromkeys(value_text(value, kind, self.dataset) for value in ends))
            quantity = Quantity.from_base(ends[-1].data, kind.unit) if kind.kind == "number" else None
            shown.append(Shown(display.name, title, text, quantity))
        return shown
