"""An EVC's address as users write it."""

import pytest

from dmi.links.tcp.address import Address


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("5000", ("127.0.0.1", 5000, "native")),
        ("zusi:5000", ("zusi", 5000, "native")),
        ("[::1]:5070", ("::1", 5070, "native")),
        ("cesarblg://cab", ("cab", 5070, "cesarblg")),
        (" CesarBLG://Cab-1.lab:7/ ", ("Cab-1.lab", 7, "cesarblg")),
        ("ZUSI://192.0.2.7/", ("192.0.2.7", 1436, "zusi")),
        ("zusi://[::1]", ("::1", 1436, "zusi")),
        ("zusi://::1", ("::1", 1436, "zusi")),
        ("zusi://[fe80::1%eth0]:9", ("fe80::1%eth0", 9, "zusi")),
        ("zusi://", ("127.0.0.1", 1436, "zusi")),
        ("zusi://:9", ("127.0.0.1", 9, "zusi")),
        ("zusi://9", ("127.0.0.1", 9, "zusi")),
    ],
)
def test_it_is_read_and_reads_back(text, meant):
    address = Address.parse_evc(text)
    assert address == Address(*meant) == Address.parse_evc(str(address))


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("http://cab", "unknown protocol .http.; write cesarblg://HOST, zusi://HOST or HOST:PORT"),
        ("zusi:/cab", r"is not zusi://HOST\[:PORT\]"),
        ("zusi://cab/path", r"is not zusi://HOST\[:PORT\]"),
        ("zusi://[::1", r"is not zusi://HOST\[:PORT\]"),
        ("zusi://cab:65536", "needs a port up to 65535"),
        ("zusi://cab:x", "needs a port up to 65535"),
        ("cab", "is not HOST:PORT"),
    ],
)
def test_a_mistake_is_named(text, complaint):
    with pytest.raises(ValueError, match=complaint):
        Address.parse_evc(text)
