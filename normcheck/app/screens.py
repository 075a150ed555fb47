"""Gathers what each screen shows."""

from __future__ import annotations

import contextlib
import dataclasses
import itertools
import re
from collections.abc import Iterator
from typing import Any

from normcheck.app import findings, reviewing
from normcheck.app.asking import Asking, addresses, asking_of_check, asking_of_topic, relevant_to
from normcheck.app.bench import Bench
from normcheck.app.controls import FormControl
from normcheck.app.forms import ROWS, FormGrid, FormPart, Forms
from normcheck.app.rendering import filled
from normcheck.app.solver_job import SolverJob
from normcheck.app.values import address_of, dotted, field_of, is_table, path_of, value_at
from normcheck.app.view import DOCUMENTS, GENERAL, NEXT, REVIEW, TabView
from normcheck.core.document import Address
from normcheck.core.errors import InputError, Problem
from normcheck.core.text import Text
from normcheck.engine.models import MODELS
from normcheck.report import Report, wording
from normcheck.report.notes import Note
from normcheck.report.notes.conclusion import OUTCOME
from normcheck.report.notes.illustrations import note_drawings
from normcheck.rulebook.shelf import default_conditions, designations, suggestions
from normcheck.rulebook.topic import Topic

_MOST_RESULTS, _MOST_NEEDS, _MOST_PLACES, _MOST_KEPT, _MOST_PROBLEMS = 12, 8, 4, 6, 50
_MODEL_TITLES = {
    "cavity": Text("The cover over a cavity, at each borehole", "Покрывающая толща над полостью, по каждой скважине"),
    "raft": Text("A raft over a sinkhole", "Плита над провалом"),
}


