"""The working of every check of every case: it is all Russian, and its printed numbers give its printed results."""

import functools
import math
import re
from fractions import Fraction

import pytest
from support import ROOT

import normcheck
from normcheck.core.units import parse_unit
from normcheck.engine.notation.plain import plain
from normcheck.engine.notation.sheet import Equation, Tabulation
from normcheck.engine.statuses import STATUSES
from normcheck.report.working.layout import equation_runs, heading_runs, term_runs

CASES = sorted(path.parent.name for path in (ROOT / "cases").glob("*/project.yaml"))
# Latin that Russian norms print themselves: functions, the classes of limit states, and Roman numerals.
LATIN = {"tg", "ctg", "arctg", "sin", "cos", "arcsin", "arccos", "exp", "ln", "lg", "min", "max"}
LATIN |= {"EQU", "STR", "GEO", "UPL", "HYD", "EXD", "RQD", "III", "VII", "VIII"}


@functools.cache
def worked(case):
    report = normcheck.check(ROOT / "cases" / case / "project.yaml")
    return report, [(result, report.worksheet(result, "ru")) for result in report.results_of(*STATUSES)]


def prose(runs):
    """All that is not a symbol, a number or a sign."""
    for run in runs:
        if isinstance(run, str):
            yield run
        else:
            yield from [run.text] * (run.kind in ("words", "function")) + [run.lower] * (run.kind == "number")
            yield from prose(run.parts)


def words_of(result, sheet):
    texts = [result.reason, result.subject_title, *(use.described + " " + use.value for use in result.assumed)]
    yield from (text.ru for text in [*texts, *(each.title + " " + each.text for each in result.shown)])
    for block, terms in sheet:
        yield block.caption
        yield from (text for term in terms for text in prose(term_runs(term, "ru")))
        if isinstance(block, Equation):
            yield from prose(equation_runs(block, 10**6))
        elif isinstance(block, Tabulation):
            yield from (text for heading in block.headings for text in prose(heading_runs(heading)))
            yield from (cell for row in block.rows for cell in row)


def foreign_words(text, own=()):
    """A symbol in a sentence has one or two letters before its index. A word has more, and so has an identifier."""
    text = re.sub(r"[\w.-]+\.(?:yaml|xlsx|csv|gxl)\b", "", text)
    for typed in own:
        text = text.replace(typed, "")
    words = re.findall(r"(?<![\w′])(?:[A-Za-z]{3,}\w*|(?:if|in|or)\b|[A-Za-z]\w*[.\[][a-z]\w*|\w_[a-z]{4,})", text)
    return [word for word in words if word not in LATIN]


def typed_texts(dataset):
    """The project's own words in Latin letters, such as its ids."""
    free = [path for path, field in dataset.model.fields.items() if field.kind == "text" and not field.choices]
    texts = {str(text) for path in free if path in dataset.columns for text in dataset.columns[path].values}
    return sorted((text for text in texts if re.search("[A-Za-z]{3}", text)), key=len, reverse=True)


def test_the_search_for_foreign_words_finds_them():
    text = "max(g.arch_height for g in groutings) и M_gamma, но γ_II, tg φ и R_0 (project.yaml, строка 3)"
    assert foreign_words(text) == ["g.arch_height", "for", "in", "groutings", "M_gamma"]


@pytest.mark.parametrize("case", CASES)
def test_a_russian_report_has_no_identifier_and_no_english(case):
    report, results = worked(case)
    own = typed_texts(report.dataset)
    texts = {text: result.id for result, sheet in results for text in words_of(result, sheet)}
    assert len(texts) > 100
    assert not {(check, text) for text, check in texts.items() if foreign_words(text, own)}


_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_TOKEN = re.compile(
    r"(?P<number>\d+(?:,\d+)?(?:·10[⁻⁰¹²³⁴-⁹]+)?)"
    r"(?P<unit>°C?(?:[·/][^\s();|⌉⌋]+)?| (?:1/|[а-яА-Я%‰°])(?:\^\([\d/]+\)|[^\s();|⌉⌋])*)?"
    r"|(?P<raised>[⁻⁰¹²³⁴-⁹]+)|(?P<other>[a-z]+|\S)"
)
_FUNCTIONS = {
    **{name: lambda x, f=f: f(math.radians(x)) for name, f in (("tg", math.tan), ("sin", math.sin), ("cos", math.cos))},
    **{
        f"arc{n}": lambda x, f=f: math.degrees(f(x))
        for n, f in (("tg", math.atan), ("sin", math.asin), ("cos", math.acos))
    },
    "ctg": lambda x: 1 / math.tan(math.radians(x)),
    **{"exp": math.exp, "ln": math.log, "lg": math.log10, "min": min, "max": max, "√": math.sqrt, "∛": math.cbrt},
}
_BRACKETS = {"(": lambda x: x, "|": abs, "⌈": lambda x: math.ceil(x - 1e-9), "⌊": lambda x: math.floor(x + 1e-9)}


def scale(unit):
    plain_unit = re.sub(r"\^\([\d/]+\)", "", unit.strip())  # only base units have fractional powers
    return float(parse_unit(plain_unit).scale) if plain_unit else 1


