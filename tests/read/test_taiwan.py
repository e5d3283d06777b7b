import pytest

from tests.support.sources import c, ead, note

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
