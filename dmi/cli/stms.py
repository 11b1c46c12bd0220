"""Wires the STM link into `dmi run`."""

import logging
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from dmi import resources
from dmi.links.tcp.address import Address
from dmi.model.display import Display
from dmi.model.stm.service import Service

log = logging.getLogger(__name__)


def stm_paths(given: Sequence[Path]) -> Sequence[Path]:
    return given or [resources.STM_CONFIGS]


def stm_services(paths: Sequence[Path]) -> dict[int, Service]:
    from dmi.files.stm_config import read_services

    return read_services(stm_paths(paths))


def accept_stms(stack: ExitStack, display: Display, address: Address) -> None:
    from dmi.links.tcp.stm_server import StmServer

    server = StmServer(display, address)
    stack.callback(server.close)
    log.info("listening for STMs on %s", server.address)
