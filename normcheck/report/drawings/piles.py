"""The plan of a pile group with the worst place of the sinkhole."""

from __future__ import annotations

from collections.abc import Iterator

from normcheck.core.text import Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import PilePlan, Result
from normcheck.report.drawings.canvas import INK, RED, Canvas, Drawing

_WIDTH, _HEIGHT, _MARGIN, _MOST = 520, 400, 16, 8


def pile_plans(report: Assessment, lang: str) -> Iterator[Drawing]:
    plans: dict[tuple[str | None, PilePlan], Result] = {}
    for result in report.results:
        if result.pile_plan and len(plans) < _MOST:
            plans.setdefault((result.subject, result.pile_plan), result)
    return (_plan(plan, result, Canvas(lang)) for (_, plan), result in plans.items())


def _plan(plan: PilePlan, result: Result, canvas: Canvas) -> Drawing:
    radius = plan.diameter / 2
    reach = [(plan.centre[0] + side * radius, plan.centre[1] + side * radius) for side in (-1, 1) if plan.inside]
    xs, ys = zip(*plan.points, *reach, strict=True)
    scale = min(_WIDTH / (max(xs) - min(xs) or 1), _HEIGHT / (max(ys) - min(ys) or 1), 60)
    size = max(1.5, min(7, 100 / len(plan.points) ** 0.5 / 1.2))
    right, inside = 2 * _MARGIN + (max(xs) - min(xs)) * scale, set(plan.inside)

    def at(point: tuple[float, float]) -> tuple[float, float]:
        return _MARGIN + (point[0] - min(xs)) * scale, _MARGIN + (max(ys) - point[1]) * scale

    def pile(x: float, y: float, held: bool, governing: bool) -> None:
        canvas.add("circle", cx=x, cy=y, r=size, fill="#fff" if held else "#7d8791", stroke=RED if held else INK)
        for slope in (-1, 1) if held else ():
            canvas.line(x - size, y - slope * size, x + size, y + slope * size, RED, width=1.2)
        if governing:
            canvas.add(
                "rect",
                x=x - size - 4,
                y=y - size - 4,
                width=2 * size + 8,
                height=2 * size + 8,
                fill="none",
                stroke=INK,
                stroke_width=2.5,
            )

    if inside:
        x, y = at(plan.centre)
        canvas.add("circle", cx=x, cy=y, r=radius * scale, fill="#fdeceb", stroke=RED, stroke_dasharray="6 3")
    for n, point in enumerate(plan.points):
        pile(*at(point), n in inside, n == plan.pile)
    legend = [
        (Text("working pile", "работающая свая"), False, False),
        (Text("pile inside the circle", "свая в границах провала"), True, False),
        *[(Text("the most loaded pile", "наиболее нагруженная свая"), False, True)] * (plan.pile is not None),
    ]
    for n, (label, held, governing) in enumerate(legend):
        pile(right + 30, _MARGIN + 28 * n, held, governing)
        canvas.text(right + 50, _MARGIN + 28 * n, label)
    title = joined(
        ", ", [Text("The worst sinkhole", "Наихудшее положение провала"), result.subject or "", result.check.reference]
    )
    height = max(2 * _MARGIN + (max(ys) - min(ys)) * scale, 100)
    return canvas.drawing(
        title, right + 260, height, Text("The cap is taken as rigid. ", "Ростверк принят жёстким. ") + result.reason
    )
