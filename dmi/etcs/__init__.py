"""The vocabulary that the display, the on-board and every protocol share. It imports nothing.

`terms` and `symbols` hold the standard's names as enums. `items` declares each value that an EVC
and a display exchange. The display's port takes `updates` from an EVC, and gives `requests` back.
`windows` is how an EVC that runs the dialogues itself describes them.
"""
