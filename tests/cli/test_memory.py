import pytest

from emobench.cli.main import main
from emobench.cli.memory import lack_of_memory_explained
from emobench.errors import EmobenchError


@pytest.mark.parametrize(
    "cause",
    [
        MemoryError(),
        ImportError("libopenblas.so: failed to map segment from shared object"),
        RuntimeError("can't start new thread"),
    ],
)
def test_a_lack_of_memory_is_worded_however_it_is_wrapped(cause):
    with pytest.raises(EmobenchError, match="Memory ran out"), lack_of_memory_explained():
        raise RuntimeError("Your install seems broken") from cause


def test_a_command_ends_with_the_message(monkeypatch, capsys):
    monkeypatch.setattr("emobench.cli.inspect.main", lambda _: bytearray(2**60))
    assert main(["inspect", "a.edf"]) == 1
    assert "Memory ran out" in capsys.readouterr().err


def test_other_errors_pass():
    with pytest.raises(ImportError), lack_of_memory_explained():
        raise ImportError("No module named x")
