import pytest

from tests.bundles.zips import TINY, succeeded
from tests.running import outcome_of


@pytest.fixture(scope="module", autouse=True)
def no_figures():
    """Drawing is most of the time that a small bundle takes. One test draws all the same."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("emobench.bundles.pages._N_ILLUSTRATED", 0)
        yield


@pytest.fixture(scope="module")
def study(tmp_path_factory, shared_home, no_figures):
    """A bundle of one small run that leaks. Tests alter only copies of it."""
    folder = outcome_of(shared_home, *TINY, "protocol=kfold", "protocol.unit=window").folder
    path = tmp_path_factory.mktemp("bundle") / "study.zip"
    succeeded("export", folder, "--out", path, f"home={shared_home}")
    return path
