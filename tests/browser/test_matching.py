import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fondsite.publish.index.words import code_key, tokens
from tests.support.searching import searcher
from tests.support.sites import build_in
from tests.support.sources import c, ead, note

DECOMPOSED = unicodedata.normalize("NFD", "Société de Łódź, annexe")
TITLES = [
    "Salt/sugar accounts",
    "Société de Łódź",
    DECOMPOSED,
    "Hauptstraße",
    "ＲＡＤＩＯ　ｌｏｇ",
    "O’Brien’s diary",
    "Dairy farms",
    "Farmer portraits",
    "Harbour board minutes",
    "Board of the harbour",
    "Harbour plans, draft",
    "Census of 1901",
    "上海市档案馆藏地图",
    "新幹線の記録",
    "新空港",
    "臺灣鐵路管理局",
    "臺灣，鐵路",
    "서울특별시 기록",
]
TERMS = (
    "<controlaccess><persname>Quill, Ada</persname><geogname>Tainan</geogname><subject>Tides</subject></controlaccess>"
)
SOURCES = {
    "a.xml": ead(
        *map(c, TITLES),
        c("Lighthouse keepers", c("Payroll"), c("Rosters", c("Winter"))),
        c("Pilots", c("Payroll of pilots")),
        c("Indexed", TERMS),
        c("Noted", note("Quill went to Tainan for the tides.")),
        c("Quill letters"),
        c("Third", code="F 1/23"),
        c("Second", code="F 12/30"),
        c("First", code="F 12/3"),
        c("Mentions F 12/3"),
        c("Chevaux", at='xml:lang="fr"'),
        c("Far apart", note("Coal was carried to the old quay by barge")),
        c("Side by side", note("To the old quay was carried by coal barge")),
    ),
    "b.xml": ead(
        c("Häuser"), title="Bestand", eadid="b", did='<langmaterial><language langcode="ger"/></langmaterial>'
    ),
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return build_in(tmp_path_factory.mktemp("matching"), SOURCES)


@pytest.fixture
def page(site, visit):
    return visit(site, "collections.html")


@pytest.fixture
def find(page):
    return searcher(page)


@pytest.mark.parametrize(
    "cases",
    [
        pytest.param(
            {
                "board harbour": {"Harbour board minutes", "Board of the harbour"},
                '"harbour board"': {"Harbour board minutes"},
                "“harbour board”": {"Harbour board minutes"},
                "harbour -draft -minutes": {"Board of the harbour"},
                'board -"harbour board"': {"Board of the harbour"},
                "harbour minutes OR plans": {"Harbour board minutes", "Harbour plans, draft"},
                "farm*": {"Dairy farms", "Farmer portraits"},
                "1901": {"Census of 1901"},
                "salt/sugar": {"Salt/sugar accounts"},
                "harbour nowhere": set(),
            },
            id="operators",
        ),
        pytest.param(
            {
                "title:quill": {"Quill letters"},
                "name:quill": {"Indexed"},
                "place:tainan": {"Indexed"},
                "subject:tide": {"Indexed"},
                'reference:"F 12"': {"First", "Second"},
            },
            id="fields",
        ),
        pytest.param(
            {
                "societe lodz": {"Société de Łódź", DECOMPOSED},
                unicodedata.normalize("NFD", "SOCIÉTÉ"): {"Société de Łódź", DECOMPOSED},
                "hauptstrasse": {"Hauptstraße"},
                "radio": {"ＲＡＤＩＯ　ｌｏｇ"},
                "o'brien": {"O’Brien’s diary"},
            },
            id="folding",
        ),
        pytest.param(
            {
                "farm": {"Dairy farms"},
                "farming": {"Dairy farms"},
                "farmhouse": set(),
                "cheval": {"Chevaux"},
                "haus": {"Häuser"},
            },
            id="stemming",
        ),
        pytest.param(
            {
                "馆藏地": {"上海市档案馆藏地图"},
                "檔案館": {"上海市档案馆藏地图"},
                "圖": {"上海市档案馆藏地图"},
                "新幹線": {"新幹線の記録"},
                "新": {"新幹線の記録", "新空港"},
                "台湾铁路": {"臺灣鐵路管理局"},
                "臺灣 鐵路": {"臺灣鐵路管理局", "臺灣，鐵路"},
                "上海地图": set(),
                "특별": {"서울특별시 기록"},
            },
            id="chinese-japanese-korean",
        ),
        pytest.param(
            {
                "lighthouse payroll": {"Payroll"},
                "winter lighthouse rosters": {"Winter"},
                "lighthouse": {"Lighthouse keepers"},
                "lighthouse keepers": {"Lighthouse keepers"},
            },
            id="context",
        ),
    ],
)
def test_queries_find_these_records_and_no_others(find, cases):
    assert {query: set(find(query)) for query in cases} == cases


def test_an_exact_code_ranks_first_however_it_is_written(find):
    for query in ("f12/3", "F 12/3", "F.12.3", "f-12-3", "Ｆ１２／３"):
        assert find(query)[0] == "First"
    assert find("f12/3") == ["First", "Second"]
    assert find("F 1/23") == ["Third"]


def test_a_title_ranks_above_a_name_and_a_name_above_a_note(find):
    assert find("quill") == ["Quill letters", "Indexed", "Noted"]


def test_the_form_that_was_typed_ranks_first_among_equals(build, visit):
    find = searcher(visit(build(ead(c("Dairy farms"), c("Dairy farming"))), "collections.html"))
    assert find("farms") == find("farming")[::-1] == ["Dairy farms", "Dairy farming"]


def test_words_that_are_close_together_rank_higher(find):
    assert find("coal barge") == ["Side by side", "Far apart"]


def test_a_records_own_words_rank_above_its_context(build, visit):
    site = build(ead(c("Pilots", c("Payroll")), c("Accounts", c("Payroll", note("Of the pilots")))))
    hits = visit(site, "collections.html").evaluate(
        "async () => (await (await import('./assets/search/index.js')).search({q: 'pilots payroll'})).hits"
    )
    assert [hit["path"][-1]["title"] for hit in hits] == ["Accounts", "Pilots"]


_PIECES = ['"', "-", "*", ":", "OR", "NOT", "AND", " ", "(", "\\", "title:", "a:b", "salt", "12", "/", "新", "\u0301"]


def test_no_query_is_an_error(find, site):
    @given(st.lists(st.sampled_from(_PIECES) | st.text(max_size=3), max_size=8).map("".join))
    def answers(query):
        assert set(find(query)) <= set(site.titles)

    answers()
    assert find('"') == find("a:b") == find("constructor:__proto__") == []


_ANALYSE = """async (text) => (await import('./assets/search/index.js')).withIndex(async (index) => {
  await index.parse(text);
  return [index.words.tokens(text).map((token) => token.word), index.words.codeParts(text).join(".")];
})"""
_LETTERS = "aZ09 -/'’`sßẞİıŁłéÆœøðþΣςﬁ½²Ⅳａ１臺台灣発發ｶﾞカの한글𠀀々ёЙשָׁمَहि\u0301\u00ad\u200d"


def test_the_browser_makes_the_same_words_as_the_build(page):
    @given(st.text(_LETTERS, min_size=8, max_size=40))
    def agrees(text):
        words, code = page.evaluate(_ANALYSE, text)
        built = [word for word, _ in tokens(text, "")]
        # The build also keeps the last character of a run by itself, which a query has no need of.
        last = [
            len(word) == 1 and len(before) == 2 and before[1] == word > "\u3000"
            for before, word in zip(["", *built], built, strict=False)
        ]
        assert words == [word for word, is_last in zip(built, last, strict=True) if not is_last]
        assert code == code_key(text).partition(" ")[2]

    agrees()
