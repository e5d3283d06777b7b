"""What an ISO 19139 record says of a data set."""

from dataclasses import dataclass

from fondsite.geo.box import Box


@dataclass(frozen=True, slots=True)
class IsoRecord:
    path: str
    boxes: tuple[Box, ...]
    resolutions: tuple[str, ...]
    """Scales such as "1:5000", and distances on the ground such as "2 m"."""
    lineage: tuple[str, ...]
