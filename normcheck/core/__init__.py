"""Units, quantities, tolerance, text in two languages, errors, and where a value stands in its file."""
