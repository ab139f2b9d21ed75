"""Letting torchaudio, and so braindecode, import beside a build of torch that it does not match.

Its wheel on PyPI links CUDA, and its compiled part then fails to load beside a CPU build. The
models need only its Python part. This is an import hook because braindecode is also imported by
users' own modules, and by workers as they unpickle a model.
"""

import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

_COMPILED_PART = "torchaudio._extension"


class _Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        try:
            super().exec_module(module)
        except (OSError, ImportError, RuntimeError):
            # The two names that the rest of torchaudio takes from here.
            vars(module).update(_IS_TORCHAUDIO_EXT_AVAILABLE=False, fail_if_no_align=lambda f: f)


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name == _COMPILED_PART else None
        if spec is None or not isinstance(spec.loader, SourceFileLoader):
            return None
        spec.loader = _Loader(name, spec.loader.path)
        return spec


def install() -> None:
    """Have torchaudio do without its compiled part, if that turns out not to load."""
    if not any(isinstance(finder, _Finder) for finder in sys.meta_path):
        sys.meta_path.insert(0, _Finder())
