"""The brakes in the juridical recorder's train data message (SUBSET-027 4.2.4.2)."""

from dmi.codec.bits import Values
from dmi.evc.monitoring import KMH, Brake, BrakePosition, GammaBrakes, TrainData, brake_performance
from dmi.evc.monitoring.conversion import target_speed_factor

_ROTATING_MASS_UNKNOWN = 16


def brake_variables(train: TrainData) -> Values:
    mass = train.rotating_mass
    return {
        "T_TRACTION_CUT_OFF": round(train.traction_cut_off_time * 100),
        "M_BRAKE_POSITION": list(BrakePosition).index(train.brake_position),
        "M_NOM_ROT_MASS": _ROTATING_MASS_UNKNOWN if mass is None else round(mass),
        **(_gamma(train.gamma) if train.gamma else _lambda(train)),
    }


def _twentieths(value: float) -> int:
    """Times and factors count in steps of 0.05. A time has 12 bits."""
    return min(round(value * 20), 4095)


def _lambda(train: TrainData) -> Values:
    service = brake_performance(train).service
    brake = {
        "M_BRAKE_LAMBDA_CONF": 0,
        "T_BRAKE_SERVICE_REACT": _twentieths(service.reaction_time),
        "to_stop": {"T_BRAKE_SERVICE": _twentieths(service.build_up_time)},
        "to_speed": {
            "T_BRAKE_SERVICE": _twentieths(service.build_up_time * target_speed_factor(train))
        },
    }
    percentage = round(train.brake_percentage)
    return {"Q_BRAKE_CAPT_TYPE": 0, "M_BRAKE_PERCENTAGE": percentage, "lambda_brakes": [brake]}


def _gamma(gamma: GammaBrakes) -> Values:
    brakes = _model("EMERGENCY", gamma.emergency) | _model("SERVICE", gamma.service)
    for step, section in enumerate(brakes["emergency"]):
        kdry = [{"M_KDRY_RST": _twentieths(level.values[step])} for level in gamma.kdry]
        section |= {"confidence_levels": kdry, "M_KWET_RST": _twentieths(gamma.kwet.values[step])}
    return {"Q_BRAKE_CAPT_TYPE": 1, "gamma_brakes": [{"M_BRAKE_GAMMA_CONF": 0, **brakes}]}


def _model(name: str, brake: Brake) -> Values:
    sections = zip((0, *brake.steps.limits), brake.steps.values, strict=True)
    return {
        f"T_BRAKE_{name}_REACT": _twentieths(brake.reaction_time),
        f"T_BRAKE_{name}": _twentieths(brake.build_up_time),
        name.lower(): [
            {f"V_BRAKE_{name}_COMP": round(start / KMH), f"A_BRAKE_{name}_COMP": round(rate * 100)}
            for start, rate in sections
        ],
    }
