import os
from itertools import count
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import fondsite
from fondsite.cli import main
from tests.support.sites import ROOT, TODAY, Site, build_in

_SEEDED = {"database": None, "deadline": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, max_examples=60, **_SEEDED)
settings.register_profile("thorough", max_examples=1500, **_SEEDED)
settings.load_profile("quick")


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
    folder, sources = tmp_path_factory.mktemp("corpus") / "site", [corpus / "ead", corpus / "packages"]
    return Site(folder, fondsite.build(sources, folder, as_of=TODAY, keep_going=True), sources)
