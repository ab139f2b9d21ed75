"""BrainVision, GDF and channel names, as other programs write them."""

import struct

import numpy as np
import pytest

from emobench.errors import DamagedFileError, EmobenchError
from emobench.formats.recordings import companions, read_recording
from emobench.formats.signals import Event
from emobench.montage.names import canonical, locate, site_of
from tests.formats.own_files import truncate, write_recording

NAMES = ("Fp1", "Cz", "O1")
SIGNAL = np.random.default_rng(0).normal(0, 20, (3, 256)).round(2)


def codes_of(recording):
    return [note.code for note in recording.notes]


def text_export(folder, rows, orientation, decimal=".", lines=0, columns=0):
    (folder / "a.dat").write_bytes("".join(f"{row}\r\n" for row in rows).encode())
    markers = "Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\n"
    (folder / "a.vmrk").write_text(markers + "Mk1=Stimulus,S 1,129,0,0\n", encoding="utf-8")
    (folder / "a.vhdr").write_text(
        "Brain Vision Data Exchange Header File Version 2.0\n[Common Infos]\nCodepage=UTF-8\n"
        f"DataFile=a.dat\nMarkerFile=a.vmrk\nDataFormat=ASCII\nDataOrientation={orientation}\n"
        "NumberOfChannels=3\nDataPoints=256\nSamplingInterval=7812.5\n[ASCII Infos]\n"
        f"DecimalSymbol={decimal}\nSkipLines={lines}\nSkipColumns={columns}\n[Channel Infos]\n"
        "Ch1=EEG Fp1,,,µV\nCh2=Cz,,0.5,µV\nCh3=O1,,,µV\n",
        encoding="utf-8",
    )
    return folder / "a.vhdr"


@pytest.mark.parametrize("orientation", ["VECTORIZED", "MULTIPLEXED"])
@pytest.mark.parametrize(
    ("separator", "decimal", "lines", "columns"),
    [(" ", ".", 0, 0), ("\t", ",", 1, 1), ("  ", ",", 0, 2), (",", ".", 2, 1), (";", ",", 1, 0)],
)
def test_brainvision_as_text(tmp_path, orientation, separator, decimal, lines, columns):
    table, heads = SIGNAL, ("EEG Fp1", "Cz", "O1")
    if orientation == "MULTIPLEXED":
        table, heads = SIGNAL.T, map(str, range(256))
    rows = [
        separator.join([*[head, "x"][:columns], *(str(x).replace(".", decimal) for x in row)])
        for head, row in zip(heads, table, strict=True)
    ]
    rows = ["Fp1 Cz O1"] * lines + rows + [""]
    recording = read_recording(text_export(tmp_path, rows, orientation, decimal, lines, columns))
    assert (recording.channels, recording.sfreq, recording.notes) == (NAMES, 128, ())
    assert recording.events == (Event(1, 0, "Stimulus/S 1"),)
    np.testing.assert_allclose(recording.signal, SIGNAL * [[1], [0.5], [1]], rtol=1e-6)


@pytest.mark.parametrize(
    ("table", "orientation"),
    [
        (SIGNAL[:2], "VECTORIZED"),
        (SIGNAL[:, :200], "VECTORIZED"),
        (SIGNAL.T, "VECTORIZED"),
        (SIGNAL.T[:200], "MULTIPLEXED"),
        (SIGNAL.T[:, [0, 0, 1, 2]], "MULTIPLEXED"),
        ([NAMES, *SIGNAL.T], "MULTIPLEXED"),
    ],
)
def test_text_that_is_unlike_its_header_is_refused(tmp_path, table, orientation):
    path = text_export(tmp_path, [" ".join(map(str, row)) for row in table], orientation)
    with pytest.raises(DamagedFileError, match="truncated"):
        read_recording(path)


@pytest.fixture
def triple(tmp_path):
    path = write_recording(tmp_path / "a.vhdr", SIGNAL, names=NAMES)
    with path.with_suffix(".vmrk").open("a", encoding="utf-8") as markers:
        markers.write("\nMk9=Stimulus,S 1,129,0,0\n")
    return [path.with_suffix(ending) for ending in (".vhdr", ".eeg", ".vmrk")]


def test_brainvision_files_that_were_renamed_together(triple):
    before = read_recording(triple[0])
    renamed = [file.rename(file.with_stem("Sub 01.rest")) for file in triple]
    after = read_recording(renamed[0])
    np.testing.assert_array_equal(after.signal, before.signal)
    assert after.events == before.events != () and codes_of(after) == ["part_renamed"] * 2
    assert companions(renamed[0]) == tuple(renamed)
    renamed[1].unlink()
    with pytest.raises(DamagedFileError, match=r"missing \(a.eeg\)"):
        read_recording(renamed[0])


def test_a_header_that_names_another_recordings_data_gets_a_warning(triple):
    header = triple[0].rename(triple[0].with_stem("b"))
    header.with_suffix(".eeg").write_bytes(triple[1].read_bytes()[::-1])
    assert codes_of(read_recording(header)) == ["part_ambiguous"]


def test_a_missing_marker_file_gets_a_warning(triple):
    triple[2].unlink()
    assert codes_of(read_recording(triple[0])) == ["marker_file_missing"]


