"""A line file's national values reach the on-board through packet 3."""

import re
from math import inf

import pytest
from attrs import asdict, fields_dict

from dmi.errors import InputError
from dmi.etcs import items
from dmi.evc.monitoring import KMH, AdhesionAid, ContactReaction, NationalValues, Steps
from dmi.evc.world.line_file import load_line
from dmi.evc.world.national import National
from support.journey import SHORT_LINE, Journey

# No value is the default one. Each key has what the file says and what the on-board must hold.
VALUES = {
    **{
        key: (kmh, kmh * KMH)
        for key, kmh in {
            **{"v_nvshunt": 25, "v_nvstff": 45, "v_nvonsight": 35, "v_nvlimsuperv": 600},
            **{"v_nvunfit": 80, "v_nvrel": 15, "v_nvallowovtrp": 5, "v_nvsupovtrp": 0},
        }.items()
    },
    **{
        key: (value, value)
        for key, value in {
            **{"d_nvovtrp": 32767, "d_nvpotrp": 60, "d_nvstff": 32766, "q_nvlocacc": 5},
            **{"t_nvovtrp": 255, "t_nvcontact": 254, "a_nvmaxredadh1": 3, "m_nvavadh": 0.35},
            **{"m_nvebcl": 4, "a_nvp12": 0.8, "a_nvp23": 3.15, "m_nvktint": 1.55},
        }.items()
    },
    **dict.fromkeys(("m_nvderun", "q_nvsbtsmperm"), ("false", False)),
    **dict.fromkeys(
        ("q_nvdriver_adhes", "q_nvemrrls", "q_nvguiperm", "q_nvsbfbperm", "q_nvinhsmicperm"),
        ("true", True),
    ),
    "d_nvroll": ('"Infinite"', inf),
    "m_nvcontact": ('"service_brake"', ContactReaction.SERVICE_BRAKE),
    "a_nvmaxredadh2": ('"time_to_indication"', AdhesionAid.TIME_TO_INDICATION),
    "a_nvmaxredadh3": ('"none"', AdhesionAid.NONE),
    "kv_int_freight": ("[{ above = 0, value = 2.54 }]", Steps((2.54,))),
    "kv_int_passenger_a": (
        "[{ above = 0, value = 0.9 }, { above = 100, value = 0.8 }]",
        Steps((0.9, 0.8), (100 * KMH,)),
    ),
    "kv_int_passenger_b": (
        "[{ above = 0, value = 0.74 }, { above = 100, value = 0.62 }]",
        Steps((0.74, 0.62), (100 * KMH,)),
    ),
    "kr_int": (
        "[{ above = 0, value = 1 }, { above = 150, value = 0.85 }]",
        Steps((1, 0.85), (150,)),
    ),
}


def load(folder, values, line=SHORT_LINE):
    (folder / "line.toml").write_text(f"{line}\n[national_values]\n{values}")
    return load_line(str(folder / "line.toml"))


def on_board(layout):
    journey = Journey(layout)
    journey.run_until(lambda: journey.front > 80)
    return journey.simulation._evc._equipment.state.national


def flat(value):
    return (*value.values, *value.limits) if isinstance(value, Steps) else value


def test_no_national_value_of_the_on_board_lacks_a_key():
    assert set(fields_dict(National)) == set(fields_dict(NationalValues)) == set(VALUES)


def test_every_value_reaches_the_on_board(tmp_path):
    text = "\n".join(f"{key} = {written}" for key, (written, _) in VALUES.items())
    held = on_board(load(tmp_path, text))
    for key, (_, expected) in VALUES.items():
        assert flat(getattr(NationalValues(), key)) != pytest.approx(flat(expected)), key
        assert flat(getattr(held, key)) == pytest.approx(flat(expected)), key


def test_a_line_without_values_sends_the_default_ones(tmp_path):
    held = on_board(load(tmp_path, ""))
    for key, value in asdict(NationalValues(), recurse=False).items():
        assert flat(getattr(held, key)) == pytest.approx(flat(value)), key


def test_a_signal_can_take_the_national_release_speed(tmp_path):
    line = SHORT_LINE.replace("at = 900", 'at = 900, release_speed = "national"')
    ride = Journey(load(tmp_path, "v_nvrel = 15", line))
    ride.run_until(lambda: ride.view[items.RELEASE_SPEED])
    assert ride.view[items.RELEASE_SPEED] == pytest.approx(15)


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        ("t_nvcontact = 255", "t_nvcontact: 255 is outside 0 to 254"),
        ('t_nvcontact = "never"', "t_nvcontact: 'never' is not a number or one of infinite"),
        ("d_nvstff = 2.000", "d_nvstff: 2.000 is ambiguous"),
        ('m_nvcontact = "stop"', "'stop' is not one of trip, service_brake, none"),
        ("a_nvmaxredadh1 = 0.72", "0.72 is not a multiple of 0.05"),
        ("m_nvebcl = 10", "10 is outside 0 to 9"),
        ("a_nvp12 = 1", "a_nvp12: 1 is above a_nvp23"),
        ("kr_int = []", "kr_int: 0 entries; 1 to 5"),
        ("kr_int = [{ above = 25, value = 1 }]", "kr_int[0]: above: the first must be 0"),
        ("kr_int = [{ above = 30, value = 1 }]", "kr_int[0]: above: 30 is not 0, 25"),
        ("kv_int_freight = [{ above = 0, value = 0.75 }]", "0.75 is not a multiple of 0.02"),
        ("kv_int_passenger_b = [{ above = 0, value = 1 }]", "it needs a_nvp12 and a_nvp23"),
    ],
)
def test_a_value_that_packet_3_cannot_carry_is_refused(tmp_path, values, reason):
    with pytest.raises(InputError, match=re.escape(reason)):
        load(tmp_path, values)
