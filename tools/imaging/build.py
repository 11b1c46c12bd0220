"""The steps from nothing to an image."""

from pathlib import Path

from debian_root import DebianRoot

from imaging.disk import MEBIBYTE, write_disk
from imaging.system import build_root

DEFAULT_MEGABYTES = 400


def build_image(
    output: Path,
    scratch: Path,
    architecture: str = "i386",
    megabytes: int = DEFAULT_MEGABYTES,
    kernel_options: str = "",
) -> DebianRoot:
    """The image's root stays in `scratch`."""
    print("installing the display", flush=True)
    root = build_root(scratch / "root", architecture, scratch)
    print("packing the disk", flush=True)
    write_disk(output, root, scratch, megabytes * 10**6 // MEBIBYTE, kernel_options)
    return root
