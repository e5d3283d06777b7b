"""The time and memory of builds."""

import os
import sys
import time

from whoosh import analysis, fields, index

from tests.bench import corpora, pagefind
from tests.bench.process import measure
from tests.bench.table import head, row
from tests.support.records import published
from tests.support.sites import TODAY
from tests.support.sources import c, ead, write

MILLION, HUGE = 1_000_000, 200_000


def build(content, site, *flags):
    return measure([sys.executable, "-m", "fondsite", "build", content, "-o", site, "--as-of", TODAY, *flags])


def _records(site):
    return sum(path.read_bytes().count(b"\n") for path in site.glob("collections/*/records.jsonl"))


def _sizes(site):
    return [os.lstat(f"{folder}/{name}").st_size for folder, _, names in os.walk(site) for name in names]


def beside_pagefind(content, work):
    """Leaves the site in `work`, and returns the cost of building it."""
    pagefind.write_pages(published([content]), work / "bare", False)
    ours, compact = build(content, work / "site"), build(content, work / "compact", "--compact")
    theirs = measure(pagefind.command(work / "bare"))
    head("Pagefind")
    row(
        f"Whole build of {_records(work / 'site'):,} records, against indexing bare pages (s)",
        ours.seconds,
        theirs.seconds,
        ratio=0.75,
    )
    row("The same with `--compact` (s)", compact.seconds, theirs.seconds, ratio=0.4)
    row("Peak memory, all processes (MB)", max(ours.megabytes, compact.megabytes), theirs.megabytes, most=1500)
    whole, packed = _sizes(work / "site"), _sizes(work / "compact")
    row("Files", len(whole))
    row("Size (MB)", sum(whole) / 1e6)
    row("Files with `--compact`", len(packed), most=20_000)
    row("Size with `--compact` (MB)", sum(packed) / 1e6, most=1000)
    row("Largest file with `--compact` (MiB)", max(packed) / 2**20, form=".1f", most=25)
    head("Full build")
    row("Rebuild with nothing changed (s)", build(content, work / "site").seconds, ours.seconds, ".1f", ratio=1 / 20)
    corpora.change_one(content)
    row(
        "Rebuild after one finding aid changed (s)",
        build(content, work / "site").seconds,
        ours.seconds,
        ".1f",
        ratio=1 / 7,
    )
    return ours


def at_other_sizes(source, work, usual):
    small = corpora.copy_of(source, work / "small", 30_000)
    costs = {"small-site": build(small, work / "small-site"), "site": usual}
    costs["million-site"] = build(corpora.copy_of(source, work / "million", MILLION), work / "million-site")
    rates = {count: cost.seconds * 1e6 / count for name, cost in costs.items() if (count := _records(work / name))}
    head("The lowest")
    for count, rate in rates.items():
        row(f"Time per record at {count:,} records (µs)", rate, min(rates.values()), ratio=1.3)
    row("Peak memory at a million records (MB)", costs["million-site"].megabytes, most=2500)
    huge = build(corpora.one_huge(source, work / "huge", HUGE), work / "huge-site")
    row(f"Peak memory for one finding aid of {_records(work / 'huge-site'):,} records (MB)", huge.megabytes, most=1500)
    tiny = write(work / "tiny", {"a.xml": ead(*(c(f"Folder {number}") for number in range(100)))})
    row("A site of 101 records, from a cold start (s)", build(tiny, work / "tiny-site").seconds, form=".1f")
    head("Whoosh")
    row(
        f"Whole build of {min(rates):,} records, against indexing them (s)",
        costs["small-site"].seconds,
        _whoosh(small, work),
        ".1f",
    )


def _whoosh(content, work):
    documents = [(one.url, pagefind.lines_of(one)) for one in published([content])]
    (work / "whoosh").mkdir()
    schema = fields.Schema(url=fields.ID(stored=True), text=fields.TEXT(analysis.StemmingAnalyzer()))
    start = time.perf_counter()
    with index.create_in(work / "whoosh", schema).writer(limitmb=1024) as writer:
        for url, lines in documents:
            writer.add_document(url=url, text="\n".join(lines))
    return time.perf_counter() - start
