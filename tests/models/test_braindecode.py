"""braindecode's models, against the real package."""

import pickle
import re
import subprocess
import sys
from functools import partial
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest
import torch
from safetensors.torch import load, save
from scipy import signal

from emobench.adapt.dann import Dann
from emobench.config.build import build, build_components
from emobench.config.job import Job
from emobench.errors import EmobenchError
from emobench.models import braindecode_models
from emobench.models.building import build_network, sizes_of
from emobench.models.network_classifier import NetworkClassifier
from emobench.models.optional import require_braindecode
from emobench.montage.names import GENEVA_32
from tests.models.test_networks_learn import BRAINDECODE
from tests.papers.checks import settings_of

CAP = ["EEG T3", "Fp1-A2", "O2"]
X, Y = np.random.default_rng(0).normal(size=(8, 3, 256)).astype(np.float32), np.arange(8) % 2
SIGNALS = {"channels": CAP, "sfreq": 128.0}


def model_of(name, *overrides):
    return build("model", settings_of(f"model={name}", "model.epochs=1", *overrides)["model"])


def network_of(model, sfreq=200, seconds=1, channels=CAP):
    shape = (2, len(channels), round(sfreq * seconds))
    return braindecode_models.build(
        model.network, sizes_of(shape, "signal", channels, sfreq, 2), []
    )


@pytest.mark.parametrize(("before", "after"), [(128, 200), (500, 200), (125, 200), (250, 75)])
def test_resampling_is_scipys(before, after):
    signals = np.random.default_rng(0).normal(size=(2, 3, before))
    found = braindecode_models.resample(torch.tensor(signals), after)
    np.testing.assert_allclose(found, signal.resample(signals, after, axis=-1), atol=1e-5)


def test_labram_gets_its_rate_and_the_electrodes_names():
    model = model_of("labram")
    ours, plain = (
        network_of(model, sfreq=128, seconds=2),
        model.network(n_times=400, n_chans=3, n_outputs=2),
    )
    plain.load_state_dict(ours.state_dict())
    at_200 = torch.tensor(signal.resample(X, 400, axis=-1))
    expected = plain.eval()(at_200, ch_names=["T7", "FP1", "O2"], return_features=True)
    found = ours(torch.tensor(X), return_features=True)
    assert torch.allclose(found["features"], expected["features"], atol=1e-3)
    with pytest.raises(EmobenchError, match=r"not ch2.*preprocess\.channels"):
        network_of(model, channels=["F3", "ch2"])
    with pytest.raises(EmobenchError, match=r"window\.seconds to a multiple, such as 2\."):
        network_of(model, seconds=2.5)


def test_chs_info_has_mnes_positions():
    import mne

    def positions(chs_info):
        return np.array([channel["loc"][:3] for channel in chs_info])

    info = mne.create_info(["T7", "Fp1", "O2"], 100, "eeg").set_montage("colin27_1005")
    found = build_network(positions, {"channels": [*CAP, "ch4"]})
    np.testing.assert_allclose(found[:3], positions(info["chs"]))
    assert np.isnan(found[3]).all()
    own = partial(positions, chs_info=info["chs"][:1])
    assert len(build_network(own, {"channels": CAP})) == 1


def test_any_other_model_is_named_by_its_target():
    target = {"_target_": "braindecode.models.EEGNet", "F1": 2}
    nested = {"_target_": f"{NetworkClassifier.__module__}.NetworkClassifier", "epochs": 1}
    models = [
        build("model", target | {"epochs": 1}),
        build("model", nested | {"network": target | {"_partial_": True}}),
    ]
    first, second = (model.fit(X, Y, **SIGNALS) for model in models)
    assert np.array_equal(first.predict_proba(X), second.predict_proba(X))
    assert first.accepts == ("signal",)
    assert [channel["ch_name"] for channel in first.network_.chs_info] == CAP
    assert (first.network_.F1, first.network_.input_window_seconds) == (2, 2)
    with pytest.raises(EmobenchError, match=r"does not work on 3 channels of 6 .*window\.seconds"):
        network_of(build("model", {"_target_": "braindecode.models.EEGConformer"}), seconds=0.03)


def test_every_model_that_downloads_is_refused_unbuilt():
    fetching = re.compile(r"pooch\.|hf_hub_download\(|urlopen\(|requests\.|_from_url\(|torch\.hub")
    folder = Path(find_spec("braindecode").origin).parent
    sources = [*folder.glob("models/*.py"), *folder.glob("modules/*.py")]
    code = {path.stem: re.sub(r">>> .*", "", path.read_text("utf-8")) for path in sources}
    found = {name for name, text in code.items() if fetching.search(text)}
    assert found == {"base", *map(str.lower, braindecode_models.DOWNLOADING)}
    for name in braindecode_models.DOWNLOADING:
        with pytest.raises(EmobenchError, match=f"{name} downloads"):
            build("model", {"_target_": f"braindecode.models.{name}"}).validate("model")
    with pytest.raises(EmobenchError, match=r"model\.weights=FILE"):
        require_braindecode("braindecode.models.BIOT.from_pretrained")  # that of base


