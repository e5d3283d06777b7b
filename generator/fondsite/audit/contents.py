"""The words in a deposited file, read roughly and in several ways at once, since a word too many does no harm."""

import email
import email.policy
import re
from collections.abc import Iterator
from contextlib import closing, suppress

from striprtf.striprtf import rtf_to_text

from fondsite.audit.attribute_tables import attribute_values
from fondsite.audit.prints import Opener
from fondsite.audit.unpack import is_text, layers
from fondsite.audit.vocabulary import CODE_PAGES, readable

# Words are taken from this much of a file. Its bytes are known again whatever its size.
_MOST_TEXT = 20_000_000
_TAG = re.compile(r"<[^>]*>")
_BLOCK_END = re.compile(r"</(?:\w+:)?(?:p|h\d?|si|is|td|li|div)>")
_UTF_16 = re.compile(rb"\0?([^\0]\0){4}")
_OCR_WORD = re.compile(r'CONTENT="([^"]*)"')
_DIVIDED = re.compile(r"[\ufffe\x02]|[-¬]\s+|(?<=[\u3000-\u9fff])\s+(?=[\u3000-\u9fff])")


def text_of(opener: Opener) -> str:
    text = "\n".join(_readings(opener))
    return f"{text}\n{_DIVIDED.sub('', text)}"


def _readings(opener: Opener) -> Iterator[str]:
    with opener() as stream:
        size = 0
        for layer in layers(stream):
            if layer.startswith(b"%PDF"):
                yield _of_pdf(layer if size else opener)
                if not size:
                    return
            yield from attribute_values(layer)
            yield from _of_layer(layer[:_MOST_TEXT])
            if (size := size + len(layer) + 1) > _MOST_TEXT:
                return


def _of_layer(data: bytes) -> Iterator[str]:
    # Older office files keep their text in the clear, in one byte or two to a letter.
    text = readable(data if is_text(data) else b"\0" + data + data.replace(b"\0", b""))
    # A word processor may part a word with tags, and OCR keeps its words in them.
    yield from (_TAG.sub(" ", text), _TAG.sub("", _BLOCK_END.sub(" ", text)), " ".join(_OCR_WORD.findall(text)))
    if _UTF_16.match(data) or is_text(data.replace(b"\0", b"")):
        yield from (data.decode(name, "replace").replace("\0", "") for name in _encodings(data))
    with suppress(Exception):  # The plain readings above stand, whatever these libraries make of it.
        if data.startswith(b"{\\rtf"):
            yield rtf_to_text(data.decode("latin-1"), errors="replace")  # type: ignore[no-untyped-call]
        elif re.match(rb"From |[\w-]+: ", data):
            for part in email.message_from_bytes(data, policy=email.policy.default).walk():
                yield from map(str, part.values())
                if isinstance(content := part.get_payload(decode=True), bytes) and content != data:
                    yield _of_pdf(content) if content.startswith(b"%PDF") else readable(content)


def _encodings(data: bytes) -> tuple[str, ...]:
    if b"\0" in data:
        return "utf-8", "utf-16-le", "utf-16-be"
    return ("utf-8", *CODE_PAGES) if "\ufffd" in data.decode("utf-8", "replace") else ()


def _of_pdf(source: bytes | Opener) -> str:
    import pypdfium2

    if not isinstance(source, bytes):
        with source() as stream:
            source = stream.read()
    try:
        with closing(pypdfium2.PdfDocument(source)) as document:
            return "\n".join(page.get_textpage().get_text_range() for page in document)
    except pypdfium2.PdfiumError:
        return ""
