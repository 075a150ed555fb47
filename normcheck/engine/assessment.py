"""A project checked against packs. Statuses are decided at once, and explained only when they are asked for."""

from __future__ import annotations

import contextlib
import functools
import hashlib
import itertools
import json
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from normcheck.core.errors import InputError
from normcheck.engine.decide.contradictions import Cell, Contradiction, contradictions_in, hold_back
from normcheck.engine.decide.decision import Decision, allowances, decide
from normcheck.engine.decide.sharing import Asked, shared_questions
from normcheck.engine.decide.truths import condition
from normcheck.engine.explain.conflicts import explain_contradiction, explain_held
from normcheck.engine.explain.inputs import Tracer
from normcheck.engine.explain.rolls import Roll
from normcheck.engine.explain.sharing import explain_shared
from normcheck.engine.models import MODELS, ModelState, model_formulas, wanted_models
from normcheck.engine.results import ClauseResult, Input, Remedy, Replacement, Result, Signoff
from normcheck.engine.statuses import FAIL, MANUAL, NOT_APPLICABLE, STATUSES, WARN, outcome
from normcheck.language.rows.evaluator import RowFrame
from normcheck.language.work import Work
from normcheck.model.dataset import Dataset
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.replacements import id_key
from normcheck.rulebook.shelf import is_shipped, shipped_ids, suggestions
from normcheck.rulebook.survey import fields_read

if TYPE_CHECKING:
    from normcheck.engine.explain.explanation import Explainer
    from normcheck.engine.explain.facts import Fact
    from normcheck.engine.notation.sheet import Worksheet

MOST_REMEDIED = 50
_MOST_CELLS, _MOST_INPUTS = 500, 6
_MOST_IN_A_SHARED_ROLL = 1000


