"""The drawings of a note."""

from __future__ import annotations

import dataclasses

from normcheck.engine.topics.figures import Outcome
from normcheck.engine.topics.study import Study
from normcheck.report.drawings import Drawing, Marks, geological_sections
from normcheck.report.drawings.piles import all_pile_plans

_LISTS = ("foundations", "piers", "groutings")


def note_drawings(study: Study, lang: str) -> list[Drawing]:
    found = [each for each in study.outcomes if each.value and study.counts(each.method)]
    lengths: dict[str, float] = {}
    roofs: dict[str, float] = {}
    leading = max(found, key=lambda each: _lead(each, found[0]), default=None)
    for outcome in [each for each in found if leading and each.subject is leading.subject]:
        measures = [each.drawn for each in outcome.method.columns]
        for row in [each for each in outcome.rows if each.worst]:
            drawn = {
                as_: max(v.data for v in values)
                for as_, values in zip(measures, row.columns, strict=True)
                if as_ and values
            }
            roofs |= {row.turn.name: drawn["roof"]} if "roof" in drawn else {}
            if row is outcome.governing and row.worst:
                drawn |= {outcome.method.sought.drawn: row.worst.to("m")} if outcome.method.sought.drawn else {}
                lengths |= {as_: max(length, lengths.get(as_, 0)) for as_, length in drawn.items()}
    read = {path for path, _ in study.read}
    subjects = [each.turn for each in study.subjects if each.applies.true]
    subjects.sort(key=lambda turn: not (leading and turn is leading.subject))
    own = {
        path: [study.dataset.label(path, row) for turn in subjects for of, row in turn.items if of == path]
        for path in _LISTS
    }
    governing = leading.governing.turn.name if leading and leading.governing and leading.method.across else None
    marks = Marks(
        boreholes=None if "boreholes[].layers" in read or not any(own.values()) else [],
        governing=governing,
        foundations=own["foundations"] or ([] if own["piers"] else None),
        piers=own["piers"],
        groutings=own["groutings"],
        roofs=roofs,
        sinkhole=lengths.get("sinkhole"),
        cavity=lengths.get("cavity"),
        compressible=lengths.get("compressible"),
    )
    drawings, dataset = [], study.answered
    if marks.cavity and not (roofs or study.dataset.get("site.karst.roof_depth", 0)):  # a section has no place for it
        drawings += geological_sections(dataset, lang, dataclasses.replace(marks, boreholes=[]))
        marks = dataclasses.replace(marks, cavity=None)
    if not drawings or any(path == "boreholes[].layers" and study.dataset.get(path, row) for path, row in study.read):
        drawings += geological_sections(dataset, lang, marks)
    results = [each.result for each in study.verdicts if each.result.pile_plan and each.result.pile_plan.diameter]
    has_plan = any(path.endswith(".layout") for path in read)
    return [*drawings, *(all_pile_plans(study.dataset, lang, results) if has_plan else ())]


def _lead(outcome: Outcome, first: Outcome) -> tuple[bool, float]:
    """The drawing is of the subject, or the alternative, for which the first value sought is least favourable."""
    is_alike = outcome.method is first.method or bool(outcome.method.chosen_by and first.method.chosen_by)
    return is_alike, outcome.severity if is_alike else 0
