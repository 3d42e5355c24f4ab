"""Bytes on disk to text, whichever way an editor or a spreadsheet saved them."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from rulecore import limits
from rulecore.errors import Place, Problem, RulecoreError, closest

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
BACKSLASH_HINT = "in double quotes a backslash is no folder's end; write `/`, or use single quotes"


def named_path(folder: Path, name: str) -> Path:
    """The file that a design names. One made on Windows should open anywhere."""
    return folder / name.strip().replace("\\", "/")


def file_error(path: Path, message: str, hint: str = "") -> RulecoreError:
    # In double quotes, YAML makes a tab of the `\t` in `C:\tables`.
    hint = hint if str(path).isprintable() else BACKSLASH_HINT
    return RulecoreError(Problem(message, Place(str(path)), hint))


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        match = closest(path.name, (sibling.name for sibling in path.parent.glob("*")))
        raise file_error(
            path, "no such file", f"did you mean `{match}`?" if match else ""
        ) from None
    except (OSError, ValueError) as error:
        cause = error.strerror if isinstance(error, OSError) else error
        raise file_error(path, f"cannot be read: {cause}") from None
    if len(data) > limit:
        raise file_error(path, f"the file is larger than the limit of {limit} bytes")
    return data


def read_text(path: Path, limit: int = limits.FILE_BYTES) -> str:
    """The file's text, with every line ending in a plain newline."""
    data = read_bytes(path, limit)
    try:
        text = data.decode(encoding_of(data))
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise file_error(path, "this is not text in a known encoding", "save it as UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Text that is mostly ASCII has a zero in every other byte when it is UTF-16.
    if data[1::2].count(0) > len(data) / 4:
        return "utf-16-le"
    if data[0::2].count(0) > len(data) / 4:
        return "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # The Windows code pages agree on ASCII, so a wrong guess can misspell a name but
        # cannot change a number.
        return "cp1252"
    return "utf-8"


def natural_order(text: str) -> list[tuple[int, str]]:
    """A sort key that orders as a person would: 2009 before 2012, 1.9 before 1.10."""
    parts = re.findall(r"([0-9]{1,9})|([^0-9]+)", text)
    return [(int(digits or -1), letters) for digits, letters in parts]
