version: 1
title: {fr: Frein à tambour d'une camionnette, en: Drum brake of a van}
objective:
  fr: >-
    Intégrer une pression non uniforme et comprendre pourquoi deux segments identiques freinent
    inégalement.
  en: Integrate a pressure that is not uniform, and see why two identical shoes brake unequally.
difficulty: 3
duration: 50
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Intégration sur un cylindre, en: Integrating over a cylinder}
  - {fr: Statique avec frottement, en: Statics with friction}
statement:
  fr: |
    Le frein arrière d'une camionnette comporte deux segments symétriques **1** et **2**, articulés sans
    frottement en $A$, à la distance {{ given.pivot }} du centre $O$. Un cylindre de roue pousse chacun
    d'eux avec un effort $F$, de bras de levier $c$ par rapport à $A$. Le tambour, de {{ given.drum }},
    tourne dans le sens {{ sense.name }} sur la figure. On néglige les poids et les ressorts de rappel.

    Chaque garniture, de largeur $b$, s'étend de $\theta_1$ à $\theta_2$, l'angle $\theta$ étant compté
    depuis $OA$. La pression y vaut $p = p_0\sin\theta$, où $p_0$ dépend du segment. On appelle
    **comprimé** le segment que le frottement plaque sur le tambour, et **tendu** celui qu'il en écarte.
    Les moments sont comptés autour de $\vec z$, positifs dans le sens trigonométrique. On pose :

    $$I = \int_{\theta_1}^{\theta_2}\sin\theta\,\mathrm{d}\theta = \cos\theta_1 - \cos\theta_2 \qquad K = \int_{\theta_1}^{\theta_2}\sin\theta\cos\theta\,\mathrm{d}\theta = \frac{\sin^2\theta_2 - \sin^2\theta_1}{2}$$

    $$J = \int_{\theta_1}^{\theta_2}\sin^2\theta\,\mathrm{d}\theta = \frac{\theta_2 - \theta_1}{2} - \frac{\sin 2\theta_2 - \sin 2\theta_1}{4}$$
  en: |
    The rear brake of a van has two symmetrical shoes **1** and **2**, pivoted without friction at $A$, at
    a distance {{ given.pivot }} from the centre $O$. A wheel cylinder pushes each of them with a force
    $F$, whose lever arm about $A$ is $c$. The drum, of {{ given.drum }}, turns {{ sense.name }} in the
    figure. Weights and return springs are neglected.

    Each lining, of width $b$, runs from $\theta_1$ to $\theta_2$, the angle $\theta$ being measured from
    $OA$. The pressure on it is $p = p_0\sin\theta$, where $p_0$ depends on the shoe. A shoe is **leading**
    if friction presses it onto the drum, and **trailing** if friction lifts it off. Moments are taken
    about $\vec z$, positive anticlockwise. Let:

    $$I = \int_{\theta_1}^{\theta_2}\sin\theta\,\mathrm{d}\theta = \cos\theta_1 - \cos\theta_2 \qquad K = \int_{\theta_1}^{\theta_2}\sin\theta\cos\theta\,\mathrm{d}\theta = \frac{\sin^2\theta_2 - \sin^2\theta_1}{2}$$

    $$J = \int_{\theta_1}^{\theta_2}\sin^2\theta\,\mathrm{d}\theta = \frac{\theta_2 - \theta_1}{2} - \frac{\sin 2\theta_2 - \sin 2\theta_1}{4}$$
figure:
  file: drum-brake.svg.j2
  alt:
    fr: >-
      Le tambour de centre O, vu de face, tourne dans le sens {{ sense.name }} ; x va vers la droite, y
      vers le haut, z vers le lecteur. Le pivot A est sous O. Le segment 1 est à droite, le segment 2 à
      gauche. En haut, à la hauteur c au-dessus de A, deux efforts horizontaux les écartent. Les angles
      partent de OA et montent le long de chaque garniture.
    en: >-
      The drum of centre O, seen from the front, turns {{ sense.name }}; x points right, y up and z at the
      reader. The pivot A is below O. Shoe 1 is on the right and shoe 2 on the left. At the top, at a
      height c above A, two horizontal forces push them apart. Angles start from OA and run up each lining.

