"""Sets fondsite beside Pagefind on the same records, in one run: python -m tests.bench SOURCE"""

import argparse
import os
import platform
import random
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path
from statistics import median, quantiles

from tests.bench import pagefind, portal
from tests.bench.process import measure
from tests.bench.queries import cold_queries, known_items, mean_reciprocal_rank
from tests.support.browser import chromium, host
from tests.support.records import published
from tests.support.sites import TODAY


def row(name, ours, theirs=None, form=",.0f"):
    peer = "|" if theirs is None else f"{theirs:{form}} | {f'{ours / theirs:.2f}' if theirs else ''}"
    print(f"| {name} | {ours:{form}} | {peer} |", flush=True)


def benchmark(source, work, queries, seed):
    site, bare, fuller = work / "site", work / "bare", work / "with-paths"
    ours = measure([sys.executable, "-m", "fondsite", "build", source, "-o", site, "--as-of", TODAY])
    records = pagefind.write_pages(published([source], site), bare, fuller)
    theirs = measure(pagefind.command(bare))
    peer = f"Pagefind {version('pagefind_bin_extended')}"
    print(f"{len(records):,} records; {os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    print(f"\n| Measure | fondsite | {peer} | Ratio |\n|---|--:|--:|--:|")
    row("Whole build, against indexing bare pages (s)", ours.seconds, theirs.seconds)
    row("Peak memory, all processes (MB)", ours.megabytes, theirs.megabytes)
    sizes = [path.stat().st_size for path in site.rglob("*") if path.is_file()]
    row("The site's files", len(sizes))
    row("The site's size (MB)", sum(sizes) / 1e6)

    measure(pagefind.command(fuller))
    chance = random.Random(seed)
    with host() as server, chromium() as browser:
        engines = portal.Portal(browser, server, site), pagefind.Pagefind(browser, server, fuller)
        for name, items in known_items(records, queries, chance).items():
            ranks = (mean_reciprocal_rank(engine, items) for engine in engines)
            row(f"Known item by {name}, mean reciprocal rank", *ranks, ".3f")
        typed = cold_queries(records, queries // 4, chance)
        mine, others = ([engine.cold(query) for query in typed] for engine in engines)
    for name, summary in (("median", median), ("90th percentile", lambda values: quantiles(values, n=10)[-1])):
        first = (summary([one.first_bytes / 1000 for one in side]) for side in (mine, others))
        row(f"Cold query, until the first results, {name} (kB)", *first)
        row(f"Cold query, until the facets, {name} (kB)", summary([one.all_bytes / 1000 for one in mine]))
    row("Cold query, until the facets, most (kB)", max(one.all_bytes / 1000 for one in mine))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tests.bench", description=__doc__)
    parser.add_argument("source", type=Path, help="a folder of finding aids")
    parser.add_argument("--work", type=Path, help="a new folder in which to keep the sites (default: none is kept)")
    parser.add_argument(
        "--queries", type=int, default=400, help="by title words (default: 400); a quarter as many of the rest"
    )
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if options.work:
            options.work.mkdir(parents=True)
        benchmark(options.source, options.work or Path(scratch), options.queries, options.seed)
