import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.browser.person import Person
from tests.service.world import world  # noqa: F401 (a fixture)

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]
_LIGHT = ["--disable-gpu", "--disable-software-rasterizer", "--disable-site-isolation-trials"]
# A page lives too short a time to repay an optimising compiler, or a new frame for each navigation.
# This list replaces Playwright's own, so it repeats what keeps Chromium off the network.
_FEATURES_OFF = (
    "RenderDocument,PaintHolding,SpareRendererForSitePerProcess,InitialWebUI,WebUIReloadButton,"
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,"
    "AimEnabled,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,"
    "NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch,AvoidUnnecessaryBeforeUnloadCheckSync"
)
_LIGHT += ["--js-flags=--max-opt=1", f"--disable-features={_FEATURES_OFF}"]


@pytest.fixture
def chromium(world, monkeypatch):  # noqa: F811
    """Started after the database, and stopped before it: Django takes Playwright's loop for async code."""
    # The shell is the same engine without a browser's windows, at half the cost.
    if not (program := shutil.which("chromium-headless-shell") or shutil.which("chromium")):
        pytest.skip("chromium is not on the PATH")
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=_QUIET + _LIGHT)
        yield browser
        browser.close()


@pytest.fixture
def person(live_server, chromium):
    """Opens a browser window of its own for each person. No page may raise an error or call another host."""
    people = []

    def open_window(phone=False):
        people.append(Person(chromium, live_server.url, phone))
        return people[-1]

    yield open_window
    assert [fault for one in people for fault in one.faults] == []
