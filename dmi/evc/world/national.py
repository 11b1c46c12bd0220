"""A line's national values, with the ranges of 7.5.1, and their variables in packet 3."""

from typing import Any, Literal, get_args

from attrs import asdict, field, frozen
from attrs.validators import optional

from dmi.codec.bits import Values
from dmi.evc.monitoring.national_values import KR_LENGTHS
from dmi.evc.world.step_lists import Step, coded, step_list
from dmi.limits import or_word, within

Infinite = Literal["infinite"]
# Both in the order of their codes.
Reaction = Literal["trip", "service_brake", "none"]
Aid = Literal["target_information", "time_to_indication", "none"]
_FIRST_AID = 61
_INFINITE = {"d_": 32767, "t_": 255}
_FINE, _KV_RESOLUTION = 0.05, 0.02


def _in_steps(instance: Any, attribute: Any, value: int) -> None:
    if value % 5:
        raise ValueError(f"{attribute.name}: {value} is not a multiple of 5 km/h")


def _kr_length(instance: Any, attribute: Any, value: int) -> None:
    if value not in KR_LENGTHS:
        raise ValueError(
            f"{attribute.name}: {value} is not 0, 25, 50, 75, 150 or a multiple of 100 up to 2700"
        )


SPEED = [within(5, 600), _in_steps]
_SPEED_OR_ZERO = [within(0, 600), _in_steps]
_DISTANCE, _LIMIT = within(0, 32767), or_word(within(0, 32766))
_ADHESION, _PIVOT = or_word(coded(0, 3, _FINE)), coded(0, 3.15, _FINE)
_FACTOR = coded(0, 1.55, _FINE)
_KV = step_list(5, coded(0, 600, 5), coded(0, 2.54, _KV_RESOLUTION))
_DEFAULT_KV = (Step(0, 0.7),)


@frozen(kw_only=True)
class National:
    """In km/h, metres, seconds and m/s2, with the defaults of A.3.2."""

    v_nvshunt: int = field(default=30, validator=_SPEED_OR_ZERO)
    v_nvstff: int = field(default=40, validator=_SPEED_OR_ZERO)
    v_nvonsight: int = field(default=30, validator=SPEED)
    v_nvlimsuperv: int = field(default=100, validator=_SPEED_OR_ZERO)
    v_nvunfit: int = field(default=100, validator=SPEED)
    v_nvrel: int = field(default=40, validator=_SPEED_OR_ZERO)
    v_nvallowovtrp: int = field(default=0, validator=_SPEED_OR_ZERO)
    v_nvsupovtrp: int = field(default=30, validator=_SPEED_OR_ZERO)

    d_nvroll: int | Infinite = field(default=2, validator=_LIMIT)
    d_nvovtrp: int = field(default=200, validator=_DISTANCE)
    d_nvpotrp: int = field(default=200, validator=_DISTANCE)
    d_nvstff: int | Infinite = field(default="infinite", validator=_LIMIT)
    q_nvlocacc: int = field(default=12, validator=within(0, 63))
    t_nvovtrp: int = field(default=60, validator=within(0, 255))
    t_nvcontact: int | Infinite = field(default="infinite", validator=or_word(within(0, 254)))
    m_nvcontact: Reaction = "none"
    m_nvderun: bool = True

    q_nvdriver_adhes: bool = False
    q_nvsbtsmperm: bool = True
    q_nvemrrls: bool = False
    q_nvguiperm: bool = False
    q_nvsbfbperm: bool = False
    q_nvinhsmicperm: bool = False

    a_nvmaxredadh1: float | Aid = field(default=1.0, validator=_ADHESION)
    a_nvmaxredadh2: float | Aid = field(default=0.7, validator=_ADHESION)
    a_nvmaxredadh3: float | Aid = field(default=0.7, validator=_ADHESION)
    m_nvavadh: float = field(default=0, validator=coded(0, 1, _FINE))
    m_nvebcl: int = field(default=9, validator=within(0, 9))

    kv_int_freight: tuple[Step, ...] = field(default=_DEFAULT_KV, validator=_KV)
    kv_int_passenger_a: tuple[Step, ...] = field(default=_DEFAULT_KV, validator=_KV)
    kv_int_passenger_b: tuple[Step, ...] | None = field(default=None, validator=optional(_KV))
    a_nvp12: float = field(default=0, validator=_PIVOT)
    a_nvp23: float = field(default=0, validator=_PIVOT)
    kr_int: tuple[Step, ...] = field(
        default=(Step(0, 0.9),), validator=step_list(5, _kr_length, _FACTOR)
    )
    m_nvktint: float = field(default=1.1, validator=_FACTOR)

    def __attrs_post_init__(self) -> None:
        if self.a_nvp12 > self.a_nvp23:
            raise ValueError(f"a_nvp12: {self.a_nvp12:g} is above a_nvp23")
        if second := self.kv_int_passenger_b:  # 3.13.2.3.7.11.4
            if [step.above for step in second] != [step.above for step in self.kv_int_passenger_a]:
                raise ValueError("kv_int_passenger_b: its speeds must be kv_int_passenger_a's")
            if not self.a_nvp23:
                raise ValueError("kv_int_passenger_b: it needs a_nvp12 and a_nvp23")

    def variables(self) -> Values:
        """The integrated correction factors are sent only if they are not the default ones."""
        factors = _factors(self)
        singles = {
            key.upper(): _code(key, value)
            for key, value in asdict(self, recurse=False).items()
            if not key.startswith(("k", "a_nvp"))
        }
        return singles | factors | {"Q_NVKINT": int(factors != _factors(National()))}


def _code(key: str, value: Any) -> int:
    if key == "m_nvcontact":
        return get_args(Reaction).index(value)
    if isinstance(value, str):
        return _INFINITE.get(key[:2]) or _FIRST_AID + get_args(Aid).index(value)
    if key.startswith("a_") or key in ("m_nvavadh", "m_nvktint"):
        return round(float(value) / _FINE)
    return int(value // 5 if key.startswith("v_") else value)


def _factors(national: National) -> Values:
    first = national.kv_int_passenger_a
    pairs = zip(first, national.kv_int_passenger_b or first, strict=True)
    passenger = {
        "Q_NVKVINTSET": 1,
        "A_NVP12": round(national.a_nvp12 / _FINE),
        "A_NVP23": round(national.a_nvp23 / _FINE),
        "steps": [_kv(a) | {"above_a_nvp23": {"M_NVKVINT": _kv(b)["M_NVKVINT"]}} for a, b in pairs],
    }
    freight = {"Q_NVKVINTSET": 0, "steps": [_kv(step) for step in national.kv_int_freight]}
    return {
        "kv_sets": [freight, passenger],
        "kr_steps": [
            {"L_NVKRINT": KR_LENGTHS.index(step.above), "M_NVKRINT": round(step.value / _FINE)}
            for step in national.kr_int
        ],
        "M_NVKTINT": round(national.m_nvktint / _FINE),
    }


def _kv(step: Step) -> Values:
    return {"V_NVKVINT": step.above // 5, "M_NVKVINT": round(step.value / _KV_RESOLUTION)}
