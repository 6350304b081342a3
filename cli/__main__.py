"""`python -m polyadvisor.cli`."""

from .main import run

if __name__ == "__main__":
    run()
