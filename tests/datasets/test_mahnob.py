import shutil

import numpy as np
import pytest
from edfio import Bdf, BdfSignal

from emobench.datasets.mahnob import Mahnob
from emobench.errors import DamagedFileError, EmobenchError
from emobench.montage.names import GENEVA_32
from tests.datasets.gated_files import cut_in_half, read_all, touch

OTHERS = (*(f"EXG{n}" for n in range(1, 9)), "GSR1", "GSR2", "Erg1", "Erg2", "Resp", "Temp")
MICROVOLTS = np.random.default_rng(0).integers(-999, 999, (46, 6 * 256)).astype(float)
RATED = 'feltVlnc="7" feltArsl="3" feltCtrl="5" feltPred="2" feltEmo="11"'
START, END = 512, 1001


def write_xml(folder, subject=1, felt=RATED, body=""):
    text = (
        f'<?xml version="1.0" encoding="UTF-8"?><session sessionId="{folder.name}" cutNr="2" '
        f'mediaFile="69.avi" {felt}><subject id="{subject}"/><track type="Physio"/>{body}</session>'
    )
    return touch(folder / "session.xml", text.encode())


def write_trial(folder, subject=1, position=1, pulses=(START, END), height=268, names=GENEVA_32):
    write_xml(folder, subject)
    status = np.full(MICROVOLTS.shape[1], -0x670000)  # BioSemi keeps flags in the high byte
    for pulse in pulses:
        status[pulse : pulse + 20] += height
    status[-40:] = 16
    full = (-(2**23), 2**23 - 1)
    signals = [
        BdfSignal(row, 256, label=name, physical_dimension="uV", physical_range=full)
        for name, row in zip((*names, *OTHERS), MICROVOLTS, strict=True)
    ]
    signals.append(BdfSignal(status.astype(float), 256, label="Status", physical_range=full))
    path = folder / f"Part_{subject}_S_Trial{position}_emotion.bdf"
    Bdf(signals).write(path)
    return path


@pytest.mark.parametrize("height", [16, 268])
def test_the_clip_lies_between_the_pulses(tmp_path, height):
    write_trial(tmp_path / "Sessions/132", subject=2, height=height)
    (trial,) = read_all(Mahnob(str(tmp_path)))
    np.testing.assert_allclose(trial.signal, MICROVOLTS[:32, START:END], atol=1e-3)
    np.testing.assert_allclose(trial.baseline, MICROVOLTS[:32, :START], atol=1e-3)
    assert (trial.subject, trial.trial, trial.stimulus, trial.sfreq) == ("2", "132", "69.avi", 256)
    assert trial.ratings == {"valence": 7, "arousal": 3, "dominance": 5}
    assert trial.labels == {"label": "amusement"}


def test_channels_are_picked_by_name(tmp_path):
    (trial,) = read_all(Mahnob(str(write_trial(tmp_path / "2", names=GENEVA_32[::-1]))))
    assert trial.channels == GENEVA_32
    np.testing.assert_allclose(trial.signal[0], MICROVOLTS[31, START:END], atol=1e-3)
    write_trial(tmp_path / "2", names=("X", *GENEVA_32[1:]))
    with pytest.raises(DamagedFileError, match="lacks Fp1"):
        read_all(Mahnob(str(tmp_path)))


def test_incomplete_folders_and_copies(tmp_path):
    sessions = tmp_path / "Sessions"
    for number, subject, position in [(1172, 10, 1), (150, 2, 10), (134, 2, 2)]:
        write_trial(sessions / str(number), subject, position)
    write_xml(sessions / "1", felt="")
    touch(sessions / "1/Part_1_N_Trial1_emotion.bdf")
    write_xml(sessions / "4")
    touch(sessions / "6/Part_1_S_Trial3_emotion.bdf")
    write_xml(touch(sessions / "8/Part_1_S_Trial4_emotion.bdf").parent, felt="")
    shutil.copytree(sessions / "134", sessions / "Sessions/134")
    dataset = Mahnob(str(tmp_path))
    assert [(t.subject, t.trial) for t in read_all(dataset)] == [
        ("2", "134"),
        ("2", "150"),
        ("10", "1172"),
    ]
    copies, unrated, unrecorded = dataset.find().notes
    assert "1 second copies" in copies
    assert unrated.endswith("no ratings: folders 6, 8.")
    assert unrecorded.endswith("no BDF: folders 4.")


def test_a_download_without_recordings(tmp_path):
    write_xml(tmp_path / "2")
    with pytest.raises(EmobenchError, match="no folder has both ratings and a BDF"):
        Mahnob(str(tmp_path)).find()


@pytest.mark.parametrize("pulses", [(), (START,), (START, 700, END)])
def test_a_wrong_number_of_pulses_is_damage(tmp_path, pulses):
    write_trial(tmp_path / "2", pulses=pulses)
    with pytest.raises(DamagedFileError, match=f"2 pulses on Status, but has {len(pulses)}"):
        read_all(Mahnob(str(tmp_path)))


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda folder: cut_in_half(folder / "session.xml"), "truncated"),
        (lambda folder: cut_in_half(next(folder.glob("*.bdf"))), "truncated"),
        (lambda folder: write_xml(folder, subject=9), "no ratings by subject 1"),
        (lambda folder: write_xml(folder, felt='feltVlnc="x"'), "feltVlnc='x'"),
        (lambda folder: write_xml(folder, felt='feltVlnc="12"'), "from 1 to 9"),
        (lambda folder: write_xml(folder, felt='feltVlnc="1" feltEmo="13"'), "feltEmo='13'"),
        (lambda folder: write_xml(folder, body="<a>" * 99 + "</a>" * 99), "limit of 32 levels"),
        (lambda folder: write_xml(folder, body=" " * 2**20), "limit of 1 MiB"),
        (
            lambda folder: touch(folder / "session.xml", b'<!DOCTYPE s [<!ENTITY a "b">]><s/>'),
            "declares XML entities",
        ),
    ],
)
def test_damage_shows_on_reading_so_that_it_can_be_left_out(tmp_path, spoil, cause):
    spoil(write_trial(tmp_path / "2").parent)
    dataset = Mahnob(str(tmp_path))
    (source,) = dataset.find().sources
    with pytest.raises(DamagedFileError, match=cause):
        list(dataset.read(source))
