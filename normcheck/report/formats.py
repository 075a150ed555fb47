"""The formats that a report can be written in. Each writer is imported only when it is asked for."""

from __future__ import annotations

from normcheck.engine.assessment import Assessment
from normcheck.report.data import report_json
from normcheck.report.page import Page
from normcheck.report.terminal import write_report

SUFFIXES = {"text": ".txt", "json": ".json"}
BINARY = ("docx", "xlsx")


def rendered(report: Assessment, form: str, page: Page, everything: bool = False) -> bytes:
    """`page` gives the language, and for text the width and the colour."""
    if form == "json":
        return report_json(report, page.lang).encode()
    write_report(report, page, everything)
    return str(page).encode()
