"""What belongs to the site as a whole: its front pages, its assets and the index."""

from pathlib import Path

from markupsafe import Markup
from xstatic.pkg import leaflet

from fondsite.publish import urls
from fondsite.publish.collection import Published
from fondsite.publish.index.build import write_index
from fondsite.publish.index.words import sort_key
from fondsite.publish.own_pages import OwnPage
from fondsite.publish.paging import pagers
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

_ON_HOME_PAGE = 12


def publish_site(collections: list[Published], pages: list[OwnPage], theme: Theme, site: Path, jobs: int) -> None:
    collections = sorted(collections, key=lambda collection: (sort_key(collection.title), collection.url))
    writer = Writer(site)
    write_index(collections, writer, jobs)
    has_map = any(collection.on_map for collection in collections)

    def write(template: str, url: str, **values: object) -> None:
        writer.write(url, theme.render(template, url, **values))

    largest = set(sorted(collections, key=lambda collection: -collection.records)[:_ON_HOME_PAGE])
    write(
        "home.html",
        urls.HOME,
        content=next((Markup(page.html) for page in pages if page.url == urls.HOME), ""),
        collections=[collection for collection in collections if collection in largest],
        collection_count=len(collections),
        record_count=sum(collection.records for collection in collections),
        online_count=sum(collection.online for collection in collections),
        has_map=has_map,
    )
    for pager in pagers(urls.COLLECTIONS, len(collections)):
        url = urls.paged(urls.COLLECTIONS, pager.number)
        write("collections.html", url, collections=pager.part(collections), count=len(collections), pager=pager)
    write("search.html", urls.SEARCH, has_map=has_map, messages=theme.script_messages())
    for page in pages:
        if page.url != urls.HOME:
            write("page.html", page.url, page_title=page.title, content=Markup(page.html))
        for url, image in page.images.items():
            writer.write(url, image)

    assets = theme.assets()
    assets |= {f"{urls.ASSETS}/leaflet/{name}": Path(leaflet.BASE_DIR, name) for name in ("leaflet.js", "leaflet.css")}
    for url, path in assets.items():
        writer.write(url, path.read_bytes())
    writer.write(".nojekyll", b"")
