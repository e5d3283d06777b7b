"""What the last build left for the next. Whatever cannot be vouched for is made again, so losing it costs only time."""

import hashlib
import pickle
import shutil
from collections.abc import Iterable
from concurrent.futures import Executor
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from fondsite.publish.collection import Published
from fondsite.publish.hosts import Bulk
from fondsite.run import signatures
from fondsite.run.unit import Outcome


@dataclass
class Share:
    """A part of the site that is made in one go: a collection, or the index."""

    key: str
    """A digest of all that it depends on."""
    paths: tuple[str, ...]
    """Its files and folders in the site."""
    published: Published | None = None
    signature: str = ""
    """Of those paths in the output folder, and of its segment. Empty until it is installed."""
    bulk: Bulk = field(default_factory=Bulk)


def _signed(output: Path, share: Share) -> tuple[str, Bulk]:
    signature, bulk = signatures.survey(output, share.paths)
    if share.published and signature:
        segment = share.published.segment
        signature += signatures.survey(segment.parent, [segment.name])[0]
    return signature, bulk


class Cache:
    def __init__(self, folder: Path, output: Path, executor: Executor, edition: str) -> None:
        """`edition` stands for all that every unit depends on."""
        self.folder, self.output, self.executor = folder, output.absolute(), executor
        self._edition = signatures.digest(signatures.of_program(), edition).encode()
        self.outcomes: dict[str, Outcome] = {}
        shares: list[Share] = []
        with suppress(OSError):
            state = (folder / "state").read_bytes()
            # The seal covers the program too, so nothing is unpickled that another version wrote.
            if state[:32] == self._seal(state[32:]):
                self.outcomes, shares = pickle.loads(state[32:])
        shares = [self._with_segment(share) for share in shares]
        signed = zip(shares, self._sign(shares), strict=True)
        self.shares = {share.key: share for share, (now, _) in signed if now and now == share.signature}
        """Those that the output folder still has, untouched."""

    def _seal(self, state: bytes) -> bytes:
        return hashlib.sha256(self._edition + state).digest()

    def _sign(self, shares: list[Share]) -> Iterable[tuple[str, Bulk]]:
        return self.executor.map(_signed, [self.output] * len(shares), shares)

    def _with_segment(self, share: Share) -> Share:
        published = share.published and replace(share.published, segment=self.folder / "segments" / share.key)
        return replace(share, published=published)

    def keep_segment(self, share: Share) -> Share:
        kept = self._with_segment(share)
        if share.published and kept.published:
            shutil.rmtree(kept.published.segment, ignore_errors=True)
            kept.published.segment.parent.mkdir(parents=True, exist_ok=True)
            share.published.segment.rename(kept.published.segment)
        return kept

    def save(self, outcomes: dict[str, Outcome], shares: list[Share]) -> None:
        """Once the shares are installed."""
        new = [share for share in shares if not share.signature]
        for share, signed in zip(new, self._sign(new), strict=True):
            share.signature, share.bulk = signed
        with suppress(OSError):  # The site is whole, and a full disk does not make it less so.
            keys = {share.key for share in shares}
            for segment in self.folder.glob("segments/*"):
                if segment.name not in keys:
                    shutil.rmtree(segment, ignore_errors=True)
            self.folder.mkdir(exist_ok=True)
            state = pickle.dumps((outcomes, shares))
            (self.folder / "state.new").write_bytes(self._seal(state) + state)
            (self.folder / "state.new").replace(self.folder / "state")
