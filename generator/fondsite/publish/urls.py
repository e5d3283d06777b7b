"""Every path in a site. All are in lower case but for the names of deposited files, and relative to its root."""

import hashlib
import re
import unicodedata
from urllib.parse import quote

from fondsite.public.records import PublicFile

HOME = "index.html"
COLLECTIONS = "collections.html"
COLLECTIONS_DATA = "collections.bin"
SEARCH = "search.html"
LIST = "list.html"
ROOT = "\x04"
"""Stands for the way to the site's root, in HTML that goes into pages at any depth."""
ASSETS = "assets"
INDEX = "index"
INDEX_ENTRY = "index/entry.bin"
OAI = "oai.xml"
SITEMAP = "sitemap.xml"
SITE_SITEMAP = "sitemap-pages.xml"
COLLECTIONS_FOLDER = "collections"
# Within a collection's folder:
ROOT_PAGE = "index.html"
CATALOGUE = "records.jsonl"
EAD = "ead.xml"
CSV = "records.csv"
DUBLIN_CORE = "dc.xml"
PRINTOUT = "print/index.html"
EXTENTS = "extents.geojson"
PAGES_PER_TEXT = 4

_READY = re.compile(r"(?!(?:con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9]+(?:-[a-z0-9]+)*")
_LONGEST = 48
# Types that no browser runs and no web server executes.
_PASSIVE = frozenset(
    """pdf txt csv tsv rtf doc docx xls xlsx ppt pptx odt ods odp odg epub jpg jpeg png gif webp bmp tif tiff jp2
    mp3 wav flac ogg oga opus m4a wma aif aiff mp4 m4v mov mkv webm ogv avi wmv mpg mpeg mxf zip tar gz tgz 7z
    siard shp shx dbf prj cpg tfw jgw pgw gpkg geojson json bin""".split()
)


def digest(text: str, length: int = 10) -> str:
    return hashlib.blake2b(text.encode(), digest_size=16).hexdigest()[:length]


def slug(name: str, identity: str | None = None) -> str:
    """A name that any disk takes. Unless it is the identity itself, a digest keeps it apart from look-alikes."""
    if identity in (None, name) and len(name) <= _LONGEST and _READY.fullmatch(name):
        return name
    letters = unicodedata.normalize("NFKD", name[:200]).encode("ascii", "ignore").decode().lower()
    readable = "-".join(re.findall(r"[a-z0-9]+", letters))[:32].strip("-")
    return f"{readable or 'r'}_{digest(name if identity is None else identity)}"


def collection(name: str) -> str:
    return f"{COLLECTIONS_FOLDER}/{name}/"


def record_page(name: str) -> str:
    """Within its collection. Sixteen folders keep even the largest finding aid under hosts' limits for one folder."""
    return f"{digest(name, 1)}/{name}.html"


def anchor(own_page: str) -> str:
    """A record's id on a page that it shares. `assets/search/addresses.js` turns it back."""
    return f"r{own_page[0]}-{own_page[2:-5]}"


def place_on(page: str, own_page: str) -> str:
    return f"{page}#{anchor(own_page)}"


def lasting(url: str) -> str:
    """A record's own page, whether or not it has that."""
    page, _, place = url.partition("#")
    return f"{'/'.join(page.split('/')[:2])}/{place[1:2]}/{place[3:]}.html" if place else url


def paged(page: str, number: int) -> str:
    if number == 1:
        return page
    stem, _, extension = page.rpartition(".")
    return f"{stem}.{number}.{extension}"


def beside(page: str, name: str) -> str:
    """A file that goes with a record's page."""
    return f"{page.removesuffix('.html')}.{name}"


def _folder_of(file: PublicFile) -> str:
    return f"files/{file.copy.key[0]}/{file.copy.key[1:]}"


def map_file(file: PublicFile, name: str) -> str:
    return f"{_folder_of(file)}/map/{name}"


def page_images(file: PublicFile) -> str:
    return f"{_folder_of(file)}/pages"


def images_of_page(file: PublicFile, place: int) -> str:
    return f"{page_images(file)}/{place + 1}"


def page_text(file: PublicFile, place: int) -> str:
    """`place` counts the file's pages from 0."""
    return f"{_folder_of(file)}/text/{place // PAGES_PER_TEXT}.bin"


def deposited_file(file: PublicFile) -> str:
    """Within its collection. Servers act on any part of a name, so only a passive last extension keeps its dot."""
    stem, dot, extension = file.name.rpartition(".")
    if not stem or extension.lower() not in _PASSIVE:
        stem, extension = stem + dot + extension, "bin"
    stem = re.sub(r"[^\w-]+", "_", stem).encode()[:120].decode(errors="ignore").strip("_") or "file"
    if not _READY.fullmatch(stem.lower()) and stem.isalnum() and stem.isascii():
        stem += "_"
    return f"{_folder_of(file)}/{stem}.{extension}"


def own_page(path: str) -> str:
    """For a Markdown page, by its path below `pages/` without the extension."""
    return f"pages/{'/'.join(slug(part.lower()) for part in path.split('/'))}.html"


def page_image(content: bytes, extension: str) -> str:
    return f"pages/images/{hashlib.blake2b(content, digest_size=8).hexdigest()}{extension}"


def to_root(page: str) -> str:
    return "../" * page.count("/")


def href(path: str) -> str:
    return quote(path)
