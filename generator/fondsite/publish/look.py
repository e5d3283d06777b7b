"""Gathers what the archive adds to every page: its theme, logo, menu and footer."""

import hashlib
from pathlib import Path

from fondsite.config.options import Config
from fondsite.problems import Fault
from fondsite.publish import urls
from fondsite.publish.footer import footer_html
from fondsite.publish.own_pages import OwnPage
from fondsite.publish.theme import OWN_THEME, Site

_LOGOS = (".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp")


def site_for(config: Config, pages: list[OwnPage], compact: bool) -> Site:
    folder = Path(config.file).absolute().parent / OWN_THEME if config.file else None
    own_theme = folder if folder and folder.is_dir() else None
    menu = [(page.title, page.url) for page in pages if page.in_menu]
    named = [(link.title, link.url.lstrip("/")) for link in config.look.menu]
    menu = [(title, url) for title, url in menu if url not in dict(named).values()] + named
    logo = f"{urls.ASSETS}/logo{path.suffix.lower()}" if (path := logo_file(config)) else ""
    return Site(config, tuple(menu), own_theme, logo, footer_html(config.look.footer), compact, _edition(own_theme))


def logo_file(config: Config) -> Path | None:
    if not config.look.logo or not config.file:
        return None
    folder = Path(config.file).parent
    path = folder / config.look.logo
    if path.suffix.lower() not in _LOGOS or not path.is_file() or not path.resolve().is_relative_to(folder.resolve()):
        message = f'the logo "{config.look.logo}" is no SVG, PNG, JPEG, GIF or WebP file in or below this folder.'
        raise Fault(config.file, None, message)
    return path


def _edition(theme: Path | None) -> str:
    digest = hashlib.blake2b(digest_size=16)
    for path in sorted(theme.rglob("*")) if theme else ():
        if path.is_file():
            digest.update(f"{path.relative_to(theme or '')}\0{path.stat().st_size}\0".encode() + path.read_bytes())
    return digest.hexdigest()
