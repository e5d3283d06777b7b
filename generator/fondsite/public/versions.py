"""Which files are versions of one thing: an original and its migrations, in their representations."""

from collections import defaultdict
from collections.abc import Iterable

from fondsite.public.records import PublicFile


def things_among(files: Iterable[PublicFile]) -> list[list[PublicFile]]:
    """Each file with its side files, with what was derived from it, and with its namesakes in other representations."""
    by_path = {file.path: file for file in files}
    leaders = {path: path for path in by_path}

    def leader(path: str) -> str:
        while leaders[path] != path:
            leaders[path] = leaders[leaders[path]]
            path = leaders[path]
        return path

    namesakes: defaultdict[str, list[PublicFile]] = defaultdict(list)
    for file in by_path.values():
        namesakes[file.stem].append(file)
    for file in by_path.values():
        others = [one.path for one in namesakes[file.stem] if one.representation != file.representation]
        # One PDF that was made from many scans does not make those one thing.
        for other in (file.main, *file.sources[: len(file.sources) == 1], *others):
            if other in by_path:
                leaders[leader(file.path)] = leader(other)
    things = defaultdict(list)
    for path, file in by_path.items():
        things[leader(path)].append(file)
    return [
        sorted(thing, key=lambda file: (file.role == "derived", file.role != "original", file.main in by_path))
        for thing in things.values()
    ]
