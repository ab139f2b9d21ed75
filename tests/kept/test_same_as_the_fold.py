import numpy as np
import pytest

import emobench
from tests.kept.study import READING

BRIEFLY = ("model.epochs=2",)
EEGNET = ("feature=raw", "model=eegnet", *BRIEFLY)
RIEMANN = ("feature=covariance", "model=riemann", "adapt=recenter")
METHODS = {
    "preprocessing": (
        *("preprocess.band=[4,40]", "preprocess.reference=average", "preprocess.resample=100"),
        *("preprocess.channels=[O2,F3]", "preprocess.crop=[1,null]", "window.overlap=0.5"),
    ),
    "whole trials": (
        *("feature=differential_entropy", "feature.filter=trial"),
        "preprocess.baseline=subtract_each_second",
    ),
    "search and selector": ("model=knn", "selector=pr_relief", "selector.k=2", "search=grid"),
    "kernels": ("model=svm", "encoder=kernel_pca", "smoothing=kalman", "adapt=coral"),
    "forest": ("~model", "+model._target_=sklearn.ensemble.RandomForestClassifier"),
    "autoencoder": ("encoder=sae", "encoder.epochs=2", "model=naive_bayes", "adapt=standardize"),
    "two channels": (*RIEMANN, "selector=fixed", "selector.channels=[O2,F3]"),
    "past": (*RIEMANN, "adapt.using=past"),
    "opening": (*RIEMANN, "adapt.using=8"),
    "transformer": ("+adapt._target_=sklearn.decomposition.PCA", "+adapt.n_components=3"),
    "spreading": ("paper=emobench_adaptive",),
    "sequence": ("feature=wavelet_stats", "model=lstm", *BRIEFLY),
    "graph": (
        "feature=differential_entropy",
        "model=dgcnn",
        *BRIEFLY,
        "search=optuna",
        "search.n_trials=2",
    ),
    "images": ("feature=spectrogram", "model=simplified_cnn", "model.epochs=1"),
    "aligned network": (*EEGNET, "adapt=recenter"),
    "dann": (*EEGNET, "adapt=dann"),
    "skada": ("~model", "+model._target_=skada.CORAL"),
}


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.slow
def test_a_model_of_five_subjects_predicts_what_the_sixth_fold_did(study, tmp_path, name):
    fold = study.sixth_fold(tmp_path / "home", *METHODS[name])
    theirs = study.files(6) if name in ("dann", "skada") else ()
    model = emobench.fit(*study.five(*METHODS[name]), out=tmp_path / "model", unlabelled=theirs)
    table = emobench.predict(model, *study.files(6), overrides=READING)
    assert len(table) == fold["n_test"] + 4 * (name == "opening")
    table = table.tail(fold["n_test"])
    assert table["predicted"].tolist() == [["calm", "tense"][code] for code in fold["predicted"]]
    scores = table[["score_calm", "score_tense"]].to_numpy()
    assert np.ptp(scores[:, 0]) > 0
    np.testing.assert_allclose(scores, fold["scores"], rtol=0, atol=1e-6 * (name == "opening"))
