version: 1
title: {fr: Roue libre à rouleaux d'un démarreur, en: Roller freewheel of a starter}
objective:
  fr: Établir la condition de coincement d'un rouleau, et calculer les efforts qu'il subit.
  en: Find the condition for a roller to wedge, and the forces that it bears.
difficulty: 3
duration: 35
skills:
  - {fr: Statique avec frottement, en: Statics with friction}
  - {fr: Cône de frottement, en: Friction cone}
  - {fr: Coincement, en: Self-locking}
statement:
  fr: |
    Dans la roue libre d'un démarreur, $z$ rouleaux sont logés entre {{ given.size }} et les rampes planes
    d'un noyau. Un rouleau touche la bague en $A$ et sa rampe en $B$. {{ given.angle }}

    La bague pousse les rouleaux vers le côté étroit du coin. On les suppose coincés : ils se partagent alors
    également le couple $C$ transmis au noyau. On note $N$ et $T$ les normes des efforts normal et tangentiel
    de la bague sur un rouleau. Le coefficient d'adhérence $f$ est le même en $A$ et en $B$. On néglige la
    masse des rouleaux et leurs ressorts de maintien.
  en: |
    In the freewheel of a starter, $z$ rollers lie between {{ given.size }} and the flat ramps of a core. A
    roller touches the ring at $A$ and its ramp at $B$. {{ given.angle }}

    The ring drags the rollers towards the narrow end of the wedge. Assume that they are wedged: they then
    share equally the torque $C$ passed to the core. $N$ and $T$ are the magnitudes of the normal and
    tangential forces of the ring on one roller. The coefficient of static friction $f$ is the same at $A$ and
    $B$. The mass of the rollers and their retaining springs are neglected.
figure:
  file: freewheel.svg.j2
  alt:
    fr: >-
      Vue de face. Autour d'un noyau à {{ z }} rampes planes, chaque rouleau est pris entre une rampe, en B,
      et la bague, en A. La bague, de centre O, tourne vers le côté où l'espace se resserre.
    en: >-
      Front view. Round a core with {{ z }} flat ramps, each roller is caught between a ramp, at B, and the
      ring, at A. The ring, of centre O, turns towards the end where the gap narrows.

parameters:
  z: {values: [5, 6, 7, 8], label: {fr: nombre de rouleaux, en: number of rollers}}
  R: {from: 20 mm, to: 34 mm, step: 1 mm, label: {fr: rayon de la piste, en: race radius}}
  alpha: {from: 6°, to: 11°, step: 0.2°, label: {fr: angle du coin, en: wedge angle}}
  f: {from: 0.05, to: 0.11, step: 0.005, aliases: [mu], label: {fr: coefficient d'adhérence, en: static friction coefficient}}
  C: {from: 20 N.m, to: 90 N.m, step: 2 N.m, label: {fr: couple transmis, en: torque carried}}
  psi: {values: [0°, 90°, 180°, 270°], hidden: true}
  turn: {values: [1, -1], hidden: true}

questions:
  - id: actions
    ask:
      fr: >-
        On isole un rouleau coincé ; l'angle du coin est dessiné à 30°. Placer les efforts normaux et
        tangentiels qu'il subit en $A$ et en $B$.
      en: >-
        Isolate a wedged roller; the wedge angle is drawn at 30°. Place the normal and tangential forces that
        act on it at $A$ and at $B$.
    drawing:
      file: freewheel-roller.svg.j2
      alt:
        fr: >-
          Un rouleau de centre G dans un coin dessiné à 30°. Les directions se comptent depuis la droite, dans
          le sens trigonométrique. Vu de G, A est à {{ psi + turn*pi/3 }}° et B à {{ psi - turn*pi/2 }}°. Le
          côté étroit du coin est vers {{ psi - turn*pi/12 }}°.
        en: >-
          A roller of centre G in a wedge drawn at 30°. Directions are counted anticlockwise from the right.
          Seen from G, A is at {{ psi + turn*pi/3 }}° and B at {{ psi - turn*pi/2 }}°. The narrow end of the
          wedge lies towards {{ psi - turn*pi/12 }}°.
    forces:
      N_A: {at: A, direction: psi - turn*120°}
      T_A: {at: A, direction: psi - turn*30°}
      N_B: {at: B, direction: psi + turn*90°}
      T_B: {at: B, direction: psi}
    hints:
      - fr: Sans frottement, de quel côté les efforts normaux chasseraient-ils le rouleau ?
        en: Without friction, which way would the normal forces drive the roller?
    solution:
      fr: >-
        Les efforts normaux visent le centre $G$ et tendent à chasser le rouleau vers le côté large. Les deux
        frottements le retiennent : ils sont dirigés vers le côté étroit, et leurs moments en $G$ se
        compensent.
      en: >-
        The normal forces aim at the centre $G$ and tend to drive the roller out of the wide end. Both
        friction forces hold it in: they point to the narrow end, and their moments about $G$ cancel.

  - id: T_formula
    tex: T
    ask:
      fr: Exprimer l'effort tangentiel $T$ entre la bague et un rouleau.
      en: Express the tangential force $T$ between the ring and one roller.
    symbols: [C, z, R]
    answer: C/(z*R)
    unit: N
    hints:
      - fr: >-
          Isoler la bague : quels efforts ont un moment en $O$ ?
        en: >-
          Isolate the ring: which forces have a moment about $O$?
    solution:
      fr: |
        On isole la bague. Elle subit le couple $C$ et les actions des $z$ rouleaux. Les efforts normaux
        passent par $O$ ; les efforts tangentiels ont pour bras de levier le rayon de la piste. Le théorème du
        moment statique en $O$ donne :
        $$C - z\,T \times {{ given.R }} = 0$$
      en: |
        Isolate the ring. It bears the torque $C$ and the actions of the $z$ rollers. The normal forces pass
        through $O$; the lever arm of the tangential forces is the radius of the race. The balance of moments
        about $O$ gives:
        $$C - z\,T \times {{ given.R }} = 0$$
    mistakes:
      - id: one-face
        answer: z*T_formula
        credit: 0.5
        feedback: &one-roller
          fr: Le couple se partage entre les rouleaux.
          en: The torque is shared among the rollers.

  - id: N_formula
    tex: N
    points: 2
    ask:
      fr: Par l'équilibre d'un rouleau, exprimer l'effort normal $N$.
      en: From the balance of a roller, express the normal force $N$.
    symbols: [C, z, R, alpha]
    answer: C/(z*R*tan(alpha/2))
    also: [T_formula/tan(alpha/2)]
    unit: N
    hints:
      - fr: >-
          Un solide en équilibre sous deux forces : quelle est leur droite d'action ?
        en: >-
          A body at rest under two forces: what is their line of action?
      - fr: Le triangle formé par $A$, $B$ et le centre du rouleau est isocèle.
        en: The triangle formed by $A$, $B$ and the centre of the roller is isosceles.
    solution:
      fr: |
        On isole un rouleau, de centre $G$. Il ne subit que deux forces, en $A$ et en $B$ : elles sont
        opposées et portées par $(AB)$.

        ![Les forces de la bague et de la rampe sur le rouleau, opposées sur la droite AB.](freewheel-line.svg.j2)

        Le triangle $AGB$ est isocèle. Ses côtés $GA$ et $GB$ sont perpendiculaires aux faces du coin : son
        angle en $G$ vaut $\pi - {{ given.whole }}$. La droite $(AB)$ fait donc avec chaque normale l'angle
        $$\widehat{GAB} = \frac{\pi - (\pi - {{ given.whole }})}{2} = {{ given.half }}$$
        Cet angle fixe le rapport des composantes, et l'équilibre de la bague donne $T$ :
        $$\frac{T}{N} = \tan {{ given.half }} \quad\Rightarrow\quad N = \frac{T}{\tan {{ given.half }} }, \qquad z\,T = {{ given.T }}$$
      en: |
        Isolate a roller, of centre $G$. It bears only two forces, at $A$ and $B$, so they are opposite and
        lie along $AB$.

        ![The forces of the ring and of the ramp on the roller, opposite along the line AB.](freewheel-line.svg.j2)

        The triangle $AGB$ is isosceles. Its sides $GA$ and $GB$ are perpendicular to the faces of the wedge,
        so its angle at $G$ is $\pi - {{ given.whole }}$. The angle between $AB$ and each normal is therefore
        $$\widehat{GAB} = \frac{\pi - (\pi - {{ given.whole }})}{2} = {{ given.half }}$$
        This angle sets the ratio of the components, and the balance of the ring gives $T$:
        $$\frac{T}{N} = \tan {{ given.half }} \quad\Rightarrow\quad N = \frac{T}{\tan {{ given.half }} }, \qquad z\,T = {{ given.T }}$$
    remark:
      fr: >-
        Le coefficient $f$ n'intervient pas : le rouleau adhère, sans être à la limite du glissement.
      en: >-
        The coefficient $f$ plays no part: the roller sticks, and is not about to slip.
    mistakes:
      - id: full-angle
        answer: T_formula/tan(alpha)
        credit: 0.5
        feedback: &full-angle
          fr: La force n'est inclinée sur la normale que de la moitié de l'angle du coin.
          en: The force leans from the normal by only half the wedge angle.

  - id: f_formula
    tex: f_{\min}
    ask:
      fr: Exprimer le plus petit coefficient d'adhérence $f_{\min}$ pour lequel les rouleaux se coincent.
      en: Express the least coefficient of static friction $f_{\min}$ for which the rollers wedge.
    symbols: [alpha]
    answer: tan(alpha/2)
    hints:
      - fr: La force doit rester dans le cône de frottement.
        en: The force must stay inside the friction cone.
    solution:
      fr: |
        Le rouleau n'est soumis qu'à deux forces, portées par $(AB)$, donc inclinées de ${{ given.half }}$ sur
        les normales. D'après la loi de Coulomb, il adhère si elles restent dans le cône de frottement :
        $$T \le f N \iff N\tan {{ given.half }} \le f N \iff \tan {{ given.half }} \le f$$
      en: |
        The roller bears only two forces, along $AB$, so they lean by ${{ given.half }}$ from the normals. By
        Coulomb's law it sticks if they stay inside the friction cone:
        $$T \le f N \iff N\tan {{ given.half }} \le f N \iff \tan {{ given.half }} \le f$$
    remark:
      fr: >-
        Le couple a disparu de la condition : c'est un arc-boutement.
      en: >-
        The torque has dropped out of the condition: the roller is self-locking.
    mistakes:
      - {id: full-angle, answer: tan(alpha), credit: 0.5, feedback: *full-angle}

  - id: T
    ask: {fr: Calculer l'effort tangentiel $T$., en: Calculate the tangential force $T$.}
    answer: T_formula
    unit: N
    plausible: [70 N, 950 N]
    hints:
      - {fr: Convertir les longueurs en mètres., en: Convert the lengths to metres.}
    solution:
      fr: Les moments des $z$ efforts tangentiels équilibrent le couple.
      en: The moments of the $z$ tangential forces balance the torque.
    mistakes:
      - {id: one-face, answer: z*T, credit: 0.5, feedback: *one-roller}
      - id: diameter-as-arm
        answer: T/2
        credit: 0.5
        feedback:
          fr: Le bras de levier est le rayon de la piste.
          en: The lever arm is the radius of the race.

  - id: N
    ask:
      fr: Calculer l'effort normal $N$, le rouleau étant supposé coincé.
      en: Calculate the normal force $N$, assuming that the roller is wedged.
    answer: T/tan(alpha/2)
    also: [N_formula, T/f_formula]
    unit: N
    plausible: [700 N, 18 kN]
    hints:
      - fr: C'est la géométrie qui fixe le rapport $T/N$, pas la loi de Coulomb.
        en: The ratio $T/N$ is set by the geometry, not by Coulomb's law.
    solution:
      fr: La force de la bague est inclinée sur la normale de la moitié de l'angle du coin.
      en: The force of the ring leans from the normal by half the wedge angle.
    remark:
      fr: >-
        L'effort normal vaut environ {{ (N/T)|round|int }} fois l'effort utile : il faut des pistes trempées
        et une bague épaisse.
      en: >-
        The normal force is about {{ (N/T)|round|int }} times the useful one: this calls for hardened races
        and a thick ring.
    mistakes:
      - {id: full-angle, answer: T/tan(alpha), credit: 0.5, feedback: *full-angle}
      - id: about-to-slip
        answer: T/f
        feedback:
          fr: $T = f N$ ne vaut qu'à la limite du glissement.
          en: $T = f N$ only holds at the point of slipping.

  - id: locks
    points: 0.5
    ask:
      fr: Avec le coefficient $f$ des données, les rouleaux se coincent-ils vraiment ?
      en: With the coefficient $f$ of the data, do the rollers really wedge?
    answer: tan(alpha/2) <= f
    also: [T <= f*N]
    says:
      yes: [coincent, coincés, adhèrent, wedge, lock, stick]
      no: [glissent, patinent, slip]
    hints:
      - {fr: Comparer le rapport $T/N$ à $f$., en: Compare the ratio $T/N$ with $f$.}
    solution:
      fr: L'hypothèse d'adhérence n'est valable que si le rapport $T/N$ qu'elle exige ne dépasse pas $f$.
      en: The assumption of sticking only holds if the ratio $T/N$ that it needs does not exceed $f$.
    remark:
      fr: >-
        {% if locks %}La roue libre tient, quel que soit le couple.{% else %}La roue libre patine, même sous
        un faible couple : il faut fermer l'angle ou changer de lubrifiant.{% endif %}
      en: >-
        {% if locks %}The freewheel holds, whatever the torque.{% else %}The freewheel slips, even under a
        small torque: it needs a smaller angle or another lubricant.{% endif %}

  - id: why
    type: open
    ask:
      fr: >-
        Le moteur thermique démarre, et le noyau se met à tourner plus vite que la bague. Pourquoi
        n'entraîne-t-il pas la bague, liée au démarreur ?
      en: >-
        The engine fires, and the core starts to turn faster than the ring. Why does it not drive the ring,
        and with it the starter?
    hints:
      - fr: >-
          Se placer sur le noyau : dans quel sens la bague tourne-t-elle ?
        en: >-
          Ride on the core: which way does the ring turn?
    solution:
      fr: >-
        Vue du noyau, la bague recule. Son frottement ramène les rouleaux vers le côté large du coin, où ils
        ne sont plus serrés. L'effort normal s'annule presque, et le frottement avec lui : aucun couple
        notable ne passe. Le démarreur est ainsi protégé de la survitesse.
      en: >-
        Seen from the core, the ring turns backwards. Its friction takes the rollers to the wide end of the
        wedge, where they are no longer pinched. The normal force all but vanishes, and friction with it: no
        torque to speak of gets through. This protects the starter from overspeed.

forms:
  given:
    whole:
      words:
        name: {fr: angle et rayon, en: angle and radius}
        size:
          fr: la piste intérieure d'une bague, de rayon $R$,
          en: the inner race of a ring, of radius $R$,
        angle:
          fr: Les tangentes en $A$ et en $B$ forment un coin d'angle total $\alpha$.
          en: The tangents at $A$ and $B$ form a wedge of whole angle $\alpha$.
        R: R
        T: \frac{C}{R}
        whole: \alpha
        half: \frac{\alpha}{2}
    half:
      words:
        name: {fr: demi-angle et diamètre, en: half-angle and diameter}
        size:
          fr: la piste intérieure d'une bague, de diamètre $D$,
          en: the inner race of a ring, of diameter $D$,
        angle:
          fr: Les tangentes en $A$ et en $B$ forment un coin d'angle total $2\beta$.
          en: The tangents at $A$ and $B$ form a wedge of whole angle $2\beta$.
        R: \frac{D}{2}
        T: \frac{2C}{D}
        whole: 2\beta
        half: \beta
      parameters:
        D: {from: 40 mm, to: 68 mm, step: 2 mm, label: {fr: diamètre de la piste, en: race diameter}}
        beta: {from: 3°, to: 5.5°, step: 0.1°, label: {fr: demi-angle du coin, en: wedge half-angle}}
      symbols:
        R: {value: D/2, unit: mm}
        alpha: {value: 2*beta, unit: °}
      questions:
        T_formula: {symbols: [C, z, D], answer: 2*C/(z*D)}
        N_formula: {symbols: [C, z, D, beta], answer: 2*C/(z*D*tan(beta))}
        f_formula: {symbols: [beta], answer: tan(beta)}
        N: {answer: T/tan(beta)}
        locks: {answer: tan(beta) <= f}
    outside:
      words:
        name: {fr: rayon extérieur, en: outer radius}
        size:
          fr: une bague, de rayon extérieur $R_e$ et d'épaisseur $e$,
          en: a ring, of outer radius $R_e$ and thickness $e$,
        angle:
          fr: Les tangentes en $A$ et en $B$ forment un coin d'angle total $\gamma$.
          en: The tangents at $A$ and $B$ form a wedge of whole angle $\gamma$.
        R: (R_e - e)
        T: \frac{C}{R_e - e}
        whole: \gamma
        half: \frac{\gamma}{2}
      rename: {alpha: gamma}
      parameters:
        R_e: {from: 27 mm, to: 40 mm, step: 1 mm, label: {fr: rayon extérieur de la bague, en: outer radius of the ring}}
        e: {from: 5 mm, to: 7 mm, step: 0.5 mm, label: {fr: épaisseur de la bague, en: ring thickness}}
      symbols:
        R: {value: R_e - e, unit: mm}
      questions:
        T_formula: {symbols: [C, z, R_e, e]}
        N_formula: {symbols: [C, z, R_e, e, alpha]}
  notation:
    plain:
      words: {name: z}
    lettered:
      words: {name: n}
      rename: {z: n}

examples:
  - values: {alpha: 7°, f: 0.1, z: 6, R: 25 mm, C: 90 N.m}
    answers: {T: 600 N, N: 9810 N, locks: oui}
  - values: {given: half, beta: 5°, f: 0.06, z: 5, D: 40 mm, C: 50 N.m}
    answers: {T: 500 N, N: 5715 N, locks: non}
