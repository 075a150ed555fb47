"""`normcheck carry`."""

from __future__ import annotations

from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common
from normcheck.cli.common import say
from normcheck.cli.decide import require_yaml
from normcheck.cli.paths import INPUT, PATH, every_match
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text, joined
from normcheck.files.writing import locked, write_new
from normcheck.review.decisions import read_review
from normcheck.review.issuing import bound, latest, registers
from normcheck.review.making import carried
from normcheck.review.storing import review_text, with_register

_HELP = Text(
    "Carry decisions over to a project that was renamed, or to a like one.\n\n"
    "Writes a new review file. A decision whose rule or inputs differ there still lapses.",
    "Перенести решения эксперта на переименованный или однотипный объект.\n\n"
    "Создаёт новый файл решений. Решение, у которого там другие правило или исходные данные, силы не получит.",
)


@click.command(help=say(_HELP))
@click.argument("project", type=INPUT)
@click.option(
    "--review",
    required=True,
    multiple=True,
    type=PATH,
    callback=every_match,
    help=say(Text("A review file, or a filled-in report in Excel.", "Файл решений или заполненный отчёт Excel.")),
)
@click.option(
    "-o",
    "--output",
    "target",
    required=True,
    type=PATH,
    help=say(Text("The new review file (YAML).", "Новый файл решений (YAML).")),
)
@click.option(
    "--without-remarks",
    is_flag=True,
    help=say(
        Text(
            "Leave the issued remarks behind, as for another building.",
            "Не переносить выданные замечания, например на другое здание.",
        )
    ),
)
@common.norms_option
@common.rules_option
@common.lang_option
def carry(
    project: Path,
    review: tuple[Path, ...],
    target: Path,
    without_remarks: bool,
    norms: list[str] | None,
    rules: tuple[Path, ...],
    lang: str,
) -> None:
    with common.refusing_bad_input(lang):
        require_yaml(target)
        report = Checker(norms, rules).check(project)
        decisions, register = carried(report, list(map(read_review, review))), latest(registers(review).values())
        if not decisions and not register.revisions:
            hint = Text("Name a file that has some.", "Укажите файл, в котором они есть.")
            raise refusal(Place(str(review[0])), Text("there are no decisions", "здесь нет решений"), hint)
        content = review_text(target, [each.record for each in decisions])
        if register.revisions and not without_remarks:
            content = with_register(target, content.decode(), bound(register, report))
        with locked(target):
            write_new({target: content})
    page, lapsed = common.new_page(lang), [each for each in decisions if each.lapse]
    counts = f"{len(decisions) - len(lapsed)} / {len(decisions)}"
    page.add(Text(f"Wrote {target}. Decisions that hold: ", f"Записан файл {target}. Решений в силе: ") + counts)
    for each in lapsed:
        page.add(joined(" | ", [each.record.id, each.record.subject or ""]) + ": " + each.lapse, 1)
    common.show(page)
