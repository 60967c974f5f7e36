import math

import pint
import pytest

from grader.notation.errors import ReadError
from grader.notation.quantities import read_quantity
from grader.notation.results import read_result
from grader.notation.tolerance import read_tolerance
from grader.notation.topic import Topic
from grader.notation.units import ONE, read_unit

# The expected unit, the value in SI, and ways to type it.
READINGS = [
    ("N.m", 191, ["191 NM", "191 n.m", "191 N-m", "19,1 mdaN", "19,1 DaN.m", "191 N x m"]),
    ("N.m", 191, ["191*N*m", "191 (N.m)", "191 [N.m]", "(191 N.m)", "191. N.m", "191 N. m"]),
    ("N.m", 191, ["C = 2*95,5 = 191 N.m", "C = F*R = 191 N.m", "191 N.m = C", "C: 191 N.m"]),
    ("N.m", 191, ["environ 191 N.m", "~191 N.m", "C => 191 N.m", "C_{max} = 191 N.m"]),
    ("N.m", 191, [r"$191\,\mathrm{N\cdot m}$", r"\qty{0.191}{\kilo\newton\meter}"]),
    ("N.m", 191, [r"1{,}91\times10^{2}\text{ N.m}", r"191~\text{N}{\cdot}\text{m}"]),
    ("N.m", 191, ["191 𝑁.𝑚", "１９１ N.m", "\u200b191\u00a0N.m", "1,91 x 10 ^ 2 N.m"]),
    ("N.m", 191, ["1,91.102 N.m", "1910×10-1 N.m", "2x95,5 N.m", "√36481 N.m", "1,91.10^(2) Nm"]),
    ("MPa", 12.5e6, ["12,5 mpa", "12,5 MPA", "12,5 M Pa", "12,5 méga pascal", "12500000 PA"]),
    ("MPa", 12.5e6, ["12,5 newtons par millimètre carré", "12,5 Nmm-2", "12,5 N/mm^^2"]),
    ("MPa", 12.5e6, ["12½ MPa", "12.500.000 Pa", "12,500,000 Pa", "0,012 5 GPa", "125 BARS"]),
    ("m", 0.0047, ["4,7.10-3 m", "4.7.10-3 m", "4,7 10-3 m", "4,7·10−3 m", "4,7.10-³ m"]),
    (
        "m",
        0.0047,
        ["4,7×10⁰ mm", "4,7 MM", "4700 microns", r"4700 \mu m", r"4700{\mu}m", "4,7 e -3 m"],
    ),
    ("s", 5400, ["1h30", "1H30", "1 heure et 30 minutes", "90 mn", "90'", "5400 S", "1.5 hrs"]),
    ("°", math.pi / 6, ["π/6 rad", "asin(0,5) rad", r"30^{\circ}", r"\ang{30}", "1/12 tr", "30⁰"]),
    ("°", -math.radians(2 + 44 / 60 + 10 / 3600), ["-2°44'10\"", "−2° 44′ 10″", "-2°44'10''"]),
    ("rpm", 50 * math.pi, ["1500 RPM", "1500 t/min", "1500 trs/min", "9000 °/s", "50pi rd/s"]),
    ("kg", 2000, ["2 T", "2 tonnes", "2000 Kg", "2000 kilos", "2 Mg", "2e6 gr"]),
    ("m/s", 25, ["90 kmh", "90 KM/H", "90 kmh-1", "90 kilomètres-heure", "25 m s -1"]),
    ("K", 71, ["71 C", "71 °K", "71 degrés Celsius", "71 ° C", "127,8 °F", "ΔT = 71 K"]),
    ("rad/s^2", 263, ["263 s^-2", "263 rad.s-2"]),
    ("Hz", 25, ["25 /s", "25 1/s", "25 s-1", "1500 min-1"]),
    ("m", 63 * 0.0254, ["5 ft 3 in", "5'3\"", "63 pouces"]),
    ("", 0.5, ["½", "50 pour cent", r"50\%", "sin(30°)", "500 ‰", "0,5 (sans unité)"]),
]

REFUSALS = {
    "ambiguous": ["600/2π N", "9·81 N", "2 mn", "7 (6,61) N"],
    "power_or_product": ["1,91×102 N", "2,1*105 N", "2,1e^5 N", "2,1 exp 5 N", "4,7^-3 N"],
    "several_answers": ["191 ± 2 N", "190-192 N", "P = 2 N, F = 191 N", "1 N or 2 N"],
    "members_differ": ["F = 300 N = 191 N"],
    "bad_number": ["19, 1 N", "1 91 N", "12 1/2 N", "1,25,00,000 N"],
    "bad_unit": ["100 N*1,91 m", "1h5", "2°5", "1h90", "191 N.m / 2", "1 kg kg^16", "1 N^1.369"],
    "unknown_unit": ["191 zorg", "2 tons"],
    "no_number": ["N", "O,5"],
    "angle_unit": ["sin(30) N", "asin(0,5)°"],
    "brackets": ["(191 N", r"\frac{1}{2 N"],
    "latex": [r"\input{x}"],
    "undefined": ["1/0 N", "sqrt(-1) N", "9^9^9^9 N"],
    "out_of_range": ["1e999 N", "10^-400 N", "1e300 GN"],
    "too_deep": ["(" * 41 + "1+1" + ")" * 41, "{" * 200],
    "too_long": ["1" * 501],
    "unexpected": ["1\x00 N", "1:30", "\\\udcb9"],
}

