"""What both evaluators agree on: the states of a value, and the limits on work."""

# Ordered so that the larger of two states is the one that spreads.
KNOWN, UNDEFINED, UNKNOWN = 0, 1, 2

MOST_ROWS = 20_000_000  # values in one column of the numpy evaluator
MOST_PIECES = 100_000  # entries that one `range` or `sublayers` may make
MOST_NODES = 20_000  # parts of expressions that one check may evaluate, counting each call of a formula anew


def most_values(items: int) -> int:
    """How many values one check may compute for a project whose lists have this many items in all."""
    return 1_000_000 + min(20_000 * items, 80_000_000 + 1000 * items)


def most_values_for_one(items: int) -> int:
    """The same for explaining one subject, which goes value by value and so is far slower."""
    return 300_000 + 500 * items
