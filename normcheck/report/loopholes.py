"""What the search for loopholes found, and records for an author to fill in."""

import json
import re
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from normcheck.authoring.changes import ANOTHER, EMPTIED, REMOVED
from normcheck.authoring.honesty import Account
from normcheck.authoring.loopholes import SCOPE, Loophole
from normcheck.core.errors import Place
from normcheck.core.text import Text, harmless, joined
from normcheck.report.page import Page, some
from normcheck.rulebook.pack import Pack

K = TypeVar("K", bound=Hashable)
_CHANGES = {
    REMOVED: Text("removed", "удалено"),
    EMPTIED: Text("emptied", "список пуст"),
    ANOTHER: Text("another item", "другой элемент"),
}
_ADVICE = Text(
    "Close each in its rule or with a cross-check, or say in `honest_changes` why it is an honest change of design. "
    "--draft prints the records to fill in.",
    "Закройте каждую лазейку в правиле или сверкой либо объясните в `honest_changes`, почему это настоящее изменение "
    "проекта. Заготовки записей выводит --draft.",
)


def write_loopholes(accounts: list[Account], page: Page) -> None:
    for account in accounts:
        for rule, found in _grouped(account.unexplained, lambda each: each.rule).items():
            _write_rule(rule, found, account.pack, page)
        for record in account.stale:
            stale = Text("stale record: no loophole of ", "устаревшая запись: у поля ") + record.path
            names = Text(" matches ", " нет лазейки для ") + ", ".join(record.names)
            page.add(f"{_where(record.place)}: " + stale + names, fg="yellow")
    left, explained = (sum(len(getattr(each, key)) for each in accounts) for key in ("unexplained", "explained"))
    stale_count = sum(len(each.stale) for each in accounts)
    if left:
        page.add(_ADVICE, hang=0)
    summary = Text(
        f"Loopholes: {left} unexplained, {explained} recorded as honest. Stale records: {stale_count}",
        f"Лазеек без объяснения: {left}, объяснённых: {explained}. Устаревших записей: {stale_count}",
    )
    page.add(summary, bold=True)


def _write_rule(rule: str, found: list[Loophole], pack: Pack, page: Page) -> None:
    check = found[0].check
    whole = Text("the scope of the whole pack", "область применения всего пакета")
    place, title = (pack.place, whole) if rule == SCOPE else (check.place, check.title)
    page.add(f"{_where(place)}: {pack.id}:{rule}: " + title, hang=8, fg="red")
    for path, of_field in _grouped(found, lambda each: each.path).items():
        page.add(f"{path}: " + pack.model.title(path), 2, hang=6)
        for (passes, source), changes in _grouped(of_field, lambda each: (each.passes, each.found_in)).items():
            effect = Text("passes", "выполняется") if passes else Text("no longer applies", "не применяется")
            made = joined(", ", [_CHANGES.get(each.to, each.to) for each in changes])
            page.add(made + " -> " + effect + f" ({_where(source)})", 4, hang=4)
        if silent := of_field[0].silent:
            page.add(Text("not noticed on these data by ", "на этих данных молчат сверки ") + some(silent, 3), 4)


def drafts(accounts: list[Account]) -> list[str]:
    """YAML for each file, with a record for each field and set of changes. It loads only once it has its reasons."""
    lines = []
    for account in accounts:
        for file, found in _by_file(account).items():
            lines += [f"# {harmless(file)}", "honest_changes:"]
            records: dict[tuple[str, str], list[str]] = {}
            for (path, rule), changes in _grouped(found, lambda each: (each.path, each.rule)).items():
                records.setdefault((path, _listed(sorted(each.to for each in changes))), []).append(rule)
            for (path, to), rules in sorted(records.items()):
                lines += ["  - why:", "    changes:", f"      {path}: {{to: {to}, in: {_listed(rules)}}}"]
    return lines


def _by_file(account: Account) -> dict[str, list[Loophole]]:
    return _grouped(account.unexplained, lambda each: (account.pack if each.rule == SCOPE else each.check).place.file)


def _listed(words: Iterable[str]) -> str:
    bare = re.compile(r"[+-]?\w[\w./+-]*|\[]")
    return "[" + ", ".join(w if bare.fullmatch(w) else json.dumps(harmless(w), ensure_ascii=False) for w in words) + "]"


def _grouped(found: Iterable[Loophole], key: Callable[[Loophole], K]) -> dict[K, list[Loophole]]:
    groups: dict[K, list[Loophole]] = {}
    for each in found:
        groups.setdefault(key(each), []).append(each)
    return groups


def _where(place: Place) -> str:
    return f"{place.file}:{place.line}" if place.line else place.file
