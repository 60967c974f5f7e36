version: 1
title: {fr: "Dimensionner un embrayage", en: "Sizing a clutch"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: clutch-sizing  # Change it to a text that students can't guess.
vary: true
exercises:
  - lining-choice
  - disc-clutch-sizing
  - multi-disc-clutch
  - torque-limiter
