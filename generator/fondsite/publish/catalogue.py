"""`records.jsonl`: a line for each published record, in tree order."""

import json
from json.encoder import encode_basestring as _string

from fondsite.dates.period import iso_days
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
            first, last = map(_string, iso_days(record.periods)) if record.periods else ("null", "null")
            opens, parent = record.access.opens, None if node.parent is None else outline.nodes[node.parent]
            files = [{"name": file.name, "url": folder + urls.href(urls.deposited_file(file))} for file in record.files]
            # Encoding a dictionary for each record takes longer.
            line = (
                f'{{"url":{_string(folder + node.page)},"parent":{_string(folder + parent.page) if parent else "null"}'
                f',"level":{_string(record.level or "otherlevel")},"title":{_string(record.title_text)}'
                f',"reference":{"null" if record.reference is None else _string(record.reference)}'
                f',"date_from":{first},"date_to":{last},"access":"{record.access.status}"'
                f',"opens":{_string(opens.isoformat()) if opens else "null"}'
                f',"bbox":{_encode(node.extent) if node.extent else "null"}'
                f',"files":{_encode(files) if files else "[]"}}}'
            )
            for end in () if line.isascii() else _LINE_ENDS:
                line = line.replace(end, f"\\u{ord(end):04x}")
            stream.write(f"{line}\n".encode())
