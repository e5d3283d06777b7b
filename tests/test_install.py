"""Installed as a user would, in a new environment outside the checkout."""

import os
import shutil
import subprocess
import sys
import venv

from tests.support.sites import ROOT, TODAY, Site


def call(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_a_wheel_and_a_git_url_build_the_same_site_as_the_checkout(sample, tmp_path):
    clone, home = tmp_path / "clone", tmp_path / "venv"
    for folder in ("generator", "themes"):
        shutil.copytree(ROOT / folder, clone / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore", ".gitattributes"):
        shutil.copy(ROOT / name, clone)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], ["commit", "--message=All"]):
        call(*git, *step, cwd=clone)
    call(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", cwd=clone)
    shutil.copytree(ROOT / "content", tmp_path / "content")
    venv.create(home, with_pip=True)
    programs = home / ("Scripts" if os.name == "nt" else "bin")

    for number, origin in enumerate((*tmp_path.glob("dist/*.whl"), f"git+{clone.as_uri()}")):
        call(programs / "python", "-m", "pip", "install", "--no-compile", origin, cwd=tmp_path)
        call(programs / "fondsite", "build", "-o", f"site{number}", "--as-of", TODAY, cwd=tmp_path)
        call(programs / "fondsite", "audit", f"site{number}", "content", "--as-of", TODAY, cwd=tmp_path)
        site = Site(tmp_path / f"site{number}")
        assert site.records == sample.records
        assert site.tree().keys() == sample.tree().keys()
        call(programs / "python", "-m", "pip", "uninstall", "--yes", "fondsite", cwd=tmp_path)
    assert number == 1
