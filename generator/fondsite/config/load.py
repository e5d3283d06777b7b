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

from fondsite.config.options import SELECTORS, AccessOptions, Config, Rule
from fondsite.decoding import decode
from fondsite.problems import Fault

NAME = "fondsite.toml"
_TABLES = {Config: "at the top, before any [table]", AccessOptions: "under [access]", Rule: "under [[access.rules]]"}
_KINDS = {str: "text in quotes", int: "a whole number", bool: "true or false", date: "a day such as 2040-12-31"}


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
    last_rule: int = 0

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
            return self.rule(value, line) if kind is Rule else self.table(kind, value, line or 0)
        if get_origin(kind) is tuple:
            if not isinstance(value, list):
                how = "begin each rule with [[access.rules]]" if key == "rules" else "put it in [square brackets]"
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
        return value

    def rule(self, table: dict[str, Any], list_line: int | None) -> Rule:
        header = self.line_of("rules", self.last_rule + 1)
        line = self.last_rule = header or list_line or 0
        rule: Rule = dataclasses.replace(self.table(Rule, table, line), line=line or None)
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


def _suggestion(key: str, cls: type) -> str:
    for other, where in _TABLES.items():
        if key in settings(other):
            return f"It belongs {where}."
    if close := difflib.get_close_matches(key.lower(), settings(cls), 1):
        return f'Did you mean "{close[0]}"?'
    return f"The settings here are: {', '.join(settings(cls))}."
