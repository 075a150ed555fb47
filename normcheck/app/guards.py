"""Lets through only the user's own requests, whatever their route."""

from __future__ import annotations

import asyncio
import contextlib
import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from normcheck.core.document import MOST_BYTES
from normcheck.core.text import Text

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "font-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_NO_TOKEN = Text(
    "Open the address that `normcheck serve` printed, with its token.",
    "Откройте адрес, который вывела команда `normcheck serve`, целиком, вместе с ключом token.",
)
_FOREIGN = Text(
    "The request comes from another site or names another host.", "Запрос пришёл с чужого сайта или адреса."
)
_TOO_LARGE = Text(f"the request is larger than {MOST_BYTES // 10**6} MB", f"запрос больше {MOST_BYTES // 10**6} МБ")
_SECONDS_DRAINED = 2


class Guards:
    def __init__(self, app: ASGIApp, token: str, port: int, lang: str) -> None:
        self.app, self.token, self.lang = app, token, lang
        self.hosts = {host + f":{port}" * (port != 80) for host in ("127.0.0.1", "localhost")}
        self.cookie = f"normcheck-{port}"  # a browser shares cookies among the ports of a host

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self.app(scope, receive, send)
            return
        request = Request(scope, receive)
        by_address = (
            request.method == "GET" and scope["path"] == "/" and self._is_token(request.query_params.get("token"))
        )

        async def sent(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                if by_address and not refusal:
                    headers.append("Set-Cookie", f"{self.cookie}={self.token}; Path=/; HttpOnly; SameSite=Strict")
            await send(message)

        if not (refusal := self._refusal(request, by_address)):
            try:
                body = await _body(request)
            except ClientDisconnect:
                return
            if body is not None:
                await self.app(scope, _replayed(body, receive), sent)
                return
            refusal = self._said(413, _TOO_LARGE, request)
        await _drain(Request(scope, receive))
        await refusal(scope, receive, sent)

    def _refusal(self, request: Request, by_address: bool) -> Response | None:
        headers = request.headers
        hosts, origins = [each.lower() for each in headers.getlist("host")], headers.getlist("origin")
        if len(hosts) != 1 or hosts[0] not in self.hosts or origins not in ([], [f"http://{hosts[0]}"]):
            return self._said(403, _FOREIGN, request)
        if not by_address and headers.get("sec-fetch-site") in ("cross-site", "same-site"):  # such as another port
            return self._said(403, _FOREIGN, request)
        scheme, _, bearer = headers.get("authorization", "").partition(" ")
        offered = [request.cookies.get(self.cookie), bearer.strip() if scheme.lower() == "bearer" else None]
        if not (by_address or any(map(self._is_token, offered))):
            return self._said(401, _NO_TOKEN, request, {"WWW-Authenticate": "Bearer"})
        if int(headers.get("content-length", "0")) > MOST_BYTES:
            return self._said(413, _TOO_LARGE, request)
        return None

    def _is_token(self, text: str | None) -> bool:
        return text is not None and secrets.compare_digest(text.encode(errors="replace"), self.token.encode())

    def _said(self, status: int, text: Text, request: Request, headers: dict[str, str] | None = None) -> Response:
        if request.method == "GET":
            return PlainTextResponse(f"{text.ru}\n{text.en}\n", status, headers)
        problem = {"field": "", "line": None, "message": text(self.lang), "hint": ""}
        return JSONResponse({"problems": [problem]}, status, headers)


async def _body(request: Request) -> bytes | None:
    """None if it is too large: one that comes in chunks states no length."""
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MOST_BYTES:
            return None
    return bytes(body)


def _replayed(body: bytes, receive: Receive) -> Receive:
    unread: list[Message] = [{"type": "http.request", "body": body}]

    async def received() -> Message:
        return unread.pop() if unread else await receive()

    return received


async def _drain(request: Request) -> None:
    """A client that is still sending would see a broken connection, and not the answer."""
    if "expect" not in request.headers:
        with contextlib.suppress(TimeoutError, ClientDisconnect):
            async with asyncio.timeout(_SECONDS_DRAINED):
                async for _ in request.stream():
                    pass
