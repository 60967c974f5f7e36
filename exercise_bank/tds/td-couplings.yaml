version: 1
title: {fr: "Accouplements et joints", en: "Couplings and joints"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: couplings  # Change it to a text that students can't guess.
vary: true
exercises:
  - flange-coupling
  - oldham-joint
  - cardan-joint
  - coupling-choice
