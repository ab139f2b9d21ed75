"""Fetching the data of all jobs before the first one starts.

So the user is asked once, and by the command itself: a launcher's workers have no terminal.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from hydra.errors import HydraException
from hydra.utils import instantiate
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import OmegaConfBaseException

from emobench.errors import EmobenchError

_GROUPS = ("dataset", "test_dataset")
# Composing each job once more is slow, so only a sweep that speaks of such data pays for it.
_MAY_DOWNLOAD = re.compile("faced|nemar")


def fetch_for(
    jobs: Sequence[list[str]],
    config: DictConfig,
    compose: Callable[[list[str]], DictConfig],
    only_to_look: bool = False,
) -> None:
    """Download what the jobs of a sweep need from NEMAR."""
    if not _MAY_DOWNLOAD.search(str([jobs, *map(config.get, (*_GROUPS, "grid"))])):
        return
    from emobench.datasets.nemar.choosing import fetch_datasets

    distinct = {str(pair): pair for job in jobs for pair in _datasets(job, compose)}.values()
    for group in _GROUPS:
        try:
            fetch_datasets(_built(own for key, own in distinct if key == group), only_to_look)
        except EmobenchError as error:
            raise EmobenchError(re.sub(r"\bdataset\.(?=\w)", f"{group}.", str(error))) from None


def _datasets(
    job: list[str], compose: Callable[[list[str]], DictConfig]
) -> Iterator[tuple[str, Any]]:
    with suppress(EmobenchError, HydraException, OmegaConfBaseException):  # the job will say it
        config = compose(job)
        if str(OmegaConf.select(config, "feature._target_")).endswith(".Provided"):
            return  # NEMAR has none of the publisher's features
        for group in _GROUPS:
            if config[group] and config[group].get("path") is None:
                yield group, OmegaConf.to_container(config[group], resolve=True)


def _built(settings: Iterable[Any]) -> Iterator[object]:
    for own in settings:
        if str(own.get("_target_")).startswith("emobench."):  # the user's code loads in the job
            with suppress(HydraException):
                yield instantiate(own, _convert_="all")
