"""What those who write rules are told about their packs."""

from normcheck.base.text import Text
from normcheck.engine.examples import Trial
from normcheck.engine.mutation import Mutant
from normcheck.report.page import Page

_LONGEST_CONTEXT = 160


def write_trials(trials: list[Trial], page: Page) -> None:
    failed = [trial for trial in trials if trial.fault]
    for trial in failed:
        page.add(f"{trial.place.file}:{trial.place.line}: {trial.id}", fg="red")
        page.add(trial.fault, 4)
        for line in trial.working:
            page.working(line, 6)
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
