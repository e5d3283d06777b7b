"""The home page, and the list of collections."""

from collections import Counter
from itertools import zip_longest
from typing import NamedTuple

from markupsafe import Markup

from fondsite.publish import urls
from fondsite.publish.collection import Published
from fondsite.publish.index.encoding import as_json, compress
from fondsite.publish.paging import pagers
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

_ON_HOME_PAGE = 9
_SHOWPIECES = 6
_MOST_BARS = 12  # More would be too narrow for a finger on a phone.


class Bar(NamedTuple):
    first: int | None
    """None on the first bar, where it takes in the few earlier records too."""
    last: int
    height: int
    """Out of 100."""


def write_front(collections: list[Published], welcome: str, theme: Theme, writer: Writer) -> None:
    largest = {one.url for one in sorted(collections, key=lambda one: -one.records)[:_ON_HOME_PAGE]}
    in_turn = (piece for row in zip_longest(*(one.showpieces for one in collections)) for piece in row if piece)
    home = theme.render(
        "home.html",
        urls.HOME,
        content=Markup(welcome),
        collections=[one for one in collections if one.url in largest],
        collection_count=len(collections),
        record_count=sum(one.records for one in collections),
        online_count=sum(one.online for one in collections),
        has_map=any(one.on_map for one in collections),
        timeline=_timeline(collections),
        showpieces=list(in_turn)[:_SHOWPIECES],
    )
    writer.write(urls.HOME, home)
    for pager in pagers(urls.COLLECTIONS, len(collections)):
        url = urls.paged(urls.COLLECTIONS, pager.number)
        values = {"collections": pager.part(collections), "count": len(collections), "pager": pager}
        writer.write(url, theme.render("collections.html", url, **values))
    rows = [
        (one.url, one.title, one.reference, one.level, one.lang, one.dates, one.first_year, one.records, one.online)
        for one in collections
    ]
    writer.write(urls.COLLECTIONS_DATA, compress(as_json(rows)))


def _timeline(collections: list[Published]) -> list[Bar]:
    spans: Counter[tuple[int, int]] = Counter()
    for first, last, count in (span for one in collections for span in one.decades):
        spans[first, last] += count
    if not spans:
        return []
    # One stray year 200 would squeeze all the rest into a corner, so the scale leaves out the earliest hundredth.
    stray = spans.total() // 100
    for start, _ in (ordered := sorted(spans)):
        if (stray := stray - spans[start, _]) < 0:
            break
    end = max(last for _, last in spans)
    width = next(size for size in (10, 20, 50, 100, 200, 500) if end // size - start // size < _MOST_BARS)
    starts = range(start // width * width, end + 1, width)
    counts = [
        sum(count for (first, last), count in spans.items() if first < at + width and (last >= at or at == starts[0]))
        for at in starts
    ]
    bars = [
        Bar(at if at > starts[0] or at <= ordered[0][0] else None, at + width - 1, -(-100 * count // max(counts)))
        for at, count in zip(starts, counts, strict=True)
    ]
    return bars if len(bars) > 1 else []
