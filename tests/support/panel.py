"""Works a rig by the AP9's keys: bytes on a pseudo-terminal or a socket, through the real link."""

from attrs import evolve

from dmi.files.keys_profile import read_keys_profile
from dmi.links.ap9_stand_in import StandIn
from dmi.links.keys.link import Ap9Link
from support.waiting import wait_until


def patient_profile(path=None):
    """No time-out runs out, however loaded the machine is."""
    profile = read_keys_profile(path)
    return evolve(profile, timing=evolve(profile.timing, silence=3600, reply=3600))


class Panel:
    """Keys have the names of hard_keys.KEYS. Each call returns once the display has heard it."""

    def __init__(self, rig, port, profile=None):
        self.rig = rig
        profile = profile or patient_profile()
        self.device = StandIn(profile, port, unasked=True)
        dimming = [rig.view.leave_dimming_to_device] if hasattr(rig, "view") else []
        url = str(self.device.port)
        self.link = Ap9Link(rig.display.keys, rig.display.preferences, url, profile, *dimming)
        wait_until(lambda: self.device.polls)

    def close(self):
        self.link.close()
        self.device.close()

    def key(self, name, hold=0):
        self.key_down(name)
        self.rig.advance(hold)
        self.key_up(name)

    def key_down(self, name):
        self.device.press(name)
        self.wait_for(lambda: name in self.link.held)

    def key_up(self, name):
        self.device.release(name)
        self.wait_for(lambda: name not in self.link.held)

    def wait_for(self, condition):
        wait_until(condition)
        self.rig.advance(0)
