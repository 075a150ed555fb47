"""Values against their limits: sinkhole diameters by method, and what happens to the neighbours."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from normcheck.core.quantity import Quantity
from normcheck.core.text import Text, joined
from normcheck.core.units import LENGTH
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.language.mathml import SIGNS
from normcheck.language.tree import Read, resolved
from normcheck.report.drawings.boreholes import KARST_ROOF
from normcheck.report.drawings.canvas import GREEN, GREY, HATCH, INK, Canvas, Drawing, first_of

_DIAMETER = "karst_design.sinkhole_diameter"
_LABELS, _BARS, _VALUES, _ROW, _MOST_GROUPS = 430, 300, 190, 19, 12
_FILLS = {"pass": GREEN, "fail": HATCH, "warn": HATCH, "waived": HATCH}


@dataclass(frozen=True, slots=True)
class _Bar:
    label: Text
    size: float
    value: Text
    fill: str


def sinkholes(report: Assessment, lang: str) -> Iterator[Drawing]:
    """For each borehole at which the design diameter is checked: the limit, and the lengths shown beside it."""
    groups: dict[str, list[_Bar]] = {}
    design = report.dataset.get(_DIAMETER, 0)
    for result in report.results:
        if (
            result.comparison
            and result.comparison.limit
            and _is_about(result, "boreholes[]")
            and _reads(result, _DIAMETER)
        ):
            own = Text("The method of the design", "Метод, принятый в проекте")
            fill = _FILLS.get(result.status, "#7fa9d4")
            shown = [(each.title, each.quantity, GREY) for each in result.shown if each.name != KARST_ROOF]
            bars = [_length(*each) for each in [(own, result.comparison.limit, fill), *shown]]
            groups.setdefault(result.subject or "", list(filter(None, bars)))
    if groups and design is not None:
        mark = Text("design: ", "в проекте: ") + Quantity(design, report.dataset.model.fields[_DIAMETER].unit).text()
        yield _chart(
            Text("Sinkhole diameters by method", "Диаметр провала по разным методам"), groups, design, mark, lang
        )


def neighbours(report: Assessment, lang: str) -> Iterator[Drawing]:
    groups: dict[str, list[_Bar]] = {}
    for result in report.results:
        comparison = result.comparison
        if comparison and comparison.utilisation is not None and _is_about(result, "neighbours[]"):
            actual, limit = comparison.sides
            label, value = (
                f"{result.check.pack}:{result.check.clause} " + result.check.title,
                actual + f" ({SIGNS[comparison.relation]} " + limit + ")",
            )
            bar = _Bar(label, min(comparison.utilisation, 2), value, _FILLS.get(result.status, GREY))
            groups.setdefault(result.subject or "", []).append(bar)
    if groups:
        title = Text("Neighbours against their limits", "Окружающая застройка: доля предельных значений")
        yield _chart(title, groups, 1, Text("limit", "предел"), lang)


def _is_about(result: Result, path: str) -> bool:
    return [source.type.element.path for loop in result.check.loops for source in loop.sources] == [path]


def _reads(result: Result, path: str) -> bool:
    """Whether the actual value of the requirement is this field."""
    sides = result.check.require.children() if result.check.require else []
    return any(isinstance(actual := resolved(side), Read) and actual.source.path == path for side in sides[:1])


def _length(label: Text, quantity: Quantity | None, fill: str) -> _Bar | None:
    if quantity is None or quantity.unit.dimension != LENGTH or quantity.value <= 0:
        return None
    return _Bar(label, quantity.to("m"), quantity.text(), fill)


def _chart(title: Text, groups: dict[str, list[_Bar]], mark: float, mark_label: Text, lang: str) -> Drawing:
    worst_first = sorted(
        groups, key=lambda name: -max((bar.size for bar in groups[name] if bar.fill != GREY), default=0)
    )
    drawn = {name: bars for name, bars in groups.items() if name in worst_first[:_MOST_GROUPS]}
    canvas, y = Canvas(lang), 24.0
    scale = _BARS / (max([mark, *(bar.size for bars in drawn.values() for bar in bars)]) or 1)
    for name, bars in drawn.items():
        canvas.text(0, y, name, font_weight="bold")
        for bar in bars:
            y += _ROW
            canvas.text(10, y, bar.label, most=58)
            canvas.box(_LABELS, y - 6, bar.size * scale, 12, bar.fill)
            canvas.text(_LABELS + _BARS + 10, y, joined(" ", [bar.value, "✗" * (bar.fill == HATCH)]))
        y += _ROW + 6
    canvas.line(_LABELS + mark * scale, 18, _LABELS + mark * scale, y - 12, INK, "5 3")
    canvas.text(_LABELS + mark * scale, 8, mark_label, "middle", font_weight="bold")
    return canvas.drawing(title, _LABELS + _BARS + _VALUES, y, first_of(_MOST_GROUPS, len(groups)))
