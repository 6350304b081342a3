"""A thread as it is written, to its full designation."""

import math
import re

from ..calculators.thread import Thread, read_thread
from ..errors import input_error
from ..language.messages import quoted
from ..model.parts import Part
from ..patterns import lazy_pattern

_NO_PITCH = lazy_pattern(r"(m|tr?) ?(\d{1,3}(?:[.,]\d)?)(?![\d.,]| ?[x×*])(.*)", re.IGNORECASE)
_LONGEST = 80


def full_designation(raw: object, part: Part) -> str:
    written = raw.strip() if isinstance(raw, str) and len(raw) <= _LONGEST else ""
    tables = {table.id: table.columns for table in part.tables}
    if bare := _NO_PITCH.fullmatch(written):
        written = _with_coarse_pitch(bare, list(tables["metric_sizes"]["diameter"]))
    if (thread := read_thread(written)) is None:
        raise input_error("input.not_a_thread", value=quoted(raw))
    if not thread.profile:
        thread = thread._replace(profile="unified")
        if thread.size not in tables["unified_sizes"]["diameter"]:
            raise input_error("input.which_profile", value=quoted(raw), size=thread.inch_size)
    _require_possible(thread, raw)
    return str(thread)


def _with_coarse_pitch(bare: re.Match[str], coarse: list[str]) -> str:
    letters, diameter, rest = bare[1].lower(), bare[2].replace(",", "."), bare[3]
    if letters != "m":
        key = "input.which_printer_lead" if diameter == "8" else "input.which_pitch"
        raise input_error(key, value=quoted(bare[0]), size=f"Tr{diameter}")
    if size := next((each for each in coarse if each.startswith(f"M{diameter}x")), None):
        return size + rest
    raise input_error("input.which_pitch", value=quoted(bare[0]), size=f"M{diameter}")


def _require_possible(thread: Thread, raw: object) -> None:
    if not 0 < thread.pitch <= thread.diameter / 2 or thread.lead < thread.pitch:
        raise input_error("input.impossible_thread", value=quoted(raw))
    if not math.isclose(starts := thread.lead / thread.pitch, round(starts)):
        raise input_error("input.broken_starts", lead=thread.lead, pitch=thread.pitch)
