"""Making, opening and altering bundles."""

import hashlib
import io
import json
import zipfile
from contextlib import redirect_stderr, redirect_stdout

from emobench.cli.main import main

TINY = ("dataset.subjects=3", "dataset.n_trials=8", "dataset.seconds=4", "n_jobs=1")


def emobench(*arguments):
    """Run a command in this process, and return its exit code and all it printed."""
    printed = io.StringIO()
    with redirect_stdout(printed), redirect_stderr(printed):
        return main(list(map(str, arguments))), printed.getvalue()


def succeeded(*arguments):
    code, printed = emobench(*arguments)
    assert code == 0, printed
    return printed


def files_in(bundle):
    with zipfile.ZipFile(bundle) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def named(files, end):
    """Return the first name that ends so."""
    return next(name for name in files if name.endswith(end))


def zipped(path, files, rehash=True):
    """Write files as a bundle, as a forger would: with a manifest that matches them."""
    if rehash:
        manifest = json.loads(files["manifest.json"])
        others = {name: own for name, own in files.items() if name != "manifest.json"}
        manifest["files"] = {name: hashlib.sha256(own).hexdigest() for name, own in others.items()}
        files = others | {"manifest.json": json.dumps(manifest)}
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def edit_json(files, end, change):
    stored = json.loads(files[name := named(files, end)])
    change(stored)
    files[name] = json.dumps(stored).encode()
