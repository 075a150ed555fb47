"""Pack files to checked rules."""
