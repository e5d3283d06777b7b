import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.browsed import Browsed, browsable
from tests.support.siard import MAIN, Raw, Table, danish, database_package, picture, siard, table_record, view
from tests.support.sites import TODAY, build_in, differences
from tests.support.sources import INTERNAL, c, data, ead, package, rule

CREW = Table("Crew", "id INTEGER, surname CLOB, portrait BLOB", [(1, "Varcoe", picture("red"))], "id")
BOATS = Table(
    "Boats",
    "id INTEGER, name CLOB, skipper INTEGER, grade DECIMAL(3,1), sold TIMESTAMP",
    [
        (1, "Petrel", 1, "1.0", None),
        (2, "Smuggler  ", 1, "2.0", "2004-03-01T09:00:00Z"),
        (3, "Whimbrel", None, 3, None),
    ],
    "id",
    ("skipper>Crew.id",),
)
VIEWS = view("Wages", 'SELECT surname FROM "crew"') + view("Sums", "SELECT * FROM Wages") + view("Fleet", "SELECT 1")
HARBOUR = siard(CREW, BOATS, views=VIEWS)
CLOSED = table_record("Crew", access="Closed")


def rows_rule(column, *values, status="closed"):
    return rule(status, table="Boats", column=column) + f"values = {list(values)}\n"


def test_an_open_database_is_shown_and_downloads_without_its_login(build, run):
    site = build(database_package(HARBOUR, table_record("port.CREW")))
    assert (browsable(site), site.files) == (["Boats", "port.CREW"], ["harbour.siard"])
    assert all(name in site.text("Register") for name in ("Wages", "Sums", "Fleet"))
    (download,) = site.folder.rglob("harbour.siard")
    with zipfile.ZipFile(download) as ours, zipfile.ZipFile(io.BytesIO(HARBOUR)) as deposited:
        changed = {name: ours.read(name) for name in deposited.namelist() if ours.read(name) != deposited.read(name)}
    assert list(changed) == ["header/metadata.xml"]
    for word in ("clerkaccount", "backoffice"):
        assert not site.has(word) and word.encode() not in changed["header/metadata.xml"]
    assert browsable(build(database_package(download.read_bytes()))) == ["Boats", "Crew"]
    assert run("audit", site.folder, site.sources, "--as-of", TODAY)[0] == 0


@pytest.mark.parametrize(
    ("record", "config"),
    [
        (CLOSED, ""),
        (table_record("Seamen", code="crew", access="By permission only"), ""),
        (table_record("Crew", at=INTERNAL, dao=MAIN), ""),
        (table_record("Crew", c("Surnames", access="Closed")), ""),
        (c("Staff", table_record("Crew"), access="Closed"), ""),
        ("", rule("withheld", table="crew")),
        (table_record("Crew"), rule("closed", table="port.Crew", database="harbour.siard")),
    ],
)
def test_a_held_table_leaves_the_rest_and_holds_every_file_that_has_it(build, record, config):
    others = {data("dump.sql", "rep2"): "Varcoe", data("again.siard", "rep3"): HARBOUR, data("lob3/1.bin"): "Varcoe"}
    site = build(database_package(HARBOUR, record, files=others), config)
    assert (browsable(site), site.files) == (["Boats"], [])
    assert [word for word in ("Varcoe", "portrait", "Wages", "Sums") if site.has(word)] == []
    assert picture("red") not in site.tree().values()
    assert "Fleet" in site.text("Register")
    assert Browsed(site, "Boats").about["outward"] == []
    assert site.access.get("Crew") != "open" or "Surnames" in site.titles


def test_a_second_representation_of_the_same_record_is_held_whole(build):
    flat = {data("flat.siard", "rep2"): siard(Table("Crew", "id INTEGER"), Table("Facts", "a CLOB", [["Varcoe"]]))}
    site = build(database_package(HARBOUR, CLOSED, files=flat, did=f'<dao href="{data("flat.siard", "rep2")}"/>'))
    assert (browsable(site), site.files) == (["Boats"], [])


