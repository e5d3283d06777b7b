import pytest

from tests.support.links import broken_links
from tests.support.sources import INTERNAL, c, ead, note

LOOK = """title = "Quay Archives"
[look]
logo = "logo.svg"
colour = "#fd0"
footer = "1 Quay Street. [Visit](pages/visit.html) [No](javascript:alert(1)) <b>x</b>"
[[look.menu]]
title = "Town hall"
url = "https://example.org/"
"""


def test_the_config_gives_every_page_its_logo_colours_menu_and_footer(build):
    site = build({"a.xml": ead(c("Letter")), "logo.svg": "<svg/>", "visit.md": "# Visit"}, LOOK)
    page = site.page("Letter")
    assert page.xpath("//header//img/@src") == ["../../../assets/logo.svg"]
    assert page.xpath("//header//a[.='Town hall']/@href") == ["https://example.org/"]
    assert page.xpath("//footer//@href") == ["../../../pages/visit.html"]
    assert "<b>x</b>" in site.text("Letter", "//footer")
    assert b"--brand: #ffdd00; --on-brand: #000000; --link: light-dark(#7" in site.tree()["assets/site.css"]
    assert broken_links(site) == []


def test_a_file_of_the_same_name_overrides_a_template_or_a_stylesheet(build):
    record = '{% extends "default/record.html" %}'
    record += '{% block content %}<p id="ours">{{ page_title }}</p>{{ super() }}{% endblock %}'
    theme = {"templates/record.html": "\ufeff" + record, "assets/search.css": "a{}", "assets/extra.css": "b{}"}
    site = build({"a.xml": ead(c("R&amp;D")), "theme": theme})
    assert site.page("R&D").xpath("//*[@id='ours']/text() | //h1/text()") == ["R&D", "R&D"]
    assert site.tree()["assets/search.css"] == b"a{}"
    assert site.tree()["assets/site.css"].endswith(b"b{}")


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("templates/footer.html", "\n{% if %}", "footer.html:2: error: the template is at fault"),
        (
            "templates/record.html",
            "\n\n{{ nothing.here }}",
            "record.html:3: error: the template is at fault: 'nothing'",
        ),
        (
            "templates/home.html",
            '{% include "gone.html" %}',
            "home.html:1: error: the template is at fault: there is no",
        ),
        ("locales/en.po", 'msgid "{n} more"\nmsgstr "{m}"', "en.po:1: error: the translation has {m}"),
    ],
)
def test_a_fault_in_the_theme_is_named_with_its_line(refusal, name, content, words):
    assert words in refusal({"a.xml": ead(), "theme": {name: content}})


def test_a_further_language_is_one_catalogue_file(build, refusal):
    assert "there is no theme/locales/ar.po" in refusal(ead(), 'language = "ar"')
    site = build({"a.xml": ead(), "theme/locales/ar.po": 'msgid "Search"\nmsgstr "بحث"'}, 'language = "ar"')
    page = site.parse("index.html")
    assert (page.get("lang"), page.get("dir"), page.xpath("//form//button/text()")) == ("ar", "rtl", ["بحث"])


@pytest.mark.parametrize(
    ("config", "words"),
    [
        ("[look]\ncolour = 'red;}'", ':2: error: "colour" cannot be "red;}"'),
        ("[look]\nlogo = '../logo.png'", 'the logo "../logo.png" is no'),
        ("[[look.menu]]\ntitle = 'A'\nurl = 'javascript:x'", ':3: error: "url" cannot be'),
        (
            "[[redirects]]\nold = 'a.html'\nnew = 'index.html'\n[[redirects]]\nold = 'b'",
            ':4: error: this table has no "new"',
        ),
        ("[[redirects]]\nold = '../a.html'\nnew = 'index.html'", '"old" cannot be'),
        ('[requests]\npost_to = "https://a; script-src *"', '"post_to" cannot be'),
    ],
)
def test_a_wrong_setting_is_refused(refusal, config, words):
    assert words in refusal(ead(), config)


def test_redirects_keep_old_links_alive_but_never_replace_a_page_or_name_a_withheld_one(build):
    hidden = build(ead(c("Secret", at='id="secret"'))).record("Secret")["url"]
    pairs = {
        "/old/guide": "collections/fonds/index.html",
        "collections/fonds/0/gone.html": "https://example.org/",
        "Search.html": "index.html",
        "was.html": hidden,
    }
    config = "".join(f"[[redirects]]\nold = '{old}'\nnew = '{new}'\n" for old, new in pairs.items())
    sources = ead(c("Secret", at=f'id="secret" {INTERNAL}'))
    site = build(sources, config)
    refresh = "//meta[@http-equiv='refresh']/@content"
    assert site.parse("old/guide/index.html").xpath(refresh) == ["0; url=../../collections/fonds/index.html"]
    assert site.parse("collections/fonds/0/gone.html").xpath(refresh) == ["0; url=https://example.org/"]
    assert [one.split('"')[1] for one in site.warnings] == ["Search.html", "was.html"]
    assert not site.has("secret")
    before = site.tree()
    assert build(sources, config, output=site.folder).tree() == before


@pytest.mark.parametrize(
    ("preferred", "cited"),
    [
        (None, "Letter, 1901, Box 4, F 1, Fonds, Quay"),
        ("Quay Papers, Town Hall.", "Letter, 1901, Box 4, F 1, Quay Papers, Town Hall."),
        (
            "[Identification of item], Quay Papers, Box [#], [Folder], Town Hall",
            "Letter, 1901, Box 4, F 1, Quay Papers, Town Hall",
        ),
        ("Please cite it thus: Container number, Quay Papers", "Letter, 1901, Box 4, F 1, Quay Papers"),
        ("Town Hall, Quay Papers, [item]", "Town Hall, Quay Papers, Letter, 1901, Box 4, F 1"),
    ],
)
def test_a_citation_follows_the_nearest_prefercite(build, preferred, cited):
    folder = c("Folder", c("Letter", code="F 1", date="1901"), did='<container type="box">4</container>')
    site = build(ead(note(preferred, "prefercite") if preferred else "", folder), 'title = "Quay"')
    assert site.text("Letter", "//*[@class='cite']//p") == cited
    assert site.page("Letter").xpath("//meta[@name='z:archiveLocation']/@content") == ["Fonds, F 1, Box 4"]
