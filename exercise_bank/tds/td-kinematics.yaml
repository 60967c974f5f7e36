version: 1
title: {fr: "Cinématique", en: "Kinematics"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: kinematics  # Change it to a text that students can't guess.
vary: true
exercises:
  - motion-law
  - slider-crank
  - robot-arm