class TabScreen:
    """`last` keeps what was asked of each topic, so that the forms stand still while a value is in error."""

    def __init__(self, bench: Bench, view: TabView, job: SolverJob | None, last: dict[str, Asking]) -> None:
        self.bench, self.job, self.evaluation = bench, job, bench.evaluation
        self.topics = self.evaluation.rulebook.topics()
        if view.at == REVIEW or view.topic not in [each.id for each in self.topics]:
            view = dataclasses.replace(view, topic="")
        self.report: Report | None = None
        self.note: Note | None = None
        self.problems: list[Problem] = []
        try:
            if view.topic:
                self.note = self.evaluation.note(view.topic)
            else:
                self.report = self.evaluation.report
        except InputError as error:
            self.problems = error.problems
        if view.topic and (self.note or view.topic not in last):
            last[view.topic] = asking_of_topic(self.evaluation.rulebook, view.topic, self.note)
        elif self.report and view.at != REVIEW:
            last[""] = asking_of_check(self.report)
        self.forms = Forms(self.evaluation, last.get(view.topic, Asking()), view)
        self.view = self.forms.view = self._resolved(view)

    def _resolved(self, view: TabView) -> TabView:
        """A link to a field leads to its page, and a page whose item is gone to the one around it."""
        forms, at = self.forms, view.at
        if view.focus:
            at = forms.page_of(forms.focus)
        if at in (NEXT, DOCUMENTS, REVIEW) or (at == GENERAL and not view.topic):
            return dataclasses.replace(view, at=at)
        address = address_of(at)
        while address and not self._is_page(address):
            address = address[:-1]
        if view.topic and (len(address) < 2 or (view.focus and self._is_on_the_topics_page(address))):
            address = ()
        return dataclasses.replace(view, at=dotted(address) or NEXT)

    def _is_page(self, address: Address) -> bool:
        member = field_of(self.forms.model, path_of(address))
        if isinstance(address[-1], int):
            return bool(member) and isinstance(value_at(self.forms.data, address), dict)
        return member is not None and len(address) == 1 and self.forms.is_section(member)

    def _is_on_the_topics_page(self, item: Address) -> bool:
        lists = [item[:n] for n, step in enumerate(item) if isinstance(step, int)]
        return all(self.forms.unfolds(each) for each in lists)

    def body(self) -> str:
        values = self._review() if self.view.at == REVIEW else self._page() | self._results()
        return filled("body", self.view.lang, screen=self, view=self.view, bench=self.bench, **values)

    def drawings(self) -> str:
        lang = self.view.lang
        found = findings.section_and_plans(self.report, lang) if self.report else []
        if self.note and not self.note.in_scope.false:
            found = note_drawings(self.note, lang)
        return filled("drawings", lang, drawings=found)

    def placed_problems(self) -> Iterator[tuple[Problem, str, Text, bool]]:
        """Each with the address of its field, the field in words, and whether no form has a place for it."""
        for problem in self.problems[:_MOST_PROBLEMS]:
            address = self.evaluation.addresses.get(problem)
            if not address or any(is_table(value_at(self.forms.data, address[:n])) for n in range(len(address))):
                yield problem, dotted(address or ()), Text.of(str(problem.place).rpartition("/")[2]), False
            else:
                name = self.forms.whose(address) + " › " * (len(address) > 1) + self.forms.name(address)
                yield problem, dotted(address), name, field_of(self.forms.model, path_of(address)) is None

    def sections(self) -> Iterator[tuple[str, Text, int, int]]:
        """Each with the number of values that are asked for, and of errors."""
        forms, members = self.forms, self.forms.members(())
        general = [(each.name,) for each in members if not forms.is_section(each)]
        counts = sum(map(forms.waiting, general)), sum(len(forms.errors_in(each)) for each in general)
        yield GENERAL, Text("General", "Общие сведения"), *counts
        for at in [(each.name,) for each in members if forms.is_section(each)]:
            yield dotted(at), forms.name(at), forms.waiting(at), len(forms.errors_in(at))

    def _page(self) -> dict[str, Any]:
        forms, view, address = self.forms, self.view, address_of(self.view.at)
        page: dict[str, Any] = {"page": "form", "crumbs": [], "rows_at_a_time": ROWS, "title": ""}
        if view.at == DOCUMENTS:
            return page | {"page": "documents", "models": self._models()}
        if view.at == NEXT and not view.topic:
            return page | {"page": "next", "needs": list(self._needs()), "kept": list(self._kept())}
        if view.at == NEXT:
            members = sorted(forms.members(()), key=lambda m: forms.is_section(m) and m.path in forms.asking.optional)
            topic = next(each for each in self.topics if each.id == view.topic)
            return page | {"title": topic.title, "parts": forms.parts((), members)}
        if view.at == GENERAL:
            members = [each for each in forms.members(()) if not forms.is_section(each)]
            return page | {"title": Text("General", "Общие сведения"), "parts": forms.parts((), members)}
        member = forms.model.fields[path_of(address)]
        if len(address) == 2 and self.report:
            forms.relevant = relevant_to(self.report, address)
        parts = (
            list(forms.part(member, address)) if member.kind == "list" else forms.parts(address, forms.members(address))
        )
        forms.relevant = forms.asking.relevant
        crumbs = [
            (dotted(address[:n]), forms.name(address[:n])) for n in range(1, len(address)) if self._is_page(address[:n])
        ]
        return page | {"title": "" if member.kind == "list" else forms.name(address), "parts": parts, "crumbs": crumbs}

    def _needs(self) -> Iterator[tuple[int, list[FormPart], str]]:
        """The number of clauses that wait, the fields to answer in, and the address of the next if there are more."""
        kept = self.view.kept.split()
        for need, asked in [each for each in self.forms.asking.needs if each[1]][:_MOST_NEEDS]:
            places = [each for each in asked if dotted(each) not in kept[-_MOST_KEPT:]]
            if parts := [part for each in places[:_MOST_PLACES] for part in self._alone(each)]:
                yield len(need.clauses), parts, "".join(map(dotted, places[_MOST_PLACES:][:1]))

    def _kept(self) -> Iterator[FormPart]:
        return (part for at in self.view.kept.split()[::-1][:_MOST_KEPT] for part in self._alone(address_of(at)))

    def _alone(self, address: Address) -> Iterator[FormPart]:
        """A field away from its own page, under the names of all that holds it."""
        forms = self.forms
        member = field_of(forms.model, path_of(address))
        address = next(
            (address[:n] for n in range(len(address)) if is_table(value_at(forms.data, address[:n]))), address
        )
        if member is None or member.kind == "object":
            return
        # Choices are ticked on their own page: here the first tick would move them from under the pointer.
        is_ticked = member.kind == "list" and bool(forms.model.fields[f"{member.path}[]"].choices)
        if is_ticked or forms.is_section(member) or member.path != path_of(address):
            value = value_at(forms.data, address)
            state = "file" if is_table(value) else "none" if value == [] else "rows" if value else "unknown"
            title = forms.whose(address) + " › " * (len(address) > 1) + forms.name(address)
            yield FormGrid(dotted(address), title, state, [], state == "unknown", False, is_brief=True)
        else:
            made: FormControl = forms.control(member, address)
            made.whose = forms.whose(address)
            yield made

    def _models(self) -> list[tuple[str, Text, int, int]]:
        """Each with the number of runs that are made, and of all."""
        found = []
        for model in MODELS:
            done = waiting = 0
            with contextlib.suppress(InputError):  # the button will say what is wrong
                solution = self.evaluation.sound().solution(model)
                done = len({each.runs[name] for each in solution.subjects for name in each.endings})
                waiting = len(solution.waiting)
            found.append((model, _MODEL_TITLES[model], done, done + waiting))
        return found

    def solver_problems(self, model: str) -> Iterator[tuple[Problem, str, Text]]:
        """Each with the address of its field, if it has one, and whose that is. An edit may have mended them."""
        job, loaded = self.job, self.evaluation.loaded
        if not (job and loaded and (job.model, job.edition) == (model, self.bench.edition)):
            return
        for problem in job.problems[:_MOST_PROBLEMS]:
            path = re.sub(r"\[[^\]]*\]", "[]", problem.field)
            found = addresses(loaded.dataset, path, [problem.field]) if path in self.forms.model.fields else []
            yield (
                (problem, dotted(found[0]), self.forms.whose(found[0]))
                if found
                else (problem, "", Text.of(problem.field))
            )

    def topics_by_pack(self) -> dict[str, list[Topic]]:
        """Under each pack's designation."""
        names = designations() | {pack.id: pack.designation for pack in self.evaluation.rulebook.own.values()}
        found: dict[str, list[Topic]] = {}
        usual, suggested = default_conditions(), suggestions()
        for topic in sorted(self.topics, key=lambda each: (each.pack not in usual, each.pack not in suggested)):
            found.setdefault(names[topic.pack], []).append(topic)
        return found

    def _results(self) -> dict[str, Any]:
        view, rows, has_more = self.view, [], False
        values: dict[str, Any] = {"outcome": "", "conclusion": ""}
        if self.note:
            rows, outcome = findings.of_note(self.note), self.note.outcome
            values = {
                "outcome": outcome,
                "said": OUTCOME[outcome],
                "conclusion": findings.conclusion(self.note, view.lang),
            }
        elif self.report:
            rows = list(
                itertools.islice(findings.of_check(self.report, view.show), None if view.more else _MOST_RESULTS + 1)
            )
            has_more = not view.more and len(rows) > _MOST_RESULTS
            rows, outcome = rows[: len(rows) - has_more], self.report.outcome
            values |= {"outcome": outcome, "said": wording.OUTCOME[outcome], "held": findings.count_held(self.report)}
            if view.open and view.open not in [each.key for each in rows]:  # one that was just mended stays in sight
                rows[:0] = filter(None, [findings.by_key(self.report, view.open)])
        chosen = next((each for each in rows if each.key == view.open), None)
        return values | {"rows": rows, "has_more": has_more, "opened": chosen and findings.opened(chosen, view.lang)}

    def _review(self) -> dict[str, Any]:
        view = self.view
        which = view.show if view.show in reviewing.QUEUES else ""
        groups = reviewing.queue(self.report, which) if self.report else []
        rows = [each for _, listed in groups for each in listed]
        chosen = next((each for each in rows if each.key == view.open), rows[0] if rows else None)
        return {
            "page": "review",
            "queues": reviewing.QUEUES,
            "which": which,
            "groups": groups,
            "count": len(rows),
            "chosen": chosen,
            "opened": chosen and findings.opened(chosen, view.lang),
            "possible": reviewing.possible(chosen.result) if chosen else {},
        }
