"""Scans and PDFs as page images. The images carry none of the file's own metadata."""

import io
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from fondsite.enrich.readers.leaves import Encrypted, Finding, Leaf, unwrapped
from fondsite.public import pictures

if TYPE_CHECKING:
    from PIL.Image import Image

MOST_PDF_PAGES = 100
"""A longer PDF is left to the browser's own viewer, since its images would be many times its size."""
_MOST_PIXELS = 250_000_000
_PDF_SIDE = 1600
_ORIENTATION = 0x0112
_QUALITY = 78
_PREVIEW_SIDE = 640
_FORMATS = ("JPEG", "PNG", "GIF", "TIFF", "JPEG2000", "BMP", "WEBP")


def read_image(path: Path, folder: Path | None) -> Iterator[Finding]:
    from PIL import Image, ImageOps

    Image.MAX_IMAGE_PIXELS = _MOST_PIXELS // 2  # Pillow refuses twice its limit.
    with Image.open(path, formats=_FORMATS) as image:
        number = 0
        for frame in range(getattr(image, "n_frames", 1) if image.format == "TIFF" else 1):
            image.seek(frame)
            # A TIFF may hold reduced copies and masks of a page beside the page itself.
            if not (frame and getattr(image, "tag_v2", {}).get(254, 0) & 5):
                number += 1
                if folder:
                    image.load()
                    # Turning makes a copy, which a large scan that is upright should be spared.
                    upright = ImageOps.exif_transpose(image) if image.getexif().get(_ORIENTATION, 1) != 1 else image
                yield Leaf(size=_save(_displayable(upright), folder, number) if folder else None)


def read_pdf(path: Path, folder: Path | None) -> Iterator[Finding]:
    import pypdfium2

    try:
        document = pypdfium2.PdfDocument(path)
    except pypdfium2.PdfiumError as error:
        if "password" not in str(error).lower() and "security" not in str(error).lower():
            raise
        yield Encrypted()
        return
    with closing(document):
        document.init_forms()
        for index in range(len(document)):
            with closing(document[index]) as page, closing(page.get_textpage()) as words:
                size = None
                if folder and (index == 0 or len(document) <= MOST_PDF_PAGES):
                    size = _save(
                        page.render(_PDF_SIDE / max(page.get_size())).to_pil().convert("RGB"), folder, index + 1
                    )
                # PDFium puts one of these where a hyphen divides a word.
                text = words.get_text_range().replace("\ufffe", "").replace("\x02", "")
                yield Leaf(unwrapped(text), size=size)


def write_preview(path: Path, start: int, target: Path) -> Iterator[None]:
    """A small JPEG of the picture that begins at `start` in a file."""
    from PIL import Image, ImageOps

    Image.MAX_IMAGE_PIXELS = _MOST_PIXELS // 2
    with Image.open(io.BytesIO(path.read_bytes()[start:]), formats=_FORMATS) as image:
        small = _displayable(ImageOps.exif_transpose(image))
        small.thumbnail((_PREVIEW_SIDE, _PREVIEW_SIDE))
        small.info = {}
        small.save(target, "JPEG", quality=_QUALITY)
    yield


def _displayable(image: "Image") -> "Image":
    """In eight bits of grey or sRGB, on white."""
    import numpy as np
    from PIL import Image, ImageCms

    if image.mode[0] in "IF":
        values = np.asarray(image, np.float32)
        known = values[np.abs(values) < 1e30]
        low, high = (known.min(), known.max()) if known.size else (0, 0)
        return Image.fromarray(np.nan_to_num((values - low) * (255 / (high - low or 1))).clip(0, 255).astype(np.uint8))
    if image.has_transparency_data:
        return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")
    if profile := image.mode in ("RGB", "CMYK") and image.info.get("icc_profile"):
        with suppress(ImageCms.PyCMSError):
            source, target = io.BytesIO(profile), ImageCms.createProfile("sRGB")
            image = ImageCms.profileToProfile(image, source, target, outputMode="RGB") or image
    return image if image.mode in ("L", "RGB") else image.convert("L" if image.mode == "1" else "RGB")


def _save(image: "Image", folder: Path, number: int) -> pictures.Size:
    def write(name: str, picture: "Image") -> None:
        (path := folder / str(number) / name).parent.mkdir(parents=True, exist_ok=True)
        picture.info = {}
        picture.save(path, "JPEG", quality=_QUALITY, optimize=True)

    size = image.size
    write(pictures.WHOLE, whole := image.resize(pictures.fitted(size, pictures.LARGEST), reducing_gap=3))
    if number == 1:
        write(pictures.thumbnail(size), whole.resize(pictures.thumbnail_size(size), reducing_gap=3))
    for factor in pictures.scale_factors(size):
        image = image if factor == 1 else image.reduce(2)
        for name, box in pictures.tiles(size, factor):
            write(name, image.crop(box))
    return size
