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
    fourchette pousse un anneau de laiton sur le cône du pignon, avec un effort axial $F$ dirigé selon
    $\vec{e}_z$. Le contact, sous une pression $p$ uniforme, est un tronc de cône {{ given.cone }}.

    Les deux pièces tournent dans le sens positif autour de $\vec{e}_z$, l'anneau **{{ sense.speed }}** que
    le pignon ; le glissement est purement circonférentiel. On étudie **l'action de l'anneau sur le cône**
    en un point $M$ situé à la distance $\rho$ de l'axe. On note $O$ le sommet du cône.
  en: |
    Before a gear engages, the synchroniser brings it to the speed of the shaft: the fork pushes a brass
    ring onto the gear's cone with an axial force $F$ along $\vec{e}_z$. The contact, under a uniform
    pressure $p$, is a frustum {{ given.cone }}.

    Both parts turn in the positive direction about $\vec{e}_z$, the ring **{{ sense.speed }}** than the
    gear, and the slip is purely circumferential. We study **the action of the ring on the cone** at a point
    $M$ at a distance $\rho$ from the axis. The apex of the cone is $O$.
figure:
  file: cone-clutch.svg.j2
  alt:
    fr: >-
      Demi-coupe, ez vers la droite, er vers le haut et eθ vers le lecteur. L'effort F pousse l'anneau selon
      ez sur le cône du pignon, dont le rayon croît de r à R selon ez ; sa génératrice fait l'angle α avec
      l'axe.{% if arrows_asked %} Flèches en M : {{ letters.to_ring }} normale vers l'anneau,
      {{ letters.to_cone }} normale vers le cône, {{ letters.up }} le long de la génératrice vers le grand
      rayon, {{ letters.down }} vers le petit, {{ letters.front }} selon eθ, {{ letters.back }} à
      l'opposé.{% endif %}
    en: >-
      Half section, with ez to the right, er up and eθ towards the reader. The force F pushes the ring along
      ez onto the gear's cone, whose radius grows from r to R along ez; its slope is at the angle α to the
      axis.{% if arrows_asked %} Arrows at M: {{ letters.to_ring }} normal towards the ring,
      {{ letters.to_cone }} normal towards the cone, {{ letters.up }} along the slope to the large radius,
      {{ letters.down }} to the small one, {{ letters.front }} along eθ, {{ letters.back }} against
      it.{% endif %}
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
      fr: >-
        On isole le pignon. L'anneau ne peut que le pousser : l'effort normal est perpendiculaire à la
        génératrice et entre dans le cône.
      en: >-
        Isolate the gear. The ring can only push it: the normal force is square to the slope and points into
        the cone.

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
      fr: >-
        L'anneau tourne {{ sense.speed }} que le pignon : par rapport à lui, le cône glisse selon
        {{ sense.slip }}. D'après la loi de Coulomb, le frottement s'oppose à ce glissement ; il est dirigé
        selon {{ sense.drag }}.
      en: >-
        The ring turns {{ sense.speed }} than the gear, so the cone slips on it along {{ sense.slip }}. By
        Coulomb's law, friction opposes this slip: it points along {{ sense.drag }}.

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
      fr: >-
        On isole le pignon. La normale au cône fait l'angle $\alpha$
        avec $\vec{e}_r$, et penche vers le sommet. Le cône glisse sur l'anneau selon {{ sense.slip }}, donc
        $\mathrm{d}T = f\,\mathrm{d}N$, avec $\mathrm{d}N = p\,\mathrm{d}S$.
      en: >-
        Isolate the gear. The normal to the cone is at the angle
        $\alpha$ to $\vec{e}_r$, and leans towards the apex. The cone slips on the ring along
        {{ sense.slip }}, so $\mathrm{d}T = f\,\mathrm{d}N$, with $\mathrm{d}N = p\,\mathrm{d}S$.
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
      fr: >-
        L'anneau est en équilibre axial : il transmet au cône tout l'effort de la fourchette, donc
        $F = F_z$. Le frottement, circonférentiel, n'a pas de composante axiale.
      en: >-
        The ring is in axial equilibrium: it passes the whole force of the fork on to the cone, so
        $F = F_z$. Friction is circumferential and has no axial part.
    remark:
      fr: C'est le produit de la pression par l'aire $\pi\,(R^2 - r^2)$ du cône projeté sur un plan normal à l'axe.
      en: >-
        This is the pressure times the area $\pi\,(R^2 - r^2)$ of the cone projected on a plane square to
        the axis.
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
      fr: Par intégration, exprimer le couple de frottement $C$, en valeur absolue.
      en: By integration, express the magnitude $C$ of the friction torque.
    symbols: [f, p, R, r, alpha]
    answer: contact.moment_z
    also: [2*pi*f*p*(R^3 - r^3)/(3*sin(alpha))]
    unit: N.m
    hints:
      - fr: Le bras de levier de $\mathrm{d}\vec{T}$ par rapport à l'axe est $\rho$.
        en: The lever arm of $\mathrm{d}\vec{T}$ about the axis is $\rho$.
    solution:
      fr: |
        {% if 'dF' not in asked %}On isole le pignon, qui glisse sur l'anneau selon {{ sense.slip }}.{% endif %}
        Le support de l'effort normal rencontre l'axe : seul le frottement $f\,p\,\mathrm{d}S$ a un moment
        autour de lui, avec le bras de levier $\rho$. On a $C = |M_z|$.
        {% if given == 'slant' %}Aux bornes de l'intégrale, les cubes se développent ainsi :
        $$R^3 - r^3 = (R - r)(R^2 + R\,r + r^2) = b\sin\alpha\left(3R_m^2 + \frac{b^2\sin^2\alpha}{4}\right)$$
        {% elif given == 'length' %}Aux bornes de l'intégrale, les cubes se développent ainsi :
        $$R^3 - r^3 = (R - r)(R^2 + R\,r + r^2) = L\tan\alpha\,(3R^2 - 3RL\tan\alpha + L^2\tan^2\alpha)$$
        {% endif %}
      en: |
        {% if 'dF' not in asked %}Isolate the gear, which slips on the ring along {{ sense.slip }}.{% endif %}
        The line of the normal force meets the axis, so only the friction $f\,p\,\mathrm{d}S$ has a moment
        about it, with the lever arm $\rho$. We have $C = |M_z|$.
        {% if given == 'slant' %}At the bounds of the integral, the cubes expand as follows:
        $$R^3 - r^3 = (R - r)(R^2 + R\,r + r^2) = b\sin\alpha\left(3R_m^2 + \frac{b^2\sin^2\alpha}{4}\right)$$
        {% elif given == 'length' %}At the bounds of the integral, the cubes expand as follows:
        $$R^3 - r^3 = (R - r)(R^2 + R\,r + r^2) = L\tan\alpha\,(3R^2 - 3RL\tan\alpha + L^2\tan^2\alpha)$$
        {% endif %}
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
      fr: |
        À pression uniforme, l'effort axial et le couple de frottement valent :
        $$F = \pi\,p\,(R^2 - r^2), \qquad C = \frac{2\pi\,f\,p\,(R^3 - r^3)}{3\sin\alpha}$$
        On tire $p$ de la première relation, et on le reporte dans la seconde :
        $$C = \frac{2\pi\,f\,(R^3 - r^3)}{3\sin\alpha}\,\frac{F}{\pi\,(R^2 - r^2)} = \frac{2\,f\,F}{3\sin\alpha}\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}Il reste à écrire le quotient des rayons avec les données :
        {{ given.quotient }}
        {% endif %}
      en: |
        Under a uniform pressure, the axial force and the friction torque are:
        $$F = \pi\,p\,(R^2 - r^2), \qquad C = \frac{2\pi\,f\,p\,(R^3 - r^3)}{3\sin\alpha}$$
        Solve the first relation for $p$, and put it into the second:
        $$C = \frac{2\pi\,f\,(R^3 - r^3)}{3\sin\alpha}\,\frac{F}{\pi\,(R^2 - r^2)} = \frac{2\,f\,F}{3\sin\alpha}\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}It remains to write the quotient of the radii with the data:
        {{ given.quotient }}
        {% endif %}
    remark:
      fr: 'Le quotient des rayons est une longueur : $C$ est bien une force fois une longueur.'
      en: The quotient of the radii is a length, so $C$ is indeed a force times a length.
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
      fr: >-
        Seule la pression a une composante axiale, $p\sin\alpha\,\mathrm{d}S$, où $\sin\alpha\,\mathrm{d}S$
        est l'aire $\mathrm{d}S$ projetée sur un plan normal à l'axe. La projection du cône étant une
        couronne, $F = p\,\pi\,(R^2 - r^2)$.{% if given == 'slant' %} Ici, $R - r = b\sin\alpha$ et
        $R + r = 2R_m$.{% elif given == 'length' %} Ici, $R - r = L\tan\alpha$ et
        $R + r = 2R - L\tan\alpha$.{% endif %}
      en: >-
        Only the pressure has an axial part, $p\sin\alpha\,\mathrm{d}S$, where $\sin\alpha\,\mathrm{d}S$ is
        the area $\mathrm{d}S$ projected on a plane square to the axis. As the cone projects onto a ring,
        $F = p\,\pi\,(R^2 - r^2)$.{% if given == 'slant' %} Here, $R - r = b\sin\alpha$ and
        $R + r = 2R_m$.{% elif given == 'length' %} Here, $R - r = L\tan\alpha$ and
        $R + r = 2R - L\tan\alpha$.{% endif %}
    remark:
      fr: C'est la pression d'une couronne plane de mêmes rayons.
      en: This is the pressure on a flat ring with the same radii.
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
      fr: Tant que l'anneau glisse, le couple de synchronisation est le moment du frottement autour de l'axe.
      en: As long as the ring slips, the synchronising torque is the moment of friction about the axis.
    remark:
      fr: 'Ce couple modeste suffit : il n''agit que sur l''inertie de la boîte, le moteur étant débrayé.'
      en: 'This modest torque is enough: it acts only on the inertia of the gearbox, as the engine is declutched.'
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
    plausible: [6.5, 11]
    hints:
      - {fr: Une couronne plane est un cône de demi-angle 90°., en: A flat ring is a cone whose half-angle is 90°.}
    solution:
      fr: |
        {% if 'C_F' not in asked %}On reporte la pression, tirée de $F = \pi\,p\,(R^2 - r^2)$, dans le couple :
        $$C = \frac{2\pi\,f\,p\,(R^3 - r^3)}{3\sin\alpha} = \frac{2\pi\,f\,(R^3 - r^3)}{3\sin\alpha}\,\frac{F}{\pi\,(R^2 - r^2)}$$
        {% endif %}
        Une couronne plane est un cône de demi-angle 90°. On compare les deux couples :
        $$C = \frac{2\,f\,F}{3\sin\alpha}\,\frac{R^3 - r^3}{R^2 - r^2}, \qquad C_{90} = \frac{2\,f\,F}{3}\,\frac{R^3 - r^3}{R^2 - r^2}$$
        Dans leur rapport, tout se simplifie sauf le sinus.
      en: |
        {% if 'C_F' not in asked %}Put the pressure, taken from $F = \pi\,p\,(R^2 - r^2)$, into the torque:
        $$C = \frac{2\pi\,f\,p\,(R^3 - r^3)}{3\sin\alpha} = \frac{2\pi\,f\,(R^3 - r^3)}{3\sin\alpha}\,\frac{F}{\pi\,(R^2 - r^2)}$$
        {% endif %}
        A flat ring is a cone whose half-angle is 90°. Compare the two torques:
        $$C = \frac{2\,f\,F}{3\sin\alpha}\,\frac{R^3 - r^3}{R^2 - r^2}, \qquad C_{90} = \frac{2\,f\,F}{3}\,\frac{R^3 - r^3}{R^2 - r^2}$$
        In their ratio, everything cancels but the sine.
    remark:
      fr: Le cône agit comme un coin. Il multiplie l'effort normal, donc le couple, sans plus d'effort au levier.
      en: >-
        The cone acts as a wedge. It multiplies the normal force, hence the torque, with no more effort on
        the lever.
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
      fr: |
        On isole l'anneau, qui ne subit plus que l'action du cône. La pression tend à le chasser le long de
        la génératrice, et le frottement le retient.

        ![L'anneau isolé. Le cône le repousse par dN, normal à la génératrice, et le retient par dT, dirigé
        vers le grand rayon.](cone-clutch-ring.svg.j2)

        Pour un demi-angle $\alpha$, l'équilibre selon
        $\vec{e}_z$ s'écrit :
        $$-\mathrm{d}N\sin\alpha + \mathrm{d}T\cos\alpha = 0, \qquad \frac{\mathrm{d}T}{\mathrm{d}N} = \tan\alpha$$
        D'après la loi de Coulomb, l'adhérence demande $\mathrm{d}T \le f\,\mathrm{d}N$. L'anneau reste donc
        coincé si la tangente du demi-angle ne dépasse pas $f$.
      en: |
        Isolate the ring, on which only the cone now acts. Pressure tends to push it off along the slope,
        and friction holds it back.

        ![The ring as a free body. The cone pushes it away with dN, square to the slope, and holds it with
        dT, towards the large radius.](cone-clutch-ring.svg.j2)

        For a half-angle $\alpha$, equilibrium along $\vec{e}_z$ reads:
        $$-\mathrm{d}N\sin\alpha + \mathrm{d}T\cos\alpha = 0, \qquad \frac{\mathrm{d}T}{\mathrm{d}N} = \tan\alpha$$
        By Coulomb's law, grip requires $\mathrm{d}T \le f\,\mathrm{d}N$. The ring thus stays stuck if the
        tangent of the half-angle does not exceed $f$.
    remark:
      fr: >-
        {% if sticks %}Un tel synchroniseur est à rejeter : il faut ouvrir ce cône, quitte à perdre du
        couple.{% else %}Ce cône se dégage seul, comme il se doit.{% endif %}
      en: >-
        {% if sticks %}Such a synchroniser must be rejected: the cone needs a wider angle, at the cost of
        some torque.{% else %}This cone frees itself, as it should.{% endif %}

