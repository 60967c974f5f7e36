version: 1
title: {fr: "Freins d'un véhicule", en: "The brakes of a vehicle"}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: vehicle-brakes  # Change it to a text that students can't guess.
vary: true
exercises:
  - caliper
  - drum-brake
  - wheel-lock
