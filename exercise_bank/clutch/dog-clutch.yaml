version: 1
title: {fr: Crabot d'une prise de force, en: Dog clutch of a power take-off}
objective:
  fr: Dimensionner au matage un embrayage par obstacle, et savoir quand le manœuvrer.
  en: Size a positive clutch for bearing pressure, and know when it may be shifted.
difficulty: 2
duration: 30
skills:
  - {fr: Du modèle local au modèle global, en: From a local to a global model}
  - {fr: Dimensionnement au matage, en: Sizing for bearing pressure}
  - {fr: Lois de Coulomb, en: Coulomb's laws}
statement:
  fr: |
    Sur un tracteur, un crabot relie l'arbre moteur à la prise de force. Chacune de ses deux moitiés porte $z$
    dents, en prise sur une hauteur axiale $h$. Leurs flancs sont des rectangles situés dans des plans qui
    contiennent l'axe ; {{ given.size }}.

    La moitié menante tourne dans le sens {{ sense.sign }} autour de $\vec{e}_z$ et transmet un couple $C$ au
    baladeur, la moitié coulissante. Toutes les dents portent, sous une pression uniforme $p$. On étudie
    **l'action de la moitié menante sur le baladeur**. Le frottement, de coefficient $f$, n'intervient que
    lorsque le baladeur coulisse.
  en: |
    On a tractor, a dog clutch joins the driving shaft to the power take-off. Each of its two halves has $z$
    dogs, engaged over an axial height $h$. Their flanks are rectangles in planes that contain the axis;
    {{ given.size }}.

    The driving half turns in the {{ sense.sign }} direction about $\vec{e}_z$ and passes a torque $C$ to the
    sliding half. All the dogs bear, under a uniform pressure $p$. We study **the action of the driving half
    on the sliding half**. Friction, of coefficient $f$, only acts when that half slides.
figure:
  file: dog-clutch.svg.j2
  alt:
    fr: >-
      À gauche, les deux moitiés emboîtées ; ez va de la moitié menante vers le baladeur. À droite, la section
      des {{ z }} dents du baladeur, en secteurs de couronne ; ex est vers la droite, ey vers le haut, ez vers
      le lecteur. Le flanc étudié, qui porte, est sur le demi-axe ex.
    en: >-
      Left, the two halves in mesh; ez runs from the driving half to the sliding half. Right, a section of the
      {{ z }} dogs of the sliding half, as sectors of a ring; ex points right, ey up and ez at the reader. The
      flank under study, which bears, lies on the half-axis ex.

parameters:
  z: {values: [3, 4, 5, 6], label: {fr: nombre de dents, en: number of dogs}}
  R: {from: 26 mm, to: 42 mm, step: 1 mm, label: {fr: rayon extérieur, en: outer radius}}
  r: {from: 0.52*R, to: 0.7*R, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
  h: {from: 5 mm, to: 10 mm, step: 0.5 mm, label: {fr: hauteur en prise, en: engaged height}}
  C: {from: 150 N.m, to: 600 N.m, step: 10 N.m, label: {fr: couple transmis, en: torque carried}}
  p_adm: {from: 25 MPa, to: 40 MPa, step: 1 MPa, label: {fr: pression admissible, en: allowable pressure}}
  f: {from: 0.08, to: 0.15, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: friction coefficient}}
constraints: [0.55*p_adm < p < 1.5*p_adm]

contact:
  point: x*e_x + u*e_z
  over: {x: [r, R], u: [0, h]}
  normal: -e_y
  pressure: p

questions:
  - id: F_y
    ask:
      fr: >-
        Exprimer la composante $F_y$, avec son signe, de la résultante sur le flanc étudié, situé sur le
        demi-axe $(O, \vec{e}_x)$.
      en: >-
        Express the signed component $F_y$ of the resultant on the flank under study, which lies on the
        half-axis $(O, \vec{e}_x)$.
    symbols: [p, h, R, r]
    answer: contact.force_y
    unit: N
    hints:
      - fr: Le baladeur est poussé dans le sens de la rotation.
        en: The sliding half is pushed in the direction of rotation.
    solution:
      fr: >-
        Le baladeur est mené : la pression le pousse dans le sens de la rotation. On repère un point du flanc
        par sa distance $x$ à l'axe et sa position axiale $u$.
      en: >-
        The sliding half is driven: the pressure pushes it in the direction of rotation. A point of the flank
        is located by its distance $x$ from the axis and its axial position $u$.
    mistakes:
      - id: other-body
        answer: -F_y
        feedback: &other-body
          fr: C'est l'action du baladeur sur la moitié menante.
          en: That is the action of the sliding half on the driving half.

  - id: M_z
    points: 1.5
    ask:
      fr: >-
        Par intégration, exprimer le moment $M_z$, avec son signe, des pressions sur un flanc autour de
        $(O, \vec{e}_z)$.
      en: By integration, express the signed moment $M_z$ about $(O, \vec{e}_z)$ of the pressure on one flank.
    symbols: [p, h, R, r]
    answer: contact.moment_z
    unit: N.m
    hints:
      - fr: Découper le flanc en bandes parallèles à l'axe.
        en: Cut the flank into strips parallel to the axis.
    solution:
      fr: Le bras de levier d'un élément du flanc est sa distance $x$ à l'axe.
      en: The lever arm of an element of the flank is its distance $x$ from the axis.
    mistakes:
      - {id: other-body, answer: -M_z, feedback: *other-body}
      - id: outer-radius
        answer: F_y*R
        feedback:
          fr: La pression n'agit pas tout entière au bord extérieur.
          en: The pressure does not all act at the outer edge.

  - id: p_formula
    tex: p
    ask:
      fr: Exprimer la pression $p$ qui transmet un couple de norme $C$.
      en: Express the pressure $p$ that carries a torque of magnitude $C$.
    symbols: [C, z, h, R, r]
    answer: 2*C/(z*h*(R^2 - r^2))
    also: [p*C/(z*abs(M_z))]
    unit: Pa
    hints:
      - fr: Dans un sens de rotation donné, combien de flancs portent ?
        en: In a given direction of rotation, how many flanks bear?
    solution:
      fr: |
        On isole le baladeur. Chaque dent porte par un seul flanc, et les $z$ moments équilibrent le couple
        résistant $C$. Chacun est le produit de la pression, de l'aire du flanc et de son rayon moyen :
        $$C = z \times p \times h\,{{ given.width }} \times {{ given.arm }} = p \times z\,h\,{{ given.product }}$$
      en: |
        Isolate the sliding half. Each dog bears on one flank only, and the $z$ moments balance the resisting
        torque $C$. Each is the pressure times the area of the flank times its mean radius:
        $$C = z \times p \times h\,{{ given.width }} \times {{ given.arm }} = p \times z\,h\,{{ given.product }}$$
    mistakes:
      - id: one-face
        answer: z*p_formula
        credit: 0.5
        feedback: &one-face
          fr: Le couple se partage entre toutes les dents.
          en: The torque is shared among all the dogs.
      - id: both-flanks
        answer: p_formula/2
        feedback: &both-flanks
          fr: Une dent ne porte que par un flanc, et l'intégrale du bras de levier contient un facteur ½.
          en: A dog bears on one flank only, and the integral of the lever arm holds a factor ½.

  - id: F_formula
    tex: F_d
    ask:
      fr: >-
        Exprimer l'effort axial $F_d$ qui fait coulisser le baladeur sous le couple $C$, en ne comptant que le
        frottement des dents.
      en: >-
        Express the axial force $F_d$ that slides the clutch open under the torque $C$, counting only the
        friction of the dogs.
    symbols: [f, C, R, r]
    answer: 2*f*C/(R + r)
    unit: N
    hints:
      - fr: Le glissement est axial, donc le frottement aussi. Que vaut la somme des efforts normaux ?
        en: The slip is axial, and so is the friction. What do the normal forces add up to?
    solution:
      fr: |
        On isole le baladeur. L'effort normal $F_1$ d'un flanc s'applique à son rayon moyen, et chaque flanc
        oppose au glissement un frottement axial $f F_1$. On écrit les moments autour de l'axe, puis les
        forces selon l'axe :
        $$C = z F_1 \times {{ given.arm }} \quad\Rightarrow\quad z F_1 = {{ given.normal }}, \qquad F_d = f \times z F_1$$
      en: |
        Isolate the sliding half. The normal force $F_1$ of a flank acts at its mean radius, and each flank
        opposes the slip with an axial friction $f F_1$. Write the moments about the axis, then the forces
        along it:
        $$C = z F_1 \times {{ given.arm }} \quad\Rightarrow\quad z F_1 = {{ given.normal }}, \qquad F_d = f \times z F_1$$
    remark:
      fr: Cet effort ne dépend ni du nombre de dents ni de leur hauteur.
      en: This force depends neither on the number of dogs nor on their height.
    mistakes:
      - id: diameter-as-arm
        answer: F_formula/2
        credit: 0.5
        feedback:
          fr: Le bras de levier est le rayon moyen du flanc, pas son diamètre moyen.
          en: The lever arm is the mean radius of the flank, not its mean diameter.

  - id: p
    label: {fr: pression sur un flanc, en: pressure on a flank}
    ask: {fr: Calculer la pression $p$ sur les flancs., en: Calculate the pressure $p$ on the flanks.}
    answer: 2*C/(z*h*(R^2 - r^2))
    unit: MPa
    plausible: [12 MPa, 62 MPa]
    hints:
      - fr: Convertir les longueurs en mètres, ou le couple en N·mm.
        en: Convert the lengths to metres, or the torque to N·mm.
    solution:
      fr: Les $z$ flancs transmettent ensemble le couple $C$.
      en: The $z$ flanks together carry the torque $C$.
    remark:
      fr: >-
        C'est environ cent fois la pression d'une garniture : un crabot est bien plus petit qu'un embrayage à
        friction.
      en: >-
        This is about a hundred times the pressure on a lining: a dog clutch is far smaller than a friction
        clutch.
    mistakes:
      - {id: one-face, answer: z*p, credit: 0.5, feedback: *one-face}
      - {id: both-flanks, answer: p/2, feedback: *both-flanks}

  - id: h_min
    ask:
      fr: Calculer la hauteur minimale en prise qui respecte la pression admissible.
      en: Calculate the least engaged height that keeps within the allowable pressure.
    answer: h*p/p_adm
    unit: mm
    plausible: [2.5 mm, 16 mm]
    hints:
      - fr: À couple donné, le produit $p\,h$ est constant.
        en: For a given torque, the product $p\,h$ is constant.
    solution:
      fr: |
        À couple donné, la pression est inversement proportionnelle à la hauteur en prise :
        $$p_{\mathrm{adm}}\,h_{\min} = p\,h$$
      en: |
        For a given torque, the pressure is inversely proportional to the engaged height:
        $$p_{\mathrm{adm}}\,h_{\min} = p\,h$$
    remark:
      fr: >-
        La hauteur $h$ donnée {% if h >= h_min %}suffit{% else %}ne suffit pas : les flancs se
        materaient{% endif %}.
      en: >-
        The given height $h$ {% if h >= h_min %}is enough{% else %}is not enough: the flanks would be
        crushed{% endif %}.
    mistakes:
      - id: inverse-ratio
        answer: h*p_adm/p
        feedback:
          fr: Plus la dent est haute, plus la pression est faible.
          en: The higher the dog, the lower the pressure.

  - id: F_d
    ask:
      fr: >-
        Calculer l'effort axial $F_d$ qu'il faudrait pour décraboter sous charge, en ne comptant que le
        frottement des dents.
      en: >-
        Calculate the axial force $F_d$ needed to open the clutch under load, counting only the friction of
        the dogs.
    answer: F_formula
    also: [f*z*p*h*(R - r)]
    unit: N
    plausible: [300 N, 4500 N]
    hints:
      - {fr: Convertir les longueurs en mètres., en: Convert the lengths to metres.}
    solution:
      fr: L'effort vainc le frottement axial de toutes les dents.
      en: The force overcomes the axial friction of all the dogs.
    remark:
      fr: >-
        Cet effort userait la fourchette et les dents : on coupe le couple avant de décraboter.
      en: >-
        This force would wear the fork and the dogs: the torque is cut before the clutch is opened.
    mistakes:
      - id: one-face
        answer: F_d/z
        credit: 0.5
        feedback: {fr: C'est le frottement d'une seule dent., en: That is the friction of a single dog.}

  - id: engage
    points: 0.5
    ask:
      fr: Dans quel cas peut-on engager ce crabot sans choc ?
      en: When can this clutch be engaged without a shock?
    options:
      same:
        fr: Les deux moitiés sont à l'arrêt, ou tournent presque à la même vitesse.
        en: Both halves are at rest, or turn at nearly the same speed.
      unloaded:
        text:
          fr: La prise de force est à vide, quel que soit le régime du moteur.
          en: The take-off has no load, whatever the engine speed.
        feedback:
          fr: Même à vide, l'arbre mené a une inertie à lancer.
          en: Even without a load, the driven shaft has inertia to set going.
      slowly:
        text:
          fr: On pousse le baladeur assez lentement pour le laisser patiner.
          en: The sliding half is pushed slowly enough to let it slip.
        feedback:
          fr: >-
            Des dents ne patinent pas : elles se heurtent par leurs arêtes.
          en: >-
            Dogs do not slip: their edges strike each other.
      pressure:
        text:
          fr: Le couple du moteur donne une pression inférieure à la pression admissible.
          en: The engine torque gives less than the allowable pressure.
        feedback:
          fr: Ce critère vaut une fois les dents en prise.
          en: That criterion holds once the dogs are in mesh.
    answer: same
    hints:
      - fr: En combien de temps les deux vitesses s'égalisent-elles, quand les dents se touchent ?
        en: How long do the two speeds take to become equal, once the dogs touch?
    solution:
      fr: >-
        Un obstacle égalise les vitesses presque instantanément. Le couple $J\,\Delta\omega/\Delta t$ qui
        lance l'inertie $J$ devient donc énorme, sauf si l'écart de vitesse $\Delta\omega$ est presque nul.
      en: >-
        An obstacle makes the speeds equal almost at once. The torque $J\,\Delta\omega/\Delta t$ that speeds
        up the inertia $J$ is therefore huge, unless the difference of speed $\Delta\omega$ is nearly zero.
    remark:
      fr: Dans une boîte de voiture, le synchroniseur annule cet écart avant que les dents se touchent.
      en: In a car's gearbox, the synchroniser cancels this difference before the dogs touch.

forms:
  given:
    radii:
      words:
        name: {fr: rayons, en: radii}
        size: {fr: ils vont du rayon $r$ au rayon $R$, en: they run from the radius $r$ to the radius $R$}
        width: (R - r)
        arm: \frac{R + r}{2}
        product: \frac{R^2 - r^2}{2}
        normal: \frac{2C}{R + r}
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        size:
          fr: ils vont du diamètre $d$ au diamètre $D$
          en: they run from the diameter $d$ to the diameter $D$
        width: \frac{D - d}{2}
        arm: \frac{D + d}{4}
        product: \frac{D^2 - d^2}{8}
        normal: \frac{4C}{D + d}
      parameters:
        D: {from: 52 mm, to: 84 mm, step: 2 mm, label: {fr: diamètre extérieur, en: outer diameter}}
        d: {from: 0.52*D, to: 0.7*D, step: 2 mm, label: {fr: diamètre intérieur, en: inner diameter}}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
      contact: {over: {x: [d/2, D/2]}}
      questions:
        F_y: {symbols: [p, h, D, d]}
        M_z: {symbols: [p, h, D, d]}
        p_formula: {symbols: [C, z, h, D, d], answer: 8*C/(z*h*(D^2 - d^2))}
        F_formula: {symbols: [f, C, D, d], answer: 4*f*C/(D + d)}
        p: {answer: 8*C/(z*h*(D^2 - d^2))}
    mean:
      words:
        name: {fr: rayon moyen, en: mean radius}
        size:
          fr: ils ont une largeur radiale $b$, centrée sur le rayon $R_m$
          en: they have a radial width $b$, centred on the radius $R_m$
        width: b
        arm: R_m
        product: b\,R_m
        normal: \frac{C}{R_m}
      parameters:
        R_m: {from: 21 mm, to: 34 mm, step: 1 mm, label: {fr: rayon moyen, en: mean radius}}
        b: {from: 0.36*R_m, to: 0.6*R_m, step: 1 mm, label: {fr: largeur d'un flanc, en: flank width}}
      symbols:
        R: {value: R_m + b/2, unit: mm}
        r: {value: R_m - b/2, unit: mm}
      contact: {over: {x: [R_m - b/2, R_m + b/2]}}
      questions:
        F_y: {symbols: [p, h, R_m, b]}
        M_z: {symbols: [p, h, R_m, b]}
        p_formula: {symbols: [C, z, h, R_m, b], answer: C/(z*h*b*R_m)}
        F_formula: {symbols: [f, C, R_m, b], answer: f*C/R_m}
        p: {answer: C/(z*h*b*R_m)}
    bore:
      words:
        name: {fr: alésage et largeur, en: bore and width}
        size:
          fr: ils partent du rayon $r$ et s'étendent vers l'extérieur sur une largeur $e$
          en: they start at the radius $r$ and extend outwards over a width $e$
        width: e
        arm: \left(r + \frac{e}{2}\right)
        product: \frac{e\,(2r + e)}{2}
        normal: \frac{2C}{2r + e}
      parameters:
        r: {from: 16 mm, to: 24 mm, step: 1 mm}
        e: {from: 9 mm, to: 15 mm, step: 1 mm, label: {fr: largeur d'un flanc, en: flank width}}
      symbols:
        R: {value: r + e, unit: mm}
      contact: {over: {x: [r, r + e]}}
      questions:
        F_y: {symbols: [p, h, r, e]}
        M_z: {symbols: [p, h, r, e]}
        p_formula: {symbols: [C, z, h, r, e], answer: 2*C/(z*h*e*(2*r + e))}
        F_formula: {symbols: [f, C, r, e], answer: 2*f*C/(2*r + e)}
        p: {answer: 2*C/(z*h*e*(2*r + e))}
  sense:
    positive:
      words:
        name: {fr: sens positif, en: positive direction}
        sign: {fr: positif, en: positive}
    negative:
      words:
        name: {fr: sens négatif, en: negative direction}
        sign: {fr: négatif, en: negative}
      contact: {normal: e_y}

examples:
  - values: {z: 3, r: 15 mm, R: 28 mm, h: 8 mm, C: 200 N.m, f: 0.1, p_adm: 40 MPa}
    answers: {p: 29.815 MPa, h_min: 5.963 mm, F_d: 930.2 N, F_y: p h (R - r)}
  - values: {given: mean, sense: negative, z: 4, R_m: 25 mm, b: 10 mm, h: 8 mm, C: 200 N.m, f: 0.1}
    answers: {p: 25 MPa, F_d: 800 N, M_z: -p h b R_m}
