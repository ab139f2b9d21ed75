"""`emobench [overrides]`: one run or a multirun, through Hydra."""

import traceback
from argparse import Namespace
from collections.abc import Callable
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import partial
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hydra.core.hydra_config import HydraConfig
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.types import RunMode
from omegaconf import DictConfig

from emobench._utils.files import write_text
from emobench.cli.main import COMMANDS
from emobench.cli.terminal import console, print_note, progress_bar, stopping_on_signals
from emobench.config._hydra.application import Hydra, application, flag_parser
from emobench.config._hydra.sweeps import multirun
from emobench.config.catalog import GROUPS, options
from emobench.config.job import Job
from emobench.config.overrides import key_of, readable
from emobench.errors import EmobenchError, explain_os_error, library_says, without_credentials
from emobench.jobs.outcome import Group, Outcome

if TYPE_CHECKING:
    from emobench.cli.launchers import Launch

_USAGE = """\
emobench: how well does an EEG emotion method work on data it has not seen?

  emobench [key=value ...]          one run
  emobench -m key=a,b ...           a run for each combination
  emobench --cfg job [--resolve]    show the settings instead of running
  emobench --hydra-help             Hydra's other flags
"""
_EXAMPLES = """
Examples
  emobench model=svm protocol=kfold protocol.unit=window
  emobench paper=george2019 dataset.path=/data/deap
  emobench -m model=logreg,svm protocol=kfold,loso"""


def main(arguments: list[str]) -> int:
    """Run what the arguments ask for, and print the closing table."""
    if "--version" in arguments:
        print(f"emobench {metadata.version('emobench')}")
        return 0
    parser = flag_parser()
    flags = parser.parse_intermixed_args(arguments)
    if flags.help:
        _print_help()
        return 0
    overrides = [readable(override) for override in flags.overrides]
    hydra = application(_extra_folder(flags))
    if flags.hydra_help:
        hydra.hydra_help("config", parser, flags)
    elif flags.cfg:
        hydra.show_cfg("config", overrides, flags.cfg, flags.package, flags.resolve)
    elif flags.info:
        hydra.show_info(flags.info, "config", overrides)
    elif flags.shell_completion:
        hydra.shell_completion("config", overrides)
    else:
        from emobench.cli.closing import print_outcomes

        with stopping_on_signals():
            if flags.multirun or "experiment" in map(key_of, overrides):
                outcomes = _sweep(hydra, [*overrides, "hydra.mode=MULTIRUN"])
            elif "hydra/launcher" in map(key_of, overrides):
                raise EmobenchError("hydra/launcher spreads the jobs of a multirun. Add -m.")
            else:
                outcomes = [hydra.run("config", run_job, overrides).return_value]
        print_outcomes(outcomes)
        return int(any(outcome.error for outcome in outcomes))
    return 0


def run_job(
    config: DictConfig, launch: "Launch | None" = None, varied: tuple[str, ...] = ()
) -> Outcome:
    """Run one job. A failure becomes its outcome, so that the rest of a multirun goes on."""
    hydra = HydraConfig.get()
    folder = Path(hydra.runtime.output_dir)

    def run() -> Outcome:
        for path in (*folder.glob(".hydra/*.yaml"), *folder.parent.glob("multirun.yaml")):
            _hide_credentials(path)
        job = Job.of(config, hydra)
        name = job.name + ("" if config.fold is None else f" | fold {config.fold}")
        console(stderr=True).print(name, style="bold", soft_wrap=True)
        group = Group(_group_name(job, hydra), varied)
        work = partial(_guarded, name, folder, partial(_execute, job, folder, not launch, group))
        outcome = _guarded(name, folder, partial(launch.run, work)) if launch else work()
        return outcome if outcome.result else replace(outcome, name=name)

    return _guarded(without_credentials(" ".join(hydra.overrides.task)), folder, run)


def _sweep(hydra: Hydra, overrides: list[str]) -> list[Outcome]:
    from emobench.cli.launchers import prepare_launch, require_plugin

    require_plugin(overrides)
    config = hydra.compose_config("config", overrides, RunMode.MULTIRUN)
    launch, added = prepare_launch(config, overrides)
    parsed = OverridesParser.create().parse_overrides(overrides)
    varied = tuple(own.key_or_group for own in parsed if own.is_sweep_override())
    task = partial(run_job, launch=launch, varied=varied)
    try:
        # While it waits for its jobs, Ray swallows any other exception from a signal.
        with stopping_on_signals(by=KeyboardInterrupt) if launch else nullcontext():
            jobs = multirun(hydra, task, [*overrides, *added], print_note)
    except Exception as error:  # each launcher has errors of its own
        if launch is None or isinstance(error, EmobenchError):
            raise
        raise EmobenchError(
            f"The launcher stopped: {without_credentials(library_says(error))}. "
            "Finished folds are kept: repeat the command to resume."
        ) from None
    return [job.return_value for job in jobs]


def _group_name(job: Job, hydra: Any) -> str | None:
    """Name the grid or the multirun that a job is part of."""
    if experiment := job.choices["experiment"]:
        return f"{experiment} on {job.choices['dataset']}"
    if hydra.mode != RunMode.MULTIRUN:
        return None
    return f"multirun {' '.join(Path(hydra.sweep.dir).parts[-2:]).partition('.')[0]}"


def _execute(job: Job, folder: Path, show_progress: bool, group: Group) -> Outcome:
    from emobench.jobs.execute import execute
    from emobench.parallel import no_progress

    progress = progress_bar if show_progress else no_progress
    return execute(job, folder, progress, print_note, group=group)


def _guarded(name: str, folder: Path, work: Callable[[], Outcome]) -> Outcome:
    try:
        return work()
    except EmobenchError as error:
        return Outcome(name, folder, error=str(error))
    except OSError as error:
        return Outcome(name, folder, error=explain_os_error(error))
    except Exception as error:
        trace, message = without_credentials(traceback.format_exc()), _cause(error)
        with suppress(OSError):  # on a full disk the message must do
            write_text(folder / "error.log", trace)
            message += f" (traceback in {folder / 'error.log'})"
        return Outcome(name, folder, error=message)


def _cause(error: Exception) -> str:
    return f"{type(error).__name__}: {' '.join(str(error).split())}"


def _hide_credentials(path: Path) -> None:
    """Hydra saves settings as they were typed."""
    text = path.read_text(encoding="utf-8")
    if (hidden := without_credentials(text)) != text:
        write_text(path, hidden)


def _extra_folder(flags: Namespace) -> Path | None:
    if flags.config_name or flags.config_path or flags.experimental_rerun:
        raise EmobenchError(
            "emobench has one primary config. Put yours in conf/paper/ in the working folder, "
            "or name another conf folder with --config-dir."
        )
    if flags.config_dir and not Path(flags.config_dir).is_dir():
        raise EmobenchError(f"--config-dir {flags.config_dir} is not a folder. Check the path.")
    return flags.config_dir and Path(flags.config_dir).resolve()


def _print_help() -> None:
    commands = "".join(f"  emobench {name:<25}{purpose}\n" for name, purpose in COMMANDS.items())
    groups = "\n".join(f"  {group}: {', '.join(options(group))}" for group in GROUPS)
    print(f"{_USAGE}{commands}\nGroups\n{groups}\n{_EXAMPLES}")
