"""Bytes to text and back, so that a fix can keep a file's encoding and byte-order mark."""

import codecs
import re
from typing import NamedTuple

from dimcheck.lint.results import SourceError
from dimcheck.project.source.text import Lines

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_FIRST_TWO_LINES = re.compile(rb"([^\r\n]*)(?:\r\n?|\n)?([^\r\n]*)")


class Decoded(NamedTuple):
    text: str
    encoding: str
    mark: bytes

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.encoding)


def decode_python(data: bytes) -> Decoded:
    """Decode source as Python does, and refuse what Python refuses."""
    mark = _mark(data)
    if mark and mark != codecs.BOM_UTF8:
        raise SourceError(f"saved as {_MARKS[mark][:6].upper()}, which Python cannot read; save it as UTF-8")
    decoded = _decode(data, _declared_encoding(data, mark), mark, "save it as UTF-8 or declare its encoding")
    if (null := decoded.text.find("\0")) >= 0:
        raise SourceError("holds a null byte, which Python refuses", *Lines(decoded.text).position(null))
    return decoded


def decode_data(data: bytes) -> Decoded:
    """Decode TOML or JSON: UTF-8, unless a byte-order mark says otherwise."""
    mark = _mark(data)
    if not mark and b"\0" in data[:4]:
        raise SourceError("looks like UTF-16 with no byte-order mark; save it as UTF-8")
    return _decode(data, _MARKS.get(mark, "utf-8"), mark, "save it as UTF-8")


def _mark(data: bytes) -> bytes:
    return next((mark for mark in _MARKS if data.startswith(mark)), b"")


def _declared_encoding(data: bytes, mark: bytes) -> str:
    head = _FIRST_TWO_LINES.match(data, len(mark))
    if head is None or b"coding" not in head[0]:
        return "utf-8"
    from tokenize import detect_encoding

    # tokenize insists that these lines are UTF-8, which the interpreter does not.
    first, second = (line.decode("ascii", "ignore").encode() + b"\n" for line in head.groups())
    try:
        encoding, _ = detect_encoding(iter([mark + first, second]).__next__)
    except SyntaxError as error:
        conflict = "it has a UTF-8 byte-order mark but declares another encoding"
        raise SourceError(conflict if mark else f"bad coding line: {error.msg}") from None
    return "utf-8" if mark else encoding


def _decode(data: bytes, encoding: str, mark: bytes, advice: str) -> Decoded:
    body = data[len(mark) :]
    try:
        return Decoded(body.decode(encoding), encoding, mark)
    except UnicodeDecodeError as error:
        before = body[: error.start].decode(encoding, "replace")
        reason = f"byte 0x{body[error.start]:02x} is not valid {encoding}; {advice}"
        raise SourceError(reason, *Lines(before).position(len(before))) from None
    except (LookupError, ValueError):
        raise SourceError(f"bad coding line: cannot decode text as {encoding}") from None
