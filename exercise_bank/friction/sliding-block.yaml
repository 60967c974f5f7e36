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
    Une caisse de masse $m$ est posée, sans vitesse, sur le plateau basculant d'un camion à l'arrêt. Le
    plateau fait l'angle $\alpha$ avec l'horizontale. Son action sur la caisse se décompose en un effort
    normal d'intensité $N$ et un effort tangentiel d'intensité $T$, appliqués en $I$.


    On confond les coefficients d'adhérence et de frottement, notés $f$. La caisse est assez basse pour
    ne pas basculer. Sauf mention contraire, elle n'est soumise qu'à son poids et à l'action du plateau.
    On donnera les résultats avec trois chiffres significatifs.
  en: >-
    A crate of mass $m$ is placed at rest on the tilting bed of a parked lorry. The bed makes an angle
    $\alpha$ with the horizontal. Its action on the crate is split into a normal force of magnitude $N$
    and a tangential force of magnitude $T$, both acting at $I$.


    The static and sliding friction coefficients are taken to be the same, $f$. The crate is low enough
    not to tip over. Unless a question says otherwise, only its weight and the bed act on it. Give
    results to three significant figures.
figure:
  file: sliding-block.svg.j2
  alt:
    fr: >-
      Une caisse sur un plateau qui monte vers la droite ; la pesanteur est verticale, vers le
      bas.{% if arrows_asked %} Flèches au point de contact I : {{ letters.up_slope }} vers le haut de
      la pente, {{ letters.down_slope }} vers le bas de la pente, {{ letters.away }} perpendiculaire au
      plateau vers la caisse, {{ letters.into }} à l'opposé.{% endif %}
    en: >-
      A crate on a bed that rises to the right; gravity is vertical and downwards.{% if arrows_asked %}
      Arrows at the contact point I: {{ letters.up_slope }} up the slope, {{ letters.down_slope }} down
      the slope, {{ letters.away }} normal to the bed and into the crate, {{ letters.into }} the other
      way.{% endif %}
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
    unit: N
    tolerance: 1%
    plausible: [330 N, 2900 N]
    hints:
      - fr: >-
          Projeter le poids sur la normale au plateau. Contrôler le résultat pour un plateau
          horizontal.
        en: Resolve the weight normal to the bed. Check your result on a level bed.
    solution:
      fr: >-
        On isole la caisse, soumise à son poids et à l'action du plateau.


        ![La caisse isolée : son poids en G, vertical ; en I, l'effort N normal au plateau et l'effort T
        vers le haut de la pente.](sliding-block-rest.svg.j2)


        Le poids, vertical, fait
        l'angle $\alpha$ avec la normale au plateau : il a pour composantes $m\,g\cos\alpha$ vers le
        plateau et $m\,g\sin\alpha$ vers le bas de la pente. On applique le théorème de la résultante
        statique.
      en: >-
        Take the crate as a free body, acted on by its weight and by the bed.


        ![The crate as a free body: its weight at G, vertical; at I, the force N normal to the bed and
        the force T up the slope.](sliding-block-rest.svg.j2)


        The weight is vertical,
        and so at an angle $\alpha$ to the normal: its components are $m\,g\cos\alpha$ into the bed and
        $m\,g\sin\alpha$ down the slope. In equilibrium, the forces add up to zero.
    remark:
      fr: >-
        Sur un plateau horizontal, on retrouve $N = m\,g$.
      en: >-
        On a level bed this gives $N = m\,g$.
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
      fr: >-
        Calculer l'effort tangentiel $T$ nécessaire à l'équilibre de la caisse.
      en: >-
        Calculate the tangential force $T$ that the crate needs to be in equilibrium.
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
    remark:
      fr: >-
        Le coefficient $f$ n'intervient pas : c'est l'effort qu'exige l'équilibre, que le contact puisse
        le fournir ou non.
      en: >-
        The coefficient $f$ plays no part: this is the force that equilibrium requires, whether or not
        the contact can supply it.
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
      fr: >-
        La loi de Coulomb impose $T \le f\,N$ ; l'égalité correspond à la limite du glissement.
      en: >-
        Coulomb's law requires $T \le f\,N$, with equality on the point of slipping.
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
    remark:
      fr: >-
        Cet angle ne dépend que des matériaux et de l'état des surfaces.
      en: >-
        This angle depends only on the materials and on the state of their surfaces.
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
        La caisse adhère si le contact peut fournir l'effort tangentiel qu'exige l'équilibre, et glisse
        si $T > T_{\max}$.
      en: >-
        The crate sticks if the contact can supply the tangential force that equilibrium requires, and
        slides if $T > T_{\max}$.
    plot:
      file: sliding-block-cone.svg.j2
      alt:
        fr: >-
          Le cône de frottement autour de la normale au plateau, et l'action verticale qu'exige
          l'équilibre.
        en: >-
          The friction cone about the normal to the bed, and the vertical force that equilibrium
          requires.
    remark:
      fr: >-
        Le cône de frottement le confirme. Pour équilibrer le poids, l'action du plateau doit être
        verticale, donc inclinée de $\alpha$ sur la normale. {% if slips %}Comme $\alpha > \varphi$,
        elle sortirait du cône : l'équilibre est impossible.{% else %}Comme $\alpha \le \varphi$, elle
        reste dans le cône : la caisse adhère.{% endif %} La masse n'intervient pas.
      en: >-
        The friction cone confirms it. To balance the weight, the force from the bed must be vertical,
        and so at an angle $\alpha$ to the normal. {% if slips %}Since $\alpha > \varphi$, it would lie
        outside the cone: equilibrium is impossible.{% else %}Since $\alpha \le \varphi$, it stays
        inside the cone: the crate sticks.{% endif %} The mass plays no part.

  - id: F_formula
    tex: F
    ask:
      fr: >-
        {{ haul.how }} Exprimer {{ haul.force }}.
      en: >-
        {{ haul.how }} Find an expression for {{ haul.force }}.
    answer: hauled.F
    also: [m*g*(sin(alpha) + f*cos(alpha))]
    symbols: [m, g, alpha, f]
    unit: N
    points: 2
    hints:
      - fr: >-
          La caisse glisse : quels sont le sens et l'intensité de l'effort tangentiel ? L'effort normal
          a-t-il changé ?
        en: >-
          The crate is sliding: what are the direction and the magnitude of the tangential force? Has the
          normal force changed?
    solution:
      fr: >-
        On isole la caisse, soumise à son poids, à l'action du plateau et à l'effort $F$.


        ![La caisse isolée pendant son glissement : son poids, l'effort F, l'effort normal N, et le
        frottement, opposé à la vitesse.](sliding-block-hauled.svg.j2)


        La caisse glisse
        vers le {% if haul == 'down' %}bas{% else %}haut{% endif %} : d'après la loi de Coulomb,
        l'effort tangentiel vaut $f\,N$ et il est dirigé vers le
        {% if haul == 'down' %}haut{% else %}bas{% endif %} de la pente. {{ haul.components }} La
        vitesse étant constante, la somme des forces est nulle.
      en: >-
        Take the crate as a free body, acted on by its weight, the bed and the force $F$.


        ![The sliding crate as a free body: its weight, the force F, the normal force N, and friction,
        against the velocity.](sliding-block-hauled.svg.j2)


        The crate is sliding
        {% if haul == 'down' %}down{% else %}up{% endif %}: by Coulomb's law, the tangential force is
        $f\,N$ and points {% if haul == 'down' %}up{% else %}down{% endif %} the slope.
        {{ haul.components }} The speed is constant, so the forces add up to zero.
    remark:
      fr: >-
        {{ haul.remark }}
      en: >-
        {{ haul.remark }}
    mistakes:
      - id: friction-helps
        answer: m*g*(sin(alpha) - f*cos(alpha))
        credit: 0.5
        feedback: &reversed
          fr: Le frottement s'oppose au glissement. Dans quel sens la caisse se déplace-t-elle ?
          en: Friction opposes the sliding. Which way is the crate moving?
      - id: friction-alone
        answer: f*m*g*cos(alpha)
        feedback: &weight
          fr: Le poids a lui aussi une composante le long de la pente.
          en: The weight also has a component along the slope.

  - id: F
    label: {fr: effort de manœuvre, en: force that moves the crate}
    ask:
      fr: >-
        {% if 'F_formula' not in asked %}{{ haul.how }} {% endif %}Calculer {{ haul.force }}.
      en: >-
        {% if 'F_formula' not in asked %}{{ haul.how }} {% endif %}Calculate {{ haul.force }}.
    answer: T + T_max
    also: [F_formula]
    unit: N
    plausible: [150 N, 2900 N]
    hints:
      - fr: >-
          Projeter toutes les forces le long de la pente, avec un frottement opposé au glissement.
        en: >-
          Resolve all the forces along the slope, with friction against the sliding.
    solution:
      fr: >-
        {{ haul.sum }}
      en: >-
        {{ haul.sum }}
    mistakes:
      - {id: friction-helps, answer: abs(T - T_max), credit: 0.5, feedback: *reversed}
      - {id: friction-alone, answer: T_max, feedback: *weight}

