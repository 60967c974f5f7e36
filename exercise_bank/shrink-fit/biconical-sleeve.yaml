version: 1
title: {fr: Assemblage biconique d'un tambour de convoyeur, en: Taper rings in a conveyor drum}
objective:
  fr: Relier l'effort axial de serrage au couple transmis par adhérence, à travers un coin.
  en: Relate the axial clamping force to the torque carried by friction, through a wedge.
difficulty: 3
duration: 40
skills:
  - {fr: Statique avec frottement, en: Statics with friction}
  - {fr: Couple transmissible, en: Torque capacity}
  - {fr: Coincement, en: Self-locking}
statement:
  fr: |
    Le moyeu d'un tambour est fixé sur un arbre de diamètre $d$ par deux bagues coniques, de
    {{ given.angle }}. {{ given.push }} La bague extérieure bute dans le moyeu.

    La bague intérieure est fendue : on néglige sa raideur, et chacun de ses secteurs se comporte comme un
    coin plan. Pendant le serrage, elle glisse sur l'arbre et sur le cône, avec le même coefficient
    $f = \tan\varphi$. On note $N$ et $T$ les sommes, sur un tour, des normes des efforts normaux et
    tangentiels de l'arbre sur cette bague ; $N_c$ et $T_c$, celles du cône.

    En service, $N$ garde sa valeur de fin de serrage, et tout le frottement sur l'arbre sert à transmettre le
    couple.
  en: |
    The hub of a drum is fixed on a shaft of diameter $d$ by two taper rings, of {{ given.angle }}.
    {{ given.push }} The outer ring abuts in the hub.

    The inner ring is split: its stiffness is neglected, and each of its sectors behaves as a plane wedge.
    During tightening it slides on the shaft and on the cone, with the same coefficient $f = \tan\varphi$. $N$
    and $T$ are the sums, all round, of the magnitudes of the normal and tangential forces of the shaft on
    this ring; $N_c$ and $T_c$ are those of the cone.

    In service, $N$ keeps the value reached in tightening, and all the friction on the shaft serves to carry
    the torque.
figure:
  file: biconical-sleeve.svg.j2
  alt:
    fr: >-
      Coupe axiale. Entre l'arbre et le moyeu, deux bagues de section triangulaire s'emboîtent. L'effort axial
      pousse la bague intérieure par son côté épais, sous la bague extérieure. Sa portée sur l'arbre est
      cylindrique.
    en: >-
      Axial section. Between shaft and hub, two rings of triangular section fit into each other. The axial
      force pushes the inner ring by its thick end, under the outer ring. Its seat on the shaft is
      cylindrical.

parameters:
  d: {from: 30 mm, to: 70 mm, step: 5 mm, label: {fr: diamètre de l'arbre, en: shaft diameter}}
  L: {from: 0.22*d, to: 0.36*d, step: 1 mm, label: {fr: longueur de la portée, en: length of the seat}}
  alpha: {from: 9°, to: 17°, step: 0.5°, label: {fr: demi-angle du cône, en: cone half-angle}}
  f: {from: 0.09, to: 0.15, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: friction coefficient}}
  Q: {from: 20 kN, to: 120 kN, step: 1 kN, label: {fr: effort axial, en: axial force}}
  way: {values: [1, -1], hidden: true}
  half: {values: [1, -1], hidden: true}
constraints: [40 MPa < p < 130 MPa]
symbols:
  phi: {value: atan(f), unit: °, label: {fr: angle de frottement, en: friction angle}}
  N_c: {unit: N, label: {fr: effort normal du cône, en: normal force of the cone}}

equilibrium:
  unknowns: {N: N, N_c: N}
  equations:
    - N - N_c*cos(alpha) + f*N_c*sin(alpha) = 0
    - Q - f*N - N_c*sin(alpha) - f*N_c*cos(alpha) = 0

questions:
  - id: actions
    ask:
      fr: >-
        On isole un secteur de la bague intérieure pendant le serrage ; sa pente est dessinée à 20°. Placer
        les efforts de l'arbre en $A$ et ceux du cône en $B$.
      en: >-
        Isolate a sector of the inner ring during tightening; its slope is drawn at 20°. Place the forces of
        the shaft at $A$ and those of the cone at $B$.
    drawing:
      file: biconical-sleeve-wedge.svg.j2
      alt:
        fr: >-
          Le secteur est un coin, poussé vers la {% if way > 0 %}droite{% else %}gauche{% endif %}, pointe en
          avant. A est sur sa face horizontale, {% if half > 0 %}en bas{% else %}en haut{% endif %}. B est sur
          l'autre face, dessinée à 20° de l'horizontale.
        en: >-
          The sector is a wedge, pushed to the {% if way > 0 %}right{% else %}left{% endif %}, thin end first.
          A is on its horizontal face, at the {% if half > 0 %}bottom{% else %}top{% endif %}. B is on the
          other face, drawn at 20° to the horizontal.
    forces:
      N: {at: A, direction: half*90°}
      T: {at: A, direction: 90° + way*90°}
      N_c: {at: B, direction: -half*(90° + way*20°)}
      T_c: {at: B, direction: half*(90° + way*70°)}
    hints:
      - fr: Un effort normal entre dans la pièce ; le frottement s'oppose à son glissement.
        en: A normal force points into the part; friction opposes its slip.
    solution:
      fr: >-
        Chaque effort normal est perpendiculaire à sa face et entre dans la bague. Celle-ci avance, pointe en
        avant, sur l'arbre comme sur le cône : les deux frottements suivent leur face, vers le côté épais.
      en: >-
        Each normal force is at right angles to its face and points into the ring. The ring moves thin end first, on
        the shaft as on the cone: both friction forces run along their face, towards the thick end.

  - id: radial
    ask:
      fr: >-
        Écrire l'équilibre radial de la bague intérieure, vue comme un coin plan, pendant le serrage et compte
        tenu de la loi de Coulomb.
      en: >-
        Using Coulomb's law, write the radial balance of the inner ring, seen as a plane wedge, during
        tightening.
    symbols: [N, N_c, f, alpha]
    answer: N = N_c*(cos(alpha) - f*sin(alpha))
    hints:
      - fr: >-
          Le frottement du cône a une composante radiale : vers l'axe ou vers l'extérieur ?
        en: >-
          The friction of the cone has a radial component: inwards or outwards?
    solution:
      fr: |
        On isole un secteur de la bague : c'est un coin d'angle {{ given.slope }}. L'arbre le repousse vers
        l'extérieur. L'effort normal du cône le rabat vers l'axe ; son frottement, dirigé vers le côté épais,
        l'en écarte. On projette sur le rayon du secteur, puis on ajoute les équations de tous les secteurs.
        Il y a glissement, donc $T_c = f N_c$ :
        $$N - N_c\cos {{ given.a }} + f N_c\sin {{ given.a }} = 0$$
      en: |
        Isolate a sector of the ring: it is a wedge of angle {{ given.slope }}. The shaft pushes it outwards.
        The normal force of the cone pushes it towards the axis; its friction, which points to the thick end,
        pulls it away. Resolve along the radius of the sector, then add up the equations of all the sectors.
        The ring slips, so $T_c = f N_c$:
        $$N - N_c\cos {{ given.a }} + f N_c\sin {{ given.a }} = 0$$
    mistakes:
      - id: friction-sign
        answer: N = N_c*(cos(alpha) + f*sin(alpha))
        credit: 0.5
        feedback: &friction-sign
          fr: >-
            Revoyez le sens du frottement : la bague s'enfonce.
          en: >-
            Check the direction of friction: the ring is being driven in.

  - id: axial
    ask:
      fr: Écrire l'équilibre axial de la bague intérieure pendant le serrage, compte tenu de la loi de Coulomb.
      en: Using Coulomb's law, write the axial balance of the inner ring during tightening.
    symbols: [Q, N, N_c, f, alpha]
    answer: Q = f*N + N_c*(sin(alpha) + f*cos(alpha))
    hints:
      - fr: Trois efforts résistent à la poussée, dont deux frottements.
        en: Three forces resist the push, and two of them are friction.
    solution:
      fr: |
        On isole la bague. La poussée est équilibrée par le frottement de l'arbre, $T = f N$, et par les
        composantes axiales de $N_c$ et de $T_c = f N_c$ :
        $${{ given.Q }} - f N - N_c\sin {{ given.a }} - f N_c\cos {{ given.a }} = 0$$
      en: |
        Isolate the ring. The push is balanced by the friction of the shaft, $T = f N$, and by the axial
        components of $N_c$ and of $T_c = f N_c$:
        $${{ given.Q }} - f N - N_c\sin {{ given.a }} - f N_c\cos {{ given.a }} = 0$$
    mistakes:
      - id: smooth-shaft
        answer: Q = N_c*(sin(alpha) + f*cos(alpha))
        feedback: &smooth-shaft {fr: La bague frotte aussi sur l'arbre., en: The ring also rubs on the shaft.}

  - id: N_formula
    tex: N
    points: 1.5
    ask:
      fr: Exprimer l'effort radial $N$ en fin de serrage.
      en: Express the radial force $N$ at the end of tightening.
    symbols: [Q, f, alpha, phi]
    answer: Q/(f + tan(alpha + phi))
    unit: N
    hints:
      - fr: Tirer $N_c$ de l'équilibre radial, et le reporter dans l'équilibre axial.
        en: Solve the radial balance for $N_c$, and put it into the axial balance.
    solution:
      fr: |
        L'équilibre radial de la bague donne $N_c$, que l'on reporte dans son équilibre axial :
        $$N_c = \frac{N}{\cos {{ given.a }} - f\sin {{ given.a }} }$$
        $${{ given.Q }} = f N + N_c\left(\sin {{ given.a }} + f\cos {{ given.a }}\right) = f N + N\,\frac{\sin {{ given.a }} + f\cos {{ given.a }} }{\cos {{ given.a }} - f\sin {{ given.a }} }$$
        On divise haut et bas par le cosinus ; avec $f = \tan\varphi$, on reconnaît la tangente d'une somme :
        $${{ given.Q }} = f N + N\,\frac{\tan {{ given.a }} + \tan\varphi}{1 - \tan {{ given.a }}\,\tan\varphi} = N\left(f + \tan\left({{ given.a }} + \varphi\right)\right)$$
      en: |
        The radial balance of the ring gives $N_c$, which goes into its axial balance:
        $$N_c = \frac{N}{\cos {{ given.a }} - f\sin {{ given.a }} }$$
        $${{ given.Q }} = f N + N_c\left(\sin {{ given.a }} + f\cos {{ given.a }}\right) = f N + N\,\frac{\sin {{ given.a }} + f\cos {{ given.a }} }{\cos {{ given.a }} - f\sin {{ given.a }} }$$
        Divide top and bottom by the cosine; with $f = \tan\varphi$, this is the tangent of a sum:
        $${{ given.Q }} = f N + N\,\frac{\tan {{ given.a }} + \tan\varphi}{1 - \tan {{ given.a }}\,\tan\varphi} = N\left(f + \tan\left({{ given.a }} + \varphi\right)\right)$$
    mistakes:
      - {id: smooth-shaft, answer: Q/tan(alpha + phi), feedback: *smooth-shaft}
      - id: no-friction
        answer: Q/tan(alpha)
        feedback: &no-friction
          fr: Les frottements absorbent une bonne part de la poussée.
          en: Friction takes up a good part of the push.

  - id: N
    label: {fr: effort radial sur l'arbre, en: radial force on the shaft}
    ask: {fr: Calculer l'effort radial $N$., en: Calculate the radial force $N$.}
    answer: N_formula
    also: [equilibrium.N]
    unit: kN
    plausible: [20 kN, 360 kN]
    hints:
      - {fr: L'angle de frottement est $\varphi = \arctan f$., en: The friction angle is $\varphi = \arctan f$.}
    solution:
      fr: La poussée vainc la pente du cône et les deux frottements.
      en: The push overcomes the slope of the cone and both friction forces.
    remark:
      fr: >-
        Le coin multiplie l'effort par {{ (N/Q)|round(1) }} ; sans frottement, ce serait par
        {{ (1/tan(alpha))|round(1) }}.
      en: >-
        The wedge multiplies the force by {{ (N/Q)|round(1) }}; without friction it would be by
        {{ (1/tan(alpha))|round(1) }}.
    mistakes:
      - {id: smooth-shaft, answer: Q/tan(alpha + phi), feedback: *smooth-shaft}
      - {id: no-friction, answer: Q/tan(alpha), feedback: *no-friction}
      - id: full-angle
        answer: Q/(f + tan(2*alpha + phi))
        credit: 0.5
        feedback:
          fr: La pente du coin est le demi-angle du cône.
          en: The slope of the wedge is the half-angle of the cone.

  - id: C
    ask:
      fr: Calculer le couple $C$ que la bague peut transmettre à l'arbre.
      en: Calculate the torque $C$ that the ring can pass to the shaft.
    answer: f*N*d/2
    unit: N.m
    plausible: [30 N.m, 1800 N.m]
    hints:
      - fr: Tous les frottements élémentaires ont le même bras de levier.
        en: All the elementary friction forces have the same lever arm.
    solution:
      fr: |
        À la limite du glissement en rotation, chaque effort $\mathrm{d}N$ s'accompagne d'un frottement
        circonférentiel $f\,\mathrm{d}N$, à la distance $d/2$ de l'axe :
        $$C = \int \frac{d}{2}\,f\,\mathrm{d}N = \frac{d}{2}\,f\int \mathrm{d}N$$
      en: |
        When the ring is about to turn on the shaft, each force $\mathrm{d}N$ comes with a circumferential
        friction $f\,\mathrm{d}N$, at a distance $d/2$ from the axis:
        $$C = \int \frac{d}{2}\,f\,\mathrm{d}N = \frac{d}{2}\,f\int \mathrm{d}N$$
    remark:
      fr: >-
        Le cône, plus chargé et plus loin de l'axe, glisserait plus tard : l'arbre fixe la limite.
      en: >-
        The cone, which bears more and lies further from the axis, would slip later: the shaft sets the limit.
    mistakes:
      - id: diameter-as-arm
        answer: 2*C
        credit: 0.5
        feedback:
          fr: Le bras de levier est le rayon de l'arbre.
          en: The lever arm is the radius of the shaft.

  - id: p
    ask:
      fr: Calculer la pression $p$ sur l'arbre, supposée uniforme.
      en: Calculate the pressure $p$ on the shaft, taken as uniform.
    answer: N/(pi*d*L)
    unit: MPa
    plausible: [40 MPa, 130 MPa]
    hints:
      - fr: $N$ est une somme de normes, pas une résultante.
        en: $N$ is a sum of magnitudes, not a resultant.
    solution:
      fr: |
        On somme les normes $p\,\mathrm{d}S$ sur toute la portée cylindrique :
        $$N = \iint p\,\mathrm{d}S = p\,\pi d L$$
      en: |
        Add up the magnitudes $p\,\mathrm{d}S$ over the whole cylindrical seat:
        $$N = \iint p\,\mathrm{d}S = p\,\pi d L$$
    remark:
      fr: C'est la pression d'un frettage, obtenue sans presse ni chauffage.
      en: This is the pressure of a shrink fit, reached without a press or heating.
    mistakes:
      - id: projected-area
        answer: pi*p
        feedback:
          fr: L'aire projetée sert pour une résultante. Ici, on somme des normes.
          en: The projected area serves for a resultant. Here magnitudes are summed.

  - id: stuck
    points: 0.5
    ask:
      fr: On supprime l'effort axial. La bague reste-t-elle coincée ?
      en: The axial force is removed. Does the ring stay wedged?
    answer: alpha <= 2*phi
    says:
      yes: [coincée, bloquée, wedged, stuck]
      no: [libre, ressort, free]
    hints:
      - fr: Si la bague ressortait, les deux frottements changeraient de sens.
        en: If the ring came out, both friction forces would be reversed.
    solution:
      fr: |
        Au serrage, l'équilibre de la bague donne $Q = N\,(\tan({{ given.a }} + \varphi) + \tan\varphi)$. Si
        elle recule, les frottements s'inversent, et $\varphi$ change de signe. La poussée $Q'$ qui l'empêche
        tout juste de ressortir vaut donc :
        $$Q' = N\left(\tan\left({{ given.a }} - \varphi\right) - \tan\varphi\right)$$
        La bague reste coincée si $Q' \le 0$, c'est-à-dire si ${{ given.a }} - \varphi \le \varphi$.
      en: |
        In tightening, the balance of the ring gives $Q = N\,(\tan({{ given.a }} + \varphi) + \tan\varphi)$.
        If it backs out, friction is reversed, and $\varphi$ changes sign. So the push $Q'$ that just keeps it
        in is:
        $$Q' = N\left(\tan\left({{ given.a }} - \varphi\right) - \tan\varphi\right)$$
        The ring stays wedged if $Q' \le 0$, that is if ${{ given.a }} - \varphi \le \varphi$.
    remark:
      fr: >-
        {% if stuck %}Il faut prévoir des trous taraudés d'extraction.{% else %}Le démontage est facile, mais
        l'assemblage ne tient que tant que le flasque reste serré.{% endif %}
      en: >-
        {% if stuck %}Tapped holes are needed for jacking screws.{% else %}The joint comes apart easily, but
        holds only while the flange stays tight.{% endif %}

forms:
  given:
    half_angle:
      words:
        name: {fr: demi-angle, en: half-angle}
        angle: &half {fr: demi-angle au sommet $\alpha$, en: half-angle $\alpha$}
        push: &flange
          fr: Un flasque pousse la bague intérieure avec un effort axial $Q$.
          en: A flange pushes the inner ring with an axial force $Q$.
        slope: $\alpha$
        a: \alpha
        Q: Q
    whole_angle:
      words:
        name: {fr: angle au sommet, en: whole angle}
        angle: {fr: même angle au sommet $\beta$ (angle total), en: whole apex angle $\beta$}
        push: *flange
        slope: $\alpha = \beta/2$
        a: \frac{\beta}{2}
        Q: Q
      parameters:
        beta: {from: 18°, to: 34°, step: 1°, label: {fr: angle total du cône, en: whole cone angle}}
      symbols:
        alpha: {value: beta/2, unit: °}
      questions:
        radial: {symbols: [N, N_c, f, beta]}
        axial: {symbols: [Q, N, N_c, f, beta]}
        N_formula: {symbols: [Q, f, beta, phi]}
    screws:
      words:
        name: {fr: vis, en: screws}
        angle: {fr: demi-angle au sommet $\gamma$, en: half-angle $\gamma$}
        push:
          fr: >-
            Par un flasque, $n$ vis tendues chacune à $F$ poussent la bague intérieure avec un effort axial
            total $Q$.
          en: >-
            Through a flange, $n$ screws, each under a tension $F$, push the inner ring with a total axial
            force $Q$.
        slope: $\gamma$
        a: \gamma
        Q: n F
      rename: {alpha: gamma}
      parameters:
        n: {values: [3, 4, 6], label: {fr: nombre de vis, en: number of screws}}
        F: {from: 6 kN, to: 20 kN, step: 0.5 kN, label: {fr: tension d'une vis, en: tension of one screw}}
      symbols:
        Q: {value: n*F, unit: kN}
      questions:
        axial: {symbols: [n, F, N, N_c, f, alpha]}
        N_formula: {symbols: [n, F, f, alpha, phi]}
  notation:
    plain:
      words: {name: f}
    indexed:
      words: {name: f₀}
      rename: {f: f0}

examples:
  - values: {Q: 30 kN, alpha: 16°, f: 0.12, d: 40 mm, L: 10 mm}
    answers: {N: 55.43 kN, C: 133.03 N.m, p: 44.11 MPa}
  - values: {given: whole_angle, Q: 30 kN, beta: 32°, f: 0.12, d: 40 mm}
    answers: {N: 55.43 kN, C: 133.03 N.m}
