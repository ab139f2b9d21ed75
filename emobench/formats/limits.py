"""Bounds on recordings, well above real use, so that a wrong file is refused quickly."""

from pathlib import Path

from emobench.errors import EmobenchError

MOST_RECORDING_MEGABYTES = 16_000
MOST_EXPORT_MEGABYTES = 2_000
MOST_LOADED_MEGABYTES = 8_000  # of a pickle or MATLAB file, which is loaded whole
MOST_CHANNELS = 2_048


def check_channel_count(count: int, path: Path) -> None:
    """Refuse a file with more signals or columns than any EEG system has."""
    if count > MOST_CHANNELS:
        raise EmobenchError(
            f"{path} has {count:,} channels, and the limit is {MOST_CHANNELS:,}. "
            "In a text file, each channel must be a column and each sample a row."
        )
