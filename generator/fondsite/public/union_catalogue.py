"""The Simple Dublin Core that Taiwan's union catalogue takes: one record for each 案卷."""

import re
from collections.abc import Iterator

from fondsite.dates.period import iso_days
from fondsite.public.records import PublicRecord
from fondsite.public.setting import Setting
from fondsite.public.text import find

REQUIRED = ("identifier", "title", "subject", "publisher", "format", "rights")

_SUBJECTS = {"organisation": "組織名稱", "person": "人名", "family": "家族名稱", "name": "名稱", "place": "地名"}
_SUBJECTS |= {"subject": "主題", "period": "年代"}
_RESTRICTIONS = {"open": "開放", "restricted": "限制開放", "unclassified": "限制開放", "closed": "不開放"}
_FORMS = {
    "動態影像": re.compile("影片|電影|錄影|影音|膠卷影|film|video|motion", re.I),
    "聲音": re.compile("錄音|唱片|聲音|sound|audio", re.I),
    "靜態圖像": re.compile(
        "圖(?!書)|照片|相片|攝影|影像|底片|幻燈|海報|畫(?:作|像)|photo|map|image|picture|poster", re.I
    ),
}
# A 媒體型式 that says what the thing is made of, unlike 地圖 or 照片.
_CARRIER = re.compile("微縮|縮影|底片|幻燈|膠|[音影磁]帶|唱片|[光磁]碟|電子")


def is_catalogued(record: PublicRecord, setting: Setting) -> bool:
    """An item that lies in no 案卷 has to stand for itself."""
    return record.level == "file" or (record.level in ("item", "work") and not setting.in_file)


def union_record(record: PublicRecord, setting: Setting, publisher: str) -> list[tuple[str, str]]:
    """Each element that has a value. Several values stand on lines of their own."""
    code, status = record.reference or "", _RESTRICTIONS[record.access.status]
    publisher, holder = publisher or setting.repository, setting.repository or publisher
    media = [*_labelled(record, "媒體型式"), *record.texts("genre")]
    materials = (
        _labelled(record, "材質", "Material") or [medium for medium in media if _CARRIER.search(medium)] or ["紙"]
    )
    forms = (next((form for form, words in _FORMS.items() if words.search(one)), "文字") for one in media or [""])
    creators = [entry.text for entry in record.entries if entry.kind == "creator" and entry.label != "收受者"]
    elements = {
        "title": [f"{record.title_text}({code})" if code and code != record.title_text else record.title_text],
        "creator": creators,
        "subject": [f"{name}：{'、'.join(terms)}" for kind, name in _SUBJECTS.items() if (terms := record.texts(kind))],
        "description": record.texts("scope") or record.texts("abstract"),
        "publisher": [publisher and f"數位化執行單位：{publisher}"],
        "date": ["~".join(dict.fromkeys(iso_days(record.periods)))] if record.periods else [],
        "type": [
            "檔案：案" if record.level == "file" or record.children else "檔案：件",
            f"型式：{'、'.join(dict.fromkeys(forms))}",
        ],
        "format": [f"材質：{'、'.join(materials)}"],
        "identifier": [code],
        "language": list(languages_of(record)),
        "relation": [setting.fonds and f"全宗名：{setting.fonds}"],
        "rights": [holder and f"典藏單位：{holder}", f"使用限制：{status}"],
    }
    return [(name, text) for name, values in elements.items() if (text := "\n".join(filter(None, values)))]


def languages_of(record: PublicRecord) -> Iterator[str]:
    """As they are written, or by their codes where they have no words."""
    for entry in record.entries:
        if entry.kind == "language":
            yield from [entry.text] if entry.text else (span.value for span in find(entry.body, ("language",)))


def _labelled(record: PublicRecord, *labels: str) -> list[str]:
    return [entry.text for entry in record.entries if entry.label in labels]
