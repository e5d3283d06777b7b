"""Conditions of access in a VRA record. The standard has no element for them, so they are known by labels and words."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from fondsite.read.ead.taiwan import ONLY_SHOWN, SEARCH, STATUS, USE
from fondsite.read.ead.vocabulary import name_of
from fondsite.read.model import Field, Record, Statement
from fondsite.read.vra.parts import SUMMARIES, Part

_NAMES = f"{SEARCH}|{USE}|{ONLY_SHOWN}"
_NAMED = re.compile(_NAMES)
_LABEL = re.compile(rf"({_NAMES})\s*[:：=]")
# Under rights, a label needs no colon.
_LABEL_IN_RIGHTS = re.compile(rf"({_NAMES})(?:\s*[:：=]|(?<!\w....)(?!\w))")
_ELEMENTS = {"accessrestrict": "檢索限制", "userestrict": "應用限制"}
# What tells a condition of access from a notice of copyright.
_OF_ACCESS = re.compile(
    r"\b(?:access|acc[eè]s|closed|restricted|embargo|confiden|sealed|withheld|classified|secret|staff|internal|private)"
    r"|\bnot (?:\w+ ){0,3}(?:open|public|available|online|shown|displayed|viewed)|reading room|on.?site"
    r"|\bopens? (?:on|in)\b|communica[bt]|consultable|gesperrt|sperrfrist|schutzfrist|zug[aä]ng|openba|gesloten|inzage"
    r"|[開开]放|公[開开]|限[閱阅]|[閱阅][覽览]|[機机保]密",
    re.I,
)
_EDGES = " \t\r\n　;；,，、/|()（）[]【】"


@dataclass(frozen=True, slots=True)
class _Said:
    label: str
    words: str
    marks: int
    line: int
    is_summary: bool


def has_restrictions(part: Part) -> bool:
    return any(one.label for one in _all_said(part, "", False, True))


def read_entry(part: Part, record: Record) -> str:
    """Takes the restrictions from an element's own words, and returns the words before them."""
    first, *rest = _LABEL_IN_RIGHTS.split(part.own_words)
    for label, words in zip(rest[::2], rest[1::2], strict=True):
        _add(_Said(label, words.strip(_EDGES), part.marks, part.node.sourceline or 0, False), record)
    return first.strip(_EDGES) if rest else first


def read_restrictions(members: list[Part], in_rights: bool, record: Record) -> None:
    """Outside rights, only what is labelled counts."""
    by_member = (_paired(list(_all_said(member, "", member.name in SUMMARIES, in_rights))) for member in members)
    said = _paired([one for of_member in by_member for one in of_member])
    bare = [one for one in said if not one.label and not one.is_summary and STATUS.fullmatch(one.words)]
    # Of two statuses with no label, the first may be the 檢索限制.
    if in_rights and len(bare) > 1:
        said.append(replace(bare[0], label="檢索限制"))
    seen = set()
    for one in sorted(said, key=lambda one: not one.label):
        if one.words and (one.label or in_rights) and (one.label, one.words, one.marks) not in seen:
            seen |= {(one.label, one.words, one.marks), ("", one.words, one.marks)}
            _add(one, record)


def _paired(said: list[_Said]) -> list[_Said]:
    """A label with no words of its own takes another element's: each status there is, or else the first words."""
    labels = [one.label for one in said if not one.words]
    loose = [one for one in said if one.words and not one.label]
    taken = [one for one in loose if STATUS.fullmatch(one.words)] or loose[:1]
    if not labels or not taken:
        return said
    rest = [one for one in said if one.words and one not in taken]
    return rest + [replace(one, label=label) for label in labels for one in taken]


def _add(said: _Said, record: Record) -> None:
    label = said.label
    if re.search(SEARCH, label or said.words):
        record.statements.append(Statement("description", [label], [said.words], (), said.marks, said.line))
    elif (
        re.search(f"{USE}|Access", label)
        or STATUS.fullmatch(said.words)
        or (not label and _OF_ACCESS.search(said.words))
    ):
        record.statements.append(Statement("content", [label], [said.words], (), said.marks, said.line))
    else:
        record.fields.append(Field("use", [said.words], [label], said.marks))


def read_attributes(part: Part, record: Record) -> None:
    """Restrictions that a record's own element has as attributes."""
    for said in _in_attributes(part):
        _add(said, record)


def _in_attributes(part: Part) -> Iterator[_Said]:
    for key, value in part.named.items():
        if label := key if _NAMED.fullmatch(key) else _ELEMENTS.get(name_of(key)):
            yield _Said(label, value, part.marks, part.node.sourceline or 0, False)


def _all_said(part: Part, label: str, is_summary: bool, in_rights: bool) -> Iterator[_Said]:
    heads = part.children("head", "label")
    named = _NAMED.search(" ".join([part.name, part.type, *(head.words for head in heads)]))
    label = named[0] if named else label or _ELEMENTS.get(part.name, "")
    blank = _Said(label, "", part.marks, part.node.sourceline or 0, is_summary)
    yield from _in_attributes(part)
    if in_rights and not label and part.type.lower().startswith("access"):
        label = (blank := replace(blank, label="Access")).label
    elif in_rights and not label and _OF_ACCESS.search(part.type):
        yield replace(blank, words=part.type)
    first, *rest = (_LABEL_IN_RIGHTS if in_rights else _LABEL).split(part.own_words)
    if first := first.strip(_EDGES) if rest else first:
        yield replace(blank, words=first)
    for inner, words in zip(rest[::2], rest[1::2], strict=True):
        yield replace(blank, label=inner, words=words.strip(_EDGES))
    for child in part.children():
        if not (named and child in heads):
            yield from _all_said(child, "" if child.name == "rightsholder" else label, is_summary, in_rights)
