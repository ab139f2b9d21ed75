"""A short message when memory runs out, in whichever way a library says so."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from emobench.errors import EmobenchError

_SIGNS = re.compile(
    r"failed to map segment|cannot map zero-fill pages|can(no|')t allocate memory"
    r"|can't start new thread|bad_alloc",
    re.IGNORECASE,
)


@contextmanager
def lack_of_memory_explained() -> Iterator[None]:
    """Turn a failure for lack of memory into an `EmobenchError`, and let all others pass."""
    try:
        yield
    except EmobenchError:
        raise
    except Exception as error:
        if not _lacks_memory(error):
            raise
        raise EmobenchError(
            "Memory ran out. Raise the limit (ulimit -v, or the job's request), or use less with "
            "n_jobs=1, fewer channels or shorter trials. Then repeat the command to resume."
        ) from None


def _lacks_memory(error: BaseException | None) -> bool:
    seen = []
    while error is not None and error not in seen:
        if isinstance(error, OSError) and error.filename:  # its own message names the file
            return False
        if isinstance(error, MemoryError) or _SIGNS.search(str(error)):
            return True
        seen.append(error)
        error = error.__cause__ or error.__context__
    return False
