version: 1
title: {fr: Poutre de plancher portant un palan, en: Floor beam that carries a hoist}
objective:
  fr: Établir l'effort tranchant et le moment fléchissant d'une poutre, puis vérifier sa flèche.
  en: Derive the shear force and the bending moment of a beam, then check its deflection.
difficulty: 3
duration: 50
skills:
  - {fr: Flexion, en: Bending}
  - {fr: Efforts de cohésion, en: Internal forces}
  - {fr: Principe fondamental de la statique, en: Static equilibrium}
statement:
  fr: |
    Une poutre d'acier $AB$ de longueur $L$ repose sur une articulation en $A$ et sur un appui à
    rouleaux en $B$. Son poids et celui du plancher qu'elle porte forment {{ given.spread }}. Un
    palan arrêté en $C$, à la distance $a$ de {{ given.origin }}, y ajoute la force $F$. Ces charges
    agissent vers le bas. La rigidité de flexion $E I$ est constante, et les déformations sont petites
    et élastiques.

    L'abscisse $x$ part de $A$. Les réactions $R_A$ et $R_B$ sont positives vers le haut, et les flèches
    **vers le bas**. L'effort tranchant $V$ est la somme, comptée vers le haut, des forces situées **à
    {{ convention.side }}** de la section. Le moment fléchissant $M$ est positif quand il tend les
    fibres inférieures.
  en: |
    A steel beam $AB$ of length $L$ rests on a pin at $A$ and on a roller at $B$. Its own weight and
    that of the floor it carries make {{ given.spread }}. A hoist parked at $C$, a distance $a$ from
    {{ given.origin }}, adds the force $F$. These loads act downwards. The bending stiffness $E I$ is
    constant, and deformations are small and elastic.

    The abscissa $x$ starts at $A$. The reactions $R_A$ and $R_B$ are positive upwards, and deflections
    **downwards**. The shear force $V$ is the sum, counted upwards, of the forces **to the
    {{ convention.side }}** of the section. The bending moment $M$ is positive when it stretches the
    lower fibres.
figure:
  file: beam-bending.svg.j2
  alt:
    fr: >-
      Poutre horizontale de longueur $L$, articulée à gauche en A, sur rouleaux à droite en B. Une
      charge uniforme la couvre entièrement. La force $F$ agit vers le bas en C, à la distance $a$ de
      {{ given.origin }}, inférieure à la demi-portée. L'axe x va de A vers B.
    en: >-
      A horizontal beam of length $L$, pinned on the left at A, on a roller on the right at B. A uniform
      load covers all of it. The force $F$ acts downwards at C, a distance $a$ from {{ given.origin }},
      which is less than half the span. The x axis runs from A to B.

parameters:
  L: {from: 4 m, to: 7 m, step: 0.5 m, label: {fr: portée, en: span}}
  a: {from: 0.28*L, to: 0.44*L, step: 0.1 m, label: {fr: position du palan, en: position of the hoist}}
  F: {from: 10 kN, to: 25 kN, step: 0.5 kN, label: {fr: force du palan, en: force of the hoist}}
  q:
    from: 1.5 kN/m
    to: 4 kN/m
    step: 0.1 kN/m
    label: {fr: charge par unité de longueur, en: load per unit length}
  E: {value: 210 GPa, label: {fr: module d'Young, en: Young's modulus}}
  I:
    values: [1943 cm^4, 2772 cm^4, 3892 cm^4, 5790 cm^4, 8356 cm^4]
    label: {fr: moment quadratique de la section, en: second moment of area}
constraints:
  - F*a/L > 1.2*q*(L/2 - a)
  - L/800 < y_mid < L/280
  - abs(R_A - F) > 0.03*F
  - abs(R_B - F) > 0.03*F
symbols:
  x: {unit: m, from: 0, to: L, label: {fr: abscisse depuis $A$, en: abscissa from $A$}}

beam:
  points: {A: 0, C: a, D: L/2, B: L}
  supports: {A: pin, B: roller}
  forces: {C: -F}
  distributed: [{load: -q}]
  stiffness: E*I

