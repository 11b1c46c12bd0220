"""Each packet against its table in SUBSET-026 7.4.2, inside a telegram."""

import pytest
from hypothesis import given, settings

from dmi.codec import balise
from dmi.codec.bits import MalformedError
from support.damage import damaged
from support.tables import (
    AUTHORITY,
    BALISE_HEADER,
    END,
    assembled,
    changed,
    expected,
    flattened,
    packet,
    text,
)

NATIONAL = """Q_SCALE:2=1 D_VALIDNV:15=32767 NID_C:10=513 N_ITER:5=1 NID_C:10=514 V_NVSHUNT:7=6
    V_NVSTFF:7=8 V_NVONSIGHT:7=5 V_NVLIMSUPERV:7=20 V_NVUNFIT:7=21 V_NVREL:7=9 D_NVROLL:15=2
    Q_NVSBTSMPERM:1=1 Q_NVEMRRLS:1=0 Q_NVGUIPERM:1=1 Q_NVSBFBPERM:1=0 Q_NVINHSMICPERM:1=1
    V_NVALLOWOVTRP:7=3 V_NVSUPOVTRP:7=7 D_NVOVTRP:15=200 T_NVOVTRP:8=60 D_NVPOTRP:15=201
    M_NVCONTACT:2=2 T_NVCONTACT:8=255 M_NVDERUN:1=1 D_NVSTFF:15=3000 Q_NVDRIVER_ADHES:1=0
    A_NVMAXREDADH1:6=20 A_NVMAXREDADH2:6=14 A_NVMAXREDADH3:6=13 Q_NVLOCACC:6=12 M_NVAVADH:5=20
    M_NVEBCL:4=9"""
FACTORS = """Q_NVKINT:1=1 Q_NVKVINTSET:2=1 A_NVP12:6=20 A_NVP23:6=24 V_NVKVINT:7=0 M_NVKVINT:7=35
    M_NVKVINT:7=40 N_ITER:5=1 V_NVKVINT:7=32 M_NVKVINT:7=30 M_NVKVINT:7=33
    N_ITER:5=2 Q_NVKVINTSET:2=0 V_NVKVINT:7=0 M_NVKVINT:7=36 N_ITER:5=1 V_NVKVINT:7=20
    M_NVKVINT:7=31 Q_NVKVINTSET:2=1 A_NVP12:6=21 A_NVP23:6=25 V_NVKVINT:7=0 M_NVKVINT:7=37
    M_NVKVINT:7=41 N_ITER:5=0
    L_NVKRINT:5=0 M_NVKRINT:5=18 N_ITER:5=1 L_NVKRINT:5=7 M_NVKRINT:5=17 M_NVKTINT:5=22"""
TIMED = """V_LOA:7=8 T_LOA:10=90 N_ITER:5=2 L_SECTION:15=800 Q_SECTIONTIMER:1=1
    T_SECTIONTIMER:10=120 D_SECTIONTIMERSTOPLOC:15=30 L_SECTION:15=700 Q_SECTIONTIMER:1=0
    L_ENDSECTION:15=600 Q_SECTIONTIMER:1=1 T_SECTIONTIMER:10=180 D_SECTIONTIMERSTOPLOC:15=40
    Q_ENDTIMER:1=1 T_ENDTIMER:10=60 D_ENDTIMERSTARTLOC:15=500 Q_DANGERPOINT:1=1 D_DP:15=50
    V_RELEASEDP:7=126 Q_OVERLAP:1=1 D_STARTOL:15=400 T_OL:10=45 D_OL:15=200 V_RELEASEOL:7=127"""
