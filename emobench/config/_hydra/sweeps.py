"""The jobs of a multirun: Hydra's, less the cells of a paper's table that hold no claim."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from hydra._internal.callbacks import Callbacks
from hydra._internal.core_plugins.basic_sweeper import BasicSweeper
from hydra._internal.hydra import Hydra
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.override_parser.types import Override
from hydra.core.plugins import Plugins
from hydra.core.utils import JobReturn, setup_globals
from hydra.errors import HydraException
from hydra.types import HydraContext, RunMode
from omegaconf import DictConfig, OmegaConf

from emobench.config._hydra.downloads import fetch_for
from emobench.config._hydra.loader import Loader
from emobench.config._hydra.sources import search_path
from emobench.config.grids import unclaimed_cells
from emobench.config.mistakes import first_lines
from emobench.config.overrides import key_of
from emobench.errors import EmobenchError

Tell = Callable[[str], None]


def jobs_of(overrides: list[str], tell: Tell) -> list[list[str]]:
    """Return each job's overrides, as a multirun would make them, with their data on disk."""
    setup_globals()
    loader = Loader(search_path())
    config = loader.load_configuration("config", overrides, RunMode.MULTIRUN)
    swept = [f"{key}={values}" for key, values in (config.hydra.sweeper.params or {}).items()]
    parsed = OverridesParser.create(loader).parse_overrides([*swept, *config.hydra.overrides.task])
    jobs = _jobs(config, parsed, tell)
    fetch_for(jobs, config, partial(loader.load_sweep_config, config), only_to_look=True)
    return jobs


def multirun(
    hydra: Hydra, task: Callable[..., Any], overrides: list[str], tell: Tell
) -> list[JobReturn]:
    """Do as `hydra.multirun`, which has no way to leave a job out."""
    config = hydra.compose_config(
        "config", overrides, RunMode.MULTIRUN, with_log_configuration=True
    )
    callbacks = Callbacks(config)
    callbacks.on_multirun_start(config=config, config_name="config")
    context = HydraContext(config_loader=hydra.config_loader, callbacks=callbacks)
    sweeper: Any = Plugins.instance().instantiate_sweeper(
        config=config, hydra_context=context, task_function=task
    )

    def batches(parsed: list[Override], size: int | None) -> list[list[list[str]]]:
        jobs = _jobs(config, parsed, tell)
        fetch_for(jobs, config, partial(hydra.config_loader.load_sweep_config, config))
        return list(BasicSweeper.split_overrides_to_chunks(jobs, size))

    sweeper.split_arguments = batches
    done = sweeper.sweep(OmegaConf.to_container(config.hydra.overrides.task))
    callbacks.on_multirun_end(config=config, config_name="config")
    return [job for batch in done for job in batch]


def _jobs(config: DictConfig, parsed: list[Override], tell: Tell) -> list[list[str]]:
    try:
        [jobs] = BasicSweeper.split_arguments(parsed, None)
    except HydraException as error:
        raise EmobenchError(first_lines(error)) from None
    if not (unclaimed := unclaimed_cells(config)):
        return jobs
    cells = [_cell_of(job) for job in jobs]
    kept = [job for job, cell in zip(jobs, cells, strict=True) if cell not in unclaimed]
    if len(kept) in (0, len(jobs)):  # whoever asks for nothing but such cells means it
        return jobs
    names = [", ".join(filter(None, cell)) for cell in unclaimed if cell in cells]
    tell(
        f"The paper claims nothing for these cells, so they are skipped: {'; '.join(names)}. "
        "To run one, name its row and its column."
    )
    return kept


def _cell_of(job: Sequence[str]) -> tuple[str | None, str | None]:
    named = [override for override in job if key_of(override) in ("row", "column")]
    parsed = OverridesParser.create().parse_overrides(named)
    names = {own.key_or_group: str(own.value()) for own in parsed}
    return names.get("row"), names.get("column")
