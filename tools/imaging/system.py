"""Makes a folder of Debian's packages into the panel's root."""

import os
import shutil
import subprocess
from pathlib import Path

from debian_root import DebianRoot

from imaging import debian
from imaging.product import install_product

_FILES = Path(__file__).with_name("files")
_ENABLED = "dmi dmi-system dmi-sound dmi-ssh dmi-serial-shell systemd-networkd"
# No login and no rescue shell. The rest would write to the root, or only cost time.
_MASKED = """
    getty.target getty@.service serial-getty@.service console-getty.service debug-shell.service
    emergency.service rescue.service systemd-logind.service systemd-firstboot.service
    systemd-networkd.socket systemd-networkd-wait-online.service systemd-random-seed.service
    systemd-networkd-persistent-storage.service systemd-network-generator.service
    systemd-pstore.service systemd-remount-fs.service systemd-binfmt.service timers.target
    alsa-restore.service alsa-state.service e2scrub_reap.service ldconfig.service
    systemd-journal-catalog-update.service systemd-update-done.service systemd-sysusers.service
    systemd-hwdb-update.service systemd-machine-id-commit.service systemd-journal-flush.service
"""
# The software renderer never loads Mesa's drivers, and nothing is installed on a panel.
_UNUSED = """
    usr/lib/*/libLLVM* usr/lib/*/libclang* usr/lib/*/libgallium* usr/lib/*/libz3* usr/lib/*/dri
    usr/lib/*/gbm usr/lib/*/lib*_mesa* usr/share/glvnd usr/lib/*/gconv usr/lib/udev/hwdb.d
    usr/share/sounds usr/share/mime/[a-z]*/ etc/apt var/lib/apt var/cache/apt var/log/* boot/*
"""
# The first would turn the mixer down again, and the second cannot check a squashfs.
_IN_THE_WAY = "usr/lib/udev/rules.d/*alsa-restore* usr/share/initramfs-tools/hooks/fsck"
_UNUSED_DRIVERS = """
    drivers/bluetooth drivers/comedi drivers/iio drivers/infiniband drivers/isdn drivers/md
    drivers/staging drivers/target drivers/scsi/*/ drivers/media/[!cr]*/ drivers/net/wireless
    drivers/net/wan drivers/net/ethernet/mellanox drivers/net/ethernet/chelsio
    drivers/net/ethernet/qlogic drivers/gpu/drm/amd drivers/gpu/drm/nouveau drivers/gpu/drm/radeon
    drivers/gpu/drm/xe fs/btrfs fs/ceph fs/f2fs fs/gfs2 fs/nfs* fs/ocfs2 fs/smb fs/xfs fs/bcachefs
    net/bluetooth net/mac80211 net/netfilter net/*/netfilter net/sched
    net/sunrpc net/wireless arch/x86/kvm
"""
# What it takes to reach the root on SATA, CompactFlash, SD, eMMC, NVMe or USB.
_BOOT_DRIVERS = """
    squashfs sd_mod ahci ata_piix ata_generic pata_sch sdhci-pci sdhci-acpi mmc_block nvme
    usb-storage uas xhci-pci ehci-pci ohci-pci uhci-hcd
"""


def build_root(folder: Path, architecture: str, scratch: Path) -> DebianRoot:
    """It leaves `vmlinuz` and `initrd` in the folder `boot` of `scratch`."""
    subprocess.run(["cp", "-a", debian.panel_packages(architecture).folder, folder], check=True)
    root = DebianRoot(folder)
    install_product(root, architecture, scratch)
    _configure(root)
    _take_kernel(root, scratch / "boot")
    _remove(folder, _UNUSED)
    root.run("ldconfig")
    _fill_caches(root, scratch)
    return root


def _configure(root: DebianRoot) -> None:
    for file in filter(Path.is_file, _FILES.rglob("*")):
        target = root.folder / file.relative_to(_FILES)
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_bytes(file.read_bytes())
        target.chmod(0o755 if target.parent.name.endswith("bin") else 0o644)
    _remove(root.folder, _IN_THE_WAY)
    for name in ("owner", "data"):
        (root / name).mkdir()
    (root / "owner/not-mounted").touch()  # `dmi panel` sees it only if the partition is unreadable.
    (root / "etc/machine-id").write_text("")  # Each boot makes up its own.
    (root / "etc/resolv.conf").unlink(missing_ok=True)  # It is the host's.
    (root / "etc/resolv.conf").symlink_to("/run/panel/resolv.conf")
    shutil.rmtree(root / "etc/dropbear", ignore_errors=True)
    (root / "etc/dropbear").symlink_to("/data/ssh")
    root.run("env", "SYSTEMD_LOG_LEVEL=warning", "systemd-sysusers")
    root.run("systemctl", "--quiet", "enable", *_ENABLED.split())
    root.run("systemctl", "--quiet", "mask", *_MASKED.split())


def _take_kernel(root: DebianRoot, boot: Path) -> None:
    boot.mkdir()
    (modules,) = (root / "usr/lib/modules").iterdir()
    _remove(modules / "kernel", _UNUSED_DRIVERS)
    root.run("depmod", modules.name)
    (root / "etc/initramfs-tools/modules").write_text("\n".join([*_BOOT_DRIVERS.split(), ""]))
    root.run("mkinitramfs", "-o", "/mnt/initrd", modules.name, shares={"/mnt": boot})
    shutil.copy(root / f"boot/vmlinuz-{modules.name}", boot / "vmlinuz")


def _fill_caches(root: DebianRoot, scratch: Path) -> None:
    """Compiles the QML and the generated Python, and lists the fonts, as a panel keeps none."""
    # A cache knows its sources' times, of which the image keeps only whole seconds.
    for folder in ("usr/share/fonts", "usr/local/share/fonts"):
        for path in filter(Path.exists, [root / folder, *(root / folder).rglob("*")]):
            os.utime(path, (seconds := int(path.stat().st_mtime), seconds))
    variables = (root / "etc/dmi.environment").read_text().split()
    for layout in ("touch", "softkey"):
        snapshot = ["dmi", "snapshot", "tour", "--layout", layout, "-o", f"/mnt/{layout}.png"]
        root.run("env", *variables, *snapshot, shares={"/mnt": scratch})
    # The demo leaves the code that dmi.quick_start keeps. Without a screen it ends by itself.
    demo = ["TMPDIR=/mnt", "XDG_CONFIG_HOME=/mnt", "sh", "-c", "dmi run >/dev/null"]
    root.run("env", *variables, *demo, shares={"/mnt": scratch})
    root.run("chmod", "-R", "a+rX", "/var/cache", "/usr/local")


def _remove(folder: Path, patterns: str) -> None:
    for path in [path for pattern in patterns.split() for path in folder.glob(pattern)]:
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()
