"""Every test runs off screen, on the software renderer, with settings of its own.

A Qt or QML warning fails the test that caused it (`qt_log_level_fail` in pyproject.toml).
"""

import os
from contextlib import ExitStack, closing

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

pytest.register_assert_rewrite("support")

from support.panel import Panel  # noqa: E402
from support.rig import Rig  # noqa: E402
from support.screen import Screen  # noqa: E402
from support.systems import IS_WINDOWS, needs_alsa, skip_where  # noqa: E402

collect_ignore = [] if os.environ.get("DMI_IMAGE") else ["image"]  # See tools/test --panel.

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["QT_QUICK_BACKEND"] = "software"
os.environ.pop("QT_SCALE_FACTOR", None)
if IS_WINDOWS:
    os.environ["QT_QPA_FONTDIR"] = os.environ["SYSTEMROOT"]  # As start_qt does.

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[*HealthCheck]
)
settings.load_profile("seeded")
# Hypothesis also draws constants from whichever of our modules are imported, so a test's inputs
# would depend on the tests before it. It has no setting for that; test_seeds.py checks this way.
providers._get_local_constants = lambda: providers._local_constants


@pytest.fixture(scope="session", autouse=True)
def _config_home_of_shared_fixtures(tmp_path_factory):
    os.environ["XDG_CONFIG_HOME"] = str(tmp_path_factory.mktemp("config"))


@pytest.fixture(autouse=True)
def config_home(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("config", numbered=True)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(folder))
    return folder


@pytest.fixture
def rig():
    """A display without a window."""
    return Rig()


@pytest.fixture
def open_screen(qapp):
    """Opens displays with a window; it takes the arguments of Screen."""
    with ExitStack() as stack:
        yield lambda *args, **options: stack.enter_context(closing(Screen(*args, **options)))


@pytest.fixture(params=["touch", "softkey"])
def screen(request, open_screen):
    """The test runs once in each layout."""
    return open_screen(request.param)


@pytest.fixture
def touch(open_screen):
    return open_screen("touch")


@pytest.fixture
def softkey(open_screen):
    return open_screen("softkey")


@pytest.fixture
def open_panel(open_screen, tmp_path_factory):
    """Gives a rig or a screen the AP9's keys. It asks for `open_screen` so as to close first."""
    with ExitStack() as stack:
        yield lambda rig, *args: stack.enter_context(
            closing(Panel(rig, tmp_path_factory.mktemp("panel") / "port", *args))
        )


@pytest.fixture
def use_alsa(tmp_path, monkeypatch):
    """Ask for it before a loudspeaker is made, as its process takes over the environment."""
    skip_where(needs_alsa)
    monkeypatch.setenv("ALSA_CONFIG_PATH", str(tmp_path / "asound.conf"))
    return (tmp_path / "asound.conf").write_text
