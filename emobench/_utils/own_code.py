"""The user's own modules: which files a job runs, and making sure that those are what runs.

Python keeps a module as it was first imported, and trusts its bytecode for as long as the file has
the same size and second. A job therefore reads each of these files once. That text is what it
hashes, what it imports, and what its workers import.
"""

import ast
import re
import sys
import sysconfig
import time
import uuid
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cache, lru_cache
from importlib import invalidate_caches, metadata
from importlib.machinery import ModuleSpec, SourceFileLoader
from importlib.util import resolve_name
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

import xxhash

from emobench._utils.files import digest, file_digest

_PACKAGE = Path(__file__).resolve().parents[1]
_DOTTED = re.compile(r"[^\W\d]\w*([.:][^\W\d]\w*)+")
_MARK = "emobench_source"  # on a module's spec: the digest of the files that it was made from

_texts: dict[str, bytes] = {}  # by path, as read for the job in hand
_working_folders: dict[str, str] = {}  # each as the very object that went into `sys.path`


def code_names(settings: Any) -> Iterator[str]:
    """Yield every `_target_`, and every other value that may name code, as for `get_method`."""
    if isinstance(settings, Mapping):
        for key, value in settings.items():
            yield from [str(value)] if key == "_target_" else code_names(value)
    elif isinstance(settings, list | tuple):
        for value in settings:
            yield from code_names(value)
    elif isinstance(settings, str) and _DOTTED.fullmatch(settings):
        with suppress(OSError):  # too long for a file name, and so for a module's
            yield from [] if Path(settings).exists() else [settings.replace(":", ".")]


@contextmanager
def importing_afresh(names: Iterable[str]) -> Iterator[None]:
    """Begin a job: forget what has been edited since it was imported, for the block to import."""
    names = list(names)
    _offer_working_folder()
    invalidate_caches()
    pin({})
    before = _Imports(names)
    for name in [name for name in before.files if before.outdated(name)]:
        if before.reloadable(name):
            _forget(name)
    yield
    after = _Imports(names)
    for name in filter(after.reloadable, after.files):
        if spec := getattr(sys.modules.get(name), "__spec__", None):
            setattr(spec, _MARK, after.digest_of(name))


def pinned() -> dict[str, bytes]:
    """Return the texts that this job has read, for `pin` in its workers."""
    return dict(sorted(_texts.items()))


def pin(texts: Mapping[str, bytes]) -> None:
    """Import these files from these texts, and other files of the user's as they are first read."""
    unpin()
    _texts.update(texts)
    sys.meta_path.insert(0, _FINDER)


def unpin() -> None:
    """Give importing back to Python."""
    _texts.clear()
    if _FINDER in sys.meta_path:
        sys.meta_path.remove(_FINDER)


def source_digest(names: Iterable[str]) -> str:
    """Hash the code behind dotted names: own files by their content, libraries by their version."""
    imports = _Imports(names)
    fixed = [name for name in imports.files if not imports.reloadable(name)]
    if imports.without_file or any(map(imports.outdated, fixed)):
        return uuid.uuid4().hex  # no file says what this code is, so nothing is ever reused
    libraries = sorted(_library_digest(*library) for library in imports.libraries.items())
    return digest(sorted(map(_text_digest, imports.files.values())), libraries)


def own_files(names: Iterable[str]) -> dict[str, str]:
    """Return the digest of each of the user's files that these names lead to."""
    return {str(path): _text_digest(path) for path in _Imports(names).files.values()}


def own_texts(names: Iterable[str]) -> dict[str, bytes]:
    """Return those files as the job has read them, each at the place from which it is imported."""
    texts = {}
    for name, path in sorted(_Imports(names).files.items()):
        place = name.replace(".", "/") + ("/__init__" if path.stem == "__init__" else "")
        texts[place + path.suffix] = _text(str(path))
    return texts


