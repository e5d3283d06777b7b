"""PREMIS in plain words."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from fondsite.provenance import Event, Fact, Property, Right, Software
from fondsite.public.kinds import N_
from fondsite.public.text import clip
from fondsite.publish.messages import Messages

_MOST = 100
# By the Library of Congress's list of event types. Any other type is shown as it is written.
_EVENTS = {
    "accession": N_("Accessioned"),
    "capture": N_("Captured"),
    "compression": N_("Compressed"),
    "creation": N_("Created"),
    "decompression": N_("Unpacked"),
    "decryption": N_("Decrypted"),
    "digital signature validation": N_("Signature checked"),
    "digitization": N_("Digitised"),
    "dissemination": N_("Prepared for readers"),
    "fixity check": N_("Checked for damage"),
    "format identification": N_("Format identified"),
    "identifier assignment": N_("Given an identifier"),
    "information package creation": N_("Packaged"),
    "ingest": N_("Taken into the archive"),
    "ingestion": N_("Taken into the archive"),
    "message digest calculation": N_("Checksum calculated"),
    "metadata extraction": N_("Technical details read"),
    "migration": N_("Converted to another format"),
    "modification": N_("Changed"),
    "normalization": N_("Converted to a preservation format"),
    "redaction": N_("Redacted"),
    "replication": N_("Copied"),
    "transfer": N_("Transferred"),
    "unpacking": N_("Unpacked"),
    "validation": N_("Checked against its specification"),
    "virus check": N_("Checked for viruses"),
}
_OUTCOMES = {
    **dict.fromkeys(("success", "successful", "pass", "passed", "positive", "ok"), N_("Succeeded")),
    **dict.fromkeys(("fail", "failed", "failure", "negative", "error"), N_("Failed")),
    "warning": N_("With a warning"),
}
_BASES = {"copyright": N_("Copyright"), "license": N_("Licence"), "statute": N_("Statute")}


class Step(NamedTuple):
    day: str
    what: str
    agents: str
    outcome: str
    notes: tuple[str, ...]


@dataclass
class Story:
    steps: list[Step]
    earlier_steps: int
    """How many more there are than a page shows."""
    properties: list[Property]
    software: list[Software]
    rights: list[Right]


def story_of(facts: tuple[Fact, ...], messages: Messages) -> Story | None:
    events = sorted(
        (one for one in facts if isinstance(one, Event) and (one.kind or one.time)), key=lambda one: one.time
    )
    rights = [
        Right(_word(_BASES, one.basis, messages), tuple(clip(term, 600) for term in one.terms[:_MOST]))
        for one in facts
        if isinstance(one, Right)
    ]
    properties = [Property(one.name, clip(one.value, 300)) for one in facts if isinstance(one, Property)]
    software = [one for one in facts if isinstance(one, Software) and one.name]
    steps = [_step(event, messages) for event in events[-_MOST:]]
    story = Story(steps, len(events) - len(steps), properties[:_MOST], software[:_MOST], rights[:_MOST])
    return story if steps or properties or software or rights else None


def _step(event: Event, messages: Messages) -> Step:
    what = _word(_EVENTS, event.kind, messages) or messages.gettext("Handled")
    agents = ", ".join(agent.name for agent in event.agents)
    return Step(messages.day_of(event.time), what, agents, _word(_OUTCOMES, event.outcome, messages), event.notes)


def _word(table: dict[str, str], written: str, messages: Messages) -> str:
    known = table.get(re.sub(r"[\W_]+", " ", written).lower().strip())
    return messages.gettext(known) if known else clip(written[:1].upper() + written[1:], 120)
