version: 1
title: {fr: Échelle appuyée contre un mur, en: Ladder against a wall}
objective:
  fr: Trouver l'adhérence nécessaire à un équilibre, puis la position où il est rompu.
  en: Find the grip that an equilibrium needs, then the position at which it is lost.
difficulty: 2
duration: 35
skills:
  - {fr: Statique avec frottement, en: Statics with friction}
  - {fr: Moment d'une force, en: Moment of a force}
  - {fr: Lois de Coulomb, en: Coulomb's laws}
statement:
  fr: |
    Une échelle $AB$ de longueur $L$ repose en $A$ sur un sol carrelé horizontal et s'appuie en $B$ sur
    un mur vertical, à {{ wall.side }}. {{ slope.given }} Sa masse est $m$ et son centre de gravité $G$
    est tel que $AG = a$. Un peintre de masse $M$ s'y tient immobile ; son poids s'applique en $H$, avec
    $AH = b$.

    Le problème est plan. Le mur est lisse et exerce la force $\vec F$. Le sol exerce un effort normal
    $\vec N$ et un effort tangentiel $\vec T$, avec un coefficient d'adhérence $f$. Les nombres $F$, $N$
    et $T$ sont des normes. On calcule les efforts en supposant que l'échelle ne glisse pas.
  en: |
    A ladder $AB$ of length $L$ stands at $A$ on a level tiled floor, and leans at $B$ on a vertical
    wall, to the {{ wall.side }}. {{ slope.given }} Its mass is $m$, and its centre of mass $G$ is such
    that $AG = a$. A painter of mass $M$ stands still on it, and his weight acts at $H$, with $AH = b$.

    The problem is plane. The wall is smooth and exerts the force $\vec F$. The floor exerts a normal
    force $\vec N$ and a tangential force $\vec T$, with a coefficient of static friction $f$. The
    numbers $F$, $N$ and $T$ are magnitudes. Forces are worked out assuming that the ladder does not
    slip.
figure:
  file: ladder.svg.j2
  alt:
    fr: >-
      L'échelle monte du point A du sol au point B du mur, qui est à {{ wall.side }}. {{ slope.given }}
      Le long de l'échelle et depuis A, on cote a jusqu'à G, b jusqu'à H et L jusqu'à B. L'axe x va vers
      la droite, l'axe y vers le haut.
    en: >-
      The ladder rises from A on the floor to B on the wall, which is on the {{ wall.side }}.
      {{ slope.given }} Along the ladder from A, a is the distance to G, b to H and L to B. The x axis
      points right, and the y axis up.

parameters:
  L: {from: 4 m, to: 7 m, step: 0.25 m, label: {fr: longueur de l'échelle, en: length of the ladder}}
  m:
    from: 2.2*L*"1 kg/m"
    to: 3.2*L*"1 kg/m"
    step: 0.5 kg
    label: {fr: masse de l'échelle, en: mass of the ladder}
  a: {from: 0.4*L, to: 0.47*L, step: 0.05 m, label: {fr: distance $AG$, en: distance $AG$}}
  M: {from: 60 kg, to: 98 kg, step: 1 kg, label: {fr: masse du peintre, en: mass of the painter}}
  b: {from: 0.6*L, to: 0.85*L, step: 0.05 m, label: {fr: distance $AH$, en: distance $AH$}}
  d:
    from: 0.3*L
    to: 0.45*L
    step: 0.05 m
    label: {fr: distance du pied au mur, en: distance from foot to wall}
  f:
    from: 0.2
    to: 0.38
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient d'adhérence, en: coefficient of static friction}
  g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration of gravity}}
constraints: [0.5*L < b_max < 0.95*L, abs(b_max - b) > 0.04*b]
symbols:
  F: {unit: N, label: {fr: force du mur, en: force of the wall}}

questions:
  - id: actions
    points: 0.5
    ask:
      fr: >-
        Isoler l'échelle avec le peintre en plaçant les forces extérieures, où $\vec P$ est le poids de
        l'échelle et $\vec Q$ celui du peintre.
      en: >-
        Draw the outside forces on the ladder and the painter together, where $\vec P$ is the weight of
        the ladder and $\vec Q$ that of the painter.
    drawing: ladder-alone.svg.j2
    forces:
      P: {at: G, direction: 270°}
      Q: {at: H, direction: 270°}
      N: {at: A, direction: 90°}
      T: {at: A, direction: 0°}
      F: {at: B, direction: 180°}
    hints:
      - fr: Sur un sol verglacé, de quel côté le pied de l'échelle partirait-il ?
        en: On an icy floor, which way would the foot of the ladder go?
    solution:
      fr: >-
        Les poids sont verticaux, vers le bas. Le mur, lisse, ne peut que pousser perpendiculairement à
        sa surface. Le sol pousse vers le haut ; le pied tend à s'écarter du mur, donc l'effort
        tangentiel, qui s'y oppose, est dirigé vers le mur.
      en: >-
        The weights point straight down. The smooth wall can only push normal to its surface. The floor
        pushes up. The foot tends to slide away from the wall, so the tangential force, which opposes
        this, points to the wall.

  - id: moments
    ask:
      fr: Écrire l'équation des moments en $A$ pour l'échelle et le peintre.
      en: Write the balance of moments about $A$ for the ladder and the painter.
    symbols: [F, m, M, g, a, b, L, d]
    answer: F*sqrt(L^2 - d^2) - (m*a + M*b)*g*d/L = 0
    hints:
      - fr: Le bras de levier d'une force verticale est une distance horizontale, et inversement.
        en: The lever arm of a vertical force is a horizontal distance, and the other way round.
    solution:
      fr: |
        On isole l'échelle et le peintre. Les efforts du sol passent par $A$ : leur moment y est nul.
        {{ slope.triangle }} Les bras de levier sont donc

        - ${{ slope.height }}$ pour la force horizontale $F$, qui tend à redresser l'échelle ;
        - $a\,{{ slope.run }}$ pour le poids $m g$ et $b\,{{ slope.run }}$ pour le poids $M g$, qui
          tendent à la coucher.

        D'après le théorème du moment statique, ces moments se compensent :
        $$F \times {{ slope.height }} - m g \times a\,{{ slope.run }} - M g \times b\,{{ slope.run }} = 0$$
      en: |
        Isolate the ladder and the painter. The forces of the floor pass through $A$, so they have no
        moment there. {{ slope.triangle }} The lever arms are therefore

        - ${{ slope.height }}$ for the horizontal force $F$, which tends to raise the ladder;
        - $a\,{{ slope.run }}$ for the weight $m g$ and $b\,{{ slope.run }}$ for the weight $M g$, which
          tend to lay it flat.

        At rest, these moments cancel:
        $$F \times {{ slope.height }} - m g \times a\,{{ slope.run }} - M g \times b\,{{ slope.run }} = 0$$
    mistakes:
      - id: arm-along-ladder
        answer: F*L = (m*a + M*b)*g
        feedback:
          fr: Un bras de levier se mesure perpendiculairement à la force, pas le long de l'échelle.
          en: A lever arm is measured at right angles to the force, not along the ladder.

  - id: T_formula
    tex: T
    ask:
      fr: Exprimer l'effort tangentiel $T$ du sol.
      en: Express the tangential force $T$ of the floor.
    symbols: [m, M, g, a, b, L, d]
    answer: g*d*(m*a + M*b)/(L*sqrt(L^2 - d^2))
    unit: N
    hints:
      - {fr: Seules deux forces sont horizontales., en: Only two forces are horizontal.}
    solution:
      fr: |
        On isole l'échelle et le peintre. Les seules forces horizontales sont $\vec T$ et $\vec F$, de
        sens opposés : le théorème de la résultante selon $\vec x$ donne $T = F$. L'équation des moments
        en $A$ devient
        $$T \times {{ slope.height }} = g\,(m a + M b)\,{{ slope.run }}$$
        Il reste à diviser par ${{ slope.height }}$.
      en: |
        Isolate the ladder and the painter. The only horizontal forces are $\vec T$ and $\vec F$, in
        opposite directions, so the balance along $\vec x$ gives $T = F$. The balance of moments about
        $A$ becomes
        $$T \times {{ slope.height }} = g\,(m a + M b)\,{{ slope.run }}$$
        It remains to divide by ${{ slope.height }}$.
    remark:
      fr: Plus le peintre monte, ou plus l'échelle est couchée, plus le sol doit retenir le pied.
      en: >-
        The higher the painter climbs, or the flatter the ladder lies, the harder the floor must hold
        its foot.
    mistakes:
      - id: painter-alone
        answer: T_formula*M*b/(m*a + M*b)
        feedback: &painter-alone
          fr: Le poids de l'échelle a lui aussi un moment en $A$.
          en: The weight of the ladder also has a moment about $A$.

  - id: f_formula
    tex: f_{\min}
    aliases: [f_min]
    ask:
      fr: Exprimer le plus petit coefficient d'adhérence $f_{\min}$ qui permet l'équilibre.
      en: Express the least coefficient of friction $f_{\min}$ that allows equilibrium.
    symbols: [m, M, a, b, L, d]
    answer: d*(m*a + M*b)/((m + M)*L*sqrt(L^2 - d^2))
    also: [T_formula/((m + M)*g)]
    hints:
      - fr: Le pied ne glisse pas tant que $T \le f N$.
        en: The foot does not slip as long as $T \le f N$.
    solution:
      fr: |
        Le mur, lisse, ne porte rien : le théorème de la résultante selon $\vec y$ s'écrit
        $N - m g - M g = 0$. D'après la loi de Coulomb, le pied adhère tant que $T \le f N$, soit
        $f \ge T/N$. Avec l'effort $T$ que donnent les moments en $A$,
        $$f_{\min} = \frac{T}{N} = \frac{g\,(m a + M b)}{L} \times {{ slope.ratio }} \times \frac{1}{(m + M)\,g}$$
      en: |
        The smooth wall carries nothing, so the balance along $\vec y$ is $N - m g - M g = 0$. By
        Coulomb's law the foot sticks while $T \le f N$, that is $f \ge T/N$. With the force $T$ given
        by the moments about $A$,
        $$f_{\min} = \frac{T}{N} = \frac{g\,(m a + M b)}{L} \times {{ slope.ratio }} \times \frac{1}{(m + M)\,g}$$
    remark:
      fr: Le résultat est sans dimension, et $g$ a disparu.
      en: The result has no dimension, and $g$ has cancelled.

  - id: N
    label: {fr: effort normal du sol, en: normal force of the floor}
    ask: {fr: Calculer l'effort normal $N$ du sol., en: Calculate the normal force $N$ of the floor.}
    answer: (m + M)*g
    unit: N
    plausible: [600 N, 1300 N]
    hints:
      - fr: Un mur lisse n'exerce aucune force verticale.
        en: A smooth wall exerts no vertical force.
    solution:
      fr: >-
        On isole l'échelle et le peintre. La force du mur est horizontale, donc le théorème de la
        résultante selon $\vec y$ s'écrit $N - m g - M g = 0$.
      en: >-
        Isolate the ladder and the painter. The force of the wall is horizontal, so the balance along
        $\vec y$ is $N - m g - M g = 0$.
    mistakes:
      - id: painter-alone
        answer: M*g
        feedback: {fr: Le sol porte aussi l'échelle., en: The floor also carries the ladder.}

  - id: T
    label: {fr: effort tangentiel du sol, en: tangential force of the floor}
    ask:
      fr: Calculer l'effort tangentiel $T$ du sol.
      en: Calculate the tangential force $T$ of the floor.
    answer: T_formula
    unit: N
    plausible: [90 N, 550 N]
    hints:
      - fr: >-
          Rien ne dit que le pied est sur le point de glisser : $T$ vient de l'équilibre.
        en: >-
          Nothing says that the foot is about to slip: $T$ comes from the equilibrium.
    solution:
      fr: L'effort $T$ équilibre la force du mur, que donnent les moments en $A$.
      en: The force $T$ balances that of the wall, which the moments about $A$ give.
    mistakes:
      - id: at-the-limit
        answer: f*N
        feedback:
          fr: L'égalité $T = f N$ ne vaut qu'à la limite du glissement.
          en: The equality $T = f N$ holds only at the point of slipping.
      - {id: painter-alone, answer: T*M*b/(m*a + M*b), feedback: *painter-alone}

  - id: f_min
    ask:
      fr: Calculer le plus petit coefficient d'adhérence $f_{\min}$ qui permet l'équilibre.
      en: Calculate the least coefficient of friction $f_{\min}$ that allows equilibrium.
    answer: T/N
    also: [f_formula]
    plausible: [0.14, 0.45]
    hints:
      - fr: L'action du sol doit rester dans le cône de frottement.
        en: The force of the floor must stay inside the cone of friction.
    solution:
      fr: La loi de Coulomb impose $T \le f N$ ; le plus petit coefficient est celui qui donne l'égalité.
      en: Coulomb's law requires $T \le f N$, and the least coefficient is the one that gives equality.
    mistakes:
      - id: inverse
        answer: N/T
        feedback:
          fr: Le coefficient est le rapport de l'effort tangentiel à l'effort normal.
          en: The coefficient is the tangential force over the normal force.

  - id: b_max
    points: 2
    ask:
      fr: >-
        Le peintre monte lentement depuis le sol. Calculer la distance $b_{\max} = AH$ à laquelle
        l'échelle commence à glisser.
      en: >-
        The painter climbs slowly from the floor. Calculate the distance $b_{\max} = AH$ at which the
        ladder starts to slip.
    answer: f*(m + M)*L*sqrt(L^2 - d^2)/(M*d) - m*a/M
    unit: m
    plausible: [2 m, 7 m]
    hints:
      - fr: Quand le peintre monte, $N$ ne change pas et $T$ croît jusqu'à $f N$.
        en: As the painter climbs, $N$ does not change and $T$ grows up to $f N$.
    solution:
      fr: |
        À la limite du glissement, $T = f N$ avec $N = (m + M)\,g$. On égale cette valeur à celle que
        donnent les moments en $A$ :
        $$\frac{g\,(m a + M b_{\max})}{L} \times {{ slope.ratio }} = f\,(m + M)\,g$$
        On simplifie par $g$, puis on isole la parenthèse :
        $$m a + M b_{\max} = f\,(m + M)\,L \times {{ slope.inverse }}$$
        On retranche $m a$ et l'on divise par $M$.
      en: |
        At the point of slipping, $T = f N$ with $N = (m + M)\,g$. Set this equal to the value given by
        the moments about $A$:
        $$\frac{g\,(m a + M b_{\max})}{L} \times {{ slope.ratio }} = f\,(m + M)\,g$$
        Cancel $g$, then get the bracket on its own:
        $$m a + M b_{\max} = f\,(m + M)\,L \times {{ slope.inverse }}$$
        Subtract $m a$ and divide by $M$.
    remark:
      fr: >-
        Une échelle qui tient quand on y pose le pied peut donc glisser plus haut. On la redresse vers
        75° du sol, ou on cale son pied.
      en: >-
        So a ladder that holds on its first rung may slip higher up. Stand it at about 75° to the floor,
        or chock its foot.

  - id: holds
    points: 0.5
    ask:
      fr: L'échelle peut-elle rester en équilibre avec le peintre à la distance $b$ donnée ?
      en: Can the ladder stay at rest with the painter at the given distance $b$?
    answer: f >= f_min
    also: [b <= b_max]
    says:
      yes: [tient, adhère, holds, sticks]
      no: [glisse, tombe, slips, slides, falls]
    hints:
      - fr: Comparer l'adhérence disponible à l'adhérence nécessaire.
        en: Compare the grip that is available with the grip that is needed.
    solution:
      fr: >-
        L'équilibre est possible si le coefficient $f$ du sol atteint le coefficient nécessaire
        $f_{\min} = T/N$.
      en: >-
        Equilibrium is possible if the coefficient $f$ of the floor reaches the one that is needed,
        $f_{\min} = T/N$.

forms:
  slope:
    foot:
      words:
        name: {fr: distance du pied au mur, en: distance from foot to wall}
        given:
          fr: Son pied est à la distance $d$ du mur.
          en: Its foot is at a distance $d$ from the wall.
        triangle:
          fr: >-
            Le théorème de Pythagore donne la hauteur de $B$, et celui de Thalès les distances
            horizontales.
          en: Pythagoras' theorem gives the height of $B$, and similar triangles the horizontal distances.
        height: \sqrt{L^2 - d^2}
        run: \frac{d}{L}
        ratio: \frac{d}{\sqrt{L^2 - d^2}}
        inverse: \frac{\sqrt{L^2 - d^2}}{d}
    top:
      words:
        name: {fr: hauteur de l'appui, en: height of the top}
        given: {fr: Son sommet est à la hauteur $h$., en: Its top is at a height $h$.}
        triangle:
          fr: >-
            Le pied est à $\sqrt{L^2 - h^2}$ du mur, et le théorème de Thalès donne les distances
            horizontales.
          en: >-
            The foot is $\sqrt{L^2 - h^2}$ from the wall, and similar triangles give the horizontal
            distances.
        height: h
        run: \frac{\sqrt{L^2 - h^2}}{L}
        ratio: \frac{\sqrt{L^2 - h^2}}{h}
        inverse: \frac{h}{\sqrt{L^2 - h^2}}
      parameters:
        d: removed
        h: {from: 0.89*L, to: 0.955*L, step: 0.05 m, label: {fr: hauteur de l'appui $B$, en: height of $B$}}
      questions:
        moments:
          symbols: [F, m, M, g, a, b, L, h]
          answer: F*h - (m*a + M*b)*g*sqrt(L^2 - h^2)/L = 0
        T_formula:
          symbols: [m, M, g, a, b, L, h]
          answer: g*(m*a + M*b)*sqrt(L^2 - h^2)/(L*h)
        f_formula:
          symbols: [m, M, a, b, L, h]
          answer: (m*a + M*b)*sqrt(L^2 - h^2)/((m + M)*L*h)
        b_max: {answer: f*(m + M)*L*h/(M*sqrt(L^2 - h^2)) - m*a/M}
    floor_angle:
      words:
        name: {fr: angle avec le sol, en: angle with the floor}
        given:
          fr: Elle fait l'angle $\alpha$ avec le sol.
          en: It makes an angle $\alpha$ with the floor.
        triangle:
          fr: >-
            Une longueur prise sur l'échelle se projette en $\cos\alpha$ sur le sol et en $\sin\alpha$
            sur le mur.
          en: >-
            A length along the ladder projects by $\cos\alpha$ on the floor and by $\sin\alpha$ on the
            wall.
        height: L\sin\alpha
        run: \cos\alpha
        ratio: \frac{1}{\tan\alpha}
        inverse: \tan\alpha
      parameters:
        d: removed
        alpha: {from: 63°, to: 72°, step: 1°, label: {fr: angle avec le sol, en: angle with the floor}}
      questions:
        moments:
          symbols: [F, m, M, g, a, b, L, alpha]
          answer: F*L*sin(alpha) - (m*a + M*b)*g*cos(alpha) = 0
        T_formula:
          symbols: [m, M, g, a, b, L, alpha]
          answer: g*(m*a + M*b)/(L*tan(alpha))
        f_formula:
          symbols: [m, M, a, b, L, alpha]
          answer: (m*a + M*b)/((m + M)*L*tan(alpha))
        b_max: {answer: (f*(m + M)*L*tan(alpha) - m*a)/M}
    wall_angle:
      words:
        name: {fr: angle avec le mur, en: angle with the wall}
        given:
          fr: Elle fait l'angle $\beta$ avec le mur.
          en: It makes an angle $\beta$ with the wall.
        triangle:
          fr: >-
            Une longueur prise sur l'échelle se projette en $\sin\beta$ sur le sol et en $\cos\beta$ sur
            le mur.
          en: >-
            A length along the ladder projects by $\sin\beta$ on the floor and by $\cos\beta$ on the
            wall.
        height: L\cos\beta
        run: \sin\beta
        ratio: \tan\beta
        inverse: \frac{1}{\tan\beta}
      parameters:
        d: removed
        beta: {from: 18°, to: 27°, step: 1°, label: {fr: angle avec le mur, en: angle with the wall}}
      questions:
        moments:
          symbols: [F, m, M, g, a, b, L, beta]
          answer: F*L*cos(beta) - (m*a + M*b)*g*sin(beta) = 0
        T_formula:
          symbols: [m, M, g, a, b, L, beta]
          answer: g*(m*a + M*b)*tan(beta)/L
        f_formula:
          symbols: [m, M, a, b, L, beta]
          answer: (m*a + M*b)*tan(beta)/((m + M)*L)
        b_max: {answer: f*(m + M)*L/(M*tan(beta)) - m*a/M}
  wall:
    right:
      words:
        name: {fr: mur à droite, en: wall on the right}
        side: {fr: droite, en: right}
    left:
      words:
        name: {fr: mur à gauche, en: wall on the left}
        side: {fr: gauche, en: left}
      rename: {m: m_1, M: m_2}
      questions:
        actions:
          forces:
            T: {at: A, direction: 180°}
            F: {at: B, direction: 0°}

examples:
  - values: {L: 6 m, m: 10 kg, a: 2 m, M: 70 kg, b: 3 m, d: 2 m, g: 9.8 m/s^2}
    answers: {N: 784 N, T: 132.8 N, f_min: 0.1694}
  - values: {slope: top, wall: left, L: 5 m, m: 10 kg, a: 2 m, M: 70 kg, b: 3 m, h: 4 m, g: 10 m/s^2, f: 0.3}
    answers: {N: 800 N, T: 345 N, f_min: 0.43125, b_max: 2 m}
