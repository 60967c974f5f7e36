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
  fr: >-
    Le moteur d'un broyeur de branches entraîne le rotor par un embrayage à sec, qui doit transmettre le
    couple $C$. D'après le catalogue, chacune des $n$ faces frottantes est une couronne de {{ given.ring }}.
    Des ressorts serrent l'empilement avec un effort total $F$. On suppose la pression uniforme et l'on se
    place à la limite du glissement.
  en: >-
    The engine of a wood chipper drives the rotor through a dry clutch, which must carry the torque $C$.
    According to the catalogue, each of the $n$ friction faces is a ring of {{ given.ring }}. Springs clamp
    the stack with a total force $F$. Take the pressure as uniform and the clutch as about to slip.
figure:
  file: disc-clutch-sizing.svg.j2
  alt:
    fr: >-
      Coupe de l'embrayage. Des ressorts serrent en série, entre plateau et volant, {% if n > 2 %}des
      disques garnis sur leurs{% else %}un disque garni sur ses{% endif %} deux faces. Chaque garniture est
      une couronne de {{ given.plain }}.
    en: >-
      Section of the clutch. Between the plate and the flywheel, springs clamp in series {% if n > 2 %}discs
      that are{% else %}a disc that is{% endif %} lined on both sides. Each lining is a ring of
      {{ given.plain }}.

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
      - fr: Intégrer l'effort normal et le moment du frottement entre les rayons $r$ et $R$.
        en: Integrate the normal force and the moment of friction between the radii $r$ and $R$.
    solution:
      fr: |
        On isole un disque. Sur une face, l'anneau de rayon $\rho$ et d'aire $2\pi\rho\,\mathrm{d}\rho$
        subit la pression $p$ et, d'après la loi de Coulomb, le frottement $f\,p$, de bras de levier $\rho$.
        Chaque face supporte tout l'effort $F$, et les couples des $n$ faces s'ajoutent :
        $$F = \int_r^R p\,2\pi\rho\,\mathrm{d}\rho = 2\pi\,p\left[\frac{\rho^2}{2}\right]_r^R = \pi\,p\,(R^2 - r^2)$$
        $$C = n\int_r^R \rho\,f\,p\,2\pi\rho\,\mathrm{d}\rho = 2\pi\,n\,f\,p\left[\frac{\rho^3}{3}\right]_r^R = \frac{2}{3}\,\pi\,n\,f\,p\,(R^3 - r^3)$$
        En divisant membre à membre, $\pi\,p$ se simplifie :
        $$\frac{C}{F} = \frac{2}{3}\,n\,f\,\frac{R^3 - r^3}{R^2 - r^2}, \qquad F = \frac{3\,C}{2\,n\,f}\,\frac{R^2 - r^2}{R^3 - r^3}$$
        {% if given != 'radii' %}Il reste à écrire le quotient des rayons avec les données :
        {{ given.quotient }}
        On reporte son inverse dans l'expression de $F$.
        {% endif %}
      en: |
        Isolate a disc. On one face, the ring of radius $\rho$ and area $2\pi\rho\,\mathrm{d}\rho$ bears the
        pressure $p$ and, by Coulomb's law, the friction $f\,p$, whose lever arm is $\rho$. Each face
        carries the whole force $F$, and the torques of the $n$ faces add up:
        $$F = \int_r^R p\,2\pi\rho\,\mathrm{d}\rho = 2\pi\,p\left[\frac{\rho^2}{2}\right]_r^R = \pi\,p\,(R^2 - r^2)$$
        $$C = n\int_r^R \rho\,f\,p\,2\pi\rho\,\mathrm{d}\rho = 2\pi\,n\,f\,p\left[\frac{\rho^3}{3}\right]_r^R = \frac{2}{3}\,\pi\,n\,f\,p\,(R^3 - r^3)$$
        Dividing one by the other cancels $\pi\,p$:
        $$\frac{C}{F} = \frac{2}{3}\,n\,f\,\frac{R^3 - r^3}{R^2 - r^2}, \qquad F = \frac{3\,C}{2\,n\,f}\,\frac{R^2 - r^2}{R^3 - r^3}$$
        {% if given != 'radii' %}It remains to write the quotient of the radii with the data:
        {{ given.quotient }}
        Put its inverse into the expression of $F$.
        {% endif %}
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
      fr: À la limite du glissement, le couple de frottement des $n$ faces est égal au couple à transmettre.
      en: At the point of slipping, the friction torque of the $n$ faces equals the torque to be carried.
    remark:
      fr: C'est l'effort minimal des ressorts ; en dessous, l'embrayage patine.
      en: This is the least force that the springs may give; below it, the clutch slips.
    mistakes:
      - {id: diameter-for-radius, answer: F/2, credit: 0.5, feedback: *diameter}
      - {id: one-face, answer: n*F, credit: 0.5, feedback: *one-face}

  - id: p
    ask:
      fr: Calculer la pression $p$ sur les garnitures, sous l'effort juste nécessaire.
      en: Calculate the pressure $p$ on the linings, under the force that is just enough.
    answer: 4*F/(pi*(D^2 - d^2))
    also: [F/contact.area]
    unit: MPa
    plausible: [0.15 MPa, 0.55 MPa]
    hints:
      - {fr: Chaque face supporte tout l'effort presseur., en: Each face carries the whole clamping force.}
    solution:
      fr: >-
        Les faces sont serrées en série : chacune supporte tout l'effort $F$. On le divise par l'aire d'une
        seule, $\pi\,(R^2 - r^2)$.
      en: >-
        The faces are clamped in series, so each carries the whole of $F$. Divide it by the area of one,
        $\pi\,(R^2 - r^2)$.
    mistakes:
      - {id: diameter-for-radius, answer: p/4, credit: 0.5, feedback: *diameter}
      - id: shared-force
        answer: p/n
        when: n != 4  # with four faces it would look like the mistake above
        feedback:
          fr: L'effort presseur ne se partage pas entre les faces ; il les traverse toutes.
          en: The clamping force is not shared among the faces; it passes through them all.

  - id: holds
    ask:
      fr: La garniture supporte-t-elle la pression qu'il faut pour transmettre $C$ ?
      en: Can the lining bear the pressure that it takes to carry $C$?
    answer: p <= p_adm
    says:
      yes: [supporte, tient, résiste, convient, admissible, bears, holds]
      no: [inadmissible]
    hints:
      - {fr: Comparer les pressions dans la même unité., en: Compare the pressures in the same unit.}
    solution:
      fr: La garniture convient si la pression ne dépasse pas la pression admissible.
      en: The lining will do if the pressure does not exceed the allowed pressure.
    remark:
      fr: Au-delà de la pression admissible, une garniture chauffe et s'use trop vite.
      en: Above the allowed pressure, a lining overheats and wears too fast.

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
      fr: |
        Le couple croît avec la pression : il est le plus grand pour $p = p_{\mathrm{adm}}$. On calcule à
        cette pression le moment $M_z$ du frottement sur une face, de centre $O$, puis
        $C_{\mathrm{adm}} = n\,M_z$.
        {% if given == 'width' %}Aux bornes de l'intégrale, les cubes se développent ainsi :
        $$\left(R_m + \frac{b}{2}\right)^3 - \left(R_m - \frac{b}{2}\right)^3 = 3R_m^2\,b + \frac{b^3}{4}$$
        {% endif %}
      en: |
        The torque grows with the pressure, so it is greatest for $p = p_{\mathrm{adm}}$. Work out the
        moment $M_z$ of friction at that pressure on one face, whose centre is $O$, then
        $C_{\mathrm{adm}} = n\,M_z$.
        {% if given == 'width' %}At the bounds of the integral, the cubes expand as follows:
        $$\left(R_m + \frac{b}{2}\right)^3 - \left(R_m - \frac{b}{2}\right)^3 = 3R_m^2\,b + \frac{b^3}{4}$$
        {% endif %}
    remark:
      fr: Le couple étant proportionnel à la pression, on vérifie que $C_{\mathrm{adm}} = C\,p_{\mathrm{adm}}/p$.
      en: As torque is proportional to pressure, one can check that $C_{\mathrm{adm}} = C\,p_{\mathrm{adm}}/p$.
    mistakes:
      - {id: one-face, answer: C_adm/n, credit: 0.5, feedback: *one-face}

  - id: remedies
    type: multiple-choice
    ask:
      fr: Quelles modifications permettent de transmettre le même couple sous une pression plus faible ?
      en: Which changes let the clutch carry the same torque under a lower pressure?
    options:
      faces: {fr: Ajouter un disque., en: Adding a disc.}
      outer: {fr: Agrandir seulement le bord extérieur des garnitures., en: Enlarging only the outer edge of the linings.}
      inner: {fr: Agrandir seulement le trou central des garnitures., en: Enlarging only the central hole of the linings.}
      springs: {fr: Monter des ressorts plus forts., en: Fitting stronger springs.}
      oil: {fr: Faire baigner les disques dans l'huile., en: Running the discs in oil.}
    answer: [faces, outer]
    hints:
      - {fr: Exprimer $p$ en fonction de $C$., en: Express $p$ in terms of $C$.}
    solution:
      fr: |
        De $C = \frac{2}{3}\,\pi\,n\,f\,p\,(R^3 - r^3)$, on tire la pression nécessaire :
        $$p = \frac{3\,C}{2\pi\,n\,f\,(R^3 - r^3)}$$
        Elle baisse si $n$ ou $R$ augmente. Elle monte si $r$ augmente, ou si l'huile diminue $f$. Des
        ressorts plus forts ne font qu'augmenter la pression.
      en: |
        From $C = \frac{2}{3}\,\pi\,n\,f\,p\,(R^3 - r^3)$, the pressure needed is:
        $$p = \frac{3\,C}{2\pi\,n\,f\,(R^3 - r^3)}$$
        It falls if $n$ or $R$ grows. It rises if $r$ grows, or if oil lowers $f$. Stronger springs only
        raise the pressure.

forms:
  given:
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        ring:
          fr: '**diamètres** $d = 2r$ et $D = 2R$'
          en: '**diameters** $d = 2r$ and $D = 2R$'
        plain: {fr: diamètres d et D, en: diameters d and D}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{(D^3 - d^3)/8}{(D^2 - d^2)/4} = \frac{D^3 - d^3}{2\,(D^2 - d^2)}$$
    radii:
      words:
        name: {fr: rayons, en: radii}
        ring: {fr: rayons $r$ et $R$, en: radii $r$ and $R$}
        plain: {fr: rayons r et R, en: radii r and R}
        quotient: ''
      parameters:
        R: {hidden: false}
        r: {hidden: false}
      symbols:
        D: {value: 2*R, unit: mm}
        d: {value: 2*r, unit: mm}
      contact: {over: {rho: [r, R]}}
      questions:
        F_formula:
          symbols: [C, n, f, R, r]
          answer: 3*C*(R^2 - r^2)/(2*n*f*(R^3 - r^3))
          mistakes: &no-diameter {diameter-for-radius: removed}
        F: {mistakes: *no-diameter}
        p: &by-radii {answer: F/(pi*(R^2 - r^2)), mistakes: *no-diameter}
    width:
      words:
        name: {fr: rayon moyen et largeur, en: mean radius and width}
        ring:
          fr: rayon moyen $R_m$ et de largeur $b$ (ses rayons sont $r = R_m - b/2$ et $R = R_m + b/2$)
          en: mean radius $R_m$ and width $b$ (its radii are $r = R_m - b/2$ and $R = R_m + b/2$)
        plain: {fr: rayon moyen Rm et de largeur b, en: mean radius Rm and width b}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^2 + R\,r + r^2}{R + r} = \frac{3R_m^2 + b^2/4}{2R_m} = \frac{3}{2}\left(R_m + \frac{b^2}{12\,R_m}\right)$$
      parameters:
        R_m: {from: 65 mm, to: 120 mm, step: 1 mm, label: {fr: rayon moyen, en: mean radius}}
        b: {from: 0.3*R_m, to: 0.58*R_m, step: 2 mm, label: {fr: largeur de la garniture, en: width of the lining}}
      symbols:
        R: {value: R_m + b/2, unit: mm}
        r: {value: R_m - b/2, unit: mm}
        D: {value: 2*R, unit: mm}
        d: {value: 2*r, unit: mm}
      contact: {over: {rho: [R_m - b/2, R_m + b/2]}}
      questions:
        F_formula:
          symbols: [C, n, f, R_m, b]
          answer: C/(n*f*(R_m + b^2/(12*R_m)))
          mistakes: *no-diameter
        F: {mistakes: *no-diameter}
        p: *by-radii
    ratio:
      words:
        name: {fr: rapport des rayons, en: ratio of the radii}
        ring: {fr: rayons $r = kR$ et $R$, en: radii $r = kR$ and $R$}
        plain: {fr: rayons kR et R, en: radii kR and R}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^3\,(1 - k^3)}{R^2\,(1 - k^2)} = R\,\frac{1 - k^3}{1 - k^2}$$
      parameters:
        R: {hidden: false}
        k: {from: 0.56, to: 0.74, step: 0.02, label: {fr: rapport des rayons, en: ratio of the radii}}
      symbols:
        r: {value: k*R, unit: mm}
        D: {value: 2*R, unit: mm}
        d: {value: 2*r, unit: mm}
      contact: {over: {rho: [k*R, R]}}
      questions:
        F_formula:
          symbols: [C, n, f, R, k]
          answer: 3*C*(1 - k^2)/(2*n*f*R*(1 - k^3))
          mistakes: *no-diameter
        F: {mistakes: *no-diameter}
        p: *by-radii
  names:
    usual:
      words: {name: 'n, f'}
    other:
      words: {name: 'Z, μ'}
      rename: {n: Z, f: mu}
    third:
      words: {name: 'i, f'}
      rename: {n: i}

examples:
  - values: {r: 50 mm, R: 100 mm, f: 0.3, n: 2, C: 120 N.m, p_adm: 0.35 MPa}
    answers: {F: 2571.4 N, p: 0.10913 MPa, holds: oui}
  - values: {d: 200 mm, D: 400 mm, f: 0.3, n: 2, C: 840 N.m, p_adm: 0.35 MPa}
    answers: {F: 9000 N, p: 0.095493 MPa, holds: oui}
