"""Refuses a plan whose coordinates are a drawing's millimetres."""

from __future__ import annotations

import numpy as np

from normcheck.core.errors import Fault
from normcheck.core.quantity import Quantity
from normcheck.core.text import Text
from normcheck.project.tables.choosing import Choice
from normcheck.project.tables.options import to_paste
from normcheck.project.tables.rows import Row

# In metres: were most points this far from their nearest, the numbers could not be metres.
_PILES_APART, _OTHERS_APART = 50, 2000
_MOST_TRIED = 50


def check_plan(choice: Choice, rows: list[Row]) -> None:
    """Raises `Fault`."""
    axes = [each for each in choice.columns if each.target.field.name in ("x", "y") and each.scale.unit.name == "m"]
    if len(axes) != 2 or all(each.scale.source == "project" for each in axes):
        return
    of_piles = axes[0].target.field.path.rpartition(".")[0].endswith("layout[]")
    pairs = [[row.values.get((each.target.role, None), {}).get(each.target.name) for each in axes] for row in rows]
    points = np.unique(
        [complex(x.to("m"), y.to("m")) for x, y in pairs if isinstance(x, Quantity) and isinstance(y, Quantity)]
    )
    if len(points) < 2 or not (of_piles or axes[0].scale.source == "assumed"):
        return
    apart = np.median([np.partition(abs(points - each), 1)[1] for each in points[:: len(points) // _MOST_TRIED + 1]])
    if apart > (_PILES_APART if of_piles else _OTHERS_APART):
        message = Text(
            f"read in metres, the points stand {apart:.0f} m apart: is the plan drawn in mm?",
            f"если это метры, то между точками {apart:.0f} м: план начерчен в мм?",
        )
        how = Text("Give the true unit beside `file`:", "Укажите рядом с `file` настоящую единицу:")
        if all(each.scale.source == "assumed" for each in axes):
            raise Fault(message, how + "\nunit: mm")
        raise Fault(message, to_paste([(choice.key(each.index), f"{each.target.full_name}, mm") for each in axes], how))
