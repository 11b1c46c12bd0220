"""UNISIG's button cases (SUBSET-074-2-7-c), from a folder that the user brings.

`vectors` reads and checks the JSON files, and `cases` makes a playable case of each.
"""
