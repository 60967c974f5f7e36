version: 1
title: {fr: "Problème : palan électrique", en: "Problem: an electric hoist"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: problem-hoist  # Change it to a text that students can't guess.
vary: true
exercises:
  - problems/workshop-hoist.yaml
