"""The commands for those who write rules, amendments, and the limits on a stranger's pack."""

import pytest
from support import DATA, refused, results, run, statuses

import normcheck
from normcheck.authoring import lint
from normcheck.model.schema import project_model

BASE = """
    id: old
    formulas:
      least: {parameters: {n: {min: 1}}, value: n * step(n)}
    tables:
      step: {arguments: {n: {}}, result: {unit: m}, rows: [[x < 10, 1]]}
    clauses:
      - clause: А.1
        checks:
          - {id: width, require: structure.width >= least(structure.storeys)}
"""
FORMULA = "formulas: {least: {replaces: 'old:least', from: 2027-01-01, parameters: {n: {}}, value: 2 * old.least(n)}}"
TABLE = (
    "tables: {t: {replaces: 'old:step', from: 2027-01-01, arguments: {n: {}}, result: {unit: cm}, rows: [[any, 200]]}}"
)


def house(date):
    return {"date": date, "structure": {"width": 5, "storeys": 3}}


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_a_new_pack_is_sound_and_is_never_written_over(here):
    assert run("rules", "new", "null").exit_code == 0
    assert run("rules", "lint", "null").exit_code == 0
    assert "(100 %)" in run("rules", "test", "null", "--mutate", "--exact").output
    (here / "null" / "pack.yaml").write_text("mine")
    for name in ("null", "sp499", "../up", "два слова"):
        assert run("rules", "new", name).exit_code == 2
    assert (here / "null" / "pack.yaml").read_text() == "mine"


def test_a_failing_example_shows_its_working(here):
    run("rules", "new", "sto")
    pack = here / "sto" / "pack.yaml"
    pack.write_text(pack.read_text(encoding="utf-8").replace("c0 + 0.2", "c0 + 0.3"), encoding="utf-8")
    result = run("rules", "test", "sto")
    assert result.exit_code == 1
    assert "expected 50 mm, got 55 mm" in result.output
    assert "40 mm + 0.3 mm/year * 50 year = 55 mm" in result.output


def test_mutation_lists_what_no_example_notices_and_leaves_the_pack_as_it_was(write):
    pack = write("""
        id: own
        clauses:
        - clause: 1
          checks:
          - id: a
            require: structure.unique or not structure.width > 10 m
            examples:
            - {given: {structure: {unique: false, width: 9.5}}, expect: pass}
            - {given: {structure: {unique: false, width: 12}}, expect: fail}
    """)
    lines = [line.split(":")[1].strip() for line in run("rules", "test", pack, "--mutate").output.splitlines()[2:-1]]
    assert lines == ["> -> >=", "10 -> 11"]


def test_mutation_counts_the_examples_that_reach_a_formula_through_the_scope(write):
    pack = write("""
        id: own
        scope: special()
        formulas: {special: {value: not structure.unique}}
        clauses:
        - clause: 1
          checks:
          - id: a
            require: structure.temporary
            examples: [{given: {structure: {unique: false, temporary: true}}, expect: pass}]
    """)
    assert "1 of 1 changes are noticed" in run("rules", "test", pack, "--mutate").output


def test_lint_gives_advice_that_does_not_stop_a_check(write):
    text = (DATA / "props.yaml").read_text(encoding="utf-8").replace("let: {N:", "let: {a: 1, b: a + 1, N:")
    result = run("rules", "lint", write(text))
    assert result.exit_code == 1
    assert [result.output.count(words) for words in ("is unused", "has no examples")] == [2, 3]
    assert ":19: clauses[4.1].checks[buckling].let.b: the step 'b' is unused\n    a + 1\n    ^" in result.output
    assert normcheck.check({}, [], [write(text)]).outcome == "incomplete"


def test_lint_lists_faults_and_advice_together(write):
    text = (
        (DATA / "props.yaml")
        .read_text(encoding="utf-8")
        .replace("5 mm", "5")
        .replace("id: tight", "id: t, replaces: 'sp499:1/x'")
    )
    result = run("rules", "lint", write(text))
    assert result.exit_code == 2
    assert all(words in result.output for words in ("no unit", "does not exist", "has no examples"))


def test_lint_doubts_a_decimal_comma_and_a_pack_that_is_not_there(write):
    text = "id: own\nclauses: [{clause: 1, checks: [{id: a, replaces: 'sp49:4.2/a', require: 'max(1,5 * 2) > −1'}]}]"
    result = run("rules", "lint", write(text))
    assert result.exit_code == 1
    assert all(words in result.output for words in ("this comma parts two values", "Did you mean 'sp499'?"))
    assert results({}, write(text))["1/a"]["status"] == "pass"
    assert "unknown pack" in refused(results, {}, write(text.replace("sp49:", "SP499:")))[0].message.en


