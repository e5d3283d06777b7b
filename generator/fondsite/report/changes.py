"""What a rebuild makes public, found by comparing the new site's catalogue data with the old site's."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from fondsite.publish import urls
from fondsite.report.model import Change


def newly_public(old_site: Path, new_site: Path) -> list[Change] | None:
    if not (old_site / urls.HOME).exists():
        return None
    changes: list[Change] = []
    for new in sorted(new_site.glob(f"{urls.COLLECTIONS_FOLDER}/*/{urls.CATALOGUE}")):
        old = old_site / new.relative_to(new_site)
        before, after = old.read_bytes() if old.exists() else b"", new.read_bytes()
        if before != after:
            changes += _compare({urls.lasting(record["url"]): record for record in _records(before)}, _records(after))
    return changes


def _records(lines: bytes) -> list[dict[str, Any]]:
    try:
        return [
            record for line in lines.splitlines() if {"url", "access", "files"} <= (record := json.loads(line)).keys()
        ]
    except (ValueError, AttributeError):  # A damaged old site is compared as if it had nothing.
        return []


def _compare(before: dict[str, dict[str, Any]], after: list[dict[str, Any]]) -> Iterator[Change]:
    if not before:
        yield Change("collection", after[0]["title"], after[0]["url"])
    for record in after:
        old = before.get(urls.lasting(record["url"]))
        if before and old is None:
            yield Change("description", record["title"], record["url"])
        elif old and old["access"] != "open" and record["access"] == "open":
            yield Change("content", record["title"], record["url"])
        known = {file["url"] for file in old["files"]} if old else set()
        yield from (Change("file", file["name"], file["url"]) for file in record["files"] if file["url"] not in known)
