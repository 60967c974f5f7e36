version: 1
title: {fr: Convertisseur de couple d'une chargeuse, en: Torque converter of a wheel loader}
objective:
  fr: Faire le bilan des couples et des puissances d'un convertisseur, et le comparer à un coupleur.
  en: Balance the torques and powers of a converter, and compare it with a fluid coupling.
difficulty: 1
duration: 30
skills:
  - {fr: Puissance et couple, en: Power and torque}
  - {fr: Rendement, en: Efficiency}
  - {fr: Bilan thermique, en: Heat balance}
statement:
  fr: |
    Le moteur d'une chargeuse entraîne la **pompe** d'un convertisseur à la vitesse $N_1$, avec un couple
    $C_1$. L'huile qu'elle projette entraîne la **turbine** dans le même sens, à la vitesse $N_2$, et lui
    fournit un couple $C_2 = k\,C_1$. Elle revient à la pompe à travers le **réacteur**, une roue à aubes
    fixe. Sans réacteur, l'appareil serait un simple **coupleur**.

    {{ given.data }} On note $\omega_1$ et $\omega_2$ les vitesses en rad/s, et l'on compte les couples
    positivement dans le sens de rotation. Le régime est permanent ; on néglige le frottement des paliers
    et celui de l'huile sur le carter. Toute la puissance perdue chauffe l'huile, qui passe dans un
    refroidisseur.
  en: |
    The engine of a wheel loader drives the **pump** of a converter at the speed $N_1$, with a torque
    $C_1$. The oil that it throws out drives the **turbine** the same way, at the speed $N_2$, and gives it
    a torque $C_2 = k\,C_1$. It returns to the pump through the **stator**, a fixed bladed wheel. Without a
    stator, the device would be a plain **fluid coupling**.

    {{ given.data }} The speeds in rad/s are written $\omega_1$ and $\omega_2$, and torques are positive in
    the direction of rotation. The converter is in a steady state; friction in the bearings and that of the oil on the
    casing are neglected. All the power lost heats the oil, which flows through a cooler.
figure:
  file: fluid-coupling.svg.j2
  alt:
    fr: >-
      Schéma en coupe. L'arbre moteur, à gauche, porte le carter et la pompe. La turbine, qui lui fait
      face, est liée à l'arbre de sortie, à droite. Entre elles, près de l'axe, le réacteur est lié au
      bâti. L'huile circule de la pompe à la turbine, puis au réacteur. Les deux arbres tournent dans le
      même sens.
    en: >-
      A diagram in section. The engine shaft, on the left, carries the casing and the pump. The turbine,
      which faces it, is fixed to the output shaft, on the right. Between them, near the axis, the stator
      is fixed to the frame. The oil flows from the pump to the turbine, then to the stator. Both shafts
      turn the same way.

parameters:
  N1: {from: 1600 tr/min, to: 2400 tr/min, step: 50 tr/min, label: {fr: vitesse de la pompe, en: pump speed}}
  N2: {from: 0.2*N1, to: 0.62*N1, step: 10 tr/min, label: {fr: vitesse de la turbine, en: turbine speed}}
  C1: {from: 200 N.m, to: 600 N.m, step: 10 N.m, label: {fr: couple sur la pompe, en: torque on the pump}}
  k: {from: 1.25, to: 2.3, step: 0.05, label: {fr: rapport des couples, en: torque ratio}}
  rho: {value: 860 kg/m^3, label: {fr: masse volumique de l'huile, en: density of the oil}}
  c: {value: 2000 J/(kg.K), label: {fr: capacité thermique de l'huile, en: specific heat of the oil}}
  q: {from: 40 L/min, to: 90 L/min, step: 5 L/min, label: {fr: débit d'huile, en: oil flow rate}}
constraints:
  - abs(k - 2.5 + 1.9*N2/N1) < 0.2  # a converter multiplies the torque less as its turbine speeds up
  - eta < 0.86
symbols:
  omega1: {value: N1, unit: rad/s}
  omega2: {value: N2, unit: rad/s}
  C2: {value: k*C1, unit: N.m}
  P1: {value: C1*omega1, unit: kW}
  P2: {value: C2*omega2, unit: kW}

questions:
  - id: C_r
    ask:
      fr: Exprimer le couple algébrique $C_r$ que le réacteur exerce sur l'huile.
      en: Express the signed torque $C_r$ that the stator exerts on the oil.
    symbols: [k, C1]
    answer: (k - 1)*C1
    unit: N.m
    hints:
      - fr: >-
          Isoler l'huile : en régime permanent, son moment cinétique ne varie pas.
        en: >-
          Isolate the oil: in steady running, its angular momentum does not change.
    solution:
      fr: |
        On isole l'huile. Elle reçoit $+C_1$ de la pompe, $C_r$ du réacteur et, par actions réciproques,
        $-C_2$ de la turbine. Son moment cinétique autour de l'axe est constant, donc :
        $$C_1 + C_r - C_2 = 0 \quad\Rightarrow\quad C_r = C_2 - C_1$$
        {{ given.torques }}
      en: |
        Isolate the oil. It receives $+C_1$ from the pump, $C_r$ from the stator and, by action and
        reaction, $-C_2$ from the turbine. Its angular momentum about the axis is constant, so:
        $$C_1 + C_r - C_2 = 0 \quad\Rightarrow\quad C_r = C_2 - C_1$$
        {{ given.torques }}
    remark:
      fr: >-
        Le supplément de couple vient du bâti, par le réacteur. Immobile, celui-ci ne fournit aucune
        puissance.
      en: The extra torque comes from the frame, through the stator. Being fixed, it supplies no power.
    mistakes:
      - id: moments-added
        answer: (k + 1)*C1
        credit: 0.5
        feedback:
          fr: La pompe entraîne l'huile, mais la turbine la freine.
          en: The pump drives the oil, but the turbine holds it back.

  - id: eta_formula
    tex: \eta
    ask:
      fr: Exprimer le rendement $\eta$ du convertisseur.
      en: Express the efficiency $\eta$ of the converter.
    symbols: [k, omega1, omega2]
    answer: k*omega2/omega1
    hints:
      - fr: La puissance d'un arbre est le produit de son couple par sa vitesse angulaire.
        en: The power of a shaft is its torque times its angular speed.
    solution:
      fr: |
        Le rendement est le quotient de la puissance de sortie par la puissance d'entrée :
        $$\eta = \frac{P_2}{P_1} = \frac{C_2\,\omega_2}{C_1\,\omega_1}$$
        {{ given.ratio }}
      en: |
        The efficiency is the output power over the input power:
        $$\eta = \frac{P_2}{P_1} = \frac{C_2\,\omega_2}{C_1\,\omega_1}$$
        {{ given.ratio }}
    mistakes:
      - id: same-torque
        answer: omega2/omega1
        feedback: &same-torque
          fr: >-
            Cela vaudrait pour un coupleur : ici, les deux couples diffèrent.
          en: >-
            That would hold for a fluid coupling: here the two torques differ.

  - id: P_formula
    tex: P_d
    ask:
      fr: Exprimer la puissance $P_d$ dissipée dans l'huile.
      en: Express the power $P_d$ dissipated in the oil.
    symbols: [k, C1, omega1, omega2]
    answer: C1*(omega1 - k*omega2)
    unit: kW
    hints:
      - fr: Ce qui entre et ne ressort pas par l'arbre devient de la chaleur.
        en: What goes in and does not come out by the shaft becomes heat.
    solution:
      fr: |
        En régime permanent, l'énergie cinétique est constante, et le réacteur, fixe, ne travaille pas. Le
        bilan des puissances s'écrit :
        $$P_1 = P_2 + P_d \quad\Rightarrow\quad P_d = C_1\,\omega_1 - C_2\,\omega_2$$
        {{ given.powers }}
      en: |
        In steady running the kinetic energy is constant, and the fixed stator does no work. The balance of
        power is:
        $$P_1 = P_2 + P_d \quad\Rightarrow\quad P_d = C_1\,\omega_1 - C_2\,\omega_2$$
        {{ given.powers }}
    mistakes:
      - {id: same-torque, answer: C1*(omega1 - omega2), feedback: *same-torque}

  - id: slip
    tex: g
    ask:
      fr: Calculer le glissement $g$, écart entre les deux vitesses rapporté à celle de la pompe.
      en: Calculate the slip $g$, the difference between the two speeds as a share of the pump's speed.
    answer: 1 - N2/N1
    plausible: [0.3, 0.9]
    hints:
      - fr: Le glissement vaut 1 quand la turbine est arrêtée, et 0 quand elle suit la pompe.
        en: The slip is 1 when the turbine is stopped, and 0 when it keeps up with the pump.
    solution:
      fr: Par définition, $g = (N_1 - N_2)/N_1$. Dans ce rapport, les vitesses peuvent rester en tr/min.
      en: By definition, $g = (N_1 - N_2)/N_1$. In this ratio the speeds may stay in rpm.
    mistakes:
      - id: speed-ratio
        answer: N2/N1
        feedback:
          fr: C'est le rapport des vitesses, pas leur écart relatif.
          en: That is the ratio of the speeds, not their relative difference.

  - id: eta
    ask: {fr: Calculer le rendement $\eta$., en: Calculate the efficiency $\eta$.}
    answer: k*N2/N1
    also: [eta_formula, k*(1 - slip)]
    plausible: [0.3, 0.9]
    hints:
      - fr: Un rendement reste inférieur à 1, même si le couple est multiplié.
        en: An efficiency stays below 1, even if the torque is multiplied.
    solution:
      fr: >-
        Le rendement $C_2\,\omega_2/(C_1\,\omega_1)$ est le produit du rapport des couples par celui des
        vitesses.
      en: >-
        The efficiency $C_2\,\omega_2/(C_1\,\omega_1)$ is the ratio of the torques times that of the
        speeds.
    remark:
      fr: Aux mêmes vitesses, un coupleur n'aurait qu'un rendement de {{ (N2/N1)|round(2) }}.
      en: At the same speeds, a fluid coupling would have an efficiency of only {{ (N2/N1)|round(2) }}.
    mistakes:
      - {id: same-torque, answer: N2/N1, feedback: *same-torque}

  - id: P_loss
    tex: P_d
    points: 2
    ask: {fr: Calculer la puissance dissipée $P_d$., en: Calculate the dissipated power $P_d$.}
    answer: (1 - eta)*P1
    also: [P_formula]
    unit: kW
    plausible: [4 kW, 100 kW]
    hints:
      - {fr: 'Dans une puissance, la vitesse est en rad/s.', en: 'In a power, the speed is in rad/s.'}
    solution:
      fr: La fraction $\eta$ de la puissance d'entrée $P_1$ ressort par la turbine ; le reste est dissipé.
      en: The share $\eta$ of the input power $P_1$ comes out through the turbine; the rest is dissipated.
    mistakes:
      - id: output-power
        answer: eta*C1*N1
        feedback: {fr: C'est la puissance de sortie., en: That is the output power.}
      - {id: same-torque, answer: C1*(N1 - N2), feedback: *same-torque}

  - id: delta_T
    tex: \Delta T
    points: 1.5
    ask:
      fr: Calculer l'échauffement $\Delta T$ de l'huile entre l'entrée et la sortie du convertisseur.
      en: >-
        Calculate the rise $\Delta T$ in the oil's temperature between the inlet and the outlet of the
        converter.
    answer: P_loss/(rho*q*c)
    unit: K
    plausible: [1 K, 90 K]
    hints:
      - fr: Quelle masse d'huile traverse le convertisseur en une seconde ?
        en: What mass of oil goes through the converter in one second?
    solution:
      fr: |
        Pendant la durée $\mathrm{d}t$, la masse d'huile $\rho q\,\mathrm{d}t$ traverse le convertisseur et
        emporte toute la chaleur produite :
        $$P_d\,\mathrm{d}t = \rho q\,\mathrm{d}t\;c\,\Delta T$$
      en: |
        In a time $\mathrm{d}t$, the mass of oil $\rho q\,\mathrm{d}t$ goes through the converter and
        carries off all the heat produced:
        $$P_d\,\mathrm{d}t = \rho q\,\mathrm{d}t\;c\,\Delta T$$
    mistakes:
      - id: input-power
        answer: C1*N1/(rho*q*c)
        feedback: {fr: Seule la puissance perdue chauffe l'huile., en: Only the lost power heats the oil.}

  - id: choice
    points: 0.5
    ask:
      fr: >-
        Voici la puissance que peuvent évacuer quatre refroidisseurs. Quel est le plus petit qui convienne
        à ce régime ?
      en: >-
        Here is the power that each of four coolers can remove. Which is the smallest that suits this
        operating point?
    shuffle: false
    options:
      size1: 16 kW
      size2: 22 kW
      size3: 30 kW
      size4: 42 kW
      none: {fr: Aucun, en: None}
    answer:
      size1: P_loss <= 16 kW
      size2: 16 kW < P_loss <= 22 kW
      size3: 22 kW < P_loss <= 30 kW
      size4: 30 kW < P_loss <= 42 kW
      none: P_loss > 42 kW
    hints:
      - fr: Le refroidisseur doit évacuer toute la puissance dissipée.
        en: The cooler must remove all the dissipated power.
    solution:
      fr: >-
        Pour que la température de l'huile se stabilise, le refroidisseur doit évacuer au moins la
        puissance dissipée, $P_d = {{ P_loss }}$.
      en: >-
        For the temperature of the oil to settle, the cooler must remove at least the dissipated power,
        $P_d = {{ P_loss }}$.

  - id: why
    type: open
    ask:
      fr: >-
        Justifier qu'un coupleur, sans réacteur, ne peut ni multiplier le couple ni transmettre de
        puissance sans perte.
      en: >-
        Justify that a fluid coupling, with no stator, can neither multiply the torque nor carry power
        without loss.
    hints:
      - fr: Qu'est-ce qui fait circuler l'huile de la pompe à la turbine ?
        en: What makes the oil flow from the pump to the turbine?
    solution:
      fr: |
        Sans réacteur, l'huile ne subit que les couples de la pompe et de la turbine. En régime permanent,
        $C_1 - C_2 = 0$, donc $k = 1$ et :
        $$\eta = \frac{C_2\,\omega_2}{C_1\,\omega_1} = \frac{\omega_2}{\omega_1} = 1 - g$$
        Un rendement de 1 demanderait un glissement $g$ nul. Les deux roues centrifugeraient alors l'huile
        autant l'une que l'autre : elle ne circulerait plus, et ne transmettrait aucun couple.
      en: |
        With no stator, the oil bears only the torques of the pump and the turbine. In steady running
        $C_1 - C_2 = 0$, so $k = 1$ and:
        $$\eta = \frac{C_2\,\omega_2}{C_1\,\omega_1} = \frac{\omega_2}{\omega_1} = 1 - g$$
        An efficiency of 1 would need a slip $g$ of zero. The two wheels would then fling the oil outwards
        equally: it would no longer circulate, and would carry no torque.

forms:
  given:
    input:
      words:
        name: {fr: couple d'entrée, en: input torque}
        data:
          fr: On a mesuré les deux vitesses, le couple d'entrée et le rapport $k$.
          en: The two speeds, the input torque and the ratio $k$ have been measured.
        torques: &with-k {fr: 'Avec $C_2 = k\,C_1$ :', en: 'With $C_2 = k\,C_1$:'}
        ratio: *with-k
        powers: *with-k
    output:
      words:
        name: {fr: couple de sortie, en: output torque}
        data:
          fr: >-
            On a mesuré le couple de sortie, le rapport $k$, la vitesse de la pompe et le retard
            $N_g = N_1 - N_2$ de la turbine, noté $\omega_g$ en rad/s.
          en: >-
            The output torque, the ratio $k$, the pump's speed and the turbine's lag $N_g = N_1 - N_2$,
            written $\omega_g$ in rad/s, have been measured.
        torques: {fr: 'Avec $C_1 = C_2/k$ :', en: 'With $C_1 = C_2/k$:'}
        ratio: &with-lag
          fr: >-
            Avec $C_1 = C_2/k$ et $\omega_2 = \omega_1 - \omega_g$ :
          en: >-
            With $C_1 = C_2/k$ and $\omega_2 = \omega_1 - \omega_g$:
        powers: *with-lag
      parameters:
        N_g: {from: 0.38*N1, to: 0.8*N1, step: 10 tr/min, label: {fr: retard de la turbine, en: lag of the turbine}}
        C2:
          from: 400 N.m
          to: 950 N.m
          step: 10 N.m
          label: &output {fr: couple sur la turbine, en: torque on the turbine}
      symbols:
        C1: {value: C2/k, unit: N.m}
        N2: {value: N1 - N_g, unit: tr/min}
        omega_g: {value: N_g, unit: rad/s}
        omega2: {value: omega1 - omega_g, unit: rad/s}
      questions:
        C_r: {symbols: [k, C2]}
        eta_formula: {symbols: [k, omega1, omega_g]}
        P_formula: {symbols: [k, C2, omega1, omega_g], answer: C2*(omega1/k - omega1 + omega_g)}
    torques:
      words:
        name: {fr: deux couples, en: both torques}
        data:
          fr: Au banc d'essai, on a mesuré les deux vitesses et les deux couples.
          en: On a test bench, both speeds and both torques have been measured.
        torques: &known {fr: Ces grandeurs sont toutes données., en: These quantities are all given.}
        ratio: *known
        powers: *known
      parameters:
        C2: {from: 1.25*C1, to: 2.3*C1, step: 10 N.m, label: *output}
      symbols:
        k: C2/C1
      questions:
        C_r: {symbols: [C1, C2], answer: C2 - C1}
        eta_formula: {symbols: [C1, C2, omega1, omega2]}
        P_formula: {symbols: [C1, C2, omega1, omega2], answer: C1*omega1 - C2*omega2}
    power:
      words:
        name: {fr: puissance d'entrée, en: input power}
        data:
          fr: On a mesuré les deux vitesses, la puissance d'entrée $P_1$ et le couple de sortie.
          en: The two speeds, the input power $P_1$ and the output torque have been measured.
        torques: {fr: 'Avec $C_1 = P_1/\omega_1$ :', en: 'With $C_1 = P_1/\omega_1$:'}
        ratio: &with-power {fr: 'Avec $C_1\,\omega_1 = P_1$ :', en: 'With $C_1\,\omega_1 = P_1$:'}
        powers: *with-power
      parameters:
        P1: {from: 45 kW, to: 120 kW, step: 1 kW, label: {fr: puissance d'entrée, en: input power}}
        C2: {from: 1.25*P1/N1, to: 2.3*P1/N1, step: 10 N.m, label: *output}
      symbols:
        C1: {value: P1/omega1, unit: N.m}
        k: C2/C1
      questions:
        C_r: {symbols: [P1, C2, omega1], answer: C2 - P1/omega1}
        eta_formula: {symbols: [P1, C2, omega2], answer: C2*omega2/P1, mistakes: []}
        P_formula: {symbols: [P1, C2, omega2], answer: P1 - C2*omega2, mistakes: []}
  notation:
    numbers:
      words: {name: {fr: indices 1 et 2, en: indices 1 and 2}}
    wheels:
      words: {name: {fr: indices p et t, en: indices p and t}}
      rename: {N1: N_p, N2: N_t, omega1: omega_p, omega2: omega_t, C1: C_p, C2: C_t, P1: P_p, P2: P_t}
    ends:
      words: {name: {fr: indices e et s, en: indices e and s}}
      rename: {N1: N_e, N2: N_s, omega1: omega_e, omega2: omega_s, C1: C_e, C2: C_s, P1: P_e, P2: P_s}

examples:
  - values: {N1: 2000 tr/min, N2: 900 tr/min, C1: 250 N.m, k: 1.7, q: 60 L/min}
    answers: {slip: 0.55, eta: 0.765, P_loss: 12.30 kW, delta_T: 7.154 K}
  - values: {N1: 1500 tr/min, N2: 1440 tr/min, C1: 400 N.m, k: 1}
    answers: {slip: 0.04, eta: 0.96, P_loss: 2.513 kW}
