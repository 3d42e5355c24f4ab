import math

import pytest
from support import by_member


def solved(desk, equation, more=""):
    rules = f"rules: {{room: {{x: {{equation: '{equation}'{more}}}}}}}"
    return desk.load(rules).evaluate("x").values[0]


@pytest.mark.parametrize(
    ("equation", "more", "expected"),
    [
        ("10 = 2 * (x / 3 + 1)", "", 12),
        ("8 MPa = 2 MPa * (6 mm)^2 / x^2", ", unit: mm", 3),
        ("x^2 + x = 6", "", 2),
        ("x^2 + x = 6", ", root: negative", -3),
        ("x^2 + 6 = 5 * x", ", root: smallest", 2),
        ("x^2 + 6 = 5 * x", ", root: largest", 3),
        ("x + 5 = 0", "", -5),
        ("0.1 * x - 0.3 = 0", "", 3),
        ("x^0.76 = 2", "", 2 ** (1 / 0.76)),
        ("x^3 = -8", "", -2),
        ("exp(2 * x) = 5", "", math.log(5) / 2),
        ("sin(x) = 0.5", ", unit: deg, root: smallest", 30),
        ("sqrt(x) + 1 = 4", ", numeric: {x: mm}", 9),
    ],
)
def test_root(desk, equation, more, expected):
    assert solved(desk, equation, more).value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("equation", "words"),
    [
        ("x^2 + 6 = 5 * x", "several positive roots"),
        ("x^2 = -1", "no positive root"),
        ("sqrt(x) = -2", "no root"),
    ],
)
def test_no_single_true_root_is_an_error(desk, equation, words):
    value = solved(desk, equation)
    assert value.status == "error"
    assert words in value.reason


@pytest.mark.parametrize(
    ("equation", "words"),
    [
        ("1 = 2", "does not hold `x`"),
        ("x * exp(x) = 2", "no closed form"),
        ("max(x, 1) = 2", "cannot be taken out"),
        ("x = 2 m", "cannot equate"),
        ("x + 1", "expected `=`"),
    ],
)
def test_refused_at_load(desk, equation, words):
    assert words in desk.refusal(f"rules: {{room: {{x: {{equation: '{equation}'}}}}}}")


def test_the_trace_shows_the_equation_as_printed_and_as_solved(desk):
    calculation = desk.load(
        """
        inputs: {shelf: {a: {}}}
        rules: {shelf: {x: {equation: a = (50 - 10) * x}}}
        """,
        "shelves: [{id: p, a: 80}, {id: q}]",
    )
    assert by_member(calculation, "x", "status") == {"p": "ok", "q": "missing-input"}
    lines = {line.role: line for line in calculation.explain("x", of="p")[0].steps[0].working}
    assert lines["equation"].formula == "a = (50 - 10) * x"
    assert (lines["root"].formula, lines["root"].numbers) == ("a / (50 - 10)", "80 / (50 - 10)")
