"""Works out a topic: its calculations, the checks of its conclusion, and the data that it needs."""
