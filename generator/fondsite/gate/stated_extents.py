"""The extents that a description states. They are read from what passed the gate, never from the rest."""

import re

from fondsite.config.options import Config
from fondsite.gate.claims import Fate
from fondsite.gate.extents import stem_of
from fondsite.gate.judge import Standing
from fondsite.geo.box import Box, widened
from fondsite.geo.coordinates import read_coordinates
from fondsite.geo.footprint import Footprint
from fondsite.geo.iso import IsoRecord
from fondsite.problems import Problem, warning
from fondsite.public.geodata import Geodata
from fondsite.public.records import Entry, PublicRecord
from fondsite.public.text import clip
from fondsite.read.model import INTERNAL, Source

# EAD 2002 has no element for coordinates, and catalogues put them into materialspec.
_LABEL = re.compile(r"co-?ordinat|coordonn|koordinat|[座坐]標|經緯度", re.I)
_AMONG_WORDS = re.compile(r"\$d.*\$g\s*\S+|\([EW] ?\d[^()]*/\s*[NS] ?\d[^()]*\)")


def state_extents(
    source: Source,
    geodata: dict[str, Geodata],
    fates: list[Fate],
    standings: list[Standing],
    config: Config,
    problems: list[Problem],
) -> None:
    _read_entries(standings, problems)
    if source.iso_records:
        _attach_iso_records(source.iso_records, geodata, fates, standings, config.access.held_extents)


def _read_entries(standings: list[Standing], problems: list[Problem]) -> None:
    for standing in standings:
        if record := standing.public:
            for entry in record.entries:
                if entry.kind in ("coordinates", "material", "scale") and (text := _coordinates_in(entry)):
                    try:
                        record.footprints += read_coordinates(text, entry.label)
                    except ValueError as error:
                        message = f'the coordinates "{clip(text, 80)}" of this record are not on the map: {error}.'
                        problems.append(warning(standing.record.file, standing.record.line, message))


def _coordinates_in(entry: Entry) -> str:
    if match := _AMONG_WORDS.search(entry.text):
        return match[0]
    return entry.text if entry.kind == "coordinates" or _LABEL.search(entry.label) else ""


def _attach_iso_records(
    records: list[IsoRecord],
    geodata: dict[str, Geodata],
    fates: list[Fate],
    standings: list[Standing],
    held_extents: bool,
) -> None:
    """A record that goes with no open data set describes the package, and so may be about any held part of it."""
    root = standings[0].public
    hides = any(one.public is None or any(dao.marks & INTERNAL for dao in one.record.pointers) for one in standings)
    if root is None or hides:
        return
    is_open = not any(fate.held for fate in fates)
    stems = {stem_of(path) for path, data in geodata.items() if data.described and data.kind != "metadata"}
    unmatched = [record for record in records if stem_of(record.path) not in stems]
    for record in unmatched:
        if is_open:
            root.footprints += tuple(Footprint(box, "stated") for box in record.boxes)
        elif held_extents:
            add_held_extents(root, *record.boxes)
        said = [*(("scale", text) for text in record.resolutions), *(("lineage", text) for text in record.lineage)]
        root.entries += (Entry(kind, "", [text], text) for kind, text in said)
    data_sets = [data for data in geodata.values() if data.kind != "metadata"]
    if is_open and len(records) == 1 and len({stem_of(path) for path in geodata}) == 1:
        for data in data_sets:
            data.described = data.described or tuple(unmatched)


def add_held_extents(record: PublicRecord, *boxes: Box) -> None:
    record.held_extents = tuple(sorted({*record.held_extents, *map(widened, boxes)}))
