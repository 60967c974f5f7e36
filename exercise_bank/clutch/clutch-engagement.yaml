version: 1
title: {fr: Lancement d'un rotor par un volant d'inertie, en: A flywheel starts a rotor}
objective:
  fr: Suivre deux arbres pendant le patinage d'un embrayage, et chiffrer l'énergie perdue.
  en: Follow two shafts while a clutch slips, and work out the energy lost.
difficulty: 2
duration: 40
skills:
  - {fr: Théorème du moment dynamique, en: Dynamics of a rotating body}
  - {fr: Énergie cinétique, en: Kinetic energy}
statement:
  fr: |
    Sur un banc d'essai, un volant (arbre 1) de moment d'inertie $J_1$ tourne à la vitesse $N_1$, notée
    $\omega_0$ en rad/s, moteur coupé. On ferme un embrayage pour lancer un rotor (arbre 2), d'abord immobile.
    {{ given.rotor }}

    Tant qu'il patine, l'embrayage transmet un couple de norme constante $C$. Aucun autre couple n'agit sur
    les arbres. Leurs vitesses angulaires $\omega_1$ et $\omega_2$ sont comptées positives dans le sens de
    rotation du volant.
  en: |
    On a test bench, a flywheel (shaft 1) of moment of inertia $J_1$ turns at a speed $N_1$, written
    $\omega_0$ in rad/s, with its motor off. A clutch is closed to start a rotor (shaft 2), which is at rest.
    {{ given.rotor }}

    As long as it slips, the clutch carries a torque of constant magnitude $C$. No other torque acts on the
    shafts. Their angular speeds $\omega_1$ and $\omega_2$ are counted positive in the direction in which the
    flywheel turns.
figure:
  file: clutch-engagement.svg.j2
  alt:
    fr: >-
      Deux arbres alignés, guidés chacun par un palier. L'arbre 1 porte le volant, l'arbre 2 le rotor, et
      l'embrayage est entre les deux.
    en: >-
      Two shafts in line, each in a bearing. Shaft 1 carries the flywheel, shaft 2 the rotor, and the clutch
      lies between them.

parameters:
  J1: {from: 0.8 kg.m^2, to: 3 kg.m^2, step: 0.1 kg.m^2, label: {fr: inertie du volant, en: flywheel inertia}}
  J2: {from: 0.3 kg.m^2, to: 2 kg.m^2, step: 0.05 kg.m^2, label: {fr: inertie du rotor, en: rotor inertia}}
  N1: {from: 900 tr/min, to: 2400 tr/min, step: 50 tr/min, label: {fr: vitesse initiale du volant, en: initial flywheel speed}}
  C: {from: 40 N.m, to: 160 N.m, step: 5 N.m, label: {fr: couple de patinage, en: slipping torque}}
constraints: [J2 < 0.85*J1 or J2 > 1.15*J1]
symbols:
  omega0: {value: N1, unit: rad/s}

