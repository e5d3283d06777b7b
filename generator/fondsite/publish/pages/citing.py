"""How a record is cited: in words, for Zotero, and for search engines."""

import re
from json.encoder import encode_basestring

from fondsite.dates.period import iso_days
from fondsite.public.records import PublicRecord
from fondsite.public.text import clip
from fondsite.publish.templating import escaped

ITEM = "\u2026item\u2026"
"""Stands for the record in a form of citation. `assets/ui/cite.js` fills it in the same way."""

_LEAD_IN = re.compile(r"^[^\[]*?(?:\bcit[ei]|citation|zit|引用|註明)[^:：\[]*[:：]\s*", re.I)
_BLANK = re.compile(
    r"(?:\b(?:box|folder|carton|container)\s*)?\[[^]]*\]|\((?:[^)]*\b(?:item|identification|folder)\b[^)]*)\)"
    r"|^(?:(?:container|reel|box|folder|item)(?: or | and |, |/| )?)+(?:numbers?|name|title)",
    re.I,
)
_LONGEST_FORM = 400


def form_of_citation(preferred: str) -> str:
    """From a `prefercite`. The record takes the place of its first blank, or goes before it."""
    text = _LEAD_IN.sub("", preferred, count=1) or preferred
    before, *rest = _BLANK.split(clip(text, _LONGEST_FORM))
    form = f"{before}{ITEM}{''.join(rest)}" if rest else f"{ITEM}, {before}"
    return re.sub(r"([,;，.])(?:\s*[,;，])+", r"\1", re.sub(r"\(\s*\)", "", form)).strip(" ,;")


def citation(form: str, record: PublicRecord, container: str) -> str:
    title = clip(record.title_text, 200)
    parts = [part for part in (record.date_text[:200], container, record.reference) if part and part not in title]
    return form.replace(ITEM, ", ".join([title.rstrip(" ,."), *parts]))


def without_item(form: str) -> str:
    """For the record that the `prefercite` stands on."""
    return re.sub(f"{ITEM}[\\s,;.，]*", "", form).strip(" ,;")


def for_zotero(record: PublicRecord, archive: str, collection: str, container: str) -> str:
    place = ", ".join(filter(None, (collection, record.reference, container)))
    tags = [
        '<meta name="z:itemType" content="manuscript">'
        f'<meta name="dc.title" content="{escaped(record.title_text[:300])}">'
        f'<meta name="z:archive" content="{escaped(archive)}">'
        f'<meta name="z:archiveLocation" content="{escaped(place)}">'
    ]
    if record.date_text:
        tags.append(f'<meta name="dc.date" content="{escaped(record.date_text[:200])}">')
    tags += (f'<meta name="dc.creator" content="{escaped(name[:200])}">' for name in record.texts("creator")[:10])
    return "".join(tags)


def for_search_engines(record: PublicRecord, archive: str, address: str, parent: str) -> str:
    """schema.org, as JSON-LD."""
    kind = '["ArchiveComponent","Collection"]' if record.children else '"ArchiveComponent"'
    text = (
        f'{{"@context":"https://schema.org","@type":{kind},"url":{encode_basestring(address)}'
        f',"name":{encode_basestring(record.title_text[:300])}'
        f',"holdingArchive":{{"@type":"ArchiveOrganization","name":{encode_basestring(archive)}}}'
    )
    if parent:
        text += f',"isPartOf":{encode_basestring(parent)}'
    if record.reference:
        text += f',"identifier":{encode_basestring(record.reference)}'
    if record.periods:
        text += ',"temporalCoverage":"{}/{}"'.format(*iso_days(record.periods))
    if summaries := record.texts("abstract", "scope"):
        text += f',"description":{encode_basestring(clip(summaries[0], 200))}'
    # No text may end the element, or open a comment in it.
    return '<script type="application/ld+json">' + text.replace("<", "\\u003c") + "}</script>"
