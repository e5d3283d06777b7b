"""The EAD download: the gate's transcript of the finding aid, and EAD made anew for the records that it lacks."""

import re
from collections.abc import Iterator

from fondsite.dates.period import iso_days
from fondsite.public.kinds import CODES, FINDING_AID, PROVENANCE
from fondsite.public.records import Entry, PublicRecord
from fondsite.public.text import plain
from fondsite.public.transcript import NAMESPACES, Gap, Transcript
from fondsite.publish import urls
from fondsite.publish.exports.xml import DECLARATION, element, words

_LEVELS = frozenset("class collection file fonds item recordgrp series subfonds subgrp subseries".split())
_IN_DID = dict.fromkeys(CODES, "unitid") | {"title": "unittitle", "extent": "physdesc", "material": "materialspec"}
_IN_DID |= {"container": "container", "location": "physloc", "abstract": "abstract"}
# Those that EAD3 wraps once more.
_WRAPPED = {"creator": ("origination", "name"), "repository": ("repository", "corpname")}
_WRAPPED |= {"package-creator": _WRAPPED["creator"], "language": ("langmaterial", "language")}
_TERMS = {"person": "persname", "family": "famname", "organisation": "corpname", "name": "name", "place": "geogname"}
_TERMS |= {"subject": "subject", "period": "subject", "genre": "genreform", "occupation": "occupation"}
_TERMS |= {"function": "function", "work": "title"}
_NOTES = {"access": "accessrestrict", "catalogue-access": "accessrestrict", "use": "userestrict"}
_NOTES |= {"scope": "scopecontent", "history": "bioghist", "custody": "custodhist", "acquisition": "acqinfo"}
_NOTES |= {"file-plan": "fileplan", "technical": "phystech", "other-finding-aids": "otherfindaid"}
_NOTES |= {"originals": "originalsloc", "copies": "altformavail", "separated": "separatedmaterial"}
_NOTES |= {"related": "relatedmaterial", "citation": "prefercite", "processing": "processinfo"}
_NOTES |= {name: name for name in ("arrangement", "appraisal", "accruals", "bibliography")}
_CONTROL = """<control><recordid>{}</recordid><filedesc><titlestmt><titleproper>{}</titleproper></titlestmt></filedesc>\
<maintenancestatus value="derived"/><maintenanceagency><agencyname/></maintenanceagency><maintenancehistory>\
<maintenanceevent><eventtype value="derived"/><eventdatetime/><agenttype value="machine"/><agent>fondsite</agent>\
</maintenanceevent></maintenancehistory></control>"""


def ead_of(root: PublicRecord, address: str) -> Iterator[str]:
    """`address` leads to the collection's folder, from anywhere or from the download itself."""
    yield DECLARATION
    transcript = root.transcript or Transcript("3", [])
    writer = _Records(transcript, address)
    if root.transcript is None:
        identifier = root.package or root.identifier or root.reference or ""
        yield f'<ead xmlns="{NAMESPACES["3"]}">{_CONTROL.format(words(identifier), words(root.title_text))}\n'
        yield from writer.record(root, "archdesc")
        yield "</ead>"
    for part in transcript.parts:
        if isinstance(part, str):
            yield part
        elif part.of == "files":
            yield writer.objects(part.record)
        else:
            yield from writer.children(part.record, part.record is root)
    yield "\n"


class _Records:
    def __init__(self, transcript: Transcript, address: str) -> None:
        self.is_3, self.has_namespace, self.address = transcript.version == "3", transcript.has_namespace, address
        self.transcribed = {part.record for part in transcript.parts if isinstance(part, Gap)}

    def record(self, record: PublicRecord, name: str = "c") -> Iterator[str]:
        level = record.level if record.level in _LEVELS else "otherlevel"
        other = "" if record.level in (level, "") else f' otherlevel="{re.sub(r"[^a-z0-9一-龥]+", "-", record.level)}"'
        did = [element("unitid", words(record.reference))] if record.reference else []
        did.append(element("unittitle", words(record.title_text)))
        if record.date_text:
            normal = "/".join(iso_days(record.periods)) if record.periods else ""
            did.append(element("unitdate", words(record.date_text), normal=normal))
        notes, terms = [], []
        for entry in (*record.conditions, *record.entries):
            kind = entry.kind
            if kind in _IN_DID:
                did.append(element(_IN_DID[kind], words(entry.text), label=entry.label))
            elif kind in _WRAPPED:
                outer, inner = _WRAPPED[kind]
                did.append(element(outer, self._term(inner, entry), label=entry.label))
            elif kind in _TERMS:
                terms.append(self._term(_TERMS[kind], entry))
            elif kind not in ("date", "caption") and kind not in FINDING_AID and entry.text:
                notes.append(_note(entry))
        notes += [element("controlaccess", "".join(terms))] if terms else []
        yield f'<{name} level="{level}"{other}><did>{"".join(did)}{self.objects(record)}</did>{"".join(notes)}'
        yield from self.children(record, name == "archdesc")
        yield f"</{name}>"

    def children(self, record: PublicRecord, is_root: bool) -> Iterator[str]:
        if children := [child for child in record.children if child not in self.transcribed]:
            yield "\n<dsc>" if is_root else ""
            for child in children:
                yield "\n"
                yield from self.record(child)
            yield "</dsc>" if is_root else ""

    def objects(self, record: PublicRecord) -> str:
        files = [(self.address + urls.href(urls.deposited_file(one)), one.label or one.name) for one in record.files]
        return "".join(self._object(*one) for one in (*files, *((link.url, link.label) for link in record.links)))

    def _object(self, href: str, label: str) -> str:
        if self.is_3:
            return element("dao", daotype="unknown", href=href, linktitle=label)
        if self.has_namespace:
            return element("dao", xlink_type="simple", xlink_href=href, xlink_title=label)
        return element("dao", href=href, title=label)

    def _term(self, name: str, entry: Entry) -> str:
        return element(
            name, f"<part>{words(entry.text)}</part>" if self.is_3 and name != "language" else words(entry.text)
        )


def _note(entry: Entry) -> str:
    # Without its heading, a 檢索限制 would be read as a statement on the content.
    heading = "檢索限制" if entry.kind == "catalogue-access" else entry.label or PROVENANCE.get(entry.kind, "")
    paragraphs = "".join(element("p", words(line)) for line in plain(entry.body, "\n").split("\n"))
    return element(_NOTES.get(entry.kind, "odd"), (element("head", words(heading)) if heading else "") + paragraphs)
