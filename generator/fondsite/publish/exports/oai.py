"""The OAI-PMH static repository: one file, which a gateway answers harvesters from."""

import re
import zlib
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import count
from urllib.parse import quote, urlsplit

from fondsite.config.options import Config
from fondsite.publish import urls
from fondsite.publish.exports.dublin_core import DECLARED, OAI_DC
from fondsite.publish.exports.xml import DECLARATION, words
from fondsite.publish.writer import Writer

_OAI = "http://www.openarchives.org/OAI/2.0/"
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_LARGEST = 24 << 20
# The protocol demands an address. This one is reserved, so no mail goes astray.
_NO_ADDRESS = "unknown@example.invalid"
_END = b"</ListRecords></Repository>\n"


def packed(records: Iterable[tuple[str, str]]) -> bytes:
    """A collection's share, small enough to keep: the path and the Dublin Core of each record."""
    return zlib.compress("".join(f"{path}\0{elements}\0" for path, elements in records).encode(), 1)


def write_repository(shares: Iterable[bytes], config: Config, day: date, writer: Writer) -> None:
    """What one file cannot hold goes on in `oai.2.xml` and so on, each a whole repository."""
    records, numbers = _records(shares, config.base_url, day), count(1)
    record = next(records, None)
    while record:
        path = urls.paged(urls.OAI, next(numbers))
        with writer.open(path) as stream:
            size = stream.write(_opening(path, config, day).encode()) + stream.write(record)
            while (record := next(records, None)) and size + len(record) < _LARGEST:
                size += stream.write(record)
            stream.write(_END)


def _records(shares: Iterable[bytes], base_url: str, day: date) -> Iterator[bytes]:
    base = urlsplit(base_url)
    prefix = f"oai:{words(base.hostname or '')}:{quote(base.path.lstrip('/'), '/%')}"
    # Nothing says when a record last changed. The build's day is never too early, so no harvest misses a change.
    middle = (
        f"</oai:identifier><oai:datestamp>{day}</oai:datestamp></oai:header><oai:metadata><oai_dc:dc {DECLARED} "
        f'xmlns:xsi="{_XSI}" xsi:schemaLocation="{OAI_DC} {_OAI}oai_dc.xsd">'
    )
    for share in shares:
        parts = zlib.decompress(share).decode().split("\0")
        for path, elements in zip(parts[::2], parts[1::2], strict=False):
            header = f"<oai:record><oai:header><oai:identifier>{prefix}{quote(path)}{middle}"
            yield f"{header}{elements}</oai_dc:dc></oai:metadata></oai:record>\n".encode()


def _opening(path: str, config: Config, day: date) -> str:
    address = config.base_url + path
    if config.oai_gateway:
        # A gateway serves a file only under its own address followed by the file's, with the port's colon escaped.
        address = f"{config.oai_gateway.rstrip('/')}/{address.partition('://')[2].replace(':', '%3A')}"
    identify = {
        "repositoryName": config.title or config.base_url,
        "baseURL": address,
        "protocolVersion": "2.0",
        "adminEmail": config.email if re.fullmatch(r"\S+@\S+\.\S+", config.email) else _NO_ADDRESS,
        "earliestDatestamp": str(day),
        "deletedRecord": "no",
        "granularity": "YYYY-MM-DD",
    }
    format_ = {"metadataPrefix": "oai_dc", "schema": f"{_OAI}oai_dc.xsd", "metadataNamespace": OAI_DC}
    return (
        f'{DECLARATION}<Repository xmlns="{_OAI}static-repository" xmlns:oai="{_OAI}" xmlns:xsi="{_XSI}" '
        f'xsi:schemaLocation="{_OAI}static-repository {_OAI}static-repository.xsd">\n'
        f"<Identify>{_elements(identify)}</Identify>\n"
        f"<ListMetadataFormats><oai:metadataFormat>{_elements(format_)}</oai:metadataFormat></ListMetadataFormats>\n"
        '<ListRecords metadataPrefix="oai_dc">\n'
    )


def _elements(values: dict[str, str]) -> str:
    return "".join(f"<oai:{name}>{words(value)}</oai:{name}>" for name, value in values.items())
