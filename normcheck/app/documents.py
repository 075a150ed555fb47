"""The reports and notes that the page hands out."""

from __future__ import annotations

from normcheck.api import LoadedProject
from normcheck.app.bench import Bench
from normcheck.app.evaluation import reviews
from normcheck.app.reviewing import issue_remarks
from normcheck.app.values import bad_request
from normcheck.core.text import Text
from normcheck.report.formats import rendered
from normcheck.report.page import Page

_FORMS = {
    "report": ("html", "xlsx", "docx", "json"),
    "note": ("docx", "html"),
    "solution": ("docx", "html"),
    "remarks": ("docx",),
}
_REPORT, _REMARKS = Text("report", "отчёт"), Text("remarks", "замечания")
_DRAFT = Text("draft-remarks", "черновик-замечаний")


def document(bench: Bench, kind: str, name: str, form: str, lang: str) -> tuple[str, bytes]:
    """A file's name and content. `name` is that of the topic or the model. Raises `InputError`."""
    if form not in _FORMS.get(kind, ()):
        raise bad_request(f"{kind}.{form}")
    page = Page(lang)
    if kind == "remarks":
        title, content = _REMARKS(lang), issue_remarks(bench.evaluation, lang)
    elif kind == "report":
        report = _loaded(bench).report(reviews(bench.review))
        title, content = (_DRAFT if form == "docx" else _REPORT)(lang), rendered(report, form, page)
    elif kind == "note":
        title, content = name.rpartition(":")[2], _loaded(bench).note(name).rendered(form, page)
    else:
        title, content = f"{name}-{Text('model', 'модель')(lang)}", _loaded(bench).solution(name).rendered(form, page)
    return f"{bench.file.path.stem}-{title}.{form}", content


def _loaded(bench: Bench) -> LoadedProject:
    """From the file where it has all the edits, so that a report can give each value's line or cell."""
    loaded = bench.evaluation.sound()
    is_current = bench.is_saved and not bench.trouble and bench.file.path.exists()
    return bench.checker.load(bench.file.path) if is_current else loaded
