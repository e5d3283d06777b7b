"""A table in the site's search. Each row is a page of the table's record, so a position leads to a row."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from fondsite.public.databases import PublicTable
from fondsite.publish.tables.sheets import folder_of


def row_texts(table: PublicTable) -> Iterator[list[str]]:
    """The values of each row that is indexed."""
    return table.rows.texts() if table.rows else iter(())


def row_places(table: PublicTable, starts: list[int], folder: str) -> dict[str, object]:
    """For `assets/search/passages.js`: the number of words in each row, and of rows in each chunk that has them."""
    assert table.rows
    chunks = [
        size
        for size, end in zip(table.rows.chunks, accumulate(table.rows.chunks), strict=True)
        if end - size < len(starts)
    ]
    lengths = [end - start for start, end in pairwise(starts)]
    return {
        "start": starts[0],
        "name": table.name,
        "folder": folder + folder_of(table.rows),
        "chunks": chunks,
        "rows": lengths,
    }
