version: 1
title: Seesaw
statement: A load hangs from the short arm of a lever.
parameters:
  F: {from: 100 N, to: 900 N, step: 1 N}
  a: {from: 100 mm, to: 300 mm, step: 1 mm}
  b: {from: 800 mm, to: 1200 mm, step: 1 mm}
lever: {moment: F*a, arm: b}
questions:
  - {id: E, ask: Find the effort., answer: lever.effort, unit: N}
  - {id: s, type: sign, ask: Is the effort larger?, answer: E - F, unit: N, points: 11}
  - {id: z, type: sign, ask: And the arms?, answer: b - a, unit: m, negligible: 2, points: 0}
