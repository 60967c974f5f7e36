version: 1
title: {fr: Du coin à la vis, en: From the wedge to the screw}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: screws          # Change it to a text that students can't guess.
exercises:
  - exercise: wedge
    questions: [normal, tangential, phi, F_formula, F, eta, reversible]
  - screw
  - exercise: bolt-tightening
    questions: {C_head: 1, C_thread: 1.5, C: 0.5, head_share: 0.5}
