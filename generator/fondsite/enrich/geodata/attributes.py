"""A layer's attributes as text and numbers, whatever encoding they were saved in."""

import codecs
import json
import math
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from fondsite.code_pages import SUPERSETS
from fondsite.geo.box import Box
from fondsite.geo.features import Features

# The language driver in a dBASE header. Those for Western Europe are left out, since programs write them for any text.
_DRIVERS = {0x4F: 950, 0x78: 950, 0x4D: 936, 0x7A: 936, 0x13: 932, 0x7B: 932, 0x4E: 949, 0x79: 949, 0x7C: 874}
_DRIVERS |= {0x64: 852, 0x65: 866, 0x26: 866, 0xC8: 1250, 0xC9: 1251, 0xCA: 1254, 0xCB: 1253, 0x7D: 1255, 0x7E: 1256}
_GUESSES = ["cp950", "gb18030", "cp932", "cp949", "cp874", "cp850", *(f"cp{number}" for number in range(1250, 1259))]
_TAIWAN = Box(118, 21, 123, 27)
_CONTROLS = re.compile("[\0-\x08\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")

Value = str | int | float | bool | None


def attributes_of(layer: Features, extent: Box | None) -> dict[str, list[Value]]:
    encoding = _encoding(layer, extent) if layer.is_raw else None

    def plain(value: Any) -> Value:
        if isinstance(value, float):
            return (
                None if not math.isfinite(value) else int(value) if value.is_integer() and abs(value) < 1e15 else value
            )
        if isinstance(value, int):
            return value if abs(value) < 2**53 else str(value)  # A browser would round it.
        if value is None or isinstance(value, bytes):
            return None
        if not isinstance(value, str):
            value = json.dumps(value.tolist() if hasattr(value, "tolist") else value, ensure_ascii=False, default=str)
        if encoding and not value.isascii():
            with suppress(UnicodeEncodeError):
                value = _decoded(value.encode("latin-1"), encoding, "replace")
        return _CONTROLS.sub("", value).strip() or None

    columns = {str(plain(name)): [plain(value) for value in column] for name, column in layer.columns.items()}
    if layer.source.suffix == ".kml":
        return {name: column for name, column in columns.items() if any(value is not None for value in column)}
    return columns


def _decoded(data: bytes, encoding: str, errors: str) -> str:
    """A field's end often cuts a character in two."""
    return codecs.getincrementaldecoder(encoding)(errors).decode(data, False)


def _encoding(layer: Features, extent: Box | None) -> str:
    values = (value for column in (layer.columns, *layer.columns.values()) for value in column)
    telling = dict.fromkeys(value for value in values if isinstance(value, str) and not value.isascii())
    samples = [value.encode("latin-1", "ignore") for value in list(telling)[:5000]]
    in_taiwan = extent and all(_TAIWAN[axis] < extent[axis] <= extent[axis + 2] < _TAIWAN[axis + 2] for axis in (0, 1))
    # Text in a legacy encoding is next to never valid UTF-8, so that outranks what the file declares.
    for encoding in filter(None, ("utf-8", *_declared(layer.source), "cp950" if in_taiwan else "")):
        texts = [_decoded(sample, encoding, "replace") for sample in samples]
        is_proven = encoding != "utf-8" or not all(text.isascii() for text in texts)
        if is_proven and sum("\ufffd" in text for text in texts) <= len(texts) // 20:
            return encoding
    import chardet

    guess = chardet.detect(b"\n".join(samples), include_encodings=_GUESSES)["encoding"] if samples else None
    return "cp1252" if guess in (None, "ascii") else str(guess)


def _declared(path: Path) -> list[str]:
    names = []
    if (side := path.with_suffix(".codepage")).is_file():
        written = re.sub(r"^ANSI|^OEM|[^A-Z0-9-]", "", side.read_bytes()[:50].decode("latin-1").upper())
        names.append(re.sub(r"^(?=\d+$)", "cp", re.sub(r"^8859-?", "iso8859-", written)).replace("BIG-5", "big5"))
    if (table := path.with_suffix(".dbf")).is_file():
        with table.open("rb") as stream:
            names += (f"cp{_DRIVERS[byte]}" for byte in stream.read(30)[29:] if byte in _DRIVERS)
    known = []
    for name in names:
        with suppress(LookupError):
            b" ".decode(name, "ignore")  # Refuses codecs that are not for text.
            known.append(SUPERSETS.get(codecs.lookup(name).name, name))
    return known
