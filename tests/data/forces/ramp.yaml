version: 1
title: {fr: Caisse sur une rampe, en: Crate on a ramp}
statement:
  fr: Une caisse reste immobile sur une rampe inclinée de {{ alpha }}.
  en: A crate rests on a ramp that slopes at {{ alpha }}.
parameters:
  alpha: {from: 15°, to: 35°, step: 1°}
questions:
  - id: actions
    ask: {fr: Placer les actions extérieures sur la caisse., en: Place the forces on the crate.}
    drawing: ramp.svg.j2
    forces:
      P: {at: G, direction: 270°}
      N: {at: A, direction: 90° + alpha}
      T: {at: A, direction: alpha}
    decoys: [F]
    points: 3
