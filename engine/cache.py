"""Built-in data, kept as it was read, much as Python keeps bytecode.

Only with a folder in POLYADVISOR_CACHE, which the command sets. No catalogue and no request is ever written there.
"""

import functools
import io
import os
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib.util import source_hash
from pathlib import Path, PurePath
from typing import Any, Generic, TypeVar, cast

from .locations import KNOWLEDGE, RULES

SETTING = "POLYADVISOR_CACHE"
Data = TypeVar("Data")
_PLAIN_DATA: set[object] = set()


def usual_folder() -> str:
    """Empty for a user without a home."""
    name, below_home = ("LOCALAPPDATA", "AppData/Local") if sys.platform == "win32" else ("XDG_CACHE_HOME", ".cache")
    if (named := Path(os.environ.get(name, ""))).is_absolute():
        return str(named / "polyadvisor")
    with suppress(RuntimeError, OSError):
        if Path.home().is_dir():
            return str(Path.home() / below_home / "polyadvisor")
    return ""


def plain_data(maker: Data) -> Data:
    """Marks a class or a function that only holds or builds data, so that a copy may name it."""
    _PLAIN_DATA.add(maker)
    return maker


@plain_data
class Packed(Generic[Data]):
    """Bulky data that few commands read. In a copy it stays packed until one does."""

    _content: bytes

    def __init__(self, data: Data) -> None:
        self.__dict__["data"] = data

    def __getstate__(self) -> dict[str, bytes]:
        return {"_content": pickle.dumps(self.data, protocol=5)}

    @functools.cached_property
    def data(self) -> Data:
        return cast(Data, _DataOnly(io.BytesIO(self._content)).load())


def of_file(path: Path, content: bytes, read: Callable[[], Data]) -> Data:
    """What `read` makes of this content."""
    file = str(path)
    for name, root in (("knowledge", KNOWLEDGE), ("rules", RULES)):
        if file.startswith(f"{root}{os.sep}"):
            name += file.removeprefix(str(root)).replace(os.sep, ".")
            return remembered(name, os.fsencode(file) + content, read)
    return read()


def state_of_the_data() -> bytes:
    """It changes with any built-in data file. Empty without a cache."""
    return _state_of((KNOWLEDGE, RULES), (".yaml", ".yml")) if os.environ.get(SETTING) else b""


def remembered(name: str, origin: bytes, read: Callable[[], Data]) -> Data:
    """A copy counts only for the same origin and the same code. One that is torn or spoilt is made anew."""
    if not origin or not (folder := os.environ.get(SETTING)):
        return read()
    copy, origin = Path(folder, name), _state_of_the_code() + origin
    with suppress(OSError, pickle.UnpicklingError):
        seal, _, content = copy.read_bytes().partition(b"\n")
        if seal == _seal(origin + content):
            return cast(Data, _DataOnly(io.BytesIO(content)).load())
    content = pickle.dumps(data := read(), protocol=5)
    with suppress(OSError):
        copy.parent.mkdir(0o700, parents=True, exist_ok=True)
        copy.write_bytes(_seal(origin + content) + b"\n" + content)
    return data


class _DataOnly(pickle.Unpickler):
    """It builds our records and calls nothing else, so a forged copy runs no code."""

    def find_class(self, module: str, name: str) -> Any:
        found = getattr(sys.modules.get(module), "__dict__", {}).get(name)
        is_ours = getattr(found, "__module__", "").startswith("polyadvisor.")
        if isinstance(found, type) and issubclass(found, (tuple, dict) if is_ours else PurePath):
            return found
        if callable(found) and found in _PLAIN_DATA:
            return found
        raise pickle.UnpicklingError(f"{module}.{name} is not data")


def _seal(content: bytes) -> bytes:
    return source_hash(content).hex().encode()


@functools.cache
def _state_of_the_code() -> bytes:
    return _state_of((Path(__file__).resolve().parent,), (".py",))


def _state_of(folders: tuple[Path, ...], suffixes: tuple[str, ...]) -> bytes:
    return _seal(repr([each for folder in folders for each in _stamps(str(folder), suffixes)]).encode())


def _stamps(folder: str, suffixes: tuple[str, ...]) -> Iterator[tuple[str, int, int, int]]:
    """With the time of the last change of status too, which an installer cannot set back."""
    for entry in os.scandir(folder):
        if entry.name.lower().endswith(suffixes) and entry.name[0] != ".":
            status = entry.stat()
            yield entry.path, status.st_size, status.st_mtime_ns, status.st_ctime_ns
        elif entry.name != "__pycache__" and entry.is_dir():
            yield from _stamps(entry.path, suffixes)
