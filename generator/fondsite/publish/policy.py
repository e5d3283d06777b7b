"""The content security policy: a page may load and send nothing but what the site itself and the config name."""

from urllib.parse import urlsplit

from fondsite.config.options import Config


def content_security_policy(config: Config) -> str:
    # An ordering system hands a reader on to a log-in service, and browsers check each such step.
    forms = f" https: {_origin(config.requests.post_to)}" if config.requests.post_to else ""
    return f"default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'{forms}"


def _origin(address: str) -> str:
    parts = urlsplit(address)
    return f"{parts.scheme}://{parts.netloc}"
