"""`normcheck check`."""

from __future__ import annotations

import os
import sys
from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common, output, paths
from normcheck.cli.common import BAD_INPUT, CRASHED, FAILED, UNDECIDED, say
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.report.formats import SUFFIXES, rendered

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
    help=say(Text("How many projects to check at once.", "Сколько проектов проверять одновременно.")),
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
            statuses = [
                batch.exit_status(each, strict) for each in batch.run(list(projects), job, jobs, form, target, lang)
            ]
        else:
            form = output.chosen_format(form, target, list(SUFFIXES))
            loaded = Checker(norms, rules, exact=exact).load(projects[0])
            report = loaded.report(review)
            output.deliver(rendered(report, form, page, everything), target, loaded.files, review)
            if form == "docx":
                from normcheck.cli.remarks import remind

                remind({projects[0]: report}, review, lang)
            statuses = [common.exit_status(report.outcome, strict)]
    sys.exit(min(statuses, key=_WORST_FIRST.index))
