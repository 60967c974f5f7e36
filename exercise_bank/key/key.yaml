version: 1
title: {fr: Clavette d'une poulie, en: Key of a pulley}
objective:
  fr: Relier la pression sur le flanc d'une clavette au couple transmis, puis choisir sa longueur.
  en: Relate the pressure on the flank of a key to the torque transmitted, then choose its length.
difficulty: 1
duration: 25
skills:
  - {fr: Du modèle local au modèle global, en: From a local to a global model}
  - {fr: Dimensionnement au matage, en: Sizing for bearing pressure}
statement:
  fr: |
    L'arbre d'un motoréducteur entraîne le moyeu d'une poulie par une clavette parallèle, dans le sens
    direct autour de $(O, \vec e_z)$. La clavette, de hauteur $2h$, est à moitié logée dans l'arbre :
    elle porte sur un seul flanc de la rainure du moyeu, entre $x = R$ et $x = R + h$, sur la longueur
    $l$. On néglige le frottement. La pression est uniforme, et égale à la pression admissible $p$.

    On étudie l'action **de la clavette sur le moyeu**.
  en: |
    The shaft of a geared motor drives the hub of a pulley through a parallel key, in the positive
    direction about $(O, \vec e_z)$. The key is $2h$ high and half sunk in the shaft: it bears on one
    flank of the hub's keyway, from $x = R$ to $x = R + h$, over the length $l$. Friction is neglected.
    The pressure is uniform, and equal to the allowed pressure $p$.

    We study the action **of the key on the hub**.
figure:
  file: key.svg.j2
  alt:
    fr: >-
      Coupe d'un arbre de rayon {{ names.radius }} et de son moyeu, la clavette en haut, x vers le haut et y vers la
      gauche. L'arbre tourne dans le sens direct. Sur le détail du flanc gauche de la rainure, les flèches
      en M sont {{ letters.left }} à gauche, {{ letters.right }} à droite, {{ letters.up }} en haut et
      {{ letters.down }} en bas.
    en: >-
      A section of a shaft of radius {{ names.radius }} in its hub, the key on top, with x up and y to the left. The shaft
      turns anticlockwise. In the detail of the keyway's left flank, the arrows at M are
      {{ letters.left }} left, {{ letters.right }} right, {{ letters.up }} up and {{ letters.down }} down.
arrows: [left, right, up, down]

parameters:
  size:
    hidden: true
    table: # standard parallel keys, and the shafts that take them
      8x7: {name: 8 × 7, R_min: 11.5 mm, R_max: 15 mm, h: 3.5 mm}
      10x8: {name: 10 × 8, R_min: 15.5 mm, R_max: 19 mm, h: 4 mm}
      12x8: {name: 12 × 8, R_min: 19.5 mm, R_max: 22 mm, h: 4 mm}
      14x9: {name: 14 × 9, R_min: 22.5 mm, R_max: 25 mm, h: 4.5 mm}
      16x10: {name: 16 × 10, R_min: 25.5 mm, R_max: 29 mm, h: 5 mm}
      18x11: {name: 18 × 11, R_min: 29.5 mm, R_max: 32.5 mm, h: 5.5 mm}
  R: {from: size.R_min, to: size.R_max, step: 0.5 mm, label: {fr: rayon de l'arbre, en: shaft radius}}
  h: {value: size.h, label: {fr: hauteur portante, en: loaded height}}
  l:
    {from: 1.8*R, to: 3*R, step: 2 mm, aliases: [L], label: {fr: longueur portante, en: loaded length}}
  p: {from: 40 MPa, to: 120 MPa, step: 5 MPa, label: {fr: pression admissible, en: allowed pressure}}
  C_s:
    from: 0.7*p*l*h*R
    to: 1.5*p*l*h*R
    step: 5 N.m
    label: {fr: couple au démarrage, en: starting torque}
symbols:
  dS: {unit: m^2, label: {fr: aire élémentaire, en: element of area}}

contact:
  point: x*e_x + z*e_z
  over: {x: [R, R + h], z: [-l/2, l/2]}
  normal: -e_y
  pressure: p

questions:
  - id: dN
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'action élémentaire au point $M$ du flanc ?
      en: Which arrow shows the elementary action at the point $M$ of the flank?
    answer: left
    options:
      right:
        feedback:
          fr: C'est l'action du moyeu sur la clavette.
          en: That is the action of the hub on the key.
    hints:
      - fr: Un contact ne peut que pousser le solide isolé.
        en: A contact can only push on the isolated body.
    solution:
      fr: Sans frottement, l'action est normale au flanc. Elle pousse le moyeu dans le sens de la rotation.
      en: Without friction, the action is normal to the flank. It pushes the hub in the direction of rotation.

  - id: dF
    tex: \mathrm{d}\vec{F}
    points: 0.5
    ask:
      fr: Écrire l'action élémentaire $\mathrm{d}\vec F$ de la clavette sur le moyeu.
      en: Write the elementary action $\mathrm{d}\vec F$ of the key on the hub.
    basis: [e_x, e_y, e_z]
    symbols: [p, dS]
    answer: contact.element
    unit: N
    mistakes:
      - id: pressure-sign
        answer: -p*dS*e_y
        feedback:
          fr: Revoir le signe, en regardant le sens de $\vec e_y$ sur la figure.
          en: Check the sign against the direction of $\vec e_y$ in the figure.
    hints:
      - {fr: Une pression est une force par unité de surface., en: A pressure is a force per unit area.}
    solution:
      fr: La clavette étant étroite, on place le flanc dans le plan $y = 0$, ce qui ne change pas le moment autour de l'axe.
      en: The key is narrow, so we put the flank in the plane $y = 0$, which leaves the moment about the axis unchanged.

  - id: F_formula
    tex: F
    ask: {fr: Exprimer la norme $F$ de la résultante., en: Express the magnitude $F$ of the resultant.}
    symbols: [p, h, l, R]
    answer: contact.force_y
    also: [p*l*h]
    unit: N
    mistakes:
      - &height
        id: full-height
        answer: 2*p*l*h
        credit: 0.5
        feedback:
          fr: Seule la partie de la clavette qui dépasse de l'arbre touche le moyeu, et d'un seul côté.
          en: Only the part of the key that stands out of the shaft touches the hub, and on one side only.
    hints:
      - {fr: Les efforts élémentaires sont tous parallèles., en: The elementary forces are all parallel.}

  - id: C_formula
    tex: C
    ask:
      fr: Exprimer, sans approximation, le couple $C$ transmis au moyeu.
      en: Express, with no approximation, the torque $C$ transmitted to the hub.
    symbols: [p, h, l, R]
    answer: contact.moment_z
    also: [p*l*h*(R + h/2), F_formula*(R + h/2)]
    unit: N.m
    points: 2
    mistakes:
      - &thin
        id: thin-key
        answer: p*l*h*R
        credit: 0.25
        feedback:
          fr: Ce n'est qu'une approximation. Le bras de levier varie le long du flanc.
          en: That is only an approximation. The lever arm varies along the flank.
      - &outer
        id: outer-radius
        answer: p*l*h*(R + h)
        feedback:
          fr: Toute la force ne s'applique pas au sommet de la clavette.
          en: The force does not all act at the top of the key.
      - id: full-height
        answer: 2*p*l*h*(R + h/2)
        credit: 0.5
        feedback:
          fr: Quelle hauteur de la clavette touche le moyeu ?
          en: What height of the key touches the hub?
    hints:
      - fr: Le bras de levier de $\mathrm{d}\vec F$ est l'abscisse $x$ de $M$.
        en: The lever arm of $\mathrm{d}\vec F$ is the coordinate $x$ of $M$.
    solution:
      fr: Le bras de levier varie le long du flanc. Le calcul montre que tout se passe comme si la résultante agissait à mi-hauteur.
      en: The lever arm varies along the flank. The integral shows that the resultant acts as if at mid-height.

  - id: F
    ask: {fr: Calculer l'effort $F$ sur le flanc., en: Calculate the force $F$ on the flank.}
    answer: F_formula
    unit: kN
    plausible: [2.5 kN, 70 kN]
    mistakes: [*height]
    hints:
      - fr: Un mégapascal est un newton par millimètre carré.
        en: A megapascal is a newton per square millimetre.

  - id: C_thin
    tex: C_0
    ask:
      fr: Les formulaires supposent $h \ll R$. Calculer le couple approché $C_0$ qu'ils donnent.
      en: Handbooks assume that $h \ll R$. Calculate the approximate torque $C_0$ that they give.
    answer: F*R
    unit: N.m
    plausible: [30 N.m, 2200 N.m]
    mistakes:
      - id: diameter-for-radius
        answer: 2*F*R
        credit: 0.5
        feedback: {fr: Le bras de levier n'est pas un diamètre., en: The lever arm is not a diameter.}
    hints:
      - fr: Tous les points du flanc sont alors à la même distance de l'axe.
        en: Every point of the flank is then at the same distance from the axis.
    solution:
      fr: Tout le flanc est alors à la distance $R$ de l'axe.
      en: The whole flank is then at the distance $R$ from the axis.

  - id: C
    ask: {fr: Calculer le couple exact $C$., en: Calculate the exact torque $C$.}
    answer: F*(R + h/2)
    also: [C_formula]
    unit: N.m
    plausible: [35 N.m, 2400 N.m]
    mistakes: [*thin, *outer]
    hints:
      - {fr: Convertir les longueurs en mètres., en: Convert the lengths to metres.}
    solution:
      fr: Le couple exact dépasse $C_0$. L'approximation des formulaires va donc dans le sens de la sécurité.
      en: The exact torque exceeds $C_0$, so the handbook approximation errs on the safe side.

  - id: l_min
    ask:
      fr: Avec le modèle exact, quelle longueur minimale $l_{\mathrm{min}}$ faut-il pour transmettre $C_s$ sans dépasser $p$ ?
      en: With the exact model, what is the shortest length $l_{\mathrm{min}}$ that transmits $C_s$ without exceeding $p$?
    answer: l*C_s/C
    also: [C_s/(p*h*(R + h/2))]
    unit: mm
    plausible: [10 mm, 140 mm]
    mistakes:
      - id: thin-key
        answer: C_s/(p*h*R)
        credit: 0.25
        feedback:
          fr: C'est la longueur que donne le modèle approché.
          en: That is the length given by the approximate model.
    hints:
      - fr: Comment le couple varie-t-il avec la longueur ?
        en: How does the torque vary with the length?
    solution:
      fr: À pression donnée, le couple est proportionnel à la longueur portante.
      en: For a given pressure, the torque is proportional to the loaded length.

  - id: holds
    points: 0.5
    ask:
      fr: La clavette de longueur $l$ transmet-elle le couple de démarrage sans matage ?
      en: Does the key of length $l$ transmit the starting torque without being crushed?
    answer: l >= l_min
    says:
      yes: [transmet, convient, tient, résiste, transmits, holds]
      no: [matage, matée, crushed]
    hints:
      - {fr: Comparer deux longueurs., en: Compare two lengths.}
    solution:
      fr: Une clavette plus courte que $l_{\mathrm{min}}$ subirait une pression supérieure à $p$.
      en: A key shorter than $l_{\mathrm{min}}$ would bear a pressure above $p$.

forms:
  names:
    usual:
      words: {name: 'R, h, l, p', radius: R}
    other:
      words: {name: 'r, a, L, pₘ', radius: r}
      rename: {R: r, h: a, l: L, p: p_m, l_min: L_min}

examples:
  - values: {R: 15 mm, h: 3.5 mm, l: 40 mm, p: 80 MPa, C_s: 150 N.m}
    answers: {F: 11.2 kN, C_thin: 168 N.m, C: 187.6 N.m, l_min: 31.98 mm, holds: oui}
