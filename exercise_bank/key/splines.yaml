version: 1
title: {fr: Cannelures d'une boîte de vitesses, en: Splines of a gearbox}
objective:
  fr: Passer de la pression sur un flanc au couple que transmet un arbre cannelé.
  en: Go from the pressure on one flank to the torque that a splined shaft can carry.
difficulty: 2
duration: 30
skills:
  - {fr: Du modèle local au modèle global, en: From a local to a global model}
  - {fr: Dimensionnement au matage, en: Sizing for bearing pressure}
statement:
  fr: |
    Dans la boîte de vitesses d'un motoculteur, un pignon est monté sur un arbre à $z$ cannelures, en prise
    sur une longueur $L$. {{ given.size }}
    L'ensemble tourne dans le sens positif autour de $\vec{e}_z$, et **{{ driver.who }}**.

    Les flancs sont supposés radiaux et sans frottement. Sur un flanc qui porte, la pression $p$ est uniforme.
    À cause des défauts d'usinage, seule une fraction $k$ des dents porte (c'est une moyenne : on n'arrondit
    pas $k\,z$). On étudie **l'action du moyeu sur l'arbre**, sur la dent orientée selon $\vec{e}_x$, supposée
    porteuse.
  en: |
    In the gearbox of a garden tiller, a gear sits on a shaft with $z$ splines, engaged over a length $L$.
    {{ given.size }}
    The whole turns in the positive direction about $\vec{e}_z$, and **{{ driver.who }}**.

    The flanks are taken as radial and frictionless. On a flank that bears, the pressure $p$ is uniform.
    Because of machining errors, only a fraction $k$ of the teeth bear (this is an average: do not round
    $k\,z$). We study **the action of the hub on the shaft**, on the tooth that points along $\vec{e}_x$,
    taken as one that bears.
figure:
  file: splines.svg.j2
  alt:
    fr: >-
      Section de l'arbre à {{ z }} dents dans son moyeu ; ex est vers la droite, ey vers le haut, ez vers le
      lecteur. La rotation est dans le sens trigonométrique. La dent orientée selon ex a un flanc supérieur,
      de normale sortante ey, et un flanc inférieur.
    en: >-
      Section of the shaft with {{ z }} teeth in its hub; ex points right, ey up and ez at the reader. The
      rotation is anticlockwise. The tooth along ex has an upper flank, whose outward normal is ey, and a
      lower flank.
arrows: [upper_push, upper_pull, lower_push, lower_pull, tip_push]

parameters:
  size:
    hidden: true
    table:
      medium-21: {name: 6 × 21 × 25, z: 6, d: 21 mm, D: 25 mm}
      medium-23: {name: 6 × 23 × 28, z: 6, d: 23 mm, D: 28 mm}
      light-26: {name: 6 × 26 × 30, z: 6, d: 26 mm, D: 30 mm}
      medium-26: {name: 6 × 26 × 32, z: 6, d: 26 mm, D: 32 mm}
      medium-28: {name: 6 × 28 × 34, z: 6, d: 28 mm, D: 34 mm}
      light-32: {name: 8 × 32 × 36, z: 8, d: 32 mm, D: 36 mm}
      medium-32: {name: 8 × 32 × 38, z: 8, d: 32 mm, D: 38 mm}
      medium-36: {name: 8 × 36 × 42, z: 8, d: 36 mm, D: 42 mm}
  z: {value: size.z, label: {fr: nombre de dents, en: number of teeth}}
  d: {value: size.d, label: {fr: diamètre intérieur, en: minor diameter}}
  D: {value: size.D, label: {fr: diamètre extérieur, en: major diameter}}
  L: {from: 24 mm, to: 50 mm, step: 1 mm, label: {fr: longueur en prise, en: engaged length}}
  k: {values: [0.7, 0.75, 0.8], label: {fr: fraction qui porte, en: share that bears}}
  p_adm: {from: 25 MPa, to: 60 MPa, step: 1 MPa, label: {fr: pression admissible, en: allowable pressure}}
  C_s: {from: 80 N.m, to: 600 N.m, step: 5 N.m, label: {fr: couple à transmettre, en: service torque}}
constraints: [0.6*C_max < C_s < 1.5*C_max]
symbols:
  p: {unit: Pa, label: {fr: pression sur un flanc, en: pressure on a flank}}

contact:
  point: x*e_x + u*e_z
  over: {x: [d/2, D/2], u: [0, L]}
  normal: e_y
  pressure: p

