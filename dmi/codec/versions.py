"""The system versions of SUBSET-026 6.4.1, as M_VERSION codes them (7.5.1.79)."""

VERSION_1_0, VERSION_1_1 = 0x10, 0x11
VERSION_2_0, VERSION_2_1, VERSION_2_2, VERSION_2_3 = 0x20, 0x21, 0x22, 0x23
VERSION_3_0 = 0x30
VERSIONS = (
    *(VERSION_1_0, VERSION_1_1),
    *(VERSION_2_0, VERSION_2_1, VERSION_2_2, VERSION_2_3),
    VERSION_3_0,
)
MAJORS = (1, 2, 3)


def major(version: int) -> int:
    """The X of X.Y. Versions with the same X are compatible."""
    return version >> 4


def spelt(version: int) -> str:
    return f"{major(version)}.{version & 0xF}"