# Pint's name for each unit that it also has: an independent table.
PINT_NAMES = {
    **{same: same for same in ("g", "Pa", "J", "W", "Hz", "V", "Ω", "S", "F", "Wb", "T", "H")},
    **{same: same for same in ("L", "bar", "min", "h", "Wh", "cal", "eV", "t", "ppm", "kgf")},
    **{same: same for same in ("atm", "mmHg", "cP", "cSt", "ha", "in", "ft", "yd", "mi", "knot")},
    **{same: same for same in ("lb", "oz", "lbf", "kip", "slug", "psi", "ksi", "hp", "mph", "rpm")},
    **{prefix + "N": prefix + "N" for prefix in [*"qryzafpnµmcdhkMGTPEZYRQ", "da"]},
    **{"jour": "day", "tr": "turn", "°": "degree", "arcmin": "arcmin", "arcsec": "arcsec"},
    **{"gon": "gon", "°F": "delta_degF", "tf": "tf", "ch": "metric_horsepower", "Btu": "Btu_it"},
}


@pytest.mark.parametrize(
    ("unit", "si", "text"), [(unit, si, text) for unit, si, texts in READINGS for text in texts]
)
def test_readings(unit, si, text):
    quantity = read_result(text, Topic(read_unit(unit)), "fr")
    assert read_unit(unit).accepts(quantity.unit)
    assert quantity.si == pytest.approx(si, rel=1e-12)


@pytest.mark.parametrize(
    ("code", "text"),
    [(code, text) for code, texts in REFUSALS.items() for text in texts],
    ids=ascii,
)
def test_refusals(code, text):
    with pytest.raises(ReadError) as refusal:
        read_result(text, Topic(read_unit("N")), "fr")
    assert refusal.value.code == code
    assert refusal.value.text("fr") != refusal.value.text("en")


def test_a_comma_before_three_digits_is_only_ambiguous_in_english():
    assert read_quantity("1,500", lang="fr").magnitude == 1.5
    assert read_quantity("0,500", lang="en").magnitude == 0.5
    with pytest.raises(ReadError, match=r"1500.*1\.500"):
        read_quantity("1,500", lang="en")


@pytest.mark.parametrize(
    ("text", "expected", "unit", "remark"),
    [
        ("1 MPa", "Pa", "MPa", None),
        ("1 Mpa", "Pa", "MPa", "unit_spelling"),
        ("1 bars", "Pa", "bar", "unit_spelling"),
        ("1 mPa", "Pa", "mPa", None),
        ("1 mN", "N.m", "m·N", "unit_spelling"),
        ("1 mN", "N", "mN", None),
        ("1 ms-1", "m/s", "m/s", "unit_spelling"),
        ("1 mm", "m^2", "mm", "unit_literal"),
        ("1 nm", "N.m", "nm", "unit_literal"),
        ("1°", "K", "°", "unit_literal"),
        ("1 Mw", "W", "MW", "unit_spelling"),
        ("1 g", "m/s^2", "g₀", "unit_spelling"),
        ("1 g", "N", "g", None),
        ("1 J/kg.K", "J/(kg.K)", "J/(kg·K)", "unit_spelling"),
    ],
)
def test_si_of_the_expected_kind_is_literal_and_a_guess_is_remarked_on(
    text, expected, unit, remark
):
    quantity = read_quantity(text, read_unit(expected))
    assert quantity.unit.text("fr") == unit
    assert [r.code for r in quantity.remarks] == ([remark] if remark else [])


@pytest.mark.parametrize(
    ("text", "digits"),
    [("1500", [2, 3, 4]), ("0,0150", [3]), ("1,50e3", [3]), ("105", [3]), ("2.10^3", [1])],
)
def test_significant_figures(text, digits):
    assert list(read_quantity(text).digits) == digits


def test_the_unit_table_agrees_with_pint():
    registry = pint.UnitRegistry()
    bases = ("kilogram", "meter", "second", "kelvin", "ampere", "mole")
    for ours, theirs in PINT_NAMES.items():
        unit, si = read_unit(ours), registry.Quantity(1, theirs).to_base_units()
        powers = dict(si.unit_items())
        assert unit.factor == pytest.approx(si.magnitude, rel=1e-9, abs=0), ours
        assert unit.dimension.powers == tuple(powers.get(base, 0) for base in bases), ours


@pytest.mark.parametrize(
    ("text", "french", "english", "si", "kind"),
    [
        ("daN*m", "daN·m", "daN·m", "N·m", "a torque (N·m)"),
        ("kWh", "kWh", "kWh", "J", "an energy (J)"),
        ("rpm", "tr/min", "rpm", "rad/s", "a rotational speed (rpm or rad/s)"),
        ("deg", "°", "°", "rad", "an angle (° or rad)"),
        ("m/s/s", "m/s²", "m/s²", "m/s²", "an acceleration (m/s²)"),
        ("MPa.m^0.5", "MPa·m^(1/2)", "MPa·m^(1/2)", "kg/(m^(1/2)·s²)", None),
        ("%", "%", "%", "", "a pure number"),
    ],
)
def test_units_are_shown(text, french, english, si, kind):
    unit = read_unit(text)
    assert (unit.text("fr"), unit.text("en"), unit.si().text("fr")) == (french, english, si)
    assert unit.kind("en") == (kind or f"a quantity in {si}")
    assert read_unit(french) == read_unit(english) == unit


def test_an_author_must_bracket_a_product_after_a_slash():
    with pytest.raises(ReadError, match="two readings"):
        read_unit("J/kg.K")


def test_tolerances():
    assert read_tolerance("± 2 %", read_unit("N")).margin(-50.0) == pytest.approx(1)
    assert read_tolerance("0,1 kN", read_unit("N")).margin(0.0) == pytest.approx(100)
    assert read_tolerance("0.01", ONE).margin(7.0) == 0.01
    for text in ("-1%", "2", "2 m", "much"):
        with pytest.raises(ReadError, match="no tolerance"):
            read_tolerance(text, read_unit("N"))
