"""Telling a failure of the machine from a fact about the data or a setting."""

import re
from concurrent.futures import BrokenExecutor

from emobench.errors import EmobenchError

# torch and the libraries below it raise a plain RuntimeError for nearly all of these.
_SIGNS = re.compile(
    r"\bcuda(\b|_?error)|cublas|cudnn|cufft|cusolver|cusparse|curand|\bnccl|nvidia|\bgpus?\b"
    r"|\bhip error|miopen|\bmps\b|mpsndarray"
    r"|out of memory|(not enough|insufficient|shared) memory|bad_alloc|alloc\w* fail"
    r"|(can't|cannot|could not|unable to|failed to) allocate"
    r"|no space left|disk (is full|quota|i/o)|input/output error|too many open files"
    r"|PytorchStreamWriter|inline_container.*unexpected pos"
    r"|worker.*(killed|exited unexpectedly)|can't start new thread",
    re.IGNORECASE,
)


def is_machine_failure(error: BaseException) -> bool:
    """Tell whether memory, a disk, a device or a worker failed, so that a repeat may succeed."""
    if isinstance(error, MemoryError | OSError | BrokenExecutor):
        return True
    if type(error).__name__ in ("OutOfMemoryError", "AcceleratorError"):  # torch's
        return True
    # Our own messages quote paths and settings, so only what they were raised for counts.
    if not isinstance(error, EmobenchError) and _SIGNS.search(str(error)):
        return True
    reworded = error.__cause__ or (error.__context__ if error.__suppress_context__ else None)
    return reworded is not None and reworded is not error and is_machine_failure(reworded)
