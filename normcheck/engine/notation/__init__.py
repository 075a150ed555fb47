"""Sets a calculation out as a textbook does, in the norm's symbols and in one language."""
