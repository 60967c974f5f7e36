version: 1
title: {fr: Manchon goupillé d'une vis doseuse, en: Pinned sleeve of a screw feeder}
objective:
  fr: Dimensionner une goupille au cisaillement, et s'en servir comme fusible.
  en: Size a pin in shear, and use it as a fuse.
difficulty: 1
duration: 25
skills:
  - {fr: Moment d'une force, en: Moment of a force}
  - {fr: Cisaillement, en: Shear}
  - {fr: Dimensionnement, en: Sizing}
statement:
  fr: |
    Un manchon relie un arbre moteur de diamètre $d$ à la vis d'un doseur de granulés. {{ given.load }}
    Chaque arbre est lié au manchon par {{ pins.count }} de diamètre $d_p$, qui {{ pins.cross }} de part en
    part.

    La vitesse est constante. On néglige le jeu et le frottement entre l'arbre et le manchon. Toutes les
    sections cisaillées transmettent le même effort tranchant $T$, et la contrainte $\tau$ y est uniforme.
  en: |
    A sleeve joins a driving shaft of diameter $d$ to the screw of a pellet feeder. {{ given.load }}
    Each shaft is tied to the sleeve by {{ pins.count }} of diameter $d_p$, which {{ pins.cross }} right
    through them.

    The speed is constant. Clearance and friction between shaft and sleeve are neglected. All the sheared
    sections carry the same shear force $T$, and the stress $\tau$ is uniform over them.
figure:
  file: pinned-sleeve.svg.j2
  alt:
    fr: >-
      Coupe longitudinale. Les deux arbres, alignés, entrent dans le manchon. Chacun porte {{ pins.count }},
      selon un diamètre. Une goupille traverse une paroi du manchon, l'arbre, puis l'autre paroi.
    en: >-
      Lengthwise section. The two shafts, in line, enter the sleeve. Each has {{ pins.count }}, along a
      diameter. A pin goes through one wall of the sleeve, the shaft, then the other wall.

parameters:
  d:
    values: [16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 30 mm, 32 mm, 35 mm]
    label: {fr: diamètre de l'arbre, en: shaft diameter}
  d_p: {values: [4 mm, 5 mm, 6 mm, 8 mm], label: {fr: diamètre de goupille, en: pin diameter}}
  C: {from: 20 N.m, to: 200 N.m, step: 2 N.m, label: {fr: couple transmis, en: torque carried}}
  tau_adm: {from: 80 MPa, to: 140 MPa, step: 5 MPa, label: {fr: contrainte admissible, en: allowable stress}}
  tau_r: {from: 300 MPa, to: 420 MPa, step: 10 MPa, label: {fr: rupture en cisaillement, en: shear strength}}
  psi: {values: [0°, 30°, 60°, 90°, 120°, 150°], hidden: true}
  turn: {values: [1, -1], hidden: true}
constraints: [0.17*d < d_p < 0.28*d, 0.6*tau_adm < tau < 1.45*tau_adm]

questions:
  - id: actions
    ask:
      fr: >-
        On isole l'arbre moteur et la partie de goupille qu'il contient. Placer les efforts tranchants
        $\vec{T}_A$ et $\vec{T}_B$ que les bouts d'une goupille exercent sur cet ensemble.
      en: >-
        Isolate the driving shaft and the part of the pin inside it. Place the shear forces $\vec{T}_A$ and
        $\vec{T}_B$ of the ends of one pin on this body.
    drawing:
      file: pinned-sleeve-section.svg.j2
      alt:
        fr: >-
          Section de l'arbre. La goupille en sort en A, à {{ psi }} de la droite dans le sens trigonométrique,
          et en B, à l'opposé. Le couple moteur agit dans le sens {% if turn > 0 %}trigonométrique{% else %}horaire{% endif %}.
        en: >-
          Section of the shaft. The pin leaves it at A, {{ psi }} anticlockwise from the right, and at B,
          opposite. The driving torque is {% if turn > 0 %}anticlockwise{% else %}clockwise{% endif %}.
    forces:
      T_A: {at: A, direction: psi - turn*90°}
      T_B: {at: B, direction: psi + turn*90°}
    hints:
      - fr: Un effort tranchant est dans le plan de la section cisaillée, et le manchon retient l'arbre.
        en: A shear force lies in the plane of the sheared section, and the sleeve holds the shaft back.
    solution:
      fr: >-
        La goupille est cisaillée là où elle sort de l'arbre, en $A$ et en $B$. Les deux efforts sont
        perpendiculaires à son axe. Leur somme est nulle et leur moment s'oppose au couple moteur : ils
        forment un couple résistant.
      en: >-
        The pin is sheared where it leaves the shaft, at $A$ and $B$. Both forces are normal to its axis. They
        add up to zero and their moment opposes the driving torque: they form a resisting couple.

  - id: T_formula
    tex: T
    ask:
      fr: Exprimer l'effort tranchant $T$ dans une section cisaillée.
      en: Express the shear force $T$ on one sheared section.
    symbols: [C, d]
    answer: C/d
    unit: N
    hints:
      - fr: Compter les sections cisaillées à la surface d'un seul arbre, puis écrire l'équilibre des moments.
        en: Count the sheared sections at the surface of one shaft, then balance the moments.
    solution:
      fr: |
        On isole l'arbre moteur, coupé à sa surface. Il subit le couple moteur {{ given.torque }} et
        {{ pins.sections }} efforts tranchants $T$, de bras de levier $d/2$. À vitesse constante, la somme des
        moments autour de l'axe est nulle :
        $${{ given.C }} - {{ pins.sections }}\,T\,\frac{d}{2} = 0 \quad\Rightarrow\quad T \times {% if pins == 'two' %} 2 {% endif %} d = {{ given.C }}$$
      en: |
        Isolate the driving shaft, cut at its surface. It bears the driving torque {{ given.torque }} and
        {{ pins.sections }} shear forces $T$, each with a lever arm $d/2$. At constant speed, the moments
        about the axis add up to zero:
        $${{ given.C }} - {{ pins.sections }}\,T\,\frac{d}{2} = 0 \quad\Rightarrow\quad T \times {% if pins == 'two' %} 2 {% endif %} d = {{ given.C }}$$
    remark:
      fr: >-
        Les deux arbres sont en série : le couple passe tout entier par l'un, puis par l'autre.
      en: >-
        The two shafts are in series: the whole torque goes through one, then through the other.
    mistakes:
      - id: one-section
        answer: 2*T_formula
        credit: 0.5
        feedback: &one-section
          fr: >-
            Comptez les sections cisaillées : une goupille traversante en a deux.
          en: >-
            Count the sheared sections: a through pin has two.
      - id: diameter-as-arm
        answer: T_formula/2
        credit: 0.5
        feedback: &arm
          fr: Chaque effort agit à un rayon de l'axe, et seules comptent les sections d'un même arbre.
          en: Each force acts one radius from the axis, and only the sections of one shaft count.

  - id: tau_formula
    tex: \tau
    ask:
      fr: Exprimer la contrainte de cisaillement $\tau$ dans une goupille.
      en: Express the shear stress $\tau$ in a pin.
    symbols: [C, d, d_p]
    answer: 4*C/(pi*d*d_p^2)
    also: [4*T_formula/(pi*d_p^2)]
    unit: Pa
    hints:
      - fr: La section cisaillée est un disque de diamètre $d_p$.
        en: The sheared section is a disc of diameter $d_p$.
    solution:
      fr: |
        Chaque section, d'aire $S = \pi d_p^2/4$, transmet l'effort $T$ que donne l'équilibre de l'arbre. La
        contrainte y est uniforme :
        $$\tau = \frac{T}{S} = \frac{4}{\pi d_p^2}\times T, \qquad T = \frac{ {{ given.C }} }{ {% if pins == 'two' %} 2 {% endif %} d }$$
      en: |
        Each section, of area $S = \pi d_p^2/4$, carries the force $T$ given by the balance of the shaft. The
        stress is uniform over it:
        $$\tau = \frac{T}{S} = \frac{4}{\pi d_p^2}\times T, \qquad T = \frac{ {{ given.C }} }{ {% if pins == 'two' %} 2 {% endif %} d }$$
    remark:
      fr: Un couple divisé par un volume est bien une contrainte.
      en: A torque over a volume is indeed a stress.
    mistakes:
      - id: diameter-for-radius
        answer: tau_formula/4
        credit: 0.5
        feedback: &area
          fr: L'aire d'un disque se calcule avec son rayon, et $d_p$ est un diamètre.
          en: The area of a disc comes from its radius, and $d_p$ is a diameter.
      - {id: one-section, answer: 2*tau_formula, credit: 0.5, feedback: *one-section}

  - id: d_formula
    tex: d_{p,\min}
    ask:
      fr: Exprimer le plus petit diamètre de goupille qui respecte la contrainte admissible.
      en: Express the least pin diameter that keeps within the allowable stress.
    symbols: [C, d, tau_adm]
    answer: sqrt(4*C/(pi*d*tau_adm))
    also: [sqrt(4*T_formula/(pi*tau_adm))]
    unit: m
    hints:
      - fr: La condition de résistance est $\tau \le \tau_{\mathrm{adm}}$.
        en: The strength condition is $\tau \le \tau_{\mathrm{adm}}$.
    solution:
      fr: |
        On écrit la condition de résistance d'une section, puis on isole le diamètre ; l'équilibre de l'arbre
        donne $T$ :
        $$\frac{4T}{\pi d_p^2} \le \tau_{\mathrm{adm}} \iff d_p^2 \ge \frac{4T}{\pi\,\tau_{\mathrm{adm}}} \iff d_p \ge \sqrt{\frac{4T}{\pi\,\tau_{\mathrm{adm}}}}, \qquad T = \frac{ {{ given.C }} }{ {% if pins == 'two' %} 2 {% endif %} d }$$
      en: |
        Write the strength condition of one section, then solve it for the diameter; the balance of the shaft
        gives $T$:
        $$\frac{4T}{\pi d_p^2} \le \tau_{\mathrm{adm}} \iff d_p^2 \ge \frac{4T}{\pi\,\tau_{\mathrm{adm}}} \iff d_p \ge \sqrt{\frac{4T}{\pi\,\tau_{\mathrm{adm}}}}, \qquad T = \frac{ {{ given.C }} }{ {% if pins == 'two' %} 2 {% endif %} d }$$
    mistakes:
      - id: radius-for-diameter
        answer: d_formula/2
        credit: 0.5
        feedback: &radius {fr: C'est le rayon de la goupille., en: That is the radius of the pin.}

  - id: T
    label: {fr: effort tranchant, en: shear force}
    ask:
      fr: Calculer l'effort tranchant $T$ dans une section.
      en: Calculate the shear force $T$ on one section.
    answer: T_formula
    unit: N
    plausible: [500 N, 12 kN]
    hints:
      - {fr: Convertir les longueurs en mètres., en: Convert the lengths to metres.}
    solution:
      fr: Les {{ pins.sections }} efforts tranchants équilibrent ensemble le couple moteur.
      en: The {{ pins.sections }} shear forces together balance the driving torque.
    mistakes:
      - {id: one-section, answer: 2*T, credit: 0.5, feedback: *one-section}
      - {id: diameter-as-arm, answer: T/2, credit: 0.5, feedback: *arm}

  - id: tau
    ask: {fr: Calculer la contrainte de cisaillement $\tau$., en: Calculate the shear stress $\tau$.}
    answer: 4*T/(pi*d_p^2)
    also: [tau_formula]
    unit: MPa
    plausible: [40 MPa, 210 MPa]
    hints:
      - fr: Un mégapascal vaut un newton par millimètre carré.
        en: A megapascal is a newton per square millimetre.
    solution:
      fr: L'effort $T$ se répartit sur une seule section de la goupille.
      en: The force $T$ is spread over a single section of the pin.
    mistakes:
      - {id: diameter-for-radius, answer: tau/4, credit: 0.5, feedback: *area}
      - id: shared-twice
        answer: tau/2
        feedback:
          fr: L'effort $T$ est déjà celui d'une seule section.
          en: The force $T$ is already that of a single section.

  - id: d_p_min
    tex: d_{p,\min}
    ask:
      fr: Calculer le diamètre minimal de goupille, sans l'arrondir à une valeur normalisée.
      en: Calculate the least pin diameter, without rounding it to a standard size.
    answer: sqrt(4*T/(pi*tau_adm))
    also: [d_formula, d_p*sqrt(tau/tau_adm)]
    unit: mm
    plausible: [3 mm, 10 mm]
    hints:
      - fr: Avec des newtons et des mégapascals, on obtient des millimètres.
        en: Newtons and megapascals give millimetres.
    solution:
      fr: À ce diamètre, la contrainte vaut exactement $\tau_{\mathrm{adm}}$.
      en: At this diameter the stress is exactly $\tau_{\mathrm{adm}}$.
    remark:
      fr: >-
        Le perçage affaiblit l'arbre : {% if d_p_min > 0.28*d %}ce diamètre dépasse nettement le quart du sien,
        et mieux vaudrait ajouter une goupille{% else %}on ne dépasse guère le quart de son
        diamètre{% endif %}.
      en: >-
        The hole weakens the shaft: {% if d_p_min > 0.28*d %}this is well over a quarter of its diameter, and
        one more pin would be better{% else %}a pin seldom exceeds a quarter of its diameter{% endif %}.
    mistakes:
      - {id: radius-for-diameter, answer: d_p_min/2, credit: 0.5, feedback: *radius}

  - id: C_r
    ask:
      fr: La vis se bloque. Calculer le couple $C_r$ qui rompt la liaison, avec le diamètre $d_p$ des données.
      en: >-
        The screw jams. Calculate the torque $C_r$ that breaks the joint, with the diameter $d_p$ of the data.
    answer: tau_r*pi*d_p^2*d/4
    also: [C*tau_r/tau]
    unit: N.m
    plausible: [50 N.m, 1600 N.m]
    hints:
      - fr: Les sections cèdent quand la contrainte y atteint $\tau_r$.
        en: The sections fail when their stress reaches $\tau_r$.
    solution:
      fr: |
        À la rupture, chacune des {{ pins.sections }} sections transmet $\tau_r S$, à la distance $d/2$ de
        l'axe :
        $$C_r = {{ pins.sections }}\times\tau_r\,\frac{\pi d_p^2}{4}\times\frac{d}{2}$$
      en: |
        At failure, each of the {{ pins.sections }} sections carries $\tau_r S$, at a distance $d/2$ from the
        axis:
        $$C_r = {{ pins.sections }}\times\tau_r\,\frac{\pi d_p^2}{4}\times\frac{d}{2}$$
    remark:
      fr: La goupille ne sert de fusible que si le reste de la transmission supporte ce couple.
      en: The pin acts as a fuse only if the rest of the drive can stand this torque.
    mistakes:
      - {id: one-section, answer: C_r/2, credit: 0.5, feedback: *one-section}
      - id: allowable-stress
        answer: C_r*tau_adm/tau_r
        feedback:
          fr: >-
            La contrainte admissible garde une marge : la rupture vient plus tard.
          en: >-
            The allowable stress keeps a margin: failure comes later.

  - id: holds
    points: 0.5
    ask:
      fr: En service normal, le diamètre $d_p$ des données convient-il ?
      en: In normal service, is the diameter $d_p$ of the data adequate?
    answer: tau <= tau_adm
    also: [d_p >= d_p_min]
    says:
      yes: [convient, suffit, suffisant, résiste, adequate, enough, sufficient]
      no: [insuffisant, inadequate, insufficient]
    hints:
      - {fr: Comparer la contrainte à sa valeur admissible., en: Compare the stress with its allowable value.}
    solution:
      fr: En service, on compare à la contrainte admissible, non à la contrainte de rupture.
      en: In service the limit is the allowable stress, not the shear strength.

forms:
  given:
    torque:
      words:
        name: {fr: couple, en: torque}
        load: {fr: Il transmet un couple $C$., en: It carries a torque $C$.}
        torque: $C$
        C: C
    power:
      words:
        name: {fr: puissance, en: power}
        load:
          fr: Il transmet une puissance $P$ à la vitesse angulaire $\omega$.
          en: It carries a power $P$ at an angular speed $\omega$.
        torque: $C = P/\omega$
        C: P/\omega
      parameters:
        P: {from: 250 W, to: 1500 W, step: 50 W, label: {fr: puissance transmise, en: power carried}}
        omega: {from: 40 tr/min, to: 140 tr/min, step: 2 tr/min, label: {fr: vitesse de rotation, en: speed}}
      symbols:
        C: {value: P/omega, unit: N.m}
      questions:
        T_formula: {symbols: [P, omega, d]}
        tau_formula: {symbols: [P, omega, d, d_p]}
        d_formula: {symbols: [P, omega, d, tau_adm]}
    chain:
      words:
        name: {fr: chaîne, en: chain}
        load:
          fr: >-
            Une chaîne entraîne cet arbre : elle exerce un effort tangentiel $F$ sur un pignon de rayon $R$.
          en: A chain drives this shaft, with a tangential force $F$ on a sprocket of radius $R$.
        torque: $C = F R$
        C: F R
      parameters:
        F: {from: 500 N, to: 2000 N, step: 20 N, label: {fr: effort de la chaîne, en: chain pull}}
        R: {from: 45 mm, to: 100 mm, step: 1 mm, label: {fr: rayon du pignon, en: sprocket radius}}
      symbols:
        C: {value: F*R, unit: N.m}
      questions:
        T_formula: {symbols: [F, R, d]}
        tau_formula: {symbols: [F, R, d, d_p]}
        d_formula: {symbols: [F, R, d, tau_adm]}
  pins:
    one:
      words:
        name: {fr: une goupille, en: one pin}
        count: {fr: une goupille, en: one pin}
        cross: {fr: les traverse, en: goes}
        sections: '2'
    two:
      words:
        name: {fr: deux goupilles, en: two pins}
        count: {fr: deux goupilles, en: two pins}
        cross: {fr: les traversent, en: go}
        sections: '4'
      questions:
        T_formula: {answer: C/(2*d)}
        tau_formula: {answer: 2*C/(pi*d*d_p^2)}
        d_formula: {answer: sqrt(2*C/(pi*d*tau_adm))}
        C_r: {answer: tau_r*pi*d_p^2*d/2}
  notation:
    small:
      words: {name: d}
    capital:
      words: {name: D}
      rename: {d: D}

examples:
  - values: {C: 60 N.m, d: 25 mm, d_p: 6 mm, tau_adm: 120 MPa, tau_r: 400 MPa}
    answers: {T: 2400 N, tau: 84.88 MPa, d_p_min: 5.046 mm, C_r: 282.7 N.m}
  - values: {given: chain, pins: two, F: 1000 N, R: 80 mm, d: 20 mm, d_p: 5 mm, tau_adm: 100 MPa}
    answers: {T: 2000 N, tau: 101.86 MPa, d_p_min: 5.046 mm}
