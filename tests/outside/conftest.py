import pytest

from tests.outside.tables import checker


@pytest.fixture
def check(tmp_path):
    return checker(tmp_path / "home")
