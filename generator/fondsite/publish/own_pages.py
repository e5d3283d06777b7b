"""The archive's own pages, written in Markdown."""

import html
import posixpath
import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote
from xml.etree.ElementTree import Element

import markdown
from markdown.treeprocessors import Treeprocessor

from fondsite.decoding import decode
from fondsite.paths import file_named, name_as_text
from fondsite.problems import Fault, Problem, warning
from fondsite.publish import urls

_IMAGES = (".png", ".jpg", ".jpeg", ".gif", ".webp")
_ELSEWHERE = re.compile(r"https?://|mailto:|tel:|#", re.I)


@dataclass
class OwnPage:
    url: str
    in_menu: bool
    title: str = ""
    html: str = ""
    images: dict[str, bytes] = field(default_factory=dict)


def read_own_pages(paths: list[tuple[Path, Path]], problems: list[Problem]) -> list[OwnPage]:
    """`paths` has each page with the source folder that holds it."""
    pages: dict[Path, OwnPage] = {}
    for path, top in paths:
        name = name_as_text(path.relative_to(top).with_suffix("").as_posix()).removeprefix("pages/")
        url = urls.HOME if name.lower() in ("index", "home") else urls.own_page(name)
        if any(page.url == url for page in pages.values()):
            problems.append(warning(str(path), None, f"skipped: another page is already {url}."))
        else:
            pages[path.resolve()] = OwnPage(url, url != urls.HOME and "/" not in name, name_as_text(path.stem))
    for path, top in paths:
        if page := pages.get(path.resolve()):
            try:
                text = decode(path.read_bytes(), str(path))
                page.html = converter(_Links(page, path, top, text, pages, problems)).convert(text)
            except OSError as error:
                problems.append(Problem("error", str(path), None, f"{error.strerror}."))
            except Fault as fault:
                problems.append(fault.problem)
    return list(pages.values())


def converter(links: Treeprocessor) -> markdown.Markdown:
    made = markdown.Markdown(extensions=["tables", "fenced_code", "sane_lists", "def_list"], output_format="html")
    # HTML in a page stays text, as it does in every other source.
    made.preprocessors.deregister("html_block")
    made.inlinePatterns.deregister("html")
    links.md = made
    made.treeprocessors.register(links, "links", -10)
    return made


@dataclass
class _Links(Treeprocessor):
    """Takes the page's title, points its links at their pages, and gathers its images."""

    page: OwnPage
    path: Path
    top: Path
    text: str
    pages: dict[Path, OwnPage]
    problems: list[Problem]

    def run(self, root: Element) -> None:
        if len(root) and root[0].tag == "h1":
            title = "".join(root[0].itertext())
            stashed = self.md.htmlStash.rawHtmlBlocks
            title = markdown.util.HTML_PLACEHOLDER_RE.sub(lambda match: str(stashed[int(match[1])]), title)
            self.page.title = html.unescape(title)
            root[0].tag = "h2"
            if self.page.url != urls.HOME:
                root.remove(root[0])
        for link in root.iter("a"):
            if (href := self._href(link.attrib.pop("href", ""))) is not None:
                link.set("href", href)
        for image in root.iter("img"):
            if source := self._image(image.get("src", "")):
                image.set("src", urls.to_root(self.page.url) + source)
            else:
                image.tag, image.text = "span", image.get("alt", "")
                image.attrib.clear()

    def _href(self, written: str) -> str | None:
        href = html.unescape(written.replace(markdown.util.AMP_SUBSTITUTE, "&"))
        if _ELSEWHERE.match(href):
            return written
        path = re.split("[#?]", href)[0]
        if ":" not in path and not path.startswith("//"):
            if not path.lower().endswith(".md"):
                # Any other link is taken from the site's root, so that it works from wherever the page is.
                return urls.to_root(self.page.url) + re.sub(r"^(\.{0,2}/)+", "", written)
            if (file := self._file(path)) and (target := self.pages.get(file)):
                return urls.to_root(self.page.url) + target.url + href[len(path) :]
        self._warn(written, "is no page and no web address, so the link is left out")
        return None

    def _image(self, written: str) -> str | None:
        file = self._file(written)
        extension = posixpath.splitext(written)[1].lower()
        in_package = file and any(
            (folder / "METS.xml").exists() for folder in file.parents if folder.is_relative_to(self.top.resolve())
        )
        if extension not in _IMAGES or not file or in_package:
            self._warn(written, "is no PNG, JPEG, GIF or WebP file among the archive's own pages, so it is left out")
            return None
        content = file.read_bytes()
        self.page.images[url := urls.page_image(content, extension)] = content
        return url

    def _file(self, written: str) -> Path | None:
        file = file_named(unquote(written), self.path.parent, self.top)
        return file.resolve() if file and file.exists() else None

    def _warn(self, written: str, cause: str) -> None:
        line = self.text.count("\n", 0, max(self.text.find(written), 0)) + 1
        self.problems.append(warning(str(self.path), line, f'"{written}" {cause}.'))
