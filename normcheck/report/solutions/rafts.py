"""The parts of a note on a raft over a sinkhole."""

from __future__ import annotations

import dataclasses

from normcheck.core.grammar import lowered
from normcheck.core.quantity import number_text
from normcheck.core.text import Text, joined
from normcheck.report.drawings import Drawing
from normcheck.report.notes.parts import Pen
from normcheck.report.solutions.data import MM, denoised, peaks
from normcheck.solvers.raft.problem import Raft
from normcheck.solvers.raft.result import RaftResult
from normcheck.solving.solution import Modelled, ModelStudy

TITLE = Text("A raft over a sinkhole: a numerical check", "Поверочный расчёт плиты над карстовым провалом")
METHOD = [
    Text(
        "The raft is a thin elastic plate on a bed of springs that takes no tension, and piles are springs. Within "
        "the design diameter the bed and the piles are lost, or weakened in a trough, and across the rim the bed's "
        "stiffness recovers linearly (SP 499, 6.2.4 and 6.2.10 to 6.2.14).",
        "Плита — тонкая упругая пластина на винклеровском основании, не работающем на растяжение; сваи — упругие "
        "опоры. В пределах расчётного диаметра основание и сваи исключены из работы (в мульде — ослаблены), а в "
        "ослабленной зоне жёсткость основания восстанавливается линейно (СП 499, пп. 6.2.4, 6.2.10–6.2.14).",
    ),
    Text(
        "The sinkhole is moved over the whole plan, its edges and corners included, and each figure is given at its "
        "own worst place. Moments are principal ones, per metre of width. The load of a column or a pile is spread "
        "over its section and the plate's thickness. Coordinates run from a corner, x along the length.",
        "Провал перемещается по всему плану, включая края и углы; каждая величина дана при своём наихудшем положении "
        "провала. Моменты — главные, на метр ширины. Нагрузка от колонны или сваи распределена по её сечению, "
        "увеличенному на толщину плиты. Координаты отсчитаны от угла плиты, ось x — вдоль её длины.",
    ),
]
WHY_NEVER = Text(
    "the model has no walls, frame or cracks, and the raft's strength is not checked",
    "в модели нет стен, каркаса и трещин, а прочность плиты не проверяется",
)
_M, _KN, _KPA, _MOMENT = Text("m", "м"), Text("kN", "кН"), Text("kPa", "кПа"), Text("kN·m/m", "кН·м/м")
_SHARE, _WHOLE_MOMENT = Text.of("%"), Text("kN·m", "кН·м")
_EFFECTS = {
    "sagging_moment": (Text("Sagging moment", "Момент, растягивающий низ"), _MOMENT, 1),
    "hogging_moment": (Text("Hogging moment", "Момент, растягивающий верх"), _MOMENT, 1),
    "shear": (Text("Shear", "Поперечная сила"), Text("kN/m", "кН/м"), 1),
    "settlement": (Text("Settlement", "Осадка"), Text("mm", "мм"), MM),
    "tilt": (Text("Tilt", "Крен"), Text("mm/m", "мм/м"), MM),
    "bed_pressure": (Text("Pressure on the ground", "Давление на грунт"), _KPA, 1),
    "lifted_share": (Text("Share of the base that lifts off", "Доля подошвы с отрывом"), _SHARE, 100),
    "greatest_pile_load": (Text("Greatest load on a pile", "Наибольшая нагрузка на сваю"), _KN, 1),
    "least_pile_load": (Text("Least load on a pile", "Наименьшая нагрузка на сваю"), _KN, 1),
    "piles_dropped": (Text("Piles in the sinkhole", "Свай в провале"), Text("pcs", "шт."), 1),
}
_COLLAPSES = {
    "unsupported": Text("nothing is left under the raft", "под плитой не остаётся опоры"),
    "overturns": Text("the raft overturns", "плита опрокидывается"),
}


def _solved(study: ModelStudy) -> list[tuple[Modelled, Raft, RaftResult]]:
    posed = [(each, each.posed.problem) for each in study.subjects if each.result("raft")]
    return [(each, raft, each.result("raft")) for each, raft in posed if isinstance(raft, Raft)]


