"""The kinds of things that are said of a record, in the order in which a page gives them."""


def N_(label: str) -> str:
    """Marks a label for the message catalogue."""
    return label


CODES = {
    "code": N_("Reference code"),
    "current-code": N_("Reference code"),
    "other-code": N_("Other identifier"),
    "fonds-number": N_("Fonds number"),
    "year-number": N_("Year number"),
    "class-number": N_("Classification number"),
    "folder-number": N_("Folder number"),
    "volume-number": N_("Volume number"),
    "item-number": N_("Item number"),
    "package-code": N_("Reference code"),
    "package-identifier": N_("Package identifier"),
}

FACTS = {
    "caption": N_("Title"),
    "title": N_("Other title"),
    "date": N_("Dates"),
    "creator": N_("Creator"),
    "extent": N_("Extent"),
    "material": N_("Material details"),
    "scale": N_("Scale or resolution"),
    "coordinates": N_("Coordinates"),
    "container": N_("Container"),
    "language": N_("Language"),
    "repository": N_("Repository"),
    "location": N_("Location"),
    **CODES,
}

NOTES = {
    "abstract": N_("Summary"),
    "scope": N_("Scope and content"),
    "history": N_("Administrative or biographical history"),
    "arrangement": N_("Arrangement"),
    "file-plan": N_("File plan"),
    "lineage": N_("Lineage"),
    "custody": N_("Custodial history"),
    "acquisition": N_("Source of acquisition"),
    "appraisal": N_("Appraisal"),
    "accruals": N_("Accruals"),
    "catalogue-access": N_("Search restriction"),
    "use": N_("Conditions of use and copying"),
    "legal-status": N_("Legal status"),
    "technical": N_("Physical and technical requirements"),
    "other-finding-aids": N_("Other finding aids"),
    "originals": N_("Location of originals"),
    "copies": N_("Copies"),
    "related": N_("Related material"),
    "separated": N_("Separated material"),
    "bibliography": N_("Bibliography"),
    "citation": N_("Preferred citation"),
    "processing": N_("Processing information"),
    "index": N_("Index"),
    "note": N_("Note"),
    "data": N_("Data of the document"),
}

TERMS = {
    "person": N_("People"),
    "family": N_("Families"),
    "organisation": N_("Organisations"),
    "name": N_("Names"),
    "place": N_("Places"),
    "subject": N_("Subjects"),
    "genre": N_("Forms and genres"),
    "occupation": N_("Occupations"),
    "function": N_("Functions"),
    "work": N_("Works"),
    "period": N_("Periods"),
}

PROVENANCE = {
    "package-creator": N_("Created by"),
    "submitter": N_("Submitted by"),
    "preserver": N_("Preserved by"),
    "agreement": N_("Submission agreement"),
    "earlier-agreement": N_("Earlier agreements"),
    "earlier-code": N_("Earlier reference codes"),
    "package-date": N_("Packaged on"),
    "packaging-software": N_("Packaged with"),
}

FINDING_AID = {
    "aid-title": N_("Title"),
    "aid-subtitle": N_("Subtitle"),
    "aid-author": N_("Author"),
    "aid-sponsor": N_("Sponsor"),
    "aid-edition": N_("Edition"),
    "aid-publication": N_("Publication"),
    "aid-series": N_("Published in"),
    "aid-agency": N_("Maintained by"),
    "aid-language": N_("Language"),
    "aid-rules": N_("Rules"),
    "aid-rights": N_("Rights"),
    "aid-sources": N_("Sources"),
    "aid-note": N_("Note"),
    "aid-creation": N_("Encoding"),
    "aid-revision": N_("Revisions"),
    "aid-front-matter": N_("Front matter"),
}

NAMES = frozenset({"creator", "package-creator", "submitter", "person", "family", "organisation", "name"})
SUBJECTS = frozenset({"subject", "genre", "occupation", "function", "work", "period"})

LEVELS = {
    "fonds": N_("Fonds"),
    "subfonds": N_("Subfonds"),
    "collection": N_("Collection"),
    "recordgrp": N_("Record group"),
    "subgrp": N_("Subgroup"),
    "class": N_("Class"),
    "series": N_("Series"),
    "subseries": N_("Subseries"),
    "file": N_("File"),
    "item": N_("Item"),
    "work": N_("Work"),
    "image": N_("Image"),
    "database": N_("Database"),
    "table": N_("Table"),
    "package": N_("Package"),
    "representation": N_("Representation"),
    "folder": N_("Folder"),
    "otherlevel": N_("Other level"),
}

STATUSES = {
    "open": N_("Open"),
    "restricted": N_("Conditions apply"),
    "closed": N_("Closed"),
    "unclassified": N_("See conditions"),
}
