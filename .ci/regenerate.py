"""Rewrites the files that are made from the bundled rulesets. The tests fail when one is stale.

Run it after changing a ruleset: `python .ci/regenerate.py`.
"""

import json
import re
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from rulecore.authoring.examples import examples_of, run_example
from rulecore.authoring.mutation import mutate
from rulecore.design.json_schema import design_schema
from rulecore.report.ruleset_page import evidence_counts, ruleset_page
from rulecore.ruleset.digest import content_digest
from rulecore.ruleset.registry import Registry

ROOT = Path(__file__).resolve().parent.parent
DIGESTS = ROOT / "tests" / "data" / "ruleset-digests.json"


def bundled(registry):
    return [files for files in registry.installed if files.info.provider == "rulecore"]


def page_name(info):
    return f"docs/rulesets/{info.label.replace('@', '-')}.md"


def compact_json(data, indent=0):
    """JSON with whatever fits on one line kept on one line."""
    line = json.dumps(data, ensure_ascii=False)
    if len(line) + indent <= 110 or not isinstance(data, dict):
        return line
    margin = " " * (indent + 2)
    parts = (f"{margin}{json.dumps(k)}: {compact_json(v, indent + 2)}" for k, v in data.items())
    return "{\n" + ",\n".join(parts) + "\n" + " " * indent + "}"


def examined(label):
    """A ruleset's page, and which of its figures no example notices. This takes some seconds."""
    registry = Registry()
    files = registry.by_id(label)
    ruleset = registry.load(files)
    trials = [run_example(example, registry) for example in examples_of(files)]
    mutation = mutate(ruleset, trials)
    return ruleset_page(files, ruleset, trials, mutation), mutation


def generated():
    """The text that each generated file but the rulesets' pages should have, by path."""
    registry = Registry()
    with_entities = ("hull", "hull-girder", "kr-rc-rudders", "direct-calculation")
    schema = design_schema(*(registry.load(registry.by_id(id)) for id in with_entities))
    texts = {"schemas/design.schema.json": compact_json(schema) + "\n"}
    table = [
        "| ruleset | book | text | secondary | unconfirmed | published figures reproduced |",
        "|---|---|--:|--:|--:|--:|",
    ]
    for files in bundled(registry):
        info, ruleset = files.info, registry.load(files)
        if not info.is_library:
            counts = evidence_counts(ruleset)
            published = (run_example(e, registry) for e in examples_of(files) if e.is_published)
            cells = [
                f"[`{info.label}`]({page_name(info)})",
                info.title,
                *(counts[level] for level in ("text", "secondary", "unconfirmed")),
                sum(figure.agrees for trial in published for figure in trial.figures),
            ]
            table.append(f"| {' | '.join(map(str, cells))} |")
    readme = (ROOT / "README.md").read_text("utf-8")
    texts["README.md"] = re.sub(
        r"\| ruleset \| book .*\n(\|.*\n)*", "\n".join([*table, ""]), readme
    )
    return texts


def record_digests():
    """A version's digest is written once. Changed content needs a new version."""
    digests = json.loads(DIGESTS.read_text()) if DIGESTS.exists() else {}
    for files in bundled(Registry()):
        info, digest = files.info, content_digest(files)
        if digests.setdefault(info.label, {}).setdefault(info.version, digest) != digest:
            sys.exit(f"{info.label} has changed: raise its version from {info.version}")
    DIGESTS.write_text(json.dumps(digests, indent=2, sort_keys=True) + "\n")


if __name__ == "__main__":
    record_digests()
    infos = [files.info for files in bundled(Registry())]
    with ProcessPoolExecutor() as pool:
        found = pool.map(examined, [info.label for info in infos])
        pages = {page_name(info): page for info, (page, _) in zip(infos, found, strict=True)}
    for name, text in (generated() | pages).items():
        (ROOT / name).parent.mkdir(exist_ok=True)
        (ROOT / name).write_text(text, "utf-8")
