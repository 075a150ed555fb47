"""`normcheck check` of folders and several files."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import itertools
import json
import multiprocessing
import os
import signal
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from pathlib import Path

import click

from normcheck.api import LoadedProject
from normcheck.base.errors import InputError, Place, refusal
from normcheck.base.text import Text, harmless
from normcheck.batch import Job
from normcheck.cli import common, output
from normcheck.project.finding import project_files
from normcheck.report import Report
from normcheck.report.formats import SUFFIXES, rendered
from normcheck.report.page import Page
from normcheck.report.summary import Checked, summary_xlsx, write_summary

__all__ = ["Job", "chosen_format", "finisher", "run"]

_SUMMARY = "summary.xlsx"
_MOST_JOBS = 61  # Windows allows no more
_FILES_FOR_A_JOB = 4  # with fewer, starting a process costs more than it saves


def finisher(form: str, page: Page, everything: bool) -> functools.partial[tuple[bytes, list[Path]]]:
    return functools.partial(_finish, form, page.lang, page.width, page.colour, everything)


def _finish(
    form: str, lang: str, width: int, colour: bool, everything: bool, _: Path, loaded: LoadedProject, report: Report
) -> tuple[bytes, list[Path]]:
    """Workers write nothing, so they can be stopped at any moment."""
    return rendered(report, form, Page(lang, width, colour), everything), loaded.files


def chosen_format(form: str | None, folder: Path | None) -> str:
    named_as_file = folder and not folder.is_dir() and (folder.suffix.lower() in SUFFIXES.values() or folder.exists())
    if named_as_file or (folder is None and form not in (None, "text", "json")):
        message = Text("one report holds one project", "один отчёт относится к одному проекту")
        hint = Text("Name a folder with -o, and give --format.", "Укажите папку через -o и формат через --format.")
        raise refusal(Place(field="-o"), message, hint)
    return form or "text"


def run(paths: list[Path], job: Job, jobs: int | None, form: str, folder: Path | None, lang: str) -> list[Checked]:
    """Gives all but the files that were skipped."""
    files, batch = _files(paths, folder), list[Checked]()
    jobs = min(jobs or min(os.cpu_count() or 1, len(files) // _FILES_FOR_A_JOB), len(files), _MOST_JOBS)
    sink = _Folder(folder, form, files) if folder else _JsonStream(lang) if form == "json" else _Screen()
    label = Text("Checking", "Проверка")(lang)
    with (
        _workers(jobs) as executor,
        click.progressbar(
            length=len(files), label=label, show_pos=True, file=sys.stderr, hidden=not sys.stderr.isatty()
        ) as bar,
    ):
        for checked in job.each(files, executor, 8 * jobs, cancel=False):
            if sys.stderr.isatty() and (checked.error or not folder):
                click.echo("\r\x1b[K", nl=False, err=True)
            try:
                sink.put(checked)
            except InputError as error:
                checked = Checked(checked.path, "error", error=error)
            if checked.error:
                common.complain(checked.error, lang)
            batch.append(dataclasses.replace(checked, value=None))
            bar.update(1)
    sink.close(batch, lang)
    if not (projects := [each for each in batch if each.outcome != "skipped"]):
        hint = Text("A project is a .yaml, .json or .xlsx file.", "Проект — это файл .yaml, .json или .xlsx.")
        raise refusal(Place(str(paths[0])), Text("no project is found", "не найдено ни одного проекта"), hint)
    return projects


def _files(paths: list[Path], folder: Path | None) -> dict[Path, bool]:
    """Without the reports of an earlier run."""
    files = project_files(paths)
    if folder is None:
        return files
    reports = {file for file, found in files.items() if found and file.stem.endswith(".report")}
    return {
        f: found for f, found in files.items() if not (f in reports and f.resolve().is_relative_to(folder.resolve()))
    }


@contextlib.contextmanager
def _workers(jobs: int) -> Iterator[Executor | None]:
    if jobs <= 1:
        yield None
        return
    pool = ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    try:
        yield pool
    except BrokenExecutor:
        message = Text("a worker process was stopped from outside", "рабочий процесс остановлен извне")
        hint = Text("It may have run out of memory: try --jobs 1.", "Возможно, не хватило памяти: укажите --jobs 1.")
        raise refusal(Place(field="--jobs"), message, hint) from None
    except BaseException:
        for worker in multiprocessing.active_children():
            worker.terminate()
        raise
    finally:
        pool.shutdown()


class _Screen:
    def put(self, checked: Checked) -> None:
        if checked.value:
            click.echo(f"== {harmless(str(checked.path))}\n{checked.value[0].decode()}")

    def close(self, batch: list[Checked], lang: str) -> None:
        write_summary(batch, page := common.new_page(lang))
        common.show(page)


class _JsonStream(_Screen):
    """One list, with the report inside each file's entry. No report is kept once it is written."""

    def __init__(self, lang: str) -> None:
        self.lang, self.separator = lang, "["

    def put(self, checked: Checked) -> None:
        entry = checked.to_dict(self.lang) | {"report": checked.value and json.loads(checked.value[0])}
        click.echo(self.separator + json.dumps(entry, ensure_ascii=False))
        self.separator = ","

    def close(self, batch: list[Checked], lang: str) -> None:
        click.echo("]" if batch else "[]")


class _Folder(_Screen):
    """The reports stand in the same tree as their projects: `a/project.yaml` gives `a/project.report.html`."""

    def __init__(self, folder: Path, form: str, files: dict[Path, bool]) -> None:
        self.folder, self.suffix = folder, f".report{SUFFIXES[form]}"
        parents = [Path(os.path.abspath(file)).parent.parts for file in files]  # noqa: PTH100 (links are not followed)
        self.shared = len(list(itertools.takewhile(lambda names: len(set(names)) == 1, zip(*parents, strict=False))))
        self.stems = Counter(str(self._within(file).with_suffix("")).casefold() for file in files)
        self.inputs = {file.resolve() for file, found in files.items() if not found}

    def _within(self, file: Path) -> Path:
        parts = Path(os.path.abspath(file)).parts[self.shared :]  # noqa: PTH100
        return Path(*(part.strip(":\\/") or "_" for part in parts))  # files on two drives share nothing

    def put(self, checked: Checked) -> None:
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
        with contextlib.suppress(OSError):  # writing the file will say what is wrong
            target.parent.mkdir(parents=True, exist_ok=True)
        output.write_whole(target, content, [*inputs, *self.inputs & {target.resolve()}])
