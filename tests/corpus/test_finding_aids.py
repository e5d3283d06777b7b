from html import escape

import fondsite
from tests.support.links import broken_links
from tests.support.sites import TODAY, Site
from tests.support.sources import c, ead
from tests.support.tables import rows_of


def test_each_finding_aid_gives_its_number_of_records_in_one_site(corpus, corpus_site):
    rows = [row for row in rows_of(corpus / "ead/expected.tsv") if row["well_formed"] == "yes"]
    expected = {str(corpus / "ead" / row["path"]): int(row["published"]) for row in rows}
    found = {source.file: source.records for source in corpus_site.report.sources}
    assert {path: found.get(path) for path in expected} == expected
    assert len({record["url"].lower() for record in corpus_site.records}) == sum(found.values())
    assert all((corpus_site.folder / record["url"]).is_file() for record in corpus_site.records)


def test_the_malformed_one_is_the_only_error_and_has_its_line_and_cause(corpus_site):
    (error,) = (str(one) for one in corpus_site.report.problems if one.severity == "error")
    assert "FRMAEE_0001MA001.xml:64: error:" in error
    assert "U+001E" in error


def test_under_a_tenth_of_the_records_is_unclassified(corpus_site):
    counts = corpus_site.report.counts
    assert counts["unclassified"] < counts["records"] / 10


def test_the_audit_finds_nothing(run, corpus_site):
    _, output = run("audit", corpus_site.folder, *corpus_site.sources, "--as-of", TODAY)
    assert "Nothing held was found" in output


def test_no_internal_link_is_broken(corpus_site):
    assert broken_links(corpus_site) == []


def test_the_sample_statements(corpus, build):
    rows = rows_of(corpus.parent / "cases/access.tsv")
    site = build(ead(*(c(f"r{n}", date=row["date"], access=escape(row["statement"])) for n, row in enumerate(rows))))
    for row, record in zip(rows, site.records[1:], strict=True):
        access = "held" if row["access"] == "held" and record["access"] != "open" else record["access"]
        assert (access, record["opens"] or "") == (row["access"], row["opens"] or ""), row["statement"]


def test_a_fonds_in_taiwans_profile(corpus, tmp_path):
    site = Site(tmp_path / "site", fondsite.build(corpus.parent / "cases/taiwan-fonds.xml", tmp_path / "site"))
    assert len(site.records) == 7
    assert site.has("scan/open-001")
    assert not any(site.has(held) for held in ("人事考核", "庫房B-17-04", "編目員甲"))
