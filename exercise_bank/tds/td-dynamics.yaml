version: 1
title: {fr: "Dynamique des solides", en: "Dynamics of solids"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: dynamics  # Change it to a text that students can't guess.
vary: true
exercises:
  - inertia-matrix
  - flywheel
  - hoist
