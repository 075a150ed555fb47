"""Gives the working, the inputs and the remedies of a result."""
