"""What an author writes by habit is either right, or reported at its line with what to write."""

import json

import pytest

from grader.authoring.check import check
from grader.bank.catalog import Bank
from grader.bank.draw import draw
from grader.bank.forms import every_form
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.bank.wording import fill
from grader.errors import FileError
from grader.marking.mark import mark
from grader.presentation.present import present
from tests.samples import DATA, small

CASES = [json.loads(line) for line in (DATA / "traps" / "expected.jsonl").read_text().splitlines()]
SAID = {
    "wheel-speed.yaml": ":8: 2*pi*N/60*R converts rpm a second time",
    "life-in-hours.yaml": "Write L10*10^6*2*pi/N.",
    "pounds.yaml": ":5: lb is read as a mass. Write lbf",
    "picture-in-option.yaml": ":8: There is no file 'a.png' beside the exercise.",
}
DATUM = (
    "{N: 1500 tr/min, V: 90 km/h, alpha: 30°, d: 40 mm, L: 2 m, P: 3 kW, F: 2 kN, C: 20 kN, "
    "t: 2 h, eta: 80 %, p: 6 bar, f: 50 Hz, mu: 0.1 Pa.s, w: 3 rad/s, n: 3}"
)


def exercise(answer="n", unit="''", statement="Text.", parameters=DATUM):
    text = (
        f"version: 1\ntitle: T\nstatement: '{statement}'\nparameters: {parameters}\n"
        f"questions:\n  - id: x\n    ask: Find it.\n    answer: {answer}\n"
    ) + f"    unit: {unit}\n" * bool(unit)
    return load_source(Source("e", {"e.yaml": text.encode()}))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_the_cases(case, cli):
    path = DATA / "traps" / case["file"]
    if "must_report" in case:
        run = cli("check", path, "--variants", 5)
        assert run.code == 2
        assert SAID[case["file"]] in run.out
        return
    variant = draw(Bank().get(str(path)), "1", dict(x.split("=") for x in case.get("set", ())))
    statement = present(variant, "fr").statement.replace("\xa0", " ")
    assert case.get("statement_holds", "") in statement
    for field in ("correct", "not_correct"):
        for name, text in case.get(field, {}).items():
            assert (mark(variant, {name: text})[name].status == "correct") == (field == "correct")


@pytest.mark.parametrize(
    ("answer", "unit", "right"),
    [
        ("N*pi/30", "rad/s", "Write N."),
        ("0.1047*N*L", "m/s", "Write N*L."),
        ("pi*d*N/60", "m/s", "Write d*N/2."),
        ("pi*d*N/60000", "m/s", "Write d*N/2."),
        ("2*pi*N*L", "m/s", "Write N*L."),
        ("9550*P/N", "N.m", "Write P/N."),
        ("P/(2*pi*N/60)", "N.m", "Write P/N."),
        ("60*w/(2*pi)", "tr/min", "Write w."),
        ("(V/3.6)^2/L/2", "m/s^2", "Write V^2/(L*2)."),
        ("3.6*L*w", "km/h", "Write L*w."),
        ("F*sin(alpha*pi/180)", "N", "Write alpha."),
        ("atan(n)*180/pi", "°", "Write atan(n)."),
        ("L*alpha/360", "m", "Write L*alpha/(2*pi)."),
        ("F*cos(90 - alpha)", "N", "write 90° for this 90"),
        ("F*cos(45)", "N", "write 45° for this 45"),
        ("F*d/2000", "N.m", "Write F*d/2."),
        ("L + d/1000", "m", "Write d."),
        ("-F*d*10^-3", "N.m", "Write -F*d."),
        ("4*F/(pi*d^2)/1e6", "MPa", "a second time"),
        ("pi*(9*d^2 - d^2)/4e6", "m^2", "a second time"),
        ("(9*d^3 - d^3)/(9*d^2 - d^2)/1000", "m", "a second time"),
        ("16*F*L*1e6/(pi*d^3)", "MPa", "Write 16*F*L/(pi*d^3)."),
        ("16667/N*(C/F)^3", "h", "10^6*2*pi/"),
        ("P*t*3600", "J", "Write P*t."),
        ("p*1e5*L^2", "N", "Write p*L^2."),
        ("P*eta/100", "kW", "Write P*eta."),
        ("100*F/C", "'%'", "Write F/C."),
        ("100 - eta", "'%'", "write 100% for this 100"),
        ("alpha > 20", "", "write 20° for this 20"),
        ("N*t", "", "Write N*t/(2*pi)."),
        ("n*N", "Hz", "Write n*N/(2*pi)."),
        ("(C/F)^3*10^6/N", "h", "*10^6*2*pi/"),
    ],
)
def test_a_conversion_done_twice_is_reported_with_what_to_write(answer, unit, right):
    (trap,) = exercise(answer, unit).traps
    assert (trap.problem.line, trap.certain) == (8, True)
    assert right in trap.problem.message.en


