"""`normcheck solve`."""

from __future__ import annotations

import contextlib
import os
import sys
from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common, output, paths
from normcheck.cli.common import UNDECIDED, say
from normcheck.cli.workers import workers
from normcheck.core.text import Text
from normcheck.engine.models import MODELS
from normcheck.solving.solution import ModelStudy

_FORMATS = ["text", "json", "html", "docx"]
_MOST_JOBS = 8  # unless more are asked for: each may take a gigabyte
_HELP = Text(
    "Solve a numerical model as a second opinion: `cavity` for the cover at each borehole, `raft` for a raft over a "
    "sinkhole. The results are kept beside the project, and `check` holds the designer's values against them.\n\n"
    "Exit status: 0 each has results, 2 the model cannot take the data, 3 some borehole or raft has no number. "
    "It is no verdict on the design.",
    "Выполнить поверочный численный расчёт: `cavity` — покрывающей толщи по каждой скважине, `raft` — плиты над "
    "провалом. Результаты сохраняются рядом с проектом, и `check` сверяет с ними значения проектировщика.\n\n"
    "Код завершения: 0 — результаты получены, 2 — данные не подходят для модели, 3 — по какой-либо скважине или плите "
    "результата нет. Это не оценка проекта.",
)


@click.command(help=say(_HELP))
@click.argument("model", type=click.Choice(MODELS, case_sensitive=False))
@click.argument("project", type=paths.PATH)
@common.rules_option
@output.options(_FORMATS)
@common.lang_option
@click.option(
    "--jobs",
    "-j",
    type=click.IntRange(min=1),
    help=say(Text("How many runs to make at once.", "Сколько расчётов вести одновременно.")),
)
def solve(
    model: str,
    project: Path,
    rules: tuple[Path, ...],
    form: str | None,
    target: Path | None,
    lang: str,
    jobs: int | None,
) -> None:
    with common.refusing_bad_input(lang):
        page, form = common.new_page(lang, target is None), output.chosen_format(form, target, _FORMATS)
        loaded = Checker(None, rules).load(project)
        solution = loaded.solution(model)
        solve_showing_progress(solution, jobs, lang)
        solution.refuse_if_empty()
        output.deliver(solution.rendered(form, page), target, loaded.files)
    sys.exit(0 if all(each.has_numbers for each in solution.subjects) else UNDECIDED)


def solve_showing_progress(study: ModelStudy, jobs: int | None, lang: str) -> None:
    if not (runs := len(study.waiting)):
        return
    jobs = min(jobs or min(os.cpu_count() or 1, _MOST_JOBS), runs)
    label = Text("Solving", "Расчёт")(lang)
    with (
        workers(jobs) if jobs > 1 else contextlib.nullcontext() as executor,
        click.progressbar(
            length=runs, label=label, show_pos=True, file=sys.stderr, hidden=not sys.stderr.isatty()
        ) as bar,
    ):
        study.solve(executor, lambda done, _: bar.update(done - bar.pos))
