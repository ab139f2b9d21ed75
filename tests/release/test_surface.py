"""What was written against a release keeps working."""

import inspect
import re
import shlex
from contextlib import suppress
from operator import attrgetter

import pytest
from hydra.types import RunMode
from hydra.utils import get_object

import emobench
from emobench.cli.main import main
from emobench.config._hydra.loader import Loader
from emobench.config._hydra.sources import search_path
from emobench.config.added_keys import without_idle_additions
from emobench.config.catalog import options
from emobench.config.job import Job
from emobench.storage.results import flattened
from tests.release.stored import SURFACES

each_surface = pytest.mark.parametrize("surface", SURFACES.values(), ids=SURFACES)
GROUPS = ("dataset", "preprocess", "feature", "selector", "encoder", "model", "protocol")


def in_any_release(part):
    return dict.fromkeys(name for surface in SURFACES.values() for name in surface[part])


def in_each_release(part, name):
    return [surface[part][name] for surface in SURFACES.values() if name in surface[part]]


@each_surface
def test_every_option_is_still_offered(surface):
    for group, names in surface["options"].items():
        assert set(names) <= set(options(group))


@pytest.mark.parametrize("choice", in_any_release("keys"))
@pytest.mark.slow
def test_every_key_can_still_be_set(choice):
    settings = Job.compose([choice] if choice else []).settings
    keys = [key for key, _ in flattened(settings)]
    for released in in_each_release("keys", choice):
        for old in released:
            assert any(key == old or key.startswith(f"{old}.") for key in keys), old

        # A user's class, as in `protocol._target_=mine.Splitter`, is given the option's other keys.
        for group in (*GROUPS, "smoothing", "adapt"):
            earlier = {key.split(".")[1] for key in released if key.startswith(f"{group}.")}
            if "_target_" in earlier:
                own = settings[group] | {"_target_": "fractions.Fraction"}
                assert set(without_idle_additions(group, own)) <= earlier


@each_surface
def test_every_target_takes_its_arguments_in_their_order(surface):
    for path, released in surface["arguments"].items():
        parameters = inspect.signature(get_object(path)).parameters
        assert set(released) <= set(parameters), path
        by_place = [name for name, own in parameters.items() if own.kind != own.KEYWORD_ONLY]
        kept = [name for name in released if name in by_place]
        assert by_place[: len(kept)] == kept, path
        added = [own for name, own in parameters.items() if name not in released]
        assert all(own.default is not own.empty for own in added), path


@pytest.mark.parametrize("command", in_any_release("flags"))
def test_every_command_keeps_its_flags(command, capsys):
    with suppress(SystemExit):
        main([command, "--help"] if command else ["--hydra-help"])
    shown = set(re.findall(r"-[\w-]+", capsys.readouterr().out))
    for released in in_each_release("flags", command):
        assert set(released) <= shown


def test_the_python_interface_keeps_its_names_and_signatures():
    python = SURFACES["v2"]["python"]
    assert set(python["names"]) <= set(emobench.__all__)
    result = emobench.Result
    assert set(python["attributes"]) <= {*dir(result), *inspect.signature(result).parameters}
    for name, released in python["signatures"].items():
        parameters = dict(inspect.signature(attrgetter(name)(emobench)).parameters)
        by_place = [old["name"] for old in released if old["kind"] != "KEYWORD_ONLY"]
        assert list(parameters)[: len(by_place)] == by_place, name
        for old in released:
            own = parameters.pop(old["name"])
            assert own.kind.name == old["kind"], (name, own)
            assert old.get("default") in (None, repr(own.default)), (name, own)
        assert all(own.default is not own.empty for own in parameters.values()), name


@pytest.mark.slow
@pytest.mark.parametrize("example", in_any_release("examples"))
def test_the_commands_that_need_data_or_a_cluster_still_compose(example):
    overrides = [word for word in shlex.split(example) if "=" in word and "launcher" not in word]
    Job.compose([])  # registers Hydra's resolvers
    config = Loader(search_path()).load_configuration("config", overrides, RunMode.MULTIRUN)
    assert list(config.hydra.overrides.task) == overrides
