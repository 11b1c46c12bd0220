"""Turns panel.toml into files under /run. The image starts a service only if its file is there."""

from pathlib import Path

from dmi.panel.options import DHCP, NO_NETWORK, PanelOptions


def write_system_files(options: PanelOptions, run: Path) -> None:
    for name, lines in _files(options).items():
        (run / name).parent.mkdir(parents=True, exist_ok=True)
        (run / name).write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


def _files(options: PanelOptions) -> dict[str, list[str]]:
    files = {}
    if options.address != NO_NETWORK:
        files["systemd/network/ethernet.network"] = _ethernet(options)
    if options.can_bitrate:
        bus = ["[CAN]", f"BitRate={options.can_bitrate}", "RestartSec=100ms"]
        files["systemd/network/can.network"] = ["[Match]", "Type=can", *bus]
    if options.dns:
        files["panel/resolv.conf"] = [f"nameserver {options.dns}"]
    if options.ssh_keys:
        files["panel/authorized_keys"] = [key.strip() for key in options.ssh_keys]
    if options.serial_shell:
        files["panel/serial-shell"] = [f"PORT={options.serial_shell}"]
    return files


def _ethernet(options: PanelOptions) -> list[str]:
    lines = ["[Match]", "Type=ether", "[Network]", "LinkLocalAddressing=no", "IPv6AcceptRA=no"]
    if options.gateway:
        lines.append(f"Gateway={options.gateway}")
    if options.address != DHCP:
        return [*lines, f"Address={options.address}"]
    # The default identifier comes from the machine's ID, which a read-only root cannot keep.
    return [*lines, "DHCP=ipv4", "[DHCPv4]", "ClientIdentifier=mac", "UseHostname=no"]
