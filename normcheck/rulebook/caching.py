"""Loads rules from the cache while nothing that they were built from has changed, and otherwise from their files."""

from __future__ import annotations

import functools
import hashlib
import os
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any, TypeVar

from normcheck.core.collection import without_collection
from normcheck.core.resources import PACKAGE, RULES, SCHEMAS
from normcheck.core.version import __version__
from normcheck.files import cache
from normcheck.files.reading import read_bytes
from normcheck.model.schema import project_model
from normcheck.rulebook.flattening import flattened, restored
from normcheck.rulebook.folder import pack_files
from normcheck.rulebook.pack import Examples, Inspection, Pack

T = TypeVar("T")
_SHIPPED = f"{RULES}{os.sep}"
Finder = Callable[[str], Pack | None]


def cached_pack(path: Path, other_pack: Finder, copied: Collection[str] = ()) -> Inspection:
    """A pack that comes from the cache has no advice, and one with problems is never put there.

    What it calls in the shipped packs that are `copied` is stored with it, so that they need not be loaded.
    """

    def build(find: Finder) -> Inspection:
        from normcheck.rulebook.loader import inspect_pack  # with a warm cache, no run needs the parser

        return inspect_pack(path, find)

    def storable(inspection: Inspection) -> Inspection | None:
        return None if inspection.problems else Inspection(inspection.pack, [], [])

    files = [file for each in (path, *(RULES / pack_id for pack_id in copied)) for file in _files(each)]
    return cached(str(path.resolve()), files, build, other_pack, storable, copied)


def _files(path: Path) -> list[Path]:
    return sorted(path.iterdir(), key=str) if path.parent == RULES and path.is_dir() else pack_files(path)


def cached(
    name: str,
    files: list[Path],
    build: Callable[[Finder], T],
    other_pack: Finder = lambda _: None,
    storable: Callable[[T], T | None] = lambda built: built,
    copied: Collection[str] = (),
) -> T:
    """What `build` makes of these files, and of the packs that it asks for."""
    key, used, examples = _key(files), dict[str, Pack](), list[str]()

    def find(pack_id: str) -> Pack | None:
        if (found := other_pack(pack_id)) and pack_id not in copied:
            used[pack_id] = found
        return found

    def example(n: int) -> str:
        if not examples:  # they are the bulk of a pack, and have an entry of their own
            apart = cache.fetch(f"examples of {name}", key)
            examples.extend(apart or flattened(storable(build(find)), _outside(used))["examples"])
        return examples[n]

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
            examples += entry.pop("examples")
            if _key(files) == key:
                if examples:
                    cache.store(f"examples of {name}", key, examples)
                cache.store(name, key, entry)
        result: T = restored(entry, functools.partial(_look_up, used, example))  # so that all runs are alike
        return result


def _key(files: list[Path]) -> str:
    return ascii([_program(), [(name := str(file), _stamp(name)) for file in files]])


def _stamp(file: str) -> object:
    """A user's file goes by its content. Ours go by size and time, as our code does."""
    if file.startswith(_SHIPPED):
        status = os.stat(file)  # noqa: PTH116 (quicker)
        return status.st_size, status.st_mtime_ns
    return hashlib.sha256(read_bytes(Path(file))).hexdigest()


@functools.cache
def _program() -> str:
    """Stands for all that decides how a pack loads. In a checkout that changes while the version stays."""
    folders = [*(PACKAGE / part for part in ("core", "files", "model", "language", "rulebook")), SCHEMAS]
    code = [entry for folder in folders for entry in os.scandir(folder) if entry.is_file()]
    stamps = sorted((entry.name, entry.stat().st_size, entry.stat().st_mtime_ns) for entry in code)
    return f"{__version__} {hashlib.sha256(repr(stamps).encode()).hexdigest()}"


def _outside(packs: dict[str, Pack]) -> dict[int, list[str]]:
    model = project_model()
    names = {id(field): ["field", path] for path, field in model.fields.items()} | {id(model): ["model"]}
    names |= {id(field.choices): ["choices", path] for path, field in model.fields.items() if field.choices}
    for pack_id, pack in packs.items():
        names |= {id(definition): ["definition", pack_id, name] for name, definition in pack.definitions.items()}
    return names


def _look_up(packs: dict[str, Pack], example: Callable[[int], str], name: list[str]) -> Any:
    match name:
        case ["field", path]:
            return project_model().fields[path]
        case ["examples", n]:
            return Examples(functools.partial(example, int(n)))
        case ["choices", path]:
            return project_model().fields[path].choices
        case ["definition", pack_id, own]:
            return packs[pack_id].definitions[own]
    return project_model()
