version: 1
title: {fr: Palan électrique d'un atelier, en: Electric hoist of a workshop}
objective:
  fr: Dimensionner un appareil de levage, de son cycle à son moteur, son frein et sa poutre.
  en: Size a hoist, from its duty cycle to its motor, its brake and its beam.
difficulty: 3
duration: 120
skills:
  - {fr: Loi entrée-sortie, en: Input–output law}
  - {fr: Énergie et puissance, en: Energy and power}
  - {fr: Couple transmissible, en: Torque capacity}
  - {fr: Dimensionnement, en: Sizing}
statement:
  fr: |
    Un palan lève une masse $m$, suspendue à $n$ brins verticaux d'un même câble. Un seul bout s'enroule
    sur un tambour de {{ given.size }}, que le moteur entraîne par deux engrenages : $Z_1$ mène $Z_2$, puis
    $Z_3$, solidaire de $Z_2$, mène $Z_4$. Les quatre parties sont presque indépendantes.

    - **A. Mouvement.** La charge monte de $H$ en une durée $T$ : elle accélère uniformément
      pendant $t_a$, garde sa vitesse $v$, puis ralentit uniformément pendant $t_a$.
    - **B. Moteur.** Son rotor a le moment d'inertie $J$ ; celui de la transmission est négligé. La
      charge reçoit la fraction $\eta$ de la puissance qui entre dans le réducteur.
    - **C. Frein.** Des ressorts serrent avec un effort $F$ un disque lié au rotor. Il frotte par ses deux
      faces sur des garnitures annulaires de rayons $r_i$ et $r_e$, {{ lining.state }}. Le frein doit tenir $s$ fois la charge,
      la transmission étant alors supposée sans pertes.
    - **D. Poutre.** {{ beam.layout }} Elle ne porte que le poids de la charge, au repos. Le tableau donne
      le module de flexion $W$ et le moment quadratique $I$ des profilés.

    {{ sections }}
  en: |
    A hoist lifts a mass $m$, which hangs from $n$ vertical falls of one rope. Only one end winds on a drum
    of {{ given.size }}, which the motor drives through two gear pairs: $Z_1$ drives $Z_2$, then $Z_3$, which
    turns with $Z_2$, drives $Z_4$. The four parts are almost independent.

    - **A. Motion.** The load rises by $H$ in a time $T$: it speeds up uniformly for $t_a$, keeps its
      speed $v$, then slows down uniformly for $t_a$.
    - **B. Motor.** Its rotor has the moment of inertia $J$; that of the drive is neglected. The load
      gets the share $\eta$ of the power that enters the gearbox.
    - **C. Brake.** Springs clamp a disc on the rotor with a force $F$. Both its faces rub on annular linings of radii
      $r_i$ and $r_e$, {{ lining.state }}. The brake must hold $s$ times the load, with the drive then taken as lossless.
    - **D. Beam.** {{ beam.layout }} It carries only the weight of the load, at rest. The table gives
      the section modulus $W$ and the second moment of area $I$ of each section.

    {{ sections }}
figure:
  file: workshop-hoist.svg.j2
  alt:
    fr: >-
      En haut, le frein et le moteur entraînent le pignon Z1, qui mène la roue Z2. Sur l'arbre de
      Z2, le pignon Z3 mène la roue Z4, liée au tambour. La masse m pend à n brins, dont un seul s'enroule. En bas, la
      poutre de longueur L. {{ beam.plain }}
    en: >-
      Top, the brake and the motor turn the pinion Z1, which drives the wheel Z2. On the shaft of Z2,
      the pinion Z3 drives the wheel Z4, which turns the drum. The mass m hangs from n falls, only one of which is wound. Below, the
      beam of length L. {{ beam.plain }}

tables:
  sections:
    ipe200: {name: IPE 200, W: 194 cm^3, I: 1943 cm^4}
    ipe240: {name: IPE 240, W: 324 cm^3, I: 3892 cm^4}
    ipe300: {name: IPE 300, W: 557 cm^3, I: 8356 cm^4}
    ipe360: {name: IPE 360, W: 904 cm^3, I: 16270 cm^4}
    ipe450: {name: IPE 450, W: 1500 cm^3, I: 33740 cm^4}
parameters:
  m: {from: 1000 kg, to: 3200 kg, step: 50 kg, label: {fr: masse levée, en: mass lifted}}
  g: {value: 9.81 m/s^2, label: {fr: pesanteur, en: gravity}}
  n: {values: [2, 4], label: {fr: nombre de brins, en: number of falls}}
  H: {from: 3 m, to: 7 m, step: 0.5 m, label: {fr: hauteur de levage, en: height of lift}}
  T: {from: 20 s, to: 40 s, step: 1 s, label: {fr: durée du levage, en: time to lift}}
  t_a: {from: 1 s, to: 2.5 s, step: 0.1 s, label: {fr: durée du démarrage, en: time to start}}
  R: {from: 90 mm, to: 140 mm, step: 5 mm, label: {fr: rayon du tambour, en: drum radius}}
  Z1: {from: 14, to: 18, label: {fr: dents du pignon moteur, en: teeth of the motor pinion}}
  Z2: {from: 89, to: 113, label: {fr: dents de la première roue, en: teeth of the first wheel}}
  Z3: {from: 14, to: 18, label: {fr: dents du second pignon, en: teeth of the second pinion}}
  Z4: {from: 79, to: 101, label: {fr: dents de la seconde roue, en: teeth of the second wheel}}
  eta: {from: 0.8, to: 0.9, step: 0.01, label: {fr: rendement, en: efficiency}}
  J: {from: 0.04 kg.m^2, to: 0.09 kg.m^2, step: 0.005 kg.m^2, label: {fr: inertie du rotor, en: inertia of the rotor}}
  r_e: {from: 75 mm, to: 100 mm, step: 5 mm, label: {fr: rayon extérieur du frein, en: outer radius of the brake}}
  r_i: {from: 0.55*r_e, to: 0.7*r_e, step: 1 mm, label: {fr: rayon intérieur du frein, en: inner radius of the brake}}
  f: {from: 0.3, to: 0.42, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: friction coefficient}}
  s: {values: [1.5, 1.6, 1.8], label: {fr: coefficient de sécurité, en: safety factor}}
  L: {from: 5 m, to: 12 m, step: 0.5 m, label: {fr: longueur de la poutre, en: length of the beam}}
  sigma_adm: {from: 80 MPa, to: 110 MPa, step: 5 MPa, label: {fr: contrainte admissible, en: allowed stress}}
  E: {value: 210 GPa, label: {fr: module d'Young, en: Young's modulus}}
