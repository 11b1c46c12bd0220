"""Compares the display's pixels, bytes and samples with what the specifications ask for.

It paints or computes the expected result from `spec` alone, and raises MismatchError if they
differ. It imports nothing of the display, so the two cannot share a mistake.
"""
