"""Puts records on the map by the places that they name."""

from fondsite.geo.footprint import Footprint
from fondsite.geo.gazetteer import Gazetteer
from fondsite.public.records import PublicRecord
from fondsite.public.text import find, plain


def place_by_name(root: PublicRecord, gazetteer: Gazetteer) -> None:
    """Coordinates and geodata are more exact than a name, so a record that has any keeps to them."""
    if not gazetteer.packed:
        return
    places = gazetteer.unpack()
    for record in root.walk():
        spans, names = list(find(record.title, ("place",))), []
        for entry in record.entries:
            if entry.kind == "place":
                names.append(entry.text)
            elif entry.kind in ("abstract", "scope"):
                spans += find(entry.body, ("place",))
        names += (plain(span.children) for span in spans)
        if names and not record.own_extents():
            boxes = dict.fromkeys(filter(None, map(places.find, names)))
            record.footprints = tuple(Footprint(box, "gazetteer") for box in boxes)
