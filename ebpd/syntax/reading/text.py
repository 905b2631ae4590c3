"""Files as people save them, turned into plain text."""

import codecs
import re
import unicodedata
from pathlib import Path

from ebpd.errors import InputError

MAX_BYTES = 64 * 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_COLOUR = re.compile(r"\x1b\[[0-9;]{0,30}[mK]")
_DASH = re.compile(r"[\x96\x97\u2010-\u2015\u2212](?<=\s.)")  # the first two: Windows-1252
_ESCAPED_BYTES = {0xDC00 + byte: byte for byte in range(128, 256)}


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a mark. Bytes that are not UTF-8 are Latin-1."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    head = data[:256]
    if head.count(0) * 3 > len(head):
        little = head[1::2].count(0) > head[::2].count(0)
        return data.decode("utf-16-le" if little else "utf-16-be", errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("utf-8-sig", errors="surrogateescape").translate(_ESCAPED_BYTES)


def normalize(text: str) -> str:
    """One letter case, one form of each accent, one kind of line end, and no terminal colours.

    A dash after a space is the `-` before a type, as a word processor rewrites it.
    """
    if "\x1b" in text:
        text = _COLOUR.sub("", text)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.lower()
    if not text.isascii():
        text = _DASH.sub("-", text)
    if unicodedata.is_normalized("NFC", text):
        return text
    # In pieces, because sorting a long run of accents takes quadratic time.
    return re.sub(r".?[^\0-\x7f]{1,1000}", lambda run: unicodedata.normalize("NFC", run[0]), text)


def place_in(name: str, text: str, offset: int) -> str:
    """`file:line:column`."""
    line, column = text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset)
    return f"{name}:{line}:{column}"


def read_bytes(path: Path, most: int) -> bytes:
    try:
        with path.open("rb") as stream:
            return stream.read(most)
    except OSError as error:
        raise InputError(f"{path}: cannot read: {error.strerror or error}") from error


def read_text(path: Path) -> str:
    data = read_bytes(path, MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise InputError(f"{path}: the file is larger than the limit of {MAX_BYTES >> 20} MiB")
    return decode(data)
