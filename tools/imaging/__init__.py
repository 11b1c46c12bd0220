"""Builds the panel's disk image. docs/integrator/image.md describes the result.

`system` copies a folder of `debian`'s packages, adds the `product`, and lays `files/` over it.
`disk` packs that folder, the boot loader and `owner/` into the partitions of one file.
"""
