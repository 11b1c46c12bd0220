"""Every packet and radio message as SUBSET-026 prints it, with the versions that have it.

A row is `NAME:WIDTH=VALUE`, as in `support.tables`. A value `*` is any that fits, and `<N` is any
below N, where the spare values begin. Qualifiers are set so that every optional row appears.
"""

import re

from support.tables import END, message, packet, text

V1, V2, V3 = (0x10, 0x11), (0x20, 0x21, 0x22, 0x23), (0x30,)
ALL, SINCE_2 = V1 + V2 + V3, V2 + V3
SINCE_2_2, SINCE_2_3 = SINCE_2[2:], SINCE_2[3:]


def filled(table, dice):
    def draw(row):
        return f":{row[1]}={dice.randrange(int(row[2] or 2 ** int(row[1])))}"

    return re.sub(r":(\d+)=(?:\*|<(\d+))", draw, table)


def _twice(first, second=None):
    return f"{first} N_ITER:5=1 {second or first}"


def _any(*names, width=15):
    return " ".join(f"{name}:{width}=*" for name in names)


def _speeds(*names):
    return " ".join(f"{name}:7=<121" for name in names)


SCALE = "Q_SCALE:2=<3"
_HERE, _ABROAD = "Q_NEWCOUNTRY:1=0 NID_BG:14=*", "Q_NEWCOUNTRY:1=1 NID_C:10=* NID_BG:14=*"
_RBC, _RIU = "NID_C:10=* NID_RBC:14=*", "Q_RIU:1=* NID_C:10=* NID_RIU:14=* NID_RADIO:64=*"
_TRACTION = "M_VOLTAGE:4=2 NID_CTRACTION:10=*"
_STRETCH = _any("D_TRACKCOND", "L_TRACKCOND")
_PROFILE, _RESET = f"{SCALE} Q_TRACKINIT:1=0", f"{SCALE} Q_TRACKINIT:1=1 D_TRACKINIT:15=*"
_TIMER = "Q_SECTIONTIMER:1=1 T_SECTIONTIMER:10=* D_SECTIONTIMERSTOPLOC:15=*"
_SECTIONS = f"""N_ITER:5=1 L_SECTION:15=* {_TIMER} L_ENDSECTION:15=* {_TIMER} Q_ENDTIMER:1=1
    T_ENDTIMER:10=* D_ENDTIMERSTARTLOC:15=* Q_DANGERPOINT:1=1 D_DP:15=* V_RELEASEDP:7=126
    Q_OVERLAP:1=1 D_STARTOL:15=* T_OL:10=* D_OL:15=* V_RELEASEOL:7=127"""
_LOA, _EMA = f"V_LOA:7=<121 T_LOA:10=* {_SECTIONS}", f"V_EMA:7=<121 T_EMA:10=* {_SECTIONS}"
_STEP = "V_NVKVINT:7=<121 M_NVKVINT:7=*"
_FACTORS = f"""Q_NVKINT:1=1 Q_NVKVINTSET:2=1 A_NVP12:6=* A_NVP23:6=*
    {_twice(f"{_STEP} M_NVKVINT:7=*")} N_ITER:5=1 Q_NVKVINTSET:2=0 {_twice(_STEP)}
    {_twice("L_NVKRINT:5=* M_NVKRINT:5=*")} M_NVKTINT:5=*"""
_PERMISSIONS = "Q_NVGUIPERM:1=* Q_NVSBFBPERM:1=* Q_NVINHSMICPERM:1=*"
_ADHESION = _any("A_NVMAXREDADH1", "A_NVMAXREDADH2", "A_NVMAXREDADH3", width=6)
_RELEASE = "V_NVUNFIT:7=<121 V_NVREL:7=<121 D_NVROLL:15=* Q_NVSBTSMPERM:1=* Q_NVEMRRLS:1=*"
_OVERRIDE = f"""{_speeds("V_NVALLOWOVTRP", "V_NVSUPOVTRP")} D_NVOVTRP:15=* T_NVOVTRP:8=*
    D_NVPOTRP:15=* M_NVCONTACT:2=<3 T_NVCONTACT:8=* M_NVDERUN:1=* D_NVSTFF:15=*
    Q_NVDRIVER_ADHES:1=*"""
