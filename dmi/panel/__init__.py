"""What the panel's image runs, as `dmi panel`. A panel has no terminal, and nobody to restart it.

`options` reads panel.toml, from which `system` writes the network's configuration at each boot.
systemd then starts `dmi panel run` again whenever it ends. Each start shows the display, unless the
one before has asked in `handover` for the commissioning screen, to show a mistake there or because
of a `long_touch`. `recordings` gives each start a new file.
"""
