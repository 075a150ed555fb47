"""Rules and a project to results, with their working."""
