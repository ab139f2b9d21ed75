import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from emobench.errors import DamagedFileError, EmobenchError
from emobench.formats import pickles
from emobench.formats.pickles import load_arrays
from tests.datasets.gated_files import touch
from tests.formats.python2 import python2_pickle

VALUES = np.random.default_rng(0).normal(size=(3, 4, 5)) * 50


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    path = tmp_path_factory.mktemp("pickles") / "s01.dat"
    return lambda stream: load_arrays(touch(path, stream))


@pytest.mark.parametrize("protocol", [0, 1, 2])
@pytest.mark.parametrize("order", "CF")
@pytest.mark.parametrize("dtype", ["<f8", ">f4", "<i2"])
def test_python2_streams(load, protocol, order, dtype):
    array = VALUES.astype(dtype, order=order)
    stream = python2_pickle({"data": array, "labels": array[0, 0]}, protocol)
    with pytest.raises(UnicodeDecodeError):
        pickle.loads(stream)  # which only a true Python 2 stream provokes
    np.testing.assert_array_equal(pickle.loads(stream, encoding="latin1")["data"], array)
    loaded = load(stream)
    np.testing.assert_array_equal(loaded["data"], array, strict=True)
    np.testing.assert_array_equal(loaded["labels"], array[0, 0])


@pytest.mark.parametrize("protocol", range(6))
@pytest.mark.parametrize("axes", [(0, 1, 2), (2, 1, 0), (1, 2, 0)])
def test_python3_resaves(load, protocol, axes):
    array = VALUES.transpose(axes)
    np.testing.assert_array_equal(load(pickle.dumps(array, protocol)), array, strict=True)


def test_the_array_is_a_view_of_the_bytes_read(load):
    assert isinstance(load(python2_pickle(VALUES)).base.base, bytes)


@pytest.mark.parametrize("protocol", ["python2", 2, 3, 4, 5])
def test_an_array_of_megabytes_is_read_whole_or_called_damaged(load, protocol):
    array = np.random.default_rng(0).normal(size=600_000)
    stream = python2_pickle(array) if protocol == "python2" else pickle.dumps(array, protocol)
    loaded = load(stream)
    np.testing.assert_array_equal(loaded, array, strict=True)
    assert not loaded.flags.writeable
    with pytest.raises(DamagedFileError):
        load(stream[:-1000])


def test_a_named_function_is_not_run(load, tmp_path):
    class MakesFolder:
        def __reduce__(self):
            return type(tmp_path).mkdir, (tmp_path / "made",)

    with pytest.raises(EmobenchError, match=r"s01\.dat holds a reference to .*mkdir"):
        load(pickle.dumps({"data": MakesFolder()}))
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (np.array([1, None]), "type 'O8'"),
        (np.zeros(2, dtype=[("a", "f8")]), "type 'V8'"),
        (np.array(["a"]), "type 'U1'"),
        (np.ma.array([1.0]), "a reference to"),
        ({"data": [1.0]}, "type list"),
        ({1: VALUES}, "a name of type int"),
        (VALUES.repeat(200).tolist(), "10,000 pickle instructions"),
    ],
)
def test_other_content_is_refused_and_not_called_damage(load, content, cause):
    with pytest.raises(EmobenchError, match=cause) as caught:
        load(pickle.dumps(content))
    assert not isinstance(caught.value, DamagedFileError)


@pytest.mark.parametrize("stream", [python2_pickle(VALUES[0, 0]), pickle.dumps(VALUES[0, 0], 5)])
def test_every_truncation_is_damage(load, stream):
    for length in range(len(stream)):
        with pytest.raises(EmobenchError, match=r"s01\.dat") as caught:
            load(stream[:length])
        assert isinstance(caught.value, DamagedFileError)


@given(st.integers(0, 200), st.integers(0, 255))
def test_a_changed_byte_gives_an_array_or_a_message(load, position, byte):
    stream = bytearray(python2_pickle(VALUES))
    stream[position] = byte
    try:
        assert load(bytes(stream)).nbytes == VALUES.nbytes
    except EmobenchError as error:
        assert "s01.dat" in str(error)


def test_size_limit(load, monkeypatch):
    monkeypatch.setattr(pickles, "MOST_LOADED_MEGABYTES", 0)
    with pytest.raises(EmobenchError, match="the limit for such a file"):
        load(python2_pickle(VALUES))