_MODE_SPEEDS = _speeds("V_NVSHUNT", "V_NVSTFF", "V_NVONSIGHT")
_LINK = "D_LINK:15=* {} Q_LINKORIENTATION:1=* Q_LINKREACTION:2=<3 Q_LOCACC:6=*".format
_STATIC = "D_STATIC:15=* V_STATIC:7=<121 Q_FRONT:1=*"
_CATEGORIES = """N_ITER:5=2 Q_DIFF:2=0 NC_CDDIFF:4=<11 V_DIFF:7=<121 Q_DIFF:2=2 NC_DIFF:4=<3
    V_DIFF:7=<121"""
_LOAD = "D_AXLELOAD:15=* L_AXLELOAD:15=* Q_FRONT:1=* N_ITER:5=1 {} V_AXLELOAD:7=<121".format
_WHEN = "M_MODETEXTDISPLAY:4=15 M_LEVELTEXTDISPLAY:3=1 NID_NTC:8=*"
_TEXT = f"""{SCALE} Q_TEXTCLASS:2=<2 Q_TEXTDISPLAY:1=* D_TEXTDISPLAY:15=* {_WHEN}
    L_TEXTDISPLAY:15=* T_TEXTDISPLAY:10=* {_WHEN} Q_TEXTCONFIRM:2=2"""
_REPORTED = f"{_TEXT} Q_CONFTEXTDISPLAY:1=* Q_TEXTREPORT:1=1 NID_TEXTMESSAGE:8=* {_RBC}"
_WORDS = f"L_TEXT:8=4 {text('Zoë!')}"
_POST = f"{_ABROAD} D_POSOFF:15=* Q_MPOSITION:1=*"
_AREA = "D_MAMODE:15=* M_MAMODE:2=<2 V_MAMODE:7=<121 L_MAMODE:15=* L_ACKMAMODE:15=*"
_NTC, _OTHER_LEVEL = "M_LEVELTR:3=1 NID_NTC:8=*", "M_LEVELTR:3=3"
_SUITS = "D_SUITABILITY:15=* Q_SUITABILITY:2={} {}".format


def _route(axle_load):
    gauge = _SUITS(0, "M_LINEGAUGE:8=9")
    return f"{_PROFILE} {gauge} N_ITER:5=2 {_SUITS(1, axle_load)} {_SUITS(2, _TRACTION)}"