questions:
  - id: R_B_formula
    tex: R_B
    ask: {fr: Exprimer la réaction $R_B$., en: Express the reaction $R_B$.}
    symbols: [F, q, L, a]
    answer: F*a/L + q*L/2
    also: [beam.R_B]
    unit: N
    hints:
      - fr: >-
          Pour l'équilibre de toute la poutre, la charge répartie équivaut à sa résultante, placée au
          milieu.
        en: >-
          For the balance of the whole beam, the spread load amounts to its resultant, placed at
          mid-span.
    solution:
      fr: |
        ![La poutre isolée, avec les deux réactions vers le haut, la force du palan et la résultante de la charge répartie vers le bas.](beam-bending-alone.svg.j2)

        On isole la poutre. Elle subit les deux réactions, la force $F$ à l'abscisse ${{ given.at }}$,
        et la charge répartie, de résultante ${{ given.total }}$ placée à l'abscisse $L/2$. Le théorème
        du moment statique en $A$ élimine $R_A$ :
        $$R_B\,L - F\,{{ given.at }} - {{ given.total }}\,\frac{L}{2} = 0$$
        Il reste à isoler $R_B\,L$ et à diviser par $L$.
      en: |
        ![The beam alone, with the two reactions upwards, and the force of the hoist and the resultant of the spread load downwards.](beam-bending-alone.svg.j2)

        Isolate the beam. It bears the two reactions, the force $F$ at the abscissa ${{ given.at }}$,
        and the spread load, whose resultant ${{ given.total }}$ acts at the abscissa $L/2$. The balance
        of moments about $A$ leaves $R_A$ out:
        $$R_B\,L - F\,{{ given.at }} - {{ given.total }}\,\frac{L}{2} = 0$$
        It remains to get $R_B\,L$ on its own and to divide by $L$.
    mistakes:
      - id: other-support
        answer: F + q*L - R_B_formula
        feedback: &other
          fr: C'est la réaction de l'autre appui.
          en: That is the reaction of the other support.

  - id: R_B
    ask: {fr: Calculer la réaction $R_B$., en: Calculate the reaction $R_B$.}
    answer: R_B_formula
    unit: kN
    plausible: [5 kN, 35 kN]
    hints:
      - {fr: Prendre les moments en $A$., en: Take moments about $A$.}
    solution:
      fr: On applique la relation tirée des moments en $A$.
      en: Use the relation given by the moments about $A$.
    mistakes:
      - {id: other-support, answer: F + q*L - R_B, feedback: *other}

  - id: R_A
    ask: {fr: Calculer la réaction $R_A$., en: Calculate the reaction $R_A$.}
    answer: F + q*L - R_B
    also: [beam.R_A]
    unit: kN
    plausible: [5 kN, 35 kN]
    hints:
      - fr: Les deux appuis portent ensemble toutes les charges.
        en: Together, the two supports carry all the loads.
    solution:
      fr: >-
        On isole la poutre. Le théorème de la résultante selon la verticale s'écrit
        $R_A + R_B - F - {{ given.total }} = 0$.
      en: Isolate the beam. The vertical balance of forces is $R_A + R_B - F - {{ given.total }} = 0$.
    mistakes:
      - id: no-spread-load
        answer: R_A - q*L/2
        feedback: &no-spread
          fr: Il manque la part de la charge répartie.
          en: The share of the spread load is missing.

  - id: V
    points: 1.5
    ask:
      fr: Déterminer l'effort tranchant $V(x)$ sur chaque tronçon.
      en: Find the shear force $V(x)$ on each stretch.
    variable: x
    breaks: [0, a, L]
    answer: [q*x - R_A, q*x - R_A + F]
    unit: kN
    hints:
      - fr: >-
          Couper à l'abscisse $x$ : la partie gauche porte une longueur $x$ de charge répartie.
        en: >-
          Cut at the abscissa $x$: the left part carries a length $x$ of the spread load.
    solution:
      fr: |
        On coupe la poutre à l'abscisse $x$.{% if given == 'near_A_total' or given == 'near_B_total' %} La
        charge par unité de longueur est $q = Q/L$.{% endif %} À gauche de la section agissent $R_A$
        vers le haut, la charge $q\,x$ vers le bas et, une fois $C$ dépassé, la force $F$ vers le bas.
        {{ convention.rule }}
        $$0 < x < {{ given.at }} : \quad V = {{ convention.before }}$$
        $${{ given.at }} < x < L : \quad V = {{ convention.after }}$$
        On remplace $R_A$ par {{ R_A }}, $q$ par {{ q }} et $F$ par {{ F }}.
      en: |
        Cut the beam at the abscissa $x$.{% if given == 'near_A_total' or given == 'near_B_total' %} The
        load per unit length is $q = Q/L$.{% endif %} To the left of the section are $R_A$ upwards, the
        load $q\,x$ downwards and, once past $C$, the force $F$ downwards. {{ convention.rule }}
        $$0 < x < {{ given.at }} : \quad V = {{ convention.before }}$$
        $${{ given.at }} < x < L : \quad V = {{ convention.after }}$$
        Put in {{ R_A }} for $R_A$, {{ q }} for $q$ and {{ F }} for $F$.
    remark:
      fr: L'effort tranchant est affine sous une charge uniforme, et saute de la valeur de $F$ en $C$.
      en: The shear force is linear under a uniform load, and jumps by the value of $F$ at $C$.
    mistakes:
      - id: other-convention
        answer: [R_A - q*x, R_A - q*x - F]
        feedback:
          fr: >-
            C'est la somme des forces de l'autre côté de la section : relisez la convention.
          en: >-
            That is the sum of the forces on the other side of the section: read the convention again.

  - id: M
    points: 1.5
    ask:
      fr: Déterminer le moment fléchissant $M(x)$ sur chaque tronçon.
      en: Find the bending moment $M(x)$ on each stretch.
    variable: x
    breaks: [0, a, L]
    answer: [R_A*x - q*x^2/2, R_A*x - q*x^2/2 - F*(x - a)]
    unit: kN.m
    hints:
      - fr: La résultante de la charge répartie à gauche de la section est à $x/2$ de celle-ci.
        en: The resultant of the spread load to the left of the section is $x/2$ from it.
    solution:
      fr: |
        On isole la partie à gauche de la section d'abscisse $x$, et l'on prend les moments au centre de
        cette section.{% if given == 'near_A_total' or given == 'near_B_total' %} La charge par unité de
        longueur est $q = Q/L$.{% endif %} La réaction $R_A$, de bras de levier $x$, tend les fibres
        inférieures. La charge $q\,x$, de bras $x/2$, agit en sens inverse, comme la force $F$, de bras
        $x - {{ given.at }}$, une fois $C$ dépassé.
        $$0 < x < {{ given.at }} : \quad M = R_A\,x - q\,x \times \frac{x}{2}$$
        $${{ given.at }} < x < L : \quad M = R_A\,x - q\,x \times \frac{x}{2} - F\,(x - {{ given.at }})$$
        On remplace $R_A$ par {{ R_A }}, $q$ par {{ q }} et $F$ par {{ F }}, puis on développe.
      en: |
        Isolate the part to the left of the section at $x$, and take moments about the centre of that
        section.{% if given == 'near_A_total' or given == 'near_B_total' %} The load per unit length is
        $q = Q/L$.{% endif %} The reaction $R_A$, with a lever arm $x$, stretches the lower fibres. The
        load $q\,x$, with an arm $x/2$, acts the other way. So does the force $F$, with an arm
        $x - {{ given.at }}$, once past $C$.
        $$0 < x < {{ given.at }} : \quad M = R_A\,x - q\,x \times \frac{x}{2}$$
        $${{ given.at }} < x < L : \quad M = R_A\,x - q\,x \times \frac{x}{2} - F\,(x - {{ given.at }})$$
        Put in {{ R_A }} for $R_A$, {{ q }} for $q$ and {{ F }} for $F$, then expand.
    plot:
      file: beam-bending-diagrams.svg.j2
      alt:
        fr: >-
          L'effort tranchant est affine par morceaux et saute en C. Le moment fléchissant, nul aux
          appuis, est fait de deux arcs de parabole qui se rejoignent en C.
        en: >-
          The shear force is linear by pieces and jumps at C. The bending moment, zero at the supports,
          is made of two arcs of parabola that meet at C.
    remark:
      fr: >-
        On contrôle que $M$ est nul aux deux appuis, continu en $C$, et que
        $\mathrm{d}M/\mathrm{d}x = {{ convention.slope }}$.
      en: >-
        As a check, $M$ is zero at both supports and continuous at $C$, and
        $\mathrm{d}M/\mathrm{d}x = {{ convention.slope }}$.
    mistakes:
      - id: spread-arm
        answer: [R_A*x - q*x^2, R_A*x - q*x^2 - F*(x - a)]
        feedback:
          fr: La résultante d'une charge uniforme agit au milieu de la longueur chargée.
          en: The resultant of a uniform load acts at the middle of the loaded length.

  - id: M_F
    tex: M_C
    ask:
      fr: Calculer le moment fléchissant $M_C$ sous le palan.
      en: Calculate the bending moment $M_C$ under the hoist.
    answer: R_A*a - q*a^2/2
    also: [beam.moment_C]
    unit: kN.m
    plausible: [9 kN.m, 70 kN.m]
    hints:
      - fr: Isoler le tronçon le plus court, entre $C$ et l'appui voisin.
        en: Isolate the shorter stretch, between $C$ and the nearer support.
    solution:
      fr: >-
        On isole le tronçon entre {{ given.origin }} et $C$, de longueur $a$. En $C$, la réaction de
        l'appui a le bras de levier $a$, et la charge répartie $q\,a$ le bras $a/2$, en sens inverse.
      en: >-
        Isolate the stretch between {{ given.origin }} and $C$, of length $a$. About $C$, the reaction
        of the support has the lever arm $a$, and the spread load $q\,a$ has the arm $a/2$, the other
        way.
    remark:
      fr: >-
        Là où l'effort tranchant change de signe, le moment est maximal : c'est la section à vérifier en
        résistance.
      en: >-
        Where the shear force changes sign, the moment is greatest. That is the section to check for
        strength.
    mistakes:
      - {id: no-spread-load, answer: M_F + q*a^2/2, feedback: *no-spread}

  - id: y_q
    tex: y_1
    points: 1.5
    ask:
      fr: >-
        En intégrant l'équation de la déformée, exprimer la flèche $y_1$ à mi-portée due à la **seule**
        charge répartie.
      en: >-
        By integrating the equation of the elastic curve, express the mid-span deflection $y_1$ due to
        the spread load **alone**.
    symbols: [q, L, E, I]
    answer: 5*q*L^4/(384*E*I)
    unit: mm
    hints:
      - fr: Le déplacement $v$ vers le haut vérifie $E I\,v'' = M$, et s'annule aux deux appuis.
        en: The upward displacement $v$ obeys $E I\,v'' = M$, and is zero at both supports.
    solution:
      fr: |
        {% if given == 'near_A_total' or given == 'near_B_total' %}La charge par unité de longueur est
        $q = Q/L$. {% endif %}Sous la seule charge répartie, chaque appui porte $q L/2$.
        Le déplacement $v(x)$, compté vers le haut, vérifie
        $$E I\,v'' = M = \frac{q L}{2}\,x - \frac{q}{2}\,x^2$$
        On intègre deux fois :
        $$E I\,v' = \frac{q L}{4}\,x^2 - \frac{q}{6}\,x^3 + K_1 \qquad E I\,v = \frac{q L}{12}\,x^3 - \frac{q}{24}\,x^4 + K_1\,x + K_2$$
        L'appui $A$ impose $v(0) = 0$, donc $K_2 = 0$. L'appui $B$ impose $v(L) = 0$ :
        $$\frac{q L^4}{12} - \frac{q L^4}{24} + K_1 L = 0 \quad\Rightarrow\quad K_1 = -\frac{q L^3}{24}$$
        À mi-portée, la flèche vers le bas est $y_1 = -v(L/2)$ :
        $$E I\,y_1 = -q L^4\left(\frac{1}{96} - \frac{1}{384} - \frac{1}{48}\right) = -q L^4 \times \frac{4 - 1 - 8}{384}$$
      en: |
        {% if given == 'near_A_total' or given == 'near_B_total' %}The load per unit length is
        $q = Q/L$. {% endif %}Under the spread load alone, each support carries $q L/2$.
        The displacement $v(x)$, counted upwards, obeys
        $$E I\,v'' = M = \frac{q L}{2}\,x - \frac{q}{2}\,x^2$$
        Integrate twice:
        $$E I\,v' = \frac{q L}{4}\,x^2 - \frac{q}{6}\,x^3 + K_1 \qquad E I\,v = \frac{q L}{12}\,x^3 - \frac{q}{24}\,x^4 + K_1\,x + K_2$$
        The support $A$ requires $v(0) = 0$, so $K_2 = 0$. The support $B$ requires $v(L) = 0$:
        $$\frac{q L^4}{12} - \frac{q L^4}{24} + K_1 L = 0 \quad\Rightarrow\quad K_1 = -\frac{q L^3}{24}$$
        At mid-span, the downward deflection is $y_1 = -v(L/2)$:
        $$E I\,y_1 = -q L^4\left(\frac{1}{96} - \frac{1}{384} - \frac{1}{48}\right) = -q L^4 \times \frac{4 - 1 - 8}{384}$$
    mistakes:
      - id: load-at-middle
        answer: q*L^4/(48*E*I)
        feedback:
          fr: >-
            Remplacer une charge répartie par sa résultante ne vaut que pour l'équilibre, pas pour la
            déformée.
          en: >-
            A spread load may be replaced by its resultant for the equilibrium, but not for the
            deflection.

  - id: y_mid
    tex: y
    ask:
      fr: >-
        Seule, la force $F$ donnerait à mi-portée la flèche $F a\,(3L^2 - 4a^2)/(48\,E I)$. Calculer la
        flèche totale $y$ à mi-portée.
      en: >-
        Alone, the force $F$ would give a mid-span deflection $F a\,(3L^2 - 4a^2)/(48\,E I)$. Calculate
        the total mid-span deflection $y$.
    answer: y_q + F*a*(3*L^2 - 4*a^2)/(48*E*I)
    also: [-beam.deflection_D]
    unit: mm
    plausible: [4 mm, 26 mm]
    hints:
      - fr: >-
          Les flèches s'ajoutent. Attention aux unités : 1 cm⁴ vaut $10^{-8}$ m⁴.
        en: >-
          Deflections add up. Mind the units: 1 cm⁴ is $10^{-8}$ m⁴.
    solution:
      fr: >-
        L'équation de la déformée est linéaire. D'après le principe de superposition, la flèche totale
        est la somme de celle de la charge répartie, $y_1$, et de celle du palan.
      en: >-
        The equation of the elastic curve is linear. By superposition, the total deflection is the sum
        of that of the spread load, $y_1$, and that of the hoist.
    mistakes:
      - {id: no-spread-load, answer: y_mid - y_q, feedback: *no-spread}

  - id: stiff
    points: 0.5
    ask:
      fr: >-
        Pour que le palan roule bien, la flèche à mi-portée ne doit pas dépasser $L/500$. La poutre
        convient-elle ?
      en: For the hoist to run well, the mid-span deflection must not exceed $L/500$. Is the beam adequate?
    answer: y_mid <= L/500
    says:
      yes: [convient, suffit, suffisant, adapté, adequate, suitable, enough, sufficient]
      no: [insuffisant, inadapté, inadequate, unsuitable, insufficient]
    hints:
      - fr: Mettre la flèche et la portée dans la même unité.
        en: Put the deflection and the span in the same unit.
    solution:
      fr: On compare la flèche totale à mi-portée à sa limite.
      en: Compare the total mid-span deflection with its limit.
    remark:
      fr: >-
        La flèche varie comme $1/I$ : un profilé plus haut la réduit bien plus qu'il n'alourdit la
        poutre.
      en: >-
        The deflection varies as $1/I$: a deeper section cuts it far more than it adds weight.

