"""Small invented VRA Core 4."""


def vra(*records, at=""):
    return f'<vra xmlns="http://www.vraweb.org/vracore4.htm" {at}>\n{"".join(records)}</vra>'


def record(kind, title, *inside, at="", rights=None, **relations):
    """Its id is its title. `relations` has the ids that it names, by the type of relation."""
    related = "".join(f'<relation type="{how}" relids="{ids}"/>' for how, ids in relations.items())
    sets = f"<titleSet><title>{title}</title></titleSet>{''.join(inside)}"
    sets += f"<relationSet>{related}</relationSet>" if related else ""
    sets += f"<rightsSet><rights><text>{rights}</text></rights></rightsSet>" if rights else ""
    return f'<{kind} id="{title}" {at}>{sets}</{kind}>\n'
