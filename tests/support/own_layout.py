"""A designer's layout, written for one test."""

DISPLAYS = {"touch": "TouchDisplay", "softkey": "SoftKeyDisplay"}


def write_layout(folder, body, *, bound=True):
    """Its body starts on line 4."""
    pragma = "pragma ComponentBehavior: Bound" if bound else ""
    (file := folder / "Mine.qml").write_text(f"{pragma}\nimport QtQuick\nimport Dmi\n{body}\n")
    return file
