version: 1
title: Robot arm
statement: Two links turn in a plane, and a wrist turns about the second.
bases:
  B0: [x0, y0, z0]
  B1: {vectors: [x1, y1, z0], angle: theta1}
  B2: {vectors: [x2, y2, z0], angle: theta2}
  B3: {vectors: [x2, y3, z3], angle: psi}
points: {OA: L1*x1, AB: L2*x2, BG: h*y3}
parameters:
  L1: {from: 300 mm, to: 600 mm, step: 10 mm}
  L2: {from: 200 mm, to: 400 mm, step: 10 mm}
  h: {from: 50 mm, to: 90 mm, step: 5 mm}
  theta1: {from: 10°, to: 80°, step: 5°}
  theta2: {from: 10°, to: 80°, step: 5°}
  psi: {from: 10°, to: 80°, step: 5°}
  theta1_dot: {from: 1 rad/s, to: 3 rad/s, step: 0.1 rad/s}
  theta2_dot: {from: 1 rad/s, to: 3 rad/s, step: 0.1 rad/s}
  F: {from: 100 N, to: 900 N, step: 10 N}
symbols:
  theta1_ddot: {unit: rad/s^2}
questions:
  - id: V_A
    ask: Give the velocity of A.
    type: vector
    symbols: [L1, theta1_dot]
    unit: m/s
    answer: L1*theta1_dot*y1
  - id: V
    ask: Give the velocity of B.
    type: vector
    symbols: [L1, L2, theta1_dot, theta2_dot]
    unit: m/s
    answer: V_A + L2*(theta1_dot + theta2_dot)*y2
    mistakes:
      - {id: relative, answer: V_A + L2*theta2_dot*y2, feedback: The angles add.}
  - {id: v, ask: Find its speed., answer: norm(V), unit: m/s}
  - id: Gamma
    ask: Give the acceleration of A.
    basis: [x0, y0, z0]
    symbols: [L1, theta1, theta1_dot, theta1_ddot]
    unit: m/s^2
    answer: L1*theta1_ddot*y1 - L1*theta1_dot^2*x1
  - id: twist
    ask: Give the kinematic wrench of the second link.
    point: B
    symbols: [L1, L2, theta1_dot, theta2_dot]
    unit: rad/s
    answer: {resultant: (theta1_dot + theta2_dot)*z0, moment: V}
  - id: load
    ask: Give the wrench of the weight.
    point: O
    symbols: [F]
    unit: N
    answer: {resultant: -F*y0, moment: 0, point: G}
  - id: V_n
    ask: Work out the velocity of B.
    type: vector
    unit: m/s
    answer: V
