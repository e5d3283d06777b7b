"""Taiwan's national archives profile, where meaning rides on `label` attributes."""

import re
from typing import Literal

from fondsite.read.ead.vocabulary import name_of
from fondsite.read.xml import Node, attributes, text_of

# The parts of the 檔號.
CODE_PARTS = {
    "fonds": "fonds-number",
    "year": "year-number",
    "series": "class-number",
    "subseries": "class-number",
    "folder": "folder-number",
    "volume": "volume-number",
    "item": "item-number",
}

_LABELS = {
    "unittitle": {"series": "系列名", "subseries": "副系列名"},
    "origination": {"creator": "檔案產生者", "recipient": "收受者"},
    "extent": {"folder": "案數", "volume": "卷數", "item": "件數", "length": "長度", "other extent": "其他數量"},
}
_SEARCH = re.compile("[檢检]索限制")
_USE = re.compile("(?:[應应]用|使用)限制")
_ONLY_SHOWN = re.compile("[應应]用[註注][記记]|[複复][製制]限制")
_STATUS = re.compile(r"\W*(限制|不)?[開开]放\W*")


def label_key(label: str) -> str:
    return label.strip().rstrip(":：").strip().lower()


def chinese_label(element: str, label: str) -> str:
    return _LABELS.get(element, {}).get(label_key(label), "")


def is_profile(root: Node) -> bool:
    return any(
        re.fullmatch(r"\s*fonds\s*[:：]\s*", node.get("label") or node.get("LABEL") or "", re.I)
        for node in root.iter("{*}unitid", "{*}UNITID")
    )


def governs(node: Node, name: str, in_profile: bool) -> Literal["content", "description"] | None:
    """What an `accessrestrict` or `userestrict` decides. None for one that is only shown."""
    heads = [child for child in node if name_of(str(child.tag)) == "head"]
    named = attributes(node)
    heading = " ".join([*(named.get(key, "") for key in ("label", "type", "localtype")), *map(text_of, heads)])
    if _SEARCH.search(heading):
        return "description"
    if _USE.search(heading):
        return "content"
    parent = node.getparent()
    if (
        not heading.strip()
        and parent is not None
        and parent.tag == node.tag
        and (outer := governs(parent, name, in_profile))
    ):
        return outer
    if name == "accessrestrict":
        return "description" if in_profile else "content"
    texts = [node.text or "", *(text_of(child) for child in node if child not in heads)]
    texts = [text for text in texts + [child.tail or "" for child in node] if text.strip()]
    statuses = [match for text in texts if (match := _STATUS.fullmatch(text))]
    if any(match[1] for match in statuses) or (statuses and len(texts) == 1):
        return "content"
    return "content" if in_profile and not _ONLY_SHOWN.search(heading) else None
