"""Geological sections: which boreholes go on which sheet, and what the reader must be told about them."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.model.dataset import Dataset
from normcheck.report.drawings.canvas import Canvas, Drawing
from normcheck.report.drawings.logs import BoreholeLog, read_log, rows_of
from normcheck.report.drawings.schemes import calculation_scheme
from normcheck.report.drawings.sheet import Scene, SectionSheet
from normcheck.report.drawings.works import chosen, grouted_zones, supports
from normcheck.report.page import some

_ON_A_SHEET, _MOST_SCHEMES, _MOST_AQUIFERS = 6, 4, 4


@dataclass(frozen=True, slots=True)
class Marks:
    """What to draw, by the labels of the items (None is all of them), and what a calculation found, in metres."""

    boreholes: Sequence[str] | None = None
    governing: str | None = None  # the borehole at which the sinkhole and the cavity stand
    foundations: Sequence[str] | None = None
    piers: Sequence[str] | None = None
    groutings: Sequence[str] | None = None
    roofs: Mapping[str, float] = field(default_factory=dict)  # of the karstic rock, below the design ground
    sinkhole: float | None = None  # its diameter
    cavity: float | None = None  # its width
    compressible: float | None = None  # below the base, or the pile tips, of the first foundation
    most: int = 24  # boreholes
    preferred: Collection[str] = ()  # the boreholes to keep where there are more than that


def geological_sections(dataset: Dataset, lang: str, marks: Marks | None = None) -> list[Drawing]:
    """Where no borehole has a log, a scheme takes the place of the section."""
    marks = marks or Marks()
    names = chosen(dataset, "boreholes", marks.boreholes)
    logged = [row for row in names if dataset.get("boreholes[].layers", row)]
    ranked = sorted(logged, key=lambda row: (names[row] != marks.governing, names[row] not in marks.preferred))
    logs = [read_log(dataset, row) for row in sorted(ranked[: marks.most])]
    standing, unplaced = supports(dataset, marks.foundations, marks.piers)
    zones, unzoned = grouted_zones(dataset, marks.groutings)
    if not logs and marks.compressible is None and (schemes := _schemes(dataset, lang, marks)):
        return schemes
    if not (logs or standing or zones):
        return []
    count = math.ceil(len(logs) / _ON_A_SHEET) or 1
    governing = marks.governing if any(log.name == marks.governing for log in logs) else None
    drawn = []
    for n in range(count):
        own = logs[n * len(logs) // count : (n + 1) * len(logs) // count]
        marked = any(log.name == governing for log in own) if governing else n == 0
        found = (marks.sinkhole, marks.cavity, marks.compressible) if marked else (None, None, None)
        scene = Scene(own, standing, zones, _water(dataset), marks.roofs, governing, *found)
        sheet = SectionSheet(dataset, scene, Canvas(lang))
        height = sheet.draw()
        notes = [_datum(dataset, own), *sheet.notes, unplaced, unzoned, _omitted(len(logs), len(names))]
        if (total := len(rows_of(dataset, "site.aquifers"))) > _MOST_AQUIFERS:
            notes.append(Text("Aquifers drawn: ", "Показано водоносных горизонтов: ") + f"{_MOST_AQUIFERS} / {total}.")
        drawn.append(sheet.canvas.drawing(_title(own), height, joined(" ", notes)))
    return drawn


def _schemes(dataset: Dataset, lang: str, marks: Marks) -> list[Drawing]:
    """With no log to stand on, what was calculated goes on a scheme."""
    zones = [row for row in chosen(dataset, "groutings", marks.groutings) if _is_sized(dataset, row)]
    if marks.sinkhole is None and marks.cavity is None and not zones:
        return []
    kinds = [dataset.get("foundations[].type", row) for row in chosen(dataset, "foundations", marks.foundations)]
    kinds += ["piles"] * len(chosen(dataset, "piers", marks.piers))
    piled = kinds[0] in ("piles", "piled_raft") if kinds else None
    rows: Sequence[int | None] = zones[:_MOST_SCHEMES] or [None]
    return [calculation_scheme(dataset, lang, marks.sinkhole, marks.cavity, row, piled) for row in rows]


def _is_sized(dataset: Dataset, row: int) -> bool:
    return any(dataset.get(f"groutings[].{name}", row) for name in ("zone_height", "arch_height"))


def _water(dataset: Dataset) -> list[tuple[float, Text, bool]]:
    levels, rows = [], rows_of(dataset, "site.aquifers")
    for row in rows[:_MOST_AQUIFERS]:
        name = dataset.label("site.aquifers", row).replace("#", "№ ") if len(rows) > 1 else ""
        confined = dataset.get("site.aquifers[].confined", row)
        titles = {
            "level_depth": Text("Head", "Напор") if confined else Text("Water table", "УПВ"),
            "highest_level_depth": Text("Forecast", "Прогноз"),
        }
        depths = {dataset.get(f"site.aquifers[].{key}", row): key for key in reversed(titles)}
        levels += [
            (depth, joined(": ", [titles[key], name]), key != "level_depth")
            for depth, key in depths.items()
            if depth is not None
        ]
    return levels


def _title(logs: list[BoreholeLog]) -> Text:
    if not logs:
        return Text("Depths of the design", "Высотная схема проектных решений")
    lead = Text(" at borehole ", " по скважине ") if len(logs) == 1 else Text(" through boreholes ", " по скважинам ")
    return Text("Geological section", "Инженерно-геологический разрез") + lead + ", ".join(log.name for log in logs)


def _datum(dataset: Dataset, logs: list[BoreholeLog]) -> Text:
    if not logs:
        return Text("No borehole logs are drawn.", "Колонки скважин не показаны.")
    unlevelled = [log.name for log in logs if log.elevation is None]
    if dataset.get("site.elevation", 0) is None:
        level = Text(
            "The elevation of the design ground is not given, so the ground is taken as level.",
            "Отметка проектной поверхности не задана, поэтому поверхность принята горизонтальной.",
        )
        return level if len(unlevelled) < len(logs) else NO_TEXT
    told = Text(
        "The depth scale runs from the design ground, and the depths at a borehole from its mouth.",
        "Шкала глубин отсчитана от проектной поверхности, глубины у скважины — от её устья.",
    )
    assumed = Text(" Mouths with no elevation stand at that ground: ", " Устья без отметки совмещены с поверхностью: ")
    return told + (assumed + some(unlevelled) + "." if unlevelled else "")


def _omitted(shown: int, total: int) -> Text:
    told = Text(f"Boreholes drawn: {shown} of {total}.", f"Показано скважин: {shown} из {total}.")
    return told if 0 < shown < total else NO_TEXT
