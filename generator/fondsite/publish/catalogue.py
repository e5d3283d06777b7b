"""`records.jsonl`: a line for each published record, in tree order."""

import json

from fondsite.dates.period import covering
from fondsite.publish import urls
from fondsite.publish.outline import Outline
from fondsite.publish.writer import Writer

_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
# Some readers of lines split at these too.
_LINE_ENDS = ("\u2028", "\u2029", "\x85")


def write_catalogue(outline: Outline, writer: Writer) -> None:
    folder = outline.folder
    with writer.open(folder + urls.CATALOGUE) as stream:
        for node in outline.nodes:
            record = node.record
            period = covering(record.periods) if record.periods else None
            line = _encode(
                {
                    "url": folder + node.page,
                    "parent": None if node.parent is None else folder + outline.nodes[node.parent].page,
                    "level": record.level or "otherlevel",
                    "title": record.title_text,
                    "reference": record.reference,
                    "date_from": period and period.first.isoformat(),
                    "date_to": period and period.last.isoformat(),
                    "access": record.access.status,
                    "opens": record.access.opens and record.access.opens.isoformat(),
                    "bbox": node.extent,
                    "files": [
                        {"name": file.name, "url": folder + urls.href(urls.deposited_file(file))}
                        for file in record.files
                    ],
                }
            )
            for end in () if line.isascii() else _LINE_ENDS:
                line = line.replace(end, f"\\u{ord(end):04x}")
            stream.write(f"{line}\n".encode())
