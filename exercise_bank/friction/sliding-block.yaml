version: 1
title: {fr: Caisse sur un plateau incliné, en: Crate on a tilted bed}
objective:
  fr: Décider si un solide adhère ou glisse, par les efforts puis par le cône de frottement.
  en: Decide whether a body sticks or slides, from the forces and then from the friction cone.
difficulty: 1
duration: 25
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Principe fondamental de la statique, en: Static equilibrium}
  - {fr: Cône de frottement, en: Friction cone}
statement:
  fr: >-
    Une caisse de masse $m$ est posée, sans vitesse, sur le plateau basculant d'un camion à l'arrêt.
    Le plateau fait l'angle $\alpha$ avec l'horizontale. Son action sur la caisse se décompose en un
    effort normal d'intensité $N$ et un effort tangentiel d'intensité $T$, appliqués en $I$.


    On confond les coefficients d'adhérence et de frottement, notés $f$. La caisse est assez basse
    pour ne pas basculer. On donnera les résultats avec trois chiffres significatifs.
  en: >-
    A crate of mass $m$ is placed at rest on the tilting bed of a parked lorry. The bed makes an
    angle $\alpha$ with the horizontal. Its action on the crate is split into a normal force of
    magnitude $N$ and a tangential force of magnitude $T$, both acting at $I$.


    The static and sliding friction coefficients are taken to be the same, $f$. The crate is low
    enough not to tip over. Give results to three significant figures.
figure:
  file: sliding-block.svg.j2
  alt:
    fr: >-
      Une caisse sur un plan incliné de l'angle alpha. Des flèches repérées par des lettres partent
      du point de contact I.
    en: >-
      A crate on a plane inclined at an angle alpha. Lettered arrows start from the contact point I.
arrows: [up_slope, down_slope, away, into]

parameters:
  m: {from: 40 kg, to: 300 kg, step: 5 kg, label: {fr: masse de la caisse, en: mass of the crate}}
  alpha: {from: 12°, to: 30°, step: 1°, label: {fr: inclinaison du plateau, en: tilt of the bed}}
  f:
    from: 0.2
    to: 0.55
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration due to gravity}}

equilibria:
  rest:
    unknowns: {N: N, T: N}
    equations:
      - label: {fr: Résultante sur la normale au plateau, en: Forces normal to the bed}
        equation: N - m*g*cos(alpha) = 0
      - label: {fr: Résultante le long de la pente, en: Forces along the slope}
        equation: T - m*g*sin(alpha) = 0
  hauled:
    unknowns: {N: N, F: N}
    equations:
      - label: {fr: Résultante sur la normale au plateau, en: Forces normal to the bed}
        equation: N - m*g*cos(alpha) = 0
      - label: {fr: Résultante le long de la pente, en: Forces along the slope}
        equation: F - f*N - m*g*sin(alpha) = 0

