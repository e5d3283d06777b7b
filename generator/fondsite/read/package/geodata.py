"""Finds the geodata among a package's files, and where each data set lies in its own coordinates."""

from collections import defaultdict

from fondsite.geo.staging import SUFFIXES, WORLD_FILES, staged
from fondsite.geo.survey import Survey, measure
from fondsite.problems import DAMAGE, Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.model import File
from fondsite.read.package import iso19139
from fondsite.read.package.layout import Layout
from fondsite.sandbox import Unreadable, steps


def survey_geodata(files: dict[str, File], layout: Layout, problems: list[Problem]) -> None:
    sides = defaultdict(list)
    for file in files.values():
        if file.main:
            sides[file.main].append(file)
    for file in files.values():
        try:
            file.survey = None if file.encrypted else _survey(file, sides[file.path], layout, problems)
        except (Unreadable, ValueError) as error:
            problems.append(warning(layout.name_of(file.path), None, f"not on the map: {error}."))
        except (Fault, *DAMAGE):
            continue  # If it is open, it is held and reported when it is copied.


def _survey(file: File, sides: list[File], layout: Layout, problems: list[Problem]) -> Survey | None:
    name = file.path.lower()
    if name.endswith(".xml"):
        with file.open() as stream:
            if iso19139.is_iso(stream.read(xml.HEAD_SIZE)):
                record = iso19139.read_iso_file(file.path, layout, problems)
                return Survey("metadata", described=record) if record else None
    has_world_file = any(side.path.lower().endswith(WORLD_FILES) for side in sides)
    if file.section != "data" or file.main or not (name.endswith(SUFFIXES) or has_world_file):
        return None
    with staged(file.path, file.open, {side.path: side.open for side in sides}) as found:
        (survey,) = steps(measure, found) if found else (None,)
    return survey
