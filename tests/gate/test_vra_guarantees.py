"""Held VRA records and elements have no influence on the site."""

import tempfile
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.archives import SECRET
from tests.support.sites import build_in, differences
from tests.support.sources import INTERNAL, data, package
from tests.support.vra import gated, record, vra

_WAYS = [None, None, None, "internal", "檢索限制"]
plans = st.lists(
    st.tuples(st.integers(0, 9), st.sampled_from(_WAYS), st.sampled_from([None, "Closed", "應用限制：限制開放"])),
    min_size=2,
    max_size=7,
)


def written(plan, secret, in_package):
    """With no `secret`, what is held is left out."""
    records, files, withheld = [], {}, set()
    for number, (choice, way, rights) in enumerate(plan):
        parent = choice if choice < number else None
        if (way and number) or parent in withheld:
            withheld.add(number)
            if not secret:
                continue
        word = f"{SECRET}{secret}{number}" if number in withheld else f"view{number}"
        held = f"{SECRET}{secret}"
        inside = f"<subjectSet><subject><term>{word}</term></subject>"
        inside += f"<subject {INTERNAL}><term>{held}</term></subject></subjectSet>" if secret else "</subjectSet>"
        entry = f"<relation><title>{held}</title><rights>檢索限制：不開放</rights></relation>" if secret else ""
        # A withheld item with no file of its own would hold back its folder's, as it should.
        inside += f'<relationSet><relation type="relatedTo" relids="r{choice}"/>{"" if in_package else entry}'
        inside += "" if parent is None else f'<relation type="partOf" relids="r{parent}"/>'
        files[data(f"{word}.txt")] = f"The content of {word}"
        at = f'href="{data(f"{word}.txt") if in_package else f"https://example.org/{word}"}"'
        at += f" {INTERNAL}" * (way == "internal" and number > 0)
        rights = "檢索限制：不開放" if way == "檢索限制" and number else rights
        one = record("work", word, inside, "</relationSet>", at=at, rights=rights)
        records.append(one.replace(f'id="{word}"', f'id="r{number}"'))
    return package(files=files | {"metadata/vra.xml": vra(*records)}) if in_package else vra(*records)


@settings(max_examples=5)
@given(plans, st.booleans())
def test_changing_or_deleting_what_is_withheld_changes_no_byte(plan, in_package):
    with tempfile.TemporaryDirectory() as folder:
        first, second, without = (
            build_in(
                Path(folder, secret or "none"), written(plan, secret, in_package), "base_url = 'https://a.example/'"
            )
            for secret in ("first", "second", None)
        )
        assert differences(first, second) == differences(first, without) == []
        assert not first.has(SECRET)


@given(plans)
def test_what_passes_the_gate_is_the_same(plan):
    assert len({repr(gated(written(plan, secret, False))) for secret in ("first", "second", None)}) == 1
