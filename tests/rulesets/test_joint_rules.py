"""What the worked examples of gl-bv-rina-hsc cannot say."""

import pytest
from support import EXAMPLES

import rulecore
from rulecore.ruleset.branches import branches_of
from rulecore.ruleset.registry import Registry


@pytest.mark.parametrize(("edition", "evidence"), [(2001, "secondary"), (2002, "unconfirmed")])
def test_the_paper_vouches_for_its_own_edition_only(edition, evidence):
    calculation = rulecore.load(EXAMPLES / "golden-series.yaml", f"gl-bv-rina-hsc@{edition}")
    values = calculation.evaluate("Sr", "panel.mu1", "G_r").values
    assert {value.evidence for value in values} == {evidence}


def test_no_rule_of_2002_claims_a_source():
    registry = Registry()
    ruleset = registry.load(registry.by_id("gl-bv-rina-hsc@2002"))
    words = {
        branch.method.citation.word
        for definition in ruleset.definitions
        if definition.origins[0].startswith("gl-bv-rina-hsc")
        for branch in branches_of(definition.method)
    }
    assert words == {"", "unconfirmed", "stand-in", "mechanics"}
