import ast

import pytest
import yaml

from emobench.bundles.paths import Paths
from emobench.config.catalog import SHIPPED


@pytest.fixture
def paths(monkeypatch):
    monkeypatch.setattr("getpass.getuser", lambda: "ann")
    return Paths(["/mnt/my data/set one", "/deap"])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Read /home/bob/eeg/s01.edf.", "Read FOLDER_1/s01.edf."),
        ("a=/x/one/w.pt b=/x/two/w.pt", "a=FOLDER_1/w.pt b=FOLDER_2/w.pt"),
        ("'dataset.path=/mnt/my data/set one'", "'dataset.path=FOLDER_1/set one'"),
        ("/mnt/my data/other.csv has 3 rows", "FOLDER_1/other.csv has 3 rows"),
        ("dataset.path=/deap seed=1", "dataset.path=FOLDER_1/deap seed=1"),
        ("home=/home/bob", "home=FOLDER_1"),
        ("/scratch/runs/ann_weights.pt", "FOLDER_1.pt"),
        (r"C:\Users\Bob Smith\data\deap", "FOLDER_1/deap"),
        (r"\\server\share\bob\deap", "FOLDER_1/deap"),
        ("~/eeg/deap and ../bob/seed", "FOLDER_1/deap and FOLDER_2/seed"),
        ("data/ann/deap", "data/USER/deap"),
        ("sqlite:////home/bob/a.db", "sqlite://FOLDER_1/a.db"),
        ("postgresql://bob:pw@db/studies", "postgresql://***@db/studies"),
        (
            "+model.api_key=abc +model.hf_token=0123456789",
            "+model.api_key=HIDDEN +model.hf_token=HIDDEN",
        ),
        *(
            (same, same)
            for same in (
                "https://physionet.org/files/eegmat/1.0.0/",
                "{label}/{subject}/*.csv and */raw/a.edf",
                "low/high, 1/2 and /a/",
                "model.cls_token=mean hydra/launcher=joblib ~hydra/sweeper",
            )
        ),
    ],
)
def test_paths_and_credentials_are_hidden_and_nothing_else(paths, text, expected):
    assert paths.in_values(text) == expected


def test_secret_settings_are_hidden_by_their_key(paths):
    settings = {"password": "a b", "token": "mean", "weights": {0: 1.5}, "n": [{"api_key": "k"}]}
    hidden = settings | {"password": "HIDDEN", "n": [{"api_key": "HIDDEN"}]}
    assert paths.in_values(settings) == hidden


def test_python_keeps_its_code(paths):
    source = (
        "ratio = a /b/c  # as in /home/bob/notes.txt\n"
        "password = ask(token=token_of(user))\n"
        'URL, KEYS = "https://h/x?token=abc", ["password", "name"]\n'
        'login(api_key="k1", key=os.getenv("DB_PASSWORD", "k2"))\n'
        'DATA = "/home/bob/my data/x.npy", r"C:\\Users\\bob\\x.npy", f"{root}/a/b"\n'
    )
    shown = paths.in_file("mine.py", source)
    ast.parse(shown)
    for secret in ("bob", "abc", "k1", "k2", "my data"):
        assert secret not in shown
    for kept in ("a /b/c", "ask(token=token_of(user))", '"password", "name"', "{root}/a/b"):
        assert kept in shown


def test_yaml_keeps_its_defaults(paths):
    text = "defaults:\n  - override /hydra/launcher: a # /home/bob/x\npath: /home/bob/d\npwd: x1"
    shown = paths.in_file("conf/a.yaml", text)
    assert "bob" not in shown
    expected = {"path": "FOLDER_1/d", "pwd": "HIDDEN"}
    assert yaml.safe_load(shown) == {"defaults": [{"override /hydra/launcher": "a"}], **expected}


def test_no_shipped_config_or_model_would_be_changed(paths):
    for file in [*(SHIPPED / "conf").rglob("*.yaml"), *(SHIPPED / "emobench/models").glob("*.py")]:
        text = file.read_text("utf-8")
        assert paths.in_file(file.name, text) == text, file
