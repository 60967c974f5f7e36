import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.errors import TemplateError
from grader.sandbox import compile_template

CONTEXT = {"F": "3 kN", "n": 4, "lining": {"f": 0.3, "items": 2}, "twice": lambda x: 2 * x}
LOOPS = "{% for a in range(999) %}{% for b in range(999) %}{% for c in range(999) %}"


def render(source):
    return compile_template(source).render(CONTEXT)


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("F = {{ F }} <b>\n", "F = 3 kN <b>\n"),
        (r"$\frac{{{ n }}}{2}$", r"$\frac{4}{2}$"),
        (r"$\text{#1} \frac{a}{\sqrt{b}}$", r"$\text{#1} \frac{a}{\sqrt{b}}$"),
        (r"{{ '$\theta$' if n > 1 }}{{ 'no' if n < 1 }}", r"$\theta$"),
        ("{{ lining.f }} {{ lining['f'] }} {{ lining.items }}", "0.3 0.3 2"),
        ("{% for i in range(3) %}{{ i }}{{ ',' if not loop.last }}{% endfor %}", "0,1,2"),
        ("{% set a, b = (1, 2) + (3, 4) %}{{ a }} {{ b }} {{ ([1] + [2])[1] }}", "4 6 2"),
        ("{% macro m(x, y=1) %}<{{ x + y }}>{% endmacro %}{{ m(n) }}", "<5>"),
        ("{{ twice(n) }} {{ 2**3 }} {{ 2.567 | round(1) }} {{ 'é' | upper ~ n }}", "8 8.0 2.6 É4"),
    ],
)
def test_renders(source, text):
    assert render(source) == text


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        ("{{ F.__class__ }}", "no '__class__'"),
        ("{{ F['__class__'] }}", "no '__class__'"),
        ("{{ twice }}", "Unknown name"),
        ("{{ self._TemplateReference__context }}", "There is no"),
        ("{{ F | attr('upper') }}", "Unknown filter"),
        ("{{ '{:9999999999}'.format(1) }}", "Only a function"),
        ("{{ F | center(9999999999) }}", "Unknown filter"),
        ("{{ '%9999999999d' % 1 }}", "two numbers"),
        ("{{ 'a' * 1000000000 }}", "two numbers"),
        ("{{ [1] * 1000000000 }}", "two numbers"),
        ("{{ lipsum(99999) }}", "Unknown function"),
        ("{% include 'other.txt' %}", "'include' is not allowed"),
        ("{% import 'other.txt' as o %}", "'import' is not allowed"),
        ("{% extends 'other.txt' %}", "'extends' is not allowed"),
        ("{% for a in [1] recursive %}{% endfor %}", "not allowed"),
        ("{{ 9**(9**9) }}", "Can't compute"),
        ("{% set n = n * n %}" * 40, "too large"),
        ("{% set F = F ~ F %}" * 60, "too much work"),
        ("{% set F = F + F %}" * 60, "too much work"),
        ("{% set F = [F, F] %}" * 60, "too much work"),
        ("{% set F = {1: F, 2: F} %}" * 60, "too much work"),
        (LOOPS + "{% endfor %}" * 3, "too much work"),
        ("{% for a in range(999) %}" + "x" * 9999 + "{% endfor %}", "too much work"),
        ("{{ range(1000000000) }}", "at most 1000"),
        ("{% macro m() %}{{ m() }}{{ m() }}{% endmacro %}{{ m() }}", "calls itself"),
        ("{{ " + "(" * 5000 + "1" + ")" * 5000 + " }}", "too deeply"),
        ("{{ 1" + " + 1" * 200 + " }}", "too deeply"),
        ("{% for a in [1] %}" * 30 + "{% endfor %}" * 30, "nested"),
        ("{{ " + "9" * 5000 + " }}", "Can't read"),
        ("{{ n }}" * 20_000, "too long"),
        ("x" * 600_000, "at most"),
    ],
    ids=lambda value: value[:30],
)
def test_refuses(source, reason):
    with pytest.raises(TemplateError, match=reason):
        render(source)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("{{ linning }}", "Unknown name 'linning'. Did you mean 'lining'?"),
        ("{% if f %}{% endif %}", "Unknown name 'f'. Did you mean 'F'?"),
        ("{{ lining.F }}", "Did you mean 'f'?"),
        ("{{ twise(1) }}", "Did you mean 'twice'?"),
        ("{{ n | rond }}", "Did you mean 'round'?"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ n n }}", "Can't read"),
    ],
)
def test_errors_give_the_line(source, message):
    with pytest.raises(TemplateError) as caught:
        render("one\n{{ n }}\n" + source)
    assert message in str(caught.value)
    assert caught.value.line == 3


def test_names_are_the_values_read():
    assert compile_template("{% set a = twice(n) %}{{ a }}{{ lining.f }}").names == {"n", "lining"}


def test_a_value_does_not_hide_a_function():
    assert compile_template("{{ n(n) }}").render(CONTEXT, {"n": lambda x: x + 1}) == "5"


def test_svg_escapes_values_and_has_comments():
    template = compile_template("<a>{# note #}{{ x }}</a>", svg=True)
    assert template.render({"x": "<&>"}) == "<a>&lt;&amp;&gt;</a>"


WORDS = (
    "F n lining twice range self loop 1 2.5 'a' ( ) [ ] { } , : . | + - * ** ~ % < in if not abs"
)


@given(st.lists(st.sampled_from(WORDS.split()), max_size=8))
def test_any_expression_renders_or_is_refused(words):
    try:
        assert isinstance(render("{{ " + " ".join(words) + " }}"), str)
    except TemplateError as error:
        assert str(error)
