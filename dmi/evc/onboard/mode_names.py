"""The modes by their short names.

They keep the tables readable, and a cycle fast: Python 3.11 is slow to look up an enum's member.
"""

from dmi.etcs import Mode

FS, LS, OS, SR, SH, UN, PS = Mode.FS, Mode.LS, Mode.OS, Mode.SR, Mode.SH, Mode.UN, Mode.PS
SB, TR, PT, NL, SN, RV, IS = Mode.SB, Mode.TR, Mode.PT, Mode.NL, Mode.SN, Mode.RV, Mode.IS
AD = Mode.AD
