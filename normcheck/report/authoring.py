"""What those who write rules are told about their packs."""

from normcheck.authoring.examples import Trial
from normcheck.authoring.mutation import Mutant
from normcheck.core.text import Text, harmless
from normcheck.report import wording
from normcheck.report.page import Page
from normcheck.report.rule_text import write_line
from normcheck.rulebook.pack import Pack
from normcheck.rulebook.survey import COVERAGE, coverage

_LONGEST_CONTEXT = 160


def write_trials(trials: list[Trial], page: Page) -> None:
    failed = [trial for trial in trials if trial.fault]
    for trial in failed:
        page.add(f"{trial.place.file}:{trial.place.line}: {trial.id}", fg="red")
        page.add(trial.fault, 4)
        for line in trial.working:
            write_line(line, page, 6)
    held, total = len(trials) - len(failed), len(trials)
    page.add(Text(f"{held} of {total} examples hold", f"Выполняется примеров: {held} из {total}"), bold=True)


def write_mutants(mutants: list[Mutant], page: Page) -> None:
    unnoticed, previous = [mutant for mutant in mutants if not mutant.noticed], None
    for mutant in unnoticed:
        if mutant.id != previous:
            page.add(f"{mutant.place.file}:{mutant.place.line}: {(previous := mutant.id)}", fg="yellow")
        context = mutant.context[:_LONGEST_CONTEXT] + "…" * (len(mutant.context) > _LONGEST_CONTEXT)
        page.add(Text("not noticed: ", "не замечено: ") + f"{mutant.change}:  {context}", 4, hang=4)
    noticed, total = len(mutants) - len(unnoticed), len(mutants)
    share = f"{1000 * noticed // total / 10:g} %" if total else "-"
    summary = Text(f"{noticed} of {total} changes are noticed", f"Замечено изменений: {noticed} из {total}")
    page.add(summary + f" ({share})", bold=True)


def pack_table(packs: list[Pack], lang: str) -> list[str]:
    """How many clauses of each pack are of each kind, as a Markdown table that also reads well as text."""
    head = [Text("Pack", "Пакет"), Text("Document", "Документ"), Text("Standing", "Статус"), Text("Clauses", "Пунктов")]
    rows = [[title(lang) for title in head] + [wording.BASIS[kind](lang).capitalize() for kind in COVERAGE]]
    for pack in packs:
        counts = [str(len(clauses)) for clauses in (pack.clauses, *coverage(pack).values())]
        rows.append([pack.id, harmless(pack.designation), wording.STANDING[pack.status](lang), *counts])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    return ["| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows]


def write_coverage(packs: list[Pack], page: Page) -> None:
    for pack in packs:
        page.heading(f"{pack.id}: " + pack.title)
        for kind, clauses in coverage(pack).items():
            numbers = ", ".join(clause.number for clause in clauses)
            page.add(wording.BASIS[kind] + f" ({len(clauses)}): {numbers}", 2, hang=4)
