"""Mistakes that pint, sympy, PyYAML and other rules engines make by default."""

import json
import math

import pytest
from support import by_member, statuses

import rulecore
from rulecore.errors import TextError
from rulecore.formula.parser import parse
from rulecore.formula.quantities import parse_quantity
from rulecore.formula.text import to_text
from rulecore.source.yaml_reader import parse_yaml


@pytest.mark.parametrize(
    "formula",
    ["len('abcd')", "'abc'.upper()", "__import__('os')", "[1, 2][0]", "lambda: 1", "1 if 2 else 3"],
)
def test_python_is_not_run(desk, formula):
    assert "rules.yaml:13:" in desk.refusal(desk.room_rules(answer=formula))


def test_e_and_i_are_ordinary_names(desk):
    value = desk.compute("5 * w * l^4 / (384 * E * I)", w="384", l="2", E="4", I="10")
    assert value.value == pytest.approx(2)
    assert "unknown name `E`" in desk.refusal(desk.room_rules(answer="2 * E"))


@pytest.mark.parametrize(
    "name", ["beta", "gamma", "S", "N", "lambda", "Q", "O", "zeta", "Ci", "rf", "min", "None", "σ"]
)
def test_any_identifier_is_a_symbol(desk, name):
    assert desk.compute(f"50 - {name} * 2", **{name: "3"}).value == 44


@pytest.mark.parametrize(
    "formula", ["V / sqrt(L) * 3.2 / L^0.76 * f_g * g0", "sqrt(1000 * p / s)", "y + x + 2"]
)
def test_a_formula_prints_as_written(formula):
    assert to_text(parse(formula)) == formula


def test_a_symbol_that_cancels_is_still_needed(desk):
    rules = "inputs: {room: {L: {}}}\n" + desk.room_rules(answer="1 + L - L")
    assert desk.load(rules).evaluate("answer").values[0].status == "missing-input"


def test_only_the_branch_taken_can_fail(desk):
    calculation = desk.load(
        """
        inputs: {shelf: {x: {}}}
        rules:
          shelf:
            inverse: {cases: [{when: x > 0, formula: 1 / x}, {formula: 0}]}
            gap: {cases: [{when: x < 3, formula: 1}, {when: x > 3, formula: 2}]}
        """,
        "shelves: [{id: zero, x: 0}, {id: three, x: 3}, {id: four, x: 4}]",
    )
    assert by_member(calculation, "inverse") == {"zero": 0, "three": 1 / 3, "four": 0.25}
    assert by_member(calculation, "gap", "status") == {"zero": "ok", "three": "error", "four": "ok"}
    working = calculation.explain("gap", of="four")[0].steps[0].working
    assert [line.formula for line in working if line.holds] == ["x > 3"]


def test_knots_tonnes_and_grams():
    for knots in ("1 kt", "1 kn"):
        assert parse_quantity(knots).base == pytest.approx(1852 / 3600)
    assert parse_quantity("15.5 t").base == 15500
    assert parse_quantity("1 kN").unit.dimension != parse_quantity("1 kn").unit.dimension


@pytest.mark.parametrize("unit", ["ton", "mt", "MT"])
def test_an_unclear_ton_is_refused_with_the_choices(unit):
    with pytest.raises(TextError, match=r"ambiguous[\s\S]*`t`.*`long ton`.*`short ton`"):
        parse_quantity(f"15.5 {unit}")


@pytest.mark.parametrize("unit", ["nm", "NM"])
def test_nm_is_refused_in_favour_of_nmi(unit):
    with pytest.raises(TextError, match="nmi"):
        parse_quantity(f"20 {unit}")
    assert parse_quantity("20 nmi").base == 37040


@pytest.mark.parametrize(
    ("typed", "plain", "factor"),
    [
        ("Nm", "N*m", 1),
        ("kNm", "N*m", 1e3),
        ("Nmm", "N*m", 1e-3),
        ("Nmm2", "N*m^2", 1e-6),
        ("N/mm2", "Pa", 1e6),
        ("cm3", "m^3", 1e-6),
    ],
)
def test_the_spellings_of_class_rules(typed, plain, factor):
    measure = parse_quantity(f"1 {typed}")
    assert measure.unit.dimension == parse_quantity(f"1 {plain}").unit.dimension
    assert measure.base == pytest.approx(factor)


def test_angle_is_a_dimension(desk):
    assert "an angle" in desk.refusal(desk.room_rules(answer="50 - 19.3 deg"))
    assert desk.compute("50 deg - 19.3 deg").quantity.m_as("deg") == pytest.approx(30.7)
    assert "an angle" in desk.refusal("rules: {room: {a: {formula: 3 deg, unit: '%'}}}")


def test_exponents_are_exact(desk):
    assert desk.compute("1 + a^0.1 * a^0.2 / a^0.3", a="7 m").value == pytest.approx(2)


@pytest.mark.parametrize(("limit", "value"), [("0.7 m", "700 mm"), ("700 mm", "0.7 m")])
def test_a_value_at_its_limit_passes_in_any_unit(desk, limit, value):
    assert desk.compute(f"{limit} >= {value}").value is True
    assert desk.compute(f"0.1 m + 0.6 m >= {value}").value is True
    assert desk.compute(f"{limit} > {value}").value is False
    assert desk.compute(f"{limit} >= 700.001 mm").value is False


@pytest.mark.parametrize("typed", ["1e3", "1e-3", "2.06e5", "2.06e+5"])
def test_every_exponent_form_is_a_number(desk, typed):
    assert parse_yaml(f"a: {typed}", "f").as_json() == {"a": float(typed)}
    calculation = desk.load("inputs: {room: {a: {}}}", f"room: {{a: {typed}}}")
    assert by_member(calculation, "a") == {None: float(typed)}


