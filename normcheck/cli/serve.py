"""`normcheck serve`."""

from __future__ import annotations

import contextlib
import signal
import threading
from pathlib import Path

import click

from normcheck.cli import common
from normcheck.cli.common import say
from normcheck.cli.paths import INPUT, PATH
from normcheck.core.text import Text, harmless

_HELP = Text(
    "Open a project in the browser: fill it in, watch the verdicts change, review it and take the documents.\n\n"
    "A file that does not exist starts a new project. Each edit is saved to the file. Ctrl+C stops the server.",
    "Открыть проект в браузере: заполнить его, следить за выводами, провести экспертизу и получить документы.\n\n"
    "Если файла нет, начинается новый проект. Каждая правка сохраняется в файл. Остановка — `Ctrl+C`.",
)
_REVIEW = Text(
    "The review file (YAML). By default NAME.review.yaml beside the project.",
    "Файл решений (YAML). По умолчанию — `ИМЯ.review.yaml` рядом с проектом.",
)
_PORT = Text("The port on this computer; 0 picks a free one.", "Порт на этом компьютере; 0 — любой свободный.")
_RUNNING = Text(
    "Open this address in a browser. Keep this window open while you work; Ctrl+C stops.",
    "Откройте этот адрес в браузере. Не закрывайте это окно, пока работаете; остановка — Ctrl+C.",
)


@click.command(help=say(_HELP))
@click.argument("project", type=INPUT)
@click.option("--review", type=PATH, help=say(_REVIEW))
@click.option("--port", type=click.IntRange(0, 65535), help=say(_PORT))
@click.option("--no-browser", is_flag=True, help=say(Text("Only print the address.", "Только вывести адрес.")))
@common.norms_option
@common.rules_option
@common.lang_option
def serve(
    project: Path,
    review: Path | None,
    port: int | None,
    no_browser: bool,
    norms: list[str] | None,
    rules: tuple[Path, ...],
    lang: str,
) -> None:
    import webbrowser  # the list of commands imports this module, and needs none of these

    from normcheck.api import Checker
    from normcheck.app.bench import Bench
    from normcheck.app.server import WorkbenchServer
    from normcheck.cli.decide import require_yaml

    with common.refusing_bad_input(lang):
        require_yaml(review := review or project.parent / f"{project.stem}.review.yaml")
        server = WorkbenchServer(Bench(project, Checker(norms, rules), review, lang), port)
        # uvicorn passes a signal on once it has stopped, and then the last edits must still be saved.
        for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"):
            with contextlib.suppress(AttributeError):
                signal.signal(getattr(signal, name), lambda *_: server.stop())
        click.echo(server.address)
        click.echo(_RUNNING(lang), err=True)
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(server.address,), daemon=True).start()
        try:
            server.run()
        finally:
            if copy := server.close():
                said = Text(
                    "The file could not take the last edits. They are in ", "Последние правки сохранены в копию: "
                )
                click.echo(harmless(said(lang) + str(copy)), err=True)
