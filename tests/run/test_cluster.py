import socket
from concurrent.futures import ThreadPoolExecutor

import psutil
from distributed import Client, LocalCluster

import fondsite
from tests.support.sites import TODAY, Site, differences
from tests.support.sources import c, data, ead, package


def test_a_cluster_that_loses_a_worker_midway_gives_the_same_bytes(build, tmp_path):
    sources = {f"{n}.xml": ead(*(c(f"Folder {m}") for m in range(150)), eadid=f"f{n}") for n in range(8)}
    sources |= {f"p{n}": package(None, [data(f"{n}.txt")], f"p{n}", parent="p0" if n else None) for n in range(3)}
    local, folder = build(sources), tmp_path / "cluster"
    settings = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with (
        LocalCluster(n_workers=2, threads_per_worker=2, local_directory=str(tmp_path), **settings) as cluster,
        Client(cluster) as client,
        ThreadPoolExecutor() as thread,
    ):
        (address, victim), _ = ((one.worker_address, psutil.Process(one.pid)) for one in cluster.workers.values())
        building = thread.submit(
            fondsite.build, local.sources, folder, as_of=TODAY, scheduler=cluster.scheduler_address
        )
        while not (any(tmp_path.glob(".cluster.fondsite/work/*/site/*")) and client.processing()[address]):
            assert not building.done(), building.result()
        victim.kill()
        assert building.result().counts == local.report.counts
    assert differences(Site(folder), local) == []


def test_a_scheduler_that_does_not_answer_is_named(refusal, monkeypatch):
    monkeypatch.setattr("fondsite.run.executors._CLUSTER_PATIENCE", 0.2)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        assert f"{address}: error: no Dask scheduler answers" in refusal(ead(), scheduler=address)
