"""Failures of the machine, in the words of the libraries that report them."""

from concurrent.futures.process import BrokenProcessPool

import pytest

from emobench._utils.failures import is_machine_failure
from emobench.errors import EmobenchError
from tests.running import SMALL, run

OF_THE_MACHINE = [
    "CUDA error: an illegal memory access was encountered",
    "CUDA out of memory. Tried to allocate 2.00 GiB",
    "CUBLAS_STATUS_NOT_INITIALIZED when calling `cublasCreate(handle)`",
    "cuDNN error: CUDNN_STATUS_EXECUTION_FAILED",
    "cuFFT error: CUFFT_INTERNAL_ERROR",
    "Found no NVIDIA driver on your system.",
    "HIP error: invalid device function",
    "MPS backend out of memory (MPS allocated: 17.93 GB)",
    "DefaultCPUAllocator: can't allocate memory: you tried to allocate 9 bytes",
    "PytorchStreamWriter failed writing file data/0: file write failed",
    "[enforce fail at inline_container.cc:603] . unexpected pos 704 vs 598",
    "DataLoader worker (pid 12) is killed by signal: Bus error.",
    "DataLoader worker (pid(s) 12) exited unexpectedly",
    "can't start new thread",
]
OF_A_SETTING = [
    "mat1 and mat2 shapes cannot be multiplied (2x3 and 4x5)",
    "The 'memory' parameter of Pipeline must be None",
    "more than one element of the written-to tensor refers to a single memory location",
    "Kernel size can't be greater than actual input size",
]


def reworded(error):
    try:
        try:
            raise error
        except Exception:
            raise EmobenchError("Use precision=32, or model.weights=/data/cuda/a.pt") from None
    except EmobenchError as ours:
        return ours


def test_the_machine_is_told_from_a_setting_even_through_our_own_words():
    theirs = [*map(RuntimeError, OF_THE_MACHINE), MemoryError(), OSError(28), BrokenProcessPool()]
    others = [*map(RuntimeError, OF_A_SETTING), ValueError("too wide"), ZeroDivisionError()]
    for error in *theirs, *others:
        assert is_machine_failure(error) == (error in theirs), error
        assert is_machine_failure(reworded(error)) == (error in theirs), error


def test_a_device_that_fails_while_a_model_is_probed_leaves_no_fold(tmp_path, monkeypatch):
    def failing(*_):
        raise RuntimeError(OF_THE_MACHINE[0])

    job = (*SMALL, "model=majority", "n_jobs=1")
    monkeypatch.setattr("emobench.evaluation.fold_loop.is_all_ours", lambda *_: False)
    with monkeypatch.context() as broken:
        broken.setattr("emobench.evaluation.fold_loop.depends_on_other_rows", failing)
        with pytest.raises(RuntimeError, match="CUDA"):
            run(tmp_path, *job)
    assert "could not be checked" not in str(run(tmp_path, *job))
