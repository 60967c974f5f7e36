version: 1
title: {fr: Flèche d'un mât de charge, en: Boom of a derrick crane}
objective:
  fr: Isoler un nœud soumis à trois forces concourantes et en tirer deux efforts inconnus.
  en: Isolate a pin under three concurrent forces, and solve for two of them.
difficulty: 1
duration: 30
skills:
  - {fr: Principe fondamental de la statique, en: Static equilibrium}
  - {fr: Solide soumis à deux forces, en: Two-force member}
  - {fr: Choix d'un composant, en: Selecting a component}
statement:
  fr: |
    Sur un quai, un mât de charge tient immobile {{ load.what }}. La flèche $OB$ est articulée en $O$ au
    pied du mât vertical, et en $B$ sur un axe. À cet axe sont attachées la charge et l'extrémité d'un
    câble, qui monte de $B$ jusqu'au point $C$ du mât. La flèche fait l'angle $\alpha$ avec
    {{ angles.boom }}, et le câble l'angle $\beta$ avec {{ angles.cable }}.

    Le problème est plan, les articulations sont sans frottement, et seul le poids de la charge compte.
    Sur l'axe $B$, on note $\vec Q$ l'action de la charge, $\vec T$ celle du câble et $\vec N$ celle de
    la flèche, qui est comprimée. Les nombres $Q$, $T$ et $N$ sont leurs normes, donc positifs.
  en: |
    On a quay, a derrick holds {{ load.what }} at rest. The boom $OB$ is hinged at $O$ to the foot of
    the vertical mast, and at $B$ to a pin. The load hangs from this pin, which is held by a
    cable that rises from $B$ to the point $C$ of the mast. The boom makes an angle $\alpha$ with
    {{ angles.boom }}, and the cable an angle $\beta$ with {{ angles.cable }}.

    The problem is plane, the hinges have no friction, and only the weight of the load counts. On the
    pin $B$, the load exerts $\vec Q$, the cable $\vec T$, and the boom, which is in compression,
    $\vec N$. The numbers $Q$, $T$ and $N$ are their magnitudes, and so are positive.
figure:
  file: crane-boom.svg.j2
  alt:
    fr: >-
      Le mât OC est vertical. La flèche monte vers la droite de O à B, à l'angle α avec
      {{ angles.boom }}. Le câble monte vers la gauche de B à C, à l'angle β avec {{ angles.cable }}. La
      charge pend sous B. L'axe x va vers la droite, l'axe y vers le haut.
    en: >-
      The mast OC is vertical. The boom rises to the right from O to B, at an angle α to
      {{ angles.boom }}. The cable rises to the left from B to C, at an angle β to {{ angles.cable }}.
      The load hangs below B. The x axis points right, and the y axis up.

parameters:
  Q: {from: 6 kN, to: 40 kN, step: 0.5 kN, label: {fr: poids de la charge, en: weight of the load}}
  alpha: {from: 32°, to: 62°, step: 1°, label: {fr: angle de la flèche, en: angle of the boom}}
  beta: {from: 14°, to: 28°, step: 1°, label: {fr: angle du câble, en: angle of the cable}}
constraints: [T < 0.95*Q, abs(N - Q) > 0.04*Q]

equilibrium:
  unknowns: {N: N, T: N}
  equations: [N*sin(alpha) = T*cos(beta), N*cos(alpha) + T*sin(beta) = Q]

questions:
  - id: two_forces
    type: open
    ask:
      fr: Justifier que l'action $\vec N$ de la flèche sur l'axe $B$ est portée par la droite $(OB)$.
      en: Justify that the force $\vec N$ of the boom on the pin $B$ lies along the line $OB$.
    hints:
      - fr: Isoler la flèche seule, et compter les forces qu'elle subit.
        en: Isolate the boom alone, and count the forces on it.
    solution:
      fr: |
        On isole la flèche. Son poids est négligé et ses articulations, sans frottement, ne transmettent
        aucun moment : elle ne subit que deux forces, celle du mât en $O$ et celle de l'axe en $B$, qui
        vaut $-\vec N$ d'après le principe des actions réciproques. Le théorème du moment statique en
        $O$ s'écrit
        $$\overrightarrow{OB} \wedge (-\vec N) = \vec 0$$
        Donc $\vec N$ est colinéaire à $\overrightarrow{OB}$ ; appliquée en $B$, elle est portée par
        $(OB)$.
      en: |
        Isolate the boom. Its weight is neglected and its frictionless hinges carry no moment, so only
        two forces act on it: that of the mast at $O$, and that of the pin at $B$, which is $-\vec N$ by
        action and reaction. The balance of moments about $O$ reads
        $$\overrightarrow{OB} \wedge (-\vec N) = \vec 0$$
        So $\vec N$ is parallel to $\overrightarrow{OB}$. Since it acts at $B$, it lies along $OB$.

  - id: actions
    ask:
      fr: Isoler l'axe $B$ en plaçant sur la figure les forces qu'il subit.
      en: Draw the forces that act on the pin $B$.
    drawing: crane-boom-pin.svg.j2
    forces:
      Q: {at: B, direction: 270°}
      T: {at: B, direction: 180° - beta}
      N: {at: B, direction: 90° - alpha}
    hints:
      - fr: Un câble ne peut que tirer ; une barre comprimée repousse ses deux extrémités.
        en: A cable can only pull; a bar in compression pushes on both its ends.
    solution:
      fr: >-
        La charge tire l'axe vers le bas. Le câble, tendu, le tire de $B$ vers $C$. La flèche,
        comprimée, le repousse dans le sens de $O$ vers $B$.
      en: >-
        The load pulls the pin down. The taut cable pulls it from $B$ towards $C$. The boom, in
        compression, pushes it in the direction from $O$ to $B$.

  - id: along_x
    ask:
      fr: Écrire l'équation d'équilibre de l'axe $B$ en projection sur $\vec x$.
      en: Write the balance of the forces on the pin $B$ along $\vec x$.
    symbols: [N, T, Q, alpha, beta]
    answer: N*sin(alpha) - T*cos(beta) = 0
    hints:
      - fr: La projection sur le côté adjacent à l'angle fait intervenir son cosinus.
        en: The component along the side next to the angle has its cosine.
    solution:
      fr: |
        On isole l'axe $B$. Dans la base $(\vec x, \vec y)$, les trois forces qu'il subit s'écrivent
        $$\vec N = N{{ angles.nx }}\,\vec x + N{{ angles.ny }}\,\vec y \qquad \vec T = -T{{ angles.tx }}\,\vec x + T{{ angles.ty }}\,\vec y \qquad \vec Q = -Q\,\vec y$$
        Le théorème de la résultante statique donne $\vec N + \vec T + \vec Q = \vec 0$, que l'on
        projette sur $\vec x$.
      en: |
        Isolate the pin $B$. In the basis $(\vec x, \vec y)$, the three forces on it are
        $$\vec N = N{{ angles.nx }}\,\vec x + N{{ angles.ny }}\,\vec y \qquad \vec T = -T{{ angles.tx }}\,\vec x + T{{ angles.ty }}\,\vec y \qquad \vec Q = -Q\,\vec y$$
        The pin is at rest, so $\vec N + \vec T + \vec Q = \vec 0$. Keep the terms along $\vec x$.

  - id: along_y
    ask:
      fr: Écrire l'équation d'équilibre de l'axe $B$ en projection sur $\vec y$.
      en: Write the balance of the forces on the pin $B$ along $\vec y$.
    symbols: [N, T, Q, alpha, beta]
    answer: N*cos(alpha) + T*sin(beta) - Q = 0
    hints:
      - fr: >-
          Le câble monte vers le mât : il porte une partie de la charge.
        en: The cable rises towards the mast, so it carries part of the load.
    solution:
      fr: |
        On isole l'axe $B$ et l'on projette $\vec N + \vec T + \vec Q = \vec 0$ sur $\vec y$. La flèche
        pousse vers le haut, le câble tire vers le haut et la charge vers le bas :
        $$\vec N \cdot \vec y = N{{ angles.ny }} \qquad \vec T \cdot \vec y = T{{ angles.ty }} \qquad \vec Q \cdot \vec y = -Q$$
      en: |
        Isolate the pin $B$ and project $\vec N + \vec T + \vec Q = \vec 0$ on $\vec y$. The boom pushes
        up, the cable pulls up and the load pulls down:
        $$\vec N \cdot \vec y = N{{ angles.ny }} \qquad \vec T \cdot \vec y = T{{ angles.ty }} \qquad \vec Q \cdot \vec y = -Q$$

  - id: T_formula
    tex: T
    points: 2
    ask: {fr: Exprimer la tension $T$ du câble., en: Express the tension $T$ in the cable.}
    symbols: [Q, alpha, beta]
    answer: Q*sin(alpha)/cos(alpha - beta)
    also: [equilibrium.T]
    unit: N
    hints:
      - fr: Tirer $N$ de l'équation selon $\vec x$, puis le reporter dans l'équation selon $\vec y$.
        en: Solve the balance along $\vec x$ for $N$, and put it in the balance along $\vec y$.
    solution:
      fr: |
        L'équilibre de l'axe $B$, projeté sur $\vec x$ puis sur $\vec y$, donne
        $$N{{ angles.nx }} = T{{ angles.tx }} \qquad N{{ angles.ny }} + T{{ angles.ty }} = Q$$
        On tire $N$ de la première équation et on le reporte dans la seconde :
        $$N = T\,\frac{ {{ angles.tx }} }{ {{ angles.nx }} } \qquad T\,\frac{ {{ angles.tx }} }{ {{ angles.nx }} }\,{{ angles.ny }} + T{{ angles.ty }} = Q$$
        On multiplie par ${{ angles.nx }}$ et l'on met $T$ en facteur :
        $$T\,({{ angles.ny }}{{ angles.tx }} + {{ angles.nx }}{{ angles.ty }}) = Q{{ angles.nx }}$$
        La parenthèse est le développement de ${{ angles.both }}$, par lequel on divise.
      en: |
        The balance of the pin $B$, along $\vec x$ and then along $\vec y$, gives
        $$N{{ angles.nx }} = T{{ angles.tx }} \qquad N{{ angles.ny }} + T{{ angles.ty }} = Q$$
        Solve the first equation for $N$, and put it in the second:
        $$N = T\,\frac{ {{ angles.tx }} }{ {{ angles.nx }} } \qquad T\,\frac{ {{ angles.tx }} }{ {{ angles.nx }} }\,{{ angles.ny }} + T{{ angles.ty }} = Q$$
        Multiply by ${{ angles.nx }}$ and factor out $T$:
        $$T\,({{ angles.ny }}{{ angles.tx }} + {{ angles.nx }}{{ angles.ty }}) = Q{{ angles.nx }}$$
        The bracket is the expansion of ${{ angles.both }}$. Divide by it.
    remark:
      fr: >-
        La longueur de la flèche n'intervient pas. Si la flèche était verticale, elle porterait seule la
        charge, et la formule donne bien $T = 0$.
      en: >-
        The length of the boom plays no part. A vertical boom would carry the load alone, and the
        formula does then give $T = 0$.
    mistakes:
      - id: cable-alone
        answer: Q/sin(beta)
        feedback:
          fr: >-
            Le câble ne porte pas seul la charge : la flèche pousse aussi vers le haut.
          en: >-
            The cable does not carry the load alone: the boom also pushes up.
      - id: level-cable
        answer: Q*tan(alpha)
        feedback:
          fr: Ce serait vrai d'un câble horizontal. Celui-ci est incliné.
          en: That would hold for a level cable. This one slopes.

  - id: N_formula
    tex: N
    ask:
      fr: Exprimer l'effort de compression $N$ dans la flèche.
      en: Express the compressive force $N$ in the boom.
    symbols: [Q, alpha, beta]
    answer: Q*cos(beta)/cos(alpha - beta)
    also: [equilibrium.N, T_formula*cos(beta)/sin(alpha)]
    unit: N
    hints:
      - fr: Les composantes horizontales de $\vec N$ et de $\vec T$ se compensent.
        en: The horizontal components of $\vec N$ and $\vec T$ cancel.
    solution:
      fr: |
        L'équilibre de l'axe $B$ selon $\vec x$ s'écrit $N{{ angles.nx }} = T{{ angles.tx }}$. On y
        reporte la tension du câble, puis on simplifie par ${{ angles.nx }}$ :
        $$N = T\,\frac{ {{ angles.tx }} }{ {{ angles.nx }} } = \frac{Q{{ angles.nx }} }{ {{ angles.both }} } \times \frac{ {{ angles.tx }} }{ {{ angles.nx }} }$$
      en: |
        The balance of the pin $B$ along $\vec x$ is $N{{ angles.nx }} = T{{ angles.tx }}$. Put in the
        tension of the cable, then cancel ${{ angles.nx }}$:
        $$N = T\,\frac{ {{ angles.tx }} }{ {{ angles.nx }} } = \frac{Q{{ angles.nx }} }{ {{ angles.both }} } \times \frac{ {{ angles.tx }} }{ {{ angles.nx }} }$$
    mistakes:
      - id: projected-load
        answer: Q*cos(alpha)
        feedback:
          fr: >-
            Projeter la charge sur la flèche ne suffit pas : le câble a lui aussi une composante selon
            $(OB)$.
          en: >-
            Projecting the load on the boom is not enough: the cable too has a component along $OB$.

  - id: T
    label: {fr: tension du câble, en: tension in the cable}
    ask: {fr: Calculer la tension $T$ du câble., en: Calculate the tension $T$ in the cable.}
    answer: T_formula
    unit: kN
    plausible: [2 kN, 45 kN]
    hints:
      - {fr: Mettre la calculatrice en degrés., en: Set the calculator to degrees.}
    solution:
      fr: On applique la relation tirée de l'équilibre de l'axe $B$.
      en: Use the relation given by the balance of the pin $B$.

  - id: N
    label: {fr: compression de la flèche, en: compression in the boom}
    ask:
      fr: Calculer l'effort de compression $N$ dans la flèche, compté positif.
      en: Calculate the compressive force $N$ in the boom, as a positive number.
    answer: N_formula
    unit: kN
    plausible: [4 kN, 60 kN]
    hints:
      - fr: Pour contrôler, les composantes verticales de $\vec N$ et de $\vec T$ ont pour somme $Q$.
        en: As a check, the vertical components of $\vec N$ and $\vec T$ add up to $Q$.
    solution:
      fr: On applique la relation tirée de l'équilibre de l'axe $B$.
      en: Use the relation given by the balance of the pin $B$.
    remark:
      fr: >-
        La somme $T + N$ dépasse $Q$ : ce sont les vecteurs qui s'équilibrent, pas leurs normes. Longue
        et comprimée, la flèche devra être vérifiée au flambement.
      en: >-
        The sum $T + N$ exceeds $Q$: it is the vectors that balance, not their magnitudes. The boom is
        long and in compression, so it must be checked for buckling.

  - id: cable
    ask:
      fr: >-
        La charge de rupture $F_r$ du câble doit valoir au moins cinq fois sa tension. Quel est le plus
        petit câble qui convient ?
      en: >-
        The breaking load $F_r$ of the cable must be at least five times its tension. Which is the
        smallest cable that will do?
    shuffle: false
    options:
      d8: Ø 8 mm, $F_r$ = 38 kN
      d10: Ø 10 mm, $F_r$ = 59 kN
      d12: Ø 12 mm, $F_r$ = 85 kN
      d14: Ø 14 mm, $F_r$ = 115 kN
      d16: Ø 16 mm, $F_r$ = 150 kN
      stronger: {fr: aucun de ces câbles, en: none of these cables}
    answer:
      d8: 5*T <= 38 kN
      d10: 38 kN < 5*T <= 59 kN
      d12: 59 kN < 5*T <= 85 kN
      d14: 85 kN < 5*T <= 115 kN
      d16: 115 kN < 5*T <= 150 kN
      stronger: 5*T > 150 kN
    hints:
      - fr: Comparer $5\,T$ aux charges de rupture proposées.
        en: Compare $5\,T$ with the breaking loads on offer.
    solution:
      fr: >-
        Il faut $F_r \ge 5\,T$, soit {{ 5*T }} kN. On cherche le premier câble de la liste qui atteint
        cette valeur.
      en: >-
        We need $F_r \ge 5\,T$, which is {{ 5*T }} kN. Look for the first cable of the list that reaches
        this value.
    remark:
      fr: Ce coefficient élevé, usuel en levage, couvre les à-coups et l'usure des fils.
      en: >-
        This high factor is usual in lifting: it covers jolts and the wear of the wires.

forms:
  angles:
    vertical_horizontal:
      words:
        name:
          fr: flèche depuis la verticale, câble depuis l'horizontale
          en: boom from the vertical, cable from the horizontal
        boom: &vertical {fr: la verticale, en: the vertical}
        cable: &horizontal {fr: l'horizontale, en: the horizontal}
        nx: \sin\alpha
        ny: \cos\alpha
        tx: \cos\beta
        ty: \sin\beta
        both: \cos(\alpha - \beta)
    horizontal_horizontal:
      words:
        name:
          fr: flèche depuis l'horizontale, câble depuis l'horizontale
          en: boom from the horizontal, cable from the horizontal
        boom: *horizontal
        cable: *horizontal
        nx: \cos\alpha
        ny: \sin\alpha
        tx: \cos\beta
        ty: \sin\beta
        both: \sin(\alpha + \beta)
      parameters:
        alpha: {from: 28°, to: 58°}
      equilibrium:
        equations: [N*cos(alpha) = T*cos(beta), N*sin(alpha) + T*sin(beta) = Q]
      questions:
        actions:
          forces:
            T: {at: B, direction: 180° - beta}
            N: {at: B, direction: alpha}
        along_x: {answer: N*cos(alpha) - T*cos(beta) = 0}
        along_y: {answer: N*sin(alpha) + T*sin(beta) - Q = 0}
        T_formula:
          answer: Q*cos(alpha)/sin(alpha + beta)
          mistakes:
            cable-alone: {answer: Q/sin(beta)}
            level-cable: {answer: Q/tan(alpha)}
        N_formula:
          answer: Q*cos(beta)/sin(alpha + beta)
          also: [equilibrium.N, T_formula*cos(beta)/cos(alpha)]
          mistakes:
            projected-load: {answer: Q*sin(alpha)}
    vertical_vertical:
      words:
        name:
          fr: flèche depuis la verticale, câble depuis la verticale
          en: boom from the vertical, cable from the vertical
        boom: *vertical
        cable: *vertical
        nx: \sin\alpha
        ny: \cos\alpha
        tx: \sin\beta
        ty: \cos\beta
        both: \sin(\alpha + \beta)
      parameters:
        beta: {from: 62°, to: 76°}
      equilibrium:
        equations: [N*sin(alpha) = T*sin(beta), N*cos(alpha) + T*cos(beta) = Q]
      questions:
        actions:
          forces:
            T: {at: B, direction: 90° + beta}
            N: {at: B, direction: 90° - alpha}
        along_x: {answer: N*sin(alpha) - T*sin(beta) = 0}
        along_y: {answer: N*cos(alpha) + T*cos(beta) - Q = 0}
        T_formula:
          answer: Q*sin(alpha)/sin(alpha + beta)
          mistakes:
            cable-alone: {answer: Q/cos(beta)}
            level-cable: {answer: Q*tan(alpha)}
        N_formula:
          answer: Q*sin(beta)/sin(alpha + beta)
          also: [equilibrium.N, T_formula*sin(beta)/sin(alpha)]
          mistakes:
            projected-load: {answer: Q*cos(alpha)}
    horizontal_vertical:
      words:
        name:
          fr: flèche depuis l'horizontale, câble depuis la verticale
          en: boom from the horizontal, cable from the vertical
        boom: *horizontal
        cable: *vertical
        nx: \cos\alpha
        ny: \sin\alpha
        tx: \sin\beta
        ty: \cos\beta
        both: \cos(\alpha - \beta)
      parameters:
        alpha: {from: 28°, to: 58°}
        beta: {from: 62°, to: 76°}
      equilibrium:
        equations: [N*cos(alpha) = T*sin(beta), N*sin(alpha) + T*cos(beta) = Q]
      questions:
        actions:
          forces:
            T: {at: B, direction: 90° + beta}
            N: {at: B, direction: alpha}
        along_x: {answer: N*cos(alpha) - T*sin(beta) = 0}
        along_y: {answer: N*sin(alpha) + T*cos(beta) - Q = 0}
        T_formula:
          answer: Q*cos(alpha)/cos(alpha - beta)
          mistakes:
            cable-alone: {answer: Q/cos(beta)}
            level-cable: {answer: Q/tan(alpha)}
        N_formula:
          answer: Q*sin(beta)/cos(alpha - beta)
          also: [equilibrium.N, T_formula*sin(beta)/cos(alpha)]
          mistakes:
            projected-load: {answer: Q*sin(alpha)}
  load:
    weight:
      words:
        name: {fr: poids, en: weight}
        what: {fr: une charge de poids $Q$, en: a load of weight $Q$}
    mass:
      words:
        name: {fr: masse, en: mass}
        what: {fr: une charge de masse $m$ et de poids $Q$, en: a load of mass $m$ and weight $Q$}
      rename: {Q: P}
      parameters:
        m: {from: 600 kg, to: 4000 kg, step: 50 kg, label: {fr: masse de la charge, en: mass of the load}}
        g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration of gravity}}
      symbols:
        Q: {value: m*g, unit: kN}
      questions:
        actions:
          forces:
            Q: removed
            P: {at: B, direction: 270°}

examples:
  - values: {Q: 24 kN, alpha: 40°, beta: 14.036°}
    answers: {T: 17.16 kN, N: 25.90 kN}
  - values: {angles: horizontal_vertical, Q: 24 kN, alpha: 50°, beta: 75.964°}
    answers: {T: 17.16 kN, N: 25.90 kN}
