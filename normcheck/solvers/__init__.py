"""General mechanics and geometry that rules call. Plain numbers in, plain numbers out, and no norm."""
