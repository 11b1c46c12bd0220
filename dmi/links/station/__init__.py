"""The link between an instructor's station and its cabs: JSON `messages` over ZeroMQ.

The station's `client` asks and the cab's `server` answers, one request at a time, so nothing piles
up behind a slow end. `sockets` sets up ZeroMQ's own CURVE encryption with the class's `key`.
"""
