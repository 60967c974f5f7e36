version: 1
title: {fr: Embrayage à disques d'une automobile, en: Disc clutch of a car}
objective:
  fr: Passer de la loi de Coulomb locale au couple transmissible par un embrayage.
  en: Go from the local Coulomb law to the torque that a clutch can carry.
difficulty: 2
duration: 35
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Action mécanique élémentaire, en: Elementary contact force}
  - {fr: Intégration sur une couronne, en: Integrating over a ring}
statement:
  fr: |
    Dans un embrayage à sec, un ressort serre {% if n > 2 %}les disques garnis, liés{% else %}le
    disque garni, lié{% endif %} à la boîte de vitesses, entre le volant et le plateau, liés au
    moteur.{% if n > 2 %} Un plateau intermédiaire, lié lui aussi au moteur, sépare les disques.{% endif %}
    Chacune des $n$ faces frottantes est une couronne de {{ given.ring }} et transmet tout
    l'effort presseur $F$. Les garnitures sont neuves : la pression $p$ est uniforme.

    Le moteur tourne dans le sens {{ sense.sign }} autour de $\vec{e}_z$ et entraîne le disque, à la limite
    du glissement. On étudie **l'action du plateau sur le disque** en un point $M$ de la face de
    normale sortante $\vec{e}_z$, avec $\overrightarrow{OM} = \rho\,\vec{e}_r$.
  en: |
    In a dry clutch, a spring clamps the lined {% if n > 2 %}discs, which drive{% else %}disc, which
    drives{% endif %} the gearbox, between the flywheel and the pressure plate, which turn with the
    engine.{% if n > 2 %} An intermediate plate, which also turns with it, separates the discs.{% endif %}
    Each of the $n$ friction faces is a ring of {{ given.ring }} and carries the whole
    clamping force $F$. The linings are new, so the pressure $p$ is uniform.

    The engine turns in the {{ sense.sign }} direction about $\vec{e}_z$ and drives the disc, which is about
    to slip. We study **the action of the plate on the disc** at a point $M$ of the face whose
    outward normal is $\vec{e}_z$, with $\overrightarrow{OM} = \rho\,\vec{e}_r$.
figure:
  file: disc-clutch.svg.j2
  alt:
    fr: >-
      À gauche, coupe de l'embrayage : l'effort F serre le disque entre le plateau et le volant. À
      droite, la couronne de {{ given.plain }} vue du plateau, qui tourne dans le sens {{ sense.name }}.
      Flèches en M : {{ letters.outward }} vers l'extérieur, {{ letters.inward }} vers le centre,
      {{ letters.ahead }} selon eθ, {{ letters.behind }} à l'opposé, {{ letters.front }} selon ez,
      {{ letters.back }} à l'opposé.
    en: >-
      Left, a section of the clutch: the force F clamps the disc between the plate and the flywheel.
      Right, the ring of {{ given.plain }} seen from the plate, which turns {{ sense.name }}. Arrows at M:
      {{ letters.outward }} outwards, {{ letters.inward }} to the centre, {{ letters.ahead }} along
      eθ, {{ letters.behind }} against it, {{ letters.front }} along ez, {{ letters.back }} against it.
arrows: [outward, inward, ahead, behind, front, back]

