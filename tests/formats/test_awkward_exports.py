"""The generated look-alikes of public exports, against their true values."""

import pytest

from emobench.errors import EmobenchError
from emobench.preparation.inspection import inspect_file

MUSE_TRIALS = ("1_calm", "2_tense", "3_calm", "4_tense")


@pytest.mark.parametrize(
    ("name", "sfreq", "shape", "amplitude"),
    [
        *((f"muse_short_trials/trial_{own}.csv", None, (4, 256, 768), 15) for own in MUSE_TRIALS),
        ("muse_unix_ms.csv", None, (4, 256, 1024), 15),
        ("bitalino_opensignals.txt", None, (1, 1000, 4000), 7),
        ("crown_mains.csv", None, (8, 250, 1000), 1600),
        ("unicorn_samplerate_header.csv", None, (8, 250, 750), 15),
        ("unicorn_recorder.csv", 250, (8, 250, 750), 15),
        ("mentalab_old_volts.csv", 250, (4, 250, 990), 1400),
        ("recording.xlsx", 128, (14, 128, 512), 40),
    ],
)
def test_an_export_gives_its_true_values(real_data, name, sfreq, shape, amplitude):
    found = inspect_file(real_data / "awkward" / name, {"sfreq": sfreq})
    assert (len(found.channels), found.sfreq, found.n_samples) == shape
    assert found.amplitude == pytest.approx(amplitude, rel=0.1)
    assert not [warning for warning in found.warnings if "dataset.unit" in warning]


@pytest.mark.parametrize("sfreq", [None, 256])
@pytest.mark.parametrize("name", ["neurosky_band_table.csv", "osc_log_without_eeg.csv"])
def test_a_table_without_eeg_is_refused(real_data, name, sfreq):
    with pytest.raises(EmobenchError, match="no raw EEG"):
        inspect_file(real_data / "awkward" / name, {"sfreq": sfreq})


def test_label_columns(real_data):
    mixed = inspect_file(real_data / "awkward/labels_letter_case.csv", {})
    assert {name.lower() for name in mixed.classes} == {"calm", "tense"} and len(mixed.classes) == 2
    cyrillic = inspect_file(real_data / "awkward/labels_cp1251.csv", {"encoding": "cp1251"})
    assert "покой" in cyrillic.classes
