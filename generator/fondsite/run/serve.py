"""`fondsite serve`: a site in a temporary folder, served on loopback and rebuilt when a source changes."""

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
from pathlib import Path
from typing import Any

from fondsite.config.load import find_config
from fondsite.problems import Fault


class _Handler(SimpleHTTPRequestHandler):
    # Windows takes these from its registry, where they are often wrong.
    extensions_map = {".js": "text/javascript", ".css": "text/css"}  # noqa: RUF012

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 64

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


def serve(sources: list[Path], config: Path | None, port: int, build: Callable[[Path], bool]) -> bool:
    """`build` writes a site into a folder and returns whether it did. Returns False if the first build fails."""
    # The server has threads, and forking a process with threads can hang.
    multiprocessing.set_start_method("spawn", force=True)
    signal.signal(signal.SIGTERM, signal.default_int_handler)

    def snapshot() -> dict[str, tuple[int, int]]:
        return _snapshot([*sources, *filter(None, [config or find_config(sources[0])])])

    with tempfile.TemporaryDirectory(prefix="fondsite-") as folder:
        site = Path(folder, "site")
        try:
            server = _Server(("127.0.0.1", port), partial(_Handler, directory=str(site)))
        except OSError as error:
            raise Fault(f"port {port}", None, f"{error.strerror}. Choose another with --port.") from None
        with server:
            seen = snapshot()
            if not build(site):
                return False
            threading.Thread(target=server.serve_forever, daemon=True).start()
            try:
                print(f"\nServing at http://127.0.0.1:{server.server_port}/ (Ctrl+C stops).", flush=True)
                while True:
                    time.sleep(0.5 + len(seen) / 2000)
                    if (now := snapshot()) != seen:
                        seen = now
                        print("\nA source changed. Building again.", flush=True)
                        build(site)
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
