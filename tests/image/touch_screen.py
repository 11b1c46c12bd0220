"""Runs in the guest, and is a multi-touch screen there, which QEMU lacks.

Each line of its input is "X Y" to put a finger down, or "up".
"""

import fcntl
import os
import struct
import sys

SYN, KEY, ABS = 0, 1, 3
BTN_TOUCH, X, Y, SLOT, MT_X, MT_Y, TRACKING = 0x14A, 0, 1, 0x2F, 0x35, 0x36, 0x39
SET_EVENT, SET_KEY, SET_PROPERTY, DIRECT = 0x40045564, 0x40045565, 0x4004556E, 1
SET_UP, SET_UP_AXIS, CREATE = 0x405C5503, 0x401C5504, 0x5501

device = os.open("/dev/uinput", os.O_WRONLY)
for request, value in (SET_EVENT, KEY), (SET_EVENT, ABS), (SET_KEY, BTN_TOUCH):
    fcntl.ioctl(device, request, value)
fcntl.ioctl(device, SET_PROPERTY, DIRECT)
for axis, most in {X: 799, Y: 599, MT_X: 799, MT_Y: 599, SLOT: 1, TRACKING: 65535}.items():
    fcntl.ioctl(device, SET_UP_AXIS, struct.pack("H6i", axis, 0, 0, most, 0, 0, 4))
fcntl.ioctl(device, SET_UP, struct.pack("4H80sI", 3, 1, 1, 1, b"Touch screen", 0))
fcntl.ioctl(device, CREATE)

for number, line in enumerate(sys.stdin):
    events = [(ABS, TRACKING, -1), (KEY, BTN_TOUCH, 0)]
    if line.strip() != "up":
        x, y = map(int, line.split())
        events = [(ABS, TRACKING, number), (ABS, MT_X, x), (ABS, MT_Y, y), (KEY, BTN_TOUCH, 1)]
    for event in [*events, (SYN, 0, 0)]:
        os.write(device, struct.pack("llHHi", 0, 0, *event))
