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
    L'arbre d'un motoréducteur, de {{ given.shaft }}, entraîne le moyeu d'une poulie par une clavette
    parallèle, dans le sens {{ sense.sign }} autour de $(O, \vec e_z)$. La clavette, de hauteur
    {{ given.height }}, est à moitié logée dans l'arbre : elle porte sur un seul flanc de la rainure du
    moyeu, entre $x = R$ et $x = R + h$, sur la longueur $l$.{% if given == 'round' %} Ses bouts, des
    demi-cercles de diamètre $b$, ne portent pas : $l = L_t - b$, où $L_t$ est sa longueur
    totale.{% endif %} On néglige le frottement. La pression est uniforme, et égale à la pression admissible
    $p$.

    On étudie l'action **de la clavette sur le moyeu**.
  en: |
    The shaft of a geared motor, of {{ given.shaft }}, drives the hub of a pulley through a parallel key, in
    the {{ sense.sign }} direction about $(O, \vec e_z)$. The key is {{ given.height }} high and half sunk
    in the shaft: it bears on one flank of the hub's keyway, from $x = R$ to $x = R + h$, over the length
    $l$.{% if given == 'round' %} Its ends, half circles of diameter $b$, bear nothing: $l = L_t - b$, where
    $L_t$ is its overall length.{% endif %} Friction is neglected. The pressure is uniform, and equal to the
    allowed pressure $p$.

    We study the action **of the key on the hub**.
figure:
  file: key.svg.j2
  alt:
    fr: >-
      Coupe transversale de l'arbre dans son moyeu, la clavette en haut ; ex est vers le haut, ey vers la
      gauche et ez vers le lecteur. L'arbre tourne dans le sens {{ sense.name }}. Un détail montre le flanc
      {{ sense.flank }} de la rainure du moyeu, parallèle à ex.{% if arrows_asked %} Les flèches en M, sur
      ce flanc, sont {{ letters.left }} à gauche, {{ letters.right }} à droite, {{ letters.up }} en haut et
      {{ letters.down }} en bas.{% endif %}
    en: >-
      A cross-section of the shaft in its hub, the key on top; ex points up, ey to the left and ez at the
      reader. The shaft turns {{ sense.name }}. A detail shows the {{ sense.flank }} flank of the hub's
      keyway, parallel to ex.{% if arrows_asked %} The arrows at M, on that flank, are {{ letters.left }}
      left, {{ letters.right }} right, {{ letters.up }} up and {{ letters.down }} down.{% endif %}
arrows: [left, right, up, down]