def write_inputs(study: ModelStudy, pen: Pen) -> None:
    for each, raft, _ in _solved(study):
        given = [
            (Text("Length", "Длина плиты"), raft.length, _M),
            (Text("Width", "Ширина плиты"), raft.width, _M),
            (Text("Thickness", "Толщина плиты"), raft.thickness, _M),
            (Text("Modulus of the concrete", "Модуль упругости бетона"), raft.modulus / 1000, Text("MPa", "МПа")),
            (
                Text("Modulus of subgrade reaction", "Коэффициент постели"),
                raft.subgrade_modulus,
                Text("kN/m3", "кН/м³"),
            ),
            (Text("Even load", "Равномерная нагрузка"), raft.pressure, _KPA),
            (Text("Load from all the columns", "Нагрузка от всех колонн"), sum(one.load for one in raft.columns), _KN),
            (Text("Moment about the x axis", "Момент относительно оси x"), raft.moment_x, _WHOLE_MOMENT),
            (Text("Moment about the y axis", "Момент относительно оси y"), raft.moment_y, _WHOLE_MOMENT),
            (Text("Piles", "Число свай"), len(raft.piles), Text("pcs", "шт.")),
            (
                Text("Stiffness of a pile", "Жёсткость сваи"),
                raft.piles[0].stiffness if raft.piles else 0,
                Text("kN/m", "кН/м"),
            ),
            (Text("Load from a hanging pile", "Нагрузка от зависшей сваи"), raft.hanging_load, _KN),
            (Text("Diameter of the sinkhole", "Диаметр провала"), raft.diameter, _M),
            (Text("Width of the weakened rim", "Ширина ослабленной зоны"), raft.rim, _M),
            (
                Text("Stiffness left in the trough", "Остаточная жёсткость в мульде"),
                raft.remaining_stiffness * 100,
                _SHARE,
            ),
        ]
        rows = [
            [pen.words(title + ", " + unit), pen.words(number_text(value))] for title, value, unit in given if value
        ]
        head = [pen.words(Text("Quantity", "Величина")), pen.words(Text("Value", "Значение"))]
        pen.table(Text("Foundation ", "Фундамент ") + each.posed.subject, head, rows)


def write_results(study: ModelStudy, pen: Pen, whole: bool) -> None:
    head = [Text("Quantity", "Величина"), Text("No sinkhole", "Без провала"), Text("Worst", "Наихудшее значение")]
    head += [
        Text("Centre of the sinkhole (x; y), m", "Центр провала (x; y), м"),
        Text("Acts at (x; y), m", "Место (x; y), м"),
    ]
    for each, _, result in _solved(study):
        intact, rows = peaks(result.intact), []
        for name, peak in peaks(result.worst).items():
            title, unit, times = _EFFECTS[name]
            values = [number_text(denoised(one.value * times), 3) if one else "—" for one in (intact.get(name), peak)]
            rows.append(
                [pen.words(cell) for cell in (title + ", " + unit, *values, _point(peak.hole), _point(peak.at))]
            )
        if rows:
            pen.table(Text("Foundation ", "Фундамент ") + each.posed.subject, list(map(pen.words, head)), rows)
            tried = Text(
                f"Places of the sinkhole tried: {result.positions}",
                f"Рассмотрено положений провала: {result.positions}",
            )
            pen.say(tried + Text("; cell of the mesh ", "; ячейка сетки ") + number_text(result.cell, 3) + " " + _M)
        if not result.complete:
            pen.say(
                Text(
                    "The sweep was thinned to bound the work, so a worse place may exist",
                    "Перебор положений сокращён, поэтому возможно и худшее положение провала",
                )
            )


def _point(point: list[float] | None) -> Text:
    return joined("; ", [number_text(round(each, 1)) for each in point]) if point else Text.of("—")


def write_conclusion(study: ModelStudy, pen: Pen) -> None:
    for each, _, result in _solved(study):
        name = Text("Foundation ", "Фундамент ") + each.posed.subject + ": "
        if collapse := result.collapse:
            where = Text(" with the sinkhole at (", " при центре провала в точке (") + _point(collapse.hole) + ")"
            where = where if collapse.hole else Text(" even with no sinkhole", " даже без провала")
            pen.say(name + _COLLAPSES[collapse.kind] + where, style="strong")
            continue
        worst, parts = peaks(result.worst), []
        for key in [
            key for key in ("sagging_moment", "hogging_moment", "settlement", "greatest_pile_load") if key in worst
        ]:
            title, unit, times = _EFFECTS[key]
            parts.append(lowered(title) + " — " + number_text(worst[key].value * times, 3) + " " + unit)
        pen.say(name + joined("; ", parts))


def drawings(study: ModelStudy, lang: str) -> list[Drawing]:
    from normcheck.report.drawings.raft import moment_drawings

    return [
        dataclasses.replace(drawing, title=drawing.title + ", " + each.posed.subject)
        for each, raft, result in _solved(study)
        if result.picture
        for drawing in moment_drawings(raft, result, lang)
    ]
