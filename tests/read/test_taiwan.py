import re

import pytest

from tests.support.exports import dublin_core_in
from tests.support.sources import c, ead, note, write

FONDS = '<unitid label="Fonds:">Z1</unitid>'


def test_the_reference_code_is_put_together_from_the_levels(sample):
    assert sample.record("臨港線鐵路延伸案")["reference"] == "Z900000000H/0047/210/2"
    assert sample.record("臨港線鐵路延伸案")["level"] == "file"
    assert sample.record("檢送臨港線路線測量報告")["reference"] == "Z900000000H/0047/210/2/1/001"


@pytest.mark.parametrize("statement", ["不開放", "限制開放", "待審"])
@pytest.mark.parametrize("place", ["{}", "<adminifo>{}</adminifo>", "<did><admininfo>{}</admininfo></did>"])
def test_a_search_restriction_that_is_not_open_withholds_wherever_it_stands(build, statement, place):
    site = build(ead(c("人事考核", place.format(note(statement, "accessrestrict")), c("懲處名冊")), did=FONDS))
    assert site.titles == ["Fonds"]


@pytest.mark.parametrize("name", ["userestrict", "userrestrict"])
def test_the_use_restriction_gives_the_status(build, name):
    site = build(
        ead(c("甲", note("限制開放", name)), c("乙", note("不開放", name)), c("丙", note("開放", name)), did=FONDS)
    )
    assert site.access == {"Fonds": "open", "甲": "restricted", "乙": "closed", "丙": "open"}


def test_a_heading_settles_which_is_meant_in_any_file(build):
    searched = "<accessrestrict><head>檢索限制</head><p>不開放</p></accessrestrict>"
    used = "<accessrestrict><head>應用限制</head><p>不開放</p></accessrestrict>"
    for did in ("", FONDS):
        site = build(ead(c("甲", searched), c("乙", used), c("丙", note("不開放", "userestrict")), did=did))
        assert site.access == {"Fonds": "open", "乙": "closed", "丙": "closed"}


def test_the_config_forces_the_profile_on_or_off(build):
    assert build(ead(c("甲", access="不開放")), 'profile = "taiwan"').titles == ["Fonds"]
    assert build(ead(c("甲", access="不開放"), did=FONDS), 'profile = "none"').access["甲"] == "closed"


FOLDER = c(
    None,
    "<adminifo><custodihist><p>原存港務局</p></custodihist><userrestrict><p>限制開放</p></userrestrict></adminifo>",
    c("測量報告", at='level="Item"', did='<unitid label="Item:">001</unitid>'),
    at='level="Folder"',
    did="""<unitid label="Year:">0047</unitid><unitid label="Folder:">2</unitid><unitid label="Volume:">5</unitid>
    <unittitle label="Folder:">築港</unittitle><origination label="Creator:">港務局</origination>
    <origination label="Recipient:">縣政府</origination><unitdate>民國47年2月11日</unitdate>
    <physdesc><extent label="Volume:">1</extent>、<extent label="Item:">12</extent></physdesc>
    <physdesc label="Type:"><genreform>錄音帶</genreform></physdesc><respository>雙港檔案館</respository>
    <materialspec><duration>40 分</duration><project>橫麥卡托</project></materialspec>
    <controlaccess><persname>林一</persname><subject>港灣</subject><subject>工程</subject></controlaccess>""",
)


@pytest.mark.parametrize("language", ["en", "zh-TW"])
def test_each_field_stands_under_its_chinese_name(build, language):
    page = build(ead(FOLDER, did=FONDS), f'language = "{language}"').page("築港")
    names = (re.search(r"[\u4e00-\u9fff／]+", term.text_content()) for term in page.xpath("//article//dt"))
    values = (term.getnext().text_content().strip() for term in page.xpath("//article//dt"))
    fields = {name[0]: value for name, value in zip(names, values, strict=True) if name}
    assert (
        fields.items()
        >= {
            **{
                "案名": "築港",
                "檔號": "Z1/0047/2",
                "年度號": "0047",
                "卷次號": "5",
                "檔案產生者": "港務局",
                "收受者": "縣政府",
            },
            **{"卷數": "1", "件數": "12", "媒體型式": "錄音帶", "時間": "40 分", "投影法": "橫麥卡托", "人名": "林一"},
        }.items()
    )
    assert all(name in page.text_content() for name in ("典藏歷史", "應用限制"))


def test_a_folder_lends_its_volume_to_its_items(build):
    assert [record["reference"] for record in build(ead(FOLDER, did=FONDS)).records] == [
        "Z1",
        "Z1/0047/2",
        "Z1/0047/2/5/001",
    ]


def test_the_union_catalogue_gets_one_record_for_each_folder(build):
    (record,) = dublin_core_in(build(ead(FOLDER, title="港務局", did=FONDS), 'publisher = "數位中心"'))
    assert dict(record) == {
        "title": "築港(Z1/0047/2)",
        "creator": "港務局",
        "subject": "人名：林一\n主題：港灣、工程",
        "publisher": "數位化執行單位：數位中心",
        "date": "1958-02-11",
        "type": "檔案：案\n型式：聲音",
        "format": "材質：錄音帶",
        "identifier": "Z1/0047/2",
        "relation": "全宗名：港務局",
        "rights": "典藏單位：雙港檔案館\n使用限制：限制開放",
    }


def test_check_lists_what_records_lack(run, tmp_path):
    bare = c(None, at='level="Folder"', date="民國50年")
    write(tmp_path, {"a.xml": ead(bare, FOLDER, date="民國47年", did=FONDS)})
    status, output = run("check", tmp_path / "a.xml", "--report", tmp_path / "report.html")
    assert status == 0
    assert ": no title, no reference code (" in output
    assert "Z1/0047/2/5/001 測量報告: no date (" in output
    assert ": no identifier, no title, no subject, no publisher, no rights (" in output
    assert "築港: no" not in output
    assert "identifier, title, subject, publisher, rights" in (tmp_path / "report.html").read_text("utf-8")
