"""The dialogue sequences of chapter 11, declared as menus and forms for the window engine.

Each works through a `Dialogue`. `conditions` says when a menu's button is enabled, and `director`
starts and stops the sequences. If the EVC runs the dialogues itself, `evc_windows` shows them.
"""
