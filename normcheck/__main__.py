"""Lets `python -m normcheck` run the command line."""

from normcheck.cli import main

main()
