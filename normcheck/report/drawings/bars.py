"""Values against their limits: sinkhole diameters by method, and what happens to the neighbours."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from normcheck.core.quantity import Quantity
from normcheck.core.text import Text, joined
from normcheck.core.units import LENGTH
from normcheck.engine.results import Result
from normcheck.language.tree import Read, resolved
from normcheck.language.vocabulary import SIGNS
from normcheck.model.dataset import Dataset
from normcheck.report.drawings.canvas import DASHED, GREY, WIDTH, Canvas, Drawing, Hatch, first_of

KARST_ROOF = "karst_roof"  # a check that shows a value of this name for a borehole says where the roof is there
_DIAMETER = "karst_design.sinkhole_diameter"
_LABELS, _BARS, _MOST_LINES, _MOST_SHEETS = 370, 170, 50, 3
_BROKEN = Hatch(4, 4, "M0 4L4 0M-1 1L1 -1M3 5l2 -2", "#f0b5b1", 1.2)
_FILLS: dict[str, str | Hatch] = {"pass": "#4c9a58", "fail": _BROKEN, "warn": _BROKEN, "waived": _BROKEN}


class _Bar(NamedTuple):
    label: Text
    size: float
    value: Text
    fill: str | Hatch


def sinkholes(dataset: Dataset, results: Sequence[Result], lang: str) -> Iterator[Drawing]:
    """For each borehole at which the design diameter is checked: the limit, and the lengths shown beside it."""
    groups: dict[str, list[_Bar]] = {}
    design = dataset.get(_DIAMETER, 0)
    for result in results:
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
        mark = Text("design: ", "в проекте: ") + Quantity(design, dataset.model.fields[_DIAMETER].unit).text()
        yield from _charts(
            Text("Sinkhole diameters by method", "Диаметр провала по разным методам"), groups, design, mark, lang
        )


def neighbours(results: Sequence[Result], lang: str) -> Iterator[Drawing]:
    groups: dict[str, list[_Bar]] = {}
    for result in results:
        comparison = result.comparison
        if comparison and comparison.utilisation is not None and _is_about(result, "neighbours[]"):
            actual, limit = comparison.sides
            label, value = (
                result.check.title + " (" + result.check.reference + ")",
                actual + f" ({SIGNS[comparison.relation]} " + limit + ")",
            )
            bar = _Bar(label, min(comparison.utilisation, 2), value, _FILLS.get(result.status, GREY))
            groups.setdefault(result.subject or "", []).append(bar)
    if groups:
        title = Text("Neighbours against their limits", "Окружающая застройка: доля предельных значений")
        yield from _charts(title, groups, 1, Text("limit", "предел"), lang)


def _is_about(result: Result, path: str) -> bool:
    return [source.type.element.path for loop in result.check.loops for source in loop.sources] == [path]


def _reads(result: Result, path: str) -> bool:
    """Whether the actual value of the requirement is this field."""
    sides = result.check.require.children() if result.check.require else []
    return any(isinstance(actual := resolved(side), Read) and actual.source.path == path for side in sides[:1])


def _length(label: Text, quantity: Quantity | None, fill: str | Hatch) -> _Bar | None:
    if quantity is None or quantity.unit.dimension != LENGTH or quantity.value <= 0:
        return None
    return _Bar(label, quantity.to("m"), quantity.text(), fill)


def _charts(title: Text, groups: dict[str, list[_Bar]], mark: float, mark_label: Text, lang: str) -> Iterator[Drawing]:
    """The worst groups first, on as many sheets as a reader will look at. All sheets share a scale."""
    worst_first = sorted(
        groups, key=lambda name: -max((bar.size for bar in groups[name] if bar.fill != GREY), default=0)
    )
    sheets: list[dict[str, list[_Bar]]] = []
    room = 0
    for name in worst_first:
        lines = 2 + sum(len(_lines(Canvas(lang), bar)) for bar in groups[name])
        if lines > room:
            if len(sheets) == _MOST_SHEETS:
                break
            sheets.append({})
            room = _MOST_LINES
        sheets[-1][name], room = groups[name], room - lines
    scale = _BARS / (max([mark, *(bar.size for each in sheets for bars in each.values() for bar in bars)]) or 1)
    note = first_of(sum(map(len, sheets)), len(groups))
    note = note and note + Text(" They are the worst.", " Выбраны наихудшие.")
    for n, sheet in enumerate(sheets):
        own = title + (Text(" (continued)", " (продолжение)") if n else "")
        yield _chart(own, sheet, scale, mark, mark_label, note, Canvas(lang))


def _lines(canvas: Canvas, bar: _Bar) -> list[str]:
    return canvas.wrapped(bar.label, _LABELS - 10, 10.5, 3)


def _chart(
    title: Text, drawn: dict[str, list[_Bar]], scale: float, mark: float, mark_label: Text, note: Text, canvas: Canvas
) -> Drawing:
    y = 18.0
    for name, bars in drawn.items():
        canvas.text(0, y + 8, name, size=12, room=_LABELS, bold=True)
        y += 17
        for bar in bars:
            lines = _lines(canvas, bar)
            for n, line in enumerate(lines):
                canvas.text(8, y + 8 + 12 * n, line, size=10.5)
            canvas.box((_LABELS, y + 3), (_LABELS + max(bar.size, 0) * scale, y + 14), bar.fill)
            x = _LABELS + _BARS + 8
            canvas.text(x, y + 8, bar.value, size=10.5, room=WIDTH - x + 20, bold=bar.fill == _BROKEN)
            y += 5 + 12 * len(lines)
        y += 4
    canvas.line([(_LABELS + mark * scale, 18), (_LABELS + mark * scale, y)], width=1.5, dashes=DASHED)
    canvas.text(_LABELS + mark * scale, 8, mark_label, "middle", bold=True)
    broken = any(bar.fill == _BROKEN for bars in drawn.values() for bar in bars)
    hatched = Text("Hatching marks a requirement that is not met.", "Штриховкой выделены невыполненные требования.")
    return canvas.drawing(title, y + 4, joined(" ", [hatched if broken else "", note]))
