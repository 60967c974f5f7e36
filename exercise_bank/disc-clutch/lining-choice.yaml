version: 1
title: {fr: Garniture d'un embrayage de presse, en: Lining of a press clutch}
objective:
  fr: Trouver la couronne qui transmet le plus de couple, puis choisir sa garniture.
  en: Find the ring that carries the most torque, then choose its lining.
difficulty: 3
duration: 40
skills:
  - {fr: Modèles de pression, en: Pressure models}
  - {fr: Intégration sur une couronne, en: Integrating over a ring}
  - {fr: Choix d'un composant, en: Selecting a component}
statement:
  fr: |
    L'embrayage à sec d'une presse a une seule face frottante, en couronne. {{ given.ring }} La meilleure
    couronne est celle qui transmet le plus grand couple.

    La garniture est rodée : le produit de la pression $p$ par la distance $\rho$ à l'axe est uniforme. On
    serre jusqu'à ce que la plus forte pression atteigne $p_{\mathrm{max}}$. En service, la garniture monte à
    la température $T_s$. Les garnitures du tableau, classées par prix croissant, ont toutes le même
    coefficient de frottement $f$.

    {{ linings }}
  en: |
    The dry clutch of a press has a single friction face, a ring. {{ given.ring }} The best ring is the one
    that carries the greatest torque.

    The lining is run in: the pressure $p$ times the distance $\rho$ from the axis is uniform. It is clamped
    until the highest pressure reaches $p_{\mathrm{max}}$. In service the lining gets to a temperature $T_s$.
    The linings in the table, listed from the cheapest up, all have the same friction coefficient $f$.

    {{ linings }}
figure:
  file: lining-choice.svg.j2
  alt:
    fr: La couronne vue de face, de centre O. Un point M de la garniture est à la distance ρ de l'axe.
    en: The ring seen from the front, with centre O. A point M of the lining is at a distance ρ from the axis.

tables:
  linings:
    woven: {name: {fr: garniture tissée, en: woven lining}, p_adm: 0.5 MPa, T_adm: 180 °C}
    moulded: {name: {fr: garniture moulée, en: moulded lining}, p_adm: 0.75 MPa, T_adm: 260 °C}
    sintered-iron: {name: {fr: fritté sur fonte, en: sintered on iron}, p_adm: 1 MPa, T_adm: 500 °C}
    sintered-steel: {name: {fr: fritté sur acier, en: sintered on steel}, p_adm: 2 MPa, T_adm: 600 °C}
    carbon: {name: {fr: carbone, en: carbon}, p_adm: 6 MPa, T_adm: 1000 °C}
parameters:
  R: {from: 90 mm, to: 180 mm, step: 2.5 mm, label: {fr: rayon extérieur, en: outer radius}}
  f: {from: 0.22, to: 0.3, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: friction coefficient}}
  p_max:
    values: [0.3 MPa, 0.33 MPa, 0.36 MPa, 0.4 MPa, 0.45 MPa, 0.6 MPa, 0.7 MPa, 0.85 MPa, 1.2 MPa, 1.4 MPa]
    label: {fr: pression maximale, en: highest pressure}
  T_s:  # not absolute: it is only compared with the table's cells, which are not either
    values: [110 °C, 120 °C, 140 °C, 160 °C, 210 °C, 230 °C, 320 °C]
    label: {fr: température en service, en: service temperature}
  r: {from: 0.3*R, to: 0.8*R, step: 0.1 mm, hidden: true, label: {fr: rayon intérieur, en: inner radius}}
symbols:
  rho: {unit: m, from: 0.8*R, to: R, label: {fr: distance à l'axe, en: distance from the axis}}
  lining: {row: linings.p_adm >= p_max and linings.T_adm >= T_s}

contact:
  point: rho*e_r
  over: {rho: [r, R], theta: [0, 2*pi]}
  normal: e_z
  slip: -e_theta
  pressure: p_max*r/rho

questions:
  - id: p_law
    tex: p
    ask:
      fr: Exprimer la pression $p$ à la distance $\rho$ de l'axe.
      en: Express the pressure $p$ at a distance $\rho$ from the axis.
    symbols: [p_max, rho, r, R]
    answer: p_max*r/rho
    unit: Pa
    hints:
      - fr: Sur quel bord de la couronne la pression est-elle la plus forte ?
        en: On which edge of the ring is the pressure highest?
    solution:
      fr: |
        Le produit $p\,\rho$ est uniforme : la pression est la plus forte là où $\rho$ est le plus petit, au
        bord intérieur.
        $$p\,\rho = p_{\mathrm{max}} \times {{ given.r }}$$
      en: |
        The product $p\,\rho$ is uniform, so the pressure is highest where $\rho$ is least, at the inner edge.
        $$p\,\rho = p_{\mathrm{max}} \times {{ given.r }}$$
    mistakes:
      - id: outer-edge
        answer: p_max*R/rho
        feedback:
          fr: Au bord extérieur, la pression est la plus faible.
          en: At the outer edge the pressure is lowest.

  - id: C_formula
    tex: C
    points: 1.5
    ask:
      fr: Par intégration, exprimer le couple transmissible $C$.
      en: By integration, express the torque $C$ that the clutch can carry.
    symbols: [f, p_max, r, R]
    answer: contact.moment_z
    unit: N.m
    hints:
      - fr: >-
          La pression dépend de $\rho$ : elle reste sous l'intégrale.
        en: The pressure depends on $\rho$, so it stays inside the integral.
    solution:
      fr: >-
        On isole le disque garni, entraîné dans le sens positif autour de $\vec{e}_z$, à la limite du
        glissement. La pression décroît en $1/\rho$ depuis le bord intérieur. Une seule face frotte : $C$ est
        le moment $M_z$ de ses frottements.
      en: >-
        Isolate the lined disc, driven in the positive direction about $\vec{e}_z$ and about to slip. The
        pressure falls as $1/\rho$ from the inner edge. A single face rubs, so $C$ is the moment $M_z$ of its
        friction.
    remark:
      fr: >-
        Une couronne étroite manque d'aire ; une couronne presque pleine n'est pressée que près de l'axe. Il y
        a donc un optimum.
      en: A narrow ring lacks area; a nearly full one is only pressed near the axis. So there is an optimum.
    mistakes:
      - id: uniform
        answer: 2/3*pi*f*p_max*(R^3 - r^3)
        credit: 0.25
        feedback:
          fr: >-
            La garniture est rodée : la pression n'est pas uniforme.
          en: >-
            The lining is run in: the pressure is not uniform.

  - id: best
    tex: r_{\mathrm{opt}}
    points: 1.5
    ask:
      fr: >-
        Exprimer la valeur exacte de {{ given.unknown }} qui rend le couple maximal, à $p_{\mathrm{max}}$ et
        encombrement donnés.
      en: >-
        Express the exact value of {{ given.unknown }} that makes the torque greatest, for a given
        $p_{\mathrm{max}}$ and outer size.
    symbols: [R]
    answer: R/sqrt(3)
    unit: m
    hints:
      - fr: Dériver le couple par rapport à {{ given.unknown }}.
        en: Differentiate the torque with respect to {{ given.unknown }}.
    solution:
      fr: |
        On part du couple de la couronne rodée, et l'on annule sa dérivée :
        {{ given.torque }}
        {{ given.slope }}
        Le couple est nul pour une couronne pleine comme pour une couronne sans largeur, et positif entre les
        deux : ce seul extremum est un maximum.
      en: |
        Start from the torque of the run-in ring, and set its derivative to zero:
        {{ given.torque }}
        {{ given.slope }}
        The torque is zero for a full disc as for a ring of no width, and positive in between: this single
        extremum is a maximum.
    plot:
      file: lining-choice-torque.svg.j2
      alt:
        fr: >-
          Le couple en fonction du rayon intérieur : nul aux deux bouts, il passe par un maximum assez plat à
          58 % du rayon extérieur.
        en: >-
          The torque against the inner radius: zero at both ends, with a rather flat maximum at 58 % of the
          outer radius.
    remark:
      fr: >-
        Le rapport des rayons vaut $1/\sqrt{3} \approx 0{,}58$. Entre 0,45 et 0,7, on perd moins de 8 % du
        couple.
      en: >-
        The ratio of the radii is $1/\sqrt{3} \approx 0.58$. Between 0.45 and 0.7, less than 8 % of the torque
        is lost.
    mistakes:
      - id: greatest-force
        answer: R/2
        feedback: &greatest-force
          fr: Cette valeur rend maximal l'effort presseur, pas le couple.
          en: That value makes the clamping force greatest, not the torque.

  - id: C_best
    tex: C_{\max}
    ask:
      fr: Exprimer le couple $C_{\max}$ de la meilleure couronne, sans arrondir les constantes.
      en: Express the torque $C_{\max}$ of the best ring, without rounding the constants.
    symbols: [f, p_max, R]
    answer: 2*pi*f*p_max*R^3/(3*sqrt(3))
    unit: N.m
    hints:
      - fr: Reporter la dimension optimale dans l'expression du couple.
        en: Put the best size into the expression of the torque.
    solution:
      fr: |
        Une couronne rodée de rayons $r$ et $R$ transmet $C = \pi f\,p_{\mathrm{max}}\,r\,(R^2 - r^2)$, qui
        est maximal pour $r = R/\sqrt{3}$ :
        $$C_{\max} = \pi f\,p_{\mathrm{max}}\,\frac{R}{\sqrt{3}}\left(R^2 - \frac{R^2}{3}\right) = \pi f\,p_{\mathrm{max}}\,\frac{R}{\sqrt{3}} \times \frac{2R^2}{3}{% if given == 'diameters' %}, \qquad R^3 = \frac{D^3}{8}{% endif %}$$
      en: |
        A run-in ring of radii $r$ and $R$ carries $C = \pi f\,p_{\mathrm{max}}\,r\,(R^2 - r^2)$, which is
        greatest for $r = R/\sqrt{3}$:
        $$C_{\max} = \pi f\,p_{\mathrm{max}}\,\frac{R}{\sqrt{3}}\left(R^2 - \frac{R^2}{3}\right) = \pi f\,p_{\mathrm{max}}\,\frac{R}{\sqrt{3}} \times \frac{2R^2}{3}{% if given == 'diameters' %}, \qquad R^3 = \frac{D^3}{8}{% endif %}$$
    mistakes:
      - id: greatest-force
        answer: 3*pi*f*p_max*R^3/8
        feedback:
          fr: C'est le couple de la couronne qui reçoit le plus grand effort, et non de la meilleure.
          en: That is the torque of the ring that takes the greatest force, not of the best one.
    remark:
      fr: >-
        Le couple croît comme le cube de la taille : un diamètre plus grand de 26 % suffit à le doubler.
      en: >-
        The torque grows as the cube of the size: 26 % more diameter doubles it.

  - id: r_opt
    ask:
      fr: Calculer le **rayon** intérieur $r_{\mathrm{opt}}$ de la meilleure couronne.
      en: Calculate the inner **radius** $r_{\mathrm{opt}}$ of the best ring.
    answer: R/sqrt(3)
    unit: mm
    plausible: [50 mm, 105 mm]
    hints:
      - fr: C'est celui pour lequel la dérivée du couple s'annule.
        en: It is the one at which the derivative of the torque is zero.
    solution:
      fr: Le couple est maximal quand le rayon extérieur $R$ vaut $\sqrt{3}$ fois le rayon intérieur.
      en: The torque is greatest when the outer radius $R$ is $\sqrt{3}$ times the inner one.
    mistakes:
      - {id: greatest-force, answer: R/2, feedback: *greatest-force}
      - id: diameter-for-radius
        answer: 2*r_opt
        credit: 0.5
        feedback: {fr: C'est le diamètre intérieur., en: That is the inner diameter.}

  - id: C_max
    ask:
      fr: Calculer le couple $C_{\max}$ de la meilleure couronne.
      en: Calculate the torque $C_{\max}$ of the best ring.
    answer: C_best
    also: [pi*f*p_max*r_opt*(R^2 - r_opt^2)]
    unit: N.m
    plausible: [55 N.m, 3000 N.m]
    hints:
      - fr: Convertir la pression en pascals et les longueurs en mètres.
        en: Convert the pressure to pascals and the lengths to metres.
    solution:
      fr: Le bord intérieur travaille à $p_{\mathrm{max}}$, et une seule face frotte.
      en: The inner edge works at $p_{\mathrm{max}}$, and a single face rubs.
    mistakes:
      - id: uniform
        answer: 2/3*pi*f*p_max*(R^3 - r_opt^3)
        credit: 0.25
        feedback: &uniform
          fr: La pression ne vaut $p_{\mathrm{max}}$ qu'au bord intérieur.
          en: The pressure is $p_{\mathrm{max}}$ at the inner edge only.

  - id: F
    ask:
      fr: Calculer l'effort presseur $F$ à appliquer à la meilleure couronne.
      en: Calculate the clamping force $F$ to apply to the best ring.
    answer: 2*pi*p_max*r_opt*(R - r_opt)
    also: [2*C_max/(f*(R + r_opt))]
    unit: kN
    plausible: [3 kN, 72 kN]
    hints:
      - fr: Intégrer la pression sur des anneaux d'aire $2\pi\rho\,\mathrm{d}\rho$.
        en: Integrate the pressure over thin rings of area $2\pi\rho\,\mathrm{d}\rho$.
    solution:
      fr: |
        On somme les efforts normaux sur des anneaux d'aire $2\pi\rho\,\mathrm{d}\rho$, jusqu'au rayon
        extérieur $R$ :
        $$F = \int_{r_{\mathrm{opt}} }^{R} p_{\mathrm{max}}\,\frac{r_{\mathrm{opt}} }{\rho} \times 2\pi\rho\,\mathrm{d}\rho = 2\pi\,p_{\mathrm{max}}\,r_{\mathrm{opt}} \int_{r_{\mathrm{opt}} }^{R} \mathrm{d}\rho$$
      en: |
        Add up the normal forces on thin rings of area $2\pi\rho\,\mathrm{d}\rho$, up to the outer radius $R$:
        $$F = \int_{r_{\mathrm{opt}} }^{R} p_{\mathrm{max}}\,\frac{r_{\mathrm{opt}} }{\rho} \times 2\pi\rho\,\mathrm{d}\rho = 2\pi\,p_{\mathrm{max}}\,r_{\mathrm{opt}} \int_{r_{\mathrm{opt}} }^{R} \mathrm{d}\rho$$
    mistakes:
      - {id: uniform, answer: pi*p_max*(R^2 - r_opt^2), credit: 0.25, feedback: *uniform}

  - id: choice
    ask:
      fr: Quelle est la garniture la moins chère qui convient ?
      en: Which is the cheapest lining that will do?
    answer: lining
    hints:
      - fr: Elle doit supporter à la fois la pression et la température.
        en: It must stand both the pressure and the temperature.
    solution:
      fr: >-
        On parcourt le tableau par prix croissant, jusqu'à la première garniture qui supporte à la fois
        {{ p_max }} et {{ T_s }}. Celle-ci admet {{ lining.p_adm }} et {{ lining.T_adm }}{% if lining != 'woven' %} ;
        chaque garniture moins chère manque au moins une des deux conditions{% endif %}.
      en: >-
        Go through the table from the cheapest, to the first lining that stands both {{ p_max }} and
        {{ T_s }}. It allows {{ lining.p_adm }} and {{ lining.T_adm }}{% if lining != 'woven' %}; each cheaper
        lining fails at least one of the two conditions{% endif %}.
    working: false

forms:
  given:
    radii:
      words:
        name: {fr: rayons, en: radii}
        ring:
          fr: L'encombrement impose son rayon extérieur $R$ ; son rayon intérieur $r$ est à choisir.
          en: The space available sets its outer radius $R$; its inner radius $r$ is to be chosen.
        unknown: $r$
        r: r
        torque: $$C = \pi f\,p_{\mathrm{max}}\,(R^2 r - r^3)$$
        slope: $$\frac{\mathrm{d}C}{\mathrm{d}r} = \pi f\,p_{\mathrm{max}}\,(R^2 - 3r^2) = 0 \iff r^2 = \frac{R^2}{3}$$
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        ring:
          fr: L'encombrement impose son diamètre extérieur $D$ ; son diamètre intérieur $d$ est à choisir.
          en: The space available sets its outer diameter $D$; its inner diameter $d$ is to be chosen.
        unknown: $d$
        r: \frac{d}{2}
        torque: $$C = \frac{\pi}{8} f\,p_{\mathrm{max}}\,(D^2 d - d^3)$$
        slope: $$C'(d) = \frac{\pi}{8} f\,p_{\mathrm{max}}\,(D^2 - 3d^2) = 0 \iff d^2 = \frac{D^2}{3}$$
      parameters:
        D: {from: 180 mm, to: 360 mm, step: 5 mm, label: {fr: diamètre extérieur, en: outer diameter}}
        d:
          from: 0.3*D
          to: 0.8*D
          step: 0.1 mm
          hidden: true
          label: {fr: diamètre intérieur, en: inner diameter}
        r: removed
      symbols:
        R: {value: D/2, unit: mm}
      contact: {over: {rho: [d/2, D/2]}, pressure: p_max*d/(2*rho)}
      questions:
        p_law: {symbols: [p_max, rho, d, D], answer: p_max*d/(2*rho)}
        C_formula:
          symbols: [f, p_max, d, D]
          mistakes: {uniform: {answer: pi*f*p_max*(D^3 - d^3)/12}}
        best:
          tex: d_{\mathrm{opt}}
          symbols: [D]
          answer: D/sqrt(3)
          mistakes: {greatest-force: {answer: D/2}}
        C_best: {symbols: [f, p_max, D], answer: pi*f*p_max*D^3/(12*sqrt(3))}
    width:
      words:
        name: {fr: largeur, en: width}
        ring:
          fr: L'encombrement impose son rayon extérieur $R$ ; sa largeur radiale $b$ est à choisir.
          en: The space available sets its outer radius $R$; its radial width $b$ is to be chosen.
        unknown: $b$
        r: (R - b)
        torque: $$C = \pi f\,p_{\mathrm{max}}\left(R^2 (R - b) - (R - b)^3\right)$$
        slope: $$\frac{\mathrm{d}C}{\mathrm{d}b} = \pi f\,p_{\mathrm{max}}\left(3(R - b)^2 - R^2\right) = 0 \iff R - b = \frac{R}{\sqrt{3}}$$
      parameters:
        b: {from: 0.2*R, to: 0.7*R, step: 0.1 mm, hidden: true, label: {fr: largeur, en: width}}
        r: removed
      contact: {over: {rho: [R - b, R]}, pressure: p_max*(R - b)/rho}
      questions:
        p_law: {symbols: [p_max, rho, b, R], answer: p_max*(R - b)/rho}
        C_formula:
          symbols: [f, p_max, b, R]
          mistakes: {uniform: {answer: 2/3*pi*f*p_max*(R^3 - (R - b)^3)}}
        best:
          tex: b_{\mathrm{opt}}
          answer: R*(1 - 1/sqrt(3))
  notation:
    plain:
      words: {name: R}
    indexed:
      words: {name: Rₑ}
      rename: {R: R_e, p_max: p0}

examples:
  - values: {R: 110 mm, f: 0.3, p_max: 0.5 MPa}
    answers: {r_opt: 63.51 mm, C_max: 241.4 N.m, F: 9.276 kN}
  - values: {given: diameters, D: 220 mm, f: 0.3, p_max: 0.5 MPa}
    answers: {r_opt: 63.51 mm, C_max: 241.4 N.m}
