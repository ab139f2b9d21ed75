"""The package as a newcomer installs it: in a fresh venv, away from the checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests.running import SMALL

CHECKOUT = Path(__file__).parents[1]
OFFLINE = "--quiet", "--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir"


def call(*command, **options):
    process = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout


def files_under(folder):
    """Without Python's caches, which hold the bytecode and the hashes of our modules."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path for path in files if path.parent.name != "__pycache__"}


@pytest.mark.slow
@pytest.mark.parametrize("way", ["wheel", "git"])
def test_it_runs_finds_its_configs_and_writes_only_under_home(tmp_path, way):
    source = tmp_path / "source"
    for part in ("emobench", "conf", "experiments"):
        shutil.copytree(
            CHECKOUT / part, source / part, ignore=shutil.ignore_patterns("__pycache__")
        )
    for part in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(CHECKOUT / part, source)
    if way == "wheel":
        call(sys.executable, "-m", "pip", "wheel", *OFFLINE, "--wheel-dir", tmp_path, source)
        [package] = tmp_path.glob("*.whl")
    else:
        author = "-c", "user.name=emobench", "-c", "user.email=emobench@example.org"
        for step in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "Copy"]):
            call("git", *step, cwd=source)
        package = f"git+{source.as_uri()}"

    # The new venv borrows this one's dependencies, but not its editable emobench.
    fresh = tmp_path / "venv"
    venv.create(fresh)
    paths = sysconfig.get_paths("venv", {"base": fresh, "platbase": fresh})
    Path(paths["purelib"], "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    python, emobench = (Path(paths["scripts"], name) for name in ("python", "emobench"))
    call(python, "-m", "pip", "install", *OFFLINE, "--ignore-installed", package)
    shutil.rmtree(source)

    work, user = tmp_path / "mon étude", tmp_path / "user"
    work.mkdir()
    user.mkdir()
    # Matplotlib keeps its own list of fonts, which is not ours to place.
    places = {"HOME": str(user), "MPLCONFIGDIR": str(tmp_path / "fonts")}
    there = {"cwd": work, "env": os.environ | places}
    installed = files_under(fresh)
    assert Path(paths["purelib"], "emobench", "py.typed") in installed
    [described] = Path(paths["purelib"]).glob("emobench-*.dist-info")
    assert "License-Expression: BSD-3-Clause" in (described / "METADATA").read_text("utf-8")
    assert (described / "licenses/LICENSE").is_file()
    listed = call(emobench, "list", **there)
    assert "oka2024_published" in listed
    assert "byreddy2025/table5" in listed
    cell = "experiment=george2019/table6", "row=HAHV/LALV", "column=B", "protocol.n_splits=2"
    assert "label_averaging" in call(emobench, *cell, *SMALL, "search=none", **there)
    assert [path.name for path in work.iterdir()] == ["runs"]
    assert (files_under(fresh), files_under(user)) == (installed, set())
    call(emobench, "new", "paper", "mine2026", **there)
    assert "mine2026_published" in call(emobench, "list", **there)
