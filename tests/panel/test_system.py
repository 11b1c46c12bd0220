"""From panel.toml to the files of systemd-networkd, Dropbear and the serial shell."""

import pytest

KEY = "ssh-ed25519 " + "AAAAC3NzaC1lZDI1NTE5AAAAI" + "x" * 43


def written(dmi, text):
    if text is not None:
        dmi.write("owner/panel.toml", text)
    dmi.run("panel", "system", "owner", "--run", "run").output()
    run = dmi.folder / "run"
    files = filter(lambda path: path.is_file(), run.rglob("*"))
    return {path.name: path.read_text(encoding="utf-8").splitlines() for path in files}


@pytest.mark.parametrize("text", [None, "", "format = 1", 'address = "None"', "check = true"])
def test_nothing_is_opened_unless_it_is_asked_for(dmi, text):
    assert written(dmi, text) == {}


def test_a_fixed_address(dmi):
    text = 'Address = " 192.168.1.20/24"\r\nGATEWAY = "192.168.1.1"\r\ndns = "192.168.1.2"\r\n'
    files = written(dmi, text.encode("utf-16"))
    assert {"Address=192.168.1.20/24", "Gateway=192.168.1.1"} < set(files["ethernet.network"])
    assert "DHCP=ipv4" not in files["ethernet.network"]
    assert files["resolv.conf"] == ["nameserver 192.168.1.2"]


def test_dhcp_can_and_both_logins(dmi):
    text = f"""address = "DHCP"
        can-bitrate = 250 000
        ssh_keys = ["{KEY} Jiří's laptop\\n"]
        serial_shell = "/dev/ttyUSB0"
    """
    files = written(dmi, text)
    assert "DHCP=ipv4" in files["ethernet.network"]
    assert "BitRate=250000" in files["can.network"]
    assert files["authorized_keys"] == [f"{KEY} Jiří's laptop"]
    assert files["serial-shell"] == ["PORT=/dev/ttyUSB0"]


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ('address = "192.168.1.20"', "an address like 192.168.1.20/24"),
        ('address = "192.168.1.300/24"', "an address like"),
        ('address = "192.168.1.20/33"', "an address like"),
        ('address = "10.0.0.1/8\\nDHCPServer=yes"', "an address like"),
        ('gateway = "router"', "'router' is not an address"),
        ('gateway = "10.0.0.1"', "the network is off"),
        ("can_bitrate = 250", "is not from 10000 to 1000000"),
        ('ssh_keys = ["-----BEGIN OPENSSH PRIVATE KEY-----"]', "is not a .pub file's line"),
        (f'ssh_keys = ["{KEY}"]', "the network is off"),
        ('serial_shell = "COM1"', "a port like /dev/ttyS0"),
        ('adress = "dhcp"', "did you mean address?"),
    ],
)
def test_a_mistake_is_named_with_its_line_and_opens_nothing(dmi, line, complaint):
    dmi.write("owner/panel.toml", f"format = 1\n\n{line}\n")
    said = dmi.run("panel", "system", "owner", "--run", "run").complaint()
    assert "panel.toml, line 3: " in said and complaint in said
    assert not any((dmi.folder / "run").iterdir())
