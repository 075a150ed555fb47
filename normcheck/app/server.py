"""Listens on loopback, and saves what is left when it is stopped."""

from __future__ import annotations

import os
import secrets
import socket
from pathlib import Path

import uvicorn

from normcheck.app.actions import Actions
from normcheck.app.bench import Bench
from normcheck.app.guards import Guards
from normcheck.app.routes import application
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text

USUAL_PORT = 8765
_HOST = "127.0.0.1"


class WorkbenchServer:
    """It takes connections as soon as it is made. With no `port` it takes the usual one, or else any that is free."""

    def __init__(self, bench: Bench, port: int | None) -> None:
        self._socket = _listening(port)
        self.actions, self.token = Actions(bench), secrets.token_urlsafe(24)
        self.port: int = self._socket.getsockname()[1]
        self.address = f"http://{_HOST}:{self.port}/?token={self.token}"
        guarded = Guards(application(self.actions), self.token, self.port, bench.lang)
        config = uvicorn.Config(
            guarded,
            ws="none",
            lifespan="off",
            log_level="error",
            access_log=False,  # it would hold the token
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=10,
        )
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        self._server.run([self._socket])

    def stop(self) -> None:
        self._server.should_exit = True

    def close(self) -> Path | None:
        """Gives the copy that holds the last edits, if the project's own file could not take them."""
        try:
            return self.actions.bench.close()
        finally:
            self.actions.stop()
            self.actions.uploads.close()
            self._socket.close()


def _listening(port: int | None) -> socket.socket:
    try:
        made = socket.create_server((_HOST, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        cause = os.strerror(error.errno or 0)
        message = Text(f"cannot listen on port {port}: {cause}", f"не удаётся занять порт {port}: {cause}")
        hint = Text("--port 0 takes a free one.", "С --port 0 будет выбран свободный.")
        raise refusal(Place(field="--port"), message, hint) from None
    made.setsockopt(
        socket.IPPROTO_TCP, socket.TCP_NODELAY, 1
    )  # or each answer's last part waits for an acknowledgement
    return made