def test_the_shipped_packs_are_free_of_lint():
    assert run("rules", "lint").output == "No problems found\n"


def test_coverage_counts_each_clause_once():
    output = run("rules", "coverage", DATA / "props.yaml").output
    assert "| props | STO 1-2026 | in force | 3       | 2        | 0        | 0      | 1           |" in output
    assert "computed (2): 4.1, 4.10" in output


@pytest.mark.parametrize("amendment", [FORMULA, TABLE])
@pytest.mark.parametrize("exact", [False, True])
def test_a_formula_or_table_is_replaced_from_a_date(write, amendment, exact):
    packs = write(BASE), write(f"id: new\n{amendment}")
    before, after, undated = (
        results(house(date), *packs, exact=exact)["А.1/width"] for date in ("2026-12-31", "2027-01-01", None)
    )
    assert (before["status"], before["limit"]["value"], before["notes"]) == ("pass", 3, [])
    assert (after["status"], after["limit"]["value"]) == ("fail", 6)
    assert after["notes"][0].startswith("Replaces old:")
    assert undated["missing"] == ["date"]
    assert [len(normcheck.check(house(date), [], packs).replacements) for date in ("2026-12-31", "2027-01-01")] == [
        0,
        1,
    ]


def test_an_amendment_leaves_the_shipped_pack_alone_for_other_runs(write):
    pack = write("""
        id: new
        formulas:
          wide:
            replaces: sp499:cavity_width
            parameters: {B0: {unit: m}, V: {unit: cm/year}, T: {unit: year}}
            value: 9 m
    """)
    project = {
        "structure": {"kind": "building", "service_life": 50},
        "site": {"permafrost": False, "karst": {"hazard": "dangerous", "dissolution_rate": 2}},
        "karst_design": {"cavity_width": 3},
    }
    assert statuses(project, pack, norms=["sp499"])["5.3.3/cavity_width"] == "fail"
    assert statuses(project, norms=["sp499"])["5.3.3/cavity_width"] == "pass"


@pytest.mark.parametrize(
    ("date", "status"), [("2026-01-01", "fail"), ("2027-01-01", "not_applicable"), (None, "missing")]
)
def test_a_check_is_withdrawn_from_a_date(write, date, status):
    check = "{id: a, replaces: 'old:A.1/width', from: 2027-01-01, withdrawn: Repealed}"
    packs = write(BASE), write(f"id: new\nclauses: [{{clause: 1, checks: [{check}]}}]")
    result = results(house(date) | {"structure": {"width": 1, "storeys": 3}}, *packs)["А.1/width"]
    assert result["status"] == status
    assert ("Withdrawn by new:1/a" in result["reason"]) == (status == "not_applicable")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (FORMULA.replace("'old:least'", "'old:lest'"), "old:least"),
        (FORMULA.replace("{n: {}}", "{k: {}}").replace("(n)", "(k)"), "must take (n)"),
        (FORMULA.replace("2 * old.least(n)", "n"), "a quantity in m"),
        (FORMULA.replace("replaces: 'old:least', ", ""), "'replaces' is absent"),
        (FORMULA + "\n" + TABLE.replace("old:step", "old:least"), "clashes"),
        ("clauses: [{clause: 1, checks: [{id: a, withdrawn: Why}]}]", "'replaces' is absent"),
        (
            "clauses: [{clause: 1, checks: [&a {id: a, replaces: 'old:А.1/width', manual: x}, {<<: *a, id: b}]}]",
            "clashes",
        ),
    ],
)
def test_amendments_that_do_not_fit(write, text, words):
    [problem] = refused(normcheck.Checker, rules=[write(BASE), write(f"id: new\n{text}")])
    assert words in problem.render("en")


def test_a_project_names_its_own_packs_within_its_folder(write):
    write(BASE, "project/packs/old.yaml")
    outside = write(BASE, "old.yaml")
    good = write("norms: []\nrules: ['packs\\old.yaml']\nstructure: {width: 1, storeys: 3}", "project/p.yaml")
    assert normcheck.check(good).outcome == "non_compliant"
    for path in ("../old.yaml", outside, "C:/old.yaml"):
        assert "outside" in refused(normcheck.check, write(f"rules: ['{path}']", "project/q.yaml"))[0].message.en
    assert "there is no" in refused(normcheck.check, write("rules: [none.yaml]"))[0].message.en


