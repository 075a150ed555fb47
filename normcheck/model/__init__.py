"""The fields that a project may have, and a project held as their columns."""
