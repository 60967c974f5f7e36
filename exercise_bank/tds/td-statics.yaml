version: 1
title: {fr: "Statique des solides", en: "Statics of solids"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: statics  # Change it to a text that students can't guess.
vary: true
exercises:
  - crane-boom
  - truss
  - bracket-3d
