import csv
import re

from fondsite.dates.dating import days_covered
from fondsite.dates.period import covering, read_normal
from fondsite.dates.written import read_written
from fondsite.read import xml
from fondsite.read.discover import Address
from fondsite.read.source import loose_document


def years(periods):
    return [day.year for day in covering(periods)] if periods else None


def test_each_row_of_the_table_of_dates(corpus):
    lines = (corpus.parent / "cases" / "dates.tsv").read_text("utf-8").splitlines()
    rows = list(csv.DictReader((line for line in lines if not line.startswith("#")), delimiter="\t"))
    assert rows
    for row in rows:
        periods = days_covered(row["normal"], row["text"])
        assert (list(map(str, covering(periods))) if periods else ["", ""]) == [row["from"], row["to"]], row


def test_the_years_in_the_text_agree_with_the_archivists_own_iso_values(corpus):
    agreements = []
    for path in sorted((corpus / "ead").rglob("*.xml")):
        if path.parent.name == "not-well-formed":
            continue
        for node in loose_document(Address(path)).iter("{*}unitdate"):
            text, normal = xml.text_of(node), read_normal(node.get("normal", ""))
            if normal and re.search(r"\d{4}|年", text):
                agreements.append(years(read_written(text)) == years(normal))
    print(f"{sum(agreements):,} of {len(agreements):,} agree")
    assert len(agreements) > 10_000
    assert sum(agreements) / len(agreements) >= 0.95
