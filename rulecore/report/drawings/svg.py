"""A sheet as SVG, with real text. Hatching, dots and words say all that the colours do."""

from __future__ import annotations

import math
from collections.abc import Iterator
from html import escape

from rulecore.geometry.planar import Points
from rulecore.report.bands import BANDS
from rulecore.report.drawings.model import AREAS, Shape, Sheet, Text

_INK = "#1b1f24"
_FONTS = "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif"
# Colour, width in mm, dashes.
_PENS = {
    "panel": ("#27384a", 0.18, ""),
    "spot": (_INK, 0.25, ""),
    "unplated": ("#5c6670", 0.18, ""),
    "cut": (_INK, 0.15, ""),
    "outline": (_INK, 0.4, ""),
    "lines": ("#5c6670", 0.2, ""),
    "hidden": (_INK, 0.3, "1.6 1"),
    "waterline": ("#00664d", 0.35, "5 1.2"),
    "datum": ("#5c6670", 0.2, "6 1 1 1"),
    "annotation": (_INK, 0.18, ""),
}
_PATTERNS = {
    "fail-0": '<path d="M1 0V2" stroke="#7a2a00" stroke-width="0.3"/>',
    "fail-1": '<path d="M1 0V2M0 1H2" stroke="#3d1500" stroke-width="0.3"/>',
    "undecided": '<circle cx="1" cy="1" r="0.3" fill="#6b5a00"/>',
    "unplated": '<path d="M0 1H2" stroke="#8a949e" stroke-width="0.15"/>',
}
_FINE = 'stroke="#39424c" stroke-width="0.12" fill="none"'
# The ground and the marks of each material that is cut. A thin ply needs a close pattern.
_MATERIALS = {
    "mat": ("#b4bcc5", '<circle cx="0.5" cy="0.5" r="0.12" fill="#39424c"/>'),
    "square": ("#fff", f'<path d="M0.5 0V1" {_FINE}/>'),
    "diagonal": ("#fff", f'<path d="M0 1L1 0" {_FINE}/>'),
    "crossed": ("#fff", f'<path d="M0 1L1 0M0 0L1 1" {_FINE}/>'),
    "straight": ("#dcebf8", ""),
    "core": ("#ead98f", ""),
    "bulker": ("#fff", f'<circle cx="0.5" cy="0.5" r="0.3" {_FINE}/>'),
    "gelcoat": ("#27384a", ""),
    "wall": ("#8fa3b8", ""),
    "plating": ("#e8ecf1", ""),
}
_STIFFENER_WIDTH = 1 / 450  # of the sheet's width


def to_svg(sheet: Sheet, title: str = "") -> str:
    width, height = f"{sheet.width:.1f}", f"{sheet.height:.1f}"
    thick = min(max(sheet.width * _STIFFENER_WIDTH, 0.6), 1.1)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONTS}" stroke-linejoin="round">',
        f"<title>{_escaped(title)}</title>",
        f"<defs>{''.join(_patterns(sheet))}</defs>",
        f'<rect width="{width}" height="{height}" fill="#fff"/>',
        *(_shape(shape, thick) for shape in sheet.shapes),
        *(part for text in sheet.texts for part in _text(text)),
        "</svg>\n",
    ]
    return "\n".join(parts)


def printable(text: str) -> str:
    """Neither XML nor DXF can hold a control character."""
    return "".join(character if character.isprintable() else " " for character in text)


def _escaped(text: str) -> str:
    return escape(printable(text))


def _patterns(sheet: Sheet) -> Iterator[str]:
    for name in sorted({shape.material for shape in sheet.shapes if shape.material}):
        ground, marks = _MATERIALS[name]
        if marks:
            yield (
                f'<pattern id="{name}" width="1" height="1" patternUnits="userSpaceOnUse">'
                f'<rect width="1" height="1" fill="{ground}"/>{marks}</pattern>'
            )
    for name, marks in _PATTERNS.items():
        ground = BANDS[name].fill if name in BANDS else "#fff"
        yield (
            f'<pattern id="{name}" width="2" height="2" patternUnits="userSpaceOnUse" '
            f'patternTransform="rotate(45)"><rect width="2" height="2" fill="{ground}"/>{marks}'
            "</pattern>"
        )


def _points(points: Points) -> str:
    return " ".join(f"{point.real:.2f},{-point.imag:.2f}" for point in points.tolist())


def _stroke(colour: str, width: float, dashes: str = "") -> str:
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f'stroke="{colour}" stroke-width="{width:.2f}"{dashed}'


def _shape(shape: Shape, thick: float) -> str:
    points, finding = f'points="{_points(shape.points)}"', shape.finding
    band = finding.band if finding else "unplated"
    about = ""
    if finding and finding.member:
        about = f"<title>{_escaped(f'{finding.member} {finding.figure}')}</title>"
    if shape.kind == "stiffener":
        fails = band.startswith("fail")
        core = 1.5 * thick if fails else thick
        casing = _stroke(_INK, core + (0.8 if fails else 0.3))
        colour = _stroke(BANDS[band].fill, core, "" if band.startswith("pass") else "2 0.5")
        lines = f"<polyline {points} {casing}/><polyline {points} {colour}/>"
        return f'<g fill="none">{about}{lines}</g>'
    pen = _stroke(*_PENS[shape.kind])
    if shape.kind not in AREAS:
        return f'<polyline {points} fill="none" {pen}/>'
    fill = f"url(#{band})" if band in _PATTERNS else BANDS[band].fill
    if shape.material:
        ground, marks = _MATERIALS[shape.material]
        fill = f"url(#{shape.material})" if marks else ground
    return f'<polygon {points} fill="{fill}" {pen}>{about}</polygon>'


def _text(text: Text) -> Iterator[str]:
    is_failing = text.ground.startswith("fail")
    if text.ground:
        fill = "#7a2a00" if is_failing else BANDS[text.ground].fill
        frame = _stroke(_INK, 0.12) if text.is_framed else ""
        yield f'<polygon points="{_points(text.corners)}" fill="{fill}" {frame}/>'
    style = f'font-size="{text.size:.2f}" fill="{"#fff" if is_failing else "#000"}"'
    style += ' font-weight="bold"' if text.is_bold else ""
    style += "" if text.is_flush_left else ' text-anchor="middle"'
    for line, at in text.placed_lines():
        place = f"translate({at.real:.2f} {-at.imag:.2f})"
        place += f" rotate({-math.degrees(text.angle):.1f})" if text.angle else ""
        drop = f"{0.35 * text.size:.2f}"
        yield f'<text transform="{place}" y="{drop}" {style}>{_escaped(line)}</text>'
