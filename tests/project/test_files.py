"""Reading projects, and what users are told when they are bad."""

import json

import pytest
from support import refused

from normcheck.core.document import Document
from normcheck.files.reading import read_document
from normcheck.model.schema import project_model
from normcheck.project import read_project

CLEAN = """
    format: 1
    name: Жилой дом
    soils:
      - {id: 1.10, type: глина, unit_weight: 19.5}
      - {id: 1.1, type: limestone}
      - {id: no, cohesion: 1e-3 MPa}
"""
PLAIN = {
    "format": 1,
    "name": "Жилой дом",
    "soils": [
        {"id": "1.10", "type": "clay", "unit_weight": 19.5},
        {"id": "1.1", "type": "limestone"},
        {"id": "no", "cohesion": 1},
    ],
}


def load(source):
    return read_project(
        Document(source) if isinstance(source, dict) else read_document(source), project_model()
    ).plain()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_encodings_and_line_ends(write, encoding, line_end):
    text = "".join(line[4:] + line_end for line in CLEAN.splitlines()[1:])
    assert load(write(text, encoding=encoding)) == PLAIN


@pytest.mark.parametrize("encoding", ["cp866", "koi8-r"])
def test_other_code_pages_are_refused(write, encoding):
    [problem] = refused(load, write(CLEAN, encoding=encoding))
    assert "UTF-8" in problem.message.en


def test_json_keeps_ids_as_typed(write):
    assert load(write(json.dumps(PLAIN, indent="\t").replace('"1.10"', "1.10"), "p.json")) == PLAIN


def test_null_and_blank_are_unknown_and_an_empty_list_is_kept():
    assert load({"name": " ", "site": None, "soils": None, "pipelines": []}) == {"pipelines": []}


def test_aliases_and_merge_keys(write):
    project = load(write("soils: [&a {id: a, type: clay, cohesion: 5}, {<<: *a, id: b, cohesion: 7}]"))
    assert project["soils"][1] == {"id": "b", "type": "clay", "cohesion": 7}


def test_every_problem_is_listed_with_its_line_and_field(write):
    path = write("""
        format: 1
        structure:
          servise_life: 50
          kind: bilding
          kind: bridge
        soils:
          - id: a
            unit_weight: 1900
          - id: a
            cohesion: 30 m
        boreholes:
          - id: B1
            depth: 8
            layers:
              - {soil: 7a, bottom: 5}
              - {soil: a, bottom: 4}
              - {soil: a, bottom: 9}
        pipelines: none
    """)
    problems = refused(load, path)
    expected = [
        (3, "structure.servise_life", "'service_life'"),
        (4, "structure.kind", "'building'"),
        (5, "structure.kind", "repeated"),
        (8, "soils[a].unit_weight", "kg/m3"),
        (9, "soils[a].id", "repeated"),
        (10, "soils[a].cohesion", "kPa"),
        (15, "boreholes[B1].layers[#1].soil", "'7a'"),
        (16, "boreholes[B1].layers[#2].bottom", "not its thickness"),
        (17, "boreholes[B1].layers[#3].bottom", "boreholes[B1].depth"),
        (18, "pipelines", "[]"),
    ]
    assert [(problem.line, problem.field) for problem in problems] == [each[:2] for each in expected]
    for problem, (_, _, words) in zip(problems, expected, strict=True):
        assert words in problem.render("en")
        assert problem.file == str(path)


def test_json_problems_have_lines_too(write):
    text = '{"soils": [\n {"id": "a"},\n {"id": "b",\n  "cohesion": NaN,\n  "id": "c"}],\n "nmae": "x"}'
    assert [problem.line for problem in refused(load, write(text, "p.json"))] == [4, 5, 6]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("p.yaml", "", "not a project"),
        ("p.yaml", "- 1", "not a project"),
        ("p.yaml", "format: 2", "format 2"),
        ("p.yaml", "name: [a\nformat: 1", "not valid YAML"),
        ("p.yaml", "name: a\n---\nname: b", "second YAML document"),
        ("p.yaml", "name: !!python/name:os.getcwd", "tag"),
        ("p.yaml", "name: *a", "no anchor"),
        ("p.yaml", "? [a]\n: 1", "plain text"),
        ("p.yaml", "name: " + "[" * 100 + "]" * 100, "nested deeper"),
        ("p.yaml", "soils: [{id: a}, null]", "empty item"),
        ("p.yaml", "structure: {width: 12,5}", "one value or two"),
        ("p.yaml", "foundations: [{piles: {load_tests: [900,5]}}]", "one value or two"),
        ("p.yaml", "structure:\n  width: 12.5\n  length: 1,250", "thousands"),
        ("p.yaml", "name: a\0", "not text"),
        ("p.json", '{"name": "a",}', "not valid JSON"),
        ("p.json", "[" * 100 + "]" * 100, "nested deeper"),
        ("p.json", "[" * 100_000, "nested deeper"),
    ],
    ids=lambda value: value[:20].replace("\0", ""),
)
def test_bad_files(write, name, text, words):
    [problem] = refused(load, write(text, name))
    assert words in problem.render("en")


def test_a_decimal_comma_before_three_digits_is_read_where_nothing_uses_points(write):
    assert load(write("structure:\n  width: 12,5\n  length: 1,250"))["structure"]["length"] == 1.25


@pytest.mark.parametrize(
    ("name", "start", "part", "end", "words"),
    [
        ("p.json", '{"documents": [', '"a",' * 30, '"a"]}', "over 1000000 values"),
        ("p.yaml", "documents: [", "a," * 11, "a]", "over 400000 values"),
        ("p.yaml", "documents: [", "a,", "[" * 40 + "]" * 41, "nested deeper"),
        ("p.yaml", "documents: [", "a,", "a]", "too many problems"),
    ],
)
def test_a_very_long_file_is_refused(write, name, start, part, end, words):
    problems = refused(load, write(start + part * 40_000 + end, name))
    assert len(problems) <= 1001
    assert [problem for problem in problems if words in problem.message.en]


def test_brackets_in_text_are_no_nesting(write):
    name = '\\"' + "[" * 50 + "\\"
    assert load(write(json.dumps({"name": name}), "p.json")) == {"name": name}


def test_aliases_cannot_blow_up(write):
    lines = ["a0: &a0 [x, x, x, x, x, x, x, x, x]"]
    lines += [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    assert "aliases" in refused(load, write("\n".join(lines)))[0].message.en


def test_a_file_that_is_not_there(tmp_path):
    assert "no such file" in refused(load, tmp_path / "p.yaml")[0].message.en
    assert "folder" in refused(load, tmp_path)[0].message.en
