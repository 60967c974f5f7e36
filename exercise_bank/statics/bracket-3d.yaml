version: 1
title: {fr: Potence coudée encastrée, en: Built-in cranked bracket}
objective:
  fr: Calculer dans l'espace le torseur d'un encastrement, et y reconnaître torsion et flexion.
  en: Work out the wrench of a built-in support in three dimensions, and tell its torsion from its bending.
difficulty: 2
duration: 35
skills:
  - {fr: Torseur d'une action mécanique, en: Wrench of a mechanical action}
  - {fr: Moment d'une force, en: Moment of a force}
  - {fr: Principe fondamental de la statique, en: Static equilibrium}
statement:
  fr: |
    Une potence en tube coudé, de poids négligeable, porte la poulie de renvoi d'un treuil d'atelier.
    Elle est encastrée en $O$ dans un mur, d'où elle sort selon $\vec x$. La base
    $(\vec x, \vec y, \vec z)$ est orthonormée directe, et la poulie est en $A$ :
    $$\overrightarrow{OA} = {{ layout.arm }}$$
    La poulie exerce en $A$ la force $\vec F = F_x\,\vec x + F_y\,\vec y + F_z\,\vec z$, dont les
    composantes sont algébriques ; sa direction sur la figure n'est qu'indicative. On étudie **l'action
    du mur sur la potence** : sa résultante $\vec R$, et son moment en $O$,
    $\vec M_O = M_x\,\vec x + M_y\,\vec y + M_z\,\vec z$.
  en: |
    A cranked tubular bracket of negligible weight carries the guide pulley of a workshop winch. It is
    built into a wall at $O$, and leaves it along $\vec x$. The basis $(\vec x, \vec y, \vec z)$ is
    orthonormal and right-handed, and the pulley is at $A$:
    $$\overrightarrow{OA} = {{ layout.arm }}$$
    The pulley exerts at $A$ the force $\vec F = F_x\,\vec x + F_y\,\vec y + F_z\,\vec z$, whose
    components are signed; the figure does not show its true direction. We study **the action of the
    wall on the bracket**: its resultant $\vec R$, and its moment about $O$,
    $\vec M_O = M_x\,\vec x + M_y\,\vec y + M_z\,\vec z$.
figure:
  file: bracket-3d.svg.j2
  alt:
    fr: >-
      Vue en perspective, z vers le haut. Le tube sort du mur en O sur la longueur a selon x, continue
      sur b {{ layout.second }}, puis sur c {{ layout.third }} jusqu'au point A, où s'applique la force.
    en: >-
      A perspective view, with z up. The tube leaves the wall at O for a length a along x, goes on for b
      {{ layout.second }}, then for c {{ layout.third }} to the point A, where the force acts.

parameters:
  a: {from: 0.5 m, to: 0.9 m, step: 0.05 m, label: {fr: longueur selon $\vec x$, en: length along $\vec x$}}
  b:
    from: 0.35 m
    to: 0.6 m
    step: 0.05 m
    label: {fr: longueur selon $\vec y$, en: length along $\vec y$}
  c:
    from: 0.2 m
    to: 0.35 m
    step: 0.01 m
    label: {fr: longueur selon $\vec z$, en: length along $\vec z$}
  F_x: {from: 150 N, to: 600 N, step: 10 N, label: {fr: force selon $\vec x$, en: force along $\vec x$}}
  F_y: {from: -900 N, to: 900 N, step: 20 N, label: {fr: force selon $\vec y$, en: force along $\vec y$}}
  F_z: {from: -1800 N, to: -700 N, step: 50 N, label: {fr: force selon $\vec z$, en: force along $\vec z$}}
constraints: [abs(F_y) > 250 N, abs(M_x) > 100 N.m, abs(M_y) > 100 N.m, abs(M_z) > 100 N.m]
bases:
  B: [x, y, z]
points: {OA: a*x + b*y + c*z}

statics:
  solids:
    bracket: {fr: la potence, en: the bracket}
  joints:
    O: {type: fixed, solids: [frame, bracket]}
  loads:
    - {on: bracket, at: A, force: F_x*x + F_y*y + F_z*z}

questions:
  - id: moment
    tex: \vec M_O(\vec F)
    type: vector
    points: 2
    ask:
      fr: Exprimer le moment $\vec M_O(\vec F)$ de la force $\vec F$ au point $O$.
      en: Express the moment $\vec M_O(\vec F)$ of the force $\vec F$ about $O$.
    basis: [x, y, z]
    symbols: [a, b, c, F_x, F_y, F_z]
    answer: cross(OA, F_x*x + F_y*y + F_z*z)
    unit: N.m
    hints:
      - fr: >-
          Le bras vient en premier : $\vec M_O(\vec F) = \overrightarrow{OA} \wedge \vec F$.
        en: >-
          The arm comes first: $\vec M_O(\vec F) = \overrightarrow{OA} \wedge \vec F$.
    solution:
      fr: |
        Par définition, $\vec M_O(\vec F) = \overrightarrow{OA} \wedge \vec F$. On développe avec
        $\vec x \wedge \vec y = \vec z$, $\vec y \wedge \vec z = \vec x$ et
        $\vec z \wedge \vec x = \vec y$ ; échanger les facteurs change le signe, et le produit d'un
        vecteur par lui-même est nul.
        $$a\,\vec x \wedge \vec F = a\,(F_y\,\vec z - F_z\,\vec y)$$
        $${{ layout.b }}\,\vec y \wedge \vec F = {{ layout.b }}\,(F_z\,\vec x - F_x\,\vec z)$$
        $${{ layout.c }}\,\vec z \wedge \vec F = {{ layout.c }}\,(F_x\,\vec y - F_y\,\vec x)$$
        On additionne ces trois lignes en regroupant les termes selon $\vec x$, $\vec y$ et $\vec z$.
      en: |
        By definition, $\vec M_O(\vec F) = \overrightarrow{OA} \wedge \vec F$, a cross product. Expand
        it with $\vec x \wedge \vec y = \vec z$, $\vec y \wedge \vec z = \vec x$ and
        $\vec z \wedge \vec x = \vec y$. Swapping the factors changes the sign, and a vector times
        itself is zero.
        $$a\,\vec x \wedge \vec F = a\,(F_y\,\vec z - F_z\,\vec y)$$
        $${{ layout.b }}\,\vec y \wedge \vec F = {{ layout.b }}\,(F_z\,\vec x - F_x\,\vec z)$$
        $${{ layout.c }}\,\vec z \wedge \vec F = {{ layout.c }}\,(F_x\,\vec y - F_y\,\vec x)$$
        Add these three lines, and collect the terms along $\vec x$, $\vec y$ and $\vec z$.
    working: false
    remark:
      fr: >-
        Une force n'a pas de moment autour d'un axe qui lui est parallèle : $F_x$ est absent de la
        composante selon $\vec x$, et ainsi des deux autres.
      en: >-
        A force has no moment about an axis parallel to it: $F_x$ is missing from the component along
        $\vec x$, and so on.
    mistakes:
      - id: reversed-product
        answer: cross(F_x*x + F_y*y + F_z*z, OA)
        feedback:
          fr: L'ordre des facteurs compte dans un produit vectoriel.
          en: The order of the factors matters in a cross product.

  - id: reaction
    tex: \{\mathcal{T}\}
    points: 2
    ask:
      fr: Exprimer le torseur de l'action du mur sur la potence.
      en: Express the wrench of the wall on the bracket.
    point: O
    symbols: [a, b, c, F_x, F_y, F_z]
    answer: {resultant: statics.force_O, moment: statics.moment_O}
    unit: N
    hints:
      - fr: La somme des torseurs des actions extérieures, écrits au même point, est nulle.
        en: The wrenches of the outside actions, written at one point, add up to zero.
    solution:
      fr: |
        ![La potence isolée, avec la force de la poulie en A, la résultante et le moment du mur en O.](bracket-3d-alone.svg.j2)

        On isole la potence. Elle subit la force $\vec F$ en $A$ et l'action du mur. Un encastrement
        interdit les six mouvements : il transmet une résultante $\vec R$ et un moment $\vec M_O$
        quelconques. Le principe fondamental de la statique, écrit en $O$, donne
        $$\vec R + \vec F = \vec 0 \qquad \vec M_O + \overrightarrow{OA} \wedge \vec F = \vec 0$$
        Donc $\vec R = -\vec F$ et $\vec M_O = -\overrightarrow{OA} \wedge \vec F$, où le produit
        vectoriel vaut
        $$\begin{pmatrix} a \\ {{ layout.b }} \\ {{ layout.c }} \end{pmatrix} \wedge \begin{pmatrix} F_x \\ F_y \\ F_z \end{pmatrix} = \begin{pmatrix} {{ layout.twist }} \\ {{ layout.c }} F_x - a F_z \\ a F_y {{ layout.minus_b }} F_x \end{pmatrix}$$
      en: |
        ![The bracket alone, with the force of the pulley at A, and the resultant and the moment of the wall at O.](bracket-3d-alone.svg.j2)

        Isolate the bracket. It bears the force $\vec F$ at $A$ and the action of the wall. A built-in
        support prevents all six motions, so it carries any resultant $\vec R$ and any moment
        $\vec M_O$. The balance of forces and of moments about $O$ gives
        $$\vec R + \vec F = \vec 0 \qquad \vec M_O + \overrightarrow{OA} \wedge \vec F = \vec 0$$
        So $\vec R = -\vec F$ and $\vec M_O = -\overrightarrow{OA} \wedge \vec F$, where the cross
        product is
        $$\begin{pmatrix} a \\ {{ layout.b }} \\ {{ layout.c }} \end{pmatrix} \wedge \begin{pmatrix} F_x \\ F_y \\ F_z \end{pmatrix} = \begin{pmatrix} {{ layout.twist }} \\ {{ layout.c }} F_x - a F_z \\ a F_y {{ layout.minus_b }} F_x \end{pmatrix}$$
    working: false
    remark:
      fr: >-
        Réduit en $A$, ce torseur est le glisseur de résultante $-\vec F$ : son moment y est nul.
      en: Written at $A$, this wrench is the single force $-\vec F$, with no moment.
    mistakes:
      - id: action-on-wall
        answer: {resultant: F_x*x + F_y*y + F_z*z, moment: "cross(OA, F_x*x + F_y*y + F_z*z)"}
        feedback:
          fr: C'est l'action de la potence sur le mur.
          en: That is the action of the bracket on the wall.

  - id: M_x
    ask:
      fr: Calculer la composante algébrique $M_x$ du moment du mur en $O$.
      en: Calculate the signed component $M_x$ of the moment of the wall about $O$.
    answer: c*F_y - b*F_z
    also: [statics.L_O]
    unit: N.m
    plausible: [-1500 N.m, 1500 N.m]
    hints:
      - fr: Seules $F_y$ et $F_z$ font tourner autour de $(O, \vec x)$.
        en: Only $F_y$ and $F_z$ turn the bracket about $(O, \vec x)$.
    solution:
      fr: >-
        L'équilibre des moments de la potence en $O$ s'écrit
        $\vec M_O + \overrightarrow{OA} \wedge \vec F = \vec 0$. On le projette sur $\vec x$, en gardant
        le signe de chaque donnée : $M_x + ({{ layout.twist }}) = 0$.
      en: >-
        The balance of moments on the bracket about $O$ is
        $\vec M_O + \overrightarrow{OA} \wedge \vec F = \vec 0$. Project it on $\vec x$, and keep the
        sign of each value: $M_x + ({{ layout.twist }}) = 0$.
    mistakes:
      - id: action-on-wall
        answer: -M_x
        feedback: &opposite
          fr: C'est le moment de la force ; celui du mur l'équilibre.
          en: That is the moment of the force. The wall's balances it.

  - id: M_y
    ask:
      fr: Calculer la composante algébrique $M_y$ du moment du mur en $O$.
      en: Calculate the signed component $M_y$ of the moment of the wall about $O$.
    answer: a*F_z - c*F_x
    also: [statics.M_O]
    unit: N.m
    plausible: [-2000 N.m, -100 N.m]
    hints:
      - fr: Seules $F_x$ et $F_z$ font tourner autour de $(O, \vec y)$.
        en: Only $F_x$ and $F_z$ turn the bracket about $(O, \vec y)$.
    solution:
      fr: >-
        On projette sur $\vec y$ l'équilibre des moments
        $\vec M_O + \overrightarrow{OA} \wedge \vec F = \vec 0$, ce qui donne
        $M_y + ({{ layout.c }} F_x - a F_z) = 0$.
      en: >-
        Project the balance of moments $\vec M_O + \overrightarrow{OA} \wedge \vec F = \vec 0$ on
        $\vec y$, which gives $M_y + ({{ layout.c }} F_x - a F_z) = 0$.
    mistakes:
      - {id: action-on-wall, answer: -M_y, feedback: *opposite}

  - id: M_z
    ask:
      fr: Calculer la composante algébrique $M_z$ du moment du mur en $O$.
      en: Calculate the signed component $M_z$ of the moment of the wall about $O$.
    answer: b*F_x - a*F_y
    also: [statics.N_O]
    unit: N.m
    plausible: [-1200 N.m, 1200 N.m]
    hints:
      - fr: Seules $F_x$ et $F_y$ font tourner autour de $(O, \vec z)$.
        en: Only $F_x$ and $F_y$ turn the bracket about $(O, \vec z)$.
    solution:
      fr: >-
        On projette sur $\vec z$ l'équilibre des moments
        $\vec M_O + \overrightarrow{OA} \wedge \vec F = \vec 0$, ce qui donne
        $M_z + (a F_y {{ layout.minus_b }} F_x) = 0$.
      en: >-
        Project the balance of moments $\vec M_O + \overrightarrow{OA} \wedge \vec F = \vec 0$ on
        $\vec z$, which gives $M_z + (a F_y {{ layout.minus_b }} F_x) = 0$.
    remark:
      fr: >-
        Pour contrôler les trois composantes, on vérifie que $\vec M_O \cdot \vec F = 0$, car un produit
        vectoriel est orthogonal à ses facteurs.
      en: >-
        To check the three components, see that $\vec M_O \cdot \vec F = 0$, since a cross product is
        perpendicular to its factors.
    mistakes:
      - {id: action-on-wall, answer: -M_z, feedback: *opposite}

  - id: M_f
    ask:
      fr: Calculer la norme $M_f$ du moment de flexion dans la section du tube en $O$.
      en: Calculate the magnitude $M_f$ of the bending moment in the section of the tube at $O$.
    answer: sqrt(M_y^2 + M_z^2)
    unit: N.m
    plausible: [140 N.m, 2300 N.m]
    hints:
      - fr: La composante portée par l'axe du tube le tord ; les deux autres le fléchissent.
        en: The component along the tube twists it, and the other two bend it.
    solution:
      fr: >-
        En $O$, l'axe du tube est $\vec x$ : $M_x$ est le moment de torsion. Le moment de flexion est le
        reste, $M_y\,\vec y + M_z\,\vec z$, dont les deux composantes sont perpendiculaires.
      en: >-
        At $O$ the tube lies along $\vec x$, so $M_x$ is the twisting moment. The bending moment is the
        rest, $M_y\,\vec y + M_z\,\vec z$, whose two components are at right angles.
    mistakes:
      - id: with-torsion
        answer: sqrt(M_x^2 + M_y^2 + M_z^2)
        feedback:
          fr: C'est la norme du moment entier, torsion comprise.
          en: That is the magnitude of the whole moment, torsion included.
      - id: components-added
        answer: abs(M_y) + abs(M_z)
        feedback:
          fr: Deux composantes perpendiculaires ne s'ajoutent pas comme des nombres.
          en: Two components at right angles do not add like numbers.

  - id: F_z0
    tex: F_0
    ask:
      fr: >-
        On réoriente le câble du treuil sans changer $F_y$. Calculer la valeur algébrique $F_0$ de $F_z$
        qui annule la torsion du tube en $O$.
      en: >-
        The cable of the winch is rerouted without changing $F_y$. Calculate the signed value $F_0$ of
        $F_z$ that leaves the tube with no torsion at $O$.
    answer: c*F_y/b
    unit: N
    plausible: [-950 N, 950 N]
    hints:
      - fr: La torsion en $O$ est la composante du moment selon l'axe du tube.
        en: The torsion at $O$ is the component of the moment along the tube.
    solution:
      fr: |
        En $O$, l'axe du tube est $\vec x$. La torsion y est nulle si la force n'a pas de moment autour
        de $(O, \vec x)$ :
        $$(\overrightarrow{OA} \wedge \vec F) \cdot \vec x = {{ layout.twist }} = 0$$
        On isole le terme en $F_z$ et l'on divise par $b$.
      en: |
        At $O$ the tube lies along $\vec x$. There is no torsion if the force has no moment about
        $(O, \vec x)$:
        $$(\overrightarrow{OA} \wedge \vec F) \cdot \vec x = {{ layout.twist }} = 0$$
        Get the term in $F_z$ on its own, and divide by $b$.
    remark:
      fr: La droite d'action de $\vec F$ rencontre alors l'axe $(O, \vec x)$.
      en: The line of action of $\vec F$ then meets the axis $(O, \vec x)$.

forms:
  layout:
    right_up:
      words:
        name:
          fr: à droite, vers le haut
          en: right and up
        arm: a\,\vec x + b\,\vec y + c\,\vec z
        b: b
        minus_b: '- b'
        c: c
        twist: b F_z - c F_y
        second: &along {fr: selon y, en: along y}
        third: &up {fr: vers le haut, en: upwards}
    right_down:
      words:
        name:
          fr: à droite, vers le bas
          en: right and down
        arm: a\,\vec x + b\,\vec y - c\,\vec z
        b: b
        minus_b: '- b'
        c: -c
        twist: b F_z + c F_y
        second: *along
        third: &down {fr: vers le bas, en: downwards}
      points: {OA: a*x + b*y - c*z}
      questions:
        M_x: {answer: -c*F_y - b*F_z}
        M_y: {answer: a*F_z + c*F_x}
        F_z0: {answer: -c*F_y/b}
    left_up:
      words:
        name:
          fr: à gauche, vers le haut
          en: left and up
        arm: a\,\vec x - b\,\vec y + c\,\vec z
        b: -b
        minus_b: + b
        c: c
        twist: -b F_z - c F_y
        second: &against {fr: à l'opposé de y, en: against y}
        third: *up
      points: {OA: a*x - b*y + c*z}
      questions:
        M_x: {answer: c*F_y + b*F_z}
        M_z: {answer: -b*F_x - a*F_y}
        F_z0: {answer: -c*F_y/b}
    left_down:
      words:
        name:
          fr: à gauche, vers le bas
          en: left and down
        arm: a\,\vec x - b\,\vec y - c\,\vec z
        b: -b
        minus_b: + b
        c: -c
        twist: -b F_z + c F_y
        second: *against
        third: *down
      points: {OA: a*x - b*y - c*z}
      questions:
        M_x: {answer: b*F_z - c*F_y}
        M_y: {answer: a*F_z + c*F_x}
        M_z: {answer: -b*F_x - a*F_y}
  notation:
    components:
      words: {name: '$F_x$, $F_y$, $F_z$'}
    capitals:
      words: {name: '$X$, $Y$, $Z$'}
      rename: {F_x: X, F_y: Y, F_z: Z}
    numbered:
      words: {name: '$F_1$, $F_2$, $F_3$'}
      rename: {F_x: F_1, F_y: F_2, F_z: F_3}

examples:
  - values: {a: -2 m, b: 4 m, c: 0 m, F_x: 5 N, F_y: -2 N, F_z: 1 N}
    answers: {M_x: -4 N.m, M_y: -2 N.m, M_z: 16 N.m}
  - values: {layout: left_down, a: 0.8 m, b: 0.5 m, c: 0.2 m, F_x: 300 N, F_y: 400 N, F_z: -1000 N}
    answers: {M_x: -580 N.m, M_y: -740 N.m, M_z: -470 N.m, F_z0: 160 N}
