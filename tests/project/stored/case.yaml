# Stored as a user would have stored it. Never edit it: every later release must open it.
pack: stored
part: p 100
metal: Stahl
spectrum:
  - {share: 1, Last: 1 kN}
  - {share: 1, load: "0,5 kN"}
