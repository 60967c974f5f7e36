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
      À gauche, coupe de l'embrayage : l'effort F, opposé à ez, serre le disque entre le plateau et le
      volant. À droite, la couronne de {{ given.plain }} vue du plateau, qui tourne dans le sens
      {{ sense.name }} ; ez vient vers le lecteur, er est radial et eθ suit le sens
      trigonométrique.{% if arrows_asked %} Flèches en M : {{ letters.outward }} vers l'extérieur,
      {{ letters.inward }} vers le centre, {{ letters.ahead }} selon eθ, {{ letters.behind }} à l'opposé,
      {{ letters.front }} selon ez, {{ letters.back }} à l'opposé.{% endif %}
    en: >-
      Left, a section of the clutch: the force F, against ez, clamps the disc between the plate and the
      flywheel. Right, the ring of {{ given.plain }} seen from the plate, which turns {{ sense.name }}; ez
      points at the reader, er is radial and eθ is anticlockwise.{% if arrows_asked %} Arrows at M:
      {{ letters.outward }} outwards, {{ letters.inward }} to the centre, {{ letters.ahead }} along eθ,
      {{ letters.behind }} against it, {{ letters.front }} along ez, {{ letters.back }} against
      it.{% endif %}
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
      fr: >-
        On isole le disque. Le plateau ne peut que le pousser : l'effort normal est perpendiculaire à la
        face et entre dans le disque, donc selon $-\vec{e}_z$.
      en: >-
        Isolate the disc. The plate can only push it: the normal force is square to the face and points into
        the disc, so along $-\vec{e}_z$.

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
        Retenu par la boîte de vitesses, le disque tend à prendre du retard sur le plateau, donc à glisser
        par rapport à lui selon {{ sense.slip }}. D'après la loi de Coulomb, le frottement s'oppose à ce
        glissement : il est dirigé selon {{ sense.drag }}.
      en: >-
        Held back by the gearbox, the disc tends to lag behind the plate, so to slip on it along
        {{ sense.slip }}. By Coulomb's law, friction opposes this slip: it points along {{ sense.drag }}.
    remark:
      fr: 'Le frottement est ici moteur : c''est lui qui entraîne le disque.'
      en: 'Here friction drives: it is what turns the disc.'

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
      fr: >-
        On isole le disque. L'aire $\mathrm{d}S$ reçoit l'effort normal $\mathrm{d}N = p\,\mathrm{d}S$ et, à
        la limite du glissement, l'effort tangentiel $\mathrm{d}T = f\,\mathrm{d}N$, opposé au glissement du
        disque sur le plateau, qui se ferait selon {{ sense.slip }}.
      en: >-
        Isolate the disc. The area $\mathrm{d}S$ bears the normal force $\mathrm{d}N = p\,\mathrm{d}S$ and,
        at the point of slipping, the tangential force $\mathrm{d}T = f\,\mathrm{d}N$, opposed to the slip
        of the disc on the plate, which would be along {{ sense.slip }}.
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
      fr: >-
        En deux points diamétralement opposés, les efforts tangentiels se compensent. La résultante de
        l'action du plateau est donc axiale, et vaut $-F\,\vec{e}_z$ : on a $F = -F_z$.
      en: >-
        At two diametrically opposite points, the tangential forces cancel. The resultant of the plate's
        action is thus axial, and equals $-F\,\vec{e}_z$, so $F = -F_z$.
    remark:
      fr: La pression étant uniforme, on retrouve son produit par l'aire de la couronne.
      en: As the pressure is uniform, this is its product with the area of the ring.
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
      fr: |
        Parallèle à l'axe, l'effort normal n'a pas de moment autour de lui. Le frottement
        $f\,p\,\mathrm{d}S$ a pour bras de levier $\rho$. On calcule le moment $M_z$ sur une face ; les $n$
        faces étant identiques, $C = n\,|M_z|$.
        {% if given == 'width' %}Aux bornes de l'intégrale, les cubes se développent ainsi :
        $$\left(R_m + \frac{b}{2}\right)^3 - \left(R_m - \frac{b}{2}\right)^3 = 3R_m^2\,b + \frac{b^3}{4}$$
        {% endif %}
      en: |
        The normal force is parallel to the axis, so it has no moment about it. The friction
        $f\,p\,\mathrm{d}S$ has the lever arm $\rho$. We work out the moment $M_z$ on one face; as the $n$
        faces are alike, $C = n\,|M_z|$.
        {% if given == 'width' %}At the bounds of the integral, the cubes expand as follows:
        $$\left(R_m + \frac{b}{2}\right)^3 - \left(R_m - \frac{b}{2}\right)^3 = 3R_m^2\,b + \frac{b^3}{4}$$
        {% endif %}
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
      fr: |
        À pression uniforme, l'effort sur une face et le couple des $n$ faces valent :
        $$F = \pi\,p\,(R^2 - r^2), \qquad C = \frac{2}{3}\,\pi\,n\,f\,p\,(R^3 - r^3)$$
        On tire $p$ de la première relation, et on le reporte dans la seconde :
        $$p = \frac{F}{\pi\,(R^2 - r^2)}$$
        $$C = \frac{2}{3}\,\pi\,n\,f\,\frac{F}{\pi\,(R^2 - r^2)}\,(R^3 - r^3) = \frac{2}{3}\,n\,f\,F\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}Il reste à écrire le quotient des rayons avec les données :
        {{ given.quotient }}
        {% endif %}
      en: |
        Under a uniform pressure, the force on one face and the torque of the $n$ faces are:
        $$F = \pi\,p\,(R^2 - r^2), \qquad C = \frac{2}{3}\,\pi\,n\,f\,p\,(R^3 - r^3)$$
        Solve the first relation for $p$, and put it into the second:
        $$p = \frac{F}{\pi\,(R^2 - r^2)}$$
        $$C = \frac{2}{3}\,\pi\,n\,f\,\frac{F}{\pi\,(R^2 - r^2)}\,(R^3 - r^3) = \frac{2}{3}\,n\,f\,F\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}It remains to write the quotient of the radii with the data:
        {{ given.quotient }}
        {% endif %}
    remark:
      fr: >-
        Le résultat est homogène : $C$ est le produit de la force $n\,f\,F$ par une longueur, comprise entre
        $r$ et $R$.
      en: 'The dimensions agree: $C$ is the force $n\,f\,F$ times a length, which lies between $r$ and $R$.'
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
      fr: >-
        Chaque pièce de l'empilement coulisse librement : son équilibre axial montre qu'elle transmet tout
        l'effort $F$ à la suivante. La pression, uniforme, est donc le quotient de $F$ par l'aire d'une
        seule face.
      en: >-
        Each part of the stack slides freely, and its axial equilibrium shows that it passes the whole of
        $F$ on to the next. The uniform pressure is thus $F$ divided by the area of one face.
    remark:
      fr: 'Quelques dixièmes de mégapascal : c''est l''ordre de grandeur que supporte une garniture organique.'
      en: A few tenths of a megapascal is about what an organic lining bears.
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
      fr: Le couple transmissible est le moment du frottement sur les $n$ faces, à la limite du glissement.
      en: The torque capacity is the moment of friction on the $n$ faces, at the point of slipping.
    remark:
      fr: 'C''est un maximum : tant qu''il adhère, l''embrayage ne transmet que le couple du moteur.'
      en: 'This is a maximum: as long as it grips, the clutch carries only the engine''s torque.'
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
      fr: >-
        Le coefficient de sécurité est le rapport $C/C_m$ du couple transmissible au couple du moteur. Il
        atteint 1,3 si $C \ge 1{,}3\,C_m$.
      en: >-
        The safety factor is the ratio $C/C_m$ of the torque capacity to the engine torque. It reaches 1.3
        if $C \ge 1.3\,C_m$.
    remark:
      fr: La marge exigée couvre les à-coups du moteur et la baisse de $f$ à chaud.
      en: The required margin covers the engine's torque peaks and the drop in $f$ when hot.

