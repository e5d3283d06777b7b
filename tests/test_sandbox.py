import os
import re
import signal

import pytest

from fondsite import sandbox
from fondsite.sandbox import Unreadable, steps


def reader(fault):
    print("Libraries print things.")
    yield "first page"
    if fault == "crash":
        os.kill(os.getpid(), signal.SIGSEGV)
    elif fault == "hang":
        re.fullmatch("(a+)+", "a" * 99 + "b")  # This never lets go of the interpreter.
    elif fault:
        raise ValueError(fault)
    yield "second page"


@pytest.mark.parametrize(("fault", "cause"), [("crash", "crashed"), ("hang", "stuck"), ("torn page", "torn page")])
def test_a_reader_that_fails_costs_only_its_own_file(monkeypatch, fault, cause):
    assert list(steps(reader, "")) == ["first page", "second page"]
    monkeypatch.setattr(sandbox, "PATIENCE", 2.0)
    with pytest.raises(Unreadable, match=cause):
        list(steps(reader, fault))
    assert list(steps(reader, "")) == ["first page", "second page"]


def test_what_was_not_read_of_one_file_never_reaches_the_next():
    unfinished = steps(reader, "torn page")
    next(unfinished)
    unfinished.close()
    assert list(steps(reader, "")) == ["first page", "second page"]
