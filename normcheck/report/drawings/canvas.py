"""A small SVG writer. All text is escaped, and a drawing needs no style sheet."""

from __future__ import annotations

import math
import textwrap
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup, escape

from normcheck.core.text import NO_TEXT, Text, harmless

Point = tuple[float, float]

WIDTH = 700  # of every drawing; across the text of an A4 page, letters of size 12 come out at about 8 points
INK, RED, BLUE, GREY, WHITE = "#1b1f24", "#9c1c14", "#0b57a4", "#aab2bb", "#fff"
DASHED, AXIS = "6 3", "12 3 2 3"
FONT = "'Fira Sans Condensed', Calibri, Arial, sans-serif"
_LETTER = 0.54  # a generous mean width, as a share of the size
_OWN = "\0"  # stands for the drawing's own prefix, so that the ids of the drawings on one page differ


@dataclass(frozen=True, slots=True)
class Drawing:
    title: Text
    svg: Markup
    note: Text
    width: int
    height: int


class Hatch(NamedTuple):
    """A tile: black strokes, which are all that a printer needs, on a pale tint."""

    width: float
    height: float
    strokes: str
    tint: str = "none"
    weight: float = 0.5


def first_of(shown: int, total: int) -> Text:
    return Text(f"{shown} of {total} are drawn.", f"Показано {shown} из {total}.") if shown < total else NO_TEXT


def fixed(value: float, places: int = 2, least: int = 1) -> Text:
    """A number as drawings give it: at most `places` decimals, and at least `least`."""
    whole, _, decimals = f"{round(value, places) + 0.0:.{places}f}".replace("-", "−").partition(".")
    decimals = decimals.rstrip("0").ljust(least, "0")
    return Text(f"{whole}.{decimals}".rstrip("."), f"{whole},{decimals}".rstrip(","))


def metres(value: float) -> Text:
    return fixed(value) + Text(" m", " м")


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20... (or their tenths) that is no less than this."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * times for times in (1, 2, 5, 10) if power * times >= least * (1 - 1e-9))


def ticks(low: float, high: float, step: float) -> list[float]:
    return [n * step for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


class Canvas:
    def __init__(self, lang: str) -> None:
        self.lang = lang
        self._parts: list[str] = []
        self._hatches: dict[Hatch, int] = {}

    def path(
        self, steps: str, colour: str = INK, width: float = 0.7, dashes: str = "", fill: str | Hatch = "none"
    ) -> None:
        if isinstance(fill, Hatch):
            fill = f"url(#{_OWN}{self._hatches.setdefault(fill, len(self._hatches))})"
        stroke = f' stroke="{colour}" stroke-width="{width}"' * bool(width) + f' stroke-dasharray="{dashes}"' * bool(
            dashes
        )
        self._parts.append(f'<path d="{steps}" fill="{fill}"{stroke}/>')

    def line(self, points: Iterable[Point], colour: str = INK, width: float = 0.7, dashes: str = "") -> None:
        self.path(_through(points), colour, width, dashes)

    def shape(
        self, points: Iterable[Point], fill: str | Hatch, colour: str = INK, width: float = 0.7, dashes: str = ""
    ) -> None:
        self.path(_through(points) + "z", colour, width, dashes, fill)

    def box(
        self,
        corner: Point,
        opposite: Point,
        fill: str | Hatch,
        colour: str = INK,
        width: float = 0.7,
        dashes: str = "",
    ) -> None:
        self.shape([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, colour, width, dashes)

    def say(self, text: Text | str) -> str:
        return " ".join(harmless(text if isinstance(text, str) else text(self.lang)).split())

    def span(self, text: Text | str, size: float = 11) -> float:
        """About how wide a text comes out."""
        return len(self.say(text)) * size * _LETTER

    def text(
        self,
        x: float,
        y: float,
        text: Text | str,
        anchor: str = "start",
        size: float = 11,
        *,
        room: float = WIDTH,
        colour: str = INK,
        bold: bool = False,
        upright: bool = False,
        backed: bool = False,
    ) -> None:
        """`y` is the middle of the letters. What exceeds the `room` is cut; `backed` clears the hatching behind."""
        plain, most = self.say(text), max(2, int(room / size / _LETTER))
        plain = plain if len(plain) <= most else plain[: most - 1] + "…"
        style = f' text-anchor="{anchor}"' * (anchor != "start") + ' font-weight="bold"' * bold
        style += f' transform="rotate(-90 {x:.1f} {y:.1f})"' * upright
        style += ' stroke="#fff" stroke-width="4" stroke-linejoin="round" paint-order="stroke"' * backed
        place = f'x="{x:.1f}" y="{y + size * 0.35:.1f}"'
        self._parts.append(f'<text {place} font-size="{size}" fill="{colour}"{style}>{escape(plain)}</text>')

    def wrapped(self, text: Text | str, room: float, size: float = 11, most: int = 2) -> list[str]:
        plain = self.say(text)[:1000]
        return textwrap.wrap(plain, int(room / size / _LETTER), max_lines=most, placeholder="…") or [""]

    def dimension(self, start: Point, end: Point, text: Text | str, colour: str = INK) -> None:
        """A level or plumb dimension line, with the slashes of building drawings at its ends."""
        slashes = "".join(f"M{x - 3:.1f} {y + 3:.1f}l6 -6" for x, y in (start, end))
        self.path(_through([start, end]) + slashes, colour, 0.8)
        x, y, plumb = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, start[0] == end[0]
        self.text(x - 8 * plumb, y - 8 * (not plumb), text, "middle", 10.5, colour=colour, upright=plumb, backed=True)

    def drawing(self, title: Text, height: float, note: Text = NO_TEXT) -> Drawing:
        tiles = "".join(
            f'<pattern id="{_OWN}{n}" width="{each.width}" height="{each.height}" patternUnits="userSpaceOnUse">'
            f'<path d="M0 0h{each.width}v{each.height}H0z" fill="{each.tint}"/>'
            f'<path d="{each.strokes}" fill="none" stroke="{INK}" stroke-width="{each.weight}" stroke-linecap="round"/>'
            "</pattern>"
            for each, n in self._hatches.items()
        )
        height = math.ceil(height)
        svg = (
            f'<svg role="img" aria-label="{escape(self.say(title))}" '
            f'width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" '
            f'style="font-family: {FONT}; overflow: visible"><defs>{tiles}</defs>{"".join(self._parts)}</svg>'
        )
        return Drawing(title, Markup(svg.replace(_OWN, f"h{zlib.crc32(svg.encode()):x}-")), note, WIDTH, height)


def oval(x: float, y: float, across: float, up: float | None = None) -> str:
    """The steps of a path round an ellipse with these half axes, or round a circle."""
    arc = f"a{across:.1f} {up or across:.1f} 0 1 0 "
    across = round(across, 1)
    return f"M{x - across:.1f} {y:.1f}{arc}{2 * across:.1f} 0{arc}{-2 * across:.1f} 0z"


def _through(points: Iterable[Point]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)
