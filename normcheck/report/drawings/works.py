"""What the design puts into the ground: foundations, piers and grouted zones, as far as their depths are given."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from normcheck.core.text import Text, joined
from normcheck.model.dataset import Dataset
from normcheck.report.drawings.canvas import WHITE, Canvas
from normcheck.report.drawings.logs import rows_of
from normcheck.report.page import some

CONCRETE, GROUT = "#8b929a", "#1b1f2438"  # the soils show through the second
SLAB = 7  # the data give no thickness


class Support(NamedTuple):
    """A foundation or a pier; or several with the same depths."""

    names: tuple[str, ...]
    raft: bool
    base: float | None
    tips: float | None

    @property
    def name(self) -> Text:
        return some(self.names, 2)

    @property
    def bottom(self) -> float:
        return self.tips or self.base or 0.0


class GroutedZone(NamedTuple):
    name: str
    top: float | None
    bottom: float


def chosen(dataset: Dataset, path: str, names: Sequence[str] | None) -> dict[int, str]:
    labels = {row: dataset.label(path, row) for row in rows_of(dataset, path)}
    wanted = set(labels.values() if names is None else names)
    return {row: label for row, label in labels.items() if label in wanted}


def supports(
    dataset: Dataset, foundations: Sequence[str] | None, piers: Sequence[str] | None
) -> tuple[list[Support], Text]:
    """Those that can be drawn, and a note on what cannot."""
    alike: dict[tuple[bool, float | None, float | None], list[str]] = {}
    unplaced, untipped = [], []
    for row, name in chosen(dataset, "foundations", foundations).items():
        kind, base, tips = (dataset.get(f"foundations[].{each}", row) for each in ("type", "depth", "piles.tip_depth"))
        if base is None and tips is None:
            unplaced.append(name)
            continue
        untipped += [name] * (tips is None and kind in ("piles", "piled_raft"))
        alike.setdefault((kind in ("raft", "piled_raft"), base, tips), []).append(name)
    for row, name in chosen(dataset, "piers", piers).items():
        length, tips = (dataset.get(f"piers[].piles.{each}", row) for each in ("length", "tip_depth"))
        if tips is None:
            unplaced.append(name)
        else:
            alike.setdefault((False, None if length is None else tips - length, tips), []).append(name)
    notes = [
        _left_out(Text("Not drawn for want of a depth: ", "Не показаны, так как не задана глубина: "), unplaced),
        _left_out(Text("The depth of the pile tips is not given: ", "Не задана глубина низа свай: "), untipped),
    ]
    return [Support(tuple(names), *shape) for shape, names in alike.items()], joined(" ", notes)


def grouted_zones(dataset: Dataset, names: Sequence[str] | None) -> tuple[list[GroutedZone], Text]:
    zones, unplaced = [], []
    for row, name in chosen(dataset, "groutings", names).items():
        bottom, height = (dataset.get(f"groutings[].{each}", row) for each in ("bottom_depth", "zone_height"))
        if bottom is None:
            unplaced.append(name)
        else:
            zones.append(GroutedZone(name, None if height is None else bottom - height, bottom))
    lead = Text(
        "Grouted zones not drawn for want of a depth: ", "Не показаны зоны закрепления, глубина которых не задана: "
    )
    return zones, _left_out(lead, unplaced)


def _left_out(lead: Text, names: list[str]) -> Text:
    return joined("", [lead, some(names), "."] if names else [])


def draw_support(canvas: Canvas, support: Support, places: list[float], y: Callable[[float], float]) -> None:
    """A raft reaches over all the `places`, with piles at each. Anything else has one place."""
    half = 17 if support.raft else 13
    left, right, base = places[0] - half, places[-1] + half, y(support.base or 0)
    if support.tips is not None:
        tips = y(support.tips)
        for x in [x + side for x in places for side in (-7, 7)]:
            outline = [(x - 2, base), (x + 2, base), (x + 2, tips - 3), (x, tips), (x - 2, tips - 3)]
            canvas.shape(outline, WHITE if support.base is None else CONCRETE)
    if support.base is not None:
        top = min(y(0), base - SLAB) - 5
        if support.raft:
            canvas.box((left, top), (right, base), WHITE, width=0)
        for x in (left + 2, right - 2) if support.raft else places:
            canvas.box((x - 2.5, top), (x + 2.5, base), CONCRETE)
        canvas.box((left - 2, base - SLAB), (right + 2, base), CONCRETE, width=1.1)
