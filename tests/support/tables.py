"""Bits assembled from the tables of SUBSET-026 and SUBSET-027, without the codec.

A table is a text of rows `NAME:WIDTH=VALUE`. A length is left as `?`.
"""

import re

_IMPLIED = ("N_ITER", "L_TEXT", "N_BRAKE_CONF", "N_BRAKE_SECTIONS")  # By a list or a text.


def _rows(table):
    rows = [re.fullmatch(r"(\w+):(\d+)=(\S+)", entry).groups() for entry in table.split()]
    return [(name, int(width), value) for name, width, value in rows]


def width(table):
    return sum(bits for _, bits, _ in _rows(table))


def text(words, name="X_TEXT", size=None):
    data = words.encode("latin-1").ljust(size or 0, b"\0")
    return f"{name}:{8 * len(data)}=0x{data.hex()}"


def packet(nid, body="", direction="Q_DIR:2=1"):
    table = f"NID_PACKET:8={nid} {direction} L_PACKET:13=? {body} "
    return table.replace("?", str(width(table)))


def message(nid, rest, length_bits=10):
    table = f"NID_MESSAGE:8={nid} L_MESSAGE:{length_bits}=? {rest} "
    return table.replace("?", str((width(table) + 7) // 8))


def changed(table, **values):
    """With other values in the first rows of those names."""
    for name, value in values.items():
        table, count = re.subn(rf"\b({name}:\d+)=\S+", rf"\1={value}", table, count=1)
        assert count, name
    return table


def assembled(table, padding="0"):
    bits = "".join(f"{int(value, 0) % 2**size:0{size}b}" for _, size, value in _rows(table))
    assert len(bits) == width(table)
    bits += padding * (-len(bits) % 8)
    return int(bits, 2).to_bytes(len(bits) // 8)


def expected(table):
    """The names and values that decoding must give, in order."""
    return [
        (name, bytes.fromhex(value[2:]).decode("latin-1").rstrip("\0"))
        if name in ("X_TEXT", "DRIVER_ID")
        else (name, int(value, 0))
        for name, _, value in _rows(table)
        if name not in _IMPLIED
    ]


def flattened(values):
    """The specification's variables in a decoded message, in order."""
    if isinstance(values, list):
        return [pair for element in values for pair in flattened(element)]
    pairs = []
    for name, value in values.items():
        if isinstance(value, list | dict):
            pairs += flattened(value)
        elif name.isupper():
            pairs.append((name, value))
    return pairs


END = "NID_PACKET:8=255 "
BALISE_HEADER = """Q_UPDOWN:1=1 M_VERSION:7=32 Q_MEDIA:1=0 N_PIG:3=1 N_TOTAL:3=2 M_DUP:2=0
    M_MCOUNT:8=77 NID_C:10=513 NID_BG:14=9001 Q_LINK:1=1 """
TO_TRAIN = "T_TRAIN:32=123456 M_ACK:1=1 NID_LRBG:24=8413993 "
JRU_HEADER = f"""YEAR:7=25 MONTH:4=3 DAY:5=14 HOUR:5=12 MINUTES:6=59 SECONDS:6=7 TTS:5=19
    Q_SCALE_SOLR:2=1 NID_SOLR:24=8413993 D_SOLR:15=250 Q_DIRSOLR:2=1 Q_DSOLR:2=0
    L_DOUBTOVER_SOLR:15=6 L_DOUBTUNDER_SOLR:15=7 Q_LRBG:2=1 V_TRAIN:10=83
    {text("Zoë 7", "DRIVER_ID", 16)} NID_ENGINE:24=4711 M_VERSION:7=32 M_LEVEL:3=4 M_MODE:5=12 """
AUTHORITY = """V_LOA:7=0 T_LOA:10=1023 N_ITER:5=0 L_ENDSECTION:15=1200 Q_SECTIONTIMER:1=0
    Q_ENDTIMER:1=0 Q_DANGERPOINT:1=0 Q_OVERLAP:1=0"""
MODE_PROFILE = packet(
    80,
    """Q_SCALE:2=1 D_MAMODE:15=10 M_MAMODE:2=2 V_MAMODE:7=8 L_MAMODE:15=900 L_ACKMAMODE:15=200
    Q_MAMODE:1=1 N_ITER:5=0""",
)
# Steps 3 and 1 of ERA's test case 3110700.1.
TELEGRAM = BALISE_HEADER + packet(12, f"Q_SCALE:2=1 V_MAIN:7=32 {AUTHORITY}") + MODE_PROFILE + END
MESSAGE_3 = message(3, TO_TRAIN + packet(15, f"Q_SCALE:2=1 {AUTHORITY}") + MODE_PROFILE)


def juridical(nid, body="", header=JRU_HEADER):
    return message(nid, header + body, length_bits=11)
