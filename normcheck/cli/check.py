"""`normcheck check`."""

from __future__ import annotations

import dataclasses
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from normcheck.api import Checker
from normcheck.cli import common, output, paths
from normcheck.cli.common import BAD_INPUT, CRASHED, FAILED, UNDECIDED, say
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.report.formats import SUFFIXES, rendered

if TYPE_CHECKING:
    from normcheck.solving.solution import ModelStudy

_WORST_FIRST = (CRASHED, BAD_INPUT, FAILED, UNDECIDED, 0)
_HELP = Text(
    "Check projects in YAML, JSON or Excel, or folders of them.\n\n"
    "For several, -o names a folder that gets a report for each and a summary.\n\n"
    "Exit status: 0 no breach found, 1 a requirement is not met, 2 bad input, 3 incomplete or nothing applied, "
    "4 the program or the machine failed.",
    "Проверить проекты в формате YAML, JSON или Excel либо папки с ними.\n\n"
    "Если проектов несколько, -o задаёт папку для отчётов и сводки.\n\nКод завершения: 0 — нарушений не найдено, "
    "1 — есть нарушения, 2 — ошибка в данных, 3 — проверка не завершена или неприменима, "
    "4 — сбой программы или компьютера.",
)


@click.command(help=say(_HELP))
@click.argument("projects", nargs=-1, required=True, type=paths.PATH, callback=paths.every_match)
@common.norms_option
@common.rules_option
@common.review_option
@output.options(list(SUFFIXES))
@common.lang_option
@click.option("--all", "everything", is_flag=True, help=say(Text("List every clause.", "Показать все пункты.")))
@common.exact_option
@click.option(
    "--strict",
    is_flag=True,
    help=say(Text("Exit with 3 while questions are open.", "Завершать с кодом 3, пока есть открытые вопросы.")),
)
@click.option(
    "--jobs",
    "-j",
    type=click.IntRange(min=1),
    help=say(Text("How many projects, or runs of a model, at once.", "Сколько проектов или расчётов вести сразу.")),
)
@click.option(
    "--solve",
    is_flag=True,
    help=say(Text("Solve the numerical models first.", "Сначала выполнить поверочные численные расчёты.")),
)
def check(
    projects: tuple[Path, ...],
    norms: list[str] | None,
    rules: tuple[Path, ...],
    review: tuple[Path, ...],
    form: str | None,
    target: Path | None,
    lang: str,
    everything: bool,
    exact: bool,
    strict: bool,
    jobs: int | None,
    solve: bool,
) -> None:
    with common.refusing_bad_input(lang):
        page = common.new_page(lang, target is None)
        if len(projects) > 1 or any(path and os.path.isdir(path) for path in (*projects, target)):  # noqa: PTH112
            from normcheck.batch import Job  # one project needs neither
            from normcheck.cli import batch

            if review:
                message = Text("a review is of one project", "решения эксперта относятся к одному проекту")
                hint = Text("Check that project by itself.", "Проверьте этот проект отдельно.")
                raise refusal(Place(field="--review"), message, hint)
            form = batch.chosen_format(form, target)
            job = Job.of(norms, rules, exact, batch.finisher(form, page, everything))
            job = dataclasses.replace(job, solve=solve)
            statuses = [
                batch.exit_status(each, strict) for each in batch.run(list(projects), job, jobs, form, target, lang)
            ]
        else:
            form = output.chosen_format(form, target, list(SUFFIXES))
            loaded = Checker(norms, rules, exact=exact).load(projects[0])
            report = loaded.report(review, solve=_solver(jobs, lang) if solve else None)
            output.deliver(rendered(report, form, page, everything), target, loaded.files, review)
            if form == "docx":
                from normcheck.cli.remarks import remind

                remind({projects[0]: report}, review, lang)
            statuses = [common.exit_status(report.outcome, strict)]
    sys.exit(min(statuses, key=_WORST_FIRST.index))


def _solver(jobs: int | None, lang: str) -> Callable[[ModelStudy], None]:
    from normcheck.cli.solve import solve_showing_progress  # most checks solve nothing

    return lambda study: solve_showing_progress(study, jobs, lang)
