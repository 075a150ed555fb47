"""Runs the numerical models on a project, and keeps what they find. Nothing here imports scipy until it solves."""
