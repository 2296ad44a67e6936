"""The servers: class tests and practice, on Flask and waitress."""
