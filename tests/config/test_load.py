import re

import pytest

import fondsite
from fondsite.config.load import load_config
from tests.support.sites import Site
from tests.support.sources import ead, rule, write


@pytest.mark.parametrize(
    ("config", "expected"),
    [
        ('\ntitel = "A"', ':2: error: "titel" is not a setting here. Did you mean "title"?'),
        ("[acess]\nwithhold_closed = true", ':1: error: "acess" is not a setting here. Did you mean "access"?'),
        (
            "[access]\nwithold_closed = true",
            ':2: error: "withold_closed" is not a setting here. Did you mean "withhold_',
        ),
        ("withhold_closed = true", ':1: error: "withhold_closed" is not a setting here. It belongs under [access].'),
        ('[access]\nwithhold_closed = "no"', ':2: error: "withhold_closed" must be true or false'),
        (rule("open", statement="A") + rule("closed", refrence="B"), ':5: error: "refrence" is not a setting'),
        (rule("shut", statement="A"), ':3: error: "status" cannot be "shut"'),
        (rule("closed"), ":1: error: a rule needs exactly one of"),
        (rule("closed", pattern="("), ":2: error: the pattern is not valid"),
        (rule("open", statement="A", until="2040-01-01"), ':1: error: "until" goes only with status = "closed"'),
        ('\n\ntitle = "A', ":3: error: this is not valid TOML"),
        ('base_url = "example.org"', ':1: error: the base URL "example.org" must look like'),
    ],
)
def test_a_mistake_stops_the_build_and_says_where(refusal, config, expected):
    assert f"fondsite.toml{expected}" in refusal(ead(), config)


def test_building_one_file_keeps_the_rules_of_the_nearest_config(tmp_path):
    write(tmp_path, {"fondsite.toml": rule("closed", identifier="fonds"), "deep/down/ead.xml": ead()})
    report = fondsite.build(tmp_path / "deep/down/ead.xml", tmp_path / "site")
    assert report.config == str(tmp_path / "fondsite.toml")
    assert Site(tmp_path / "site").access == {"Fonds": "closed"}


def test_a_config_that_does_not_apply_is_reported(build):
    site = build({"a/ead.xml": ead(), "a/fondsite.toml": rule("closed", identifier="fonds")})
    assert "its access rules, do not apply" in site.warnings[0]


def test_init_writes_a_config_whose_every_example_is_valid(run, tmp_path):
    assert run("init", tmp_path / "new")[0] == 0
    path = tmp_path / "new/fondsite.toml"
    path.write_text(re.sub(r"^# (?=\w+ = |\[\[)", "", path.read_text("utf-8"), flags=re.M), "utf-8")
    assert len(load_config(path).access.rules) == 2
    assert (tmp_path / "new/index.md").exists()


def test_init_leaves_an_existing_config_alone(run, tmp_path):
    write(tmp_path, {"fondsite.toml": "# mine"})
    assert run("init", tmp_path)[0] == 1
    assert (tmp_path / "fondsite.toml").read_text() == "# mine"
