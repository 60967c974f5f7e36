version: 1
title: {fr: "Problème : lève-personne", en: "Problem: a patient lift"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: problem-lift  # Change it to a text that students can't guess.
vary: true
exercises:
  - problems/patient-lift.yaml
