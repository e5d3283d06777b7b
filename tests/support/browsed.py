"""What a built site has of a table."""

import csv
import gzip
import io
import json


class Browsed:
    def __init__(self, site, title=None, url=None):
        url = url or site.record(title)["url"]
        self.page = site.parse(url)
        self.about = json.loads(self.page.get_element_by_id("table").get("data-table"))
        self.folder = site.folder.joinpath(*url.split("/")[:2], self.about["folder"])

    def _unpacked(self, name):
        return json.loads(gzip.decompress((self.folder / name).read_bytes()))

    @property
    def columns(self):
        return [column["name"] for column in self.about["columns"]]

    @property
    def rows(self):
        chunks = range(len(self._unpacked("guide.bin")["chunks"]))
        return [row for number in chunks for row in self._unpacked(f"rows/{number}.bin")]

    def csv(self, part=1):
        text = (self.folder / f"rows-{part}.csv").read_bytes().decode("utf-8-sig")
        return list(csv.reader(io.StringIO(text, newline="")))

    def content(self, cell, key="file"):
        return (self.folder / cell[key]).read_bytes()


def browsable(site):
    """The titles of the tables whose rows a site has."""
    tables = (one for one in site.records if one["level"] == "table" and "#" not in one["url"])
    return sorted(one["title"] for one in tables if site.parse(one["url"]).xpath("//*[@id='table']"))
