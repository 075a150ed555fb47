"""20 numeric checks over 10,000 items of 12 fields, from dicts to counts, beside two compiled rule engines."""

import ast
import itertools
import random
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import datalogic_py
import yaml
import zen
from common import side_by_side

import normcheck
from normcheck.engine.statuses import PASS

ITEMS, FIELDS = 10_000, "abcdefghijkl"
SHAPES = ["{} <= 1.2 * {}", "{} + {} >= 0.8 * {}", "{} * {} / {} <= 6", "{} - {} < 0.5 * {} + 1"]
OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.LtE: "<=", ast.GtE: ">=", ast.Lt: "<"}


def rules(prefix: str = "") -> list[str]:
    return [SHAPES[n % 4].format(*(prefix + FIELDS[(n + k) % 12] for k in (0, 1 + n // 12, 5))) for n in range(20)]


def json_logic(node: ast.expr) -> Any:
    match node:
        case ast.Compare(left, [op], [right]) | ast.BinOp(left, op, right):
            return {OPERATORS[type(op)]: [json_logic(left), json_logic(right)]}
        case ast.Name(name):
            return {"var": name}
    return ast.literal_eval(node)


def checker(folder: str) -> normcheck.Checker:
    checks = [{"id": f"r{n}", "for": "p in items", "require": rule} for n, rule in enumerate(rules("p."))]
    inputs = {f"items[].{name}": {"min": 0, "max": 100} for name in FIELDS}
    path = Path(folder, "pack.yaml")
    pack = {"id": "bench", "inputs": inputs, "clauses": [{"clause": "1", "title": "Limits", "checks": checks}]}
    path.write_text(yaml.safe_dump(pack), encoding="utf-8")
    return normcheck.Checker([], path)


def main() -> None:
    rng = random.Random(1)
    items = [{name: rng.uniform(1, 10) for name in FIELDS} for _ in range(ITEMS)]
    with tempfile.TemporaryDirectory() as folder:
        ours = checker(folder)
    logic = datalogic_py.Engine().compile([json_logic(ast.parse(rule, mode="eval").body) for rule in rules()])
    expression = zen.compile_expression(f"[{', '.join(rules())}]")
    others: dict[str, Callable[[Any], Any]] = {"datalogic-py": logic.evaluate, "zen-engine": expression.evaluate}

    verdicts = [status == PASS for each in ours.check({"items": items}).decisions for status in each.statuses.tolist()]
    for name, evaluate in others.items():
        assert verdicts == list(itertools.chain(*zip(*map(evaluate, items), strict=True))), f"{name} disagrees"

    def passes(evaluate: Callable[[Any], Any]) -> Callable[[], int]:
        return lambda: sum(map(sum, map(evaluate, items)))

    works = {"normcheck": lambda: ours.check({"items": items}).summary["pass"]}
    works |= {name: passes(evaluate) for name, evaluate in others.items()}
    print(f"all agree on {len(verdicts)} verdicts, of which {sum(verdicts)} pass")
    for name, seconds in side_by_side(works, rounds=15).items():
        print(f"{name:13} {len(verdicts) / seconds / 1e6:5.1f} million verdicts a second")


if __name__ == "__main__":
    main()
