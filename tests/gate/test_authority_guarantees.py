"""Held material has no influence on the pages of authority records, nor on the indexes."""

import random

import pytest
from lxml import etree

import fondsite
from tests.support.authorities import creators, eac, person, relation, terms
from tests.support.sites import ROOT, TODAY, Site, build_in, differences
from tests.support.sources import INTERNAL, c, ead, package

SAMPLES = sorted(ROOT.glob("content/names/*.xml"))


def sources(seed, secret):
    """`secret` is the word of all that is held, and None leaves it out."""
    chance = random.Random(seed)

    def held(markup):
        return markup if chance.random() < 0.7 and secret else ""

    def name():
        number = chance.randrange(4)
        return person(f"Name {number}", chance.choice(["", f"a{number}"]))

    def record(number):
        inner = held(person(secret, "a1", INTERNAL))
        shown = c(
            f"Record {number}",
            terms(name(), held(f"<subject {INTERNAL}>{secret}</subject>")),
            did=creators(name(), inner),
        )
        return held(c(secret, terms(name(), person(secret)), code=f"H {number}", at=INTERNAL)) + shown

    def authority(number):
        version = chance.choice([1, 2])
        items = f"<item>One</item>{held(f'<item {INTERNAL}>{secret}</item>')}<list><item>Below</item></list>"
        history = f"<biogHist><p>Known.</p>{held(f'<p {INTERNAL}>{secret}</p>')}<list>{items}</list></biogHist>"
        relations = held(relation(secret, "a0", at=INTERNAL, version=version)) + relation("Friend", "hidden")
        relations += held(relation(secret, f"H {number}", "resource", "creatorOf", version=version))
        identity = held(f"<nameEntry status='authorized' {INTERNAL}><part>{secret}</part></nameEntry>")
        return eac(f"Name {number}", f"a{number}", history, relations, identity, version=version)

    packaged = ead(c("Cites", terms(person("Name 3", "a3"))), record(3), title="Package")
    cites = c("Cites all", terms(*(person("Someone", f"a{number}") for number in range(3))))
    members = {
        "ead.xml": ead(cites, *map(record, range(3))),
        "package": package(packaged, {"metadata/a.xml": authority(3)}),
    }
    members |= {f"a{number}.xml": authority(number) for number in range(3)}
    return members | ({"hidden.xml": eac(secret, "hidden", at=INTERNAL)} if secret else {})


@pytest.mark.parametrize("seed", range(4))
def test_changing_or_deleting_what_is_held_changes_no_byte(tmp_path, seed):
    site, *others = (
        build_in(tmp_path / str(word), sources(seed, word)) for word in ("Quillfeather", "Zarathand", None)
    )
    assert [differences(site, other) for other in others] == [[], []]
    assert not site.has("Quillfeather")
    assert {"names/a0.html", "collections/package/names/a3.html"} <= site.tree().keys()


@pytest.mark.parametrize(
    "citing",
    [
        lambda name: ead(c("Case", terms(name), at=INTERNAL)),
        lambda name: ead(c("Case", f"<scopecontent><p {INTERNAL}>{name}</p></scopecontent>")),
        lambda name: ead(c("Case", did=creators(name)), root=INTERNAL),
    ],
)
def test_an_authority_record_that_only_held_description_cites_has_no_page(build, citing):
    names = {"q.xml": eac("Quillfeather", "q1"), "u.xml": eac("Uncited", "u1", relations=relation("A friend", "q1"))}
    sources, config = names | {"a.xml": citing(person("Quillfeather", "q1"))}, "base_url = 'https://example.org/'"
    cited = build(sources | {"b.xml": ead(c("Letter", terms(person("Quillfeather"))), eadid="b")}, config)
    assert "names/q1.html" in cited.tree()
    (cited.sources / "b.xml").unlink()
    site = Site(cited.folder, fondsite.build(cited.sources, cited.folder, as_of=TODAY))
    assert not site.has("Quillfeather") and not site.has("q1.html")
    assert "names/u1.html" in site.tree()
    assert any("q.xml: note: nothing of it is published" in str(one) for one in site.report.problems)


def mutated(chance):
    root = etree.parse(chance.choice(SAMPLES)).getroot()
    for _ in range(chance.randint(1, 6)):
        nodes = list(root.iter(etree.Element))
        node, other = chance.choice(nodes[1:]), chance.choice(nodes)
        match chance.randrange(5):
            case 0:
                node.getparent().remove(node)
            case 1 if node is not other and node not in other.iterancestors():
                other.append(node)
            case 2:
                node.tag = other.tag
            case 3:
                node.text = chance.choice(["", "<script>", "../..", "#", "光緒99年", "x" * 500])
            case _:
                node.set(
                    chance.choice(["audience", "href", "valueURI", "standardDate"]),
                    chance.choice(["internal", '"<', "/"]),
                )
    data = etree.tostring(root, encoding="utf-8")
    return data[: -chance.randrange(1, 200)] if chance.random() < 0.05 else data


def test_a_damaged_authority_record_gives_a_page_or_a_message_with_its_line(tmp_path):
    chance = random.Random(1)
    members = {f"a{number}.xml": mutated(chance) for number in range(150)}
    site = build_in(tmp_path, {**members, "ead.xml": ead()}, keep_going=True)
    errors = [problem for problem in site.report.problems if problem.severity == "error"]
    assert errors
    assert all(problem.line for problem in errors)
    pages = [content for path, content in site.tree().items() if path.startswith("names/")]
    assert len(pages) > 50
    assert not any(b"<script>" in page for page in pages)
