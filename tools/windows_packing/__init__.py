"""Builds, on Linux, the ZIP that runs on Windows with no Python installed.

`interpreter` and `wheels` fetch its parts, `trimming` drops what is never loaded, and `archive`
adds the files that a user starts and packs it all. Downloads are kept in debian_root.CACHE.
"""
