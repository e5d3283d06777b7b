"""The extents of a package's geodata, worked out so that held files have no say in those of open ones."""

import posixpath
from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Literal

from fondsite.config.options import MapOptions
from fondsite.gate.claims import Fate
from fondsite.geo import systems
from fondsite.geo.box import Box, union
from fondsite.geo.iso import IsoRecord
from fondsite.geo.survey import Reach
from fondsite.problems import Problem, warning
from fondsite.public.geodata import Geodata
from fondsite.read.model import File, Source

Lender = Literal["", "copy", "config"]


def find_geodata(fates: list[Fate], source: Source, options: MapOptions, problems: list[Problem]) -> dict[str, Geodata]:
    """By path, for open files and for the held files of published records."""
    held_sides = {fate.file.main for fate in fates if fate.held}
    surveyed = [
        fate
        for fate in fates
        if fate.file.survey
        and (
            fate.claims and not any(c.is_secret for c in fate.claims) if fate.held else fate.file.path not in held_sides
        )
    ]
    # The same data in another representation may know the reference system that this one lacks.
    known = [(fate, layer) for fate in surveyed if fate.file.survey for layer in fate.file.survey.layers if layer.crs]
    said = [fate.file.survey.described for fate in surveyed if fate.file.survey and not fate.held]
    records: dict[str, list[IsoRecord]] = {}
    for record in filter(None, (*said, *source.iso_records)):
        records.setdefault(stem_of(record.path), []).append(record)
    found, paths = {}, {fate.file.path for fate in surveyed}
    for fate in surveyed:
        lenders = (layer for other, layer in known if fate.held or not other.held)
        locator = _Locator(fate.file, fate.file.main in paths, f"{source.name}/{fate.file.path}", problems)
        described = () if fate.held else tuple(records.get(stem_of(fate.file.path), ()))
        found[fate.file.path] = locator.locate(lenders, _configured(fate.file, source, options), described)
    return found


def stem_of(path: str) -> str:
    """What `roads.shp`, `roads.xml` and `roads.shp.xml` have in common."""
    return posixpath.splitext(posixpath.basename(path).casefold().removesuffix(".xml"))[0]


def _configured(file: File, source: Source, options: MapOptions) -> str:
    names = (file.path.rpartition("/")[2], file.inner, file.path, f"{source.identifier}/{file.path}")
    for rule in options.files:
        if any(fnmatchcase(name.casefold(), rule.match.casefold()) for name in names):
            return rule.crs
    return options.crs


class _Locator:
    def __init__(self, file: File, is_side: bool, name: str, problems: list[Problem]) -> None:
        assert file.survey
        self.survey, self.is_side, self.name, self.problems = file.survey, is_side, name, problems

    def locate(self, lenders: Iterable[Reach], configured: str, described: tuple[IsoRecord, ...]) -> Geodata:
        if own := self.survey.described:
            # Beside a data set, it leaves the extent to that.
            return Geodata("metadata", union(own.boxes) if own.boxes and not self.is_side else None, (), (), "", (own,))
        lenders = list(lenders) if not all(layer.crs for layer in self.survey.layers) else ()
        boxes, chosen = [], []
        lent: Lender = ""
        for layer in self.survey.layers:
            copied = next((other.crs for other in lenders if other.same_place(layer)), None)
            lender: Lender = "" if layer.crs else "copy" if copied else "config"
            crs = layer.crs or copied or configured
            if box := self._box(layer, crs, lender):
                boxes.append(box)
                lent = lent or lender
            chosen.append(crs if box else None)
        names = tuple(dict.fromkeys(filter(None, (crs and systems.name_of(crs) for crs in chosen))))
        boxes = boxes or [box for record in described for box in record.boxes]
        return Geodata(self.survey.kind, union(boxes) if boxes else None, tuple(chosen), names, lent, described)

    def _box(self, layer: Reach, crs: str, lender: Lender) -> Box | None:
        if not crs:
            self._warn(
                "not on the map: it names no coordinate reference system, nor does another copy of the same data. "
                'Name one in the config: crs = "EPSG:…" under [map], or under [[map.files]] for this file alone.'
            )
        elif systems.system(crs) is None:
            self._warn(f'not on the map: its coordinate reference system, "{crs[:60]}", is unknown to PROJ.')
        elif lender == "config":
            if (box := layer.box(crs)) and systems.is_meant_for(box, crs):
                return box
            self._warn(
                f"not on the map: it names no coordinate reference system, and its coordinates do not fit {crs}, "
                'which the config gives. Give it a "crs" of its own under [[map.files]].'
            )
        elif box := layer.box(crs):
            return box
        elif box := systems.part_on_earth(layer.bounds, crs):
            self._warn("its edges lie off the Earth, so its extent is only that of the part on it, to a degree.")
            return box
        else:
            self._warn("not on the map: its coordinates have no place on Earth in its reference system.")
        return None

    def _warn(self, message: str) -> None:
        if (problem := warning(self.name, None, message)) not in self.problems[-5:]:
            self.problems.append(problem)
