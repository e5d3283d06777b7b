"""What a build has made of an open file: its checked copy, its text and its page images."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Literal

from fondsite.public.pictures import Size

Medium = Literal["", "image", "pdf", "text", "audio", "video"]
Unit = Literal["page", "slide", "sheet", "part"]
"""What a file is divided into. A `part` is only a stretch of text, in a format that has no pages."""


@dataclass(slots=True)
class Page:
    size: Size | None = None
    """Of its image, if it has one."""
    label: str = ""
    has_text: bool = False


@dataclass(slots=True, eq=False)
class Copy:
    key: str = ""
    """From the file's path and bytes."""
    stash: Path = Path()
    sha256: str = ""
    checked: bool = False
    """Whether it was set against a checksum from the package."""
    is_rewritten: bool = False
    """Whether it is a database's file, without its login."""
    format: str = ""
    medium: Medium = ""
    unit: Unit = "page"
    pages: list[Page] = field(default_factory=list)

    @property
    def bytes_path(self) -> Path:
        return self.stash / f"{self.key}.bytes"

    @property
    def images_path(self) -> Path:
        return self.stash / f"{self.key}.images"

    @property
    def text_path(self) -> Path:
        """A line of JSON for each page."""
        return self.stash / f"{self.key}.text"

    @property
    def has_text(self) -> bool:
        return any(page.has_text for page in self.pages)

    def open(self) -> IO[bytes]:
        return self.bytes_path.open("rb")

    def texts(self) -> Iterator[str]:
        """One for each page, or none at all."""
        if self.has_text:
            with self.text_path.open("rb") as lines:
                yield from map(json.loads, lines)
