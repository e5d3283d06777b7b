"""Builds sites and looks into them."""

import gzip
import io
import json
import zipfile
from functools import cached_property
from pathlib import Path

from lxml import html

import fondsite
from tests.support.sources import write

ROOT = Path(__file__).parents[2]
TODAY = "2026-12-21"


class Site:
    def __init__(self, folder, report=None, sources=None):
        self.folder, self.report, self.sources = folder, report, sources

    @cached_property
    def records(self):
        catalogues = sorted(self.folder.glob("collections/*/records.jsonl"))
        return [json.loads(line) for path in catalogues for line in path.read_bytes().splitlines()]

    @property
    def titles(self):
        return [record["title"] for record in self.records]

    @property
    def access(self):
        return {record["title"]: record["access"] for record in self.records}

    @property
    def files(self):
        return sorted(file["name"] for record in self.records for file in record["files"])

    @property
    def warnings(self):
        return [str(problem) for problem in self.report.problems if problem.severity == "warning"]

    def record(self, title):
        (found,) = (record for record in self.records if record["title"] == title)
        return found

    def parse(self, url):
        return html.fromstring((self.folder / url.partition("#")[0]).read_text("utf-8"))

    def page(self, title):
        return self.parse(self.record(title)["url"])

    def text(self, title, part="//article"):
        return " ".join(self.page(title).xpath(part)[0].text_content().split())

    def documents(self, title):
        """What the viewer on a record's page has, with each page's text in it."""
        url = self.record(title)["url"]
        folder, path = self.folder.joinpath(*url.split("/")[:2]), self.folder / url.replace(".html", ".viewer.bin")
        documents = json.loads(gzip.decompress(path.read_bytes())) if path.exists() else []
        for page in (page for document in documents for page in document["pages"]):
            page["text"] = (
                page["text"] and json.loads(gzip.decompress((folder / page["text"][0]).read_bytes()))[page["text"][1]]
            )
            page["folder"] = page["image"] and folder / page["image"][0]
        return documents

    def page_texts(self, title):
        return [" ".join((page["text"] or "").split()) for one in self.documents(title) for page in one["pages"]]

    def tree(self):
        paths = sorted(path for path in self.folder.rglob("*") if path.is_file())
        return {path.relative_to(self.folder).as_posix(): path.read_bytes() for path in paths}

    def stamps(self):
        return {path.relative_to(self.folder).as_posix(): path.stat().st_mtime_ns for path in self.folder.rglob("*.*")}

    def has(self, words):
        """Whether any file or file name has the words, compressed files too."""
        sought = words.lower().encode()
        return any(
            sought in (name.encode() + _unpacked(name, content)).lower()
            for name, content in self.tree().items()
            if not name.startswith("assets/")
        )


def _unpacked(name, content):
    if name.endswith((".xml.zip", ".csv.zip")):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return content + b"".join(map(archive.read, archive.namelist()))
    return gzip.decompress(content) if content[:2] == b"\x1f\x8b" else content


def build_in(folder, sources, config="", **options):
    """`sources` is one finding aid, one package, or a dict of them by name."""
    if not isinstance(sources, dict) or "METS.xml" in sources:
        sources = {"package" if isinstance(sources, dict) else "ead.xml": sources}
    content = write(folder / "content", {**sources, "fondsite.toml": config})
    options = {"output": folder / "site", "as_of": TODAY, "jobs": 1, **options}
    return Site(options["output"], fondsite.build(content, **options), content)


def differences(one, other):
    """The paths at which two sites differ."""
    ours, theirs = one.tree(), other.tree()
    return sorted(path for path in ours.keys() | theirs.keys() if ours.get(path) != theirs.get(path))
