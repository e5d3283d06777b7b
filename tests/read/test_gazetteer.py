import random

import pytest

from fondsite.read.gazetteer import read_gazetteer
from tests.support.geodata import mutated, stated
from tests.support.sources import INTERNAL, c, ead

PLACES = "name,aliases,latitude,longitude\nSaltmère,Old Salt|Saltmer,50.25,-4.5\n臺南,,23.0,120.25\n"
SALTMERE, TAINAN = [-4.5, 50.25] * 2, [120.25, 23.0] * 2
IN_CHINESE = "地名,緯度,經度\n臺南,23,120.25\n"


@pytest.fixture
def read(tmp_path):
    def places_and_problems(content):
        (path := tmp_path / "gazetteer.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        problems = []
        return read_gazetteer([path], problems).unpack(), [str(problem) for problem in problems]

    return places_and_problems


def named(title, place, at=""):
    return c(title, f"<controlaccess><geogname {at}>{place}</geogname></controlaccess>")


def test_records_are_put_on_the_map_by_the_places_that_they_name(build):
    records = (
        named("Deed", "SALTMERE"),
        named("Lease", "Old Salt -- History"),
        named("Tax roll", "台南"),
        c("Plan of <geogname>Saltmere</geogname>"),
        named("Diary", "Atlantis"),
        named("Nest", "Saltmere", INTERNAL),
        stated("Sketch", "10, 20", "", "<controlaccess><geogname>Saltmere</geogname></controlaccess>"),
    )
    site = build({"ead.xml": ead(*records), "gazetteer.csv": PLACES})
    assert [record["bbox"] for record in site.records] == [
        *([-4.5, 10, 120.25, 50.25], SALTMERE, SALTMERE, TAINAN, SALTMERE, None, None, [20, 10, 20, 10])
    ]
    assert "Placed by the names of its places" in site.text("Deed")


@pytest.mark.parametrize(
    "saved",
    [
        PLACES.encode("utf-8-sig"),
        PLACES.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        "sep=;\n" + PLACES.replace(",", ";").replace(".", ","),
        "Our places,,,\n\n" + PLACES.upper().replace("\n", "\r") + ",,,\r",
        PLACES.replace("50.25,-4.5", '"50°15\'N","4,5 W"'),
    ],
)
def test_it_is_read_as_notepad_and_excel_save_it(read, saved):
    places, problems = read(saved)
    assert (list(places.find("Saltmer")), list(places.find("臺南")), problems) == (SALTMERE, TAINAN, [])


def test_big5_is_known_by_its_headings_and_another_code_page_is_named_as_the_cause(read):
    assert list(read(IN_CHINESE.encode("cp950"))[0].find("臺南")) == TAINAN
    (problem,) = read(PLACES.encode("cp1252", "ignore"))[1]
    assert "gazetteer.csv:2: error: the text is not in the UTF-8 encoding" in problem


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Quay,,120.2,23", '"120.2" is not a latitude'),
        ("Quay,,23,", '"" is not a longitude'),
        ("Quay,,23,5,120,2", "more values than there are headings"),
        ("Saltmere,,1,2", 'an earlier row puts "Saltmere" somewhere else'),
        ("??,,1,2", "CSV UTF-8"),
    ],
)
def test_a_faulty_row_is_named_and_the_others_count(read, row, cause):
    places, (problem,) = read(PLACES + row)
    assert "gazetteer.csv:4: warning" in problem and cause in problem
    assert list(places.find("Saltmere")) == SALTMERE


def test_a_file_without_headings_says_which_it_needs(read):
    assert '"latitude" and "longitude"' in read("Saltmere,50,-4\n")[1][0]


def test_a_damaged_gazetteer_gives_places_or_a_reason(read):
    chance = random.Random(3)
    for _ in range(300):
        assert any(read(mutated(PLACES, chance)))
