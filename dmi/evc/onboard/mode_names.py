"""Short names for the modes, for the tables that list many of them."""

from dmi.etcs.terms import Mode

FS, LS, OS, SR, SH, UN, PS = Mode.FS, Mode.LS, Mode.OS, Mode.SR, Mode.SH, Mode.UN, Mode.PS
SB, TR, PT, NL, SN, RV, IS = Mode.SB, Mode.TR, Mode.PT, Mode.NL, Mode.SN, Mode.RV, Mode.IS
