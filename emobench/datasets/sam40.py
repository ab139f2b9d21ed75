"""SAM 40: stress during three tasks (Ghosh et al. 2022, doi:10.6084/m9.figshare.14562090.v1)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import pandas as pd

from emobench.datasets.base import Dataset, Listing, Source, Trial
from emobench.datasets.finding import dataset_root, matching_files, one_copy_each
from emobench.datasets.gated import as_signal, files_near, numeric, on_scale
from emobench.errors import EmobenchError, require_choice
from emobench.formats.matlab import load_matlab
from emobench.formats.tables import numbers, read_rows
from emobench.records.notes import Note

SCALE = (1.0, 10.0)
CHANNELS = (
    *("Cz", "Fz", "Fp1", "F7", "F3", "FC1", "C3", "FC5", "FT9", "T7", "CP5", "CP1", "P3", "P7"),
    *("PO9", "O1", "Pz", "Oz", "O2", "PO10", "P8", "P4", "CP2", "CP6", "T8", "FT10", "FC6", "C4"),
    *("FC2", "F4", "F8", "Fp2"),
)

_SFREQ = 128.0
_IN_FILES = {
    "relax": "rest",
    "arithmetic": "arithmetic",
    "stroop": "stroop",
    "mirror_image": "mirror",
}
_IN_SCALES = {"maths": "arithmetic", "symmetry": "mirror", "stroop": "stroop"}
_VARIABLES = {"filtered": "Clean_data", "raw": "Data"}
_FILE = rf"({'|'.join(_IN_FILES)})_sub_(\d+)_trial(\d+)\.mat"
_LAYOUT = "Relax_sub_1_trial1.mat and so on, at any depth"
_WHERE = "Get it from figshare (https://doi.org/10.6084/m9.figshare.14562090.v1)."


@dataclass
class Sam40(Dataset):
    """`version` is filtered or raw; None takes the filtered files if there are any."""

    version: str | None = None

    name = "sam40"
    usual_target = "label"
    rating_scale = SCALE
    class_order = tuple(_IN_FILES.values())
    complete_trials = 40 * len(_IN_FILES) * 3
    numbered_as_recorded = False  # but by task

    def find(self) -> Listing:
        root = dataset_root(self.path, where_to_get=_WHERE, layout=_LAYOUT).absolute()
        version, found, notes = self._files(root)
        files, copies = one_copy_each(
            found, lambda _, m: (int(m[2]), _IN_FILES[m[1].lower()], int(m[3]))
        )
        scales = files_near(root, r"scales\.(xlsx?|csv)", ["*"])[:1]
        ratings = _ratings(scales[0]) if scales else {}
        if not scales:
            notes.append(
                Note(
                    "no_ratings",
                    "data",
                    "Found no scales.xls under or beside dataset.path, so no stress ratings.",
                )
            )
        sources = [
            Source(
                str(subject),
                (path,),
                {
                    "task": task,
                    "repeat": repeat,
                    "version": version,
                    "ratings": ratings.get((subject, task, repeat), {}),
                },
            )
            for (subject, task, repeat), path in sorted(files.items())
        ]
        return Listing(sources, notes + copies)

    def read(self, source: Source) -> Iterator[Trial]:
        file, details = source.files[0], source.details
        variable, content = _VARIABLES[details["version"]], load_matlab(file)
        for version, other in _VARIABLES.items():
            if other in content and variable not in content:
                raise EmobenchError(f"{file} holds {version} data. Set dataset.version={version}.")
        samples = numeric(content.get(variable), (len(CHANNELS), "samples"), f"`{variable}`", file)
        yield Trial(
            subject=source.subject,
            trial=f"{details['task']}-{details['repeat']}",
            signal=as_signal(samples),
            channels=CHANNELS,
            sfreq=_SFREQ,
            stimulus=details["task"],
            ratings=details["ratings"],
            labels={"label": details["task"]},
        )

    def _files(self, root: Path) -> tuple[str, list[tuple[Path, re.Match[str]]], list[Note]]:
        """Both versions have the same file names, so only the folder tells them apart."""
        if self.version is not None:
            require_choice("dataset.version", self.version, _VARIABLES)
        found = matching_files(root, _FILE)
        if not found:
            raise EmobenchError(
                f"dataset.path={self.path} has no SAM 40 files. Set it to a folder that holds "
                f"{_LAYOUT}."
            )
        raw = [pair for pair in found if pair[0].parent.name.lower() == "raw_data"]
        filtered = [pair for pair in found if pair[0].parent.name.lower() != "raw_data"]
        version = self.version or ("filtered" if filtered else "raw")
        both = raw and filtered and self.version is None
        notes = (
            [
                Note(
                    "version_chosen",
                    "data",
                    "Read the filtered files. For the raw ones set dataset.version=raw.",
                )
            ]
            if both
            else []
        )
        return version, (raw if version == "raw" else filtered) or found, notes


def _ratings(file: Path) -> dict[tuple[int, str, int], dict[str, float]]:
    """Read the table, whose first header row names the trial and whose second names the task."""
    readings, _ = read_rows(file)
    for rows in readings:
        lines = list(rows)
        for above, line in pairwise(lines):
            if set(_IN_SCALES) <= {cell.lower() for cell in rows[line]}:
                body = pd.DataFrame(
                    [rows[n] for n in lines if n > line], [n for n in lines if n > line]
                )
                return _by_trial(rows[above], rows[line], body.fillna("").astype(str), file)
    raise EmobenchError(
        f"{file} has no header rows that name the trials and Maths, Symmetry and Stroop. "
        "Use the publisher's file."
    )


def _by_trial(
    trials: list[str], tasks: list[str], body: pd.DataFrame, file: Path
) -> dict[tuple[int, str, int], dict[str, float]]:
    ratings, repeat = {}, 0
    body = body[body[0].str.fullmatch(r"\d+([.,]0)?")]
    subjects = numbers(body.rename(columns={0: "subject"}), "subject", file).astype(int).tolist()
    for at, task in enumerate(tasks[: body.shape[1]]):
        if named := re.search(r"\d+", "".join(trials[at : at + 1])):
            repeat = int(named[0])
        if task.lower() in _IN_SCALES:
            values = numbers(body.rename(columns={at: task}), task, file)
            for subject, value in zip(subjects, values, strict=True):
                key = subject, _IN_SCALES[task.lower()], repeat
                ratings[key] = on_scale({"stress": value}, SCALE, file)
    return ratings
