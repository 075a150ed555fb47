"""The models of the ground over a cavity: the mesh, the plastic zone with its arch, and the mechanism of collapse."""

from __future__ import annotations

import functools
import math

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.report.drawings.canvas import INK, RED, Canvas, Drawing, Hatch, fixed, metres
from normcheck.report.drawings.cavity_section import CavitySection
from normcheck.solvers.cavity.problem import Cover
from normcheck.solvers.cavity.results import Arch, ArchPicture, Bracket

_MESH, _ARCH = "#4d555e", "#d9776f"
_OTHER = Hatch(4, 4, "M0 4L4 0", "#f8e1de", 0.4)
_SHADES = ("#fbe9e7", "#f3c4bf", "#e79a92", "#d66a60")


def arch_drawings(cover: Cover, arch: Arch, lang: str) -> list[Drawing]:
    return [_mesh(cover, arch, lang), _plastic_zone(cover, arch, lang)]


def _mesh(cover: Cover, arch: Arch, lang: str) -> Drawing:
    xs, depths = arch.picture["xs"], arch.picture["depths"]
    reach = min(xs[-1], max(0.75 * (depths[0] - depths[-1]), cover.cavity))
    section = CavitySection(cover, reach, 0.0, canvas := Canvas(lang))
    (left, top), (right, foot) = section.at(-section.reach, depths[-1]), section.at(section.reach, depths[0])
    steps = [
        f"M{section.at(side * x, 0)[0]:.1f} {top:.1f}V{foot:.1f}" for x in xs if x < section.reach for side in (-1, 1)
    ]
    steps += [f"M{left:.1f} {section.at(0, depth)[1]:.1f}H{right:.1f}" for depth in depths]
    canvas.path("".join(steps), _MESH, 0.45)
    cell, unknowns = fixed(arch.meshes[-1].cell, 3), str(arch.meshes[-1].unknowns)
    note = joined(
        "",
        [
            Text("The finer mesh is shown: cells of ", "Показана более мелкая сетка: шаг у полости "),
            cell,
            Text(" m beside the cavity, unknowns: ", " м, число неизвестных "),
            unknowns,
            Text(
                ". Each cell is two six-node triangles. The model reaches ",
                ". Ячейка состоит из двух шестиузловых треугольников. Граница расчётной области удалена от оси на ",
            ),
            fixed(xs[-1], 0, 0),
            Text(" m from the axis.", " м."),
        ],
    )
    return section.finish(Text("Mesh of the cover over the cavity", "Конечно-элементная сетка покровной толщи"), note)


def _plastic_zone(cover: Cover, arch: Arch, lang: str) -> Drawing:
    picture, roof = arch.picture, cover.strata[-1].bottom
    widest = max((picture["xs"][end] for _, _, end in picture["arch"]), default=0.0)
    top = max(roof - max(1.6 * arch.arch_height, 0.8 * cover.cavity), 0.0)
    section = CavitySection(cover, max(1.25 * widest, cover.cavity), top, canvas := Canvas(lang))
    for runs, fill, label in (
        (
            picture["arch"],
            _ARCH,
            Text("plastic zone that is joined to the roof", "зона пластических точек над полостью"),
        ),
        (picture["plastic"], _OTHER, Text("other plastic zones", "прочие зоны пластических точек")),
    ):
        if steps := _cells(section, picture, runs):
            canvas.path(steps, width=0, fill=fill)
            section.signs.append((functools.partial(_swatch, canvas, fill), label))
    note = Text("The soil over the cavity stays elastic.", "Грунт над полостью работает упруго.")
    if arch.arch_height:
        x, y = section.at(
            min(max(widest, cover.cavity / 2) + 26 / section.scale, section.reach), roof - arch.arch_height
        )
        canvas.line([(section.at(0, 0)[0], y), (x + 5, y)], RED, 0.7, "3 2")
        foot = section.at(0, roof)[1]
        label = Text("arch ", "свод ") + metres(arch.arch_height)
        if foot - y > canvas.span(label):
            canvas.dimension((x, foot), (x, y), label, RED)
        else:
            canvas.dimension((x, foot), (x, y), "", RED)
            canvas.text(x, y - 9, label, "end", 10.5, colour=RED, backed=True)
        note = Text(
            "The zone is that of the finer mesh, and the arch's height is the greater of the two meshes'.",
            "Зона показана для более мелкой сетки, высота свода — наибольшая по двум сеткам.",
        )
    return section.finish(Text("Plastic zone and the arch", "Зона пластических точек и свод обрушения"), note)