parameters:
  R: {from: 90 mm, to: 130 mm, step: 2.5 mm, label: {fr: rayon extérieur, en: outer radius}}
  r: {from: 0.56*R, to: 0.74*R, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
  F: {from: 3000 N, to: 6000 N, step: 100 N, label: {fr: effort presseur, en: clamping force}}
  f:
    from: 0.25
    to: 0.4
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  n: {values: [2, 4], label: {fr: nombre de faces frottantes, en: number of friction faces}}
  C_m: {from: 110 N.m, to: 600 N.m, step: 10 N.m, label: {fr: couple du moteur, en: engine torque}}
constraints: [p < 0.35 MPa, C_m < C < 1.7*C_m]
symbols:
  dS: {unit: m^2, label: {fr: aire élémentaire autour de $M$, en: area element around $M$}}

contact:
  point: rho*e_r
  over: {rho: [r, R], theta: [0, 2*pi]}
  normal: e_z
  slip: -e_theta
  pressure: p

questions:
  - id: dN
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort normal $\mathrm{d}\vec{N}$ du plateau sur le disque ?
      en: Which arrow shows the normal force $\mathrm{d}\vec{N}$ of the plate on the disc?
    answer: back
    options:
      front:
        feedback:
          fr: C'est l'effort du disque sur le plateau. Un contact ne peut que pousser.
          en: That is the force of the disc on the plate. A contact can only push.
    hints:
      - fr: Le symbole ⊙ pointe vers vous, le symbole ⊗ s'enfonce dans la feuille.
        en: The symbol ⊙ points at you, and ⊗ goes into the page.
    solution:
      fr: L'effort normal est perpendiculaire à la face et entre dans le disque, donc selon $-\vec{e}_z$.
      en: The normal force is square to the face and points into the disc, so along $-\vec{e}_z$.

  - id: dT
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort tangentiel $\mathrm{d}\vec{T}$ du plateau sur le disque ?
      en: Which arrow shows the tangential force $\mathrm{d}\vec{T}$ of the plate on the disc?
    answer: ahead
    options:
      behind: &against-rotation
        feedback:
          fr: Le frottement s'oppose au glissement du disque *par rapport au plateau*, pas à sa rotation.
          en: Friction opposes the slip of the disc *relative to the plate*, not its rotation.
    hints:
      - fr: Si l'embrayage patinait, laquelle des deux pièces tournerait le plus vite ?
        en: If the clutch slipped, which of the two parts would turn faster?
    solution:
      fr: >-
        Le disque tend à prendre du retard sur le plateau, donc à glisser selon {{ sense.slip }}.
        Le frottement s'y oppose : c'est lui qui entraîne le disque.
      en: >-
        The disc tends to lag behind the plate, so to slip along {{ sense.slip }}. Friction opposes
        this: it is what drives the disc.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: Écrire l'action élémentaire $\mathrm{d}\vec{F}$ du plateau sur l'aire $\mathrm{d}S$ du disque.
      en: Write the elementary force $\mathrm{d}\vec{F}$ of the plate on the area $\mathrm{d}S$ of the disc.
    basis: [e_r, e_theta, e_z]
    symbols: [p, f, dS]
    answer: contact.element
    unit: N
    hints:
      - fr: À la limite du glissement, $\mathrm{d}T = f\,\mathrm{d}N$.
        en: At the point of slipping, $\mathrm{d}T = f\,\mathrm{d}N$.
    solution:
      fr: On a $\mathrm{d}N = p\,\mathrm{d}S$ et, à la limite du glissement, $\mathrm{d}T = f\,\mathrm{d}N$.
      en: We have $\mathrm{d}N = p\,\mathrm{d}S$ and, at the point of slipping, $\mathrm{d}T = f\,\mathrm{d}N$.
    mistakes:
      - id: friction-sign
        answer: -p*dS*e_z - f*p*dS*e_theta
        credit: 0.5
        feedback:
          fr: "Revoyez le sens du frottement : le disque est mené, pas freiné."
          en: "Check the direction of friction: the disc is being driven, not braked."
      - id: pressure-sign
        answer: p*dS*e_z + f*p*dS*e_theta
        feedback:
          fr: La pression pousse vers l'intérieur de la pièce qui la subit.
          en: Pressure pushes into the part on which it acts.

  - id: F_p
    tex: F
    ask:
      fr: Par intégration sur une face, exprimer l'effort presseur $F$.
      en: By integrating over one face, express the clamping force $F$.
    symbols: [p, R, r]
    answer: -contact.force_z
    also: [pi*p*(R^2 - r^2)]
    unit: N
    hints:
      - fr: En coordonnées polaires, $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\theta$.
        en: In polar coordinates, $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\theta$.
    solution:
      fr: Les efforts tangentiels se compensent deux à deux ; la résultante vaut $-F\,\vec{e}_z$.
      en: The tangential forces cancel in pairs, and the resultant is $-F\,\vec{e}_z$.
    mistakes:
      - id: squared-width
        answer: pi*p*(R - r)^2
        feedback:
          fr: L'aire d'une couronne n'est pas celle d'un disque de rayon $R - r$.
          en: The area of a ring is not that of a disc of radius $R - r$.

  - id: C_p
    tex: C
    points: 2
    ask:
      fr: Exprimer le couple $C$ que transmettent ensemble les $n$ faces.
      en: Express the torque $C$ that the $n$ faces carry together.
    symbols: [n, f, p, R, r]
    answer: n*contact.moment_z
    also: [2/3*pi*n*f*p*(R^3 - r^3)]
    unit: N.m
    hints:
      - fr: Le bras de levier de $\mathrm{d}\vec{T}$ est $\rho$, qui varie de $r$ à $R$.
        en: The lever arm of $\mathrm{d}\vec{T}$ is $\rho$, which runs from $r$ to $R$.
    solution:
      fr: Seul le frottement a un moment autour de l'axe, et les couples des $n$ faces s'ajoutent.
      en: Only friction has a moment about the axis, and the torques of the $n$ faces add up.
    mistakes:
      - id: one-face
        answer: C_p/n
        credit: 0.5
        feedback: &one-face
          fr: C'est le couple d'une seule face frottante.
          en: That is the torque of a single friction face.
      - id: outer-radius
        answer: pi*n*f*p*(R^2 - r^2)*R
        feedback: &outer-radius
          fr: "Tout le frottement n'agit pas au rayon extérieur : le bras de levier varie."
          en: "Friction does not all act at the outer radius: the lever arm varies."

  - id: C_F
    tex: C
    ask:
      fr: Éliminer $p$ pour relier le couple $C$ à l'effort $F$.
      en: Eliminate $p$ to relate the torque $C$ to the force $F$.
    symbols: [n, f, F, R, r]
    answer: 2/3*n*f*F*(R^3 - r^3)/(R^2 - r^2)
    also: [C_p]
    unit: N.m
    hints:
      - fr: Tirer $p$ de l'expression de $F$.
        en: Solve the expression of $F$ for $p$.
    solution:
      fr: On élimine $p$. Le quotient des rayons est une longueur ; $C$ est bien une force fois une longueur.
      en: Eliminate $p$. The quotient of the radii is a length, so $C$ is indeed a force times a length.
    mistakes:
      - {id: one-face, answer: C_F/n, credit: 0.5, feedback: *one-face}
      - id: mean-radius
        answer: n*f*F*(R + r)/2
        credit: 0.25
        feedback:
          fr: Le rayon moyen vaut pour une garniture rodée. Ici la pression est uniforme.
          en: The mean radius holds for a worn lining. Here the pressure is uniform.
      - id: half
        answer: 3/4*C_F
        feedback: &half
          fr: "Revoyez le coefficient : quelle est la primitive de $\\rho^2$ ?"
          en: "Check the coefficient: what is the integral of $\\rho^2$?"

  - id: p
    label: {fr: pression de contact, en: contact pressure}
    ask: {fr: Calculer la pression de contact $p$., en: Calculate the contact pressure $p$.}
    answer: F/(pi*(R^2 - r^2))
    also: [F/contact.area]
    unit: MPa
    plausible: [0.05 MPa, 0.35 MPa]
    hints:
      - {fr: Un mégapascal vaut un newton par millimètre carré., en: A megapascal is a newton per square millimetre.}
    solution:
      fr: Les faces sont serrées en série ; chacune supporte tout l'effort $F$.
      en: The faces are clamped in series, so each one carries the whole of $F$.
    mistakes:
      - id: shared-force
        answer: p/n
        feedback:
          fr: L'effort presseur ne se partage pas entre les faces ; il les traverse toutes.
          en: The clamping force is not shared among the faces; it passes through them all.
      - id: full-disc
        answer: F/(pi*R^2)
        feedback:
          fr: La garniture est une couronne, pas un disque plein.
          en: The lining is a ring, not a full disc.

  - id: C
    ask: {fr: Calculer le couple transmissible $C$., en: Calculate the torque $C$ that the clutch can carry.}
    answer: C_p
    also: [C_F]
    unit: N.m
    plausible: [100 N.m, 1100 N.m]
    hints:
      - {fr: Convertir les rayons en mètres., en: Convert the radii to metres.}
    solution:
      fr: L'expression en $p$ et l'expression en $F$ donnent le même résultat.
      en: The expressions in $p$ and in $F$ give the same result.
    mistakes:
      - {id: one-face, answer: C/n, credit: 0.5, feedback: *one-face}
      - {id: outer-radius, answer: n*f*F*R, feedback: *outer-radius}
      - {id: half, answer: 3/4*C, feedback: *half}

  - id: enough
    ask:
      fr: On exige un coefficient de sécurité d'au moins 1,3 sur le couple du moteur. L'embrayage convient-il ?
      en: A safety factor of at least 1.3 on the engine torque is required. Is the clutch adequate?
    answer: C >= 1.3*C_m
    says:
      yes: [convient, suffit, suffisant, adapté, adequate, suitable, enough, sufficient]
      no: [insuffisant, inadapté, inadequate, unsuitable, insufficient]
    hints:
      - {fr: Calculer le rapport $C/C_m$., en: Work out the ratio $C/C_m$.}
    solution:
      fr: Cette marge couvre les à-coups du moteur et la baisse de $f$ à chaud.
      en: This margin covers the engine's torque peaks and the drop in $f$ when hot.

forms:
  given:
    radii:
      words:
        name: {fr: rayons, en: radii}
        ring: {fr: rayons $r$ et $R$, en: radii $r$ and $R$}
        plain: {fr: rayons r et R, en: radii r and R}
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        ring: {fr: diamètres $d = 2r$ et $D = 2R$, en: diameters $d = 2r$ and $D = 2R$}
        plain: {fr: diamètres d et D, en: diameters d and D}
      parameters:
        D: {from: 180 mm, to: 260 mm, step: 2 mm, label: {fr: diamètre extérieur, en: outer diameter}}
        d: {from: 0.56*D, to: 0.74*D, step: 2 mm, label: {fr: diamètre intérieur, en: inner diameter}}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
      questions:
        C_F:
          ask:
            fr: Éliminer $p$ pour relier le couple $C$ à l'effort $F$ et aux diamètres.
            en: Eliminate $p$ to relate the torque $C$ to the force $F$ and the diameters.
          symbols: [n, f, F, D, d]
          answer: n*f*F*(D^3 - d^3)/(3*(D^2 - d^2))
          solution:
            fr: On élimine $p$, puis on remplace $R$ par $D/2$ et $r$ par $d/2$.
            en: Eliminate $p$, then put $D/2$ for $R$ and $d/2$ for $r$.
          mistakes:
            diameter-for-radius: &diameter
              answer: 2*C_F
              credit: 0.5
              feedback:
                fr: Les données sont des diamètres, pas des rayons.
                en: The data are diameters, not radii.
        p:
          mistakes:
            diameter-for-radius:
              answer: p/4
              credit: 0.5
              feedback:
                fr: L'aire de la couronne se calcule avec ses rayons.
                en: The area of the ring is worked out from its radii.
        C:
          mistakes:
            diameter-for-radius: *diameter
  sense:
    positive:
      words:
        name: {fr: trigonométrique, en: anticlockwise}
        sign: {fr: positif, en: positive}
        slip: $-\vec{e}_\theta$
    negative:
      words:
        name: {fr: horaire, en: clockwise}
        sign: {fr: négatif, en: negative}
        slip: $+\vec{e}_\theta$
      contact: {slip: e_theta}
      questions:
        dT:
          answer: behind
          options: {behind: removed, ahead: *against-rotation}
        dF:
          mistakes:
            friction-sign: {answer: -p*dS*e_z + f*p*dS*e_theta}
            pressure-sign: {answer: p*dS*e_z - f*p*dS*e_theta}
        C_p:
          ask:
            fr: Exprimer, en valeur absolue, le couple $C$ que transmettent ensemble les $n$ faces.
            en: Express the magnitude $C$ of the torque that the $n$ faces carry together.
          answer: -n*contact.moment_z

examples:
  - values: {r: 72 mm, R: 105 mm, F: 3500 N, f: 0.35, n: 1}
    answers: {p: 0.19074 MPa, C: 109.67 N.m}
  - values: {r: 50 mm, R: 100 mm, F: 2571 N, f: 0.3, n: 2}
    answers: {p: 0.10912 MPa, C: 119.98 N.m}
  - values: {given: diameters, sense: negative, d: 100 mm, D: 200 mm, F: 2571 N, f: 0.3, n: 2}
    answers: {dF: -p dS e_z - f p dS e_theta, p: 0.10912 MPa, C: 119.98 N.m}
