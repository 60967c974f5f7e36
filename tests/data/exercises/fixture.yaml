# Every kind of parameter and of question. Its draws are pinned: do not edit it.
version: 1
family: tests
title: {fr: Couronne d'essai, en: Test ring}
objective: {fr: Trouver le couple transmis., en: Find the torque.}
difficulty: 2
duration: 20
skills: [{fr: Lois de Coulomb, en: Coulomb's laws}]
statement:
  fr: Un effort $F = {{ F }}$ serre {{ n }} couronnes en {{ lining }}, de rayons $r$ et $R$.
  en: A force $F = {{ F }}$ clamps {{ n }} rings of {{ lining }}, with radii $r$ and $R$.
parameters:
  R: {from: 90 mm, to: 140 mm, step: 5 mm, label: {fr: rayon extérieur, en: outer radius}}
  r: {from: 45 mm, to: 100 mm, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
  F: {from: 2500 N, to: 6000 N, step: 100 N}
  n: [2, 4, 6]
  lining:
    label: {fr: garniture, en: lining}
    table:
      cork: {name: {fr: liège, en: cork}, f_min: 0.3, f_max: 0.4, p_adm: 0.15 MPa}
      felt: {name: {fr: feutre, en: felt}, f_min: 0.2, f_max: 0.3, p_adm: 0.2 MPa}
  f: {from: lining.f_min, to: lining.f_max, step: 0.01, aliases: [mu]}
  p_adm: lining.p_adm
  D: {formula: 2*R, unit: mm}
  C_engine: 900 N.m
constraints: [0.45*R < r < 0.8*R]
symbols:
  K: {value: (R^3 - r^3)/(R^2 - r^2), unit: mm}
  dS: {unit: m^2}
questions:
  - id: law
    ask: {fr: "Quelle loi décrit le frottement ?", en: "Which law describes friction?"}
    options:
      coulomb: Coulomb
      hooke: {text: Hooke, feedback: {fr: Elle décrit l'élasticité., en: It describes elasticity.}}
      ohm: Ohm
    answer: coulomb
  - id: dF
    tex: \mathrm{d}\vec{F}
    ask: {fr: Écrire l'action élémentaire., en: Write the elementary action.}
    basis: [e_r, e_theta, e_z]
    symbols: [p, f, dS]
    answer: -p*dS*e_z - f*p*dS*e_theta
    unit: N
    mistakes:
      - id: friction-sign
        answer: -p*dS*e_z + f*p*dS*e_theta
        feedback: {fr: Le frottement s'oppose au glissement., en: Friction opposes the slip.}
  - id: W
    ask: {fr: Donner le torseur d'une face., en: Give the wrench on one face.}
    point: O
    basis: [e_x, e_y, e_z]
    symbols: [f, F, R, r]
    answer: {resultant: -F*e_z, moment: [0, 0, -2/3*f*F*K]}
    unit: N
  - id: C_formula
    tex: C
    ask: {fr: Exprimer le couple en fonction de $F$., en: Express the torque in terms of $F$.}
    symbols: [n, f, F, R, r]
    answer: 2/3*n*f*F*K
    unit: N.m
    points: 2
    hints: [{fr: Intégrer sur la couronne., en: Integrate over the ring.}]
    mistakes:
      - {id: worn, answer: n*f*F*(R + r)/2, feedback: {fr: La garniture est neuve., en: The lining is new.}}
  - id: p
    ask: {fr: Calculer la pression., en: Compute the pressure.}
    answer: F/(pi*(R^2 - r^2))
    unit: MPa
    plausible: [0.03 MPa, 1 MPa]
  - id: C
    ask: {fr: En déduire le couple., en: Deduce the torque.}
    answer: 2/3*pi*n*f*p*(R^3 - r^3)
    also: [C_formula]
    unit: N.m
    points: 2
    solution: {fr: "On reprend $p = {{ p }}$.", en: "We take $p = {{ p }}$."}
    mistakes:
      - id: one-face
        answer: C/n
        credit: 0.5
        essential: true
        feedback: {fr: "Il y a {{ n }} surfaces frottantes.", en: "There are {{ n }} friction faces."}
  - id: holds
    ask: {fr: "La garniture tient-elle ?", en: "Does the lining hold?"}
    answer: p <= p_adm
  - id: n_min
    type: integer
    ask: {fr: "Combien de faces faut-il pour le moteur ?", en: "How many faces does the engine need?"}
    answer: ceil(n*C_engine/C)
  - id: levers
    type: multiple-choice
    ask: {fr: "Qu'est-ce qui augmente le couple ?", en: "What raises the torque?"}
    options:
      force: {fr: serrer plus fort, en: clamping harder}
      faces: {fr: ajouter des faces, en: adding faces}
      oil: {fr: huiler, en: oiling}
      speed: {fr: tourner plus vite, en: turning faster}
    answer: [force, faces]
  - id: why
    type: open
    ask: {fr: "Pourquoi une couronne plutôt qu'un disque ?", en: "Why a ring rather than a disc?"}
    solution: {fr: Le centre donne peu de couple., en: The centre gives little torque.}
examples:
  - values: {r: 72 mm, R: 105 mm, F: 3500 N, f: 0.35, n: 1}
    answers: {p: 0.1907 MPa, C: 109.67 N.m}
