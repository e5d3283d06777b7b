"""Reads `gazetteer.csv`, as Notepad and spreadsheets save it."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path

from fondsite.decoding import decode
from fondsite.geo.box import Box, union
from fondsite.geo.coordinates import box_of, read_coordinates
from fondsite.geo.gazetteer import Gazetteer, place_key
from fondsite.problems import Fault, Problem, warning

_HEADINGS = {
    "name": "name|place|place name|placename|geogname|地名|名稱",
    "aliases": "aliases|alias|other names|variants|別名|舊名",
    "latitude": "latitude|lat|緯度|北緯",
    "longitude": "longitude|lon|long|lng|經度|東經",
    "coordinates": "coordinates|bbox|wkt|座標|坐標",
    **{side: f"{side}|{han}|{han}界" for side, han in zip(("west", "south", "east", "north"), "西南東北", strict=True)},
}
_COLUMNS = {place_key(heading): column for column, headings in _HEADINGS.items() for heading in headings.split("|")}
_SIDES = ("west", "south", "east", "north")
_NEEDED = '"name", and "latitude" and "longitude", or "west", "south", "east" and "north", or "coordinates"'


def read_gazetteer(paths: list[Path], problems: list[Problem]) -> Gazetteer:
    """A faulty file is an error. A faulty row is a warning, and is left out."""
    places: dict[str, Box] = {}
    for path in paths:
        try:
            for line, row in _rows(path):
                try:
                    _add(row, places)
                except ValueError as error:
                    problems.append(warning(str(path), line, f"this place is left out: {error}."))
        except Fault as fault:
            problems.append(fault.problem)
        except OSError as error:
            problems.append(Problem("error", str(path), None, f"{error.strerror}."))
    return Gazetteer.of(places)


def _add(row: dict[str, str], places: dict[str, Box]) -> None:
    if "" in row:
        raise ValueError("it has more values than there are headings. Put a value that has a comma in quotes")
    if not place_key(row.get("name", "")):
        raise ValueError('it has no name, or "?" stands for each letter. Save the file as "CSV UTF-8"')
    if any(side in row for side in _SIDES):
        box = box_of(*(row.get(side, "") for side in _SIDES))
    elif "coordinates" in row:
        box = union(one.box for one in read_coordinates(row["coordinates"]))
    else:
        box = box_of(*(row.get(axis, "") for axis in ("longitude", "latitude") * 2))
    names = {place_key(name): name for name in (row["name"], *re.split(r"[|;；、]", row.get("aliases", "")))}
    if taken := next((name for key, name in names.items() if places.get(key, box) != box), None):
        raise ValueError(f'an earlier row puts "{taken.strip()}" somewhere else')
    places |= dict.fromkeys(filter(None, names), box)


def _rows(path: Path) -> Iterator[tuple[int, dict[str, str]]]:
    """The cells that are filled, by column. One beyond the headings is under ""."""
    data = path.read_bytes()
    if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        raise Fault(path, None, 'this is a workbook, not a CSV file. Save it as "CSV UTF-8".')
    text = re.sub(r"\r+\n?", "\n", _text(data, path)).replace("\ufeff", "").rstrip("\x1a")
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            # A title, or Excel's "sep=;", may stand above the headings.
            if columns := next(filter(None, (_columns(row) for _, row in zip(range(10), reader, strict=False))), None):
                for cells in reader:
                    named = zip([*columns, *[""] * len(cells)], cells, strict=False)
                    row = {column: cell.strip() for column, cell in named if cell.strip()}
                    if row.keys() - {"other"} and not cells[0].startswith("#") and not _columns(cells):
                        yield reader.line_num, row
                return
        except csv.Error as error:
            raise Fault(path, reader.line_num, f"this is not valid CSV: {error}.") from None
    raise Fault(path, 1, f"the gazetteer needs a row of headings: {_NEEDED}.")


def _text(data: bytes, path: Path) -> str:
    try:
        return decode(data, str(path))
    except Fault:
        # Chinese headings prove the code page in which Excel saves CSV in Taiwan. No other can be told for sure.
        if any(heading.encode("cp950") in data.partition(b"\n")[0] for heading in ("地名", "名稱")):
            return decode(data, str(path), "big5")
        raise


def _columns(row: list[str]) -> list[str] | None:
    columns = [_COLUMNS.get(place_key(re.sub(r"\(.*\)", "", cell)), "other") for cell in row]
    ways = ({"latitude", "longitude"}, set(_SIDES), {"coordinates"})
    return columns if "name" in columns and any(way <= set(columns) for way in ways) else None
