"""Copies a data set into a folder of its own, so that GDAL sees no other file and writes nothing beside the sources."""

import posixpath
import re
import tempfile
import zipfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO, NamedTuple

from fondsite.decoding import marked_encoding
from fondsite.problems import DAMAGE

Opener = Callable[[], IO[bytes]]
MOST_BYTES = 2_000_000_000
WORLD_FILES = (".tfw", ".tifw", ".tiffw", ".jgw", ".jpgw", ".jpw", ".pgw", ".pngw", ".j2w", ".gfw", ".wld")
SUFFIXES = (".gml", ".xml", ".shp", ".gpkg", ".geojson", ".json", ".kml", ".kmz", ".zip", ".tif", ".tiff", ".jp2")
"""Files that are looked into. Other images need a world file."""

# A schema beside a GML file is left out: GDAL would follow its imports, and a wrong one loses the geometry.
_SIDES = {".shx": ".shx", ".dbf": ".dbf", ".prj": ".prj", ".cpg": ".codepage", ".aux.xml": ".auxiliary"}
_SIDES |= dict.fromkeys(WORLD_FILES, ".wld")
_MAGIC = {
    ".tif": (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"),
    ".png": (b"\x89PNG",),
    ".jpg": (b"\xff\xd8\xff",),
    ".gif": (b"GIF8",),
    ".jp2": (b"\0\0\0\x0cjP  ",),
    ".shp": (b"\0\0\x27\x0a",),
    ".gpkg": (b"SQLite format 3",),
    ".zip": (b"PK\3\4",),
}
_GEOJSON = re.compile(
    r'"type"\s*:\s*"(?:Feature(?:Collection)?|(?:Multi)?(?:Point|LineString|Polygon)|GeometryCollection)"'
)
_ROOT = re.compile(r"<!--.*?(?:-->|\Z)|<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)", re.S)


class Staged(NamedTuple):
    name: str
    path: Path
    """Its suffix says what format its first bytes have."""


@contextmanager
def staged(name: str, opener: Opener, sides: Mapping[str, Opener]) -> Iterator[list[Staged]]:
    """The data sets in a file: none, one, or those of a ZIP. `sides` is by name. Raises `ValueError`."""
    with tempfile.TemporaryDirectory(prefix="fondsite-") as folder:
        stage = _Stage(Path(folder))
        if (suffix := _format(opener)) == ".zip":
            try:
                stage.unpack(opener)
            except (*DAMAGE, OSError, NotImplementedError, UnicodeError):
                # Of a ZIP that has shown no geodata, the map has nothing to say.
                if stage.found or name.lower().endswith(".kmz"):
                    raise ValueError("its ZIP archive is damaged") from None
        elif suffix:
            stage.add(name, suffix, opener, sides)
        elif name.lower().endswith((".gml", ".shp", ".gpkg", ".geojson", ".kml", ".kmz")):
            raise ValueError("it is not in the format that its name gives")
        yield stage.found


class _Stage:
    def __init__(self, folder: Path) -> None:
        self.folder, self.left = folder, MOST_BYTES
        self.found: list[Staged] = []

    def add(self, name: str, suffix: str, opener: Opener, sides: Mapping[str, Opener]) -> None:
        path = self.folder / str(len(self.found)) / f"data{suffix}"
        path.parent.mkdir()
        self._copy(opener, path)
        for side, side_opener in sorted(sides.items()):
            for ending, ours in _SIDES.items():
                if side.lower().endswith(ending):
                    self._copy(side_opener, path.with_suffix(ours))
        self.found.append(Staged(posixpath.splitext(posixpath.basename(name))[0], path))

    def unpack(self, opener: Opener) -> None:
        with opener() as stream, zipfile.ZipFile(stream) as archive:
            # No name from the archive reaches the disk.
            members = {
                one.filename: partial(archive.open, one)
                for one in archive.infolist()
                if not one.flag_bits & 1 and "__MACOSX" not in one.filename
            }
            for name in sorted(members):
                stem, suffix = posixpath.splitext(name.lower())
                if suffix in (".shp", ".gpkg", ".geojson", ".gml", ".kml") and _format(members[name]) == suffix:
                    sides = {other: members[other] for other in members if other.lower().startswith(f"{stem}.")}
                    self.add(name, suffix, members[name], sides)

    def _copy(self, opener: Opener, path: Path) -> None:
        with opener() as source, path.open("wb") as target:
            while chunk := source.read(1 << 20):
                self.left -= target.write(chunk)
                if self.left < 0:
                    raise ValueError(f"it is larger than {MOST_BYTES // 10**9} GB")


def _format(opener: Opener) -> str | None:
    with opener() as stream:
        head = stream.read(65536)
    if suffix := next((suffix for suffix, marks in _MAGIC.items() if head.startswith(marks)), None):
        return suffix
    text = head.decode(marked_encoding(head) or "latin-1", "replace").lstrip()
    if text.startswith("{"):
        has_shapes = re.search(r'"(?:coordinates|geometry|features)"\s*:', text)
        is_geojson = has_shapes and (_GEOJSON.search(text) or re.search(r'"geometry"\s*:\s*{\s*"coordinates"', text))
        return ".geojson" if is_geojson and not re.search(r'"type"\s*:\s*"Topology"', text) else None
    root = next((match[1].lower() for match in _ROOT.finditer(text) if match[1]), "") if text[:1] == "<" else ""
    if root == "kml":
        return ".kml"
    is_gml = "opengis.net/gml" in text and root not in ("", "schema", "md_metadata", "mi_metadata")
    return ".gml" if is_gml and re.search("(?i)member|FeatureCollection", text) else None


def stated_system(path: Path) -> str | None:
    """The reference system in a staged data set's .prj or .aux.xml."""
    for suffix, pattern in ((".prj", r"\s*(\S.*\S)"), (".auxiliary", r".*?<SRS\b[^>]*>([^<]+)")):
        if (side := path.with_suffix(suffix)).is_file():
            data = side.read_bytes()[:100_000]
            if match := re.match(pattern, data.decode(marked_encoding(data) or "utf-8", "replace"), re.S):
                return match[1].replace("&quot;", '"')
    return None
