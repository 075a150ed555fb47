"""Says in sentences what decided a condition: what the design has, and what the rule wants of it."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable, Sequence

from normcheck.core.grammar import (
    accusative,
    agreeing,
    closed,
    definite,
    is_clause,
    is_fragment,
    listed,
    lowered,
    sentences,
    with_powers,
)
from normcheck.core.quantity import DIGITS, Quantity
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.explain.facts import Fact, Facts
from normcheck.engine.explain.grounds import Ground
from normcheck.engine.explain.naming import plain_title
from normcheck.engine.results import Comparison
from normcheck.language.rows.evaluator import RowEvaluator
from normcheck.rulebook.pack import Check

DOCUMENTS = "documents"
RELATIONS = {
    "<=": Text("at most ", "не более "),
    ">=": Text("at least ", "не менее "),
    "<": Text("less than ", "менее "),
    ">": Text("more than ", "более "),
    "==": NO_TEXT,
    "!=": Text("other than ", "значение, отличное от "),
}
REQUIRED = Text("the requirement is ", "требуется ")
RECOMMENDED = Text("the recommendation is ", "рекомендуется ")
THRESHOLD = Text("the condition is ", "по условию ")
EXPECTED = Text("by the other data it must be ", "по остальным данным должно быть ")

_BUT = Text(", but ", ", а ")
_AND, _ALSO = Text(", and ", ", а "), Text("; ", "; ")
_IS, _ARE = Text(" is ", " составляет "), Text(" are ", " составляют ")
_MORE = Text("Further findings are of the same kind", "Остальные обстоятельства аналогичны")
_MOST_NAMED = 12
_ORDINAL = re.compile(r"(\w+ )?(тип|категория|класс|номер|группа|подход)\b")  # its number is a name, and no amount
_OF_A_LIMIT = ("предельн", "требуем", "наименьш", "наибольш", "правдоподобн")
_STATED = ("word", "flag", "given")
_OTHER = {
    REQUIRED: Text(REQUIRED.en, "требуется иное: "),
    RECOMMENDED: Text(RECOMMENDED.en, "рекомендуется иное: "),
    THRESHOLD: Text(THRESHOLD.en, "по условию: "),
    EXPECTED: Text(EXPECTED.en, "из остальных данных следует иное: "),
}
_INCLUDES = {
    True: (Text(" includes ", " включает "), Text(" include ", " включают ")),
    False: (Text(" does not include ", " не включает "), Text(" do not include ", " не включают ")),
}
_SOME, _NONE = ((">", 0), (">=", 1), ("!=", 0)), (("==", 0), ("<=", 0), ("<", 1))
_NONE_ALLOWED = {
    REQUIRED: Text(", but there must be none", ", а их быть не должно"),
    RECOMMENDED: Text(", but none is recommended", ", а это не рекомендуется"),
    EXPECTED: Text(", but by the other data there can be none", ", а по остальным данным их быть не может"),
}


class Findings:
    """`subject` is the name of the result's subject, which findings about it need not repeat."""

    def __init__(self, evaluator: RowEvaluator, subject: str | None, most: int = 6) -> None:
        self.most, self.evaluator, self._facts = most, evaluator, Facts(evaluator, subject)

    def text(self, grounds: list[Ground], verb: Text) -> Text:
        return _told(tuple(self._facts.of(grounds, self.most)), self.most, verb, False)

    def verdict(self, check: Check, grounds: list[Ground], verb: Text, unmet: bool) -> Text:
        """On a check's requirement. If it is `unmet`, each ground is the opposite of what is wanted."""
        if unmet and check.finding:
            return check.finding
        return _told(tuple(self._facts.of(grounds, self.most, check.actual)), self.most, verb, unmet)


@functools.lru_cache(maxsize=256)
def _told(facts: tuple[Fact, ...], most: int, verb: Text, unmet: bool) -> Text:
    """Many checks and subjects are exempt for the same reason."""
    return sentences([*worded(facts[:most], verb, unmet), *[_MORE] * (len(facts) > most)])


