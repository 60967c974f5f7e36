version: 1
title: Crank and flywheel
statement: A flywheel drives a slider through a crank and a rod.
parameters:
  R: {from: 30 mm, to: 60 mm, step: 1 mm}
  L: {from: 120 mm, to: 200 mm, step: 5 mm}
  theta: {from: 10°, to: 170°, step: 5°}
  m: {from: 5 kg, to: 20 kg, step: 1 kg}
  h: {from: 20 mm, to: 50 mm, step: 5 mm}
  f: {from: 0.1, to: 0.5, step: 0.01}
symbols:
  theta_dot: {unit: rad/s}
  theta_ddot: {unit: rad/s^2}
  C: {unit: N.m}
  k: {unit: N.m}
  T: {unit: N, from: -1 N, to: 1 N}
  N: {unit: N}
questions:
  - id: closure
    ask: Write the closure equation.
    symbols: [x, R, L, theta]
    answer: (x - R*cos(theta))^2 + R^2*sin(theta)^2 = L^2
    mistakes:
      - id: swapped
        answer: (x - R*sin(theta))^2 + R^2*cos(theta)^2 = L^2
        feedback: The angle is measured from the slider's axis.
  - {id: x, ask: Find x., answer: R*cos(theta) + sqrt(L^2 - R^2*sin(theta)^2), unit: mm}
  - {id: J, ask: Give the flywheel's inertia., symbols: [m, R], answer: m*R^2/2, unit: kg.m^2}
  - id: motion
    ask: Write the equation of motion.
    symbols: [m, R, C, k, theta, theta_dot, theta_ddot]
    answer: J*theta_ddot = C - k*sin(theta)
  - id: sticks
    ask: When does the slider stick?
    symbols: [T, N, f]
    answer: abs(T) <= f*N
  - id: I_G
    ask: Give the flywheel's inertia matrix.
    symbols: [m, R, h]
    unit: kg.m^2
    answer: [[J/2 + m*h^2/12, 0, 0], [0, J/2 + m*h^2/12, 0], [0, 0, J]]
  - id: I_n
    ask: Work it out.
    unit: kg.m^2
    answer: [[J/2 + m*h^2/12, 0, 0], [0, J/2 + m*h^2/12, 0], [0, 0, J]]
