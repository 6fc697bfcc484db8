"""The whole path, in Chromium, against a server that this file starts on 127.0.0.1."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from support import BEAM, EXAMPLES, run, write_design

from rccheck.rules.plugins import installed

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        path = shutil.which("chromium") or shutil.which("chromium-browser")
        try:
            yield driver.chromium.launch(executable_path=path)
        except playwright.Error as error:
            give_up = pytest.fail if os.environ.get("RCCHECK_NEEDS_BROWSER") else pytest.skip
            give_up(f"Chromium is not installed: {error.message.splitlines()[0]}")


@pytest.fixture(scope="module")
def address(browser):
    command = [sys.executable, "-m", "rccheck", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        server.terminate()


@pytest.fixture
def page(browser, address):
    page, faults = browser.new_page(locale="en-GB"), []
    page.on("pageerror", faults.append)
    page.on("dialog", faults.append)
    page.on("request", lambda r: r.url.startswith((address, "blob:")) or faults.append(r.url))
    page.goto(address)
    expect(page.locator("#lang")).to_have_text("ไทย")
    yield page
    page.close()
    assert not faults


def download(page, name, folder):
    with page.expect_download() as waiting:
        page.get_by_role("button", name=name).click()
    waiting.value.save_as(path := folder / waiting.value.suggested_filename)
    return path


def test_open_change_compare_and_download(page, tmp_path):
    page.set_input_files("#files", EXAMPLES / "beam.toml")
    expect(page.locator("#name")).to_contain_text("PASS")
    expect(page.locator("#working svg").first).to_be_visible()
    page.fill("[name=bottom]", "2DB25")
    expect(page.locator("#name")).to_contain_text("FAIL")
    expect(page.locator("#tallies")).to_contain_text("1 fail")
    page.select_option("#beside", "aci318-19")
    expect(page.locator("#working")).to_contain_text("materials.bars")
    design = download(page, "Design (TOML)", tmp_path)
    assert all(words in design.read_text() for words in ("# One beam", '"2DB25"'))
    assert run("check", design).status == 1
    assert download(page, "Report (PDF)", tmp_path).read_bytes().startswith(b"%PDF")
    assert "beam.toml (changed)" in download(page, "Report (HTML)", tmp_path).read_text("utf-8")
    assert download(page, "Results (xlsx)", tmp_path).read_bytes().startswith(b"PK")


def test_an_error_shows_at_its_field_and_goes(page):
    page.select_option("#example", "continuous_beam")
    for field in (page.locator("[name=fc]").first, page.locator("[name=length]").nth(1)):
        good = field.input_value()
        field.fill("240")
        expect(field).to_have_accessible_description(re.compile("unit is missing"))
        expect(page.locator("[aria-invalid=true]")).to_have_count(1)
        field.fill(good)
        expect(page.locator("#name")).to_contain_text("PASS")


def test_a_schedule_dropped_with_its_forces(page):
    files = {name: (EXAMPLES / "forces" / name).read_text() for name in ("etabs.csv", "frames.csv")}
    transfer = page.evaluate_handle(
        """files => { const all = new DataTransfer();
        for (const name in files) all.items.add(new File([files[name]], name)); return all }""",
        files,
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": transfer})
    expect(page.locator("#errors")).to_contain_text("Choose an edition")
    page.select_option("#ruleset", "eit1008-38")
    expect(page.locator("#working")).to_contain_text("Story2/")


def test_failures_first_cells_named_and_text_as_text(page, tmp_path):
    hostile = "<img src=x onerror=alert(1)>"
    rows = [("fine", "24 t-m"), (hostile, "40 t-m"), ("slip", "#REF!")]
    lines = [f"{name},{','.join((BEAM | {'Mu': moment}).values())}" for name, moment in rows]
    (tmp_path / "s.csv").write_text("\n".join([f"id,{','.join(BEAM)}", *lines]))
    page.set_input_files("#files", tmp_path / "s.csv")
    page.select_option("#ruleset", "eit1008-38")
    expect(page.locator("#members b")).to_have_text(["slip", hostile, "fine"])
    expect(page.locator("#members li").first).to_contain_text('row 4, member slip, Mu = "#REF!"')
    page.locator("#members button").nth(1).click()
    expect(page.locator("#name")).to_contain_text(hostile)
    expect(page.locator("img")).to_have_count(0)


def test_by_keyboard_alone(page, tmp_path):
    beams = [{"id": "A", **BEAM}, {"id": "B", **BEAM, "Mu": "5 t-m", "Vu": "1 t"}]
    page.set_input_files("#files", write_design(tmp_path, beam=beams))
    expect(page.locator("#name")).to_contain_text("A")
    for _ in range(40):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.value") == "B":
            break
    page.keyboard.press("Enter")
    expect(page.locator("#name")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.type("15 cm")
    expect(page.locator("#name")).to_contain_text("B FAIL")
    expect(page.locator("[name=b]")).to_be_focused()


@pytest.mark.parametrize("kind", installed().member_kinds())
def test_every_kind_in_thai_on_a_narrow_screen(page, kind):
    page.set_viewport_size({"width": 380, "height": 800})
    page.click("#lang")
    page.select_option("#example", kind)
    expect(page.locator("#name .pass")).to_have_text("ผ่าน")
    assert page.evaluate("document.documentElement.scrollWidth") <= 380