def worded(facts: Sequence[Fact], verb: Text, unmet: bool) -> list[Text]:
    """What the project merely states is gathered into one sentence, after the rest."""
    stated = [each for each in facts if each.kind in _STATED and each.values and not (unmet and each.wanted)]
    stated += [each for each in facts if each.kind == "flag" and not each.values]
    stated = [each for each in stated if each.kind == "flag" or not is_clause(each.title)[1]]
    found = [_finding(each, verb, unmet) for each in facts if each not in stated]
    if stated:
        opening = Text("According to the design, ", "По данным проекта ")
        found.append(opening + joined("; ", map(_stated, stated)))
    return found


def lacking(titles: Iterable[Text]) -> Text:
    named = joined("; ", dict.fromkeys(lowered(plain_title(each)) for each in dict.fromkeys(titles)))
    return Text("The design does not give these data: ", "В проекте отсутствуют следующие сведения: ") + named


def bound(relation: str, limit: Quantity | None, digits: int = DIGITS) -> Text:
    """«не менее 2 лет»: these words take the genitive."""
    text = with_powers(limit.text(digits)) if limit else Text.of("?")
    if relation[0] in "<>" and " год" in text.ru:
        text = Text(text.en, re.sub(r"(?<=\d) год$", " года", re.sub(r"^(\d+) года$", r"\1 лет", text.ru)))
    return RELATIONS[relation] + text


def named(fact: Fact) -> Text:
    return lowered(fact.title) + f" ({fact.whose})" if fact.whose else lowered(fact.title)


def objects(values: Sequence[Text], either: bool = False) -> Text:
    """Entries of a list as the object of a verb."""
    if any(map(is_fragment, values)):
        which = Text("any of these: ", "ни одно из следующего: ") if either else Text("this: ", "следующее: ")
        return which + joined("; ", values)
    return listed(map(accusative, values), either)


def is_only_for_some(comparison: Comparison) -> bool:
    """Whether a count need only be above zero."""
    return (comparison.relation, comparison.limit and comparison.limit.value) in _SOME


def is_for_none(comparison: Comparison) -> bool:
    return (comparison.relation, comparison.limit and comparison.limit.value) in _NONE


def _finding(fact: Fact, verb: Text, unmet: bool) -> Text:
    match fact.kind:
        case "number":
            return _number(fact, verb, unmet)
        case "count":
            return _count(fact, verb, unmet)
        case "entry":
            return _entry(fact)
        case "condition":
            if fact.holds:
                return Text("By the design's data, ", "По данным проекта ") + lowered(fact.title)
            return Text("This condition is not met: ", "Не выполняется условие: ") + lowered(fact.title)
        case "given" if not fact.holds:
            return lacking([named(fact)])
        case "word" if fact.values:
            wanted = _BUT + _OTHER[verb] + listed(fact.wanted, either=True) if unmet and fact.wanted else NO_TEXT
            if is_clause(fact.title)[1]:
                return _there(fact, True) + ": " + _some(fact.values) + wanted
            return Text("According to the design, ", "По данным проекта ") + _stated(fact) + wanted
    return _there(fact, fact.kind == "given")


def _there(fact: Fact, present: bool) -> Text:
    """«В проекте отсутствуют постоянные дренажи»."""
    title = named(fact)
    if is_clause(title)[1]:
        return Text(
            "The design states " if present else "The design states nothing on ",
            "В проекте указано, " if present else "В проекте не указано, ",
        ) + Text(definite(title).en, title.ru)
    if present:
        return (
            agreeing(
                title, Text("The design has ", "В проекте имеется "), Text("The design has ", "В проекте имеются ")
            )
            + title
        )
    lacks = Text("The design has no ", "В проекте отсутствует "), Text("The design has no ", "В проекте отсутствуют ")
    return agreeing(title, *lacks) + title


def _stated(fact: Fact) -> Text:
    title = named(fact)
    if fact.kind == "flag" and fact.values:
        return lowered(fact.values[0]) + f" ({fact.whose})" * bool(fact.whose)
    if fact.kind == "flag":
        return title + (Text(" is set to yes", " — да") if fact.holds else Text(" is set to no", " — нет"))
    return having(definite(title), _some(fact.values))


