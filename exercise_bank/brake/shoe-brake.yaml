version: 1
title: {fr: Frein à sabot d'un treuil, en: Shoe brake of a winch}
objective:
  fr: Intégrer la pression et le frottement sur un arc de cylindre.
  en: Integrate pressure and friction over an arc of a cylinder.
difficulty: 2
duration: 35
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Intégration sur un cylindre, en: Integrating over a cylinder}
  - {fr: Aire projetée, en: Projected area}
statement:
  fr: |
    Un treuil de chantier est freiné par un sabot, guidé sans frottement selon $\vec{e}_x$ et poussé
    sur le tambour par un effort $F$. La garniture, de largeur $b$, couvre l'arc
    $-\theta \le \psi \le \theta$ du tambour de rayon $R$. La pression $p$ est supposée uniforme.

    Pendant la descente de la charge, le tambour tourne dans le sens positif autour de $\vec{e}_z$.
    On étudie **l'action du sabot sur le tambour** en un point $M$ d'angle polaire $\psi$.
  en: |
    A builder's winch is braked by a shoe, guided without friction along $\vec{e}_x$ and pushed onto
    the drum by a force $F$. The lining, of width $b$, covers the arc $-\theta \le \psi \le \theta$ of
    the drum, whose radius is $R$. The pressure $p$ is taken as uniform.

    As the load goes down, the drum turns in the positive direction about $\vec{e}_z$. We study **the
    action of the shoe on the drum** at a point $M$ whose polar angle is $\psi$.
figure:
  file: shoe-brake.svg.j2
  alt:
    fr: >-
      Le tambour de rayon R tourne dans le sens trigonométrique. À sa droite, l'effort F pousse un
      sabot de demi-angle θ. Flèches en M : {{ letters.outward }} vers l'extérieur,
      {{ letters.inward }} vers le centre, {{ letters.ahead }} selon eψ, {{ letters.behind }} à l'opposé.
    en: >-
      The drum of radius R turns anticlockwise. On its right, the force F pushes a shoe of half-angle
      θ. Arrows at M: {{ letters.outward }} outwards, {{ letters.inward }} to the centre,
      {{ letters.ahead }} along eψ, {{ letters.behind }} against it.
arrows: [outward, inward, ahead, behind]

parameters:
  R: {from: 100 mm, to: 250 mm, step: 10 mm, label: {fr: rayon du tambour, en: radius of the drum}}
  b: {from: 0.35*R, to: 0.65*R, step: 5 mm, label: {fr: largeur du sabot, en: width of the shoe}}
  theta: {from: 35°, to: 55°, step: 5°, label: {fr: demi-angle du sabot, en: half-angle of the shoe}}
  f:
    from: 0.3
    to: 0.45
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  F: {from: 1.5 kN, to: 6 kN, step: 0.1 kN, label: {fr: effort sur le sabot, en: force on the shoe}}
  C_0: {from: 50 N.m, to: 600 N.m, step: 10 N.m, label: {fr: couple dû à la charge, en: torque of the load}}
constraints: [0.08 MPa < p < 0.5 MPa, 0.7*C_0 < C < 1.5*C_0]
symbols:
  dS: {unit: m^2, label: {fr: aire élémentaire autour de $M$, en: area element around $M$}}

contact:
  point: R*e_r + z*e_z
  over: {z: [-b/2, b/2], psi: [-theta, theta]}
  normal: e_r
  slip: e_psi
  pressure: p

