"""A small SVG writer. All text is escaped."""

from __future__ import annotations

from dataclasses import dataclass

from markupsafe import Markup, escape

from normcheck.core.text import NO_TEXT, Text

INK, RED, BLUE, GREEN, GREY = "#1b1f24", "#9c1c14", "#0b57a4", "#4c9a58", "#aab2bb"
HATCH = "url(#hatch)"
_HATCH = (
    '<pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
    f'<rect width="5" height="5" fill="#f0b5b1"/><rect width="2.5" height="5" fill="{RED}"/></pattern>'
)


@dataclass(frozen=True, slots=True)
class Drawing:
    title: Text
    svg: Markup
    note: Text = NO_TEXT


def first_of(shown: int, total: int) -> Text:
    return Text(f"{shown} of {total} are drawn.", f"Показано {shown} из {total}.") if shown < total else NO_TEXT


class Canvas:
    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.parts = [_HATCH]

    def add(self, tag: str, content: str = "", **attributes: object) -> None:
        pairs = ((name.replace("_", "-"), round(v, 1) if isinstance(v, float) else v) for name, v in attributes.items())
        written = "".join(f' {name}="{escape(value)}"' for name, value in pairs)
        self.parts.append(f"<{tag}{written}>{escape(content)}</{tag}>")

    def box(self, x: float, y: float, width: float, height: float, fill: str) -> None:
        self.add("rect", x=x, y=y, width=max(width, 0), height=max(height, 0), fill=fill, stroke=INK, stroke_width=0.6)

    def line(
        self, x1: float, y1: float, x2: float, y2: float, colour: str = INK, dashes: str = "", width: float = 2
    ) -> None:
        self.add(
            "line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=colour, stroke_width=width, stroke_dasharray=dashes or "none"
        )

    def text(
        self, x: float, y: float, text: Text | str, anchor: str = "start", most: int = 80, **style: object
    ) -> None:
        plain = text if isinstance(text, str) else text(self.lang)
        self.add(
            "text", plain if len(plain) <= most else plain[: most - 1] + "…", x=x, y=y + 4, text_anchor=anchor, **style
        )

    def drawing(self, title: Text, width: float, height: float, note: Text = NO_TEXT) -> Drawing:
        size = f'width="{width:.0f}" height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}"'
        head = f'<svg role="img" aria-label="{escape(title(self.lang))}" {size}>'
        return Drawing(title, Markup(head + "".join(self.parts) + "</svg>"), note)
