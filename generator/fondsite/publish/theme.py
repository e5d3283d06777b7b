"""A theme is an ordered list of folders with templates, assets and message catalogues."""

from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from fondsite.config.options import Config
from fondsite.geo.gazetteer import Gazetteer
from fondsite.problems import Fault
from fondsite.public.kinds import STATUSES
from fondsite.publish import urls
from fondsite.publish.languages import language_tag
from fondsite.publish.messages import Messages
from fondsite.publish.multilingual import Multilingual
from fondsite.publish.policy import content_security_policy
from fondsite.publish.templating import as_fault, environment_for

OWN_THEME = "theme"
"""The folder beside the config."""


@dataclass(frozen=True)
class Site:
    """What every page knows of the site. A change to it changes every page, so it holds no counts."""

    config: Config
    menu: tuple[tuple[str, str], ...] = ()
    """The title and URL of each of the archive's own pages and links."""
    own_theme: Path | None = None
    logo: str = ""
    footer: str = ""
    """HTML, with `urls.ROOT` where its links need the way to the site's root."""
    compact: bool = False
    edition: str = ""
    """A digest of the own theme's files."""
    authorities: str = ""
    """The packed `names.directory.Directory` of the loose authority records."""
    gazetteer: Gazetteer = field(default_factory=Gazetteer)


def built_in_theme() -> Path:
    package = Path(__file__).parents[1]
    return (package if (package / "themes").is_dir() else package.parents[1]) / "themes" / "default"


class Theme:
    def __init__(self, site: Site) -> None:
        self.site, config = site, site.config
        self.folders = [*filter(None, [site.own_theme]), built_in_theme()]
        self.languages = tuple(dict.fromkeys((config.language, *config.other_languages)))
        self._check_languages()
        self.words = Messages(config.language, self.folders)
        """In the first language alone, for data files and for titles."""
        self.messages = messages = Multilingual(self.languages, self.folders) if self.languages[1:] else self.words
        self.title = config.title or self.words.gettext("Archive catalogue")
        self.environment = environment_for(self.folders, (self.languages, site.edition), messages.settle)
        self.environment.globals = {
            "_": messages.gettext,
            "ngettext": messages.count,
            "config": config,
            "site_title": config.title or messages.gettext("Archive catalogue"),
            "statuses": {status: messages.gettext(label) for status, label in STATUSES.items()},
        }
        self.environment.filters |= {
            "day": messages.day,
            "level": messages.level,
            "number": messages.number,
            "size": messages.size,
        }
        self._templates: dict[str, jinja2.Template] = {}
        self._frames: dict[str, dict[str, Markup]] = {}

    def _check_languages(self) -> None:
        known = {"en"} | {path.stem for folder in self.folders for path in folder.glob("locales/*.po")}
        if language := next((one for one in self.languages if one not in known), None):
            message = (
                f'"language" and "other_languages" cannot have "{language}": there is no {OWN_THEME}/locales/'
                f"{language}.po beside the config. The languages are {', '.join(sorted(known))}."
            )
            raise Fault(self.site.config.file, None, message)

    def fragment(self, name: str, **values: Any) -> Markup:
        """A part that goes into many pages. It must be whole elements, since its labels are settled here."""
        return Markup(self.messages.settle(self._render(name, values)))

    def render(self, name: str, url: str, **values: Any) -> bytes:
        root = urls.to_root(url)
        values.update(self._frames.get(root) or self._frame(root), url=url, root=root)
        return self.messages.settle(self._render(name, values)).encode()

    def _render(self, name: str, values: dict[str, Any]) -> str:
        try:
            if not (template := self._templates.get(name)):
                template = self._templates[name] = self.environment.get_template(name)
            context = template.new_context(self.environment.globals | values, shared=True)
            try:
                return "".join(template.root_render_func(context))
            except Exception:
                self.environment.handle_exception()  # Puts the template's own lines into the traceback.
        except Exception as error:
            raise (self.site.own_theme and as_fault(error, self.folders)) or error from None

    def _frame(self, root: str) -> dict[str, Markup]:
        """The parts that are the same on all pages at one depth, rendered once."""
        site, each = self.site, [Messages(language, []) for language in self.languages]
        values = {
            "root": root,
            "logo": site.logo,
            "menu": [(title, url if ":" in url else root + url) for title, url in site.menu],
            "footer_text": Markup(site.footer.replace(urls.ROOT, root)),
            "languages": [(one.language, one.own_name, one.locale.text_direction) for one in each],
            "policy": content_security_policy(site.config),
        }
        frame = {name: self.fragment(f"{name}.html", **values) for name in ("head", "header", "footer")}
        return self._frames.setdefault(root, frame | {"direction": Markup(self.words.locale.text_direction)})

    def lang(self, code: str) -> str:
        """The `lang` of source text, or "" where the page's own will do."""
        tag, own = language_tag(code), self.site.config.language
        if tag and not (tag == "zh" and own.startswith("zh")):
            return tag
        return own if self.languages[1:] else ""


@lru_cache(maxsize=2)
def theme_for(site: Site) -> Theme:
    """Compiled once in each process."""
    return Theme(site)
