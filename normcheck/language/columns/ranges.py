"""Holds the arguments of a formula to the ranges of its parameters."""

from typing import Any

import numpy as np

from normcheck.language.callees import Parameter
from normcheck.language.columns.arithmetic import close
from normcheck.language.columns.values import Lists, worst_by
from normcheck.language.logic import KNOWN, UNDEFINED
from normcheck.model.dataset import Array


def has_range(parameter: Parameter) -> bool:
    field = parameter.field
    unbounded = field.min is field.max is field.above is field.below is None
    return not unbounded or field.kind == "integer" or bool(field.choices)


def out_of_range(parameter: Parameter, value: Any) -> Array:
    """UNDEFINED where a known argument, or a known entry of it, is outside the parameter's range."""
    if isinstance(value, Lists):
        owners, items, doubt = value.flat()
        return worst_by(owners, out_of_range(parameter, items) * (doubt == KNOWN), len(value.counts))
    field, outside = parameter.field, np.zeros(len(value.data), bool)
    for bound, beyond, allowed in (
        (field.min, np.less, True),
        (field.max, np.greater, True),
        (field.above, np.less, False),
        (field.below, np.greater, False),
    ):
        if bound is not None:
            edge = bound * field.unit.factor
            past = beyond(value.data, edge)
            if not allowed:
                outside |= past | close(value.data, edge)
            elif np.count_nonzero(past):
                outside |= past & ~close(value.data, edge)
    if field.kind == "integer":
        outside |= ~close(value.data, np.round(value.data))
    if field.choices:
        outside |= np.array([word not in field.choices for word in value.data.tolist()], bool)
    return np.asarray((outside & (value.state == KNOWN)) * np.uint8(UNDEFINED))
