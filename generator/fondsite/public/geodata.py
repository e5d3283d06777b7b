"""What the public may know of an open data set."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from fondsite.geo.box import Box
from fondsite.geo.footprint import Footprint
from fondsite.geo.iso import IsoRecord


class Layer(NamedTuple):
    name: str
    features: int
    attributes: list[str]


class Excerpt(NamedTuple):
    """Features in a file that the build wrote."""

    name: str
    """Beside the copy of the data set."""
    features: int
    tolerance: float
    """In metres. 0 where no line was simplified."""


class Picture(NamedTuple):
    """A raster in the Web Mercator projection."""

    name: str
    box: Box
    size: tuple[int, int]
    is_stretched: bool
    """Whether the raster holds measurements, which were given colours."""


@dataclass(slots=True)
class Rendering:
    """What reading all of the data gave."""

    footprints: tuple[Footprint, ...] = ()
    types: tuple[str, ...] = ()
    """Of `point`, `line`, `polygon` and `raster`."""
    layers: list[Layer] = field(default_factory=list)
    preview: Excerpt | None = None
    download: Excerpt | None = None
    picture: Picture | None = None
    grid: tuple[int, int, int] | None = None
    """A raster's width, height and bands."""
    cell: float = 0
    """The side of a raster's pixel on the ground, in metres."""


@dataclass(slots=True)
class Geodata:
    kind: Literal["vector", "raster", "metadata"]
    extent: Box | None
    systems: tuple[str | None, ...]
    """The reference system of each layer. None for one that is not on the map."""
    system_names: tuple[str, ...]
    lender: Literal["", "copy", "config"]
    """Where its reference system comes from, if it names none itself."""
    described: tuple[IsoRecord, ...]
    rendering: Rendering = field(default_factory=Rendering)
