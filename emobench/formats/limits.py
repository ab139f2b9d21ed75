"""Bounds on recordings, well above real use, so that a wrong file is refused quickly."""

from pathlib import Path

from emobench.errors import EmobenchError

MOST_RECORDING_MEGABYTES = 16_000
MOST_EXPORT_MEGABYTES = 2_000
MOST_LOADED_MEGABYTES = 8_000  # of a pickle, an array or an XDF file, which is loaded whole
MOST_CHANNELS = 2_048

_MOST_IN_A_SNIPPET = 64


def check_channel_count(count: int, path: Path) -> None:
    """Refuse a file with more signals or columns than any EEG system has."""
    if count > MOST_CHANNELS:
        raise EmobenchError(
            f"{path} has {count:,} channels, and the limit is {MOST_CHANNELS:,}. "
            "If each row of a table is a channel, set dataset.orientation=channels_in_rows."
        )


def check_shape(n_channels: int, n_samples: int, path: Path) -> None:
    """Refuse a signal that most likely lies on its side."""
    check_channel_count(n_channels, path)
    if n_channels > max(n_samples, _MOST_IN_A_SNIPPET):
        raise EmobenchError(
            f"{path} would have {n_channels:,} channels of only {n_samples:,} samples. Set "
            "dataset.orientation to channels_in_rows or channels_in_columns, as the file has them."
        )


def check_unpacked_size(n_bytes: int, most_megabytes: int, path: Path) -> None:
    """Refuse a compressed file by the size of what it holds."""
    if n_bytes > most_megabytes * 10**6:
        raise EmobenchError(
            f"{path} unpacks to more than the limit of {most_megabytes:,} MB. "
            "Check that it is the right file, or split it."
        )
