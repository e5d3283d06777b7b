"""Checks the `[map]` settings, whose values only PROJ or a browser could otherwise find fault with."""

import re

from fondsite.config.options import Config
from fondsite.geo.systems import system
from fondsite.problems import Fault

_PLACEHOLDERS = ({"z", "x", "y"}, {"z", "x", "-y"}, {"tilematrix", "tilecol", "tilerow"})


def check_map_settings(config: Config) -> None:
    file, options = config.file or "fondsite.toml", config.map
    if any(not (rule.match and rule.crs) for rule in options.files):
        raise Fault(file, None, 'each [[map.files]] needs both "match" and "crs".')
    for crs in filter(None, (options.crs, *(rule.crs for rule in options.files))):
        if system(crs) is None:
            raise Fault(file, None, f'crs = "{crs}" is no reference system that PROJ knows. Write it as "EPSG:3826".')
    address = options.tiles.lower()
    named = set(re.findall(r"{([^}]*)}", address))
    is_service = not named and all(re.search(rf"[?&]{key}=[^&]", address) for key in ("layer", "tilematrixset"))
    if address and not (re.match(r"https?://[\w.:-]+/\S*$", address) and (is_service or named in _PLACEHOLDERS)):
        raise Fault(
            file,
            None,
            '"tiles" must look like https://example.org/{z}/{x}/{y}.png, with no other {name}. A WMTS address needs '
            "{TileMatrix}, {TileRow} and {TileCol}, or else the parameters LAYER and TILEMATRIXSET.",
        )
