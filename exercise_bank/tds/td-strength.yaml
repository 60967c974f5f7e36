version: 1
title: {fr: "Résistance des matériaux", en: "Strength of materials"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: strength  # Change it to a text that students can't guess.
vary: true
exercises:
  - tie-rod
  - shaft-torsion
  - beam-bending
  - helical-spring
