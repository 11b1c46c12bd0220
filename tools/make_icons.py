"""Write the symbols of ERA_ERTMS_015560 chapter 13 as SVG files."""

from output_folder import output_folder
from symbols import ato, controls, levels, modes, navigation, planning, status, track_conditions

FAMILIES = (levels, modes, status, track_conditions, planning, navigation, controls, ato)


def main() -> None:
    folder = output_folder(__doc__, "icons")
    for family in FAMILIES:
        for symbol in family.symbols():
            (folder / f"{symbol.name}.svg").write_bytes(symbol.svg().encode())


if __name__ == "__main__":
    main()
