"""Runs the libraries that read deposited files in a helper process, so that a crash or a hang costs only that file."""

import atexit
import faulthandler
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterator
from contextlib import suppress
from typing import Any, TypeVar

T = TypeVar("T")
PATIENCE = 60.0
"""Seconds for each step. A long document is read a page at a time, so only a reader that is stuck runs out."""
_MOST_MEMORY = 3 << 30

_helpers: dict[tuple[int, int], "subprocess.Popen[bytes]"] = {}


class Unreadable(Exception):
    """Its text says why, as the end of a sentence."""


def steps(function: Callable[..., Iterator[T]], *arguments: Any) -> Generator[T, None, None]:
    """What a generator function yields when the helper runs it."""
    helper, finished = _helper(), False
    assert helper.stdin and helper.stdout
    asked = time.monotonic()
    try:
        pickle.dump((function, arguments, PATIENCE), helper.stdin)
        helper.stdin.flush()
        while not finished:
            kind, value = pickle.load(helper.stdout)
            asked, finished = time.monotonic(), kind != "step"
            if kind == "error":
                raise Unreadable(value)
            if not finished:
                yield value
    except (EOFError, OSError, pickle.UnpicklingError):
        stuck = time.monotonic() - asked >= PATIENCE * 0.9
        raise Unreadable(f"its reader was stuck for {PATIENCE:g} seconds" if stuck else "its reader crashed") from None
    finally:
        if not finished:
            _stop(_owner())


def _helper() -> "subprocess.Popen[bytes]":
    if (known := _helpers.get(_owner())) and known.poll() is None:
        return known
    _stop(_owner())
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-P", "-c", "from fondsite.sandbox import serve; serve()"]
    helper = subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment
    )
    return _helpers.setdefault(_owner(), helper)


def _owner() -> tuple[int, int]:
    """Neither a forked worker nor another thread may share a helper."""
    return os.getpid(), threading.get_ident()


@atexit.register
def _stop_all() -> None:
    for owner in list(_helpers):
        if owner[0] == os.getpid():
            _stop(owner)


def _stop(owner: tuple[int, int]) -> None:
    if helper := _helpers.pop(owner, None):
        with suppress(OSError), helper:
            helper.kill()


def serve() -> None:
    """The helper's side. It ends when the build closes its input."""
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What a library prints must not get among the answers.
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # A lower limit is in force already.
            resource.setrlimit(resource.RLIMIT_DATA, (_MOST_MEMORY, _MOST_MEMORY))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    while True:
        function, arguments, patience = pickle.load(sys.stdin.buffer)
        # This timer has a thread of its own in C, so it fires even while a library holds the interpreter.
        faulthandler.dump_traceback_later(patience, exit=True)
        for answer in _answers(function, arguments):
            faulthandler.cancel_dump_traceback_later()
            pickle.dump(answer, answers)
            answers.flush()
            faulthandler.dump_traceback_later(patience, exit=True)
        faulthandler.cancel_dump_traceback_later()


def _answers(function: Callable[..., Iterator[Any]], arguments: tuple[Any, ...]) -> Iterator[tuple[str, Any]]:
    try:
        for value in function(*arguments):
            yield "step", value
    except MemoryError:
        yield "error", "its reader ran out of memory"
    except Exception as error:  # The libraries raise every kind.
        yield "error", " ".join(str(error).split())[:200].rstrip(".") or type(error).__name__
    else:
        yield "end", None
