from tests.support.sources import c, ead, rule


def test_a_rule_on_a_statement_comes_before_the_built_in_reading(build):
    source = ead(c("A", access="Category  a."), c("B", access="Open"), c("C", access="Category AB"))
    site = build(source, rule("open", statement="Category A") + rule("restricted", statement="Open"))
    assert site.access == {"Fonds": "open", "A": "open", "B": "restricted", "C": "unclassified"}


def test_a_pattern_opens_only_a_whole_statement_but_holds_on_any_part(build):
    source = ead(c("A", access="B7"), c("B", access="B7 but not the diaries"), c("C", access="Open. See B9 form."))
    site = build(source, rule("open", pattern="B[0-7]") + rule("closed", pattern="B9"))
    assert site.access["A"] == "open"
    assert site.access["B"] != "open"
    assert site.access["C"] == "closed"


def test_rules_name_records_by_code_or_identifier_and_are_inherited(build):
    source = ead(c("A", c("A1"), code="MS 1"), c("B", code="MS 10"), c("C", c("C1"), at='id="c-3"'))
    site = build(source, rule("closed", reference="MS 1", until="2040-12-31") + rule("withheld", identifier="c-3"))
    assert site.access == {"Fonds": "open", "A": "closed", "A1": "closed", "B": "open"}
    assert site.record("A1")["opens"] == "2041-01-01"


def test_a_rule_withholds_a_whole_finding_aid_by_its_identifier(build):
    assert build(ead(), rule("withheld", identifier="fonds")).titles == []


def test_an_ignored_statement_counts_as_none(build):
    site = build(ead(c("A", access="Zebra clause"), access="Restricted"), rule("ignore", statement="Zebra clause"))
    assert site.access["A"] == "restricted"


def test_of_two_rules_the_stricter_applies(build):
    config = rule("open", statement="B7") + rule("restricted", pattern="B.")
    assert build(ead(access="B7"), config).access == {"Fonds": "restricted"}


def test_the_default_applies_where_no_statement_does(build):
    site = build(ead(c("A"), c("B", access="Open")), '[access]\ndefault = "restricted"')
    assert site.access == {"Fonds": "restricted", "A": "restricted", "B": "open"}


def test_a_rule_that_matches_nothing_is_reported_with_its_line(build):
    (warning,) = build(ead(code="MS 1"), rule("closed", reference="MS 1") + rule("closed", reference="MS 2")).warnings
    assert warning.endswith('fondsite.toml:4: warning: the rule reference = "MS 2" matches nothing.')
