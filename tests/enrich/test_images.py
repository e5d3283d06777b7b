import json

import iiif_prezi3
import pytest
from PIL import Image

from fondsite.enrich.readers.images import MOST_PDF_PAGES
from tests.support import documents as make
from tests.support.sources import c, data, ead, package

BASE = "https://example.org/archives/"


def whole(page):
    return Image.open(page["folder"] / "full/max/0/default.jpg")


def test_every_kind_of_image_is_shown_upright_on_white_without_its_metadata(build):
    exif = Image.Exif()
    exif[0x0112], exif[0x013B] = 6, "Marmaduke"
    files = {
        "turned.jpg": make.image("JPEG", exif=exif, comment="Marmaduke"),
        "clear.png": make.image("PNG", mode="RGBA", colour=(0, 0, 0, 0)),
        "deep.tif": make.image("TIFF", mode="I;16", colour=4000),
        "fax.tif": make.image("TIFF", mode="1", colour=1, compression="group4", pages=3),
        "print.tif": make.image("TIFF", mode="CMYK", colour=(0, 0, 0, 0)),
        "wavelet.jp2": make.image("JPEG2000"),
        "old.gif": make.image("GIF"),
    }
    site = build(package(files={data(name): content for name, content in files.items()}))
    pages = {name: site.documents(name)[0]["pages"] for name in files}
    assert {name: whole(one[-1]).size for name, one in pages.items()} == dict.fromkeys(files, (60, 80)) | {
        "turned.jpg": (80, 60)
    }
    assert len(pages["fax.tif"]) == 3
    assert whole(pages["clear.png"][0]).getpixel((5, 5)) == (255, 255, 255)
    assert not any(b"Marmaduke" in content for name, content in site.tree().items() if name.endswith("default.jpg"))
    assert len(site.page(site.titles[0]).xpath("//img[@class='thumbnail']")) == len(files)


def test_a_long_pdf_has_all_its_text_and_only_a_first_image(build):
    site = build(package(files={data("long.pdf"): make.pdf(*map(str, range(MOST_PDF_PAGES + 1)))}))
    (document,) = site.documents("long.pdf")
    assert document["embedded"]
    assert [bool(page["image"]) for page in document["pages"]] == [True] + [False] * MOST_PDF_PAGES
    assert site.page_texts("long.pdf")[-1] == str(MOST_PDF_PAGES)


@pytest.fixture
def scans():
    files = {
        data("2.tif"): make.image("TIFF", (4100, 2500), compression="tiff_lzw"),
        data("10.tif"): make.image("TIFF"),
    }
    files[data("text.pdf")] = make.pdf("One", "Two")
    return package(ead(c("<b>Chart</b>".replace("<", "&lt;"), code="C 1", date="1901", at=f'base="{data("")}"')), files)


def test_a_manifest_is_valid_and_all_that_its_level_0_services_promise_is_there(build, scans):
    site = build(scans, base_url=BASE)

    def local(address):
        return site.folder / address.removeprefix(BASE)

    (link,) = site.page("<b>Chart</b>").xpath("//a[.='IIIF manifest']/@href")
    written = json.loads((site.folder / site.record("<b>Chart</b>")["url"]).parent.joinpath(link).read_bytes())
    manifest = iiif_prezi3.Manifest(**written)
    assert local(str(manifest.id)).is_file()
    assert [(canvas.width, canvas.height) for canvas in manifest.items] == [
        (4100, 2500),
        (60, 80),
        (1600, 160),
        (1600, 160),
    ]
    for canvas in written["items"]:
        body = canvas["items"][0]["items"][0]["body"]
        for image in (body, *canvas.get("thumbnail", ())):
            assert Image.open(local(image["id"])).size == (image["width"], image["height"])
        information = json.loads(local(f"{body['service'][0]['id']}/info.json").read_bytes())
        assert information["id"] == body["service"][0]["id"]
        for name, size in requests_of(information):
            assert Image.open(local(f"{information['id']}/{name}/0/default.jpg")).size == size


def requests_of(information):
    """As the implementation notes of the Image API have a client work them out."""
    width, height = information["width"], information["height"]
    for size in information.get("sizes", ()):
        yield f"full/{size['width']},{size['height']}", (size["width"], size["height"])
    for tiles in information.get("tiles", ()):
        for factor in tiles["scaleFactors"]:
            step = tiles["width"] * factor
            for x, y in ((x, y) for x in range(0, width, step) for y in range(0, height, step)):
                w, h = min(step, width - x), min(step, height - y)
                size = (w + factor - 1) // factor, (h + factor - 1) // factor
                yield f"{'full' if (w, h) == (width, height) else f'{x},{y},{w},{h}'}/{size[0]},{size[1]}", size


def test_without_a_base_url_there_is_no_manifest(build, scans):
    assert not [name for name in build(scans).tree() if name.endswith(("manifest.json", "info.json"))]