def test_a_repeated_key_gives_both_lines():
    with pytest.raises(rulecore.RulecoreError, match="`a` is given twice, on lines 1 and 3"):
        parse_yaml("a: 1\nb: 2\na: 3", "f")


def test_only_true_and_false_are_booleans():
    document = parse_yaml("flag: NO\non: off\nreal: true", "f")
    assert document.as_json() == {"flag": "NO", "on": "off", "real": True}


def test_clauses_editions_and_keys_keep_their_text(desk):
    calculation = desk.load(
        "rules: {shelf: {a: {clause: 7.10, formula: 1}}}", "shelves: {7.1: {}, 7.10: {}}"
    )
    assert by_member(calculation, "a", "clause") == {"7.1": "7.10", "7.10": "7.10"}
    path = desk.write("e.yaml", desk.ruleset("").read_text().replace('"1"', "2.10"))
    assert desk.load_with(path, "").check().rulesets[0].ruleset.edition == "2.10"


def test_no_base_sixty_and_no_octal(desk):
    assert parse_yaml("[1:20, 010, 0201, 08]", "f").as_json() == ["1:20", 10, 201, 8]
    assert "1:20" in desk.refusal("inputs: {room: {slope: {}}}", "room: {slope: 1:20}")


def test_a_missing_input_gives_no_result(desk):
    calculation = desk.load(
        """
        inputs: {shelf: {C_3: {}, b: {unit: mm}, t: {unit: mm}, k: {default: 2}}}
        rules: {shelf: {t_req: {clause: C202, formula: C_3 * b * k}}}
        checks: {shelf: {thick: {clause: C1, require: t >= t_req}}}
        """,
        "shelves: [{id: a, t: 5 mm}]",
    )
    result = calculation.check()
    assert (result.verdict, statuses(result)) == ("incomplete", {("a", "thick"): "missing-input"})
    missing = [(m.name, m.unit, m.clauses) for m in result.rulesets[0].missing]
    assert missing == [("C_3", "", ("C202",)), ("b", "mm", ("C202",))]
    origins = {s.result.name: s.result.origin for s in calculation.explain("t_req")[0].steps}
    assert origins["k"] == "default"


def test_values_are_unrounded_float64(desk):
    assert desk.compute("1 + 1e-12").value == 1 + 1e-12


def test_ratios_reduce_to_plain_numbers(desk):
    assert desk.compute("2 + 1 m / 10 cm").value == pytest.approx(12)


def test_a_mismatch_marks_both_operands(desk):
    message = desk.refusal("rules:\n  room:\n    a:\n      formula: 2 kg + 1 m\n")
    assert "a mass [mass]" in message
    assert "a length [length]" in message
    assert "formula: 2 kg + 1 m\n" + " " * 19 + "^^^^   ^^^" in message


def test_brackets_survive_printing():
    assert to_text(parse("a*(b+c)/(d-(e-f))")) == "a * (b + c) / (d - (e - f))"


@pytest.mark.parametrize(
    ("typed", "base"),
    [("12,4 m", 12.4), ("15,5 t", 15500), ("1 500 mm", 1.5), ("5 ft 6 in", 66 * 0.0254)],
)
def test_a_number_is_split_from_its_unit(typed, base):
    assert parse_quantity(typed).base == pytest.approx(base)


@pytest.mark.parametrize("formula", ["0,76 * 2", "max(1, 2),5"])
def test_a_decimal_comma_in_a_formula_is_refused(desk, formula):
    assert "written with a point" in desk.refusal(desk.room_rules(answer=formula))


def test_an_empirical_condition_needs_numeric(desk):
    rules = """
        rules:
          room:
            V: {formula: 30 kn}
            L: {formula: 25 m}
            fast: {formula: V / sqrt(L) >= 3%s}
        """
    assert "`numeric:`" in desk.refusal(rules % "")
    assert by_member(desk.load(rules % ", numeric: {V: kn, L: m}"), "fast") == {None: True}


def test_operators_mean_what_an_engineer_means(desk):
    assert desk.compute("2^3").value == 8
    assert desk.compute("n == 1", n="1").value is True
    assert "`k * (...)`" in desk.refusal(desk.room_rules(k="2", answer="k(1 + 2)"))


def test_a_negative_base_is_an_error_not_a_complex_number(desk):
    value = desk.compute("x^0.3", x="-2")
    assert (value.value, value.status) == (None, "error")


def test_a_constant_fills_its_column(desk):
    calculation = desk.load("rules: {shelf: {a: {formula: 3}}}", "shelves: [{id: p}, {id: q}]")
    assert by_member(calculation, "a") == {"p": 3, "q": 3}


@pytest.mark.parametrize("typed", [".nan", ".inf", "nan", "inf", "1e999"])
def test_nan_and_infinity_are_refused(desk, typed):
    rules = "inputs: {room: {a: {valid: {at_least: 0, at_most: 1}}}}"
    assert "design.yaml:2:" in desk.refusal(rules, f"room: {{a: {typed}}}")


def test_a_formula_split_at_its_comma_is_explained(desk):
    assert "put quotes round" in desk.refusal("rules: {room: {a: {formula: max(1, 2)}}}")


def test_a_date_stays_text():
    assert json.dumps(parse_yaml("on: 2026-01-31", "f").as_json()) == '{"on": "2026-01-31"}'


def test_unlike_dimensions_are_never_merely_unequal(desk):
    assert "cannot compare" in desk.refusal(desk.room_rules(answer="1 m == 1 s"))


def test_every_quantity_comes_from_the_one_registry(desk):
    total = desk.compute("2 kPa").quantity + rulecore.units.Quantity(1, "N/mm2")
    assert math.isclose(total.m_as("kPa"), 1002)
