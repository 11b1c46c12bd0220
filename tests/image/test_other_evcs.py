"""The image speaks the other protocols too."""

from contextlib import closing

from support import cesarblg, zusi
from support.guest import Guest
from support.virtual_panel import HOST, VirtualPanel


def configuration(address):
    return f'evc = "{address.replace("127.0.0.1", HOST)}"\nlink_timeout = 600\n'


def test_cesarblg_and_zusi(flash):
    on_sight = zusi.cab(zusi.etcs(mode="OS", permitted=40), speed=0)
    with closing(cesarblg.Broker()) as broker, zusi.Zusi(on_sight) as server:
        flash.write("panel.toml", 'address = "dhcp"\nserial_shell = "/dev/ttyS0"')
        flash.write("dmi.toml", configuration(broker.address))
        flash.write("zusi.toml", configuration(server.address))
        with VirtualPanel(flash) as panel:
            guest = Guest(panel)
            guest.sees("MO13", "B7")  # Stand-by
            panel.shell("mount --bind /owner/zusi.toml /owner/dmi.toml; systemctl restart dmi")
            guest.sees("MO07", "B7")  # On sight
