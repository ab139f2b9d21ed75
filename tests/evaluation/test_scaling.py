import numpy as np
import pytest
from sklearn.preprocessing import MinMaxScaler, StandardScaler

from emobench.evaluation.scaling import Scaler


@pytest.mark.parametrize(
    ("kind", "theirs"), [("standard", StandardScaler), ("minmax", MinMaxScaler)]
)
def test_scaling_agrees_with_scikit_learn(kind, theirs):
    X = np.random.default_rng(0).normal(50, 3, (3000, 3, 40)).astype(np.float32)
    X[:, 2] = 0.1
    by_column = theirs().fit_transform(X.reshape(3000, -1).astype(float))
    ours = Scaler(kind).fit(X).transform(X.copy())
    np.testing.assert_allclose(ours.reshape(3000, -1), by_column, atol=1e-4)
    by_channel = theirs().fit_transform(X.swapaxes(1, 2).reshape(-1, 3).astype(float))
    ours = Scaler(kind).fit(X, over_time=True).transform(X.copy())
    np.testing.assert_allclose(ours.swapaxes(1, 2).reshape(-1, 3), by_channel, atol=1e-4)
