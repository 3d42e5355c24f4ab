"""The sketch of a design with no hull, as data. The page scales and colours it."""

from __future__ import annotations

from collections.abc import Sequence

from rulecore.report.drawings.sketch import sketch_of
from rulecore.solver.provenance import Provenance
from rulecore.web.results import Data


def sketch(runs: Sequence[Provenance]) -> Data | None:
    if not (drawn := sketch_of(runs)):
        return None
    return {
        "profile": drawn.hull.profile(),
        "plan": drawn.hull.plan(),
        "house": drawn.house,
        "draught": drawn.draught,
        "members": [
            {
                "entity": each.key[0],
                "member": each.key[1],
                "profile": each.profile() or None,
                "lacks_height": each.lacks_height,
                "plan": each.plan() or None,
            }
            for each in drawn.members
        ],
    }
