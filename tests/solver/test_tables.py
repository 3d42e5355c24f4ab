import pytest
from support import by_member

INPUTS = "inputs: {shelf: {x: {}, b: {unit: mm}, kind: {choices: [a, b, c]}}}\n"


def read(desk, table, *members):
    rows = ", ".join(f"{{id: s{i}, {member}}}" for i, member in enumerate(members))
    calculation = desk.load(
        f"{INPUTS}rules: {{shelf: {{y: {{table: {table}}}}}}}", f"shelves: [{rows}]"
    )
    return [v.value if v.status == "ok" else v.status for v in calculation.evaluate("y").values]


def test_by_choice(desk):
    kinds = ("kind: a", "kind: b", "kind: c", "x: 1")
    assert read(desk, "{by: kind, values: {a: 1, b: null}}", *kinds) == [
        1,
        "out-of-scope",
        "error",
        "missing-input",
    ]
    assert read(desk, "{by: kind, values: {'a, c': 1}, otherwise: 2}", *kinds[:3]) == [1, 2, 1]


def test_by_range_with_limits_in_any_unit(desk):
    table = "{by: b, ranges: [{below: 0.3 m, value: 1}, {up_to: 0.7 m, value: 2}, {value: 3}]}"
    assert read(desk, table, "b: 299 mm", "b: 300 mm", "b: 700 mm", "b: 701 mm") == [1, 2, 2, 3]


@pytest.mark.parametrize(
    ("outside", "ends"),
    [
        ("error", ["error", "error"]),
        ("out-of-scope", ["out-of-scope", "out-of-scope"]),
        ("clamp", [10, 0]),
        ("extrapolate", [0, -10]),
    ],
)
def test_interpolated(desk, outside, ends):
    table = f"{{by: x, points: [[1, 10], [2, 20], [4, 0]], outside: {outside}}}"
    assert read(desk, table, "x: 1", "x: 1.5", "x: 2", "x: 3.5", "x: 4") == [10, 15, 20, 5, 0]
    assert read(desk, table, "x: 0", "x: 5") == ends


def test_on_a_logarithmic_axis(desk):
    table = "{by: x, points: [[1, 0], [100, 4]], interpolate: log}"
    assert read(desk, table, "x: 10", "x: 0") == [pytest.approx(2), "error"]


def test_only_the_points_read_need_their_inputs(desk):
    table = "{by: x, points: [[0, 1 mm], [1, 3 mm], [2, b]]}"
    assert read(desk, table, "x: 0.5", "x: 1", "x: 1.5") == [2, 3, "missing-input"]


def test_two_way(desk):
    table = "{by: x, across: {by: b, points: [0 mm, 10 mm]}, points: [[0, [0, 10]], [2, [20, 50]]]}"
    assert read(desk, table, "x: 1, b: 5 mm", "x: 2, b: 10 mm") == pytest.approx([20, 50])
    table = "{by: kind, across: {by: x, ranges: [{below: 1}, {}]}, values: {a: [1, 2], b: 3}}"
    assert read(desk, table, "kind: a, x: 0", "kind: a, x: 1", "kind: b") == [1, 2, 3]


def test_numeric_gives_every_cell_its_unit(desk):
    calculation = desk.load(
        INPUTS + "rules: {shelf: {y: {table: {by: kind, values: {a: 7}}, numeric: {y: MPa}}}}",
        "shelves: [{id: s, kind: a}]",
    )
    assert calculation.quantity("y").m_as("kPa") == 7000
    assert by_member(calculation, "y", "unit") == {"s": "MPa"}


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("{by: x, points: [[2, 1], [1, 2]]}", "must rise"),
        ("{by: x, ranges: [{up_to: 1, value: 1}, {below: 1, value: 2}]}", "must rise"),
        ("{by: x, ranges: [{value: 1}, {below: 1, value: 2}]}", "only the last may be open"),
        ("{by: b, points: [[1, 1], [2, 2]]}", "needs a unit"),
        ("{by: x, points: [[1, 1 m], [2, 2 kg]]}", "the rest of `y` gives a length"),
        ("{by: kind, values: {d: 1}}", "is never `d`"),
        ("{by: kind, values: {a: 1, 'b, a': 2}}", "in this table twice"),
        ("{by: x, values: {a: 1}}", "expected a choice"),
        ("{by: kind, across: {by: x, points: [1, 2]}, values: {a: [1]}}", "1 values for 2 columns"),
    ],
)
def test_refusal(desk, table, words):
    assert words in desk.refusal(f"{INPUTS}rules: {{shelf: {{y: {{table: {table}}}}}}}")