def changed_since(moment: float, path: Path) -> bool:
    """Tell whether a file has been replaced. A date in the future is another clock's."""
    if not path.exists():
        return True
    status = path.stat()
    return any(moment < date <= time.time() for date in (status.st_mtime, status.st_ctime))


class _Imports:
    """The modules that some dotted names lead to, followed through the user's own files."""

    def __init__(self, names: Iterable[str]) -> None:
        self.files: dict[str, Path] = {}
        self.libraries: dict[str, Path] = {}
        self.without_file = False
        self._needs: dict[str, set[str]] = {}
        for name in names:
            self._follow(name, whole=True)

    def reloadable(self, name: str) -> bool:
        return name != "__main__" and self.files[name].suffix == ".py"

    def digest_of(self, name: str) -> str:
        return digest([(str(path), _text_digest(path)) for path in self._behind(name)])

    def outdated(self, name: str) -> bool:
        """Tell whether a module is imported, and may differ from its file or from those it uses."""
        if (module := sys.modules.get(name)) is None:
            return False
        if mark := getattr(getattr(module, "__spec__", None), _MARK, None):
            return mark != self.digest_of(name)
        path = self.files[name]
        bytecode = Path(getattr(module, "__cached__", None) or path)
        return (
            _file_of(module) != path
            or (bytecode.exists() and bytecode.stat().st_mtime < path.stat().st_mtime)
            or any(changed_since(_started(), own) for own in self._behind(name))
        )

    def _behind(self, name: str) -> list[Path]:
        found, waiting = {name}, [name]
        while waiting:
            new = self._needs[waiting.pop()] - found
            found |= new
            waiting += new
        return [self.files[own] for own in sorted(found)]

    def _follow(self, dotted: str, whole: bool = False) -> set[str]:
        """Note each module along `dotted`, and return the user's own among them."""
        parts, folders, own = dotted.split("."), None, set()
        for depth in range(1, len(parts) + 1) if parts[0] != "emobench" else ():
            name = ".".join(parts[:depth])
            path, folders = _locate(name, folders)
            if path is None:
                made_here = name in sys.modules and name not in sys.stdlib_module_names
                self.without_file |= made_here and folders is None and depth == 1
            elif _is_own(path):
                own.add(name)
                self._read(name, path)
            else:
                if parts[0] not in sys.stdlib_module_names:
                    self.libraries[name] = path
                if not whole:
                    break
            if folders is None:
                break
        return own

    def _read(self, name: str, path: Path) -> None:
        if name in self.files:
            return
        self.files[name], self._needs[name] = path, set()
        package = name if path.stem == "__init__" else name.rpartition(".")[0]
        written = _imported_by(_text(str(path)), package) if path.suffix == ".py" else ()
        for needed in (name, *written, *_held_by(name)):
            self._needs[name] |= self._follow(needed)


class _Loader(SourceFileLoader):
    def get_code(self, fullname: str) -> CodeType:
        return self.source_to_code(_text(str(Path(self.path).resolve())), self.path)


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if path and not _is_own(Path(next(iter(path)))):
            return None
        spec = _find_spec(name, path)
        if spec and type(spec.loader) is SourceFileLoader and _is_own(Path(str(spec.origin))):
            spec.loader = _Loader(name, str(spec.origin))
        return spec


_FINDER = _Finder()


def _find_spec(name: str, folders: Sequence[str] | None) -> ModuleSpec | None:
    finders = [one for one in sys.meta_path if one is not _FINDER and hasattr(one, "find_spec")]
    return next(filter(None, (finder.find_spec(name, folders) for finder in finders)), None)


