"""Finds the top of a source's public tree. In a set of VRA records, that depends on which of them pass."""

from fondsite.gate.inheritance import Context
from fondsite.gate.judge import Judge
from fondsite.public.records import Access, Collection, Entry, Origin, PublicRecord
from fondsite.public.text import Span, clip

_NAMED_IN_TITLE = 3


def judge_source(judge: Judge, context: Context) -> Collection | None:
    """None where all of it is withheld."""
    source = judge.source
    records = source.root.children if source.is_set else [source.root]
    tops = [top for record in records if (top := judge.judge(record, context).public)]
    if not tops:
        return None
    root = tops[0] if len(tops) == 1 else _above(tops, Access(judge.options.default, None, Origin("default")))
    if source.is_set or source.is_package:
        _settle_mentions(root)
    return Collection(root.identifier if source.is_set else source.identifier, root)


def _above(tops: list[PublicRecord], access: Access) -> PublicRecord:
    for origin in {record.access.origin for top in tops for record in top.walk()}:
        if origin.depth is not None:
            origin.depth += 1
    titles = [clip(top.title_text, 60) for top in tops if top.title_text]
    title = "; ".join(titles[:_NAMED_IN_TITLE] + ["…"] * (len(titles) > _NAMED_IN_TITLE))
    in_profile = all(top.in_profile for top in tops)
    return PublicRecord("", "collection", "", [title], title, access, children=tops, in_profile=in_profile)


def _settle_mentions(root: PublicRecord) -> None:
    """A mention names a related record. It becomes a link if that record is published, and goes if not."""
    titles = {record.identifier: record.title_text for record in root.walk()}
    for record in root.walk():
        for mention in [entry for entry in record.entries if entry.kind == "mention"]:
            record.entries.remove(mention)
            if title := titles.get(mention.text):
                record.entries.append(Entry("related", "", [Span("reference", [title], mention.text)], title))
