"""How a calculation is set out, on small packs."""

import json
from xml.etree import ElementTree

import pytest
from support import ROOT

import normcheck
from normcheck.engine.notation.sheet import Tabulation
from normcheck.language.rows import wholesale
from normcheck.report.page import Page
from normcheck.report.working.html import mathml
from normcheck.report.working.text import write_text

INPUTS = {
    "props[]": {"type": "object", "title": "Распорки", "each": "распорка", "over": "по распоркам"},
    "props[].force": {"unit": "kN", "symbol": "N", "title": "Усилие"},
    "props[].capacity": {"unit": "kN", "title": "Несущая способность"},
    "props[].spare": {"unit": "kN"},
    "a": {"unit": "m"},
    "b": {"unit": "m"},
    "phi_1": {"unit": "deg"},
}
PROPS = [{"id": "Р1", "force": 100, "capacity": 300, "spare": 5}, {"id": "Р2", "force": 250, "capacity": 300}]


@pytest.fixture
def sheet(write):
    def sheet(check, formulas=None, **project):
        clauses = [{"clause": 1, "checks": [{"id": "c"} | check]}]
        pack = {"id": "own", "inputs": INPUTS, "formulas": formulas or {}, "clauses": clauses}
        project = {"props": PROPS, "a": 3, "b": 2.5, "phi_1": 15} | project
        report = normcheck.check(project, [], write(json.dumps(pack), "own.json"))
        return report.worksheet(report.results[0], "ru")

    return sheet


def text(sheet):
    page = Page("ru", 500)
    write_text(page, sheet, 0)
    return str(page)


@pytest.mark.parametrize(
    ("expression", "shown", "typeset"),
    [
        ("(a + b) * a / 1 m", "(a + b) · a / 1 м", "(a+b)·a1\u00a0м"),
        ("a - (b - a)", "a − (b − a)", "a−(b−a)"),
        ("a - -b / 2", "a − (−b / 2)", "a−(−b2)"),
        ("sqrt((2.5 m)^2 + b^2)", "√((2,5 м)² + b²)", "(2,5\u00a0м)2+b2"),
        ("a * tan(45 deg - phi_1)^2 * 1e-5", "a · tg²(45° − φ₁) · 1·10⁻⁵", "a·tg2(45°−φ1)·1·10−5"),
    ],
)
def test_the_brackets_that_matter_are_kept(sheet, expression, shown, typeset):
    worked = sheet({"let": {"x": expression}, "require": "x < 100 m"})
    assert f"x = {shown} = " in text(worked)
    assert "".join(ElementTree.fromstring(mathml(worked.blocks[0].parts[1])).itertext()) == typeset


def test_a_pack_without_symbols_falls_back_on_titles_and_then_on_names(sheet):
    shown = text(sheet({"for": "p in props", "require": "p.force + p.spare <= p.capacity"}))
    assert "N + spare ≤ несущая способность;  100 кН + 5 кН ≤ 300 кН;  105 кН ≤ 300 кН — условие выполнено" in shown
    assert "где N = 100 кН — усилие (распорка Р1; по данным проекта);" in shown


def test_two_values_with_one_symbol_are_told_apart(sheet):
    shown = text(sheet({"require": "props[0].force >= props[1].force"}))
    assert "N ≥ N⁽²⁾;  100 кН < 250 кН — условие не выполнено" in shown
    assert "N⁽²⁾ = 250 кН — усилие (распорка Р2; " in shown


def test_a_greatest_says_what_it_went_through_and_a_fallback_that_it_was_assumed(sheet):
    step = {"symbol": "F", "title": "Полное усилие", "value": "max(p.force + default(p.spare, 7 kN) for p in props)"}
    shown = text(sheet({"let": {"most": step}, "require": "most <= 1 MN"}))
    assert "Полное усилие (наибольшее по распоркам: распорка Р2):\n  F = N + spare = 250 кН + 7 кН = 257 кН" in shown
    assert "spare — 7 кН (распорка Р2; не указано, принято по умолчанию)" in shown


def test_a_formula_is_cited_and_its_sum_is_a_table_that_a_long_list_cuts_short(sheet):
    loads = {"unit": "kN", "list": True, "symbol": "P", "title": "нагрузки"}
    total = {"source": "(7)", "title": "Итог", "symbol": "T", "parameters": {"loads": loads}}
    formulas = {"total": total | {"value": "sum(2 * each for each in loads)"}}
    props = [{"force": n} for n in range(1, 101)]
    worked = sheet({"require": "total([p.force for p in props]) > 0"}, formulas, props=props)
    [table] = [block for block in worked.blocks if isinstance(block, Tabulation)]
    assert table.rows[0] == ("1", "распорка № 1", "1", "2")
    assert table.rows[14] == (f"строки 15–94 опущены; их сумма {2 * sum(range(15, 95))} кН",)
    assert table.rows[-1] == ("", "Итого", "", "10100")
    assert "Итог, формула (7):\n  T = Σ(2 · P_i) = 10100 кН" in text(worked)


def test_more_digits_are_put_in_where_rounding_would_mislead(sheet):
    shown = text(sheet({"let": {"x": "1000 / 3", "y": "x - 333.33"}, "require": "y < 1"}))
    assert "y = x − 333,33 = 333,333333 − 333,33 = 0,003333" in shown


def test_a_brief_working_does_not_refer_to_what_it_leaves_out(sheet):
    worked = sheet({"let": {"x": "2 * a", "y": "x + b"}, "require": "y < 1 m"})
    assert "x = 6 м (см. выше)" in text(worked)
    assert "x = 6 м (по расчёту)" in text(worked.brief(1))


def test_a_reason_not_to_apply_stops_at_what_decides(write):
    check = {"id": "c", "for": "p in props", "when": "p.force > 1 MN and a > 5 m and b > 5 m", "require": "a > b"}
    pack = {"id": "own", "inputs": INPUTS, "clauses": [{"clause": 1, "checks": [check]}]}
    report = normcheck.check({"props": PROPS, "a": 3, "b": 2}, [], write(json.dumps(pack), "own.json"))
    [reason] = {result.reason.en for result in report.results}
    assert "3 m" in reason
    assert "2 m" not in reason


def test_long_lists_are_explained_the_same_from_columns_as_by_rows(monkeypatch):
    def explained():
        report = normcheck.check(ROOT / "cases" / "piled-tower" / "project.yaml")
        return [(r.id, r.reason, r.assumed, [line.numbers for line in r.working], set(r.notes)) for r in report.results]

    by_rows = explained()
    monkeypatch.setattr(wholesale, "LONG", 1)
    for (*old, old_notes), (*new, new_notes) in zip(by_rows, explained(), strict=True):
        assert new == old
        assert new_notes >= old_notes
