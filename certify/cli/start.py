"""Starts the command. Collecting garbage among the imports would only slow them."""

import gc


def main() -> None:
    gc.disable()
    from .main import main

    gc.freeze()
    gc.enable()
    main()
