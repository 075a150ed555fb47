"""A short sample of what a project says, by which a later revision of it is told from another building.

A trait is a 24-bit hash of one field with its value. Reviews store them, so how one is hashed must not change.
"""

from __future__ import annotations

import base64
import hashlib
import itertools
import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

_SIZE = 4  # characters
_MOST_ITEMS, _MOST_OF_STRUCTURE, _MOST_OF_REST = 50, 16, 32
_FEWEST_TO_DENY = 12
_OF_THE_FILE = ("format", "name", "date", "norms", "rules")


@dataclass(frozen=True, slots=True)
class Traits:
    """`sample` has those of the structure, a dot, and those of the rest, which each part gives in turn."""

    every: frozenset[str]
    sample: str

    @staticmethod
    def of(project: dict[str, Any]) -> Traits:
        parts = {key: sorted(set(_traits(key, data))) for key, data in project.items() if key not in _OF_THE_FILE}
        every = frozenset(itertools.chain(*parts.values()))
        structure = parts.pop("structure", [])[:_MOST_OF_STRUCTURE]
        in_turn = filter(None, itertools.chain(*itertools.zip_longest(*(parts[key] for key in sorted(parts)))))
        return Traits(every, "".join(structure) + "." + "".join(itertools.islice(in_turn, _MOST_OF_REST)))

    def resemble(self, sample: str) -> bool:
        """Enough to go by without a name: the structure and most else are as they were, and little is added."""
        structure, rest = self._kept(sample)
        kept, size = structure + rest, len(self.sample) // _SIZE
        few_changes = structure.count(False) <= max(1, len(structure) // 4) and 3 * sum(kept) >= 2 * len(kept)
        return sample == self.sample or (bool(kept) and few_changes and size <= 2 * len(kept) + 2)

    def deny(self, sample: str) -> bool:
        """Enough to doubt even an equal name: the sample is large, and under half of it still holds."""
        kept = list(itertools.chain(*self._kept(sample)))
        return len(kept) >= _FEWEST_TO_DENY and 2 * sum(kept) < len(kept)

    def _kept(self, sample: str) -> list[list[bool]]:
        return [
            [part[n : n + _SIZE] in self.every for n in range(0, len(part), _SIZE)] for part in sample.split(".", 1)
        ]


def _traits(path: str, data: Any) -> Iterator[str]:
    """Yes and no are left out: any two projects agree on most of them."""
    if isinstance(data, dict):
        for key in data.keys() - {"ref", "id"}:
            yield from _traits(f"{path}.{key}", data[key])
    elif isinstance(data, list) and data and isinstance(data[0], dict):
        for n, item in enumerate(data[:_MOST_ITEMS]):
            yield from _traits(f"{path}[{item.get('id', n)}]", item)
    elif not isinstance(data, bool) and data != []:
        values = sorted(
            f"{v:.9g}" if isinstance(v, float) else str(v) for v in (data if type(data) is list else [data])
        )
        yield base64.urlsafe_b64encode(hashlib.sha256(json.dumps([path, values]).encode()).digest()[:3]).decode()
