"""Ground over a cavity. Only `problem`, `results` and `ground` may be imported without loading scipy."""
