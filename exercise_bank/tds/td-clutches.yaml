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
exercises:            # 'grader list' shows them all.
  - shrink-fit
  - disc-clutch
  - exercise: cone-clutch
    questions: {p: 1, C: 2, gain: 1, sticks: 1}   # Some questions only, with their points.
