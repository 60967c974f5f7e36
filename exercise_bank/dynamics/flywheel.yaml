version: 1
title: {fr: Volant d'inertie d'une poinçonneuse, en: Flywheel of a punch press}
objective:
  fr: Calculer un moment d'inertie, puis s'en servir pour une énergie et pour un temps d'arrêt.
  en: Work out a moment of inertia, then use it for an energy and for a stopping time.
difficulty: 1
duration: 35
skills:
  - {fr: Moment d'inertie, en: Moment of inertia}
  - {fr: Énergie cinétique, en: Kinetic energy}
  - {fr: Théorème du moment dynamique, en: Dynamics of a rotating body}
statement:
  fr: |
    Le volant d'une poinçonneuse accumule entre deux coups l'énergie qu'il restitue pendant la découpe. On le
    modélise par {{ shape.body }}. Il est équilibré et tourne autour de son axe fixe $(O, \vec{z})$ ; on
    néglige l'inertie des autres pièces. Sa vitesse de régime est $N$, notée $\omega_0$ en rad/s.

    En fin de journée, on coupe le moteur alors que le volant tourne à cette vitesse. {{ stop.how }} On note
    $\omega > 0$ sa vitesse angulaire pendant le ralentissement.
  en: |
    Between two strokes, the flywheel of a punch press stores the energy that it gives back during the cut. It
    is modelled as {{ shape.body }}. It is balanced and turns about its fixed axis $(O, \vec{z})$; the inertia
    of the other parts is neglected. Its running speed is $N$, written $\omega_0$ in rad/s.

    At the end of the day, the motor is switched off with the flywheel at that speed. {{ stop.how }}
    $\omega > 0$ is its angular velocity as it slows down.
figure:
  file: flywheel.svg.j2
  alt:
    fr: >-
      Le volant vu de face et en coupe. Il tourne dans le sens trigonométrique autour de z, et le frottement
      s'oppose à cette rotation. Ses dimensions sont celles de l'énoncé.
    en: >-
      The flywheel from the front and in section. It turns anticlockwise about z, and friction opposes that
      rotation. Its dimensions are those of the statement.

tables:
  sheets:
    a: {name: {fr: 12 mm, en: 12 mm}, W: 4300 J}
    b: {name: {fr: 10 mm, en: 10 mm}, W: 3000 J}
    c: {name: {fr: 8 mm, en: 8 mm}, W: 1900 J}
    d: {name: {fr: 6 mm, en: 6 mm}, W: 1100 J}
    e: {name: {fr: 4 mm, en: 4 mm}, W: 480 J}
    f: {name: {fr: 2 mm, en: 2 mm}, W: 120 J}
parameters:
  R: {from: 300 mm, to: 500 mm, step: 10 mm, label: {fr: rayon extérieur, en: outer radius}}
  m: {from: 140 kg, to: 400 kg, step: 5 kg, label: {fr: masse du volant, en: mass of the flywheel}}
  N: {from: 180 tr/min, to: 380 tr/min, step: 10 tr/min, label: {fr: vitesse de régime, en: running speed}}
  C_f: {from: 4 N.m, to: 12 N.m, step: 0.5 N.m, label: {fr: couple de frottement, en: friction torque}}
  delta: {from: 6%, to: 15%, step: 1%, label: {fr: chute de vitesse admise, en: drop in speed allowed}}
constraints: [Delta_E < 6 kJ]
symbols:
  omega0: {value: N, unit: rad/s, label: {fr: vitesse angulaire de régime, en: running angular velocity}}
  omega: {unit: rad/s}
  omega_dot: {unit: rad/s^2, label: {fr: accélération angulaire, en: angular acceleration}}
  C_r: {value: C_f, unit: N.m}
  sheet: {row: sheets.W <= Delta_E}

questions:
  - id: J_formula
    tex: J
    points: 1.5
    ask:
      fr: Exprimer le moment d'inertie $J$ du volant autour de son axe.
      en: Express the moment of inertia $J$ of the flywheel about its axis.
    symbols: [m, R]
    answer: m*R^2/2
    unit: kg.m^2
    hints:
      - fr: Découper le volant en tubes minces, dont tous les points sont à la même distance $u$ de l'axe.
        en: Cut the flywheel into thin tubes, all of whose points are at one distance $u$ from the axis.
    solution:
      fr: |
        Par définition, $J = \int u^2\,\mathrm{d}m$, où $u$ est la distance à l'axe. On découpe le volant, de
        masse volumique $\rho$ et de largeur $b$, en tubes de rayon $u$ et d'épaisseur $\mathrm{d}u$, de masse
        $\mathrm{d}m = \rho\,b \cdot 2\pi u\,\mathrm{d}u$ :

        $$J = 2\pi\rho\,b\int_{ {{ shape.inner }} }^{ {{ shape.outer }} } u^3\,\mathrm{d}u = {{ shape.integral }}$$

        {{ shape.then }}

        $${{ shape.mass }}$$
      en: |
        By definition $J = \int u^2\,\mathrm{d}m$, where $u$ is the distance to the axis. Cut the flywheel, of
        density $\rho$ and width $b$, into tubes of radius $u$ and thickness $\mathrm{d}u$, whose mass is
        $\mathrm{d}m = \rho\,b \cdot 2\pi u\,\mathrm{d}u$:

        $$J = 2\pi\rho\,b\int_{ {{ shape.inner }} }^{ {{ shape.outer }} } u^3\,\mathrm{d}u = {{ shape.integral }}$$

        {{ shape.then }}

        $${{ shape.mass }}$$
    remark:
      fr: >-
        La matière compte par le carré de sa distance à l'axe ; c'est pourquoi un volant porte sa masse à la
        périphérie.
      en: >-
        Matter counts by the square of its distance to the axis, which is why a flywheel carries its mass at
        the rim.
    mistakes:
      - id: thin-rim
        answer: m*R^2
        feedback: &rim
          fr: Toute la masse n'est pas au rayon extérieur.
          en: The mass is not all at the outer radius.

  - id: motion
    ask:
      fr: Écrire l'équation du mouvement du volant pendant le ralentissement.
      en: Write the flywheel's equation of motion as it slows down.
    symbols: [J, omega_dot, C_f]
    answer: J*omega_dot = -C_f
    hints:
      - fr: Isoler le volant et faire le bilan des moments autour de son axe, avec leurs signes.
        en: Isolate the flywheel and list the moments about its axis, with their signs.
    solution:
      fr: |
        ![Le volant isolé. Son poids et l'action des paliers passent par O ; le frottement s'oppose à la rotation.](flywheel-actions.svg.j2 "7.5 cm")

        On isole le volant, dans le repère galiléen du bâti. Son poids et la résultante des paliers coupent
        l'axe : leur moment y est nul. {{ stop.moments }}

        Pour un solide en rotation autour d'un axe fixe, le théorème du moment dynamique égale $J\dot\omega$ à
        la somme de ces moments.
      en: |
        ![The flywheel isolated. Its weight and the bearings' force go through O; friction opposes the rotation.](flywheel-actions.svg.j2 "7.5 cm")

        Isolate the flywheel, in the inertial frame of the machine. Its weight and the bearings' resultant
        meet the axis, so they have no moment about it. {{ stop.moments }}

        For a body that turns about a fixed axis, $J\dot\omega$ equals the sum of these moments.
    remark:
      fr: L'accélération angulaire est constante et négative ; la vitesse décroît linéairement.
      en: The angular acceleration is constant and negative, so the speed falls linearly.
    mistakes:
      - id: friction-sign
        answer: J*omega_dot = C_r
        credit: 0.5
        feedback:
          fr: Avec ce signe, le frottement accélérerait le volant.
          en: With that sign, friction would speed the flywheel up.

  - id: J
    label: {fr: moment d'inertie du volant, en: moment of inertia of the flywheel}
    ask: {fr: Calculer le moment d'inertie $J$., en: Calculate the moment of inertia $J$.}
    answer: J_formula
    unit: kg.m^2
    plausible: [3 kg.m^2, 110 kg.m^2]
    hints:
      - fr: Convertir les longueurs en mètres avant de les élever à une puissance.
        en: Convert the lengths to metres before raising them to a power.
    solution:
      fr: Le moment d'inertie somme les masses, pondérées par le carré de leur distance à l'axe.
      en: The moment of inertia sums the masses, weighted by the square of their distance to the axis.
    mistakes:
      - {id: thin-rim, answer: m*R^2, feedback: *rim}

  - id: E
    ask:
      fr: Calculer l'énergie cinétique $E$ du volant à sa vitesse de régime.
      en: Calculate the kinetic energy $E$ of the flywheel at its running speed.
    answer: J*omega0^2/2
    unit: kJ
    plausible: [0.5 kJ, 60 kJ]
    hints:
      - {fr: Convertir la vitesse en rad/s., en: Convert the speed to rad/s.}
    solution:
      fr: |
        Un point à la distance $u$ de l'axe a la vitesse $u\,\omega_0$ :

        $$E = \int \frac{(u\,\omega_0)^2}{2}\,\mathrm{d}m = \frac{\omega_0^2}{2}\int u^2\,\mathrm{d}m$$
      en: |
        A point at the distance $u$ from the axis has the speed $u\,\omega_0$:

        $$E = \int \frac{(u\,\omega_0)^2}{2}\,\mathrm{d}m = \frac{\omega_0^2}{2}\int u^2\,\mathrm{d}m$$
    mistakes:
      - id: lost-half
        answer: 2*E
        feedback:
          fr: Il manque le facteur 1/2 de l'énergie cinétique.
          en: The factor 1/2 of kinetic energy is missing.

  - id: t
    ask:
      fr: Calculer la durée $t$ du ralentissement, jusqu'à l'arrêt.
      en: Calculate the time $t$ that the flywheel needs to stop.
    answer: J*omega0/C_f
    unit: s
    plausible: [0.3 s, 900 s]
    hints:
      - fr: Intégrer l'accélération angulaire, qui est constante.
        en: Integrate the angular acceleration, which is constant.
    solution:
      fr: |
        Le théorème du moment dynamique donne une accélération angulaire constante. On l'intègre depuis la
        coupure du moteur jusqu'à l'arrêt :

        $$\dot\omega = -\frac{ {{ stop.torque }} }{J} \quad\Rightarrow\quad \omega(t) = \omega_0 - \frac{ {{ stop.torque }} }{J}\,t = 0$$
      en: |
        The balance of moments gives a constant angular acceleration. Integrate it from switching off to rest:

        $$\dot\omega = -\frac{ {{ stop.torque }} }{J} \quad\Rightarrow\quad \omega(t) = \omega_0 - \frac{ {{ stop.torque }} }{J}\,t = 0$$
    remark:
      fr: Tant que le volant tourne, la machine reste dangereuse, même moteur coupé.
      en: As long as the flywheel turns, the machine is dangerous, even with its motor off.
    mistakes:
      - id: mean-speed
        answer: t/2
        feedback:
          fr: Toute la vitesse de régime doit être perdue ; le facteur 1/2 appartient à l'énergie.
          en: The whole running speed must be lost; the factor 1/2 belongs to the energy.

  - id: turns
    tex: \theta
    ask:
      fr: Calculer l'angle $\theta$ dont le volant tourne avant de s'arrêter.
      en: Calculate the angle $\theta$ through which the flywheel turns before it stops.
    answer: omega0*t/2
    also: [E/C_r]
    unit: tr
    plausible: [0.5 tr, 3000 tr]
    hints:
      - fr: Quelle est la vitesse moyenne pendant le ralentissement ?
        en: What is the mean speed as it slows down?
    solution:
      fr: |
        La vitesse décroît linéairement de $\omega_0$ à 0 pendant la durée $t$. L'angle parcouru est l'aire de
        ce triangle, en radians ; un tour en vaut $2\pi$.
      en: |
        The speed falls linearly from $\omega_0$ to 0 in the time $t$. The angle covered is the area of that
        triangle, in radians; a revolution is $2\pi$ of them.
    remark:
      fr: >-
        Le théorème de l'énergie cinétique donne le même résultat, car le frottement dissipe toute l'énergie
        du volant.
      en: >-
        The work–energy theorem gives the same result, since friction dissipates all of the flywheel's energy.
    mistakes:
      - id: constant-speed
        answer: 2*turns
        feedback:
          fr: Le volant ne garde pas sa vitesse de régime jusqu'à l'arrêt.
          en: The flywheel does not keep its running speed until it stops.
      - id: radians-for-turns
        answer: 2*pi*turns
        feedback:
          fr: Ce nombre est celui des radians, pas celui des tours.
          en: That is the number of radians, not of revolutions.

  - id: Delta_E
    tex: \Delta E
    ask:
      fr: >-
        Pendant un coup, la vitesse peut chuter de $N$ à $(1 - \delta)\,N$. Calculer l'énergie $\Delta E$ que
        le volant cède alors.
      en: >-
        During a stroke, the speed may drop from $N$ to $(1 - \delta)\,N$. Calculate the energy $\Delta E$
        that the flywheel then gives up.
    answer: E*(1 - (1 - delta)^2)
    unit: J
    plausible: [100 J, 6500 J]
    hints:
      - fr: L'énergie cinétique est proportionnelle au carré de la vitesse.
        en: Kinetic energy is proportional to the square of the speed.
    solution:
      fr: |
        Le volant cède la différence de ses énergies cinétiques avant et après le coup :

        $$\Delta E = \frac{J\,\omega_0^2}{2} - \frac{J\,(1 - \delta)^2\,\omega_0^2}{2} \qquad E = \frac{J\,\omega_0^2}{2}$$
      en: |
        The flywheel gives up the difference of its kinetic energies before and after the stroke:

        $$\Delta E = \frac{J\,\omega_0^2}{2} - \frac{J\,(1 - \delta)^2\,\omega_0^2}{2} \qquad E = \frac{J\,\omega_0^2}{2}$$
    remark:
      fr: Pour une petite chute de vitesse, la part d'énergie cédée est proche de $2\delta$.
      en: For a small drop in speed, the share of the energy given up is close to $2\delta$.
    mistakes:
      - id: linear-energy
        answer: E*delta
        feedback:
          fr: L'énergie varie comme le carré de la vitesse.
          en: Energy varies as the square of the speed.
      - id: squared-difference
        answer: E*delta^2
        feedback:
          fr: La différence de deux carrés n'est pas le carré de la différence.
          en: The difference of two squares is not the square of the difference.

  - id: size
    ask:
      fr: |
        Le tableau donne l'énergie $W$ d'un coup selon l'épaisseur de la tôle. Quelle est la plus épaisse que
        le volant seul peut poinçonner, sans dépasser la chute de vitesse $\delta$ ?

        {{ sheets }}
      en: |
        The table gives the energy $W$ of a stroke for each thickness of sheet. Which is the thickest that the
        flywheel alone can punch, with a drop in speed of at most $\delta$?

        {{ sheets }}
    answer: sheet
    hints:
      - fr: Le volant ne cède qu'une partie de son énergie.
        en: The flywheel only gives up part of its energy.
    solution:
      fr: >-
        Le coup est trop bref pour que le moteur y contribue ; son énergie ne doit pas dépasser celle que cède
        le volant, $\Delta E = {{ Delta_E }}$.
      en: >-
        The stroke is too short for the motor to help; its energy must not exceed what the flywheel gives up,
        $\Delta E = {{ Delta_E }}$.

forms:
  shape:
    disc:
      words:
        name: {fr: 'disque, rayon', en: 'disc, radius'}
        body:
          fr: un disque plein homogène, de masse $m$ et de rayon $R$
          en: a uniform solid disc, of mass $m$ and radius $R$
        inner: '0'
        outer: R
        integral: \frac{\pi\rho\,b\,R^4}{2}
        then: &divide
          fr: >-
            On fait apparaître la masse, produit de $\rho$ par le volume :
          en: >-
            Bring in the mass, which is $\rho$ times the volume:
        mass: m = \pi\rho\,b\,R^2 \quad\Rightarrow\quad \frac{J}{m} = \frac{R^2}{2}
    diameter:
      words:
        name: {fr: 'disque, diamètre', en: 'disc, diameter'}
        body:
          fr: un disque plein homogène, de masse $m$ et de diamètre $D$
          en: a uniform solid disc, of mass $m$ and diameter $D$
        inner: '0'
        outer: D/2
        integral: \frac{\pi\rho\,b\,D^4}{32}
        then: *divide
        mass: m = \frac{\pi\rho\,b\,D^2}{4} \quad\Rightarrow\quad \frac{J}{m} = \frac{4D^2}{32}
      parameters:
        D: &D {from: 600 mm, to: 1000 mm, step: 20 mm, label: {fr: diamètre extérieur, en: outer diameter}}
      symbols:
        R: {value: D/2, unit: mm}
      questions:
        J_formula:
          symbols: [m, D]
          answer: m*D^2/8
          mistakes: &by-diameter
            diameter-for-radius: &diameter
              answer: 4*J_formula
              credit: 0.5
              feedback:
                fr: La distance à l'axe est un rayon, pas un diamètre.
                en: The distance to the axis is a radius, not a diameter.
        J: {mistakes: *by-diameter}
    density:
      words:
        name: {fr: 'disque, masse volumique', en: 'disc, density'}
        body:
          fr: un disque plein homogène, de masse volumique $\rho$, de rayon $R$ et de largeur $b$
          en: a uniform solid disc, of density $\rho$, radius $R$ and width $b$
        inner: '0'
        outer: R
        integral: 2\pi\rho\,b\,\frac{R^4}{4}
        then:
          fr: "On reconnaît le moment d'inertie d'un disque de masse $m$ :"
          en: 'We recognise the moment of inertia of a disc of mass $m$:'
        mass: m = \pi\rho\,b\,R^2 \qquad J = \frac{m\,R^2}{2}
      parameters:
        b: {from: 50 mm, to: 100 mm, step: 5 mm, label: {fr: largeur du volant, en: width of the flywheel}}
        rho: {values: [7200 kg/m^3, 7850 kg/m^3], label: {fr: masse volumique, en: density}}
      symbols:
        m: {value: pi*rho*b*R^2, unit: kg}
      questions:
        J_formula: {symbols: [rho, b, R], answer: pi*rho*b*R^4/2}
    ring:
      words:
        name: {fr: 'jante, rayons', en: 'rim, radii'}
        body:
          fr: sa jante seule, un anneau homogène de masse $m$ et de rayons $r$ et $R$
          en: its rim alone, a uniform ring of mass $m$ and radii $r$ and $R$
        inner: r
        outer: R
        integral: \frac{\pi\rho\,b\,(R^4 - r^4)}{2}
        then: *divide
        mass: m = \pi\rho\,b\,(R^2 - r^2) \quad\Rightarrow\quad \frac{J}{m} = \frac{(R^2 - r^2)(R^2 + r^2)}{2\,(R^2 - r^2)}
      parameters:
        r: {from: 0.6*R, to: 0.8*R, step: 10 mm, label: {fr: rayon intérieur, en: inner radius}}
        m: {from: 100 kg, to: 280 kg}
      questions:
        J_formula:
          symbols: [m, R, r]
          answer: m*(R^2 + r^2)/2
          mistakes: &hollow
            hole-subtracted: &hole
              answer: m*(R^2 - r^2)/2
              feedback:
                fr: >-
                  Le disque plein et le trou n'ont pas la masse de l'anneau. À masse égale, évider le centre
                  augmente l'inertie.
                en: >-
                  Neither the full disc nor the hole has the ring's mass. For the same mass, a hollow centre
                  raises the inertia.
        J: {mistakes: *hollow}
    bore:
      words:
        name: {fr: 'jante, diamètres', en: 'rim, diameters'}
        body:
          fr: sa jante seule, un anneau homogène de masse $m$ et de diamètres $d$ et $D$
          en: its rim alone, a uniform ring of mass $m$ and diameters $d$ and $D$
        inner: d/2
        outer: D/2
        integral: \frac{\pi\rho\,b\,(D^4 - d^4)}{32}
        then: *divide
        mass: m = \frac{\pi\rho\,b\,(D^2 - d^2)}{4} \quad\Rightarrow\quad \frac{J}{m} = \frac{4\,(D^2 - d^2)(D^2 + d^2)}{32\,(D^2 - d^2)}
      parameters:
        D: *D
        d: {from: 0.6*D, to: 0.8*D, step: 20 mm, label: {fr: diamètre intérieur, en: inner diameter}}
        m: {from: 100 kg, to: 280 kg}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
      questions:
        J_formula:
          symbols: [m, D, d]
          answer: m*(D^2 + d^2)/8
          mistakes: &hollow-by-diameter {hole-subtracted: *hole, diameter-for-radius: *diameter}
        J: {mistakes: *hollow-by-diameter}
  stop:
    bearings:
      words:
        name: {fr: paliers seuls, en: bearings alone}
        how:
          fr: >-
            Il n'est plus freiné que par le couple de frottement de ses paliers, constant, de valeur absolue
            $C_f$.
          en: It is then slowed by the friction torque of its bearings alone, of constant magnitude $C_f$.
        moments:
          fr: Le moteur est coupé. Il reste le frottement des paliers, opposé à la rotation, de moment $-C_f$.
          en: >-
            The motor is off. What remains is the bearings' friction, against the rotation, with the moment
            $-C_f$.
        torque: C_f
    brake:
      words:
        name: {fr: frein à disque, en: disc brake}
        how:
          fr: >-
            Un frein lui applique alors un couple de valeur absolue $C_b$, qui s'ajoute au couple de
            frottement $C_f$ des paliers ; tous deux sont constants.
          en: >-
            A brake then applies a torque of magnitude $C_b$, on top of the bearings' friction torque $C_f$;
            both are constant.
        moments:
          fr: >-
            Le moteur est coupé. Le frein et le frottement des paliers s'opposent à la rotation, avec les
            moments $-C_b$ et $-C_f$.
          en: >-
            The motor is off. The brake and the bearings' friction oppose the rotation, with the moments
            $-C_b$ and $-C_f$.
        torque: C_f + C_b
      parameters:
        C_b: {from: 25 N.m, to: 70 N.m, step: 5 N.m, label: {fr: couple du frein, en: braking torque}}
      symbols:
        C_r: C_f + C_b
      questions:
        motion: {symbols: [J, omega_dot, C_f, C_b], answer: J*omega_dot = -C_f - C_b}
        t:
          answer: J*omega0/(C_f + C_b)
          mistakes:
            brake-alone: &brake-alone
              answer: J*omega0/(C_r - C_f)
              feedback:
                fr: Le frottement des paliers freine lui aussi.
                en: The bearings' friction slows it too.
    pad:
      words:
        name: {fr: patin, en: pad}
        how:
          fr: >-
            Un patin, pressé sur une face par l'effort normal $F$, frotte alors à la distance $a$ de l'axe,
            avec un coefficient $f$. Les paliers ajoutent un couple de frottement constant, de valeur absolue
            $C_f$.
          en: >-
            A pad, pressed on one face by the normal force $F$, then rubs at the distance $a$ from the axis,
            with a coefficient $f$. The bearings add a constant friction torque, of magnitude $C_f$.
        moments:
          fr: >-
            L'effort normal du patin, parallèle à l'axe, n'en a pas non plus. Le patin glisse ; son effort
            tangentiel $f F$ s'oppose à la rotation, avec le moment $-f F a$. Le frottement des paliers ajoute
            $-C_f$.
          en: >-
            Nor has the pad's normal force, which is parallel to the axis. The pad slips; its tangential force
            $f F$ opposes the rotation, with the moment $-f F a$. The bearings' friction adds $-C_f$.
        torque: C_f + f F a
      parameters:
        F: {from: 200 N, to: 600 N, step: 20 N, label: {fr: effort sur le patin, en: force on the pad}}
        f: {from: 0.3, to: 0.4, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: friction coefficient}}
        a: {from: 260 mm, to: 460 mm, step: 10 mm, label: {fr: rayon de frottement, en: friction radius}}
      constraints: [0.85*R < a < 0.94*R]
      symbols:
        C_r: C_f + f*F*a
      questions:
        motion: {symbols: [J, omega_dot, C_f, f, F, a], answer: J*omega_dot = -C_f - f*F*a}
        t:
          answer: J*omega0/(C_f + f*F*a)
          mistakes: {brake-alone: *brake-alone}

examples:
  - values: {m: 10 kg, R: 120 mm, N: 1500 tr/min, C_f: 0.48 N.m, delta: 10%}
    answers: {J: 0.072 kg.m^2, E: 888.3 J, t: 23.56 s, turns: 294.5 tr, Delta_E: 168.8 J}
