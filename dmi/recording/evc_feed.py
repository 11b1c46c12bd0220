"""The EVC's side of a replay: the adapter of the connection that is being played."""

from dmi.etcs.requests import DriverRequest
from dmi.model.evc_port import EvcPort
from dmi.protocols import PROTOCOLS


class EvcFeed:
    def __init__(self, protocol: str) -> None:
        self._protocol = PROTOCOLS[protocol]
        self.connect()

    def connect(self) -> None:
        self._adapter = self._protocol.new_adapter()

    def hear(self, request: DriverRequest) -> None:
        """Nothing is sent, but what an adapter shows may depend on what the driver has answered."""
        self._adapter.write(request)

    def play(self, port: EvcPort, frame: bytes) -> None:
        is_whole = False
        try:
            for message in self._adapter.read(frame):
                is_whole = frame.endswith(message.frame)
                if message.is_sign_of_life:
                    port.receive(message.updates)
        finally:
            if not is_whole:
                self.connect()  # What is left of a damaged entry would spoil the next.
