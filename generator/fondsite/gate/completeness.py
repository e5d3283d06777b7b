"""Which published records lack what a catalogue needs."""

from fondsite.gate.findings import Findings, Incomplete
from fondsite.gate.judge import Standing
from fondsite.public.records import PublicRecord
from fondsite.public.setting import with_settings
from fondsite.public.text import clip
from fondsite.public.union_catalogue import REQUIRED, is_catalogued, union_record

# Outside the profile, whole finding aids do without codes or dates, and a list of every record would help nobody.
_MOST_OUTSIDE_PROFILE = 20


def find_incomplete(root: PublicRecord, standings: list[Standing], publisher: str, findings: Findings) -> None:
    required: dict[PublicRecord, list[str]] = {}
    if any(one.record.in_profile for one in standings):
        for record, setting in with_settings(root):
            if record.in_profile and is_catalogued(record, setting):
                # The status alone does not fill the rights, nor the code alone the title.
                has = dict(union_record(record, setting, publisher))
                has |= {"rights": setting.repository or publisher, "title": _own_title(record)}
                required[record] = [name for name in REQUIRED if not has.get(name)]
    room = _MOST_OUTSIDE_PROFILE
    for standing in standings:
        if (public := standing.public) is None or standing.record.line is None:
            continue
        title, union = _own_title(public), required.get(public)
        if title and public.date_text and public.reference and not union:
            continue
        findings.incomplete_records += 1
        if public.in_profile or (room := room - 1) >= 0:
            has = {"title": title, "date": public.date_text, "reference code": public.reference or ""}
            lacks, source = tuple(name for name, value in has.items() if not value), standing.record
            name = clip(public.title_text, 200)
            findings.incomplete.append(
                Incomplete(name, public.reference, lacks, tuple(union or ()), source.file, source.line)
            )


def _own_title(record: PublicRecord) -> str:
    """A record with none goes by its date, its code or its containers."""
    title = record.title_text
    if title == record.date_text or title == record.reference:
        return ""
    if record.date_text or record.reference:
        return title
    places = (f"{entry.label} {entry.text}".strip() for entry in record.entries if entry.kind == "container")
    return "" if title == ", ".join(places) else title
