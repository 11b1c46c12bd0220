"""The EVC and STM links on a CAN bus, one message to an ISO-TP transfer.

`device` reads and writes frames, and `transfers` joins them into messages. `bus` runs both on
threads, and hands each message to the client or server that owns its pair of identifiers.
`receipts` sees to it that what the display sends arrives once, or that the driver is told.
"""
