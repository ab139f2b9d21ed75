"""Faulty recordings, through a manifest, as a run and `inspect` meet them."""

import json

import edfio
import numpy as np
import pytest

from emobench.cli.main import main
from emobench.errors import EmobenchError
from tests.running import predictions, run


def write_csv(path, seed, seconds=6, sfreq=128, channels=("F3", "F4", "Cz"), spoil=None):
    samples = np.random.default_rng(seed).normal(0, 10, (seconds * sfreq, len(channels)))
    if spoil:
        spoil(samples)
    table = np.column_stack([np.arange(len(samples)) / sfreq, samples])
    np.savetxt(path, table, "%.6f", ",", header=",".join(["time", *channels]), comments="")


@pytest.fixture
def study(tmp_path):
    rows = ["file,subject,label"]
    for number in range(9):
        write_csv(tmp_path / f"{number}.csv", number)
        rows.append(f"{number}.csv,{number // 3},{'=sad' if number % 2 else 'calm'}")
    (tmp_path / "study.csv").write_text("\n".join(rows))
    return tmp_path / "home", "dataset=manifest", f"dataset.path={tmp_path / 'study.csv'}"


def warnings_of(study, capsys, *overrides):
    assert main(["inspect", f"home={study[0]}", *study[1:], *overrides, "--json"]) == 0
    return " ".join(json.loads(capsys.readouterr().out)["warnings"])


def with_nan(samples):
    samples[100, 1] = np.nan


def truncate(folder):
    signals = [
        edfio.EdfSignal(np.random.default_rng(0).normal(0, 10, 768), 128, label=name)
        for name in ("F3", "F4", "Cz")
    ]
    (folder / "0.edf").write_bytes(edfio.Edf(signals).to_bytes()[:-900])
    table = folder / "study.csv"
    table.write_text(table.read_text().replace("0.csv", "0.edf"))


@pytest.mark.parametrize(
    ("fault", "spoil", "named"),
    [
        ("non_finite", lambda folder: write_csv(folder / "0.csv", 0, spoil=with_nan), "0.csv"),
        ("short", lambda folder: write_csv(folder / "0.csv", 0, seconds=1), "0.csv"),
        ("truncated", truncate, "0.edf"),
    ],
)
@pytest.mark.slow
def test_a_fault_is_named_and_left_out_only_on_request(
    study, tmp_path, capsys, fault, spoil, named
):
    spoil(tmp_path)
    assert named in warnings_of(study, capsys)
    with pytest.raises(EmobenchError, match=rf"{named}.*leave_out=\[{fault}\]"):
        run(*study)
    result = run(*study, f"preprocess.leave_out=[{fault}]")
    assert result["data"]["n_trials"] == 8
    assert any(named in note for note in result["notes"])


def test_nan_in_a_channel_matters_only_if_that_channel_is_used(study, tmp_path):
    write_csv(tmp_path / "0.csv", 0, spoil=with_nan)
    assert run(*study, "preprocess.channels=[f3,CZ]")["data"]["channels"] == ["F3", "Cz"]
    with pytest.raises(EmobenchError, match=r"NaN or infinite samples \(F4\)"):
        run(*study, "preprocess.channels=[F3,Cz]", "preprocess.reference=average")


@pytest.mark.slow
def test_mixed_rates_and_caps_are_refused_with_a_mend_that_works(study, tmp_path, capsys):
    write_csv(tmp_path / "4.csv", 4, sfreq=256, channels=("Cz", "F3", "O1"))
    mends = "preprocess.channels=[F3,Cz]", "preprocess.resample=128"
    warned = warnings_of(study, capsys)
    assert all(mend in warned for mend in mends)
    with pytest.raises(EmobenchError, match=r"4\.csv"):
        run(*study)
    assert run(*study, *mends)["data"]["n_windows"] == 27


def test_channels_are_aligned_by_name(study, tmp_path):
    before = predictions(*study)
    write_csv(
        tmp_path / "4.csv",
        4,
        channels=("CZ", "f4", "F3"),
        spoil=lambda s: s.__setitem__(..., s[:, ::-1].copy()),
    )
    assert predictions(*study).equals(before)


def test_the_same_samples_in_two_files_are_refused(study, tmp_path):
    (tmp_path / "1.csv").write_text((tmp_path / "0.csv").read_text().replace(",", ";"))
    with pytest.raises(EmobenchError, match=r"more than once.*0\.csv.*1\.csv"):
        run(*study)


def test_flat_channels_and_empty_bands_are_warned_of(study, tmp_path, capsys):
    write_csv(tmp_path / "2.csv", 2, spoil=lambda samples: samples[:, 2].fill(5))
    warned = warnings_of(study, capsys, "preprocess.band=[1,30]")
    assert "Flat channels (Cz)" in warned
    assert "The band gamma (30-45 Hz) holds little or nothing" in warned
    assert "reaches beyond 64 Hz" in warnings_of(study, capsys, "feature.bands.gamma=[30,80]")


def test_a_label_that_looks_like_a_formula_stays_text(study):
    assert set(predictions(*study)["label"]) == {"calm", "'=sad"}


@pytest.mark.slow
def test_channels_with_different_references_are_picked_by_their_sites(study, tmp_path):
    before = predictions(*study, "preprocess.channels=[F3,Cz]")
    write_csv(tmp_path / "0.csv", 0, channels=("F3-Pz", "F4-Pz", "Cz-Pz"))
    write_csv(tmp_path / "4.csv", 4, channels=("EEG F3-A2", "F4-A1", "CZ:A1"))
    assert predictions(*study, "preprocess.channels=[F3,Cz]").equals(before)
    assert run(*study, "preprocess.channels=[f3,Cz]")["data"]["channels"] == ["F3", "Cz"]


def test_a_window_longer_than_the_baseline_is_said_to_lose_its_mean(tmp_path, capsys):
    synthetic = tmp_path, "dataset.subjects=2", "dataset.n_trials=4", "dataset.seconds=8"
    warned = warnings_of(synthetic, capsys, "preprocess.baseline=subtract", "window.seconds=4")
    assert "baseline of 3 s in 8 trials, so each channel's mean" in warned
