"""The routes. The work is done in a thread, one request at a time, since a report explains itself as it is read."""

from __future__ import annotations

import json
import mimetypes
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.background import BackgroundTask
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from normcheck.app import posted
from normcheck.app.actions import Actions, Said, StaleError
from normcheck.app.values import bad_request
from normcheck.app.view import TabView
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.failures import failure
from normcheck.report.drawings.picture import font_files
from normcheck.report.formats import rendered
from normcheck.report.page import Page
from normcheck.report.working.html import STYLE

_STATIC = Path(__file__).parent / "static"
# Windows may have other types on record.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".ttf": "font/ttf"}
_Work = Callable[[Request, TabView, bytes], Response]


def application(actions: Actions) -> Starlette:
    bench = actions.bench

    def endpoint(work: _Work) -> Callable[[Request], Awaitable[Response]]:
        def answer(request: Request, body: bytes) -> Response:
            view = TabView.of(request.query_params, bench.lang)
            try:
                return work(request, view, body)
            except InputError as error:
                return _json(posted.problems_data(error, view.lang), 422)
            except Exception as error:  # a failure is told on the page, and is never a verdict
                return _json(posted.problems_data(refusal(Place(), failure(error)), view.lang), 500)

        async def respond(request: Request) -> Response:
            return await run_in_threadpool(answer, request, await request.body())

        return respond

    def action(method: Callable[[TabView, Said], Said | tuple[str, bytes]], saves: bool = False) -> _Work:
        def work(request: Request, view: TabView, body: bytes) -> Response:
            said = _said(body)
            if saves:
                bench.save()
            with bench.lock:
                bench.follow_the_disk()
                try:
                    made = method(view, said)
                except StaleError:
                    return _json(actions.view(view, said), 409)
                response = _download(*made) if isinstance(made, tuple) else _json(made)
                response.background = None if bench.is_saved or saves else BackgroundTask(bench.save)
            return response

        return work

    def page(request: Request, view: TabView, body: bytes) -> Response:
        return HTMLResponse(actions.whole_page(view))

    def upload(request: Request, view: TabView, body: bytes) -> Response:
        with bench.lock:
            return _json({"upload": actions.uploads.add(request.query_params.get("name", ""), body)})

    def check(request: Request, view: TabView, body: bytes) -> Response:
        try:
            document = posted.parsed(body)
        except InputError as error:
            return _json(posted.problems_data(error, view.lang), 400)
        with bench.lock:
            content = rendered(posted.checked(bench.checker, document), "json", Page(view.lang))
        return Response(content, media_type="application/json")

    posts: dict[str, _Work] = {
        "/api/check": check,
        "/page/upload": upload,
        "/page/view": action(actions.view),
        "/page/state": action(actions.state, saves=True),
        "/page/drawings": action(actions.drawings),
        "/page/edit": action(actions.edit),
        "/page/table": action(actions.table),
        "/page/decide": action(actions.decide),
        "/page/solve": action(actions.solve),
        "/page/document": action(actions.document, saves=True),
    }
    routes = [Route("/", endpoint(page)), *map(_static, [*_STATIC.iterdir(), *font_files()])]
    return Starlette(routes=routes + [Route(path, endpoint(work), methods=["POST"]) for path, work in posts.items()])


def _static(path: Path) -> Route:
    content = path.read_bytes() + (STYLE.encode() if path.suffix == ".css" else b"")

    async def respond(request: Request) -> Response:
        return Response(content, media_type=_TYPES[path.suffix])

    return Route(f"/static/{path.name}", respond)


def _said(body: bytes) -> Said:
    try:
        said = json.loads(body or b"{}")
    except (ValueError, RecursionError):
        said = None
    if not isinstance(said, dict):
        raise bad_request("JSON")
    return said


def _json(data: Any, status: int = 200) -> Response:
    return Response(
        json.dumps(data, ensure_ascii=False).encode(errors="replace"), status, media_type="application/json"
    )


def _download(name: str, content: bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, errors='replace')}"}
    return Response(content, headers=headers, media_type=mimetypes.guess_type(name)[0] or "application/octet-stream")
