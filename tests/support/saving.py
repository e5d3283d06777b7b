"""Sources as other systems pack and wrap them."""

import io
import struct
import zipfile
import zlib

from tests.support.sources import as_bytes

_DELETED = 'status="deleted"'


class _Named(zipfile.ZipInfo):
    """zipfile writes a name in ASCII or flagged UTF-8 only."""

    __slots__ = ("raw",)

    def _encodeFilenameFlags(self):
        return self.raw, self.flag_bits


def zipped_in(encoding, members, separator="/", unicode_field=False):
    """With names in an encoding that the archive does not state."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path, content in members.items():
            info = _Named(path)
            info.raw = path.replace("/", separator).encode(encoding, "replace")
            if unicode_field:
                field = struct.pack("<BI", 1, zlib.crc32(info.raw)) + path.encode()
                info.extra = struct.pack("<HH", 0x7075, len(field)) + field
            archive.writestr(info, as_bytes(content))
    return stream.getvalue()


def declared(encoding, text):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{text}'


def harvested(*finding_aids, deleted=()):
    """An OAI-PMH response."""
    records = "".join(
        f"<record><header {_DELETED if n in deleted else ''}>"
        f"<identifier>oai:example.org:{n}</identifier></header><metadata>{text}</metadata></record>\n"
        for n, text in enumerate(finding_aids)
    )
    return f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>{records}</ListRecords></OAI-PMH>'