questions:
  - id: flank
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort du moyeu sur cette dent de l'arbre ?
      en: Which arrow shows the force of the hub on this tooth of the shaft?
    figure:
      file: splines-tooth.svg.j2
      alt:
        fr: >-
          La dent agrandie. Sur le flanc supérieur, {{ letters.upper_push }} entre dans la dent et
          {{ letters.upper_pull }} en sort. Sur le flanc inférieur, {{ letters.lower_push }} entre et
          {{ letters.lower_pull }} sort. Au sommet, {{ letters.tip_push }} va vers l'axe.
        en: >-
          The tooth, enlarged. On the upper flank, {{ letters.upper_push }} points into the tooth and
          {{ letters.upper_pull }} out of it. On the lower flank, {{ letters.lower_push }} points in and
          {{ letters.lower_pull }} out. At the tip, {{ letters.tip_push }} points to the axis.
    answer: upper_push
    options:
      upper_pull: &pull
        feedback: {fr: Un contact ne peut que pousser., en: A contact can only push.}
      lower_pull: *pull
    hints:
      - fr: Le moyeu aide-t-il l'arbre à tourner, ou le retient-il ?
        en: Does the hub help the shaft to turn, or hold it back?
    solution:
      fr: >-
        La dent avance selon $+\vec{e}_y$. {{ driver.why }} Sans frottement, l'effort est normal à ce flanc et
        entre dans la dent.
      en: >-
        The tooth moves along $+\vec{e}_y$. {{ driver.why }} Without friction, the force is normal to that
        flank and points into the tooth.

  - id: F_y
    ask:
      fr: Exprimer la composante $F_y$, avec son signe, de la résultante du moyeu sur cette dent.
      en: Express the signed component $F_y$ of the resultant of the hub on this tooth.
    symbols: [p, L, D, d]
    answer: contact.force_y
    unit: N
    hints:
      - fr: >-
          Le flanc est un rectangle : quelle est sa hauteur, mesurée selon un rayon ?
        en: >-
          The flank is a rectangle: what is its height, measured along a radius?
    solution:
      fr: >-
        {{ driver.why }} On repère un point de ce flanc par sa distance $x$ à l'axe et sa position $u$ le long
        de l'arbre.
      en: >-
        {{ driver.why }} A point of that flank is located by its distance $x$ from the axis and its position
        $u$ along the shaft.
    mistakes:
      - id: full-height
        answer: 2*F_y
        credit: 0.5
        feedback:
          fr: La hauteur d'un flanc est une différence de rayons, et un seul flanc de la dent porte.
          en: The height of a flank is a difference of radii, and only one flank of the tooth bears.
      - id: other-flank
        answer: -F_y
        feedback: &other-flank
          fr: >-
            Revoyez quel flanc porte : on demande l'action du moyeu sur l'arbre.
          en: >-
            Check which flank bears: we want the action of the hub on the shaft.

  - id: M_z
    points: 1.5
    ask:
      fr: >-
        Par intégration, exprimer le moment $M_z$, avec son signe, de l'action du moyeu sur cette dent, autour
        de $(O, \vec{e}_z)$.
      en: >-
        By integration, express the signed moment $M_z$ about $(O, \vec{e}_z)$ of the action of the hub on
        this tooth.
    symbols: [p, L, D, d]
    answer: contact.moment_z
    unit: N.m
    hints:
      - fr: Le bras de levier d'un élément du flanc est sa distance à l'axe.
        en: The lever arm of an element of the flank is its distance from the axis.
    solution:
      fr: >-
        Le bras de levier $x$ varie du pied au sommet de la dent : on somme les moments élémentaires.
      en: The lever arm $x$ varies from the root of the tooth to its tip, so the elementary moments are summed.
    remark:
      fr: C'est le moment de la résultante, placée à mi-hauteur du flanc.
      en: This is the moment of the resultant, placed half-way up the flank.
    mistakes:
      - {id: other-flank, answer: -M_z, feedback: *other-flank}
      - id: outer-radius
        answer: F_y*D/2
        feedback:
          fr: La pression n'agit pas tout entière au sommet de la dent.
          en: The pressure does not all act at the tip of the tooth.

  - id: C_formula
    tex: C_{\max}
    ask:
      fr: Exprimer, en valeur absolue, le plus grand couple que la liaison transmet sans matage.
      en: Express the magnitude of the greatest torque that the joint carries without crushing.
    symbols: [k, z, p_adm, L, D, d]
    answer: k*z*p_adm*L*(D^2 - d^2)/8
    also: [k*z*abs(M_z)*p_adm/p]
    unit: N.m
    hints:
      - fr: Combien de dents portent, et sous quelle pression ?
        en: How many teeth bear, and at what pressure?
    solution:
      fr: |
        On isole l'arbre : le couple transmis équilibre les moments des $k\,z$ dents qui portent. Chacun est
        le produit de la pression, de l'aire du flanc et de son rayon moyen. À la limite du matage,
        $p = p_{\mathrm{adm}}$ :
        $$C_{\max} = k\,z \times p_{\mathrm{adm}} \times L\,{{ given.height }} \times {{ given.arm }}$$
      en: |
        Isolate the shaft: the torque balances the moments of the $k\,z$ teeth that bear. Each is the pressure
        times the area of the flank times its mean radius. At the point of crushing, $p = p_{\mathrm{adm}}$:
        $$C_{\max} = k\,z \times p_{\mathrm{adm}} \times L\,{{ given.height }} \times {{ given.arm }}$$
    mistakes:
      - id: all-teeth
        answer: C_formula/k
        credit: 0.5
        feedback: &all-teeth {fr: Toutes les dents ne portent pas., en: Not all the teeth bear.}
      - id: one-face
        answer: C_formula/(k*z)
        credit: 0.5
        feedback: &one-tooth {fr: C'est le couple d'une seule dent., en: That is the torque of a single tooth.}

  - id: C_max
    ask:
      fr: Calculer le couple transmissible $C_{\max}$.
      en: Calculate the torque $C_{\max}$ that the joint can carry.
    answer: C_formula
    unit: N.m
    plausible: [50 N.m, 1100 N.m]
    hints:
      - {fr: Des mégapascals et des millimètres donnent des N·mm., en: Megapascals and millimetres give N·mm.}
    solution:
      fr: >-
        Le produit $k\,z$ est une moyenne : on ne l'arrondit pas.
      en: The product $k\,z$ is an average, and is not rounded.
    remark:
      fr: Une clavette de même flanc ne transmettrait que le couple d'une dent.
      en: A key with the same flank would carry the torque of one tooth only.
    mistakes:
      - {id: all-teeth, answer: C_max/k, credit: 0.5, feedback: *all-teeth}
      - {id: one-face, answer: C_max/(k*z), credit: 0.5, feedback: *one-tooth}

  - id: p_s
    ask:
      fr: Calculer la pression $p_s$ sur les flancs qui portent, sous le couple $C_s$.
      en: Calculate the pressure $p_s$ on the flanks that bear, under the torque $C_s$.
    answer: p_adm*C_s/C_max
    unit: MPa
    plausible: [12 MPa, 95 MPa]
    hints:
      - {fr: Le couple est proportionnel à la pression., en: The torque is proportional to the pressure.}
    solution:
      fr: |
        À géométrie donnée, le couple est proportionnel à la pression :
        $$\frac{p_s}{p_{\mathrm{adm}}} = \frac{C_s}{C_{\max}}$$
      en: |
        For a given geometry, the torque is proportional to the pressure:
        $$\frac{p_s}{p_{\mathrm{adm}}} = \frac{C_s}{C_{\max}}$$
    mistakes:
      - {id: all-teeth, answer: k*p_s, credit: 0.5, feedback: *all-teeth}

  - id: L_min
    ask:
      fr: Calculer la longueur minimale en prise qui permet de transmettre $C_s$.
      en: Calculate the least engaged length that can carry $C_s$.
    answer: L*C_s/C_max
    also: [L*p_s/p_adm]
    unit: mm
    plausible: [12 mm, 80 mm]
    hints:
      - fr: Le couple transmissible est proportionnel à la longueur.
        en: The torque capacity is proportional to the length.
    solution:
      fr: |
        Sous la pression admissible, le couple est proportionnel à la longueur en prise :
        $$\frac{ {% if notation == 'width' %} b_{\min} {% else %} L_{\min} {% endif %} }{L} = \frac{C_s}{C_{\max}}$$
      en: |
        At the allowable pressure, the torque is proportional to the engaged length:
        $$\frac{ {% if notation == 'width' %} b_{\min} {% else %} L_{\min} {% endif %} }{L} = \frac{C_s}{C_{\max}}$$
    remark:
      fr: >-
        Au-delà d'environ deux diamètres, allonger ne sert plus : l'arbre se tord et la pression n'est plus
        uniforme.
      en: >-
        Beyond about two diameters, more length is of no use: the shaft twists and the pressure is no longer
        uniform.
    mistakes:
      - {id: all-teeth, answer: k*L_min, credit: 0.5, feedback: *all-teeth}

  - id: holds
    points: 0.5
    ask:
      fr: Avec la longueur $L$ des données, la liaison convient-elle ?
      en: With the length $L$ of the data, is the joint adequate?
    answer: C_s <= C_max
    also: [p_s <= p_adm, L_min <= L]
    says:
      yes: [convient, suffit, suffisant, adequate, enough, sufficient]
      no: [insuffisant, inadequate, insufficient]
    hints:
      - fr: Comparer le couple à transmettre au couple transmissible.
        en: Compare the service torque with the torque capacity.
    solution:
      fr: Les flancs ne sont pas matés tant que le couple ne dépasse pas $C_{\max}$.
      en: The flanks are not crushed as long as the torque does not exceed $C_{\max}$.

  - id: why
    type: open
    ask:
      fr: Pourquoi les dents ne portent-elles pas toutes, alors que le dessin les montre identiques ?
      en: Why do the teeth not all bear, although the drawing shows them alike?
    hints:
      - fr: Combien de contacts suffisent pour arrêter une rotation ?
        en: How many contacts are enough to stop one rotation?
    solution:
      fr: >-
        Un seul flanc suffit à arrêter la rotation : la liaison est hyperstatique. Avec de petits écarts de
        pas, quelques dents touchent les premières ; les autres ne portent qu'une fois celles-ci déformées. Le
        coefficient $k$ traduit ce partage inégal.
      en: >-
        One flank is enough to stop the rotation, so the joint is overconstrained. With small errors of pitch,
        a few teeth touch first; the others bear only once those have deformed. The factor $k$ stands for this
        uneven sharing.

