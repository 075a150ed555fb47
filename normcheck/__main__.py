"""Lets `python -m normcheck` run the command line."""

from normcheck.cli import main

if __name__ == "__main__":  # worker processes import this module too
    main()
