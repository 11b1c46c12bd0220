"""Writes a juridical message, with the header of the moment (SUBSET-027 4.2.3)."""

from collections.abc import Callable
from typing import Any

from dmi.clock import Clock
from dmi.codec import jru
from dmi.codec.jru_codes import DriverAction
from dmi.codec.variables import VERSION_2_0
from dmi.evc.monitoring import KMH
from dmi.evc.onboard.balises import Group
from dmi.evc.onboard.position import position
from dmi.evc.onboard.state import State

NID_ENGINE = 1
_STANDSTILL, _TOP_SPEED = 1023, 600
_LONGEST_DATA = 1024  # Bytes: one more than any telegram or message, so that excess still shows.


class JuridicalRecorder:
    def __init__(
        self,
        clock: Clock,
        state: State,
        last_group: Callable[[], Group | None],
        record: Callable[[bytes], None],
    ) -> None:
        self._clock = clock
        self._state = state
        self._last_group = last_group
        self._record = record

    def note_action(self, action: DriverAction) -> None:
        self.write(jru.Nid.DRIVER_ACTION, M_DRIVERACTIONS=action)

    def write(self, nid: jru.Nid, **variables: Any) -> None:
        state, group = self._state, self._last_group()
        where = position(state.front, group)
        if "data" in variables:
            variables["data"] = variables["data"][:_LONGEST_DATA]
        header = {
            "NID_MESSAGE": nid,
            **jru.timestamp(self._clock.utc_time()),
            "Q_SCALE_SOLR": where.scale,
            "NID_SOLR": where.group,
            "D_SOLR": where.distance,
            "Q_DIRSOLR": where.orientation,
            "Q_DSOLR": where.side,
            "L_DOUBTOVER_SOLR": where.doubt,
            "L_DOUBTUNDER_SOLR": where.doubt,
            "Q_LRBG": int(group is not None),
            "V_TRAIN": min(round(state.speed / KMH), _TOP_SPEED) if state.speed else _STANDSTILL,
            "DRIVER_ID": state.data.driver_id,
            "NID_ENGINE": NID_ENGINE,
            "M_VERSION": VERSION_2_0,
            "M_LEVEL": state.level.code,
            "M_MODE": state.mode_code,
        }
        self._record(jru.encode(header | variables))
