"""Loads rules from the cache while nothing that they were built from has changed, and otherwise from their files."""

from __future__ import annotations

import functools
import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from normcheck.core.collection import without_collection
from normcheck.core.resources import PACKAGE, SCHEMAS
from normcheck.core.version import __version__
from normcheck.files import cache
from normcheck.files.reading import read_bytes
from normcheck.model.schema import project_model
from normcheck.rulebook.flattening import flattened, restored
from normcheck.rulebook.folder import pack_files
from normcheck.rulebook.pack import Inspection, Pack

T = TypeVar("T")
Finder = Callable[[str], Pack | None]


def cached_pack(path: Path, other_pack: Finder) -> Inspection:
    """A pack that comes from the cache has no advice, and one with problems is never put there."""

    def build(find: Finder) -> Inspection:
        from normcheck.rulebook.loader import inspect_pack  # with a warm cache, no run needs the parser

        return inspect_pack(path, find)

    def storable(inspection: Inspection) -> Inspection | None:
        return None if inspection.problems else Inspection(inspection.pack, [], [])

    return cached(str(path.resolve()), pack_files(path), build, other_pack, storable)


def cached(
    name: str,
    files: list[Path],
    build: Callable[[Finder], T],
    other_pack: Finder = lambda _: None,
    storable: Callable[[T], T | None] = lambda built: built,
) -> T:
    """What `build` makes of these files, and of the packs that it asks for."""
    key, used = _key(files), dict[str, Pack]()

    def find(pack_id: str) -> Pack | None:
        if found := other_pack(pack_id):
            used[pack_id] = found
        return found

    with without_collection():
        entry = cache.fetch(name, key)
        if not entry or any(getattr(find(each), "lineage", None) != was for each, was in entry["packs"].items()):
            used.clear()
            built = build(find)
            if (kept := storable(built)) is None:
                return built
            try:
                entry = flattened(kept, _outside(used)) | {"packs": {each: used[each].lineage for each in used}}
            except RecursionError:
                return built
            if _key(files) == key:
                cache.store(name, key, entry)
        result: T = restored(entry, functools.partial(_look_up, used))  # so the first run and later ones are alike
        return result


def _key(files: list[Path]) -> str:
    contents = [(str(file), hashlib.sha256(read_bytes(file)).hexdigest()) for file in files]
    return ascii([_program(), contents])


@functools.cache
def _program() -> str:
    """Stands for all that decides how a pack loads. In a checkout that changes while the version stays."""
    code = [
        file
        for part in ("core", "files", "model", "language", "rulebook")
        for file in sorted((PACKAGE / part).glob("*.*"))
    ]
    stamps = [(status.st_size, status.st_mtime_ns) for status in map(Path.stat, code)]
    schemas = b"".join((SCHEMAS / f"{name}.schema.json").read_bytes() for name in ("project", "pack"))
    return f"{__version__} {hashlib.sha256(repr(stamps).encode() + schemas).hexdigest()}"


def _outside(packs: dict[str, Pack]) -> dict[int, list[str]]:
    model = project_model()
    names = {id(field): ["field", path] for path, field in model.fields.items()} | {id(model): ["model"]}
    names |= {id(field.choices): ["choices", path] for path, field in model.fields.items() if field.choices}
    for pack_id, pack in packs.items():
        names |= {id(definition): ["definition", pack_id, name] for name, definition in pack.definitions.items()}
    return names


def _look_up(packs: dict[str, Pack], name: list[str]) -> Any:
    match name:
        case ["field", path]:
            return project_model().fields[path]
        case ["choices", path]:
            return project_model().fields[path].choices
        case ["definition", pack_id, own]:
            return packs[pack_id].definitions[own]
    return project_model()
