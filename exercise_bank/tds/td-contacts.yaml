version: 1
title: {fr: "De la pression au torseur", en: "From a pressure to a wrench"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: contacts  # Change it to a text that students can't guess.
vary: true
exercises:
  - half-bearing
  - pivot-friction
  - disc-clutch-wear
