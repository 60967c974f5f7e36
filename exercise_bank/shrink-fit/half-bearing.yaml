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
    Le tourillon d'un tambour de treuil repose dans un demi-coussinet en bronze, bien graissé : on
    néglige le frottement. Le point $O$ est sur l'axe, au milieu de la portée. Un point $M$ du contact
    est repéré par l'angle $\theta$, compté depuis la verticale descendante $\vec e_x$, de $-\pi/2$ à
    $\pi/2$. On compare deux modèles de pression, de même maximum $p_0$ :

    - **sans jeu**, la pression est uniforme : $p = p_0$ ;
    - **après rodage**, elle s'annule sur les bords : $p = p_0 \cos\theta$.

    On étudie l'action **du coussinet sur le tourillon**.
  en: |
    The journal of a winch drum rests in a bronze half bearing, so well greased that friction is
    neglected. The point $O$ is on the axis, halfway along the bearing. A point $M$ of the contact is
    located by the angle $\theta$ from the downward vertical $\vec e_x$, between $-\pi/2$ and $\pi/2$.
    We compare two models of the pressure, with the same peak $p_0$:

    - **with no clearance**, the pressure is uniform: $p = p_0$;
    - **once run in**, it vanishes at the edges: $p = p_0 \cos\theta$.

    We study the action **of the bearing on the journal**.
figure:
  file: half-bearing.svg.j2
  alt:
    fr: >-
      Un tourillon de rayon R dans un demi-coussinet de longueur L, x vers le bas et y vers la droite.
      Au point M, à l'angle thêta, les flèches sont {{ letters.inward }} vers O, {{ letters.outward }}
      à l'opposé, {{ letters.ahead }} et {{ letters.behind }} tangentes au contact.
    en: >-
      A journal of radius R in a half bearing of length L, with x down and y to the right. At the
      point M, at the angle theta, the arrows are {{ letters.inward }} towards O, {{ letters.outward }}
      away from it, {{ letters.ahead }} and {{ letters.behind }} tangent to the contact.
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
      fr: Sans frottement, l'action est normale au contact. Elle pousse le tourillon, donc elle est dirigée vers l'axe.
      en: Without friction, the action is normal to the contact. It pushes on the journal, so it points towards the axis.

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
      fr: Le vecteur radial change avec $M$. Pour intégrer, on le projette, soit $\vec e_r = \cos\theta\,\vec e_x + \sin\theta\,\vec e_y$.
      en: The radial vector changes with $M$. To integrate, we project it, as $\vec e_r = \cos\theta\,\vec e_x + \sin\theta\,\vec e_y$.

  - id: F_formula
    tex: F_1
    ask:
      fr: En déduire l'expression de la norme $F_1$ de la résultante.
      en: Deduce an expression for the magnitude $F_1$ of the resultant.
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
      fr: Par symétrie, la résultante est verticale. On trouve la pression multipliée par l'aire projetée, un rectangle.
      en: By symmetry, the resultant is vertical. It turns out to be the pressure times the projected area, a rectangle.

  - id: wrench
    tex: \{\mathcal{T}\}
    ask:
      fr: '**Après rodage**, déterminer le torseur en $O$ de l''action du coussinet sur le tourillon.'
      en: '**Once run in**, find the wrench at $O$ of the action of the bearing on the journal.'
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
      fr: >-
        Tous les efforts élémentaires coupent l'axe, et ils sont symétriques par rapport au plan
        $z = 0$ : leur moment en $O$ est nul. Le torseur est un glisseur.
      en: >-
        Every elementary force meets the axis, and they are symmetric about the plane $z = 0$, so
        their moment about $O$ is zero. The wrench reduces to a single force.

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

  - id: F_cosine
    tex: F_2
    ask:
      fr: Calculer la charge $F_2$ qu'il peut porter après rodage.
      en: Calculate the load $F_2$ that it can carry once run in.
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
      fr: À pression maximale égale, le palier rodé porte moins, car ses bords ne travaillent presque plus.
      en: For the same peak pressure, the run-in bearing carries less, since its edges hardly work.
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

examples:
  - values: {R: 25 mm, L: 40 mm, p0: 8 MPa, Q: 14 kN}
    answers: {F_uniform: 16 kN, F_cosine: 12.57 kN, holds: non}
