"""Errors that the user can mend, and helpers that word them."""

import errno
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import SequenceMatcher, get_close_matches
from pathlib import Path

# What a wrong path, or nonsense in a header, can make the system say.
_OF_THE_FILE = (
    *(errno.ENOENT, errno.EISDIR, errno.ENOTDIR, errno.ENAMETOOLONG, errno.ELOOP),
    *(errno.EACCES, errno.EPERM, errno.EINVAL, errno.EOVERFLOW),
)


class EmobenchError(ValueError):
    """Bad input. The message names the file or key, the cause and the mend."""


class DamagedFileError(EmobenchError):
    """A recording is cut short or corrupt. The user may choose to leave it out."""


class MachineError(OSError):
    """The machine failed while a file was read. No handler of bad input may take it for that."""


def stop_if_machine_failed(path: Path | str, error: BaseException | None) -> None:
    """Raise `MachineError` if memory, a disk or the network is behind an error, however wrapped."""
    seen = []
    while error is not None and error not in seen:
        if isinstance(error, MachineError):
            raise error
        if isinstance(error, MemoryError):
            raise MachineError(errno.ENOMEM, "Memory ran out while reading", str(path)) from error
        if isinstance(error, OSError) and error.errno and error.errno not in _OF_THE_FILE:
            cause = f"{os.strerror(error.errno)} while reading"
            raise MachineError(error.errno, cause, str(path)) from error
        seen.append(error)
        error = error.__cause__ or error.__context__


@contextmanager
def reading(path: Path | str) -> Iterator[None]:
    """Name the file if the machine fails in this block, also where a reader has blamed the file."""
    try:
        yield
    except Exception as error:
        stop_if_machine_failed(path, error)
        raise


def damaged(path: Path, error: Exception) -> EmobenchError:
    """Word a library's failure to parse a file, or raise if the file is not at fault."""
    stop_if_machine_failed(path, error)
    if isinstance(error, PermissionError | FileNotFoundError):
        return EmobenchError(f"{path} cannot be opened: {error.strerror}.")
    return DamagedFileError(
        f"{path} is truncated or corrupt ({type(error).__name__}). Download it again."
    )


def library_says(error: BaseException, most: int = 300) -> str:
    """Return a library's message on one line, in whole sentences. The first is never cut."""
    lines = [line.strip() for line in str(error).splitlines()]
    text = " ".join(line for line in lines if line and not line.startswith(("File ", "raise ")))
    kept, *others = re.split(r"(?<=[.!?])\s+", text)
    for sentence in others:
        if len(kept) + len(sentence) > most:
            break
        kept += f" {sentence}"
    return kept.rstrip(".") or type(error).__name__


def listing(items: Iterable[object], most: int = 8) -> str:
    """Join items with commas, counting those beyond `most`."""
    names = [str(item) for item in items]
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + rest


def counted(count: int, noun: str) -> str:
    """Write `1 trial` or `2 trials`."""
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def suggestion(word: object, options: Iterable[object]) -> str:
    """Return a sentence that names the option nearest to `word`, or else all of them."""
    names = {str(option).casefold(): str(option) for option in options}
    typed = str(word).casefold()
    if near := sorted(get_close_matches(typed, names)):  # of equally near ones, the first
        nearest = max(near, key=lambda name: SequenceMatcher(a=name, b=typed).ratio())
        return f"Did you mean {names[nearest]}?"
    return f"Choose from {listing(names.values(), most=20)}."


def require_choice(key: str, value: object, options: Iterable[object]) -> None:
    """Refuse a setting that is not one of `options`."""
    options = list(options)
    if value not in options:
        raise EmobenchError(f"{key}={value} is not known. {suggestion(value, options)}")


def require_number(
    key: str,
    value: object,
    *,
    least: float | None = None,
    above: float | None = None,
    most: float | None = None,
    below: float | None = None,
    whole: bool = False,
) -> None:
    """Refuse a setting that is not a finite number within the given bounds."""
    if (
        isinstance(value, int if whole else (int, float))
        and not isinstance(value, bool)
        and abs(value) < float("inf")
        and (least is None or value >= least)
        and (above is None or value > above)
        and (most is None or value <= most)
        and (below is None or value < below)
    ):
        return
    bounds = {"at least": least, "above": above, "at most": most, "below": below}
    limits = " and ".join(
        f"{word} {bound:.10g}" for word, bound in bounds.items() if bound is not None
    )
    wanted = ("a whole number" if whole else "a number") + (f", {limits}" if limits else "")
    if isinstance(value, str):
        wanted += ", not text"
    raise EmobenchError(f"{key}={value} cannot be used: it must be {wanted}.")


def without_credentials(text: str) -> str:
    """Hide the user, password and secret query values of every URI in `text`."""
    text = re.sub(r"(?<=://)([^\s/]+|[^\s/:]+:\S*)@", "***@", text)
    return re.sub(r"(?i)([?&;]\w*(password|pwd|token|secret|key)=)[^&;\s]+", r"\1***", text)


def explain_os_error(error: OSError) -> str:
    """Word a refusal of the file system, such as a full disk."""
    where = f"{error.filename}: " if error.filename else ""
    return f"{where}{error.strerror or error}. Fix that, then repeat the command to resume."
