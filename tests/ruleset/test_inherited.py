"""`inherited` caps the evidence of what an edition takes over from another."""

import pytest
from support import HEAD

import rulecore
from rulecore.ruleset.digest import content_digest
from rulecore.ruleset.files import open_ruleset

LIBRARY = HEAD.replace("id: shelving", "id: joinery\nlibrary: true") + (
    "inputs: {timber: {strength: {unit: MPa}}, shelf: {wood: {refers_to: timber}}}\n"
    "rules: {shelf: {of_library: {formula: 2}}}\n"
)
FIRST = """
uses: [joinery]
evidence: text
catalogue: {timber: {oak: {strength: 90 MPa}}}
inputs:
  shelf:
    given_value: {}
    grade: {choices: [source, evidence], default: {choice: source, evidence: text}}
rules:
  shelf:
    plain: {formula: 2}
    second_hand: {formula: 2, evidence: secondary, source: a paper}
    grouped: {evidence: secondary, source: a paper, group: {source: {formula: 2, source: eq. 4}}}
    in_case: {evidence: mechanics, source: a test, cases: [{formula: 2, evidence: text}]}
    in_bound: {formula: 2, evidence: mechanics, at_most: {formula: 1, evidence: text}}
    in_cell:
      evidence: mechanics
      table: {by: given_value, points: [[0, 0], [1, {formula: 2, evidence: text}]]}
    by_word: {table: {by: grade, values: {source: 1, evidence: 2}}}
    remembered: {formula: 2, evidence: unconfirmed, source: from memory}
    lever: {formula: 2, evidence: mechanics, source: a test}
    ours: {formula: 2, evidence: stand-in, source: our own}
    alias: {formula: given_value}
checks: {shelf: {holds: {clause: "1", require: given_value <= 2}}}
"""
CAP = "inherited: {evidence: unconfirmed, source: as before}\n"
SECOND = "extends: book@1\nevidence: text\nrules: {shelf: {added: {formula: 2}}}\n"
DESIGN = "shelves: [{id: s, wood: oak}]\noptions: {book: {given_value: 1}}\n"


@pytest.fixture
def edition(desk, monkeypatch):
    desk.write("installed/joinery.yaml", LIBRARY)
    monkeypatch.setenv("RULECORE_PATH", str(desk.folder / "installed"))

    def write(number, body):
        head = f"format: 1\nid: book\nedition: {number}\nversion: 1\ntitle: T\n"
        return desk.write(f"installed/book/{number}/ruleset.yaml", head + body)

    write(1, FIRST)
    return write


def evidence(calculation, *names):
    return {value.name: value.evidence for value in calculation.evaluate(*names).values}


def test_all_that_the_book_claimed_is_capped_and_its_own_edition_is_not(desk, edition):
    edition(2, SECOND + CAP)
    names = ["plain", "second_hand", "source", "in_case", "in_bound", "in_cell", "by_word"]
    names += ["grade", "strength"]  # a default and a catalogue row
    first, second = (desk.load_with(f"book@{number}", DESIGN) for number in (1, 2))
    assert evidence(second, *names) == dict.fromkeys(names, "unconfirmed")
    assert "unconfirmed" not in evidence(first, *names).values()
    assert (first.check().provisional, second.check().provisional) == (False, True)


def test_what_the_book_did_not_claim_stays_as_it_is(desk, edition):
    edition(2, SECOND + CAP)
    assert evidence(desk.load_with("book@2", DESIGN), "lever", "alias", "of_library", "added") == {
        "lever": "secondary",
        "alias": None,
        "of_library": "text",
        "added": "text",
    }


@pytest.mark.parametrize(
    ("name", "word", "source"),
    [
        ("second_hand", "unconfirmed", "as before"),
        ("source", "unconfirmed", "as before"),
        ("remembered", "unconfirmed", "from memory"),
        ("ours", "stand-in", "our own"),
        ("lever", "mechanics", "a test"),
    ],
)
def test_only_a_capped_rule_takes_the_new_source(desk, edition, name, word, source):
    edition(2, SECOND + CAP)
    (derivation,) = desk.load_with("book@2", DESIGN).explain(name, of="s")
    step = derivation.steps[0]
    assert (step.evidence_word, step.source) == (word, source)


def test_a_cap_holds_in_later_amendments_and_never_raises_the_evidence(desk, edition):
    edition(2, SECOND + CAP)
    edition(3, "extends: book@2\ninherited: {evidence: secondary, source: a review}\n")
    found = evidence(desk.load_with("book@3", DESIGN), "plain", "added")
    assert found == {"plain": "unconfirmed", "added": "secondary"}


def test_the_cap_is_part_of_the_digest(edition):
    plain, capped = (
        content_digest(open_ruleset(edition(2, SECOND + cap), "test")) for cap in ("", CAP)
    )
    assert plain != capped


def test_a_cap_needs_something_to_inherit(desk, edition):
    edition(2, CAP)
    with pytest.raises(rulecore.RulecoreError, match="`extends` is missing"):
        desk.load_with("book@2", DESIGN)
