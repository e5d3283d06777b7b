"""The images that are kept of a page, named as level 0 of the IIIF Image API names them."""

from collections.abc import Iterator

Size = tuple[int, int]
LARGEST = 2048
"""The longest side of a whole image. A larger page has tiles as well."""
TILE = 1024
_THUMBNAIL = 240
WHOLE = "full/max/0/default.jpg"


def fitted(size: Size, side: int) -> Size:
    scale = min(side / max(size), 1)
    return max(round(size[0] * scale), 1), max(round(size[1] * scale), 1)


def thumbnail_size(size: Size) -> Size:
    return fitted(size, _THUMBNAIL)


def thumbnail(size: Size) -> str:
    """Only a file's first page has one."""
    return "full/{},{}/0/default.jpg".format(*thumbnail_size(size))


def scale_factors(size: Size) -> list[int]:
    """Up to the one at which a single tile covers the page."""
    if max(size) <= LARGEST:
        return []
    return [1 << step for step in range(((max(size) - 1) // TILE).bit_length() + 1)]


def tiles(size: Size, factor: int) -> Iterator[tuple[str, tuple[int, int, int, int]]]:
    """Each tile's name, and its box in the page once that is reduced by the factor."""
    side = TILE * factor
    for top in range(0, size[1], side):
        for left in range(0, size[0], side):
            part = min(side, size[0] - left), min(side, size[1] - top)
            width, height = (-(-length // factor) for length in part)
            region = "full" if part == size else f"{left},{top},{part[0]},{part[1]}"
            x, y = left // factor, top // factor
            yield f"{region}/{width},{height}/0/default.jpg", (x, y, x + width, y + height)
