"""A PDF shows an empty box for a character that no font has, and Typst says nothing of it."""

from __future__ import annotations

import unicodedata
import warnings
from collections import defaultdict

from rulecore.errors import RulecoreWarning

# The fonts inside Typst have these: Latin, Greek, Russian, punctuation and common mathematics.
_ALWAYS_THERE = ((0, 0x17F), (0x391, 0x3C9), (0x400, 0x45F), (0x2010, 0x2026), (0x2190, 0x22FF))
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.text"


def warn_of_missing_scripts(text: str) -> None:
    by_script = defaultdict(list)
    for character in sorted(set(text)):
        is_sure = any(first <= ord(character) <= last for first, last in _ALWAYS_THERE)
        if not is_sure and character.isprintable():
            by_script[unicodedata.name(character, "").partition(" ")[0]].append(character)
    if not by_script or _can_show([c for characters in by_script.values() for c in characters]):
        return
    if missing := ["".join(each[:8]) for each in by_script.values() if not _can_show(each)]:
        message = (
            f"the PDF shows empty boxes, as no installed font has all of: {', '.join(missing)}\n"
            "  install a font for this script, such as one of the Noto family, or write HTML"
        )
        warnings.warn(message, RulecoreWarning, stacklevel=2)


def _can_show(characters: list[str]) -> bool:
    """PDF/A forbids the empty box, so there Typst does object."""
    import typst

    try:
        typst.compile(_PROBE, sys_inputs={"text": " ".join(characters)}, pdf_standards=["a-2b"])
    except typst.TypstError as error:
        return "could not be displayed" not in str(error)
    return True
