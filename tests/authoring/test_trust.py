"""Which fields are derived, which are bounded, and which are taken on trust."""

import pytest
import yaml

from normcheck.authoring.trust import trust_in
from normcheck.rulebook.rulebook import Rulebook

VERDICT = {"id": "verdict", "require": "structure.height * structure.storeys <= structure.width"}


def trust(write, **cross_check):
    checks = [VERDICT, {"id": "cross", "contests": "structure.height"} | cross_check]
    pack = Rulebook([write(yaml.safe_dump({"id": "p", "clauses": [{"clause": "1", "checks": checks}]}))]).own["p"]
    return {each.path.removeprefix("structure."): each for each in trust_in([pack], pack.model)}


@pytest.mark.parametrize(
    ("require", "kind"),
    [
        ("structure.height == usual", "derived"),
        ("abs(structure.height - usual) <= 1 m", "derived"),
        ("usual / 1.2 <= structure.height <= usual * 1.2", "derived"),
        ("structure.height >= usual / 1.2 and usual * 1.2 >= structure.height", "derived"),
        ("structure.height >= usual", "bounded"),
        ("abs(structure.height - usual) >= 1 m", "bounded"),
        ("structure.height == usual or structure.high_rise", "bounded"),
        ("usual <= structure.height <= 500 m", "bounded"),
    ],
)
def test_only_a_value_held_from_both_sides_is_derived(write, require, kind):
    height = trust(write, let={"usual": "structure.storeys * 3 m"}, require=require)["height"]
    assert height.kind == kind
    assert [check.id for check in height.contested_by] == ["p:1/cross"]
    assert "structure.storeys" in height.against


def test_evidence_stays_on_trust_and_a_mere_condition_is_no_evidence(write):
    found = trust(write, when="structure.width > 1 m and structure.length > 1 m", require="structure.storeys < 9")
    assert set(found) == {"height", "storeys", "width"}
    assert (found["storeys"].kind, len(found["storeys"].evidence_in)) == ("primary", 1)
    assert (found["width"].kind, found["width"].evidence_in) == ("primary", [])
