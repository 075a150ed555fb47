"""Writes a project, or a blank one, as YAML or JSON."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator
from typing import Any

import yaml

from normcheck.core.resources import SCHEMAS
from normcheck.core.text import Text, joined
from normcheck.model.fields import Field, Model

ALWAYS = ("format", "name", "date", "norms")
OPTIONAL = Text("(optional)", "(необязательно)")
_HOW = Text(
    "Fill in what you know; blank means unknown. For a list, remove the # from its sample item, or write [] if there "
    "are none.\n# `normcheck missing FILE` says what to fill in next.",
    "Заполните то, что известно; пусто — значит неизвестно. В списке уберите # перед образцом элемента или "
    "напишите [], если элементов нет.\n# Что заполнять дальше, подскажет `normcheck missing ФАЙЛ`.",
)


def wanted_fields(model: Model, read: Collection[str]) -> set[str]:
    """The fields that rules read, with the groups and lists around them and what those need to be written."""
    wanted: set[str] = set()
    for path in [*ALWAYS, *read]:
        if (field := model.fields[path]).solved:
            continue
        path = f"{path.rpartition('.')[0]}.bottom" if field.derived else path
        wanted |= {f"{field.refers}[].id"} if field.refers else set()
        wanted |= {f"{path}[].bottom"} if field.layers else set()
        wanted |= {f"{path}[].id", f"{path}[]"} if field.kind == "list" else {path}
    for path in list(wanted):
        while path := path[:-2] if path.endswith("[]") else path.rpartition(".")[0]:
            wanted |= {path, f"{path}.id", f"{path}.ref"} if path.endswith("[]") else {path, f"{path}.ref"}
    return wanted


def optional_fields(model: Model, wanted: Collection[str], needed: Collection[str]) -> set[str]:
    """What a topic's template marks as optional. Within an optional list or group nothing is marked again."""
    required = {path for path in wanted_fields(model, needed) if not path.endswith(".ref")} - {"name", "date"}
    return {path for path in wanted if path not in required and path.rpartition(".")[0] in ("", *required)}


def members(model: Model, path: str, wanted: Collection[str]) -> list[Field]:
    return [field for field in model.children(path).values() if field.path in wanted]


def description(field: Field, model: Model) -> Text:
    """A field's title, with its unit or its choices."""
    entry = model.fields.get(f"{field.path}[]", field)
    kinds = {"boolean": Text.of("true | false"), "date": Text("yyyy-mm-dd", "дд.мм.гггг")}
    choices = [
        Text(word, word if label.ru == word else f"{word} ({label.ru})") for word, label in entry.choices.items()
    ]
    refers = Text(f"an id from {entry.refers}", f"обозначение из {entry.refers}") if entry.refers else ""
    title = joined(", ", [model.title(field.path), Text(entry.unit.name, entry.unit.label("ru"))])
    several = Text("a list [a, b]", "список [a, b]") if field.kind == "list" and entry.kind != "object" else ""
    return joined(": ", [joined(", ", [title, several]), joined(" | ", choices) or kinds.get(entry.kind, refers)])


def yaml_text(data: dict[str, Any]) -> str:
    return _schema_comment() + yaml.safe_dump(
        data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120
    )


def json_text(data: dict[str, Any]) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"


def _comment(field: Field, model: Model, optional: Collection[str]) -> Text:
    return joined(" ", [OPTIONAL if field.path in optional else "", description(field, model)])


def yaml_template(
    model: Model, wanted: Collection[str], given: dict[str, Any], lang: str, optional: Collection[str] = ()
) -> str:
    def lines(path: str) -> Iterator[str]:
        for field in members(model, path, wanted):
            value = f" {json.dumps(given[field.path], ensure_ascii=False)}" if field.path in given else ""
            yield from [""] * (not path and field.kind in ("object", "list"))
            yield f"{field.name}:{value}  # " + " ".join(_comment(field, model, optional)(lang).split())
            yield from (f"  {line}" for line in lines(field.path))
            for n, line in enumerate(lines(f"{field.path}[]")):
                yield f"# {'  ' if n else '- '}{line}"

    return _schema_comment() + f"# {_HOW(lang)}\n" + "\n".join(lines("")) + "\n"


def json_template(
    model: Model, wanted: Collection[str], given: dict[str, Any], lang: str, optional: Collection[str] = ()
) -> str:
    """JSON has no comments, so a key that starts with // is one."""

    def group(path: str) -> dict[str, Any]:
        data: dict[str, Any] = {}
        for field in members(model, path, wanted):
            data[f"// {field.name}"] = _comment(field, model, optional)(lang)
            if sample := group(f"{field.path}[]"):
                data[f"// {field.name}[]"] = [sample]
            data[field.name] = group(field.path) or given.get(field.path)
        return data

    return json_text({"$schema": (SCHEMAS / "project.schema.json").as_uri()} | group(""))


def _schema_comment() -> str:
    return f"# yaml-language-server: $schema={(SCHEMAS / 'project.schema.json').as_uri()}\n"
