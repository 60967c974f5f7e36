version: 1
title: {fr: Échauffement des disques de frein, en: Heating of brake discs}
objective:
  fr: Estimer par un bilan d'énergie la température des disques après un freinage.
  en: Use an energy balance to estimate the temperature of the discs after a stop.
difficulty: 1
duration: 20
skills:
  - {fr: Énergie cinétique, en: Kinetic energy}
  - {fr: Bilan thermique, en: Heat balance}
statement:
  fr: >-
    {{ vehicle }} freine depuis la vitesse $V_0$ jusqu'à l'arrêt, sur un sol horizontal. Ses $n$
    freins sont identiques et également sollicités. Chacun comporte {{ vehicle.disc }}, soit une
    masse $m_d$ par frein, initialement à la température $T_0$.


    Le freinage est trop bref pour que la chaleur s'évacue : on admet que les disques absorbent
    toute l'énergie cinétique, et que leur température est uniforme.
  en: >-
    {{ vehicle }} brakes from speed $V_0$ to a stop on level ground. Its $n$ brakes are identical
    and share the work equally. Each has {{ vehicle.disc }}, a mass $m_d$ per brake, initially at
    temperature $T_0$.


    The stop is too short for any heat to escape: assume that the discs absorb all the kinetic
    energy and that their temperature is uniform.

parameters:
  vehicle:
    hidden: true
    table:
      car:
        name: {fr: Une voiture, en: A car}
        disc: &iron {fr: un disque en fonte, en: a cast-iron disc}
        m_min: 1000 kg
        m_max: 2000 kg
        V_min: 110 km/h
        V_max: 160 km/h
        n: 4
        m_d_min: 4.5 kg
        m_d_max: 8 kg
        c: 460 J/(kg.K)
        T_max: 1073.15 K
      lorry:
        name: {fr: Un camion, en: A lorry}
        disc: *iron
        m_min: 14000 kg
        m_max: 19000 kg
        V_min: 80 km/h
        V_max: 90 km/h
        n: 4
        m_d_min: 26 kg
        m_d_max: 36 kg
        c: 460 J/(kg.K)
        T_max: 1073.15 K
      airliner:
        name:
          fr: Un avion gros-porteur qui interrompt son décollage
          en: To abort its take-off, a wide-body airliner
        disc: {fr: un empilement de disques en carbone, en: a stack of carbon discs}
        m_min: 500000 kg
        m_max: 575000 kg
        V_min: 260 km/h
        V_max: 300 km/h
        n: 16
        m_d_min: 124 kg
        m_d_max: 134 kg
        c: 1420 J/(kg.K)
        T_max: 2773.15 K
  m:
    from: vehicle.m_min
    to: vehicle.m_max
    step: 50 kg
    label: {fr: masse totale, en: total mass}
  V0:
    from: vehicle.V_min
    to: vehicle.V_max
    step: 5 km/h
    aliases: [v0]
    label: {fr: vitesse initiale, en: initial speed}
  n: {value: vehicle.n, label: {fr: nombre de freins, en: number of brakes}}
  m_d:
    from: vehicle.m_d_min
    to: vehicle.m_d_max
    step: 0.5 kg
    tex: m_d
    label: {fr: masse de disque par frein, en: disc mass per brake}
  c:
    value: vehicle.c
    label: {fr: capacité thermique massique des disques, en: specific heat capacity of the discs}
  T0:
    from: 20 °C
    to: 90 °C
    step: 5 °C
    absolute: true
    label: {fr: température initiale, en: initial temperature}
  T_max:
    formula: vehicle.T_max
    unit: °C
    absolute: true
    label: {fr: température limite du matériau, en: temperature limit of the material}

