"""Gives a scan the text that lies beside it, and says which files are left without any."""

import json
import posixpath
from collections import defaultdict

from fondsite.public.records import PublicFile, PublicRecord

_WHY = {
    "image": "It is an image, with no ALTO, hOCR or text file beside it",
    "pdf": "It is a PDF with no text in it",
    "text": "It has no words",
    "audio": "It is sound",
    "video": "It is film",
    "": "There is no reader for its format",
}


def attach_transcriptions(root: PublicRecord) -> dict[str, str]:
    """Returns why each file that yields no text does not, by its path. Side files are not expected to."""
    without = {}
    databases = {one.carriers[0].path for record in root.walk() for one in record.databases}
    spent: set[str] = set()
    for record in root.walk():
        files = record.all_files()
        texts = defaultdict(list)
        for file in files:
            if file.copy.medium == "text" and file.copy.format in ("TXT", "XML", "HTML"):
                texts[file.main or _bare(file)].append(file)
        for scan in files:
            if scan.copy.medium in ("image", "pdf") and not scan.copy.has_text:
                beside = texts[scan.path] + texts[_bare(scan)]
                if used := next((one for one in beside if one.copy.has_text and _lend(one, scan)), None):
                    spent.add(used.path)
        for file in files:
            if file.path in spent:
                file.copy.pages = []
            elif not file.copy.has_text and not file.main and file.path not in databases:
                without[file.path] = _WHY[file.copy.medium]
    return without


def _bare(file: PublicFile) -> str:
    """Without its extension, and without the name of its folder: `tiff/7.tif` goes with `alto/7.xml`."""
    folder, name = posixpath.split(file.inner.casefold())
    own = posixpath.basename(folder) in (
        "alto",
        "ocr",
        "hocr",
        "txt",
        "text",
        "tif",
        "tiff",
        "jpg",
        "jpeg",
        "jp2",
        "images",
    )
    return posixpath.join(
        posixpath.dirname(folder) if own else folder, posixpath.splitext(name)[0].removesuffix(".alto")
    )


def _lend(text: PublicFile, scan: PublicFile) -> bool:
    """A text whose pages are not those of the scan stays a document of its own."""
    pages, texts = scan.copy.pages, list(text.copy.texts())
    if len(pages) == 1:
        texts = ["\n".join(texts)]
    elif len(texts) != len(pages) or text.copy.unit != "page":
        return False
    scan.copy.text_path.write_text("".join(f"{json.dumps(one)}\n" for one in texts), "utf-8")
    for page, words in zip(pages, texts, strict=True):
        page.has_text = bool(words)
    return True
