"""Lets `python -m normcheck` run the command line."""

from normcheck.core.collection import collect_seldom


def start() -> None:
    collect_seldom()  # already while the command line's modules load
    from normcheck.cli import run

    run()


if __name__ == "__main__":  # worker processes import this module too
    start()