forms:
  given:
    radii:
      words:
        name: {fr: rayons, en: radii}
        ring: {fr: rayons $r$ et $R$, en: radii $r$ and $R$}
        plain: {fr: rayons r et R, en: radii r and R}
        quotient: ''
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        ring: {fr: diamètres $d = 2r$ et $D = 2R$, en: diameters $d = 2r$ and $D = 2R$}
        plain: {fr: diamètres d et D, en: diameters d and D}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{(D^3 - d^3)/8}{(D^2 - d^2)/4} = \frac{D^3 - d^3}{2\,(D^2 - d^2)}$$
      parameters:
        D: {from: 180 mm, to: 260 mm, step: 2 mm, label: {fr: diamètre extérieur, en: outer diameter}}
        d: {from: 0.56*D, to: 0.74*D, step: 2 mm, label: {fr: diamètre intérieur, en: inner diameter}}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
      contact: {over: {rho: [d/2, D/2]}}
      questions:
        F_p: {symbols: [p, D, d]}
        C_p: {symbols: [n, f, p, D, d]}
        C_F:
          symbols: [n, f, F, D, d]
          answer: n*f*F*(D^3 - d^3)/(3*(D^2 - d^2))
          mistakes:
            diameter-for-radius: &diameter
              answer: 2*C_F
              credit: 0.5
              feedback:
                fr: Les données sont des diamètres, pas des rayons.
                en: The data are diameters, not radii.
        p:
          mistakes:
            shared-force: {when: n != 4}  # with four faces it would look like the next mistake
            diameter-for-radius:
              answer: p/4
              credit: 0.5
              feedback:
                fr: L'aire de la couronne se calcule avec ses rayons.
                en: The area of the ring is worked out from its radii.
        C:
          mistakes:
            diameter-for-radius: *diameter
    width:
      words:
        name: {fr: rayon moyen et largeur, en: mean radius and width}
        ring:
          fr: rayon moyen $R_m$ et de largeur $b$ (ses rayons sont $r = R_m - b/2$ et $R = R_m + b/2$)
          en: mean radius $R_m$ and width $b$ (its radii are $r = R_m - b/2$ and $R = R_m + b/2$)
        plain: {fr: rayon moyen Rm et de largeur b, en: mean radius Rm and width b}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^2 + R\,r + r^2}{R + r} = \frac{3R_m^2 + b^2/4}{2R_m} = \frac{3}{2}\left(R_m + \frac{b^2}{12\,R_m}\right)$$
      parameters:
        R_m: {from: 75 mm, to: 110 mm, step: 1 mm, label: {fr: rayon moyen, en: mean radius}}
        b: {from: 0.3*R_m, to: 0.56*R_m, step: 2 mm, label: {fr: largeur de la garniture, en: width of the lining}}
      symbols:
        R: {value: R_m + b/2, unit: mm}
        r: {value: R_m - b/2, unit: mm}
      contact: {over: {rho: [R_m - b/2, R_m + b/2]}}
      questions:
        F_p: {symbols: [p, R_m, b]}
        C_p: {symbols: [n, f, p, R_m, b]}
        C_F: {symbols: [n, f, F, R_m, b], answer: n*f*F*(R_m + b^2/(12*R_m))}
    ratio:
      words:
        name: {fr: rapport des rayons, en: ratio of the radii}
        ring: {fr: rayons $r = kR$ et $R$, en: radii $r = kR$ and $R$}
        plain: {fr: rayons kR et R, en: radii kR and R}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^3\,(1 - k^3)}{R^2\,(1 - k^2)} = R\,\frac{1 - k^3}{1 - k^2}$$
      parameters:
        k: {from: 0.56, to: 0.74, step: 0.02, label: {fr: rapport des rayons, en: ratio of the radii}}
      symbols:
        r: {value: k*R, unit: mm}
      contact: {over: {rho: [k*R, R]}}
      questions:
        F_p: {symbols: [p, R, k]}
        C_p: {symbols: [n, f, p, R, k]}
        C_F: {symbols: [n, f, F, R, k], answer: 2/3*n*f*F*R*(1 - k^3)/(1 - k^2)}
  sense:
    positive:
      words:
        name: {fr: trigonométrique, en: anticlockwise}
        sign: {fr: positif, en: positive}
        slip: $-\vec{e}_\theta$
        drag: $+\vec{e}_\theta$
    negative:
      words:
        name: {fr: horaire, en: clockwise}
        sign: {fr: négatif, en: negative}
        slip: $+\vec{e}_\theta$
        drag: $-\vec{e}_\theta$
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
  names:
    usual:
      words: {name: 'p, f, n'}
    other:
      words: {name: 'q, μ, Z'}
      rename: {p: q, f: mu, n: Z}

examples:
  - values: {r: 72 mm, R: 105 mm, F: 3500 N, f: 0.35, n: 1}
    answers: {p: 0.19074 MPa, C: 109.67 N.m}
  - values: {r: 50 mm, R: 100 mm, F: 2571 N, f: 0.3, n: 2}
    answers: {p: 0.10912 MPa, C: 119.98 N.m}
  - values: {given: diameters, sense: negative, d: 100 mm, D: 200 mm, F: 2571 N, f: 0.3, n: 2}
    answers: {dF: -p dS e_z - f p dS e_theta, p: 0.10912 MPa, C: 119.98 N.m}
