import json
import runpy

import pytest
import yaml
from jsonschema import Draft202012Validator
from support import EXAMPLES, ROOT

from rulecore.ruleset.digest import content_digest
from rulecore.ruleset.registry import Registry

REGENERATE = runpy.run_path(str(ROOT / ".ci" / "regenerate.py"))
BUNDLED = {files.info.label: files for files in REGENERATE["bundled"](Registry())}


def test_generated_files_are_fresh():
    texts = REGENERATE["generated"]()
    stale = [name for name, text in texts.items() if (ROOT / name).read_text("utf-8") != text]
    assert not stale, "run `python .ci/regenerate.py`"
    pages = {REGENERATE["page_name"](files.info) for files in BUNDLED.values()}
    assert {f"docs/rulesets/{p.name}" for p in (ROOT / "docs" / "rulesets").iterdir()} == pages


@pytest.mark.slow
@pytest.mark.parametrize("label", BUNDLED)
def test_the_examples_hold_the_figures_as_the_page_says(label):
    page, mutation = REGENERATE["examined"](label)
    limit = 0.05 if label in ("iso-12215-5@2008", "kr-hslc@2025") else 0.15
    assert len(mutation.survivors) < limit * mutation.figures
    written = ROOT / REGENERATE["page_name"](BUNDLED[label].info)
    assert written.read_text("utf-8") == page, "run `python .ci/regenerate.py`"


@pytest.mark.parametrize("label", BUNDLED)
def test_changed_content_has_a_new_version(label):
    files = BUNDLED[label]
    recorded = json.loads(REGENERATE["DIGESTS"].read_text())[label]
    advice = "raise its version, then run `python .ci/regenerate.py`"
    assert recorded.get(files.info.version) == content_digest(files), advice


@pytest.mark.parametrize("label", BUNDLED)
def test_lint_finds_nothing_to_warn_of(desk, label):
    ran = desk.run("rules", "lint", label)
    assert (ran.status, "warning:" in ran.out) == (0, False), ran.out


@pytest.mark.parametrize("example", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_editor_accepts_each_example_and_not_a_misspelt_field(example):
    schema = Draft202012Validator(json.loads((ROOT / "schemas/design.schema.json").read_text()))
    design = yaml.safe_load(example.read_text("utf-8"))
    assert [error.message for error in schema.iter_errors(design)] == []
    design["vessel"]["sped"] = "3 kn"
    assert not schema.is_valid(design)
