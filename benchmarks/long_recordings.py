"""The memory that commands need for a recording of hours, beside one of minutes."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.measuring import CheckFailed, Figure, duration
from emobench.montage.names import GENEVA_32

_EMOBENCH = Path(sys.executable).with_name("emobench")
_SFREQ = 250
_SECONDS = {"5 min": 300, "8 h": 8 * 3600}
_STUDY = ("dataset=manifest", "dataset.path=study.csv", "n_jobs=1")
_MODELS = {"plain": (), "filtered": ("preprocess.band=[4,45]", "preprocess.resample=128")}
_COMMANDS = {
    "`inspect`": ("inspect", "recording.edf"),
    "a run on ten 30 s trials": (*_STUDY, "protocol=kfold", "protocol.n_splits=2"),
    "`predict`": ("predict", "../plain", "recording.edf", "--out", "plain.csv"),
    "`predict`, filtered and resampled": ("predict", "../filtered", "recording.edf", "--out=f.csv"),
}


def long_recording() -> Iterator[Figure]:
    """The peak is the system's own count for the largest process, imports included."""
    with tempfile.TemporaryDirectory() as name:
        folders = {length: Path(name) / str(seconds) for length, seconds in _SECONDS.items()}
        for length, folder in folders.items():
            _write_study(folder, _SECONDS[length])
        for model, keys in _MODELS.items():
            _cost(folders["5 min"], "fit", f"--out=../{model}", *_STUDY, *keys, "track=false")
        for what, words in _COMMANDS.items():
            costs = [f"{length}: {_cost(folder, *words)}" for length, folder in folders.items()]
            yield Figure(f"peak memory and CPU time of {what}", "; ".join(costs))


def _cost(folder: Path, *words: str) -> str:
    with subprocess.Popen([_EMOBENCH, *words], cwd=folder, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise CheckFailed(f"emobench {' '.join(words)} failed")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return f"{peak / 1e9:.2f} GB, {duration(usage.ru_utime + usage.ru_stime)}"


def _write_study(folder: Path, seconds: int) -> None:
    """Write an EDF of noise minute by minute, and a manifest of ten trials from all over it."""
    folder.mkdir()
    starts = range(0, seconds, seconds // 10)
    rows = [f"recording.edf,1,{'ab'[at % 2]},{s},{s + 30}\n" for at, s in enumerate(starts)]
    (folder / "study.csv").write_text("file,subject,label,start,end\n" + "".join(rows), "utf-8")
    count, rng = len(GENEVA_32), np.random.default_rng(0)
    header = f"{0:<168}01.01.0000.00.00{256 * (count + 1):<52}{seconds:<8}{1:<8}{count:<4}"
    header += "".join(f"{name:<16}" for name in GENEVA_32) + " " * 80 * count
    header += "".join(f"{own:<8}" * count for own in ("uV", -3276.8, 3276.7, -32768, 32767))
    header += " " * 80 * count + f"{_SFREQ:<8}" * count + " " * 32 * count
    with (folder / "recording.edf").open("wb") as file:
        file.write(header.encode())
        for _ in range(seconds // 60):
            file.write(rng.integers(-300, 300, (60, count, _SFREQ), np.int16).data)
