"""The packs that ship with normcheck. Each is loaded once, when it is first needed."""

from __future__ import annotations

import functools

from normcheck.core.errors import InputError
from normcheck.core.resources import RULES
from normcheck.files.reading import read_document
from normcheck.language.tree import Node
from normcheck.model.schema import project_model
from normcheck.rulebook.caching import Finder, cached, cached_pack
from normcheck.rulebook.pack import Pack


@functools.cache
def shipped_ids() -> list[str]:
    return sorted(head.parent.name for head in RULES.glob("*/pack.yaml"))


@functools.cache
def shipped_pack(pack_id: str) -> Pack | None:
    if pack_id not in shipped_ids():
        return None
    inspection = cached_pack(RULES / pack_id, shipped_pack)
    if inspection.problems:
        raise InputError(inspection.problems)
    return inspection.pack


@functools.cache
def default_conditions() -> dict[str, Node]:
    """For each pack that can run without being named, where it does. Reads the packs' heads only."""
    files = {pack_id: RULES / pack_id / "pack.yaml" for pack_id in shipped_ids()}

    def build(_: Finder) -> dict[str, Node]:
        from normcheck.language.checker import Scope  # with a warm cache, no run needs the parser
        from normcheck.language.parser import parse

        heads = {pack_id: read_document(file).data for pack_id, file in files.items()}
        found = {pack_id: head["default"] for pack_id, head in heads.items() if "default" in head}
        everywhere_first = sorted(found, key=lambda pack_id: found[pack_id] != "true")
        return {pack_id: Scope(project_model()).check(parse(found[pack_id])) for pack_id in everywhere_first}

    return cached(f"defaults of {RULES}", list(files.values()), build)


@functools.cache
def suggestions() -> dict[str, tuple[str, Node]]:
    """For each pack that runs only when named, its designation and where it would apply. Reads the heads only."""
    files = {pack_id: RULES / pack_id / "pack.yaml" for pack_id in shipped_ids()}

    def build(_: Finder) -> dict[str, tuple[str, Node]]:
        from normcheck.language.checker import Scope  # with a warm cache, no run needs the parser
        from normcheck.language.parser import parse

        heads = {pack_id: read_document(file).data for pack_id, file in files.items()}
        return {
            pack_id: (head["designation"], Scope(project_model()).check(parse(head["suggested"])))
            for pack_id, head in heads.items()
            if "suggested" in head
        }

    return cached(f"suggestions of {RULES}", list(files.values()), build)


@functools.cache
def packs_marked(key: str) -> list[str]:
    """The packs whose heads have `accompanies` or `yields`."""
    files = {pack_id: RULES / pack_id / "pack.yaml" for pack_id in shipped_ids()}

    def build(_: Finder) -> list[str]:
        return [pack_id for pack_id, file in files.items() if read_document(file).data.get(key) == "true"]

    return cached(f"{key} of {RULES}", list(files.values()), build)
