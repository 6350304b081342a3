"""Data files of the knowledge base and of house catalogues."""

from functools import partial
from pathlib import Path
from typing import Any

from .. import limits
from ..cache import Slot
from ..errors import InputError, KnowledgeError
from . import yaml_text
from .entry import Entry
from .files import decode, read_bytes

_LINES = "<<"
"""The one key that no mapping has, because YAML merges it away."""


def yaml_files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        return []
    return sorted(path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != ".")


def _read(path: Path) -> Entry:
    holder = Entry(str(path))
    try:
        holder[path.name] = _parsed(path, read_bytes(path, limits.KNOWLEDGE_FILE_BYTES))
    except InputError as error:
        raise KnowledgeError(error.problems) from None
    return holder


def _parsed(path: Path, content: bytes) -> object:
    file, slot = str(path), Slot(path, content, __file__, yaml_text.__file__)
    if (document := slot.load(partial(_with_lines, file))) is None:
        document = yaml_text.parse_yaml(decode(content, file), file)
        slot.store(partial(_plain, document))
    return document


def _plain(node: object) -> object:
    if isinstance(node, Entry):
        lines = [node.line, *(node.place(key).line for key in node)]
        while len(lines) > 1 and lines[-1] == node.line:  # Most mappings stand on one line.
            lines.pop()
        return {key: _plain(value) for key, value in node.items()} | {_LINES: lines}
    return list(map(_plain, node)) if isinstance(node, list) else node


def _with_lines(file: str, plain: dict[str, Any]) -> Entry:
    line, *lines = plain.pop(_LINES)
    entry = Entry(file, line)
    entry |= plain
    if lines:
        entry.lines = dict(zip(plain, lines, strict=False))
    return entry


def read_mapping(path: Path) -> Entry:
    return _read(path).section(path.name)


def read_list(path: Path) -> list[Entry]:
    return _read(path).entries(path.name)


def read_sections(folder: Path) -> Entry:
    """A folder as one mapping. part.yaml holds its plain keys, and any other file the section of its name.

    A long section continues in files such as fields-duty.yaml.
    """
    main = folder / "part.yaml"
    sections = read_mapping(main) if main.exists() else Entry(str(folder))
    for path in sorted(yaml_files(folder), key=lambda each: each.stem):
        name, holder = path.stem.partition("-")[0], _read(path)
        if name in sections:
            for key in (more := holder.section(path.name)):
                if key in sections[name]:
                    raise more.fault("duplicate_id", key, first=sections[name].place(key))
            sections[name].update(more)
        elif path != main:
            sections[name] = holder[path.name]
    return sections


def read_document(path: Path, bare_section: str) -> Entry:
    """A mapping of sections. A file may also hold one section bare: a list of rules, or a mapping of prices."""
    holder = _read(path)
    content = holder[path.name]
    if isinstance(content, list) or (
        bare_section == path.stem and content and bare_section not in holder.entry(path.name)
    ):
        holder[bare_section] = holder.pop(path.name)
        return holder
    return holder.section(path.name)
