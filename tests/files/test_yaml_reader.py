"""YAML is read as text, with the line of each value."""

from normcheck.files.yaml_reader import read_yaml


def test_scalars_stay_as_they_were_typed():
    assert read_yaml("[4.10, no, 1e-3, 'null', null]", "a.yaml").data == ["4.10", "no", "1e-3", "null", None]


def test_a_merged_value_is_placed_at_the_item_that_takes_it():
    document = read_yaml("- &a {id: x, depth: 1}\n- <<: *a\n  id: y\n", "a.yaml")
    assert document.data[1] == {"id": "y", "depth": "1"}
    assert str(document.place((1, "depth"))) == "a.yaml:2: [y].depth"


def test_a_repeated_key_is_reported_with_both_lines():
    [problem] = read_yaml("a: 1\nb: 2\na: 3\n", "a.yaml").problems
    assert problem.line == 3 and "first on line 1" in problem.message.en
