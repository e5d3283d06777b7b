"""A generated table of millions of rows, beside a small one: python -m tests.bench.database [ROWS...]"""

import sys
import tempfile
import time
import zipfile
from pathlib import Path
from statistics import median
from typing import NamedTuple

from tests.bench.process import Cost, measure
from tests.support.browser import chromium, host
from tests.support.siard import MAIN, Table, database_package, siard_members
from tests.support.sites import TODAY, Site
from tests.support.sources import write

SIZES = (500, 500_000, 5_000_000)
_COLUMNS = "id INTEGER, vessel VARCHAR(40), arrived DATE, cargo VARCHAR(80), dues DECIMAL(8,2), previous INTEGER"
_WORDS = "coal salt timber grain herring slate rope tar flour cement barley kelp ore".split()
_VISITS = 7
_AT_ONCE = 10_000


class Figures(NamedTuple):
    rows: int
    build: Cost
    largest_file: int
    """Of those that the build makes. The SIARD file is published as it is."""
    page_bytes: int
    page_seconds: float
    """Until the first rows show, and the filter works, in a browser with an empty cache."""
    key_bytes: int
    """To follow a foreign key to the last row."""


def _row(n):
    day, cargo = f"{1950 + n % 70}-{n % 12 + 1:02}-{n % 28 + 1:02}", f"{_WORDS[n % 13]} and {_WORDS[n * 7 % 11]}"
    return (
        f"<row><c1>{n}</c1><c2>Vessel {n * 7919 % 99991}</c2><c3>{day}</c3><c4>{cargo}</c4>"
        f"<c5>{n * 31 % 9973}.{n % 100:02}</c5>{f'<c6>{n - 1}</c6>' if n > 1 else ''}</row>\n"
    )


def write_package(folder, rows):
    table = Table("Calls", _COLUMNS, key="id", refers=("previous>Calls.id",), count=rows)
    write(folder, database_package(b""))
    with zipfile.ZipFile(folder / MAIN, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("header/metadata.xml", siard_members(table)["header/metadata.xml"])
        with archive.open("content/schema0/table0/table0.xml", "w", force_zip64=True) as stream:
            stream.write(b"<table>\n")
            for start in range(1, rows + 1, _AT_ONCE):
                stream.write("".join(map(_row, range(start, min(start + _AT_ONCE, rows + 1)))).encode())
            stream.write(b"</table>")


def _visit(browser, server, url, ready):
    with browser.new_context() as context:
        page = context.new_page()
        server.sent.clear()
        start = time.perf_counter()
        page.goto(url, wait_until="commit")
        page.wait_for_function("(ready) => document.querySelector(ready) !== null", arg=ready)
        seconds = time.perf_counter() - start
        page.wait_for_load_state("networkidle")
        return seconds, server.bytes_sent()


def measure_tables(work, sizes=SIZES):
    """Builds a site in `work` for each number of rows, and yields its `Figures`."""
    for rows in sizes:
        source, site = work / f"table-{rows}", work / f"table-{rows}-site"
        write_package(source, rows)
        cost = measure([sys.executable, "-m", "fondsite", "build", source, "-o", site, "--as-of", TODAY])
        largest = max(path.stat().st_size for path in site.rglob("*") if path.is_file() and path.suffix != ".siard")
        with host() as server, chromium() as browser:
            url = server.address_of(site) + Site(site).record("Calls")["url"]
            visits = [
                _visit(browser, server, url, "#row-filter:not([hidden]) ~ #rows tbody tr") for _ in range(_VISITS)
            ]
            _, with_key = _visit(browser, server, f"{url}#c0={rows}", "#row-card h3")
        seconds, size = map(median, zip(*visits, strict=True))
        yield Figures(rows, cost, largest, size, seconds, with_key - size)


def report(work, sizes=SIZES):
    print(
        "\n| Rows | Build (s) | Peak memory (MB) | Largest file (MB) | First page (kB) | First page (ms) | A key (kB) |"
    )
    print("|--:|--:|--:|--:|--:|--:|--:|")
    for one in measure_tables(work, sizes):
        build = f"{one.build.seconds:,.1f} | {one.build.megabytes:,.0f} | {one.largest_file / 1e6:,.1f}"
        page = f"{one.page_bytes / 1000:,.0f} | {one.page_seconds * 1000:,.0f} | {one.key_bytes / 1000:,.0f}"
        print(f"| {one.rows:,} | {build} | {page} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="fondsite-bench-") as folder:
        report(Path(folder), [int(rows) for rows in sys.argv[1:]] or SIZES)
