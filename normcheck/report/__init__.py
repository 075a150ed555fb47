"""Shows results. Nothing here decides anything."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from normcheck.core.text import language
from normcheck.engine.assessment import Assessment

__all__ = ["Report"]


class Report(Assessment):
    review_files: Sequence[Path] = ()  # which may hold the numbers of issued remarks

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        """The JSON report of `schemas/report.schema.json`, in "ru" or "en", or else in the locale's language."""
        from normcheck.report.data import report_data

        return report_data(self, language(lang))
