"""Each setting, declared once. Loading, `fondsite init` and the manual's test all read these classes."""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, is_dataclass
from datetime import date
from typing import Any, Literal, TypeVar, get_args

T = TypeVar("T")


def option(default: T, description: str, example: str | None = None) -> T:
    return field(default=default, metadata={"description": description, "example": example})


def section(factory: Any) -> Any:
    return field(default_factory=factory)


@dataclass(frozen=True)
class Rule:
    """One `[[access.rules]]` table: exactly one of the first five keys, and a status."""

    statement: str | None = option(None, "The whole text of a statement. Case, spacing and accents do not matter.")
    pattern: str | None = option(None, "A regular expression. To open or ignore, it must match a whole statement.")
    reference: str | None = option(None, "A record's reference code.")
    identifier: str | None = option(None, "A record's id attribute, a finding aid's identifier or a package's OBJID.")
    table: str | None = option(None, "A table of an archived database, perhaps after its schema and a dot.")
    database: str | None = option(None, "With table: the database's name or file name, or its package's OBJID.")
    column: str | None = option(None, "With table: hold back only this column.")
    values: tuple[str, ...] = option((), "With column: hold back the rows that have one of these values in it instead.")
    status: Literal["open", "restricted", "closed", "withheld", "ignore"] | None = option(
        None, "What the rule decides. An ignored statement counts as no statement."
    )
    until: date | None = option(None, "The last day on which a closed rule applies.")
    line: int | None = None

    def __str__(self) -> str:
        return next(f'{key} = "{getattr(self, key)}"' for key in SELECTORS if getattr(self, key) is not None)


SELECTORS = ("statement", "pattern", "reference", "identifier", "table")


@dataclass(frozen=True)
class AccessOptions:
    default: Literal["open", "restricted", "closed"] = option(
        "open", "The status of a record to which no statement applies."
    )
    withhold_closed: bool = option(False, "Withhold the description of every closed record too.")
    keep_inherited_links: bool = option(
        False, "Keep links to digital objects elsewhere where a restricted or unclassified status is only inherited."
    )
    held_extents: bool = option(True, "Put held geodata on the map, with its extent widened to a 0.1° grid.")
    show: tuple[Literal["locations", "cataloguers", "prices"], ...] = option(
        (), "Staff details to publish: stack locations, cataloguers' names, purchase prices.", '["locations"]'
    )
    rules: tuple[Rule, ...] = ()


@dataclass(frozen=True)
class MenuLink:
    title: str = option("", "The link's words.")
    url: str = option("", "A web address, or a path from the site's root.")


@dataclass(frozen=True)
class LookOptions:
    logo: str = option("", "An SVG, PNG, JPEG, GIF or WebP file, by its path from this config.", '"logo.svg"')
    colour: str = option("", "The colour of the page's head and of buttons.", '"#17494d"')
    link_colour: str = option("", "The colour of links, made darker or lighter if it could not be read.", '"#0f5d66"')
    footer: str = option("", "Words at the foot of every page, in Markdown.", '"1 Quay Street. Open on weekdays."')
    menu: tuple[MenuLink, ...] = ()


@dataclass(frozen=True)
class RequestOptions:
    post_to: str = option("", "A web address to which readers can send their list.", '"https://example.org/order"')
    fields: Literal["plain", "aeon"] = option("plain", "The names under which a list is sent there.")


@dataclass(frozen=True)
class Redirect:
    old: str = option("", "A path from the site's root at which a page used to be.")
    new: str = option("", "A web address, or a path from the site's root.")
    line: int | None = None


@dataclass(frozen=True)
class MapFiles:
    """One `[[map.files]]` table."""

    match: str = option(
        "", "A file's name or path, perhaps after its package's OBJID and a slash. * stands for anything."
    )
    crs: str = option("", "The coordinate reference system of those files, where they name none.")


@dataclass(frozen=True)
class MapOptions:
    crs: str = option("", "The coordinate reference system of geodata that names none.", '"EPSG:3826"')
    tiles: str = option("", "A tile or WMTS address to use as the base map.", '"https://example.org/{z}/{x}/{y}.png"')
    credit: str = option("", "The words with which the map credits those tiles.", '"Base map: Example Survey"')
    files: tuple[MapFiles, ...] = ()


@dataclass(frozen=True)
class Config:
    title: str = option("", "The archive's name, at the top of every page.", '"Harbour Town Archives"')
    description: str = option("", "One sentence under the name on the home page.", '"Records of the town since 1750."')
    language: str = option("en", 'The language of the interface: "en", "zh-TW", or one that your theme adds.')
    other_languages: tuple[str, ...] = option((), "Languages to which readers can switch the interface.", '["zh-TW"]')
    email: str = option("", "Where readers send requests to see material.", '"archives@example.org"')
    base_url: str = option(
        "", "The site's public address, for canonical links and IIIF.", '"https://example.org/archives/"'
    )
    publisher: str = option(
        "", "The publisher in Dublin Core. The default is each record's repository.", '"Harbour Town Archives"'
    )
    oai_gateway: str = option(
        "", "The gateway through which harvesters reach oai.xml.", '"https://gateway.example.org/oai/"'
    )
    profile: Literal["auto", "taiwan", "none"] = option(
        "auto", "Whether finding aids follow Taiwan's national profile. auto decides for each file."
    )
    indexed_rows: int = option(10_000, "How many rows of each table of a database are in the site's search.")
    host: Literal["any", "github-pages", "gitlab-pages", "cloudflare-pages", "netlify"] = option(
        "any", "Where the site will be. The build warns if it passes that host's limits."
    )
    look: LookOptions = section(LookOptions)
    requests: RequestOptions = section(RequestOptions)
    redirects: tuple[Redirect, ...] = ()
    map: MapOptions = section(MapOptions)
    access: AccessOptions = section(AccessOptions)
    file: str | None = None


def tables(cls: type = Config, name: str = "", header: str = "") -> Iterator[tuple[type, str]]:
    """Each kind of table with its header, such as `[access]` or `[[access.rules]]`. The top one has none."""
    yield cls, header
    for item in fields(cls):
        path, inner = f"{name}.{item.name}".lstrip("."), next(iter(get_args(item.type)), None)
        if isinstance(item.type, type) and is_dataclass(item.type):
            yield from tables(item.type, path, f"[{path}]")
        elif isinstance(inner, type) and is_dataclass(inner):
            yield from tables(inner, path, f"[[{path}]]")
