"""The packs that ship with normcheck. Each is loaded once, when it is first needed."""

from __future__ import annotations

import functools

from normcheck.base.files import read_document
from normcheck.base.resources import RULES
from normcheck.base.schema import project_model
from normcheck.language.checker import Scope
from normcheck.language.parser import parse
from normcheck.language.tree import Node
from normcheck.rulebook.loader import load_pack
from normcheck.rulebook.pack import Pack


@functools.cache
def shipped_ids() -> list[str]:
    return sorted(head.parent.name for head in RULES.glob("*/pack.yaml"))


@functools.cache
def shipped_pack(pack_id: str) -> Pack | None:
    return load_pack(RULES / pack_id, shipped_pack) if pack_id in shipped_ids() else None


@functools.cache
def default_conditions() -> dict[str, Node]:
    """For each pack that can run without being named, where it does. Reads the packs' heads only."""
    heads = {pack_id: read_document(RULES / pack_id / "pack.yaml").data for pack_id in shipped_ids()}
    scope = Scope(project_model())
    found = {pack_id: head["default"] for pack_id, head in heads.items() if "default" in head}
    everywhere_first = sorted(found, key=lambda pack_id: found[pack_id] != "true")
    return {pack_id: scope.check(parse(found[pack_id])) for pack_id in everywhere_first}