class Assessment:
    def __init__(self, packs: list[Pack], dataset: Dataset, exact: bool = False) -> None:
        self.packs, self.dataset = packs, dataset
        self.decisions = decide(((pack, check) for pack in packs for check in pack.checks), dataset, exact)
        self.signoffs: list[Signoff] = []
        self.solved: dict[str, ModelState] = {}  # of the models whose results are in the dataset
        self._by_id = {decision.check.id: decision for decision in self.decisions}
        self._remedies: dict[tuple[str, int], list[Remedy]] = {}
        self._work_for_remedies = Work(dataset.size)
        by_id = self._by_id  # a closure over `self` would leave each report to the search for garbage
        self._tracer = functools.lru_cache(maxsize=8)(lambda check_id: Tracer(by_id[check_id], dataset))
        crossed = [each for each in self.decisions if each.check.contests and each.tally()[MANUAL]]
        self._contradictions = {
            (each.check.id, c.index): c for each in crossed for c in contradictions_in(each, dataset)
        }
        self._contested: dict[Cell, list[Contradiction]] = {}
        self._hold_back()

    def _hold_back(self) -> None:
        before, self._contested = set(self._contested), {}
        for each in self._contradictions.values():
            for cell in each.cells if each.is_open else ():
                self._contested.setdefault(cell, []).append(each)
        if self._contested.keys() != before:
            hold_back(self.decisions, self.packs, self.dataset, set(self._contested))

    def sign(self, signoffs: list[Signoff]) -> None:
        """Apply a reviewer's decisions. Call it before anything is read from the report."""
        self.signoffs = [signoff for signoff in signoffs if not signoff.made_on]
        for stale in ("_tallies", "_shared"):
            vars(self).pop(stale, None)
        for signoff in signoffs:
            if signoff.index is not None:
                self._by_id[signoff.id].signoffs[signoff.index] = signoff
        self._hold_back()

    @functools.cached_property
    def summary(self) -> Counter[str]:
        """The number of results of each status that occurs, worst first."""
        alike = Counter(self._tallies).items()
        counts = (sum(tally[n] * times for tally, times in alike) for n in range(len(STATUSES)))
        return Counter({status: count for status, count in zip(STATUSES, counts, strict=False) if count})

    @functools.cached_property
    def _tallies(self) -> list[tuple[int, ...]]:
        return [decision.tally() for decision in self.decisions]

    @functools.cached_property
    def open_questions(self) -> int:
        """The number of questions of judgement that are open. One that several results share counts once."""
        return self.questions_by_volume.total()

    @functools.cached_property
    def questions_by_volume(self) -> Counter[str]:
        """The same, by the volume in which a reviewer would look. Nothing is explained."""
        counts = Counter[str]()
        for each in self._having(MANUAL):
            if not each.check.require:
                counts[each.check.volume] += int(np.count_nonzero(each.questions & (each.final == MANUAL)))
        for (each, n), group in self._shared.items():
            counts[each.check.volume] -= int(group[0] != (each, n) and each.final[n] == MANUAL)
        return +counts

    @functools.cached_property
    def _shared(self) -> dict[Asked, list[Asked]]:
        return shared_questions(self.decisions, self.dataset)

    def asked_with(self, result: Result) -> list[Result]:
        """All the results that have this one's question, the one that is shown first. Empty if it stands by itself."""
        group = self._shared.get((self._by_id[result.id], result.index), []) if result.check.question else []
        return [self.result(decision.check.id, n) for decision, n in group]

    @property
    def outcome(self) -> str:
        binding = (each for each in self._having(MANUAL) if each.check.level == "shall" or each.check.contests)
        found = outcome(self.summary, any((~each.questions & (each.final == MANUAL)).any() for each in binding))
        if found == "compliant":  # that the data agree is no reason to say so
            others = [each for each in self.decisions if not each.check.contests]
            if others and all((each.final == NOT_APPLICABLE).all() for each in others):
                return "not_applicable"
        return found

    @functools.cached_property
    def clauses(self) -> list[ClauseResult]:
        worst = {decision.check: int(decision.final.min()) for decision in self.decisions}
        return [
            ClauseResult(
                pack, clause, STATUSES[min(worst[c] for c in clause.checks)] if clause.checks else "informative"
            )
            for pack in self.packs
            for clause in pack.clauses
        ]

    @functools.cached_property
    def results(self) -> list[Result]:
        return list(self.results_of(*STATUSES))

    def results_of(self, *statuses: str, questions: bool = True, held: bool = True) -> Iterator[Result]:
        """Only the results with these statuses, in the order of the packs.

        If need be, without the open questions, or without those that are `held` back by a contradiction.
        """
        wanted, root = np.array([status in statuses for status in STATUSES]), RowFrame()
        work, rolls = allowances(self.dataset), defaultdict[int, Roll](Roll)
        for decision in self._having(*map(STATUSES.index, statuses)):
            chosen = wanted[decision.final]
            if not questions:
                chosen &= ~decision.questions | (decision.final != MANUAL)
            if not held and decision.held is not None:
                chosen &= ~decision.held | (decision.final != MANUAL)
            if not (positions := chosen.nonzero()[0].tolist()):
                continue
            loops = decision.check.loops  # in a loaded pack, equal ones are one object
            roll = rolls[id(loops)] if len(loops) < 2 and decision.size <= _MOST_IN_A_SHARED_ROLL else None
            explainer = self._explainer(decision, root, work(decision.check), roll)
            yield from (self.result(decision.check.id, n, explainer) for n in positions)
            explainer.forget()

    def result(self, check_id: str, n: int, explainer: Explainer | None = None) -> Result:
        """One result of a check, by its position."""
        decision = self._by_id[check_id]
        result = (explainer or self.explainer(check_id)).result(n)
        if found := self._contradictions.get((check_id, n)):
            explain_contradiction(result, found, self._tracer(check_id))
        elif decision.held is not None and decision.held[n] and not (result.signoff and result.signoff.overrides):
            explain_held(result, self._causes(decision, n), self.dataset)
        elif decision.check.question and (group := self._shared.get((decision, n))):
            explain_shared(result, [each.check for each, _ in group])
        return result

    def _causes(self, decision: Decision, n: int) -> list[tuple[Contradiction, Cell]]:
        """The contested values that a result read, or else those that its scope or the check that replaces it did."""
        cells = [cell for cell in self._tracer(decision.check.id).cells(n) if cell in self._contested]
        checks = [decision.check, *(new.check for new, _ in decision.replacers)]
        roots = [decision.scope, *(node for check in checks for node in (check.in_force, *check.expressions))]
        if decision.scope or not cells:
            paths = set(fields_read(filter(None, roots[:1] if cells else roots)))
            cells += [cell for cell in self._contested if cell[0] in paths]
        return [(each, cell) for cell in cells or self._contested for each in self._contested[cell]]

    def checks_of(self, status: str) -> list[Check]:
        """The checks that have a result with this status. Nothing is explained."""
        return [decision.check for decision in self._having(STATUSES.index(status))]

    def _having(self, *statuses: int) -> list[Decision]:
        pairs = zip(self.decisions, self._tallies, strict=True)
        if len(statuses) == 1:
            return [decision for decision, tally in pairs if tally[statuses[0]]]
        return [decision for decision, tally in pairs if any(map(tally.__getitem__, statuses))]

    def explainer(self, check_id: str) -> Explainer:
        return self._explainer(self._by_id[check_id])

    def _explainer(
        self, decision: Decision, root: RowFrame | None = None, work: Work | None = None, roll: Roll | None = None
    ) -> Explainer:
        from normcheck.engine.explain.explanation import Explainer  # a run that finds nothing to tell of needs none

        return Explainer(decision, self.dataset, root, work, roll)

    def worksheet(self, result: Result, lang: str) -> Worksheet:
        """A result's working in the norm's notation. It is quickest before the next result is asked for."""
        from normcheck.engine.notation.sheet import Worksheet

        return result.derivation.worksheet(lang) if result.derivation else Worksheet(lang)

    def inputs(self, result: Result) -> Iterator[Input]:
        """The values that a result rests on, those of its requirement first. There may be thousands."""
        return self._tracer(result.id).inputs(result.index)

    def items(self, result: Result) -> list[tuple[str, int]]:
        """The path, such as `boreholes[]`, and the row of each item that makes up a result's subject."""
        return self._tracer(result.id).items(result.index)

    def ref(self, result: Result) -> str | None:
        """Where the design documents state the subject, or else the first of its inputs that says so."""
        return result.ref or next((each.ref for each in itertools.islice(self.inputs(result), 20) if each.ref), None)

    def breach_facts(self, results: list[Result]) -> list[list[Fact]]:
        """What breaks the requirement for each of these results of one check."""
        from normcheck.engine.explain.actions import breach_facts

        return breach_facts(self._by_id[results[0].id], self.dataset, [each.index for each in results])

    def remedies(self, result: Result, always: bool = False) -> list[Remedy]:
        """What would meet a numeric limit that is broken: one entry for each design input that the result reads.

        Each takes many runs of the check, so unless asked for `always`, only a check's first breaches get them.
        When the work allowed for them runs out, the rest get none.
        """
        decision = self._by_id[result.id]
        if decision.statuses[result.index] not in (FAIL, WARN) or not result.comparison:
            return []
        if not always and result.index not in decision.breaches[:MOST_REMEDIED]:
            return []
        if (known := self._remedies.get((result.id, result.index))) is not None:
            return list(known)
        from normcheck.engine.explain.remedies import remedy

        pack = next(pack for pack in self.packs if pack.id == result.check.pack)
        read = itertools.islice(self._tracer(result.id).cells(result.index), _MOST_CELLS)
        fields = self.dataset.model.fields
        cells = [cell for cell in dict.fromkeys(read) if fields[cell[0]].adjust and self.dataset.get(*cell) is not None]
        found, work = list[Remedy](), self._work_for_remedies
        with contextlib.suppress(InputError):
            for cell in cells[:_MOST_INPUTS]:
                found.append(remedy(pack, decision, result.index, self.dataset, cell, result.comparison, work))
        self._remedies[result.id, result.index] = found
        return list(found)

    @functools.cached_property
    def replacements(self) -> list[Replacement]:
        checks = [
            Replacement(old.check.id, new.check.id, bool(new.check.withdrawn))
            for old in self.decisions
            for new, rows in old.replacers
            # A shipped cross-check amends nothing: it only keeps a contradiction from being reported twice.
            if new.applies.true[rows[rows >= 0]].any() and not (new.check.contests and is_shipped(new.check))
            if id_key(old.check.id) != id_key(new.check.answers)
        ]
        selected = {pack.id for pack in self.packs}
        return checks + [
            Replacement(amendment.replaces, amendment.id)
            for pack in self.packs
            for amendment in pack.amendments
            if amendment.replaces.partition(":")[0] in selected
            and condition(amendment.period.condition(), self.dataset).true[0]
        ]

    @functools.cached_property
    def not_run(self) -> dict[str, str]:
        """The ids and designations of the shipped packs that would apply, had they been named."""
        selected = {pack.id for pack in self.packs}
        if selected.isdisjoint(shipped_ids()):
            return {}
        return {
            pack_id: designation
            for pack_id, (designation, where) in suggestions().items()
            if pack_id not in selected and condition(where, self.dataset).true[0]
        }

    @functools.cached_property
    def models(self) -> dict[str, ModelState | None]:
        """The numerical models that bear on the project. None for one that was never solved."""
        wanted = wanted_models(model_formulas(self.packs), self.dataset)
        states = {model: self.solved.get(model) for model in MODELS}
        return {model: state for model, state in states.items() if model in wanted or (state and state.current)}

    @property
    def project_name(self) -> str | None:
        return self.dataset.get("name", 0)  # type: ignore[no-any-return]

    @functools.cached_property
    def project_sha256(self) -> str:
        """A hash of what the project says, whatever its file format, units and spelling."""
        return hashlib.sha256(json.dumps(self.dataset.plain(), sort_keys=True).encode()).hexdigest()
