"""`fondsite serve`: a site in a temporary folder, served on loopback and rebuilt when a source changes."""

import json
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from itertools import count
from pathlib import Path
from typing import Any

from fondsite.config.load import find_config
from fondsite.problems import Fault
from fondsite.publish import urls
from fondsite.publish.theme import OWN_THEME, built_in_theme
from fondsite.report.model import Report

_NO_SITE_YET = b'<!doctype html><html lang="en"><head><title>fondsite</title></head><body></body></html>'


class _Handler(SimpleHTTPRequestHandler):
    # Windows takes these from its registry, where they are often wrong.
    extensions_map = {".js": "text/javascript", ".css": "text/css"}  # noqa: RUF012

    server: "_Server"

    def do_GET(self) -> None:
        path, file = self.path.partition("?")[0], Path(self.translate_path(self.path))
        file = file / urls.HOME if path.endswith("/") else file
        if path == "/.serve/state":
            self._answer("application/json", json.dumps(self.server.state).encode())
        elif path == "/.serve/reload.js":
            self._answer("text/javascript", (built_in_theme() / "serve" / "reload.js").read_bytes())
        elif file.suffix == ".html" and (file.is_file() or not Path(self.directory, urls.HOME).exists()):
            page = file.read_bytes() if file.is_file() else _NO_SITE_YET
            script = (
                f'<script type="module" src="/.serve/reload.js" data-build="{self.server.state["build"]}"></script>'
            )
            self._answer("text/html; charset=utf-8", page.replace(b"</head>", f"{script}</head>".encode(), 1))
        else:
            super().do_GET()

    def _answer(self, kind: str, content: bytes) -> None:
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 64
    state: dict[str, Any]
    """The number of the latest build, and its errors."""

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


def serve(sources: list[Path], config: Path | None, port: int, build: Callable[[Path], Report]) -> bool:
    """`build` writes a site into a folder. A fault is shown in the browser, and the next change may mend it."""
    # The server has threads, and forking a process with threads can hang.
    multiprocessing.set_start_method("spawn", force=True)
    signal.signal(signal.SIGTERM, signal.default_int_handler)

    def snapshot() -> dict[str, tuple[int, int]]:
        found = config or find_config(sources[0])
        return _snapshot([*sources, *([found, found.parent / OWN_THEME] if found else [])])

    def rebuild(number: int) -> None:
        errors = [str(problem) for problem in build(site).problems if problem.severity == "error"]
        server.state = {"build": str(number), "errors": errors}

    with tempfile.TemporaryDirectory(prefix="fondsite-") as folder:
        site = Path(folder, "site")
        try:
            server = _Server(("127.0.0.1", port), partial(_Handler, directory=str(site)))
        except OSError as error:
            raise Fault(f"port {port}", None, f"{error.strerror}. Choose another with --port.") from None
        with server:
            seen = snapshot()
            rebuild(next(numbers := count(time.time_ns())))
            if not all(path.exists() for path in sources):
                return False
            threading.Thread(target=server.serve_forever, daemon=True).start()
            try:
                print(f"\nServing at http://127.0.0.1:{server.server_port}/ (Ctrl+C stops).", flush=True)
                while True:
                    time.sleep(0.5 + len(seen) / 2000)
                    if (now := snapshot()) != seen:
                        seen = now
                        print("\nA source changed. Building again.", flush=True)
                        rebuild(next(numbers))
            except KeyboardInterrupt:
                server.shutdown()
                return True


def _snapshot(paths: list[Path]) -> dict[str, tuple[int, int]]:
    files = [path for path in paths if not path.is_dir()]
    for path in paths:
        for folder, folders, names in os.walk(path):
            folders[:] = [name for name in folders if not name.startswith(".")]
            files += (Path(folder, name) for name in names if not name.startswith("."))
    state = {}
    for file in files:
        try:
            status = file.stat()
        except OSError:
            continue
        state[str(file)] = status.st_mtime_ns, status.st_size
    return state
