"""The shipped scripts find by area exactly what shapely finds among the published footprints."""

import random

import pytest
import shapely
from shapely import affinity

from tests.support.geodata import extents, stated
from tests.support.sites import build_in
from tests.support.sources import c, ead

_FIND = """async (states) => {
    const { withIndex } = await import("./assets/search/index.js");
    const find = async (index, state) => [...(await index.find(new URLSearchParams(state))).records];
    return withIndex((index) => Promise.all(states.map((state) => find(index, state))));
}"""


def wrapped(x):
    return round((x + 180) % 360 - 180, 5)


def place(chance):
    """Most are near the antimeridian, and many on whole degrees, so that edges touch."""
    digits = chance.choice([0, 5])
    x = chance.choice([chance.gauss(180, 6), chance.gauss(180, 6), chance.uniform(-180, 180)])
    return round(x, digits), round(chance.uniform(-12, 12), digits)


def box(chance, sizes):
    (x, y), (width, height) = place(chance), chance.choices(sizes, k=2)
    return wrapped(x), y, wrapped(x + width), min(round(y + height, 5), 90)


def outline(chance):
    """A star, a ring or a bent line, perhaps with a far point."""
    corners = [affinity.rotate(shapely.Point(chance.uniform(1, 9), 0), turn, (0, 0)) for turn in range(0, 360, 40)]
    ring = shapely.Point(0, 0).buffer(7, 3).difference(shapely.Point(0, 0).buffer(4, 3))
    shape = chance.choice(
        [shapely.Polygon(corners), ring, shapely.LineString(corners[:5]), shapely.MultiPoint(corners)]
    )
    return shapely.to_wkt(affinity.translate(shape, *place(chance)), 4)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    chance = random.Random(20)
    written = [outline(chance) for _ in range(90)]
    written += ["$d {} $g {} $e {} $f {}".format(*box(chance, [0, 0.5, 1, 1, 1, 1, 30])) for _ in range(600)]
    chance.shuffle(written)
    records = [stated(f"Map {number}", text) for number, text in enumerate(written)]
    series = (c(f"Series {start}", *records[start : start + 3]) for start in range(0, len(records), 3))
    return build_in(tmp_path_factory.mktemp("areas"), ead(*series), compact=True)


def test_random_areas_find_what_shapely_finds(site, visit):
    assert site.warnings == []
    number_of = {record["url"]: number for number, record in enumerate(site.records)}
    published = extents(site)
    shapes, holders = [], []
    for record in site.records:
        basis, own = published[record["title"]]
        if basis != "descendants":
            shapes += own
            holders += [{number_of[record["url"]], number_of[record["parent"]], 0}] * len(own)

    chance = random.Random(21)
    areas = [box(chance, [0.01, 0.3, 1, 2, 8, 25, 200]) for _ in range(300)] + [(-180, -90, 180, 90)]
    states = [{"bbox": ",".join(map(str, area)), "relation": relation} for area in areas for relation in ("", "within")]
    found = iter(visit(site, "collections.html").evaluate(_FIND, states))
    totals = [0, 0]
    for west, south, east, north in areas:
        spans = [(west, east)] if west <= east else [(west, 180), (-180, east)]
        halves = [[shapely.MultiPoint([(w, south), (e, north)]).envelope] for w, e in spans]
        meeting, inside = (test(halves, shapes).any(axis=0) for test in (shapely.intersects, shapely.covers))
        overlapping = set().union(*(records for records, is_met in zip(holders, meeting, strict=True) if is_met))
        sticking_out = set().union(*(records for records, is_in in zip(holders, inside, strict=True) if not is_in))
        for place, expected in enumerate((overlapping, overlapping - sticking_out)):
            assert set(next(found)) == expected, (west, south, east, north)
            totals[place] += len(expected)
    assert totals[0] > totals[1] > 5000
