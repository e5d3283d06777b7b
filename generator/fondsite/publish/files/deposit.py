"""Moves the checked copies and their images into the site, and writes their text."""

from itertools import count, islice

from fondsite.public.records import PublicFile
from fondsite.publish import urls
from fondsite.publish.index.encoding import as_json, compress
from fondsite.publish.writer import Writer


def deposit(files: list[PublicFile], folder: str, writer: Writer) -> None:
    placed = set()
    for file in {file.copy: file for file in files}.values():
        copy = file.copy
        if copy.key not in placed:  # Two packages of a family may have the same file.
            placed.add(copy.key)
            writer.link(copy.bytes_path, folder + urls.deposited_file(file))
            if copy.images_path.exists():
                writer.link(copy.images_path, folder + urls.page_images(file))
        texts = copy.texts()
        for first in count(0, urls.PAGES_PER_TEXT):
            if not (pages := list(islice(texts, urls.PAGES_PER_TEXT))):
                break
            writer.write(folder + urls.page_text(file, first), compress(as_json(pages)))
