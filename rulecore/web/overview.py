"""What the page always shows: the file, the books, the verdicts, the members and the hull."""

from __future__ import annotations

import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

from rulecore import resources
from rulecore.errors import Problem, RulecoreError
from rulecore.report.wording import deciding_lines
from rulecore.ruleset.files import RulesetFiles
from rulecore.solver.validity import Caveat
from rulecore.source.yaml_edits import SharedValueError
from rulecore.source.yaml_reader import read_yaml
from rulecore.web.design_file import is_installed
from rulecore.web.mending import fields_to_mend
from rulecore.web.results import Data, Results
from rulecore.web.sketch import sketch
from rulecore.web.workbench import Workbench


def examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted(resources.EXAMPLES.glob("*.yaml"))}


def example_cards() -> list[Data]:
    designs = {name: read_yaml(path) for name, path in examples().items()}
    return [
        {
            "id": name,
            "name": design.text_of("name"),
            "rulesets": [node.text for node in design.items_of("rulesets")],
        }
        for name, design in designs.items()
    ]


def problem_data(problem: Problem) -> Data:
    place = problem.place
    return {
        "message": problem.message,
        "hint": problem.hint,
        "place": str(place or ""),
        "excerpt": "\n".join(place.underlined()) if place else "",
    }


def refusal_data(error: RulecoreError) -> Data:
    return {
        "problems": [problem_data(problem) for problem in error.problems],
        "is_shared": isinstance(error, SharedValueError),
    }


def _left_behind(bench: Workbench) -> Data | None:
    with suppress(OSError):
        if path := bench.left_behind:
            written = path.stat().st_mtime
            return {
                "when": time.strftime("%Y-%m-%d %H:%M", time.localtime(written)),
                "is_older": written < bench.opened.path.stat().st_mtime,
            }
    return None


def overview(bench: Workbench) -> Data:
    counters = {"revision": bench.revision, "layout": bench.layout}
    if not bench.file:
        return {**counters, "file": None}
    path, results = bench.file.path, bench.results
    return {
        **counters,
        "file": {
            "name": path.name,
            "path": str(path),
            "is_dirty": bench.is_dirty,
            "conflict": bench.conflict,
            "left_behind": _left_behind(bench),
            "recovery_fault": bench.recovery.fault,
            "copy_path": str(bench.file.copy_path(bench.folder)) if is_installed(path) else "",
        },
        "name": results.setup.name if results else path.name,
        "undo": bench.done[-1][1] if bench.done else "",
        "redo": bench.undone[-1][1] if bench.undone else "",
        "last_change": bench.last_change,
        "books": _books(bench),
        "is_trial_of_books": bool(bench.chosen),
        "problems": [problem_data(problem) for problem in bench.problems],
        "to_mend": [] if results else fields_to_mend(bench),
        "results": results and _results(results, bench.previous),
    }


def book_name(files: RulesetFiles) -> str:
    """Read from its head, since only a book that is switched on is compiled."""
    return files.head.text_of("name") or files.info.label


def _books(bench: Workbench) -> list[Data]:
    listed = {label: files for label, (_, files) in bench.listed_books().items()}
    installed = {f.info.label: f for f in bench.registry.installed if not f.info.is_library}
    running = bench.results.runs if bench.results else bench.chosen or listed
    runs = bench.results.runs if bench.results else {}
    bases = bench.results.checked.rulesets if bench.results else ()
    notices = {basis.ruleset.label: basis.notices for basis in bases}
    return [
        {
            "label": label,
            "name": runs[label].evaluation.ruleset.name if label in runs else book_name(files),
            "title": files.info.title,
            "notices": notices.get(label, ()),
            "is_on": label in running,
            "is_listed": label in listed,
        }
        for label, files in (listed | installed | listed).items()
    ]


def _results(results: Results, previous: Results | None) -> Data:
    setup = results.setup
    missing = {
        (each.option_of or each.entity, each.name)
        for basis in results.checked.rulesets
        for each in basis.missing
    }
    assumptions = (each for basis in results.checked.rulesets for each in basis.assumptions)
    overridden = (each.name for each in assumptions if each.kind == "override")
    return {
        "root": setup.runs[0].evaluation.ruleset.root,
        "views": {view: _view(results, previous, view) for view in results.marks},
        "missing": len(missing),
        "overridden": list(dict.fromkeys(overridden)),
        "warnings": [
            problem_data(p) | {"is_caveat": isinstance(p, Caveat)}
            for p in (*setup.registry.warnings, *results.warnings)
        ],
        "deciding": deciding_lines(results.checked),
        "sketch": sketch(setup.runs),
        "drawing": results.drawing,
    }


def _view(results: Results, previous: Results | None, view: str) -> Data:
    marks, checked = results.marks[view], results.checked
    before = previous.marks.get(view, {}) if previous else {}
    alone = next((book for book in checked.verdicts if book.ruleset == view), None)
    return {
        "verdict": (alone or checked).verdict,
        "provisional": (alone or checked).provisional,
        "tally": Counter(mark.status for mark in marks.values()),
        "members": [
            {"entity": key[0], "member": key[1] or "", **mark.shown(before.get(key))}
            for key, mark in marks.items()
        ],
    }
