"""The Debian packages of the panel, and of the roots that help to build and to test it."""

from debian_root import SUITE, DebianRoot, cached_root

KERNELS = {"i386": "linux-image-686", "amd64": "linux-image-amd64"}
_SYSTEM = "systemd systemd-sysv udev kmod mount e2fsprogs initramfs-tools zstd dropbear-bin"
FOR_DISPLAY = """
    python3 python3-pil python3-markupsafe python3-zmq libasound2t64 alsa-utils
    python3-pyside6.qtcore python3-pyside6.qtgui python3-pyside6.qtnetwork
    python3-pyside6.qtqml python3-pyside6.qtquick qt6-qpa-plugins qt6-svg-plugins
    qml6-module-qtqml qml6-module-qtquick qml6-module-qtquick-shapes qml6-module-qtquick-window
    qml6-module-qtquick-layouts python3-pyside6.qttest
"""
FOR_COMPILING = "gcc libc6-dev libasound2-dev python3-dev"
_COMPILER = f"{FOR_COMPILING} python3-pip python3-setuptools python3-wheel"
# What the tests, `dmi report` and `dmi design` need, and a panel does not.
_TEST_TOOLS = """
    python3-matplotlib python3-pyside6.qtsvg python3-pyside6.qtwidgets
    qml6-module-qtquick-controls qml6-module-qtquick-dialogs qml6-module-qtquick-templates
    qt6-declarative-dev-tools qt6-l10n-tools qml-qt6 python3-mypy xvfb xdotool git xxd
    bsdextrautils procps
"""
# Debian 13 has no kernel for i386. Its other packages are newer, so only that comes from Debian 12.
_ALSO_DEBIAN_12 = (
    f"--setup-hook=sed -n s/{SUITE}/bookworm/p "
    '"$1"/etc/apt/sources.list >"$1"/etc/apt/sources.list.d/kernel.list'
)
# Only the drivers that are asked for go into the initial RAM disk, which keeps it small.
_SMALL_INITRD = (
    '--setup-hook=mkdir -p "$1"/etc/initramfs-tools/conf.d && '
    'printf "MODULES=list\\nRESUME=none\\nFSTYPE=squashfs\\n" '
    '>"$1"/etc/initramfs-tools/conf.d/panel'
)


def panel_packages(architecture: str) -> DebianRoot:
    packages = [*_SYSTEM.split(), *FOR_DISPLAY.split(), KERNELS[architecture]]
    options = [_ALSO_DEBIAN_12] if architecture == "i386" else []
    packages += ["systemd-boot-efi"] if architecture == "amd64" else []  # Many have no BIOS.
    return cached_root(architecture, packages, _SMALL_INITRD, *options)


def compiler(architecture: str) -> DebianRoot:
    """For the one package in C that has no wheel."""
    return cached_root(architecture, _COMPILER.split())


def tools_for_tests(architecture: str) -> DebianRoot:
    return cached_root(architecture, f"{FOR_DISPLAY} {_COMPILER} {_TEST_TOOLS}".split())