def test_a_link_cannot_lead_out_of_a_pack(write, tmp_path):
    secret, pack = write("id: secret"), write("id: own", "own/pack.yaml")
    try:
        (pack.parent / "more.yaml").symlink_to(secret)
    except OSError:
        pytest.skip("this system does not let the tests make links")
    assert "within the pack's folder" in refused(normcheck.Checker, rules=[pack.parent])[0].message.en


def test_explain(write):
    pack, project = write(BASE), write("norms: []\nstructure: {width: 2, storeys: 3}")
    text = run("explain", "old:A.1/width", "--rules", pack, "--source").output
    for words in (
        "old, п. А.1",
        "Requires: B_s ≥ least",
        "require: structure.width >= least(",
        "= n * step(n)",
        "n < 10 → 1 m",
        "structure.storeys",
    ):
        assert words in text
    text = run("explain", "old:a.1", project, "--rules", pack).output
    assert "least = n_st · step = 3 · 1 m = 3 m" in text
    assert "Applies." in text
    assert "Outside the document's scope" in run("explain", "sp499:4.4", write("site: {permafrost: true}")).output
    assert "B₀ + V · T" in run("explain", "sp499:cavity_width").output
    assert "(formula (5.1))" in run("explain", "sp499:5.3.3/cavity_width").output
    for wrong in ("old:А.2", "old:А.1/wdith", "А.1", "older:А.1"):
        assert run("explain", wrong, "--rules", pack).exit_code == 2


def chain(first, step, last, length):
    lines = [f"      s0: {first}", *(f"      s{n + 1}: {step.format(f's{n}')}" for n in range(length))]
    return "\n".join(["    let:", *lines, f"    require: {last.format(f's{length}')}"])


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize(
    ("head", "body"),
    [
        ("", chain("'[1]'", "{0} + {0}", "sum({}) > 0", 60)),
        ("", chain("1", "{0} + 1", "{} > 0", 3000)),
        ("", chain("2 m", "{0} * {0}", "{} > 0", 60)),
        ("", "    require: sum(a * b for a in range(0, 90000) for b in range(0, 90000)) > 0"),
        ("", "    require: sum(count(range(0, a)) for a in range(0, 90000)) > 0"),
        ("", "    require: (2 m) ^ 1e99 > 0"),
        ("", "    require: " + "1 + " * 2000 + "1 > 0"),
        (
            "formulas:\n  f0: {parameters: {a: {}}, value: a}\n"
            + "".join(f"  f{n + 1}: {{parameters: {{a: {{}}}}, value: f{n}(a) + f{n}(a + 1)}}\n" for n in range(40)),
            "    require: f40(1) > 0",
        ),
        (
            "tables: {t: {arguments: {a: {}, b: {}, c: {}}, result: {}, rows: [[&k %s, *k, *k, 1]]}}" % list(range(99)),  # noqa: UP031
            "    require: 'true'",
        ),
        ("# " + "x" * 3_000_000, "    require: 'true'"),
    ],
    ids=range(10),
)
def test_a_pack_that_asks_too_much_is_refused(write, head, body, exact):
    pack = write(f"id: own\n{head}\nclauses:\n- clause: 1\n  checks:\n  - id: a\n{body}")
    assert refused(lambda: normcheck.check({}, [], [pack], exact=exact).to_dict())


@pytest.mark.parametrize("require", ["9 ^ 9 ^ 9 ^ 9 > 0", "exp(exp(exp(9))) > 0", "1.0000001 ^ 1e99 > 0"])
def test_a_huge_power_gives_no_verdict_in_either_arithmetic(write, require):
    pack = write(f"id: own\nclauses: [{{clause: 1, checks: [{{id: a, require: {require}}}]}}]")
    assert results({}, pack, exact=True)["1/a"]["reason"] == "a number is too large"


def test_lint_wants_symbols_and_titles_of_shipped_rules_only(tmp_path, monkeypatch):
    pack = tmp_path / "own.yaml"
    formula = "{parameters: {width: {unit: m}}, let: {twice: 2 * width}, value: twice, title: Double}"
    pack.write_text(
        f"id: own\ninputs: {{span: {{unit: m, title: Span}}}}\nformulas: {{double: {formula}}}\nclauses: []"
    )
    assert not lint.linted_pack(pack, lambda _: None).advice
    monkeypatch.setattr(lint, "RULES", tmp_path)
    assert {(each.field, each.message.en[12:]) for each in lint.linted_pack(pack, lambda _: None).advice} == {
        ("inputs.span", "symbol"),
        ("formulas.double", "symbol"),
        *(
            (f"formulas.double.{part}", key)
            for part in ("parameters.width", "let.twice")
            for key in ("symbol", "title")
        ),
    }
    assert not lint.unlabelled_fields(project_model())
