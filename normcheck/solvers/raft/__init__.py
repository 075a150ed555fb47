"""A plate on springs over a hole. Importing `problem`, `result`, `limits` or `sweep` does not load scipy."""
