"""The fast path. What a stage did is kept as a *plan*, and done again with other numbers wherever it would do the same.

It would if the same conditions are *possible*, and the facts that their rules use have the same *status*: known,
unknown or given. Both are the bits of a number. `stages.py` finds the plan by them, and no value of a request is kept.
The plan itself then makes sure that its gaps have the same causes, and that its formulas fare as they did.

A plan's steps that no material goes into are *common*: they are taken for the first material, and copied for the rest.
"""
