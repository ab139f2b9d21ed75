"""Compiling LaTeX in tests."""

import os
import re
import shutil
import subprocess

import pytest

CLASSES = {"article": "{article}", "IEEEtran": "[conference]{IEEEtran}"}
_FAULT = re.compile(
    r"^(?:!|Overfull|Missing character|.*Float too large|.*multiply defined).*", re.M
)


def require_latex():
    """Skip without LaTeX, but never in CI."""
    has_it = shutil.which("pdflatex") and shutil.which("pdftotext")
    if not has_it or subprocess.run(["kpsewhich", "IEEEtran.cls"], capture_output=True).returncode:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "pdflatex, IEEEtran.cls or pdftotext is missing; .ci/run names the packages"
        )


def compiled(source):
    """Return the faults in the log of a document, and the text of each of its pages."""
    require_latex()
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", source.name]
    subprocess.run(command, cwd=source.parent, capture_output=True, timeout=300)
    faults = _FAULT.findall(source.with_suffix(".log").read_text("latin-1"))
    text = subprocess.run(
        ["pdftotext", "-layout", source.with_suffix(".pdf"), "-"], capture_output=True, text=True
    )
    return faults, text.stdout.split("\f")[:-1]


def typeset(folder, latex, kind):
    """Compile tables in a document of one of `CLASSES`, with booktabs alone."""
    opening = rf"\documentclass{CLASSES[kind]}\usepackage{{booktabs}}\begin{{document}}"
    (source := folder / f"{kind}.tex").write_text(f"{opening}\n{latex}\\end{{document}}\n", "utf-8")
    return compiled(source)