questions:
  - id: E
    label: {fr: énergie dissipée, en: energy dissipated}
    ask:
      fr: Calculer l'énergie $E$ dissipée par l'ensemble des freins.
      en: Calculate the energy $E$ dissipated by all the brakes together.
    answer: m*V0^2/2
    unit: MJ
    plausible: [0.4 MJ, 2100 MJ]
    hints:
      - fr: Quelle énergie le véhicule possède-t-il avant le freinage, et après ?
        en: What energy does the vehicle have before the stop, and after it?
    solution:
      fr: >-
        Sur un sol horizontal, l'énergie potentielle ne varie pas : les freins dissipent l'énergie
        cinétique initiale. On convertit $V_0$ en m/s en divisant par 3,6.
      en: >-
        On level ground the potential energy does not change, so the brakes dissipate the initial
        kinetic energy. Divide by 3.6 to convert $V_0$ to m/s.
    mistakes:
      - id: lost-half
        answer: 2*E
        feedback: &half
          fr: Il manque un coefficient dans l'expression de l'énergie cinétique.
          en: A coefficient is missing from your kinetic energy.
      - id: km-per-hour
        answer: 3.6^2*E
        feedback: &convert
          fr: >-
            La vitesse est donnée en km/h : il faut la convertir en m/s avant de calculer.
          en: >-
            The speed is given in km/h: convert it to m/s first.

  - id: delta_T_formula
    tex: \Delta T
    ask:
      fr: Exprimer l'élévation de température $\Delta T$ des disques.
      en: Find an expression for the temperature rise $\Delta T$ of the discs.
    answer: E/(n*m_d*c)
    symbols: [m, V0, n, m_d, c]
    unit: K
    points: 2
    hints:
      - fr: >-
          Pour élever de 1 K la température de 1 kg de matériau, il faut lui fournir l'énergie $c$.
        en: Raising 1 kg of the material by 1 K takes an energy $c$.
      - fr: Quelle part de l'énergie chaque frein reçoit-il ?
        en: What share of the energy does each brake take?
    solution:
      fr: >-
        Chaque frein reçoit l'énergie $E/n$ et son énergie interne augmente d'autant :
        $E/n = m_d\,c\,\Delta T$.
      en: >-
        Each brake takes an energy $E/n$ and its internal energy rises by as much:
        $E/n = m_d\,c\,\Delta T$.
    mistakes:
      - id: one-disc
        answer: E/(m_d*c)
        credit: 0.5
        feedback: &shared
          fr: L'énergie se répartit entre tous les freins.
          en: The energy is shared among all the brakes.
      - {id: lost-half, answer: 2*E/(n*m_d*c), feedback: *half}

  - id: delta_T
    label: {fr: élévation de température, en: temperature rise}
    ask: {fr: Calculer cette élévation $\Delta T$., en: Calculate this rise $\Delta T$.}
    answer: E/(n*m_d*c)
    also: [delta_T_formula]
    unit: K
    plausible: [30 K, 750 K]
    hints:
      - fr: Exprimer l'énergie en joules, comme dans l'unité de $c$.
        en: Put the energy in joules, to match the unit of $c$.
    solution:
      fr: Un écart de température a la même valeur en kelvins et en degrés Celsius.
      en: A temperature difference has the same value in kelvins as in degrees Celsius.
    mistakes:
      - {id: one-disc, answer: n*delta_T, credit: 0.5, feedback: *shared}
      - {id: lost-half, answer: 2*delta_T, feedback: *half}
      - {id: km-per-hour, answer: 3.6^2*delta_T, feedback: *convert}
      - id: kelvin-offset
        answer: delta_T + 273.15 K
        feedback:
          fr: >-
            On n'ajoute pas 273 à un écart de température : il est le même en K et en °C.
          en: >-
            Do not add 273 to a temperature difference: it is the same in K as in °C.

  - id: T1
    label: {fr: température finale, en: final temperature}
    ask:
      fr: En déduire la température $T_1$ des disques à la fin du freinage.
      en: Hence find the temperature $T_1$ of the discs at the end of the stop.
    answer: T0 + delta_T
    unit: °C
    absolute: true
    tolerance: 0.5%  # of the value in kelvins: 2 to 5 K
    plausible: [50 °C, 850 °C]
    hints:
      - fr: Les disques ne partent pas de 0 °C.
        en: The discs do not start at 0 °C.
    solution:
      fr: >-
        L'élévation s'ajoute à la température initiale. Il s'agit d'une moyenne : les faces
        frottantes sont plus chaudes que le cœur des disques.
      en: >-
        The rise adds to the initial temperature. This is an average: the rubbing faces are hotter
        than the core of the discs.
    mistakes:
      - id: rise-alone
        answer: delta_T + 273.15 K
        feedback:
          fr: C'est l'élévation de température. On demande la température atteinte.
          en: That is the rise in temperature. The question asks for the temperature reached.

  - id: k
    type: integer
    label: {fr: nombre de freinages, en: number of stops}
    ask:
      fr: >-
        Sur un banc d'essai, on répète ce freinage sans laisser refroidir les disques, partis de
        $T_0$. Quel nombre $k$ de freinages complets supportent-ils sans dépasser $T_{\max}$ ?
      en: >-
        On a test rig this stop is repeated with no time for the discs to cool, starting from $T_0$.
        What number $k$ of complete stops can they take without exceeding $T_{\max}$?
    answer: floor((T_max - T0)/delta_T)
    bound: greatest
    points: 2
    plausible: [3, 25]
    hints:
      - fr: Chaque freinage ajoute la même élévation de température.
        en: Each stop adds the same temperature rise.
    solution:
      fr: >-
        Après $k$ freinages, la température vaut $T_0 + k\,\Delta T$. On cherche le plus grand
        entier qui la maintient sous $T_{\max}$. En service, on reste loin de cette limite, car les
        pièces voisines et le fluide de commande souffrent bien avant les disques.
      en: >-
        After $k$ stops the temperature is $T_0 + k\,\Delta T$. We want the largest whole number
        that keeps it below $T_{\max}$. In service one stays well short of this limit, since the
        nearby parts and the brake fluid suffer long before the discs do.
    plot:
      file: brake-heating-plot.svg.j2
      alt:
        fr: >-
          L'échauffement cumulé croît en proportion du nombre de freinages, jusqu'à franchir la
          marge disponible.
        en: >-
          The total temperature rise grows in proportion to the number of stops, until it crosses
          the available margin.
    mistakes:
      - id: rounded-up
        answer: k + 1
        credit: 0.5
        feedback:
          fr: Quelle température les disques atteignent-ils à la fin du dernier de ces freinages ?
          en: What temperature do the discs reach at the end of the last of those stops?

  - id: faster
    ask:
      fr: Par combien $\Delta T$ est-elle multipliée si la vitesse initiale augmente de 20 % ?
      en: By what factor is $\Delta T$ multiplied if the initial speed is 20% higher?
    options:
      root: {fr: "Par 1,10.", en: By 1.10.}
      linear:
        text: {fr: "Par 1,20.", en: By 1.20.}
        feedback:
          fr: L'énergie cinétique n'est pas proportionnelle à la vitesse.
          en: Kinetic energy is not proportional to speed.
      square: {fr: "Par 1,44.", en: By 1.44.}
      cube: {fr: "Par 1,73.", en: By 1.73.}
    answer: square
    hints:
      - fr: À quelle puissance $V_0$ figure-t-elle dans l'expression de $\Delta T$ ?
        en: To what power does $V_0$ appear in the expression for $\Delta T$?
    solution:
      fr: >-
        Comme l'énergie cinétique, $\Delta T$ est proportionnelle à $V_0^2$, et $1{,}2^2 = 1{,}44$.
      en: Like the kinetic energy, $\Delta T$ is proportional to $V_0^2$, and $1.2^2 = 1.44$.

examples:
  - values: {m: 1000 kg, V0: 130 km/h, n: 4, m_d: 5 kg, c: 460 J/(kg.K), T0: 20 °C, T_max: 800 °C}
    answers: {E: 652.0 kJ, delta_T: 70.87 K, T1: 90.87 °C, k: 11}
  # An airliner's brake: 105 MJ into 129 kg of carbon.
  - values: {m: 525000 kg, V0: 288 km/h, n: 16, m_d: 129 kg, c: 1420 J/(kg.K)}
    answers: {E: 1680 MJ, delta_T: 573.2 K}
