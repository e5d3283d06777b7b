import numpy as np
import pytest
import shapely

from fondsite.geo.outline import MOST_CORNERS, MOST_FOOTPRINTS, footprints_of
from fondsite.geo.reproject import to_wgs84


def drawn(shapes):
    found = footprints_of(np.array(shapes), "data")
    assert len(found) <= MOST_FOOTPRINTS
    assert all(sum(map(len, one.rings)) <= 2 * MOST_CORNERS for one in found)
    return shapely.union_all(
        [
            shapely.Polygon(rings[0], rings[1:]).buffer(1e-9)
            if one.rings
            else shapely.MultiPoint(rings[0]).convex_hull.buffer(1e-9)
            for one in found
            for rings in one.polygons()
        ]
    )


@pytest.mark.parametrize("seed", range(9))
def test_a_footprint_covers_its_data(seed):
    chance = np.random.default_rng(seed)
    walk = chance.normal(size=(chance.choice([5, 60, 900]), 2)).cumsum(axis=0) / 10
    shapes = [shapely.points(walk), [shapely.LineString(walk)], shapely.buffer(shapely.points(walk[::5]), 0.05)][
        seed % 3
    ]
    assert shapely.covers(drawn(shapes), shapes).all()


def test_a_footprint_leaves_out_a_corner_a_hole_and_the_sea_between_islands():
    ring = shapely.Point(0, 0).buffer(2).difference(shapely.Point(0, 0).buffer(1))
    found = drawn([ring, shapely.box(30, 0, 30.01, 0.01)])
    assert not shapely.intersects(found, shapely.points([(1.9, 1.9), (0, 0), (15, 0), (30.02, 0)])).any()


def test_a_shape_round_the_pole_is_closed_there():
    (cap,) = to_wgs84(np.array([shapely.Point(0, 0).buffer(1_000_000)]), "EPSG:3031")
    assert shapely.covers(cap, shapely.points([(-179.9, -85), (0, -89.9), (179.9, -85)])).all()
    assert not cap.intersects(shapely.Point(0, -75))
