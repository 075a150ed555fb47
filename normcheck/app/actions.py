"""What the page can ask for. Each method takes the parsed request and gives the answer as plain data."""

from __future__ import annotations

import dataclasses
import hashlib
from typing import Any, TypeVar

from normcheck.app import documents, editing, importing, reviewing
from normcheck.app.asking import Asking
from normcheck.app.bench import Bench
from normcheck.app.rendering import filled
from normcheck.app.saving.formats import is_workbook
from normcheck.app.screens import TabScreen
from normcheck.app.solver_job import SolverJob
from normcheck.app.values import Data, address_of, bad_request, dotted, field_of, is_table, path_of, value_at
from normcheck.app.view import TabView
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text

T = TypeVar("T")
Said = dict[str, Any]


class StaleError(Exception):
    """The page has not seen the project as it is now."""


def _of(said: Said, key: str, kind: type[T]) -> T:
    value = said.get(key, kind())
    if not isinstance(value, kind):
        raise bad_request(key)
    return value


class Actions:
    """Call them with the bench's lock held. They raise `InputError`, and those that change something `StaleError`."""

    def __init__(self, bench: Bench) -> None:
        self.bench, self.uploads = bench, importing.Uploads()
        self.job: SolverJob | None = None
        self._last: dict[str, Asking] = {}

    def _screen(self, view: TabView) -> TabScreen:
        return TabScreen(self.bench, view, self.job, self._last)

    def whole_page(self, view: TabView) -> str:
        """The script fills it in, so that the address opens at once, while the rules are still loading."""
        bench = self.bench
        key = hashlib.sha256(str(bench.file.path.absolute()).encode(errors="replace")).hexdigest()[:16]
        return filled("page", view.lang, name=bench.file.path.name, project=key)

    def view(self, view: TabView, said: Said) -> Said:
        screen = self._screen(view)
        return self.state(view, said) | {"html": screen.body(), "view": dataclasses.asdict(screen.view)}

    def state(self, view: TabView, said: Said) -> Said:
        """`sign` changes with anything that the page shows."""
        bench, job = self.bench, self.job
        sign = [bench.revision, bench.trouble, job and [job.model, job.done, job.is_running]]
        return {"revision": bench.revision, "edition": bench.edition, "sign": str(sign), "saved": bench.is_saved}

    def drawings(self, view: TabView, said: Said) -> Said:
        return {"html": self._screen(view).drawings()}

    def _require_seen(self, said: Said, since: int) -> None:
        if not since <= _of(said, "revision", int) <= self.bench.revision:
            raise StaleError

    def edit(self, view: TabView, said: Said) -> Said:
        """A solver's results, or a reviewer's decision, may arrive meanwhile and do not hold it up."""
        self._require_seen(said, self.bench.edition)
        bench, what = self.bench, _of(said, "do", str)
        if what == "copy":
            bench.go_on_in_a_copy(view.lang)
        elif what in ("undo", "redo", "discard"):
            {"undo": bench.undo, "redo": bench.redo, "discard": bench.discard}[what]()
        elif what == "paste" and (table := self._pasted_table(said)):
            return {"table": table}
        else:
            bench.change(self._edited(what, said))
        return self.view(view, said)

    def _edited(self, what: str, said: Said) -> Data:
        evaluation, address = self.bench.evaluation, address_of(_of(said, "at", str))
        data, model = evaluation.data, evaluation.model
        if not address:
            raise bad_request(what)
        if what == "set":
            return editing.entered(data, model, address, said.get("value"))
        if what == "insert":
            return editing.inserted(data, model, address)
        if what == "paste":
            columns, rows = list(map(str, _of(said, "columns", list))), editing.clipboard_rows(_of(said, "text", str))
            return editing.pasted(data, model, address, columns, rows)
        if what == "take":
            file, how = self.uploads.file(_of(said, "upload", str), evaluation, address), _of(said, "how", str)
            if how == "link" and is_workbook(self.bench.file.path):
                raise bad_request(how)
            return importing.taken(file, address, _spec(said), evaluation, how)
        strays = [at for at in evaluation.addresses.values() if at and not field_of(model, path_of(at))]
        if what == "drop" and (found := [at for at in strays if dotted(at) == said["at"]]):
            return dict(editing.put(data, found[0], None))
        raise bad_request(what)

    def _pasted_table(self, said: Said) -> Said | None:
        """Cells that come with a header are read as a file would be."""
        evaluation, text, listed = self.bench.evaluation, _of(said, "text", str), address_of(_of(said, "at", str))[:-1]
        if not listed or editing.editable(evaluation.data, evaluation.model, listed).kind != "list":
            raise bad_request(path_of(listed))
        if said.get("plain") or not editing.has_header(editing.clipboard_rows(text), evaluation.model, path_of(listed)):
            return None
        upload = self.uploads.add("clipboard.tsv", text.encode(errors="replace"))
        return {"upload": upload, "at": dotted(listed), "spec": {}}

    def table(self, view: TabView, said: Said) -> Said:
        evaluation, upload, address = self.bench.evaluation, _of(said, "upload", str), address_of(_of(said, "at", str))
        file, model = self.uploads.file(upload, evaluation, address), evaluation.model
        address = address or importing.likely_list(file, model)
        now = value_at(evaluation.data, address)
        spec = _spec(said) if "spec" in said or upload else {key: now[key] for key in now if key != "file"}
        forms, is_pasted = self._screen(view).forms, bool(said.get("pasted"))
        places = dict.fromkeys([*importing.lists_in(model, evaluation.data), address] if upload else [address])
        html = filled(
            "table",
            view.lang,
            table=importing.shown(file, address, spec, evaluation),
            name="" if is_pasted else file.name,
            at=dotted(address),
            lists={dotted(each): forms.whose(each) + " › " * (len(each) > 1) + forms.name(each) for each in places},
            spec=spec,
            has_rows=isinstance(now, list) and len(now),
            was_linked=is_table(now),
            can_link=not (is_pasted or is_workbook(self.bench.file.path)),
        )
        return {"html": html, "at": dotted(address), "spec": spec}

    def decide(self, view: TabView, said: Said) -> Said:
        self._require_seen(said, self.bench.revision)
        texts = (_of(said, key, str) for key in ("key", "decision", "by", "grounds"))
        reviewing.decide(self.bench.evaluation, *texts)
        self.bench.look_anew()
        return self.view(dataclasses.replace(view, open=_of(said, "next", str)), said)

    def solve(self, view: TabView, said: Said) -> Said:
        """With no model, it stops the one that is running."""
        if not (model := _of(said, "model", str)):
            self.stop()
        elif self.job and self.job.is_running:
            raise refusal(Place(), Text("a model is being solved already", "расчёт уже идёт"))
        else:
            self.job = SolverJob(self.bench.evaluation.sound().solution(model), self.bench.edition)
        return self.view(view, said)

    def stop(self) -> None:
        if self.job:
            self.job.stop()

    def document(self, view: TabView, said: Said) -> tuple[str, bytes]:
        self._require_seen(said, self.bench.revision)
        kind, name, form = (_of(said, key, str) for key in ("kind", "name", "form"))
        return documents.document(self.bench, kind, name, form, view.lang)


def _spec(said: Said) -> Said:
    """What stands beside `file`. The file itself is never the page's to name."""
    spec = {key: value for key, value in _of(said, "spec", dict).items() if value and key != "file"}
    columns = spec.get("columns", {})
    values = [
        *(v for key, v in spec.items() if key != "columns"),
        *(columns.values() if isinstance(columns, dict) else [0]),
    ]
    if not all(value is None or isinstance(value, str) for value in values):
        raise bad_request("spec")
    return spec
