import pytest
from support import HEAD, by_member

INPUTS = """
inputs:
  book: {w: {unit: kg}, heavy: {default: false}}
  shelf: {limit: {unit: kg}}
"""
DESIGN = """
shelves:
  - id: a
    limit: 2 kg
    books:
      - {w: 1 kg, count: 2}
      - repeat: 2
        books: [{w: 3 kg, heavy: true}, {w: 0.5 kg}]
  - {id: b, limit: 10 kg, books: [{w: 4 kg}]}
  - {id: empty, limit: 1 kg, books: []}
  - {id: unknown, limit: 1 kg}
"""


def on_shelves(desk, formula, design=DESIGN):
    calculation = desk.load(f"{INPUTS}rules: {{shelf: {{y: {{formula: '{formula}'}}}}}}", design)
    return [v.value if v.status == "ok" else v.status for v in calculation.evaluate("y").values]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sum(i.w for i in books)", [9, 4, 0]),
        ("sum(i.w for i in books if i.heavy)", [6, 0, 0]),
        ("count(i for i in books if i.w > limit)", [2, 0, 0]),
        ("min(i.w for i in books)", [0.5, 4, "error"]),
        ("max(i.w / limit for i in books)", [1.5, 0.4, "error"]),
        ("any(i.heavy for i in books)", [True, False, False]),
        ("all(i.w <= limit for i in books)", [False, True, True]),
        ("sum(count(j for j in books if j.w < i.w) for i in books)", [12, 0, 0]),
    ],
)
def test_aggregate(desk, formula, expected):
    assert on_shelves(desk, formula) == [*expected, "missing-input"]


def test_only_the_items_chosen_need_their_inputs(desk):
    design = "shelves: [{id: a, books: [{w: 1 kg}, {heavy: true}]}, {id: b, books: [{}]}]"
    formula = "sum(i.w for i in books if not i.heavy)"
    assert on_shelves(desk, formula, design) == [1, "missing-input"]


def test_the_root_runs_over_a_collection(desk):
    rules = INPUTS + "rules: {room: {y: {formula: sum(i.limit for i in shelves)}}}"
    assert by_member(desk.load(rules, DESIGN), "y") == {None: 14}


def test_a_running_sum_starts_again_in_each_list(desk):
    calculation = desk.load(
        INPUTS + "rules: {book: {y: {formula: running_sum(w / shelf.limit if not heavy)}}}", DESIGN
    )
    assert list(by_member(calculation, "y").items()) == [
        *zip([f"a/{n}" for n in range(1, 7)], [0.5, 1, 1, 1.25, 1.25, 1.5], strict=True),
        ("b/1", 0.4),
    ]


def test_a_gap_spoils_a_running_sum_only_from_there_on(desk):
    calculation = desk.load(
        INPUTS + "rules: {book: {y: {formula: running_sum(w)}}}",
        "shelves: [{id: a, books: [{w: 1 kg}, {}, {w: 1 kg}]}, {id: b, books: [{w: 2 kg}]}]",
    )
    assert by_member(calculation, "y") == {"a/1": 1, "a/2": None, "a/3": None, "b/1": 2}


def test_each_item_of_a_shared_list_can_be_worked_under_its_user(desk):
    ruleset = desk.write(
        "pairs.yaml",
        HEAD
        + """\
  reader: {collection: readers}
  reading: {owner: reader, list: readings, each: book, of: shelf.books}
inputs:
  book: {pages: {}}
  reader: {shelf: {refers_to: shelf}, pace: {}}
rules:
  reading: {hours: {formula: book.pages / reader.pace}}
  reader: {total: {formula: sum(i.hours for i in readings)}}
""",
    )
    calculation = desk.load_with(
        ruleset,
        """
        shelves: {a: {books: [{pages: 7}]}, b: {books: [{pages: 100}, {pages: 300}]}}
        readers: {slow: {shelf: b, pace: 10}, lost: {pace: 1}, fast: {shelf: b, pace: 50}}
        """,
    )
    assert by_member(calculation, "hours") == {"slow/1": 10, "slow/2": 30, "fast/1": 2, "fast/2": 6}
    assert calculation.quantity("hours", of="fast/2") == 6
    assert by_member(calculation, "total") == {"slow": 40, "lost": None, "fast": 8}
    (missing,) = calculation.evaluate("total").rulesets[0].missing
    assert (missing.name, missing.members) == ("shelf", ("lost",))
