"""The real display, off screen and on a manual clock, with everything that surrounds it.

`bench` puts the parts together: an STM's `channel`, a scripted `evc` or the real on-board in a
`train`, the driver's `hands`, and a sound `recorder` in place of the loudspeaker.
"""
