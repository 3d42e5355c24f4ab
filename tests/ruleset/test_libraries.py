"""`uses`, open rules, catalogues, `extends` and finding rulesets."""

import pytest
from support import HEAD, by_member, statuses

import rulecore

LIBRARY = (
    HEAD.replace("id: shelving", "id: joinery\nlibrary: true")
    + """\
inputs:
  timber: {strength: {unit: MPa}, density: {unit: kg/m3}}
  shelf: {wood: {refers_to: timber}, span: {unit: m}}
catalogue:
  timber:
    oak: {strength: 90 MPa, density: 700 kg/m3, evidence: secondary, source: a handbook}
rules:
  shelf:
    factor: {open: true, formula: 2, unit: ""}
    allowed: {formula: wood.strength / factor, unit: MPa}
    half: {formula: span / 2}
"""
)
DESIGN = "shelves: [{id: s, wood: oak, span: 1 m}]\n"


@pytest.fixture
def book(desk, monkeypatch):
    desk.write("installed/joinery.yaml", LIBRARY)
    monkeypatch.setenv("RULECORE_PATH", str(desk.folder / "installed"))

    def write(body, identifier="book", edition="1", base="uses: [joinery]"):
        head = f"format: 1\nid: {identifier}\nedition: {edition}\nversion: 1\ntitle: T\n{base}\n"
        return desk.write(f"installed/{identifier}/{edition}/ruleset.yaml", head + body)

    return write


def test_a_library_uses_what_the_book_supplies(desk, book):
    book("")
    assert by_member(desk.load_with("book", DESIGN), "allowed") == {"s": 45}
    book("supplies: {shelf: {factor: k}}\nrules: {shelf: {k: {formula: 3}}}")
    assert by_member(desk.load_with("book", DESIGN), "allowed") == {"s": 30}
    book("supplies: {shelf: {factor: 3 m}}")
    with pytest.raises(rulecore.RulecoreError, match="comes out as a length"):
        desk.load_with("book", DESIGN)


def test_a_books_own_name_hides_the_librarys_only_from_the_book(desk, book):
    book("rules: {shelf: {span: {formula: 7 m}, a: {formula: span + half}}}")
    assert by_member(desk.load_with("book", DESIGN), "a") == {"s": 7.5}


def test_the_design_outranks_the_book_which_outranks_the_library(desk, book):
    def oak(design):
        values = desk.load_with("book", design).evaluate("strength", "density").values
        return [(value.value, value.origin, value.evidence) for value in values]

    book("catalogue: {timber: {oak: {strength: 60 MPa, evidence: text}}}")
    assert oak(DESIGN) == [(60, "catalogue", "text"), (700, "catalogue", "secondary")]
    assert oak(DESIGN + "timbers: {oak: {strength: 99 MPa}}")[0] == (99, "given", None)


def test_given_is_the_design_alone_and_known_includes_catalogues(desk, book):
    book("rules: {timber: {g: {formula: given(strength)}, k: {formula: known(strength)}}}")
    calculation = desk.load_with("book", DESIGN + "timbers: {ash: {strength: 1 MPa}, elm: {}}")
    assert by_member(calculation, "g") == {"oak": False, "ash": True, "elm": False}
    assert by_member(calculation, "k") == {"oak": True, "ash": True, "elm": False}


def test_a_bare_id_is_the_newest_edition_and_the_result_says_which(desk, book):
    for edition in ("1.9", "1.10"):
        book("rules: {room: {a: {formula: 1}}}", edition=edition)
    assert by_member(desk.load_with("book", ""), "a", "ruleset") == {None: "book@1.10"}
    assert by_member(desk.load_with("book@1.9", ""), "a", "ruleset") == {None: "book@1.9"}
    with pytest.raises(rulecore.RulecoreError, match=r"editions are: 1\.9, 1\.10"):
        desk.load_with("book@3", "")


def test_a_book_that_states_no_evidence_is_unconfirmed(desk, book):
    book("rules: {room: {a: {formula: 1 + 1}}}")
    assert by_member(desk.load_with("book", ""), "a", "provisional") == {None: True}


def test_two_providers_of_one_edition_are_an_error(desk, book):
    desk.write("installed/twin.yaml", book("").read_text())
    with pytest.raises(rulecore.RulecoreError, match="`book@1` is provided twice"):
        desk.load_with("book", "")


def test_an_unreadable_installed_ruleset_is_named_and_skipped(desk, book):
    book("")
    desk.write("installed/broken.yaml", "id: [")
    (warning,) = desk.load_with("book", "").warnings
    assert "broken.yaml" in str(warning)


BASE = """
inputs: {room: {k: {default: 1}}}
rules: {shelf: {limit: {formula: k * 2 m}, twice: {formula: 2 * limit}}}
checks:
  shelf:
    short: {clause: '1', require: span <= limit}
    long: {clause: '2', require: span >= 5 m}
"""


def test_extends_replaces_adds_and_removes_over_several_levels(desk, book):
    book(BASE)
    book("rules: {shelf: {limit: {formula: k * 0.5 m}}}", "yard", base="extends: book@1")
    book(
        "remove: {checks: {shelf: [long]}}\n"
        "checks: {shelf: {new: {clause: Y, require: span < twice}}}",
        "boat",
        base="extends: yard",
    )
    calculation = desk.load_with("boat", DESIGN + "options: {book: {k: 1.5}}")
    assert by_member(calculation, "twice") == {"s": 1.5}
    assert statuses(calculation.check()) == {("s", "short"): "fail", ("s", "new"): "pass"}
    assert calculation.explain("limit")[0].steps[0].written_in == ("yard@1", "book@1")


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("rules: {shelf: {twice: {formula: 3 kg}}}", "must keep its dimension"),
        ("remove: {checks: {shelf: [lnog]}}", "did you mean `long`?"),
        ("remove: {rules: {shelf: [limit]}}", "unknown name `limit`"),
    ],
)
def test_a_bad_amendment_is_refused(desk, book, body, words):
    book(BASE)
    book(body, "yard", base="extends: book")
    with pytest.raises(rulecore.RulecoreError) as caught:
        desk.load_with("yard", "")
    assert words in str(caught.value)


def test_rulesets_that_extend_each_other_are_refused(desk, book):
    book("", "a", base="extends: b")
    book("", "b", base="extends: a")
    with pytest.raises(rulecore.RulecoreError, match="a@1 -> b@1 -> a@1"):
        desk.load_with("a", "")
