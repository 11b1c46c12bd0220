"""The path under which the first release offered the stand-in keyboard. It stays valid."""

from dmi.links.keys.stand_in import StandIn

__all__ = ["StandIn"]
