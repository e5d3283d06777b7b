import subprocess
import sys

import pytest

import fondsite
from fondsite.run.output import workspace
from tests.support.sites import ROOT, TODAY, Site, differences
from tests.support.sources import INTERNAL, c, data, ead, package, write


def test_spawned_workers_give_the_same_bytes_as_one_process(sample, tmp_path):
    script = (
        "import multiprocessing, sys, fondsite; multiprocessing.set_start_method('spawn');"
        f"fondsite.build(sys.argv[1], sys.argv[2], jobs=3, as_of='{TODAY}')"
    )
    subprocess.run([sys.executable, "-c", script, ROOT / "content", tmp_path / "site"], check=True)
    assert differences(Site(tmp_path / "site"), sample) == []


def test_every_faulty_source_is_listed_and_the_site_stays_as_it_was(build, refusal):
    site = build(ead())
    before = site.tree()
    message = refusal({"a.xml": "<ead>", "b.xml": ead(title="New"), "c.xml": "<ead><x></ead>"}, output=site.folder)
    assert "a.xml:1" in message
    assert "c.xml:1" in message
    assert site.tree() == before


def test_keep_going_publishes_the_others_and_still_exits_1(run, tmp_path):
    content = write(tmp_path / "content", {"a.xml": "<ead>", "b.xml": ead()})
    assert run("build", content, "-o", tmp_path / "site", "--keep-going")[0] == 1
    assert Site(tmp_path / "site").titles == ["Fonds"]


def test_strict_makes_a_warning_an_error(refusal):
    assert "error: this record has no title" in refusal(ead(c(None)), strict=True)


def test_a_rebuild_removes_what_is_no_longer_public_and_leaves_the_rest_untouched(build):
    def sources(**how):
        return {"p": package(ead(c("Letter", dao=data("a.txt"), **how)), [data("a.txt")]), "a.xml": ead(eadid="other")}

    site = build(sources())
    write(site.folder, {"CNAME": "example.org", "collections/stray.txt": "left over"})
    untouched = (site.folder / "collections/other/index.html").stat()
    build(sources(at=INTERNAL), output=site.folder)
    assert differences(site, build(sources(at=INTERNAL))) == ["CNAME"]
    assert (site.folder / "collections/other/index.html").stat().st_mtime_ns == untouched.st_mtime_ns


def test_a_folder_that_fondsite_did_not_make_is_refused(refusal, tmp_path):
    mine = write(tmp_path / "mine", {"thesis.doc": "years of work"})
    assert 'it holds "thesis.doc"' in refusal(ead(), output=mine)
    assert [path.name for path in mine.iterdir()] == ["thesis.doc"]


def test_an_output_inside_the_sources_is_not_read_back(tmp_path):
    write(tmp_path, {"p": package(files={data("inner.zip"): "x"})})
    first, second = (fondsite.build(tmp_path, tmp_path / "site") for _ in range(2))
    assert (second.counts, second.problems) == (first.counts, [])


def test_two_builds_cannot_write_one_site(refusal, tmp_path):
    with workspace(tmp_path / "site"):
        assert "another build is writing this site" in refusal(ead(), output=tmp_path / "site")


def test_the_report_cannot_go_into_the_site(refusal, tmp_path):
    assert "the report names held material" in refusal(ead(), output=tmp_path / "s", report=tmp_path / "s/r.html")


def test_the_defaults_are_content_and_output_and_the_summary_says_what_next(run, tmp_path, monkeypatch):
    write(tmp_path / "content", {"a.xml": ead(c("A", at=INTERNAL), c("B", dao="https://example.org/"), access="B7")})
    monkeypatch.chdir(tmp_path)
    status, output = run("build")
    assert status == 0
    assert (tmp_path / "output/.nojekyll").exists()
    for words in ("Config: none", "Published 2 records", "1 record withheld", "keep_inherited_links", "Next:"):
        assert words in output


@pytest.mark.parametrize(
    ("arguments", "status"),
    [([], 2), (["build", "--jobs", "0"], 2), (["build", "--as-of", "soon"], 2), (["check", "nowhere"], 1)],
)
def test_exit_status(run, arguments, status):
    assert run(*arguments)[0] == status
