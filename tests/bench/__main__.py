"""Sets fondsite beside Pagefind and Whoosh on the same records, in one run: python -m tests.bench SOURCE"""

import argparse
import os
import platform
import random
import tempfile
from importlib.metadata import version
from pathlib import Path

from tests.bench import building, corpora, database, footprints, pagefind, portal, searching
from tests.bench.process import measure
from tests.bench.queries import cold_queries
from tests.support.browser import chromium, host
from tests.support.records import published


def benchmark(source, work, queries, seed, builds_only):
    peers = f"Pagefind {version('pagefind_bin_extended')}, Whoosh {version('whoosh-reloaded')}"
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, {peers}")
    content = corpora.copy_of(source, work / "content")
    usual = building.beside_pagefind(content, work)
    if builds_only:
        return
    building.at_other_sizes(source, work, usual)

    records = pagefind.write_pages(published([content], work / "site"), work / "with-paths", True)
    measure(pagefind.command(work / "with-paths"))
    chance = random.Random(seed)
    with host() as server, chromium() as browser:
        engines = portal.Portal(browser, server, work / "site"), pagefind.Pagefind(browser, server, work / "with-paths")
        typed = cold_queries(records, max(queries // 10, 5), chance)
        searching.cold_queries_beside(*engines, server, typed)
        searching.cold_queries_at_a_million(portal.Portal(browser, server, work / "million-site"), typed)
        searching.ranking_beside(*engines, records, queries, chance)
        footprints.report(browser, server, work)
    database.report(work)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tests.bench", description=__doc__)
    parser.add_argument("source", type=Path, help="a folder of finding aids")
    parser.add_argument("--work", type=Path, help="a new folder in which to keep the sites (default: none is kept)")
    parser.add_argument("--queries", type=int, default=400, help="by title words (default: 400); fewer of the rest")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--builds-only", action="store_true", help="stop after the builds beside Pagefind")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if options.work:
            options.work.mkdir(parents=True)
        benchmark(options.source, options.work or Path(scratch), options.queries, options.seed, options.builds_only)