constraints: [700 rpm < N_m < 2900 rpm]
symbols:
  profile: {row: sections.W >= W_min}

questions:
  - id: v_formula
    tex: v
    ask:
      fr: '**Partie A.** Exprimer la vitesse $v$ de la charge après le démarrage.'
      en: '**Part A.** Express the speed $v$ of the load once it has started.'
    symbols: [H, T, t_a]
    answer: H/(T - t_a)
    unit: m/s
    hints:
      - fr: La hauteur parcourue est l'aire sous le graphe de la vitesse.
        en: The height is the area under the graph of the speed.
    solution:
      fr: |
        ![La vitesse monte de 0 à v, reste constante, puis retombe à 0 : un trapèze.](workshop-hoist-speed.svg.j2)

        La hauteur est l'aire sous le graphe de la vitesse : deux triangles et un rectangle.

        $$H = 2 \times \frac{v\,t_a}{2} + v\,(T - 2t_a) = v\,(T - t_a)$$
      en: |
        ![The speed rises from 0 to v, stays constant, then falls back to 0: a trapezium.](workshop-hoist-speed.svg.j2)

        The height is the area under the graph of the speed: two triangles and a rectangle.

        $$H = 2 \times \frac{v\,t_a}{2} + v\,(T - 2t_a) = v\,(T - t_a)$$
    mistakes:
      - id: no-ramps
        answer: H/(T - 2*t_a)
        feedback:
          fr: La charge monte aussi pendant qu'elle accélère et qu'elle ralentit.
          en: The load also rises while it speeds up and slows down.

  - id: v
    points: 0.5
    ask: {fr: Calculer la vitesse $v$., en: Calculate the speed $v$.}
    answer: v_formula
    unit: m/s
    plausible: [0.07 m/s, 0.45 m/s]
    hints: [{fr: Elle dépasse un peu la vitesse moyenne $H/T$., en: It is a little above the mean speed $H/T$.}]

  - id: a
    points: 0.5
    ask: {fr: Calculer l'accélération $a$ de la charge au démarrage., en: Calculate the acceleration $a$ of the load as it starts.}
    answer: v/t_a
    unit: m/s^2
    hints: [{fr: La charge part du repos., en: The load starts from rest.}]
    solution: {fr: La vitesse passe uniformément de zéro à $v$., en: The speed rises uniformly from zero to $v$.}

  - id: k
    ask:
      fr: Calculer le rapport $k$ de la vitesse du tambour à celle du moteur.
      en: Calculate the ratio $k$ of the drum's speed to the motor's.
    answer: Z1*Z3/(Z2*Z4)
    hints: [{fr: Deux roues en prise font passer autant de dents par seconde., en: Two gears in mesh pass the same number of teeth each second.}]
    solution:
      fr: |
        À chaque engrenage, $Z\,\omega$ se conserve. Les rapports se multiplient :

        $$k = \frac{\omega_4}{\omega_1} = \frac{\omega_2}{\omega_1} \times \frac{\omega_4}{\omega_3} = \frac{Z_1}{Z_2} \times \frac{Z_3}{Z_4}$$
      en: |
        At each mesh, $Z\,\omega$ is the same on both sides. The ratios multiply:

        $$k = \frac{\omega_4}{\omega_1} = \frac{\omega_2}{\omega_1} \times \frac{\omega_4}{\omega_3} = \frac{Z_1}{Z_2} \times \frac{Z_3}{Z_4}$$
    mistakes:
      - {id: inverse, answer: 1/k, feedback: {fr: Le tambour tourne moins vite que le moteur., en: The drum turns more slowly than the motor.}}

  - id: omega_formula
    tex: \omega_m
    ask:
      fr: Exprimer la vitesse angulaire $\omega_m$ du moteur quand la charge monte à la vitesse $v$.
      en: Express the angular speed $\omega_m$ of the motor when the load rises at the speed $v$.
    symbols: [n, v, k, R]
    answer: n*v/(k*R)
    unit: rad/s
    hints:
      - fr: Quelle longueur de câble faut-il enrouler pour lever la charge d'un mètre ?
        en: How much rope must be wound to lift the load by one metre?
    solution:
      fr: |
        Chacun des $n$ brins raccourcit à la vitesse $v$. Le tambour, qui tourne à $k\,\omega_m$, enroule donc le câble à $n\,v$ :

        $$ {{ given.radius }}\,k\,\omega_m = n\,v$$
      en: |
        Each of the $n$ falls shortens at the speed $v$. The drum, which turns at $k\,\omega_m$, therefore winds the rope at $n\,v$:

        $$ {{ given.radius }}\,k\,\omega_m = n\,v$$
    mistakes:
      - id: one-fall
        answer: omega_formula/n
        feedback: &falls
          fr: La charge pend à plusieurs brins, et un seul s'enroule.
          en: The load hangs from several falls, and only one is wound.

  - id: N_m
    points: 0.5
    ask: {fr: Calculer la vitesse de rotation $N_m$ du moteur., en: Calculate the speed of rotation $N_m$ of the motor.}
    answer: omega_formula
    unit: rpm
    plausible: [700 rpm, 2900 rpm]
    hints: [{fr: Un tour vaut $2\pi$ radians., en: One turn is $2\pi$ radians.}]
    solution:
      fr: La relation donne la vitesse en rad/s. Un tour vaut $2\pi$ rad, donc $N_m = 60\,\omega_m/(2\pi)$ en tr/min.
      en: The relation gives the speed in rad/s. One turn is $2\pi$ rad, so $N_m = 60\,\omega_m/(2\pi)$ in rpm.
    mistakes: [{id: one-fall, answer: N_m/n, feedback: *falls}]

  - id: T_c
    points: 1.5
    ask:
      fr: "**Partie B.** Calculer la tension $T_c$ d'un brin au démarrage, les poulies étant parfaites."
      en: '**Part B.** Calculate the tension $T_c$ in one fall at the start, with ideal pulleys.'
    answer: m*(g + a)/n
    unit: kN
    hints: [{fr: Isoler la charge avec son crochet., en: Isolate the load with its hook.}]
    solution:
      fr: |
        On isole la charge, soumise à son poids et aux $n$ brins. Le principe fondamental de la dynamique donne, vers le haut :

        $$n\,T_c - m\,g = m\,a$$
      en: |
        Isolate the load, on which its weight and the $n$ falls act. Upwards, Newton's second law gives:

        $$n\,T_c - m\,g = m\,a$$
    remark:
      fr: L'accélération est si faible devant $g$ que le câble la sent à peine.
      en: The acceleration is so small beside $g$ that the rope hardly feels it.
    mistakes: [{id: one-fall, answer: n*T_c, feedback: *falls}]

  - id: C_formula
    tex: C_m
    points: 3
    ask: {fr: Exprimer le couple $C_m$ du moteur au démarrage., en: Express the torque $C_m$ of the motor at the start.}
    symbols: [J, m, g, a, n, k, R, eta]
    answer: J*n*a/(k*R) + m*(g + a)*k*R/(n*eta)
    unit: N.m
    hints:
      - fr: Le moteur accélère son rotor, et fournit au réducteur plus que ne reçoit la charge.
        en: The motor speeds up its rotor, and gives the gearbox more than the load gets.
    solution:
      fr: |
        Les brins tirent la charge avec la force $m\,(g + a)$ : à la vitesse $v$, elle reçoit la puissance $m\,(g + a)\,v$. Le réducteur prend au rotor cette puissance divisée par $\eta$. Le théorème de l'énergie cinétique, appliqué au rotor, donne :

        $$J\,\omega_m\,\dot\omega_m = C_m\,\omega_m - \frac{m\,(g + a)\,v}{\eta}$$

        On divise par $\omega_m$. Or $ {{ given.radius }}\,k\,\omega_m = n\,v$ à chaque instant, donc aussi $ {{ given.radius }}\,k\,\dot\omega_m = n\,a$ :

        $$C_m = J\,\dot\omega_m + \frac{m\,(g + a)}{\eta} \times \frac{v}{\omega_m} \qquad \dot\omega_m = \frac{n\,a}{k \times {{ given.radius }} } \qquad \frac{v}{\omega_m} = \frac{k}{n} \times {{ given.radius }}$$
      en: |
        The falls pull the load with the force $m\,(g + a)$, so at the speed $v$ it gets the power $m\,(g + a)\,v$. The gearbox takes this power, divided by $\eta$, from the rotor. The balance of power for the rotor is:

        $$J\,\omega_m\,\dot\omega_m = C_m\,\omega_m - \frac{m\,(g + a)\,v}{\eta}$$

        Divide by $\omega_m$. At every instant $ {{ given.radius }}\,k\,\omega_m = n\,v$, so that $ {{ given.radius }}\,k\,\dot\omega_m = n\,a$ too:

        $$C_m = J\,\dot\omega_m + \frac{m\,(g + a)}{\eta} \times \frac{v}{\omega_m} \qquad \dot\omega_m = \frac{n\,a}{k \times {{ given.radius }} } \qquad \frac{v}{\omega_m} = \frac{k}{n} \times {{ given.radius }}$$
    mistakes:
      - id: no-rotor
        answer: m*(g + a)*k*R/(n*eta)
        feedback: &no-rotor
          fr: Le moteur doit aussi accélérer son propre rotor.
          en: The motor must speed up its own rotor too.
      - id: no-losses
        answer: J*n*a/(k*R) + m*(g + a)*k*R/n
        credit: 0.25
        feedback: &no-losses
          fr: La transmission perd une part de la puissance.
          en: The transmission loses some of the power.

  - id: C_m
    ask: {fr: Calculer le couple $C_m$., en: Calculate the torque $C_m$.}
    answer: C_formula
    unit: N.m
    plausible: [5 N.m, 130 N.m]
    hints: [{fr: Convertir les longueurs en mètres., en: Convert the lengths to metres.}]
    mistakes:
      - {id: no-rotor, answer: m*(g + a)*k*R/(n*eta), feedback: *no-rotor}
      - {id: no-losses, answer: J*n*a/(k*R) + m*(g + a)*k*R/n, credit: 0.25, feedback: *no-losses}

  - id: P_m
    ask:
      fr: Calculer la puissance $P_m$ du moteur pendant la montée à vitesse constante.
      en: Calculate the power $P_m$ of the motor while the load rises at constant speed.
    answer: m*g*v/eta
    unit: kW
    plausible: [0.7 kW, 18 kW]
    hints: [{fr: L'énergie cinétique ne varie plus., en: The kinetic energy no longer changes.}]
    solution:
      fr: À vitesse constante, la charge reçoit $m\,g\,v$, soit $\eta\,P_m$.
      en: At constant speed the load gets $m\,g\,v$, which is $\eta\,P_m$.
    mistakes: [{id: no-losses, answer: m*g*v, credit: 0.25, feedback: *no-losses}]

  - id: C_f
    ask: {fr: '**Partie C.** Calculer le couple $C_f$ que le frein doit tenir.', en: '**Part C.** Calculate the torque $C_f$ that the brake must hold.'}
    answer: s*m*g*k*R/n
    unit: N.m
    hints: [{fr: Ramener le poids à l'arbre du moteur., en: Refer the weight to the motor shaft.}]
    solution:
      fr: >-
        Avec $s$ fois la charge, un brin tire sur le tambour avec $s\,m\,g/n$, au bras de levier
        $ {{ given.radius }}$. Sans pertes, le réducteur conserve la puissance : sur l'arbre du moteur, ce couple est multiplié par $k$.
      en: >-
        With $s$ times the load, one fall pulls on the drum with $s\,m\,g/n$, at the lever arm
        $ {{ given.radius }}$. With no losses the gearbox keeps the power, so on the motor shaft this torque is multiplied by $k$.
    mistakes: [{id: one-fall, answer: n*C_f, feedback: *falls}]

  - id: F_formula
    tex: F
    points: 2
    ask: {fr: Exprimer l'effort $F$ des ressorts., en: Express the force $F$ of the springs.}
    symbols: [C_f, f, r_i, r_e]
    answer: 3*C_f*(r_e^2 - r_i^2)/(4*f*(r_e^3 - r_i^3))
    unit: N
    hints:
      - fr: Intégrer la pression, puis le moment du frottement, sur un anneau de rayon $\rho$.
        en: Integrate the pressure, then the moment of friction, over a thin ring of radius $\rho$.
    solution:
      fr: |
        Chaque face reçoit tout l'effort $F$. Un anneau de rayon $\rho$ a pour aire $2\pi\rho\,\mathrm{d}\rho$. À la limite du glissement, le frottement y vaut $f\,p$ par unité d'aire, au bras de levier $\rho$, sur chacune des deux faces :

        {{ lining.integrals }}

        Le quotient des deux relations ne contient plus la pression :

        {{ lining.quotient }}
      en: |
        Each face carries the whole of $F$. A thin ring of radius $\rho$ has the area $2\pi\rho\,\mathrm{d}\rho$. At the point of slipping, friction there is $f\,p$ per unit area, at the lever arm $\rho$, on each of the two faces:

        {{ lining.integrals }}

        Dividing one by the other removes the pressure:

        {{ lining.quotient }}
    mistakes:
      - {id: one-face, answer: 2*F_formula, credit: 0.5, feedback: &one-face {fr: Le disque frotte sur ses deux faces., en: The disc rubs on both its faces.}}

  - id: F
    points: 0.5
    ask: {fr: Calculer l'effort $F$., en: Calculate the force $F$.}
    answer: F_formula
    unit: N
    plausible: [100 N, 4000 N]
    hints: [{fr: Convertir les rayons en mètres., en: Convert the radii to metres.}]
    mistakes: [{id: one-face, answer: 2*F, credit: 0.5, feedback: *one-face}]

  - id: why
    type: open
    ask:
      fr: Pourquoi le frein est-il sur l'arbre du moteur, et serré par des ressorts ?
      en: Why is the brake on the motor shaft, and clamped by springs?
    hints: [{fr: 'Penser à sa taille, puis à une coupure de courant.', en: 'Think of its size, then of a power cut.'}]
    solution:
      fr: >-
        Le couple y est $1/k$ fois plus faible qu'au tambour, donc le frein est petit. Un électroaimant
        le desserre pendant la marche : si le courant manque, les ressorts le serrent et la charge ne tombe pas.
      en: >-
        The torque is $1/k$ times smaller there than at the drum, so the brake is small. An electromagnet
        releases it while the hoist runs: if the power fails, the springs clamp it and the load does not fall.

  - id: M_formula
    tex: M_{\max}
    points: 1.5
    ask:
      fr: '**Partie D.** Exprimer, en valeur absolue, le plus grand moment fléchissant dans la poutre.'
      en: '**Part D.** Express the magnitude of the greatest bending moment in the beam.'
    symbols: [m, g, L]
    answer: m*g*L/4
    unit: N.m
    hints: [{fr: Couper la poutre et isoler l'un des tronçons., en: Cut the beam and isolate one of the pieces.}]
    solution: '{{ beam.moment }}'

  - id: W_min
    ask:
      fr: La contrainte de flexion vaut $\sigma = M/W$. Calculer le plus petit module $W_{\min}$ admissible.
      en: The bending stress is $\sigma = M/W$. Calculate the least section modulus $W_{\min}$ allowed.
    answer: M_formula/sigma_adm
    unit: cm^3
    hints: [{fr: Un mètre cube vaut un million de centimètres cubes., en: A cubic metre is a million cubic centimetres.}]
    solution:
      fr: La contrainte est la plus forte là où le moment l'est. On veut $M_{\max}/W \le \sigma_{\mathrm{adm}}$.
      en: The stress is greatest where the moment is. We want $M_{\max}/W \le \sigma_{\mathrm{adm}}$.

  - id: section
    ask: {fr: 'Quel est le plus petit profilé assez résistant ?', en: 'Which is the smallest section that is strong enough?'}
    answer: profile
    hints: [{fr: 'Son module $W$ doit atteindre $W_{\min}$.', en: 'Its modulus $W$ must reach $W_{\min}$.'}]

  - id: y
    ask:
      fr: Calculer la flèche $y = m g L^3/({{ beam.factor }}\,E I)$ du plus petit profilé assez résistant.
      en: Calculate the deflection $y = m g L^3/({{ beam.factor }}\,E I)$ of the smallest section that is strong enough.
    answer: m*g*L^3/(48*E*profile.I)
    unit: mm
    plausible: [1 mm, 50 mm]
    hints: [{fr: 'On a $1\,\mathrm{cm}^4 = 10^{-8}\,\mathrm{m}^4$.', en: 'We have $1\,\mathrm{cm}^4 = 10^{-8}\,\mathrm{m}^4$.'}]
    solution:
      fr: On lit dans le tableau le moment quadratique du profilé retenu.
      en: Read the second moment of area of the chosen section in the table.
    remark:
      fr: Une poutre de levage se vérifie aussi en flèche, et c'est souvent ce critère qui l'emporte.
      en: A lifting beam is also checked for deflection, which is often the stricter test.

forms:
  given:
    radius:
      words: {name: {fr: rayon, en: radius}, size: {fr: rayon $R$, en: radius $R$}, radius: R}
    diameter:
      words: {name: {fr: diamètre, en: diameter}, size: {fr: diamètre $D$, en: diameter $D$}, radius: '\frac{D}{2}'}
      parameters:
        D: {from: 180 mm, to: 280 mm, step: 10 mm, label: {fr: diamètre du tambour, en: drum diameter}}
      symbols:
        R: {value: D/2, unit: mm}
      questions:
        omega_formula: {symbols: [n, v, k, D], answer: 2*n*v/(k*D)}
        C_formula: {symbols: [J, m, g, a, n, k, D, eta], answer: 2*J*n*a/(k*D) + m*(g + a)*k*D/(2*n*eta)}
        C_f: {answer: s*m*g*k*D/(2*n)}
  lining:
    new:
      words:
        name: {fr: garnitures neuves, en: new linings}
        state: {fr: neuves et donc sous une pression $p$ uniforme, en: new and so under a uniform pressure $p$}
        integrals: |
          $$F = \int_{r_i}^{r_e} p\,2\pi\rho\,\mathrm{d}\rho = \pi p\,(r_e^2 - r_i^2)$$

          $$C_f = 2\int_{r_i}^{r_e} \rho\,f p\,2\pi\rho\,\mathrm{d}\rho = \frac{4}{3}\pi f p\,(r_e^3 - r_i^3)$$
        quotient: $$\frac{C_f}{F} = \frac{4 f\,(r_e^3 - r_i^3)}{3\,(r_e^2 - r_i^2)}$$
    worn:
      words:
        name: {fr: garnitures rodées, en: worn linings}
        state:
          fr: rodées et donc sous une pression $p = K/\rho$ à la distance $\rho$ de l'axe
          en: worn and so under a pressure $p = K/\rho$ at the distance $\rho$ from the axis
        integrals: |
          $$F = \int_{r_i}^{r_e} \frac{K}{\rho}\,2\pi\rho\,\mathrm{d}\rho = 2\pi K\,(r_e - r_i)$$

          $$C_f = 2\int_{r_i}^{r_e} \rho\,f\,\frac{K}{\rho}\,2\pi\rho\,\mathrm{d}\rho = 2\pi f K\,(r_e^2 - r_i^2)$$
        quotient: $$\frac{C_f}{F} = f\,\frac{r_e^2 - r_i^2}{r_e - r_i} = f\,(r_e + r_i)$$
      questions:
        F_formula: {answer: C_f/(f*(r_e + r_i))}
  beam:
    bridge:
      words:
        name: {fr: pont roulant, en: bridge}
        layout: &bridge
          fr: Elle repose sur un appui à chaque bout, et le palan est en son milieu.
          en: It rests on a support at each end, and the hoist is at its middle.
        plain: *bridge
        factor: '48'
        moment:
          fr: >-
            Par symétrie, chaque appui porte $m\,g/2$. À la distance $x \le L/2$ d'un appui, le moment vaut donc
            $m\,g\,x/2$. Il est le plus grand sous la charge, en $x = L/2$.
          en: >-
            By symmetry, each support carries $m\,g/2$. At a distance $x \le L/2$ from a support the moment is
            therefore $m\,g\,x/2$. It is greatest under the load, at $x = L/2$.
    jib:
      words:
        name: {fr: potence, en: jib}
        layout: &jib
          fr: Elle est encastrée à un bout, et le palan est à l'autre.
          en: It is built in at one end, and the hoist is at the other.
        plain: *jib
        factor: '3'
        moment:
          fr: >-
            Entre une section et le bout libre, à la distance $x$, seul agit le poids. Le moment vaut donc
            $m\,g\,x$. Il est le plus grand à l'encastrement, en $x = L$.
          en: >-
            Between a section and the free end, at the distance $x$, only the weight acts. The moment is
            therefore $m\,g\,x$. It is greatest at the built-in end, at $x = L$.
      parameters:
        L: {from: 2 m, to: 4 m, step: 0.1 m}
      questions:
        M_formula: {answer: m*g*L}
        y: {answer: m*g*L^3/(3*E*profile.I)}
