"""Packs a root into the four partitions of a disk image, without mounting anything."""

import os
import shutil
import subprocess
from itertools import accumulate
from pathlib import Path

import click
from debian_root import DebianRoot

MEBIBYTE = 2**20
_OWNER_FILES = Path(__file__).with_name("owner")
_OWNER_FOLDERS = ("layouts", "lines", "stm", "themes", "translations")
_BOOT_CODE = Path("/usr/lib/SYSLINUX/mbr.bin")
_DMI_USER = "1000:1000"
_BOOT_SIZE = 32  # In MiB, as are all sizes here.
_LEAST_SPARE = 128  # A recording stops when 64 MiB are left on the data partition.
# The console is a terminal that is never shown. The BIOS's mode, for a screen without a driver, has
# 16 bits a pixel: a deeper one may have 24, at which Qt swaps red and blue.
_KERNEL_OPTIONS = (
    "ro rootfstype=squashfs rootwait panic=5 fsck.repair=yes vga=788 console=tty12 quiet "
    "vt.global_cursor_default=0 consoleblank=0"
)
_FSTAB = """\
PARTUUID={disk}-01 /owner vfat ro,nofail,nodev,nosuid,noatime,utf8,flush,uid=dmi,{patience} 0 0
PARTUUID={disk}-04 /data ext4 nofail,nodev,nosuid,noatime,commit=1,{patience} 0 2
tmpfs /tmp tmpfs nodev,nosuid,size=128M 0 0
tmpfs /var/lib/systemd tmpfs nodev,nosuid,mode=755,size=1M 0 0
"""
_PATIENCE = "x-systemd.device-timeout=180"
_BIOS_LOADER = """\
NOESCAPE 1
ALLOWOPTIONS 0
DEFAULT dmi
LABEL dmi
  LINUX vmlinuz
  INITRD initrd
  APPEND {options}
"""
_UEFI_LOADER = "usr/lib/systemd/boot/efi/systemd-bootx64.efi"
_UEFI_FILES = {
    "loader/loader.conf": "editor no\n",
    "loader/entries/dmi.conf": "linux /vmlinuz\ninitrd /initrd\noptions {options}\n",
}


def write_disk(
    output: Path, root: DebianRoot, scratch: Path, size: int, kernel_options: str = ""
) -> None:
    """`size` is in MiB. A fifth of the spare room goes to the owner, and the rest to the data."""
    disk = os.urandom(4).hex()  # Another image on a USB stick must not be taken for this one.
    (root / "etc/fstab").write_text(_FSTAB.format(disk=disk, patience=_PATIENCE))
    parts = [scratch / f"{name}.partition" for name in ("owner", "boot", "root", "data")]
    _run("mksquashfs", root.folder, parts[2], "-comp", "zstd", "-Xcompression-level", 6, "-quiet")
    root_size = -(-parts[2].stat().st_size // MEBIBYTE)
    spare = size - 1 - _BOOT_SIZE - root_size
    if spare < _LEAST_SPARE:
        least = (size - spare + _LEAST_SPARE) * MEBIBYTE // 10**6 + 1
        raise click.ClickException(f"the system needs a --size of at least {least}")
    sizes = [spare // 5, _BOOT_SIZE, root_size, spare - spare // 5]
    _owner_partition(parts[0], sizes[0])
    options = f"root=PARTUUID={disk}-03 {_KERNEL_OPTIONS} {kernel_options}"
    _boot_partition(parts[1], root, scratch / "boot", options)
    _data_partition(parts[3], sizes[3])
    _join(output, disk, parts, sizes)


def _owner_partition(file: Path, size: int) -> None:
    _run("mkfs.fat", "-C", "-n", "DMI", file, size * 1024)
    for own in sorted(_OWNER_FILES.iterdir()):
        _run("mcopy", "-t", "-i", file, own, "::")  # With the line ends that Notepad expects.
    _run("mmd", "-i", file, *_OWNER_FOLDERS)


def _boot_partition(file: Path, root: DebianRoot, folder: Path, options: str) -> None:
    """Apart from the owner's, so that nothing written there can stop the panel from booting."""
    texts = {"syslinux.cfg": _BIOS_LOADER}
    if (root / _UEFI_LOADER).exists():
        texts |= _UEFI_FILES
        (folder / "EFI/BOOT").mkdir(parents=True)
        shutil.copy(root / _UEFI_LOADER, folder / "EFI/BOOT/BOOTX64.EFI")
    for name, text in texts.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text.format(options=options))
    _run("mkfs.fat", "-C", "-n", "DMI-BOOT", file, _BOOT_SIZE * 1024)
    _run("mcopy", "-s", "-i", file, *folder.iterdir(), "::")
    _run("syslinux", "--install", file)


def _data_partition(file: Path, size: int) -> None:
    extended = f"root_owner={_DMI_USER},lazy_itable_init=0,lazy_journal_init=0"
    shape = ["-t", "ext4", "-b", "4096", "-i", "65536", "-m", "0", "-J", "size=4"]
    _run("mke2fs", "-q", *shape, "-L", "dmi-data", "-E", extended, file, f"{size}M")


def _join(output: Path, disk: str, parts: list[Path], sizes: list[int]) -> None:
    *starts, end = accumulate(sizes, initial=1)
    # Desktops open the first partition, and hide one of type EF.
    kinds = ("type=0e", "type=ef, bootable", "type=83", "type=83")
    table = [f"label: dos\nlabel-id: 0x{disk}"]
    for start, size, kind in zip(starts, sizes, kinds, strict=True):
        table.append(f"start={start}MiB, size={size}MiB, {kind}")
    with output.open("wb") as image:
        image.write(_BOOT_CODE.read_bytes())
        image.truncate(end * MEBIBYTE)
    _run("sfdisk", "--quiet", "--no-tell-kernel", output, given="\n".join(table))
    with output.open("r+b") as image:
        for part, start in zip(parts, starts, strict=True):
            image.seek(start * MEBIBYTE)
            with part.open("rb") as content:
                shutil.copyfileobj(content, image)


def _run(*words: object, given: str = "") -> None:
    command = [str(word) for word in words]
    subprocess.run(command, check=True, text=True, input=given, stdout=subprocess.DEVNULL)
