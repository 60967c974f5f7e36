version: 1
title: {fr: Crapaudine d'un malaxeur, en: Footstep bearing of a mixer}
objective:
  fr: Aller du champ des vitesses de glissement au torseur d'un contact qui pivote.
  en: Go from the field of slip velocities to the wrench of a pivoting contact.
difficulty: 2
duration: 40
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Action mécanique élémentaire, en: Elementary contact force}
  - {fr: Torseur d'une action mécanique, en: Wrench of a mechanical action}
statement:
  fr: |
    L'arbre vertical **1** d'un malaxeur repose, par son bout plat de {{ given.size }}, sur un grain fixe
    **0**. Ce contact, de centre $O$, porte {{ given.load }} ; la pression $p$ y est uniforme et le
    coefficient de frottement vaut $f$. L'axe $\vec e_z$ est vertical ascendant.

    L'arbre tourne à la vitesse constante $N$, soit $\omega > 0$ en rad/s :
    $\vec\Omega_{1/0} = {{ case.spin }}\omega\,\vec e_z$. Un point $M$ du contact est repéré par
    $\overrightarrow{OM} = \rho\,\vec e_r$, dans la base directe $(\vec e_r, \vec e_\theta, \vec e_z)$. On
    étudie **l'action {{ case.action }}**.
  en: |
    The vertical shaft **1** of a mixer stands, by its flat end of {{ given.size }}, on a fixed pad **0**.
    This contact, of centre $O$, carries {{ given.load }}; the pressure $p$ on it is uniform and the
    friction coefficient is $f$. The axis $\vec e_z$ points up.

    The shaft turns at the constant speed $N$, which is $\omega > 0$ in rad/s:
    $\vec\Omega_{1/0} = {{ case.spin }}\omega\,\vec e_z$. A point $M$ of the contact is located by
    $\overrightarrow{OM} = \rho\,\vec e_r$, in the right-handed basis
    $(\vec e_r, \vec e_\theta, \vec e_z)$. We study **the action {{ case.action }}**.
figure:
  file: pivot-friction.svg.j2
  alt:
    fr: >-
      Coupe verticale. L'arbre 1, chargé vers le bas, appuie son bout plat sur le grain 0, logé dans le
      bâti. O est au centre du contact et ez monte le long de l'axe. Vu de dessus, l'arbre tourne dans le
      sens {{ case.turn }}.
    en: >-
      A vertical section. The shaft 1, loaded downwards, rests its flat end on the pad 0, set in the frame.
      O is at the centre of the contact and ez points up the axis. Seen from above, the shaft turns
      {{ case.turn }}.

parameters:
  R: {from: 20 mm, to: 45 mm, step: 1 mm, label: {fr: rayon du contact, en: radius of the contact}}
  F: {from: 3 kN, to: 12 kN, step: 0.1 kN, label: {fr: charge axiale, en: axial load}}
  f:
    from: 0.06
    to: 0.14
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  N: {from: 30 tr/min, to: 150 tr/min, step: 5 tr/min, label: {fr: vitesse de l'arbre, en: shaft speed}}
  k_adm:
    from: 0.4 MPa.m/s
    to: 0.9 MPa.m/s
    step: 0.1 MPa.m/s
    label: {fr: pression × vitesse admissible, en: allowable pressure × speed}
  psi: {values: [30°, 60°, 120°, 150°, 210°, 240°, 300°, 330°], hidden: true}
symbols:
  omega: {value: N, unit: rad/s}
  rho: {unit: m, from: 0.1*R, to: R}
  dS: {unit: m^2, label: {fr: aire élémentaire autour de $M$, en: area element around $M$}}
  p: {value: F/(pi*R^2), unit: MPa}

contact:
  point: rho*e_r
  over: {rho: [0, R], theta: [0, 2*pi]}
  normal: -e_z
  slip: e_theta
  pressure: p

questions:
  - id: V
    tex: \vec V_g
    ask:
      fr: Exprimer la vitesse de glissement $\vec V_g = \vec V_{M,\,{{ case.pair }} }$ {{ case.relative }}.
      en: Express the slip velocity $\vec V_g = \vec V_{M,\,{{ case.pair }} }$ {{ case.relative }}.
    basis: [e_r, e_theta, e_z]
    symbols: [omega, rho]
    answer: rho*omega*e_theta
    unit: m/s
    hints:
      - fr: Partir du point $O$, qui est sur l'axe de rotation.
        en: Start from the point $O$, which is on the axis of rotation.
    solution:
      fr: |
        Le point $O$ est sur l'axe, donc sa vitesse est nulle. {% if case in ('pad', 'pad_reversed') %}De
        plus, $\vec\Omega_{0/1} = -\vec\Omega_{1/0}$. {% endif %}Le champ des vitesses d'un solide donne,
        avec $\vec e_z\wedge\vec e_r = \vec e_\theta$ :
        $$\vec V_{M,\,{{ case.pair }} } = \vec V_{O,{{ case.pair }}} + \vec\Omega_{ {{ case.pair }} }\wedge\overrightarrow{OM} = \vec 0 + ({{ case.slip }}\omega\,\vec e_z)\wedge \rho\,\vec e_r$$
      en: |
        The point $O$ is on the axis, so its velocity is zero. {% if case in ('pad', 'pad_reversed') %}Also,
        $\vec\Omega_{0/1} = -\vec\Omega_{1/0}$. {% endif %}The velocity field of a solid gives, with
        $\vec e_z\wedge\vec e_r = \vec e_\theta$:
        $$\vec V_{M,\,{{ case.pair }} } = \vec V_{O,{{ case.pair }}} + \vec\Omega_{ {{ case.pair }} }\wedge\overrightarrow{OM} = \vec 0 + ({{ case.slip }}\omega\,\vec e_z)\wedge \rho\,\vec e_r$$
    remark:
      fr: >-
        Le glissement change de direction d'un point à l'autre : il faut écrire la loi de Coulomb
        localement.
      en: >-
        The slip changes direction from point to point: Coulomb's law must be written locally.
    mistakes:
      - id: other-body
        answer: -V
        feedback:
          fr: Revoyez le sens de rotation, et quel solide glisse par rapport à l'autre.
          en: Check the sense of rotation, and which solid slips relative to the other.

  - id: actions
    ask:
      fr: >-
        Sur cette vue de dessus, où $\vec e_r$ est à {{ psi }} de $\vec e_x$, comment se placent en $M$ les
        efforts normal $\mathrm{d}\vec N$ et tangentiel $\mathrm{d}\vec T$ {{ case.action }} ?
      en: >-
        On this view from above, where $\vec e_r$ is at {{ psi }} from $\vec e_x$, draw at $M$ the normal
        force $\mathrm{d}\vec N$ and the tangential force $\mathrm{d}\vec T$ {{ case.action }}.
    drawing: pivot-friction-top.svg.j2
    forces:
      dN: {at: M, direction: out}
      dT: {at: M, direction: psi - 90°}
    hints:
      - fr: Un contact pousse le solide qui le subit, et s'oppose à son glissement sur l'autre.
        en: A contact pushes the solid on which it acts, and opposes its slip on the other.
    solution:
      fr: >-
        L'effort normal entre dans {{ case.body }} : il est selon ${{ case.push }}\vec e_z$. Le glissement
        {{ case.relative }} est selon ${{ case.slip }}\vec e_\theta$ ; d'après la loi de Coulomb, l'effort
        tangentiel lui est opposé, selon ${{ case.drag }}\vec e_\theta$.
      en: >-
        The normal force points into {{ case.body }}: it is along ${{ case.push }}\vec e_z$. The slip
        {{ case.relative }} is along ${{ case.slip }}\vec e_\theta$; by Coulomb's law the tangential force
        opposes it, along ${{ case.drag }}\vec e_\theta$.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: Écrire l'action élémentaire {{ case.action }}, sur l'aire $\mathrm{d}S$ autour de $M$.
      en: Write the elementary force {{ case.action }}, on the area $\mathrm{d}S$ around $M$.
    basis: [e_r, e_theta, e_z]
    symbols: [p, f, dS]
    answer: contact.element
    unit: N
    hints:
      - fr: En glissement, $\mathrm{d}T = f\,\mathrm{d}N$.
        en: While slipping, $\mathrm{d}T = f\,\mathrm{d}N$.
    solution:
      fr: On isole {{ case.body }}. La pression donne l'effort normal $\mathrm{d}N = p\,\mathrm{d}S$.
      en: Isolate {{ case.body }}. The pressure gives the normal force $\mathrm{d}N = p\,\mathrm{d}S$.
    mistakes:
      - id: friction-sign
        answer: f*p*dS*e_theta + p*dS*e_z
        credit: 0.5
        feedback:
          fr: Le frottement s'oppose au glissement du solide qui le subit.
          en: Friction opposes the slip of the solid on which it acts.

  - id: wrench
    tex: \mathcal{T}
    points: 2
    ask:
      fr: Par intégration sur le contact, exprimer en $O$ le torseur de l'action {{ case.action }}.
      en: By integrating over the contact, express at $O$ the wrench of the action {{ case.action }}.
    point: O
    basis: [e_x, e_y, e_z]
    symbols: [p, f, R]
    answer: {resultant: contact.force, moment: contact.moment}
    unit: N
    working: false
    hints:
      - fr: Comparer les actions en deux points diamétralement opposés.
        en: Compare the forces at two diametrically opposite points.
    solution:
      fr: |
        On intègre
        $\mathrm{d}\vec F = ({{ case.push }}p\,\vec e_z {{ case.drag }} fp\,\vec e_\theta)\,\mathrm{d}S$,
        avec $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\theta$. En deux points diamétralement opposés,
        les vecteurs $\vec e_\theta$ sont opposés : sur un tour, l'intégrale de $\vec e_\theta$ est nulle.
        La résultante vaut donc :
        $$\iint\mathrm{d}\vec F = {{ case.push }}p\int_0^{R}\rho\,\mathrm{d}\rho\int_0^{2\pi}\mathrm{d}\theta\;\vec e_z = {{ case.push }}p\,\frac{R^2}{2}\,2\pi\,\vec e_z$$
        Pour le moment, $\vec e_r\wedge\vec e_z = -\vec e_\theta$ et
        $\vec e_r\wedge\vec e_\theta = \vec e_z$. Le terme de pression, selon $\vec e_\theta$, disparaît à
        son tour :
        $$\iint \rho\,\vec e_r\wedge\mathrm{d}\vec F = {{ case.drag }}fp\int_0^{R}\rho^2\,\mathrm{d}\rho\int_0^{2\pi}\mathrm{d}\theta\;\vec e_z = {{ case.drag }}fp\,\frac{R^3}{3}\,2\pi\,\vec e_z$$
        {% if given == 'diameter' %}Avec $R = D/2$ :{% endif %}
      en: |
        Integrate
        $\mathrm{d}\vec F = ({{ case.push }}p\,\vec e_z {{ case.drag }} fp\,\vec e_\theta)\,\mathrm{d}S$,
        with $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\theta$. At two diametrically opposite points
        the vectors $\vec e_\theta$ are opposite: over a turn, the integral of $\vec e_\theta$ is zero. So
        the resultant is:
        $$\iint\mathrm{d}\vec F = {{ case.push }}p\int_0^{R}\rho\,\mathrm{d}\rho\int_0^{2\pi}\mathrm{d}\theta\;\vec e_z = {{ case.push }}p\,\frac{R^2}{2}\,2\pi\,\vec e_z$$
        For the moment, $\vec e_r\wedge\vec e_z = -\vec e_\theta$ and
        $\vec e_r\wedge\vec e_\theta = \vec e_z$. The pressure term, along $\vec e_\theta$, vanishes in its
        turn:
        $$\iint \rho\,\vec e_r\wedge\mathrm{d}\vec F = {{ case.drag }}fp\int_0^{R}\rho^2\,\mathrm{d}\rho\int_0^{2\pi}\mathrm{d}\theta\;\vec e_z = {{ case.drag }}fp\,\frac{R^3}{3}\,2\pi\,\vec e_z$$
        {% if given == 'diameter' %}With $R = D/2$:{% endif %}
    remark:
      fr: >-
        Le frottement n'a pas de résultante, mais il a un moment : on ne peut pas le remplacer par une
        force unique.
      en: >-
        Friction has no resultant, but it has a moment: it cannot be replaced by a single force.
    mistakes:
      - id: no-moment
        answer: {resultant: contact.force, moment: 0}
        feedback:
          fr: Les efforts de frottement se compensent, mais leurs moments s'ajoutent.
          en: The friction forces cancel, but their moments add up.

  - id: C_formula
    tex: C
    ask:
      fr: >-
        Exprimer, en valeur absolue et sans $p$, le couple de pivotement $C$, moment du frottement autour
        de l'axe.
      en: >-
        Express, without $p$, the magnitude $C$ of the pivoting torque, the moment of friction about the
        axis.
    symbols: [f, F, R]
    answer: 2/3*f*F*R
    also: [abs(contact.moment_z)]
    unit: N.m
    hints:
      - fr: L'équilibre axial de l'arbre relie la pression à la charge.
        en: The axial equilibrium of the shaft links the pressure to the load.
    solution:
      fr: |
        On isole l'arbre. Selon $\vec e_z$, la résultante de la pression équilibre la charge :
        $$p\,\pi R^2 - F = 0 \quad\Rightarrow\quad p = \frac{F}{\pi R^2}$$
        On reporte cette pression dans le moment du frottement, intégrale de $\rho\,fp\,\mathrm{d}S$ :
        $$C = \frac{2}{3}\,\pi fpR^3 = \frac{2}{3}\,\pi f\,\frac{F}{\pi R^2}\,R^3$$
        {% if given == 'diameter' %}Avec $R = D/2$ :{% elif given == 'mass' %}Avec $F = mg$ :{% endif %}
      en: |
        Isolate the shaft. Along $\vec e_z$, the resultant of the pressure balances the load:
        $$p\,\pi R^2 - F = 0 \quad\Rightarrow\quad p = \frac{F}{\pi R^2}$$
        Put this pressure into the moment of friction, the integral of $\rho\,fp\,\mathrm{d}S$:
        $$C = \frac{2}{3}\,\pi fpR^3 = \frac{2}{3}\,\pi f\,\frac{F}{\pi R^2}\,R^3$$
        {% if given == 'diameter' %}With $R = D/2$:{% elif given == 'mass' %}With $F = mg$:{% endif %}
    remark:
      fr: >-
        Tout se passe comme si le frottement agissait aux deux tiers du rayon : un pivot fin frotte peu.
      en: >-
        It is as if friction acted at two thirds of the radius: a thin pivot rubs little.
    mistakes:
      - id: outer-radius
        answer: f*F*R
        feedback: &outer
          fr: >-
            Tout le frottement n'agit pas au bord : le bras de levier varie.
          en: >-
            Friction does not all act at the rim: the lever arm varies.
      - id: mean-radius
        answer: f*F*R/2
        credit: 0.25
        feedback: &mean
          fr: Le rayon moyen vaut pour un pivot rodé. Ici la pression est uniforme.
          en: The mean radius holds for a worn pivot. Here the pressure is uniform.

  - id: C
    points: 1.5
    ask:
      fr: Calculer le couple de pivotement $C$, en valeur absolue.
      en: Calculate the magnitude $C$ of the pivoting torque.
    answer: C_formula
    unit: N.m
    plausible: [2 N.m, 55 N.m]
    hints:
      - {fr: Convertir les longueurs en mètres., en: Convert lengths to metres.}
    solution:
      fr: Le frottement total agit comme s'il était concentré aux deux tiers du rayon.
      en: The whole friction acts as if it lay at two thirds of the radius.
    mistakes:
      - {id: outer-radius, answer: f*F*R, feedback: *outer}
      - {id: mean-radius, answer: f*F*R/2, credit: 0.25, feedback: *mean}

  - id: P_d
    points: 1.5
    ask:
      fr: Calculer la puissance $P_d$ dissipée dans la crapaudine.
      en: Calculate the power $P_d$ dissipated in the bearing.
    answer: C*omega
    unit: W
    plausible: [5 W, 900 W]
    hints:
      - {fr: 'Dans une puissance, la vitesse est en rad/s.', en: 'In a power, the speed is in rad/s.'}
    solution:
      fr: >-
        Le point $O$ est immobile, donc la résultante ne travaille pas. Seul le couple de pivotement,
        opposé à la rotation, dissipe de la puissance.
      en: >-
        The point $O$ does not move, so the resultant does no work. Only the pivoting torque, which opposes the
        rotation, dissipates power.
    mistakes:
      - id: rim-speed
        answer: f*F*R*omega
        feedback: {fr: Seul le bord glisse à cette vitesse., en: Only the rim slips at that speed.}

  - id: N_max
    points: 1.5
    ask:
      fr: >-
        Le grain grippe si, en un point, le produit de la pression par la vitesse de glissement dépasse
        $k_{\mathrm{adm}}$. Calculer la vitesse de rotation maximale $N_{\max}$.
      en: >-
        The pad seizes if, at some point, the pressure times the slip speed exceeds $k_{\mathrm{adm}}$.
        Calculate the greatest rotational speed $N_{\max}$.
    answer: k_adm/(p*R)
    unit: tr/min
    plausible: [15 tr/min, 450 tr/min]
    hints:
      - {fr: 'Où le glissement est-il le plus rapide ?', en: 'Where is the slip fastest?'}
    solution:
      fr: >-
        La pression est uniforme et la vitesse de glissement $\rho\,\omega$ est maximale au bord. Il faut
        donc $pR\,\omega \le k_{\mathrm{adm}}$, ce qui limite la vitesse angulaire.
      en: >-
        The pressure is uniform and the slip speed $\rho\,\omega$ is greatest at the rim. So
        $pR\,\omega \le k_{\mathrm{adm}}$ is needed, which limits the angular speed.
    mistakes:
      - id: mean-speed
        answer: 3/2*N_max
        feedback:
          fr: Le critère porte sur le point le plus rapide, pas sur une moyenne.
          en: The criterion is for the fastest point, not for a mean.

  - id: holds
    points: 0.5
    ask:
      fr: Le grain supporte-t-il la vitesse $N$ sans dépasser $k_{\mathrm{adm}}$ ?
      en: Can the pad withstand the speed $N$ without exceeding $k_{\mathrm{adm}}$?
    answer: N <= N_max
    says: {yes: [supporte, convient, stands, withstands, holds], no: [grippe, seizes]}
    hints:
      - {fr: Comparer deux vitesses dans la même unité., en: Compare two speeds in the same unit.}
    solution:
      fr: >-
        Le produit de la pression par la vitesse de glissement croît avec $N$ : il reste admissible jusqu'à
        $N_{\max}$.
      en: >-
        The pressure times the slip speed grows with $N$: it stays allowable up to $N_{\max}$.
    remark:
      fr: Multiplié par $f$, ce produit est la chaleur dégagée par unité d'aire et de temps.
      en: Multiplied by $f$, this product is the heat given off per unit of area and time.

forms:
  case:
    shaft:
      words:
        name: {fr: "sur l'arbre, sens positif", en: 'on the shaft, positive sense'}
        action: &on-shaft {fr: du grain sur l'arbre, en: of the pad on the shaft}
        body: &shaft {fr: l'arbre, en: the shaft}
        relative: &of-shaft {fr: de l'arbre par rapport au grain, en: of the shaft relative to the pad}
        turn: &positive {fr: trigonométrique, en: anticlockwise}
        pair: 1/0
        spin: '+'
        slip: '+'
        drag: '-'
        push: '+'
    shaft_reversed:
      words:
        name: {fr: "sur l'arbre, sens négatif", en: 'on the shaft, negative sense'}
        action: *on-shaft
        body: *shaft
        relative: *of-shaft
        turn: &negative {fr: horaire, en: clockwise}
        pair: 1/0
        spin: '-'
        slip: '-'
        drag: '+'
        push: '+'
      contact: {slip: -e_theta}
      questions:
        V: {answer: -rho*omega*e_theta}
        dF: {mistakes: {friction-sign: {answer: -f*p*dS*e_theta + p*dS*e_z}}}
        actions: {forces: {dT: {at: M, direction: psi + 90°}}}
    pad:
      words:
        name: {fr: 'sur le grain, sens positif', en: 'on the pad, positive sense'}
        action: &on-pad {fr: de l'arbre sur le grain, en: of the shaft on the pad}
        body: &pad {fr: le grain, en: the pad}
        relative: &of-pad {fr: du grain par rapport à l'arbre, en: of the pad relative to the shaft}
        turn: *positive
        pair: 0/1
        spin: '+'
        slip: '-'
        drag: '+'
        push: '-'
      contact: {normal: e_z, slip: -e_theta}
      questions:
        V: {answer: -rho*omega*e_theta}
        dF: {mistakes: {friction-sign: {answer: -f*p*dS*e_theta - p*dS*e_z}}}
        actions: {forces: {dN: {at: M, direction: in}, dT: {at: M, direction: psi + 90°}}}
    pad_reversed:
      words:
        name: {fr: 'sur le grain, sens négatif', en: 'on the pad, negative sense'}
        action: *on-pad
        body: *pad
        relative: *of-pad
        turn: *negative
        pair: 0/1
        spin: '-'
        slip: '+'
        drag: '-'
        push: '-'
      contact: {normal: e_z}
      questions:
        dF: {mistakes: {friction-sign: {answer: f*p*dS*e_theta - p*dS*e_z}}}
        actions: {forces: {dN: {at: M, direction: in}}}
  given:
    radius:
      words:
        name: {fr: rayon et charge, en: radius and load}
        size: &radius {fr: rayon $R$, en: radius $R$}
        load: &load {fr: toute la charge axiale $F$, en: the whole axial load $F$}
    diameter:
      words:
        name: {fr: diamètre et charge, en: diameter and load}
        size: {fr: diamètre $D = 2R$, en: diameter $D = 2R$}
        load: *load
      rename: {rho: r, p: q}
      parameters:
        D: {from: 40 mm, to: 90 mm, step: 2 mm, label: {fr: diamètre du contact, en: diameter of the contact}}
      symbols:
        R: {value: D/2, unit: mm}
      questions:
        wrench: {symbols: [p, f, D]}
        C_formula: {symbols: [f, F, D], answer: f*F*D/3}
        C:
          mistakes:
            diameter-for-radius:
              answer: 2*C
              credit: 0.5
              feedback: {fr: La donnée est un diamètre., en: The datum is a diameter.}
    mass:
      words:
        name: {fr: rayon et masse, en: radius and mass}
        size: *radius
        load:
          fr: tout le poids $F$ de l'équipage tournant, de masse $m$
          en: the whole weight $F$ of the rotating parts, of mass $m$
      rename: {rho: u, p: p_0, R: a}
      parameters:
        m: {from: 300 kg, to: 1200 kg, step: 10 kg, label: {fr: masse tournante, en: rotating mass}}
        g: {value: 9.81 m/s^2, label: {fr: pesanteur, en: gravity}}
      symbols:
        F: {value: m*g, unit: N}
      questions:
        C_formula: {symbols: [f, m, g, R]}

examples:
  - values: {R: 30 mm, F: 6 kN, f: 0.1, N: 60 tr/min, k_adm: 0.5 MPa.m/s}
    answers: {C: 12 N.m, P_d: 75.40 W, N_max: 75 tr/min}
