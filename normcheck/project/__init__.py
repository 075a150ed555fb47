"""Project files to validated columns."""

from normcheck.project.reader import read_project

__all__ = ["read_project"]
