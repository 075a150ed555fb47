"""Explains a value that is outside its field's plausible range."""

from normcheck.core.errors import Fault
from normcheck.core.quantity import Quantity
from normcheck.core.text import Text, joined
from normcheck.core.units import parse_unit
from normcheck.model.fields import Field
from normcheck.model.values import bounds_text, within_bounds

# The units that people mean by mistake, for each unit of the model.
_CONFUSED = {
    "m": ["mm", "cm"],
    "mm": ["m"],
    "kPa": ["MPa", "Pa"],
    "MPa": ["kPa", "Pa"],
    "kN": ["N", "MN"],
    "kN/m3": ["kgf/m3", "tf/m3", "N/m3"],
    "year": ["month", "day"],
    "": ["%"],
}
_BY_MASS = {"kgf/m3": "kg/m3", "tf/m3": "t/m3"}


def implausible(value: float, field: Field) -> Fault:
    if field.path == "format":
        return Fault(
            Text(f"this version of normcheck does not read format {value:g}", f"формат {value:g} не поддерживается"),
            Text("Write 'format: 1', or upgrade normcheck.", "Укажите «format: 1» или обновите normcheck."),
        )
    given, bounds = Quantity(value, field.unit).text(7), bounds_text(field)
    message = given + Text(" is outside the plausible range: ", " — вне правдоподобного диапазона: ") + bounds
    return Fault(message, joined(" ", [_guess(value, field), field.hint]))


def _guess(value: float, field: Field) -> Text:
    for name in _CONFUSED.get(field.unit.name, []) if field.kind == "number" else []:
        meant = value * float(parse_unit(name).scale / field.unit.scale)
        if within_bounds(meant, field):
            looks, fixed = parse_unit(_BY_MASS.get(name, name)), Quantity(meant, field.unit).text()
            return Text(
                f"It looks like {looks.name}: if so, write {fixed.en}.",
                f"Похоже на {looks.label('ru')}: если так, укажите {fixed.ru}.",
            )
    return Text("Check the number, its sign and its unit.", "Проверьте число, его знак и единицу измерения.")
