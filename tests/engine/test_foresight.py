"""One round of answers is enough for a note."""

import random

import pytest
from noting import CASES, case, case_note, ground, kept

import normcheck
from normcheck.engine.topics.foresight import wanted


def answered(topic, keep):
    """The note of a part of the topic's case, once all that it asks for has been copied in."""
    whole = case(CASES[topic])
    asked = wanted(normcheck.note(topic, kept(whole, keep))).needed
    return asked, normcheck.note(topic, kept(whole, lambda path: keep(path) or path in asked))


@pytest.mark.parametrize("topic", CASES)
def test_what_a_blank_project_is_asked_for_gives_the_note(topic):
    asked, note = answered(topic, lambda _: False)
    assert (note.missing, wanted(note).needed) == ([], {})
    assert any(each.value for each in note.outcomes)
    assert len(asked) <= {"sinkhole": 17, "cavity": 2, "grouting": 3}.get(topic, 40)
    assert wanted(case_note(topic)).needed == {}


@pytest.mark.parametrize("topic", CASES)
@pytest.mark.parametrize("seed", range(2))
def test_a_half_filled_project_is_asked_for_nothing_new_in_a_second_round(topic, seed):
    def keep(path):
        is_frame = path in ("soils", "boreholes") or path.endswith(".bottom")
        is_drawn = is_frame or random.Random(f"{seed}{topic}{path}").random() < 0.7
        return is_drawn and ("[]" not in path or keep(path.rpartition("[]")[0]))

    asked, note = answered(topic, keep)
    assert {use.path for use in note.missing} <= asked.keys()


def test_it_names_the_items_that_lack_a_value_and_keeps_the_optional_apart():
    project = ground()
    del project["soils"][1]["cohesion"], project["site"]
    asked = wanted(normcheck.note("sinkhole", project))
    assert asked.needed["soils[].cohesion"][0] == 1
    assert {path.partition("[")[0] for path in asked.needed} == {"soils", "site.aquifers"}
    assert {"karst_design.sinkhole_diameter", "foundations[].pressure"} <= asked.optional.keys()
    assert not asked.needed.keys() & asked.optional.keys()


def test_an_optional_method_is_needed_once_the_project_adopts_it():
    asked = wanted(normcheck.note("sinkhole", ground() | {"karst_design": {"method": "loaded"}}))
    assert {"foundations[].pressure", "foundations[].width"} <= asked.needed.keys()
