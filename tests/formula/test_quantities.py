import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecore.errors import TextError
from rulecore.formula.quantities import format_number, parse_quantity

INCH, POUND = 0.0254, 0.45359237


@pytest.mark.parametrize(
    ("typed", "base"),
    [
        ("12,4 m", 12.4),
        ("0,500 m", 0.5),
        ("15 500 kg", 15500),
        ("15\u00a0500,5\u202fkg", 15500.5),
        ("15'500 kg", 15500),
        ("1,234,567 g", 1234.567),
        ("1,234.5 kg", 1234.5),
        ("1.234,5 kg", 1234.5),
        ("8m", 8),
        (" −.5 m ", -0.5),
        ("2.06e5 N/mm2", 2.06e11),
        ("36 knots", 18.52),
        ("36 kts", 18.52),
        ("180°", 3.141592653589793),
        ("2 N/mm²", 2e6),
        ("300 g/m²", 0.3),
        ("300 gsm", 0.3),
        ("3 kNm", 3000),
        ("3 kN·m", 3000),
        ("3 N.mm2/mm", 3e-3),
        ("42 ft", 42 * 12 * INCH),
        ("42'", 42 * 12 * INCH),
        ("5 ft 6 in", 66 * INCH),
        ("5'6\"", 66 * INCH),
        ("5′ 6 1/2″", 66.5 * INCH),
        ("-5'-6\"", -66 * INCH),
        ("3/8 in", 0.375 * INCH),
        ("1 1/2 in", 1.5 * INCH),
        ('1½"', 1.5 * INCH),
        ("1 psi", POUND * 9.80665 / INCH**2),
        ("10 lb", 10 * POUND),
        ("5 lb/ft3", 5 * POUND / (12 * INCH) ** 3),
        ("16 oz/yd2", POUND / (36 * INCH) ** 2),
        ("1 long ton", 2240 * POUND),
        ("2 short tons", 4000 * POUND),
        ("30 %", 0.3),
    ],
)
def test_as_people_type_it(typed, base):
    assert parse_quantity(typed).base == pytest.approx(base, rel=1e-12)


@pytest.mark.parametrize(
    "typed",
    [
        "15,500 kg",
        "1,23,4 m",
        "1.2.3 m",
        "12 4 m",
        "1 5000 kg",
        "3-4 m",
        "3 m 20",
        "2 x 3 m",
        "5 ft 13 in",
        "1/0 in",
        "1 3/2 in",
        "5 ms",
        "5 Mm",
        "5 kg/m*s",
        "5 m0",
        "m",
        "",
        "~5 m",
        "٣ m",
    ],
)
def test_what_could_be_misread_is_refused(typed):
    with pytest.raises(TextError):
        parse_quantity(typed)


@given(
    st.integers(0, 10**7),
    st.text("0123456789", max_size=4),
    st.sampled_from(["", " ", "\u00a0", "'", ",", "."]),
    st.sampled_from([".", ","]),
)
def test_any_locale_is_read_rightly_or_refused(whole, decimals, grouping, point):
    if grouping == point:
        grouping = ""
    typed = f"{whole:_}".replace("_", grouping) + (point + decimals if decimals else "")
    try:
        found = parse_quantity(f"{typed} kg").base
    except TextError as error:
        assert "ambiguous" in error.message  # noqa: PT017
        return
    # A lone point is a decimal point: that is the one convention that is not guessed.
    is_lone_point = grouping == "." and not decimals and typed.count(".") == 1
    assert found == (float(typed) if is_lone_point else float(f"{whole}.{decimals or 0}"))


@given(st.text("0123456789 .,'\"/-+eE^()*%°²mkNgtfin", max_size=14))
def test_no_text_gives_a_traceback(typed):
    try:
        value = parse_quantity(typed).base
    except TextError:
        return
    assert abs(value) < float("inf")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (4728217.6, "4728218"),
        (49.50432, "49.504"),
        (1.493e16, "1.493e16"),
        (-0.0, "0"),
        (2e-7, "2e-7"),
    ],
)
def test_numbers_are_shown_with_every_whole_digit(value, text):
    assert format_number(value) == text
