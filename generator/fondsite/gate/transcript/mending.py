"""What the EAD schemas ask of an element whose children have been sifted.

Every element is mended alike, whether or not it lost a child, so the mending does not show where one was.
"""

from collections.abc import Mapping

from fondsite.public.transcript import Version

Children = list[tuple[str, str]]
"""The name and the XML of each."""

_ACCESS = "name|persname|corpname|famname|geogname|occupation|subject|genreform|function|title"
_BLOCKS = "p|list|chronlist|table|blockquote|address|note"

# Elements that hold only other elements.
_CONTAINERS = """ead archdesc archdescgrp c did dsc descgrp admininfo add
    filedesc titlestmt editionstmt publicationstmt seriesstmt notestmt
    accessrestrict accruals acqinfo altformavail appraisal arrangement bibliography bioghist controlaccess
    custodhist fileplan index odd originalsloc otherfindaid phystech prefercite processinfo relatedmaterial scopecontent
    separatedmaterial userestrict indexentry namegrp ptrgrp address blockquote chronlist chronitem list listhead defitem
    table tgroup thead tbody row dao"""
_OF_2002 = """eadheader profiledesc revisiondesc change frontmatter titlepage div note eventgrp daogrp daoloc daodesc
    linkgrp"""
_OF_3 = f"""control controlnote maintenanceagency maintenancehistory maintenanceevent languagedeclaration localcontrol
    conventiondeclaration rightsdeclaration localtypedeclaration sources source daoset langmaterial languageset
    origination repository physdescset physdescstructured unitdatestructured daterange dateset chronitemset legalstatus
    relations relation objectxmlwrap descriptivenote footnote {_ACCESS.replace("|", " ")}"""
CONTAINERS = {
    "2002": frozenset(f"{_CONTAINERS} {_OF_2002}".split()),
    "3": frozenset(f"{_CONTAINERS} {_OF_3}".split()),
}

# A container that has nothing but these says nothing, and goes, unless its attributes say something.
_TRIMMINGS = frozenset({"head", "listhead", "thead", "colspec", "spanspec", "daodesc", "arc", "resource"})
_STAND_ALONE = frozenset({"ead", "archdesc", "c", "dao", "daoloc", "relation", "source"})
# A set needs two members. One alone takes the set's place.
SETS = frozenset({"dateset", "physdescset", "daoset"})

# Children in their order. "?" marks those that may be missing, and the first of several stands in for them all.
_ORDER = {
    "archdesc": "?runner did",
    "c": "?head did",
    "filedesc": "titlestmt",
    "titlestmt": "titleproper",
    "defitem": "label item",
    "index": f"?head|listhead|{_BLOCKS} indexentry|index",
    "indexentry": f"{_ACCESS}|namegrp",
}
_ORDER_2002 = {
    "ead": "eadheader",
    "eadheader": "eadid filedesc",
    "chronitem": "date event|eventgrp",
    "change": "date item",
}
_ORDER_3 = {
    "ead": "control",
    "control": "recordid ?otherrecordid|representation filedesc maintenancestatus ?publicationstatus maintenanceagency "
    "?languagedeclaration|conventiondeclaration|rightsdeclaration|localtypedeclaration|localcontrol maintenancehistory",
    "maintenanceagency": "?agencycode|otheragencycode agencyname",
    "maintenancehistory": "maintenanceevent",
    "maintenanceevent": "eventtype eventdatetime agenttype agent",
    **dict.fromkeys(("languagedeclaration", "languageset"), "language script"),
    **dict.fromkeys(("conventiondeclaration", "rightsdeclaration", "localtypedeclaration"), "?abbr citation"),
    **dict.fromkeys(("name", "corpname", "geogname"), "part"),
    "langmaterial": "language|languageset",
    "repository": "corpname|famname|name|persname",
    "physdescstructured": "quantity unittype",
    "chronitem": "datesingle|daterange|dateset ?geogname event|chronitemset",
    "chronitemset": "?geogname event",
}
_STAND_INS = {
    "did": "<did><unittitle/></did>",
    "maintenancestatus": '<maintenancestatus value="derived"/>',
    "eventtype": '<eventtype value="derived"/>',
    "agenttype": '<agenttype value="machine"/>',
}


class Mender:
    def __init__(self, version: Version, words: Mapping[str, str]) -> None:
        """`words` is the content of some stand-ins, by their names, as XML."""
        self.words = words
        self.slots = {
            name: [(slot.lstrip("?").split("|"), slot[0] != "?") for slot in order.split()]
            for name, order in (_ORDER | (_ORDER_3 if version == "3" else _ORDER_2002)).items()
        }

    def mended(self, name: str, children: Children) -> Children | None:
        """None where the element has to go."""
        if name == "c" or name == "dsc":
            if len(children) == 1 and children[0][0] == "did":
                return children
            children = _without_idle_table_heads(children)
        elif name == "did":
            # An empty title would show that its words are internal.
            children = [(child, xml) for child, xml in children if xml != f"<{child}/>"]
        if name not in _STAND_ALONE and _TRIMMINGS.issuperset(dict(children)):
            return None
        return self._completed(name, children) if name in self.slots else children

    def _completed(self, name: str, children: Children) -> Children:
        place = 0
        for names, required in self.slots[name]:
            # Looked for anywhere, so that a source which breaks the order gains no second title.
            if required and not any(child in names for child, _ in children):
                children.insert(place, (names[0], self._stand_in(names[0])))
            while place < len(children) and children[place][0] in names:
                place += 1
        return children

    def _stand_in(self, name: str) -> str:
        inside = "".join(xml for _, xml in self._completed(name, [])) if name in self.slots else self.words.get(name)
        return _STAND_INS.get(name) or (f"<{name}>{inside}</{name}>" if inside else f"<{name}/>")


def _without_idle_table_heads(children: Children) -> Children:
    """A `thead` heads the components that follow it."""
    return [
        child
        for place, child in enumerate(children, 1)
        if child[0] != "thead" or (place < len(children) and children[place][0] == "c")
    ]
