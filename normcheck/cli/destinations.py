"""Where the reports of a batch and its summary go."""

from __future__ import annotations

import itertools
import json
import os
from collections import Counter
from pathlib import Path

import click

from normcheck.cli import common, output
from normcheck.core.failures import unless_the_machine_fails
from normcheck.core.text import harmless
from normcheck.project.finding import is_something_else
from normcheck.report.formats import SUFFIXES
from normcheck.report.summary import Checked, summary_xlsx, write_summary

_SUMMARY = "summary.xlsx"


class Screen:
    def put(self, checked: Checked) -> None:
        if checked.value:
            click.echo(f"== {harmless(str(checked.path))}\n{checked.value[0].decode()}")

    def close(self, batch: list[Checked], lang: str) -> None:
        write_summary(batch, page := common.new_page(lang))
        common.show(page)


class JsonStream(Screen):
    """One list, with the report inside each file's entry. No report is kept once it is written."""

    def __init__(self, lang: str) -> None:
        self.lang, self.separator = lang, "["

    def put(self, checked: Checked) -> None:
        entry = checked.to_dict(self.lang) | {"report": checked.value and json.loads(checked.value[0])}
        click.echo(self.separator + json.dumps(entry, ensure_ascii=False))
        self.separator = ","

    def close(self, batch: list[Checked], lang: str) -> None:
        click.echo("]" if batch else "[]")


class Folder(Screen):
    """The reports stand in the same tree as their projects: `a/project.yaml` gives `a/project.report.html`."""

    def __init__(self, folder: Path, form: str, files: dict[Path, bool]) -> None:
        self.folder, self.suffix = folder, f".report{SUFFIXES[form]}"
        parents = [Path(os.path.abspath(file)).parent.parts for file in files]  # noqa: PTH100 (links are not followed)
        self.shared = len(list(itertools.takewhile(lambda names: len(set(names)) == 1, zip(*parents, strict=False))))
        self.stems = Counter(str(self._within(file).with_suffix("")).casefold() for file in files)
        self.inputs = {
            file.resolve() for file, found in files.items() if not found or _is_project_named_as_report(file)
        }

    def _within(self, file: Path) -> Path:
        parts = Path(os.path.abspath(file)).parts[self.shared :]  # noqa: PTH100
        return Path(*(part.strip(":\\/") or "_" for part in parts))  # files on two drives share nothing

    def put(self, checked: Checked) -> None:
        if checked.outcome != "skipped":
            self.inputs.add(checked.path.resolve())
        if not checked.value:
            return
        within = self._within(checked.path)
        twin = self.stems[str(within.with_suffix("")).casefold()] > 1
        target = self.folder / within.with_name((within.name if twin else within.stem) + self.suffix)
        content, inputs = checked.value
        self.inputs |= {each.resolve() for each in inputs if each.name.lower() == _SUMMARY}
        self._write(target, content, inputs)

    def close(self, batch: list[Checked], lang: str) -> None:
        super().close(batch, lang)
        self._write(self.folder / _SUMMARY, summary_xlsx(batch, lang), [])

    def _write(self, target: Path, content: bytes, inputs: list[Path]) -> None:
        with unless_the_machine_fails():  # writing the file will say what is wrong
            target.parent.mkdir(parents=True, exist_ok=True)
        output.write_whole(target, content, [*inputs, *self.inputs & {target.resolve()}])


def _is_project_named_as_report(file: Path) -> bool:
    return file.stem.endswith(".report") and not is_something_else(file)
