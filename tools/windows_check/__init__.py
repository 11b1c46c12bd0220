"""Checks the product for Windows under Wine. `tools/test --windows` runs it.

`checkout` runs tools\\run.cmd and tools\\test.cmd, and `unpacked` tries the ZIP as a user would.
"""
