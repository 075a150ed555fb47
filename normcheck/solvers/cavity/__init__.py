"""Ground over a cavity. Only `problem` may be imported without loading scipy."""
