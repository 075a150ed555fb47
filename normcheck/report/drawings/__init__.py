"""Drawings in SVG. They show the project's data and the results, and work nothing out."""

from normcheck.engine.assessment import Assessment
from normcheck.report.drawings.bars import neighbours, sinkholes
from normcheck.report.drawings.boreholes import boreholes
from normcheck.report.drawings.canvas import Drawing
from normcheck.report.drawings.piles import pile_plans

__all__ = ["Drawing", "drawings"]


def drawings(report: Assessment, lang: str) -> list[Drawing]:
    return [each for draw in (boreholes, sinkholes, pile_plans, neighbours) for each in draw(report, lang)]
