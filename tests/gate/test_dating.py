from fondsite.report import terminal
from tests.support.sites import build_in
from tests.support.sources import INTERNAL, c, ead


def test_a_date_that_cannot_be_read_is_shown_and_reported(tmp_path):
    records = [c("Smudged", date="Jul-85"), c("Unknown", date="undated"), c("Hidden", date="Aug-86", at=INTERNAL)]
    site = build_in(tmp_path, ead(*records))
    assert "Jul-85" in site.text("Smudged")
    assert [(one.name, one.line) for one in site.report.sources[0].findings.unread_dates] == [("Jul-85", 4)]
    assert any("1 date could not be read" in line for line in terminal.summary(site.report))
    assert any("Jul-85" in line for line in terminal.details(site.report))
    assert not site.warnings


def test_a_year_that_is_worked_out_may_prolong_a_term_but_never_shortens_it(tmp_path):
    records = [c("Early", date="XVIIIe siècle"), c("Late", date="20th century"), c("Running", date="1930-....")]
    site = build_in(tmp_path, ead(*records, date="1700-1960", access="Closed for 75 years from creation."))
    opens = [(one["access"], one["opens"]) for one in map(site.record, ("Early", "Late", "Running"))]
    assert opens == [("closed", "2036-01-01"), ("closed", "2076-01-01"), ("closed", None)]
