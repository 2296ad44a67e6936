"""The jobs that gatedrill does, one module each. `gatedrill` itself exports the public ones."""
