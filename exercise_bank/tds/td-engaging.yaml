version: 1
title: {fr: "Embrayer en marche", en: "Engaging a drive"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: engaging  # Change it to a text that students can't guess.
vary: true
exercises:
  - clutch-engagement
  - centrifugal-clutch
  - dog-clutch
