import os
import shutil
import subprocess
import sys

import psutil
import pytest

import fondsite
from tests.support.links import broken_links
from tests.support.mishaps import build_until
from tests.support.sites import TODAY, Site, differences
from tests.support.sources import INTERNAL, c, data, ead, package, write

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the mishaps need signals and a fork server")

BEFORE = {
    "a.xml": ead(c("Series", c("Letter"), c("Diary")), eadid="a"),
    "b.xml": ead(c("Map"), eadid="b"),
    "same.xml": ead(c("Deed"), eadid="same"),
}
AFTER = {
    "a.xml": ead(c("Series", c("Letter", at=INTERNAL), c("Diary"), c("Ledger")), eadid="a"),
    "same.xml": BEFORE["same.xml"],
    "p": package(files=[data("one.txt")]),
}


@pytest.fixture
def change(build, tmp_path):
    """A function that gives a folder with the earlier site, its cache, and the sources as they are now."""
    earlier = build(BEFORE)

    def again(name):
        folder = shutil.copytree(earlier.folder.parent, tmp_path / name)
        shutil.rmtree(folder / "content")
        return write(folder / "content", {**AFTER, "fondsite.toml": ""}), Site(folder / "site")

    return again, earlier, build(AFTER)


@pytest.mark.parametrize(("mishap", "points"), [("kill", 8), ("full disk", 3)])
def test_a_build_that_is_cut_short_leaves_a_working_site_and_the_next_equals_a_fresh_one(change, mishap, points):
    again, earlier, fresh = change
    old, new, mixed = earlier.tree(), fresh.tree(), 0
    # Once over the whole build, and once more over the moments at which the site itself changes.
    for phase, within in (("all", ""), ("site", "-site/site/")):
        content, site = again(f"count-{phase}")
        total = build_until(content, site.folder, within=within)
        for point in range(1, total, -(-total // points)):
            content, site = again(f"{point}-{phase}")
            answer = build_until(content, site.folder, mishap, point, within)
            assert answer is None if mishap == "kill" else isinstance(answer, int) or "No space left" in answer
            now = site.tree()
            assert all(bytes_ in (old.get(path), new.get(path)) for path, bytes_ in now.items())
            # The index that the entry file names is whole, and so is all that the home page leads to.
            whole = old if now["index/entry.bin"] == old["index/entry.bin"] else new
            assert whole.keys() <= now.keys()
            assert [link for link in broken_links(site) if link[0] in whole] == []
            mixed += now not in (old, new)
            fondsite.build(content, site.folder, as_of=TODAY)
            assert site.tree() == new
    assert mixed or mishap != "kill"


def test_the_workers_of_a_killed_build_end_and_let_go_of_its_lock(tmp_path):
    content = write(tmp_path / "content", {f"{n}.xml": ead(*[c("Folder")] * 300, eadid=f"f{n}") for n in range(4)})
    command = [sys.executable, "-m", "fondsite", "build", content, "-o", tmp_path / "site", "--jobs", "2"]
    with psutil.Popen(command, stdout=subprocess.DEVNULL) as process:
        while len(workers := process.children()) < 2:
            assert process.poll() is None
        process.kill()
    assert fondsite.build(content, tmp_path / "site").counts["records"] == 1204
    assert [one for one in workers if one.is_running() and one.status() != psutil.STATUS_ZOMBIE] == []


def test_an_output_on_another_disk_gets_the_same_site(change, monkeypatch):
    again, _, fresh = change
    content, site = again("elsewhere")
    monkeypatch.setattr("fondsite.run.install._can_rename", lambda *_: False)
    fondsite.build(content, site.folder, as_of=TODAY)
    assert differences(site, fresh) == []


def test_git_and_cname_are_kept_and_no_source_is_written_to(build):
    site = build(AFTER)
    write(site.folder, {".git/HEAD": "ref", "CNAME": "example.org"})
    sources = Site(site.sources).stamps()
    fondsite.build(site.sources, site.folder, base_url="https://example.org/")
    assert (site.tree()[".git/HEAD"], site.tree()["CNAME"]) == (b"ref", b"example.org")
    assert Site(site.sources).stamps() == sources


@pytest.mark.parametrize(
    ("source", "output", "cause"),
    [("site/a.xml", "site", "inside the output folder"), (".", "p/site", "inside the package")],
)
def test_sources_and_output_cannot_lie_in_each_other(run, tmp_path, source, output, cause):
    write(tmp_path, {"site": {"a.xml": ead(), ".fondsite.json": ""}, "p": package()})
    status, said = run("build", tmp_path / source, "-o", tmp_path / output)
    assert (status, cause in said) == (1, True)
