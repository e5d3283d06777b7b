"""Finds `fondsite.toml` and checks it against the declared options. Any mistake stops the build."""

import dataclasses
import difflib
import re
import tomllib
from contextlib import suppress
from datetime import date
from pathlib import Path
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin
from urllib.parse import urlsplit

from fondsite.config.options import SELECTORS, Config, MenuLink, Redirect, Rule, tables
from fondsite.decoding import decode
from fondsite.problems import Fault

NAME = "fondsite.toml"
_KINDS = {str: "text in quotes", int: "a whole number", bool: "true or false", date: "a day such as 2040-12-31"}
_TABLES = {cls: f"under {header}" if header else "at the top, before any [table]" for cls, header in tables()}
_COLOUR = "#(?:[0-9a-f]{3}){1,2}|", "a colour such as #17494d"
_PATH = r"[^\s:\\]*"
_LINK = rf"(?:https?://|mailto:|tel:)\S+|(?!//)(?=.){_PATH}", "a web address, or a path from the site's root"
_LANGUAGE = "[a-z]{2,3}(?:[-_][a-z0-9]{2,8})*", 'a language code such as "zh-TW"'
# What a text must look like, by its key.
_SHAPES = {
    "colour": _COLOUR,
    "link_colour": _COLOUR,
    "url": _LINK,
    "new": _LINK,
    "old": (r'(?!.*(?:^|/)\.)/?[^\0-\x1f:\\?#*"<>|]+', "a path from the site's root, such as old/guide.html"),
    "post_to": (r"https?://[\w.-]+(?::\d+)?(?:[/?]\S*)?|", "a web address such as https://example.org/order"),
    "language": _LANGUAGE,
    "other_languages": _LANGUAGE,
}


def find_config(source: Path) -> Path | None:
    """The nearest config in or above a source."""
    start = source.absolute()
    for path in (start.resolve(), start):
        for folder in (path, *path.parents):
            if (folder / NAME).is_file():
                found = folder / NAME
                return found.relative_to(Path.cwd()) if found.is_relative_to(Path.cwd()) else found
    return None


def load_config(path: Path | None) -> Config:
    if path is None:
        return Config()
    try:
        text = re.sub(r"\r\n?", "\n", decode(path.read_bytes(), str(path)))
        table = tomllib.loads(text)
    except OSError as error:
        raise Fault(path, None, f"the config cannot be read: {error.strerror}.") from None
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"at line (\d+)", str(error))
        raise Fault(path, int(line[1]) if line else text.count("\n") + 1, f"this is not valid TOML: {error}.") from None
    loader = _Loader(str(path), text.split("\n"))
    config: Config = loader.table(Config, table, 0)
    address = checked_base_url(config.base_url, str(path), loader.line_of("base_url", 0))
    return dataclasses.replace(config, base_url=address, file=str(path))


def checked_base_url(address: str, file: str, line: int | None) -> str:
    if not address:
        return ""
    with suppress(ValueError):
        parts = urlsplit(address)
        if parts.scheme in ("http", "https") and parts.netloc and not parts.query and not parts.fragment:
            return address.rstrip("/") + "/"
    raise Fault(file, line, f'the base URL "{address}" must look like https://example.org/archives/.')


def settings(cls: type) -> dict[str, dataclasses.Field[Any]]:
    """The keys that a table may have."""
    return {item.name: item for item in dataclasses.fields(cls) if item.name not in ("file", "line")}


