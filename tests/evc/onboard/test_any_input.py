"""Whatever track, driver and train do, the on-board goes on and says nothing impossible."""

import gc
from contextlib import suppress
from random import Random

import pytest

from dmi.codec import jru
from dmi.codec.bits import MalformedError
from dmi.codec.evc import General, TooLongError
from support import trackside as track
from support.ls06 import plug_in
from support.onboard import NTC, TRAIN, Bench

_KV = {"V_NVKVINT": 0, "M_NVKVINT": 35, "above_a_nvp23": {"M_NVKVINT": 40}}
_FACTORS = {"Q_NVKINT": 1, "M_NVKTINT": 22, "kr_steps": [{"L_NVKRINT": 0, "M_NVKRINT": 18}]}
_FACTORS["kv_sets"] = [{"Q_NVKVINTSET": 1, "A_NVP12": 20, "A_NVP23": 24, "steps": [_KV, _KV]}]
_TIMERS = {"Q_SECTIONTIMER": 1, "T_SECTIONTIMER": 9, "D_SECTIONTIMERSTOPLOC": 10, "Q_ENDTIMER": 1}
_TIMERS |= {"T_ENDTIMER": 5, "D_ENDTIMERSTARTLOC": 100, "Q_OVERLAP": 1, "D_STARTOL": 100}
_TIMERS |= {"T_OL": 5, "D_OL": 99, "V_RELEASEOL": 126}
_PLACE = {"Q_NEWCOUNTRY": 0, "NID_BG": 3, "D_POSOFF": 0, "Q_MPOSITION": 0, "M_POSITION": 90}
PACKETS = [
    *(track.national(Q_NVDRIVER_ADHES=1), track.national(**_FACTORS), track.session_order()),
    *(track.area(mode, 30, 200) for mode in ("OS", "SH", "LS")),
    *(track.level_order(level, at=at) for level in ("0", "1", "2", NTC) for at in (50, track.NOW)),
    *(track.condition(kind, 20, 60) for kind in range(11)),
    *(track.restriction(1, 50, 50, 30), track.crossing(80), track.crossing(80, stop_within=60)),
    *(
        track.text("Hello", confirm=2, seconds=1),
        track.text(1),
        track.gradients((0, -30), (90, 20)),
    ),
    track.packet(39, D_TRACTION=30, M_VOLTAGE=5, NID_CTRACTION=0),
    track.packet(79, references=[_PLACE]),
    track.packet(138, D_STARTREVERSE=0, L_REVERSEAREA=900),
    track.packet(139, D_REVERSE=20, V_REVERSE=6),
    *(track.packet(180, Q_LSSMA=1, T_LSSMA=0), track.packet(181), track.packet(137, Q_SRSTOP=0)),
]
ENTRIES = [
    *({"GenCommand": name} for name in ("Start", "Shunting", "ExitShunting", "Override")),
    *({"LevelSelected": level, "NTCSelected": NTC} for level in ("0", "1", "2", "3", "NTC")),
    *({"DriverIDText": "Dvořák" * 9}, {"TrainNo": 5}, {"RBCID": 2**31 - 1, "RBCPhone": "+42"}),
    *(TRAIN | {"Vmax": 0.0, "TrainLength": 0}, {"BrakePrcnt": 10.0, "TrainLength": 4095}, TRAIN),
    *({"VSR": 0.0, "DSR": 0.0}, {"VSR": 600.0, "DSR": 1e9}, {"AdhesionSelected": True}),
    *({"DriverRequest": name} for name in ("NonLeading", "ContactLastRBC", "TrainIntegrity")),
    *({"Ack": name} for name in ("Mode", "ETCSLevel", "Brake", "TextMsg", "SysStatus", None)),
    *({"STMMessage": "2103ff"}, {"STMLost": NTC}, {"Language": "č"}, {"LevelSelected": None}),
]


def extreme(value, dice):
    if isinstance(value, dict):
        return {k: v if k == "NID_PACKET" else extreme(v, dice) for k, v in value.items()}
    if isinstance(value, list):
        return [extreme(part, dice) for part in value]
    is_changed = isinstance(value, int) and dice.random() < 0.05
    return dice.choice((0, 0, 0, 1, 2, 31, 63, 120, 127, 254, 32767)) if is_changed else value


