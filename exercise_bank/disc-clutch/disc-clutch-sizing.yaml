version: 1
title: {fr: Choix de l'embrayage d'un broyeur, en: Sizing the clutch of a wood chipper}
objective:
  fr: Déterminer l'effort presseur d'un embrayage et vérifier sa garniture.
  en: Find the clamping force of a clutch and check its lining.
difficulty: 2
duration: 25
skills:
  - {fr: Couple transmissible, en: Torque capacity}
  - {fr: Dimensionnement, en: Sizing}
statement:
  fr: |
    Le moteur d'un broyeur de branches entraîne le rotor par un embrayage à sec, qui doit transmettre
    le couple $C$. Le catalogue donne les **diamètres** $d$ et $D$ des $n$ faces frottantes. Des
    ressorts serrent l'empilement avec un effort total $F$. On suppose la pression uniforme et l'on
    se place à la limite du glissement.
  en: |
    The engine of a wood chipper drives the rotor through a dry clutch, which must carry the torque
    $C$. The catalogue gives the **diameters** $d$ and $D$ of the $n$ friction faces. Springs clamp
    the stack with a total force $F$. Take the pressure as uniform and the clutch as about to slip.
figure:
  file: disc-clutch-sizing.svg.j2
  alt:
    fr: Coupe de l'embrayage. Des ressorts serrent entre plateau et volant des garnitures de diamètres d et D.
    en: Section of the clutch. Springs clamp linings of diameters d and D between the plate and the flywheel.

parameters:
  R: {from: 80 mm, to: 140 mm, step: 2.5 mm, hidden: true, label: {fr: rayon extérieur, en: outer radius}}
  r: {from: 0.55*R, to: 0.75*R, step: 2.5 mm, hidden: true, label: {fr: rayon intérieur, en: inner radius}}
  # Keys use the printed diameters, never rounded, so either they or the radii may be set.
  D: {formula: 2*R, unit: mm, step: 1e-9 mm, label: {fr: diamètre extérieur, en: outer diameter}}
  d: {formula: 2*r, unit: mm, step: 1e-9 mm, label: {fr: diamètre intérieur, en: inner diameter}}
  n: {values: [2, 4], label: {fr: nombre de faces frottantes, en: number of friction faces}}
  C: {from: 150 N.m, to: 900 N.m, step: 10 N.m, label: {fr: couple à transmettre, en: torque to carry}}
  lining: {table: linings, only: [woven, moulded], label: {fr: contact, en: contact}}
  f:
    from: lining.f_dry_min
    to: lining.f_dry_max - 0.1
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  p_adm: {value: lining.p_adm, label: {fr: pression admissible, en: allowed pressure}}
constraints: [d < D, 0.6*p_adm < p < 1.5*p_adm]

contact:
  point: rho*e_r
  over: {rho: [d/2, D/2], theta: [0, 2*pi]}
  normal: e_z
  slip: -e_theta
  pressure: p_adm