# NID_PACKET, the versions, and the rows after L_PACKET.
TRACK_PACKETS = [
    (2, ALL, "M_VERSION:7=*"),
    (3, V1, f"{SCALE} D_VALIDNV:15=* N_ITER:5=1 NID_C:10=* {_MODE_SPEEDS} {_RELEASE} {_OVERRIDE}"),
    (3, SINCE_2, f"""{SCALE} D_VALIDNV:15=* {_twice("NID_C:10=*")} {_MODE_SPEEDS}
        V_NVLIMSUPERV:7=<121 {_RELEASE} {_PERMISSIONS} {_OVERRIDE} {_ADHESION} Q_NVLOCACC:6=*
        M_NVAVADH:5=<21 M_NVEBCL:4=<10 {_FACTORS}"""),
    (5, ALL, f"{SCALE} {_twice(_LINK(_HERE), _LINK(_ABROAD))}"),
    (6, ALL, "Q_VBCO:1=1 NID_VBCMK:6=* NID_C:10=* T_VBC:8=*"),
    (6, ALL, "Q_VBCO:1=0 NID_VBCMK:6=* NID_C:10=*"),
    (12, V1 + V2, f"{SCALE} V_MAIN:7=<121 {_LOA}"),
    (12, V3, f"{SCALE} V_MAIN:7=<121 {_EMA}"),
    (13, SINCE_2, f"{SCALE} {_ABROAD} {_twice(f'{_HERE} D_SR:15=*', f'{_ABROAD} D_SR:15=*')}"),
    (15, V1 + V2, f"{SCALE} {_LOA}"),
    (15, V3, f"{SCALE} {_EMA}"),
    (16, ALL, f"{SCALE} L_SECTION:15=*"),
    (21, ALL, f"{SCALE} {_twice('D_GRADIENT:15=* Q_GDIR:1=* G_A:8=*')}"),
    (27, V1, f"{SCALE} {_twice(f'{_STATIC} N_ITER:5=1 NC_DIFF:4=<14 V_DIFF:7=<121')}"),
    (27, SINCE_2, f"{SCALE} {_twice(f'{_STATIC} {_CATEGORIES}')}"),
    (31, SINCE_2_3, f"{SCALE} D_RBCTR:15=* {_RBC} Q_SLEEPSESSION:1=*"),
    (32, SINCE_2_3, f"Q_RBC:1=* {_RBC} Q_SLEEPSESSION:1=*"),
    (39, V1, f"{SCALE} D_TRACTION:15=* M_TRACTION:8=*"),
    (39, SINCE_2, f"{SCALE} D_TRACTION:15=* {_TRACTION}"),
    (40, SINCE_2, f"{SCALE} D_CURRENT:15=* M_CURRENT:10=<1001"),
    (41, ALL, f"""{SCALE} D_LEVELTR:15=* {_NTC} L_ACKLEVELTR:15=* N_ITER:5=1 {_OTHER_LEVEL}
        L_ACKLEVELTR:15=*"""),
    (42, ALL, f"Q_RBC:1=* {_RBC} NID_RADIO:64=* Q_SLEEPSESSION:1=*"),
    (44, ALL, "NID_XUSER:9=<102"),
    (44, V1, "NID_XUSER:9=102"),
    (44, SINCE_2, "NID_XUSER:9=102 NID_NTC:8=*"),
    (45, V1 + V2, "NID_MN:24=*"),
    (45, V3, "Q_NETWORKTYPE:2=2 NID_MN:24=*"),
    (45, V3, "Q_NETWORKTYPE:2=0"),
    (46, ALL, _twice(_NTC, _OTHER_LEVEL)),
    (49, ALL, f"N_ITER:5=2 {_HERE} {_ABROAD}"),
    (51, ALL, _RESET),
    (51, V1, f"{_PROFILE} {_twice(_LOAD('M_AXLELOAD:7=<81'))}"),
    (51, SINCE_2, f"{_PROFILE} {_twice(_LOAD('M_AXLELOADCAT:7=<13'))}"),
    (52, SINCE_2, f"""{_PROFILE}
        {_twice("D_PBD:15=* Q_GDIR:1=* G_PBDSR:8=* Q_PBDSR:1=* D_PBDSR:15=* L_PBDSR:15=*")}"""),
    (57, ALL, "T_MAR:8=* T_TIMEOUTRQST:10=* T_CYCRQST:8=*"),
    (58, ALL, f"{SCALE} T_CYCLOC:8=* D_CYCLOC:15=* M_LOC:3=<3 N_ITER:5=1 D_LOC:15=* Q_LGTLOC:1=*"),
    (63, ALL, f"N_ITER:5=2 {_ABROAD} {_HERE}"),
    (64, SINCE_2, ""),
    (65, ALL, f"{SCALE} NID_TSR:8=* D_TSR:15=* L_TSR:15=* Q_FRONT:1=* V_TSR:7=<121"),
    (66, ALL, "NID_TSR:8=*"),
    (67, ALL, f"{SCALE} {_twice(_STRETCH)}"),
    (68, ALL, f"{_PROFILE} {_twice(f'{_STRETCH} M_TRACKCOND:4=<10')}"),
    (69, SINCE_2, f"{_PROFILE} {_twice(f'{_STRETCH} M_PLATFORM:4=<14 Q_PLATFORM:2=<3')}"),
    (70, V1, f"{_PROFILE} {_twice(_SUITS(1, 'M_AXLELOAD:7=126'), _SUITS(2, 'M_TRACTION:8=*'))}"),
    (70, V2, _route("M_AXLELOADCAT:7=<13")),
    (70, V3, _route("M_LINEAXLELOADCAT:16=4099")),
    (71, ALL, f"{SCALE} D_ADHESION:15=* L_ADHESION:15=* M_ADHESION:1=*"),
    (72, V1, f"{_TEXT} {_WORDS}"),
    (72, V2[:2], f"{_REPORTED} {_WORDS}"),
    (73, SINCE_2_2, f"{_REPORTED} {_WORDS}"),
    (74, SINCE_2_2, f"{_REPORTED} Q_TEXT:8=<2"),
    (76, V2[:2], f"{_REPORTED} Q_TEXT:8=<2"),
    (79, V1, f"{SCALE} {_twice(f'{_POST} M_POSITION:20=*')}"),
    (79, SINCE_2, f"{SCALE} {_twice(f'{_POST} M_POSITION:24=<10000000')}"),
    (80, V1, f"{SCALE} {_twice(_AREA)}"),
    (80, SINCE_2, f"{SCALE} {_twice(f'{_AREA} Q_MAMODE:1=*')}"),
    (88, SINCE_2, f"""{SCALE} NID_LX:8=* D_LX:15=* L_LX:15=* Q_LXSTATUS:1=1 V_LX:7=<121
        Q_STOPLX:1=1 L_STOPLX:15=*"""),
    (90, ALL, _ABROAD),
    (131, ALL, f"{SCALE} D_RBCTR:15=* {_RBC} NID_RADIO:64=* Q_SLEEPSESSION:1=*"),
    (132, ALL, "Q_ASPECT:1=*"),
    (133, ALL, f"{SCALE} {_RIU} D_INFILL:15=* NID_C:10=* NID_BG:14=*"),
    (134, ALL, f"{SCALE} NID_LOOP:14=* D_LOOP:15=* L_LOOP:15=* Q_LOOPDIR:1=* Q_SSCODE:4=*"),
    (135, ALL, ""),
    (136, ALL, _ABROAD),
    (137, ALL, "Q_SRSTOP:1=*"),
    (138, ALL, f"{SCALE} D_STARTREVERSE:15=* L_REVERSEAREA:15=*"),
    (139, ALL, f"{SCALE} D_REVERSE:15=* V_REVERSE:7=<121"),
    (140, ALL, "NID_OPERATIONAL:32=0x4711FFFF"),
    (141, ALL, "Q_GDIR:1=* G_TSR:8=*"),
    (143, SINCE_2, _RIU),
    (145, ALL, ""),
    (180, SINCE_2, "Q_LSSMA:1=1 T_LSSMA:8=*"),
    (181, SINCE_2, ""),
    (200, V1, "NID_VBCMK:6=*"),
    (203, V1, f"{_PERMISSIONS} {_ADHESION} M_NVAVADH:5=<21 M_NVEBCL:4=<10 {_FACTORS}"),
    (206, V1, f"{_PROFILE} {_twice(f'{_STRETCH} M_TRACKCONDBC:4=<11')}"),
    (207, V1, _route("M_AXLELOADCAT:7=<13")),
    (239, V1, f"{SCALE} D_TRACTION:15=* {_TRACTION}"),
    (245, (0x23,), "Q_NETWORKTYPE:2=<3"),
    (254, ALL, ""),
]  # fmt: skip

