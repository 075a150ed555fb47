"""The results as JUnit XML, for continuous integration."""

from __future__ import annotations

from collections import Counter
from xml.etree import ElementTree

from normcheck.core.text import harmless, joined
from normcheck.core.version import __version__
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.report import wording

_TOTALS = {"failure": "failures", "error": "errors", "skipped": "skipped"}


def report_junit(report: Assessment, lang: str) -> bytes:
    """A breach is a failure, and what makes the outcome incomplete is an error. Only what is met shows as passed."""
    root = ElementTree.Element("testsuites", name=harmless(report.project_name or "normcheck"))
    for pack in report.packs:
        results = [result for result in report.results if result.check.pack == pack.id]
        suite = ElementTree.SubElement(root, "testsuite", _totals(results), name=harmless(pack.designation))
        properties = ElementTree.SubElement(suite, "properties")
        facts = {"normcheck": __version__, "outcome": report.outcome, "standing": pack.status}
        for name, value in (facts | {"project_sha256": report.project_sha256, "pack_sha256": pack.sha256}).items():
            ElementTree.SubElement(properties, "property", name=name, value=value)
        suite.extend(_case(result, lang) for result in results)
        if notices := [*wording.coverage(report), *wording.notices(report)]:
            ElementTree.SubElement(suite, "system-out").text = harmless(joined("\n", notices)(lang))
    # JUnit's schema counts the skipped only for a suite.
    root.attrib |= {name: count for name, count in _totals(report.results).items() if name != "skipped"}
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def _tag(result: Result) -> str:
    if result.status in ("pass", "accepted"):
        return "system-out"
    if result.status == "missing" or (result.status == "manual" and not result.is_question):
        return "error"
    return "failure" if result.status == "fail" else "skipped"


def _totals(results: list[Result]) -> dict[str, str]:
    counts = Counter(map(_tag, results))
    return {"tests": str(len(results))} | {total: str(counts[tag]) for tag, total in _TOTALS.items()}


def _case(result: Result, lang: str) -> ElementTree.Element:
    name = harmless(" ".join(filter(None, [result.id, result.subject])))
    case = ElementTree.Element("testcase", name=name, classname=harmless(result.check.reference))
    message = wording.STATUS[result.status] + ": " + result.reason
    detail = ElementTree.SubElement(case, _tag(result))
    if detail.tag in _TOTALS:
        detail.attrib |= {"message": harmless(message(lang))} | (
            {} if detail.tag == "skipped" else {"type": result.status}
        )
    signoff = wording.signoff(result.signoff) if result.signoff else ""
    detail.text = harmless(
        joined("\n", [result.check.title, message, *(use.name for use in result.missing), signoff])(lang)
    )
    return case
