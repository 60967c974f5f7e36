version: 1
title: {fr: Tourillon sur un demi-coussinet, en: Journal in a half bearing}
objective:
  fr: Intégrer deux répartitions de pression sur un demi-cylindre, et écrire le torseur qui en résulte.
  en: Integrate two pressure distributions over a half cylinder, and write the resulting wrench.
difficulty: 2
duration: 30
skills:
  - {fr: Du modèle local au modèle global, en: From a local to a global model}
  - {fr: Torseur d'une action mécanique, en: Wrench of a mechanical action}
statement:
  fr: |
    Le tourillon d'un tambour de treuil repose dans un demi-coussinet en bronze, bien graissé : on néglige
    le frottement. Le contact est un demi-cylindre de {{ given.size }}. Le point $O$ est sur l'axe, au
    milieu de la portée. Un point $M$ du contact est repéré par l'angle $\theta$, compté depuis la verticale
    descendante $\vec e_x$ vers $\vec e_y$, de $-\pi/2$ à $\pi/2$. On compare deux modèles de pression, de
    même maximum $p_0$ :

    - **sans jeu**, la pression est uniforme : $p = p_0$ ;
    - **après rodage**, elle s'annule sur les bords : $p = p_0 \cos\theta$.

    On étudie l'action **{{ isolated.action }}**.
  en: |
    The journal of a winch drum rests in a bronze half bearing, so well greased that friction is neglected.
    The contact is a half cylinder of {{ given.size }}. The point $O$ is on the axis, halfway along the
    bearing. A point $M$ of the contact is located by the angle $\theta$ from the downward vertical
    $\vec e_x$ towards $\vec e_y$, between $-\pi/2$ and $\pi/2$. We compare two models of the pressure, with
    the same peak $p_0$:

    - **with no clearance**, the pressure is uniform: $p = p_0$;
    - **once run in**, it vanishes at the edges: $p = p_0 \cos\theta$.

    We study the action **{{ isolated.action }}**.
figure:
  file: half-bearing.svg.j2
  alt:
    fr: >-
      Un tourillon, chargé vers le bas par Q, repose dans un demi-coussinet de {{ given.plain }} ; ex est
      vers le bas, ey vers la droite et ez vers le lecteur. Le point M du contact est à l'angle θ de ex, du
      côté de ey.{% if arrows_asked %} Les flèches en M sont {{ letters.inward }} vers O,
      {{ letters.outward }} à l'opposé, {{ letters.ahead }} et {{ letters.behind }} tangentes au
      contact.{% endif %}
    en: >-
      A journal, loaded downwards by Q, rests in a half bearing of {{ given.plain }}; ex points down, ey to
      the right and ez at the reader. The point M of the contact is at the angle θ from ex, on the side of
      ey.{% if arrows_asked %} The arrows at M are {{ letters.inward }} towards O, {{ letters.outward }}
      away from it, {{ letters.ahead }} and {{ letters.behind }} tangent to the contact.{% endif %}
arrows: [outward, inward, ahead, behind]

parameters:
  R: {from: 20 mm, to: 60 mm, step: 1 mm, label: {fr: rayon du tourillon, en: journal radius}}
  L: {from: 1.4*R, to: 2.4*R, step: 2 mm, label: {fr: longueur du coussinet, en: bearing length}}
  p0:
    from: 4 MPa
    to: 12 MPa
    step: 0.5 MPa
    label: {fr: pression maximale admise par le bronze, en: greatest pressure that the bronze allows}
  Q: {from: 1.15*p0*R*L, to: 2*p0*R*L, step: 0.1 kN, label: {fr: charge en service, en: load in service}}
symbols:
  dS: {unit: m^2, label: {fr: aire élémentaire, en: element of area}}
  theta: {unit: rad, from: -pi/2, to: pi/2, label: {fr: angle polaire de M, en: polar angle of M}}

contacts:
  uniform:
    point: R*e_r + z*e_z
    over: {theta: [-pi/2, pi/2], z: [-L/2, L/2]}
    normal: e_r
    pressure: p0
  cosine:
    point: R*e_r + z*e_z
    over: {theta: [-pi/2, pi/2], z: [-L/2, L/2]}
    normal: e_r
    pressure: p0*cos(theta)

questions:
  - id: dN
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'action élémentaire en $M$ ?
      en: Which arrow shows the elementary action at $M$?
    answer: inward
    options:
      outward:
        feedback:
          fr: C'est l'action du tourillon sur le coussinet.
          en: That is the action of the journal on the bearing.
    hints:
      - {fr: Il n'y a pas de frottement., en: There is no friction.}
    solution:
      fr: >-
        On isole {{ isolated.body }}. Sans frottement, l'action est normale au contact, donc radiale. Un
        contact ne peut que pousser : elle est dirigée {{ isolated.way }}.
      en: >-
        Isolate {{ isolated.body }}. Without friction, the action is normal to the contact, hence radial. A
        contact can only push, so it points {{ isolated.way }}.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: '**Sans jeu**, écrire l''action élémentaire $\mathrm{d}\vec F$ en $M$.'
      en: '**With no clearance**, write the elementary action $\mathrm{d}\vec F$ at $M$.'
    basis: [e_x, e_y, e_z]
    symbols: [p0, theta, dS]
    answer: -p0*cos(theta)*dS*e_x - p0*sin(theta)*dS*e_y
    derive: [uniform.element]
    unit: N
    mistakes:
      - id: sine-for-cosine
        answer: -p0*sin(theta)*dS*e_x - p0*cos(theta)*dS*e_y
        feedback:
          fr: Vérifier la projection dans le cas $\theta = 0$, au fond du coussinet.
          en: Check the projection in the case $\theta = 0$, at the bottom of the bearing.
      - id: pressure-sign
        answer: p0*cos(theta)*dS*e_x + p0*sin(theta)*dS*e_y
        feedback:
          fr: C'est l'action du tourillon sur le coussinet.
          en: That is the action of the journal on the bearing.
    hints:
      - fr: Écrire d'abord $\mathrm{d}\vec F$ avec le vecteur radial $\vec e_r$, puis projeter celui-ci.
        en: First write $\mathrm{d}\vec F$ with the radial vector $\vec e_r$, then project that vector.
    solution:
      fr: |
        On isole {{ isolated.body }}. L'action est portée par le vecteur radial, qui change avec $M$. Pour
        pouvoir intégrer, on le remplacera par sa projection sur la base fixe :
        $$\vec e_r = \cos\theta\,\vec e_x + \sin\theta\,\vec e_y$$
      en: |
        Isolate {{ isolated.body }}. The action lies along the radial vector, which changes with $M$. To be
        able to integrate, we shall replace it with its projection on the fixed basis:
        $$\vec e_r = \cos\theta\,\vec e_x + \sin\theta\,\vec e_y$$

  - id: F_formula
    tex: F_1
    ask:
      fr: '**Sans jeu**, exprimer la norme $F_1$ de la résultante.'
      en: '**With no clearance**, express the magnitude $F_1$ of the resultant.'
    symbols: [p0, R, L]
    answer: abs(uniform.force_x)
    also: [2*p0*R*L]
    unit: N
    points: 1.5
    mistakes:
      - &real-area
        id: real-area
        answer: pi*p0*R*L
        feedback:
          fr: Les efforts élémentaires ne sont pas parallèles. Il faut les projeter avant de les sommer.
          en: The elementary forces are not parallel. Project them before adding them up.
      - &radius
        id: radius-for-diameter
        answer: p0*R*L
        credit: 0.5
        feedback:
          fr: Le contact s'étend des deux côtés de la verticale.
          en: The contact extends on both sides of the vertical.
    hints:
      - fr: Par symétrie, la résultante est verticale. Sur un cylindre, $\mathrm{d}S = R\,\mathrm{d}\theta\,\mathrm{d}z$.
        en: By symmetry, the resultant is vertical. On a cylinder, $\mathrm{d}S = R\,\mathrm{d}\theta\,\mathrm{d}z$.
    solution:
      fr: |
        En $\theta$ et $-\theta$, les composantes horizontales se compensent : la résultante est verticale,
        et $F_1 = |F_x|$. La projection sur $\vec e_x$ fait apparaître l'intégrale :
        $$\int_{-\pi/2}^{\pi/2}\cos\theta\,\mathrm{d}\theta = \left[\sin\theta\right]_{-\pi/2}^{\pi/2} = 2$$
      en: |
        At $\theta$ and $-\theta$ the horizontal components cancel: the resultant is vertical, and
        $F_1 = |F_x|$. Projecting on $\vec e_x$ brings in the integral:
        $$\int_{-\pi/2}^{\pi/2}\cos\theta\,\mathrm{d}\theta = \left[\sin\theta\right]_{-\pi/2}^{\pi/2} = 2$$
    remark:
      fr: C'est la pression multipliée par l'aire projetée, un rectangle de côtés $2R$ et $L$.
      en: This is the pressure times the projected area, a rectangle of sides $2R$ and $L$.

  - id: wrench
    tex: \{\mathcal{T}\}
    ask:
      fr: '**Après rodage**, déterminer le torseur en $O$ de l''action {{ isolated.action }}.'
      en: '**Once run in**, find the wrench at $O$ of the action {{ isolated.action }}.'
    point: O
    basis: [e_x, e_y, e_z]
    symbols: [p0, R, L]
    answer: {resultant: cosine.force, moment: cosine.moment}
    unit: N
    points: 2
    mistakes:
      - id: one-cosine
        answer: {resultant: uniform.force, moment: [0, 0, 0]}
        feedback:
          fr: Le cosinus intervient deux fois, dans la pression et dans la projection.
          en: The cosine comes in twice, in the pressure and in the projection.
      - id: opposite
        answer: {resultant: pi*p0*R*L/2*e_x, moment: [0, 0, 0]}
        feedback:
          fr: Revoir le signe. Le vecteur $\vec e_x$ est dirigé vers le bas.
          en: Check the sign. The vector $\vec e_x$ points down.
    hints:
      - fr: 'Linéariser : $\cos^2\theta = (1 + \cos 2\theta)/2$.'
        en: 'Use $\cos^2\theta = (1 + \cos 2\theta)/2$.'
      - fr: Où passent les supports des efforts élémentaires ?
        en: Where do the lines of the elementary forces pass?
    solution:
      fr: |
        La pression, en $\cos\theta$, se projette par $\cos\theta$ sur $\vec e_x$ et par $\sin\theta$ sur
        $\vec e_y$. La première intégrale se calcule en linéarisant ; la seconde, celle d'une fonction
        impaire, est nulle :
        $$\int_{-\pi/2}^{\pi/2}\cos^2\theta\,\mathrm{d}\theta = \int_{-\pi/2}^{\pi/2}\frac{1 + \cos 2\theta}{2}\,\mathrm{d}\theta = \left[\frac{\theta}{2} + \frac{\sin 2\theta}{4}\right]_{-\pi/2}^{\pi/2} = \frac{\pi}{2}$$
        $$\int_{-\pi/2}^{\pi/2}\cos\theta\sin\theta\,\mathrm{d}\theta = 0$$
        L'action élémentaire est radiale, et $\overrightarrow{OM} \wedge \vec e_r = z\,\vec e_\theta$ : son moment
        en $O$, impair en $z$, aura lui aussi une intégrale nulle.
      en: |
        The pressure varies as $\cos\theta$, and is resolved by $\cos\theta$ along $\vec e_x$ and by
        $\sin\theta$ along $\vec e_y$. The first integral uses the double angle; the second, that of an odd
        function, is zero:
        $$\int_{-\pi/2}^{\pi/2}\cos^2\theta\,\mathrm{d}\theta = \int_{-\pi/2}^{\pi/2}\frac{1 + \cos 2\theta}{2}\,\mathrm{d}\theta = \left[\frac{\theta}{2} + \frac{\sin 2\theta}{4}\right]_{-\pi/2}^{\pi/2} = \frac{\pi}{2}$$
        $$\int_{-\pi/2}^{\pi/2}\cos\theta\sin\theta\,\mathrm{d}\theta = 0$$
        The elementary action is radial, and $\overrightarrow{OM} \times \vec e_r = z\,\vec e_\theta$: its moment
        about $O$ is odd in $z$, and will also integrate to zero.
    remark:
      fr: >-
        Le torseur est un glisseur : l'action se réduit à une force verticale, qui passe par $O$.
      en: >-
        The wrench reduces to a single vertical force, which passes through $O$.

  - id: F_uniform
    tex: F_1
    ask:
      fr: Calculer la charge $F_1$ que le palier sans jeu peut porter.
      en: Calculate the load $F_1$ that the bearing can carry with no clearance.
    answer: F_formula
    bound: greatest
    unit: kN
    plausible: [4 kN, 220 kN]
    mistakes: [*real-area, *radius]
    hints:
      - fr: Un mégapascal est un newton par millimètre carré.
        en: A megapascal is a newton per square millimetre.
    solution:
      fr: >-
        Le tourillon est en équilibre sous la charge et l'action du coussinet. La plus grande charge est
        donc la norme de cette action quand la pression atteint $p_0$.
      en: >-
        The journal is in equilibrium under the load and the action of the bearing. The greatest load is
        thus the magnitude of that action when the pressure reaches $p_0$.

  - id: F_cosine
    tex: F_2
    ask:
      fr: Calculer la charge $F_2$ que le palier rodé peut porter.
      en: Calculate the load $F_2$ that the bearing can carry once run in.
    answer: pi*p0*R*L/2
    bound: greatest
    also: [abs(cosine.force_x), pi*F_uniform/4]
    unit: kN
    plausible: [3 kN, 170 kN]
    mistakes:
      - id: one-cosine
        answer: 2*p0*R*L
        feedback:
          fr: Le cosinus intervient deux fois, dans la pression et dans la projection.
          en: The cosine comes in twice, in the pressure and in the projection.
      - id: lost-half
        answer: 2*F_cosine
        feedback:
          fr: Quelle est la valeur moyenne de $\cos^2\theta$ ?
          en: What is the mean value of $\cos^2\theta$?
    hints:
      - {fr: C'est la norme de la résultante du torseur., en: It is the magnitude of the wrench's resultant.}
    solution:
      fr: |
        La charge équilibre la somme des composantes verticales de la pression $p_0\cos\theta$ :
        $$F_2 = p_0\,R\,L\int_{-\pi/2}^{\pi/2}\cos^2\theta\,\mathrm{d}\theta = p_0\,R\,L\,\frac{\pi}{2}$$
      en: |
        The load balances the sum of the vertical components of the pressure $p_0\cos\theta$:
        $$F_2 = p_0\,R\,L\int_{-\pi/2}^{\pi/2}\cos^2\theta\,\mathrm{d}\theta = p_0\,R\,L\,\frac{\pi}{2}$$
    remark:
      fr: >-
        À pression maximale égale, le palier rodé ne porte que $\pi/4$ de la charge du palier sans jeu, car
        ses bords ne travaillent presque plus.
      en: >-
        For the same peak pressure, the run-in bearing carries only $\pi/4$ of the load with no clearance,
        since its edges hardly work.
    plot:
      file: half-bearing-pressure.svg.j2
      alt:
        fr: Les deux répartitions de pression sous le tourillon, l'une uniforme, l'autre en croissant.
        en: The two pressure distributions under the journal, one uniform and one crescent-shaped.

  - id: holds
    ask:
      fr: Le coussinet rodé supporte-t-il la charge $Q$ sans dépasser la pression $p_0$ ?
      en: Does the run-in bearing carry the load $Q$ without exceeding the pressure $p_0$?
    answer: Q <= F_cosine
    says:
      yes: [supporte, tient, résiste, convient, carries, holds]
      no: [surchargé, overloaded]
    hints:
      - fr: La pression maximale est proportionnelle à la charge.
        en: The peak pressure is proportional to the load.
    solution:
      fr: La pression maximale est proportionnelle à la charge, et vaut $p_0$ sous la charge $F_2$.
      en: The peak pressure is proportional to the load, and reaches $p_0$ under the load $F_2$.

forms:
  isolated:
    journal:
      words:
        name: {fr: tourillon isolé, en: journal isolated}
        action: {fr: du coussinet sur le tourillon, en: of the bearing on the journal}
        body: {fr: le tourillon, en: the journal}
        way: {fr: vers l'axe, en: towards the axis}
    bearing:
      words:
        name: {fr: coussinet isolé, en: bearing isolated}
        action: {fr: du tourillon sur le coussinet, en: of the journal on the bearing}
        body: {fr: le coussinet, en: the bearing}
        way: {fr: vers l'extérieur, en: outwards}
      contacts:
        uniform: {normal: -e_r}
        cosine: {normal: -e_r}
      questions:
        dN:
          answer: outward
          options:
            outward: removed
            inward:
              feedback: &reaction
                fr: C'est l'action du coussinet sur le tourillon.
                en: That is the action of the bearing on the journal.
        dF:
          answer: p0*cos(theta)*dS*e_x + p0*sin(theta)*dS*e_y
          mistakes:
            sine-for-cosine: {answer: p0*sin(theta)*dS*e_x + p0*cos(theta)*dS*e_y}
            pressure-sign: {answer: -p0*cos(theta)*dS*e_x - p0*sin(theta)*dS*e_y, feedback: *reaction}
        wrench:
          mistakes:
            opposite: {answer: {resultant: -pi*p0*R*L/2*e_x, moment: [0, 0, 0]}}
  given:
    radius:
      words:
        name: {fr: rayon, en: radius}
        size: {fr: rayon $R$ et de longueur $L$, en: radius $R$ and length $L$}
        plain: {fr: rayon R et de longueur L, en: radius R and length L}
    diameter:
      words:
        name: {fr: diamètre, en: diameter}
        size: {fr: diamètre $D = 2R$ et de longueur $L$, en: diameter $D = 2R$ and length $L$}
        plain: {fr: diamètre D et de longueur L, en: diameter D and length L}
      parameters:
        D: &diameter {from: 40 mm, to: 120 mm, step: 5 mm, label: {fr: diamètre du tourillon, en: journal diameter}}
        L: {from: 0.7*D, to: 1.2*D}
        Q: {from: 0.575*p0*D*L, to: p0*D*L}
      symbols:
        R: {value: D/2, unit: mm}
      contacts:
        uniform: &by-diameter {point: D/2*e_r + z*e_z}
        cosine: *by-diameter
      questions:
        F_formula: {symbols: [p0, D, L]}
        wrench: {symbols: [p0, D, L]}
    slender:
      words:
        name: {fr: longueur relative, en: relative length}
        size: {fr: diamètre $D = 2R$ et de longueur $L = kD$, en: diameter $D = 2R$ and length $L = kD$}
        plain: {fr: diamètre D et de longueur kD, en: diameter D and length kD}
      parameters:
        D: *diameter
        k: {from: 0.7, to: 1.2, step: 0.1, label: {fr: longueur rapportée au diamètre, en: length over diameter}}
        p0: {from: 4 MPa}
        Q: {from: 0.575*p0*k*D^2, to: p0*k*D^2}
      symbols:
        R: {value: D/2, unit: mm}
        L: {value: k*D, unit: mm}
      contacts:
        uniform: &by-ratio {point: D/2*e_r + z*e_z, over: {z: [-k*D/2, k*D/2]}}
        cosine: *by-ratio
      questions:
        F_formula: {symbols: [p0, D, k]}
        wrench: {symbols: [p0, D, k]}
    half:
      words:
        name: {fr: demi-longueur, en: half-length}
        size: {fr: rayon $R$ et de longueur $L = 2a$, en: radius $R$ and length $L = 2a$}
        plain: {fr: rayon R et de longueur 2a, en: radius R and length 2a}
      parameters:
        a: {from: 0.7*R, to: 1.2*R, step: 1 mm, label: {fr: demi-longueur du coussinet, en: half-length of the bearing}}
        p0: {from: 4 MPa}
        Q: {from: 2.3*p0*R*a, to: 4*p0*R*a}
      symbols:
        L: {value: 2*a, unit: mm}
      contacts:
        uniform: &by-half {over: {z: [-a, a]}}
        cosine: *by-half
      questions:
        F_formula: {symbols: [p0, R, a]}
        wrench: {symbols: [p0, R, a]}
  names:
    usual:
      words: {name: p₀}
    other:
      words: {name: pₘ}
      rename: {p0: p_m}

examples:
  - values: {R: 25 mm, L: 40 mm, p0: 8 MPa, Q: 14 kN}
    answers: {F_uniform: 16 kN, F_cosine: 12.57 kN, holds: non}
