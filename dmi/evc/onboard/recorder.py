"""Writes a juridical message, with the header of the moment (SUBSET-027 4.2.3)."""

from typing import Any

from attrs import frozen

from dmi.clock import Clock
from dmi.codec import jru
from dmi.codec.jru_codes import DriverAction
from dmi.codec.variables import Mode
from dmi.evc.monitoring import KMH
from dmi.evc.onboard.position import position
from dmi.evc.onboard.state import State
from dmi.evc.ports import Send

NID_ENGINE = 1
_POSITION = "Q_SCALE_SOLR NID_SOLR D_SOLR Q_DIRSOLR Q_DSOLR L_DOUBTOVER_SOLR L_DOUBTUNDER_SOLR"
_STANDSTILL, _TOP_SPEED = 1023, 600
_LONGEST_DATA = 1024  # Bytes. It exceeds any valid telegram or message, so an excess shows.


@frozen
class JuridicalRecorder:
    _clock: Clock
    _state: State
    _record: Send

    def note_action(self, action: DriverAction) -> None:
        self.write(jru.Nid.DRIVER_ACTION, M_DRIVERACTIONS=action)

    def note_stm(self, nid_stm: int, event: int, **variables: Any) -> None:
        self.write(jru.Nid.STM, NID_STMX=nid_stm, NID_STMEVENT=event, **variables)

    def write(self, nid: jru.Nid, **variables: Any) -> None:
        state, group = self._state, self._state.last_group
        if "data" in variables:
            variables["data"] = variables["data"][:_LONGEST_DATA]
        header = {
            "NID_MESSAGE": nid,
            **jru.timestamp(self._clock.utc_time()),
            **dict(
                zip(
                    _POSITION.split(),
                    position(state.front, group, state.reported_doubt),
                    strict=True,
                )
            ),
            "Q_LRBG": int(group is not None),
            "V_TRAIN": min(round(state.speed / KMH), _TOP_SPEED) if state.speed else _STANDSTILL,
            "DRIVER_ID": state.data.driver_id,
            "NID_ENGINE": NID_ENGINE,
            "M_VERSION": state.version,
            "M_LEVEL": state.level.code,
            "M_MODE": Mode[state.mode].value,
        }
        self._record(jru.encode(header | variables))
