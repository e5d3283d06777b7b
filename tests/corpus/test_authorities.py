import fondsite
from tests.support.sites import TODAY, Site


def test_real_authority_records_and_finding_aids_link_both_ways(corpus, tmp_path):
    sources = [corpus / "eac", *(corpus / "ead" / "anf").glob("*003500*"), corpus / "packages" / "sip-erms-early.tar"]
    site = Site(tmp_path / "site", fondsite.build(sources, tmp_path / "site", as_of=TODAY, jobs=1))
    pages = {path.relative_to(site.folder).as_posix() for path in site.folder.glob("**/names/*.html")}
    assert len(pages) == 12  # Of thirteen, since one reads the same in both versions of the standard.
    assert all(site.parse(page).xpath("//section[@class='note']") for page in pages)
    (family,) = (page for page in pages if "050218" in page)
    (fonds, *_) = (href.removeprefix("../") for href in site.parse(family).xpath("//*[@id='records']//a/@href"))
    assert f"../../{family}" in site.parse(fonds).xpath("//a/@href")
    related = site.parse(family).xpath("//dl[contains(@class, 'relations')]//a/text()")
    assert related == ["Vitet, Ludovic (1802-1873)"]
