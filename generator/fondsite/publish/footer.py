"""The words at the foot of every page."""

import re
from html import unescape
from xml.etree.ElementTree import Element

from markdown.treeprocessors import Treeprocessor

from fondsite.publish import urls
from fondsite.publish.own_pages import converter


class _Links(Treeprocessor):
    def run(self, root: Element) -> None:
        for image in root.iter("img"):
            image.tag, image.text, image.attrib = "span", image.get("alt", ""), {}
        for link in root.iter("a"):
            href = link.attrib.pop("href", "")
            if re.match("https?://|mailto:|tel:", unescape(href.replace("\x02amp\x03", "&")), re.I):
                link.set("href", href)
            elif ":" not in href:
                link.set("href", urls.ROOT + href.lstrip("/"))


def footer_html(text: str) -> str:
    return text and converter(_Links()).convert(text)
