"""What each EAD element becomes. One table serves every version: their names do not clash."""

import re
from functools import cache

from fondsite.read import model
from fondsite.read.xml import local

# As the tables of Taiwan's profile spell them.
_SPELLINGS = {
    "adminifo": "admininfo",
    "custodihist": "custodhist",
    "phyloc": "physloc",
    "respository": "repository",
}
# EAD 1.0's names that EAD 2002 dropped.
_SUCCESSORS = {"admininfo": "descgrp", "add": "descgrp", "organization": "arrangement"}

MARKS = {"physloc": model.LOCATION}
MARKS |= dict.fromkeys(("author", "creation", "revisiondesc", "maintenanceevent"), model.CATALOGUER)

# Elements that only gather others.
GROUPS = frozenset({"did", "dsc", "descgrp", "admininfo", "add", "archdescgrp", "physdescset"})
TERM_GROUPS = frozenset({"controlaccess", "heritedcontrolaccess"})
POINTERS = frozenset({"dao", "daoloc", "daogrp", "daoset"})
# Page furniture of a printed finding aid.
LAYOUT = frozenset({"thead", "tspec", "runner", "colspec", "spanspec", "arc", "resource"})

AGENTS = frozenset({"persname", "corpname", "famname", "name"})
TERMS = {
    "persname": "person",
    "corpname": "organisation",
    "famname": "family",
    "name": "name",
    "geogname": "place",
    "subject": "subject",
    "genreform": "genre",
    "occupation": "occupation",
    "function": "function",
    "title": "work",
    "date": "period",
}

FIELDS = {
    "unittitle": "title",
    "unitdate": "date",
    "unitdatestructured": "date",
    "unitid": "code",
    "origination": "creator",
    "repository": "repository",
    "physdesc": "extent",
    "physdescstructured": "extent",
    "materialspec": "material",
    "langmaterial": "language",
    "container": "container",
    "physloc": "location",
    "abstract": "abstract",
    "scopecontent": "scope",
    "bioghist": "history",
    "custodhist": "custody",
    "acqinfo": "acquisition",
    "appraisal": "appraisal",
    "accruals": "accruals",
    "arrangement": "arrangement",
    "organization": "arrangement",
    "fileplan": "file-plan",
    "userestrict": "use",
    "legalstatus": "legal-status",
    "phystech": "technical",
    "otherfindaid": "other-finding-aids",
    "originalsloc": "originals",
    "altformavail": "copies",
    "relatedmaterial": "related",
    "relations": "related",
    "separatedmaterial": "separated",
    "bibliography": "bibliography",
    "prefercite": "citation",
    "processinfo": "processing",
    "index": "index",
    "odd": "note",
    "note": "note",
    "didnote": "note",
} | TERMS

# The text's own structure.
SPANS = {
    "p": "paragraph",
    "head": "heading",
    "blockquote": "quotation",
    "addressline": "line",
    "lb": "break",
    "item": "item",
    "indexentry": "line",
    "label": "term",
    "table": "block",
    "tgroup": "table",
    "row": "row",
    "drow": "line",
    "entry": "cell",
    "chronlist": "chronology",
    "quote": "quote",
    "foreign": "foreign",
    "geogname": "place",
    "emph": "italic",
    "title": "cite",
    "footnote": "block",
    "descriptivenote": "block",
    "address": "block",
    "div": "block",
    "titlepage": "block",
    "event": "line",
    "relation": "line",
    "change": "block",
}
SPANS |= {name: "block" for name, kind in FIELDS.items() if name not in TERMS and kind not in ("title", "date", "code")}

RENDERINGS = {
    "bold": ("bold",),
    "bolditalic": ("bold", "italic"),
    "boldunderline": ("bold", "underline"),
    "boldsmcaps": ("bold", "small-caps"),
    "bolddoublequote": ("bold", "quote"),
    "boldsinglequote": ("bold", "single-quote"),
    "doublequote": ("quote",),
    "quoted": ("quote",),
    "boldquoted": ("bold", "quote"),
    "singlequote": ("single-quote",),
    "italic": ("italic",),
    "underline": ("underline",),
    "smcaps": ("small-caps",),
    "sub": ("subscript",),
    "super": ("superscript",),
    "nonproport": ("plain",),
}

LINKS = frozenset({"extref", "extptr", "extrefloc", "extptrloc", "ref", "ptr", "refloc", "ptrloc"})

# What stands between the children of an element that has no words of its own. The default is a space.
SEPARATORS = {
    **dict.fromkeys(("persname", "corpname", "famname", "name", "dateset", "languageset", "langmaterial"), ", "),
    **dict.fromkeys(("langusage", "ptrgrp", "namegrp", "indexentry", "languagedeclaration"), ", "),
    **dict.fromkeys(("subject", "geogname", "genreform", "occupation", "function"), " — "),
    **dict.fromkeys(("physdesc", "origination", "materialspec", "unitdatestructured"), "; "),
    "daterange": "–",
}
# Running text: its children stand as they are written, with or without words between them.
RUNNING = frozenset({"p", "emph", "unittitle", "head", "item", "entry", "abstract", "quote", "unitid", "unitdate"})

# Identifiers that a researcher would not quote.
OTHER_CODE = re.compile(
    r"aspace|uri\b|url|\bark\b|handle|\bdoi\b|bibid|barcode|obsolete|former|previous|original|\bold|ancien|\balt"
    r"|internal|digital|structure|blank|extra",
    re.I,
)
CURRENT_CODE = re.compile(r"^(?:current|call ?n|cote$|refcode|reference)", re.I)
PRICE = re.compile(
    r"^\W*(?:(?:purchase|acquisition)\W?)?price(?: paid)?\W*$|^\W*(?:prix(?: d.achat)?|\w*preis|\w*prijs)\W*$"
    r"|^\W*\w{0,4}(?:價格|价格|金額|金额|購價|價金)\W*$",
    re.I,
)
CATALOGUER = re.compile(r"^\W*(?:catalogu?er|編目者|校核者|编目者)", re.I)
STACKS = re.compile(r"^\W*(?:stack ?area|典藏位置|存放位置|庫房位置)\W*$", re.I)


@cache
def name_of(tag: str) -> str:
    name = local(tag)
    if re.fullmatch(r"c\d\d", name):
        return "c"
    # A restriction must never be missed for its spelling.
    if re.fullmatch(r"ac+es+[-_]?r+es?tr?i[a-z]*", name):
        return "accessrestrict"
    if re.fullmatch(r"user?[-_]?r+es?tr?i[a-z]*", name):
        return "userestrict"
    return _SPELLINGS.get(name, name)


def written_name(tag: str, in_ead_1: bool) -> str:
    """The name as the standard spells it. A component keeps its number."""
    name = name_of(tag)
    return local(tag) if name == "c" else name if in_ead_1 else _SUCCESSORS.get(name, name)
