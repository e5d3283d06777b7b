"""A raster as its footprint, and as a picture that lies right on the map. It runs in the helper process."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from PIL import Image

from fondsite.geo.box import Box
from fondsite.geo.outline import footprints_of
from fondsite.geo.rasters import Raster, open_raster
from fondsite.geo.reproject import to_wgs84
from fondsite.geo.staging import Staged
from fondsite.geo.survey import plain_errors
from fondsite.geo.systems import system, transformer
from fondsite.public.geodata import Picture, Rendering

LONGEST_SIDE = 1280
MOST_PIXELS = 1_000_000_000
_EDGE_OF_THE_MAP = 85.05
# From dark blue to pale yellow, lighter all the way, so that it reads in any colour vision.
_RAMP = np.array([(28, 42, 94), (38, 110, 140), (96, 176, 140), (246, 236, 160)])


def render_picture(
    found: list[Staged], systems: tuple[str | None, ...], extent: Box | None, stem: Path
) -> Iterator[Rendering]:
    with plain_errors(found), open_raster(found[0].path) as raster:
        assert raster
        image, crs = raster.image, systems[0]
        made = Rendering(types=("raster",), grid=(image.width, image.height, image.count))
        if crs and extent:
            made.footprints = footprints_of(to_wgs84(np.array([shapely.Polygon(raster.corners())]), crs), "data")
            unit = system(crs).axis_info[0].unit_conversion_factor * (1 if system(crs).is_projected else 6_371_000)
            cell = float(f"{math.sqrt(abs(raster.transform.determinant)) * unit:.3g}")
            made.cell = int(cell) if cell.is_integer() else cell
            yield made  # It stands even if the pixels cannot be read.
            if image.width * image.height > MOST_PIXELS:
                raise ValueError(f"it has more than {MOST_PIXELS:,} pixels")
            made.picture = _warp(raster, crs, extent, stem.with_suffix(".picture"))
        yield made


def _warp(raster: Raster, crs: str, extent: Box, path: Path) -> Picture | None:
    """By the same conversion as the footprint's, since GDAL's own knows no shift for TWD67."""
    box = extent._replace(south=max(extent.south, -_EDGE_OF_THE_MAP), north=min(extent.north, _EDGE_OF_THE_MAP))
    across = (box.east - box.west) % 360 or 360
    top, bottom = np.degrees(np.arcsinh(np.tan(np.radians((box.north, box.south)))))
    if top <= bottom or box.west == box.east:
        return None
    side = min(LONGEST_SIDE, max(2 * max(raster.image.shape), 256)) / max(across, top - bottom)
    width, height = (max(round(span * side), 1) for span in (across, top - bottom))
    longitudes = (box.west + (np.arange(width) + 0.5) / width * across + 180) % 360 - 180
    latitudes = np.degrees(np.arctan(np.sinh(np.radians(top - (np.arange(height) + 0.5) / height * (top - bottom)))))
    x, y = transformer(crs).transform(*np.meshgrid(longitudes, latitudes), direction="INVERSE")
    if system(crs).is_geographic:
        west = min(corner[0] for corner in raster.corners())
        x = (x - west) % 360 + west
    a, b, c, d, e, f = tuple(~raster.transform)[:6]
    colours, is_stretched = _colours(raster.image)
    with np.errstate(invalid="ignore"):
        columns, rows = (a * x + b * y + c) / raster.image.width, (d * x + e * y + f) / raster.image.height
    inside = (columns >= 0) & (columns < 1) & (rows >= 0) & (rows < 1)
    pixels = np.zeros((height, width, 4), np.uint8)
    pixels[inside] = colours[
        (rows[inside] * colours.shape[0]).astype(int), (columns[inside] * colours.shape[1]).astype(int)
    ]
    Image.fromarray(pixels).save(path, "WEBP", quality=85, method=2)
    return Picture(path.name, box, (width, height), is_stretched)


def _colours(image: Any) -> tuple[Any, bool]:
    """Red, green, blue and opacity, at about the size that is needed, and whether they were stretched."""
    from rasterio.enums import ColorInterp, Resampling

    share = min(LONGEST_SIDE / max(image.shape), 1)
    shape = tuple(max(round(side * share), 1) for side in image.shape)
    has_palette = image.colorinterp[0] == ColorInterp.palette
    bands = [1, 2, 3] if image.count >= 3 else [1]
    resampling = Resampling.nearest if has_palette else Resampling.average
    values = image.read(bands, out_shape=(len(bands), *shape), resampling=resampling)
    opacity = image.read_masks(bands, out_shape=(len(bands), *shape)).max(axis=0)
    if has_palette:
        palette = image.colormap(1)
        table = np.array([palette.get(number, (0, 0, 0, 0)) for number in range(max(palette) + 2)], np.uint8)
        colours = table[np.minimum(values[0].astype(int), len(table) - 1)]
        return np.dstack((colours[..., :3], np.minimum(colours[..., 3], opacity))), False
    opacity[~np.isfinite(values).all(axis=0)] = 0
    seen = np.real(values[:, opacity > 0])
    # A photograph or a scan keeps its tones. Measurements are stretched over the range that they have.
    if values.dtype == np.uint8 and (len(bands) == 3 or (seen.size and np.ptp(seen) > 150)):
        return np.dstack((*np.broadcast_to(values, (3, *shape)), opacity)), False
    low, high = np.percentile(seen, (1, 99)) if seen.size else (0, 1)
    levels = np.nan_to_num(np.clip((np.real(values) - low) / (high - low or 1), 0, 1))
    if len(bands) == 1:
        levels = np.array([np.interp(levels[0], np.linspace(0, 1, len(_RAMP)), ramp / 255) for ramp in _RAMP.T])
    return np.dstack((*(levels * 255).astype(np.uint8), opacity)), True
