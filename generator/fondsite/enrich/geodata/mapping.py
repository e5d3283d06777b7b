"""Has each open data set read in the helper process, and keeps what comes of it."""

import json
import shutil
from collections import defaultdict

from fondsite.enrich.readers.leaves import Leaf
from fondsite.geo.staging import staged
from fondsite.problems import Problem, warning
from fondsite.public.copies import Page
from fondsite.public.geodata import Rendering
from fondsite.public.records import PublicFile, PublicRecord
from fondsite.sandbox import Unreadable, steps


def map_data_sets(root: PublicRecord, source: str, for_a_site: bool, problems: list[Problem]) -> None:
    """Comes after the copying, so that a file that proved damaged has no say."""
    files = {file.path: file for record in root.walk() for file in record.all_files()}
    sides = defaultdict(list)
    for file in files.values():
        sides[file.main].append(file)
    for file in files.values():
        if not file.geodata or file.geodata.kind == "metadata":
            continue
        if not for_a_site:
            # A check keeps no copies to read. Attributes count as text.
            file.copy.pages = file.copy.pages or [Page(has_text=file.geodata.kind == "vector")]
            continue
        try:
            _map(file, sides[file.path])
        except (Unreadable, ValueError) as error:
            message = f"published without an outline or a preview on the map: {error}."
            problems.append(warning(f"{source}/{file.path}", None, message))


def _map(file: PublicFile, sides: list[PublicFile]) -> None:
    from fondsite.enrich.geodata.features import render_features
    from fondsite.enrich.geodata.pictures import render_picture

    data, copy = file.geodata, file.copy
    assert data
    render = render_features if data.kind == "vector" else render_picture
    texts = []
    with staged(file.path, file.open, {side.path: side.open for side in sides}) as found:
        for step in steps(render, found, data.systems, data.extent, copy.stash / copy.key):
            if isinstance(step, Rendering):
                data.rendering = step
            elif isinstance(step, Leaf):
                texts.append(step)
    picture, grid = data.rendering.picture, data.rendering.grid
    if picture and grid and picture.is_stretched and max(grid[:2]) <= max(picture.size):
        # The map has all of it, and the viewer would show its raw values as black or white.
        copy.pages = []
        shutil.rmtree(copy.images_path, ignore_errors=True)
    if texts:
        copy.medium, copy.unit, copy.pages = "text", "part", [Page(None, leaf.label, True) for leaf in texts]
        copy.text_path.write_text("".join(f"{json.dumps(leaf.text)}\n" for leaf in texts), "utf-8")
