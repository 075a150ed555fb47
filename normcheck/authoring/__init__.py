"""What serves the authors of rules."""
