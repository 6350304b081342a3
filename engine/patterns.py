"""Regular expressions that are compiled when they are first used. A run of the command needs few of them."""

import re
from typing import Any, cast


class _Uncompiled:
    def __init__(self, pattern: str, flags: int) -> None:
        self._source = pattern, flags

    def __getattr__(self, name: str) -> Any:
        return self.__dict__.setdefault(name, getattr(re.compile(*self._source), name))


def lazy_pattern(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """
    >>> lazy_pattern("pom", re.IGNORECASE).sub("PET", "POM-C")
    'PET-C'
    """
    return cast(re.Pattern[str], _Uncompiled(pattern, flags))
