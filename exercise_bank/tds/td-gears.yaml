version: 1
title: {fr: "Engrenages", en: "Gears"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: gears  # Change it to a text that students can't guess.
vary: true
exercises:
  - gear-train
  - epicyclic-train
  - gear-forces
