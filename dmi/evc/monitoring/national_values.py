"""The national values, with the defaults of A.3.2."""

from enum import Enum, IntEnum
from math import inf

from attrs import frozen

from dmi.evc.monitoring.fixed_values import KMH
from dmi.evc.monitoring.steps import Steps


class ContactReaction(IntEnum):
    """M_NVCONTACT."""

    TRIP = 0
    SERVICE_BRAKE = 1
    NONE = 2


class AdhesionAid(Enum):
    """The values of A_NVMAXREDADH that set no maximum deceleration (3.13.2.3.7.7)."""

    TARGET_INFORMATION = 61
    TIME_TO_INDICATION = 62
    NONE = 63


KR_LENGTHS = (0, 25, 50, 75, 100, 150, *range(200, 2701, 100))  # L_NVKRINT
_DEFAULT_KV = Steps((0.7,))
_DEFAULT_KR = Steps((0.9,))


@frozen(kw_only=True)
class NationalValues:
    """Named as in the specification. A qualifier is true where it is coded as 1."""

    v_nvshunt: float = 30 * KMH
    v_nvstff: float = 40 * KMH
    v_nvonsight: float = 30 * KMH
    v_nvlimsuperv: float = 100 * KMH
    v_nvunfit: float = 100 * KMH
    v_nvrel: float = 40 * KMH
    v_nvallowovtrp: float = 0.0
    v_nvsupovtrp: float = 30 * KMH

    d_nvroll: float = 2.0
    d_nvovtrp: float = 200.0
    d_nvpotrp: float = 200.0
    d_nvstff: float = inf
    q_nvlocacc: float = 12.0
    t_nvovtrp: float = 60.0
    t_nvcontact: float = inf
    m_nvcontact: ContactReaction = ContactReaction.NONE
    m_nvderun: bool = True

    q_nvdriver_adhes: bool = False
    q_nvsbtsmperm: bool = True
    q_nvemrrls: bool = False
    q_nvguiperm: bool = False
    q_nvsbfbperm: bool = False
    q_nvinhsmicperm: bool = False

    a_nvmaxredadh1: float | AdhesionAid = 1.0
    a_nvmaxredadh2: float | AdhesionAid = 0.7
    a_nvmaxredadh3: float | AdhesionAid = 0.7
    m_nvavadh: float = 0.0
    m_nvebcl: int = 9

    kv_int_freight: Steps = _DEFAULT_KV
    kv_int_passenger_a: Steps = _DEFAULT_KV
    kv_int_passenger_b: Steps = _DEFAULT_KV
    a_nvp12: float = 0.0
    a_nvp23: float = 0.0
    kr_int: Steps = _DEFAULT_KR
    m_nvktint: float = 1.1
