version: 1
title: {fr: Cône d'un synchroniseur de boîte de vitesses, en: Cone of a gearbox synchroniser}
objective:
  fr: Établir le couple d'un embrayage conique et voir ce qui limite son angle.
  en: Derive the torque of a cone clutch and see what limits its angle.
difficulty: 3
duration: 45
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Intégration sur un cône, en: Integrating over a cone}
  - {fr: Coincement, en: Self-locking}
statement:
  fr: |
    Avant qu'un rapport ne s'engage, le synchroniseur amène le pignon à la vitesse de l'arbre : la
    fourchette pousse un anneau de laiton sur le cône du pignon, avec un effort axial $F$. Le contact
    est un tronc de cône de rayons $r$ et $R$ et de demi-angle $\alpha$, sous une pression $p$ uniforme.

    L'anneau tourne plus vite que le pignon, dans le sens positif autour de $\vec{e}_z$ ; le
    glissement est purement circonférentiel. On étudie **l'action de l'anneau sur le cône** en un
    point $M$ situé à la distance $\rho$ de l'axe.
  en: |
    Before a gear engages, the synchroniser brings it to the speed of the shaft: the fork pushes a
    brass ring onto the gear's cone with an axial force $F$. The contact is a frustum of radii $r$
    and $R$ and half-angle $\alpha$, under a uniform pressure $p$.

    The ring turns faster than the gear, in the positive direction about $\vec{e}_z$, and the slip is
    purely circumferential. We study **the action of the ring on the cone** at a point $M$ at a
    distance $\rho$ from the axis.
figure:
  file: cone-clutch.svg.j2
  alt:
    fr: >-
      Demi-coupe : l'effort F pousse l'anneau selon ez sur le cône du pignon, dont le rayon croît de
      r à R selon ez. Flèches en M : {{ letters.to_ring }} normale vers l'anneau,
      {{ letters.to_cone }} normale vers le cône, {{ letters.up }} le long de la génératrice vers le
      grand rayon, {{ letters.down }} vers le petit, {{ letters.front }} selon eθ,
      {{ letters.back }} à l'opposé.
    en: >-
      Half section: the force F pushes the ring along ez onto the gear's cone, whose radius grows
      from r to R along ez. Arrows at M: {{ letters.to_ring }} normal towards the ring,
      {{ letters.to_cone }} normal towards the cone, {{ letters.up }} along the slope to the large
      radius, {{ letters.down }} to the small one, {{ letters.front }} along eθ, {{ letters.back }}
      against it.
arrows: [to_ring, to_cone, up, down, front, back]

parameters:
  alpha: {from: 5.5°, to: 8°, step: 0.5°, label: {fr: demi-angle du cône, en: half-angle of the cone}}
  R: {from: 26 mm, to: 45 mm, step: 1 mm, label: {fr: grand rayon, en: large radius}}
  r:
    from: R - 14 mm*tan(alpha)
    to: R - 8 mm*tan(alpha)
    step: 0.1 mm
    label: {fr: petit rayon, en: small radius}
  F: {from: 250 N, to: 700 N, step: 10 N, label: {fr: effort axial, en: axial force}}
  f:
    from: 0.08
    to: 0.14
    step: 0.005
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
symbols:
  dS: {unit: m^2, label: {fr: aire élémentaire autour de $M$, en: area element around $M$}}

contact:
  point: rho*e_r + rho/tan(alpha)*e_z
  over: {rho: [r, R], theta: [0, 2*pi]}
  normal: cos(alpha)*e_r - sin(alpha)*e_z
  slip: -e_theta
  pressure: p

