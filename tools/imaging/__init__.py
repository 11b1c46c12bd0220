"""Builds the panel's disk image. docs/integrator/panel.md describes the result.

`system` installs Debian and the product in a folder, with the files of `files/` laid over it.
`disk` packs that folder and the boot loader into the partitions of one file.
"""
