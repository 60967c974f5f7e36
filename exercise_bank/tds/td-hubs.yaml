version: 1
title: {fr: "Liaisons arbre-moyeu", en: "Fixing a hub on a shaft"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: hubs  # Change it to a text that students can't guess.
vary: true
exercises:
  - key
  - pinned-sleeve
  - splines
  - biconical-sleeve