_PLACE = """D_LRBG:15=* Q_DIRLRBG:2=<3 Q_DLRBG:2=<3 L_DOUBTOVER:15=* L_DOUBTUNDER:15=*
    Q_INTEGRITY:2=1 L_TRAININT:15=* V_TRAIN:7=<121 Q_DIRTRAIN:2=<3 {} M_LEVEL:3=1 NID_NTC:8=*"""
_OLD_PLACE, _NEW_PLACE = _PLACE.format("M_MODE:4=<15"), _PLACE.format("M_MODE:5=<17")
_UNTIL_2_1 = ALL[:4]
_CLASS = "NC_CDTRAIN:4=<11 NC_TRAIN:15=<8"
_VEHICLES = f"""V_MAXTRAIN:7=<121 M_LOADINGGAUGE:8=<5 M_AXLELOADCAT:7=<13 M_AIRTIGHT:2=<2
    N_AXLE:10=* N_ITER:5=2 M_VOLTAGE:4=0 {_TRACTION}"""
TRAIN_PACKETS = [
    (0, _UNTIL_2_1, f"{SCALE} NID_LRBG:24=* {_OLD_PLACE}"),
    (0, SINCE_2_2, f"{SCALE} NID_LRBG:24=* {_NEW_PLACE}"),
    (1, _UNTIL_2_1, f"{SCALE} NID_LRBG:24=* NID_PRVLRBG:24=* {_OLD_PLACE}"),
    (1, SINCE_2_2, f"{SCALE} NID_LRBG:24=* NID_PRVLRBG:24=* {_NEW_PLACE}"),
    (2, SINCE_2[1:], _twice("M_VERSION:7=*")),
    (3, _UNTIL_2_1, "N_ITER:5=1 NID_RADIO:64=*"),
    (4, ALL, "M_ERROR:8=<8"),
    (5, SINCE_2, "NID_OPERATIONAL:32=0x4711FFFF"),
    (9, ALL, "NID_LTRBG:24=*"),
    (10, SINCE_2_3, """Q_SAFECONSISTLENGTH:1=1 L_CONSISTFRONTENGINENOM:12=*
        L_CONSISTFRONTENGINEMIN:12=* L_CONSISTFRONTENGINEMAX:12=* L_CONSISTREARENGINENOM:12=*
        L_CONSISTREARENGINEMIN:12=* L_CONSISTREARENGINEMAX:12=*"""),
    (11, V1, """NID_OPERATIONAL:32=0x4711FFFF NC_TRAIN:15=<16384 L_TRAIN:12=* V_MAXTRAIN:7=<121
        M_LOADINGGAUGE:8=* M_AXLELOAD:7=<81 M_AIRTIGHT:2=<2 N_ITER:5=1 M_TRACTION:8=* N_ITER:5=1
        NID_NTC:8=*"""),
    (11, SINCE_2, f"{_CLASS} L_TRAIN:12=* {_VEHICLES} N_ITER:5=1 NID_NTC:8=*"),
    (12, SINCE_2_3, f"{_CLASS} {_VEHICLES}"),
    (44, ALL, "NID_XUSER:9=*"),
]  # fmt: skip

