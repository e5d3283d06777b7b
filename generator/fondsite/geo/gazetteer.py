"""The archive's own list of places."""

import json
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from fondsite.geo.box import Box

_SUBDIVISION = re.compile(r"\s*(?:--|—|\s[-–]\s)\s*")
_IGNORED = re.compile(r"[\u0300-\u036f'’]")
_BETWEEN_WORDS = re.compile(r"[\W_]+")


@dataclass(frozen=True)
class Gazetteer:
    packed: str = ""
    """JSON, since one string is cheap to send with every unit and to compare."""

    @classmethod
    def of(cls, places: dict[str, Box]) -> "Gazetteer":
        """`places` is by `place_key`."""
        return cls(json.dumps(places, sort_keys=True) if places else "")

    def unpack(self) -> "Places":
        return _unpacked(self.packed)


class Places(dict[str, list[float]]):
    def find(self, name: str) -> Box | None:
        """A heading such as "Tainan -- History" is tried whole, then without its last subdivisions."""
        parts = _SUBDIVISION.split(name)
        keys = (place_key(" ".join(parts[:count])) for count in range(len(parts), 0, -1))
        return next((Box(*self[key]) for key in keys if key in self), None)


@lru_cache(maxsize=1)
def _unpacked(packed: str) -> Places:
    return Places(json.loads(packed or "{}"))


@lru_cache(maxsize=4096)
def place_key(name: str) -> str:
    """Case, accents, width and punctuation do not matter, nor the two ways to write the first character of Taiwan."""
    folded = _IGNORED.sub("", unicodedata.normalize("NFKD", name).casefold()).replace("臺", "台")
    return _BETWEEN_WORDS.sub(" ", folded).strip()
