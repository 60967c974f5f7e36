"""The package as pip builds it from a git URL, run far from the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
SHIPPED = ["grader", "web", "templates", "exercise_bank"]


def _run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr


class Installation:
    """Made in the folder `site`, from the repository `clone`."""

    def __init__(self, folder):
        self.clone, self.site = folder / "clone", folder / "site"
        for name in SHIPPED:
            ignore = shutil.ignore_patterns("__pycache__")
            shutil.copytree(ROOT / name, self.clone / name, ignore=ignore)
        for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
            shutil.copy(ROOT / name, self.clone)
        git = ["git", "-C", self.clone, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
        for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
            _run(*git, *step)
        offline = ["--no-deps", "--no-index", "--no-build-isolation", "--no-compile"]
        pip = [sys.executable, "-m", "pip", "install", *offline]
        _run(*pip, "--target", self.site, f"git+{self.clone.as_uri()}")

    def grader(self, *arguments, cwd):
        """-S leaves out the hook by which an editable install would find the checkout."""
        libraries = [folder for folder in sys.path if folder.endswith("-packages")]
        path = {"PYTHONPATH": os.pathsep.join([str(self.site), *libraries])}
        _run(sys.executable, "-S", "-m", "grader", *arguments, cwd=cwd, env=os.environ | path)
