"""Small recordings in the formats that users bring."""

import struct

import mne
import numpy as np


def microvolts(n_channels=3, n_samples=512, seed=0):
    return np.random.default_rng(seed).normal(0, 20, (n_channels, n_samples)).round(2)


def as_raw(signal, names=("Fp1", "Cz", "O2"), sfreq=128):
    info = mne.create_info(list(names), sfreq, "eeg")
    return mne.io.RawArray(signal * 1e-6, info, verbose="error")


def write_recording(path, signal, names=("Fp1", "Cz", "O2"), sfreq=128):
    """Save microvolts in the format that the suffix of `path` names."""
    path.parent.mkdir(parents=True, exist_ok=True)
    raw = as_raw(signal, names, sfreq)
    if path.suffix == ".fif":
        raw.save(path, verbose="error")
    else:
        raw.export(path, verbose="error")
    return path


def write_columns(path, header, *columns, above="", delimiter=","):
    rows = [delimiter.join(map(str, row)) for row in zip(*columns, strict=True)]
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = [*above.splitlines(), *header.splitlines(), *rows]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def write_xdf(path, *streams):
    """Write streams of (name, type, rate, channels, stamps, rows), as the XDF specification says.

    `channels` is XML for each channel, and `rows` holds numbers or text.
    """

    def chunk(tag, content):
        return b"\x04" + struct.pack("<IH", len(content) + 2, tag) + content

    parts = [b"XDF:", chunk(1, b'<?xml version="1.0"?><info><version>1.0</version></info>')]
    for number, (name, kind, rate, channels, stamps, rows) in enumerate(streams, start=1):
        is_text, stream = isinstance(rows[0][0], str), struct.pack("<I", number)
        header = (
            f"<info><name>{name}</name><type>{kind}</type><nominal_srate>{rate}</nominal_srate>"
            f"<channel_count>{len(rows[0])}</channel_count>"
            f"<channel_format>{'string' if is_text else 'float32'}</channel_format><desc><channels>"
            f"{''.join(f'<channel>{xml}</channel>' for xml in channels)}</channels></desc></info>"
        )
        samples = [b"\x04", struct.pack("<I", len(rows))]
        for stamp, row in zip(stamps, rows, strict=True):
            text = is_text and row[0].encode()
            values = bytes([1, len(text)]) + text if is_text else np.asarray(row, "<f4").tobytes()
            samples.append(b"\x08" + struct.pack("<d", stamp) + values)
        parts += [chunk(2, stream + header.encode()), chunk(3, stream + b"".join(samples))]
    path.write_bytes(b"".join(parts))
    return path


def truncate(path, n_bytes):
    path.write_bytes(path.read_bytes()[:-n_bytes])


def all_trials(dataset):
    return [trial for source in dataset.find().sources for trial in dataset.read(source)]
