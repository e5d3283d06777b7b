"""Generated archives. One plan can be written out with its held material as it is, changed, or deleted."""

import hashlib
from dataclasses import dataclass, field

from hypothesis import strategies as st

from tests.support.documents import alto, image, pdf
from tests.support.premis import event, licence, premis, premis_object, program, related, significant
from tests.support.sources import INTERNAL, as_bytes, c, data, ead, gml, listed, note, package, rule, zipped

SECRET = "zqx"
"""Every held word and file name has this in it."""

_WORDS = st.lists(st.sampled_from("harbour payroll letters Société 臺灣 鐵路 1901 maps".split()), max_size=3)
_HELD = ["Restricted", "Closed", "Closed until 2040", "Ask the vicar", "Closed for 75 years from creation"]
_WAYS_TO_WITHHOLD = ["attribute", "namespaced", "did", "rule", "檢索限制"]
# Where each internal element stands, and its markup.
_PARTS = {
    "title": ("title", "<persname {at}>{word}</persname>"),
    "code": ("did", "<unitid {at}>{word}/7</unitid>"),
    "date": ("did", '<unitdate {at} normal="{year}">{word} {year}</unitdate>'),
    "language": ("did", '<langmaterial {at}><language langcode="{language}">{word}</language></langmaterial>'),
    "repository": ("did", "<repository {at}>{word}</repository>"),
    "container": ("did", '<container {at} type="box">{word}</container>'),
    "note": ("body", "<acqinfo {at}><p>{word}</p></acqinfo>"),
    "paragraph": ("note", "<p {at}>{word}</p>"),
    "name": ("body", "<controlaccess><persname {at}>{word}</persname><geogname {at}>{word}</geogname></controlaccess>"),
    "link": ("body", '<dao {at} href="https://example.org/{word}"/>'),
    "file": ("body", '<dao {at} href="{path}"/>'),
}
CONFIGS = ["", "withhold_closed = true", "keep_inherited_links = true", 'default = "restricted"']


@dataclass(eq=False)
class Plan:
    words: list[str]
    identified: bool
    code: str | None
    year: int | None
    statement: str | None
    withheld: str | None
    parts: list[str]
    content: str | None
    children: "list[Plan]" = field(default_factory=list)

    def walk(self):
        yield self
        for child in self.children:
            yield from child.walk()


@st.composite
def _trees(draw, depth=0):
    """Higher levels are held back less often, so that much of an archive is published."""
    held = depth > 1 or draw(st.integers(0, 5)) == 1
    return Plan(
        draw(_WORDS),
        draw(st.booleans()),
        draw(st.sampled_from([None, None, "1", "2", "MS 12", "ms.12"])),
        draw(st.sampled_from([None, 1901, 1951, 2000])),
        draw(st.sampled_from([None, "Open"] * 3 + _HELD * held)),
        draw(st.sampled_from([None] * 15 + _WAYS_TO_WITHHOLD)) if depth else None,
        draw(st.lists(st.sampled_from(list(_PARTS)), max_size=3, unique=True)),
        draw(st.sampled_from(["text", "pdf", "scan", "geodata", "link", None])),
        draw(st.lists(_trees(depth + 1), min_size=0 if depth else 2, max_size=3)) if depth < 3 else [],
    )


@dataclass
class Archive:
    root: Plan
    form: str
    setting: str
    loose_files: bool
    """Files that no record points at. Whether they are held may depend on withheld records."""
    is_compact: bool
    languages: list[str]

    @property
    def config(self):
        site = f"base_url = 'https://example.org/'\nemail = 'desk@example.org'\nother_languages = {self.languages}"
        return f"{site}\n[access]\n{self.setting}\n{rule('withheld', statement='Staff file')}"


archives = st.builds(
    Archive,
    _trees(),
    st.sampled_from(["folder", "folder", "zip", "ead"]),
    st.sampled_from(CONFIGS[:1] * 3 + CONFIGS),
    st.booleans(),
    st.booleans(),
    st.sampled_from([[], ["zh-TW"]]),
)


def _scan(words):
    return image("PNG", size=(20 + len(words), 30), colour=tuple(hashlib.md5(words.encode()).digest()[:3]))


def _package_below(name, parent, root=""):
    return package(ead(title=name, eadid=name, root=root), [data(f"{name}.txt")], name, parent=parent)


