"""Nothing damaged or out of date is ever reused."""

import os
import random
import shutil

import numpy as np
import pandas as pd
import pytest

from emobench.errors import EmobenchError
from tests.faults.lab import N_FOLDS, N_RECORDINGS, NETWORK, OWN, SEARCH
from tests.running import outcome_of, run

UNTRACKED = (*OWN, "track=false")


def flip_a_bit(content):
    at = random.Random(0).randrange(len(content) // 2, len(content) - 20)
    return content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :]


@pytest.mark.parametrize("damage", [flip_a_bit, lambda content: content[:-40]])
@pytest.mark.slow
def test_damaged_entries_and_folds_are_rebuilt(lab, damage, capsys):
    expected = lab.finish(*UNTRACKED)
    for pattern in ("cache/surveys/*.json", "cache/features/*.npy", "results/*/folds-*/1.json"):
        path = min(lab.home.glob(pattern))
        path.write_bytes(damage(path.read_bytes()))
    assert lab.finish(*UNTRACKED) == expected
    assert "Rebuilt 1 damaged" in capsys.readouterr().err
    assert lab.work() == {"features": N_RECORDINGS * 5 // 4, "fit": N_FOLDS + 1}


def test_a_damaged_journal_is_run_again_from_the_damage(lab):
    expected = lab.finish(*SEARCH, "track=false")
    shutil.rmtree(next(lab.home.glob("results/*/folds-*")))
    for journal in lab.home.glob("results/*/studies/*.log"):
        content = journal.read_bytes()
        journal.write_bytes(content[:1000] + bytes(50) + content[1050:])
    assert lab.finish(*SEARCH, "track=false") == expected


@pytest.mark.parametrize(
    ("change", "new_features"),
    [("model.C=0.5", False), ("seed=1", False), ("window.seconds=4", True)],
)
@pytest.mark.slow
def test_a_changed_setting_is_computed(lab, change, new_features):
    run(lab.home, *OWN)
    assert outcome_of(lab.home, *OWN, change).folds_reused == 0
    assert lab.work() == {"features": N_RECORDINGS * (1 + new_features), "fit": 2 * N_FOLDS}
    assert outcome_of(lab.home, *OWN, "n_jobs=2").folds_reused == N_FOLDS


def test_changed_source_is_computed(lab):
    model, helper = lab.folder / "edited.py", lab.folder / "edited_helper.py"
    model.write_text("import edited_helper, own\nclass Model(own.Model): pass\n", encoding="utf-8")
    helper.touch()
    overrides = (*OWN, "model._target_=edited.Model")
    run(lab.home, *overrides)
    assert outcome_of(lab.home, *overrides).folds_reused == N_FOLDS
    for path in (model, helper):
        path.write_text(path.read_text(encoding="utf-8") + "LIMIT = 2\n", encoding="utf-8")
        assert outcome_of(lab.home, *overrides).folds_reused == 0


@pytest.mark.slow
def test_a_changed_file_is_read_even_with_its_old_size_and_date(lab):
    rng = np.random.default_rng(0)

    def record(name):
        signal = pd.DataFrame(rng.uniform(10, 99, (512, 2)), columns=["F3", "F4"])
        signal.to_csv(lab.folder / name, index=False, float_format="%.3f")

    rows = [(f"{s}{t}.csv", s, t, "ab"[t % 2]) for s in "xyz" for t in range(4)]
    for name, *_ in rows:
        record(name)
    columns = ["file", "subject", "trial", "label"]
    pd.DataFrame(rows, columns=columns).to_csv(lab.folder / "manifest.csv", index=False)
    overrides = (
        "dataset=manifest",
        "dataset.path=manifest.csv",
        "dataset.sfreq=128",
        "track=false",
    )
    before = lab.finish(*overrides)

    old = (lab.folder / "x0.csv").stat()
    record("x0.csv")
    os.utime("x0.csv", ns=(old.st_atime_ns, old.st_mtime_ns))
    assert (lab.folder / "x0.csv").stat().st_size == old.st_size
    assert before != lab.finish(*overrides) == lab.undisturbed(*overrides)


def test_a_fold_never_goes_on_from_the_checkpoint_of_another(lab, monkeypatch):
    """Two folds train on the same rows when each validates on the other's test subject."""
    three = (*NETWORK, "protocol=loso", "dataset.subjects=3", "model.epochs=3")
    checkpoints = []

    def stop(*_, checkpoint, **__):
        checkpoints.append(checkpoint)
        raise EmobenchError("stopped")

    monkeypatch.setattr("emobench.models.training.train", stop)
    for fold in range(3):
        with pytest.raises(EmobenchError, match="stopped"):
            run(lab.home, *three, f"fold={fold}")
    assert len(set(checkpoints)) == 3
