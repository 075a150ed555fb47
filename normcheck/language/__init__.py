"""The rule language: its grammar, typed tree, evaluators and printer. It knows no norm and reads no file."""
