version: 1
title: {fr: Ferme triangulaire d'un palan, en: Triangular truss of a hoist}
objective:
  fr: Calculer les efforts dans un treillis par la méthode des nœuds, et interpréter leurs signes.
  en: Work out the forces in a truss by the method of joints, and read their signs.
difficulty: 2
duration: 35
skills:
  - {fr: Principe fondamental de la statique, en: Static equilibrium}
  - {fr: Méthode des nœuds, en: Method of joints}
  - {fr: Solide soumis à deux forces, en: Two-force member}
statement:
  fr: |
    Dans un atelier, un palan est accroché au nœud $C$ d'un treillis plan de trois barres articulées, de
    poids négligeable. Il y exerce {{ load.what }}, vers le bas. La barre $AB$, horizontale, de longueur
    $L$, repose sur une articulation en $A$ et sur un appui à rouleaux en $B$. Le nœud $C$ est à la
    distance $h$ {{ layout.level }} de $(AB)$, et à la distance horizontale $a$ de {{ layout.origin }}.

    Les efforts normaux $N_{AC}$, $N_{BC}$ et $N_{AB}$ des barres sont **positifs en traction**,
    négatifs en compression. Les réactions verticales $R_A$ et $R_B$ des appuis sont positives vers le
    haut.
  en: |
    In a workshop, a hoist hangs from the joint $C$ of a plane truss of three pinned bars of negligible
    weight. It exerts {{ load.what }} there, downwards. The horizontal bar $AB$, of length $L$, rests on
    a pin at $A$ and on a roller at $B$. The joint $C$ is a distance $h$ {{ layout.level }} $AB$, and a
    horizontal distance $a$ from {{ layout.origin }}.

    The axial forces $N_{AC}$, $N_{BC}$ and $N_{AB}$ in the bars are **positive in tension** and
    negative in compression. The vertical reactions $R_A$ and $R_B$ of the supports are positive
    upwards.
figure:
  file: truss.svg.j2
  alt:
    fr: >-
      Triangle ABC. A, à gauche, est articulé ; B, à droite et à la distance $L$, est sur rouleaux. C
      est à $h$ {{ layout.level }} de AB, à la distance horizontale $a$ de {{ layout.origin }}, et porte
      la charge, vers le bas. L'axe x va vers la droite, l'axe y vers le haut.
    en: >-
      A triangle ABC. A, on the left, is pinned; B, a distance $L$ to the right, is on a roller. C is
      $h$ {{ layout.level }} AB, a horizontal distance $a$ from {{ layout.origin }}, and carries the
      load, downwards. The x axis points right, and the y axis up.

parameters:
  L: {from: 4 m, to: 8 m, step: 0.5 m, label: {fr: portée, en: span}}
  h: {from: 0.2*L, to: 0.36*L, step: 0.1 m, label: {fr: hauteur du treillis, en: depth of the truss}}
  a:
    from: 0.26*L
    to: 0.43*L
    step: 0.1 m
    label: {fr: position du nœud $C$, en: position of the joint $C$}
  Q: {from: 8 kN, to: 32 kN, step: 0.5 kN, label: {fr: charge du palan, en: load of the hoist}}
constraints: [abs(h - a) > 0.05*a]
bases:
  B0: [x, y, z]
points: {AB: L*x, AC: a*x + h*y}

statics:
  plane: true
  solids:
    apex: {fr: le nœud $C$, en: the joint $C$}
    foot: {fr: le nœud $B$, en: the joint $B$}
  joints:
    left: {type: link, solids: [frame, apex], at: C, axis: CA}
    right: {type: link, solids: [foot, apex], at: C, axis: CB}
    tie: {type: link, solids: [frame, foot], at: B, axis: BA}
    B: {type: point, solids: [frame, foot], axis: y}
  loads:
    - {on: apex, at: C, force: -Q*y}

questions:
  - id: R_B
    ask:
      fr: Exprimer la réaction $R_B$ de l'appui à rouleaux.
      en: Express the reaction $R_B$ of the roller.
    symbols: [Q, L, a]
    answer: Q*a/L
    also: [statics.F_B]
    unit: N
    hints:
      - fr: Isoler tout le treillis, et prendre les moments là où passent les autres inconnues.
        en: Isolate the whole truss, and take moments where the other unknowns act.
    solution:
      fr: |
        On isole tout le treillis. Il subit la charge en $C$, la réaction verticale des rouleaux en $B$,
        et l'action de l'articulation, dont le moment en $A$ est nul. Les bras de levier en $A$ sont $L$
        pour $R_B$ et ${{ layout.left }}$ pour la charge. Le théorème du moment statique donne
        $$L\,R_B - {{ layout.left }}\,Q = 0$$
      en: |
        Isolate the whole truss. It bears the load at $C$, the vertical reaction of the roller at $B$,
        and the force of the pin, which has no moment about $A$. The lever arms about $A$ are $L$ for
        $R_B$ and ${{ layout.left }}$ for the load. The balance of moments gives
        $$L\,R_B - {{ layout.left }}\,Q = 0$$
    remark:
      fr: L'appui le plus proche de la charge en porte la plus grande part.
      en: The support nearer to the load carries more of it.
    mistakes:
      - id: other-support
        answer: Q - R_B
        feedback:
          fr: C'est la réaction de l'autre appui.
          en: That is the reaction of the other support.
      - id: shared-equally
        answer: Q/2
        feedback: {fr: La charge n'est pas au milieu de la portée., en: The load is not at mid-span.}

  - id: right_formula
    tex: N_{BC}
    ask:
      fr: Exprimer l'effort normal $N_{BC}$, avec son signe.
      en: Express the axial force $N_{BC}$, with its sign.
    symbols: [Q, L, a, h]
    answer: -Q*a*sqrt((L - a)^2 + h^2)/(L*h)
    also: [statics.F_right, -R_B*sqrt((L - a)^2 + h^2)/h]
    unit: N
    hints:
      - fr: Isoler le nœud $B$ en supposant les barres tendues, et projeter sur la verticale.
        en: Isolate the joint $B$ with both bars assumed in tension, and project on the vertical.
    solution:
      fr: |
        Chaque barre n'est soumise qu'à deux forces, portées par son axe. Supposée tendue, elle tire sur
        le nœud. On isole le nœud $B$ : il subit $R_B\,\vec y$, $-N_{AB}\,\vec x$ et
        $N_{BC}\,\overrightarrow{BC}/BC$, avec
        $$\overrightarrow{BC} = -{{ layout.right }}\,\vec x {{ layout.rise }} h\,\vec y \qquad BC = \sqrt{ {{ layout.right }}^2 + h^2}$$

        ![Les nœuds A et B isolés. Chacun subit sa réaction, vers le haut, et la traction de ses deux barres.](truss-joints.svg.j2)

        Le théorème de la résultante, projeté sur $\vec y$, donne
        $$R_B {{ layout.rise }} N_{BC}\,\frac{h}{BC} = 0 \quad\Rightarrow\quad N_{BC} = {{ layout.sign }} R_B\,\frac{BC}{h}$$
        On y reporte la réaction $R_B = Q\,{{ layout.left }}/L$, tirée des moments en $A$ sur tout le
        treillis.
      en: |
        Each bar is a two-force member, loaded along its axis. Assumed in tension, it pulls on the
        joint. Isolate the joint $B$. It bears $R_B\,\vec y$, $-N_{AB}\,\vec x$ and
        $N_{BC}\,\overrightarrow{BC}/BC$, with
        $$\overrightarrow{BC} = -{{ layout.right }}\,\vec x {{ layout.rise }} h\,\vec y \qquad BC = \sqrt{ {{ layout.right }}^2 + h^2}$$

        ![The joints A and B alone. Each bears its reaction, upwards, and the pull of its two bars.](truss-joints.svg.j2)

        The balance of forces along $\vec y$ gives
        $$R_B {{ layout.rise }} N_{BC}\,\frac{h}{BC} = 0 \quad\Rightarrow\quad N_{BC} = {{ layout.sign }} R_B\,\frac{BC}{h}$$
        Put in the reaction $R_B = Q\,{{ layout.left }}/L$, from the moments about $A$ on the whole
        truss.
    mistakes:
      - id: tension-sign
        answer: -right_formula
        feedback: &sign
          fr: >-
            Revoyez le signe : une barre tendue tire sur le nœud, et son effort est positif.
          en: >-
            Check the sign: a bar in tension pulls on the joint, and its force is positive.

  - id: tie_formula
    tex: N_{AB}
    ask:
      fr: Exprimer l'effort normal $N_{AB}$, avec son signe.
      en: Express the axial force $N_{AB}$, with its sign.
    symbols: [Q, L, a, h]
    answer: Q*a*(L - a)/(L*h)
    also: [statics.F_tie, -right_formula*(L - a)/sqrt((L - a)^2 + h^2)]
    unit: N
    hints:
      - fr: Un appui à rouleaux n'exerce aucune force horizontale.
        en: A roller exerts no horizontal force.
    solution:
      fr: |
        On isole le nœud $B$, dont les barres sont supposées tendues. Selon $\vec x$, les rouleaux
        n'exercent rien :
        $$-N_{AB} - N_{BC}\,\frac{ {{ layout.right }} }{BC} = 0$$
        L'équilibre selon $\vec y$ donne $N_{BC} = {{ layout.sign }} R_B\,BC/h$, et les moments sur tout
        le treillis $R_B = Q\,{{ layout.left }}/L$. La longueur $BC$ se simplifie :
        $$N_{AB} = {{ layout.opposite }} R_B\,\frac{BC}{h} \times \frac{ {{ layout.right }} }{BC} = {{ layout.opposite }} \frac{Q\,{{ layout.left }} }{L} \times \frac{ {{ layout.right }} }{h}$$
      en: |
        Isolate the joint $B$, with its bars assumed in tension. Along $\vec x$, the roller exerts
        nothing:
        $$-N_{AB} - N_{BC}\,\frac{ {{ layout.right }} }{BC} = 0$$
        The balance along $\vec y$ gives $N_{BC} = {{ layout.sign }} R_B\,BC/h$, and the moments on the
        whole truss $R_B = Q\,{{ layout.left }}/L$. The length $BC$ cancels:
        $$N_{AB} = {{ layout.opposite }} R_B\,\frac{BC}{h} \times \frac{ {{ layout.right }} }{BC} = {{ layout.opposite }} \frac{Q\,{{ layout.left }} }{L} \times \frac{ {{ layout.right }} }{h}$$
    remark:
      fr: >-
        Cet effort varie comme $1/h$ : un treillis trop plat charge énormément ses barres.
      en: >-
        This force varies as $1/h$: a truss that is too flat loads its bars very heavily.
    mistakes:
      - {id: tension-sign, answer: -tie_formula, feedback: *sign}

  - id: N_right
    tex: N_{BC}
    ask:
      fr: Calculer l'effort normal $N_{BC}$, avec son signe.
      en: Calculate the axial force $N_{BC}$, with its sign.
    answer: right_formula
    unit: kN
    plausible: [-50 kN, 50 kN]
    hints:
      - fr: La composante verticale de cet effort équilibre la réaction en $B$.
        en: The vertical component of this force balances the reaction at $B$.
    solution:
      fr: On applique la relation tirée de l'équilibre vertical du nœud $B$.
      en: Use the relation given by the vertical balance of the joint $B$.
    mistakes:
      - {id: tension-sign, answer: -N_right, feedback: *sign}

  - id: N_tie
    tex: N_{AB}
    ask:
      fr: Calculer l'effort normal $N_{AB}$, avec son signe.
      en: Calculate the axial force $N_{AB}$, with its sign.
    answer: tie_formula
    unit: kN
    plausible: [-50 kN, 50 kN]
    hints:
      - fr: Cet effort équilibre la composante horizontale de celui de la barre $BC$.
        en: This force balances the horizontal component of the force in the bar $BC$.
    solution:
      fr: On applique la relation tirée de l'équilibre horizontal du nœud $B$.
      en: Use the relation given by the horizontal balance of the joint $B$.
    mistakes:
      - {id: tension-sign, answer: -N_tie, feedback: *sign}

  - id: N_left
    tex: N_{AC}
    points: 2
    ask:
      fr: Calculer l'effort normal $N_{AC}$, avec son signe.
      en: Calculate the axial force $N_{AC}$, with its sign.
    answer: -Q*(L - a)*sqrt(a^2 + h^2)/(L*h)
    also: [statics.F_left, -N_tie*sqrt(a^2 + h^2)/a]
    unit: kN
    plausible: [-50 kN, 50 kN]
    hints:
      - fr: Chercher la réaction en $A$, puis isoler le nœud $A$.
        en: Work out the reaction at $A$, then isolate the joint $A$.
    solution:
      fr: |
        On isole tout le treillis. Aucune autre force n'étant horizontale, la réaction en $A$ est
        verticale. Les moments en $B$ la donnent :
        $$-L\,R_A + {{ layout.right }}\,Q = 0 \quad\Rightarrow\quad R_A = \frac{Q\,{{ layout.right }} }{L}$$
        On isole le nœud $A$. La barre $AC$, supposée tendue, le tire selon
        $\overrightarrow{AC} = {{ layout.left }}\,\vec x {{ layout.rise }} h\,\vec y$. En projection sur
        $\vec y$,
        $$R_A {{ layout.rise }} N_{AC}\,\frac{h}{AC} = 0 \quad\Rightarrow\quad N_{AC} = {{ layout.sign }} R_A\,\frac{\sqrt{ {{ layout.left }}^2 + h^2} }{h}$$
      en: |
        Isolate the whole truss. No other force is horizontal, so the reaction at $A$ is vertical. The
        moments about $B$ give it:
        $$-L\,R_A + {{ layout.right }}\,Q = 0 \quad\Rightarrow\quad R_A = \frac{Q\,{{ layout.right }} }{L}$$
        Isolate the joint $A$. The bar $AC$, assumed in tension, pulls it along
        $\overrightarrow{AC} = {{ layout.left }}\,\vec x {{ layout.rise }} h\,\vec y$. Along $\vec y$,
        $$R_A {{ layout.rise }} N_{AC}\,\frac{h}{AC} = 0 \quad\Rightarrow\quad N_{AC} = {{ layout.sign }} R_A\,\frac{\sqrt{ {{ layout.left }}^2 + h^2} }{h}$$
    remark:
      fr: >-
        Les deux barres obliques ont la même composante horizontale ; la plus pentue est donc la plus
        chargée.
      en: The two sloping bars have the same horizontal component, so the steeper one carries more.
    mistakes:
      - {id: tension-sign, answer: -N_left, feedback: *sign}

  - id: buckling
    points: 0.5
    ask:
      fr: Quelles barres risquent de flamber, et ne pourraient pas être remplacées par un câble ?
      en: Which bars might buckle, and could not be replaced by a cable?
    options:
      sloping: {fr: les deux barres obliques, en: the two sloping bars}
      level: {fr: la barre horizontale, en: the horizontal bar}
      all: {fr: les trois barres, en: all three bars}
      none: {fr: aucune barre, en: none of the bars}
    answer:
      sloping: N_left < 0 and N_right < 0 and N_tie >= 0
      level: N_left >= 0 and N_right >= 0 and N_tie < 0
      all: N_left < 0 and N_right < 0 and N_tie < 0
      none: N_left >= 0 and N_right >= 0 and N_tie >= 0
    hints:
      - {fr: Un câble ne résiste qu'à la traction., en: A cable resists tension only.}
    solution:
      fr: >-
        Seule une barre comprimée, donc d'effort normal négatif, peut flamber ; un câble mis à sa place
        se détendrait. Ici {% if N_tie > 0 %}$N_{AC}$ et $N_{BC}$ sont négatifs, et $N_{AB}$ est
        positif{% else %}seul $N_{AB}$ est négatif{% endif %}.
      en: >-
        Only a bar in compression, whose axial force is negative, can buckle. A cable in its place would
        go slack. Here {% if N_tie > 0 %}$N_{AC}$ and $N_{BC}$ are negative, and $N_{AB}$ is
        positive{% else %}only $N_{AB}$ is negative{% endif %}.

forms:
  layout:
    above_from_A:
      words:
        name:
          fr: $C$ au-dessus, coté depuis $A$
          en: $C$ above, measured from $A$
        level: &above {fr: au-dessus, en: above}
        origin: $A$
        left: a
        right: (L - a)
        rise: +
        sign: '-'
        opposite: +
    above_from_B:
      words:
        name:
          fr: $C$ au-dessus, coté depuis $B$
          en: $C$ above, measured from $B$
        level: *above
        origin: $B$
        left: (L - a)
        right: a
        rise: +
        sign: '-'
        opposite: +
      rename: {a: b}
      points: {AC: (L - a)*x + h*y}
      questions:
        R_B: {answer: Q*(L - a)/L}
        right_formula:
          answer: -Q*(L - a)*sqrt(a^2 + h^2)/(L*h)
          also: [statics.F_right, -R_B*sqrt(a^2 + h^2)/h]
        tie_formula:
          also: [statics.F_tie, -right_formula*a/sqrt(a^2 + h^2)]
        N_left:
          answer: -Q*a*sqrt((L - a)^2 + h^2)/(L*h)
          also: [statics.F_left, -N_tie*sqrt((L - a)^2 + h^2)/(L - a)]
    below_from_A:
      words:
        name:
          fr: $C$ au-dessous, coté depuis $A$
          en: $C$ below, measured from $A$
        level: &below {fr: au-dessous, en: below}
        origin: $A$
        left: a
        right: (L - a)
        rise: '-'
        sign: +
        opposite: '-'
      points: {AC: a*x - h*y}
      questions:
        right_formula:
          answer: Q*a*sqrt((L - a)^2 + h^2)/(L*h)
          also: [statics.F_right, R_B*sqrt((L - a)^2 + h^2)/h]
        tie_formula: {answer: -Q*a*(L - a)/(L*h)}
        N_left: {answer: Q*(L - a)*sqrt(a^2 + h^2)/(L*h)}
    below_from_B:
      words:
        name:
          fr: $C$ au-dessous, coté depuis $B$
          en: $C$ below, measured from $B$
        level: *below
        origin: $B$
        left: (L - a)
        right: a
        rise: '-'
        sign: +
        opposite: '-'
      rename: {a: b}
      points: {AC: (L - a)*x - h*y}
      questions:
        R_B: {answer: Q*(L - a)/L}
        right_formula:
          answer: Q*(L - a)*sqrt(a^2 + h^2)/(L*h)
          also: [statics.F_right, R_B*sqrt(a^2 + h^2)/h]
        tie_formula:
          answer: -Q*a*(L - a)/(L*h)
          also: [statics.F_tie, -right_formula*a/sqrt(a^2 + h^2)]
        N_left:
          answer: Q*a*sqrt((L - a)^2 + h^2)/(L*h)
          also: [statics.F_left, -N_tie*sqrt((L - a)^2 + h^2)/(L - a)]
  load:
    force:
      words:
        name: {fr: force, en: force}
        what: {fr: une force verticale $Q$, en: a vertical force $Q$}
    mass:
      words:
        name: {fr: masse, en: mass}
        what: {fr: le poids $Q$ d'une masse $m$, en: the weight $Q$ of a mass $m$}
      rename: {Q: P}
      parameters:
        m: {from: 800 kg, to: 3200 kg, step: 50 kg, label: {fr: masse suspendue, en: hanging mass}}
        g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration of gravity}}
      symbols:
        Q: {value: m*g, unit: kN}

examples:
  - values: {L: 6 m, h: 2 m, a: 2 m, Q: 12 kN}
    answers: {N_left: -11.314 kN, N_right: -8.944 kN, N_tie: 8 kN}
  - values: {layout: below_from_B, L: 6 m, h: 2 m, a: 2 m, Q: 12 kN}
    answers: {N_left: 8.944 kN, N_right: 11.314 kN, N_tie: -8 kN}
