version: 1
title: {fr: "Énergie de freinage", en: "The energy of braking"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: braking-energy  # Change it to a text that students can't guess.
vary: true
exercises:
  - braking-deceleration
  - brake-heating
  - lift-brake
