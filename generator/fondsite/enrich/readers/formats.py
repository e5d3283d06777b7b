"""Knows a file by its bytes, since names and MIME types are unreliable, and picks its reader."""

import mmap
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

import filetype

from fondsite.decoding import marked_encoding
from fondsite.enrich.readers import images, mail, markup, office, plain
from fondsite.enrich.readers.leaves import Encrypted, Finding, Leaf
from fondsite.public.copies import Medium


@dataclass(frozen=True)
class Format:
    name: str
    medium: Medium = ""


_ENCRYPTED = Format("encrypted")
_IMAGES = {"jpg": "JPEG", "tif": "TIFF", "jpx": "JPEG 2000", "apng": "PNG", "webp": "WebP"}
_IMAGES |= {name: name.upper() for name in ("png", "gif", "bmp")}
_PLAYABLE = {"audio": "mp3 m4a aac ogg flac wav".split(), "video": "mp4 m4v mov webm mkv".split()}
_IN_ZIP = {"word/": "DOCX", "xl/": "XLSX", "ppt/": "PPTX"}
_OPEN_DOCUMENT = {"text": "ODT", "spreadsheet": "ODS", "presentation": "ODP", "graphics": "ODG"}
_MAIL = re.compile(rb"(?:From [^\n]*\n)?(?:[\w-]+:[^\n]*\n(?:[ \t][^\n]*\n)*){2,}")
_READERS: dict[str, Callable[[Path], Iterator[Finding]]] = {
    "DOCX": office.read_docx,
    "PPTX": office.read_pptx,
    "RTF": office.read_rtf,
    "HTML": markup.read_html,
    "XML": markup.read_xml,
    **dict.fromkeys(("XLSX", "XLS", "ODS"), office.read_sheets),
    **dict.fromkeys(("ODT", "ODP", "ODG"), office.read_open_document),
}


def examine(path: Path, name: str, folder: Path | None, with_text: bool = True) -> Iterator[Format | Finding]:
    """A file's format, then its pages. Their images go into `folder`, if there is one."""
    found = _identify(path, PurePosixPath(name).suffix[1:].upper()[:8])
    yield Encrypted() if found is _ENCRYPTED else found
    if found.medium == "image":
        yield from images.read_image(path, folder)
    elif found.medium == "pdf":
        yield from images.read_pdf(path, folder)
    elif found.medium == "text" and with_text:
        yield from (
            mail.read_mail(path, _text_of) if found.name == "EML" else _READERS.get(found.name, plain.read_text)(path)
        )


def _text_of(path: Path, name: str) -> str:
    return "\n".join(leaf.text for leaf in examine(path, name, None) if isinstance(leaf, Leaf))


def _identify(path: Path, extension: str) -> Format:
    with path.open("rb") as stream:
        head = stream.read(8192)
    if re.match(rb"[^<{]{0,1000}?%PDF-\d", head) and (extension == "PDF" or head.lstrip().startswith(b"%PDF")):
        return Format("PDF", "pdf")
    if head.startswith(b"PK\3\4"):
        return _in_zip(path, extension)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        return _in_compound_file(path, extension)
    if head.startswith((b"-----BEGIN PGP MESSAGE", b"Salted__", b"age-encryption.org/")):
        return _ENCRYPTED
    encoding = marked_encoding(head)
    text = head.decode(encoding or "latin-1", "replace")
    # Exports pad their fields with NUL, so a file that is named as text may have some.
    allowed = len(text) // 5 if extension in ("TXT", "CSV", "TSV") else 0
    if head and len(re.findall("[\0-\x08\x0e-\x19\x1c-\x1f]", text)) <= allowed and text.count("\ufffd") < 3:
        return Format(_kind_of_text(text.lstrip(), head, extension), "text")
    return _media(head, extension)


def _kind_of_text(text: str, head: bytes, extension: str) -> str:
    if text.startswith("{\\rtf"):
        return "RTF"
    if extension in ("HTML", "HTM", "HOCR") or (text[:1] == "<" and re.search(r"<(html|body)\b", text[:1000], re.I)):
        return "HTML"
    if text.startswith("<?xml") or (text[:1] == "<" and extension != "TXT" and re.match(r"<[\w!]", text)):
        return "XML"
    headers = _MAIL.match(head)
    if extension in ("EML", "MBOX") or (
        headers and re.search(rb"(?im)^(message-id|mime-version|received):", headers[0])
    ):
        return "EML"
    return extension if extension in ("CSV", "TSV", "JSON", "MD") else "TXT"


def _media(head: bytes, extension: str) -> Format:
    kind = filetype.guess(head) if head else None
    known = kind.extension if kind else "tif" if head.startswith((b"II+\0", b"MM\0+")) else ""
    if known in _IMAGES:
        return Format(_IMAGES[known], "image")
    if known in _PLAYABLE["video"] or (known == "ogg" and b"theora" in head):
        return Format(extension, "audio") if extension == "M4A" else Format(known.upper(), "video")
    if known in _PLAYABLE["audio"] or (extension == "MP3" and head[:1] == b"\xff"):
        return Format(known.upper() or "MP3", "audio")
    if head[4:8] == b"ftyp" and extension in ("MP4", "M4V", "MOV"):
        return Format(extension, "video")
    return Format(extension or known.upper())


def _in_zip(path: Path, extension: str) -> Format:
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        if any(member.flag_bits & 1 for member in archive.infolist()):
            return _ENCRYPTED
        if "mimetype" in names and "META-INF/manifest.xml" in names:
            if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                return _ENCRYPTED
            kind = archive.read("mimetype").decode("latin-1").strip().rpartition(".")[2].removesuffix("-template")
            if kind in _OPEN_DOCUMENT:
                return Format(_OPEN_DOCUMENT[kind], "text")
        for folder, name in _IN_ZIP.items() if "[Content_Types].xml" in names else ():
            if any(one.startswith(folder) for one in names):
                return Format(name, "text")
    # An office file that is no sound ZIP goes to its reader, which says what is wrong with it.
    return Format(extension, "text") if extension in _READERS else Format(extension or "ZIP")


def _in_compound_file(path: Path, extension: str) -> Format:
    """The container of older Office files, and of newer ones that have a password."""
    with path.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as content:
        if content.find("EncryptedPackage".encode("utf-16-le")) >= 0:
            return _ENCRYPTED
    return Format(extension, "text" if extension == "XLS" else "")
