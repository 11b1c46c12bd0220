"""A long drive on a manual clock, to find what grows. See docs/contributor/endurance.md."""
