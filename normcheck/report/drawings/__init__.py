"""Drawings in SVG. They show the project's data and the results, and work nothing out."""

from collections.abc import Sequence

from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.engine.statuses import STATUSES
from normcheck.report.drawings.bars import KARST_ROOF, neighbours, sinkholes
from normcheck.report.drawings.canvas import Drawing
from normcheck.report.drawings.piles import all_pile_plans, pile_plans
from normcheck.report.drawings.section import Marks, geological_sections

__all__ = ["Drawing", "Marks", "drawings", "geological_sections", "marks_of", "pile_plans"]


def drawings(report: Assessment, lang: str, results: Sequence[Result] | None = None) -> list[Drawing]:
    """All the drawings of a report. Give its `results` if they are explained already."""
    if results is None:
        results = list(report.results_of(*(each for each in STATUSES if each != "not_applicable"), questions=False))
    return [
        *geological_sections(report.dataset, lang, marks_of(results)),
        *sinkholes(report.dataset, results, lang),
        *all_pile_plans(report.dataset, lang, results),
        *neighbours(results, lang),
    ]


def marks_of(results: Sequence[Result]) -> Marks:
    """What these results put on a section."""
    roofs = {
        result.subject: shown.quantity.to("m")
        for result in results
        for shown in result.shown
        if shown.name == KARST_ROOF and result.subject and shown.quantity and shown.quantity.unit.name == "m"
    }
    failed = {result.subject for result in results if result.subject and result.status == "fail"}
    return Marks(roofs=roofs, preferred=failed)
