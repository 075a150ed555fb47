"""The files that a new pack starts from."""

import re
from pathlib import Path

from normcheck.core.errors import Place, refusal
from normcheck.core.resources import SCHEMAS
from normcheck.core.spelling import folded
from normcheck.core.text import Text
from normcheck.rulebook.shelf import shipped_ids


def starter_files(name: str) -> dict[Path, bytes]:
    """The content of each file in the folder `name`. Raises `InputError` if that cannot be a pack's id."""
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]{0,63}", name) or folded(name) in map(folded, shipped_ids()):
        raise refusal(
            Place(field=name),
            Text("this cannot be a pack's id", "такое имя пакета недопустимо"),
            Text(
                "Use Latin letters, digits and _, and not the id of a shipped pack.",
                "Нужны латинские буквы, цифры и _; имя не должно совпадать со встроенным пакетом.",
            ),
        )
    text = Path(__file__).with_name("template.yaml").read_text(encoding="utf-8").replace("NAME", name)
    schema = (SCHEMAS / "pack.schema.json").read_bytes()
    return {Path(name, "pack.yaml"): text.encode(), Path(name, "pack.schema.json"): schema}
