"""Rules and formulas, chained until nothing new follows.

Read `reasoner.py`, then `firing.py`, which says what a rule does. They draw on:

    program.py      the rules, sorted into stages, each of which asks one of `matchers/`
    ordering.py     how they are sorted
    premises.py     the facts before any rule has run
    trace.py        a run's facts, gaps and outcomes
    outcomes.py     how a check is measured
    safeguards.py   what holds after the rules, whatever they said

`memory/` only repeats what those did.
"""