forms:
  given:
    near_A:
      words:
        name:
          fr: palan près de $A$, charge linéique
          en: hoist near $A$, load per unit length
        spread: &per-length
          fr: une charge uniforme $q$ par unité de longueur
          en: a uniform load $q$ per unit length
        origin: $A$
        at: a
        total: q L
    near_B:
      words:
        name:
          fr: palan près de $B$, charge linéique
          en: hoist near $B$, load per unit length
        spread: *per-length
        origin: $B$
        at: (L - a)
        total: q L
      rename: {a: b}
      beam: &far-beam  # The model's points stay in order, so its D is now under the hoist.
        points: {C: L/2, D: L - a}
        forces: {C: removed, D: -F}
      questions:
        R_B_formula: {answer: F*(L - a)/L + q*L/2}
        V: &far-breaks {breaks: [0, L - a, L]}
        M: &far-moment
          breaks: [0, L - a, L]
          answer: [R_A*x - q*x^2/2, R_A*x - q*x^2/2 - F*(x - L + a)]
          mistakes:
            spread-arm: {answer: [R_A*x - q*x^2, R_A*x - q*x^2 - F*(x - L + a)]}
        M_F: &far-peak {answer: R_B*a - q*a^2/2, also: [beam.moment_D]}
        y_mid: &far-middle {also: [-beam.deflection_C]}
    near_A_total:
      words:
        name:
          fr: palan près de $A$, charge totale
          en: hoist near $A$, total load
        spread: &whole
          fr: une charge uniformément répartie, de valeur totale $Q$
          en: a uniformly spread load, whose total is $Q$
        origin: $A$
        at: a
        total: Q
      parameters: &total
        Q: {from: 8 kN, to: 24 kN, step: 0.5 kN, label: {fr: charge répartie totale, en: total spread load}}
      symbols: &intensity
        q: {value: Q/L, unit: kN/m}
      questions:
        R_B_formula: {symbols: [F, Q, L, a], answer: F*a/L + Q/2}
        R_A: &total-reaction {answer: F + Q - R_B}
        y_q: &total-deflection {symbols: [Q, L, E, I], answer: 5*Q*L^3/(384*E*I)}
    near_B_total:
      words:
        name:
          fr: palan près de $B$, charge totale
          en: hoist near $B$, total load
        spread: *whole
        origin: $B$
        at: (L - a)
        total: Q
      rename: {a: b}
      beam: *far-beam
      parameters: *total
      symbols: *intensity
      questions:
        R_B_formula: {symbols: [F, Q, L, a], answer: F*(L - a)/L + Q/2}
        R_A: *total-reaction
        V: *far-breaks
        M: *far-moment
        M_F: *far-peak
        y_mid: *far-middle
        y_q: *total-deflection
  convention:
    right:
      words:
        name: {fr: forces à droite, en: forces on the right}
        side: {fr: droite, en: right}
        rule:
          fr: >-
            La poutre est en équilibre : la somme des forces de droite est l'opposée de celle des forces
            de gauche.
          en: The beam is at rest, so the forces on the right add up to the opposite of those on the left.
        before: -(R_A - q\,x)
        after: -(R_A - q\,x - F)
        slope: -V
    left:
      words:
        name: {fr: forces à gauche, en: forces on the left}
        side: {fr: gauche, en: left}
        rule:
          fr: Par convention, l'effort tranchant est leur somme.
          en: By the convention, the shear force is their sum.
        before: R_A - q\,x
        after: R_A - q\,x - F
        slope: V
      rename: {F: P, I: I_z}
      beam: {shear: left}
      questions:
        V:
          answer: [R_A - q*x, R_A - q*x - F]
          mistakes:
            other-convention: {answer: [q*x - R_A, q*x - R_A + F]}

examples:
  - values: {L: 5 m, a: 2 m, F: 12 kN, q: 3 kN/m, E: 210 GPa, I: 1943 cm^4}
    answers: {R_A: 14.7 kN, R_B: 12.3 kN, M_F: 23.4 kN.m, y_mid: 13.21 mm}
  - values: {given: near_B_total, L: 5 m, a: 2 m, F: 12 kN, Q: 15 kN, E: 210 GPa, I: 1943 cm^4}
    answers: {R_A: 12.3 kN, R_B: 14.7 kN, M_F: 23.4 kN.m, y_mid: 13.21 mm}
