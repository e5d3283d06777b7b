"""Which facts of a package's provenance are published, and beside what."""

import re
from collections import defaultdict

from fondsite.gate.claims import Fate
from fondsite.provenance import Event, Fact, Property
from fondsite.read.model import CATALOGUER, File, Subject, Testimony

PACKAGE = ""
# A note may quote a command or a log, with the names of other files, paths or keys in it.
_NAMES_A_FILE = re.compile(r"\w\.[a-z][a-z0-9]{1,4}\b|[/\\][^\s/\\]+[/\\]", re.I)
_TELLS_MORE = re.compile(rf"{_NAMES_A_FILE.pattern}|\bkey|passw|crypt|secret|token|\w=|@", re.I)
_LONGEST_NOTE = 300


class Provenance:
    def __init__(self, testimony: list[Testimony], fates: list[Fate], all_open: bool, hidden: int) -> None:
        self._open: defaultdict[Subject, list[str]] = defaultdict(list)
        self._hidden = hidden
        for file in (fate.file for fate in fates if not fate.held):
            self._open[Subject("file", file.path)].append(file.path)
            if file.section == "data":
                self._open[Subject("representation", file.representation)].append(file.path)
        self._open[Subject("package")].append(PACKAGE)
        if all_open and not any(fate.held for fate in fates):
            # Like a file that no record claims, it may be about something that is held.
            self._open[Subject("unknown")].append(PACKAGE)
        self._facts: defaultdict[str, dict[Fact, None]] = defaultdict(dict)
        for one in testimony:
            self._add(one)

    def of(self, path: str) -> tuple[Fact, ...]:
        return tuple(self._facts.get(path, ()))

    def sources_of(self, file: File) -> tuple[str, ...]:
        """The open files that it was derived from. In a representation that is a source, those with its stem."""
        paths = (
            path
            for source in file.sources
            for path in self._open.get(source, ())
            if source.kind == "file" or (path and _stem(path) == _stem(file.path))
        )
        return tuple(dict.fromkeys(path for path in paths if path != file.path))

    def _add(self, testimony: Testimony) -> None:
        """A fact is published only if all that it is about is."""
        fact = testimony.fact
        subjects = [one for one in testimony.subjects if one.kind != "software"] or [Subject("unknown")]
        if not all(self._open.get(one) for one in subjects):
            return
        of_files = all(one.kind == "file" for one in subjects)
        if isinstance(fact, Property) and testimony.of_a_file and not of_files:
            return
        if isinstance(fact, Event):
            fact = self._event(fact, of_files)
        for subject in subjects:
            for path in self._open[subject]:
                self._facts[path][fact] = None

    def _event(self, event: Event, of_files: bool) -> Event:
        def harmless(text: str) -> bool:
            return len(text) <= _LONGEST_NOTE and not _TELLS_MORE.search(text)

        agents = tuple(one for one in event.agents if one.name and not (one.is_person and self._hidden & CATALOGUER))
        notes = tuple(filter(harmless, event.notes)) if of_files and not re.search("crypt", event.kind, re.I) else ()
        kind, outcome = ("" if _NAMES_A_FILE.search(text) else text for text in (event.kind, event.outcome))
        return Event(event.time, kind, agents, outcome, notes)


def _stem(path: str) -> str:
    return path.rpartition("/")[2].rpartition(".")[0].casefold()