BODIES = {
    "3": f"{NATIONAL} Q_NVKINT:1=0",
    "3 factors": f"{NATIONAL} {FACTORS}",
    "12": f"Q_SCALE:2=1 V_MAIN:7=120 {AUTHORITY}",
    "12 timed": f"Q_SCALE:2=2 V_MAIN:7=24 {TIMED}",
    "15": f"Q_SCALE:2=0 {TIMED}",
    "21": """Q_SCALE:2=1 D_GRADIENT:15=5 Q_GDIR:1=1 G_A:8=12 N_ITER:5=1 D_GRADIENT:15=900
        Q_GDIR:1=0 G_A:8=255""",
    "27": """Q_SCALE:2=1 D_STATIC:15=3 V_STATIC:7=24 Q_FRONT:1=1 N_ITER:5=2 Q_DIFF:2=0
        NC_CDDIFF:4=10 V_DIFF:7=26 Q_DIFF:2=1 NC_DIFF:4=2 V_DIFF:7=18 N_ITER:5=1 D_STATIC:15=900
        V_STATIC:7=127 Q_FRONT:1=0 N_ITER:5=1 Q_DIFF:2=2 NC_DIFF:4=1 V_DIFF:7=9""",
    "39": "Q_SCALE:2=1 D_TRACTION:15=900 M_VOLTAGE:4=5 NID_CTRACTION:10=41",
    "39 none": "Q_SCALE:2=1 D_TRACTION:15=900 M_VOLTAGE:4=0",
    "41": """Q_SCALE:2=1 D_LEVELTR:15=600 M_LEVELTR:3=4 L_ACKLEVELTR:15=200 N_ITER:5=1
        M_LEVELTR:3=1 NID_NTC:8=20 L_ACKLEVELTR:15=150""",
    "42": "Q_RBC:1=1 NID_C:10=5 NID_RBC:14=9 NID_RADIO:64=0x123456FFFFFFFFFF Q_SLEEPSESSION:1=0",
    "65": "Q_SCALE:2=1 NID_TSR:8=7 D_TSR:15=500 L_TSR:15=300 Q_FRONT:1=1 V_TSR:7=12",
    "66": "NID_TSR:8=7",
    "68": """Q_SCALE:2=1 Q_TRACKINIT:1=0 D_TRACKCOND:15=700 L_TRACKCOND:15=150 M_TRACKCOND:4=3
        N_ITER:5=1 D_TRACKCOND:15=300 L_TRACKCOND:15=80 M_TRACKCOND:4=10""",
    "68 empty": "Q_SCALE:2=1 Q_TRACKINIT:1=1 D_TRACKINIT:15=40",
    "72": f"""Q_SCALE:2=1 Q_TEXTCLASS:2=1 Q_TEXTDISPLAY:1=0 D_TEXTDISPLAY:15=20
        M_MODETEXTDISPLAY:4=15 M_LEVELTEXTDISPLAY:3=5 L_TEXTDISPLAY:15=500 T_TEXTDISPLAY:10=30
        M_MODETEXTDISPLAY:4=12 M_LEVELTEXTDISPLAY:3=4 Q_TEXTCONFIRM:2=0 L_TEXT:8=6
        {text("Glätte")}""",
    "72 reported": f"""Q_SCALE:2=1 Q_TEXTCLASS:2=0 Q_TEXTDISPLAY:1=1 D_TEXTDISPLAY:15=20
        M_MODETEXTDISPLAY:4=0 M_LEVELTEXTDISPLAY:3=1 NID_NTC:8=20 L_TEXTDISPLAY:15=500
        T_TEXTDISPLAY:10=30 M_MODETEXTDISPLAY:4=1 M_LEVELTEXTDISPLAY:3=1 NID_NTC:8=21
        Q_TEXTCONFIRM:2=3 Q_CONFTEXTDISPLAY:1=0 Q_TEXTREPORT:1=1 NID_TEXTMESSAGE:8=4 NID_C:10=513
        NID_RBC:14=9 L_TEXT:8=2 {text("Go")}""",
    "76": """Q_SCALE:2=1 Q_TEXTCLASS:2=1 Q_TEXTDISPLAY:1=0 D_TEXTDISPLAY:15=20
        M_MODETEXTDISPLAY:4=15 M_LEVELTEXTDISPLAY:3=5 L_TEXTDISPLAY:15=500 T_TEXTDISPLAY:10=30
        M_MODETEXTDISPLAY:4=15 M_LEVELTEXTDISPLAY:3=5 Q_TEXTCONFIRM:2=0 Q_TEXT:8=1""",
    "79": """Q_SCALE:2=1 Q_NEWCOUNTRY:1=0 NID_BG:14=12 D_POSOFF:15=8 Q_MPOSITION:1=1
        M_POSITION:24=9999999 N_ITER:5=1 Q_NEWCOUNTRY:1=1 NID_C:10=514 NID_BG:14=13 D_POSOFF:15=9
        Q_MPOSITION:1=0 M_POSITION:24=16777215""",
    "80": """Q_SCALE:2=1 D_MAMODE:15=10 M_MAMODE:2=0 V_MAMODE:7=127 L_MAMODE:15=900
        L_ACKMAMODE:15=200 Q_MAMODE:1=1 N_ITER:5=1 D_MAMODE:15=1000 M_MAMODE:2=1 V_MAMODE:7=5
        L_MAMODE:15=32767 L_ACKMAMODE:15=100 Q_MAMODE:1=0""",
    "88 protected": "Q_SCALE:2=1 NID_LX:8=3 D_LX:15=800 L_LX:15=20 Q_LXSTATUS:1=0",
    "88": "Q_SCALE:2=1 NID_LX:8=3 D_LX:15=800 L_LX:15=20 Q_LXSTATUS:1=1 V_LX:7=4 Q_STOPLX:1=0",
    "88 stop": """Q_SCALE:2=1 NID_LX:8=3 D_LX:15=800 L_LX:15=20 Q_LXSTATUS:1=1 V_LX:7=4
        Q_STOPLX:1=1 L_STOPLX:15=50""",
    "132": "Q_ASPECT:1=1",
    "137": "Q_SRSTOP:1=0",
    "138": "Q_SCALE:2=1 D_STARTREVERSE:15=100 L_REVERSEAREA:15=400",
    "139": "Q_SCALE:2=1 D_REVERSE:15=1000 V_REVERSE:7=6",
    "180": "Q_LSSMA:1=1 T_LSSMA:8=5",
    "180 off": "Q_LSSMA:1=0",
    "181": "",
}
TELEGRAMS = {
    name: BALISE_HEADER + packet(name.split()[0], body) + END for name, body in BODIES.items()
}


