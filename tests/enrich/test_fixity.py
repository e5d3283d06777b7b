import hashlib
import tracemalloc
import zlib

import pytest

from tests.support.documents import locked_pdf
from tests.support.premis import premis, premis_object
from tests.support.sources import c, data, ead, listed, package, write, zipped

TEXT, PATH = b"Marmaduke\r\nwrote\r\n", data("letter.txt")


def summed(content, algorithm="SHA-256"):
    checksum = (
        f"{zlib.crc32(content):X}"
        if algorithm == "CRC32"
        else hashlib.new(algorithm.replace("-", ""), content).hexdigest()
    )
    return f'CHECKSUMTYPE="{algorithm}" CHECKSUM="{checksum.upper()}"'


def with_letter(content=TEXT, inside="", **more):
    return package(ead(c("Letter", dao=PATH)), {PATH: content, data("other.txt"): "Other", **more}, inside=inside)


@pytest.mark.parametrize("algorithm", ["MD5", "SHA-1", "SHA-256", "SHA-512", "CRC32"])
def test_an_intact_file_is_published_with_its_size_format_and_checksum(build, algorithm):
    site = build(with_letter(inside=listed(PATH, summed(TEXT, algorithm))))
    assert site.warnings == []
    for fact in ("TXT", "18 B", hashlib.sha256(TEXT).hexdigest(), "Verified intact"):
        assert fact in site.text("Letter")
    assert "Verified intact" not in site.text("other.txt")


FIXITY = "<fixity><messageDigestAlgorithm>MD5</messageDigestAlgorithm><messageDigest>abc</messageDigest></fixity>"
KEY = "<inhibitors><inhibitorType>PGP</inhibitorType><inhibitorKey>opensesame</inhibitorKey></inhibitors>"
DECRYPTION = '<transformFile TRANSFORMTYPE="decryption" TRANSFORMKEY="opensesame"/>'
STORED = zipped(with_letter(TEXT + bytes(range(256)))).replace(
    zlib.crc32(TEXT + bytes(range(256))).to_bytes(4, "little"), b"abcd"
)


@pytest.mark.parametrize(
    ("sources", "cause"),
    [
        (with_letter(inside=listed(PATH, summed(b"other"))), "SHA-256 checksum is not the one that the package gives."),
        (with_letter(inside=listed(PATH, summed(TEXT.replace(b"\r", b"")))), "Only its line ends differ"),
        (with_letter(TEXT.replace(b"\r", b""), listed(PATH, summed(TEXT))), "Only its line ends differ"),
        (with_letter(inside=listed(PATH, 'SIZE="99"')), "it has 18 bytes, and the package says 99"),
        (with_letter(**premis(premis_object(PATH, FIXITY))), "MD5 checksum"),
        ({"package.zip": STORED}, "damaged in the archive"),
        (with_letter(inside=listed(PATH, inside=DECRYPTION)), "encrypted"),
        (with_letter(**premis(premis_object(PATH, KEY))), "encrypted"),
        (with_letter(locked_pdf()), "encrypted"),
        (with_letter(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le")), "encrypted"),
        (with_letter("-----BEGIN PGP MESSAGE-----"), "encrypted"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_damaged_or_encrypted_file_alone_is_held_and_named(build, sources, cause):
    site = build(sources)
    (warning,) = site.warnings
    assert "letter.txt: warning: held back" in warning
    assert cause in warning
    assert (site.files, site.report.counts["held_files"]) == (["other.txt"], 1)
    assert "1 file is not published." in site.text("Letter")
    assert not any(map(site.has, ("marmaduke", "letter.txt", "opensesame")))


def test_a_missing_file_is_named(build):
    assert data("gone.txt") in build(with_letter(inside=listed(data("gone.txt")))).warnings[0]


def test_a_stale_checksum_of_a_log_only_warns(build):
    site = build(with_letter(inside=listed("metadata/run.log", summed(b"old")), **{"metadata/run.log": "new"}))
    assert "run.log: warning" in site.warnings[0]
    assert site.files == ["letter.txt", "other.txt"]


def test_a_film_is_streamed(build, tmp_path):
    folder = write(tmp_path / "0/content/package", package(files={data("film.mp4"): b"\0\0\0\x18ftypmp42"}))
    with (folder / data("film.mp4")).open("r+b") as film:
        film.truncate(200_000_000)
    tracemalloc.start()
    site = build({})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert site.page("film.mp4").xpath("//video[@controls]")
    assert peak < 50_000_000
