"""Held material has no influence on the site. `--hypothesis-profile=thorough` tries many more archives."""

import tempfile
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

from fondsite.publish.exports import exports
from tests.support.archives import SECRET, Writing, archives
from tests.support.sites import build_in, differences


@contextmanager
def builder():
    """Its compact sites zip their downloads, as large ones do."""
    with tempfile.TemporaryDirectory() as folder, patch.object(exports, "_LARGEST_IF_COMPACT", 0):
        numbers = count()

        def build(writing, **options):
            options["compact"] = writing.archive.is_compact
            return build_in(Path(folder, str(next(numbers))), writing.sources, writing.archive.config, **options)

        yield build


@given(archives)
def test_changing_what_is_withheld_changes_no_byte(archive):
    with builder() as build:
        site = build(Writing(archive))
        assert differences(site, build(Writing(archive, "second"))) == []
        assert not site.has(SECRET)


@given(archives)
def test_deleting_what_is_withheld_changes_no_byte(archive):
    archive = replace(archive, loose_files=False)
    with builder() as build:
        assert differences(build(Writing(archive)), build(Writing(archive, None))) == []


@given(archives.filter(lambda archive: archive.form != "ead"))
def test_renaming_and_changing_held_files_changes_no_byte(archive):
    with builder() as build:
        site = build(writing := Writing(archive))
        held = {path.rpartition("/")[2] for path in writing.files} - set(site.files)
        assert differences(site, build(Writing(archive, renamed=held))) == []
        assert not any(site.has(name) for name in held)


@given(archives, st.data())
def test_a_rebuild_after_a_record_closed_equals_a_fresh_build(archive, data):
    with builder() as build:
        earlier = build(Writing(archive))
        plan = data.draw(st.sampled_from(list(archive.root.walk())))
        if plan is archive.root or data.draw(st.booleans()):
            plan.statement = "Closed"
        else:
            plan.withheld = "attribute"
        assert differences(build(Writing(archive), output=earlier.folder), build(Writing(archive))) == []
