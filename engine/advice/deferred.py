"""Fields of a frozen dataclass that are worked out when they are first read."""

from typing import TYPE_CHECKING, Any, ClassVar, Self


class Deferring:
    """Most candidates of an advice are never read, and wording them costs more than judging them.

    A deferred field must have no default, which would hide that it is missing.
    """

    __dataclass_fields__: ClassVar[dict[str, Any]]

    @classmethod
    def deferred(cls, source: object, /, **known: Any) -> Self:
        """`source` has a method for each field that is not known, under the field's name."""
        record = object.__new__(cls)
        known["_source"] = source
        object.__setattr__(record, "__dict__", known)
        return record

    def changed(self, **known: Any) -> Self:
        """As `dataclasses.replace`, which would read every field."""
        return self.deferred(self.__dict__.get("_source"), **self.__dict__ | known)

    def _work_out(self, name: str) -> Any:
        if name not in self.__dataclass_fields__ or "_source" not in self.__dict__:
            raise AttributeError(name)
        return self.__dict__.setdefault(name, getattr(self.__dict__["_source"], name)())

    if not TYPE_CHECKING:  # A type checker is to go on knowing which fields there are.
        __getattr__ = _work_out

    def __getstate__(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__dataclass_fields__}
