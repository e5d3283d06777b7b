import contextlib
import random
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from fondsite.problems import Fault
from fondsite.read.vra.tree import UNKNOWN_WHOLE
from tests.support.exports import dublin_core_in
from tests.support.sites import ROOT
from tests.support.sources import INTERNAL, c, data, ead, package, rule
from tests.support.vra import gated, record, vra

SAMPLE = (ROOT / "content" / "finding-aids" / "qinglan-photographs.xml").read_bytes()


def outline(top):
    return top.title_text + (f"({' '.join(map(outline, top.children))})" if top.children else "")


def statuses(document):
    return {one.title_text: one.access.status for one in gated(document).walk()}


def test_relations_make_the_tree_whichever_end_states_them():
    document = vra(
        record("image", "front", imageOf="pier"),
        record("collection", "album", largerContextFor="pier"),
        record("work", "pier", at='refid="1"', imageIs="back"),
        record("image", "back", at='refid="1"'),
        record("image", "side", '<relationSet><relation type="imageOf" refid="1"/></relationSet>'),
        record("work", "loose"),
    )
    assert outline(gated(document)) == "album(pier(front back side) loose)"


def test_works_side_by_side_share_a_top_that_names_only_those_published():
    works = record("work", "pier"), record("work", "zqx", at=INTERNAL), record("work", "quay")
    assert outline(gated(vra(*works))) == "pier; quay(pier quay)"
    assert outline(gated(vra(*works[:2]))) == "pier"
    assert gated(vra(*works, at=INTERNAL)) is None


def test_the_sets_become_fields():
    sets = """<agentSet><agent><name>A. Reed</name><role>surveyor</role></agent></agentSet>
        <dateSet><display>about 1901</display><date><earliestDate>1899</earliestDate><latestDate>1903-02</latestDate>
        </date></dateSet><measurementsSet><measurements type="scale">1:2500</measurements></measurementsSet>
        <subjectSet><display>Tides; Piers</display><subject><term type="geographicPlace">Saltmere</term></subject>
        </subjectSet><locationSet><display>Town Archives, Vault 7</display><location type="repository">
        <name>Town Archives</name><refid type="accession">P/1</refid><refid type="shelfList">Vault 7</refid></location>
        </locationSet><rightsSet><display>© The Trust. All rights reserved.</display></rightsSet>"""
    work = gated(vra(record("work", "Chart", sets)))
    assert (work.reference, work.date_text, work.access.status) == ("P/1", "about 1901", "open")
    assert work.periods == ((date(1899, 1, 1), date(1903, 2, 28)),)
    assert {(entry.kind, entry.text) for entry in work.entries} == {
        *(("creator", "A. Reed"), ("material", "1:2500"), ("place", "Saltmere"), ("subject", "Tides")),
        *(
            ("subject", "Piers"),
            ("date", "about 1901"),
            ("repository", "Town Archives"),
            ("use", "© The Trust. All rights reserved."),
        ),
    }


def test_years_before_the_common_era_are_not_taken_for_years_of_it():
    ends = "<earliestDate>-1800</earliestDate><latestDate>-1500</latestDate>"
    work = gated(vra(record("work", "Cairn", f"<dateSet><display>1800-1500</display><date>{ends}</date></dateSet>")))
    assert (work.periods, work.texts("period")) == ((), ["1800-1500"])


SPELLINGS = [
    '<rightsSet><rights type="檢索限制">{0}</rights><rights type="應用限制"><text>{1}</text></rights></rightsSet>',
    "<rightsSet><display>檢索限制：{0}；應用限制：{1}</display></rightsSet>",
    "<rightsSet><rights><text>檢索限制 {0}</text></rights><rights><text>使用限制: {1}</text></rights></rightsSet>",
    "<rightsSet><rights><accessrestrict>{0}</accessrestrict><userrestrict>{1}</userrestrict></rights></rightsSet>",
    "<rights><檢索限制>{0}</檢索限制><應用限制>{1}</應用限制></rights>",
    "<rightsSet><rights><notes>檢索限制</notes><text>{0}</text></rights><rights><notes>應用限制</notes><text>{1}</text></rights></rightsSet>",
    "<rightsSet><rights>{0}</rights><rights>{1}</rights></rightsSet>",
    "<descriptionSet><description>檢索限制：{0}；應用限制：{1}</description></descriptionSet>",
]


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_the_two_restrictions_bind_however_they_are_written(spelling):
    pairs = {"甲": ("開放", "開放"), "乙": ("開放", "限制開放"), "丙": ("開放", "不開放"), "丁": ("不開放", "開放")}
    works = (record("work", title, spelling.format(*pair)) for title, pair in pairs.items())
    assert statuses(vra(record("collection", "全"), *works)) == {
        "全": "open",
        "甲": "open",
        "乙": "restricted",
        "丙": "closed",
    }


