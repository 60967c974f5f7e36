"""The package as pip builds it, run far from the checkout."""

import os
import shutil
import site
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SHIPPED = ["grader", "web", "templates", "exercise_bank"]


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_installed_from_git_it_holds_every_file_and_runs_the_demo(tmp_path):
    clone, target = tmp_path / "clone", tmp_path / "site"
    for name in SHIPPED:
        shutil.copytree(ROOT / name, clone / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, clone)
    git = ["git", "-C", clone, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
        run(*git, *step)
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--no-compile"]
    run(
        sys.executable,
        "-m",
        "pip",
        "install",
        *offline,
        "--target",
        target,
        f"git+{clone.as_uri()}",
    )

    assert {path.name.partition("-")[0] for path in target.iterdir()} <= {
        "grader", "meca_grader", "bin", "Scripts",
    }  # fmt: skip
    for name in SHIPPED:
        place = target / "grader" / name.removeprefix("grader")
        files = (file for file in (clone / name).rglob("*") if file.is_file())
        assert [f for f in files if not (place / f.relative_to(clone / name)).exists()] == []

    # -S leaves out the hook by which an editable install would find the checkout.
    path = os.pathsep.join([str(target), *site.getsitepackages()])
    (home := tmp_path / "home").mkdir()
    run(
        sys.executable,
        "-S",
        "-m",
        "grader",
        "demo",
        cwd=home,
        env=os.environ | {"PYTHONPATH": path},
    )
    assert {"subjects.pdf", "solutions.pdf", "manifest.json"} <= {f.name for f in home.rglob("*")}