def having(title: Text, value: Text) -> Text:
    """«тип фундамента — плитный», «геофизические аномалии отсутствуют»."""
    said = closed(title) + agreeing(title, Text(" is ", " — "), Text(" are ", " — ")) + value
    absent = closed(title) + agreeing(title, Text(" is", " отсутствует"), Text(" are", " отсутствуют"))
    return Text(said.en, absent.ru if value.ru == "нет" else said.ru)


def _some(values: Sequence[Text]) -> Text:
    rest = len(values) - _MOST_NAMED
    return listed([*values[:_MOST_NAMED], *[Text(f"{rest} more", f"ещё {rest}")] * (rest > 0)])


def _number(fact: Fact, verb: Text, unmet: bool) -> Text:
    comparison = fact.comparison
    assert comparison
    digits = comparison.digits
    found = _amounts_to(named(fact)) + with_powers(
        comparison.actual.text(digits) if comparison.actual else Text.of("?")
    )
    if fact.values and verb is not THRESHOLD:
        found += " (" + (listed(fact.values) if unmet else _some(fact.values)) + ")"
        if unmet and is_for_none(comparison) and not fact.alternative:
            return found + _NONE_ALLOWED[verb]
    if unmet and fact.alternative and is_for_none(comparison):  # that would only take it out of the clause's scope
        return found
    limit = bound(comparison.relation, comparison.limit, digits)
    source = [" (" + lowered(each) + ")" for each in fact.wanted if unmet and not _repeats(each, fact.title)]
    return joined("", [found, _joint(verb, unmet), verb, limit, *source])


@functools.lru_cache(maxsize=1024)
def _amounts_to(title: Text) -> Text:
    is_are = agreeing(title, _IS, _ARE)
    return closed(definite(title)) + (Text(is_are.en, " — ") if _ORDINAL.match(title.ru) else is_are)


def _repeats(limit: Text, actual: Text) -> bool:
    """Whether the name of a limit would tell the reader nothing new."""
    first, _, rest = limit.ru.lower().partition(" ")
    return actual.ru.lower() in limit.ru.lower() or (first.startswith(_OF_A_LIMIT) and rest in actual.ru.lower())


def _joint(verb: Text, unmet: bool) -> Text:
    return _BUT if unmet else _AND if verb is THRESHOLD else _ALSO


def _count(fact: Fact, verb: Text, unmet: bool) -> Text:
    comparison = fact.comparison
    assert comparison
    title = named(fact)
    if fact.filtered:
        title = title + Text(" that meet the condition", ", отвечающие условию")
    found = _there(Fact("count", title), bool(fact.values))
    items = listed(fact.values) if unmet else _some(fact.values)
    if is_for_none(comparison) or is_only_for_some(comparison):
        if not fact.values:
            return found
        denied = _NONE_ALLOWED.get(verb, NO_TEXT) if unmet and not fact.alternative else NO_TEXT
        return sentences([found + " (" + items + ")" + denied, *worded(fact.because * unmet, THRESHOLD, False)])
    if fact.values:
        number = Text(f", {len(fact.values)} in all", f" в количестве {len(fact.values)}")
        found = Text(found.en, closed(found).ru) + number + " (" + items + ")"
    return found + _joint(verb, unmet) + verb + bound(comparison.relation, comparison.limit, comparison.digits)


def _entry(fact: Fact) -> Text:
    title, either = named(fact), fact.alternative and not fact.holds and len(fact.values) > 1
    if fact.path == DOCUMENTS and not any(map(is_fragment, fact.values)):
        what = listed(map(definite, fact.values), either)
        forms = ("имеется ", "имеются ") if fact.holds else ("отсутствует ", "отсутствуют ")
        many = len(fact.values) > 1 or agreeing(fact.values[0], NO_TEXT, Text.of("many")).ru
        opening = "The design documents include " if fact.holds else "The design documents do not include "
        return Text(opening, "В материалах проекта " + forms[bool(many)]) + what
    if is_clause(title)[1]:
        verbs = Text("includes: ", "входит следующее: ") if fact.holds else Text("lacks: ", "не входит следующее: ")
        return Text("The list of ", "В перечень того, ") + title + Text(" ", ", ") + verbs + joined("; ", fact.values)
    return closed(definite(title)) + agreeing(title, *_INCLUDES[fact.holds]) + objects(fact.values, either)
