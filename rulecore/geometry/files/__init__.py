"""A hull's surface as triangles, from a mesh, a CAD model or a table of offsets."""

from __future__ import annotations

import hashlib
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from rulecore import limits
from rulecore.errors import Problem
from rulecore.geometry.files import cache, exchange, meshes, offsets, rhino
from rulecore.geometry.files.surface import Surface, check_count
from rulecore.source.text import STATE_ENCODING, decoded, file_error, read_bytes

__all__ = ["SUFFIXES", "HullFile", "read_hull_file"]

_MESHES = {".stl": meshes.read_stl, ".obj": meshes.read_obj}
_MODELS = {
    ".3dm": rhino.read_3dm,
    ".igs": exchange.read_iges,
    ".iges": exchange.read_iges,
    ".step": exchange.read_step,
    ".stp": exchange.read_step,
}
_TABLES = (".csv", ".xlsx")
SUFFIXES = (*_MESHES, *_MODELS, *_TABLES)
_MOST_REMEMBERED = 4


@dataclass(frozen=True, eq=False)
class HullFile:
    path: Path
    digest: str  # SHA-256 of the file's bytes
    triangles: NDArray[np.float64]  # (n, 3, 3) and read-only, in the file's own coordinates
    unit: float | None  # metres per number, where the file itself states it
    warnings: tuple[Problem, ...]


_remembered: dict[tuple[object, ...], HullFile] = {}


def read_hull_file(
    path: Path,
    layers: tuple[str, ...] = (),
    sheet: str = "",
    is_faired: bool = True,
    bare_unit: float | None = None,
    code_page: str = "",
) -> HullFile:
    """The same bytes and arguments give the same object.

    A table that states any unit comes back in metres, with `unit` 1. Its bare numbers, if it has
    any, are then taken in `bare_unit` (metres per number), which nothing else heeds.
    """
    suffix = path.suffix.lower()
    _check_request(path, suffix, layers, sheet)
    data = _read(path, limits.FILE_BYTES if suffix in _TABLES else limits.HULL_BYTES)
    digest = hashlib.sha256(data).hexdigest()
    key = (path, digest, layers, sheet, is_faired, bare_unit, code_page)
    if known := _remembered.get(key):
        return known
    if suffix in _TABLES:
        surface = _checked(path, offsets.read_offsets(path, sheet, is_faired, bare_unit, code_page))
    elif suffix in _MESHES:
        surface = _checked(path, _read_mesh(path, data, layers, code_page))
    else:
        entry = cache.Entry(digest, suffix, layers)
        if (kept := entry.load(path)) is None:
            kept = _checked(path, _MODELS[suffix](path, data, layers))
            entry.save(kept)
        surface = kept
    surface.triangles.flags.writeable = False
    hull = HullFile(path, digest, surface.triangles, surface.unit, surface.warnings)
    for old in list(_remembered)[: 1 - _MOST_REMEMBERED]:
        _remembered.pop(old, None)
    return _remembered.setdefault(key, hull)


def _read_mesh(path: Path, data: bytes, layers: tuple[str, ...], code_page: str) -> Surface:
    """The only words that are read from a mesh are the names of its layers."""
    read = _MESHES[path.suffix.lower()]
    if not layers or b"\0" in data:
        return read(path, data, layers)
    text = decoded(path, data, code_page, STATE_ENCODING)
    surface = read(path, text.content.encode(), layers)
    return replace(surface, warnings=(*text.warnings, *surface.warnings))


def _check_request(path: Path, suffix: str, layers: tuple[str, ...], sheet: str) -> None:
    if suffix not in SUFFIXES:
        hint = f"export the hull as one of: {', '.join(SUFFIXES)}"
        raise file_error(path, "this is no kind of hull file that can be read", hint)
    if sheet and suffix != ".xlsx":
        raise file_error(path, "only a workbook has sheets", "leave out `sheet`")
    if layers and suffix in _TABLES:
        raise file_error(path, "a table of offsets has no layers", "leave out `layers`")


def _read(path: Path, limit: int) -> bytes:
    with suppress(OSError, ValueError):  # `read_bytes` words these
        if path.stat().st_size > limit:
            raise file_error(path, f"the file is larger than the limit of {limit} bytes")
    if not (data := read_bytes(path, limit)):
        raise file_error(path, "the file is empty")
    return data


def _checked(path: Path, surface: Surface) -> Surface:
    check_count(path, len(surface.triangles))
    if not len(surface.triangles):
        raise file_error(path, "the file holds no surface", "export the hull's surfaces or a mesh")
    if not np.isfinite(surface.triangles).all():
        raise file_error(path, "some coordinates are not numbers", "export the file again")
    return surface
