"""The shipped packs: their examples hold in both arithmetics, and they keep to the house rules."""

import json

import pytest
from support import DATA

from normcheck.authoring.examples import examples_of, try_example
from normcheck.engine.calculation import stands_alone
from normcheck.model.schema import project_model
from normcheck.project.templates import wanted_fields
from normcheck.rulebook.replacements import replacement_problems
from normcheck.rulebook.sharing import sharing_problems
from normcheck.rulebook.shelf import shipped_ids, shipped_pack
from normcheck.rulebook.survey import fields_of
from normcheck.rulebook.volumes import OTHER

PACKS = [shipped_pack(pack_id) for pack_id in shipped_ids()]
RULES = [(pack, rule, examples) for pack in PACKS for rule, examples in examples_of(pack).items() if examples]
CLAUSES = json.loads((DATA / "clauses.json").read_text(encoding="utf-8"))
REFERRED = {"sp22:5.6.50/limit"}  # the source lets a breach stand on grounds, so it goes to a reviewer
each_pack = pytest.mark.parametrize("pack", PACKS, ids=lambda pack: pack.id)
each_norm = pytest.mark.parametrize("pack", [p for p in PACKS if p.status != "cross_checks"], ids=lambda pack: pack.id)


@pytest.mark.parametrize(("pack", "rule", "examples"), RULES, ids=[rule.id for _, rule, _ in RULES])
def test_examples_hold_in_floats_and_in_exact_arithmetic(pack, rule, examples):
    trials = [try_example(pack, rule, example, exact) for example in examples for exact in (False, True)]
    assert not [f"{trial.place}: {trial.fault.en}" for trial in trials if trial.fault]


@each_norm
def test_every_clause_of_the_source_is_accounted_for(pack):
    assert [clause.number for clause in pack.clauses] == CLAUSES[pack.id]["all"].split()


@each_norm
def test_clauses_that_can_be_decided_are(pack):
    decided = {check.clause for check in pack.checks if check.require}
    assert not set(CLAUSES[pack.id]["decidable"].split()) - decided


@each_pack
def test_each_deciding_check_is_shown_to_be_met_and_to_be_broken(pack):
    def shown(check):
        expected = {example.spec["expect"] for example in check.examples}
        if check.contests or check.id in REFERRED:
            return {"pass", "manual"} <= expected
        return {"pass", "fail" if check.level == "shall" else "warn"} <= expected

    assert not [check.id for check in pack.checks if check.require and not shown(check)]


@each_pack
def test_each_numbered_formula_and_table_has_a_title_and_examples(pack):
    cited = {name: rule for name, rule in pack.definitions.items() if rule.source and stands_alone(rule)}
    assert not [name for name, rule in cited.items() if not (rule.title and list(pack.calculations[name]))]


@each_pack
def test_all_that_users_read_is_in_both_languages(pack):
    texts = [pack.title, pack.note]
    texts += [text for clause in pack.clauses for text in (clause.title, clause.informative)]
    texts += [text for check in pack.checks for text in (check.title, check.question, check.adds, check.note)]
    texts += [text for rule in pack.definitions.values() for text in (rule.title, rule.note)]
    guarded = [*pack.checks, *pack.definitions.values()]
    texts += [guard.otherwise for rule in guarded for guard in getattr(rule, "guards", [])]
    assert all(clause.title for clause in pack.clauses)
    assert not [text for text in texts if text and text.en == text.ru]


def test_each_cross_check_says_what_it_allows_for():
    checks = list(shipped_pack("consistency").checks)
    assert not [check.id for check in checks if not (check.contests and check.note)]


def test_shipped_packs_use_the_shared_model_and_replace_only_what_exists():
    assert not [pack.id for pack in PACKS if pack.inputs]
    assert not replacement_problems(PACKS, shipped_pack)


def test_shipped_questions_have_a_volume_and_share_only_what_exists():
    assert not [check.id for pack in PACKS for check in pack.checks if check.question and check.volume == OTHER]
    assert sharing_problems(PACKS, shipped_pack, shipped_ids()) == ([], [])


def test_no_field_of_the_model_goes_unread():
    """Rules read them all, but for what names, dates and places things, and what says which packs to run."""
    model = project_model()
    read = wanted_fields(model, fields_of(PACKS))
    labels = ("id", "ref", "name")
    unread = [
        path for path, field in model.fields.items() if not (path in read or field.derived or field.name in labels)
    ]
    assert unread == ["rules", "rules[]"]
