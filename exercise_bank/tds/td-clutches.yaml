# Copy this file to start a TD of your own. The fields are described in docs/teachers.md.
version: 1
title: {fr: Frettage et embrayages, en: Shrink fits and clutches}
school: {fr: Génie mécanique, en: Mechanical engineering}
language: fr
seed: clutches        # Change it to a text that students can't guess.
scale: 20
marking:
  follow_through: 50%
  missing_unit: 50%
exercises:
  - exercise: shrink-fit
    questions: {dN: 0.5, dT: 0.5, dF: 1, C_formula: 2, C_max: 1, p_min: 1}
  - exercise: disc-clutch
    questions: {dF: 1, F_p: 1, C_p: 2, C_F: 1, p: 1, C: 1, enough: 1}
  - exercise: cone-clutch
    questions: {F_p: 1, C_p: 1.5, C_F: 1, C: 1, gain: 1, sticks: 0.5}