parameters:
  R: {from: 115 mm, to: 160 mm, step: 5 mm, label: {fr: rayon du tambour, en: drum radius}}
  b: {from: 35 mm, to: 60 mm, step: 1 mm, label: {fr: largeur des garnitures, en: lining width}}
  a: {from: 0.72*R, to: 0.8*R, step: 1 mm, label: {fr: distance $OA$, en: distance $OA$}}
  c: {from: 1.5*R, to: 1.58*R, step: 1 mm, label: {fr: bras de levier de $F$, en: lever arm of $F$}}
  theta1: {from: 20°, to: 35°, step: 1°, label: {fr: début de la garniture, en: start of the lining}}
  theta2: {from: 120°, to: 145°, step: 1°, label: {fr: fin de la garniture, en: end of the lining}}
  f:
    from: 0.28
    to: 0.42
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  F: {from: 1 kN, to: 2.8 kN, step: 0.05 kN, label: {fr: effort sur chaque segment, en: force on each shoe}}
  p_adm: {from: 0.6 MPa, to: 1 MPa, step: 0.05 MPa, label: {fr: pression admissible, en: allowable pressure}}
constraints: [p_lead < 1.8 MPa]
symbols:
  I: cos(theta1) - cos(theta2)
  J: (theta2 - theta1)/2 - (sin(2*theta2) - sin(2*theta1))/4
  K: (sin(theta2)^2 - sin(theta1)^2)/2
  p0: {unit: MPa, label: {fr: pression maximale sur le segment, en: peak pressure on the shoe}}

contact:
  point: R*e_r + z*e_z
  over: {z: [0, b], theta: [theta1, theta2]}
  normal: -e_r
  slip: -e_theta
  pressure: p0*sin(theta)

