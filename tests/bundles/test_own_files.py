"""What a bundle hides in the authors' files, and what it can say of them."""

import pytest

from emobench._utils.credentials import in_values, python_without_secrets, without_secrets
from tests.bundles.zips import files_in, named, succeeded, zipped

SECRET = "0123456789abcdef0123456789abcdef"


@pytest.mark.parametrize(
    "line",
    [
        'wandb.login(key="{}")',
        'login("{}")',
        'WANDB_KEY = "{}"',
        'os.environ["PGPASSWORD"] = "{}"',
        "dbPassword = '{}'",
        'connect(accessToken="{}")',
        'PRIVATE_KEY = "{}"',
        'get(url, auth=("ann", "{}"))',
    ],
)
def test_usual_ways_to_give_a_credential_are_hidden(line):
    assert python_without_secrets(line.format(SECRET)) == line.format("HIDDEN")


def test_a_networks_tokens_stay_as_they_ran():
    settings = {"cls_token": "learnable", "use_mask_token": "sinusoidal"}
    assert in_values(settings, without_secrets) == settings
    assert without_secrets("cls_token: learnable") == "cls_token: learnable"
    assert python_without_secrets(line := 'Net(cls_token="learnable")') == line


@pytest.mark.slow
def test_verify_does_not_vouch_for_code_that_it_did_not_run(study, tmp_path):
    files = files_in(study)
    assert "own/" not in succeeded("verify", study)
    files[named(files, "result.json").replace("result.json", "own/mine.py")] = b"C = 1\n"
    printed = succeeded("verify", zipped(tmp_path / "other.zip", files))
    assert "files under own/ are those that ran" in printed.partition("Not verified")[2]
