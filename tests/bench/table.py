"""Prints the benchmark's table a row at a time."""


def head(peer):
    print(f"\n| Measure | fondsite | {peer} | Ratio | Target |\n|---|--:|--:|--:|---|", flush=True)


def row(name, ours, theirs=None, form=",.0f", ratio=None, most=None):
    """`ratio` and `most` are targets: the highest ratio, or the highest figure."""
    peer = " |" if theirs is None else f"{theirs:{form}} | {f'{ours / theirs:.3f}' if theirs else ''}"
    value, limit = (ours / theirs, ratio) if ratio else (ours, most)
    target = f"{limit:,.{3 if ratio else 9}g}: {'met' if value <= limit else 'missed'}" if limit is not None else ""
    print(f"| {name} | {ours:{form}} | {peer} | {target} |", flush=True)
