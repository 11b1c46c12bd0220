"""Wire formats, defined with construct: bytes in, messages out, and back. No Qt, no I/O.

Each language has a module with `encode` and a way to decode: `evc`, `stm`, `ap9`, `balise`, `loop`,
`radio` and `jru`. The other modules hold their tables, and the building blocks that they share.
"""
