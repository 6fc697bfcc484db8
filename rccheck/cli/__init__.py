"""The command line."""

import gc


def program() -> int:
    """`main`, in a process of its own. The collector would spend a quarter of a short run, most of it on imports."""
    gc.freeze()
    gc.set_threshold(200_000)
    from rccheck.cli.main import main

    gc.freeze()
    status = main()
    gc.freeze()
    return status
