"""A project as the workbench holds it: groups, lists and text, just as it was typed.

The page names a value by its address with dots, such as `boreholes.0.layers.2.bottom`.
"""

from __future__ import annotations

import datetime
import re
from typing import Any

from normcheck.core.document import Address
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.quantity import Quantity
from normcheck.core.text import Text
from normcheck.model.fields import Field, Model, alternatives, child_path

Data = dict[str, Any]


def dotted(address: Address) -> str:
    return ".".join(map(str, address))


def address_of(name: str) -> Address:
    return tuple(int(step) if re.fullmatch("[0-9]{1,9}", step) else step for step in name.split(".") if step)


def path_of(address: Address) -> str:
    return "".join("[]" if isinstance(step, int) else f".{step}" for step in address).removeprefix(".")


def typed_fields(model: Model, path: str) -> list[Field]:
    """All that a project may give in this group or item."""
    return [each for each in model.children(path).values() if not each.derived] + alternatives(model, path)


def field_of(model: Model, path: str) -> Field | None:
    if (field := model.fields.get(path)) and not field.derived:
        return field
    around = path.rpartition(".")[0]
    others = alternatives(model, around) if around in model.fields else []
    return next((each for each in others if each.path == path), None)


def holds_items(model: Model, field: Field) -> bool:
    return field.kind == "list" and model.fields[f"{field.path}[]"].kind == "object"


def value_at(data: Any, address: Address) -> Any:
    for step in address:
        if isinstance(step, int):
            data = data[step] if isinstance(data, list) and step < len(data) else None
        else:
            data = data.get(step) if isinstance(data, dict) else None
    return data


def is_table(value: Any) -> bool:
    """Whether a list is given as `{file: ...}`."""
    return isinstance(value, dict) and "file" in value


def table_names(value: Any) -> list[Any]:
    if is_table(value):
        return [value["file"]]
    inner = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return [name for each in inner for name in table_names(each)]


def pruned(value: Any) -> Any:
    """Without the keys that say nothing. A list with no items says that there are none."""
    if isinstance(value, list):
        return [pruned(each) for each in value]
    if isinstance(value, dict):
        return {key: kept for key, each in value.items() if (kept := pruned(each)) not in (None, "", {})}
    return value


def is_given(value: Any) -> bool:
    return any(map(is_given, value.values())) if isinstance(value, dict) else value not in (None, "")


def as_typed(value: Any, model: Model, path: str = "") -> Any:
    """What a workbook, a table or JSON gave, as one would type it."""
    if isinstance(value, dict):
        return {key: as_typed(each, model, child_path(path, key)) for key, each in value.items()}
    if isinstance(value, list):
        return [as_typed(each, model, f"{path}[]") for each in value]
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    field = field_of(model, path)
    if isinstance(value, int | float) and field:
        value = Quantity(value, field.unit)
    if not isinstance(value, Quantity):
        return str(value)
    if field and value.unit != field.unit and not value.unit.share_sign:
        value = _in_own_unit(value, field)
    unit = value.unit.share_sign or ("" if field and value.unit == field.unit else value.unit.name)
    return f"{value.value:.15g} {unit}".strip()


def _in_own_unit(value: Quantity, field: Field) -> Quantity:
    """0.021 MPa is 21 in a column of kPa. What would not come out round, such as 475 tf, keeps its unit."""
    try:
        number = value.to(field.unit.name)
    except InputError:
        return value
    return Quantity(number, field.unit) if f"{number:.6g}" == f"{number:.13g}" else value


def bad_request(what: object) -> InputError:
    """For what our own page never sends."""
    message = Text("the request is not understood", "запрос не распознан")
    return refusal(Place(field=str(what)[:200]), message, Text("Reload the page.", "Обновите страницу."))
