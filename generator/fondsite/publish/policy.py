"""The content security policy: a page may load and send nothing but what the site itself and the config name."""

import re

from fondsite.config.options import Config


def content_security_policy(config: Config) -> str:
    # An ordering system hands a reader on to a log-in service, and browsers check each such step.
    forms = f" https: {_origin(config.requests.post_to)}" if config.requests.post_to else ""
    tiles = f" {_origin(config.map.tiles)}" if config.map.tiles else ""
    return f"default-src 'self'; img-src 'self' data:{tiles}; base-uri 'none'; form-action 'self'{forms}"


def _origin(address: str) -> str:
    """Empty for a path in the site. A `{s}` in a tile address stands for several hosts."""
    found = re.match(r"(https?://)([^/?]*\}[^./?]*)?([\w.:-]+)", address, re.I)
    return f"{found[1]}{'*' * bool(found[2])}{found[3]}" if found else ""
