"""Packet 3: the national values, and where they come into force (3.18.2, 6.6.3.2.3)."""

from collections.abc import Iterable
from math import inf
from typing import Any

from attrs import evolve

from dmi.codec.bits import Values
from dmi.codec.versions import VERSION_2_0
from dmi.evc.monitoring import AdhesionAid, ContactReaction, NationalValues, Steps
from dmi.evc.monitoring.national_values import KR_LENGTHS
from dmi.evc.onboard.origin import NO_DISTANCE, Origin, metres, metres_or_endless, speed
from dmi.evc.onboard.state import State

_SPEEDS = (
    "V_NVSHUNT V_NVSTFF V_NVONSIGHT V_NVLIMSUPERV V_NVUNFIT V_NVREL V_NVALLOWOVTRP V_NVSUPOVTRP"
)
_FLAGS = (
    "Q_NVSBTSMPERM Q_NVEMRRLS Q_NVGUIPERM Q_NVSBFBPERM Q_NVINHSMICPERM M_NVDERUN Q_NVDRIVER_ADHES"
)
_NO_CONTACT_TIME = 255
_AIDS = {aid.value: aid for aid in AdhesionAid}
_DEFAULTS = NationalValues()
_NOT_IN_VERSION_1 = ("q_nvlocacc", "v_nvlimsuperv")


class National:
    def __init__(self, state: State) -> None:
        self._state = state
        self.countries: list[int] = []  # Of the set that came into force last.
        # Version 1 sends only some of the values, so each has countries of its own (3.18.2.6).
        self._valid_in: dict[str, list[int]] = {}
        self._coming: tuple[float, list[int], dict[str, Any]] | None = None

    def take(self, packet: Values, origin: Origin) -> None:
        distance = packet["D_VALIDNV"]
        start = -inf if distance == NO_DISTANCE else origin.location + metres(packet, distance)
        values = _values(packet)
        if "Q_NVLOCACC" not in packet and self._state.version < VERSION_2_0:  # [1a]
            values |= {name: getattr(_DEFAULTS, name) for name in _NOT_IN_VERSION_1}
        self._coming = start, [country["NID_C"] for country in packet["countries"]], values
        self.review()

    def delete_beyond(self, location: float) -> None:
        if self._coming and self._coming[0] > location:
            self._coming = None

    def review(self) -> None:
        if self._coming and self._state.front >= self._coming[0]:
            (_, self.countries, values), self._coming = self._coming, None
            self._valid_in |= dict.fromkeys(values, self.countries)
            self._state.national = evolve(self._state.national, **values)

    def enter_country(self, country: int) -> None:
        """3.18.2.5"""
        if country not in self.countries:
            self.countries = []
        if invalid := [name for name, where in self._valid_in.items() if country not in where]:
            for name in invalid:
                del self._valid_in[name]
            defaults = {name: getattr(_DEFAULTS, name) for name in invalid}
            self._state.national = evolve(self._state.national, **defaults)


def _values(packet: Values) -> dict[str, Any]:
    """Those that it has: version 1 lacks two, and has the braking curves' in packet 203."""
    contact = packet["T_NVCONTACT"]
    values: dict[str, Any] = {
        **{name: speed(packet[name]) for name in _SPEEDS.split() if name in packet},
        **{name: bool(packet[name]) for name in _FLAGS.split() if name in packet},
        **{name: metres(packet, packet[name]) for name in ("D_NVOVTRP", "D_NVPOTRP")},
        **{name: metres_or_endless(packet, packet[name]) for name in ("D_NVROLL", "D_NVSTFF")},
        **{
            name: packet[name] for name in ("T_NVOVTRP", "Q_NVLOCACC", "M_NVEBCL") if name in packet
        },
        **{
            name: _AIDS.get(packet[name], packet[name] * 0.05)
            for name in ("A_NVMAXREDADH1", "A_NVMAXREDADH2", "A_NVMAXREDADH3")
            if name in packet
        },
        "T_NVCONTACT": inf if contact == _NO_CONTACT_TIME else contact,
        "M_NVCONTACT": ContactReaction(packet["M_NVCONTACT"]),
    }
    if "M_NVAVADH" in packet:
        values["M_NVAVADH"] = packet["M_NVAVADH"] * 0.05
    factors = _factors(packet) if packet.get("Q_NVKINT") else {}
    return {name.lower(): value for name, value in values.items()} | factors


def _factors(packet: Values) -> dict[str, Any]:
    steps = packet["kr_steps"]
    lengths = ((KR_LENGTHS[step["L_NVKRINT"]], step["M_NVKRINT"]) for step in steps)
    factors: dict[str, Any] = {
        "kr_int": _steps(lengths, 0.05),
        "m_nvktint": packet["M_NVKTINT"] * 0.05,
    }
    for kv_set in packet["kv_sets"]:
        starts = [speed(step["V_NVKVINT"]) for step in kv_set["steps"]]
        codes = [step["M_NVKVINT"] for step in kv_set["steps"]]
        first = _steps(zip(starts, codes, strict=True), 0.02)
        if kv_set["Q_NVKVINTSET"]:
            second = [step["above_a_nvp23"]["M_NVKVINT"] for step in kv_set["steps"]]
            factors["kv_int_passenger_a"] = first
            factors["kv_int_passenger_b"] = _steps(zip(starts, second, strict=True), 0.02)
            factors |= {"a_nvp12": kv_set["A_NVP12"] * 0.05, "a_nvp23": kv_set["A_NVP23"] * 0.05}
        else:
            factors["kv_int_freight"] = first
    return factors


def _steps(starts_and_codes: Iterable[tuple[float, int]], resolution: float) -> Steps:
    starts, codes = zip(*sorted(starts_and_codes), strict=True)
    return Steps(tuple(code * resolution for code in codes), starts[1:])
