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
  fr: >-
    Un treuil de chantier est freiné par un sabot, guidé sans frottement selon $\vec{e}_x$ et poussé sur
    le tambour par un effort $F$. La garniture, de largeur $b$, couvre l'arc {{ given.arc }} du tambour
    de {{ given.size }}. La pression $p$ est supposée uniforme.


    Pendant la descente de la charge, le tambour tourne dans le sens positif autour de $\vec{e}_z$. On
    étudie **l'action {{ body.action }}** en un point $M$ d'angle polaire $\psi$, compté depuis
    $\vec{e}_x$.
  en: >-
    A builder's winch is braked by a shoe, guided without friction along $\vec{e}_x$ and pushed onto the
    drum by a force $F$. The lining, of width $b$, covers the arc {{ given.arc }} of the drum, which has
    a {{ given.size }}. The pressure $p$ is taken as uniform.


    As the load goes down, the drum turns in the positive direction about $\vec{e}_z$. We study **the
    action {{ body.action }}** at a point $M$ whose polar angle, from $\vec{e}_x$, is $\psi$.
figure:
  file: shoe-brake.svg.j2
  alt:
    fr: >-
      Le tambour de centre O tourne dans le sens trigonométrique ; ex pointe vers la droite et ez vers
      le lecteur. À droite du tambour, l'effort F pousse vers O un sabot symétrique par rapport à l'axe
      (O, ex). En M, er est dirigé vers l'extérieur et eψ dans le sens de la
      rotation.{% if arrows_asked %} Flèches en M : {{ letters.outward }} vers l'extérieur,
      {{ letters.inward }} vers le centre, {{ letters.ahead }} selon eψ, {{ letters.behind }} à
      l'opposé.{% endif %}
    en: >-
      The drum of centre O turns anticlockwise; ex points to the right and ez at the reader. On the
      right of the drum, the force F pushes towards O a shoe that is symmetrical about the axis (O, ex).
      At M, er points outwards and eψ in the direction of rotation.{% if arrows_asked %} Arrows at M:
      {{ letters.outward }} outwards, {{ letters.inward }} to the centre, {{ letters.ahead }} along eψ,
      {{ letters.behind }} against it.{% endif %}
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
      fr: >-
        Quelle flèche représente l'effort normal $\mathrm{d}\vec{N}$ {{ body.action }} ?
      en: >-
        Which arrow shows the normal force $\mathrm{d}\vec{N}$ {{ body.action }}?
    answer: inward
    options:
      outward: &pulls
        feedback:
          fr: C'est l'effort {{ body.reaction }}. Un contact ne peut que pousser.
          en: That is the force {{ body.reaction }}. A contact can only push.
    hints:
      - {fr: "Quelle pièce subit l'action étudiée ?", en: "On which part does the force act?"}
    solution:
      fr: >-
        On isole {{ body.part }}. La normale à un cylindre est radiale, et un contact ne peut que
        pousser : l'effort normal entre dans la pièce isolée, donc selon {{ body.normal }}.
      en: >-
        Take {{ body.part }} as the free body. The normal to a cylinder is radial, and a contact can
        only push: the normal force points into the free body, so along {{ body.normal }}.

  - id: dT
    type: arrow
    points: 0.5
    ask:
      fr: >-
        Quelle flèche représente l'effort tangentiel $\mathrm{d}\vec{T}$ {{ body.action }} ?
      en: >-
        Which arrow shows the tangential force $\mathrm{d}\vec{T}$ {{ body.action }}?
    answer: behind
    options:
      ahead: &other-part
        feedback:
          fr: C'est le frottement {{ body.reaction }}. Le tambour entraîne le sabot, qui le retient.
          en: That is the friction {{ body.reaction }}. The drum drags the shoe, which holds it back.
    hints:
      - fr: >-
          Tracer en $M$ la vitesse de glissement de la pièce qui subit l'action, par rapport à l'autre.
        en: >-
          At $M$, draw the velocity at which the part that is acted on slips over the other.
    solution:
      fr: >-
        En $M$, le tambour se déplace selon $+\vec{e}_\psi$ et le sabot est fixe. Par rapport
        {{ body.other }}, {{ body.part }} glisse donc selon {{ body.slip }}. D'après la loi de Coulomb, le
        frottement subi est opposé à ce glissement : il est dirigé selon {{ body.friction }}.
      en: >-
        At $M$ the drum moves along $+\vec{e}_\psi$ and the shoe is fixed. Relative to {{ body.other }},
        {{ body.part }} therefore slips along {{ body.slip }}. By Coulomb's law, the friction on it
        opposes that slip: it points along {{ body.friction }}.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: >-
        Écrire l'action élémentaire $\mathrm{d}\vec{F}$ {{ body.action }}, pour une aire $\mathrm{d}S$.
      en: >-
        Write the elementary force $\mathrm{d}\vec{F}$ {{ body.action }}, for an area $\mathrm{d}S$.
    basis: [e_r, e_psi, e_z]
    symbols: [p, f, dS]
    answer: contact.element
    unit: N
    hints:
      - {fr: 'En glissement, $\mathrm{d}T = f\,\mathrm{d}N$.', en: 'While slipping, $\mathrm{d}T = f\,\mathrm{d}N$.'}
    solution:
      fr: >-
        On isole {{ body.part }}. Sur l'aire $\mathrm{d}S$, la pression donne l'effort normal
        $\mathrm{d}N = p\,\mathrm{d}S$. Il y a glissement, donc
        $\mathrm{d}T = f\,\mathrm{d}N = f\,p\,\mathrm{d}S$.
      en: >-
        Take {{ body.part }} as the free body. On the area $\mathrm{d}S$ the pressure gives a normal
        force $\mathrm{d}N = p\,\mathrm{d}S$. The parts slip, so
        $\mathrm{d}T = f\,\mathrm{d}N = f\,p\,\mathrm{d}S$.
    mistakes:
      - id: friction-sign
        answer: -p*dS*e_r + f*p*dS*e_psi
        credit: 0.5
        feedback:
          fr: Avec ce signe, le frottement aiderait le glissement au lieu de s'y opposer.
          en: With that sign, friction would help the slip instead of opposing it.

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
        On isole le sabot. Il subit l'effort $-F\,\vec{e}_x$, l'action du guidage, sans composante sur
        $\vec{e}_x$, et celle du tambour.


        ![Le sabot isolé : l'effort F vers le tambour, l'action du guidage perpendiculaire à ex et, en
        deux points symétriques, l'effort normal du tambour vers l'extérieur et son frottement dans le
        sens de la rotation.](shoe-brake-shoe.svg.j2)


        Soit $F_x$ la composante sur $\vec{e}_x$ de la résultante
        {{ body.action }}. {{ body.balance }}
        {{ given.note }} Pour projeter, $\vec{e}_r \cdot \vec{e}_x = \cos\psi$ et
        $\vec{e}_\psi \cdot \vec{e}_x = -\sin\psi$ ; sur l'arc de contact :
        $$\int_{-\theta}^{\theta} \cos\psi\,\mathrm{d}\psi = \sin\theta - \sin(-\theta) = 2\sin\theta \qquad \int_{-\theta}^{\theta} \sin\psi\,\mathrm{d}\psi = \cos(-\theta) - \cos\theta = 0$$
      en: >-
        Take the shoe as a free body. It is acted on by the force $-F\,\vec{e}_x$, by the guide, which
        gives nothing along $\vec{e}_x$, and by the drum.


        ![The shoe as a free body: the force F towards the drum, the guide's action normal to ex and, at
        two symmetrical points, the drum's normal force outwards and its friction in the direction of
        rotation.](shoe-brake-shoe.svg.j2)


        Let $F_x$ be the component along $\vec{e}_x$
        of the resultant {{ body.action }}. {{ body.balance }}
        {{ given.note }} To resolve, $\vec{e}_r \cdot \vec{e}_x = \cos\psi$ and
        $\vec{e}_\psi \cdot \vec{e}_x = -\sin\psi$; over the arc of contact:
        $$\int_{-\theta}^{\theta} \cos\psi\,\mathrm{d}\psi = \sin\theta - \sin(-\theta) = 2\sin\theta \qquad \int_{-\theta}^{\theta} \sin\psi\,\mathrm{d}\psi = \cos(-\theta) - \cos\theta = 0$$
    remark:
      fr: >-
        Le frottement n'intervient pas : ses composantes sur $\vec{e}_x$ s'annulent deux à deux. Il
        reste la pression multipliée par l'aire projetée, produit de la largeur par la corde.
      en: >-
        Friction plays no part: its components along $\vec{e}_x$ cancel in pairs. What remains is the
        pressure times the projected area, which is the width times the chord.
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
          fr: La garniture s'étend des deux côtés de l'axe du sabot.
          en: The lining extends on both sides of the axis of the shoe.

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
      fr: >-
        {% if given == 'diameter' %}{{ given.note }}{% endif %}
        Les efforts normaux passent par l'axe : leur moment est nul. Les efforts
        tangentiels $f\,p\,\mathrm{d}S$ ont tous le bras de levier $R$, et leurs moments, de même sens,
        s'ajoutent sans projection. Le couple $C$ est la valeur absolue de leur somme $M_z$.
      en: >-
        {% if given == 'diameter' %}{{ given.note }}{% endif %}
        The normal forces pass through the axis and have no moment. The tangential
        forces $f\,p\,\mathrm{d}S$ all have the lever arm $R$, and their moments, all one way, add up
        with no resolving. The torque $C$ is the magnitude of their sum $M_z$.
    remark:
      fr: >-
        Le couple fait intervenir l'aire réelle de la garniture, et non son aire projetée.
      en: >-
        The torque involves the true area of the lining, not its projected area.
    mistakes:
      - {id: half-shoe, answer: C_p/2, credit: 0.5, feedback: *half-shoe}

  - id: C_F
    tex: C
    ask:
      fr: >-
        Relier le couple de freinage $C$ à l'effort $F$, sans la pression $p$.
      en: >-
        Relate the braking torque $C$ to the force $F$, without the pressure $p$.
    symbols: [f, F, R, theta, b]
    answer: f*F*R*theta/sin(theta)
    also: [C_p]
    unit: N.m
    hints:
      - {fr: Tirer $p$ de l'équilibre du sabot., en: Solve the equilibrium of the shoe for $p$.}
    solution:
      fr: >-
        {{ given.note }} L'équilibre du sabot donne la pression :
        $$F = 2\,p\,b\,R\sin\theta \quad\Rightarrow\quad p = \frac{F}{2\,b\,R\sin\theta}$$
        On la reporte dans le moment du frottement, puis on simplifie par $2\,b\,R$ :
        $$C = 2\,f\,p\,b\,R^2\,\theta = \frac{2\,f\,F\,b\,R^2\,\theta}{2\,b\,R\sin\theta} = f\,F\,R\,\frac{\theta}{\sin\theta}$$
      en: >-
        {{ given.note }} The equilibrium of the shoe gives the pressure:
        $$F = 2\,p\,b\,R\sin\theta \quad\Rightarrow\quad p = \frac{F}{2\,b\,R\sin\theta}$$
        Put it into the moment of friction, then cancel $2\,b\,R$:
        $$C = 2\,f\,p\,b\,R^2\,\theta = \frac{2\,f\,F\,b\,R^2\,\theta}{2\,b\,R\sin\theta} = f\,F\,R\,\frac{\theta}{\sin\theta}$$
    remark:
      fr: >-
        C'est bien une force multipliée par une longueur, et la largeur n'intervient pas. Pour un sabot
        très court, $\theta/\sin\theta$ tend vers 1 : on retrouve le couple $f\,F\,R$ d'un contact
        ponctuel.
      en: >-
        This is indeed a force times a length, and the width plays no part. For a very short shoe
        $\theta/\sin\theta$ tends to 1, which gives the torque $f\,F\,R$ of a point contact.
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
      fr: >-
        {{ given.note }}
        L'équilibre du sabot selon $\vec{e}_x$ s'écrit $F = 2\,p\,b\,R\sin\theta$ : on divise $F$ par
        l'aire projetée.
      en: >-
        {{ given.note }}
        The equilibrium of the shoe along $\vec{e}_x$ is $F = 2\,p\,b\,R\sin\theta$: divide $F$ by the
        projected area.
    remark:
      fr: >-
        Une garniture tissée admet environ 0,5 MPa.
      en: >-
        A woven lining can take about 0.5 MPa.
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
      fr: >-
        Le frottement, $f\,p$ par unité d'aire, agit avec le bras de levier $R$ sur toute l'aire
        {{ given.area }} de la garniture, l'angle étant en radians.
      en: >-
        Friction, $f\,p$ per unit area, acts with the lever arm $R$ over the whole area {{ given.area }}
        of the lining, with the angle in radians.
    remark:
      fr: >-
        Un contact ponctuel ne donnerait que $f\,F\,R$ : en enveloppant le tambour, le sabot multiplie
        ce couple par le rapport de l'arc à sa corde, ici {{ C/(f*F*R) }}.
      en: >-
        A point contact would give only $f\,F\,R$: by wrapping round the drum, the shoe multiplies that
        torque by the ratio of the arc to its chord, here {{ C/(f*F*R) }}.
    mistakes:
      - {id: short-shoe, answer: f*F*R, essential: true, credit: 0.25, feedback: *short-shoe}
      - id: degrees
        answer: C*180/pi
        feedback: {fr: La longueur d'un arc se calcule en radians., en: The length of an arc needs radians.}

  - id: slows
    ask:
      fr: La charge entraîne le tambour avec le couple $C_0$. Frein serré, la vitesse de descente diminue-t-elle ?
      en: The load drives the drum with the torque $C_0$. With the brake on, does the speed of descent decrease?
    answer: C > C_0
    says:
      yes: [diminue, ralentit, decreases, slows]
      no: [augmente, accélère, increases, speeds up]
    hints:
      - {fr: Faire le bilan des couples sur le tambour., en: Sum the torques on the drum.}
    solution:
      fr: >-
        On isole le tambour, d'inertie équivalente $J$. La charge l'entraîne et le sabot le retient ; le
        théorème du moment dynamique sur $(O, \vec{e}_z)$ s'écrit
        $$J\,\dot{\omega} = C_0 - C$$
        La vitesse diminue si $\dot{\omega} < 0$, donc si $C > C_0$.
      en: >-
        Take the drum, of equivalent inertia $J$, as a free body. The load drives it and the shoe holds
        it back; its equation of rotation about $(O, \vec{e}_z)$ is
        $$J\,\dot{\omega} = C_0 - C$$
        The speed decreases if $\dot{\omega} < 0$, and so if $C > C_0$.
    remark:
      fr: >-
        {% if slows %}La charge finit par s'arrêter, puis le frein la maintient par
        adhérence.{% else %}La charge continue d'accélérer : il faut pousser plus fort sur le
        sabot.{% endif %}
      en: >-
        {% if slows %}The load comes to a stop, and the brake then holds it without
        slipping.{% else %}The load goes on gathering speed: the shoe must be pushed harder.{% endif %}

forms:
  given:
    radius:
      words:
        name: {fr: rayon et demi-angle, en: radius and half-angle}
        size: &radius {fr: rayon $R$, en: radius $R$}
        arc: &half-arc $-\theta \le \psi \le \theta$
        note: ''
        area: $2\,\theta\,R\,b$
    diameter:
      words:
        name: {fr: diamètre, en: diameter}
        size: {fr: diamètre $D$, en: diameter $D$}
        arc: *half-arc
        area: $\theta\,D\,b$
        note: {fr: On note $R = D/2$ le rayon., en: Let $R = D/2$ be the radius.}
      parameters:
        D: {from: 200 mm, to: 500 mm, step: 10 mm, label: {fr: diamètre du tambour, en: diameter of the drum}}
        b: {from: 0.18*D, to: 0.32*D}
      symbols:
        R: {value: D/2, unit: mm}
      contact: {point: D/2*e_r + z*e_z}
      questions:
        F_p: {symbols: [p, b, D, theta, f]}
        C_p: {symbols: [f, p, b, D, theta]}
        C_F:
          answer: f*F*D*theta/(2*sin(theta))
          symbols: [f, F, D, theta, b]
          mistakes:
            diameter-for-radius:
              answer: 2*C_F
              credit: 0.5
              feedback: {fr: '$D$ est un diamètre, pas un rayon.', en: '$D$ is a diameter, not a radius.'}
    whole_angle:
      words:
        name: {fr: angle total, en: whole angle}
        size: *radius
        arc: $-\beta/2 \le \psi \le \beta/2$
        area: $\beta\,R\,b$
        note: {fr: On note $\theta = \beta/2$ le demi-angle., en: Let $\theta = \beta/2$ be the half-angle.}
      parameters:
        beta: {from: 70°, to: 110°, step: 5°, label: {fr: angle total du sabot, en: whole angle of the shoe}}
      symbols:
        theta: {value: beta/2, unit: °}
      contact: {over: {psi: [-beta/2, beta/2]}}
      questions:
        F_p: {symbols: [p, b, R, beta, f]}
        C_p: {symbols: [f, p, b, R, beta]}
        C_F:
          answer: f*F*R*beta/(2*sin(beta/2))
          symbols: [f, F, R, beta, b]
          mistakes:
            full-angle:
              answer: f*F*R*beta/sin(beta)
              credit: 0.5
              feedback:
                fr: $\beta$ est l'angle total du sabot, et non son demi-angle.
                en: $\beta$ is the whole angle of the shoe, not half of it.
  body:
    drum:
      words:
        name: {fr: action sur le tambour, en: action on the drum}
        part: {fr: le tambour, en: the drum}
        other: {fr: au sabot, en: the shoe}
        action: &on-drum {fr: du sabot sur le tambour, en: of the shoe on the drum}
        reaction: &on-shoe {fr: du tambour sur le sabot, en: of the drum on the shoe}
        normal: $-\vec{e}_r$
        slip: $+\vec{e}_\psi$
        friction: $-\vec{e}_\psi$
        balance:
          fr: Le sabot subit l'action opposée, et son équilibre s'écrit $$-F - F_x = 0 \quad\Rightarrow\quad F = -F_x$$
          en: The shoe takes the opposite action, and its equilibrium is $$-F - F_x = 0 \quad\Rightarrow\quad F = -F_x$$
    shoe:
      words:
        name: {fr: action sur le sabot, en: action on the shoe}
        part: {fr: le sabot, en: the shoe}
        other: {fr: au tambour, en: the drum}
        action: *on-shoe
        reaction: *on-drum
        normal: $+\vec{e}_r$
        slip: $-\vec{e}_\psi$
        friction: $+\vec{e}_\psi$
        balance:
          fr: L'équilibre du sabot s'écrit $$-F + F_x = 0 \quad\Rightarrow\quad F = F_x$$
          en: The equilibrium of the shoe is $$-F + F_x = 0 \quad\Rightarrow\quad F = F_x$$
      contact: {normal: -e_r, slip: -e_psi}
      questions:
        dN: {answer: outward, options: {outward: removed, inward: *pulls}}
        dT: {answer: ahead, options: {ahead: removed, behind: *other-part}}
        dF: {mistakes: {friction-sign: {answer: p*dS*e_r - f*p*dS*e_psi}}}
        F_p: {answer: contact.force_x}
        C_p: {answer: contact.moment_z}
  notation:
    usual:
      words: {name: 'f, p'}
    other:
      words: {name: 'μ, p₀'}
      rename: {f: mu, p: p0}

examples:
  - values: {R: 150 mm, b: 50 mm, theta: 45°, f: 0.3, F: 2 kN}
    answers: {p: 0.18856 MPa, C: 99.965 N.m}
  - values: {given: whole_angle, body: shoe, R: 150 mm, b: 50 mm, beta: 90°, f: 0.3, F: 2 kN}
    answers: {F_p: 2 p b R sin(beta/2), p: 0.18856 MPa, C: 99.965 N.m}
