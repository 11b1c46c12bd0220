"""Measures the display from outside, beside a bare Qt Quick window. See docs/contributor/performance.md."""