class Reader:
    """Works a printed line out as a person with a calculator would. It shares no code with the evaluators."""

    def __init__(self, text):
        self.tokens = [*_TOKEN.finditer(text), None]

    def take(self, *signs):
        return self.tokens[0] and self.tokens[0]["other"] in signs and self.tokens.pop(0)["other"]

    def whole(self):
        value = self.sum()
        assert self.tokens == [None]
        return value

    def sum(self):
        value = -self.product() if self.take("−") else self.product()
        while sign := self.take("+", "−"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while sign := self.take("·", "/"):
            value = value * self.power() if sign == "·" else value / self.power()
        return value

    def exponent(self):
        if self.tokens[0] and self.tokens[0]["raised"]:
            return int(self.tokens.pop(0)["raised"].translate(_RAISED))
        return self.atom() if self.take("^") else 1

    def power(self):
        return self.atom() ** self.exponent()

    def atom(self):
        if name := self.take(*_FUNCTIONS):
            exponent = self.exponent()
            if not self.take("("):
                return _FUNCTIONS[name](self.atom()) ** exponent
            arguments = [self.sum()]
            while self.take(";"):
                arguments.append(self.sum())
            assert self.take(")")
            return _FUNCTIONS[name](*arguments) ** exponent
        if bracket := self.take(*_BRACKETS):
            value = self.sum()
            assert self.take(")", "|", "⌉", "⌋")
            return _BRACKETS[bracket](value)
        if self.take("π"):
            return math.pi
        token = self.tokens.pop(0)
        return number(token["number"]) * scale(token["unit"] or "")


def number(text):
    return float(Fraction(text.replace(",", ".").replace("−", "-").replace("·10", "e").translate(_RAISED)))


@pytest.mark.parametrize(
    ("text", "value"),
    [("2 · (1,5 м + 50 см)² / 4", 2), ("tg²(45° − 30° / 2) · |−3 МПа|", 1000), ("√(min(4; 9))^1,5 − 1·10⁻³", 2.82743)],
)
def test_the_reader_of_printed_lines(text, value):
    assert Reader(text).whole() == pytest.approx(value, rel=1e-5)


def is_figures(math):
    return (
        math.kind not in ("words", "total")
        and (math.kind != "symbol" or math.text == "π")
        and all(map(is_figures, math.parts))
    )


@pytest.mark.parametrize("case", CASES)
def test_the_printed_numbers_give_the_printed_result(case):
    equations = {block.parts for _, sheet in worked(case)[1] for block in sheet.blocks if isinstance(block, Equation)}
    pairs = {(plain(parts[-2]), plain(parts[-1])) for parts in equations if parts[1:] and is_figures(parts[-2])}
    assert pairs
    for lines in pairs:
        for figures, result in zip(*(re.split(" [<>≤≥=≠] ", line) for line in lines), strict=True):
            assert Reader(figures).whole() == pytest.approx(Reader(result).whole(), rel=1e-3, abs=1e-12), lines


def with_cells(math, cells):
    if math in cells:
        return math._replace(kind="words", text=f"({cells[math]})")
    return math._replace(parts=tuple(with_cells(part, cells) for part in math.parts))


@pytest.mark.parametrize("case", CASES)
def test_the_rows_of_a_table_give_their_terms_and_the_terms_the_total(case):
    for _, sheet in worked(case)[1]:
        for table in (block for block in sheet.blocks if isinstance(block, Tabulation)):
            *rows, totals = table.rows
            left_out = [re.search(r"сумма (\S+)", row[0])[1] for row in rows if not row[1:]]
            rows = [row for row in rows if row[1:]]
            for n in (n for n in range(2, len(totals)) if totals[n]):
                terms = [*map(number, left_out), *(number(row[n]) for row in rows)]
                assert sum(terms) == pytest.approx(number(totals[n]), abs=1e-3 * sum(map(abs, terms)))
                common = {term.symbol: term.value for term in table.terms if term.value}
                for row in rows:
                    cells = common | {
                        h.math: f"{c} {h.words}".strip() for h, c in zip(table.headings[2:], row[2:], strict=True)
                    }
                    own = cells.pop(table.headings[n].math)
                    if table.headings[n].math.parts:
                        figures = plain(with_cells(table.headings[n].math, cells))
                        assert Reader(figures).whole() == pytest.approx(Reader(f"({own})").whole(), rel=2e-3), figures


@pytest.mark.parametrize("case", CASES)
def test_a_symbol_has_one_value_and_every_symbol_is_explained(case):
    def symbols(math):
        return [math] * (math.kind == "symbol" and math.text != "π") + [s for part in math.parts for s in symbols(part)]

    for result, sheet in worked(case)[1]:
        values = {}
        for block, terms in sheet:
            for term in terms:
                assert term.meaning, result.id
                assert term.origin or term.is_worked, result.id
                if term.symbol and term.value:
                    shown = Reader(term.value).whole() if term.value != "?" else 0
                    assert values.setdefault(term.symbol, shown) == pytest.approx(shown, rel=1e-3), result.id
            if isinstance(block, Equation):
                explained = {term.symbol for each in sheet.blocks for term in each.terms} | {block.parts[0]}
                explained |= {h.math for each in sheet.blocks if isinstance(each, Tabulation) for h in each.headings}
                assert {symbol for part in block.parts for symbol in symbols(part)} <= explained, result.id
