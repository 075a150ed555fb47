"""Gives statuses."""
