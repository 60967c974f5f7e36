version: 1
title: {fr: "Lois du frottement", en: "The laws of friction"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: friction  # Change it to a text that students can't guess.
vary: true
exercises:
  - coulomb-experiment
  - sliding-block
  - ladder
  - sliding-guide