questions:
  - id: dN
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort normal $\mathrm{d}\vec{N}$ du sabot sur le tambour ?
      en: Which arrow shows the normal force $\mathrm{d}\vec{N}$ of the shoe on the drum?
    answer: inward
    options:
      outward:
        feedback:
          fr: C'est l'effort du tambour sur le sabot. Un contact ne peut que pousser.
          en: That is the force of the drum on the shoe. A contact can only push.
    hints:
      - {fr: "Quelle pièce subit l'action étudiée ?", en: "On which part does the force act?"}
    solution:
      fr: L'effort normal est radial et entre dans le tambour.
      en: The normal force is radial and points into the drum.

  - id: dT
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort tangentiel $\mathrm{d}\vec{T}$ du sabot sur le tambour ?
      en: Which arrow shows the tangential force $\mathrm{d}\vec{T}$ of the shoe on the drum?
    answer: behind
    options:
      ahead:
        feedback:
          fr: C'est le frottement que subit le sabot, entraîné par le tambour.
          en: That is the friction on the shoe, which the drum drags along.
    hints:
      - {fr: Tracer la vitesse de $M$ par rapport au sabot., en: Draw the velocity of $M$ relative to the shoe.}
    solution:
      fr: Le tambour glisse selon $+\vec{e}_\psi$ sous le sabot ; le frottement est de sens opposé.
      en: The drum slips along $+\vec{e}_\psi$ under the shoe, and friction points the other way.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: Écrire l'action élémentaire $\mathrm{d}\vec{F}$ du sabot sur l'aire $\mathrm{d}S$ du tambour.
      en: Write the elementary force $\mathrm{d}\vec{F}$ of the shoe on the area $\mathrm{d}S$ of the drum.
    basis: [e_r, e_psi, e_z]
    symbols: [p, f, dS]
    answer: contact.element
    unit: N
    hints:
      - {fr: 'En glissement, $\mathrm{d}T = f\,\mathrm{d}N$.', en: 'While slipping, $\mathrm{d}T = f\,\mathrm{d}N$.'}
    solution:
      fr: Il y a glissement, donc $\mathrm{d}T = f\,\mathrm{d}N$, avec $\mathrm{d}N = p\,\mathrm{d}S$.
      en: The parts slip, so $\mathrm{d}T = f\,\mathrm{d}N$, with $\mathrm{d}N = p\,\mathrm{d}S$.
    mistakes:
      - id: friction-sign
        answer: -p*dS*e_r + f*p*dS*e_psi
        credit: 0.5
        feedback:
          fr: Avec ce signe, le sabot accélérerait le tambour.
          en: With that sign, the shoe would speed the drum up.

  - id: F_p
    tex: F
    points: 2
    ask:
      fr: En projetant l'équilibre du sabot sur $\vec{e}_x$, exprimer l'effort $F$.
      en: From the equilibrium of the shoe along $\vec{e}_x$, express the force $F$.
    symbols: [p, b, R, theta, f]
    answer: -contact.force_x
    also: [2*p*b*R*sin(theta)]
    unit: N
    hints:
      - fr: $\vec{e}_r \cdot \vec{e}_x = \cos\psi$ et $\vec{e}_\psi \cdot \vec{e}_x = -\sin\psi$.
        en: $\vec{e}_r \cdot \vec{e}_x = \cos\psi$ and $\vec{e}_\psi \cdot \vec{e}_x = -\sin\psi$.
    solution:
      fr: >-
        Le sabot transmet $-F\,\vec{e}_x$ au tambour ; son guidage reprend le reste. Le terme de
        frottement, impair en $\psi$, disparaît : seule compte l'aire projetée de la garniture.
      en: >-
        The shoe passes $-F\,\vec{e}_x$ on to the drum, and its guide takes the rest. The friction
        term is odd in $\psi$ and vanishes: only the projected area of the lining counts.
    mistakes:
      - id: real-area
        answer: 2*p*b*R*theta
        feedback: &real-area
          fr: Les efforts normaux ne sont pas parallèles ; il faut les projeter avant de les ajouter.
          en: The normal forces are not parallel; resolve them before adding them up.
      - id: half-shoe
        answer: F_p/2
        credit: 0.5
        feedback: &half-shoe
          fr: $\theta$ n'est que le demi-angle du sabot.
          en: $\theta$ is only half the angle of the shoe.

  - id: C_p
    tex: C
    ask:
      fr: Exprimer le couple de freinage $C$, compté positivement.
      en: Express the braking torque $C$, taken as positive.
    symbols: [f, p, b, R, theta]
    answer: -contact.moment_z
    also: [2*f*p*b*R^2*theta]
    unit: N.m
    hints:
      - {fr: Tous les efforts tangentiels ont le même bras de levier., en: All the tangential forces have the same lever arm.}
    solution:
      fr: Les moments élémentaires sont tous portés par $-\vec{e}_z$ et s'ajoutent sans projection.
      en: The elementary moments all lie along $-\vec{e}_z$ and add up with no resolving.
    mistakes:
      - {id: half-shoe, answer: C_p/2, credit: 0.5, feedback: *half-shoe}

  - id: C_F
    tex: C
    ask:
      fr: Éliminer $p$ pour relier le couple $C$ à l'effort $F$.
      en: Eliminate $p$ to relate the torque $C$ to the force $F$.
    symbols: [f, F, R, theta, b]
    answer: f*F*R*theta/sin(theta)
    also: [C_p]
    unit: N.m
    hints:
      - {fr: Tirer $p$ de l'expression de $F$., en: Solve the expression of $F$ for $p$.}
    solution:
      fr: On obtient bien une force fois une longueur, qui tend vers $fFR$ pour un sabot très court.
      en: This is indeed a force times a length, and it tends to $fFR$ for a very short shoe.
    mistakes:
      - id: short-shoe
        answer: f*F*R
        credit: 0.25
        feedback: &short-shoe
          fr: Cela ne vaut que pour un sabot très court. Ici, la somme des efforts normaux dépasse $F$.
          en: That holds only for a very short shoe. Here the normal forces add up to more than $F$.

  - id: p
    label: {fr: pression de contact, en: contact pressure}
    ask: {fr: Calculer la pression de contact $p$., en: Calculate the contact pressure $p$.}
    answer: F/(2*b*R*sin(theta))
    unit: MPa
    plausible: [0.08 MPa, 0.5 MPa]
    hints:
      - {fr: Un mégapascal vaut un newton par millimètre carré., en: A megapascal is a newton per square millimetre.}
    solution:
      fr: On divise $F$ par l'aire projetée, produit de la largeur par la corde.
      en: Divide $F$ by the projected area, the width times the chord.
    mistakes:
      - {id: real-area, answer: F/(2*b*R*theta), essential: true, feedback: *real-area}
      - {id: half-shoe, answer: 2*p, credit: 0.5, feedback: *half-shoe}

  - id: C
    ask: {fr: Calculer le couple de freinage $C$., en: Calculate the braking torque $C$.}
    answer: C_p
    also: [C_F]
    unit: N.m
    plausible: [40 N.m, 800 N.m]
    hints:
      - {fr: Convertir l'angle en radians., en: Convert the angle to radians.}
    solution:
      fr: L'angle $\theta$ s'exprime ici en radians.
      en: Here the angle $\theta$ is in radians.
    mistakes:
      - {id: short-shoe, answer: f*F*R, essential: true, credit: 0.25, feedback: *short-shoe}
      - id: degrees
        answer: C*180/pi
        feedback: {fr: La longueur d'un arc se calcule en radians., en: The length of an arc needs radians.}

  - id: slows
    ask:
      fr: La charge entraîne le tambour avec le couple $C_0$. Frein serré, sa vitesse de descente diminue-t-elle ?
      en: The load drives the drum with the torque $C_0$. With the brake on, does its speed of descent decrease?
    answer: C > C_0
    says:
      yes: [diminue, ralentit, decreases, slows]
      no: [augmente, accélère, increases, speeds up]
    hints:
      - {fr: Faire le bilan des couples sur le tambour., en: Sum the torques on the drum.}
    solution:
      fr: Le tambour ralentit si le couple de freinage l'emporte sur celui de la charge.
      en: The drum slows down if the braking torque exceeds that of the load.

examples:
  - values: {R: 150 mm, b: 50 mm, theta: 45°, f: 0.3, F: 2 kN}
    answers: {p: 0.18856 MPa, C: 99.965 N.m}
