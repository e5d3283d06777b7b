"""Small invented finding aids and packages."""

import io
import tarfile
import zipfile
from xml.sax.saxutils import quoteattr

INTERNAL = 'audience="internal"'


def c(title, *inside, at="", did="", code=None, date=None, access=None, dao=None):
    """A component. `at` is its attributes, and `did` is what its did has beside the title."""
    return f"<c {at}>{_description(title, did, code, date, access, dao)}{''.join(inside)}</c>\n"


def ead(*inside, title="Fonds", eadid="fonds", at='level="fonds"', root="", header="", did="", **more):
    return (
        f'<ead xmlns:xlink="http://www.w3.org/1999/xlink" {root}>\n'
        f"<eadheader><eadid>{eadid}</eadid>{header}</eadheader>\n"
        f"<archdesc {at}>{_description(title, did, **more)}\n{''.join(inside)}</archdesc></ead>"
    )


def _description(title, did, code=None, date=None, access=None, dao=None):
    parts = {"unittitle": title, "unitid": code, "unitdate": date}
    did = "".join(f"<{name}>{text}</{name}>" for name, text in parts.items() if text) + did
    did += f"<dao href={quoteattr(dao)}/>" if dao else ""
    return f"<did>{did}</did>" + (f"<accessrestrict><p>{access}</p></accessrestrict>" if access else "")


def note(text, name="scopecontent", at=""):
    return f"<{name} {at}><p>{text}</p></{name}>"


def data(name, representation="rep1"):
    return f"representations/{representation}/data/{name}"


def mets(inside="", identifier="package", at=""):
    return (
        '<mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f"OBJID={quoteattr(identifier)} {at}>{inside}</mets>"
    )


def md_ref(href, at=""):
    return f'<dmdSec {at}><mdRef MDTYPE="EAD" xlink:href={quoteattr(href)}/></dmdSec>'


def package(description=None, files=(), identifier="package", inside="", parent=None):
    """Its members, by path. `files` may be paths alone, and then each file says what it is."""
    members = dict(files) if isinstance(files, dict) else {path: f"The content of {path}" for path in files}
    if description:
        members["metadata/descriptive/ead.xml"] = description
        inside += md_ref("metadata/descriptive/ead.xml")
    if parent:
        inside += f'<structMap><div LABEL="parent"><mptr LOCTYPE="HANDLE" xlink:href="{parent}"/></div></structMap>'
    return {"METS.xml": mets(inside, identifier), **members}


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def zipped(members, top=""):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in members.items():
            archive.writestr(top + path, content)
    return stream.getvalue()


def tarred(members, top=""):
    stream = io.BytesIO()
    with tarfile.open(fileobj=stream, mode="w") as archive:
        for path, content in members.items():
            info = tarfile.TarInfo(top + path)
            info.size = len(as_bytes(content))
            archive.addfile(info, io.BytesIO(as_bytes(content)))
    return stream.getvalue()


def gml(*points, crs="urn:ogc:def:crs:EPSG::4326"):
    """Points as longitude and latitude, or as x and y where there is no `crs`."""
    system = f'srsName="{crs}"' if crs else ""
    members = "".join(
        f'<gml:featureMember><s:place gml:id="p{n}"><s:at><gml:Point {system}><gml:pos>'
        f"{f'{y} {x}' if '4326' in system else f'{x} {y}'}</gml:pos></gml:Point></s:at></s:place></gml:featureMember>"
        for n, (x, y) in enumerate(points)
    )
    names = 'xmlns:gml="http://www.opengis.net/gml" xmlns:s="https://example.org/s"'
    return f"<gml:FeatureCollection {names}>{members}</gml:FeatureCollection>"


def write(folder, members):
    """A member that is itself a dict becomes a folder."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in members.items():
        if isinstance(content, dict):
            write(folder / name, content)
        else:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(as_bytes(content))
    return folder


def listed(path, attributes="", inside=""):
    """A file's entry in METS."""
    return f"<fileSec><file {attributes}><FLocat xlink:href={quoteattr(path)}/>{inside}</file></fileSec>"


def rule(status, **selector):
    keys = "".join(f"{key} = '{value}'\n" for key, value in selector.items())
    return f'[[access.rules]]\n{keys}status = "{status}"\n'
