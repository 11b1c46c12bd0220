"""The automatic driver enters the configuration's train, also in `dmi evc`."""

from contextlib import ExitStack

import pytest
from click.testing import CliRunner

from dmi.app.serving import ServedEvc
from dmi.app.simulator import start_simulation
from dmi.cli import evc
from dmi.clock import ManualClock

HEAVY = """\
layout = "softkey"
line = "short.toml"
[onboard]
train_types = [{name="Heavy", category="FG 1", length=700, brake_percentage=60, max_speed=80, \
axle_load="D4", airtight=false, loading_gauge="G1"}]
"""


@pytest.fixture
def config(tmp_path):
    line = 'speeds = [{at=0, speed=40}]\nstops = [{at=900, name="B", wait=0}]'
    (tmp_path / "short.toml").write_text(line, "utf-8")
    (tmp_path / "dmi.toml").write_text(HEAVY, "utf-8")
    return tmp_path / "dmi.toml"


def test_dmi_evc_drives_the_configured_train(config, monkeypatch):
    configs, clock = [], ManualClock()
    monkeypatch.setattr(ServedEvc, "simulate", lambda _, config: configs.append(config))
    monkeypatch.setattr("dmi.stopping.begin", lambda is_job: None)
    result = CliRunner().invoke(evc.command, ["--config", str(config), "--listen", "127.0.0.1:0"])
    assert result.exit_code == 0, result.output
    with ExitStack() as stack:
        simulation = start_simulation(stack, clock, configs[0])
        clock.advance(15)
        assert (simulation.train.data.length, simulation.train.data.brake_percentage) == (700, 60)
        assert simulation.front > 0
