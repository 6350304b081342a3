"""The command as a process: the `polyadvisor` script, and `python -m polyadvisor.cli`."""

import gc

from .interrupts import ending_on_interrupt


def run() -> None:
    gc.set_threshold(1_000_000)  # The imports and the knowledge make many objects and no garbage.
    with ending_on_interrupt():
        from .main import main

        try:
            main()
        finally:
            gc.freeze()  # Nor need the interpreter search them for cycles as it ends.


if __name__ == "__main__":
    run()
