"""How different two sRGB colours look, to normal and to colour-blind eyes."""

from math import atan2, cos, degrees, exp, hypot, radians, sin, sqrt

Triple = tuple[float, float, float]
Matrix = tuple[Triple, Triple, Triple]

NORMAL = "normal vision"
# Machado, Oliveira and Fernandes (2009), "A Physiologically-based Model for Simulation of Color
# Vision Deficiency", at severity 1. The matrices act on linear RGB.
VISIONS: dict[str, Matrix] = {
    NORMAL: ((1, 0, 0), (0, 1, 0), (0, 0, 1)),
    "protanopia": (
        (0.152286, 1.052583, -0.204868),
        (0.114503, 0.786281, 0.099216),
        (-0.003882, -0.048116, 1.051998),
    ),
    "deuteranopia": (
        (0.367322, 0.860646, -0.227968),
        (0.280085, 0.672501, 0.047413),
        (-0.011820, 0.042940, 0.968881),
    ),
    "tritanopia": (
        (1.255528, -0.076749, -0.178779),
        (-0.078411, 0.930809, 0.147602),
        (0.004733, 0.691367, 0.303900),
    ),
}
_TO_XYZ: Matrix = ((0.4124, 0.3576, 0.1805), (0.2126, 0.7152, 0.0722), (0.0193, 0.1192, 0.9505))


def difference(first: str, second: str, vision: str = NORMAL) -> float:
    """Of two colours written #rrggbb. About 1 can just be seen, and black to white is 100."""
    return ciede2000(lab(first, vision), lab(second, vision))


def contrast(first: str, second: str, vision: str = NORMAL) -> float:
    """The contrast ratio of WCAG 2, from 1 to 21."""
    darker, lighter = sorted(_xyz(colour, vision)[1] for colour in (first, second))
    return (lighter + 0.05) / (darker + 0.05)


def lab(colour: str, vision: str = NORMAL) -> Triple:
    """CIELAB, with sRGB's white as the white point."""
    shares = (part / sum(row) for part, row in zip(_xyz(colour, vision), _TO_XYZ, strict=True))
    x, y, z = (s ** (1 / 3) if s > (6 / 29) ** 3 else s * 841 / 108 + 4 / 29 for s in shares)
    return 116 * y - 16, 500 * (x - y), 200 * (y - z)


def ciede2000(first: Triple, second: Triple) -> float:
    """As in Sharma, Wu and Dalal (2005), "The CIEDE2000 Color-Difference Formula"."""
    stretch = 1.5 - _vividness((hypot(*first[1:]) + hypot(*second[1:])) / 2) / 2
    (chroma1, hue1), (chroma2, hue2) = (
        (hypot(a * stretch, b), degrees(atan2(b, a * stretch)) % 360) for _, a, b in (first, second)
    )
    turn, hue, chroma = hue2 - hue1, (hue1 + hue2) / 2, (chroma1 + chroma2) / 2
    if abs(turn) > 180:  # The short way from one hue to the other passes 0.
        turn, hue = turn - 360 if turn > 0 else turn + 360, (hue + 180) % 360
    hue_weight = 1 + sum(
        weight * cos(radians(multiple * hue + phase))
        for weight, multiple, phase in ((-0.17, 1, -30), (0.24, 2, 0), (0.32, 3, 6), (-0.2, 4, -63))
    )
    off_middle = ((first[0] + second[0]) / 2 - 50) ** 2
    in_lightness = (second[0] - first[0]) / (1 + 0.015 * off_middle / sqrt(20 + off_middle))
    in_chroma = (chroma2 - chroma1) / (1 + 0.045 * chroma)
    in_hue = 2 * sqrt(chroma1 * chroma2) * sin(radians(turn / 2))
    in_hue /= 1 + 0.015 * chroma * hue_weight
    for_blues = -2 * _vividness(chroma) * sin(radians(60 * exp(-(((hue - 275) / 25) ** 2))))
    return sqrt(in_lightness**2 + in_chroma**2 + in_hue**2 + for_blues * in_chroma * in_hue)


def _vividness(chroma: float) -> float:
    return sqrt(chroma**7 / (chroma**7 + 25**7))


def _xyz(colour: str, vision: str) -> list[float]:
    coded = (byte / 255 for byte in bytes.fromhex(colour.removeprefix("#")))
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in coded]
    seen = [min(max(part, 0), 1) for part in _times(VISIONS[vision], linear)]
    return _times(_TO_XYZ, seen)


def _times(matrix: Matrix, vector: list[float]) -> list[float]:
    return [sum(a * b for a, b in zip(row, vector, strict=True)) for row in matrix]
