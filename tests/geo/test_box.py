from hypothesis import given
from hypothesis import strategies as st

from fondsite.geo.box import Box, union, widened


def test_a_union_takes_the_short_way_round():
    assert union([Box(170, 0, 175, 1), Box(-175, 2, -170, 3)]) == Box(170, 0, -170, 3)
    assert union([Box(-10, 0, 0, 1), Box(20, 0, 30, 1)]) == Box(-10, 0, 30, 1)


@given(st.integers(-1_800_000, 1_800_000), st.integers(-900_000, 900_000))
def test_a_widened_point_is_a_whole_cell_around_it(x, y):
    x, y = x / 10_000, y / 10_000
    box = widened(Box(x, y, x, y))
    assert box.west <= x <= box.east
    assert box.south <= y <= box.north
    assert (round(box.east - box.west, 6), round(box.north - box.south, 6)) == (0.1, 0.1)
