"""Where the `dmi` command starts."""

from dmi import stopping


def main() -> None:
    stopping.listen()  # Before the imports, which take long enough for Ctrl-C to meet them.
    from dmi import quick_start

    quick_start.postpone_imports()
    from dmi import cli

    cli.main()


if __name__ == "__main__":
    main()
