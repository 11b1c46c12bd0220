"""pyzmq, or one line that says that it is missing."""

from dmi.errors import JobError

try:
    import zmq
except ImportError as error:
    raise JobError(f"the link to a station needs the package pyzmq: {error}") from error

__all__ = ["zmq"]