@pytest.mark.parametrize(
    ("answer", "unit"),
    [
        ("(C/F)^3*10^6*2*pi/N", "h"),
        ("(C/F)^3*10^6*1 tr/N", "h"),
        ("16*P/(pi*d^3*N)", "MPa"),
        ("2*pi*mu*N*d^3", "N.m"),
        ("d*N/(2*pi)", "mm/s"),
        ("N*d/2", "m/s"),
        ("2*pi*f", "rad/s"),
        ("d/1000", "mm"),
        ("L/1000", "mm"),
        ("L/500", "m"),
        ("100*F/C", ""),
        ("F*sin(30*pi/180)", "N"),
        ("90° - alpha", "°"),
        ("pi/2 - alpha", "°"),
        ("1 - eta", "'%'"),
        ("d*d^3/12", "mm^4"),
        ("N*t", "tr"),
    ],
)
def test_a_right_key_is_left_alone(answer, unit):
    assert exercise(answer, unit).traps == ()


def test_a_temperature_is_in_kelvins_already():
    for absolute, count in (("true", 1), ("false", 0)):
        data = f"{{T: {{value: 20 °C, absolute: {absolute}}}}}"
        assert len(exercise("T + 273.15 K", "K", parameters=data).traps) == count


@pytest.mark.parametrize(
    ("limit", "count"), [("rise", 1), ("linings.T_max", 1), ("533 K", 0), ("top", 0)]
)
def test_a_temperature_is_not_compared_with_a_rise(limit, count):
    data = "  T: {value: 230 °C, absolute: true}\n  top: {value: 260 °C, absolute: true}\n"
    data += "  rise: 260 °C\n  g:"
    rule = f"symbols: {{row: {{row: T < {limit}}}}}\ntables: {{linings: linings}}\n"
    rule = rule if "." in limit else f"constraints: [T < {limit}]\n"
    traps = small(("  g:", data), ("", rule)).traps
    assert ["read as a rise" in trap.problem.message for trap in traps] == [True] * count


@pytest.mark.sweep
def test_no_bundled_exercise_has_a_trap():
    assert [t for each in Bank().all() for form in every_form(each) for t in form.traps] == []


def test_a_pound_is_doubted_unless_the_formulas_make_it_a_mass():
    data = "{m: 10 lb, g: 32.2 ft/s^2, L: 2 ft}"
    assert exercise("m*g", "lbf", parameters=data).traps == ()
    assert exercise("m*L", "lbm.ft", parameters=data.replace("lb", "lbm")).traps == ()
    assert [t.problem.line for t in exercise("m*L", "lb.ft", parameters=data).traps] == [4, 9]
    both = data.replace("}", ", W: 5 lbs}") + "\nsymbols: {F: {value: m*g, unit: lbf}}"
    assert [t.problem.message.en[:4] for t in exercise("W/2", "lb", parameters=both).traps] == [
        "lbs ",
        "lb i",
    ]
    with pytest.raises(FileError, match=r"e\.yaml:4: lb is read as a mass"):
        exercise("m/L^2", "psi", parameters=data)


