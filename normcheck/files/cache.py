"""Keeps JSON data between runs. An entry that is absent, stale or damaged is a miss, and a failed write is ignored."""

import contextlib
import hashlib
import json
import os
from pathlib import Path
from typing import Any

_MOST_ENTRIES = 200


def folder() -> Path:
    if chosen := os.environ.get("NORMCHECK_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("normcheck", appauthor=False, opinion=False)


def fetch(name: str, key: str) -> Any:
    """What was stored under this name with this key, or None."""
    try:
        seal, _, content = _path(name).read_bytes().partition(b"\n")
        return json.loads(content) if seal == _seal(key, content) else None
    except (OSError, ValueError, RuntimeError):  # the last is for a user with no home folder
        return None


def store(name: str, key: str, data: Any) -> None:
    """The entry is replaced in one step, so a run that starts meanwhile sees the old one or the new one."""
    content = json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(errors="surrogatepass")
    with contextlib.suppress(OSError, ValueError, RuntimeError):
        path = _path(name)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        draft = path.with_suffix(f".{os.urandom(8).hex()}.rules")
        try:
            draft.write_bytes(_seal(key, content) + b"\n" + content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
        for old in sorted(path.parent.glob("normcheck-*.rules"), key=os.path.getmtime)[:-_MOST_ENTRIES]:
            old.unlink()


def _path(name: str) -> Path:
    return folder() / f"normcheck-{hashlib.sha256(ascii(name).encode()).hexdigest()[:24]}.rules"


def _seal(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).hexdigest().encode()
