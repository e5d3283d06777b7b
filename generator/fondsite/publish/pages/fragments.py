"""The HTML that is made for every record, and so is made here and not in a template."""

from functools import cache

from fondsite.public.kinds import STATUSES
from fondsite.public.records import PublicRecord
from fondsite.public.text import shorten
from fondsite.publish.details import Group, label_of
from fondsite.publish.files.listing import thumbnail_of
from fondsite.publish.html import Html
from fondsite.publish.multilingual import in_language
from fondsite.publish.outline import Node
from fondsite.publish.templating import escaped
from fondsite.publish.theme import Theme

LONGEST_HEADING = 200


class Fragments:
    """Links are written for a page one folder below the collection's."""

    def __init__(self, theme: Theme, html: Html) -> None:
        self.html, messages = html, theme.messages
        settle = messages.settle
        self.badges = {
            status: settle(f'<span class="badge {status}">{escaped(messages.gettext(label))}</span>')
            for status, label in STATUSES.items()
        }
        self.online = settle(f'<span class="online">{escaped(messages.gettext("Online"))}</span> ')
        self.source = cache(lambda code: ' dir="auto"' + (f' lang="{tag}"' if (tag := theme.lang(code)) else ""))
        """The attributes of an element that holds source text in a language."""
        self._level = cache(lambda level: settle(f"<span>{escaped(messages.level(level))}</span> "))
        self._records = cache(lambda count: escaped(messages.count("{n} record", "{n} records", count)))
        opens = escaped(messages.gettext("Opens on {day}"))
        self._opens = cache(lambda day: f" <span>{opens.replace('{day}', escaped(messages.day(day)))}</span>")
        self._term = cache(lambda heading: settle(f"<div><dt>{escaped(heading)}</dt>"))
        self._label = cache(lambda label: settle(f'<span class="label">{escaped(label)}</span> '))

    def label(self, record: PublicRecord, limit: int = LONGEST_HEADING) -> str:
        title = record.title if len(record.title_text) <= limit else shorten(record.title, limit)
        return escaped(title[0]) if len(title) == 1 and isinstance(title[0], str) else str(self.html.inline(title))

    def container(self, record: PublicRecord) -> str:
        found = [
            f"{label_of(entry, self.html)} {entry.text}".strip()
            for entry in record.entries
            if entry.kind == "container"
        ]
        return ", ".join(found)

    def pairs(self, groups: list[Group], source: str) -> str:
        """The rows of a `dl`."""
        parts = []
        for heading, values in groups:
            parts.append(self._term(heading))
            for label, html in values:
                parts += "<dd", source, ">", label and self._label(label), html, "</dd>"
            parts.append("</div>")
        return "".join(parts)

    def row(self, node: Node, heading: str, container: str, with_badge: bool) -> str:
        """A line of a contents list. `assets/ui/tree.js` reads these."""
        record = node.record
        thumbnail = next(filter(None, map(thumbnail_of, record.files)), None) if record.files else None
        image = f'<img class="thumbnail" src="../{thumbnail.url}" alt="" loading="lazy">' if thumbnail else ""
        code, date, title = record.reference, record.date_text, record.title_text
        return (
            f"""<li{f' data-children="{len(node.children)}"' if node.children else ""}>"""
            f"""{f'<span class="code">{escaped(code)}</span> ' if code and code != title else ""}"""
            f'<a href="../{node.page}"{self.source(record.language)}>{heading}</a><p class="meta">'
            f"""{f'<span class="date">{escaped(date)}</span> ' if date not in title else ""}"""
            f"""{f'<span class="place">{escaped(container)}</span> ' if container else ""}"""
            f"""{f"<span>{self._records(node.descendants)}</span> " if node.descendants else ""}"""
            f"{self.online if node.files_below else ''}{self.badges[record.access.status] if with_badge else ''}"
            f"{self._opens(record.access.opens) if record.access.opens else ''}</p>{image}</li>"
        )

    def entry(self, record: PublicRecord, pairs: str, access: str) -> str:
        """All that is said of a record below its heading, for a page that it shares and for print."""
        level = self._level(record.level) if record.level not in ("", "otherlevel") else ""
        code = f'<span class="code">{escaped(record.reference)}</span> ' if record.reference else ""
        badge = "" if access or record.access.status == "open" else self.badges[record.access.status]
        objects = ""
        if record.links or record.files:
            names = [escaped(file.name) for file in record.files]
            names += (
                f'<a href="{escaped(link.url)}" rel="noopener">{escaped(link.label)}</a>'
                if link.url
                else escaped(link.label)
                for link in record.links
            )
            objects = f'<ul class="objects" dir="auto"><li>{"</li><li>".join(names)}</li></ul>'
        return f"""<p class="meta">{level}{code}{badge}</p>{pairs and f"<dl>{pairs}</dl>"}{objects}{access}"""


def facts_for_scripts(record: PublicRecord, container: str) -> str:
    """The attributes from which `assets/ui/facts.js` makes citations and requests."""
    access, creators = record.access, record.texts("creator")
    return (
        f' data-access="{access.status}"'
        f"""{f' data-opens="{access.opens}"' if access.opens else ""}"""
        f"""{f' data-code="{escaped(record.reference)}"' if record.reference else ""}"""
        f"""{f' data-date="{escaped(record.date_text[:200])}"' if record.date_text else ""}"""
        f"""{f' data-year="{min(record.periods).first.year}"' if record.periods else ""}"""
        f"""{f' data-container="{escaped(in_language(container))}"' if container else ""}"""
        f"""{f' data-creator="{escaped(creators[0][:200])}"' if creators else ""}"""
    )
