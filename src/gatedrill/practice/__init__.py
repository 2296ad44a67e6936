"""Adaptive practice.

`history` keeps plain facts, one row for each `attempt`. Everything else is worked out from them when it is needed:
`memory` replays them through FSRS, `choosing` picks the next template, `dealing` gives it numbers that the student
has not met, and `progress` sums them up. `coach` joins these for the terminal and the browser alike.
"""
