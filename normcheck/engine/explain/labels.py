"""The symbol and the title under which people know a part of an expression, or an item of the project."""

from __future__ import annotations

import functools
import re

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.language import tree
from normcheck.language.callees import Definition
from normcheck.language.rows.evaluator import RowFrame
from normcheck.language.symbols import symbol_of_name
from normcheck.language.tree import NO_LABEL, Label
from normcheck.model.dataset import Dataset
from normcheck.model.fields import Model, list_around

_STARTS_WITH_A_WORD = re.compile(r"[A-ZА-ЯЁ][a-zа-яё]|[AВУКСО] ")


@functools.lru_cache(maxsize=4096)
def in_sentence(title: str) -> str:
    """An abbreviation or a symbol keeps its capital."""
    return title[:1].lower() + title[1:] if _STARTS_WITH_A_WORD.match(title) else title


@functools.lru_cache(maxsize=1024)
def opening(words: str) -> str:
    """With a capital, unless it starts with a symbol."""
    return words[:1].upper() + words[1:] if re.match(r"[a-z]{2}|a |[а-яё]", words) else words


def own_label(node: tree.Node, frame: RowFrame, model: Model) -> Label:
    """What the pack says of this very node. A loop's variable has nothing of its own."""
    if type(node) is tree.Variable:
        formula = frame.at(node.level).formula
        return parameter_label(formula, node.name) if formula else NO_LABEL
    return _fixed_label(node, model)


@functools.lru_cache(maxsize=1024)
def _fixed_label(node: tree.Node, model: Model) -> Label:
    match node:
        case tree.Step():
            return _named(node.label.symbol, node.label.title, node.name)
        case tree.Read():
            path = node.source.path
            entry = model.fields.get(f"{path}[]", node.source)
            return _named(node.source.symbol or entry.symbol, node.source.title or entry.title, node.name)
        case tree.Apply():
            return Label(node.target.symbol, node.target.title)
    return NO_LABEL


@functools.lru_cache(maxsize=4096)
def parameter_label(definition: Definition, name: str) -> Label:
    field = next(each.field for each in definition.parameters if each.name == name)
    return _named(field.symbol, field.title, name)


def _named(symbol: Text, title: Text, name: str) -> Label:
    if not symbol and (implied := symbol_of_name(name)):
        symbol = Text(implied, implied)
    return Label(symbol, title)


def item_title(model: Model, path: str) -> Text:
    """What one item of the list at `path` is called."""
    field = model.fields[path]
    return field.item_title or _in_sentence(field.title) or Text.of(field.name)


def over(model: Model, path: str) -> Text:
    """«по скважинам»."""
    title = model.title(path)
    return model.fields[path].over or Text(f"over the list “{title.en}”", f"по списку «{title.ru}»")


def item_name(dataset: Dataset, path: str, row: int) -> Text:
    """«скважина С-1». An id that starts with the word itself, as «ИГЭ-2» does, stands alone."""
    label, word = dataset.label(path, row), dataset.model.fields[path].item_title
    unnamed = dataset.get(f"{path}[].id", row) is None
    en, ru = (f"no. {label[1:]}", f"№ {label[1:]}") if unnamed else (label, label)
    if not word:
        title = dataset.model.title(path)
        return Text(f"“{title.en}”, {en}", f"«{title.ru}», {ru}") if unnamed else Text(label, label)
    lower = label.lower()
    return Text(*(n if lower.startswith(w.lower()) else f"{w} {n}" for w, n in ((word.en, en), (word.ru, ru))))


def whose(dataset: Dataset, path: str, row: int) -> Text:
    """The items that hold a field: «скважина С-1, слой № 2». Nothing for a field of the project as a whole."""
    names = []
    while around := list_around(path):
        if dataset.model.fields[f"{around}[]"].kind == "object":
            names.append(item_name(dataset, around, row))
        path, row = around, int(dataset.owners[around][row])
    return joined(", ", names[::-1]) if names else NO_TEXT


def titled(dataset: Dataset, path: str, row: int) -> Text:
    """A field of one item in words: «Удельное сцепление (ИГЭ-2)»."""
    owner = whose(dataset, path, row)
    return dataset.model.title(path) + (" (" + owner + ")" if owner else "")


def _in_sentence(title: Text) -> Text:
    return Text(in_sentence(title.en), in_sentence(title.ru))