parameters:
  size:
    hidden: true
    table: # standard parallel keys, and the shafts that take them
      8x7: {name: 8 × 7, b: 8 mm, R_min: 11.5 mm, R_max: 15 mm, h: 3.5 mm}
      10x8: {name: 10 × 8, b: 10 mm, R_min: 15.5 mm, R_max: 19 mm, h: 4 mm}
      12x8: {name: 12 × 8, b: 12 mm, R_min: 19.5 mm, R_max: 22 mm, h: 4 mm}
      14x9: {name: 14 × 9, b: 14 mm, R_min: 22.5 mm, R_max: 25 mm, h: 4.5 mm}
      16x10: {name: 16 × 10, b: 16 mm, R_min: 25.5 mm, R_max: 29 mm, h: 5 mm}
      18x11: {name: 18 × 11, b: 18 mm, R_min: 29.5 mm, R_max: 32.5 mm, h: 5.5 mm}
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
      right: &reaction
        feedback:
          fr: C'est l'action du moyeu sur la clavette.
          en: That is the action of the hub on the key.
    hints:
      - fr: Un contact ne peut que pousser le solide isolé.
        en: A contact can only push on the isolated body.
    solution:
      fr: >-
        On isole le moyeu. Sans frottement, l'action est normale au flanc. La clavette ne peut que pousser :
        elle entraîne le moyeu dans le sens de la rotation, ici suivant {{ sense.push }}.
      en: >-
        Isolate the hub. Without friction, the action is normal to the flank. The key can only push: it
        drives the hub in the direction of rotation, here along {{ sense.push }}.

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
      fr: >-
        On isole le moyeu. L'action sur le flanc étant parallèle à $\vec e_y$, la faire glisser le long de
        son support ne change pas son moment : on peut placer le flanc dans le plan $y = 0$.
      en: >-
        Isolate the hub. As the action on the flank is parallel to $\vec e_y$, sliding it along its line
        leaves its moment unchanged: we may put the flank in the plane $y = 0$.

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
    solution:
      fr: >-
        Les efforts élémentaires sont tous dirigés suivant {{ sense.push }} : leurs normes s'ajoutent, et
        $F = |F_y|$.{% if given == 'round' %} La longueur portante est $l = L_t - b$.{% endif %}
      en: >-
        The elementary forces all point along {{ sense.push }}, so their magnitudes add up, and
        $F = |F_y|$.{% if given == 'round' %} The loaded length is $l = L_t - b$.{% endif %}
    remark:
      fr: C'est le produit de la pression par l'aire portante, un rectangle de côtés $h$ et $l$.
      en: This is the pressure times the loaded area, a rectangle of sides $h$ and $l$.

  - id: C_formula
    tex: C
    ask:
      fr: Exprimer, sans approximation, la valeur absolue $C$ du couple transmis au moyeu.
      en: Express, with no approximation, the magnitude $C$ of the torque transmitted to the hub.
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
      fr: |
        Le bras de levier de $\mathrm{d}\vec F$ est l'abscisse $x$, qui varie le long du flanc. On a
        $C = |M_z|$, et l'on aura besoin de l'intégrale :
        $$\int_R^{R + h} x\,\mathrm{d}x = \frac{(R + h)^2 - R^2}{2} = \frac{2R\,h + h^2}{2} = h\left(R + \frac{h}{2}\right)$$
      en: |
        The lever arm of $\mathrm{d}\vec F$ is the coordinate $x$, which varies along the flank. We have
        $C = |M_z|$, and shall need the integral:
        $$\int_R^{R + h} x\,\mathrm{d}x = \frac{(R + h)^2 - R^2}{2} = \frac{2R\,h + h^2}{2} = h\left(R + \frac{h}{2}\right)$$
    remark:
      fr: Tout se passe comme si la résultante agissait à mi-hauteur du flanc.
      en: It is as if the resultant acted halfway up the flank.

  - id: F
    ask: {fr: Calculer l'effort $F$ sur le flanc., en: Calculate the force $F$ on the flank.}
    answer: F_formula
    unit: kN
    plausible: [2.5 kN, 70 kN]
    mistakes: [*height]
    hints:
      - fr: Un mégapascal est un newton par millimètre carré.
        en: A megapascal is a newton per square millimetre.
    solution:
      fr: La pression admissible s'exerce sur toute l'aire portante d'un seul flanc.
      en: The allowed pressure acts over the whole loaded area of a single flank.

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
      fr: >-
        Si $h$ est négligeable devant $R$, tout le flanc est à la distance $R$ de l'axe : c'est le bras de
        levier de la résultante $F$.
      en: >-
        If $h$ is negligible beside $R$, the whole flank is at the distance $R$ from the axis: that is the
        lever arm of the resultant $F$.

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
      fr: >-
        La pression étant uniforme, la résultante $F$ agit à mi-hauteur du flanc, à la distance $R + h/2$ de
        l'axe.
      en: >-
        As the pressure is uniform, the resultant $F$ acts halfway up the flank, at the distance $R + h/2$
        from the axis.
    remark:
      fr: >-
        Le couple exact dépasse $F\,R$, celui des formulaires : leur approximation va dans le sens de la
        sécurité.
      en: 'The exact torque exceeds $F\,R$, that of the handbooks: their approximation errs on the safe side.'

  - id: l_min
    ask:
      fr: >-
        Avec le modèle exact, quelle longueur portante minimale $l_{\mathrm{min}}$ faut-il pour transmettre
        $C_s$ sans dépasser $p$ ?
      en: >-
        With the exact model, what is the shortest loaded length $l_{\mathrm{min}}$ that transmits $C_s$
        without exceeding $p$?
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
      fr: |
        On écrit le couple transmis à la pression $p$ pour les deux longueurs, puis on divise membre à
        membre :
        $$C_s = p\,h\,l_{\mathrm{min}}\left(R + \frac{h}{2}\right), \qquad C = p\,h\,l\left(R + \frac{h}{2}\right), \qquad \frac{C_s}{C} = \frac{l_{\mathrm{min}}}{l}$$
      en: |
        Write the torque carried at the pressure $p$ for both lengths, then divide one by the other:
        $$C_s = p\,h\,l_{\mathrm{min}}\left(R + \frac{h}{2}\right), \qquad C = p\,h\,l\left(R + \frac{h}{2}\right), \qquad \frac{C_s}{C} = \frac{l_{\mathrm{min}}}{l}$$

  - id: holds
    points: 0.5
    ask:
      fr: La clavette de longueur portante $l$ transmet-elle le couple de démarrage sans matage ?
      en: Does the key of loaded length $l$ transmit the starting torque without being crushed?
    answer: l >= l_min
    says:
      yes: [transmet, convient, tient, résiste, transmits, holds]
      no: [matage, matée, crushed]
    hints:
      - {fr: Comparer deux longueurs., en: Compare two lengths.}
    solution:
      fr: Une clavette plus courte que $l_{\mathrm{min}}$ subirait une pression supérieure à $p$.
      en: A key shorter than $l_{\mathrm{min}}$ would bear a pressure above $p$.
    remark:
      fr: >-
        {% if holds %}Une clavette plus longue n'apporterait que de la marge.{% else %}Il faut allonger la
        clavette ou, si le moyeu est trop court, passer à des cannelures.{% endif %}
      en: >-
        {% if holds %}A longer key would only add margin.{% else %}The key must be made longer or, if the hub
        is too short, be replaced by splines.{% endif %}

forms:
  given:
    radius:
      words:
        name: {fr: rayon, en: radius}
        shaft: &radius {fr: rayon $R$, en: radius $R$}
        height: $2h$
    diameter:
      words:
        name: {fr: diamètre et hauteur totale, en: diameter and full height}
        shaft: {fr: diamètre $D = 2R$, en: diameter $D = 2R$}
        height: $H = 2h$
      parameters:
        D: {from: 2*size.R_min, to: 2*size.R_max, step: 1 mm, label: {fr: diamètre de l'arbre, en: shaft diameter}}
        H: {formula: 2*size.h, unit: mm, label: {fr: hauteur de la clavette, en: height of the key}}
        l: {from: 0.9*D, to: 1.5*D}
        C_s: {from: 0.175*p*l*H*D, to: 0.375*p*l*H*D}
      symbols:
        R: {value: D/2, unit: mm}
        h: {value: H/2, unit: mm}
      contact: {over: {x: [D/2, (D + H)/2]}}
      questions:
        F_formula: {symbols: [p, H, l, D]}
        C_formula: {symbols: [p, H, l, D]}
    round:
      words:
        name: {fr: bouts ronds, en: round ends}
        shaft: *radius
        height: $2h$
      parameters:
        b: {value: size.b, label: {fr: largeur de la clavette, en: width of the key}}
        L_t: {from: 1.8*R + b, to: 3*R + b, step: 2 mm, label: {fr: longueur totale, en: overall length}}
        C_s: {from: 0.7*p*(L_t - b)*h*R, to: 1.5*p*(L_t - b)*h*R}
      symbols:
        l: {value: L_t - b, unit: mm}
      questions:
        F_formula: {symbols: [p, h, L_t, b, R]}
        C_formula: {symbols: [p, h, L_t, b, R]}
  sense:
    positive:
      words:
        name: {fr: trigonométrique, en: anticlockwise}
        sign: {fr: direct, en: positive}
        flank: {fr: gauche, en: left}
        push: $+\vec e_y$
    negative:
      words:
        name: {fr: horaire, en: clockwise}
        sign: {fr: indirect, en: negative}
        flank: {fr: droit, en: right}
        push: $-\vec e_y$
      contact: {normal: e_y}
      questions:
        dN:
          answer: right
          options: {right: removed, left: *reaction}
        dF:
          mistakes:
            pressure-sign: {answer: p*dS*e_y}
        F_formula: {answer: -contact.force_y}
        C_formula: {answer: -contact.moment_z}
  names:
    usual:
      words: {name: 'R, h, l, p'}
    other:
      words: {name: 'r, a, L, pₘ'}
      rename: {R: r, h: a, l: L, p: p_m, l_min: L_min}

examples:
  - values: {R: 15 mm, h: 3.5 mm, l: 40 mm, p: 80 MPa, C_s: 150 N.m}
    answers: {F: 11.2 kN, C_thin: 168 N.m, C: 187.6 N.m, l_min: 31.98 mm, holds: oui}