@pytest.mark.parametrize(("word", "meant"), [("kpsi", "ksi"), ("Mpsi", "Msi"), ("klbf", "kip")])
def test_a_prefix_on_an_imperial_unit_is_reported(word, meant):
    report = check(exercise("S/2", word, parameters=f"{{S: 50 {word}}}"), 2)
    assert [p.line for p in report.problems if f"write {meant}." in p.message] == [4, 9]
    with pytest.raises(FileError, match=f"4: {word} is read as .*: write {meant}"):
        exercise("S/2", meant, parameters=f"{{S: 50 {word}}}")


@pytest.mark.parametrize(
    ("written", "shown", "literal"),
    [
        ("{{ 2*d }}", "80 mm", r"$2\,d$"),
        ("{{ L - d }}", "1.96 m", "$L - d$"),
        ("{{ d**2 }}", "1600 mm²", "$d^{2}$"),
        ("{{ F*d }}", "80 kN·mm", r"$F\,d$"),
        ("{{ d/L }}", "0.02", r"$\frac{d}{L}$"),
        ("{{ w*d/2 }}", "0.06 m/s", None),
        ("{{ -alpha/7 }}", "-4.286°", None),
        ("{{ (d/3)|round(1) }}", "13.3 mm", None),
        ("${{ d/2 }}$", r"$20\,\mathrm{mm}$", r"${\frac{d}{2}}$"),
        ("{{ pi*d/cos(2*alpha) }}", "251.3 mm", r"$\frac{\pi\,d}{\cos\left(2\,\alpha\right)}$"),
        ("{{ sqrt(d*d/4) }}, {{ atan(d/d) }}", "20 mm, 45°", None),
        ("{{ n + 1 }} teeth", "4 teeth", None),
        ("{{ 2*d }} cm", "8 cm", None),
        ("{{ 1000*d }} mm, {{ (V*3.6)|round }} km/h.", "40 mm, 90 km/h.", None),
    ],
)
def test_a_calculation_in_a_text_keeps_its_unit(written, shown, literal):
    variant = draw(exercise(statement=written), "1")
    assert fill(variant, variant.exercise.statement, "en").replace("\xa0", " ") == shown
    assert literal in (None, fill(variant, variant.exercise.statement, "en", literal=True))


@pytest.mark.parametrize("answer", ["F*cos(3*alpha)", "F*sin(6*alpha)", "C*sin(alpha) - 5*F"])
def test_a_key_that_is_zero_but_for_rounding_is_zero(answer):
    zero = exercise(answer, "N")
    assert draw(zero, "1").si["x"] == 0
    assert check(zero, 2).sound == (" - " not in answer)  # a difference needs a tolerance


def test_an_imperial_exercise_is_solved_in_its_own_units():
    beam = exercise("6*W*L/b^3", "ksi", parameters="{W: 500 lbf, L: 3 ft, b: 2 in}")
    steps = present(draw(beam, "1"), "en", solutions=True).questions[0].solution.steps
    assert r"L = 3\,\mathrm{ft} = 12 \times 3\,\mathrm{in} = 36\,\mathrm{in}" in steps
    assert r"\frac{6 \times 0.5 \times 36}{2^{3}} = \boxed{13.5\,\mathrm{ksi}}" in steps


def test_the_short_ways_to_write_things():
    data = "{Z: {from: 17, to: 19}, side: [left, right], d: 4 mm}\nsymbols: {c: Z/2}"
    short = exercise("x = c*d", "mm", "On the {{ side }}.", data)
    variants = [draw(short, seed) for seed in "abcdefghijklmnop"]
    assert {variant.si["Z"] for variant in variants} == {17, 18, 19}
    assert all(variant.si["x"] == pytest.approx(variant.si["Z"] * 0.002) for variant in variants)
    assert {present(v, "en").statement for v in variants} == {"On the left.", "On the right."}


def test_a_missing_unit_is_named():
    with pytest.raises(FileError, match="it has no unit: add 'unit: N/m'"):
        exercise("F/d", "")