class Writing:
    """`secrets` is "first", "second" or None for deleted. The files in `renamed` get other names and bytes."""

    def __init__(self, archive, secrets="first", renamed=()):
        self.archive, self.secrets, self.renamed = archive, secrets, renamed
        self.numbers = {plan: number for number, plan in enumerate(archive.root.walk())}
        self.files, self.premis = {}, event("ingestion", "package")
        self.description = self._record(archive.root, False)
        if archive.loose_files:
            self._file("folder/loose", "text")
            self._file("other", "text", "rep2")

    @property
    def sources(self):
        sums = {path: hashlib.md5(as_bytes(content)).hexdigest() for path, content in self.files.items()}
        entries = "".join(listed(path, f'CHECKSUMTYPE="MD5" CHECKSUM="{one}"') for path, one in sums.items())
        members = package(self.description, self.files | premis(self.premis), inside=entries)
        if self.archive.form == "ead":
            return self.description
        family = {"package": members, "annex": _package_below("annex", "package")}
        if self.secrets:
            secret = SECRET + self.secrets
            family |= {"x": _package_below(secret, "annex", INTERNAL), "y": _package_below(f"{secret}y", secret)}
        return family if self.archive.form == "folder" else {f"{name}.zip": zipped(one) for name, one in family.items()}

    def _record(self, plan, withheld):
        number, withheld = self.numbers[plan], withheld or bool(plan.withheld)
        if withheld and not self.secrets:
            return ""
        secret, other = f"{SECRET}{self.secrets}{number}", self.secrets == "second"
        places = dict.fromkeys(("title", "did", "body", "note"), "")
        for name in plan.parts if self.secrets else ():
            place, markup = _PARTS[name]
            path = self._file(f"{secret}part", "text") if name == "file" else ""
            values = {"year": 1700 + 320 * other, "language": "fre" if other else "ger"}
            places[place] += markup.format(at=INTERNAL, word=secret, path=path, **values)
        words = " ".join([secret, *plan.words[other:]] if withheld else plan.words)
        body = f"<scopecontent><p>{words}</p>{places['note']}</scopecontent>{places['body']}"
        body += "".join(self._record(child, withheld) for child in plan.children)
        # A withheld record with no file of its own would hold back its ancestors' files, as it should.
        content = plan.content if not withheld or plan.content not in (None, "link") else "text"
        name = secret if withheld else f"file{number}"
        details = {
            "did": places["did"],
            "code": plan.code and (f"{plan.code}{secret * other}" if withheld else plan.code),
            "date": plan.year and str(plan.year + 13 * (withheld and other)),
            "access": plan.statement,
            "dao": f"https://example.org/{name}"
            if content == "link"
            else content and self._file(name, content, source=f"{secret}part"),
        }
        title = words + places["title"]
        if plan is self.archive.root:
            base = f'base="{data("")}"' if self.archive.loose_files and plan.identified else ""
            return ead(body, title=title, at=f'level="fonds" {base}', **details)
        at = f'id="{name}"' if plan.identified else ""
        at += {"attribute": f" {INTERNAL}", "namespaced": ' xlink:audience="Internal"'}.get(plan.withheld, "")
        body += {
            "rule": note("Staff file", "accessrestrict"),
            "檢索限制": "<accessrestrict><head>檢索限制</head><p>不開放</p></accessrestrict>",
        }.get(plan.withheld, "")
        written = c(title, body, at=f'level="{"item" if withheld and other else "file"}" {at}', **details)
        return written.replace("<did>", f"<did {INTERNAL}>", 1) if plan.withheld == "did" else written

    def _file(self, name, kind, representation="rep1", source=None):
        suffix = {"text": ".txt", "pdf": ".pdf", "scan": ".png", "geodata": ".gml"}[kind]
        if other := f"{name.rpartition('/')[2]}{suffix}" in self.renamed:
            name += f"-{SECRET}-renamed"
        path = data(name + suffix, representation)
        if kind == "geodata":
            # A withheld file moves far. One that is only held stays in its square of the 0.1° grid.
            self.files[path] = gml((120.51 + 0.03 * other + 9 * ("second" in name), 23.52))
        else:
            self.files[path] = {"text": str, "pdf": pdf, "scan": _scan}[kind](f"The content of {name}")
        if kind == "scan":
            self.files[data(f"{name}.xml", representation)] = alto(f"The words of {name}")
        # A record's file is made from that of its internal dao, whether or not it has one.
        made_from = related("has source", data(f"{source}.txt")) if source else ""
        self.premis += premis_object(path, significant("About", name), related("requires", name), made_from)
        self.premis += program(name) + event("virus check", path, note=f"Of {name}") + licence(f"For {name}", path)
        return path
