"""The first and third guarantees on real finding aids, with seeded parts marked internal."""

import os
import random

import pytest
from lxml import etree

from tests.support.archives import SECRET
from tests.support.sites import differences

ROUNDS = int(os.environ.get("FONDSITE_ROUNDS", "40"))
_LARGEST = 250_000
# An internal statement still binds and an internal header lends its identifier, so deleting them does change the site.
_STATEMENTS = ("accessrestrict", "userestrict")
_FRAME = ("ead", "eadheader", "control", "archdesc")


def name_of(element):
    return etree.QName(element).localname.lower()


def is_component(element):
    return name_of(element).rstrip("0123456789") == "c"


def can_be_marked(element):
    if name_of(element) in _FRAME or (name_of(element) == "did" and not is_component(element.getparent())):
        return False
    if is_component(element) or name_of(element) in ("did", "dsc"):
        return True
    return not any(name_of(one) in _STATEMENTS for one in (*element.iter(), *element.iterancestors()))


def delete(element):
    if name_of(element) == "did":
        element = element.getparent()
    element.tag = "deleted"


def change(element):
    for one in (element.getparent() if name_of(element) == "did" else element).iter():
        one.text = f"{SECRET} {one.text or ''}"
        for child in one:
            child.tail = f" {SECRET}"
        for key in one.attrib:
            if etree.QName(key).localname in ("id", "href", "normal", "title", "label", "level", "langcode"):
                one.set(key, SECRET)


def written(path, seed, alter=None, marked=True):
    parser = etree.XMLParser(remove_comments=True, remove_pis=True, resolve_entities="internal", recover=True)
    root = etree.fromstring(path.read_bytes(), parser)
    etree.strip_elements(root, etree.Entity, with_tail=False)
    chance = random.Random(seed)
    candidates = [one for one in root.iter() if can_be_marked(one)]
    chosen = chance.sample(candidates, max(len(candidates) // chance.choice([5, 20, 100]), 1))
    for element in chosen if marked else ():
        element.set("audience", "internal")
        if alter:
            alter(element)
    etree.strip_elements(root, "deleted", with_tail=False)
    return etree.tostring(root, encoding="utf-8")


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_internal_parts_have_no_influence(corpus, build, seed):
    paths = [path for path in sorted(corpus.glob("ead/*/*.xml")) if path.stat().st_size < _LARGEST]
    paths = [path for path in paths if path.parent.name != "not-well-formed"]
    random.Random(0).shuffle(paths)
    path = paths[seed % len(paths)]
    site = build(written(path, seed))
    assert differences(site, build(written(path, seed, change))) == [], path
    assert differences(site, build(written(path, seed, delete))) == [], path
    earlier = build(written(path, seed, marked=False))
    assert differences(site, build(written(path, seed), output=earlier.folder)) == [], path