forms:
  design:
    any: {drawn: false, words: {name: {fr: cône quelconque, en: any cone}}}  # four in ten would jam
    free:
      words: {name: {fr: cône qui se dégage, en: cone that comes free}}
      parameters:
        f: {from: 0.07, to: 0.11}
        alpha_1:
          from: atan(f) - 1.2°
          to: atan(f) + 1.2°
          step: 0.25°
          label: {fr: demi-angle envisagé, en: proposed half-angle}
      constraints: [alpha > atan(f) + 1.4°]
      questions:
        sticks:
          ask:
            fr: >-
              Pour gagner du couple, on envisage de réduire le demi-angle à $\alpha_1$. Une fois les
              vitesses égales et $F$ supprimé, l'anneau resterait-il alors coincé sur le cône ?
            en: >-
              To gain torque, it is proposed to reduce the half-angle to $\alpha_1$. Once the speeds match
              and $F$ is removed, would the ring then stay stuck on the cone?
          answer: tan(alpha_1) <= f
          remark:
            fr: >-
              Le cône actuel se dégage seul. {% if sticks %}Le cône envisagé est à rejeter{% else %}Le cône
              envisagé aussi, mais avec moins de marge{% endif %} : c'est le coincement qui limite le gain
              de couple.
            en: >-
              The present cone frees itself. {% if sticks %}The proposed one must be rejected{% else %}So
              would the proposed one, but with less margin{% endif %}: sticking is what limits the gain in
              torque.
  given:
    radii:
      words:
        name: {fr: rayons, en: radii}
        cone:
          fr: de rayons $r$ et $R$ et de demi-angle $\alpha$
          en: of radii $r$ and $R$ and half-angle $\alpha$
        quotient: ''
    diameters:
      words:
        name: {fr: diamètres et angle au sommet, en: diameters and apex angle}
        cone:
          fr: de diamètres $d = 2r$ et $D = 2R$ et d'angle au sommet $\beta = 2\alpha$
          en: of diameters $d = 2r$ and $D = 2R$ and apex angle $\beta = 2\alpha$
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{(D^3 - d^3)/8}{(D^2 - d^2)/4} = \frac{D^3 - d^3}{2\,(D^2 - d^2)}$$
      parameters:
        beta: {from: 11.5°, to: 17°, step: 0.5°, label: {fr: angle au sommet, en: apex angle}}
        D: {from: 52 mm, to: 90 mm, step: 2 mm, label: {fr: grand diamètre, en: large diameter}}
        d:
          from: D - 28 mm*tan(beta/2)
          to: D - 16 mm*tan(beta/2)
          step: 0.2 mm
          label: {fr: petit diamètre, en: small diameter}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
        alpha: {value: beta/2, unit: °}
      contact: {over: {rho: [d/2, D/2]}}
      questions:
        dF: {symbols: [p, f, beta, dS]}
        F_p: {symbols: [p, D, d, beta, f]}
        C_p: {symbols: [f, p, D, d, beta]}
        C_F: {symbols: [f, F, D, d, beta], answer: f*F*(D^3 - d^3)/(3*sin(beta/2)*(D^2 - d^2))}
        C:
          mistakes: &apex
            full-angle:
              feedback:
                fr: L'angle entre l'axe et la génératrice n'est que la moitié de l'angle au sommet.
                en: The angle from the axis to the slope is only half the apex angle.
        gain: {mistakes: *apex}
    slant:
      words:
        name: {fr: rayon moyen et largeur, en: mean radius and width}
        cone:
          fr: >-
            de demi-angle $\alpha$, de rayon moyen $R_m$ et de largeur $b$ le long de la génératrice : ses
            rayons $r$ et $R$ diffèrent de $b\sin\alpha$
          en: >-
            of half-angle $\alpha$, mean radius $R_m$ and width $b$ along the slope: its radii $r$ and $R$
            differ by $b\sin\alpha$
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^2 + R\,r + r^2}{R + r} = \frac{3R_m^2 + (b\sin\alpha)^2/4}{2R_m} = \frac{3}{2}\left(R_m + \frac{b^2\sin^2\alpha}{12\,R_m}\right)$$
      parameters:
        alpha: &finer {from: 5.75°, to: 8.5°, step: 0.25°}
        R_m: {from: 26 mm, to: 45 mm, step: 1 mm, label: {fr: rayon moyen, en: mean radius}}
        b: {from: 8 mm, to: 14 mm, step: 0.5 mm, label: {fr: largeur de la portée, en: width of the face}}
      symbols:
        R: {value: R_m + b*sin(alpha)/2, unit: mm}
        r: {value: R_m - b*sin(alpha)/2, unit: mm}
      contact: {over: {rho: [R_m - b*sin(alpha)/2, R_m + b*sin(alpha)/2]}}
      questions:
        F_p: {symbols: [p, R_m, b, alpha, f]}
        C_p: {symbols: [f, p, R_m, b, alpha]}
        C_F: {symbols: [f, F, R_m, b, alpha], answer: f*F/sin(alpha)*(R_m + b^2*sin(alpha)^2/(12*R_m))}
        p: {answer: F/(2*pi*R_m*b*sin(alpha))}
    length:
      words:
        name: {fr: longueur, en: length}
        cone:
          fr: >-
            de demi-angle $\alpha$, de grand rayon $R$ et de longueur axiale $L$ : son petit rayon est
            $r = R - L\tan\alpha$
          en: >-
            of half-angle $\alpha$, large radius $R$ and axial length $L$: its small radius is
            $r = R - L\tan\alpha$
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^2 + R\,r + r^2}{R + r} = \frac{3R^2 - 3RL\tan\alpha + L^2\tan^2\alpha}{2R - L\tan\alpha}$$
      parameters:
        alpha: *finer
        L: {from: 8 mm, to: 14 mm, step: 0.5 mm, label: {fr: longueur axiale, en: axial length}}
      symbols:
        r: {value: R - L*tan(alpha), unit: mm}
      contact: {over: {rho: [R - L*tan(alpha), R]}}
      questions:
        F_p: {symbols: [p, R, L, alpha, f]}
        C_p: {symbols: [f, p, R, L, alpha]}
        C_F:
          symbols: [f, F, R, L, alpha]
          answer: 2*f*F*(3*R^2 - 3*R*L*tan(alpha) + L^2*tan(alpha)^2)/(3*sin(alpha)*(2*R - L*tan(alpha)))
        p: {answer: F/(pi*L*tan(alpha)*(2*R - L*tan(alpha)))}
  sense:
    faster:
      words:
        name: {fr: pignon accéléré, en: gear sped up}
        speed: {fr: plus vite, en: faster}
        slip: $-\vec{e}_\theta$
        drag: $+\vec{e}_\theta$
    slower:
      words:
        name: {fr: pignon freiné, en: gear slowed down}
        speed: {fr: moins vite, en: slower}
        slip: $+\vec{e}_\theta$
        drag: $-\vec{e}_\theta$
      contact: {slip: e_theta}
      questions:
        dT:
          answer: back
          options:
            back: removed
            front:
              feedback:
                fr: Le frottement s'oppose au glissement du cône *par rapport à l'anneau*, qui est le plus lent.
                en: Friction opposes the slip of the cone *relative to the ring*, which is the slower one.
        dF:
          mistakes:
            cos-for-sin: {answer: -p*dS*sin(alpha)*e_r - f*p*dS*e_theta + p*dS*cos(alpha)*e_z}
            friction-sign:
              answer: -p*dS*cos(alpha)*e_r + f*p*dS*e_theta + p*dS*sin(alpha)*e_z
              feedback:
                fr: 'Revoyez le sens du frottement : l''anneau freine le pignon.'
                en: 'Check the direction of friction: the ring slows the gear down.'
        C_p: {answer: -contact.moment_z}
  names:
    usual:
      words: {name: 'p, f'}
    other:
      words: {name: 'q, μ'}
      rename: {p: q, f: mu}

examples:
  - values: {r: 30 mm, R: 32 mm, alpha: 7°, F: 400 N, f: 0.1}
    answers: {p: 1.0268 MPa, C: 10.178 N.m, gain: 8.2055, sticks: non}
