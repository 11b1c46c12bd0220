"""What the specifications say, restated without the display's own tables, codec or vocabulary.

A case describes what it wants with `requests`, and `wire` and `air_gap` turn that into bits.
`areas`, `colours` and the `reconstructions` of UNISIG's configurations say how it should look.
The longer `tables` are TOML files in the top-level folder conformance/.
"""
