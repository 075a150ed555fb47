"""Writes edits into the project's own file. Whatever is written has first been read back and compared."""
