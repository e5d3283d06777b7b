"""A SIARD file may record how to log in to the database that it came from. It then downloads without that."""

import io
import shutil
import tempfile
import zipfile
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from typing import IO

from lxml import etree

from fondsite.fixity import check
from fondsite.gate.databases.views import without_users
from fondsite.problems import Fault
from fondsite.read import xml
from fondsite.read.model import File

_DROPPED = ("connection", "databaseuser", "clientmachine", "roles", "privileges")


@dataclass
class WithoutLogin:
    file: File
    """As it was deposited."""
    metadata: str
    """The name of that member in the ZIP, or "" where the file is the metadata itself."""

    @cached_property
    def _fault(self) -> str:
        return check(self.file.open, self.file.stated).fault

    def open(self) -> IO[bytes]:
        if self._fault:
            raise Fault(self.file.path, None, self._fault)
        with self.file.open() as stream, ExitStack() as on_failure:
            if not self.metadata:
                return io.BytesIO(self._cleaned(stream.read()))
            copy = on_failure.enter_context(tempfile.TemporaryFile())
            try:
                self._repack(stream, copy)
            except (RuntimeError, ValueError, OSError) as error:
                raise Fault(self.file.path, None, f"it cannot be written without its login: {error}.") from None
            on_failure.pop_all()
        copy.seek(0)
        return copy

    def _repack(self, stream: IO[bytes], copy: IO[bytes]) -> None:
        with zipfile.ZipFile(stream) as source, zipfile.ZipFile(copy, "w") as target:
            for info in sorted(source.infolist(), key=lambda info: info.header_offset):
                own = zipfile.ZipInfo(info.filename, info.date_time)
                own.compress_type, own.file_size = info.compress_type, info.file_size
                own.create_system, own.external_attr = info.create_system, info.external_attr
                if info.filename == self.metadata:
                    target.writestr(own, self._cleaned(source.read(info)))
                else:
                    with source.open(info) as member, target.open(own, "w") as written:
                        shutil.copyfileobj(member, written)

    def _cleaned(self, metadata: bytes) -> bytes:
        root = xml.parse(metadata, self.file.path)
        for node in list(root):
            name = xml.local(str(node.tag))
            # The digest is of the ZIP's own bytes. SIARD 1.0 needs the element, and it needs one user.
            if name in _DROPPED or (name == "messagedigest" and len(node)):
                root.remove(node)
            elif name == "messagedigest":
                node.text = ""
            elif name == "users":
                node.clear()
                tag = str(node.tag).removesuffix("users")
                etree.SubElement(etree.SubElement(node, f"{tag}user"), f"{tag}name").text = "WITHHELD"
        for node in root.iter("{*}query", "{*}queryOriginal", "{*}source", "{*}body", "{*}triggeredAction"):
            node.text = without_users(node.text or "")
        return etree.tostring(root, encoding="UTF-8", xml_declaration=True)
