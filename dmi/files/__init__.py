"""Reads the files that users write, however they saved them, and writes the program's own.

`text` turns bytes into text, `toml` text into a table, and `structure` a table into attrs classes.
The reader of each format builds on those. A bad file raises InputError, which names the cause.
"""
