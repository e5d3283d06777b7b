import os
import random
import shutil
from datetime import date

import pytest

import fondsite
from fondsite.report.files import as_data
from fondsite.run import schedule
from fondsite.run.day import WatchedDay
from tests.support.sites import TODAY, Site, differences
from tests.support.sources import INTERNAL, c, data, ead, package, rule, write, zipped

SOURCES = {
    "a.xml": ead(c("Letter", access="Closed until 2040"), eadid="a"),
    "b.xml": ead(c("Map"), eadid="b"),
    "parent": package(ead(eadid="parent"), [data("one.txt")], "parent"),
    "child": package(ead(title="Child", eadid="child"), [data("two.txt")], "child", parent="parent"),
}


@pytest.fixture
def rebuild(monkeypatch):
    """Builds again, and returns the names of the sources that were read."""
    read, run_unit = [], schedule.run_unit
    monkeypatch.setattr(schedule, "run_unit", lambda unit: read.append(unit.address.path.name) or run_unit(unit))

    def again(site, **options):
        read.clear()
        site.report = fondsite.build(site.sources, site.folder, **{"as_of": TODAY, "jobs": 1, **options})
        return sorted(set(read))

    return again


def assert_is_as_if_fresh(site, **options):
    shutil.rmtree(folder := site.folder.with_name("fresh"), ignore_errors=True)
    shutil.rmtree(folder.with_name(".fresh.fondsite"), ignore_errors=True)
    fresh = Site(folder, fondsite.build(site.sources, folder, **{"as_of": TODAY, "jobs": 1, **options}))
    assert differences(site, fresh) == []
    ours, theirs = (as_data(one.report) | {"output": "", "newly_public": ""} for one in (site, fresh))
    assert ours == theirs


def test_with_nothing_changed_no_source_is_read_and_no_file_is_touched(build, rebuild):
    site = build(SOURCES)
    stamps = site.stamps()
    assert rebuild(site, as_of="2030-01-01") == []
    assert site.stamps() == stamps


def test_a_changed_finding_aid_alone_is_read_and_other_collections_stay_as_they_are(build, rebuild):
    site = build(SOURCES)
    before, written = site.stamps(), (site.sources / "b.xml").stat()
    write(site.sources, {"b.xml": ead(c("Cap"), eadid="b")})
    os.utime(site.sources / "b.xml", ns=(written.st_atime_ns, written.st_mtime_ns))
    assert rebuild(site) == ["b.xml"]
    touched = {path for path, stamp in site.stamps().items() if stamp != before.get(path)}
    assert {path.split("/")[1] for path in touched if path.startswith("collections/")} == {"b"}
    assert_is_as_if_fresh(site)


def test_an_embargo_is_noticed_on_the_day_that_it_passes_and_when_time_runs_back(build, rebuild):
    site = build(SOURCES)
    assert rebuild(site, as_of="2040-12-31") == []
    assert rebuild(site, as_of="2041-01-01") == ["a.xml"]
    assert Site(site.folder).access["Letter"] == "open"
    assert rebuild(site, as_of="2040-12-31") == ["a.xml"]
    assert Site(site.folder).access["Letter"] == "closed"


@pytest.mark.parametrize("other", [date(2000, 1, 9), date(2000, 1, 10), date(2000, 1, 11)])
@pytest.mark.parametrize("comparison", ["__lt__", "__le__", "__gt__", "__ge__", "__eq__"])
def test_a_watched_day_answers_as_each_day_that_it_calls_alike(other, comparison):
    day = WatchedDay(date(2000, 1, 10))
    answer = getattr(day, comparison)(other)
    alike = [one for n in range(1, 20) if (one := date(2000, 1, n)).toordinal() in day.alike]
    assert date(2000, 1, 10) in alike
    assert {getattr(one, comparison)(other) for one in alike} == {answer}


@pytest.mark.parametrize(
    "change",
    [{"fondsite.toml": rule("closed", identifier="b")}, {"theme/templates/footer.html": "<footer>Ours</footer>"}],
    ids=["config", "theme"],
)
def test_a_changed_config_or_theme_is_noticed(build, rebuild, change):
    site = build(SOURCES)
    write(site.sources, change)
    assert rebuild(site) == sorted(SOURCES)
    assert_is_as_if_fresh(site)


def test_another_version_of_the_program_is_noticed(build, rebuild, monkeypatch):
    site = build(SOURCES)
    monkeypatch.setattr("fondsite.run.signatures.of_program", lambda: "newer")
    assert rebuild(site) == sorted(SOURCES)


def test_a_changed_entity_beside_a_finding_aid_is_noticed(build, rebuild):
    source = '<!DOCTYPE ead [<!ENTITY terms SYSTEM "terms.ent">]>' + ead(access="&terms;")
    site = build({"a.xml": source, "terms.ent": "Open"})
    write(site.sources, {"terms.ent": "Closed"})
    assert rebuild(site) == ["a.xml"]
    assert site.access == {"Fonds": "closed"}


@pytest.mark.parametrize(
    "pattern", [".site.fondsite/cache/state", ".site.fondsite/**/postings", "site/*/*/index.html", "site/index/*.bin"]
)
@pytest.mark.parametrize("damage", [lambda path: path.unlink(), lambda path: path.write_bytes(path.read_bytes()[::-1])])
def test_a_damaged_cache_or_output_costs_only_time(build, rebuild, pattern, damage):
    site = build({name: SOURCES[name] for name in ("a.xml", "b.xml")})
    before = site.tree()
    damage(min(site.folder.parent.glob(pattern)))
    rebuild(site)
    assert site.tree() == before


def _edit(chance):
    """A source, or None to delete it. Few names and identifiers, so that twins, families and orphans come and go."""
    name, identifier = chance.choice("abcd"), chance.choice("xyz")
    how = chance.choice([{}, {}, {"at": INTERNAL}, {"access": "Closed until 2040"}, {"access": "Restricted"}])
    records = [c(f"Folder {chance.randrange(9)}", dao=data("f.txt"), **how) for _ in range(chance.randrange(3))]
    description = ead(*records, eadid=identifier, access=chance.choice([None, None, "Closed until 2030"]))
    members = package(
        description, {data("f.txt"): str(chance.random())}, identifier, parent=chance.choice([None, *"xyz"])
    )
    return chance.choice([(f"{name}.xml", description), (f"{name}.zip", zipped(members)), (f"{name}.zip", None)])


@pytest.mark.parametrize("seed", range(3))
def test_after_random_edits_the_site_and_the_report_equal_those_of_a_fresh_build(build, rebuild, seed):
    chance, site = random.Random(seed), build({"first.xml": ead()})
    for _ in range(10):
        for name, content in (_edit(chance) for _ in range(chance.randrange(3))):
            (site.sources / name).unlink(missing_ok=True)
            write(site.sources, {name: content} if content else {})
        options = {"as_of": chance.choice([TODAY, TODAY, "2035-01-01", "2045-01-01"]), "compact": seed == 2}
        rebuild(site, **options)
        assert_is_as_if_fresh(site, **options)
