version: 1
title: Beam
statement: A beam on two supports carries a force at C.
bases: {B: [x, y, z]}
points: {AC: a*x, AD: L*x}
parameters:
  L: {from: 4 m, to: 8 m, step: 0.5 m}
  a: {from: 1 m, to: 3 m, step: 0.1 m}
  F: {from: 5 kN, to: 20 kN, step: 0.5 kN}
  H: {from: 6 kN, to: 12 kN, step: 0.5 kN}
symbols:
  x: {unit: m, from: 0, to: L}
questions:
  - {id: R_A, ask: Find the reaction at A., answer: F*(L - a)/L, unit: kN}
  - {id: R_D, ask: Find the reaction at D., answer: F*a/L, unit: kN}
  - id: balance
    ask: Write the balance of forces along y.
    symbols: [R_A, R_D, F, L, a]
    answer: R_A + R_D - F = 0
  - id: M_x
    ask: Give the moment of the reaction at A about the section x.
    type: vector
    symbols: [R_A, x]
    unit: N.m
    answer: -R_A*x*z
  - id: M
    ask: Give the bending moment.
    variable: x
    breaks: [0, a, L]
    unit: kN.m
    answer: [R_A*x, R_A*x - F*(x - a)]
    mistakes:
      - {id: arm, answer: [R_A*x, R_A*x - F*x], feedback: The force acts at C.}
  - id: M_l
    ask: Give the bending moment.
    variable: x
    breaks: [0, a, L]
    symbols: [F, a, L]
    unit: kN.m
    answer: [R_A*x, R_D*(L - x)]
  - id: force
    ask: Give the force at C.
    type: vector
    unit: kN
    answer: -H*x - F*y
  - {id: size, ask: Find its size., answer: norm(force), unit: kN}
  - id: direction
    ask: Give its direction from x.
    type: angle
    answer: atan2(-F, -H)
    mistakes:
      - {id: quadrant, answer: atan(F/H), feedback: Check the quadrant.}
  - id: action
    ask: Give its wrench.
    point: A
    unit: kN
    answer: {resultant: force, moment: 0, point: C}
  - id: supports
    ask: Fill the table.
    rows: [A, D]
    columns: [{label: Reaction, unit: kN}, {label: Arm, unit: mm}]
    answer: [[R_A, a], [R_D, L - a]]
  - id: either
    ask: Give the moment of one reaction about C.
    answer: R_A*a
    accept: [-R_A*a]
    unit: kN.m
  - id: joint
    ask: Name the joint at A.
    type: text
    answer: [{fr: pivot, en: pin}, liaison pivot, revolute joint]
    mistakes:
      - {id: slider, answer: [glissière, slider], feedback: It can turn.}
