"""Packets for the on-board's tests. Distances are metres and speeds km/h."""

COUNTRY = 513
NOW = ENDLESS = 32767
LEVELS = {"0": 0, "NTC": 1, "1": 2, "2": 3, "3": 4}
_MODES = {"OS": 0, "SH": 1, "LS": 2}


def packet(nid, **values):
    return {"NID_PACKET": nid, "Q_DIR": 1, "Q_SCALE": 1, **values}


def national(**changes):
    """The defaults of A.3.2, with `changes` as coded."""
    values = {"V_NVSHUNT": 6, "V_NVSTFF": 8, "V_NVONSIGHT": 6, "V_NVLIMSUPERV": 20, "V_NVUNFIT": 20}
    values |= {"V_NVREL": 8, "D_NVROLL": 2, "Q_NVSBTSMPERM": 1, "Q_NVEMRRLS": 0, "Q_NVGUIPERM": 0}
    values |= {"Q_NVSBFBPERM": 0, "Q_NVINHSMICPERM": 0, "V_NVALLOWOVTRP": 0, "V_NVSUPOVTRP": 6}
    values |= {"D_NVOVTRP": 200, "T_NVOVTRP": 60, "D_NVPOTRP": 200, "M_NVCONTACT": 2}
    values |= {"T_NVCONTACT": 255, "M_NVDERUN": 1, "D_NVSTFF": ENDLESS, "Q_NVDRIVER_ADHES": 0}
    values |= {"A_NVMAXREDADH1": 20, "A_NVMAXREDADH2": 14, "A_NVMAXREDADH3": 14, "Q_NVLOCACC": 12}
    values |= {"M_NVAVADH": 0, "M_NVEBCL": 9, "Q_NVKINT": 0, "D_VALIDNV": NOW}
    return packet(3, countries=[{"NID_C": COUNTRY}], **values | changes)


def authority(length, *, radio=False, danger=None, release=40, **changes):
    values = {"V_LOA": 0, "T_LOA": 1023, "sections": [], "L_ENDSECTION": length}
    values |= {"Q_SECTIONTIMER": 0, "Q_ENDTIMER": 0, "Q_DANGERPOINT": 0, "Q_OVERLAP": 0}
    if danger is not None:
        coded = {"calculated": 126, "national": 127}.get(release) or release // 5
        values |= {"Q_DANGERPOINT": 1, "D_DP": danger, "V_RELEASEDP": coded}
    return (
        packet(15, **values | changes) if radio else packet(12, **{"V_MAIN": 60} | values | changes)
    )


def speeds(*steps, end=30000, front=0):
    """(start, speed) pairs."""
    starts = [0, *(start for start, _ in steps)]
    elements = [
        {"D_STATIC": start - before, "V_STATIC": speed // 5, "Q_FRONT": front, "categories": []}
        for before, (start, speed) in zip(starts, [*steps, (end, 127 * 5)], strict=True)
    ]
    return packet(27, speeds=elements)


def gradients(*steps, end=30000):
    starts = [0, *(start for start, _ in steps)]
    elements = [
        {"D_GRADIENT": start - before, "Q_GDIR": int(permille >= 0), "G_A": abs(permille)}
        for before, (start, permille) in zip(starts, [*steps, (end, 255)], strict=True)
    ]
    return packet(21, gradients=elements)


def route(length=20000, *steps, **options):
    """An authority on level track, at 120 km/h unless `steps` say otherwise."""
    return [authority(length, **options), speeds(*steps or [(0, 120)]), gradients((0, 0))]


def area(mode, start=0, length=10000, speed=None, ask=200):
    element = {"D_MAMODE": start, "M_MAMODE": _MODES[mode], "L_MAMODE": length, "Q_MAMODE": 0}
    element |= {"V_MAMODE": 127 if speed is None else speed // 5, "L_ACKMAMODE": ask}
    return packet(80, modes=[element])


def level_order(*levels, at=NOW, ask=200):
    """A level is its name, or the number of a national system."""
    named = [
        {"M_LEVELTR": 1, "NID_NTC": level}
        if isinstance(level, int)
        else {"M_LEVELTR": LEVELS[level]}
        for level in levels
    ]
    return packet(41, D_LEVELTR=at, levels=[level | {"L_ACKLEVELTR": ask} for level in named])


def session_order(establish=True):
    return packet(42, Q_RBC=int(establish), NID_C=COUNTRY, NID_RBC=1, NID_RADIO=0, Q_SLEEPSESSION=0)


def restriction(number, start, length, speed):
    return packet(65, NID_TSR=number, D_TSR=start, L_TSR=length, Q_FRONT=1, V_TSR=speed // 5)


def condition(kind, start, length):
    element = {"D_TRACKCOND": start, "L_TRACKCOND": length, "M_TRACKCOND": kind}
    return packet(68, Q_TRACKINIT=0, conditions=[element])


def text(wording, start=0, length=ENDLESS, seconds=1023, confirm=0, modes=(15, 15), **changes):
    """A number is a fixed text. `modes` are those in which it starts, and that it ends with."""
    values = {
        "Q_TEXTCLASS": 1,
        "Q_TEXTDISPLAY": 0,
        "start": {"D_TEXTDISPLAY": start, "M_MODETEXTDISPLAY": modes[0], "M_LEVELTEXTDISPLAY": 5},
        "end": {"L_TEXTDISPLAY": length, "T_TEXTDISPLAY": seconds}
        | {"M_MODETEXTDISPLAY": modes[1], "M_LEVELTEXTDISPLAY": 5},
        "Q_TEXTCONFIRM": confirm,
        "Q_CONFTEXTDISPLAY": 0,
        "Q_TEXTREPORT": 0,
    } | changes
    if isinstance(wording, int):
        return packet(76, Q_TEXT=wording, **values)
    return packet(72, X_TEXT=wording, **values)


def crossing(start, speed=20, stop_within=None):
    stop = {"Q_STOPLX": 0} if stop_within is None else {"Q_STOPLX": 1, "L_STOPLX": stop_within}
    return packet(88, NID_LX=1, D_LX=start, L_LX=20, Q_LXSTATUS=1, V_LX=speed // 5, **stop)
