"""Ground over a cavity. The entry points are in `arch` and `bounds`, which load scipy only when they are called."""
