"""A reviewer's decisions, and what changes from one revision of a project to the next."""
