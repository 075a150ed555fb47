"""A plate on springs over a hole. Only `problem` may be imported without loading scipy."""
