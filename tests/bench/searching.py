"""What a search costs a reader, and how well it ranks."""

from statistics import median, quantiles

from tests.bench.queries import known_items, mean_reciprocal_rank
from tests.bench.table import head, row

_LINK = 5_000_000, 0.05


def cold_queries_beside(ours, theirs, server, typed):
    server.link = _LINK
    mine, others = ([engine.cold(query) for query in typed] for engine in (ours, theirs))
    server.link = None

    def each(summary, figure):
        return (summary([figure(one) for one in side]) for side in (mine, others))

    head("Pagefind")
    first = "Download until a cold query's first results"
    row(f"{first}, median (kB)", *each(median, lambda one: one.first_bytes / 1000), most=200)
    row(
        f"{first}, 90th percentile (kB)",
        *each(lambda all_: quantiles(all_, n=10)[-1], lambda one: one.first_bytes / 1000),
    )
    row("Download until its facets, median (kB)", median(one.all_bytes / 1000 for one in mine))
    row("Time until the first results, median (s)", *each(median, lambda one: one.seconds), ".2f", ratio=1 / 3)
    worst = max(zip(mine, others, strict=True), key=lambda pair: pair[0].seconds / pair[1].seconds)
    row("The query that compares worst (s)", *(one.seconds for one in worst), ".2f", ratio=1)


def cold_queries_at_a_million(ours, typed):
    row(
        "Download until the first results at a million records, median (kB)",
        median(ours.cold(query).first_bytes / 1000 for query in typed),
        most=300,
    )


def ranking_beside(ours, theirs, records, queries, chance):
    for name, items in known_items(records, queries, chance).items():
        row(
            f"Known item by {name}, mean reciprocal rank",
            *(mean_reciprocal_rank(one, items) for one in (ours, theirs)),
            ".3f",
        )
