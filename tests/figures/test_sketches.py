import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
import typst
from hypothesis import given
from hypothesis import settings as configured
from hypothesis import strategies as st

from grader.errors import TemplateError
from grader.figures.geometry import arc, flattened, mirror, polar, rotate, stations
from grader.figures.render import overlapping_labels, render_figure
from grader.figures.static import read_svg

MANUAL = Path(__file__).parents[2].joinpath("docs/figures.md").read_text(encoding="utf-8")
NAMES = ["outward", "ahead", "behind", "front", "back"]
CONTEXT = {
    **{"r": 0.06, "R": 0.1, "f": 0.15, "alpha": 0.3, "text": {"alpha": "17°", "R": "<100 mm>"}},
    "letters": dict(zip(NAMES, "CAEBD", strict=True)),
    "curve": lambda formula, name, start, stop: [(start, 0.1), (stop, 0.7)],
}


def draw(source, lang="fr"):
    return render_figure("a.svg.j2", source.encode(), CONTEXT, lang)


def elements(image, name):
    return list(ElementTree.fromstring(image.data).iter(f"{{http://www.w3.org/2000/svg}}{name}"))


def texts(image):
    return [element.text for element in elements(image, "text")]


def points(path):
    numbers = [float(number) for number in re.findall(r"-?[\d.]+", path.get("d"))]
    return list(zip(numbers[::2], numbers[1::2], strict=True))


@pytest.mark.parametrize("source", re.findall(r"```jinja\n(.*?)```", MANUAL, re.DOTALL), ids=len)
def test_the_manuals_examples_print(source, tmp_path):
    image = draw(source)
    assert image.width == read_svg(image.data.decode()).width == 340
    assert overlapping_labels("a.svg.j2", source.encode(), CONTEXT, "fr") == []
    (tmp_path / "a.svg").write_bytes(image.data)
    (tmp_path / "a.typ").write_text('#image("a.svg")', encoding="utf-8")
    assert typst.compile(str(tmp_path / "a.typ"), ignore_system_fonts=True).startswith(b"%PDF")


@pytest.mark.parametrize("unit", [1e-4, 1, 5000])
def test_any_unit_fills_the_width_and_y_is_up(unit):
    image = draw(f"{{{{ line(O, ({4 * unit}, {unit})) }}}}")
    assert points(elements(image, "path")[0]) == [(0, 0), (328, -82)]
    assert (image.width, image.height) == (340, 94)


def test_labels_make_room_for_themselves():
    image = draw("{{ line(O, (1, 0)) }}{{ label((1, 0), 'A rather long name', 'right') }}")
    assert image.width == 340
    assert 180 < points(elements(image, "path")[0])[1][0] < 220


def test_parts_in_a_row_are_hatched_apart_and_a_mirror_image_alike():
    image = draw("{{ part(rect(0, 1, 1, 2), mirror='x') }}{{ part(rect(1, 1, 2, 2)) }}")
    hatches = [path.get("d") for path in elements(image, "path") if path.get("clip-path")]
    assert ["l-" in hatch for hatch in hatches] == [True, True, False]


@pytest.mark.parametrize(
    ("label", "runs"),
    [
        ("alpha", ["α"]),
        ("C_max", ["C", "max"]),
        ("V0", ["V", "0"]),
        ("dS", ["d", "S"]),
        ("e_theta", ["e", "θ"]),
        ("Disque", ["Disque"]),
        (r"Cône $2\alpha = 1{,}5$", ["Cône", "2", "α", "=", "1,5"]),
        ("$R_12 x^2_a$", ["R", "12", "x", "2", "a"]),
        (r"$\vec{F_{1}$", ["F", "1"]),
        (r"$a_1_2 # \mathrm{tr/min}$", ["a", "1", "2", "#", "tr/min"]),
        (r"$p \Rightarrow \epsilon$", ["p", "⇒", "ε"]),
        ("<b> & co|two", ["<b> & co", "two"]),
    ],
)
def test_lettering(label, runs):
    assert texts(draw(f"{{{{ label(O, '{label}') }}}}")) == runs


@pytest.mark.parametrize(("angle", "starts_on_the_right"), [(90, False), (270, True)])
def test_a_turn_about_a_vertical_axis_is_seen_from_above(angle, starts_on_the_right):
    image = draw(f"{{{{ line(O, (0, 1)) }}}}{{{{ spin(O, {angle}) }}}}")
    x, y = points(elements(image, "path")[1])[0]
    assert (x > 0, y < 0) == (starts_on_the_right, True)


def test_candidates_carry_the_variants_letters():
    image = draw("{{ candidates(O, {'ahead': 0, 'outward': 'above', 'back': ('in', 180)}) }}")
    rings = [g for g in elements(image, "g") if g.get("color") and g[0].tag.endswith("circle")]
    assert {"".join(g.itertext()): g.get("transform").replace("-0.0", "0.0") for g in rings} == {
        "A": "translate(47.0 0.0)",
        "C": "translate(0.0 -47.0)",
        "D": "translate(-47.0 0.0)",
    }


