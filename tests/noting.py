"""Projects for the tests of calculation notes."""

import functools

from support import ROOT

import normcheck

CASES = {
    "sinkhole": "moscow-raft",
    "cavity": "moscow-raft",
    "grouting": "moscow-raft",
    "cap": "piled-tower",
    "resistance": "isolated-footings",
    "settlement": "isolated-footings",
    "piles": "driven-piles",
    "strip": "industrial-strip",
    "pier": "bridge-pier",
}


def case_file(name):
    return ROOT / "cases" / name / "project.yaml"


def case(name):
    return _dataset(name).plain()


@functools.cache
def _dataset(name):
    return normcheck.Checker().load(case_file(name)).dataset


@functools.cache
def case_note(topic):
    return normcheck.note(topic, case_file(CASES[topic]))


def ground():
    """Only soils, boreholes and water. Both soils weigh 10 kN/m3 in water."""
    sand = {"unit_weight": 19, "particle_unit_weight": 26.5, "void_ratio": 0.65, "cohesion": 1, "friction_angle": 32}
    clay = {"unit_weight": 19.5, "particle_unit_weight": 27, "void_ratio": 0.7, "cohesion": 45, "friction_angle": 18}

    def borehole(name, *bottoms):
        return {"id": name, "layers": [{"soil": f"ИГЭ-{n}", "bottom": each} for n, each in enumerate(bottoms, 1)]}

    return {
        "soils": [
            {"id": "ИГЭ-1", "type": "sand_medium", **sand},
            {"id": "ИГЭ-2", "type": "clay", **clay},
            {"id": "ИГЭ-3", "type": "limestone"},
        ],
        "boreholes": [borehole("С-1", 16, 20, 30), borehole("С-2", 15, 20.5, 30), borehole("С-3", 12)],
        "site": {"aquifers": [{"level_depth": 5, "in_karst": False}, {"level_depth": 12, "in_karst": True}]},
    }


def found(note):
    """The calculations of a note, by name and subject."""
    return {
        " ".join(filter(None, [each["name"], each["subject"]])): each for each in note.to_dict("en")["calculations"]
    }


def kept(data, keep, path=""):
    """A project with only the values whose paths `keep` accepts, and the ids."""
    if isinstance(data, list):
        return [kept(each, keep, f"{path}[]") for each in data]
    if not isinstance(data, dict):
        return data
    paths = {name: f"{path}.{name}".lstrip(".") for name in data}
    chosen = {
        name: value for name, value in data.items() if name == "id" or isinstance(value, dict) or keep(paths[name])
    }
    return {name: inner for name, value in chosen.items() if (inner := kept(value, keep, paths[name])) != {}}
