"""A run with this EVC is recorded, replayed and reported like any other."""

from contextlib import closing

from support.cesarblg import FS, Broker
from support.command import Command
from support.waiting import wait_until


def test_through_the_command_with_a_desk_that_closes(tmp_path):
    with Command(tmp_path) as dmi, closing(Broker(starts_up=False)) as broker:
        options = ("--evc", broker.address, "--record", "run.rec", "--mute", "--link-timeout", 5)
        display = dmi.start("run", *options)
        display.expect("mode SB")
        with broker.lock:
            broker.evc.status |= {"CurrentMode": FS, "SpeedMpS": 26, "AllowedSpeedMpS": 25}
            broker.evc.status |= {"CurrentSupervisionStatus": 2, "InterventionSpeedMpS": 27}
            broker.evc.show_text(1, "Kolín, km 3", asks=True)
        display.expect("Kolín, km 3")
        with broker.lock:
            for state in (1, 0):
                broker.evc.say(f"ackButton({state})")
        wait_until(lambda: not broker.evc.texts_to_acknowledge)
        with broker.lock:
            broker.evc.set_desk(False)
        gone = "020000005f435645"
        wait_until(lambda: gone in (tmp_path / "run.rec").read_text())
        assert display.stop().status == 0 and broker.evc.offences == []

        dmi.run("report", "run.rec", "-o", "report").output()
        assert "93.6" in (tmp_path / "report" / "over-speeds.csv").read_text(encoding="utf-8")
        answers = (tmp_path / "report" / "acknowledgements.csv").read_text(encoding="utf-8")
        assert "Kolín, km 3" in answers