@pytest.mark.parametrize(("lang", "half"), [("fr", "0,5"), ("en", "0.5")])
def test_ticks_are_round_and_in_the_axis_unit(lang, half):
    source = "{{ plot('d', 'p', 'mm', 'MPa') }}{{ trace([(0, 0), (0.093, 1.9e6)]) }}"
    ticks = texts(draw(source, lang))[:11]
    assert ticks[:8] == ["0", "20", "40", "60", "80", "100", "0", half]
    assert ticks[-1] == "2"


def test_a_curve_stops_at_the_frame_and_breaks_where_undefined():
    source = "{{ plot('x', 'y', x_range=(0, 4), y_range=(0, 1)) }}{{ trace(data) }}"
    data = [(0, -1), (2, 1), (2.5, float("nan")), (3, 0.5), (4, 0.5)]
    image = render_figure("a.svg.j2", source.encode(), {"data": data}, "fr")
    first, second = (points(p) for p in elements(image, "path") if p.get("stroke-width") == "2")
    assert first[0] == pytest.approx((second[1][0] / 4, 0), abs=0.1)
    assert second[0][1] == pytest.approx(first[1][1] / 2, abs=0.1)


def test_overlapping_labels_are_named():
    source = b"{{ label(O, 'one') }}{{ label((0.02, 0), 'two') }}{{ label((1, 0), 'far') }}"
    assert [found.en for found in overlapping_labels("a.svg.j2", source, {}, "en")] == [
        "The labels 'one' and 'two' overlap."
    ]


def test_geometry():
    assert all(abs(abs(p - 1) - 2) < 1e-3 for p in flattened(arc((1, 0), 2, 200, -30)))
    assert polar(2, 90, (1, 1)) == pytest.approx((1, 3))
    assert rotate((2, 1), 90, (1, 1)) == pytest.approx((1, 2))
    assert mirror((2, 1), "y") == (-2, 1)
    assert stations([0, 3, 3 + 1j], 3) == [(0, 1), (2, 1), (3 + 1j, 1j)]


def test_a_drawing_of_ones_own_takes_values():
    assert texts(draw('<svg viewBox="0 0 9 9"><text>{{ text.R }}</text></svg>')) == ["<100 mm>"]
    with pytest.raises(TemplateError, match="script"):
        draw('<svg viewBox="0 0 9 9"><scr{{ "i" }}pt/></svg>')


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("lien(O, O)", "Did you mean 'line'"),
        ("line(O, 3)", "A point is two finite numbers"),
        ("line(O, O, style='hiden')", "Did you mean 'hidden'"),
        ("line(O, O, colour='red')", r"line\(\) got an unexpected keyword argument 'colour'"),
        (r"label(O, '$\alfa$')", r"write .*\\alpha"),
        (r"label(O, '$\frac{a}{b}$')", "can't show fractions"),
        (r"label(O, '$R_1 \oops$')", r"In the formula \$R_1 \\oops\$"),
        ("label(O, '$R')", "in pairs"),
        ("candidates(O, {'ahaed': 0})", "Did you mean 'ahead'"),
        ("trace([O])", "Call plot"),
        ("plot('x', 'y', 'bananas')", "bananas"),
        ("line(arc(O, 1, 0, 1e9))", "720"),
    ],
)
def test_mistakes_are_explained_with_their_line(command, message):
    with pytest.raises(TemplateError, match=message) as caught:
        draw(f"{{{{ point(O) }}}}\n{{{{ {command} }}}}")
    assert caught.value.line == 2


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("", "draws nothing"),
        ("{% for i in range(999) %}{{ label(O, i) }}{% endfor %}", "300 labels"),
        ("line(O, O)", "Stray text"),
        ("{{ force(O, 0, length=1e9) }}", "too large"),
        ("{% for i in range(999) %}{{ spring(O, (1, 0), 50) }}{% endfor %}", "at most 20000"),
    ],
)
def test_limits(source, message):
    with pytest.raises(TemplateError, match=message):
        draw(source)


COMMANDS = sorted(set(re.findall(r"`(\w+)\(", MANUAL)) - {"curve"})
VALUES = ["O", "(1, 2)", "0", "-3", "45", "1e300", "1e308*9", "'F'", "'out'", "[]", "circle(O, 1)"]


@configured(max_examples=400)
@given(st.sampled_from(COMMANDS), st.lists(st.sampled_from(VALUES), min_size=1, max_size=5))
def test_any_arguments_draw_or_are_refused(command, arguments):
    try:
        image = draw(f"{{{{ plot('x', 'y') }}}}{{{{ {command}({', '.join(arguments)}) }}}}")
    except TemplateError as error:
        assert "Unknown function" not in str(error)
    else:
        assert not any(re.search("nan|inf", path.get("d")) for path in elements(image, "path"))
