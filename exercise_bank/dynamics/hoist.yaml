version: 1
title: {fr: Démarrage d'un treuil de levage, en: Starting a hoist}
objective:
  fr: Ramener une chaîne de transmission à l'arbre du moteur, par le théorème de l'énergie cinétique.
  en: Refer a drive train to the motor's shaft, with the work–energy theorem.
difficulty: 2
duration: 40
skills:
  - {fr: Inertie équivalente, en: Equivalent inertia}
  - {fr: Énergie et puissance, en: Energy and power}
  - {fr: Principe fondamental de la dynamique, en: Newton's second law}
statement:
  fr: |
    Le moteur d'un treuil exerce le couple $C_m$ sur son rotor, de moment d'inertie $J_m$ et de vitesse
    angulaire $\omega$. Par un réducteur de rapport {{ given.ratio }}, il entraîne un tambour de
    {{ given.size }}, où s'enroule un câble. {{ rig.load }}

    Au démarrage, la charge **monte** à la vitesse $v$, avec l'accélération constante $a = \dot{v}$ ; $\omega$
    et $C_m$ sont alors positifs. Le câble est inextensible et ne glisse pas. On néglige les pertes, ainsi que
    les masses et les inerties qui ne sont pas données.
  en: |
    The motor of a hoist exerts the torque $C_m$ on its rotor, of moment of inertia $J_m$ and angular velocity
    $\omega$. Through a reducer of ratio {{ given.ratio }} it drives a drum of {{ given.size }}, on which a
    cable winds. {{ rig.load }}

    At the start, the load **rises** at the speed $v$, with the constant acceleration $a = \dot{v}$; $\omega$
    and $C_m$ are then positive. The cable neither stretches nor slips. Losses are neglected, as are the
    masses and inertias that are not given.
figure:
  file: hoist.svg.j2
  alt:
    fr: Le moteur entraîne le réducteur, puis le tambour. {{ rig.plain }}
    en: The motor drives the reducer, then the drum. {{ rig.plain }}

tables:
  cables:
    a: {name: {fr: 5 mm, en: 5 mm}, F_r: 15 kN}
    b: {name: {fr: 6 mm, en: 6 mm}, F_r: 21 kN}
    c: {name: {fr: 7 mm, en: 7 mm}, F_r: 29 kN}
    d: {name: {fr: 8 mm, en: 8 mm}, F_r: 38 kN}
    e: {name: {fr: 9 mm, en: 9 mm}, F_r: 48 kN}
    f: {name: {fr: 10 mm, en: 10 mm}, F_r: 59 kN}
parameters:
  m: {from: 220 kg, to: 1050 kg, step: 10 kg, label: {fr: masse de la charge, en: mass of the load}}
  R: {from: 100 mm, to: 200 mm, step: 5 mm, label: {fr: rayon du tambour, en: drum radius}}
  k: {values: [0.016, 0.02, 0.025, 0.032, 0.04], label: {fr: rapport du réducteur, en: ratio of the reducer}}
  J_m:
    from: 0.008 kg.m^2
    to: 0.03 kg.m^2
    step: 0.001 kg.m^2
    label: {fr: inertie du rotor, en: inertia of the rotor}
  a: {from: 0.5 m/s^2, to: 1.2 m/s^2, step: 0.1 m/s^2, label: {fr: accélération de la charge, en: acceleration of the load}}
  g: {value: 9.81 m/s^2, label: {fr: pesanteur, en: gravity}}
constraints: [J_eq > 1.15*J_m]
symbols:
  omega: {unit: rad/s, label: {fr: vitesse angulaire du moteur, en: angular velocity of the motor}}
  omega_dot: {unit: rad/s^2, label: {fr: accélération angulaire du moteur, en: angular acceleration of the motor}}
  arm: {value: k*R, unit: mm, tex: \ell}
  half: {value: k*R/2, unit: mm}
  holding: {value: m*g*arm, unit: N.m}
  cable: {row: cables.F_r >= 5*T}

questions:
  - id: v_formula
    tex: v
    ask: {fr: Exprimer la vitesse $v$ de la charge., en: Express the speed $v$ of the load.}
    symbols: [omega, k, R]
    answer: arm*omega
    unit: m/s
    hints:
      - fr: Passer du moteur au tambour, du tambour au câble, puis du câble à la charge.
        en: Go from the motor to the drum, from the drum to the cable, then from the cable to the load.
    solution:
      fr: |
        Le tambour tourne à la vitesse $\omega_t$ que lui donne le réducteur. Le câble, qui ne glisse pas,
        s'enroule à la vitesse $v_c$ de sa périphérie. {{ rig.speed }}

        $$\omega_t = {{ given.turn }} \qquad v_c = {{ given.radius }}\,\omega_t \qquad v = {% if rig == 'block' %}\frac{v_c}{2}{% else %}v_c{% endif %}$$
      en: |
        The drum turns at the speed $\omega_t$ that the reducer gives it. The cable does not slip, so it winds
        at the speed $v_c$ of the drum's rim. {{ rig.speed }}

        $$\omega_t = {{ given.turn }} \qquad v_c = {{ given.radius }}\,\omega_t \qquad v = {% if rig == 'block' %}\frac{v_c}{2}{% else %}v_c{% endif %}$$
    mistakes:
      - id: inverse-ratio
        answer: v_formula/k^2
        feedback: {fr: Le tambour tourne moins vite que le moteur., en: The drum turns slower than the motor.}

  - id: J_formula
    tex: J_\mathrm{eq}
    points: 1.5
    ask:
      fr: Exprimer l'inertie équivalente $J_\mathrm{eq}$ de tout ce qui bouge, ramenée à l'arbre du moteur.
      en: Express the equivalent inertia $J_\mathrm{eq}$ of all that moves, referred to the motor's shaft.
    symbols: [J_m, m, k, R]
    answer: J_m + m*arm^2
    unit: kg.m^2
    hints:
      - fr: Mettre l'énergie cinétique totale sous la forme $J_\mathrm{eq}\,\omega^2/2$.
        en: Put the whole kinetic energy in the form $J_\mathrm{eq}\,\omega^2/2$.
    solution:
      fr: |
        Par définition, l'énergie cinétique de l'ensemble s'écrit $J_\mathrm{eq}\,\omega^2/2$. Le rotor tourne
        autour d'un axe fixe ; {{ rig.moving }} à la vitesse $v = {{ rig.travel }}\,\omega$, où
        $\ell = {{ given.arm }}$ est la longueur de câble enroulée par radian du moteur :

        $$E_c = \frac{J_m\,\omega^2}{2} + \frac{ {{ rig.mass }}\,v^2}{2} = \frac{1}{2}\left(J_m + {{ rig.inertia }}\right)\omega^2$$
      en: |
        By definition, the kinetic energy of the whole is $J_\mathrm{eq}\,\omega^2/2$. The rotor turns about a
        fixed axis; {{ rig.moving }} at the speed $v = {{ rig.travel }}\,\omega$, where
        $\ell = {{ given.arm }}$ is the length of cable wound per radian of the motor:

        $$E_c = \frac{J_m\,\omega^2}{2} + \frac{ {{ rig.mass }}\,v^2}{2} = \frac{1}{2}\left(J_m + {{ rig.inertia }}\right)\omega^2$$
    remark:
      fr: Le rapport du réducteur intervient au carré ; vue du moteur, une lourde charge a donc peu d'inertie.
      en: The reducer's ratio is squared, so a heavy load has little inertia as the motor sees it.
    mistakes:
      - id: ratio-not-squared
        answer: J_m + (J_formula - J_m)/k
        feedback: &squared
          fr: L'énergie cinétique contient le carré de la vitesse, donc le carré du rapport.
          en: Kinetic energy holds the square of the speed, hence the square of the ratio.
      - id: no-rotor
        answer: J_formula - J_m
        feedback: &rotor
          fr: Le rotor du moteur a lui aussi de l'énergie cinétique.
          en: The motor's rotor has kinetic energy too.

  - id: motion
    points: 1.5
    ask:
      fr: >-
        Écrire l'équation du mouvement, qui lie le couple $C_m$ à l'accélération angulaire $\dot\omega$ du
        moteur.
      en: >-
        Write the equation of motion, between the torque $C_m$ and the motor's angular acceleration
        $\dot\omega$.
    symbols: [C_m, J_eq, omega_dot, m, g, k, R]
    answer: J_eq*omega_dot = C_m - m*g*arm
    hints:
      - fr: Appliquer le théorème de l'énergie cinétique à tout ce qui bouge.
        en: Apply the work–energy theorem to all that moves.
      - fr: Seuls le moteur et la pesanteur développent une puissance.
        en: Only the motor and gravity develop any power.
    solution:
      fr: |
        On isole tout ce qui bouge, dans le repère galiléen du bâti. Les liaisons sont parfaites et le câble
        inextensible : leurs actions ne développent aucune puissance. Le moteur fournit $C_m\,\omega$.
        {{ rig.power }}

        Le théorème de l'énergie cinétique s'écrit, avec $v = {{ rig.travel }}\,\omega$ et
        $\ell = {{ given.arm }}$ :

        $$\frac{\mathrm{d}}{\mathrm{d}t}\left(\frac{J_\mathrm{eq}\,\omega^2}{2}\right) = J_\mathrm{eq}\,\omega\,\dot\omega = C_m\,\omega - {{ rig.net }}\,g\,{{ rig.travel }}\,\omega$$

        On simplifie par $\omega$, qui n'est pas nul.
      en: |
        Isolate all that moves, in the inertial frame of the machine. The joints are perfect and the cable
        does not stretch, so their forces develop no power. The motor gives $C_m\,\omega$. {{ rig.power }}

        With $v = {{ rig.travel }}\,\omega$ and $\ell = {{ given.arm }}$, the work–energy theorem reads:

        $$\frac{\mathrm{d}}{\mathrm{d}t}\left(\frac{J_\mathrm{eq}\,\omega^2}{2}\right) = J_\mathrm{eq}\,\omega\,\dot\omega = C_m\,\omega - {{ rig.net }}\,g\,{{ rig.travel }}\,\omega$$

        Divide by $\omega$, which is not zero.
    remark:
      fr: À vitesse constante, le moteur ne fournit plus que le couple qui équilibre la pesanteur.
      en: At constant speed, the motor only gives the torque that balances gravity.
    mistakes:
      - id: weight-sign
        answer: J_eq*omega_dot = C_m + holding
        credit: 0.5
        feedback: &weight-sign
          fr: La charge monte, donc son poids résiste au mouvement.
          en: The load rises, so its weight resists the motion.
      - id: no-weight
        answer: J_eq*omega_dot = C_m
        feedback: &no-weight
          fr: Le moteur doit aussi vaincre le poids de la charge.
          en: The motor must also overcome the load's weight.

  - id: J_eq
    label: {fr: inertie équivalente sur l'arbre du moteur, en: equivalent inertia on the motor's shaft}
    ask:
      fr: Calculer l'inertie équivalente $J_\mathrm{eq}$, ramenée à l'arbre du moteur.
      en: Calculate the equivalent inertia $J_\mathrm{eq}$, referred to the motor's shaft.
    answer: J_formula
    unit: kg.m^2
    plausible: [0.008 kg.m^2, 0.15 kg.m^2]
    hints:
      - {fr: Convertir la dimension du tambour en mètres., en: Convert the drum's size to metres.}
    solution:
      fr: On ajoute à l'inertie du rotor celle des masses en translation, ramenée à son arbre.
      en: Add the inertia of the translating masses, referred to the rotor's shaft, to that of the rotor.
    remark:
      fr: Le rotor est léger mais rapide ; son inertie n'est pas négligeable devant celle de la charge.
      en: The rotor is light but fast; its inertia is not negligible beside the load's.
    mistakes:
      - {id: ratio-not-squared, answer: J_m + (J_eq - J_m)/k, feedback: *squared}
      - {id: no-rotor, answer: J_eq - J_m, feedback: *rotor}

  - id: alpha
    tex: \dot\omega
    ask:
      fr: Calculer l'accélération angulaire $\dot\omega$ du moteur.
      en: Calculate the motor's angular acceleration $\dot\omega$.
    answer: a/arm
    unit: rad/s^2
    plausible: [50 rad/s^2, 1600 rad/s^2]
    hints:
      - fr: Dériver la relation entre la vitesse de la charge et celle du moteur.
        en: Differentiate the relation between the load's speed and the motor's.
    solution:
      fr: >-
        Le tambour enroule une longueur constante $\ell$ de câble par radian du moteur. En dérivant
        $v = {{ rig.travel }}\,\omega$, on obtient $a = {{ rig.travel }}\,\dot\omega$.
      en: >-
        The drum winds a constant length $\ell$ of cable per radian of the motor. Differentiating
        $v = {{ rig.travel }}\,\omega$ gives $a = {{ rig.travel }}\,\dot\omega$.
    mistakes:
      - id: drum-for-motor
        answer: alpha*k
        feedback:
          fr: C'est l'accélération angulaire du tambour.
          en: That is the angular acceleration of the drum.

  - id: C_m
    label: {fr: couple du moteur, en: motor torque}
    ask:
      fr: Calculer le couple $C_m$ du moteur pendant le démarrage.
      en: Calculate the motor's torque $C_m$ during the start.
    answer: J_eq*alpha + m*g*arm
    unit: N.m
    plausible: [3 N.m, 110 N.m]
    hints:
      - fr: Le couple a deux parts ; l'une accélère les masses, l'autre équilibre la pesanteur.
        en: The torque has two parts; one accelerates the masses, the other balances gravity.
    solution:
      fr: >-
        D'après le théorème de l'énergie cinétique, le moteur accélère l'inertie équivalente et équilibre la
        pesanteur, dont le bras de levier sur son arbre est $v/\omega = {{ rig.travel }}$.
      en: >-
        By the work–energy theorem, the motor accelerates the equivalent inertia and balances gravity, whose
        lever arm on its shaft is $v/\omega = {{ rig.travel }}$.
    mistakes:
      - {id: no-weight, answer: J_eq*alpha, feedback: *no-weight}
      - id: static-torque
        answer: holding
        feedback:
          fr: C'est le couple à vitesse constante ; il faut aussi accélérer les masses.
          en: That is the torque at constant speed; the masses must also be accelerated.
      - {id: no-rotor, answer: C_m - J_m*alpha, feedback: *rotor}

  - id: T
    ask:
      fr: Calculer la tension $T$ {{ rig.fall }} pendant le démarrage.
      en: Calculate the tension $T$ {{ rig.fall }} during the start.
    answer: m*(g + a)
    unit: N
    plausible: [1.5 kN, 13 kN]
    hints:
      - fr: Isoler la charge seule ; elle n'est pas en équilibre.
        en: Isolate the load alone; it is not in equilibrium.
    solution:
      fr: |
        ![La charge isolée, tirée vers le haut par le câble et vers le bas par son poids. Son accélération est dirigée vers le haut.](hoist-actions.svg.j2 "7.5 cm")

        {{ rig.isolate }} Le théorème de la résultante dynamique, sur la verticale ascendante, donne :

        $${% if rig == 'block' %}2{% endif %}T - m\,g = m\,a$$
      en: |
        ![The load isolated, pulled up by the cable and down by its weight. Its acceleration is upwards.](hoist-actions.svg.j2 "7.5 cm")

        {{ rig.isolate }} Newton's second law, along the upward vertical, gives:

        $${% if rig == 'block' %}2{% endif %}T - m\,g = m\,a$$
    mistakes:
      - id: static-tension
        answer: T*g/(g + a)
        feedback:
          fr: C'est la tension à vitesse constante ; ici la charge accélère.
          en: That is the tension at constant speed; here the load accelerates.
      - id: downwards
        answer: T*(g - a)/(g + a)
        feedback:
          fr: L'accélération est dirigée vers le haut ; elle augmente la tension.
          en: The acceleration is upwards, so it raises the tension.

  - id: size
    ask:
      fr: |
        La charge de rupture $F_r$ du câble doit valoir au moins cinq fois sa tension au démarrage. Quel est
        le plus petit diamètre du tableau qui convient ?

        {{ cables }}
      en: |
        The cable's breaking load $F_r$ must be at least five times its tension at the start. Which is the
        smallest diameter in the table that will do?

        {{ cables }}
    answer: cable
    hints:
      - fr: Multiplier la tension par le coefficient de sécurité avant de lire le tableau.
        en: Multiply the tension by the safety factor before reading the table.
    solution:
      fr: >-
        Ce coefficient couvre les chocs, l'usure et la fatigue du câble. Il faut résister à
        $5\,T = {{ 5*T }}$.
      en: This factor covers shocks, and the cable's wear and fatigue. It must stand $5\,T = {{ 5*T }}$.

forms:
  rig:
    direct:
      words:
        name: {fr: levage direct, en: direct lift}
        load:
          fr: La charge, de masse $m$, pend au bout de ce câble.
          en: The load, of mass $m$, hangs from the end of that cable.
        plain:
          fr: La charge pend à un seul brin vertical, et monte.
          en: The load hangs from a single vertical fall, and rises.
        speed: &same
          fr: La charge, au bout du câble, a la même vitesse.
          en: The load, at the end of the cable, has the same speed.
        moving: &load {fr: la charge est en translation, en: the load translates}
        travel: \ell
        mass: m
        inertia: m\,\ell^2
        net: m
        power: &weight
          fr: Le poids de la charge, qui monte, développe la puissance $-m\,g\,v$.
          en: The weight of the rising load develops the power $-m\,g\,v$.
        fall: {fr: du câble, en: of the cable}
        isolate: &alone
          fr: On isole la charge, soumise à son poids et à la tension du câble.
          en: Isolate the load, under its weight and the cable's tension.
    block:
      words:
        name: {fr: mouflage à deux brins, en: two-fall block}
        load:
          fr: >-
            Ce câble passe sous une poulie mobile, qui porte la charge de masse $m$, puis remonte s'attacher
            au bâti ; ses deux brins sont verticaux.
          en: >-
            That cable goes under a moving pulley, which carries the load of mass $m$, then up to the frame,
            where it is tied; its two falls are vertical.
        plain:
          fr: >-
            La charge monte avec une poulie mobile, portée par deux brins verticaux ; l'un va au tambour et
            l'autre au bâti.
          en: >-
            The load rises with a moving pulley, carried by two vertical falls; one goes to the drum and the
            other to the frame.
        speed:
          fr: La longueur enroulée se partage entre les deux brins, qui raccourcissent autant l'un que l'autre.
          en: The length wound is shared between the two falls, which shorten equally.
        moving: *load
        travel: \frac{\ell}{2}
        mass: m
        inertia: \frac{m\,\ell^2}{4}
        net: m
        power: *weight
        fall: {fr: de chaque brin du câble, en: in each fall of the cable}
        isolate:
          fr: >-
            On isole la charge avec la poulie mobile. Celle-ci est sans inertie, donc ses deux brins ont la
            même tension.
          en: >-
            Isolate the load with the moving pulley. The pulley has no inertia, so its two falls have the same
            tension.
      parameters:
        m: {from: 440 kg, to: 2100 kg, step: 20 kg}
      symbols:
        holding: m*g*arm/2
      questions:
        v_formula:
          answer: half*omega
          mistakes:
            one-fall:
              answer: 2*v_formula
              credit: 0.5
              feedback:
                fr: La longueur enroulée se partage entre deux brins.
                en: The length wound is shared between two falls.
        J_formula: {answer: J_m + m*half^2}
        motion: {answer: J_eq*omega_dot = C_m - m*g*half}
        alpha: {answer: 2*a/arm}
        C_m: {answer: J_eq*alpha + m*g*arm/2}
        T:
          answer: m*(g + a)/2
          mistakes:
            one-fall:
              answer: 2*T
              credit: 0.5
              feedback: {fr: Deux brins portent la charge., en: Two falls carry the load.}
    counterweight:
      words:
        name: {fr: contrepoids, en: counterweight}
        load:
          fr: >-
            La charge, de masse $m$, pend à un bout de ce câble ; à l'autre bout, un contrepoids de masse
            $m/3$ descend d'autant qu'elle monte.
          en: >-
            The load, of mass $m$, hangs from one end of that cable; at the other end, a counterweight of mass
            $m/3$ goes down as much as it rises.
        plain:
          fr: La charge pend d'un côté du tambour et monte ; le contrepoids pend de l'autre côté et descend.
          en: >-
            The load hangs on one side of the drum and rises; the counterweight hangs on the other side and
            goes down.
        speed: *same
        moving: {fr: la charge et le contrepoids sont en translation, en: the load and the counterweight translate}
        travel: \ell
        mass: (m + m/3)
        inertia: \frac{4\,m\,\ell^2}{3}
        net: \left(m - \frac{m}{3}\right)
        power:
          fr: >-
            Le poids de la charge, qui monte, développe la puissance $-m\,g\,v$ ; celui du contrepoids, qui
            descend, $+m\,g\,v/3$.
          en: >-
            The weight of the rising load develops the power $-m\,g\,v$, and that of the falling counterweight
            $+m\,g\,v/3$.
        fall: {fr: du brin qui porte la charge, en: in the fall that carries the load}
        isolate: *alone
      symbols:
        holding: 2*m*g*arm/3
      questions:
        J_formula:
          answer: J_m + 4*m*arm^2/3
          mistakes:
            masses-subtracted: &subtracted
              answer: J_m + 2*m*arm^2/3
              feedback:
                fr: >-
                  Le contrepoids soulage le moteur d'un poids, mais son énergie cinétique s'ajoute aux autres.
                en: >-
                  The counterweight relieves the motor of some weight, but its kinetic energy adds to the
                  others.
        motion: {answer: J_eq*omega_dot = C_m - (m - m/3)*g*arm}
        J_eq: {mistakes: {masses-subtracted: *subtracted}}
        C_m: {answer: J_eq*alpha + 2*m*g*arm/3}
  given:
    k_radius:
      words:
        name: 'k, R'
        ratio: &k {fr: '$k = \omega_{\text{tambour}}/\omega$', en: '$k = \omega_{\text{drum}}/\omega$'}
        size: &radius {fr: rayon $R$, en: radius $R$}
        turn: k\,\omega
        radius: R
        arm: k\,R
    i_radius:
      words:
        name: 'i, R'
        ratio: &i {fr: '$i = \omega/\omega_{\text{tambour}}$', en: '$i = \omega/\omega_{\text{drum}}$'}
        size: *radius
        turn: \frac{\omega}{i}
        radius: R
        arm: R/i
      parameters:
        i: &reduction {values: [25, 31.5, 40, 50, 63], label: {fr: rapport de réduction, en: reduction ratio}}
      symbols:
        k: {value: 1/i}
        arm: R/i
        half: R/(2*i)
      questions:
        v_formula: {symbols: [omega, i, R]}
        J_formula: {symbols: [J_m, m, i, R]}
        motion: {symbols: [C_m, J_eq, omega_dot, m, g, i, R]}
    k_diameter:
      words:
        name: 'k, D'
        ratio: *k
        size: &diameter {fr: diamètre $D$, en: diameter $D$}
        turn: k\,\omega
        radius: \frac{D}{2}
        arm: k\,D/2
      parameters:
        D: &D {from: 200 mm, to: 400 mm, step: 10 mm, label: {fr: diamètre du tambour, en: drum diameter}}
      symbols:
        R: {value: D/2, unit: mm}
        arm: k*D/2
        half: k*D/4
      questions:
        v_formula: {symbols: [omega, k, D]}
        J_formula: {symbols: [J_m, m, k, D]}
        motion: {symbols: [C_m, J_eq, omega_dot, m, g, k, D]}
    i_diameter:
      words:
        name: 'i, D'
        ratio: *i
        size: *diameter
        turn: \frac{\omega}{i}
        radius: \frac{D}{2}
        arm: D/(2i)
      parameters:
        D: *D
        i: *reduction
      symbols:
        R: {value: D/2, unit: mm}
        k: {value: 1/i}
        arm: D/(2*i)
        half: D/(4*i)
      questions:
        v_formula: {symbols: [omega, i, D]}
        J_formula: {symbols: [J_m, m, i, D]}
        motion: {symbols: [C_m, J_eq, omega_dot, m, g, i, D]}

examples:
  - values: {m: 500 kg, R: 150 mm, k: 0.025, J_m: 0.012 kg.m^2, a: 0.8 m/s^2}
    answers: {J_eq: 0.01903 kg.m^2, alpha: 213.3 rad/s^2, C_m: 22.45 N.m, T: 5305 N}
