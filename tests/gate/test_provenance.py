import pytest

from tests.support.premis import agent, event, premis, premis_object, program, related, significant
from tests.support.sources import INTERNAL, c, data, ead, listed, package

OPEN, HELD = data("guide.txt"), data("marmaduke.txt")


def with_premis(*entities, access="Closed", at=""):
    records = c("Guide", dao=OPEN), c("Letter", access=access, dao=HELD, at=at)
    return package(ead(*records), {OPEN: "Guide", HELD: "Letter", **premis(*entities)})


def test_the_header_says_who_created_and_submitted_it_and_its_earlier_codes(build):
    agents = [("ARCHIVIST", "ORGANIZATION", "Harbour Office"), ("CREATOR", "ORGANIZATION", "Town Council")]
    agents += [
        ("PRESERVATION", "ORGANIZATION", "County Archive"),
        ("CREATOR", "INDIVIDUAL", "Ottoline"),
        ("CREATOR", "", "Ottoline"),
    ]
    header = "".join(
        f'<agent ROLE="{role}" TYPE="{kind}"><name>{name}</name><note>Quill</note></agent>'
        for role, kind, name in agents
    )
    header += '<altRecordID TYPE="PREVIOUSREFERENCECODE">HM/7</altRecordID>'
    site = build(package(ead(c("Guide", dao=OPEN)), [OPEN], inside=f"<metsHdr>{header}</metsHdr>"))
    expected = (
        "Created by Harbour Office Submitted by Town Council Preserved by County Archive Earlier reference codes HM/7"
    )
    assert expected in site.text("Fonds")
    assert expected in site.text("Guide")
    assert not site.has("ottoline")
    assert not site.has("quill")


def test_events_stand_in_order_in_plain_words_with_their_agents_and_outcomes(build):
    later, earlier = (
        event("fixity check", OPEN, day="2021-03-04", by="checker", note="All well"),
        event("ingestion", OPEN),
    )
    text = build(with_premis(later, earlier, agent("Checker", "software"))).text("Guide")
    assert (
        "Taken into the archive 15 January 2020 Succeeded Checked for damage 4 March 2021 Checker Succeeded All well"
        in text
    )


def test_a_person_who_did_something_is_named_only_where_cataloguers_are(build):
    members = with_premis(
        event("ingestion", OPEN, by="ottoline"), event("transfer", OPEN, by="quill"), agent("Ottoline", "person")
    )
    site = build(members)
    assert not site.has("ottoline")
    assert not site.has("quill")
    assert "Ottoline" in build(members, '[access]\nshow = ["cataloguers"]').text("Guide")


def test_the_software_that_opens_it_is_followed_down_its_chain(build):
    chain = program("Viewer", related("requires", "Runtime")), program("Runtime", related("requires", "Viewer"))
    older = "<environment><software><swName>Reader</swName><swVersion>5</swVersion></software></environment>"
    site = build(
        with_premis(premis_object(OPEN, significant("Pages", "12"), older, related("requires", "Viewer")), *chain)
    )
    assert "Opens with Reader 5 Viewer Runtime (needed by Viewer) Significant properties Pages 12" in site.text("Guide")


def test_rights_are_shown(build):
    granted = "<rightsGranted><act>Replicate</act><restriction>Allow</restriction></rightsGranted>"
    right = f"<rights><rightsStatement><rightsBasis>copyright</rightsBasis>{granted}</rightsStatement></rights>"
    assert "Rights CopyrightReplicate: Allow" in build(with_premis(right)).text("Fonds")


@pytest.mark.parametrize("held", [{"access": "Closed"}, {"access": None, "at": INTERNAL}])
@pytest.mark.parametrize(
    "entities",
    [
        [event("marmaduke", HELD)],
        [event("marmaduke", HELD, OPEN)],
        [event("marmaduke", data("no-longer-here.txt"))],
        [event("marmaduke", "17"), premis_object("17")],
        [event("marmaduke"), premis_object(HELD)],
        [event("ingestion", "package", note="With Marmaduke's letter")],
        [event("virus check", OPEN, note="Scanned guide.txt and marmaduke.txt")],
        [event("removal of marmaduke.txt", "package")],
        [event("decryption", OPEN, note="With marmaduke")],
        [premis_object(HELD, significant("Patient", "Marmaduke"))],
        [premis_object("17", significant("Patient", "Marmaduke"), kind="representation")],
        [premis_object(OPEN, related("has source", HELD))],
    ],
)
def test_nothing_that_is_or_may_be_about_a_held_file_is_published(build, entities, held):
    site = build(with_premis(*entities, **held))
    assert site.files == ["guide.txt"]
    assert not site.has("marmaduke")


def test_what_cannot_be_placed_is_shown_where_all_of_the_package_is_open(build):
    entities = premis_object("17", related("requires", "Viewer"), kind="representation"), program("Viewer")
    assert "Opens with Viewer" in build(with_premis(*entities, access="Open")).text("Fonds")
    assert "Viewer" not in build(with_premis(*entities)).text("Fonds")


def test_premis_inside_mets_belongs_to_the_file_that_names_its_section(build):
    def section(name, kind):
        (wrapped,) = premis(premis_object(f"uuid-{name}"), event(kind)).values()
        return f'<amdSec ID="{name}"><mdWrap><xmlData>{wrapped}</xmlData></mdWrap></amdSec>'

    inside = (
        section("a", "virus check") + section("b", "marmaduke") + listed(OPEN, 'ADMID="a"') + listed(HELD, 'ADMID="b"')
    )
    site = build(
        package(ead(c("Guide", dao=OPEN), c("Letter", access="Closed", dao=HELD)), {OPEN: "", HELD: ""}, inside=inside)
    )
    assert "Checked for viruses" in site.text("Guide")
    assert not site.has("marmaduke")


def test_broken_premis_only_warns_unless_it_may_hold_something_back(build, refusal):
    assert "left out of the provenance" in build(with_premis("<event>")).warnings[0]
    assert "not well-formed" in refusal(with_premis("<rightsGranted>"))