forms:
  haul:
    up:
      words:
        name: {fr: montée, en: hauled up}
        how:
          fr: Un treuil fait maintenant monter la caisse à vitesse constante, par un câble parallèle au plateau.
          en: A winch now hauls the crate up at constant speed, with a cable parallel to the bed.
        force: &tension {fr: la tension $F$ du câble, en: the tension $F$ in the cable}
        components: ''
        remark:
          fr: Sur un plateau horizontal, il ne reste que le frottement $f\,m\,g$ ; à la verticale, que le poids.
          en: On a level bed only the friction $f\,m\,g$ remains; on a vertical one, only the weight.
        sum:
          fr: >-
            Le câble équilibre à la fois la composante du poids le long de la pente, $m\,g\sin\alpha = T$, et
            le frottement de glissement, $f\,N = T_{\max}$.
          en: >-
            The cable balances both the component of the weight along the slope, $m\,g\sin\alpha = T$, and the
            sliding friction, $f\,N = T_{\max}$.
    down:
      words:
        name: {fr: descente, en: lowered}
        how:
          fr: Un vérin parallèle au plateau fait maintenant descendre la caisse à vitesse constante.
          en: A ram parallel to the bed now moves the crate down at constant speed.
        force:
          fr: l'effort $F$ du vérin sur la caisse, compté positivement vers le haut de la pente
          en: the force $F$ of the ram on the crate, counted as positive up the slope
        components: ''
        remark:
          fr: Si $\tan\alpha > f$, l'effort est positif, et le vérin retient la caisse. Sinon, il doit l'entraîner.
          en: If $\tan\alpha > f$ the force is positive, and the ram holds the crate back. If not, it must drive it.
        sum:
          fr: >-
            La composante du poids le long de la pente, $m\,g\sin\alpha = T$, est équilibrée à la fois par le
            vérin et par le frottement de glissement, $f\,N = T_{\max}$.
          en: >-
            The component of the weight along the slope, $m\,g\sin\alpha = T$, is balanced by both the ram and
            the sliding friction, $f\,N = T_{\max}$.
      constraints: [abs(tan(alpha) - f) > 0.08]
      equilibria:
        hauled:
          equations:
            - {label: &normal {fr: Résultante sur la normale au plateau, en: Forces normal to the bed},
               equation: N - m*g*cos(alpha) = 0}
            - {label: &along {fr: Résultante le long de la pente, en: Forces along the slope},
               equation: F + f*N - m*g*sin(alpha) = 0}
      questions:
        F_formula:
          also: [m*g*(sin(alpha) - f*cos(alpha))]
          mistakes:
            friction-helps: {answer: m*g*(sin(alpha) + f*cos(alpha))}
            friction-alone: {answer: -f*m*g*cos(alpha)}
        F:
          answer: T - T_max
          plausible: [-1000 N, 1000 N]
          mistakes:
            friction-helps: {answer: T + T_max}
            friction-alone: {answer: -T_max}
    level:
      words:
        name: {fr: poussée horizontale, en: horizontal push}
        how:
          fr: Un chariot élévateur fait maintenant monter la caisse à vitesse constante, en la poussant horizontalement.
          en: A forklift now moves the crate up at constant speed, by pushing it horizontally.
        force: {fr: l'intensité $F$ de cette poussée, en: the magnitude $F$ of that push}
        components:
          fr: La poussée a pour composantes $F\cos\alpha$ vers le haut de la pente et $F\sin\alpha$ vers le plateau.
          en: The components of the push are $F\cos\alpha$ up the slope and $F\sin\alpha$ into the bed.
        remark:
          fr: >-
            C'est aussi $m\,g\tan(\alpha + \varphi)$. La poussée plaque la caisse sur le plateau, ce qui augmente
            le frottement.
          en: >-
            This is also $m\,g\tan(\alpha + \varphi)$. The push presses the crate onto the bed, which increases
            the friction.
        sum: &changed
          fr: >-
            L'effort $F$ n'est pas parallèle au plateau : il modifie l'effort normal, et le frottement ne vaut
            plus $T_{\max}$. On applique l'expression tirée des deux équations d'équilibre.
          en: >-
            The force $F$ is not parallel to the bed: it changes the normal force, and friction is no longer
            $T_{\max}$. Use the expression that the two equations of equilibrium give.
      equilibria:
        hauled:
          equations:
            - {label: *normal, equation: N - m*g*cos(alpha) - F*sin(alpha) = 0}
            - {label: *along, equation: F*cos(alpha) - f*N - m*g*sin(alpha) = 0}
      questions:
        F_formula:
          also: [m*g*tan(alpha + atan(f))]
          mistakes:
            - id: friction-helps
              answer: m*g*(sin(alpha) - f*cos(alpha))/(cos(alpha) + f*sin(alpha))
              credit: 0.5
              feedback: *reversed
            - &pressed
              id: same-normal-force
              answer: m*g*(sin(alpha) + f*cos(alpha))/cos(alpha)
              feedback: &not-parallel
                fr: L'effort $F$ n'est pas parallèle au plateau, et il modifie l'effort normal.
                en: The force $F$ is not parallel to the bed, so it changes the normal force.
        F:
          answer: F_formula
          also: [m*g*tan(alpha + phi)]
          plausible: [150 N, 4900 N]
          mistakes: [*pressed]
    slanted:
      words:
        name: {fr: câble incliné, en: slanted cable}
        how:
          fr: >-
            Un treuil fait maintenant monter la caisse à vitesse constante, par un câble qui s'élève de l'angle
            $\delta$ au-dessus du plan du plateau.
          en: >-
            A winch now hauls the crate up at constant speed, with a cable that rises at an angle $\delta$ above
            the plane of the bed.
        force: *tension
        components:
          fr: La tension a pour composantes $F\cos\delta$ le long de la pente et $F\sin\delta$ sur la normale.
          en: The components of the tension are $F\cos\delta$ along the slope and $F\sin\delta$ along the normal.
        remark:
          fr: Le câble soulage le contact. La tension est minimale pour $\tan\delta = f$.
          en: The cable takes load off the contact. The tension is least when $\tan\delta = f$.
        sum: *changed
      parameters:
        delta: {from: 15°, to: 35°, step: 1°, label: {fr: angle du câble avec le plateau, en: angle of the cable to the bed}}
      equilibria:
        hauled:
          equations:
            - {label: *normal, equation: N - m*g*cos(alpha) + F*sin(delta) = 0}
            - {label: *along, equation: F*cos(delta) - f*N - m*g*sin(alpha) = 0}
      questions:
        F_formula:
          symbols: [m, g, alpha, delta, f]
          also: [m*g*(sin(alpha) + f*cos(alpha))/(cos(delta) + f*sin(delta))]
          mistakes:
            - id: friction-helps
              answer: m*g*(sin(alpha) - f*cos(alpha))/(cos(delta) - f*sin(delta))
              credit: 0.5
              feedback: *reversed
            - &lifted
              id: same-normal-force
              answer: m*g*(sin(alpha) + f*cos(alpha))/cos(delta)
              feedback: *not-parallel
        F:
          answer: F_formula
          also: [(T + T_max)/(cos(delta) + f*sin(delta))]
          mistakes: [*lifted]
  notation:
    usual:
      words: {name: 'm, α'}
    theta:
      words: {name: 'M, θ'}
      rename: {m: M, alpha: theta}
    beta:
      words: {name: 'm, β'}
      rename: {alpha: beta}

examples:
  - values: {m: 40 kg, g: 9.81 m/s^2, alpha: 15°, f: 0.2}
    answers: {N: 379.0 N, T: 101.6 N, T_max: 75.81 N, phi: 11.31°, slips: yes, F: 177.4 N}
  - values: {haul: down, m: 40 kg, g: 9.81 m/s^2, alpha: 15°, f: 0.4}
    answers: {slips: no, F: -50.05 N}
