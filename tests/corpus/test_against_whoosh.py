"""Seeded queries on the real finding aids: the shipped scripts, in Chromium, against a Whoosh index."""

import random
import re
from dataclasses import dataclass, field

import fondsite
from tests.support.records import published
from tests.support.reference import HAN, Reference
from tests.support.sites import TODAY

EACH = 50
_FIND_ALL = """async (states) => {
  const { withIndex } = await import("./assets/search/index.js");
  const { hit } = await import("./assets/search/hits.js");
  return withIndex(async (index) => {
    const urls = [];
    for (let record = 0; record < index.size; record++) urls.push((await hit(index, record, null)).url);
    const sets = [];
    for (const state of states) sets.push((await index.find(new URLSearchParams(state))).records.join(" "));
    return [urls.join(" "), sets];
  });
}"""


@dataclass
class Case:
    groups: list[list[str]] = field(default_factory=list)
    """One of each group must match."""
    unwanted: list[str] = field(default_factory=list)
    filters: dict = field(default_factory=dict)
    field: str = ""

    def state(self):
        def written(text):
            return (f"{self.field}:" if self.field else "") + (f'"{text}"' if " " in text else text)

        parts = [" OR ".join(map(written, group)) for group in self.groups]
        return {"q": " ".join(parts + [f"-{written(text)}" for text in self.unwanted]), **self.filters}


class Cases:
    def __init__(self, records):
        self.chance, self.records = random.Random(1), records
        self.runs = [run for one in records for run in re.findall(f"[{HAN}]+", self.text(one))]

    @staticmethod
    def text(placed):
        return "\n".join([placed.record.title_text, *(entry.text for entry in placed.record.entries)])

    @staticmethod
    def words(text, count=1):
        word = r"(?:[a-zA-Zà-öø-ž][a-zà-öø-ž]{1,20}|1[5-9]\d\d)"
        return re.findall(rf"(?<!\S){word}(?: {word}){{{count - 1}}}(?![^\s,.;])", text)

    def draw(self, make):
        """A case from a random record that has what the case needs."""
        while True:
            try:
                return make(self.chance.choice(self.records))
            except IndexError:
                continue

    def all(self):
        pick = self.chance.choice

        def word(placed, count=1):
            return pick(self.words(self.text(placed), count))

        def above(placed, count=1):
            return pick(self.words(pick(placed.above).record.title_text, count))

        def chinese(_):
            run = pick(self.runs)
            start = self.chance.randrange(len(run))
            return run[start : start + pick([1, 2, 2, 3, 4, 6])]

        def in_field(placed):
            entry = pick([one for one in placed.record.entries if one.kind in ("person", "place", "subject")])
            return Case([[pick(self.words(entry.text))]], field=entry.kind.replace("person", "name"))

        def filters(placed):
            year = pick(placed.record.periods).first.year + pick([-10, 0, 0, 1])
            choices = [
                {"level": pick(["file", "item", "series"])},
                {"access": placed.record.access.status},
                {"within": pick(placed.above).url},
                {"from": max(year, 1), "to": max(year, 1) + pick([0, 5, 50])},
            ]
            return pick(choices) | pick(choices)

        makers = [
            lambda one: Case([[word(one)]]),
            lambda one: Case([[word(one)], [word(one)]]),
            lambda one: Case([[above(one)], [word(one)], [word(one)]]),
            lambda one: Case([[word(one, pick([2, 2, 3, 4]))]]),
            lambda one: Case([[above(one, 2)], [word(one)]]),
            lambda one: Case([[word(one)]], [word(one, pick([1, 1, 2]))]),
            lambda one: Case([[word(one), self.draw(word)], [above(one)]]),
            lambda one: Case([[pick(re.findall("(?<!\\S)[a-z]{4}", self.text(one).lower())) + "*"]]),
            lambda one: Case([[pick(self.words(one.record.title_text, pick([1, 2])))]], field="title"),
            in_field,
            lambda one: Case([[chinese(one)]]),
            lambda one: Case([[chinese(one), chinese(one)]], [chinese(one)]),
            lambda one: Case([[word(one)]], filters=filters(one)),
            lambda one: Case(filters=filters(one)),
        ]
        return [self.draw(make) for make in makers for _ in range(EACH)]


def test_the_scripts_find_the_same_records_as_whoosh(corpus, visit, tmp_path):
    fondsite.build(corpus / "ead", tmp_path / "site", as_of=TODAY, keep_going=True)
    records = list(published([corpus / "ead"], tmp_path / "site"))
    cases, reference = Cases(records).all(), Reference(records)
    urls, sets = visit(tmp_path / "site", "collections.html").evaluate(_FIND_ALL, [case.state() for case in cases])
    urls, wrong = urls.split(), []
    for case, numbers in zip(cases, sets, strict=True):
        ours, theirs = {urls[int(number)] for number in numbers.split()}, reference.find(case)
        if ours != theirs:
            wrong.append((case.state(), sorted(ours - theirs)[:3], sorted(theirs - ours)[:3]))
    assert wrong == []
    assert sum(map(bool, sets)) >= 500
