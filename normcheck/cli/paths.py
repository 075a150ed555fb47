"""Paths among the arguments. The shells of Windows expand neither `*` nor `~`, so there we do.

click would do it to every argument, and turn the grounds of a decision into the names of files.
"""

from __future__ import annotations

import glob
import os
import re
from pathlib import Path
from typing import Any

import click

from normcheck.cli.speech import spoken
from normcheck.core.text import Text

EXPANDS = os.name == "nt"


def expanded(path: Path) -> list[Path]:
    """A name that exists or matches nothing stays as it is. Square brackets are ordinary signs in a name."""
    if not EXPANDS or not re.search("[*?]", str(path)) or os.path.lexists(path):
        return [path]
    found = sorted(map(Path, glob.glob(str(path).replace("[", "[[]"), recursive=True)))  # noqa: PTH207
    return [each for each in found if not each.name.startswith("~$")] or [path]  # without Excel's locks


class _Path(click.Path):
    def __init__(self, one_match: bool) -> None:
        super().__init__(path_type=Path)
        self.one_match = one_match

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        path = Path(value)
        if EXPANDS and path.parts[:1] == ("~",):
            value = path = Path(os.path.expanduser(path))  # noqa: PTH111 (unlike `Path.expanduser`, it never raises)
        if self.one_match and (found := expanded(path)) != [path]:
            if len(found) > 1:
                message = Text(f"{path} matches several files", f"шаблону {path} соответствует несколько файлов")
                self.fail(message(spoken()), param, ctx)
            value = found[0]
        return super().convert(value, param, ctx)


PATH = _Path(one_match=False)
INPUT = _Path(one_match=True)  # may be a pattern that matches one file


def every_match(_: click.Context, __: click.Parameter, paths: tuple[Path, ...]) -> tuple[Path, ...]:
    """The callback of an argument or an option that takes several inputs."""
    return tuple(found for path in paths for found in expanded(path))
