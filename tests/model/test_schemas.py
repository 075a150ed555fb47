"""The schemas are valid and current, and the project reader agrees with jsonschema."""

import copy
import json

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DATA, ROOT

from normcheck import InputError
from normcheck.core.document import Document
from normcheck.core.spelling import folded
from normcheck.files.reading import read_document
from normcheck.model.schema import project_model
from normcheck.model.values import read_value, within_bounds
from normcheck.project import read_project
from normcheck.project.plain import plain_column
from normcheck.rulebook.structure import misshapen
from tools import generate

SCHEMAS = {path.name: json.loads(path.read_text(encoding="utf-8")) for path in (ROOT / "schemas").glob("*.json")}
VALIDATOR = jsonschema.Draft202012Validator(SCHEMAS["project.schema.json"])
PACK_VALIDATOR = jsonschema.Draft202012Validator(SCHEMAS["pack.schema.json"])
PACKS = [read_document(path).data for path in (DATA / "props.yaml", ROOT / "normcheck" / "authoring" / "template.yaml")]
MODEL = project_model()
TYPED = [field for field in MODEL.fields.values() if not field.derived]


@pytest.mark.parametrize("name", SCHEMAS)
def test_a_schema_is_valid(name):
    jsonschema.Draft202012Validator.check_schema(SCHEMAS[name])


def test_generated_files_are_current():
    stale = [path.name for path, text in generate.generated().items() if path.read_text(encoding="utf-8") != text]
    assert not stale, "run python tools/generate.py"


def test_the_page_on_trust_is_current():
    assert generate.TRUST_PAGE.read_text(encoding="utf-8") == generate.trust_page(), "run python tools/generate.py"


def test_the_schema_carries_the_whole_model():
    assert MODEL.fields == generate.source_model().fields


def test_every_field_has_both_titles_and_every_number_a_range():
    for field in TYPED:
        title = MODEL.title(field.path)
        assert title.en != title.ru, field.path
        if field.kind in ("number", "integer"):
            assert (field.min, field.above) != (None, None) != (field.max, field.below), field.path


def test_no_two_choices_of_a_field_are_typed_alike():
    for field in TYPED:
        keys = [key for word, label in field.choices.items() for key in set(map(folded, (word, label.ru, label.en)))]
        assert len(keys) == len(set(keys)), field.path


@st.composite
def projects_with_one_value(draw):
    """Plain JSON with one field set to something that may or may not suit it."""
    field = draw(st.sampled_from(TYPED))
    bounds = [bound for bound in (field.min, field.max, field.above, field.below) if bound is not None]
    near = [bound + step * max(1, abs(bound) // 10**6) for bound in bounds for step in (-1, 0, 1)] + (
        [sum(bounds) / 2] if bounds else []
    )
    value = draw(st.sampled_from([*near, *field.choices, None, True, "word", 7.5, "2026-03-01", [], {}, {"nope": 1}]))
    if field.unit.name == "%" and value in (1, 0.5):  # the reader asks for a % sign here
        value = 2
    if value == "2026-03-01" and field.kind != "date":  # the schema only sees that it starts like a number
        value = "word"
    for step in reversed(field.path.replace("[]", ".[]").split(".")):
        value = [value] if step == "[]" else {step: value}
    return value


@settings(max_examples=1500)
@given(projects_with_one_value())
def test_the_reader_agrees_with_jsonschema(project):
    try:
        plain = read_project(Document(project), MODEL).plain()
    except InputError:
        assert not VALIDATOR.is_valid(project)
    else:
        VALIDATOR.validate(project)
        VALIDATOR.validate(plain)


@settings(max_examples=500)
@given(st.data())
def test_long_columns_are_read_as_their_single_values_are(data):
    field = data.draw(st.sampled_from([each for each in TYPED if each.kind not in ("object", "list")]))
    bounds = [bound for bound in (field.min, field.max, field.above, field.below) if bound is not None]
    odd = [None, True, 1, 2.5, float("nan"), float("inf"), 10**400, "", " a", "b", "\ud800", *bounds, *field.choices]
    raw = data.draw(st.lists(st.sampled_from(odd), min_size=1, max_size=2)) * 8
    column = plain_column(field, raw, set(map(type, raw)))
    for n, value in enumerate(raw if column else ()):
        assert column.known[n] == (value is not None)
        if value is not None:
            assert column.values[n] == read_value(value, field) != ""
            assert field.kind not in ("number", "integer") or within_bounds(value, field)


@settings(max_examples=400)
@given(st.data())
def test_the_quick_validator_of_packs_agrees_with_jsonschema(data):
    pack = copy.deepcopy(data.draw(st.sampled_from(PACKS)))
    holder = pack
    while True:
        key = data.draw(st.sampled_from(list(holder) if isinstance(holder, dict) else range(len(holder))))
        if not (isinstance(holder[key], dict | list) and holder[key] and data.draw(st.integers(0, 5))):
            break
        holder = holder[key]
    odd = st.sampled_from(["", "a b", "1a", "ё", "a\n", "٣", "a[].b", "shall", "true"]) | st.text(max_size=3)
    change = data.draw(st.sampled_from(["drop", "rename", "replace"]))
    if change == "replace":
        holder[key] = data.draw(odd | st.sampled_from([None, [], {}, ["a"], {"ru": "a"}, {"a": "b"}]))
    else:
        value = holder.pop(key)
        if change == "rename" and isinstance(holder, dict):
            holder[data.draw(odd)] = value
    assert bool(misshapen(Document(pack))) != PACK_VALIDATOR.is_valid(pack)
