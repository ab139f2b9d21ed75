"""How `mlflow.pyfunc.load_model` reads a kept model. Stored models name this module."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from emobench.kept.model import KeptModel
from emobench.kept.predict import predictions_of


@dataclass(frozen=True)
class _Served:
    model: KeptModel

    def predict(self, given: Any, params: Mapping[str, Any] | None = None) -> pd.DataFrame:
        if isinstance(given, pd.DataFrame) and list(given) == ["file"]:
            given = given["file"].tolist()
        is_paths = isinstance(given, list) and all(isinstance(one, str | Path) for one in given)
        return predictions_of(self.model, given if is_paths else [given])


def _load_pyfunc(path: str) -> _Served:
    # Not from the model's own config, with which a folder could vouch for itself.
    trusted = os.environ.get("EMOBENCH_TRUST_CODE", "").lower() in ("1", "true")
    return _Served(KeptModel.load(Path(path), trusted))
