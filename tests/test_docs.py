"""The docs, done as a reader would do them.

Blocks marked `bash` are run, as are `python` blocks that name no file. A block that follows
"`path`:" is saved under that path. A `text` block shows a part of what the commands print.
"""

import re
import shlex
from functools import cache
from pathlib import Path

import pytest
from rich.console import Console

from docs import config_reference, result_reference
from emobench.cli.main import main
from tests.release.stored import RELEASE

CHECKOUT = Path(__file__).parents[1]
BLOCK = re.compile(r"(?:`(?P<path>\S+)`:\n\n)?```(?P<kind>\w+)\n(?P<text>.*?)```", re.DOTALL)


@pytest.fixture
def follow(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("EMOBENCH_CORES")  # a reader has n_jobs=auto on all cores

    def follow_page(page):
        for block in BLOCK.finditer(page.read_text(encoding="utf-8")):
            if block["path"] and Path(block["path"]).suffix in (".py", ".yaml"):
                Path(block["path"]).parent.mkdir(parents=True, exist_ok=True)
                Path(block["path"]).write_text(block["text"], encoding="utf-8")
            elif block["kind"] == "python":
                exec(block["text"], {})
            elif block["kind"] == "bash":
                for line in block["text"].splitlines():
                    program, *arguments = shlex.split(line, comments=True)
                    assert program == "emobench"
                    assert main(arguments) == 0, capsys.readouterr().err
        return capsys.readouterr().out

    return follow_page


@pytest.fixture
def terminal(monkeypatch):
    """Fold tables as the terminal did from which the docs' output was copied."""
    screen = Console(width=104, markup=False, highlight=False, color_system=None)
    monkeypatch.setattr("emobench.cli.closing.console", lambda: screen)


def words(text):
    """Words and numbers, without the spacing, brackets and rules of a table."""
    found = re.findall(r"[\w.=]+", text)
    return [float(word) if re.fullmatch(r"\d\.\d+", word) else word for word in found]


def shows_real_output(page, printed):
    (shown,) = (b["text"] for b in BLOCK.finditer(page.read_text("utf-8")) if b["kind"] == "text")
    wanted, real = words(shown), words(printed)
    close = pytest.approx(wanted, abs=0.01)
    return any(real[start : start + len(wanted)] == close for start in range(len(real)))


@cache
def as_built(page):
    text = page.read_text(encoding="utf-8")
    return result_reference.on_page_markdown(config_reference.on_page_markdown(text))


def editions(page):
    """Today's page, and the first release's too once their examples differ."""
    paths = RELEASE / "examples" / f"{Path(page).stem}.txt", CHECKOUT / page
    examples = {
        tuple(b[0] for b in BLOCK.finditer(path.read_text("utf-8")) if b["kind"] != "sh"): path
        for path in paths
    }
    cases = [
        pytest.param(path, id=path.name, marks=[pytest.mark.slow] * (path.suffix == ".txt"))
        for path in examples.values()
    ]
    return pytest.mark.parametrize("page", cases)


@editions("README.md")
@pytest.mark.slow
def test_the_readme(follow, terminal, page):
    printed = follow(page)
    assert "trial_shared" in printed
    if page.suffix == ".md":  # the first release showed no output
        assert shows_real_output(page, printed), printed
        assert not shows_real_output(page, printed.replace("0.500", "0.550"))


@pytest.mark.slow
def test_the_tutorial(follow, terminal):
    page = CHECKOUT / "docs/tutorial.md"
    printed = follow(page)
    assert shows_real_output(page, printed), printed
    assert "naive_bayes" in Path("runs/report.html").read_text(encoding="utf-8")


@pytest.mark.slow
@editions("docs/adding-a-paper.md")
def test_adding_a_paper(follow, page):
    assert "Hjorth parameters and a random forest" in follow(page)
    page = Path("runs/report.html").read_text(encoding="utf-8")
    assert "A made-up example." in page
    assert "Accuracy on DEAP" in page


@pytest.mark.slow
@editions("docs/python.md")
def test_python(follow, page):
    assert "svm band_power loso on synthetic" in follow(page)


@pytest.mark.slow
def test_keeping_a_model(follow):
    assert "the same settings have a balanced accuracy" in follow(
        CHECKOUT / "docs/keeping-a-model.md"
    )


@pytest.mark.slow
def test_checking(follow):
    printed = follow(CHECKOUT / "docs/checking.md")
    assert "['trial_shared']\n[]\n" in printed
    assert "predictions from outside" in printed and "split from outside" in printed


@pytest.mark.slow
def test_adaptation(follow):
    assert "given unlabelled signal" in follow(CHECKOUT / "docs/adaptation.md")


@pytest.mark.slow
def test_training_code(follow):
    assert "weight=0" in follow(CHECKOUT / "docs/training-code.md")
    assert Path("kept/network.safetensors").exists()


@pytest.mark.parametrize(
    "page", [*CHECKOUT.glob("*.md"), *CHECKOUT.glob("docs/**/*.md")], ids=lambda p: p.name
)
def test_links_lead_somewhere(page):
    for link in re.findall(r"\]\((?!http)([^)]+)\)", page.read_text(encoding="utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", as_built(target))
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
