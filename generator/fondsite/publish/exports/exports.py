"""The exports of one collection, and those of the whole site."""

import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import chain

from fondsite.config.options import Config
from fondsite.public.kinds import N_
from fondsite.public.setting import with_settings
from fondsite.publish import urls
from fondsite.publish.exports.dublin_core import DECLARED, dublin_core, stands_alone
from fondsite.publish.exports.ead import ead_of
from fondsite.publish.exports.oai import packed, write_repository
from fondsite.publish.exports.sitemaps import write_sitemap_index, write_sitemaps
from fondsite.publish.exports.table import table_of
from fondsite.publish.exports.xml import DECLARATION
from fondsite.publish.outline import Outline
from fondsite.publish.writer import Writer

_LARGEST = 25 << 20
"""Some hosts take no larger file."""
_LARGEST_IF_COMPACT = 500_000
"""Unzipped, the downloads are two fifths of a compact site."""


@dataclass(frozen=True)
class Exports:
    downloads: tuple[tuple[str, str], ...]
    """Each file within the collection's folder, and its label, which is yet to be translated."""
    sitemaps: tuple[str, ...]
    harvest: bytes


def write_exports(outline: Outline, config: Config, compact: bool, writer: Writer) -> Exports:
    root, folder, base_url = outline.nodes[0].record, outline.folder, config.base_url
    paths = [folder + node.page for node in outline.nodes]
    addresses = [base_url + path for path in paths] if base_url else paths
    harvest: list[tuple[str, str]] = []

    def described() -> Iterator[str]:
        for (record, setting), path, url in zip(with_settings(root), paths, addresses, strict=True):
            if elements := dublin_core(record, setting, config.publisher, url):
                if base_url and stands_alone(record, setting):
                    harvest.append((path, elements))
                yield f"<oai_dc:dc>{elements}</oai_dc:dc>\n"

    files = (
        (urls.EAD, N_("Finding aid (EAD)"), ead_of(root, base_url and base_url + folder)),
        (urls.CSV, N_("Spreadsheet (CSV)"), table_of(root, addresses)),
        (
            urls.DUBLIN_CORE,
            N_("Dublin Core"),
            chain([f"{DECLARATION}<records {DECLARED}>\n"], described(), ["</records>\n"]),
        ),
    )
    largest = _LARGEST_IF_COMPACT if compact else _LARGEST
    downloads = tuple((_write(folder, name, texts, largest, writer), label) for name, label, texts in files)
    if not base_url:
        return Exports(downloads, (), b"")
    pages = [path for path in paths if "#" not in path]
    return Exports(downloads, tuple(write_sitemaps(folder + urls.SITEMAP, pages, base_url, writer)), packed(harvest))


def write_site_exports(
    exports: Sequence[Exports], pages: Sequence[str], config: Config, day: date, writer: Writer
) -> None:
    """`exports` are in the order of the site. `pages` are the paths of those that belong to no collection."""
    if config.base_url:
        own = write_sitemaps(urls.SITE_SITEMAP, pages, config.base_url, writer)
        write_sitemap_index([*own, *(path for one in exports for path in one.sitemaps)], config.base_url, writer)
        write_repository((one.harvest for one in exports), config, day, writer)


def _write(folder: str, name: str, texts: Iterable[str], largest: int, writer: Writer) -> str:
    """Returns the file's name, which is that of a ZIP where the file itself would be too large."""
    with writer.open(folder + name) as stream:
        for text in texts:
            stream.write(text.encode(errors="replace"))
        if stream.tell() <= largest:
            return name
    plain, member = writer.folder / folder / name, zipfile.ZipInfo(name)
    member.create_system = 0
    with writer.open(f"{folder}{name}.zip") as stream, zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(member, plain.read_bytes(), zipfile.ZIP_DEFLATED, compresslevel=1)
    plain.unlink()
    return f"{name}.zip"
