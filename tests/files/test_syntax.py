"""Characters that cannot be seen, and YAML whose aliases make it far larger than it looks."""

import pytest
from support import refused

from normcheck.files import cache
from normcheck.files.json_reader import read_json
from normcheck.files.yaml_reader import read_yaml


@pytest.mark.parametrize(
    ("read", "text", "line", "name"),
    [
        (read_yaml, "a: 1\nb:\xa0Дом\nc: 2", 2, "column 3, no-break space"),
        (read_yaml, "a: Дом\xa01\nb:\xa0Дом\xa02\nc: 2\xa0м", 2, "column 3, no-break space"),
        (read_yaml, "a: 1\nb:\xa0x\n\n# note\n\nc: 2", 2, "no-break space"),
        (read_yaml, "a:\xa01\nb: 2", 1, "no-break space"),
        (read_yaml, "a:\n  - x\n\xa0\xa0- y\n  - z", 3, "no-break space"),
        (read_yaml, "a:\n\tb: 1", 2, "column 1, tab"),
        (read_yaml, "a:\n  b: 1\n\tc: 1", 3, "tab"),
        (read_yaml, "a: 'x'\u200b\nb: 1", 1, "zero-width space"),
        (read_yaml, "a: 1\n\u200b\nb: 1", 2, "zero-width space"),
        (read_yaml, "a: [1]\u2003\nb: 1", 1, "em space"),
        (read_yaml, "a: Дом\nb: x\x07", 2, "control character (U+0007)"),
        (read_yaml, "a: x\u2028y\nb: 1", 1, "line separator"),
        (read_json, '{"a": "x\xa0y",\n"b":\xa01}', 2, "column 5, no-break space"),
        (read_json, '{"a": "x\ty"}', 1, "tab"),
        (read_json, '{"a": 1\u200b}', 1, "zero-width space"),
        (read_json, '{"a": 1,\ufeff"b": 1}', 1, "zero-width no-break space"),
        (read_json, '{"a": tr\xadue}', 1, "soft hyphen"),
        (read_json, '{"a": 1.\u200b5}', 1, "zero-width space"),
    ],
)
def test_an_invisible_cause_is_named(read, text, line, name):
    [problem] = refused(read, text, "f")
    assert (problem.line, name in problem.message.en) == (line, True), problem


@pytest.mark.parametrize(
    ("read", "text"),
    [
        (read_yaml, "a: 1\xa0000\nb: [1\nc: 2"),
        (read_yaml, "a: Дом\xa01: корпус\xa02"),
        (read_json, '{"a": "1\xa0м" "b": 1}'),
    ],
)
def test_a_harmless_one_is_not_blamed(read, text):
    [problem] = refused(read, text, "f")
    assert "invisible" not in problem.message.en


def nested(levels):
    return f"a: &a {'[' * 16}x{']' * 16}\nb: &b [[], *a]\nc: {'[' * (levels - 18)}*b{']' * (levels - 18)}"


def test_nesting_counts_through_aliases():
    assert read_yaml(nested(32), "f").data["b"][0] == []
    [problem] = refused(read_yaml, nested(33), "f")
    assert (problem.line, "deeper than 32" in problem.message.en) == (3, True)


@pytest.mark.parametrize("anchored", ["{}", "[{}]", "{{? {} : 1}}"])
def test_text_that_aliases_repeat_is_limited(anchored):
    head = f"a: &a {anchored.format('x' * 100_000)}\nb:\n"
    assert len(read_yaml(head + "- *a\n" * 49, "f").data["b"]) == 49
    assert "5000000 characters" in refused(read_yaml, head + "- *a\n" * 51, "f")[0].message.en


def test_own_keys_win_over_merged_ones_and_earlier_over_later():
    text = "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}"
    assert read_yaml(text, "f").data["c"] == {"x": "3", "y": "1", "z": "2"}


def test_the_cache_is_in_the_folder_that_the_platform_has_for_it(monkeypatch, tmp_path):
    monkeypatch.delenv("NORMCHECK_CACHE")
    monkeypatch.setattr("platformdirs.user_cache_path", lambda name, **_: tmp_path / name)
    cache.store("name", "key", [1])
    assert (cache.fetch("name", "key"), len(list(tmp_path.glob("normcheck/*")))) == ([1], 1)
