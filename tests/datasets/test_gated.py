from dataclasses import fields
from pathlib import Path

import pytest
from hydra.utils import instantiate
from omegaconf import OmegaConf

from emobench.errors import EmobenchError
from tests.datasets.gated_files import touch

CONF = Path(__file__).parents[2] / "conf" / "dataset"


@pytest.fixture(params=["deap", "seed", "seed_iv", "seed_v", "mahnob", "dreamer", "amigos"])
def config(request):
    return OmegaConf.load(CONF / f"{request.param}.yaml")


def test_the_config_names_every_setting(config):
    dataset = instantiate(config)
    assert set(config) - {"_target_"} == {field.name for field in fields(dataset)}
    assert dataset == type(dataset)()


def test_without_a_path_it_says_where_to_apply(config):
    with pytest.raises(EmobenchError, match=r"Apply for it at https://\S+ .*folder that holds"):
        instantiate(config).find()


def test_a_folder_without_the_data(config, tmp_path):
    dataset = instantiate(config, path=str(tmp_path))
    touch(tmp_path / "readme.txt")
    with pytest.raises(EmobenchError, match=r"Found none .*folder that holds"):
        dataset.find()
    touch(tmp_path / "download.zip")
    with pytest.raises(EmobenchError, match=r"download\.zip is an archive: unpack it"):
        dataset.find()
