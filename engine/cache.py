"""Built-in data files, kept as JSON after they are first parsed, much as Python keeps bytecode.

Only with a folder in POLYADVISOR_CACHE, which the command sets. No catalogue and no request is ever written there.
"""

import functools
import json
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from importlib.util import source_hash
from pathlib import Path
from typing import Any

from .locations import KNOWLEDGE, RULES

SETTING = "POLYADVISOR_CACHE"


def usual_folder() -> str:
    """Empty for a user without a home."""
    name, below_home = ("LOCALAPPDATA", "AppData/Local") if sys.platform == "win32" else ("XDG_CACHE_HOME", ".cache")
    named = Path(os.environ.get(name, ""))
    try:
        return str((named if named.is_absolute() else Path.home() / below_home) / "polyadvisor")
    except RuntimeError:
        return ""


class Slot:
    """The place of one file's copy. The copy counts only for the very bytes and the very code that made it."""

    def __init__(self, path: Path, content: bytes, *parser_files: str) -> None:
        self._copy = _place_of(str(path))
        self._origin = b"".join(map(_hash_of_file, parser_files)) + content if self._copy else b""

    def load(self, revive: Callable[[dict[str, Any]], Any] | None = None) -> Any:
        """None if there is no sound copy."""
        with suppress(OSError):
            if self._copy:
                with self._copy.open("rb") as stream:
                    seal, text = stream.readline(), stream.read()
                if seal == self._seal(text):
                    return json.loads(text, object_hook=revive)
        return None

    def store(self, plain: Callable[[], object]) -> None:
        """A copy that is torn, by a full disk or by two writers, fails its seal and is made anew."""
        with suppress(OSError):
            if self._copy:
                self._copy.parent.mkdir(0o700, parents=True, exist_ok=True)
                with self._copy.open("wb") as stream:
                    text = json.dumps(plain(), separators=(",", ":")).encode()
                    stream.write(self._seal(text) + text)

    def _seal(self, text: bytes) -> bytes:
        return source_hash(self._origin + text).hex().encode() + b"\n"


def _place_of(file: str) -> Path | None:
    if folder := os.environ.get(SETTING):
        for name, root in (("knowledge", KNOWLEDGE), ("rules", RULES)):
            if file.startswith(f"{root}{os.sep}"):
                return Path(folder, name + file.removeprefix(str(root)).replace(os.sep, ".") + ".json")
    return None


@functools.cache
def _hash_of_file(file: str) -> bytes:
    return source_hash(Path(file).read_bytes())
