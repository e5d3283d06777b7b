"""What belongs to the site as a whole: its indexes, its front pages, the archive's own, and the assets."""

from datetime import date
from pathlib import Path

from markupsafe import Markup

from fondsite.publish import urls
from fondsite.publish.assets import write_assets
from fondsite.publish.collection import Published
from fondsite.publish.exports.exports import write_site_exports
from fondsite.publish.front import write_front
from fondsite.publish.index.build import write_index
from fondsite.publish.index.words import sort_key
from fondsite.publish.look import logo_file
from fondsite.publish.names.indexes import LANDING, publish_indexes
from fondsite.publish.own_pages import OwnPage
from fondsite.publish.theme import Site, Theme, theme_for
from fondsite.publish.writer import Writer


def in_order(collections: list[Published]) -> list[Published]:
    return sorted(collections, key=lambda collection: (sort_key(collection.title), collection.url))


def write_search_index(folder: Path, collections: list[Published], jobs: int) -> None:
    write_index(collections, Writer(folder), jobs)


def write_name_indexes(
    folder: Path, collections: list[Published], names: dict[str, bytes], cited: set[str], site: Site
) -> None:
    publish_indexes([collection.segment for collection in collections], names, cited, theme_for(site), Writer(folder))


def publish_site(
    collections: list[Published], pages: list[OwnPage], names: list[str], theme: Theme, day: date, writer: Writer
) -> None:
    def write(template: str, url: str, **values: object) -> None:
        writer.write(url, theme.render(template, url, **values))

    write_front(collections, next((page.html for page in pages if page.url == urls.HOME), ""), theme, writer)
    write("search.html", urls.SEARCH, has_map=any(collection.on_map for collection in collections))
    write("list.html", urls.LIST)
    for page in pages:
        if page.url != urls.HOME:
            write("page.html", page.url, page_title=page.title, content=Markup(page.html))
        for url, image in page.images.items():
            writer.write(url, image)
    own = dict.fromkeys((urls.HOME, urls.COLLECTIONS, *(page.url for page in pages), LANDING, *names))
    write_site_exports([one.exports for one in collections], list(own), theme.site.config, day, writer)
    write_assets(theme, writer)
    if logo := logo_file(theme.site.config):
        writer.write(theme.site.logo, logo.read_bytes())
    writer.write(".nojekyll", b"")
