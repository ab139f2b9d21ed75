"""The parts of a bundle that are written from its records, and so can be written again."""

import base64
import platform
import re
import tempfile
from contextlib import chdir
from importlib import metadata
from pathlib import Path

import emobench
from emobench._utils.files import digest
from emobench.records.tracked import Store
from emobench.report.page import write_report
from emobench.report.tables.checklist import checklist
from emobench.report.tables.table import Row, Table
from emobench.report.text.verdict import Verdict
from emobench.report.text.wording import score_text

REPORT, README, CHECKLIST = "report.html", "README.md", "checklist.md"

_N_ILLUSTRATED = 3  # verifying draws them again
_WRITING = ("report", "claims", "scoring", "records", "bundles")
_EMBEDDED = re.compile(r"data:([\w/+-]+);base64,([A-Za-z0-9+/=]*)")
_ABOUT = """\
# A study that was evaluated with emobench

    emobench verify BUNDLE.zip                             # checks the files, scores and splits
    emobench verify BUNDLE.zip --rerun dataset.path=PATH   # runs the study again

Begin with `report.html`. Each folder under `runs/` holds a run's result, its predictions, the rows
of its folds, its resolved config and its checklist. Under `own/` are the authors' own files, in
which folder the run's command works. Absolute paths are written as `FOLDER_1/name`.

"""


def made_with() -> dict[str, str]:
    """Name all that the pages depend on. Their words depend on `code` alone."""
    from matplotlib import ft2font

    package = Path(emobench.__file__).parent
    files = sorted(own for name in _WRITING for own in (package / name).rglob("*.*"))
    texts = [
        own.read_text("utf-8") for own in files if own.suffix in (".py", ".html", ".css", ".js")
    ]
    libraries = "emobench", "numpy", "scipy", "pandas", "scikit-learn", "matplotlib"
    return {name: metadata.version(name) for name in libraries} | {
        "freetype": ft2font.__freetype_version__,
        "system": f"{platform.system()} {platform.machine()}",
        "code": digest(texts),
    }


def pages_of(store: Store) -> dict[str, str]:
    """Write the report, the list of runs and each checklist."""
    pages = {README: _ABOUT + _runs_table(store).markdown()}
    # In an empty folder, as the configs in a working folder would enter the tables of claims.
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        write_report(store, Path(folder, REPORT), _N_ILLUSTRATED)
        pages[REPORT] = Path(folder, REPORT).read_bytes().decode()
    lists = {f"runs/{run.run_id}/{CHECKLIST}": checklist(run.content) for run in store.runs}
    return pages | {name: own.markdown() for name, own in lists.items()}


def words_of(page: str) -> str:
    """Return a page without its pictures, its downloads and the time at which it was written."""
    undated = re.sub(r"(?<= · )\d{4}-\d\d-\d\d \d\d:\d\d UTC(?= · )", "", page, count=1)
    return _EMBEDDED.sub(r"data:\1", undated)


def embedded_in(page: str) -> list[bytes]:
    """Return the pictures and downloads, without the dates and random names in them."""
    return [_plain(base64.b64decode(own[2] + "==")) for own in _EMBEDDED.finditer(page)]


def _plain(content: bytes) -> bytes:
    names: dict[bytes, int] = {}
    undated = re.sub(rb"<dc:date>[\d:.T-]*</dc:date>", b"", content)
    random = rb"""(?:(?<=id=")|(?<=#))(?:[pmh]|image|C[0-9a-f]+_[0-9a-f]+_)[0-9a-f]{10}\b"""
    return re.sub(random, lambda own: b"%d" % names.setdefault(own[0], len(names)), undated)


def _runs_table(store: Store) -> Table:
    rows = []
    for run in store.runs:
        result = run.content
        score = f"{result.task.primary.title} {score_text(result.score)}"
        rows.append(Row([run.run_id, result.name, result.dataset, score, Verdict(result).label]))
    return Table(
        "Runs",
        "The newest comes first.",
        ("Folder", "Run", "Data", "Score", "Verdict"),
        rows,
        name_column=1,
    )
