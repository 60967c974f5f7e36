version: 1
title: {fr: "Coincement et rendement", en: "Self-locking and efficiency"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: locking  # Change it to a text that students can't guess.
vary: true
exercises:
  - wedge-efficiency
  - inclined-wedge
  - freewheel