questions:
  - id: slip_rate
    tex: \dot\omega_g
    ask:
      fr: >-
        On note $\omega_g = \omega_1 - \omega_2$ la vitesse de glissement. Exprimer sa dérivée $\dot\omega_g$,
        avec son signe, pendant le patinage.
      en: >-
        Let $\omega_g = \omega_1 - \omega_2$ be the slip speed. Express its signed derivative $\dot\omega_g$
        while the clutch slips.
    symbols: [C, J1, J2]
    answer: -C*(J1 + J2)/(J1*J2)
    unit: rad/s^2
    hints:
      - fr: >-
          Isoler chaque arbre : le frottement freine l'un et entraîne l'autre.
        en: >-
          Isolate each shaft: friction brakes one and drives the other.
    solution:
      fr: |
        On isole chaque arbre. Le frottement s'oppose au glissement : il freine le volant et entraîne le
        rotor.

        ![Les deux arbres isolés : le couple C freine le volant et entraîne le rotor.](clutch-engagement-bodies.svg.j2)

        Le théorème du moment dynamique, en projection sur l'axe, donne :
        $$J_1\,\dot\omega_1 = -C, \qquad J_2\,\dot\omega_2 = +C$$
        $$\dot\omega_g = \dot\omega_1 - \dot\omega_2 = -\frac{C}{J_1} - \frac{C}{J_2} = -C\,\frac{J_1 + J_2}{J_1 J_2}$$
        {{ given.put }}
      en: |
        Isolate each shaft. Friction opposes the slip: it brakes the flywheel and drives the rotor.

        ![The two shafts, isolated: the torque C brakes the flywheel and drives the rotor.](clutch-engagement-bodies.svg.j2)

        About the axis, the equations of motion are:
        $$J_1\,\dot\omega_1 = -C, \qquad J_2\,\dot\omega_2 = +C$$
        $$\dot\omega_g = \dot\omega_1 - \dot\omega_2 = -\frac{C}{J_1} - \frac{C}{J_2} = -C\,\frac{J_1 + J_2}{J_1 J_2}$$
        {{ given.put }}
    mistakes:
      - id: steady-flywheel
        answer: -C/J2
        feedback: &steady
          fr: >-
            Le moteur est coupé : le volant ralentit.
          en: The motor is off, so the flywheel slows down.

  - id: t_formula
    tex: t_p
    ask: {fr: Exprimer la durée $t_p$ du patinage., en: Express the time $t_p$ for which the clutch slips.}
    symbols: [C, J1, J2, omega0]
    answer: J1*J2*omega0/((J1 + J2)*C)
    also: [-omega0/slip_rate]
    unit: s
    hints:
      - fr: Le patinage cesse quand les deux vitesses sont égales.
        en: Slipping stops when the two speeds are equal.
    solution:
      fr: |
        Le couple est constant, donc les accélérations $-C/J_1$ et $C/J_2$ aussi. On intègre depuis l'instant
        de la fermeture :
        $$\omega_1(t) = \omega_0 - \frac{C}{J_1}\,t, \qquad \omega_2(t) = \frac{C}{J_2}\,t$$
        Le patinage cesse quand ces vitesses sont égales :
        $$\omega_0 = \left(\frac{C}{J_1} + \frac{C}{J_2}\right) t_p = C\,\frac{J_1 + J_2}{J_1 J_2}\,t_p$$
        {{ given.put }}
      en: |
        The torque is constant, and so are the accelerations $-C/J_1$ and $C/J_2$. Integrate from the instant
        of closing:
        $$\omega_1(t) = \omega_0 - \frac{C}{J_1}\,t, \qquad \omega_2(t) = \frac{C}{J_2}\,t$$
        Slipping stops when these speeds are equal:
        $$\omega_0 = \left(\frac{C}{J_1} + \frac{C}{J_2}\right) t_p = C\,\frac{J_1 + J_2}{J_1 J_2}\,t_p$$
        {{ given.put }}
    mistakes:
      - {id: steady-flywheel, answer: J2*omega0/C, feedback: *steady}

  - id: omega_formula
    tex: \omega_f
    ask:
      fr: Exprimer la vitesse angulaire commune $\omega_f$ à la fin du patinage.
      en: Express the common angular speed $\omega_f$ at the end of slipping.
    symbols: [J1, J2, omega0]
    answer: J1*omega0/(J1 + J2)
    also: [C*t_formula/J2]
    unit: rad/s
    hints:
      - fr: Pour l'ensemble des deux arbres, le couple de l'embrayage est une action intérieure.
        en: For the two shafts together, the clutch torque is internal.
    solution:
      fr: |
        On isole l'ensemble des deux arbres. Aucun couple extérieur n'agit autour de l'axe, donc le moment
        cinétique se conserve :
        $$J_1\,\omega_0 + J_2 \times 0 = (J_1 + J_2)\,\omega_f$$
        {{ given.put }}
      en: |
        Isolate the two shafts together. No external torque acts about the axis, so the angular momentum is
        conserved:
        $$J_1\,\omega_0 + J_2 \times 0 = (J_1 + J_2)\,\omega_f$$
        {{ given.put }}
    mistakes:
      - id: energy-kept
        answer: omega0*sqrt(J1/(J1 + J2))
        feedback: &energy-kept
          fr: >-
            L'énergie cinétique ne se conserve pas : l'embrayage frotte.
          en: >-
            Kinetic energy is not conserved: the clutch rubs.

  - id: E_formula
    tex: E
    points: 1.5
    ask:
      fr: Exprimer l'énergie $E$ dissipée dans l'embrayage, comptée positive.
      en: Express the energy $E$ dissipated in the clutch, counted positive.
    symbols: [J1, J2, omega0]
    answer: J1*J2*omega0^2/(2*(J1 + J2))
    also: [J1*omega0^2/2 - (J1 + J2)*omega_formula^2/2, C*omega0*t_formula/2]
    unit: J
    hints:
      - fr: Comparer les énergies cinétiques de l'ensemble, avant et après.
        en: Compare the kinetic energy of the whole, before and after.
    solution:
      fr: |
        Seul le frottement travaille : il dissipe l'énergie cinétique que perd l'ensemble. La conservation du
        moment cinétique donne la vitesse finale, $\omega_f = J_1\omega_0/(J_1 + J_2)$.
        $$E = \frac{1}{2} J_1\omega_0^2 - \frac{1}{2}(J_1 + J_2)\,\omega_f^2 = \frac{1}{2} J_1\omega_0^2 - \frac{1}{2}\,\frac{J_1^2\,\omega_0^2}{J_1 + J_2}$$
        $$E = \frac{1}{2} J_1\omega_0^2\left(1 - \frac{J_1}{J_1 + J_2}\right) = \frac{1}{2} J_1\omega_0^2 \times \frac{J_2}{J_1 + J_2}$$
        {{ given.put }}
      en: |
        Only friction does work: it dissipates the kinetic energy that the whole loses. Conservation of
        angular momentum gives the final speed, $\omega_f = J_1\omega_0/(J_1 + J_2)$.
        $$E = \frac{1}{2} J_1\omega_0^2 - \frac{1}{2}(J_1 + J_2)\,\omega_f^2 = \frac{1}{2} J_1\omega_0^2 - \frac{1}{2}\,\frac{J_1^2\,\omega_0^2}{J_1 + J_2}$$
        $$E = \frac{1}{2} J_1\omega_0^2\left(1 - \frac{J_1}{J_1 + J_2}\right) = \frac{1}{2} J_1\omega_0^2 \times \frac{J_2}{J_1 + J_2}$$
        {{ given.put }}
    mistakes:
      - id: lost-half
        answer: 2*E_formula
        feedback: &lost-half
          fr: >-
            Il manque un facteur ½ : la vitesse de glissement décroît jusqu'à zéro.
          en: >-
            A factor ½ is missing: the slip speed falls to zero.
      - id: whole-energy
        answer: J1*omega0^2/2
        feedback: &whole-energy
          fr: >-
            Les arbres tournent encore à la fin : toute l'énergie n'est pas perdue.
          en: >-
            The shafts still turn at the end: not all the energy is lost.

  - id: N_f
    ask:
      fr: Calculer la vitesse commune $N_f$ à la fin du patinage, en tr/min.
      en: Calculate the common speed $N_f$ at the end of slipping, in rpm.
    answer: J1*N1/(J1 + J2)
    also: [omega_formula]
    unit: tr/min
    plausible: [200 tr/min, 2250 tr/min]
    hints:
      - {fr: Un rapport de vitesses ne demande aucune conversion., en: A ratio of speeds needs no conversion.}
    solution:
      fr: Le moment cinétique du volant se répartit sur les deux arbres.
      en: The angular momentum of the flywheel is shared between the two shafts.
    mistakes:
      - {id: energy-kept, answer: N1*sqrt(J1/(J1 + J2)), feedback: *energy-kept}
      - id: swapped-inertias
        answer: J2*N1/(J1 + J2)
        feedback:
          fr: C'est la vitesse que le volant a perdue.
          en: That is the speed that the flywheel has lost.

  - id: t
    tex: t_p
    ask: {fr: Calculer la durée $t_p$ du patinage., en: Calculate the time $t_p$ for which the clutch slips.}
    answer: J2*N_f/C
    also: [t_formula]
    unit: s
    plausible: [0.08 s, 8 s]
    hints:
      - {fr: Les vitesses doivent être en rad/s., en: The speeds must be in rad/s.}
    solution:
      fr: Le rotor passe du repos à la vitesse commune $N_f$, prise en rad/s, avec l'accélération constante $C/J_2$.
      en: The rotor goes from rest to the common speed $N_f$, taken in rad/s, at the constant acceleration $C/J_2$.
    plot:
      file: clutch-engagement-speeds.svg.j2
      alt:
        fr: >-
          La vitesse du volant décroît et celle du rotor croît, en ligne droite, jusqu'à se rejoindre ; elles
          restent ensuite constantes.
        en: >-
          The speed of the flywheel falls and that of the rotor rises, in straight lines, until they meet;
          they then stay constant.
    mistakes:
      - {id: steady-flywheel, answer: J2*N1/C, feedback: *steady}

  - id: E
    ask: {fr: Calculer l'énergie $E$ dissipée en chaleur., en: Calculate the energy $E$ dissipated as heat.}
    answer: E_formula
    also: [C*N1*t/2, J1*N1^2/2 - (J1 + J2)*N_f^2/2]
    unit: kJ
    plausible: [0.7 kJ, 42 kJ]
    hints:
      - fr: Convertir la vitesse en rad/s avant de l'élever au carré.
        en: Convert the speed to rad/s before squaring it.
    solution:
      fr: C'est l'énergie cinétique que perd l'ensemble des deux arbres.
      en: This is the kinetic energy lost by the two shafts together.
    remark:
      fr: >-
        On retrouve $E = C \times \omega_0 t_p/2$ : le produit du couple par l'angle de glissement.
      en: >-
        This is also $E = C \times \omega_0 t_p/2$: the torque times the angle through which the clutch has
        slipped.
    mistakes:
      - {id: lost-half, answer: 2*E, feedback: *lost-half}
      - {id: whole-energy, answer: J1*N1^2/2, feedback: *whole-energy}

  - id: why
    type: open
    ask:
      fr: >-
        Pour moins chauffer, un opérateur propose de serrer l'embrayage deux fois moins fort. Qu'y
        gagne-t-il ?
      en: To make less heat, an operator suggests clamping the clutch half as hard. What does that gain?
    hints:
      - fr: Distinguer l'énergie dissipée de la puissance dissipée.
        en: Tell the energy dissipated from the power dissipated.
    solution:
      fr: >-
        Rien sur l'énergie : elle ne dépend que des inerties et de la vitesse initiale. Avec un couple deux
        fois plus faible, le patinage dure deux fois plus longtemps. La puissance maximale $C\,\omega_0$ est
        toutefois divisée par deux : la chaleur a le temps de diffuser, et la surface des garnitures chauffe
        moins.
      en: >-
        Nothing in energy, which depends only on the inertias and the initial speed. With half the torque,
        slipping lasts twice as long. The peak power $C\,\omega_0$ is halved, however: the heat has time to
        spread, and the surface of the linings gets less hot.

forms:
  given:
    inertias:
      words:
        name: {fr: inerties, en: inertias}
        rotor: {fr: Son moment d'inertie est $J_2$., en: Its moment of inertia is $J_2$.}
        put:
          fr: >-
            D'où :
          en: >-
            Hence:
    ratio:
      words:
        name: {fr: rapport des inerties, en: ratio of inertias}
        rotor:
          fr: Son moment d'inertie $J_2$ vaut $\lambda$ fois celui du volant.
          en: Its moment of inertia $J_2$ is $\lambda$ times that of the flywheel.
        put:
          fr: >-
            Avec $J_2 = \lambda J_1$, donc $J_1 + J_2 = (1 + \lambda)\,J_1$ :
          en: >-
            With $J_2 = \lambda J_1$, so that $J_1 + J_2 = (1 + \lambda)\,J_1$:
      parameters:
        lambda: {from: 0.25, to: 0.8, step: 0.05, label: {fr: rapport des inerties, en: ratio of the inertias}}
      symbols:
        J2: {value: lambda*J1, unit: kg.m^2}
      questions:
        slip_rate: {symbols: [C, J1, lambda], answer: -C*(1 + lambda)/(lambda*J1)}
        t_formula: {symbols: [C, J1, lambda, omega0], answer: lambda*J1*omega0/((1 + lambda)*C)}
        omega_formula: {symbols: [J1, lambda, omega0], answer: omega0/(1 + lambda)}
        E_formula: {symbols: [J1, lambda, omega0], answer: lambda*J1*omega0^2/(2*(1 + lambda))}
    disc:
      words:
        name: {fr: disque plein, en: solid disc}
        rotor:
          fr: >-
            C'est un disque plein homogène, de masse $m$ et de rayon $R$ ; on note $J_2$ son moment d'inertie.
          en: It is a uniform solid disc, of mass $m$ and radius $R$; its moment of inertia is written $J_2$.
        put:
          fr: >-
            Pour un disque plein, $J_2 = m R^2/2$, donc $J_1 + J_2 = (2 J_1 + m R^2)/2$ :
          en: >-
            For a solid disc, $J_2 = m R^2/2$, so that $J_1 + J_2 = (2 J_1 + m R^2)/2$:
      parameters:
        m: &mass {from: 20 kg, to: 45 kg, step: 1 kg, label: {fr: masse du rotor, en: rotor mass}}
        R: {from: 180 mm, to: 280 mm, step: 10 mm, label: {fr: rayon du rotor, en: rotor radius}}
      symbols:
        J2: {value: m*R^2/2, unit: kg.m^2}
      questions:
        slip_rate: {symbols: [C, J1, m, R], answer: -C*(2*J1 + m*R^2)/(J1*m*R^2)}
        t_formula: {symbols: [C, J1, m, R, omega0], answer: J1*m*R^2*omega0/((2*J1 + m*R^2)*C)}
        omega_formula: {symbols: [J1, m, R, omega0], answer: 2*J1*omega0/(2*J1 + m*R^2)}
        E_formula: {symbols: [J1, m, R, omega0], answer: J1*m*R^2*omega0^2/(2*(2*J1 + m*R^2))}
    gyration:
      words:
        name: {fr: rayon de giration, en: radius of gyration}
        rotor:
          fr: >-
            Son moment d'inertie $J_2$ est celui de sa masse $m$ placée tout entière à la distance $\rho$ de
            l'axe.
          en: >-
            Its moment of inertia $J_2$ is that of its whole mass $m$ placed at a distance $\rho$ from the
            axis.
        put:
          fr: >-
            Avec $J_2 = m\rho^2$ :
          en: >-
            With $J_2 = m\rho^2$:
      parameters:
        m: *mass
        rho: {from: 130 mm, to: 200 mm, step: 5 mm, label: {fr: rayon de giration, en: radius of gyration}}
      symbols:
        J2: {value: m*rho^2, unit: kg.m^2}
      questions:
        slip_rate: {symbols: [C, J1, m, rho]}
        t_formula: {symbols: [C, J1, m, rho, omega0]}
        omega_formula: {symbols: [J1, m, rho, omega0]}
        E_formula: {symbols: [J1, m, rho, omega0]}
  notation:
    usual:
      words: {name: J}
    other:
      words: {name: I}
      rename: {J1: I1, J2: I2}

examples:
  - values: {J1: 0.4 kg.m^2, J2: 1.5 kg.m^2, N1: 1500 tr/min, C: 60 N.m}
    answers: {N_f: 315.8 tr/min, t: 0.8267 s, E: 3896 J}
  - values: {given: disc, J1: 1.5 kg.m^2, m: 25 kg, R: 200 mm, N1: 100 rad/s, C: 50 N.m}
    answers: {N_f: 716.2 tr/min, t: 0.75 s, E: 1875 J}
