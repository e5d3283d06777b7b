"""Where a data set lies in its own coordinates, and what that is in WGS 84."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal

from fondsite.geo.box import Box, union
from fondsite.geo.iso import IsoRecord
from fondsite.geo.staging import Staged
from fondsite.geo.systems import Bounds, in_wgs84

_STRIPS = 72


@dataclass(frozen=True, slots=True)
class Reach:
    """Of one layer."""

    bounds: Bounds
    crs: str | None
    strips: tuple[Bounds, ...] = ()
    """Of its parts from west to east, which keep the gap between two neighbours across the antimeridian."""

    def same_place(self, other: "Reach") -> bool:
        """Whether both have the same native bounds, as one data set in two formats has."""
        west, south, east, north = self.bounds
        slack = max(east - west, north - south) / 100 + 1e-6
        return all(abs(a - b) <= slack for a, b in zip(self.bounds, other.bounds, strict=True))

    def box(self, crs: str) -> Box | None:
        whole = in_wgs84(self.bounds, crs)
        if self.strips and (whole is None or (whole.east - whole.west) % 360.001 > 180):
            boxes = [in_wgs84(strip, crs) for strip in self.strips]
            is_polar = whole and 90 in (whole.north, -whole.south)
            return union(filter(None, boxes)) if all(boxes) and not is_polar else whole
        return whole


@dataclass(frozen=True, slots=True)
class Survey:
    kind: Literal["vector", "raster", "metadata"]
    layers: tuple[Reach, ...] = ()
    described: IsoRecord | None = None


def measure(found: list[Staged]) -> Iterator[Survey | None]:
    """For the helper process."""
    import shapely

    from fondsite.geo import vectors
    from fondsite.geo.rasters import open_raster

    with plain_errors(found):
        layers = [
            _reach(layer.shapes, layer.crs)
            for one in found
            if one.path.suffix in vectors.SUFFIXES
            for layer in vectors.read_vectors(one, False)
        ]
        if layers:
            yield Survey("vector", tuple(layers))
        elif found[0].path.suffix in vectors.SUFFIXES and not (found[0].path.suffix == ".gpkg" and _is_tiled(found[0])):
            raise ValueError("it has no feature with a geometry that can be read")
        else:
            with open_raster(found[0].path) as raster:
                yield raster and Survey("raster", (Reach(shapely.MultiPoint(raster.corners()).bounds, raster.crs),))


def _is_tiled(one: Staged) -> bool:
    import sqlite3
    from contextlib import closing

    with closing(sqlite3.connect(one.path)) as database:
        return bool(
            database.execute("SELECT 1 FROM gpkg_contents WHERE data_type NOT IN ('features', 'attributes')").fetchone()
        )


def _reach(shapes: Any, crs: str | None) -> Reach:
    import numpy as np
    import shapely

    def around(some: Any) -> Bounds:
        return *some[:, :2].min(axis=0).tolist(), *some[:, 2:].max(axis=0).tolist()

    bounds = shapely.bounds(shapely.get_parts(shapes))
    bounds = bounds[np.isfinite(bounds).all(axis=1)]
    west, _, east, _ = whole = around(bounds)
    strips = np.floor((bounds[:, 0] - west) / (east - west or 1) * _STRIPS)
    return Reach(whole, crs, tuple(around(bounds[strips == strip]) for strip in np.unique(strips)))


@contextmanager
def plain_errors(found: list[Staged]) -> Iterator[None]:
    """Without the name of the temporary folder, which means nothing to the archivist."""
    try:
        yield
    except MemoryError:
        raise
    except Exception as error:  # GDAL's bindings raise many kinds.
        text = str(error).partition("; It might help")[0]
        for one in found:
            text = text.replace(f"'{one.path}'", "it").replace(str(one.path), "it").replace(str(one.path.parent), "")
        raise ValueError(text or type(error).__name__) from None
