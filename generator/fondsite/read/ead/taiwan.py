"""Taiwan's national archives profile, where meaning rides on `label` attributes."""

import re
from typing import Literal

from fondsite.read.ead.vocabulary import name_of
from fondsite.read.model import Record
from fondsite.read.xml import Node, attributes, text_of

_LEVELS = {"fonds": "全宗", "series": "系列", "subseries": "副系列", "file": "案卷", "item": "案件"}
_LEVEL_OF = {name: level for level, chinese in _LEVELS.items() for name in (level, chinese)}
_LEVEL_OF |= {"folder": "file", "案": "file", "件": "item"}
_TITLES = {"fonds": "全宗名", "series": "系列名", "subseries": "副系列名", "file": "案名", "item": "案由"}

# The parts of the 檔號, by their labels.
_CODE_PARTS = {
    "fonds": ("fonds-number", "全宗號"),
    "year": ("year-number", "年度號"),
    "series": ("class-number", "分類號"),
    "subseries": ("class-number", "分類號"),
    "folder": ("folder-number", "案次號"),
    "volume": ("volume-number", "卷次號"),
    "item": ("item-number", "目次號"),
}
_CODE_PARTS |= {part[1]: part for part in _CODE_PARTS.values()}

_MEASURES = {"measurements": "尺寸", "dimensions": "尺寸", "duration": "時間", "scale": "比例尺", "technique": "技術"}
_MEASURES |= {"project": "投影法", "projection": "投影法", "color": "色彩", "colour": "色彩", "material": "材質"}
# Fields by their elements, and then by their labels.
_NAMES = {
    **_MEASURES,
    "origination": "檔案產生者",
    "genreform": "媒體型式",
    "altformavail": "複製品",
    "processinfo": "保存狀況／清理",
    "acqinfo": "徵集方式",
    "custodhist": "典藏歷史",
    "bioghist": "行政／傳記歷史",
    "appraisal": "鑑定",
    "physloc": "典藏位置",
    "repository": "典藏單位",
    "creation": "編目者",
    "corpname": "組織名稱",
    "persname": "人名",
    "famname": "家族名稱",
    "geogname": "地名",
    "subject": "主題",
    "date": "年代",
}
_LABELS = {
    "unittitle": {**_TITLES, "folder": "案名"},
    "origination": {"recipient": "收受者"},
    "extent": {"folder": "案數", "volume": "卷數", "item": "件數", "length": "長度", "otherextent": "其他數量"},
    "physdesc": {"type": "媒體型式"},
    "materialspec": _MEASURES,
    "processinfo": {"condition": "保存狀況", "preservation": "保存狀況", "disposal": "清理", "disposition": "清理"},
    "creation": {"editor": "校核者"},
}
# Labels that name the level or repeat the element.
_IDLE = frozenset({*_LEVEL_OF, "type", "langcode", "period", "inclusive", "single"})

SEARCH = "[檢检]索限制"
USE = "(?:[應应]用|使用)限制"
ONLY_SHOWN = "[應应]用[註注][記记]|[複复][製制]限制"
STATUS = re.compile(r"\W*(限制|不)?[開开]放\W*")


def _key(label: str) -> str:
    return re.sub(r"[\s:：_-]+", "", label).lower()


def level_of(name: str) -> str:
    return _LEVEL_OF.get(_key(name), "")


def code_part(label: str) -> tuple[str, str] | None:
    """Its kind of field, and its Chinese name."""
    return _CODE_PARTS.get(_key(label))


def chinese_name(element: str, label: str) -> str:
    """A label that is Chinese already stands, and so does one that the profile does not know."""
    key, written = _key(label), label.strip(" :：")
    if name := _LABELS.get(element, {}).get(key):
        return name
    return written if not key.isascii() else _NAMES.get(element) or ("" if key in _IDLE else written)


def name_titles(record: Record) -> None:
    """Puts the title of the record's own level first, and gives it its name: 案名, 案由 and so on."""
    name = _TITLES.get(record.level, "")
    titles = [field for field in record.fields if field.kind == "title"]
    for title in titles:
        title.label = title.label or [name]
    titles.sort(key=lambda field: field.label != [name])
    record.fields = [*titles, *(field for field in record.fields if field.kind != "title")]


def is_profile(root: Node) -> bool:
    labels = {node.get("label") or node.get("LABEL") or "" for node in root.iter("{*}unitid", "{*}UNITID")}
    return any(re.fullmatch(r"\s*(?:fonds\s*[:：]|全宗號\s*[:：]?)\s*", label, re.I) for label in labels)


def governs(node: Node, name: str, in_profile: bool) -> Literal["content", "description"] | None:
    """What an `accessrestrict` or `userestrict` decides. None for one that is only shown."""
    heads = [child for child in node if name_of(str(child.tag)) == "head"]
    named = attributes(node)
    heading = " ".join([*(named.get(key, "") for key in ("label", "type", "localtype")), *map(text_of, heads)])
    if re.search(SEARCH, heading):
        return "description"
    if re.search(USE, heading):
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
    statuses = [match for text in texts if (match := STATUS.fullmatch(text))]
    if any(match[1] for match in statuses) or (statuses and len(texts) == 1):
        return "content"
    return "content" if in_profile and not re.search(ONLY_SHOWN, heading) else None
