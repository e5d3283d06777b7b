"""The limits of free hosts, and how much of a site there is to set against them."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

_MIB = 1 << 20


@dataclass(slots=True)
class Bulk:
    files: int = 0
    folders: int = 0
    size: int = 0
    largest: tuple[int, str] = (0, "")
    """A file's size and path."""
    fullest: tuple[int, str] = (0, "")
    """A folder's number of files, and its path."""

    def add(self, folder: str, files: list[tuple[int, str]]) -> None:
        size, name = max(files, default=(0, ""))
        largest = size, f"{folder}/{name}".lstrip("/")
        self.take(Bulk(len(files), 0, sum([size for size, _ in files]), largest, (len(files), folder)))

    def take(self, other: "Bulk") -> None:
        self.files += other.files
        self.folders += other.folders
        self.size += other.size
        self.largest, self.fullest = max(self.largest, other.largest), max(self.fullest, other.fullest)


class _Limits(NamedTuple):
    name: str
    files: float = inf
    entries: float = inf
    size: float = inf
    file_size: float = inf
    in_a_folder: float = inf


_HOSTS = {
    "github-pages": _Limits("GitHub Pages", size=10**9, file_size=100 * _MIB),
    "gitlab-pages": _Limits("GitLab Pages", entries=200_000, size=10**9),
    "cloudflare-pages": _Limits("Cloudflare Pages", files=20_000, file_size=25 * _MIB),
    "netlify": _Limits("Netlify", in_a_folder=54_000),
}


def excesses(bulk: Bulk, host: str, is_compact: bool) -> Iterator[str]:
    limits = _HOSTS[host]
    advice = "" if is_compact else " Build with --compact."
    for found, limit, what in (
        (bulk.files, limits.files, "files"),
        (bulk.files + bulk.folders, limits.entries, "files and folders"),
        (bulk.size / 1e6, limits.size / 1e6, "MB"),
    ):
        if found > limit:
            yield f"the site has {found:,.0f} {what}, and {limits.name} takes {limit:,.0f}.{advice}"
    if (size := bulk.largest[0]) > limits.file_size:
        most = limits.file_size / _MIB
        yield f"{bulk.largest[1]} has {size / _MIB:,.1f} MiB, and {limits.name} takes no file of over {most:.0f} MiB."
    if (count := bulk.fullest[0]) > limits.in_a_folder:
        yield f"{bulk.fullest[1]} has {count:,} files, and {limits.name} takes {limits.in_a_folder:,} in one folder."
