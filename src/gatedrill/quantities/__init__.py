"""Numbers and units: the only place that parses, rounds and prints them."""

from gatedrill.quantities.reading import Quantity, parse_number, parse_quantity, split_quantity
from gatedrill.quantities.rounding import fixed, magnitude, round_figures, round_places, show, show_tex, with_unit
from gatedrill.quantities.units import NO_DIMENSION, ONE, Dimension, Unit, conversion, parse_unit

__all__ = [
    "NO_DIMENSION",
    "ONE",
    "Dimension",
    "Quantity",
    "Unit",
    "conversion",
    "fixed",
    "magnitude",
    "parse_number",
    "parse_quantity",
    "parse_unit",
    "round_figures",
    "round_places",
    "show",
    "show_tex",
    "split_quantity",
    "with_unit",
]