@pytest.mark.parametrize(
    "entry",
    [
        "<relation><title>{}</title><rights type='檢索限制'>{}</rights><rights type='應用限制'>{}</rights></relation>",
        "<relation type='largerContextFor'>案由：{}；檢索限制：{}；應用限制：{}</relation>",
        "<relation><item>{}<accessrestrict>{}</accessrestrict><userestrict>{}</userestrict></item></relation>",
    ],
)
def test_the_items_that_a_folder_lists_are_records_and_pass_the_gate(entry):
    entries = entry.format("甲", "開放", "不開放") + entry.format("zqx", "不開放", "開放")
    folder = record("work", "案", f"<relationSet><display>甲、zqx（檢索限制：不開放）</display>{entries}</relationSet>")
    assert statuses(vra(folder)) == {"案": "open", "甲": "closed"}
    assert "zqx" not in repr(gated(vra(folder)))


def test_a_closed_work_holds_the_links_of_its_images():
    image = record("image", "scan", at='href="https://example.org/zqx"', imageOf="plan")
    plan = gated(vra(record("work", "plan", rights="Closed until 2040"), image))
    assert (plan.children[0].access.opens, plan.children[0].links) == (date(2041, 1, 1), [])


def test_an_image_of_two_works_is_held_by_either_and_a_circle_is_cut():
    works = record("work", "a"), record("work", "b", rights="Closed"), record("work", "c", at=INTERNAL)
    images = record("image", "ab", imageOf="a b"), record("image", "ac", imageOf="a c")
    assert statuses(vra(*works, *images)) == {"a; b": "open", "a": "open", "ab": "closed", "b": "closed"}
    circle = vra(record("work", "a", partOf="b", rights="Closed"), record("work", "b", partOf="a"))
    assert statuses(circle) == {"a": "closed", "b": "closed"}


def test_a_part_of_an_unknown_whole_is_held_until_a_rule_says_otherwise(build):
    document = vra(record("image", "scan", imageOf="elsewhere"))
    assert build(document).access == {"scan": "unclassified"}
    assert build(document, rule("ignore", statement=UNKNOWN_WHOLE)).access == {"scan": "open"}


def test_in_a_package_the_records_join_the_finding_aid_and_claim_their_files(build):
    images = (
        record("image", "front", at=f'href="{data("a.txt")}"', partOf="album"),
        record("image", "shut", at=f'href="{data("zqx.txt")}"', rights="不開放"),
        record("image", "zqx", at=f'href="{data("b.txt")}"'),
    )
    aid = ead(c("Album", at='id="album"'), c("Staff", at=INTERNAL, dao=data("b.txt")))
    files = {
        data("a.txt"): "A",
        data("b.txt"): "B",
        data("zqx.txt"): "C",
        "metadata/descriptive/pictures.xml": vra(*images),
    }
    site = build(package(aid, files))
    assert (site.titles, site.files) == (["Fonds", "Album", "front", "shut"], ["a.txt"])
    assert site.record("front")["parent"] == site.record("Album")["url"]
    assert not site.has("zqx")


def test_the_sample_follows_the_profile_into_the_union_catalogue(build):
    site = build(SAMPLE)
    assert [record["level"] for record in site.records] == ["fonds", "series", "file", "item", "item", "file"]
    assert site.records[3]["reference"] == "Z900000001P/0052/710/1/1/001"
    assert {("type", "檔案：案\n型式：靜態圖像"), ("format", "材質：相紙")} <= set(dublin_core_in(site)[0])


def test_a_file_with_no_record_is_refused(refusal):
    assert "ead.xml:1: error: this VRA file has no collection, work or image." in refusal(vra())


@given(st.builds(random.Random, st.integers()))
def test_a_mutated_file_gives_a_result_or_a_clear_error(chance):
    root = etree.fromstring(SAMPLE)
    elements = list(root.iter(etree.Element))[1:]
    for element in chance.sample(elements, 10):
        other = chance.choice(elements)
        match chance.randrange(4):
            case 0:
                element.tag = other.tag
            case 1:
                element.text = chance.choice([other.text, None, "-1", "檢索限制"])
            case 2:
                element.attrib.update(other.attrib)
            case _:
                with contextlib.suppress(ValueError):  # Into itself
                    other.append(element)
    try:
        top = gated(etree.tostring(root))
    except Fault as fault:
        assert fault.problem.line
    else:
        assert top is None or len({id(one) for one in top.walk()}) == len(list(top.walk()))