questions:
  - id: normal_direction
    type: arrow
    ask:
      fr: Quelle flèche représente l'effort normal du plateau sur la caisse ?
      en: Which arrow shows the normal force of the bed on the crate?
    answer: away
    points: 0.5
    options:
      into:
        feedback:
          fr: C'est l'action de la caisse sur le plateau. Un appui ne peut que repousser.
          en: That is the force of the crate on the bed. A support can only push.
    hints:
      - fr: Le plateau empêche la caisse de s'y enfoncer.
        en: The bed stops the crate from sinking into it.
    solution:
      fr: L'effort normal est perpendiculaire au plateau et dirigé vers le solide isolé, la caisse.
      en: The normal force is perpendicular to the bed and points into the free body, the crate.

  - id: friction_direction
    type: arrow
    ask:
      fr: Quelle flèche représente l'effort tangentiel du plateau sur la caisse ?
      en: Which arrow shows the tangential force of the bed on the crate?
    answer: up_slope
    points: 0.5
    options:
      down_slope:
        feedback:
          fr: C'est le sens dans lequel la caisse tend à glisser. Le frottement l'y aide-t-il ?
          en: That is the way the crate tends to slide. Does friction help it along?
    hints:
      - fr: Dans quel sens la caisse partirait-elle sans frottement ?
        en: Which way would the crate go if there were no friction?
    solution:
      fr: >-
        La caisse tend à descendre. L'effort tangentiel s'y oppose : il est dirigé vers le haut de
        la pente.
      en: >-
        The crate tends to slide down. The tangential force opposes this, so it points up the slope.

  - id: N
    label: {fr: effort normal, en: normal force}
    ask:
      fr: On suppose la caisse en équilibre. Calculer $N$.
      en: Assume that the crate is in equilibrium. Calculate $N$.
    answer: rest.N
    also: [m*g*cos(alpha)]
    derive: [rest.T]
    unit: N
    tolerance: 1%
    plausible: [330 N, 2900 N]
    hints:
      - fr: >-
          Projeter le poids sur la normale au plateau. Contrôler le résultat pour un plateau
          horizontal.
        en: Resolve the weight normal to the bed. Check your result on a level bed.
    solution:
      fr: On isole la caisse, soumise à son poids et à l'action du plateau.
      en: Take the crate as a free body, acted on by its weight and by the bed.
    mistakes:
      - id: whole-weight
        answer: m*g
        essential: true
        feedback: &tilted
          fr: Sur un plan incliné, l'effort normal n'équilibre qu'une composante du poids.
          en: On a slope, the normal force balances only one component of the weight.
      - id: sine-for-cosine
        answer: m*g*sin(alpha)
        feedback: &projection
          fr: Sinus et cosinus sont intervertis. Que donnerait ce calcul sur un plateau horizontal ?
          en: Sine and cosine are swapped. What would your calculation give on a level bed?

  - id: T
    label: {fr: effort tangentiel nécessaire, en: tangential force needed}
    ask:
      fr: Calculer l'effort tangentiel $T$ nécessaire à cet équilibre.
      en: Calculate the tangential force $T$ needed for that equilibrium.
    answer: rest.T
    also: [m*g*sin(alpha), N*tan(alpha)]
    unit: N
    plausible: [80 N, 1500 N]
    hints:
      - fr: Tant que la caisse adhère, $T$ se déduit de l'équilibre, et non de la loi de Coulomb.
        en: As long as the crate sticks, $T$ comes from equilibrium, not from Coulomb's law.
    solution:
      fr: L'effort tangentiel doit équilibrer la composante du poids le long de la pente.
      en: The tangential force has to balance the component of the weight along the slope.
    mistakes:
      - id: limit-assumed
        answer: f*N
        essential: true
        feedback:
          fr: >-
            L'égalité $T = fN$ ne vaut qu'au glissement ou à sa limite. On cherche ici ce qu'exige
            l'équilibre.
          en: >-
            $T = fN$ only holds when sliding or about to slide. Here we want what equilibrium
            requires.
      - {id: cosine-for-sine, answer: m*g*cos(alpha), feedback: *projection}

  - id: T_max
    label: {fr: effort tangentiel maximal, en: greatest tangential force}
    ask:
      fr: Calculer le plus grand effort tangentiel $T_{\max}$ que le contact peut transmettre.
      en: Calculate the greatest tangential force $T_{\max}$ that the contact can transmit.
    answer: f*N
    also: [f*m*g*cos(alpha)]
    unit: N
    plausible: [65 N, 1600 N]
    hints:
      - fr: La loi de Coulomb borne l'effort tangentiel en fonction de l'effort normal.
        en: Coulomb's law limits the tangential force in terms of the normal force.
    solution:
      fr: La loi de Coulomb impose $T \le fN$.
      en: Coulomb's law requires $T \le fN$.
    mistakes:
      - {id: whole-weight, answer: f*m*g, feedback: *tilted}
      - {id: sine-for-cosine, answer: f*m*g*sin(alpha), feedback: *projection}

  - id: phi
    label: {fr: angle de frottement, en: friction angle}
    ask:
      fr: Calculer l'angle de frottement $\varphi$, demi-angle au sommet du cône de frottement.
      en: Calculate the friction angle $\varphi$, the half-angle of the friction cone.
    answer: atan(f)
    unit: °
    tolerance: 1%
    plausible: [11°, 29°]
    hints:
      - fr: C'est l'angle entre l'action de contact et la normale, à la limite du glissement.
        en: It is the angle between the contact force and the normal, on the point of slipping.
    solution:
      fr: >-
        À la limite du glissement, l'action de contact fait avec la normale l'angle $\varphi$ tel
        que $\tan\varphi = T_{\max}/N = f$.
      en: >-
        On the point of slipping, the contact force makes an angle $\varphi$ with the normal such
        that $\tan\varphi = T_{\max}/N = f$.
    mistakes:
      - id: arcsine
        answer: asin(f)
        feedback:
          fr: >-
            $T$ et $N$ sont les deux côtés de l'angle droit : leur rapport n'est pas un sinus.
          en: $T$ and $N$ are the two sides of the right angle, so their ratio is not a sine.
      - id: from-the-plane
        answer: 90° - phi
        feedback:
          fr: L'angle de frottement se mesure à partir de la normale, et non du plan de contact.
          en: The friction angle is measured from the normal, not from the plane of contact.

  - id: slips
    ask: {fr: "La caisse glisse-t-elle ?", en: "Does the crate slide?"}
    answer: T > T_max
    says:
      yes: [glisse, glissement, slides, slips]
      no: [adhère, adhérence, immobile, en équilibre, sticks, stays still, at rest]
    also: [alpha > phi]
    hints:
      - fr: Le contact peut-il fournir l'effort tangentiel qu'exige l'équilibre ?
        en: Can the contact supply the tangential force that equilibrium requires?
    solution:
      fr: >-
        Pour équilibrer le poids, l'action du plateau doit être verticale, donc inclinée de $\alpha$
        sur la normale. {% if slips %}Comme $\alpha > \varphi$, elle sortirait du cône de
        frottement : l'équilibre est impossible.{% else %}Comme $\alpha \le \varphi$, elle reste
        dans le cône de frottement : la caisse adhère.{% endif %} La masse n'intervient pas dans
        cette conclusion, que confirme la comparaison des efforts.
      en: >-
        To balance the weight, the force from the bed must be vertical, and so at an angle $\alpha$
        to the normal. {% if slips %}Since $\alpha > \varphi$, it would lie outside the friction
        cone: equilibrium is impossible.{% else %}Since $\alpha \le \varphi$, it stays inside the
        friction cone: the crate sticks.{% endif %} The mass plays no part in this conclusion, which
        the forces confirm.
    plot:
      file: sliding-block-cone.svg.j2
      alt:
        fr: >-
          Le cône de frottement autour de la normale au plateau, et l'action verticale qu'exige
          l'équilibre.
        en: >-
          The friction cone about the normal to the bed, and the vertical force that equilibrium
          requires.

  - id: F_formula
    tex: F
    ask:
      fr: >-
        Un treuil fait maintenant monter la caisse à vitesse constante, par un câble parallèle au
        plateau. Exprimer la tension $F$ du câble.
      en: >-
        A winch now hauls the crate up at constant speed, with a cable parallel to the bed. Find an
        expression for the tension $F$ in the cable.
    answer: hauled.F
    also: [m*g*(sin(alpha) + f*cos(alpha))]
    symbols: [m, g, alpha, f]
    unit: N
    points: 2
    hints:
      - fr: >-
          La caisse glisse vers le haut : que deviennent le sens et l'intensité de l'effort
          tangentiel ?
        en: >-
          The crate is sliding upwards: what are the direction and the magnitude of the tangential
          force now?
    solution:
      fr: >-
        La caisse glisse vers le haut : l'effort tangentiel vaut $fN$, et il est maintenant dirigé
        vers le bas de la pente. La vitesse étant constante, la somme des forces est nulle.
      en: >-
        The crate is sliding upwards, so the tangential force is $fN$ and now points down the slope.
        The speed is constant, so the forces add up to zero.
    mistakes:
      - id: friction-helps
        answer: m*g*(sin(alpha) - f*cos(alpha))
        credit: 0.5
        feedback: &reversed
          fr: Le frottement s'oppose au glissement, et la caisse monte.
          en: Friction opposes the sliding, and the crate is going up.
      - id: friction-alone
        answer: f*m*g*cos(alpha)
        feedback: &weight
          fr: Le câble doit aussi vaincre une composante du poids.
          en: The cable must also overcome a component of the weight.

  - id: F
    label: {fr: tension du câble, en: tension in the cable}
    ask: {fr: Calculer cette tension $F$., en: Calculate this tension $F$.}
    answer: T + T_max
    also: [F_formula]
    unit: N
    plausible: [150 N, 2900 N]
    hints:
      - fr: Les deux termes ont déjà été calculés.
        en: You have already calculated both terms.
    solution:
      fr: >-
        On reconnaît les deux efforts déjà calculés : la composante du poids le long de la pente et
        le frottement maximal.
      en: >-
        Both terms have been calculated already: the component of the weight along the slope, and
        the greatest friction force.
    mistakes:
      - {id: friction-helps, answer: abs(T - T_max), credit: 0.5, feedback: *reversed}
      - {id: friction-alone, answer: T_max, feedback: *weight}

examples:
  - values: {m: 40 kg, g: 9.81 m/s^2, alpha: 15°, f: 0.2}
    answers: {N: 379.0 N, T: 101.6 N, T_max: 75.81 N, phi: 11.31°, slips: yes, F: 177.4 N}
