"""Saying why a binary file cannot be read, and what to do instead."""

from pathlib import Path

from emobench.errors import DamagedFileError, EmobenchError, library_says, stop_if_machine_failed

# Any other error is a parser's own stumble, whose words mean nothing to the user.
_WORDED_FOR_USERS = (ValueError, RuntimeError, OSError)


def truncated(path: Path) -> DamagedFileError:
    """Say that a file ends early."""
    return DamagedFileError(f"The data of {path} is truncated. Copy or download it again.")


def export_instead(path: Path) -> str:
    """Return a sentence that names formats other than the file's own."""
    formats = {".edf": "BrainVision or FIF", ".vhdr": "EDF or FIF"}
    return (
        "If the program that wrote it still opens it, export it from there as "
        f"{formats.get(path.suffix.lower(), 'EDF or BrainVision')}."
    )


def unreadable(path: Path, error: Exception) -> EmobenchError:
    """Word MNE's failure to read a file."""
    stop_if_machine_failed(path, error)
    if isinstance(error, FileNotFoundError):
        return DamagedFileError(
            f"{path} needs a file that is missing ({library_says(error)}). Put it beside it."
        )
    if "Unsupported file type" in str(error) or path.suffix.lower() in (".dat", ".eeg"):
        return EmobenchError(
            f"{path} is not a kind of recording that can be read alone. Name an EDF, BDF, "
            "BrainVision .vhdr, EEGLAB .set, FIF, XDF, array or text file; the files of a public "
            "dataset are read with dataset=NAME dataset.path=FOLDER."
        )
    if isinstance(error, ImportError) or "pip install" in str(error):
        return EmobenchError(
            f"{path} needs another package ({library_says(error)}). {export_instead(path)}"
        )
    cause = "it is damaged, or laid out in a way that the reader does not know"
    if isinstance(error, _WORDED_FOR_USERS) and str(error).strip():
        cause = library_says(error)
    return DamagedFileError(
        f"{path} cannot be read ({cause}). {export_instead(path)} If not, copy it again."
    )
