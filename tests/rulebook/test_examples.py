"""Examples that stand in a file beside their rules."""

import textwrap

import pytest
from support import refused, run

import normcheck

RULES = """\
formulas:
  least: {parameters: {n: {}}, value: n * 2 m}
tables:
  step: {arguments: {n: {}}, result: {unit: m}, rows: [[x < 10, 1]]}
clauses:
  - clause: А.1
    checks:
      - id: width
        require: structure.width >= least(structure.storeys)
"""
EXAMPLES = """\
examples_of:
  least:
    examples: [{inputs: {n: 2}, expect: 4 m}]
  step:
    examples: [{inputs: {n: 2}, expect: 1 m}]
  А.1/width:
    base: {structure: {width: 6, storeys: 3}}
    examples:
      - {expect: pass}
      - {set: {structure.width: 5.9}, expect: fail}
"""
OTHER = "formulas: {other: {value: 1, examples: [{inputs: {}, expect: 7}]}}"


@pytest.fixture(params=["folder", "one file"])
def pair(request, tmp_path):
    """Writes the two files, and gives the pack's path and theirs."""

    def write(rules=RULES, examples=EXAMPLES):
        files = tmp_path / "a.yaml", tmp_path / "a.examples.yaml"
        files[0].write_text(rules, encoding="utf-8")
        files[1].write_text(examples, encoding="utf-8")
        with (tmp_path / "pack.yaml" if request.param == "folder" else files[0]).open("a", encoding="utf-8") as head:
            head.write("" if request.param == "folder" and head.tell() else "id: own\n")
        return tmp_path if request.param == "folder" else files[0], *files

    return write


def test_either_file_stands_for_the_pair_and_for_nothing_else(pair, tmp_path):
    pack, *files = pair()
    whole = run("rules", "test", pack, "--mutate")
    assert whole.exit_code == 0 and "4" in whole.output and "(100 %)" in whole.output
    (tmp_path / "b.yaml").write_text(OTHER)
    assert [run("rules", "test", file, "--mutate").output for file in files] == [whole.output] * 2
    assert [run("rules", "lint", file).exit_code for file in files] == [0, 0]


def test_a_failure_points_at_the_example_and_an_edit_is_seen(pair):
    assert run("rules", "test", pair()[0]).exit_code == 0
    result = run("rules", "test", pair(examples=EXAMPLES.replace("5.9", "6.1"))[0])
    assert result.exit_code == 1 and "a.examples.yaml:10" in result.output


def test_inline_examples_run_too_and_lend_their_base(pair):
    inline = "base: {structure: {width: 4, storeys: 2}}\nexamples: [{expect: warn}]\n"
    apart = "examples_of: {A.1/width: {base: {structure: {storeys: 3}}, examples: [{expect: warn}]}}"
    output = run("rules", "test", pair(RULES + textwrap.indent(inline, " " * 8), apart)[0]).output
    first, second = output.split("a.examples.yaml:1")
    assert "a.yaml:11" in first and "got pass" in first and "got fail" in second


def test_lint_asks_for_examples_that_are_in_neither_place(pair):
    result = run("rules", "lint", pair(examples=EXAMPLES.partition("  А.1")[0])[0])
    assert result.exit_code == 1 and "has no examples" in result.output


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("/width", "/widht", 6, "Did you mean 'А.1/width'?"),
        ("least", "lest", 2, "Did you mean 'least'?"),
        ("  step", "  least", 4, "is repeated"),
        ("expect: fail}", "expect: fail}\n  A.1/width: {examples: []}", 11, "is repeated"),
        ("expect: fail", "expect: fial", 10, "Did you mean 'fail'?"),
        ("  step:", "  step:\n    base: {}", 5, "unknown key 'base'"),
    ],
)
def test_a_bad_entry_is_refused_where_it_stands(pair, old, new, line, words):
    pack, _, file = pair(examples=EXAMPLES.replace(old, new))
    [problem] = refused(normcheck.check, {}, [], [pack])
    assert (problem.file, problem.line) == (str(file), line) and words in problem.render("en")


def test_a_broken_rule_does_not_disown_its_examples(pair):
    [problem] = refused(normcheck.check, {}, [], [pair(RULES.replace("n * 2 m", "n * zzz"))[0]])
    assert problem.line == 2