forms:
  given:
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        size:
          fr: Les flancs vont du diamètre $d$ au diamètre $D$.
          en: The flanks run from the diameter $d$ to the diameter $D$.
        height: \frac{D - d}{2}
        arm: \frac{D + d}{4}
    radii:
      words:
        name: {fr: rayons, en: radii}
        size:
          fr: Les flancs vont du rayon $r$ au rayon $R$.
          en: The flanks run from the radius $r$ to the radius $R$.
        height: (R - r)
        arm: \frac{R + r}{2}
      parameters:
        r: {formula: size.d/2, unit: mm, label: {fr: rayon intérieur, en: minor radius}}
        R: {formula: size.D/2, unit: mm, label: {fr: rayon extérieur, en: major radius}}
      symbols:
        d: {value: 2*r, unit: mm}
        D: {value: 2*R, unit: mm}
      contact: {over: {x: [r, R]}}
      questions:
        F_y: {symbols: [p, L, R, r]}
        M_z: {symbols: [p, L, R, r]}
        C_formula: {symbols: [k, z, p_adm, L, R, r], answer: k*z*p_adm*L*(R^2 - r^2)/2}
    mean:
      words:
        name: {fr: diamètre moyen, en: mean diameter}
        size:
          fr: Les flancs ont une hauteur $h$, dont le milieu est sur le cercle de diamètre $d_m$.
          en: The flanks have a height $h$, whose middle lies on the circle of diameter $d_m$.
        height: h
        arm: \frac{d_m}{2}
      parameters:
        d_m: {formula: (size.d + size.D)/2, unit: mm, label: {fr: diamètre moyen, en: mean diameter}}
        h: {formula: (size.D - size.d)/2, unit: mm, label: {fr: hauteur d'un flanc, en: flank height}}
      symbols:
        d: {value: d_m - h, unit: mm}
        D: {value: d_m + h, unit: mm}
      contact: {over: {x: [(d_m - h)/2, (d_m + h)/2]}}
      questions:
        F_y: {symbols: [p, L, d_m, h]}
        M_z: {symbols: [p, L, d_m, h]}
        C_formula: {symbols: [k, z, p_adm, L, d_m, h], answer: k*z*p_adm*L*h*d_m/2}
  driver:
    shaft:
      words:
        name: {fr: arbre menant, en: shaft driving}
        who: {fr: l'arbre entraîne le moyeu, en: the shaft drives the hub}
        why:
          fr: >-
            Le moyeu, mené, retient l'arbre : il appuie sur le flanc avant, de normale sortante $+\vec{e}_y$.
          en: >-
            The driven hub holds the shaft back: it presses on the leading flank, whose outward normal is
            $+\vec{e}_y$.
    hub:
      words:
        name: {fr: moyeu menant, en: hub driving}
        who: {fr: le moyeu entraîne l'arbre, en: the hub drives the shaft}
        why:
          fr: >-
            Le moyeu, menant, pousse l'arbre : il appuie sur le flanc arrière, de normale sortante
            $-\vec{e}_y$.
          en: >-
            The driving hub pushes the shaft: it presses on the trailing flank, whose outward normal is
            $-\vec{e}_y$.
      contact: {normal: -e_y}
      questions:
        flank: {answer: lower_push}
  notation:
    length:
      words: {name: L}
    width:
      words: {name: b}
      rename: {L: b, L_min: b_min}

examples:
  - values: {z: 6, d: 26 mm, D: 30 mm, L: 40 mm, p_adm: 40 MPa, k: 0.75, C_s: 150 N.m}
    answers: {C_max: 201.6 N.m, p_s: 29.76 MPa, L_min: 29.76 mm, F_y: -p L (D - d)/2}
  - values: {given: mean, driver: hub, z: 8, d_m: 35 mm, h: 3 mm, L: 30 mm, p_adm: 50 MPa, k: 0.75}
    answers: {C_max: 472.5 N.m, M_z: p L h d_m/2}
