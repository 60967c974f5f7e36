version: 1
title: {fr: "Puissance, courroies et roulements", en: "Power, belts and bearings"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: drives  # Change it to a text that students can't guess.
vary: true
exercises:
  - shaft-power
  - belt-drive
  - bearing-life
  - fluid-coupling
