"""Where tasks run: in this process, in workers beside it, or on a Dask cluster."""

import logging
import multiprocessing
import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from fondsite.problems import Fault
from fondsite.read.discover import Address
from fondsite.run import signatures

T = TypeVar("T")

# Below this, starting workers takes longer than the work.
_WORTH_WORKERS = 2_000_000
_PACKAGE_FOLDER_SIZE = 200_000
_CLUSTER_PATIENCE = 20


class Here(Executor):
    def submit(self, function: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        future: Future[T] = Future()
        future.set_result(function(*args, **kwargs))
        return future


def default_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 61)  # Windows waits for no more.


def size_of(address: Address) -> int:
    try:
        return _PACKAGE_FOLDER_SIZE if address.path.is_dir() else address.path.stat().st_size
    except OSError:
        return 0


@contextmanager
def local_executor(addresses: list[Address], jobs: int | None) -> Iterator[Executor]:
    workers = min(jobs or (default_jobs() if sum(map(size_of, addresses)) > _WORTH_WORKERS else 1), len(addresses))
    executor = ProcessPoolExecutor(workers, initializer=_end_with_the_build) if workers > 1 else Here()
    try:
        yield executor
    finally:
        executor.shutdown(cancel_futures=True)


def _end_with_the_build() -> None:
    """The workers of a killed build would otherwise wait for ever, and keep its lock."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def cluster_executor(address: str, shared: list[Path]) -> Iterator[Executor]:
    """`shared` are the paths that every worker must see."""
    try:
        import distributed
    except ImportError:
        raise Fault("--scheduler", None, 'it needs Dask. Install fondsite with its "cluster" extra.') from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = distributed.Client(address, timeout=_CLUSTER_PATIENCE, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise Fault(address, None, f"no Dask scheduler answers there: {error}.") from None
    with client:
        try:
            client.wait_for_workers(1, _CLUSTER_PATIENCE)
            lacks = client.run(_lack_of_worker, signatures.of_code(), shared)
        except Exception as error:  # Whatever a worker raises comes back as it is.
            raise Fault(address, None, f"it has no worker that can run fondsite: {error}.") from None
        for worker, lack in lacks.items():
            if lack:
                raise Fault(address, None, f"the worker {worker} {lack}.")
        try:
            # A lost worker's tasks run again elsewhere. That is safe, as each attempt writes to a folder of its own.
            yield client.get_executor(pure=False)  # type: ignore[no-untyped-call]
        except distributed.KilledWorker:
            raise Fault(address, None, "a task stopped several workers, most often for lack of memory.") from None


def _lack_of_worker(code: str, shared: list[Path]) -> str:
    if signatures.of_code() != code:
        return "has another version of fondsite"
    return next((f"cannot see {path}, which must be on shared storage" for path in shared if not path.exists()), "")
