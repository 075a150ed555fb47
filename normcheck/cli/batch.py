"""`normcheck check` of folders and several files."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import itertools
import os
import sys
from collections.abc import Generator
from concurrent.futures import BrokenExecutor
from pathlib import Path

import click

from normcheck.api import LoadedProject
from normcheck.batch import Job, crashed
from normcheck.cli import common
from normcheck.cli.destinations import Folder, JsonStream, Screen
from normcheck.cli.workers import workers
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text
from normcheck.project.finding import project_files
from normcheck.report import Report
from normcheck.report.formats import SUFFIXES, rendered
from normcheck.report.page import Page
from normcheck.report.summary import Checked

_MOST_JOBS = 61  # Windows allows no more
_FILES_FOR_A_JOB = 4  # with fewer, starting a process costs more than it saves


def finisher(form: str, page: Page, everything: bool) -> functools.partial[tuple[bytes, list[Path]]]:
    return functools.partial(_finish, form, page.lang, page.width, page.colour, everything)


def _finish(
    form: str, lang: str, width: int, colour: bool, everything: bool, loaded: LoadedProject, report: Report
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
    sink = Folder(folder, form, files) if folder else JsonStream(lang) if form == "json" else Screen()
    label = Text("Checking", "Проверка")(lang)
    with (
        contextlib.closing(_each(job, files, jobs)) as results,
        click.progressbar(
            length=len(files), label=label, show_pos=True, file=sys.stderr, hidden=not sys.stderr.isatty()
        ) as bar,
    ):
        for checked in results:
            if sys.stderr.isatty() and (checked.error or not folder):
                click.echo("\r\x1b[K", nl=False, err=True)
            try:
                sink.put(checked)
            except InputError as error:
                checked = Checked(checked.path, "error", error=error)
            except OSError as error:
                if not folder:  # the screen is gone, for the other reports too
                    raise
                checked = crashed(checked.path, error)
            if checked.error:
                common.complain(checked.error, lang)
            batch.append(dataclasses.replace(checked, value=None))
            bar.update(1)
    sink.close(batch, lang)
    if not (projects := [each for each in batch if each.outcome != "skipped"]):
        hint = Text("A project is a .yaml, .json or .xlsx file.", "Проект — это файл .yaml, .json или .xlsx.")
        raise refusal(Place(str(paths[0])), Text("no project is found", "не найдено ни одного проекта"), hint)
    return projects


def exit_status(checked: Checked, strict: bool) -> int:
    if checked.error:
        return common.CRASHED if checked.crashed else common.BAD_INPUT
    return common.exit_status(checked.outcome, strict)


def _each(job: Job, files: dict[Path, bool], jobs: int) -> Generator[Checked]:
    """A worker that dies takes the whole pool with it, and nothing tells whose it was.

    So the first file that is not done is tried by itself, and a new pool takes the rest.
    """
    if jobs <= 1:
        yield from job.each(files, None)
        return
    waiting, alone = dict(files), False
    while waiting:
        turn = dict(itertools.islice(waiting.items(), 1 if alone else None))
        try:
            with workers(min(jobs, len(turn))) as executor:
                for checked in job.each(turn, executor, 8 * jobs, own=True):
                    del waiting[checked.path]
                    yield checked
            alone = False
        except BrokenExecutor as error:
            if alone:
                [path] = turn
                del waiting[path]
                yield crashed(path, error)
            alone = not alone


def _files(paths: list[Path], folder: Path | None) -> dict[Path, bool]:
    """Without the earlier reports in a folder of their own. Among the projects, only its content tells a report."""
    files = project_files(paths)
    if folder is None or any(path.resolve().is_relative_to(folder.resolve()) for path in paths):
        return files
    named_so = [file for file, found in files.items() if found and file.stem.endswith(".report")]
    reports = {file for file in named_so if file.resolve().is_relative_to(folder.resolve())}
    return {file: found for file, found in files.items() if file not in reports}
