"""Lets `python -m normcheck` run the command line."""

from normcheck.cli import run

if __name__ == "__main__":  # worker processes import this module too
    run()
