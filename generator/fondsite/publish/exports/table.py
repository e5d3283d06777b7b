"""`records.csv`: a row for each published record, in tree order."""

from collections.abc import Iterator

from fondsite.dates.period import iso_days
from fondsite.public.kinds import TERMS
from fondsite.public.records import PublicRecord
from fondsite.public.setting import with_settings
from fondsite.spreadsheet import BOM, csv_line

_GATHERED = ("creator", "extent", "container", "description", "subjects")
_COLUMNS = ("reference", "title", "level", "depth", "dates", "date_from", "date_to", "access", "opens", *_GATHERED)
_COLUMN_OF = {"creator": 0, "package-creator": 0, "extent": 1, "container": 2, "abstract": 3, "scope": 3}
_COLUMN_OF |= dict.fromkeys(TERMS, 4)


def table_of(root: PublicRecord, addresses: list[str]) -> Iterator[str]:
    """`addresses` are those of the records, in tree order."""
    yield BOM + csv_line((*_COLUMNS, "url"))
    for (record, setting), url in zip(with_settings(root), addresses, strict=True):
        gathered = ["", "", "", "", ""]
        for entry in record.entries:
            if (column := _COLUMN_OF.get(entry.kind)) is not None:
                # "3" alone would not say whether it is a box or a folder.
                text = f"{entry.label} {entry.text}" if entry.label and column == 2 else entry.text
                gathered[column] += f" | {text}" if gathered[column] else text
        days = iso_days(record.periods) if record.periods else ("", "")
        access = record.access
        yield csv_line(
            (
                *(record.reference or "", record.title_text, record.level or "otherlevel", str(setting.depth)),
                *(record.date_text, *days, access.status, str(access.opens or ""), *gathered, url),
            )
        )
