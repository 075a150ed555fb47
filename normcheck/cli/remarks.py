"""`normcheck remarks`."""

from __future__ import annotations

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common, output
from normcheck.cli.common import UNDECIDED, exit_status, say
from normcheck.cli.decide import require_yaml
from normcheck.cli.paths import INPUT, PATH
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text, harmless
from normcheck.engine.assessment import Assessment
from normcheck.files.writing import locked
from normcheck.report.data import json_text
from normcheck.report.page import Page
from normcheck.report.remarks import remarks_data, write_remarks
from normcheck.review import issuing
from normcheck.review.numbering import Round

_FORMATS = ["text", "json", "docx"]
_HELP = Text(
    "Issue the remarks on a revision, and record their numbers in the review file.\n\n"
    "Run it on each revision in turn: a remark keeps its number, and is open, answered or withdrawn.\n\n"
    "The exit status is that of `check`, or 3 in place of 0 while a remark is not shown to be answered.",
    "Выдать замечания по редакции проекта и закрепить их номера в файле решений.\n\n"
    "Выполняйте по каждой редакции: замечание сохраняет номер и числится открытым, устранённым или снятым.\n\n"
    "Код завершения — как у `check`, но 3 вместо 0, пока устранение какого-либо замечания не подтверждено.",
)
_REVIEW = Text(
    "The review file (YAML). It is made or added to. Any further ones are only read.",
    "Файл решений (YAML): создаётся или дополняется. Следующие за ним только читаются.",
)
_ANSWERED = Text(
    "Confirm that a remark is answered, where the program cannot.",
    "Подтвердить устранение замечания, если программа не может этого сделать.",
)
_WITHDRAW = Text(
    "Withdraw a remark that the check no longer finds.", "Снять замечание, которое проверка больше не выявляет."
)


@click.command(help=say(_HELP))
@click.argument("project", type=INPUT)
@click.option("--review", required=True, multiple=True, type=PATH, help=say(_REVIEW))
@output.options(_FORMATS)
@click.option("--answered", type=int, multiple=True, metavar="NUMBER", help=say(_ANSWERED))
@click.option("--withdraw", "withdrawn", type=int, multiple=True, metavar="NUMBER", help=say(_WITHDRAW))
@click.option("--by", default="", metavar="NAME", help=say(Text("Who closes it.", "Кто закрывает замечание.")))
@click.option("--grounds", default="", help=say(Text("Why.", "Обоснование.")))
@common.norms_option
@common.rules_option
@common.lang_option
def remarks(
    project: Path,
    review: tuple[Path, ...],
    form: str | None,
    target: Path | None,
    by: str,
    grounds: str,
    norms: list[str] | None,
    rules: tuple[Path, ...],
    lang: str,
    **closing: tuple[int, ...],
) -> None:
    with common.refusing_bad_input(lang):
        form, kept = output.chosen_format(form, target, _FORMATS), review[0]
        require_yaml(kept)
        if (by or grounds) and not any(closing.values()):
            message = Text("these are for closing a remark", "эти параметры нужны, только чтобы закрыть замечание")
            hint = Text("Add --answered or --withdraw.", "Добавьте --answered или --withdraw.")
            raise refusal(Place(field="--by, --grounds"), message, hint)
        loaded = Checker(norms, rules).load(project)
        with locked(kept):
            report = loaded.report(review if issuing.has_text(kept) else review[1:])
            issue = issuing.issued(issuing.register_of(report, review), report, Place(str(project)))
            for state, numbers in closing.items():
                for number in dict.fromkeys(numbers):
                    issue = issuing.closed(issue, number, state, by, grounds)
            content = _rendered(issue, form, common.new_page(lang, target is None))
            issuing.record(issue.register, kept, loaded.files)  # first, so that no document has unrecorded numbers
        output.deliver(content, target, loaded.files, review)
    sys.exit(exit_status(report.outcome) or UNDECIDED * any(each.doubts for each in issue.remarks))


def _rendered(issue: Round, form: str, page: Page) -> bytes:
    if form == "docx":
        from normcheck.report.word import round_docx  # python-docx is slow to import

        return round_docx(issue, page.lang)
    if form == "json":
        return json_text({"format": 1, "revision": issue.revision, "remarks": remarks_data(issue, page.lang)}).encode()
    write_remarks(issue, page)
    return str(page).encode()


def remind(revisions: Mapping[Path, Assessment], review: Sequence[Path], lang: str) -> None:
    """Says how to keep the numbers of a document that `check` or `diff` wrote, unless they are recorded."""
    found = issuing.registers(review)
    recorded = issuing.latest(found.values()).revisions
    if list(revisions.values())[-1].project_sha256 in recorded:
        return
    kept = next(iter(found), None) or next((each for each in review if each.suffix == ".yaml"), "review.yaml")
    lead = Text(
        "The numbers of these remarks are not recorded. To keep them through later revisions, run:",
        "Номера этих замечаний не закреплены. Чтобы сохранить их в следующих редакциях, выполните:",
    )
    waiting = [path for path, report in revisions.items() if report.project_sha256 not in recorded]
    commands = [f'  normcheck remarks "{path}" --review "{kept}"' for path in waiting]
    click.echo(harmless("\n".join([lead(lang), *commands])), err=True)
