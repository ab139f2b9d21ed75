import re
import shutil

import pytest

from emobench.report.page import write_report
from emobench.report.tables.gaps import gaps
from emobench.tracking.reading import LeftOut, Store
from tests.report.results import HOSTILE, result, tracked

FLAGS = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
FLAGS += ["--disable-background-networking", "--disable-component-update"]


def paper_run(config, *overrides, typed=""):
    run = result(*overrides) | {"command": f"emobench paper={config} {typed}"}
    run["choices"]["paper"] = config
    del run["label"]  # so that it is read from the edited command
    return tracked(config + typed, run)


def test_a_papers_two_configs_make_a_gap_but_a_mended_one_does_not():
    published, clean = paper_run("p_published", "scaler.fit_on=all"), paper_run("p")
    [gap] = gaps(Store([published, clean]))
    assert [key for key, *_ in gap.arms] == ["leaky", "clean"]
    mended = [paper_run(name, typed="selector.fit_on=train") for name in ("p_published", "p")]
    assert not gaps(Store(mended))


@pytest.mark.slow
def test_the_page_is_the_same_when_other_processes_make_its_parts(tmp_path, monkeypatch):
    store = Store([paper_run("george2019_published", "scaler.fit_on=all"), paper_run("george2019")])
    pages = []
    for n_jobs in (1, 2):
        monkeypatch.setattr("emobench.report.page.AUTO", n_jobs)
        write_report(store, tmp_path / "report.html", n_illustrated=2)
        text = (tmp_path / "report.html").read_text(encoding="utf-8")
        pages.append(re.sub(r'(?<=svg\+xml;base64,)[^"]*|\d\d:\d\d UTC|\d{4}-\d\d-\d\d', "", text))
    assert pages[0] == pages[1]
    assert "Claimed" in pages[0] and pages[0].count("svg+xml") > 4


@pytest.mark.slow
def test_the_page_in_a_browser(tmp_path):
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    hostile = result("model=majority") | {"name": HOSTILE, "notes": [HOSTILE]}
    hostile["label"] |= {"method": HOSTILE, "details": []}
    hostile["choices"]["dataset"] = HOSTILE + "'\""
    runs = [paper_run("p_published", "scaler.fit_on=all"), paper_run("p")]
    store = Store([*runs, tracked("odd", hostile, HOSTILE)], [], [LeftOut("x", HOSTILE, "e", "r")])
    stale = tmp_path / "report_files" / "table-99-old.csv"
    stale.parent.mkdir()
    stale.touch()
    write_report(store, tmp_path / "report.html", n_illustrated=1)
    assert not stale.exists()

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium, args=FLAGS).new_page()
        problems, requests = [], []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto((tmp_path / "report.html").as_uri())
        assert page.evaluate("[...document.images].map(i => i.naturalWidth > 0)") == [True] * 5
        assert "drawn for 1 of the 3 runs" in page.inner_text("#runs")
        assert HOSTILE in page.inner_text("#left-out")

        names = page.locator(".board td.name a:visible")
        assert names.count() == 3
        page.select_option("#experiment", HOSTILE)
        assert names.all_inner_texts() == [HOSTILE]
        assert not page.is_visible(".picture")
        names.click()
        page.wait_for_selector("#run-odd .methods")
        page.select_option("#dataset", "synthetic")
        assert names.count() == 0

        assert page.evaluate("window.hacked") is None
        assert not problems
        assert len([url for url in requests if not url.startswith("data:")]) == 1
