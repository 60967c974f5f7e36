# yaml-language-server: $schema=exercise.schema.json
# @completion
#   grader preview @id.yaml    @preview
#   grader check @id.yaml      @check
version: 1
# @texts
title: {fr: Caisse tirée sur le sol, en: Crate pulled along the floor}
difficulty: 1   # @difficulty
duration: 10    # minutes
# @statement
statement:
  fr: Un treuil tire horizontalement une caisse de masse $m$ = {{ m }} à la vitesse constante $V$.
  en: A winch pulls a crate of mass $m$ = {{ m }} horizontally at the constant speed $V$.
figure:
  file: @id.svg.j2
  alt: {fr: Une caisse sur le sol et la force F, en: A crate on the floor and the force F}

# @parameters
parameters:
  m: {from: 40 kg, to: 400 kg, step: 5 kg, label: {fr: masse, en: mass}}
  f: {from: 0.2, to: 0.6, step: 0.01, label: {fr: coefficient de frottement, en: friction coefficient}}
  V: {from: 0.1 m/s, to: 1 m/s, step: 0.05 m/s, label: {fr: vitesse, en: speed}}
  g: {value: 9.81 m/s^2, label: {fr: pesanteur, en: gravity}}
constraints:
  - f*m*g < 2 kN   # @constraint

questions:
  - id: F_formula   # @symbols
    tex: F
    ask: {fr: Exprimer la force de traction $F$., en: Express the pulling force $F$.}
    symbols: [f, m, g]
    answer: f*m*g
    unit: N
    hints: [{fr: Écrire la loi de Coulomb au glissement., en: Write Coulomb's law for sliding.}]
    mistakes:
      - id: no-friction
        answer: m*g
        feedback: {fr: On tire la caisse sans la soulever., en: The crate is pulled and not lifted.}
  - id: F
    ask: {fr: Calculer $F$., en: Compute $F$.}
    answer: F_formula   # @earlier
    unit: N
    plausible: [50 N, 2 kN]
  - id: P
    ask: {fr: En déduire la puissance du treuil., en: Deduce the power of the winch.}
    answer: F*V
    unit: W
    tolerance: 2%
    points: 2
    solution: {fr: La force et la vitesse sont colinéaires., en: Force and velocity are collinear.}

# @examples
examples:
  - values: {m: 100 kg, f: 0.3, V: 0.5 m/s}
    answers: {F: 294.3 N, P: 147.2 W}
