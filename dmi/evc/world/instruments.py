"""The train's gauges, as own values. The figures are our choice, for a UIC air brake on 25 kV."""

from dmi.evc.ports import CYCLE
from dmi.evc.world.train import Efforts

_RUNNING_PRESSURE, _FULL_SERVICE_DROP, _FULL_CYLINDER = 5.0, 1.5, 3.8  # bar
_COMPRESSOR_STARTS, _COMPRESSOR_STOPS = 8.5, 10.0
_COMPRESSOR_GAIN, _LEAK = 0.05, 0.002  # bar/s
_AIR_USE = 0.1  # What the reservoir loses for each bar that the pipe or the cylinders gain.
_LINE_KV, _SAG_KV = 25.0, 1.5


class Instruments:
    def __init__(self) -> None:
        self._pipe, self._cylinder, self._reservoir = _RUNNING_PRESSURE, _FULL_CYLINDER, 9.5
        self._is_compressing = False

    def cycle(
        self, efforts: Efforts, *, has_voltage: bool, is_switched_on: bool, is_moving: bool
    ) -> dict[str, str]:
        has_power = has_voltage and is_switched_on
        pull = efforts.traction if has_power else 0
        braking = max(efforts.service, efforts.emergency)
        pipe = (_RUNNING_PRESSURE - _FULL_SERVICE_DROP * efforts.service) * (1 - efforts.emergency)
        self._use_air(pipe, _FULL_CYLINDER * braking, has_power=has_power)
        return {
            "BrakePipe": f"{self._pipe:.2f}",
            "BrakeCylinder": f"{self._cylinder:.2f}",
            "MainReservoir": f"{self._reservoir:.1f}",
            "LineVoltage": f"{_LINE_KV - _SAG_KV * pull if has_voltage else 0:.1f}",
            "Traction": str(round(100 * (pull - braking * is_moving))),
        }

    def _use_air(self, pipe: float, cylinder: float, *, has_power: bool) -> None:
        filled = max(pipe - self._pipe, 0) + max(cylinder - self._cylinder, 0)
        self._pipe, self._cylinder = pipe, cylinder
        limit = _COMPRESSOR_STOPS if self._is_compressing else _COMPRESSOR_STARTS
        self._is_compressing = has_power and self._reservoir < limit
        gain = (_COMPRESSOR_GAIN * self._is_compressing - _LEAK) * CYCLE - _AIR_USE * filled
        self._reservoir = max(self._reservoir + gain, _RUNNING_PRESSURE)
