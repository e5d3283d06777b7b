import random
from contextlib import suppress

import pytest

from fondsite.geo.box import union
from fondsite.geo.coordinates import read_coordinates
from fondsite.geo.scales import bands_in
from tests.support.geodata import mutated

TAIPEI, LIMA = (121.5, 25.05) * 2, (-77.05, -12.05) * 2
SHEET = (120.25, 22.5, 121.5, 23.75)
WRITTEN = [
    ("25.05, 121.5", "WGS84", TAIPEI),
    ("121.5 25.05", "", TAIPEI),
    ("25,05; 121,5", "", TAIPEI),
    ("-12.05,-77.05", "EPSG:4326", LIMA),
    ("−12.05° −77.05°", "", LIMA),
    ("+25.05+121.5/", "ISO 6709", TAIPEI),
    ("-1203-07703/", "ISO 6709", LIMA),
    ("lon: -77.05, lat: -12.05", "", LIMA),
    ("25°03′N 121°30′E", "", TAIPEI),
    ("12° 3' 0\" S, 77° 3' 0\" W (WGS 84)", "", LIMA),
    ("25 03 00 n 121 30 00 e", "", TAIPEI),
    ("N25.05 E121.5", "", TAIPEI),
    ("25.05N121.5E", "", TAIPEI),
    ("Lat. 12°03' South, Long. 77°03' West", "", LIMA),
    ("北緯25度3分，東經１２１度３０分", "", TAIPEI),
    ("250300N 1213000E", "", TAIPEI),
    ("$d E1201500 $e E1213000 $f N0234500 $g N0223000", "", SHEET),
    ("034 1# $aa$b50000$d+120.25$e+121.5$f+023.75$g+022.5", "", SHEET),
    ("$dE12015.0$eE12130.0$fN02345.0$gN02230.0", "", SHEET),
    ("E1201500 E1213000 N0234500 N0223000", "MARC 034", SHEET),
    ("(E 120°15ʹ--E 121°30ʹ/N 23°45ʹ--N 22°30ʹ).", "", SHEET),
    ("120°15'–121°30'E, 22°30'–23°45'N", "", SHEET),
    ("22.5N 120.25E; 23.75N 121.5E", "", SHEET),
    ("120.25, 22.5, 121.5, 23.75", "", SHEET),
    ("22.5, 120.25; 23.75, 121.5", "", SHEET),
    ("ENVELOPE(120.25, 121.5, 23.75, 22.5)", "", SHEET),
    ("northlimit=23.75; southlimit=22.5; westlimit=120.25; eastlimit=121.5", "", SHEET),
    ("POLYGON((120.25 22.5, 121.5 22.5, 121 23.75, 120.25 22.5))", "", SHEET),
    ("$d E1700000 $e W1700000 $f S0100000 $g S0200000", "", (170, -20, -170, -10)),
    ("170, -20, -170, -10", "", (170, -20, -170, -10)),
    ("W 180°--E 180°/N 90°--S 90°", "", (-180, -90, 180, 90)),
    ("W 75°--W 80°/N 40°--N 35°", "", (-80, 35, -75, 40)),
    # On a zone's central meridian, a northing of 4,982,950 m is 45°.
    ("31T 500000mE 4982950mN", "UTM", (3, 45) * 2),
    ("500000 4982950", "UTM zone 31N", (3, 45) * 2),
    ("UTM 31S E 500000 N 5017050", "", (3, -45) * 2),
    ("31G 500000 5017050", "utm", (3, -45) * 2),
    ("31TEK0000082950", "MGRS", (3, 45) * 2),
    ("250000, 2600000", "TWD97", (121, 23.50315) * 2),
    # The old grid lies 828.6 m to the west and 206.9 m to the north (EPSG:15487).
    ("249171.4, 2600206.9", "TWD67", (121, 23.50315) * 2),
]


@pytest.mark.parametrize(("text", "system", "box"), WRITTEN)
def test_coordinates_are_read_as_catalogues_write_them(text, system, box):
    assert union(one.box for one in read_coordinates(text, system)) == pytest.approx(box, abs=1e-4)


@pytest.mark.parametrize(
    "text",
    ["", "near the church", "25.05", "95, 195", "25°75'N 121°E", "25N 26N", "427400 6368503", "61N 500000 100000"],
)
def test_what_is_no_place_is_refused_and_not_guessed(text):
    with pytest.raises(ValueError, match=r"\w+ \w+"):
        read_coordinates(text)


def test_damaged_coordinates_give_a_place_on_earth_or_a_reason():
    chance = random.Random(7)
    for text, system, _ in WRITTEN * 15:
        with suppress(ValueError):
            for (west, south, east, north), *_ in read_coordinates(
                mutated(text, chance).decode(errors="ignore"), system
            ):
                assert max(abs(west), abs(east)) <= 180
                assert -90 <= south <= north <= 90


@pytest.mark.parametrize(
    ("text", "bands"),
    [
        ("1:1200", ["5000"]),
        ("Scale ca. 1 : 25 000 and 1:50,000", ["25000", "100000"]),
        ("Maßstab 1:2.000.000", ["smaller"]),
        ("1：5萬", ["100000"]),
        ("二萬五千分之一", ["25000"]),
        ("at 11:30, in 1:2", []),
    ],
)
def test_scales_fall_into_bands(text, bands):
    assert bands_in(text) == bands
