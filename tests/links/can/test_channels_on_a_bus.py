"""Two displays on one bus, as the redundant DMI channels of the LS06."""

from dmi.app.stms import stm_services
from dmi.clock import ManualClock
from dmi.links.can.settings import Identifiers
from dmi.links.can.stm_client import CanStmClient
from dmi.ls06.channels import Channels
from dmi.ls06.stm import Ls06
from support.rig import Rig
from support.stm import NATIONAL, shown


def test_the_cab_signal_follows_the_active_channel(wire):
    rigs = [Rig(dmi_channel=number, services=stm_services(())) for number in (1, 2)]
    for rig, ids in zip(rigs, (None, Identifiers(from_stm=0x600, to_stm=0x700)), strict=True):
        rig.send(**NATIONAL, ActiveChannel=1)
        wire.display(rig, ids, with_evc=False)
    clock, changes = ManualClock(), []
    bus, _ = wire.node(clock)
    channels = Channels(clock, changes.append)
    channels.stm = Ls06(clock, channels.send, standalone=True)
    for number in (1, 2):
        client = CanStmClient(clock, bus, 33, bus.ids.of_dmi_channel(number))
        client.attach(channels.add(client.send))
    wire.until(lambda: changes and shown(rigs[0]) and rigs[1].display.stms.active)
    assert not shown(rigs[1])
    for rig in rigs:
        rig.send(ActiveChannel=2)
    wire.until(lambda: changes[-1] == 2 and shown(rigs[1]))
    assert (changes, shown(rigs[0])) == ([1, 2], {})