questions:
  - id: F_formula
    tex: F
    points: 2
    ask:
      fr: Exprimer l'effort presseur $F$ nécessaire pour transmettre le couple $C$.
      en: Express the clamping force $F$ that is needed to carry the torque $C$.
    symbols: [C, n, f, D, d]
    answer: 3*C*(D^2 - d^2)/(n*f*(D^3 - d^3))
    unit: N
    hints:
      - fr: Intégrer l'effort normal et le moment du frottement entre les rayons $d/2$ et $D/2$.
        en: Integrate the normal force and the moment of friction between the radii $d/2$ and $D/2$.
    solution:
      fr: |
        Sur une couronne de rayons $r = d/2$ et $R = D/2$, sous une pression uniforme $p$ :
        $$F = \int_r^R p\,2\pi\rho\,\mathrm{d}\rho = \pi p\,(R^2 - r^2)$$
        $$C = n\int_r^R \rho f p\,2\pi\rho\,\mathrm{d}\rho = \frac{2}{3}\pi n f p\,(R^3 - r^3)$$
        On élimine $p$, puis on passe aux diamètres.
      en: |
        On a ring of radii $r = d/2$ and $R = D/2$, under a uniform pressure $p$:
        $$F = \int_r^R p\,2\pi\rho\,\mathrm{d}\rho = \pi p\,(R^2 - r^2)$$
        $$C = n\int_r^R \rho f p\,2\pi\rho\,\mathrm{d}\rho = \frac{2}{3}\pi n f p\,(R^3 - r^3)$$
        Eliminate $p$, then change to diameters.
    mistakes:
      - id: diameter-for-radius
        answer: F_formula/2
        credit: 0.5
        feedback: &diameter
          fr: Vous avez mis les diamètres à la place des rayons.
          en: You put the diameters in place of the radii.
      - id: one-face
        answer: n*F_formula
        credit: 0.5
        feedback: &one-face
          fr: Le couple se répartit entre toutes les faces frottantes.
          en: The torque is shared among all the friction faces.

  - id: F
    ask: {fr: Calculer l'effort presseur $F$., en: Calculate the clamping force $F$.}
    answer: F_formula
    also: [-C*contact.force_z/(n*contact.moment_z)]
    unit: N
    plausible: [1000 N, 20000 N]
    hints:
      - {fr: Convertir les longueurs en mètres., en: Convert the lengths to metres.}
    solution:
      fr: C'est l'effort minimal des ressorts ; en dessous, l'embrayage patine.
      en: This is the least force that the springs may give; below it, the clutch slips.
    mistakes:
      - {id: diameter-for-radius, answer: F/2, credit: 0.5, feedback: *diameter}
      - {id: one-face, answer: n*F, credit: 0.5, feedback: *one-face}

  - id: p
    ask: {fr: En déduire la pression $p$ sur les garnitures., en: Deduce the pressure $p$ on the linings.}
    answer: 4*F/(pi*(D^2 - d^2))
    also: [F/contact.area]
    unit: MPa
    plausible: [0.15 MPa, 0.55 MPa]
    hints:
      - {fr: Chaque face supporte tout l'effort presseur., en: Each face carries the whole clamping force.}
    solution:
      fr: Les faces sont serrées en série ; on divise $F$ par l'aire d'une seule.
      en: The faces are clamped in series, so divide $F$ by the area of one.
    mistakes:
      - {id: diameter-for-radius, answer: p/4, credit: 0.5, feedback: *diameter}
      - id: shared-force
        answer: p/n
        when: n != 4  # with four faces it would look like the mistake above
        feedback:
          fr: L'effort presseur ne se partage pas entre les faces ; il les traverse toutes.
          en: The clamping force is not shared among the faces; it passes through them all.

  - id: holds
    ask: {fr: "La garniture supporte-t-elle cette pression ?", en: "Can the lining bear this pressure?"}
    answer: p <= p_adm
    says:
      yes: [supporte, tient, résiste, convient, admissible, bears, holds]
      no: [inadmissible]
    hints:
      - {fr: Comparer les pressions dans la même unité., en: Compare the pressures in the same unit.}
    solution:
      fr: Au-delà de la pression admissible, la garniture chauffe et s'use trop vite.
      en: Above the allowed pressure, the lining overheats and wears too fast.

  - id: C_adm
    ask:
      fr: Calculer le plus grand couple $C_{\mathrm{adm}}$ que cet embrayage transmet sans dépasser $p_{\mathrm{adm}}$.
      en: Calculate the largest torque $C_{\mathrm{adm}}$ that this clutch carries without exceeding $p_{\mathrm{adm}}$.
    answer: n*contact.moment_z
    also: [C*p_adm/p]
    unit: N.m
    plausible: [90 N.m, 1600 N.m]
    hints:
      - {fr: Le couple est proportionnel à la pression., en: Torque is proportional to pressure.}
    solution:
      fr: On reprend l'intégrale à la pression admissible ; une règle de trois donne le même résultat.
      en: Take the integral at the allowed pressure; simple proportion gives the same result.
    mistakes:
      - {id: one-face, answer: C_adm/n, credit: 0.5, feedback: *one-face}

  - id: remedies
    type: multiple-choice
    ask:
      fr: Quelles modifications permettent de transmettre le même couple sous une pression plus faible ?
      en: Which changes let the clutch carry the same torque under a lower pressure?
    options:
      faces: {fr: Ajouter un disque., en: Adding a disc.}
      outer: {fr: Augmenter $D$ seul., en: Increasing $D$ alone.}
      inner: {fr: Augmenter $d$ seul., en: Increasing $d$ alone.}
      springs: {fr: Monter des ressorts plus forts., en: Fitting stronger springs.}
      oil: {fr: Faire baigner les disques dans l'huile., en: Running the discs in oil.}
    answer: [faces, outer]
    hints:
      - {fr: Exprimer $p$ en fonction de $C$., en: Express $p$ in terms of $C$.}
    solution:
      fr: >-
        À couple donné, $p$ varie comme l'inverse de $n f (D^3 - d^3)$. L'huile diminue $f$, et des
        ressorts plus forts ne font qu'augmenter $p$.
      en: >-
        For a given torque, $p$ varies as the inverse of $n f (D^3 - d^3)$. Oil lowers $f$, and
        stronger springs only raise $p$.

examples:
  - values: {r: 50 mm, R: 100 mm, f: 0.3, n: 2, C: 120 N.m, p_adm: 0.35 MPa}
    answers: {F: 2571.4 N, p: 0.10913 MPa, holds: oui}
  - values: {d: 200 mm, D: 400 mm, f: 0.3, n: 2, C: 840 N.m, p_adm: 0.35 MPa}
    answers: {F: 9000 N, p: 0.095493 MPa, holds: oui}
