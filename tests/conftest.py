import gc
import os
import pickle
from itertools import count
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, Phase, settings

import fondsite
from fondsite.cli import main
from tests.support import browser as browsing
from tests.support.sites import ROOT, TODAY, Site, build_in

_SEEDED = {"database": None, "deadline": None, "suppress_health_check": list(HealthCheck)}
# Shrinking a failed case of whole builds takes minutes, so only the thorough profile does it.
settings.register_profile(
    "quick", derandomize=True, max_examples=60, phases=[Phase.explicit, Phase.generate], **_SEEDED
)
settings.register_profile("thorough", max_examples=400, **_SEEDED)
settings.load_profile("quick")
# Some tests keep whole archives in memory, which the collector would otherwise look through again and again.
gc.set_threshold(100_000)


@pytest.fixture
def build(tmp_path):
    numbers = count()
    return lambda sources, config="", **options: build_in(tmp_path / str(next(numbers)), sources, config, **options)


@pytest.fixture
def refusal(build):
    """The errors of a build that must fail."""

    def errors(*arguments, **options):
        with pytest.raises(fondsite.BuildError) as caught:
            build(*arguments, **options)
        return str(caught.value)

    return errors


@pytest.fixture
def run(capsys):
    """Runs the command, and returns its exit status and all that it printed."""

    def status_and_output(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, "".join(capsys.readouterr())

    return status_and_output


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample") / "site"
    return Site(folder, fondsite.build(ROOT / "content", folder, as_of=TODAY), ROOT / "content")


@pytest.fixture(scope="session")
def corpus():
    if not os.environ.get("FONDSITE_CORPUS"):
        pytest.skip("FONDSITE_CORPUS is not set")
    return Path(os.environ["FONDSITE_CORPUS"]).resolve()


@pytest.fixture(scope="session")
def corpus_site(corpus, tmp_path_factory):
    """Built once, by the first of the test processes to ask for it."""
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own
    folder, report, sources = shared / "corpus/site", shared / "corpus.report", [corpus / "ead", corpus / "packages"]
    with FileLock(shared / "corpus.lock"):
        if not report.exists():
            report.write_bytes(pickle.dumps(fondsite.build(sources, folder, as_of=TODAY, keep_going=True)))
    return Site(folder, pickle.loads(report.read_bytes()), sources)


@pytest.fixture(scope="session")
def browser():
    with browsing.chromium() as browser:
        yield browser


@pytest.fixture
def host():
    with browsing.host() as server:
        yield server


@pytest.fixture
def visit(browser, host):
    """Opens a page of a site in a new browser profile. A script's error, or a call to another host, fails the test."""
    contexts, faults = [], []

    def open_page(site, url="index.html", **options):
        address = host.address_of(getattr(site, "folder", site))
        contexts.append(browser.new_context(base_url=address, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(20_000)
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("request", lambda sent: sent.url.startswith((address, "blob:", "data:")) or faults.append(sent.url))
        page.goto(url)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
