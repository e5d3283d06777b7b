"""Chromium, and a plain file server that has each site under a sub-path."""

import os
import shutil
import sys
import threading
import time
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from playwright.sync_api import sync_playwright

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
# No name resolves, so a page that called a third party would fail its test.
_OFFLINE = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"


def installed_chromium():
    """None leaves it to Playwright's own copy. The headless shell is quicker."""
    found = map(shutil.which, ("chromium-headless-shell", "chromium", "google-chrome"))
    return os.environ.get("FONDSITE_CHROMIUM") or next(filter(None, found), None)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=installed_chromium(), args=[*_QUIET, _OFFLINE])
        try:
            yield browser
        finally:
            browser.close()


class _Handler(SimpleHTTPRequestHandler):
    extensions_map = {".js": "text/javascript", ".css": "text/css"}  # noqa: RUF012

    def translate_path(self, path):
        _, _, name, rest = (path.split("/", 3) + [""] * 3)[:4]
        self.directory = str(self.server.sites.get(name, os.devnull))
        return super().translate_path(f"/{rest}")

    def list_directory(self, path):
        self.send_error(404)

    def copyfile(self, source, target):
        content = source.read()
        self.server.sent.append((self.path, len(content)))
        self.server.wait_for_the_link(len(content))
        target.write(content)

    def do_GET(self):
        path = Path(self.translate_path(self.path))
        if self.server.unpacks and path.suffix == ".bin" and path.is_file():
            self.send_response(200)
            self.send_header("Content-Encoding", "gzip")
            self.end_headers()
            self.wfile.write(path.read_bytes())
        else:
            super().do_GET()

    def log_message(self, *_):
        pass


class Host(ThreadingHTTPServer):
    """It compresses nothing and knows no ranges. `sent` has the path and size of each file that it served."""

    request_queue_size = 128

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.sites, self.sent, self.unpacks = {}, [], False
        self.link, self._free_at, self._turn = None, 0.0, threading.Lock()
        """Bits a second and seconds of latency, which all requests share. None is as fast as can be."""

    def wait_for_the_link(self, size):
        if self.link:
            with self._turn:
                self._free_at = done = max(self._free_at, time.monotonic() + self.link[1]) + size * 8 / self.link[0]
            time.sleep(max(done - time.monotonic(), 0))

    def address_of(self, folder):
        self.sites[name := f"site-{len(self.sites)}"] = folder
        return f"http://127.0.0.1:{self.server_port}/archives/{name}/"

    def bytes_sent(self):
        return sum(size for _, size in self.sent)

    def handle_error(self, request, client_address):
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


@contextmanager
def host():
    with Host() as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
