version: 1
title: {fr: Embrayage centrifuge d'un scooter, en: Centrifugal clutch of a scooter}
objective:
  fr: Prévoir à quel régime un embrayage centrifuge prend, et quel couple il transmet.
  en: Predict the speed at which a centrifugal clutch engages, and the torque that it carries.
difficulty: 2
duration: 35
skills:
  - {fr: Principe fondamental de la dynamique, en: Newton's second law}
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Couple transmissible, en: Torque capacity}
statement:
  fr: |
    Le moteur entraîne un plateau à la vitesse constante $N$, notée $\omega$ en rad/s. Sur ce plateau, $n$
    masselottes de masse $m$ coulissent sans frottement dans des guides radiaux. À vitesse suffisante, leurs
    patins frottent dans une cloche liée à la roue. {{ given.size }}
    {{ given.spring }}

    Le patin est court : l'action de la cloche se réduit à un effort normal $F_n$ et à un frottement $T$, de
    coefficient $f$, appliqués en $A$. On néglige la pesanteur, et le référentiel du scooter est galiléen.
  en: |
    The engine drives a plate at a constant speed $N$, written $\omega$ in rad/s. On this plate, $n$ shoes of
    mass $m$ slide without friction in radial guides. At a high enough speed, their linings rub inside a drum
    that drives the wheel. {{ given.size }}
    {{ given.spring }}

    Each lining is short: the action of the drum amounts to a normal force $F_n$ and a friction force $T$, of
    coefficient $f$, applied at $A$. Gravity is neglected, and the frame of the scooter is inertial.
figure:
  file: centrifugal-clutch.svg.j2
  alt:
    fr: >-
      Vue de face. {{ n }} masselottes, guidées radialement et rappelées vers l'axe O par des ressorts,
      touchent l'intérieur de la cloche. Sur un même rayon se suivent O, le centre de masse G et le point de
      contact A.
    en: >-
      Front view. {{ n }} shoes, guided radially and pulled towards the axis O by springs, touch the inside of
      the drum. O, the centre of mass G and the contact point A follow each other on one radius.

parameters:
  n: {values: [2, 3, 4], label: {fr: nombre de masselottes, en: number of shoes}}
  m: {from: 0.12 kg, to: 0.26 kg, step: 0.01 kg, label: {fr: masse d'une masselotte, en: mass of a shoe}}
  R: {from: 52 mm, to: 68 mm, step: 1 mm, label: {fr: rayon de la cloche, en: drum radius}}
  r_G: {from: 0.7*R, to: 0.8*R, step: 1 mm, label: {fr: distance $OG$, en: distance $OG$}}
  F_s: {from: 250 N, to: 700 N, step: 10 N, label: {fr: effort du ressort, en: spring force}}
  f: {from: 0.25, to: 0.4, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: friction coefficient}}
  N: {from: 2800 tr/min, to: 4200 tr/min, step: 100 tr/min, label: {fr: régime du moteur, en: engine speed}}
  C_r: {from: 8 N.m, to: 20 N.m, step: 1 N.m, label: {fr: couple résistant, en: resisting torque}}
  N_2: {from: 1400 tr/min, to: 3300 tr/min, step: 50 tr/min, label: {fr: régime d'essai, en: trial speed}}
  psi: {values: [0°, 45°, 90°, 135°, 180°, 225°, 270°, 315°], hidden: true}
  turn: {values: [1, -1], hidden: true}
constraints:
  - 1800 tr/min < N_0 < 2800 tr/min
  - N > 1.3*N_0
  - C < "75 N.m"
  - N_1 > 1.15*N_0
symbols:
  omega: {value: N, unit: rad/s}

questions:
  - id: actions
    ask:
      fr: >-
        L'embrayage patine : la cloche tourne moins vite que le plateau. Placer sur la masselotte les efforts
        de la cloche, en $A$, et celui du ressort, en $B$.
      en: >-
        The clutch slips: the drum turns more slowly than the plate. On the shoe, place the forces of the
        drum, at $A$, and that of the spring, at $B$.
    drawing:
      file: centrifugal-clutch-shoe.svg.j2
      alt:
        fr: >-
          Une masselotte seule. O, B et A se suivent sur un rayon, à {{ psi }} de la droite dans le sens
          trigonométrique. Le plateau tourne dans le sens {% if turn > 0 %}trigonométrique{% else %}horaire{% endif %}.
        en: >-
          One shoe alone. O, B and A follow each other on a radius, {{ psi }} anticlockwise from the right.
          The plate turns {% if turn > 0 %}anticlockwise{% else %}clockwise{% endif %}.
    forces:
      F_n: {at: A, direction: psi + 180°}
      T: {at: A, direction: psi - turn*90°}
      F_s: {at: B, direction: psi + 180°}
    hints:
      - fr: Dans quel sens le patin glisse-t-il par rapport à la cloche ?
        en: Which way does the lining slip relative to the drum?
    solution:
      fr: >-
        La cloche pousse et le ressort tire, tous deux vers l'axe. Le patin va plus vite que la cloche : le
        frottement le freine. Le guide, non représenté, l'entraîne par un effort perpendiculaire au rayon.
      en: >-
        The drum pushes and the spring pulls, both towards the axis. The lining moves faster than the drum, so
        friction holds it back. The guide, which is not shown, drives it with a force normal to the radius.

  - id: F_formula
    tex: F_n
    points: 1.5
    ask:
      fr: Exprimer l'effort normal $F_n$ de la cloche sur une masselotte en contact.
      en: Express the normal force $F_n$ of the drum on a shoe in contact.
    symbols: [m, r_G, omega, F_s]
    answer: m*r_G*omega^2 - F_s
    unit: N
    hints:
      - fr: >-
          $G$ décrit un cercle à vitesse constante : projeter le principe fondamental sur le rayon.
        en: >-
          $G$ moves round a circle at constant speed: write Newton's second law along the radius.
    solution:
      fr: |
        On isole une masselotte, et l'on note $\vec{u}$ le vecteur unitaire de $O$ vers $G$. Son centre de
        masse a un mouvement circulaire uniforme :
        $$\vec{a}_G = -{{ given.r }}\,\omega^2\,\vec{u}$$
        L'effort du guide et le frottement sont perpendiculaires à $\vec{u}$. Le théorème de la résultante
        dynamique, projeté sur $\vec{u}$, ne garde que la cloche et le ressort :
        $$-F_n - {{ given.F }} = -m\,{{ given.r }}\,\omega^2$$
      en: |
        Isolate a shoe, and let $\vec{u}$ be the unit vector from $O$ to $G$. Its centre of mass is in uniform
        circular motion:
        $$\vec{a}_G = -{{ given.r }}\,\omega^2\,\vec{u}$$
        Friction and the force of the guide are perpendicular to $\vec{u}$. Along $\vec{u}$, Newton's second
        law keeps only the drum and the spring:
        $$-F_n - {{ given.F }} = -m\,{{ given.r }}\,\omega^2$$
    mistakes:
      - id: no-spring
        answer: m*r_G*omega^2
        feedback: &no-spring
          fr: Le ressort fournit une partie de l'effort centripète.
          en: The spring supplies part of the centripetal force.
      - id: spring-sign
        answer: m*r_G*omega^2 + F_s
        credit: 0.5
        feedback:
          fr: Le ressort écarte le patin de la cloche.
          en: The spring pulls the lining away from the drum.

  - id: omega_formula
    tex: \omega_0
    ask:
      fr: Exprimer la vitesse angulaire $\omega_0$ à laquelle les patins commencent à appuyer.
      en: Express the angular speed $\omega_0$ at which the linings start to press.
    symbols: [m, r_G, F_s]
    answer: sqrt(F_s/(m*r_G))
    unit: rad/s
    hints:
      - fr: >-
          Un contact ne peut que pousser : que vaut $F_n$ quand il s'établit ?
        en: >-
          A contact can only push: what is $F_n$ when it begins?
    solution:
      fr: |
        Quand le contact s'établit, $F_n = 0$ : le ressort fournit seul l'effort centripète.
        $$m\,{{ given.r }}\,\omega_0^2 = {{ given.F }} \quad\Rightarrow\quad \omega_0^2 = \frac{ {{ given.F }} }{m\,{{ given.r }} }$$
      en: |
        When contact begins, $F_n = 0$: the spring alone supplies the centripetal force.
        $$m\,{{ given.r }}\,\omega_0^2 = {{ given.F }} \quad\Rightarrow\quad \omega_0^2 = \frac{ {{ given.F }} }{m\,{{ given.r }} }$$
    mistakes:
      - id: half-for-energy
        answer: sqrt(2)*omega_formula
        feedback:
          fr: L'accélération centripète ne contient pas le facteur ½ d'une énergie.
          en: The centripetal acceleration does not hold the factor ½ of an energy.

  - id: C_formula
    tex: C
    ask:
      fr: Exprimer le couple $C$ que l'embrayage peut transmettre, patins en contact.
      en: Express the torque $C$ that the clutch can carry, with its linings in contact.
    symbols: [n, f, R, m, r_G, omega, F_s]
    answer: n*f*R*F_formula
    unit: N.m
    hints:
      - fr: Le frottement agit sur la cloche, à son rayon.
        en: Friction acts on the drum, at its radius.
    solution:
      fr: |
        On isole la cloche. Les efforts normaux passent par l'axe. À la limite du glissement, chacun des $n$
        patins exerce un frottement $T = f F_n$, dont le bras de levier est le rayon de la cloche :
        $$C = n \times f F_n \times {{ given.R }}, \qquad F_n = m\,{{ given.r }}\,\omega^2 - {{ given.F }}$$
      en: |
        Isolate the drum. The normal forces pass through the axis. At the point of slipping, each of the $n$
        linings exerts a friction force $T = f F_n$, whose lever arm is the radius of the drum:
        $$C = n \times f F_n \times {{ given.R }}, \qquad F_n = m\,{{ given.r }}\,\omega^2 - {{ given.F }}$$
    remark:
      fr: >-
        Le couple part de zéro et croît avec le carré du régime : le démarrage est progressif.
      en: The torque starts from zero and grows with the square of the speed, so the start is gradual.
    mistakes:
      - id: one-pad
        answer: C_formula/n
        credit: 0.5
        feedback: &one-pad
          fr: C'est le couple d'une seule masselotte.
          en: That is the torque of a single shoe.
      - id: arm-at-G
        answer: C_formula*r_G/R
        feedback: &arm
          fr: Le frottement agit en $A$, pas en $G$.
          en: Friction acts at $A$, not at $G$.

  - id: N_0
    ask:
      fr: Calculer le régime $N_0$ auquel les patins commencent à appuyer, en tr/min.
      en: Calculate the speed $N_0$ at which the linings start to press, in rpm.
    answer: omega_formula
    unit: tr/min
    plausible: [1800 tr/min, 2800 tr/min]
    hints:
      - fr: La formule donne des rad/s, et un tour vaut $2\pi$ radians.
        en: The formula gives rad/s, and one turn is $2\pi$ radians.
    solution:
      fr: À ce régime, le ressort fournit seul l'effort centripète.
      en: At this speed the spring alone supplies the centripetal force.
    remark:
      fr: Le ralenti doit rester en dessous, pour que le scooter n'avance pas seul.
      en: The idling speed must stay below it, so that the scooter does not creep.
    mistakes:
      - id: drum-radius
        answer: sqrt(F_s/(m*R))
        feedback:
          fr: L'accélération est celle du centre de masse, pas celle du patin.
          en: The acceleration is that of the centre of mass, not that of the lining.

  - id: C
    ask:
      fr: Calculer le couple transmissible $C$ au régime $N$.
      en: Calculate the torque $C$ that the clutch can carry at the speed $N$.
    answer: C_formula
    unit: N.m
    plausible: [5 N.m, 75 N.m]
    hints:
      - fr: Convertir le régime en rad/s avant de l'élever au carré.
        en: Convert the speed to rad/s before squaring it.
    solution:
      fr: Au régime $N$, les patins appuient sur la cloche et leurs frottements s'ajoutent.
      en: At the speed $N$ the linings press on the drum, and their friction adds up.
    mistakes:
      - {id: one-pad, answer: C/n, credit: 0.5, feedback: *one-pad}
      - {id: no-spring, answer: n*f*R*m*r_G*N^2, feedback: *no-spring}
      - {id: arm-at-G, answer: C*r_G/R, feedback: *arm}

  - id: N_1
    ask:
      fr: >-
        La roue oppose à la cloche un couple $C_r$. Calculer le régime $N_1$ à partir duquel l'embrayage peut
        le vaincre, en tr/min.
      en: >-
        The wheel holds the drum back with a torque $C_r$. Calculate the speed $N_1$ from which the clutch can
        overcome it, in rpm.
    answer: sqrt((F_s + C_r/(n*f*R))/(m*r_G))
    also: [N_0*sqrt(1 + C_r/(n*f*R*F_s))]
    unit: tr/min
    plausible: [2000 tr/min, 4600 tr/min]
    hints:
      - fr: Chercher d'abord l'effort normal qui donne le couple $C_r$.
        en: First find the normal force that gives the torque $C_r$.
    solution:
      fr: |
        On égale le couple transmissible à $C_r$, puis on isole la vitesse $\omega_1$, qui est $N_1$ en
        rad/s{% if given == 'diameters' %}. On note $R$ le rayon de la cloche{% endif %}{% if given == 'diameters' or given == 'depth' %} ;
        $r_G$ est la distance $OG${% endif %} :
        $$n f R\,(m\,r_G\,\omega_1^2 - F_s) = C_r \quad\Rightarrow\quad m\,r_G\,\omega_1^2 = F_s + \frac{C_r}{n f R}$$
      en: |
        Set the torque capacity equal to $C_r$, then solve for the speed $\omega_1$, which is $N_1$ in
        rad/s{% if given == 'diameters' %}. Let $R$ be the radius of the drum{% endif %}{% if given == 'diameters' or given == 'depth' %};
        $r_G$ is the distance $OG${% endif %}:
        $$n f R\,(m\,r_G\,\omega_1^2 - F_s) = C_r \quad\Rightarrow\quad m\,r_G\,\omega_1^2 = F_s + \frac{C_r}{n f R}$$
    mistakes:
      - {id: no-spring, answer: sqrt(C_r/(n*f*R*m*r_G)), feedback: *no-spring}

  - id: state
    points: 0.5
    ask:
      fr: >-
        Le scooter est à l'arrêt, et le couple à vaincre est $C_r$. Que se passe-t-il si le moteur tourne au
        régime $N_2$ ?
      en: >-
        The scooter is at rest, and the torque to overcome is $C_r$. What happens if the engine runs at the
        speed $N_2$?
    options:
      free: {fr: Les patins ne touchent pas la cloche., en: The linings do not touch the drum.}
      slips:
        fr: Les patins frottent et chauffent, mais la cloche reste immobile.
        en: The linings rub and heat up, but the drum stays still.
      drives: {fr: La cloche se met à tourner., en: The drum starts to turn.}
    answer: {free: N_2 < N_0, slips: N_0 <= N_2 <= N_1, drives: N_2 > N_1}
    hints:
      - fr: >-
          Il y a deux seuils : celui du contact, et celui du couple à vaincre.
        en: >-
          There are two thresholds: that of contact, and that of the torque to overcome.
    solution:
      fr: >-
        Sous $N_0$ = {{ N_0 }}, il n'y a pas de contact. Entre $N_0$ et $N_1$ = {{ N_1 }}, le couple de
        frottement reste inférieur à $C_r$. Au-delà de $N_1$, il l'emporte. Ici, $N_2$ = {{ N_2 }}.
      en: >-
        Below $N_0$ = {{ N_0 }} there is no contact. Between $N_0$ and $N_1$ = {{ N_1 }} the friction torque
        stays below $C_r$. Above $N_1$ it prevails. Here $N_2$ = {{ N_2 }}.
    plot:
      file: centrifugal-clutch-torque.svg.j2
      alt:
        fr: >-
          Le couple transmissible est nul jusqu'à N0, puis croît en parabole et atteint le couple résistant à
          N1.
        en: >-
          The torque capacity is zero up to N0, then rises as a parabola and reaches the resisting torque at
          N1.

forms:
  given:
    force:
      words:
        name: {fr: effort du ressort, en: spring force}
        size: &radii
          fr: >-
            La cloche a un rayon $R$, et le centre de masse $G$ d'une masselotte en contact est à la distance
            $r_G$ de l'axe.
          en: >-
            The drum has a radius $R$, and the centre of mass $G$ of a shoe in contact is at a distance $r_G$
            from the axis.
        spring: &force
          fr: Dans cette position, un ressort rappelle la masselotte vers l'axe avec un effort $F_s$.
          en: In this position, a spring pulls the shoe towards the axis with a force $F_s$.
        r: r_G
        R: R
        F: F_s
    stiffness:
      words:
        name: {fr: raideur, en: stiffness}
        size: *radii
        spring:
          fr: >-
            Dans cette position, un ressort de raideur $k$, allongé de $x$, rappelle la masselotte vers l'axe
            avec un effort $F_s$.
          en: >-
            In this position, a spring of stiffness $k$, stretched by $x$, pulls the shoe towards the axis
            with a force $F_s$.
        r: r_G
        R: R
        F: k\,x
      parameters:
        k: {from: 40 N/mm, to: 80 N/mm, step: 2 N/mm, label: {fr: raideur du ressort, en: spring stiffness}}
        x: {from: 6 mm, to: 9 mm, step: 0.5 mm, label: {fr: allongement, en: extension}}
      symbols:
        F_s: {value: k*x, unit: N}
      questions:
        F_formula: {symbols: [m, r_G, omega, k, x]}
        omega_formula: {symbols: [m, r_G, k, x]}
        C_formula: {symbols: [n, f, R, m, r_G, omega, k, x]}
    depth:
      words:
        name: {fr: distance à la cloche, en: distance from the drum}
        size:
          fr: >-
            La cloche a un rayon $R$, et le centre de masse $G$ d'une masselotte en contact est à la distance
            $e$ de sa paroi.
          en: >-
            The drum has a radius $R$, and the centre of mass $G$ of a shoe in contact is at a distance $e$
            from its wall.
        spring: *force
        r: (R - e)
        R: R
        F: F_s
      parameters:
        e: {from: 0.2*R, to: 0.3*R, step: 1 mm, label: {fr: distance $GA$, en: distance $GA$}}
      symbols:
        r_G: {value: R - e, unit: mm}
      questions:
        F_formula: {symbols: [m, R, e, omega, F_s]}
        omega_formula: {symbols: [m, R, e, F_s]}
        C_formula: {symbols: [n, f, R, m, e, omega, F_s]}
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        size:
          fr: >-
            La cloche a un diamètre $D$, et le centre de masse $G$ d'une masselotte en contact décrit un
            cercle de diamètre $d$.
          en: >-
            The drum has a diameter $D$, and the centre of mass $G$ of a shoe in contact moves round a circle
            of diameter $d$.
        spring: *force
        r: \frac{d}{2}
        R: \frac{D}{2}
        F: F_s
      parameters:
        D: {from: 104 mm, to: 136 mm, step: 2 mm, label: {fr: diamètre de la cloche, en: drum diameter}}
        d: {from: 0.7*D, to: 0.8*D, step: 2 mm, label: {fr: diamètre décrit par $G$, en: diameter of the path of $G$}}
      symbols:
        R: {value: D/2, unit: mm}
        r_G: {value: d/2, unit: mm}
      questions:
        F_formula: {symbols: [m, d, omega, F_s], answer: m*d*omega^2/2 - F_s}
        omega_formula: {symbols: [m, d, F_s], answer: sqrt(2*F_s/(m*d))}
        C_formula: {symbols: [n, f, D, m, d, omega, F_s], answer: n*f*D/2*F_formula}
  notation:
    plain:
      words: {name: m}
    indexed:
      words: {name: m₁}
      rename: {m: m1}

examples:
  - values: {n: 3, m: 0.2 kg, r_G: 45 mm, R: 60 mm, f: 0.3, F_s: 300 N, N: 4000 tr/min, C_r: 16.2 N.m}
    answers: {N_0: 1743.5 tr/min, C: 69.07 N.m, N_1: 2465.6 tr/min}
  - values: {given: depth, n: 3, m: 0.2 kg, e: 15 mm, R: 60 mm, f: 0.3, F_s: 300 N, N: 4000 tr/min}
    answers: {N_0: 1743.5 tr/min, C: 69.07 N.m}
