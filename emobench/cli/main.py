"""The `emobench` command. Each subcommand is a module here, imported only when it is called."""

import atexit
import gc
import sys
from collections.abc import Sequence
from importlib import import_module
from io import TextIOWrapper

from emobench.cli.memory import lack_of_memory_explained
from emobench.cli.terminal import print_error
from emobench.errors import EmobenchError, explain_os_error, suggestion
from emobench.tracking.run_log import warm_up

COMMANDS = {
    "list": "the groups, their options and the experiments",
    "inspect": "what is read from a file or a dataset",
    "new": "new paper NAME, or recipe, or model: files to start from",
    "audit": "a config with its leaks and without, on true and on shuffled labels",
    "check": "check FILE: the verdict on predictions or splits that were made elsewhere",
    "data": "data --out FILE: windows, labels and folds for your own code",
    "placebo": "placebo deap --out DIR: a dataset with nothing to find, for any script",
    "explain": "which channels and bands a method relies on",
    "compare": "compare A B: the paired test between two methods or runs",
    "fit": "fit --out DIR: fit on all the data, and keep the model",
    "predict": "predict DIR FILE --out CSV: a kept model's class for each window",
    "report": "one HTML page from the tracked runs",
    "table": "table --out FILE: a paper's results table, as .tex, .md or .csv",
    "figure": "figure --out FILE: a paper's figure, as .pdf, .svg or .png",
    "export": "export --out ZIP: a bundle of runs for a reviewer",
    "verify": "verify ZIP: check a bundle's files, scores and splits",
    "plan": "folds, fits, disk and time, without the run",
    "cache": "show the cache and orphaned folds; cache clear, cache prune",
    "ui": "open the MLflow UI on the tracked runs",
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit code."""
    if arguments is None:  # the process is ours
        _collect_garbage_rarely()
        if isinstance(sys.stdout, TextIOWrapper):  # a name may not fit the terminal's code page
            sys.stdout.reconfigure(errors="backslashreplace")
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    command = "run"
    try:
        if arguments and "=" not in arguments[0] and not arguments[0].startswith(("-", "~")):
            command = arguments.pop(0)
            if command not in COMMANDS:
                raise EmobenchError(f"{command} is not a command. {suggestion(command, COMMANDS)}")
        with lack_of_memory_explained():
            if _will_track(command, arguments):
                warm_up()  # its imports take as long as all of ours
            return import_module(f"emobench.cli.{command}").main(arguments)
    except EmobenchError as error:
        print_error(str(error))
        return 1
    except BrokenPipeError:
        return 1
    except OSError as error:
        print_error(explain_os_error(error))
        return 1
    except KeyboardInterrupt:
        print_error("Interrupted. Finished folds are kept: repeat the command to resume.")
        return 130


def _will_track(command: str, arguments: Sequence[str]) -> bool:
    """Guess before the config is read. A wrong guess costs only time."""
    usual = {"-m", "--multirun", "--out", "--strict"}
    flags = {word for word in arguments if word.startswith("-")} - usual
    elsewhere = any(word.startswith(("track=", "hydra/launcher=")) for word in arguments)
    return command in ("run", "audit", "fit", "check") and not (flags or elsewhere)


def _collect_garbage_rarely() -> None:
    """Searching the libraries' objects, which are never garbage, is a third of importing them."""
    gc.set_threshold(20_000)
    atexit.register(gc.freeze)