_ANSWER, _SHIFT = "T_TRAIN:32=*", f"{SCALE} D_REF:16=-120"
_STOP, _DISPLAY = (
    "Q_DIR:2=<3 D_EMERGENCYSTOP:15=*",
    "Q_DIR:2=<3 D_TAFDISPLAY:15=* L_TAFDISPLAY:15=*",
)
# NID_MESSAGE, the versions, the rows after the header, and the packets that it must have.
MESSAGES = [
    (2, ALL, f"{SCALE} D_SR:15=*", []),
    *[(nid, ALL, "", [15]) for nid in (3, 9)],
    (4, SINCE_2_3, f"{_ANSWER} {_SHIFT} V_SM:7=<121", [15, 21, 27]),
    *[(nid, SINCE_2_3, _ANSWER, []) for nid in (5, 7)],
    *[(nid, ALL, "", []) for nid in (6, 24, 39, 40, 41, 43, 154, 155, 156)],
    *[(nid, ALL, _ANSWER, []) for nid in (8, 27, 28, 146)],
    (15, V1, f"NID_EM:4=* {SCALE} {_STOP}", []),
    (15, SINCE_2, f"NID_EM:4=* {_SHIFT} {_STOP}", []),
    *[(nid, ALL, "NID_EM:4=*", []) for nid in (16, 18)],
    (32, ALL, "M_VERSION:7=*", []),
    (33, ALL, _SHIFT, [15]),
    (34, V1, f"{SCALE} {_DISPLAY}", []),
    (34, SINCE_2, f"{_SHIFT} {_DISPLAY}", []),
    (37, ALL, "", [136, 12]),
    (38, SINCE_2_3, "", []),
    (45, ALL, "Q_ORIENTATION:1=*", []),
    (129, ALL, "", [0, 11]),
    *[(nid, ALL, "", [1]) for nid in (130, 136, 149)],
    *[(nid, SINCE_2_3, "", [0, 10]) for nid in (131, 133)],
    (132, V1, "Q_TRACKDEL:1=*", [0]),
    (132, SINCE_2, "Q_MARQSTREASON:5=*", [0]),
    *[(nid, ALL, _ANSWER, [0]) for nid in (137, 138)],
    (147, ALL, "NID_EM:4=* Q_EMERGENCYSTOP:2=<3", [0]),
    (150, ALL[:5], "", [0]),
    (150, SINCE_2_3, "Q_DESK:1=*", [0]),
    (153, ALL, "NID_C:10=* NID_BG:14=* Q_INFILL:1=*", [0]),
    (157, ALL, "Q_STATUSLRBG:2=<3", [0]),
    (158, SINCE_2, "NID_TEXTMESSAGE:8=*", [0]),
    (159, _UNTIL_2_1, "", [3]),
    (159, SINCE_2[1:], "", [2]),
]


def _body(tables, nid, version):
    return next(rows for number, versions, rows in tables if number == nid and version in versions)


def track_packet(nid, version):
    return packet(nid, _body(TRACK_PACKETS, nid, version))


def train_packet(nid, version):
    return packet(nid, _body(TRAIN_PACKETS, nid, version), direction="")


def radio_message(nid, version, rows="", packets=(), more=""):
    header = "M_ACK:1=* NID_LRBG:24=*" if nid < 129 else "NID_ENGINE:24=*"
    known = "".join((track_packet if nid < 129 else train_packet)(n, version) for n in packets)
    return message(nid, f"T_TRAIN:32=* {header} {rows} {known} {more}")


def telegram(version, packets):
    return f"""Q_UPDOWN:1=1 M_VERSION:7={version} Q_MEDIA:1=0 N_PIG:3=0 N_TOTAL:3=* M_DUP:2=<3
        M_MCOUNT:8=* NID_C:10=* NID_BG:14=* Q_LINK:1=* {packets} {END}"""
