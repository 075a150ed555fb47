"""The evaluator of one subject at a time. With sympy it is the exact second opinion; with floats it explains."""
