format: 1
pack: common
title: One description of a plain-bearing application
description: >-
  The inputs and results that all makers' packs share, so that the same case runs on each of them.
publication: Tribolex
diagram: {x: v, y: p}
selection:
  rank_by: [envelope_diameter, bore, width]
  value: life
  show: [form, material, bore, envelope_diameter, width]
  alike: [form, bore, outside_diameter, width, flange_diameter, length, thickness]
  maker: part_maker
  caution: Each maker's method has its own tests and failure criteria, so their lives are not strictly comparable.
