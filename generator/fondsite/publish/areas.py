"""What a record's page says of the ground that it covers, and each collection's extents as GeoJSON."""

import gzip
import shutil
from dataclasses import dataclass
from typing import Any

from fondsite.geo.footprint import Footprint
from fondsite.public.geodata import Geodata
from fondsite.public.records import PublicFile, PublicRecord
from fondsite.publish import urls
from fondsite.publish.index.encoding import as_json
from fondsite.publish.outline import Node, Outline
from fondsite.publish.writer import Writer

_MOST_DATA_SETS = 50
_MOST_BELOW = 40


@dataclass
class DataSet:
    """Its paths are from the collection's folder, and empty where there is no such file."""

    file: PublicFile
    data: Geodata
    original: str
    preview: str
    download: str
    picture: str


@dataclass
class Area:
    shapes: str
    """The footprints to draw, as GeoJSON geometries."""
    bases: set[str]
    data_sets: list[DataSet]


def footprints_of(record: PublicRecord) -> list[Footprint]:
    """Its own, without those of its descendants."""
    found = [*record.footprints, *(Footprint(box, "held") for box in record.held_extents)]
    for file in record.files:
        if (data := file.geodata) and data.extent:
            if any(data.systems):
                found += data.rendering.footprints or [Footprint(data.extent, "data")]
            else:
                found += (Footprint(box, "stated") for said in data.described for box in said.boxes)
    return list(dict.fromkeys(found))


def area_of(node: Node, outline: Outline) -> Area | None:
    record = node.record
    files = [file for file in record.files if file.geodata and not file.main] if record.files else []
    if not (node.extent or files):
        return None
    own = footprints_of(record)
    below: dict[Footprint, None] = {}
    for number in range(node.number + 1, node.number + node.descendants + 1):
        if outline.nodes[number].extent:
            below |= dict.fromkeys(footprints_of(outline.nodes[number].record))
        if len(below) > _MOST_BELOW:
            below = {Footprint(node.extent, "data"): None} if node.extent else {}
            break
    shapes = as_json(_geometries(list(dict.fromkeys((*own, *below))))).decode()
    data_sets = [_data_set(file) for file in files[:_MOST_DATA_SETS]]
    return Area(shapes, {one.basis for one in own} or {"descendants"}, data_sets)


def _data_set(file: PublicFile) -> DataSet:
    assert file.geodata
    made = file.geodata.rendering
    return DataSet(
        *(file, file.geodata, urls.href(urls.deposited_file(file))),
        preview=urls.map_file(file, "features.bin") if made.preview else "",
        download=urls.map_file(file, "features.geojson") if made.download else "",
        picture=urls.map_file(file, "picture.webp") if made.picture else "",
    )


def write_areas(outline: Outline, base_url: str, writer: Writer) -> None:
    """The previews of a collection's data sets, and its extents."""
    if not outline.nodes[0].extent:
        return
    for one in {file.copy.key: _data_set(file) for file in outline.files() if file.geodata}.values():
        made = one.data.rendering
        for source, url in ((made.preview, one.preview), (made.download, one.download), (made.picture, one.picture)):
            if source:
                opener: Any = gzip.open if url == one.download else open
                with (
                    opener(one.file.copy.stash / source.name, "rb") as stream,
                    writer.open(outline.folder + url) as target,
                ):
                    shutil.copyfileobj(stream, target)
    with writer.open(outline.folder + urls.EXTENTS) as stream:
        separator = b'{"type":"FeatureCollection","features":[\n'
        for node in outline.nodes:
            for feature in _features(node, base_url + outline.folder) if node.extent else ():
                stream.write(separator + as_json(feature))
                separator = b",\n"
        stream.write(b"\n]}\n")


def _features(node: Node, folder: str) -> list[dict[str, Any]]:
    """One for each type of geometry, since a layer in a GIS has one type."""
    assert node.extent
    record, own = node.record, footprints_of(node.record)
    properties = {
        "url": folder + node.page,
        "title": record.title_text,
        "reference": record.reference,
        "level": record.level or "otherlevel",
        "dates": record.date_text,
        "access": record.access.status,
        "basis": " ".join(sorted({one.basis for one in own})) or "descendants",
    }
    geometries = _geometries(own or [Footprint(node.extent, "data")])
    return [{"type": "Feature", "properties": properties, "geometry": geometry} for geometry in geometries]


def _geometries(footprints: list[Footprint]) -> list[dict[str, Any]]:
    found: dict[str, list[Any]] = {"MultiPolygon": [], "MultiLineString": [], "MultiPoint": []}
    for footprint in footprints:
        for polygon in footprint.polygons():
            rings = [[(round(x, 6), round(y, 6)) for x, y in ring] for ring in polygon]
            corners = list(dict.fromkeys(rings[0]))
            if len(corners) > 2:
                found["MultiPolygon"].append(rings)
            elif len(corners) == 2:
                found["MultiLineString"].append(corners)
            else:
                found["MultiPoint"] += corners
    return [{"type": kind, "coordinates": parts} for kind, parts in found.items() if parts]
