"""The bundled rulesets as each earlier release had them, for pins and for old records."""

from __future__ import annotations

from functools import cache
from pathlib import Path, PurePosixPath
from zipfile import ZipFile

from rulecore import resources
from rulecore.ruleset.files import EXAMPLES_FOLDER, HEAD_FILE, RulesetFiles, from_texts
from rulecore.ruleset.plugins import PROJECT
from rulecore.source.text import natural_order


@cache
def releases() -> tuple[tuple[RulesetFiles, ...], ...]:
    """The rulesets of each release, the latest release first."""
    archives = sorted(resources.RELEASED.glob("*.zip"), key=lambda path: natural_order(path.stem))
    return tuple(map(_rulesets_in, reversed(archives)))


def released_rulesets() -> list[RulesetFiles]:
    return [files for release in releases() for files in release]


def release_of(files: RulesetFiles) -> tuple[RulesetFiles, ...]:
    """All that was released with `files`; nothing for a ruleset that is not from an archive."""
    if not files.path.is_relative_to(resources.RELEASED):
        return ()
    return next((release for release in releases() if files in release), ())


def _rulesets_in(archive: Path) -> tuple[RulesetFiles, ...]:
    with ZipFile(archive) as opened:
        names = sorted(name for name in opened.namelist() if name.endswith(".yaml"))
        texts = {PurePosixPath(name): opened.read(name).decode() for name in names}

    def texts_in(folder: PurePosixPath) -> tuple[tuple[str, str], ...]:
        paths = sorted((p for p in texts if p.parent == folder), key=lambda p: p.name != HEAD_FILE)
        return tuple((str(archive / path), texts[path]) for path in paths)

    folders = (path.parent for path in texts if path.name == HEAD_FILE)
    return tuple(
        from_texts(archive / folder, PROJECT, texts_in(folder), texts_in(folder / EXAMPLES_FOLDER))
        for folder in folders
    )
