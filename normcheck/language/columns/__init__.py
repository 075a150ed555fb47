"""The numpy evaluator. It computes whole columns, with a state for each value, and explains nothing."""
