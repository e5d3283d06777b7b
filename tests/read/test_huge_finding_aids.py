"""A huge finding aid is kept and indexed in parts. The site must not show it."""

import tempfile
from pathlib import Path
from unittest.mock import patch

from hypothesis import given, settings

import fondsite
from fondsite.publish.index import segment
from fondsite.read.ead import shelf
from tests.support.archives import Writing, archives
from tests.support.saving import harvested
from tests.support.sites import ROOT, TODAY, Site, build_in, differences
from tests.support.sources import c, ead


def test_the_sample_archive_gives_the_same_bytes(sample, tmp_path, monkeypatch):
    monkeypatch.setattr(shelf, "_LEFT_AS_THEY_ARE", 1)
    monkeypatch.setattr(segment, "_RECORDS_AT_ONCE", 3)
    report = fondsite.build(ROOT / "content", tmp_path / "site", as_of=TODAY, jobs=1)
    assert differences(sample, Site(tmp_path / "site", report)) == []


@settings(max_examples=20)
@given(archives)
def test_an_archive_with_held_parts_gives_the_same_bytes(archive):
    sources = Writing(archive).sources
    with tempfile.TemporaryDirectory() as folder:
        whole = build_in(Path(folder, "whole"), sources, archive.config)
        with patch.object(shelf, "_LEFT_AS_THEY_ARE", 1):
            assert differences(whole, build_in(Path(folder, "parts"), sources, archive.config)) == []


def test_twins_in_one_response_are_whole_when_they_are_read_again(build, monkeypatch):
    monkeypatch.setattr(shelf, "_LEFT_AS_THEY_ARE", 1)
    aids = [ead(c("Minutes"), c("Letters"), c("Plans"), eadid="same", title=title) for title in ("North", "South")]
    titles = [record["title"] for record in build({"oai.xml": harvested(*aids)}).records]
    assert titles.count("Plans") == 2