def disturb(bench, dice):
    by_radio = dice.random() < 0.4
    options = dice.choice(({}, {"danger": 60, "release": "calculated"}, _TIMERS, {"V_LOA": 8}))
    route = track.route(dice.choice((150, 3000)), (0, 100), (90, 40), radio=by_radio, **options)
    packets = extreme(route * dice.randrange(2) + dice.sample(PACKETS, dice.randrange(3)), dice)
    match dice.randrange(8):
        case 0 | 1 | 2:
            with suppress(MalformedError, TooLongError):  # The test could not code it.
                if by_radio:
                    bench.air.say(3 if packets and packets[0]["NID_PACKET"] == 15 else 24, *packets)
                else:
                    for telegram in bench.telegrams(*packets):
                        bench.evc.read_balise(telegram, bench.front)
        case 3:
            bench.cab.enter(**dice.choice(ENTRIES))
        case 4:
            values = {"NID_EM": 1, "D_REF": 0, "Q_DIR": 1, "D_EMERGENCYSTOP": 60, "D_SR": 90}
            values |= {"D_TAFDISPLAY": 0, "L_TAFDISPLAY": 500, "M_VERSION": 64}
            bench.air.say(
                dice.choice((2, 6, 6, 8, 15, 16, 18, 18, 27, 28, 32, 34, 39, 40)), **values
            )
        case 5:
            bench.set(
                dice.choice((0, 0, 0, 10, 40, 160, 700, -8)), acceleration=dice.uniform(-1, 1)
            )
        case 6:
            bench.set(0, direction=dice.choice((1, 1, 1, 0, -1)), non_leading=dice.random() < 0.2)
            bench.cab.enter(Ack=dice.choice(("Mode", "Mode", "Brake", "ETCSLevel")))
        case 7 if dice.random() < 0.1:
            bench.evc.read_balise(dice.randbytes(dice.choice((0, 9, 104, 3000))), bench.front)
            bench.evc.receive_radio(dice.randbytes(dice.choice((0, 9, 3000))))
            bench.evc.radio_connected(dice.random() < 0.5)


def run(seed):
    dice, bench = Random(seed), Bench()
    plug_in(bench)
    for _ in range(6):
        bench.set(0, cab_active=False)
        bench.set(cab_active=True, direction=1)
        bench.enter_data(dice.choice("01122"))
        bench.enter(GenCommand="Start")
        bench.enter(Ack="Mode")
        for _ in range(25):
            disturb(bench, dice)
            bench.wait(dice.choice((0.1, 0.1, 0.6)))
    return bench


@pytest.mark.parametrize("seed", range(8))
def test_nothing_breaks(seed):
    bench = run(seed)
    for message in bench.cab.heard:
        parts = message.fields if isinstance(message, General) else [message]
        assert not any(part.problem for part in parts)
    assert bench.cab.failures == []
    assert len({record["M_MODE"] for record in jru.read(bytes(bench.recording))}) >= 3


def test_the_same_run_gives_the_same_bytes():
    first, second = run(100), run(100)
    assert (first.recording, first.cab.heard) == (second.recording, second.cab.heard)


def test_what_is_stored_does_not_grow_with_the_distance():
    def objects(root):
        seen, waiting = {}, [root]
        while waiting:
            found = waiting.pop()
            if id(found) not in seen and not callable(found):
                seen[id(found)] = found
                waiting += gc.get_referents(found)
        return len(seen)

    bench, sizes = Bench().start(), []
    for kilometre in range(80):
        bench.jump(1000 * kilometre, 60)
        extra = [track.restriction(255, 500, 50, 80), track.condition(2, 300, 50)]
        bench.authorise(*extra, track.text("Hello", length=100), steps=[(0, 120), (700, 100)])
        bench.wait(0.5)
        bench.cab.fields()
        sizes.append(objects(bench.evc))
    assert bench.mode == "FS"
    assert sizes[-1] <= max(sizes[25:40]) + 20
