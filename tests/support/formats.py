"""A file of each format and encoding, by name, with the text of each of its pages."""

from tests.support import documents as make
from tests.support.sources import gml

TAIWAN, CHINA, JAPAN = "港務局會議紀錄，民國四十七年", "上海市档案馆藏地图，一九五八年", "東京駅の設計図と会議議事録"
FRENCH, POLISH, RUSSIAN = "Société des chemins de fer, “été”", "Zażółć gęślą jaźń, Łódź", "Протокол заседания"
ENCODED = {"utf-8": TAIWAN, "utf-8-sig": FRENCH, "utf-16": TAIWAN, "utf-16-le": FRENCH, "cp950": TAIWAN}
ENCODED |= {"gb18030": CHINA, "cp932": JAPAN, "cp1252": FRENCH, "cp1250": POLISH, "cp1251": RUSSIAN}
BIG5_RTF = "".join(f"\\'{byte:02x}" for byte in "基隆港".encode("cp950"))
CASES = {
    "pages.pdf": (make.pdf("First page", "", "Third page"), ["First page", "", "Third page"]),
    "misnamed.doc": (make.pdf("Known by its bytes"), ["Known by its bytes"]),
    "letter.docx": (make.word("Harbour dues", "In a table"), ["Harbour dues In a table"]),
    "book.xlsx": (make.workbook(Spring="Herring", Autumn="Mackerel"), ["Herring 1901", "Mackerel 1901"]),
    "talk.pptx": (make.slides("Welcome", "The pier"), ["Welcome", "The pier"]),
    "letter.odt": (make.open_document("text", "Harbour dues"), ["Harbour dues"]),
    "book.ods": (make.open_document("spreadsheet", "Herring"), ["Herring"]),
    "talk.odp": (make.open_document("presentation", "The pier"), ["The pier"]),
    "note.rtf": (r"{\rtf1\ansi{\fonttbl{\f0 Times;}}Caf\'e9 \b dues\b0  \u28207?}", ["Café dues 港"]),
    "big5.rtf": (rf"{{\rtf1\ansi\ansicpg950 {BIG5_RTF}}}", ["基隆港"]),
    "page.html": ("<p>Har<b>bour</b></p><p>dues&eacute;</p><script>hidden()</script>", ["Harbour duesé"]),
    "big5.html": ('<meta charset="big5"><p>港</p>'.encode("cp950"), ["港"]),
    "record.xml": (
        "<?xml version='1.0' encoding='latin-1'?><a><b>Café</b><c>dues</c></a>".encode("latin-1"),
        ["Café dues"],
    ),
    "places.gml": (gml((120.5, 23.5)).replace("<s:at>", "<s:name>Beacon</s:name><s:at>"), ["Beacon"]),
    "table.csv": ("year,fish\r\n1901,herring\r\n", ["year,fish 1901,herring"]),
    "padded.csv": ("herring\0\0,1901", ["herring,1901"]),
    "stray.txt": (TAIWAN.encode() + b"\xff", [f"{TAIWAN}\ufffd"]),
    "README": ("No extension", ["No extension"]),
    "typed.txt": ("One\fTwo", ["One", "Two"]),
    "message.eml": (
        make.mail("會議", TAIWAN, make.pdf("Enclosed words")),
        [f"From: clerk@example.org Subject: 會議 {TAIWAN} enclosure.pdf Enclosed words"],
    ),
    **{f"{name}.txt": (text.encode(name), [text]) for name, text in ENCODED.items()},
}
