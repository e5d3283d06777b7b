"""A cold search of a town among many footprints, and how the map moves: python -m tests.bench.footprints"""

import argparse
import math
import random
import tempfile
from pathlib import Path
from statistics import median, quantiles

import fondsite
from tests.support.browser import chromium, host
from tests.support.geodata import stated
from tests.support.sites import TODAY
from tests.support.sources import c, ead, write

_TO_A_COLLECTION, _TO_A_SERIES = 5000, 100
# The share of the footprints that is about so many degrees wide: plots, map sheets, counties, countries, the world.
_SIZES = {0.005: 70, 0.05: 22, 0.4: 6, 3: 1.7, 60: 0.3}
_TOWN = 0.05
_MOVES = """async () => {
    const map = document.getElementById("map"), gaps = [];
    let last = performance.now(), done = false;
    const frame = (now) => { gaps.push(now - last); last = now; done || requestAnimationFrame(frame); };
    requestAnimationFrame(frame);
    map.focus();
    for (const keyCode of [187, 39, 187, 40, 187, 37, 187, 38, 189, 189, 189, 189]) {
        map.dispatchEvent(new KeyboardEvent("keydown", { keyCode, bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve, 450));
    }
    done = true;
    return gaps.slice(1);
}"""


def _coordinates(chance, x, y):
    """One in ten has an outline, and the others are boxes."""
    reach = chance.choices(list(_SIZES), list(_SIZES.values()))[0] * chance.uniform(0.3, 0.7)
    if chance.random() < 0.9:
        return f"{x - reach:.6f}, {y - reach:.6f}, {x + reach:.6f}, {y + reach:.6f}"
    turns = [(step * math.tau / 24, reach * chance.uniform(0.5, 1)) for step in range(24)]
    corners = [f"{x + far * math.cos(turn):.6f} {y + far * math.sin(turn):.6f}" for turn, far in turns]
    return f"POLYGON(({', '.join(corners + corners[:1])}))"


def _finding_aids(count, towns, chance):
    """Each record is at any of the towns, so that neighbours on the map are no neighbours in the catalogue."""
    records = []
    for number in range(count):
        x, y = (chance.gauss(middle, _TOWN) for middle in chance.choice(towns))
        records.append(
            stated(f"Survey sheet {number}", _coordinates(chance, x, y), date=str(chance.randint(1850, 2020)))
        )
    series = [c(f"Series {n}", *records[n : n + _TO_A_SERIES]) for n in range(0, count, _TO_A_SERIES)]
    step = _TO_A_COLLECTION // _TO_A_SERIES
    return {f"{n}.xml": ead(*series[n : n + step], eadid=f"maps-{n}") for n in range(0, len(series), step)}


def _busy(meter):
    return next(
        one["value"] for one in meter.send("Performance.getMetrics")["metrics"] if one["name"] == "TaskDuration"
    )


def measure_footprints(browser, server, work, count=100_000, searches=20, seed=1):
    """The figures, by their names. The towns lie in a country of about Denmark's size."""
    chance = random.Random(seed)
    towns = [(chance.uniform(8, 13), chance.uniform(54.5, 57.5)) for _ in range(300)]
    fondsite.build(
        write(work / "maps", _finding_aids(count, towns, chance)), work / "maps-site", as_of=TODAY, compact=True
    )
    address, sizes, totals = server.address_of(work / "maps-site"), [], []
    for x, y in towns[:searches]:
        with browser.new_context() as context:
            page = context.new_page()
            server.sent.clear()
            page.goto(f"{address}search.html?bbox={x - _TOWN:.4f},{y - _TOWN:.4f},{x + _TOWN:.4f},{y + _TOWN:.4f}")
            page.wait_for_selector("#map .cluster")
            sizes.append(sum(size for path, size in server.sent if "/index/" in path) / 1000)
            totals.append(int(page.get_attribute("#results", "data-total")))
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{address}search.html?bbox=7,54,14,58")
        page.wait_for_selector("#map .cluster", timeout=120_000)
        meter = context.new_cdp_session(page)
        meter.send("Performance.enable", {"timeDomain": "threadTicks"})
        before, gaps, after = _busy(meter), page.evaluate(_MOVES), _busy(meter)
    return {
        f"Cold search of a town among {count:,} footprints, index, median (kB)": median(sizes),
        "The same, most (kB)": max(sizes),
        "Its results, median": median(totals),
        "Panning and zooming with all footprints as results, median frame (ms)": median(gaps),
        "The same, 99th percentile (ms)": quantiles(gaps, n=100)[-1],
        "The page's CPU time for each of the 12 moves, with all its frames (ms)": (after - before) * 1000 / 12,
    }


def report(browser, server, work, count=100_000):
    print("\n| Measure | fondsite |\n|---|--:|")
    for name, figure in measure_footprints(browser, server, work, count).items():
        print(f"| {name} | {figure:,.0f} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m tests.bench.footprints", description=__doc__)
    parser.add_argument("--count", type=int, default=100_000)
    parser.add_argument("--work", type=Path, help="a folder in which to keep the site (default: it is not kept)")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, host() as server, chromium() as browser:
        report(browser, server, options.work or Path(scratch), options.count)
