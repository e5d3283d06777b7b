"""Builds that are cut short, at the nth time that they change something on disk. Each runs in a process of its own."""

import errno
import multiprocessing
import os
import signal
import sys
from itertools import count

import fondsite
from tests.support.sites import TODAY

_CHANGES = ("os.rename", "os.remove", "os.rmdir", "os.mkdir", "os.link")


def _build(content, output, mishap, point, within, answer):
    changes = count()

    def watch(event, arguments):
        is_write = event == "open" and arguments[2] & os.O_CREAT
        if (is_write or event in _CHANGES) and within in str(arguments[:2]) and next(changes) >= point:
            if mishap == "kill":
                os.kill(os.getpid(), signal.SIGKILL)
            elif is_write or event == "os.mkdir":
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    sys.addaudithook(watch)
    try:
        fondsite.build(content, output, as_of=TODAY, jobs=1, keep_going=True)
        answer.send(next(changes))
    except fondsite.BuildError as error:
        answer.send(str(error))


def build_until(content, output, mishap=None, point=sys.maxsize, within=""):
    """The number of changes if it got through, its errors if it stopped, or None if it was killed.

    Only changes to paths that have `within` in them are counted.
    """
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["fondsite.run.build", __name__])
    ours, theirs = context.Pipe()
    process = context.Process(target=_build, args=(content, output, mishap, point, within, theirs))
    process.start()
    process.join()
    assert process.exitcode in (0, -signal.SIGKILL)
    return ours.recv() if ours.poll() else None
