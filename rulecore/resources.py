"""Where the bundled rulesets, schemas and examples are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; a checkout keeps them beside it.
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULESETS = _DATA / "rulesets"
SCHEMAS = _DATA / "schemas"
EXAMPLES = _DATA / "examples"
RELEASED = _PACKAGE / "released"  # an archive of `rulesets` for each earlier release
