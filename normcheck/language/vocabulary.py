"""How reports name the built-in functions, their arguments and the parts of their results."""

from normcheck.core.text import NO_TEXT, Text
from normcheck.language.tree import Label


def _label(symbol: str, en: str, ru: str) -> Label:
    """A symbol with a bar has an English and a Russian form."""
    first, _, second = symbol.partition("|")
    return Label(Text(first, second or first), Text(en, ru))


SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "<", ">": ">", "+": "+", "-": "−", "*": "·", "/": "/"}
DENIED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
INNER_SUM = Text("S", "S")
FUNCTIONS = {
    **{name: Text(name, name) for name in ("sin", "cos", "exp", "ln", "min", "max")},
    "tan": Text("tan", "tg"),
    "cot": Text("cot", "ctg"),
    "asin": Text("arcsin", "arcsin"),
    "acos": Text("arccos", "arccos"),
    "atan": Text("arctan", "arctg"),
    "log10": Text("lg", "lg"),
}
PICKS = {
    "min": Text("the least", "наименьшее"),
    "max": Text("the greatest", "наибольшее"),
    "first": Text("the first", "первое"),
    "last": Text("the last", "последнее"),
    "sum": Text("the sum", "сумма"),
    "mean": Text("the mean", "среднее"),
}

# What a function gives, where the rule has no name of its own for that.
RESULTS = {
    "count": _label("n", "number", "количество"),
    "elapsed": _label("Δt", "time between the dates", "промежуток времени между датами"),
    "interpolate": _label("y", "value between the points of a series", "значение между точками ряда"),
    "average": _label("y_m|y_ср", "mean of a series over a range", "среднее значение ряда на участке"),
    "range": _label("j", "serial number", "порядковый номер"),
    "running_sum": _label("S", "running total", "сумма нарастающим итогом"),
    "sublayers": _label("", "layers between two depths", "слои между двумя глубинами"),
    "nearest_distances": _label("a", "distance to the nearest other point", "расстояние до ближайшей соседней точки"),
    "worst_circle": _label("", "the worst place of the sinkhole", "наихудшее положение провала"),
    "rectangles": _label("", "load on rectangular areas", "нагрузка по прямоугольным площадям"),
    "disc": _label("", "load on a round area", "нагрузка по круглой площади"),
    "together": _label("", "the loads together", "совместная нагрузка"),
    "stress_at": _label("σ_z", "vertical stress", "вертикальное напряжение"),
    "mean_stress": _label("σ_z", "mean vertical stress", "среднее вертикальное напряжение"),
    "fading_depth": _label("z", "depth at which the stress fades", "глубина затухания напряжений"),
    "footprints": _label("", "plan of the foundations", "план фундаментов"),
    "nearest_footprints": _label("j", "number of a near foundation", "номер ближайшего фундамента"),
}
_ELASTIC = Text("by the solution for an elastic half-space", "по решению для упругого полупространства")
METHODS = {
    "elapsed": Text("by the calendar", "по календарю"),
    "interpolate": Text("by linear interpolation", "линейной интерполяцией"),
    "average": Text("by the trapezium rule", "осреднением по правилу трапеций"),
    "nearest_distances": Text("from the coordinates in plan", "по координатам в плане"),
    "nearest_footprints": Text("from the coordinates in plan", "по координатам в плане"),
    "worst_circle": Text(
        "by trying every place of the sinkhole under a rigid cap", "перебором положений провала под жёстким ростверком"
    ),
    "stress_at": _ELASTIC,
    "mean_stress": _ELASTIC,
    "fading_depth": Text(
        "where the stress from the load falls to a share of the soil's own",
        "из условия, что напряжение от нагрузки равно доле природного",
    ),
}
PART_SYMBOLS = {
    "x": Text("x_0", "x_0"),
    "y": Text("y_0", "y_0"),
    "inside": Text("j", "j"),
    "pile": Text("j", "j"),
    "load": Text("N_max", "N_max"),
    "capacity": Text("N_u", "N_доп"),
    "least_load": Text("N_min", "N_min"),
    "supported": NO_TEXT,
}

_NONE = Label()
_DEPTH, _PRESSURE = _label("z", "depth", "глубина"), _label("p", "pressure", "давление")
_DIAMETER = _label("D", "diameter", "диаметр")
_FROM, _TO = _label("z_1", "upper bound", "верхняя граница"), _label("z_2", "lower bound", "нижняя граница")
BOUNDS = (
    _label("z_1", "upper bound of the sum", "верхняя граница суммирования"),
    _label("z_2", "lower bound of the sum", "нижняя граница суммирования"),
)
# The arguments that a reader needs to know, in their order.
ARGUMENTS = {
    "elapsed": [_label("", "start", "начало"), _label("", "end", "конец")],
    "interpolate": [_label("x", "argument", "аргумент")],
    "average": [_NONE, _NONE, _FROM, _TO],
    "rectangles": [
        _label("x", "offset of the centre along x", "смещение центра по оси x"),
        _label("y", "offset of the centre along y", "смещение центра по оси y"),
        _label("l", "length of the loaded area", "длина загруженной площади"),
        _label("b", "width of the loaded area", "ширина загруженной площади"),
        _PRESSURE,
    ],
    "disc": [_DIAMETER, _PRESSURE],
    "stress_at": [_NONE, _DEPTH],
    "mean_stress": [_NONE, _FROM, _TO],
    "fading_depth": [
        _NONE,
        _label("k", "share of the soil's own stress", "доля природного напряжения"),
        _label("σ_zg,0", "the soil's own stress at the top", "природное напряжение на верхней границе"),
    ],
    "worst_circle": [
        _NONE,
        _NONE,
        _DIAMETER,
        _label("N", "vertical load", "вертикальная нагрузка"),
        _label("M_x", "moment about the x axis", "момент относительно оси x"),
        _label("M_y", "moment about the y axis", "момент относительно оси y"),
        _label("N_u|N_доп", "load that a pile may carry", "допустимая нагрузка на сваю"),
        _label("k", "share of stiffness that a pile in the sinkhole keeps", "доля жёсткости сваи в провале"),
        _label("P_n", "downdrag on a pile in the sinkhole", "сила отрицательного трения на сваю в провале"),
    ],
}
