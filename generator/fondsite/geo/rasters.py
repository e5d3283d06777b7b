"""Opens staged raster data. Only the helper process calls it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from fondsite.geo.staging import stated_system

_DRIVERS = {".tif": "GTiff", ".png": "PNG", ".jpg": "JPEG", ".gif": "GIF", ".jp2": "JP2OpenJPEG", ".gpkg": "GPKG"}


class Raster(NamedTuple):
    image: Any
    """A rasterio data set."""
    transform: Any
    crs: str | None

    def corners(self) -> list[tuple[float, float]]:
        a, b, c, d, e, f = tuple(self.transform)[:6]
        width, height = self.image.width, self.image.height
        return [(a * x + b * y + c, d * x + e * y + f) for x, y in ((0, 0), (width, 0), (width, height), (0, height))]


@contextmanager
def open_raster(path: Path) -> Iterator[Raster | None]:
    """None for a picture that has no coordinates."""
    import rasterio
    from rasterio.transform import from_gcps

    with rasterio.Env(GDAL_PAM_ENABLED="NO"), rasterio.open(path, driver=_DRIVERS[path.suffix]) as image:
        transform, crs = image.transform, image.crs
        if transform.is_identity and len(image.gcps[0]) >= 3:
            transform, crs = from_gcps(image.gcps[0]), image.gcps[1]
        if transform.is_identity or transform.is_degenerate:
            if path.with_suffix(".wld").is_file():
                raise ValueError("its world file does not have six numbers, with points for their decimals")
            yield None
        elif image.tags(ns="OVERVIEWS"):
            raise ValueError("it names another file as its overview, which could be any file or address")
        else:
            is_tied = crs and (crs.is_geographic or crs.is_projected)
            yield Raster(image, transform, crs.to_wkt() if is_tied else stated_system(path))