def test_another_records_file_and_database_stay_published(build):
    own = [c("One", CLOSED, dao=MAIN), c("Two", dao=data("b.siard")), c("Letter", dao=data("letter.txt"))]
    files = {MAIN: HARBOUR, data("b.siard"): siard(Table("Tides", "a DATE"), name="b"), data("letter.txt"): "Dear"}
    site = build(package(ead(*own), files))
    assert (browsable(site), site.files) == (["Boats", "Tides"], ["b.siard", "letter.txt"])


def test_an_open_table_of_a_restricted_database_is_shown_alone(build):
    content = siard(CREW, BOATS, about="<description>Confidential</description>")
    site = build(database_package(content, table_record("Boats", access="Open"), access="By permission only"))
    assert (browsable(site), site.files, site.has("Confidential"), site.has("Crew")) == (["Boats"], [], False, False)


@pytest.mark.parametrize(
    "members",
    [
        database_package(HARBOUR, table_record("Boats", access="Open"), access="Closed"),
        database_package(HARBOUR, c("Personnel data", access="Closed")),
        package(ead(table_record("Boats"), did=f'<dao {INTERNAL} href="{MAIN}"/>'), {MAIN: HARBOUR}),
        package(ead(c("Original", dao=data("a.mdb"), access="Closed")), {data("a.mdb"): "a", MAIN: HARBOUR}),
    ],
)
def test_nothing_is_shown_where_all_of_it_may_be_held(build, members):
    site = build(members)
    assert (browsable(site), site.files, site.has("Petrel")) == ([], [], False)


@pytest.mark.parametrize(
    ("record", "config", "why"),
    [
        (table_record("Staff", access="Closed"), "", "neither its title nor its code is the name of a table"),
        ("", rule("closed", table="Crews"), 'the rule table = "Crews" matches none of its tables'),
        ("", rule("closed", table="Crew", column="name"), 'names the column "name", which that table does not have'),
    ],
)
def test_a_name_that_matches_nothing_holds_the_whole_database_and_says_why(build, record, config, why):
    site = build(database_package(HARBOUR, record), config)
    assert (browsable(site), site.files) == ([], [])
    assert why in site.warnings[0] and "all of the database" in site.warnings[0]


def test_a_rule_holds_a_file_that_cannot_be_looked_into(build):
    assert build(database_package(b"7z\xbc\xaf\x27\x1c"), rule("closed", table="Crew")).files == []


@pytest.mark.parametrize(
    "config", [rule("closed", table="Crew") + "until = 2020-01-01", rule("closed", table="X", database="y")]
)
def test_a_rule_that_has_run_out_or_is_for_another_database_holds_nothing(build, config):
    site = build(database_package(HARBOUR), config)
    assert (browsable(site), site.files) == (["Boats", "Crew"], ["harbour.siard"])


def test_a_held_column_takes_its_keys_with_it_and_its_twin_is_reported(build):
    site = build(database_package(HARBOUR), rule("closed", table="Crew", column="ID"))
    assert (Browsed(site, "Crew").columns, site.files) == (["surname", "portrait"], [])
    assert "Primary key" not in site.text("Crew") and "Not all columns" in site.text("Crew")
    assert 'still published, in "Boats"."skipper"' in site.warnings[0]


@pytest.mark.parametrize(
    "config", [rows_rule("name", "smuggler"), rows_rule("grade", "2"), rows_rule("sold", "2004-03-01")]
)
def test_rows_are_held_by_value_however_it_is_written(build, config):
    site = build(database_package(HARBOUR), config)
    assert [row[1] for row in Browsed(site, "Boats").rows] == ["Petrel", "Whimbrel"]
    assert (site.has("Smuggler"), site.files, site.warnings) == (False, [], [])


def test_a_value_that_no_row_has_is_reported(build):
    site = build(database_package(HARBOUR), rows_rule("name", "Smugler") + rows_rule("skipper", ""))
    assert len(Browsed(site, "Boats").rows) == 2
    assert ['holds no row by "Smugler"' in one for one in site.warnings] == [True]


def test_a_closed_table_of_siard_dk_holds_the_whole_folder(build):
    site = build(package(ead(CLOSED), danish(CREW, BOATS, top=data("AVID.X.1.1/"))))
    assert (browsable(site), site.files, site.has("Varcoe")) == (["Boats"], [], False)


