"""The packs that ship with normcheck. Each is loaded once, when it is first needed."""

from __future__ import annotations

import functools
from typing import Any

from normcheck.core.errors import InputError, Place
from normcheck.core.resources import RULES
from normcheck.files.reading import read_document
from normcheck.language.tree import Node
from normcheck.model.schema import project_model
from normcheck.rulebook.caching import Finder, cached, cached_pack
from normcheck.rulebook.folder import TOPICS
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.topic import Topic


@functools.cache
def shipped_ids() -> list[str]:
    return sorted(head.parent.name for head in RULES.glob("*/pack.yaml"))


def is_shipped(check: Check) -> bool:
    """Its id does not tell, since a user's pack may take that of a shipped one."""
    return check.pack in shipped_ids() and check.place in _places_of_checks(check.pack)


@functools.cache
def _places_of_checks(pack_id: str) -> frozenset[Place]:
    pack = shipped_pack(pack_id)
    return frozenset(check.place for check in (pack.checks if pack else ()))


@functools.cache
def shipped_pack(pack_id: str) -> Pack | None:
    if pack_id not in shipped_ids():
        return None
    usual = {pack_id, *default_conditions(), *suggestions()}
    rare = [each for each in shipped_ids() if each not in usual] if pack_id in packs_marked("accompanies") else []
    inspection = cached_pack(RULES / pack_id, shipped_pack, rare)
    if inspection.problems:
        raise InputError(inspection.problems)
    return inspection.pack


@functools.cache
def shipped_topics(pack_id: str) -> list[Topic]:
    file = RULES / pack_id / TOPICS

    def build(find: Finder) -> list[Topic]:
        from normcheck.rulebook.topics import topics_apart  # with a warm cache, no run needs the parser

        pack = find(pack_id)
        return topics_apart(file, pack, find) if pack else []

    return cached(f"topics of {file}", [file], build, shipped_pack) if file.is_file() else []


@functools.cache
def topic_names() -> dict[str, list[str]]:
    """By shipped pack. No pack is loaded for this."""
    files = sorted(RULES.glob(f"*/{TOPICS}"))

    def build(_: Finder) -> dict[str, list[str]]:
        return {file.parent.name: list(read_document(file).data["topics"]) for file in files}

    return cached(f"topics in {RULES}", files, build)


def default_conditions() -> dict[str, Node]:
    """For each pack that can run without being named, where it does."""
    found: dict[str, Node] = _heads()["default"]
    return found


def suggestions() -> dict[str, tuple[str, Node]]:
    """For each pack that runs only when named, its designation and where it would apply."""
    return {pack_id: (_heads()["designation"][pack_id], where) for pack_id, where in _heads()["suggested"].items()}


def designations() -> dict[str, str]:
    """By shipped pack. No pack is loaded for this."""
    return dict(_heads()["designation"])


def packs_marked(key: str) -> list[str]:
    """The packs whose heads have `accompanies` or `yields`."""
    return [pack_id for pack_id, value in _heads()[key].items() if value == "true"]


@functools.cache
def _heads() -> dict[str, dict[str, Any]]:
    """What the packs' heads say of when they run, by key and pack. No pack is loaded for this."""
    files = {pack_id: RULES / pack_id / "pack.yaml" for pack_id in shipped_ids()}

    def build(_: Finder) -> dict[str, dict[str, Any]]:
        from normcheck.language.checker import Scope  # with a warm cache, no run needs the parser
        from normcheck.language.parser import parse

        heads = {pack_id: read_document(file).data for pack_id, file in files.items()}
        order = sorted(heads, key=lambda pack_id: heads[pack_id].get("default") != "true")
        keys = ("designation", "accompanies", "yields", "default", "suggested")
        found = {key: {each: heads[each][key] for each in order if key in heads[each]} for key in keys}
        for key in ("default", "suggested"):
            found[key] = {each: Scope(project_model()).check(parse(text)) for each, text in found[key].items()}
        return found

    return cached(f"heads of {RULES}", list(files.values()), build)