def _cells(section: CavitySection, picture: ArchPicture, runs: list[list[int]]) -> str:
    xs, depths, steps = picture["xs"], picture["depths"], []
    for row, start, end in runs:
        if xs[start] < section.reach and depths[row] > section.top:
            for side in (-1, 1):
                x0, y0 = section.at(side * xs[start], depths[row])
                x1, y1 = section.at(side * min(xs[end], section.reach), max(depths[row + 1], section.top))
                steps.append(f"M{x0:.1f} {y0:.1f}H{x1:.1f}V{y1:.1f}H{x0:.1f}z")
    return "".join(steps)


def mechanism_drawing(cover: Cover, stability: Bracket, lang: str) -> Drawing | None:
    """None if there is no mechanism: the cover stands at any factor, or the soil of the roof just runs in."""
    picture = stability.picture
    if picture is None or stability.high is None:
        return None
    roof = cover.strata[-1].bottom
    top = max(roof - max(1.4 * (roof - picture["top"]), 0.6 * cover.cavity), 0.0)
    section = CavitySection(cover, max(1.2 * picture["reach"], 0.8 * cover.cavity), top, canvas := Canvas(lang))
    for level, shade in enumerate(_SHADES):
        steps = [
            "M"
            + "L".join(
                "{:.1f} {:.1f}".format(*section.within(side * x, z)) for x, z in zip(at[::2], at[1::2], strict=True)
            )
            + "z"
            for *at, rate in picture["shear"]
            if min(int(math.sqrt(rate) * len(_SHADES)), len(_SHADES) - 1) == level
            for side in (-1, 1)
        ]
        if steps:
            canvas.path("".join(steps), shade, 0.3, fill=shade)

    spacing = max(picture["reach"], roof - picture["top"]) / 12 * section.scale
    length = min(max(0.9 * spacing, 9), 26)
    arrows = [
        _arrow(*section.at(side * x, depth), side * length * outwards, length * downwards)
        for x, depth, outwards, downwards in picture["arrows"]
        for side in (-1, 1)
    ]
    canvas.path("".join(arrows), INK, 0.8)

    def shades(x: float, y: float) -> None:
        for n, shade in enumerate(_SHADES):
            canvas.box((x - 20 + 10 * n, y - 7), (x - 10 + 10 * n, y + 7), shade, width=0)

    section.signs += [
        (shades, Text("rate of shear, darker where greater", "скорость сдвига (темнее — больше)")),
        (lambda x, y: canvas.path(_arrow(x, y, 0, 16), INK, 0.8), Text("movement of the soil", "движение грунта")),
    ]
    factor = fixed((stability.low + stability.high) / 2)
    note = Text("Collapse with the soil's strength divided by ", "Разрушение при делении характеристик прочности на ")
    scale = Text(". Velocities are relative.", ". Скорости даны в относительных единицах.")
    title = Text("Mechanism of collapse", "Механизм разрушения покровной толщи")
    return section.finish(title, note + factor + scale if stability.low else NO_TEXT)


def _arrow(x: float, y: float, across: float, down: float) -> str:
    """Centred on the point."""
    size = math.hypot(across, down)
    if size < 1.5:
        return ""
    a, b = (each / size * min(size / 2, 4) for each in (across, down))
    barbs = f"m{-a - b / 2:.1f} {-b + a / 2:.1f}l{a + b / 2:.1f} {b - a / 2:.1f}l{-a + b / 2:.1f} {-b - a / 2:.1f}"
    return f"M{x - across / 2:.1f} {y - down / 2:.1f}l{across:.1f} {down:.1f}{barbs}"


def _swatch(canvas: Canvas, fill: str | Hatch, x: float, y: float) -> None:
    canvas.box((x - 20, y - 7), (x + 20, y + 7), fill)
