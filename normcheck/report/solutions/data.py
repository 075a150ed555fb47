"""The results of a model as JSON data. Lengths are in m but movements in mm, forces in kN and moments in kN·m/m."""

from __future__ import annotations

from typing import Any

from normcheck.core.version import __version__
from normcheck.report.models import NEVER_CLEARS
from normcheck.solvers.cavity.problem import Cover
from normcheck.solvers.raft.problem import Raft
from normcheck.solvers.raft.result import RaftEffects, RaftPeak, RaftResult
from normcheck.solving.runs import SOLVED
from normcheck.solving.solution import Modelled, ModelStudy

FORMAT = 1
MM = 1000
_NOISE = 1e-5
_MOVEMENTS = {"roof_movement", "surface_settlement", "settlement"}
_OF_AN_ARCH = ("arch_height", "roof_movement", "surface_settlement")


def solution_data(study: ModelStudy, lang: str) -> dict[str, Any]:
    entry = _cavity if study.model == "cavity" else _raft
    return {
        "format": FORMAT,
        "tool": {"name": "normcheck", "version": __version__},
        "language": lang,
        "project": {"name": study.dataset.get("name", 0)},
        "caution": NEVER_CLEARS(lang),
        study.model: [entry(each) | _standing(each, lang) for each in study.subjects],
    }


def _standing(each: Modelled, lang: str) -> dict[str, Any]:
    posed, ended = each.posed, {name: end for name, end in each.endings.items() if end.status != SOLVED}
    problems: list[dict[str, Any]] = [
        {"run": name, "status": end.status, "reason": end.why(lang)} for name, end in ended.items()
    ]
    problems += [{"run": None, "status": "refused", "reason": posed.why(lang)}] * bool(posed.why)
    whole = bool(each.runs) and len(each.endings) == len(each.runs) and not ended
    return {
        "status": "solved" if whole else "partly_solved" if each.has_numbers else "no_number",
        "problems": problems,
        "missing": [{"field": use.name, "title": use.title(lang)} for use in posed.missing],
        "assumed": [{"field": use.name, "title": use.title(lang), "value": use.value(lang)} for use in posed.assumed],
        "simplified": [text(lang) for text in posed.simplified],
    }


def _cavity(each: Modelled) -> dict[str, Any]:
    cover, arch = each.posed.problem, each.result("arch")
    entry: dict[str, Any] = {"borehole": each.posed.subject, "cavity_width": None, "geometry": None}
    if isinstance(cover, Cover):
        entry |= {"cavity_width": cover.cavity, "geometry": "plane" if cover.plane else "axisymmetric"}
    entry |= {name: arch and _number(name, getattr(arch, name)) for name in _OF_AN_ARCH}
    entry["reaches_surface"] = arch and arch.reaches_surface
    entry["meshes"] = [
        {name: _number(name, getattr(mesh, name)) for name in ("cell", *_OF_AN_ARCH)} | {"unknowns": mesh.unknowns}
        for mesh in (arch.meshes if arch else ())
    ]
    for name in ("stability", "critical_cavity"):
        bracket = each.result(name)
        entry[name] = bracket and [_number(name, bracket.low), bracket.high and _number(name, bracket.high)]
    return entry


def _raft(each: Modelled) -> dict[str, Any]:
    raft = each.posed.problem
    result: RaftResult | None = each.result("raft")
    worst, collapse = (result.worst, result.collapse) if result else (None, None)
    return {
        "foundation": each.posed.subject,
        "sinkhole_diameter": raft.diameter if isinstance(raft, Raft) else None,
        "supported": result and not collapse,
        "collapse": collapse and {"kind": collapse.kind, "hole": collapse.hole},
        **_effects(worst),
        "places": {name: {"hole": peak.hole, "at": peak.at} for name, peak in peaks(worst).items()},
        "without_sinkhole": _effects(result.intact) if result and result.intact else None,
        "sweep": result and {"cell": result.cell, "positions": result.positions, "complete": result.complete},
    }


def peaks(effects: RaftEffects | None) -> dict[str, RaftPeak]:
    found = {name: getattr(effects, name, None) for name in RaftEffects.__dataclass_fields__}
    return {name: peak for name, peak in found.items() if peak}


def _effects(effects: RaftEffects | None) -> dict[str, float | None]:
    values = {name: _number(name, peak.value) for name, peak in peaks(effects).items()}
    return dict.fromkeys(RaftEffects.__dataclass_fields__) | values


def _number(name: str, value: float) -> float:
    return float(f"{denoised(value * (MM if name in _MOVEMENTS else 1)):.5g}")


def denoised(value: float) -> float:
    """A moment of 1e-7 is zero."""
    return value if abs(value) >= _NOISE else 0.0
