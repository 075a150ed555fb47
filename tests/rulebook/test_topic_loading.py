"""Topics in a pack's files."""

import pytest
from noting import found
from support import refused, run

import normcheck
from normcheck.rulebook.shelf import shipped_ids, shipped_pack, shipped_topics

PACK = """
id: own
inputs:
  props[].force: {unit: kN}
  props[].area: {unit: m2}
clauses:
  - clause: '1'
    title: Strength
    checks:
      - {id: force, for: p in props, require: p.force <= 200 MPa * p.area}
      - {id: both, for: p in props, require: p.force > 0 and p.area > 0}
topics:
  props:
    title: Props
    for: p in props
    calculations:
      capacity: {title: Capacity, limit_of: 1/force}
    checks: [{check: 1/force, when: given(p.force)}]
    optional: ['props[].force']
"""
PROJECT = {"norms": [], "props": [{"id": "P", "area": 0.01}]}


def test_a_topic_is_the_same_from_the_cache_and_follows_an_edit(write):
    path = write(PACK)
    for text, value in ((PACK, 2000), (PACK, 2000), (PACK.replace("200 MPa", "100 MPa"), 1000)):
        path.write_text(text, encoding="utf-8")
        assert found(normcheck.note("props", PROJECT, path))["capacity P"]["value"] == {"value": value, "unit": "kN"}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("{check: 1/force", "{check: 1/forse", "no check '1/forse'"),
        ("limit_of: 1/force", "limit_of: 1/both", "no single limit"),
        ("limit_of: 1/force", "value: p.aera", "unknown field 'aera'"),
        ("limit_of: 1/force", "value: p.area > 0", "must give a number"),
        ("limit_of: 1/force", "symbol: N", "either 'value' or 'limit_of'"),
        ("limit_of: 1/force", "value: q.area, across: q in props", "'governs' is absent"),
        ("limit_of: 1/force", "value: p.area, stands_for: 'props[].force'", "cannot stand for"),
        ("limit_of: 1/force", "value: p.area, drawn: roof", "must be a length"),
        ("limit_of: 1/force", "value: p.area, chosen_by: {structure.works: old}", "old"),
        ("given(p.force)", "given(q.force)", "unknown name 'q'"),
        ("'props[].force']", "site.elevation]", "does not read"),
        ("    title: Props", "    title: Props\n    presumes: {site.elevation: 1}", "cannot be set"),
        ("    title: Props", "    title: Props\n    colour: red", "unknown key 'colour'"),
    ],
)
def test_a_bad_topic_is_refused_where_it_stands(write, old, new, message):
    [problem] = refused(normcheck.Checker, rules=write(PACK.replace(old, new)))
    assert message in problem.message.en
    assert problem.line >= 12


def test_a_name_that_two_packs_share_needs_its_pack(write):
    path = write(PACK.replace("  props:\n    title", "  cavity:\n    title"))
    [problem] = refused(normcheck.note, "cavity", PROJECT, path)
    assert "sp499:cavity, own:cavity" in problem.hint.en
    assert normcheck.note("own:cavity", PROJECT, path).outcome == "calculated"
    assert "own:cavity" in run("note", "--rules", path).output


def test_shipped_topics_stay_out_of_their_packs_and_are_labelled_in_both_languages():
    assert not [each for each in shipped_ids() if shipped_pack(each).topics]
    topics = [topic for each in shipped_ids() for topic in shipped_topics(each)]
    methods = [method for topic in topics for method in topic.methods]
    assert all(method.sought.symbol and "," in method.reference for method in methods)
    texts = [text for topic in topics for text in (topic.title, topic.purpose)]
    texts += [each.title for method in methods for each in (method, method.sought, *method.columns)]
    assert all(text.en != text.ru for text in texts)


def test_a_note_gives_the_standing_of_a_pack_whose_formula_it_borrows(write):
    path = write(PACK.replace("limit_of: 1/force", "value: bridgepiles.allowed_pile_load(200 MPa * p.area)"))
    note = normcheck.note("props", PROJECT, path)
    assert [pack["status"] for pack in note.to_dict()["packs"]] == ["in_force", "advisory"]
    assert "ADVISORY" in note.to_text("en")