questions:
  - id: M_N
    ask:
      fr: Exprimer le moment algébrique $M_N$, en $A$, des efforts normaux du tambour sur le segment **1**.
      en: Express the signed moment $M_N$, about $A$, of the normal forces of the drum on shoe **1**.
    symbols: [p0, b, R, a, I, J, K]
    answer: p0*b*R*a*J
    unit: N.m
    hints:
      - fr: >-
          L'effort normal en un point passe par $O$ : son bras de levier est la distance de $A$ à ce rayon.
        en: >-
          The normal force at a point passes through $O$: its lever arm is the distance from $A$ to that
          radius.
    solution:
      fr: |
        On isole le segment 1.

        ![Le segment 1 isolé, avec l'effort du cylindre, l'action du pivot A et, au point M, dN dirigé vers O et dT tangent, dans le sens de rotation du tambour.](drum-brake-shoe.svg.j2)

        Au point $M$ d'angle $\theta$, la base locale est
        $\vec e_r = \sin\theta\,\vec x - \cos\theta\,\vec y$ et
        $\vec e_\theta = \cos\theta\,\vec x + \sin\theta\,\vec y$. Le tambour pousse la garniture vers $O$,
        sur l'aire $\mathrm{d}S = bR\,\mathrm{d}\theta$ :
        $$\mathrm{d}\vec N = -\mathrm{d}N\,\vec e_r \qquad \mathrm{d}N = p_0\sin\theta\;bR\,\mathrm{d}\theta$$
        $$\overrightarrow{AM}\wedge\mathrm{d}\vec N = (a\,\vec y + R\,\vec e_r)\wedge(-\mathrm{d}N\,\vec e_r) = a\sin\theta\,\mathrm{d}N\,\vec z$$
        $$M_N = p_0\,bRa\int_{\theta_1}^{\theta_2}\sin^2\theta\,\mathrm{d}\theta$$
        {{ given.then }}
      en: |
        Isolate shoe 1.

        ![Shoe 1 isolated, with the force of the cylinder, the action of the pivot A and, at the point M, dN towards O and dT along the tangent, the way the drum turns.](drum-brake-shoe.svg.j2)

        At the point $M$ of angle $\theta$, the local basis is
        $\vec e_r = \sin\theta\,\vec x - \cos\theta\,\vec y$ and
        $\vec e_\theta = \cos\theta\,\vec x + \sin\theta\,\vec y$. The drum pushes the lining towards $O$,
        on the area $\mathrm{d}S = bR\,\mathrm{d}\theta$:
        $$\mathrm{d}\vec N = -\mathrm{d}N\,\vec e_r \qquad \mathrm{d}N = p_0\sin\theta\;bR\,\mathrm{d}\theta$$
        $$\overrightarrow{AM}\wedge\mathrm{d}\vec N = (a\,\vec y + R\,\vec e_r)\wedge(-\mathrm{d}N\,\vec e_r) = a\sin\theta\,\mathrm{d}N\,\vec z$$
        $$M_N = p_0\,bRa\int_{\theta_1}^{\theta_2}\sin^2\theta\,\mathrm{d}\theta$$
        {{ given.then }}
    remark:
      fr: >-
        Ce moment est positif quel que soit le sens de rotation : la pression tend à écarter le segment du
        tambour.
      en: >-
        This moment is positive whichever way the drum turns: pressure tends to push the shoe off the drum.
    mistakes:
      - id: constant-arm
        answer: p0*b*R*a*I
        feedback:
          fr: Le bras de levier de l'effort normal varie avec $\theta$.
          en: The lever arm of the normal force varies with $\theta$.

  - id: M_T
    ask:
      fr: >-
        Exprimer le moment algébrique $M_T$, en $A$, des efforts de frottement du tambour sur le segment
        **1**.
      en: Express the signed moment $M_T$, about $A$, of the friction forces of the drum on shoe **1**.
    symbols: [f, p0, b, R, a, I, J, K]
    answer: -f*p0*b*R*(R*I - a*K)
    unit: N.m
    hints:
      - fr: >-
          Le tambour entraîne la garniture dans son sens de rotation. Décomposer
          $\overrightarrow{AM} = \overrightarrow{AO} + \overrightarrow{OM}$.
        en: >-
          The drum drags the lining the way it turns. Split
          $\overrightarrow{AM} = \overrightarrow{AO} + \overrightarrow{OM}$.
    solution:
      fr: |
        Il y a glissement : d'après la loi de Coulomb, $\mathrm{d}T = f\,\mathrm{d}N$, et le tambour
        entraîne la garniture dans son sens de rotation. Avec
        $\vec e_\theta = \cos\theta\,\vec x + \sin\theta\,\vec y$ :
        $$\mathrm{d}\vec T = {{ sense.sign }}f\,\mathrm{d}N\,\vec e_\theta \qquad \mathrm{d}N = p_0\sin\theta\;bR\,\mathrm{d}\theta$$
        $$\overrightarrow{AM}\wedge\vec e_\theta = (a\,\vec y + R\,\vec e_r)\wedge\vec e_\theta = (R - a\cos\theta)\,\vec z$$
        $$M_T = {{ sense.sign }}fp_0\,bR\int_{\theta_1}^{\theta_2}(R\sin\theta - a\sin\theta\cos\theta)\,\mathrm{d}\theta$$
        {{ given.then }}
      en: |
        The surfaces slip: by Coulomb's law $\mathrm{d}T = f\,\mathrm{d}N$, and the drum drags the lining
        the way it turns. With $\vec e_\theta = \cos\theta\,\vec x + \sin\theta\,\vec y$:
        $$\mathrm{d}\vec T = {{ sense.sign }}f\,\mathrm{d}N\,\vec e_\theta \qquad \mathrm{d}N = p_0\sin\theta\;bR\,\mathrm{d}\theta$$
        $$\overrightarrow{AM}\wedge\vec e_\theta = (a\,\vec y + R\,\vec e_r)\wedge\vec e_\theta = (R - a\cos\theta)\,\vec z$$
        $$M_T = {{ sense.sign }}fp_0\,bR\int_{\theta_1}^{\theta_2}(R\sin\theta - a\sin\theta\cos\theta)\,\mathrm{d}\theta$$
        {{ given.then }}
    mistakes:
      - id: moment-at-centre
        answer: M_T*R*I/(R*I - a*K)
        feedback:
          fr: C'est le moment en $O$ ; le segment pivote en $A$.
          en: That is the moment about $O$; the shoe pivots at $A$.

  - id: leading
    points: 0.5
    ask: {fr: 'Quel segment est comprimé ?', en: 'Which shoe is leading?'}
    options:
      right: {fr: Le segment 1 seul, en: Shoe 1 alone}
      left: {fr: Le segment 2 seul, en: Shoe 2 alone}
      both: {fr: Les deux, en: Both}
      neither: {fr: Aucun des deux, en: Neither}
    answer: right
    hints:
      - fr: Sur chaque segment, comparer le sens du moment en $A$ du frottement à celui de $F$.
        en: On each shoe, compare the sense of the moment of friction about $A$ with that of $F$.
    solution:
      fr: >-
        Autour de $A$, le frottement fait tourner les deux segments dans le sens du tambour, le sens
        {{ sense.name }}. Or l'effort $F$ fait tourner le segment 1 dans le sens horaire et le segment 2
        dans le sens trigonométrique. Le segment comprimé est celui pour lequel ces deux moments
        s'ajoutent.
      en: >-
        About $A$, friction turns both shoes the way the drum turns, {{ sense.name }}. The force $F$ turns
        shoe 1 clockwise and shoe 2 anticlockwise. The leading shoe is the one on which these two moments
        add up.
    remark:
      fr: En marche arrière, les deux segments échangent leurs rôles.
      en: In reverse, the two shoes swap roles.

  - id: C_p
    tex: C_1
    ask:
      fr: Exprimer, en valeur absolue, le couple de freinage $C_1$ du segment **1** sur le tambour.
      en: Express the magnitude $C_1$ of the braking torque of shoe **1** on the drum.
    symbols: [f, p0, b, R, I, J, K]
    answer: f*p0*b*R^2*I
    also: [contact.moment_z]
    unit: N.m
    hints:
      - {fr: 'Le tambour tourne autour de $O$, et non de $A$.', en: 'The drum turns about $O$, not about $A$.'}
    solution:
      fr: |
        Les efforts normaux sur le tambour passent par $O$ et n'y ont pas de moment. Chaque effort de
        frottement $f\,\mathrm{d}N$ a pour bras de levier $R$ :
        $$C_1 = \int Rf\,\mathrm{d}N = \int_{\theta_1}^{\theta_2}Rf\,p_0\sin\theta\;bR\,\mathrm{d}\theta = fp_0\,bR^2\int_{\theta_1}^{\theta_2}\sin\theta\,\mathrm{d}\theta$$
        {{ given.radius }}
      en: |
        The normal forces on the drum pass through $O$ and have no moment about it. Each friction force
        $f\,\mathrm{d}N$ has the lever arm $R$:
        $$C_1 = \int Rf\,\mathrm{d}N = \int_{\theta_1}^{\theta_2}Rf\,p_0\sin\theta\;bR\,\mathrm{d}\theta = fp_0\,bR^2\int_{\theta_1}^{\theta_2}\sin\theta\,\mathrm{d}\theta$$
        {{ given.radius }}
    mistakes:
      - id: squared-sine
        answer: f*p0*b*R^2*J
        feedback:
          fr: Autour de $O$, le bras de levier ne dépend pas de $\theta$.
          en: About $O$, the lever arm does not depend on $\theta$.

  - id: C_F
    tex: C_1
    points: 2
    ask:
      fr: >-
        À l'aide de l'équilibre du segment **1**, exprimer son couple de freinage $C_1$, positif, sans
        $p_0$.
      en: >-
        Using the equilibrium of shoe **1**, express its braking torque $C_1$, a positive number, without
        $p_0$.
    symbols: [f, F, c, R, a, I, J, K]
    answer: f*R*I*F*c/(a*J - f*(R*I - a*K))
    unit: N.m
    hints:
      - fr: L'équation des moments en $A$ ne contient pas l'action du pivot et donne $p_0$.
        en: The equation of moments about $A$ leaves out the action of the pivot, and gives $p_0$.
    solution:
      fr: |
        Le segment 1 subit l'effort $F$, l'action du tambour et celle du pivot, qui n'a pas de moment en $A$.
        Théorème du moment statique en $A$, avec les moments de la pression puis du frottement :
        $$-Fc + p_0\,bRaJ {{ sense.sign }} fp_0\,bR\,(RI - aK) = 0$$
        $$p_0\,bR = \frac{Fc}{aJ {{ sense.sign }} f(RI - aK)}$$
        On reporte ce produit dans le couple $C_1 = fRI \times p_0\,bR$. {{ given.then }}
      en: |
        Shoe 1 bears the force $F$, the action of the drum and that of the pivot, which has no moment about
        $A$. Balance the moments about $A$, with those of pressure and then of friction:
        $$-Fc + p_0\,bRaJ {{ sense.sign }} fp_0\,bR\,(RI - aK) = 0$$
        $$p_0\,bR = \frac{Fc}{aJ {{ sense.sign }} f(RI - aK)}$$
        Put this product into the torque $C_1 = fRI \times p_0\,bR$. {{ given.then }}
    remark:
      fr: >-
        La largeur $b$ a disparu : elle règle la pression, donc l'usure, mais pas le couple.
      en: >-
        The width $b$ has gone: it sets the pressure, and so the wear, but not the torque.
    mistakes:
      - id: no-friction-moment
        answer: f*R*I*F*c/(a*J)
        feedback: &no-moment
          fr: Le frottement a lui aussi un moment en $A$.
          en: Friction too has a moment about $A$.

  - id: C_lead
    tex: C_c
    points: 2
    ask:
      fr: Calculer le couple de freinage $C_c$ du segment comprimé.
      en: Calculate the braking torque $C_c$ of the leading shoe.
    answer: f*R*I*F*c/(a*J - f*(R*I - a*K))
    unit: N.m
    plausible: [80 N.m, 2100 N.m]
    hints:
      - fr: Dans $J$, la différence $\theta_2 - \theta_1$ est en radians.
        en: In $J$, the difference $\theta_2 - \theta_1$ is in radians.
    solution:
      fr: >-
        Sur le segment comprimé, le moment du frottement s'ajoute à celui de $F$. L'équilibre autour de $A$
        donne $p_0\,bR\,[aJ - f(RI - aK)] = Fc$, et le couple vaut $fp_0\,bR^2I$.
      en: >-
        On the leading shoe, the moment of friction adds to that of $F$. Equilibrium about $A$ gives
        $p_0\,bR\,[aJ - f(RI - aK)] = Fc$, and the torque is $fp_0\,bR^2I$.
    remark:
      fr: >-
        Si $f$ atteignait $aJ/(RI - aK)$, le dénominateur s'annulerait : le segment se bloquerait tout
        seul.
      en: >-
        If $f$ reached $aJ/(RI - aK)$, the denominator would vanish: the shoe would lock by itself.
    mistakes:
      - id: friction-sign
        answer: f*R*I*F*c/(a*J + f*(R*I - a*K))
        credit: 0.5
        feedback:
          fr: Sur ce segment, le frottement aide l'effort $F$.
          en: On this shoe, friction helps the force $F$.
      - {id: no-friction-moment, answer: f*R*I*F*c/(a*J), feedback: *no-moment}

  - id: C_trail
    tex: C_t
    points: 1.5
    ask:
      fr: Calculer le couple de freinage $C_t$ du segment tendu.
      en: Calculate the braking torque $C_t$ of the trailing shoe.
    answer: f*R*I*F*c/(a*J + f*(R*I - a*K))
    unit: N.m
    plausible: [30 N.m, 500 N.m]
    hints:
      - fr: D'un segment à l'autre, un seul terme change de signe.
        en: From one shoe to the other, a single term changes sign.
    solution:
      fr: >-
        Sur le segment tendu, le moment du frottement s'oppose à celui de $F$. L'équilibre autour de $A$
        donne $p_0\,bR\,[aJ + f(RI - aK)] = Fc$, et le couple vaut $fp_0\,bR^2I$.
      en: >-
        On the trailing shoe, the moment of friction opposes that of $F$. Equilibrium about $A$ gives
        $p_0\,bR\,[aJ + f(RI - aK)] = Fc$, and the torque is $fp_0\,bR^2I$.
    remark:
      fr: >-
        Sous le même effort, le segment comprimé freine {{ (C_lead/C_trail)|round(1) }} fois plus, et s'use d'autant
        plus vite.
      en: >-
        Under the same force, the leading shoe brakes {{ (C_lead/C_trail)|round(1) }} times as hard, and wears that
        much faster.
    mistakes:
      - id: same-shoes
        answer: C_lead
        feedback:
          fr: Les segments sont symétriques, mais la rotation ne l'est pas.
          en: The shoes are symmetrical, but the rotation is not.
      - {id: no-friction-moment, answer: f*R*I*F*c/(a*J), feedback: *no-moment}

  - id: p_lead
    tex: p_{\max}
    points: 1.5
    ask:
      fr: Calculer la plus forte pression $p_{\max}$ que subissent les garnitures.
      en: Calculate the highest pressure $p_{\max}$ on the linings.
    answer: C_lead/(f*b*R^2*I)
    unit: MPa
    plausible: [0.15 MPa, 1.8 MPa]
    hints:
      - fr: Le couple d'un segment est proportionnel à sa pression $p_0$.
        en: The torque of a shoe is proportional to its pressure $p_0$.
    solution:
      fr: >-
        La pression $p_0\sin\theta$ culmine à $p_0$ en $\theta = 90°$, sur la garniture. Le couple d'un
        segment valant $fp_0\,bR^2I$, le plus chargé est le segment comprimé, de couple $C_c$.
      en: >-
        The pressure $p_0\sin\theta$ peaks at $p_0$ where $\theta = 90°$, on the lining. Since the torque
        of a shoe is $fp_0\,bR^2I$, the more loaded one is the leading shoe, of torque $C_c$.
    mistakes:
      - id: other-shoe
        answer: C_trail/(f*b*R^2*I)
        feedback:
          fr: C'est la pression du segment le moins chargé.
          en: That is the pressure on the less loaded shoe.

  - id: holds
    points: 0.5
    ask:
      fr: La pression reste-t-elle admissible sur les deux garnitures ?
      en: Is the pressure allowable on both linings?
    answer: p_lead <= p_adm
    says: {yes: [admissible, convient, allowable], no: [inadmissible, excessive]}
    hints:
      - {fr: Il suffit d'examiner le point le plus chargé., en: It is enough to look at the most loaded point.}
    solution:
      fr: On compare à la pression admissible la plus forte pression, celle du segment comprimé.
      en: Compare the highest pressure, that on the leading shoe, with the allowable one.
    remark:
      fr: >-
        {% if holds %}La garniture tendue, peu chargée, pourrait être plus mince.{% else %}Des garnitures
        plus larges abaisseraient la pression sans changer le couple.{% endif %}
      en: >-
        {% if holds %}The trailing lining, lightly loaded, could be thinner.{% else %}Wider linings would
        lower the pressure and leave the torque as it is.{% endif %}

forms:
  given:
    radius:
      words:
        name: {fr: rayon, en: radius}
        drum: {fr: rayon intérieur $R$, en: inner radius $R$}
        pivot: $a$
        then: {fr: 'On obtient :', en: 'This gives:'}
        radius: {fr: 'On obtient :', en: 'This gives:'}
    diameter:
      words:
        name: {fr: diamètre, en: diameter}
        drum: {fr: diamètre intérieur $D = 2R$, en: inner diameter $D = 2R$}
        pivot: $a$
        then: &half {fr: 'Avec $R = D/2$ :', en: 'With $R = D/2$:'}
        radius: *half
      parameters:
        D: {from: 230 mm, to: 320 mm, step: 10 mm, label: {fr: diamètre du tambour, en: drum diameter}}
        a: {from: 0.36*D, to: 0.4*D}
        c: {from: 0.75*D, to: 0.79*D}
      symbols:
        R: {value: D/2, unit: mm}
      questions:
        M_N: {symbols: [p0, b, D, a, I, J, K]}
        M_T: {symbols: [f, p0, b, D, a, I, J, K]}
        C_p: {symbols: [f, p0, b, D, I, J, K]}
        C_F: {symbols: [f, F, c, D, a, I, J, K]}
    ratio:
      words:
        name: {fr: position relative du pivot, en: relative position of the pivot}
        drum: {fr: rayon intérieur $R$, en: inner radius $R$}
        pivot: $a = \lambda R$
        then: {fr: 'Avec $a = \lambda R$ :', en: 'With $a = \lambda R$:'}
        radius: {fr: 'On obtient :', en: 'This gives:'}
      parameters:
        lambda: {from: 0.72, to: 0.8, step: 0.01, label: {fr: rapport $OA/R$, en: ratio $OA/R$}}
      symbols:
        a: {value: lambda*R, unit: mm}
      questions:
        M_N: {symbols: [p0, b, R, lambda, I, J, K]}
        M_T: {symbols: [f, p0, b, R, lambda, I, J, K]}
        C_F: {symbols: [f, F, c, R, lambda, I, J, K]}
  sense:
    clockwise:
      words: {name: {fr: horaire, en: clockwise}, sign: '-'}
    anticlockwise:
      words: {name: {fr: trigonométrique, en: anticlockwise}, sign: '+'}
      questions:
        M_T: {answer: f*p0*b*R*(R*I - a*K)}
        leading: {answer: left}
        C_F: {answer: f*R*I*F*c/(a*J + f*(R*I - a*K))}
  notation:
    usual:
      words: {name: {fr: largeur b, en: width b}}
    other:
      words: {name: {fr: largeur L, en: width L}}
      rename: {b: L, F: Q}

examples:
  - values: {R: 150 mm, b: 32 mm, a: 120 mm, c: 210 mm, theta1: 10°, theta2: 126°, f: 0.32, F: 2 kN}
    answers: {C_lead: 327.6 N.m, C_trail: 141.7 N.m, p_lead: 0.904 MPa}
