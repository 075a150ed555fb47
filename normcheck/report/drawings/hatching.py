"""The customary hatching of each type of soil. Types differ in their strokes, so colour is never needed."""

from normcheck.report.drawings.canvas import Hatch

_SAND, _SOLUBLE, _ORGANIC = "#fbf3cf", "#dfeaf3", "#e4e6d5"
_BRICKS = "M0 .5h20M0 7.5h20"


def _dots(step: float, weight: float, more: str = "") -> Hatch:
    dots = f"M{step / 4} {step / 4}h.01M{step * 3 / 4} {step * 3 / 4}h.01"
    return Hatch(step, step, dots + more, _SAND, weight)


def _slanted(step: int) -> str:
    return f"M0 {step}L{step} 0M-1 1L1 -1M{step - 1} {step + 1}l2 -2"


UNKNOWN_SOIL = Hatch(8, 8, "M0 0", "#f4f5f6", 0)
SOLUBLE_ROCK = Hatch(20, 14, _BRICKS + "M5 .5v7M15 7.5v7", _SOLUBLE)
SOILS = {
    "fill": Hatch(10, 10, "M0 10L10 0M0 0L10 10", "#ececec"),
    "topsoil": Hatch(12, 8, "M2 1v5M4 1v5M6 1v5", _ORGANIC),
    "peat": Hatch(7, 7, "M0 .5h7M.5 0v7", _ORGANIC),
    "mud": Hatch(16, 7, "M1 3.5q2.5 -4 5 0t5 0", _ORGANIC),
    "gravel": Hatch(16, 14, "M1 4a3 2 0 1 0 6 0a3 2 0 1 0 -6 0M9 11a3 2 0 1 0 6 0a3 2 0 1 0 -6 0", _SAND),
    "sand_gravelly": Hatch(14, 14, "M2 4a2 2 0 1 0 4 0a2 2 0 1 0 -4 0M11 4h.2M4 11h.2M11 11h.2", _SAND, 0.9),
    "sand_coarse": _dots(14, 2.3),
    "sand_medium": _dots(10, 1.6),
    "sand_fine": _dots(6, 1.0),
    "sand_silty": Hatch(12, 10, "M2 2h.1M8 2h.1M11 7h.1M3 8l2.5 -2.5", _SAND, 0.9),
    "sandy_loam": Hatch(10, 10, "M2 8L7 3", "#f3e9d3", 0.6),
    "loam": Hatch(8, 8, _slanted(8), "#efdcc6"),
    "clay": Hatch(8, 5, "M0 2.5h8", "#e8d3ca"),
    "limestone": SOLUBLE_ROCK,
    "dolomite": Hatch(20, 14, _BRICKS + "M4 .5v7M6 .5v7M14 7.5v7M16 7.5v7", _SOLUBLE),
    "chalk": Hatch(20, 14, _BRICKS + "M5 .5v3.5M15 7.5v3.5", _SOLUBLE),
    "marl": Hatch(20, 14, _BRICKS + "M3 7.5l5 -7M13 14.5l5 -7", _SOLUBLE),
    "gypsum": Hatch(18, 16, "M1 2l3 4l3 -4M10 10l3 4l3 -4", _SOLUBLE, 0.7),
    "anhydrite": Hatch(18, 16, "M1 6l3 -4l3 4M10 14l3 -4l3 4", _SOLUBLE, 0.7),
    "rock_salt": Hatch(18, 16, "M2 2h4v4h-4zM11 10h4v4h-4z", _SOLUBLE),
    "rock": Hatch(18, 16, "M1 4h6M4 1v6M10 12h6M13 9v6", "#e3e2ea", 0.7),
}