def test_a_large_object_that_is_held_on_its_own_stays_held(build):
    content = siard(Table("Scans", "scan BLOB", [[Raw('<cN file="../a.png"/>')]]))
    site = build(
        database_package(content, c("A", dao=data("a.png"), access="Closed"), files={data("a.png"): picture("red")})
    )
    assert Browsed(site, "Scans").rows == [[{}]]


@pytest.mark.parametrize(
    ("config", "error"),
    [
        (rule("open", table="Crew"), "can only hold back"),
        (rule("closed", reference="A", column="a"), '"column" goes only with "table"'),
        (rows_rule("name"), '"values" goes only with "column", and it cannot be empty'),
    ],
)
def test_a_rule_that_makes_no_sense_stops_the_build(refusal, config, error):
    assert error in refusal(ead(), config)


_WORDS = st.text("abcdefgh <&\\", max_size=12)
_SECRETS = st.tuples(
    st.lists(st.tuples(_WORDS, st.binary(max_size=80)), max_size=3),
    st.lists(_WORDS, min_size=3, max_size=3),
    st.lists(st.integers(0, 3), max_size=3),
    st.booleans(),
)
_RULES = rule("closed", table="Boats", column="note") + rows_rule("name", "Smuggler")


def _with_secrets(crew, notes, smugglers, is_first):
    """The closed table, the closed column and the closed rows differ, and so do the file's name and large objects."""
    rows = [
        [number, name, 1, note, picture("blue")] for number, (name, note) in enumerate(zip("ABC", notes, strict=True))
    ]
    for place in smugglers:
        rows.insert(place, [90 + place, "Smuggler", 1, notes[0], bytes([place]) * 99])
    boats = Table(
        "Boats", "id INTEGER, name CLOB, skipper INTEGER, note CLOB, flag BLOB", rows, "id", ("skipper>Crew.id",)
    )
    held = Table("Crew", f"id INTEGER, x{len(crew)} CLOB, face BLOB", [(1, *one) for one in crew], "id", (), notes[1])
    content = siard(*([held, boats] if is_first else [boats, held]), views=view("V", f"SELECT '{notes[2]}' FROM Crew"))
    path = data(f"export-{len(smugglers)}.siard")
    outside = {data(f"lobs/{number}.bin"): face for number, (_, face) in enumerate(crew)}
    return package(ead(CLOSED, dao=path), {path: content, **outside})


@pytest.fixture(scope="module")
def without_secrets(tmp_path_factory):
    return build_in(tmp_path_factory.mktemp("plain"), _with_secrets([], ["", "", ""], [], False), _RULES)


@settings(max_examples=8)
@given(_SECRETS)
def test_held_tables_columns_and_rows_have_no_influence(tmp_path_factory, without_secrets, secrets):
    site = build_in(tmp_path_factory.mktemp("secrets"), _with_secrets(*secrets), _RULES)
    assert len(Browsed(site, "Boats").rows) == 3
    assert differences(site, without_secrets) == []


def test_a_withheld_table_leaves_no_trace(build):
    config = rule("withheld", table="Boats", column="grade")
    bare = Table("Boats", BOATS.columns, BOATS.rows, "id")
    site = build(database_package(siard(CREW, BOATS), table_record("Crew", at=INTERNAL)), config)
    assert differences(site, build(database_package(siard(bare)), config)) == []


@pytest.mark.parametrize(
    ("config", "word"),
    [
        (rule("closed", table="Crew"), "varcoe"),
        (rule("closed", table="Boats", column="name"), "whimbrel"),
        (rows_rule("id", "2"), "smuggler"),
    ],
)
def test_the_audit_finds_what_a_new_rule_holds_until_the_site_is_built_again(build, run, config, word):
    before, after = build(database_package(HARBOUR)), build(database_package(HARBOUR), config)
    status, said = run("audit", before.folder, after.sources, "--as-of", TODAY)
    assert status == 1 and f'has "{word}"' in said
    assert ("a large object" in said) == (word == "varcoe")
    assert run("audit", after.folder, after.sources, "--as-of", TODAY)[0] == 0
    assert differences(build(database_package(HARBOUR), config, output=before.folder), after) == []
