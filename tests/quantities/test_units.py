from fractions import Fraction

import pytest

from gatedrill import GatedrillError
from gatedrill.quantities import conversion, fixed, parse_quantity, parse_unit, round_figures, show, show_tex


@pytest.mark.parametrize(
    ("typed", "si"),
    [
        ("5×10⁻⁴ m/s", 5e-4),
        ("2 cm/sec", 0.02),
        ("600cc", 6e-4),
        ("18 kN/m3", 18e3),
        ("18 KN/m³", 18e3),
        ("20%", 0.2),
        ("1,5 m", 1.5),
        ("50 cm2", 5e-3),
        ("60 lpm", 1e-3),
        ("2 cumec", 2),
        ("2.7 gm/cc", 2700),
        ("100 per cm per s", 1e4),
        ("500 cm^3/s/m", 5e-4),
        ("1 kg/m s", 1),
        ("8.64 m/day", 1e-4),
        ("3 hrs", 10800),
        ("1 mPa·s", 1e-3),
    ],
)
def test_quantities_as_students_type_them(typed, si):
    assert parse_quantity(typed).si == pytest.approx(si, rel=1e-12, abs=0)


@pytest.mark.parametrize("typed", ["m/", "m^", "(m", "m)", "/", "m^10", "2 m", "m**9**9", "degF", "x" * 50, "lambda:0"])
def test_what_is_not_a_unit_is_refused(typed):
    with pytest.raises(GatedrillError):
        parse_unit(typed)


def test_conversions_are_exact():
    assert conversion(parse_unit("m/day"), parse_unit("cm/s")) == Fraction(100, 86400)
    assert conversion(parse_unit("L"), parse_unit("cc")) == 1000
    with pytest.raises(GatedrillError, match="cannot be converted"):
        conversion(parse_unit("m"), parse_unit("s"))


def test_halves_round_up_as_on_paper():
    assert [fixed(2.675, 2), fixed(0.125, 2), fixed(-1.005, 2), fixed(-0.001, 2)] == ["2.68", "0.13", "-1.01", "0.00"]
    assert round_figures(1.245e-9, 3) == 1.25e-9


def test_numbers_print_as_text_and_as_tex():
    assert [show(0.1 + 0.2), show(-3.0), show(10800.0), show(2.5e-4)] == ["0.3", "−3", "10800", "2.5\u00a0×\u00a010⁻⁴"]
    assert show(2e-5, scientific=False) == "0.00002"
    assert show_tex(9.996e-7, 2) == r"1.00 \times 10^{-6}"
