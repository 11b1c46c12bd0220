"""Our limits against those of ERA's braking curve tool, in metres before the target."""

import json
from itertools import pairwise

import pytest
from attrs import evolve

from dmi.evc.monitoring import (
    KMH,
    Brake,
    BrakePosition,
    GammaBrakes,
    Gradient,
    NationalValues,
    NormalBrake,
    Position,
    Steps,
    Track,
    TrainData,
)
from dmi.evc.monitoring.limits import Braking, EbdTarget, SbdTarget, Target, TargetKind
from support.vectors import VECTORS, needs_vectors

POSITIONS = dict(
    zip(("Passenger in P", "Freight in P", "Freight in G"), BrakePosition, strict=True)
)
# The default train and track of tool 5.1, from christiank-gif/ertms-b4r1-rag, a port of that tool.
FREIGHT = TrainData(400, 160 * KMH, 90, BrakePosition.FREIGHT_P, 10, 2)
HILL = Track(gradients=[Gradient(2000, 4000, -5), Gradient(4000, 9000, 10)])
LOA = Target(TargetKind.LOA, 6000, 40 * KMH)


def by_speed(values, tops):
    return Steps(tuple(values), tuple(top * KMH for top in tops))


def distances(braking, target, kmh):
    speed = kmh * KMH
    motion = braking.steady(speed, Position.exact(0))
    ebd, sbd = EbdTarget(braking, target), SbdTarget(braking, target.location)
    limits = ebd.limits(motion)
    locations = {
        **{"EBD": ebd.curve.location_of(speed), "SBD": sbd.curve.location_of(speed)},
        **{"EBI": limits.ebi, "SBI1": sbd.limits(motion).sbi, "SBI2": limits.sbi},
        **{"W": limits.warning, "P": limits.permitted, "I": limits.indication},
    }
    return {name: target.location - location for name, location in locations.items()}


def test_the_lambda_train_of_tool_5_1():
    """The tool rounds speeds to 0.1 km/h and the track to 1 m, which brings it 4.95 m nearer."""
    train = evolve(FREIGHT, normal_brake=NormalBrake(by_speed((0.4, 0.3), [40])))
    ours = distances(Braking(HILL, train, NationalValues(q_nvguiperm=True)), LOA, 160)
    for name, metres in {"EBI": 2428.12, "P": 3356.83, "I": 4135.36}.items():
        assert ours[name] - 4.95 == pytest.approx(metres, abs=0.21), name


def test_the_gamma_train_of_tool_5_1_whose_guidance_curve_decides():
    tops = (40, 80, 100, 155, 180)
    service = Brake(by_speed((0.81, 0.72, 0.66, 0.65, 0.45, 0.49), tops), 1.2, 4.8)
    emergency = Brake(by_speed((0.81, 0.72, 0.66, 0.64, 0.44, 0.48), tops), 1, 2.5)
    gamma = GammaBrakes(service, emergency, (Steps((0.75,)),) * 10, Steps((0.95,)))
    train = evolve(FREIGHT, gamma=gamma, normal_brake=NormalBrake(by_speed((0.3, 0.35), [150])))
    ours = distances(Braking(HILL, train, NationalValues(q_nvguiperm=True, m_nvebcl=4)), LOA, 160)
    for name, metres in {"EBI": 2016.91, "W": 2319.13, "P": 2769.53, "I": 3169.53}.items():
        assert 0 < ours[name] - metres < 6, name


def test_a_lambda_train_of_tool_3_0():
    """Its workbook Lambda_FrInG_100%, in openETCS/validation."""
    train = TrainData(700, 160 * KMH, 100, BrakePosition.FREIGHT_G, traction_cut_off_time=0)
    national = tool_3_national(kv=0.97, has_service_brake=False)
    ours = distances(Braking(Track(), train, national), Target(TargetKind.SVL, 7000, 0), 160)
    for name, metres in {"SBD": 1377.37, "EBI": 2062.19, "P": 2239.97}.items():
        assert ours[name] == pytest.approx(metres, abs=0.21), name


def tool_3_national(kv, has_service_brake):
    factors = dict.fromkeys(
        ("kv_int_freight", "kv_int_passenger_a", "kv_int_passenger_b"), Steps((kv,))
    )
    return NationalValues(
        **factors,
        kr_int=Steps((1,)),
        m_nvktint=1,
        q_nvsbtsmperm=has_service_brake,
        q_nvinhsmicperm=True,
    )


def tool_3_braking(given):
    train = TrainData(
        given["L_TRAIN_m"],
        160 * KMH,
        given["lambda_percent"],
        POSITIONS[given["brake_position"]],
        given["M_rotating_nom_percent"],
        given["T_traction_cut_off_s"],
        has_traction_cut_off=given["traction_cut_off_implemented"],
    )
    slopes = pairwise([*given["gradient_profile"], {"from_m": 20_000}])
    track = Track(
        gradients=[Gradient(a["from_m"], b["from_m"], a["G_permille"]) for a, b in slopes]
    )
    national = tool_3_national(given["Kv_int"], given["service_brake_command_implemented"])
    return Braking(track, train, national)


@needs_vectors
def test_every_figure_of_tool_3_0():
    """It follows 3.3.0, which has no T_driver in T_indication, and no A.3.12."""
    cases = json.loads((VECTORS / "braking-curves.json").read_text("utf-8"))
    matched = 0
    for case in (case for case in cases if case["name"].startswith("tool 3.0")):
        given = case["inputs"]
        kind = TargetKind.SVL if given["target"].startswith("EOA") else TargetKind.LOA
        for point in case["points"]:
            kmh = point["V_est_kmh"]
            ours = distances(tool_3_braking(given), Target(kind, given["d_target_m"], 0), kmh)
            ours["I"] -= 4 * kmh * KMH
            for name, metres in point["expected_m"].items():
                # T_indication shortens with the service brake's time, even if nothing commands it.
                may_be_nearer = point["A_3_12_shortens_a_build_up_time"] or (
                    name == "I" and kmh <= 60
                )
                assert ours[name] < metres + 0.21, (case["name"], kmh, name)
                assert ours[name] > metres - 0.21 or may_be_nearer, (case["name"], kmh, name)
                matched += ours[name] > metres - 0.21
    assert matched >= 647, matched
