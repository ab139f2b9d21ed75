"""A job's settings as plain values, and the ways to name it."""

import pickle
import shlex
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from hydra.core.utils import setup_globals
from hydra.types import RunMode
from omegaconf import DictConfig, OmegaConf, open_dict
from omegaconf.errors import OmegaConfBaseException

from emobench.config._hydra.loader import NOTES, Loader
from emobench.config._hydra.sources import search_path
from emobench.config.catalog import GROUPS
from emobench.config.known_keys import unknown_paper_keys
from emobench.config.mistakes import first_lines
from emobench.config.overrides import key_of, readable
from emobench.errors import EmobenchError, suggestion, without_credentials
from emobench.records.labels import RunLabel
from emobench.records.notes import Note

# These say where and how fast a job runs, never what it computes.
_LOGISTICS = ("n_jobs", "force", "fold", "track", "home")
_DESCRIPTIVE = ("paper", "recipe", "grid", "row", "column", "budget")
_DATASETS = ("dataset", "test_dataset")
_TOP_LEVEL = (*GROUPS[:-1], "preprocess", "window", "seed", "control", *_LOGISTICS, *_DESCRIPTIVE)


@dataclass(frozen=True)
class Job:
    """The resolved settings, the option chosen in each group, and the overrides as typed."""

    settings: Mapping[str, Any]
    choices: Mapping[str, str | None]
    overrides: tuple[str, ...]
    call: str | None = None  # the Python call, for a job that no command could repeat
    notes: tuple[Note, ...] = ()  # on keys that have no effect

    @classmethod
    def compose(cls, overrides: Iterable[str], roots: Sequence[Path] = ()) -> "Job":
        """Compose a job without running Hydra, from the configs under `roots` if given."""
        config = _composed(overrides, roots)
        return cls.of(config, config.hydra)

    @classmethod
    def with_folder(cls, overrides: Iterable[str]) -> tuple["Job", Path]:
        """Compose a job, and return it with the folder that `hydra.run.dir` names."""
        config = _composed(overrides, ())
        job = cls.of(config, config.hydra)
        try:
            named = config.hydra.run.dir
        except OmegaConfBaseException as error:
            raise EmobenchError(f"hydra.run.dir: {first_lines(error)}") from None
        if not named or (folder := Path(str(named)).expanduser().resolve()).is_file():
            raise EmobenchError(f"hydra.run.dir={named} cannot be used. Give the path of a folder.")
        is_typed = "hydra.run.dir" in map(key_of, config.hydra.overrides.hydra)
        return job, folder if is_typed else job.new_folder()

    @classmethod
    def of(cls, config: DictConfig, hydra: Any) -> "Job":
        """Resolve a composed config."""
        try:
            own = pickle.loads(pickle.dumps(config))  # faster than OmegaConf's copies
            with open_dict(own):
                own.pop("hydra", None)
            settings: Any = OmegaConf.to_container(own, resolve=True, throw_on_missing=True)
        except OmegaConfBaseException as error:
            raise EmobenchError(first_lines(error)) from None
        for key in settings:
            if key not in _TOP_LEVEL and not key.startswith("_"):
                known = [*_TOP_LEVEL, *(f"on_{group}" for group in GROUPS if key.startswith("on"))]
                raise EmobenchError(f"{key} is not a setting. {suggestion(key, known)}")
        texts = (*settings.pop(NOTES, ()), *unknown_paper_keys(settings))
        notes = tuple(Note("on_the_config", "settings", text) for text in texts)
        choices = {group: hydra.runtime.choices.get(group) for group in GROUPS}
        return cls(settings, choices, tuple(hydra.overrides.task), notes=notes)

    @property
    def home(self) -> Path:
        """The folder that holds everything a job writes."""
        return Path(str(self.settings["home"])).expanduser().resolve()

    def new_folder(self, kind: str = "outputs") -> Path:
        """Name an output folder as Hydra would, for a job that Hydra does not run."""
        return self.home / kind / datetime.now().strftime("%Y-%m-%d/%H-%M-%S.%f")

    @property
    def label(self) -> RunLabel:
        """The parts of a name for people: the main choices, then the other overrides."""
        split = "recipe" if self.choices.get("recipe") else "protocol"
        main = ("model", "feature", split) if self.choices["paper"] is None else ("paper",)
        unsaid = {"dataset", "dataset.path", "test_dataset.path", "experiment", "row", "column"}
        unsaid |= {"checks", "dataset.url", "dataset.download_to", "dataset.max_download_gb"}
        typed = [
            without_credentials(own) for own in self.overrides if key_of(own) not in _LOGISTICS
        ]
        cell = (self.settings[key] for key in ("row", "column"))
        return RunLabel(
            method=" ".join(map(self._called, main)),
            dataset=self._called("dataset"),
            cell=[str(own) for own in cell if own is not None],
            details=[own.lstrip("+") for own in typed if key_of(own) not in {*unsaid, *main}],
            overrides=typed,
        )

    @property
    def name(self) -> str:
        """The job's name."""
        return self.label.text()

    def _called(self, group: str) -> str:
        """Name a group by its option, or else by its class or function."""
        own = self.settings.get(group)
        target = own.get("_target_") if isinstance(own, Mapping) else None
        return self.choices[group] or str(target).rpartition(".")[2]

    @property
    def command(self) -> str:
        """The shell command that gives this result again."""
        kept = [override for override in self.overrides if key_of(override) not in _LOGISTICS]
        return without_credentials(self.call or shlex.join(["emobench", *kept]))

    @property
    def datasets(self) -> dict[str, Any]:
        """The settings of the dataset, and of the test dataset if there is one."""
        return {key: self.settings[key] for key in _DATASETS if self.settings[key] is not None}

    @property
    def decisive_settings(self) -> dict[str, Any]:
        """The settings that affect the predictions, apart from the dataset's."""
        ignored = ("checks", *_DATASETS, *_LOGISTICS, *_DESCRIPTIVE)
        settings = {key: self.settings[key] for key in _TOP_LEVEL if key not in ignored}
        # Without the key while it is not set, earlier releases' folds are still recognised.
        if settings["target"] and settings["target"].get("task") is None:
            settings["target"] = {k: v for k, v in settings["target"].items() if k != "task"}
        if not settings["search"]:
            for step in ("selector", "encoder", "model"):
                settings[step] = {k: v for k, v in (settings[step] or {}).items() if k != "space"}
        return settings


def _composed(overrides: Iterable[str], roots: Sequence[Path]) -> DictConfig:
    setup_globals()
    typed = [readable(override) for override in overrides]
    return Loader(search_path(roots=roots)).load_configuration("config", typed, RunMode.RUN)
