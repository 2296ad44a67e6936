"""Algebra once, arithmetic many times.

`planning` orders a model's equations into moves, each of which `algebra` has rearranged for one unknown. `moves`
evaluates them, in SI. `board` picks the units that a person would work in, and `working` writes the moves out in
those units. Only `algebra` imports sympy, and only while a plan is being made.
"""
