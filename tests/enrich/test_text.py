import json

import pytest

from tests.support import documents as make
from tests.support.formats import CASES
from tests.support.sites import build_in
from tests.support.sources import data, package

SCANS = {
    "alto.tif": {"alto.xml": make.alto("Read by machine")},
    "hocr.png": {"hocr.hocr": make.hocr("Read by machine")},
    "plain.jpg": {"plain.txt": "Read by machine"},
    "tiff/apart.tif": {"alto/apart.xml": make.alto("Read by machine")},
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    files = {f"{number}/{name}": content for number, (name, (content, _)) in enumerate(CASES.items())}
    for name, beside in SCANS.items():
        files |= {name: make.image("TIFF"), **beside}
    files |= {"two.tif": make.image("TIFF", pages=2), "two.xml": make.alto("臺 灣 鐵 路", "Verso")}
    return build_in(tmp_path_factory.mktemp("text"), package(files={data(name): one for name, one in files.items()}))


@pytest.mark.parametrize("name", CASES)
def test_the_text_of_each_format(site, name):
    assert site.page_texts(name) == CASES[name][1]
    assert site.warnings == []


@pytest.mark.parametrize("name", SCANS)
def test_a_scan_takes_the_text_beside_it(site, name):
    assert site.page_texts(name.rpartition("/")[2]) == ["Read by machine"]


def test_each_page_of_a_tiff_takes_its_page_of_the_alto(site):
    assert site.page_texts("two.tif") == ["臺灣鐵路", "Verso"]


def test_a_long_text_is_whole_in_parts(build):
    words = [f"word{number}" for number in range(5000)]
    texts = build(package(files={data("long.txt"): " ".join(words)})).page_texts("long.txt")
    assert len(texts) > 5
    assert " ".join(texts).split() == words


def test_a_deposited_file_cannot_have_another_read(build, tmp_path):
    (tmp_path / "outside.txt").write_text("Marmaduke")
    source = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{(tmp_path / "outside.txt").as_uri()}">]><a>Before &e;</a>'
    assert build(package(files={data("a.xml"): source})).page_texts("a.xml") == ["Before"]


def test_files_that_yield_no_text_are_listed_and_an_unreadable_one_costs_only_itself(build, run, tmp_path):
    files = {"photo.png": make.image("PNG"), "blob.dat": b"\0\1", "torn.pdf": b"%PDF-1.4 torn", "torn.docx": b"PK\3\4"}
    files |= {"empty.txt": "", "sound.txt": "Words"}
    site = build(package(files={data(name): content for name, content in files.items()}), report=tmp_path / "r.json")
    listed = json.loads((tmp_path / "r.json").read_text())["files_without_text"]
    assert {one["name"] for one in listed} == {data(name) for name in files} - {data("sound.txt")}
    assert site.files == sorted(files)
    assert [one.split("/")[-1].split(": ")[0] for one in site.warnings if "without text or preview" in one] == [
        "torn.docx",
        "torn.pdf",
    ]
    assert site.page_texts("sound.txt") == ["Words"]
    assert "photo.png\n    It is an image" in run("check", site.sources)[1]
