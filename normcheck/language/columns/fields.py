"""Reads a field of the project for a column of items."""

from typing import Any

import numpy as np

from normcheck.language.columns.values import ONE_STATE, SLICE, Column, Lists, blank, states
from normcheck.language.logic import KNOWN, UNDEFINED, UNKNOWN
from normcheck.language.tree import Read
from normcheck.model.dataset import NO_ROW, Array, Dataset
from normcheck.model.fields import Field


def read(dataset: Dataset, node: Read, owners: Column) -> Any:
    field = node.source
    if node.type.kind == "group":
        return Column(_rows(owners), owners.state)
    if field.kind != "list":
        return read_value(dataset, field, owners)
    owners = _doubting(dataset, field, owners)
    column, rows = dataset.columns.get(field.path), _rows(owners)
    if column is None or column.links is None:
        return blank(node.type, _state(owners, np.zeros(len(rows), bool)))
    everyone = np.arange(len(dataset.owners[field.path]))
    items = Column(everyone, states(len(everyone)))
    if (entry := dataset.model.fields[f"{field.path}[]"]).kind != "object":
        items = read_value(dataset, entry, items)
    known = column.values[rows] > 0 if node.evidence else column.known[rows]
    lists = Lists(column.links[rows], column.values[rows], items, states(len(everyone)))
    return lists.spoiled(_state(owners, known), node.type.element)


def read_value(dataset: Dataset, field: Field, owners: Column) -> Column:
    owners = _doubting(dataset, field, owners)
    if owners.data.dtype == SLICE and field.is_extent:
        top, bottom = owners.data["top"], owners.data["bottom"]
        extents = {"top": top, "bottom": bottom, "middle": (top + bottom) / 2, "thickness": bottom - top}
        return Column(extents[field.name], owners.state)
    column, rows = dataset.columns.get(field.path), _rows(owners)
    if column is None:
        dtype = int if field.refers else {"boolean": bool, "text": object}.get(field.kind, float)
        return Column(np.zeros(len(rows), dtype), _state(owners, np.zeros(len(rows), bool)))
    if column.links is not None:
        return Column(column.links[rows], _state(owners, column.links[rows] != NO_ROW))
    data = column.values[rows]
    return Column(data if field.unit.factor == 1 else data * field.unit.factor, _state(owners, column.known[rows]))


def is_given(dataset: Dataset, field: Field, owners: Column) -> Column:
    if owners.data.dtype == SLICE and field.is_extent:
        return Column(np.ones(len(owners.data), bool), owners.state)
    column, rows = dataset.columns.get(field.path), _rows(owners)
    return Column(np.zeros(len(rows), bool) if column is None else column.known[rows], owners.state)


def _doubting(dataset: Dataset, field: Field, owners: Column) -> Column:
    if (doubted := dataset.doubted.get(field.path)) is None:
        return owners
    return Column(owners.data, np.where(doubted[_rows(owners)], np.uint8(UNDEFINED), owners.state))


def _rows(owners: Column) -> Array:
    rows = owners.data["row"] if owners.data.dtype == SLICE else owners.data
    return np.where(owners.state == KNOWN, rows, NO_ROW) if np.count_nonzero(owners.state) else rows


def _state(owners: Column, known: Array) -> Array:
    if len(known) == 1:
        return owners.state if known.item() or owners.state.item() else ONE_STATE[UNKNOWN]
    if np.count_nonzero(known) == len(known):
        return owners.state
    return np.where(known | (owners.state != KNOWN), owners.state, np.uint8(UNKNOWN))