def sample(name):
    return balise.decode(assembled(TELEGRAMS[name]))


@pytest.mark.parametrize("name", TELEGRAMS)
def test_a_packet_both_ways(name):
    data = assembled(TELEGRAMS[name], padding="1")
    telegram = balise.decode(data)
    assert flattened(telegram) == expected(TELEGRAMS[name])
    assert balise.encode(telegram) == data


def test_the_first_entry_and_the_iterated_ones_are_one_list():
    assert sample("41")["packets"][0]["levels"] == [
        {"M_LEVELTR": 4, "L_ACKLEVELTR": 200},
        {"M_LEVELTR": 1, "NID_NTC": 20, "L_ACKLEVELTR": 150},
    ]


@pytest.mark.parametrize(
    ("name", "variable", "value"),
    [
        ("3", "M_NVCONTACT", 3),
        ("3", "M_NVAVADH", 21),
        ("3", "M_NVEBCL", 10),
        ("3", "V_NVSTFF", 127),
        ("3 factors", "Q_NVKVINTSET", 2),
        ("12", "V_MAIN", 121),
        ("12", "Q_DIR", 3),
        ("15", "V_RELEASEDP", 125),
        ("21", "Q_SCALE", 3),
        ("27", "V_STATIC", 126),
        ("27", "Q_DIFF", 3),
        ("27", "NC_CDDIFF", 11),
        ("27", "NC_DIFF", 3),
        ("39", "M_VOLTAGE", 6),
        ("41", "M_LEVELTR", 5),
        ("68", "M_TRACKCOND", 11),
        ("72", "Q_TEXTCLASS", 2),
        ("72", "M_MODETEXTDISPLAY", 3),
        ("72", "M_LEVELTEXTDISPLAY", 6),
        ("79", "M_POSITION", 10_000_000),
        ("80", "M_MAMODE", 3),
        ("80", "V_MAMODE", 126),
    ],
)
def test_a_spare_value_rejects_the_telegram(name, variable, value):
    with pytest.raises(MalformedError) as caught:
        balise.decode(assembled(changed(TELEGRAMS[name], **{variable: value})))
    assert str(caught.value) == f"packet {name.split()[0]}: {variable} {value} is a spare value"


@pytest.mark.parametrize(
    ("name", "values", "reason"),
    [
        ("65", {"V_TSR": 125}, "V_TSR 125 is a spare value"),
        ("65", {"D_TSR": 32768}, "D_TSR 32768 does not fit 15 bits"),
        ("65", {"D_TSR": -1}, "D_TSR -1 does not fit 15 bits"),
        ("65", {"D_TSR": 2.5}, "D_TSR 2.5 does not fit 15 bits"),
        ("180 off", {"Q_LSSMA": 1}, "T_LSSMA is missing"),
        ("21", {"gradients": []}, "gradients has 0 entries, not 1 to 32"),
        ("12", {"sections": [{}] * 32}, "sections has 32 entries, not 0 to 31"),
        ("72", {"X_TEXT": "Přerov"}, "X_TEXT has 'ř', which is not in ISO 8859-1"),
        ("72", {"X_TEXT": "x" * 256}, "X_TEXT has 256 letters, more than 255"),
    ],
)
def test_the_encoder_names_what_it_cannot_code(name, values, reason):
    telegram = sample(name)
    telegram["packets"][0] |= values
    with pytest.raises(MalformedError) as caught:
        balise.encode(telegram)
    assert str(caught.value) == f"packet {name.split()[0]}: {reason}"


def test_a_qualifier_switches_off_all_that_depends_on_it():
    telegram = sample("88 stop")
    telegram["packets"][0]["Q_LXSTATUS"] = 0
    assert balise.encode(telegram) == assembled(TELEGRAMS["88 protected"], padding="1")


@settings(max_examples=600)
@given(damaged([assembled(table) for table in TELEGRAMS.values()]))
def test_any_bytes_are_telegrams_or_get_a_reason_of_one_line(data):
    for decode in (lambda: [balise.decode(data)], lambda: list(balise.read(data))):
        try:
            telegrams = decode()
        except MalformedError as error:
            assert str(error).isprintable()
        else:
            assert all(telegram["packets"][-1] == {"NID_PACKET": 255} for telegram in telegrams)
