"""Builds each kind of source at a large size and at ten times that: python -m tests.bench.growth [KIND...]"""

import gzip
import resource
import sys
import tempfile
from pathlib import Path

from tests.bench.process import measure
from tests.support import documents as make
from tests.support import premis
from tests.support.saving import declared, harvested
from tests.support.sources import c, data, ead, listed, note, package, tarred, write, zipped


def _components(count):
    def file(n):
        return c(f"Minutes, volume {n}", note(f"會議紀錄 {n}"), code=f"F {n}", date=1800 + n % 200, access="Open")

    return [c(f"Series {n}", *map(file, range(n + 1, n + 100))) for n in range(0, count, 100)]


def _finding_aids(count):
    return {f"{n}.xml": ead(*(c(f"File {m}") for m in range(10)), eadid=n, title=f"Fonds {n}") for n in range(count)}


def _package(count):
    """Stored in the reverse of the order in which it is read."""
    paths = [data(f"{n:05}.txt") for n in range(count)]
    files = {path: f"Words of {path}. " * 100 for path in reversed(paths)}
    events = premis.premis(*(premis.premis_object(path) + premis.event("ingestion", path) for path in paths))
    aid = ead(*(c(f"Letter {n}", dao=path) for n, path in enumerate(paths)))
    return package(aid, files | events, inside="".join(map(listed, paths)))


def _entities(count):
    declarations = "".join(f'<!ENTITY e{n} SYSTEM "{n}.ent">' for n in range(count))
    aid = f"<!DOCTYPE ead [{declarations}]>" + ead(*(f"&e{n};" for n in range(count)))
    return {"ead.xml": aid} | {f"{n}.ent": c(f"Caf&eacute; {n}") for n in range(count)}


def _image(megapixels):
    side = int((megapixels * 1e6) ** 0.5)
    return {"p": package(files={data("map.tif"): make.image("TIFF", (side, side), compression="tiff_lzw")})}


KINDS = {
    "Components of one finding aid": (20_000, lambda n: {"ead.xml": ead(*_components(n))}),
    "Components, in Big5": (2000, lambda n: {"ead.xml": declared("Big5", ead(*_components(n))).encode("big5")}),
    "Finding aids in a ZIP": (200, lambda n: {"a.zip": zipped(_finding_aids(n))}),
    "Finding aids in an OAI-PMH response": (200, lambda n: {"oai.xml": harvested(*_finding_aids(n).values())}),
    "Entity files": (1000, _entities),
    "Files of a package in a ZIP": (1000, lambda n: {"p.zip": zipped(_package(n))}),
    "Files of a package in a .tar.gz": (1000, lambda n: {"p.tar.gz": gzip.compress(tarred(_package(n)))}),
    "Words of one access statement": (10_000, lambda n: {"a.xml": ead(access="closed to the 1901 " * (n // 4))}),
    "Sentences of one date": (1000, lambda n: {"a.xml": ead(date="circa 3 March 1901; " * n)}),
    "Megapixels of a scan": (20, _image),
}


def cost(sources):
    """Seconds of processor time, and megabytes."""
    with tempfile.TemporaryDirectory() as folder:
        content = write(Path(folder, "content"), sources)
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        command = [sys.executable, "-m", "fondsite", "build", content, "-o", Path(folder, "site"), "--jobs", "1"]
        megabytes = measure([*command, "--compact"]).megabytes
        return f"{sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before:.1f} s, {megabytes:,.0f} MB"


if __name__ == "__main__":
    print(f"One empty finding aid: {cost({'ead.xml': ead()})}\n")
    print("| What grows | Size | Cost | At ten times the size |\n|---|--:|--:|--:|")
    for kind, (size, sources) in KINDS.items():
        if not sys.argv[1:] or any(word in kind for word in sys.argv[1:]):
            print(f"| {kind} | {size:,} | {cost(sources(size))} | {cost(sources(10 * size))} |", flush=True)
