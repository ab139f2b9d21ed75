"""Where configs are found: in the working folder first, then in the package."""

import io
import pickle
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from hydra._internal import defaults_list
from hydra._internal.core_plugins.file_config_source import FileConfigSource
from hydra._internal.sources_registry import SourcesRegistry
from hydra._internal.utils import create_config_search_path
from hydra.core.config_search_path import ConfigSearchPath, SearchPathQuery
from hydra.core.object_type import ObjectType
from hydra.plugins.config_source import ConfigResult
from omegaconf import OmegaConf

from emobench.config.catalog import LAYERS, config_roots, folder_of
from emobench.errors import EmobenchError

_interpolation_map = defaults_list._create_interpolation_map


def _map_if_needed(overrides: Any, defaults: Any, self_added: bool) -> Any:
    """Hydra makes this for every defaults list, at half of a composition's cost, for few to use."""
    needed = any(default.is_interpolation() for default in defaults)
    return _interpolation_map(overrides, defaults, self_added) if needed else None


defaults_list._create_interpolation_map = _map_if_needed  # type: ignore[assignment]


def search_path(extra: Path | None = None, roots: Sequence[Path] = ()) -> ConfigSearchPath:
    """Return Hydra's search path, through `roots` if given, with the conf folder `extra` first."""
    for source in (_Conf, _Experiments):
        SourcesRegistry.instance().register(source)
    path = create_config_search_path(None)
    folders = [("conf", extra)] if extra else []
    for root in roots or config_roots():
        folders += [("conf", root / "conf"), ("experiments", root / "experiments")]
    for scheme, folder in folders:
        if folder.is_dir():
            path.prepend("emobench", f"{scheme}://{folder}", SearchPathQuery(provider="schema"))
    return path


class _Conf(FileConfigSource):
    """A conf folder. A paper in it is `@package _global_`, with or without that header."""

    @staticmethod
    def scheme() -> str:
        return "conf"

    def load_config(self, config_path: str) -> ConfigResult:
        file = Path(self.path, self._normalize_file_name(self._file_of(config_path)))
        try:
            text = file.read_text(encoding="utf-8")
        except UnicodeError:
            raise EmobenchError(f"{file} is not UTF-8 text. Save it as UTF-8.") from None
        header = self._get_header_dict(text[:512])
        if config_path.partition("/")[0] in LAYERS:
            header["package"] = "_global_"
        config = pickle.loads(_parsed(text, str(file)))
        return ConfigResult(self.provider, self.full_path(), config, header)

    def is_group(self, config_path: str) -> bool:
        return super().is_group(folder_of(config_path))

    def is_config(self, config_path: str) -> bool:
        return super().is_config(folder_of(config_path))

    def list(self, config_path: str, results_filter: ObjectType | None) -> list[str]:
        return super().list(folder_of(config_path), results_filter)

    def _file_of(self, config_path: str) -> str:
        return folder_of(config_path)


class _Experiments(_Conf):
    """Presents a folder that lies beside conf/ as the config group `experiment`."""

    @staticmethod
    def scheme() -> str:
        return "experiments"

    def _file_of(self, config_path: str) -> str:
        return _inside(config_path) or ""

    def is_group(self, config_path: str) -> bool:
        inside = _inside(config_path)
        return not config_path or (inside is not None and super().is_group(inside))

    def is_config(self, config_path: str) -> bool:
        inside = _inside(config_path)
        return bool(inside) and super().is_config(inside or "")

    def list(self, config_path: str, results_filter: ObjectType | None) -> list[str]:
        if config_path:
            folder = FileConfigSource(self.provider, self.path)
            return folder.list(_inside(config_path) or "", results_filter)
        return [] if results_filter == ObjectType.CONFIG else ["experiment"]


@lru_cache(maxsize=512)
def _parsed(text: str, file: str) -> bytes:
    """Parse a text once. Hydra alters what it loads, and unpickling is the fastest copy."""
    stream = io.StringIO(text)
    stream.name = file  # for YAML's error messages
    return pickle.dumps(OmegaConf.load(stream))


def _inside(config_path: str) -> str | None:
    group, _, rest = config_path.partition("/")
    return rest if group == "experiment" else None
