"""What both evaluators agree on: the states of a value, and the limits on work."""

# Ordered so that the larger of two states is the one that spreads.
KNOWN, UNDEFINED, UNKNOWN = 0, 1, 2

MOST_ROWS = 20_000_000  # values in one column of the numpy evaluator
MOST_PIECES = 100_000  # entries that one `range` or `sublayers` may make
