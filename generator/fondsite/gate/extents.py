"""The extents of a package's geodata, worked out so that held files have no say in those of open ones."""

from collections import Counter

from fondsite.gate.claims import Fate
from fondsite.geo.box import Box
from fondsite.geo.survey import in_wgs84
from fondsite.problems import Problem, warning


def find_extents(fates: list[Fate], source: str, problems: list[Problem]) -> dict[str, Box]:
    """By path, for open files and for the held files of published records."""
    held_sides = Counter(fate.file.main for fate in fates if fate.held)
    surveyed = [
        fate
        for fate in fates
        if fate.file.survey
        and (fate.claims and not any(c.is_secret for c in fate.claims) if fate.held else not held_sides[fate.file.path])
    ]
    extents = {}
    for fate in surveyed:
        file, survey = fate.file, fate.file.survey
        assert survey
        # The same data in another representation may know the reference system that this one lacks.
        lenders = (other.file.survey for other in surveyed if fate.held or not other.held)
        crs = survey.crs or next((one.crs for one in lenders if one and one.crs and one.same_place(survey)), None)
        if crs is None:
            cause = "it names no coordinate reference system, nor does another copy of the same data"
        elif box := in_wgs84(survey, crs):
            extents[file.path] = box
            continue
        else:
            cause = "its bounds cannot be converted to WGS 84"
        problems.append(warning(f"{source}/{file.path}", None, f"not on the map: {cause}."))
    return extents
