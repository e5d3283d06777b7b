"""Simple Dublin Core: by the union catalogue's crosswalk under Taiwan's profile, and by the usual one otherwise."""

from fondsite.dates.period import iso_days
from fondsite.public.kinds import STATUSES
from fondsite.public.records import PublicRecord
from fondsite.public.setting import Setting
from fondsite.public.union_catalogue import is_catalogued, languages_of, union_record
from fondsite.publish.exports.xml import words

OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/"
DECLARED = f'xmlns:oai_dc="{OAI_DC}" xmlns:dc="http://purl.org/dc/elements/1.1/"'

_ELEMENTS = {
    "title": "title",
    **dict.fromkeys(("creator", "package-creator"), "creator"),
    **dict.fromkeys(("person", "family", "organisation", "name", "subject", "occupation", "function"), "subject"),
    "work": "subject",
    **dict.fromkeys(("abstract", "scope"), "description"),
    "genre": "type",
    **dict.fromkeys(("extent", "material"), "format"),
    **dict.fromkeys(("place", "period"), "coverage"),
    **dict.fromkeys(("access", "use"), "rights"),
}


def stands_alone(record: PublicRecord, setting: Setting) -> bool:
    """Whether it makes sense apart from its tree. Harvesters get only these, so each says where it belongs."""
    return not setting.depth or record.in_profile or bool(record.files or record.links)


def dublin_core(record: PublicRecord, setting: Setting, publisher: str, url: str) -> str:
    """The elements of one record, or "" for a level that the union catalogue does not take."""
    if not record.in_profile:
        elements = _usual(record, setting, publisher, url)
    else:
        elements = union_record(record, setting, publisher) if is_catalogued(record, setting) else []
    return "".join([f"<dc:{name}>{words(text)}</dc:{name}>" for name, text in elements if text])


def _usual(record: PublicRecord, setting: Setting, publisher: str, url: str) -> list[tuple[str, str]]:
    elements = [("title", record.title_text)]
    elements += [
        (_ELEMENTS[one.kind], one.text) for one in (*record.entries, *record.conditions) if one.kind in _ELEMENTS
    ]
    status, is_alone = record.access.status, stands_alone(record, setting)
    return [
        *elements,
        ("publisher", publisher or setting.repository if is_alone else ""),
        ("date", _date(record)),
        ("type", "Collection" if record.children or record.level == "collection" else ""),
        ("identifier", record.reference or ""),
        ("identifier", url),
        *[("language", language) for language in languages_of(record)],
        ("relation", setting.fonds if is_alone else ""),
        ("rights", "" if status == "open" or record.conditions else STATUSES[status]),
    ]


def _date(record: PublicRecord) -> str:
    """W3CDTF, and no more exact than the date is."""
    if not record.periods:
        return record.date_text
    first, last = iso_days(record.periods)
    if first.endswith("-01-01") and last.endswith("-12-31"):
        first, last = first[:4], last[:4]
    return first if first == last else f"{first}/{last}"
