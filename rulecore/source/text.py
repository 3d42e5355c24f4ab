"""Bytes on disk to text, whichever way an editor or a spreadsheet saved them."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass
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
_GUESS = "cp1252"
_STATEMENT = re.compile(rb"""(?<![^\r\n])["']?encoding["']? *: +["']?([\w -]+)""")
STATE_ENCODING = ", or state its code page in the design, such as `encoding: cp1250`"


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


@dataclass(frozen=True)
class Text:
    content: str  # with every line ending in a plain newline
    warnings: tuple[Problem, ...]  # that its encoding was guessed


def read_text(path: Path, limit: int = limits.FILE_BYTES) -> str:
    """For a file in which a wrong guess cannot go unseen: our own, or one with a digest."""
    return decoded(path, read_bytes(path, limit)).content


def decoded(path: Path, data: bytes, code_page: str = "", remedy: str = "") -> Text:
    """`code_page` is what the design states. `remedy` says how it could, if it can."""
    encoding, hint = encoding_of(data, code_page), f"save it as UTF-8{remedy}"
    try:
        text = data.decode(encoding)
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        known = code_page if encoding == code_page else "a known encoding"
        raise file_error(path, f"this is not text in {known}", hint)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    # Signs count as well as letters: the Polish letter with a stroke comes out as a cube.
    if code_page or encoding != _GUESS or not (found := re.search(r"[^\x00-\x7f]+", text)):
        return Text(text, ())
    start = text.rfind("\n", 0, found.start()) + 1
    before = re.split(r"[^A-Za-z]", text[max(start, found.start() - 20) : found.start()])[-1]
    word = before + re.split(r"[^A-Za-z\x80-\uffff]", text[found.start() :][:20])[0]
    message = f"{path.name} is not UTF-8, and was guessed to be Windows-1252, which gives `{word}`"
    place = Place(str(path), text.count("\n", 0, start) + 1)
    return Text(text, (Problem(message, place, hint),))


def own_code_page(path: Path, data: bytes) -> str:
    """What a YAML file says of itself, which has to be known before it can be parsed."""
    found = _STATEMENT.search(data)
    return code_page_named(path, found[1].decode().strip()) if found else ""


def code_page_named(path: Path, name: str) -> str:
    """`path` is the file that states it."""
    try:
        if name:
            b"a".decode(name, "replace")  # this also refuses a codec that is not for text
    except (LookupError, ValueError):
        hint = "write one such as cp1250, cp1251, cp1252, cp1253, gbk, big5 or shift_jis"
        raise file_error(path, f"`{name}` is not a known encoding", hint) from None
    return name


def encoding_of(data: bytes, code_page: str = "") -> str:
    """Unicode shows itself, so a stated `code_page` holds only for a file that is not."""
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
        return code_page or _GUESS
    return "utf-8"


def natural_order(text: str) -> list[tuple[int, str]]:
    """A sort key that orders as a person would: 2009 before 2012, 1.9 before 1.10."""
    parts = re.findall(r"([0-9]{1,9})|([^0-9]+)", text)
    return [(int(digits or -1), letters) for digits, letters in parts]
