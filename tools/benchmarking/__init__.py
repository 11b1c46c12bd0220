"""Measures the display from outside, beside a bare Qt Quick window. See performance.md."""
