"""Limit analysis: the greatest multiplier on the loads that a rigid-plastic body carries, from below and from above."""