@pytest.fixture
def unimported(monkeypatch):
    for name in [own for own in sys.modules if own.startswith(("braindecode", "torchaudio"))]:
        monkeypatch.delitem(sys.modules, name)


def test_without_the_extra_the_message_names_it(unimported, monkeypatch):
    monkeypatch.setitem(sys.modules, "braindecode", None)
    with pytest.raises(EmobenchError, match=r"not installed.*pip install '\.\[braindecode\]'"):
        model_of("biot")
    with pytest.raises(EmobenchError, match=r"feature=raw with model=.*shallow_convnet"):
        build_components(Job.compose(["model=svm", "feature=raw"]))


def test_a_torchaudio_that_fails_is_explained(unimported, monkeypatch, tmp_path):
    (tmp_path / "braindecode.py").write_text("import torchaudio")
    (tmp_path / "torchaudio.py").write_text("raise OSError('Could not load this library')")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(
        EmobenchError, match=r"needs torchaudio.*Could not load.*matches your torch"
    ):
        require_braindecode("braindecode.models.BIOT")


_IN_A_NEW_PROCESS = """
import pickle, sys
import emobench  # as a worker has, which is then sent its model
import numpy as np, scipy.signal, torch

from emobench.models.braindecode_models import build
sizes = {"n_chans": 2, "n_times": 200, "n_outputs": 2, "sfreq": 200, "channels": ["F3", "F4"]}
for network in pickle.load(sys.stdin.buffer):
    print(tuple(build(network, sizes, [])(torch.ones(1, 2, 200)).shape))

from torchaudio.functional import lfilter  # which braindecode's filter banks use
x, (b, a) = np.random.default_rng(0).normal(size=50), scipy.signal.butter(2, 0.2)
found = lfilter(*map(torch.tensor, (x, a, b)), clamp=False)
np.testing.assert_allclose(found, scipy.signal.lfilter(b, a, x), atol=1e-9)
"""


@pytest.mark.slow
def test_all_six_work_in_a_new_process_whatever_the_build_of_torchaudio():
    networks = pickle.dumps([model_of(name).network for name in BRAINDECODE])
    script = [sys.executable, "-c", _IN_A_NEW_PROCESS]
    ended = subprocess.run(script, input=networks, capture_output=True, timeout=300)
    assert ended.returncode == 0, ended.stderr.decode()
    assert ended.stdout.count(b"(1, 2)") == 6


def test_a_failing_machine_is_not_blamed_on_the_window(monkeypatch):
    def failing(*_):
        raise RuntimeError("DefaultCPUAllocator: can't allocate memory")

    monkeypatch.setattr(braindecode_models, "build_network", failing)
    with pytest.raises(RuntimeError, match="allocate"):
        network_of(model_of("biot"))


@pytest.mark.slow
@pytest.mark.parametrize("name", BRAINDECODE)
def test_it_takes_the_usual_rates_and_windows(name):
    model = model_of(name)
    for sfreq in 128, 200, 250, 500:
        for seconds in 1, 2, 4:
            logits = network_of(model, sfreq, seconds)(torch.randn(1, 3, sfreq * seconds))
            assert logits.shape == (1, 2) and logits.isfinite().all()
    caps = [GENEVA_32, ["F3", "F4"]]
    if name.endswith("convnet"):
        with pytest.raises(EmobenchError, match="Keep two or more channels"):
            network_of(model, channels=["Cz"])
    else:
        caps.append(["Cz"])
    for cap in caps:
        assert network_of(model, channels=cap)(torch.randn(1, len(cap), 200)).shape == (1, 2)


@pytest.mark.slow
@pytest.mark.parametrize("name", BRAINDECODE)
def test_it_adapts_is_restored_and_is_probed_for_other_classes(name, tmp_path):
    fitted = Dann().around(model_of(name)).fit(X, Y, unlabelled=X + 1, **SIGNALS)
    (tmp_path / "network.safetensors").write_bytes(stored := save(fitted.network_.state_dict()))
    restored = model_of(name).restore(fitted.built_with_, fitted.classes_, load(stored))
    assert np.array_equal(restored.predict_proba(X), fitted.predict_proba(X))

    probe = model_of(name, f"model.weights={tmp_path}", "model.tune=probe")
    after = probe.fit(X, np.arange(8) % 3, **SIGNALS).network_.state_dict()
    changed = [key for key, value in load(stored).items() if not torch.equal(value, after[key])]
    assert len(changed) == 2 and all(key.startswith("final_layer") for key in changed)
    assert all(key in probe.notes_[-1] for key in changed)
