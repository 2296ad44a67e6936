"""A paper, written out: one module a format. Nothing here imports the bank or sympy."""
