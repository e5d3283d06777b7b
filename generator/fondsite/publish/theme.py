"""A theme is an ordered list of folders with templates, assets and message catalogues."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream

from fondsite.config.options import Config
from fondsite.public.kinds import LEVELS, STATUSES
from fondsite.publish import urls
from fondsite.publish.languages import language_tag
from fondsite.publish.messages import Messages

_SCRIPT_MESSAGE = re.compile(r'\b(?:gettext\(\s*"([^"]+)"|ngettext\(\s*"([^"]+)",\s*"([^"]+)")')


@dataclass(frozen=True)
class Site:
    """What every page knows of the site. A change to it changes every page, so it holds no counts."""

    config: Config
    menu: tuple[tuple[str, str], ...] = ()
    """The title and URL of each of the archive's own pages."""


def theme_folders() -> list[Path]:
    package = Path(__file__).parents[1]
    checkout = package.parents[1] / "themes" / "default"
    return [package / "themes" / "default" if (package / "themes").is_dir() else checkout]


class _TranslateOnce(Extension):
    """Turns `_("text")` into its translation when a template is compiled, and not on each of a million pages."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        tokens = list(stream)
        index = 0
        while index < len(tokens):
            call = tokens[index : index + 4]
            if [token.type for token in call] == ["name", "lparen", "string", "rparen"] and call[0].value == "_":
                translate: Any = self.environment.globals["_"]
                yield Token(call[0].lineno, "string", translate(call[2].value))
                index += 4
            else:
                yield call[0]
                index += 1


class Theme:
    def __init__(self, site: Site) -> None:
        self.site = site
        self.folders = theme_folders()
        self.messages = messages = Messages(site.config.language, self.folders)
        self.environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader([folder / "templates" for folder in self.folders]),
            autoescape=True,
            auto_reload=False,
            trim_blocks=True,
            lstrip_blocks=True,
            undefined=jinja2.StrictUndefined,
            extensions=[_TranslateOnce],
        )
        self.environment.globals = {
            "_": messages.gettext,
            "ngettext": messages.count,
            "config": site.config,
            "site_title": site.config.title or messages.gettext("Archive catalogue"),
            "menu": site.menu,
            "statuses": {status: messages.gettext(label) for status, label in STATUSES.items()},
        }
        self.environment.filters |= {
            "day": messages.day,
            "level": messages.level,
            "number": messages.number,
            "size": messages.size,
        }
        self._templates: dict[str, jinja2.Template] = {}

    def template(self, name: str) -> jinja2.Template:
        if name not in self._templates:
            template = self._templates[name] = self.environment.get_template(name)
            template.globals = dict(template.globals)  # Copying the ChainMap that Jinja keeps is slow.
        return self._templates[name]

    def render(self, name: str, url: str, **values: Any) -> bytes:
        return self.template(name).render(url=url, root=urls.to_root(url), **values).encode()

    def lang(self, code: str) -> str:
        """The `lang` of source text, or "" where the page's own will do."""
        tag = language_tag(code)
        return "" if tag == "zh" and self.site.config.language.startswith("zh") else tag

    def assets(self) -> dict[str, Path]:
        return {
            path.relative_to(folder).as_posix(): path
            for folder in reversed(self.folders)
            for path in sorted((folder / urls.ASSETS).rglob("*"))
            if path.is_file()
        }

    def script_messages(self) -> dict[str, Any]:
        """The messages that the theme's scripts ask for."""
        messages = self.messages
        found: dict[str, Any] = {f"level:{level}": messages.level(level) for level in LEVELS}
        found |= {f"access:{status}": messages.gettext(label) for status, label in STATUSES.items()}
        for name, path in self.assets().items():
            for text, one, many in _SCRIPT_MESSAGE.findall(path.read_text("utf-8")) if name.endswith(".js") else ():
                found[text or one] = messages.gettext(text) if text else messages.plural_forms(one, many)
        return {key: value for key, value in found.items() if key != value}


@lru_cache(maxsize=2)
def theme_for(site: Site) -> Theme:
    """Compiled once in each process."""
    return Theme(site)
