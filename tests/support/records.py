"""The published records of some sources as the gate gives them, for comparing a site with other search engines."""

from dataclasses import dataclass
from datetime import date

from fondsite.config.options import Config
from fondsite.gate.gate import pass_gate
from fondsite.problems import Fault
from fondsite.public.records import PublicRecord
from fondsite.publish import urls
from fondsite.publish.naming import collection_names, record_pages
from fondsite.read.discover import discover
from fondsite.read.source import open_source
from tests.support.sites import TODAY


@dataclass(eq=False)
class Placed:
    record: PublicRecord
    url: str
    above: "tuple[Placed, ...]"
    """From the collection down."""


def published(sources, site=None):
    """Each record of a site that was built from these finding aids with no config. Faulty sources are passed over."""
    for path in discover(sources).sources:
        try:
            with open_source(path, "auto", []) as source:
                collection = source and pass_gate(source, Config(), date.fromisoformat(TODAY), None, []).collection
        except Fault:
            continue
        if collection:
            yield from _placed(collection, site)


def _placed(collection, site):
    folders = (urls.collection(name) for name in collection_names(collection))
    folder = next(one for one in folders if not site or (site / one).is_dir())
    above = {collection.root: ()}
    for record, page in record_pages(collection.root).items():
        yield (placed := Placed(record, folder + page, above.pop(record)))
        above |= dict.fromkeys(record.children, (*placed.above, placed))
