import math

import pytest

from rulecore.formula.latex import to_latex
from rulecore.formula.parser import parse


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("2 - 3 - 4", -5),
        ("24 / 4 / 2", 3),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("3/8 * 16", 6),
        ("1 < 2 <= 2", True),
        ("1 < 2 < 2", False),
        ("not 1 > 2 and 1 > 2", False),
        ("1 > 2 and 1 > 2 or 2 > 1", True),
        ("2 in [1, 2]", True),
        ("2 not in (1, 2)", False),
        ("30 % * 10", 3),
        ("1 [in] / 1 mm", 25.4),
        ("10 kN/m3 * 2 m / 1 kPa", 20),
        ("g0 / 1 m/s2", 9.81),
        ("2 * pi", math.tau),
        ("cbrt(-8 m3) / 1 m", -2),
        ("sin(30 deg) + cos(60°) + tan(45 deg)", 2),
        ("(asin(0.5) + acos(0.5) + atan(1)) / 1 deg", 135),
        ("exp(ln(3)) + log10(100) + abs(-1)", 6),
        ("min(3 m, 200 cm, 4 m) / max(1 m, 0)", 2),
        ("clamp(5, 1, 3) + clamp(0, 1, 3) + clamp(2, 1, 3)", 6),
        ("floor((0.1 + 0.7) * 10) + ceil(0.1 * 3 * 10)", 11),
        ("round(2.5) - round(-0.5)", 4),
    ],
)
def test_value(desk, formula, expected):
    assert desk.compute(formula).value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("0.5 L", "write `0.5 * L`"),
        ("2 (L + 1 [m])", "write `2 * (`"),
        ("2 t", "write `2 [t]` for the unit, or `2 * t`"),
        ("3 m/t", "write `3 [m/t]`"),
        ("2 g0", "`2 * g0`"),
        ("3 m ^ 2", "could belong to the unit"),
        ("L ** 2", "write `^`"),
        ("L = 2 m", "write `==`"),
        ("(L + 1 m", "expected `)`"),
        ("L +", "found the end of the formula"),
        ("sqr(L)", "did you mean `sqrt`?"),
        ("sqrt(L, L)", "takes 1 argument, not 2"),
        ("max(L)", "for i in <list>"),
        ("L^t", "must be a small fixed number"),
        ("2^L", "an exponent must be a plain number"),
        ("exp(L)", "`exp` needs a plain number"),
        ("sin(30)", "an angle needs its unit"),
        ("max(L, 1 kg)", "cannot take both"),
        ("L and L", "expected a condition"),
        ("(L > 0) + 1", "expected a number"),
        ("5 ton", "ambiguous"),
        ("1e999", "out of range"),
        ("given(L)", "is not an input"),
        ("running_sum(L)", "needs an item of an ordered list"),
        ("sum(i for i in L)", "expected a list"),
        ("(" * 40 + "1" + ")" * 40, "nested too deeply"),
        ("1" + " + 1" * 200, "nested too deeply"),
        ("1" + " " * 3000, "over the limit"),
    ],
    ids=lambda value: value[:24],
)
def test_refusal(desk, formula, words):
    assert words in desk.refusal(desk.room_rules(L="2 m", t="3", answer=formula))


@pytest.mark.parametrize(
    "formula",
    [
        "1 / 0",
        "min(1 / 0, 3)",
        "1 / (1 / 0)",
        "sqrt(-1)^0",
        "1^sqrt(-1)",
        "ln(0)",
        "exp(1000)",
        "tan(90 deg)",
        "asin(2) / 1 deg",
        "clamp(1, 3, 2)",
        "not 1 / 0 > 1",
        "1 / 0 > 1 or 1 < 2",
    ],
)
def test_an_arithmetic_fault_is_never_lost(desk, formula):
    value = desk.compute(formula)
    assert (value.status, value.value) == ("error", None)


@pytest.mark.parametrize("formula", ["1 < 2 or 1 / 0 > 1", "not (1 > 2 and 1 / 0 > 1)"])
def test_logic_stops_once_it_is_settled(desk, formula):
    assert desk.compute(formula).value is True


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("y + x + 2", "y + x + 2"),
        ("a * (b + c)", r"a \cdot \left(b + c\right)"),
        ("(a + b) / (2 * c)", r"\frac{a + b}{2 \cdot c}"),
        ("a / b * c * d / e", r"\frac{a}{b} \cdot \frac{c \cdot d}{e}"),
        ("a / b * c / d * e / f", r"\frac{a}{b} \cdot \frac{c}{d} \cdot \frac{e}{f}"),
        ("a / b / c", r"\frac{\frac{a}{b}}{c}"),
        ("(a / b * c) / d", r"\frac{\frac{a}{b} \cdot c}{d}"),
        ("sig_d * is_frp", r"\sigma_{\text{d}} \cdot \text{is\_frp}"),
        ("(a - b)^(1/3)", r"{\left(a - b\right)}^{\frac{1}{3}}"),
        ("sqrt(sigma_d) <= K2", r"\sqrt{\sigma_{\text{d}}} \le K_{\text{2}}"),
        ("6.5 kN/m2", r"6.5 \, {\text{kN/m}}^{2}"),
        ("2e-5 * 30 %", r"2 \times {10}^{-5} \cdot 30 \, \text{\%}"),
        (
            "sum(i.a + b for i in items)",
            r"\sum_{i \in \text{items}} \, \left(i \text{.} a + b\right)",
        ),
        ('kind == "a_b"', r"\text{kind} = \text{``a\_b''}"),
    ],
)
def test_latex(formula, latex):
    assert to_latex(parse(formula)) == latex
