version: 1
title: {fr: Freins et freinage, en: Brakes and braking}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: brakes          # Change it to a text that students can't guess.
exercises:
  - braking-distance
  - pick: 1           # Each student gets one of the two brakes.
    from: [disc-brake, shoe-brake]
