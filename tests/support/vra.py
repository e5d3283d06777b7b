"""Small invented VRA Core 4."""

from datetime import date

from fondsite.config.options import Config
from fondsite.gate.gate import pass_gate
from fondsite.read import xml
from fondsite.read.vra.tree import read_vra
from tests.support.sites import TODAY


def vra(*records, at=""):
    return f'<vra xmlns="http://www.vraweb.org/vracore4.htm" {at}>\n{"".join(records)}</vra>'


def gated(document):
    source = read_vra(xml.parse(document if isinstance(document, bytes) else document.encode(), "v"), "v", "auto")
    collection = pass_gate(source, Config(), date.fromisoformat(TODAY), None, []).collection
    return collection and collection.root


def record(kind, title, *inside, at="", rights=None, **relations):
    """Its id is its title. `relations` has the ids that it names, by the type of relation."""
    related = "".join(f'<relation type="{how}" relids="{ids}"/>' for how, ids in relations.items())
    sets = f"<titleSet><title>{title}</title></titleSet>{''.join(inside)}"
    sets += f"<relationSet>{related}</relationSet>" if related else ""
    sets += f"<rightsSet><rights><text>{rights}</text></rights></rightsSet>" if rights else ""
    return f'<{kind} id="{title}" {at}>{sets}</{kind}>\n'
