"""A track: telegrams and radio messages, listed by position, that the train rides over.

`file` reads and writes the list, and `survey` works out the start level and the system version
from it. `side` hands the entries to the train, through `stand_in` where they go by radio.
`driving` is how the automatic driver gets along without knowing the route.
"""
