"""Writes normcheck/review/first_seals.txt: for each rule that release 0.1.0 shipped, its old and its canonical hash.

usage: python tools/first_seals.py RULES     where RULES is the folder `rules` of that release

It needs running only for a new canonical form, and then before any native function or field changes its meaning.
"""

import functools
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from normcheck.review.canonical import rule_sha256
from normcheck.review.first_seals import DIGITS, TABLE, first_sha256
from normcheck.rulebook.loader import inspect_pack
from normcheck.rulebook.pack import Pack


def main(rules: Path) -> None:
    @functools.cache
    def pack(pack_id: str) -> Pack:
        inspection = inspect_pack(rules / pack_id, pack)
        if inspection.problems:
            sys.exit(inspection.problems[0].render("en"))
        return inspection.pack

    checks = [check for head in rules.glob("*/pack.yaml") for check in pack(head.parent.name).checks]
    lines = {f"{old[:DIGITS]} {rule_sha256(check)[:DIGITS]}\n" for check in checks if (old := first_sha256(check))}
    TABLE.write_text("".join(sorted(lines)), encoding="ascii", newline="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
