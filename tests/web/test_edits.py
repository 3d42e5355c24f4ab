"""Edits of a design's text. PyYAML's own loader is the independent reader."""

import pytest
import yaml
from support import EXAMPLES

from rulecore.errors import RulecoreError
from rulecore.source.yaml_edits import Edit, SharedValueError, edited, with_list

TEXT = """\
# Größe: 12 m
vessel:
  speed: 30 kn      # on trials
  beam: "4 m"
panels:
  - {id: A, width: 1 m,
     length: 2 m}   # aft
  # amidships
  - id: B
    width: 3 m
options:
"""
SHARED = """\
laminates:
  hull: &carbon {resin: epoxy, plies: &stack [&two {weight: 2 g/m2}, {weight: 3 g/m2}]}
  deck: {<<: *carbon, void_content: 0}
  sole: {plies: [*two]}
  wall: {plies: *stack}
"""


def read(text):
    return yaml.load(text, yaml.SafeLoader)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        (Edit("set", ("vessel", "speed"), "8 kn"), "30 kn      #", "8 kn       #"),
        (Edit("set", ("vessel", "beam"), "4,5 m"), '"4 m"', '"4,5 m"'),
        (Edit("set", ("vessel", "trim"), "4 deg"), '"4 m"\n', '"4 m"\n  trim: 4 deg\n'),
        (Edit("set", ("panels", 0, "length"), "2.5 m"), "2 m}   #", "2.5 m}   #"),
        (Edit("set", ("panels", 0, "x"), "1 m"), "2 m}", "2 m, x: 1 m}"),
        (Edit("set", ("panels", 1, "x"), "1 m"), "3 m\n", "3 m\n    x: 1 m\n"),
        (Edit("set", ("options", "iso", "category"), "B"), "ns:\n", "ns: {iso: {category: B}}\n"),
        (Edit("remove", ("vessel", "beam")), '  beam: "4 m"\n', ""),
        (Edit("remove", ("panels", 0, "width")), ", width: 1 m", ""),
        (Edit("remove", ("panels", 0, "id")), "id: A, ", ""),
        (Edit("remove", ("panels", 1)), "  - id: B\n    width: 3 m\n", ""),
        (Edit("copy", ("panels", 1), "C"), "3 m\n", "3 m\n  - {id: C, width: 3 m}\n"),
        (Edit("add", ("panels", 0)), "# aft\n", "# aft\n  - {}\n"),
    ],
)
def test_an_edit_changes_only_its_own_characters(edit, old, new, newline):
    assert TEXT.count(old) == 1
    wanted = TEXT.replace(old, new).replace("\n", newline)
    assert edited(TEXT.replace("\n", newline), edit) == wanted


def test_a_moved_item_takes_its_comment_along():
    text = "plies:\n- {a: 1}  # outer\n- b: 2\n  c: 3"
    assert edited(text, Edit("move-down", ("plies", 0))) == (
        "plies:\n- b: 2\n  c: 3\n- {a: 1}  # outer"
    )


def test_the_last_item_leaves_an_empty_list():
    assert read(edited("a:\n- {b: 1}\nc: 2\n", Edit("remove", ("a", 0)))) == {"a": [], "c": 2}


def test_a_list_of_words_keeps_the_comments_of_those_that_stay():
    text = "rulesets:  # ours\n  - a  # first\n  - b\n"
    wanted = "rulesets:  # ours\n  - a  # first\n  - c@1\n  - d\n"
    assert with_list(text, "rulesets", ["a", "c@1", "d"]) == wanted


@pytest.mark.parametrize(
    "value", ["a: b", "x, y: z}", "# no", "*two", "&x", "null", "~", "5'6\"", "- a", "[", "é 😀"]
)
@pytest.mark.parametrize("path", [("vessel", "speed"), ("panels", 0, "width")])
def test_what_is_typed_never_becomes_structure(path, value):
    wanted = holder = read(TEXT)
    for step in path[:-1]:
        holder = holder[step]
    holder[path[-1]] = value
    assert read(edited(TEXT, Edit("set", path, value))) == wanted


@pytest.mark.parametrize("name", ["deck", "sole", "wall"])
def test_an_edit_through_an_alias_or_merge_stays_in_its_member(name):
    before = read(SHARED)["laminates"]
    edit = Edit("set", ("laminates", name, "plies", 0, "weight"), "9 g/m2")
    after = read(edited(SHARED, edit))["laminates"]
    assert after.pop(name)["plies"] == [{"weight": "9 g/m2"}, *before.pop(name)["plies"][1:]]
    assert after == before


def test_an_edit_at_an_anchor_names_all_that_it_reaches_and_needs_consent():
    edit = Edit("set", ("laminates", "hull", "plies", 0, "weight"), "9 g/m2")
    with pytest.raises(SharedValueError, match=r"deck.*sole.*wall"):
        edited(SHARED, edit)
    assert edited(SHARED, edit, may_spread=True) == SHARED.replace("2 g/m2", "9 g/m2")


def test_an_alias_in_the_same_list_needs_consent_too():
    text, edit = "plies: [&a {w: 1}, {w: 5}, *a]", Edit("move-down", ("plies", 0))
    assert edited(text, edit) == "plies: [{w: 5}, &a {w: 1}, *a]"
    with pytest.raises(SharedValueError, match="plies › 3 › w"):
        edited(text, Edit("set", ("plies", 0, "w"), "2"))


@pytest.mark.parametrize(
    ("edit", "reason"),
    [
        (Edit("remove", ("laminates", "deck", "resin")), "merge key"),
        (Edit("remove", ("laminates", "hull")), "anchor"),
        (Edit("copy", ("laminates", "hull"), "deck"), "not yet in use"),
        (Edit("set", ("laminates", "hull", "plies", 7, "weight"), "1"), "no such place"),
        (Edit("move-down", ("laminates", "hull", "plies", 1)), "no such place"),
    ],
)
def test_what_cannot_be_written_is_refused(edit, reason):
    with pytest.raises(RulecoreError, match=reason):
        edited(SHARED, edit, may_spread=True)


def leaves(data, path=()):
    if isinstance(data, dict | list):
        for step, part in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(part, (*path, step))
    else:
        yield path, data


@pytest.mark.parametrize("name", ["golden-series", "sailing-46m"])
def test_values_all_over_an_example_can_be_set(name):
    text = (EXAMPLES / f"{name}.yaml").read_text("utf-8")
    before = dict(leaves(read(text)))
    for path in list(before)[:: len(before) // 10]:
        edit = Edit("set", path, "changed")
        try:
            changed = edited(text, edit)
            assert dict(leaves(read(changed))) == before | {path: "changed"}
        except SharedValueError:
            changed = edited(text, edit, may_spread=True)
            assert [*dict(leaves(read(changed))).values()].count("changed") > 1
        assert changed.count("#") == text.count("#")


def test_an_item_is_not_moved_away_from_its_comment():
    text = "plies: [\n  {weight: 1 g/m2},  # mat\n  {weight: 2 g/m2},\n]\n"
    with pytest.raises(RulecoreError, match="would stay behind"):
        edited(text, Edit("move-down", ("plies", 0)))
