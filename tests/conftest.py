import logging
import os
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from emobench._utils.own_code import unpin

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def real_data():
    """The folder of real recordings. Tests that need it skip when it is not named."""
    folder = os.environ.get("EMOBENCH_TEST_DATA")
    if not folder:
        pytest.skip("set EMOBENCH_TEST_DATA to the folder of real recordings")
    assert Path(folder).is_dir(), f"EMOBENCH_TEST_DATA={folder} is not a folder"
    return Path(folder).resolve()


@pytest.fixture(autouse=True, scope="session")
def no_outside_stores():
    """Tests never write to the stores that the developer's shell names, and never reach NEMAR."""
    with pytest.MonkeyPatch.context() as patch:
        for name in ("MLFLOW_TRACKING_URI", "EMOBENCH_STUDY_URI", "EMOBENCH_HOME"):
            patch.delenv(name, raising=False)
        patch.setenv("EMOBENCH_NEMAR_URL", "none")  # refused before any connection is made
        patch.setenv("EMOBENCH_CORES", "1")  # the tests themselves fill the cores
        yield


@pytest.fixture(scope="session")
def shared_home(tmp_path_factory):
    """A home whose cache tests share, for those that do not look at what is reused."""
    return tmp_path_factory.mktemp("home")


@pytest.fixture(autouse=True)
def no_modules_left_behind(tmp_path_factory):
    """Many tests write a `mine.py`, and which of them share a process differs from run to run."""
    path, modules = sys.path.copy(), set(sys.modules)
    yield
    unpin()
    written = str(tmp_path_factory.getbasetemp())
    sys.path[:] = [entry for entry in sys.path if entry in path or written not in str(entry)]
    for name in set(sys.modules) - modules:
        spec = getattr(sys.modules[name], "__spec__", None)
        if spec and written in str((spec.origin, getattr(spec, "submodule_search_locations", ""))):
            del sys.modules[name]


@pytest.fixture(autouse=True)
def no_log_handlers_left_behind():
    """`--hydra-help` makes Hydra log to this test's output for the rest of the process."""
    level, handlers = logging.root.level, logging.root.handlers.copy()
    yield
    logging.root.setLevel(level)
    for handler in set(logging.root.handlers).difference(handlers):
        logging.root.removeHandler(handler)
