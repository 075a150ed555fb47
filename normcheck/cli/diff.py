"""`normcheck diff`."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common, output
from normcheck.cli.common import UNDECIDED, exit_status, say
from normcheck.cli.paths import INPUT
from normcheck.cli.remarks import remind
from normcheck.core.errors import InputError, Problem
from normcheck.core.text import Text
from normcheck.report.data import json_text
from normcheck.report.page import Page
from normcheck.report.revision import revision_data, write_revision
from normcheck.review.issuing import round_of
from normcheck.review.numbering import Round
from normcheck.review.revisions import Revision, compare

_FORMATS = ["text", "json", "docx"]
_HELP = Text(
    "List findings as new, repeated, unverified or resolved between two revisions.\n\n"
    "The exit status is that of checking NEW, or 3 in place of 0 if a finding went away unverified.",
    "Сравнить замечания по двум редакциям проекта: новые, повторные, снятые без проверки и устранённые.\n\n"
    "Код завершения — как при проверке новой редакции, но 3 вместо 0, если замечание исчезло без проверки.",
)


@click.command(help=say(_HELP))
@click.argument("old", type=INPUT)
@click.argument("new", type=INPUT)
@common.norms_option
@common.rules_option
@common.review_option
@output.options(_FORMATS)
@common.lang_option
def diff(
    old: Path,
    new: Path,
    norms: list[str] | None,
    rules: tuple[Path, ...],
    review: tuple[Path, ...],
    form: str | None,
    target: Path | None,
    lang: str,
) -> None:
    with common.refusing_bad_input(lang):
        form, checker = output.chosen_format(form, target, _FORMATS), Checker(norms, rules)
        loaded, problems = [], list[Problem]()
        for project in (old, new):
            try:
                loaded.append(checker.load(project))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        revision = compare(*(each.report(review) for each in loaded))
        issue = round_of(revision.new, review, revision.old)
        inputs = [*review, *(path for each in loaded for path in each.files)]
        output.deliver(_rendered(revision, issue, form, common.new_page(lang, target is None)), target, inputs)
        if form == "docx":
            remind({old: revision.old, new: revision.new}, review, lang)
    sys.exit(exit_status(revision.new.outcome) or UNDECIDED * bool(revision.of("unverified")))


def _rendered(revision: Revision, issue: Round, form: str, page: Page) -> bytes:
    if form == "docx":
        from normcheck.report.word import round_docx  # python-docx is slow to import

        return round_docx(issue, page.lang, revision)
    if form == "json":
        return json_text(revision_data(revision, issue, page.lang)).encode()
    write_revision(revision, issue, page)
    return str(page).encode()