def _locate(name: str, folders: Sequence[str] | None) -> tuple[Path | None, list[str] | None]:
    """Return a module's file, and for a package its folders, without importing it."""
    module = sys.modules.get(name)
    file, within = _file_of(module), getattr(module, "__path__", None)
    came_from = getattr(module, "__file__", None)  # which may have been deleted since
    if name != "__main__" and (module is None or (came_from and _is_own(file or Path(came_from)))):
        try:
            spec = _find_spec(name, folders)
        except KeyError:  # a namespace package within one that is not imported yet
            return None, [str(Path(folder, name.rpartition(".")[2])) for folder in folders or ()]
        if spec:
            file = Path(spec.origin).resolve() if spec.origin and spec.has_location else None
            within = spec.submodule_search_locations
    return file, None if within is None else list(within)


def _file_of(module: ModuleType | None) -> Path | None:
    file = getattr(module, "__file__", None)
    return Path(file).resolve() if file and Path(file).is_file() else None


def _is_own(path: Path) -> bool:
    if {"site-packages", "dist-packages"} & set(path.parts):
        return False
    return not any(map(path.is_relative_to, _not_own()))


@cache
def _not_own() -> tuple[Path, ...]:
    standard = Path(sysconfig.get_path("stdlib"))
    return _PACKAGE, standard, standard.resolve(), standard.parent / "DLLs"


@lru_cache(maxsize=1024)
def _imported_by(text: bytes, package: str) -> list[str]:
    """Return what a source imports, also within functions and by `import_module("name")`."""
    try:
        nodes = list(ast.walk(ast.parse(text)))
    except (SyntaxError, ValueError):  # importing it says what is wrong
        return []
    names = []
    for node in nodes:
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            with suppress(ImportError):
                base = resolve_name("." * node.level + (node.module or ""), package)
                names += [f"{base}.{alias.name}" for alias in node.names]
        elif isinstance(node, ast.Call) and "import" in ast.unparse(node.func):
            texts = [str(given.value) for given in node.args[:1] if isinstance(given, ast.Constant)]
            names += [own for own in texts if all(map(str.isidentifier, own.split(".")))]
    return names


def _held_by(name: str) -> list[str]:
    """Return the user's modules that an imported one refers to, however it came by them."""
    held = []
    for value in list(getattr(sys.modules.get(name), "__dict__", {}).values()):
        if issubclass(type(value), type | FunctionType):
            value = sys.modules.get(value.__module__)
        is_module = issubclass(type(value), ModuleType)
        if is_module and (file := _file_of(value)) and _is_own(file):
            held.append(value.__name__)
    # A package gains its submodules as anyone imports them.
    return [own for own in held if not own.startswith(f"{name}.")]


def _forget(name: str) -> None:
    module = sys.modules.pop(name)
    parent, _, child = name.rpartition(".")
    if getattr(sys.modules.get(parent), child, None) is module:
        delattr(sys.modules[parent], child)


def withdraw_working_folders() -> None:
    """Take the folders that jobs have offered off `sys.path`, so that no import can reach them."""
    # By identity, as the user may have added an equal entry, or put back a saved list of paths.
    ours = set(map(id, _working_folders.values()))
    sys.path[:] = [entry for entry in sys.path if id(entry) not in ours]


def _offer_working_folder() -> None:
    """It goes last, so that it shadows nothing, and takes the place of earlier ones."""
    withdraw_working_folders()
    if (folder := str(Path.cwd())) not in sys.path:
        sys.path.append(_working_folders.setdefault(folder, folder))


def _text(path: str) -> bytes:
    if path in _texts:
        return _texts[path]
    text = Path(path).read_bytes()
    if _FINDER in sys.meta_path:
        _texts[path] = text
    return text


def _text_digest(path: Path) -> str:
    return xxhash.xxh3_128_hexdigest(_text(str(path)))


@cache
def _library_digest(name: str, path: Path) -> str:
    try:
        version = metadata.version(name)
    except metadata.PackageNotFoundError:  # it is installed under another name
        version = ""
    return f"{name} {version} {file_digest(path)}"


@cache
def _started() -> float:
    from psutil import Process

    return Process().create_time()