@dataclasses.dataclass
class _Loader:
    file: str
    lines: list[str]
    last_of: dict[str, int] = dataclasses.field(default_factory=dict)
    """For each list of tables, the line of the latest."""

    def line_of(self, key: str, start: int) -> int | None:
        # tomllib keeps no positions, so the key is looked up in the text, from its table's line on.
        pattern = re.compile(rf"""^[^#]*(?<![\w-]){re.escape(key)}["']?\s*[=.\]]""")
        return next((n + 1 for n in range(max(start - 1, 0), len(self.lines)) if pattern.match(self.lines[n])), None)

    def table(self, cls: type, table: dict[str, Any], start: int) -> Any:
        known = settings(cls)
        values = {}
        for key, value in table.items():
            line = self.line_of(key, start)
            if key not in known:
                raise Fault(self.file, line, f'"{key}" is not a setting here. {_suggestion(key, cls)}')
            values[key] = self.value(key, known[key].type, value, line)
        return cls(**values)

    def value(self, key: str, kind: Any, value: Any, line: int | None) -> Any:
        if get_origin(kind) in (Union, UnionType):
            kind = get_args(kind)[0]
        if kind in _TABLES:
            if not isinstance(value, dict):
                raise Fault(self.file, line, f'"{key}" must be a table: write its settings {_TABLES[kind]}.')
            if "[[" not in _TABLES[kind]:
                return self.table(kind, value, line or 0)
            line = self.last_of[key] = self.line_of(key, self.last_of.get(key, 0) + 1) or line or 0
            return self.rule(value, line) if kind is Rule else self.entry(kind, value, line)
        if get_origin(kind) is tuple:
            if not isinstance(value, list):
                where = _TABLES.get(get_args(kind)[0])
                how = f"begin each with {where.removeprefix('under ')}" if where else "put it in [square brackets]"
                raise Fault(self.file, line, f'"{key}" must be a list: {how}.')
            return tuple(self.value(key, get_args(kind)[0], item, line) for item in value)
        if get_origin(kind) is Literal:
            for choice in get_args(kind):
                if choice.lower() == str(value).strip().lower().replace("_", "-"):
                    return choice
            choices = ", ".join(f'"{choice}"' for choice in get_args(kind))
            raise Fault(self.file, line, f'"{key}" cannot be "{value}". It must be one of {choices}.')
        if kind is date and isinstance(value, str):
            with suppress(ValueError):
                value = date.fromisoformat(value)
        if type(value) is not kind or (kind is int and value < 0):
            raise Fault(self.file, line, f'"{key}" must be {_KINDS[kind]}, not {value!r}.')
        if key in _SHAPES and not re.fullmatch(_SHAPES[key][0], value, re.I):
            raise Fault(self.file, line, f'"{key}" cannot be "{value}". It must be {_SHAPES[key][1]}.')
        return _as_tag(value) if _SHAPES.get(key) is _LANGUAGE else value

    def entry(self, cls: type, table: dict[str, Any], line: int) -> Any:
        entry = self.table(cls, table, line)
        if cls in (MenuLink, Redirect) and (missing := [key for key in settings(cls) if not getattr(entry, key)]):
            raise Fault(self.file, line, f'this table has no "{missing[0]}".')
        return dataclasses.replace(entry, line=line or None) if hasattr(entry, "line") else entry

    def rule(self, table: dict[str, Any], line: int) -> Rule:
        rule: Rule = self.entry(Rule, table, line)
        selectors = [getattr(rule, key) for key in SELECTORS if key in table]
        if len(selectors) != 1 or not selectors[0].strip():
            raise Fault(self.file, line, f"a rule needs exactly one of {', '.join(SELECTORS)}, and it cannot be empty.")
        if rule.status is None:
            raise Fault(self.file, line, 'this rule has no "status".')
        if rule.until and rule.status != "closed":
            raise Fault(self.file, line, '"until" goes only with status = "closed".')
        if rule.status == "ignore" and (rule.reference or rule.identifier):
            raise Fault(self.file, line, 'status = "ignore" goes only with "statement" or "pattern".')
        for key, needed in (("database", "table"), ("column", "table"), ("values", "column")):
            if key in table and not (table[key] and needed in table):
                raise Fault(self.file, line, f'"{key}" goes only with "{needed}", and it cannot be empty.')
        if rule.table and rule.status in ("open", "ignore"):
            raise Fault(self.file, line, 'a rule with "table" can only hold back: restricted, closed or withheld.')
        try:
            re.compile(rule.pattern or "")
        except re.error as error:
            raise Fault(self.file, self.line_of("pattern", line), f"the pattern is not valid: {error}.") from None
        return rule


def _as_tag(language: str) -> str:
    """ "zh_tw" becomes "zh-TW"."""
    first, *rest = re.split("[-_]", language)
    return "-".join([first.lower(), *(part.title() if len(part) == 4 else part.upper() for part in rest)])


def _suggestion(key: str, cls: type) -> str:
    for other, where in _TABLES.items():
        if key in settings(other):
            return f"It belongs {where}."
    if close := difflib.get_close_matches(key.lower(), settings(cls), 1):
        return f'Did you mean "{close[0]}"?'
    return f"The settings here are: {', '.join(settings(cls))}."