def gdf(path, version, third=b"", mode=1, unit="uV"):
    """Write four records of half a second, and an event of code 2 at one second."""
    first, third = version < 1.9, third.ljust(-(-len(third) // 256) * 256, b"\0")
    fixed = bytearray(f"GDF {version:.2f}Zoë X".encode("latin-1").ljust(256, b"\0"))
    length = 1024 + len(third)
    struct.pack_into("<q", fixed, 184, length if first else length // 256)
    duration = struct.pack("<d", 0.5) if version >= 2.21 else struct.pack("<II", 1, 2)
    fixed[236:256] = struct.pack("<q", 4) + duration + struct.pack("<I", 3)
    code = struct.pack("<H", {"uV": 4275, "mV": 4274}[unit])
    units = unit.encode().ljust(8) * 3 if first else bytes(18) + code * 3
    ranges = np.repeat([-1.0, 1.0], 3)
    signals = b"".join(name.encode().ljust(16) for name in NAMES) + bytes(240) + units
    signals += ranges.tobytes() + ranges.astype("<i8" if first else "<f8").tobytes() + bytes(240)
    signals += np.repeat([64, 16], 3).astype("<i4").tobytes() + bytes(96)
    numbers = SIGNAL / (1e3 if unit == "mV" else 1)
    records = numbers.reshape(3, 4, 64).swapaxes(0, 1).astype("<f4").tobytes()
    sizes = b"\x80\0\0" + struct.pack("<I", 1) if first else b"\1\0\0" + struct.pack("<f", 128)
    events = bytes([mode]) + sizes + struct.pack("<IH", 129, 2)
    events += (struct.pack("<HI", 0, 64) if mode & 2 else b"") + bytes(8 if mode & 4 else 0)
    path.write_bytes(fixed + signals + third + records + events)
    return path


NAMED = b"\3\2\0\0x\0" + b"\1\x0c\0\0\0calm\0tense\0"


@pytest.mark.parametrize(
    ("version", "third", "mode", "unit", "event"),
    [
        (1.25, b"", 1, "uV", Event(1, 1 / 128, "2")),
        (1.25, b"\0", 3, "uV", Event(1, 0.5, "2")),
        (2.0, b"", 1, "mV", Event(1, 1 / 128, "2")),
        (2.11, NAMED, 3, "uV", Event(1, 0.5, "tense")),
        (2.22, NAMED + bytes(300), 1, "uV", Event(1, 1 / 128, "tense")),
        (2.51, NAMED, 7, "uV", Event(1, 0.5, "tense")),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else None,
)
def test_gdf_of_each_version(tmp_path, version, third, mode, unit, event):
    path = gdf(tmp_path / "a.gdf", version, third, mode, unit)
    recording = read_recording(path)
    assert (recording.channels, recording.sfreq, recording.notes) == (NAMES, 128, ())
    assert recording.events == (event,)
    np.testing.assert_allclose(recording.signal, SIGNAL, atol=1e-4)
    truncate(path, 500)
    with pytest.raises(DamagedFileError, match="truncated"):
        read_recording(path)


@pytest.mark.parametrize("error", [AssertionError(), KeyError("nchan"), IndexError("index 3")])
@pytest.mark.parametrize(("suffix", "reader"), [(".fif", "read_raw"), (".edf", "read_raw_edf")])
def test_a_librarys_stumble_says_what_to_export(tmp_path, monkeypatch, error, suffix, reader):
    def stumble(*_, **__):
        raise error

    path = write_recording(tmp_path / f"a{suffix}", SIGNAL, names=NAMES)
    monkeypatch.setattr(f"mne.io.{reader}", stumble)
    with pytest.raises(EmobenchError, match=r"does not know\)\. .* export it from there as"):
        read_recording(path)


@pytest.mark.parametrize(
    "suffix", ["-M1Ref", "-A1A2ref", "_REF", "-Ref1", "-CzRef", "-RefCz", ":AvgRef", " (ref A2)"]
)
def test_a_suffix_that_says_reference_is_dropped(suffix):
    assert canonical(f"EEG FP1{suffix}") == "Fp1"


@pytest.mark.parametrize("suffix", ["-A1+A2", "-(M1+M2)/2", "-AV", "-LinkedEars", "_A2", "/M1"])
def test_a_channel_against_a_reference_is_picked_by_its_site(suffix):
    assert locate(["T7"], [f"Cz{suffix}", f"T3{suffix}"], "key") == [1]


@pytest.mark.parametrize("pair", ["Fp1-F7", "Fz-Cz", "Fp1_F7", "Fp1-F7Ref", "F3-C3 ref"])
def test_a_bipolar_pair_keeps_both_of_its_names(pair):
    assert canonical(pair) == pair


def test_a_feature_of_a_site_is_no_site():
    assert [site_of(name) for name in ("F3_avg", "F3_alpha")] == ["F3_avg", "F3_alpha"]


@pytest.mark.parametrize(
    "name", ["asalab_m1ref.edf", "brainvision_ascii_vectorized.vhdr", "eeglab_biosig.gdf"]
)
def test_look_alikes_of_public_files(real_data, name):
    recording = read_recording(real_data / "awkward" / name)
    assert recording.channels == ("Fp1", "Fz", "C3", "Cz", "C4", "O1")
    assert (recording.sfreq, recording.signal.shape[1], recording.notes) == (512, 1024, ())
    assert 5 < recording.signal.std() < 50
