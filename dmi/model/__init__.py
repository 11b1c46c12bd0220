"""What the display knows and decides. It has no Qt in it, and no EVC protocol.

`Display` only puts the parts together; each part is given just the others that it needs. An EVC's
updates come in through `evc_port`, presses through `buttons`, and an STM's packets through `stm`.
After each input `review` brings every rule up to date, and `publisher` tells the views.
"""
