# Stored as a user would have stored it. Never edit it: every later release must open it.
format: 1
amends: ggb-du
charts:
  a_B: {extend: true, points: [[30, 1], [130, 0.5]], source: made-up points}
checks:
  our_pv: {require: pv <= 1, message: "pv is {pv}.", source: our standard}
