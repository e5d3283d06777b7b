"""An e-mail, or a mailbox of them, with the text of the attachments."""

import email
import email.policy
import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from email.message import Message
from pathlib import Path

from fondsite.enrich.readers.leaves import Divided, Finding, parts
from fondsite.enrich.readers.markup import text_of_html
from fondsite.enrich.readers.plain import decoded, start_of

_HEADERS = ("From", "To", "Cc", "Date", "Subject")


def read_mail(path: Path, text_of: Callable[[Path, str], str]) -> Iterator[Finding]:
    """`text_of` reads an attachment, given its bytes and its name."""
    yield Divided("part")
    data = start_of(path)
    for raw in filter(None, re.split(rb"(?:\A|\n\r?\n)From [^\n]*\n", data) if data.startswith(b"From ") else [data]):
        message = email.message_from_bytes(raw, policy=email.policy.default)
        yield from parts("\n\n".join(_texts(message, text_of)))


def _texts(part: Message, text_of: Callable[[Path, str], str]) -> Iterator[str]:
    if headers := [f"{name}: {part[name]}" for name in _HEADERS if name in part]:
        yield "\n".join(headers)
    if part.is_multipart():
        inner = [one for one in part.get_payload() if isinstance(one, Message)]
        texts = ["\n\n".join(_texts(one, text_of)) for one in inner]
        is_choice = part.get_content_subtype() == "alternative"
        yield from [max(texts, key=lambda text: len(text.split()), default="")] if is_choice else texts
    elif isinstance(content := part.get_payload(decode=True), bytes):
        if name := part.get_filename():
            yield name
        if part.get_content_maintype() == "text" and part.get_content_subtype() != "rtf":
            text = decoded(content, part.get_content_charset())
            yield text_of_html(text) if part.get_content_subtype() == "html" else text
        else:
            # An attachment that cannot be read must not cost the message.
            with tempfile.TemporaryDirectory(prefix="fondsite-") as folder, suppress(Exception):
                Path(folder, "attachment").write_bytes(content)
                yield text_of(Path(folder, "attachment"), name or "")
