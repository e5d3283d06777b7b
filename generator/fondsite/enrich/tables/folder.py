"""A table's files. The folder is named by its content, so that no cache mixes the rows of two builds."""

import hashlib
import json
import zlib
from pathlib import Path

as_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._digest = hashlib.blake2b(digest_size=8)
        path.mkdir(parents=True)

    @property
    def key(self) -> str:
        return self._digest.hexdigest()

    def note(self, content: bytes) -> None:
        self._digest.update(content)

    def pack(self, name: str, content: bytes) -> int:
        """Returns the size of the file. Millions of rows make a higher level of compression the slowest step."""
        packed = zlib.compress(content, 4, wbits=31)
        self.note(f"{name} {len(content)}".encode() + packed[10:])
        (path := self.path / name).parent.mkdir(exist_ok=True)
        return path.write_bytes(packed[:9] + b"\xff" + packed[10:])
