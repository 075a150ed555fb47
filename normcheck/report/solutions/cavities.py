"""The parts of a note on the cover over a cavity."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable

from normcheck.core.quantity import number_text
from normcheck.core.text import NO_TEXT, Text
from normcheck.report.drawings import Drawing
from normcheck.report.notes.parts import Pen, Words
from normcheck.report.solutions.data import MM
from normcheck.solvers.cavity.problem import Cover
from normcheck.solvers.cavity.results import Bracket
from normcheck.solving.solution import Modelled, ModelStudy

TITLE = Text(
    "The cover over a karst cavity: a numerical check", "Поверочный расчёт покрывающей толщи над карстовой полостью"
)
METHOD = [
    Text(
        "The ground is level Mohr-Coulomb layers on rigid rock, in effective stresses. The cavity is a cylinder right "
        "under the cover, or a slot in the plane problem, and the foundation is centred over it (SP 499, А.10).",
        "Массив — горизонтальные слои грунта Мора — Кулона на жёстком основании, в эффективных напряжениях. Полость — "
        "цилиндр (в плоской задаче — щель) непосредственно под покрывающей толщей; фундамент расположен над её центром "
        "(СП 499, приложение А.10).",
    ),
    Text(
        "The arch and the movements come from elastoplastic finite elements on two meshes, and the higher value is "
        "taken. The arch is the plastic zone that touches the roof. Its height is good to about 10 %.",
        "Свод и перемещения найдены упругопластическим расчётом методом конечных элементов на двух сетках; принято "
        "большее значение. Свод — пластическая зона, примыкающая к кровле полости. Точность его высоты — около 10 %.",
    ),
    Text(
        "The stability factor divides c and tan φ until the cover falls, and the critical cavity has a factor of 1. "
        "Each lies between two bounds of limit analysis, which takes the dilatancy equal to φ, in place of the "
        "strength reduction that А.10.12 advises. In axisymmetry the upper one is an estimate. The sinkhole's "
        "diameter is not found.",
        "Коэффициент устойчивости показывает, во сколько раз надо снизить c и tg φ до обрушения; при критической "
        "полости он равен 1. Обе величины заключены между двумя оценками теории предельного равновесия (угол "
        "дилатансии равен φ), применённой вместо метода снижения прочности по п. А.10.12. В осесимметричной задаче "
        "верхняя оценка приближённая. Диаметр провала не определяется.",
    ),
]
WHY_NEVER = Text(
    "the soil's tensile strength is seldom known, and a low one may halve the critical cavity",
    "прочность грунта на растяжение обычно неизвестна, а при низкой прочности критическая полость может быть вдвое "
    "меньше",
)
_BOREHOLE, _M, _MM = Text("Borehole", "Скважина"), Text(", m", ", м"), Text(", mm", ", мм")
_KPA, _DEG = Text(", kPa", ", кПа"), Text(", deg", ", град")
_ARCH = Text("Height of the arch", "Высота свода") + _M
_MOVES = [Text("Movement of the roof", "Перемещение кровли") + _MM, Text("Settlement", "Оседание") + _MM]
_NONE = Text.of("—")


def _covers(study: ModelStudy) -> list[tuple[Modelled, Cover]]:
    return [(each, each.posed.problem) for each in study.subjects if isinstance(each.posed.problem, Cover)]


def _row(pen: Pen, *cells: Text | str | float | None) -> list[Words]:
    shown = (
        _NONE if cell is None else cell if isinstance(cell, Text | str) else number_text(cell, 3) for cell in cells
    )
    return [pen.words(cell) for cell in shown]


def write_inputs(study: ModelStudy, pen: Pen) -> None:
    covers = _covers(study)
    soils = {
        name: one.material for each, cover in covers for name, one in zip(each.posed.names, cover.strata, strict=True)
    }
    units = {"γ": Text(", kN/m3", ", кН/м³"), "c": _KPA, "φ": _DEG, "E": Text(", MPa", ", МПа")}
    units |= {"ν": NO_TEXT, "K_0": NO_TEXT, "ψ": _DEG, "R_t": _KPA}
    head = [pen.words(Text("Soil", "Грунт")), *(pen.words(pen.symbol(Text.of(each)), units[each]) for each in units)]
    rows = [
        _row(pen, name, m.unit_weight, m.cohesion, m.friction_angle, m.modulus / 1000, m.poisson_ratio, m.at_rest)
        + _row(pen, m.dilatancy, m.tensile_strength)
        for name, m in soils.items()
    ]
    pen.table(Text("Soils", "Характеристики грунтов"), head, rows)
    head = _row(
        pen,
        _BOREHOLE,
        Text("Layers and their bottoms", "Слои и глубины их подошв") + _M,
        Text("Cavity", "Полость") + _M,
        Text("Water table", "Уровень вод") + _M,
        Text("Head in the cavity", "Уровень напора в полости") + _M,
        Text("Load", "Нагрузка"),
    )
    rows = [
        _row(pen, each.posed.subject, _layers(each, cover, pen.lang), cover.cavity)
        + _row(pen, cover.water_depth, cover.cavity_head_depth, _load(each, cover))
        for each, cover in covers
    ]
    pen.table(Text("The cover at each borehole", "Покрывающая толща по скважинам"), head, rows)
    plane = any(cover.plane for _, cover in covers)
    pen.say(
        Text("The problem is plane", "Задача плоская")
        if plane
        else Text("The problem is axisymmetric", "Задача осесимметричная")
    )


def _layers(each: Modelled, cover: Cover, lang: str) -> str:
    pairs = zip(each.posed.names, cover.strata, strict=True)
    return "; ".join(f"{name(lang)}: {number_text(stratum.bottom, 4)(lang)}" for name, stratum in pairs)


def _load(each: Modelled, cover: Cover) -> Text | None:
    if not (footing := cover.footing):
        return None
    depth, width = number_text(footing.depth, 3), number_text(footing.width or math.inf, 3)
    pressure = f"{each.posed.loaded_by}: " + number_text(footing.pressure, 3)
    return (
        pressure
        + Text(" kPa at ", " кПа на глубине ")
        + depth
        + Text(" m, across ", " м, размер ")
        + width
        + Text(" m", " м")
    )


def write_results(study: ModelStudy, pen: Pen, whole: bool) -> None:
    factor, critical = (
        Text("Stability factor", "Коэффициент устойчивости"),
        Text("Critical cavity", "Критическая полость"),
    )
    rows, meshes = [], []
    for each, cover in _covers(study):
        arch, name = each.result("arch"), each.posed.subject
        found = (arch.arch_height, arch.roof_movement * MM, arch.surface_settlement * MM) if arch else [None] * 3
        brackets = (_between(each.result(run)) for run in ("stability", "critical_cavity"))
        rows.append(_row(pen, name, cover.cavity, *found, *brackets))
        meshes += [
            _row(pen, name, m.cell, m.unknowns, m.arch_height, m.roof_movement * MM, m.surface_settlement * MM)
            for m in (arch.meshes if arch else ())
        ]
    head = _row(pen, _BOREHOLE, Text("Cavity", "Полость") + _M, _ARCH, *_MOVES, factor, critical + _M)
    governing = _least(study, "stability", _low)
    strong = [n for n, (each, _) in enumerate(_covers(study)) if each is governing]
    pen.table(Text("Results by borehole", "Результаты по скважинам"), head, rows, strong)
    if whole and meshes:
        head = _row(pen, _BOREHOLE, Text("Cell", "Ячейка") + _M, Text("Unknowns", "Число неизвестных"), _ARCH, *_MOVES)
        pen.table(Text("The two meshes", "Результаты на двух сетках"), head, meshes)


def _between(bracket: Bracket | None) -> Text | None:
    if bracket is None:
        return None
    if bracket.high is None:
        return Text("over ", "более ") + number_text(bracket.low, 3)
    if not bracket.low:
        return Text("under ", "менее ") + number_text(bracket.high, 3) if bracket.high else Text.of("0")
    return number_text(bracket.low, 3) + " … " + number_text(bracket.high, 3)


def _low(bracket: Bracket) -> float:
    return bracket.low


def _least(study: ModelStudy, run: str, measure: Callable[..., float]) -> Modelled | None:
    solved = [each for each in study.subjects if each.result(run)]
    return min(solved, key=lambda each: measure(each.result(run)), default=None)


def _highest_arch(study: ModelStudy) -> Modelled | None:
    return _least(study, "arch", lambda arch: -arch.arch_height)


def write_conclusion(study: ModelStudy, pen: Pen) -> None:
    def at(each: Modelled) -> Text:
        return Text(" (borehole ", " (скважина ") + each.posed.subject + ")"

    if each := _highest_arch(study):
        arch = each.result("arch")
        height = Text("The highest arch is ", "Наибольшая высота свода обрушения — ") + number_text(arch.arch_height, 3)
        through = Text("; it goes through the whole cover", "; свод проходит всю толщу") if arch.reaches_surface else ""
        pen.say(height + Text(" m", " м") + at(each) + through)
    if each := _least(study, "critical_cavity", _low):
        width = _between(each.result("critical_cavity")) or NO_TEXT
        pen.say(
            Text("The least critical cavity is ", "Наименьшая критическая полость — ")
            + width
            + Text(" m", " м")
            + at(each)
        )
    if each := _least(study, "stability", _low):
        bracket = each.result("stability")
        least = Text("The least stability factor is ", "Наименьший коэффициент устойчивости — ")
        pen.say(least + (_between(bracket) or NO_TEXT) + at(each))
        if bracket.high is not None and bracket.high < 1:
            pen.say(
                Text("Over the design cavity the cover falls", "Над расчётной полостью покрывающая толща обрушается"),
                style="strong",
            )
        elif bracket.low < 1:
            pen.say(
                Text("The cover is at its limit", "Покрывающая толща находится в предельном состоянии"), style="strong"
            )


def drawings(study: ModelStudy, lang: str) -> list[Drawing]:
    """Of the governing boreholes."""
    from normcheck.report.drawings.cavity import arch_drawings, mechanism_drawing

    found: list[Drawing] = []
    for each, cover in _covers(study):
        own: list[Drawing | None] = []
        if each is _highest_arch(study):
            own += arch_drawings(cover, each.result("arch"), lang)
        if each is _least(study, "stability", _low) and each.result("stability").picture:
            own.append(mechanism_drawing(cover, each.result("stability"), lang))
        where = Text(", borehole ", ", скважина ") + each.posed.subject
        found += [dataclasses.replace(drawing, title=drawing.title + where) for drawing in own if drawing]
    return found
