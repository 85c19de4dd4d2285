"""The model of bush.yaml on each contender.

`one(case)` gives the life and the violated checks. `prepare(columns)` puts columns into the contender's own form, and
`many(prepared)` calculates them; `rows` turns its result into the answers of `one`. Run as a module, each prints its
answer to the worked example.
"""
