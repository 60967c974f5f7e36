version: 1
title: {fr: Du coin à la vis, en: From the wedge to the screw}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: screws          # Change it to a text that students can't guess.
exercises:
  - wedge
  - screw
  - bolt-tightening
