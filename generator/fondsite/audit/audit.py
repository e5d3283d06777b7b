"""`fondsite audit`: searches every file and file name of a site for held material."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from fondsite.audit.innocent import Derived, interface_words
from fondsite.audit.prints import digest
from fondsite.audit.secrets import Secrets, gather_secrets, sort_authorities
from fondsite.audit.unpack import layers
from fondsite.audit.vocabulary import fold, readable, words_in
from fondsite.config.options import Config
from fondsite.problems import Fault, Problem, warning
from fondsite.read.discover import discover

_MOST_SHOWN = 50


@dataclass
class Audit:
    problems: list[Problem]
    words: int = 0
    held_files: int = 0
    searched: int = 0
    finds: list[str] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not self.finds and not any(problem.severity == "error" for problem in self.problems)

    def lines(self) -> Iterator[str]:
        yield from self.finds[:_MOST_SHOWN]
        if len(self.finds) > _MOST_SHOWN:
            yield f"... and {len(self.finds) - _MOST_SHOWN:,} more."
        yield f"Searched {self.searched:,} files for {self.held_files:,} held files and {self.words:,} held words."
        if self.finds:
            yield "Held material was found. Do not upload this site: build it again from these sources."
        else:
            yield "Nothing held was found." if self.ok else "Nothing held was found, but the audit is incomplete."


def audit(site: Path, sources: list[Path], config: Config, day: date) -> Audit:
    if not site.is_dir():
        raise Fault(site, None, "there is no such folder.")
    found = discover(sources)
    result = Audit(found.problems)
    secrets = gather_secrets(found.sources, config, day, result.problems)
    sort_authorities(found.authorities, secrets, result.problems)
    secrets.allow(f"{config.title} {config.description} {config.email} {config.base_url} {config.publisher}")
    secrets.allow(f"{config.look} {config.requests} {config.oai_gateway} {config.map.tiles} {config.map.credit}")
    for page, _ in found.pages:
        secrets.allow(f"{page.stem} {readable(page.read_bytes())}")
    public = (secrets.public - (secrets.internal - secrets.external)) | interface_words(config)
    held = {word: where for word, where in secrets.said.items() if word not in public}
    result.words, result.held_files = len(held), len(secrets.prints.whole)
    derived = Derived(public)
    for folder, folders, names in os.walk(site):
        if ".git" in folders:
            result.problems.append(
                warning(str(Path(folder, ".git")), None, "not searched: history keeps what was once published.")
            )
        folders[:] = sorted(name for name in folders if name != ".git")
        for name in sorted(names):
            path = Path(folder, name)
            result.searched += 1
            if name.endswith((".br", ".zst", ".7z", ".rar")) and fold(name) not in secrets.public_names:
                result.problems.append(warning(str(path), None, "this compression cannot be searched inside."))
            try:
                result.finds += (
                    f"{path}: {find}" for find in dict.fromkeys(_finds(path, site, secrets, held, derived))
                )
            except OSError as error:
                result.problems.append(Problem("error", str(path), None, f"{error.strerror}."))
    return result


def _finds(path: Path, site: Path, secrets: Secrets, held: dict[str, str], derived: Derived) -> Iterator[str]:
    def held_words(text: str, in_index: bool) -> list[str]:
        return [word for word in sorted(words_in(text) & held.keys()) if not derived.explains(word, text, in_index)]

    address = path.relative_to(site).as_posix()
    name = fold(path.name)
    if name in secrets.names and name not in secrets.public_names and not words_in(path.stem) <= derived.public:
        yield f"has the name of the held file {secrets.names[name]}"
    yield from (f'its name has "{word}", from {held[word]}' for word in held_words(address, False))
    if path.stat().st_size in secrets.public_sizes and digest(lambda: path.open("rb")) in secrets.public_files:
        return
    with path.open("rb") as stream:
        for layer in layers(stream):
            yield from (f"has the bytes of the held file {where}" for where in sorted(secrets.prints.found_in(layer)))
            if held:
                words = held_words(readable(layer), address.startswith("index/"))
                yield from (f'has "{word}", which occurs only in held material, at {held[word]}' for word in words)