questions:
  - id: dN
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort normal $\mathrm{d}\vec{N}$ de l'anneau sur le cône ?
      en: Which arrow shows the normal force $\mathrm{d}\vec{N}$ of the ring on the cone?
    answer: to_cone
    options:
      to_ring:
        feedback:
          fr: C'est l'effort du cône sur l'anneau. Un contact ne peut que pousser.
          en: That is the force of the cone on the ring. A contact can only push.
    hints:
      - {fr: "Quelle pièce subit l'action étudiée ?", en: "On which part does the force act?"}
    solution:
      fr: L'effort normal est perpendiculaire à la génératrice et entre dans le cône.
      en: The normal force is square to the slope and points into the cone.

  - id: dT
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort tangentiel $\mathrm{d}\vec{T}$ de l'anneau sur le cône ?
      en: Which arrow shows the tangential force $\mathrm{d}\vec{T}$ of the ring on the cone?
    answer: front
    options:
      back:
        feedback:
          fr: Le frottement s'oppose au glissement du cône *par rapport à l'anneau*, qui est le plus rapide.
          en: Friction opposes the slip of the cone *relative to the ring*, which is the faster one.
      up: &along-slope
        feedback:
          fr: Le frottement suit la direction du glissement, qui vient ici de la rotation.
          en: Friction lies along the slip, which here comes from the rotation.
      down: *along-slope
    hints:
      - fr: Le symbole ⊙ pointe vers vous, le symbole ⊗ s'enfonce dans la feuille.
        en: The symbol ⊙ points at you, and ⊗ goes into the page.
    solution:
      fr: Plus lent que l'anneau, le cône glisse selon $-\vec{e}_\theta$ ; le frottement l'entraîne selon $+\vec{e}_\theta$.
      en: Being slower than the ring, the cone slips along $-\vec{e}_\theta$; friction drags it along $+\vec{e}_\theta$.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: Écrire l'action élémentaire $\mathrm{d}\vec{F}$ de l'anneau sur l'aire $\mathrm{d}S$ du cône.
      en: Write the elementary force $\mathrm{d}\vec{F}$ of the ring on the area $\mathrm{d}S$ of the cone.
    basis: [e_r, e_theta, e_z]
    symbols: [p, f, alpha, dS]
    answer: contact.element
    unit: N
    hints:
      - fr: Projeter la normale au cône. Pour $\alpha = 0$, on doit retrouver un cylindre.
        en: Resolve the normal to the cone. For $\alpha = 0$ you must get a cylinder.
    solution:
      fr: On place $O$ au sommet du cône. Il y a glissement, donc $\mathrm{d}T = f\,\mathrm{d}N$, avec $\mathrm{d}N = p\,\mathrm{d}S$.
      en: Take $O$ at the apex of the cone. The parts slip, so $\mathrm{d}T = f\,\mathrm{d}N$, with $\mathrm{d}N = p\,\mathrm{d}S$.
    mistakes:
      - id: cos-for-sin
        answer: -p*dS*sin(alpha)*e_r + f*p*dS*e_theta + p*dS*cos(alpha)*e_z
        feedback: &cos-for-sin
          fr: "Sinus et cosinus sont échangés : testez le cas d'un angle très petit."
          en: "Sine and cosine are swapped: try the case of a very small angle."
      - id: friction-sign
        answer: -p*dS*cos(alpha)*e_r - f*p*dS*e_theta + p*dS*sin(alpha)*e_z
        credit: 0.5
        feedback:
          fr: "Revoyez le sens du frottement : l'anneau accélère le pignon."
          en: "Check the direction of friction: the ring speeds the gear up."

  - id: F_p
    tex: F
    ask:
      fr: Par intégration, exprimer l'effort axial $F$.
      en: By integration, express the axial force $F$.
    symbols: [p, R, r, alpha, f]
    answer: contact.force_z
    also: [pi*p*(R^2 - r^2)]
    unit: N
    hints:
      - fr: Quand le rayon croît de $\mathrm{d}\rho$, on parcourt $\mathrm{d}\rho/\sin\alpha$ sur la génératrice.
        en: As the radius grows by $\mathrm{d}\rho$, you travel $\mathrm{d}\rho/\sin\alpha$ along the slope.
    solution:
      fr: Le frottement, circonférentiel, n'a pas de composante axiale. Seule compte l'aire projetée du cône.
      en: Friction is circumferential and has no axial part. Only the projected area of the cone counts.
    mistakes:
      - id: real-area
        answer: F_p/sin(alpha)
        feedback: &real-area
          fr: Vous avez pris l'aire réelle du cône sans projeter la pression sur l'axe.
          en: You took the real area of the cone without resolving the pressure along the axis.
      - id: axial-friction
        answer: F_p*(1 + f/tan(alpha))
        credit: 0.25
        feedback:
          fr: Ce serait vrai si l'anneau glissait le long de la génératrice. Quelle est ici la direction du frottement ?
          en: That would hold if the ring slid along the slope. Which way does friction point here?

  - id: C_p
    tex: C
    points: 2
    ask:
      fr: Exprimer de même le couple de frottement $C$.
      en: Likewise, express the friction torque $C$.
    symbols: [f, p, R, r, alpha]
    answer: contact.moment_z
    also: [2*pi*f*p*(R^3 - r^3)/(3*sin(alpha))]
    unit: N.m
    hints:
      - fr: Le bras de levier de $\mathrm{d}\vec{T}$ par rapport à l'axe est $\rho$.
        en: The lever arm of $\mathrm{d}\vec{T}$ about the axis is $\rho$.
    solution:
      fr: L'effort normal rencontre l'axe ; seul le frottement a un moment autour de lui.
      en: The normal force meets the axis, so only friction has a moment about it.
    mistakes:
      - id: flat
        answer: C_p*sin(alpha)
        feedback: &flat
          fr: C'est le couple d'une couronne plane. La surface du cône est plus grande que sa projection.
          en: That is the torque of a flat ring. The cone's surface is larger than its projection.
      - {id: cos-for-sin, answer: C_p*tan(alpha), feedback: *cos-for-sin}

  - id: C_F
    tex: C
    ask:
      fr: Éliminer $p$ pour relier le couple $C$ à l'effort $F$.
      en: Eliminate $p$ to relate the torque $C$ to the force $F$.
    symbols: [f, F, R, r, alpha]
    answer: 2*f*F*(R^3 - r^3)/(3*sin(alpha)*(R^2 - r^2))
    also: [C_p]
    unit: N.m
    hints:
      - {fr: Tirer $p$ de l'expression de $F$., en: Solve the expression of $F$ for $p$.}
    solution:
      fr: On élimine $p$. Le quotient des rayons est une longueur ; $C$ est bien une force fois une longueur.
      en: Eliminate $p$. The quotient of the radii is a length, so $C$ is indeed a force times a length.
    mistakes:
      - {id: flat, answer: C_F*sin(alpha), feedback: *flat}
      - {id: cos-for-sin, answer: C_F*tan(alpha), feedback: *cos-for-sin}
      - id: mean-radius
        answer: f*F*(R + r)/(2*sin(alpha))
        credit: 0.25
        feedback:
          fr: Le rayon moyen donne une bonne approximation, mais ce n'est pas le résultat d'une pression uniforme.
          en: The mean radius gives a good approximation, but not the result for a uniform pressure.

  - id: p
    label: {fr: pression de contact, en: contact pressure}
    ask: {fr: Calculer la pression de contact $p$., en: Calculate the contact pressure $p$.}
    answer: F/(pi*(R^2 - r^2))
    also: [F/(contact.area*sin(alpha))]
    unit: MPa
    plausible: [0.3 MPa, 6 MPa]
    hints:
      - fr: Les rayons sont voisins ; ne pas arrondir leurs carrés avant de les soustraire.
        en: The radii are close, so do not round their squares before subtracting.
    solution:
      fr: La pression est celle d'une couronne plane de mêmes rayons.
      en: The pressure is that of a flat ring with the same radii.
    mistakes:
      - {id: real-area, answer: p*sin(alpha), feedback: *real-area}

  - id: C
    ask: {fr: Calculer le couple de synchronisation $C$., en: Calculate the synchronising torque $C$.}
    answer: C_p
    also: [C_F]
    unit: N.m
    plausible: [3 N.m, 50 N.m]
    hints:
      - {fr: Mettre la calculatrice en degrés et les rayons en mètres., en: Set the calculator to degrees and put the radii in metres.}
    solution:
      fr: L'expression en $p$ et l'expression en $F$ donnent le même résultat.
      en: The expressions in $p$ and in $F$ give the same result.
    mistakes:
      - {id: flat, answer: C*sin(alpha), feedback: *flat}
      - id: full-angle
        answer: C*sin(alpha)/sin(2*alpha)
        credit: 0.5
        feedback: &full-angle
          fr: L'angle donné est déjà le demi-angle, mesuré entre l'axe et la génératrice.
          en: The given angle is already the half-angle, measured from the axis to the slope.

  - id: gain
    tex: k
    ask:
      fr: Calculer le rapport $k$ de $C$ au couple d'une couronne plane de mêmes $r$, $R$, $f$ et $F$.
      en: Calculate the ratio $k$ of $C$ to the torque of a flat ring with the same $r$, $R$, $f$ and $F$.
    answer: 1/sin(alpha)
    also: [3*C*(R^2 - r^2)/(2*f*F*(R^3 - r^3))]
    plausible: [7, 11]
    hints:
      - {fr: Une couronne plane est un cône de demi-angle 90°., en: A flat ring is a cone whose half-angle is 90°.}
    solution:
      fr: Le cône agit comme un coin. Il multiplie l'effort normal, donc le couple, sans plus d'effort au levier.
      en: The cone acts as a wedge. It multiplies the normal force, hence the torque, with no more effort on the lever.
    mistakes:
      - {id: cos-for-sin, answer: 1/cos(alpha), feedback: *cos-for-sin}
      - {id: full-angle, answer: 1/sin(2*alpha), credit: 0.5, feedback: *full-angle}

  - id: sticks
    ask:
      fr: Une fois les vitesses égales, on supprime $F$. L'anneau reste-t-il coincé sur le cône ?
      en: Once the speeds match, $F$ is removed. Does the ring stay stuck on the cone?
    answer: tan(alpha) <= f
    says:
      yes: [coincé, coince, coincement, bloqué, stuck, sticks, jams]
      no: [se libère, se décoince, se dégage, comes free, releases]
    hints:
      - fr: L'anneau tend maintenant à glisser le long de la génératrice. Projeter sur l'axe.
        en: The ring now tends to slide along the slope. Resolve along the axis.
    solution:
      fr: >-
        Selon l'axe, la pression chasse l'anneau avec $\mathrm{d}N\sin\alpha$ et le frottement le
        retient avec au plus $f\,\mathrm{d}N\cos\alpha$. Il reste coincé si $\tan\alpha \le f$.
        {% if sticks %}Il faut donc ouvrir ce cône, quitte à perdre du couple.{% else %}Ce cône se
        dégage seul, comme il se doit.{% endif %}
      en: >-
        Along the axis, pressure pushes the ring off with $\mathrm{d}N\sin\alpha$ and friction holds
        it with at most $f\,\mathrm{d}N\cos\alpha$. It stays stuck if $\tan\alpha \le f$.
        {% if sticks %}This cone needs a wider angle, at the cost of some torque.{% else %}This cone
        frees itself, as it should.{% endif %}

examples:
  - values: {r: 30 mm, R: 32 mm, alpha: 7°, F: 400 N, f: 0.1}
    answers: {p: 1.0268 MPa, C: 10.178 N.m, gain: 8.2055, sticks: non}
