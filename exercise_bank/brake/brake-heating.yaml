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
    {{ vehicle }} freine depuis la vitesse $V_0$ {{ given.until }}, sur un sol horizontal. Ses $n$
    freins sont identiques et également sollicités. Chacun comporte {{ vehicle.disc }}, soit
    {{ given.size }} par frein, initialement à la température $T_0$.


    Le freinage est trop bref pour que la chaleur s'évacue dans l'air. On admet que les freins dissipent
    toute l'énergie cinétique perdue, que {{ given.absorbed }}, et que la température des disques est
    uniforme.
  en: >-
    {{ vehicle }} brakes from speed $V_0$ {{ given.until }} on level ground. Its $n$ brakes are
    identical and share the work equally. Each has {{ vehicle.disc }}, with {{ given.size }} per brake,
    initially at temperature $T_0$.


    The braking is too short for any heat to escape to the air. Assume that the brakes dissipate all the
    kinetic energy that is lost, that {{ given.absorbed }}, and that the temperature of the discs is
    uniform.
figure:
  file: brake-heating.svg.j2
  alt:
    fr: >-
      En haut, le véhicule à sa vitesse initiale, sur un sol horizontal. En bas, l'un de ses n freins,
      en coupe : {% if vehicle == 'airliner' %}des disques liés tour à tour à la roue et à l'essieu,
      serrés les uns contre les autres{% else %}un disque qui tourne avec la roue, serré entre deux
      plaquettes fixes{% endif %}.
    en: >-
      Above, the vehicle at its initial speed, on level ground. Below, one of its n brakes, in section:
      {% if vehicle == 'airliner' %}discs keyed in turn to the wheel and to the axle, pressed against
      one another{% else %}a disc that turns with the wheel, gripped between two fixed pads{% endif %}.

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
        rho: 7200 kg/m^3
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
        rho: 7200 kg/m^3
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
        rho: 1800 kg/m^3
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
        en: What energy does the vehicle have before braking, and after it?
    solution:
      fr: >-
        On applique au véhicule le théorème de l'énergie cinétique, entre le début et la fin du
        freinage. Le sol est horizontal : le poids ne travaille pas. Les roues ne glissent pas : seuls
        les freins travaillent, et leur travail vaut $-E$.
        {{ given.theorem }}
      en: >-
        Apply the work–energy theorem to the vehicle, from the start of braking to its end. The ground
        is level, so the weight does no work. The wheels do not slip, so only the brakes do any, and
        their work is $-E$.
        {{ given.theorem }}
    remark:
      fr: >-
        Chaque frein en dissipe {{ E/n }} MJ.
      en: >-
        Each brake dissipates {{ E/n }} MJ of it.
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
      - fr: Une capacité thermique est l'énergie qu'il faut fournir pour gagner 1 K ; massique, elle vaut pour 1 kg.
        en: A heat capacity is the energy that a rise of 1 K takes; a specific one is that for 1 kg.
      - fr: Quelle part de l'énergie chaque frein reçoit-il ?
        en: What share of the energy does each brake take?
    solution:
      fr: >-
        On isole les disques d'un seul frein. Ils ne cèdent rien à l'air : d'après le premier principe,
        leur énergie interne augmente de toute la chaleur qu'ils reçoivent. Les $n$ freins se partagent
        l'énergie dissipée $E${{ given.detail }}, donc
        $${{ given.balance }} \quad\Rightarrow\quad \Delta T = {{ given.rise }}$$
        Il reste à remplacer $E$ par l'énergie cinétique perdue :
        {{ given.energy }}
      en: >-
        Take the discs of a single brake as the system. They give nothing to the air, so by the first
        law their internal energy rises by all the heat that they receive. The $n$ brakes share the
        dissipated energy $E${{ given.detail }}, so
        $${{ given.balance }} \quad\Rightarrow\quad \Delta T = {{ given.rise }}$$
        Now replace $E$ with the kinetic energy that is lost:
        {{ given.energy }}
    remark:
      fr: >-
        La force de freinage n'intervient pas : tant que la chaleur n'a pas le temps de s'évacuer,
        freiner plus doucement n'échauffe pas moins.
      en: >-
        The braking force plays no part: as long as the heat has no time to escape, gentler braking does
        not heat the discs any less.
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
    ask:
      fr: >-
        Calculer l'élévation de température $\Delta T$ des disques.
      en: >-
        Calculate the temperature rise $\Delta T$ of the discs.
    answer: E/(n*m_d*c)
    also: [delta_T_formula]
    unit: K
    plausible: [30 K, 750 K]
    hints:
      - fr: >-
          Exprimer l'énergie en joules, comme dans l'unité de la capacité thermique.
        en: >-
          Put the energy in joules, to match the unit of the heat capacity.
    solution:
      fr: >-
        Le bilan d'énergie des disques d'un frein s'écrit, avec $E$ en joules :
        $${{ given.balance }}$$
      en: >-
        With $E$ in joules, the energy balance of the discs of one brake is
        $${{ given.balance }}$$
    remark:
      fr: >-
        Un écart de température a la même valeur en kelvins et en degrés Celsius.
      en: >-
        A temperature difference has the same value in kelvins as in degrees Celsius.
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
      fr: >-
        Calculer la température $T_1$ des disques à la fin du freinage.
      en: >-
        Calculate the temperature $T_1$ of the discs at the end of the braking.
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
        Par définition, $\Delta T = T_1 - T_0$. Cet écart s'ajoute sans conversion à $T_0$, en degrés
        Celsius.
      en: >-
        By definition, $\Delta T = T_1 - T_0$. This difference adds to $T_0$, in degrees Celsius, with
        no conversion.
    remark:
      fr: >-
        Il s'agit d'une moyenne : les faces frottantes sont plus chaudes que le cœur des disques.
      en: >-
        This is an average: the rubbing faces are hotter than the core of the discs.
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
        Chaque freinage ajoute $\Delta T$ : après $k$ freinages, la température vaut
        $T_0 + k\,\Delta T$. Il faut donc
        $$T_0 + k\,\Delta T \le T_{\max} \quad\Leftrightarrow\quad k \le \frac{T_{\max} - T_0}{\Delta T}$$
        On arrondit à l'entier inférieur, car un freinage de plus ferait dépasser la limite.
      en: >-
        Each stop adds $\Delta T$, so after $k$ stops the temperature is $T_0 + k\,\Delta T$. We
        therefore need
        $$T_0 + k\,\Delta T \le T_{\max} \quad\Leftrightarrow\quad k \le \frac{T_{\max} - T_0}{\Delta T}$$
        Round down, since one more stop would go past the limit.
    plot:
      file: brake-heating-plot.svg.j2
      alt:
        fr: >-
          L'échauffement cumulé croît en proportion du nombre de freinages, jusqu'à franchir la
          marge disponible.
        en: >-
          The total temperature rise grows in proportion to the number of stops, until it crosses
          the available margin.
    remark:
      fr: >-
        En service, on reste loin de cette limite : les pièces voisines et le fluide de commande
        souffrent bien avant les disques.
      en: >-
        In service one stays well short of this limit: the nearby parts and the brake fluid suffer long
        before the discs do.
    mistakes:
      - id: rounded-up
        answer: k + 1
        credit: 0.5
        feedback:
          fr: Quelle température les disques atteignent-ils à la fin du dernier de ces freinages ?
          en: What temperature do the discs reach at the end of the last of those stops?

  - id: faster
    ask:
      fr: >-
        Par combien $\Delta T$ est-elle multipliée si {{ given.faster }} de 20 % ?
      en: >-
        By what factor is $\Delta T$ multiplied if {{ given.faster }} 20% higher?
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
        L'élévation $\Delta T$ est proportionnelle à l'énergie cinétique perdue. Or, pour toute vitesse
        $u$,
        $$\frac{1}{2}\,m\,(1{,}2\,u)^2 = 1{,}2^2 \times \frac{1}{2}\,m\,u^2 = 1{,}44 \times \frac{1}{2}\,m\,u^2$$
      en: >-
        The rise $\Delta T$ is proportional to the kinetic energy that is lost. Now for any speed $u$,
        $$\frac{1}{2}\,m\,(1.2\,u)^2 = 1.2^2 \times \frac{1}{2}\,m\,u^2 = 1.44 \times \frac{1}{2}\,m\,u^2$$

forms:
  given:
    stop:
      words:
        name: {fr: arrêt, en: stop}
        until: &stop {fr: jusqu'à l'arrêt, en: to a stop}
        size: &mass {fr: une masse $m_d$, en: a mass $m_d$}
        absorbed: &all {fr: les disques absorbent toute cette chaleur, en: the discs absorb all that heat}
        theorem: &to-rest $$0 - \frac{1}{2}\,m\,V_0^2 = -E$$
        detail: ''
        balance: &balance m_d\,c\,\Delta T = \frac{E}{n}
        rise: &rise \frac{E}{n\,m_d\,c}
        energy: &energy $$E = \frac{1}{2}\,m\,V_0^2$$
        faster: &initial {fr: la vitesse initiale augmente, en: the initial speed is}
    slowing:
      words:
        name: {fr: ralentissement, en: slowing down}
        until: {fr: jusqu'à la vitesse $V_f$, en: to speed $V_f$}
        size: *mass
        absorbed: *all
        theorem: $$\frac{1}{2}\,m\,V_f^2 - \frac{1}{2}\,m\,V_0^2 = -E$$
        detail: ''
        balance: *balance
        rise: *rise
        energy: $$E = \frac{1}{2}\,m\,(V_0^2 - V_f^2)$$
        faster: {fr: les vitesses initiale et finale augmentent, en: the initial and final speeds are both}
      parameters:
        V_f: {from: 0.25*V0, to: 0.5*V0, step: 5 km/h, tex: V_f, label: {fr: vitesse finale, en: final speed}}
        n: {}
      questions:
        E:
          answer: m*(V0^2 - V_f^2)/2
          plausible: [0.3 MJ, 2100 MJ]
          mistakes:
            squared-difference:
              answer: m*(V0 - V_f)^2/2
              feedback: &squares
                fr: Il faut la différence de deux énergies, et non l'énergie de la différence des vitesses.
                en: You need the difference of two energies, not the energy of the difference of the speeds.
        delta_T_formula:
          symbols: [m, V0, V_f, n, m_d, c]
          mistakes: {squared-difference: {answer: m*(V0 - V_f)^2/(2*n*m_d*c), feedback: *squares}}
        delta_T: {plausible: [22 K, 750 K]}
        T1: {plausible: [42 °C, 850 °C]}
        k: {plausible: [3, 33]}
    share:
      words:
        name: {fr: part de la chaleur, en: share of the heat}
        until: *stop
        size: *mass
        absorbed:
          fr: les disques absorbent la fraction $x$ de cette chaleur (le reste va aux pièces voisines)
          en: the discs absorb the fraction $x$ of that heat (the rest goes to the nearby parts)
        theorem: *to-rest
        detail:
          fr: ', dont les disques ne reçoivent que la fraction $x$'
          en: ', of which the discs take only the fraction $x$'
        balance: m_d\,c\,\Delta T = x\,\frac{E}{n}
        rise: \frac{x\,E}{n\,m_d\,c}
        energy: *energy
        faster: *initial
      parameters:
        x:
          from: 0.82
          to: 0.94
          step: 0.01
          label: {fr: part de la chaleur reçue par les disques, en: share of the heat that the discs take}
      questions:
        delta_T_formula:
          answer: x*E/(n*m_d*c)
          symbols: [x, m, V0, n, m_d, c]
          mistakes:
            one-disc: {answer: x*E/(m_d*c)}
            lost-half: {answer: 2*x*E/(n*m_d*c)}
            all-the-heat: &all-the-heat
              answer: E/(n*m_d*c)
              feedback:
                fr: Les disques ne reçoivent qu'une partie de la chaleur.
                en: The discs take only part of the heat.
        delta_T:
          answer: x*E/(n*m_d*c)
          plausible: [24 K, 750 K]
          mistakes: {all-the-heat: *all-the-heat}
        T1: {plausible: [44 °C, 850 °C]}
        k: {plausible: [3, 32]}
    volume:
      words:
        name: {fr: volume des disques, en: volume of the discs}
        until: *stop
        size: {fr: un volume de matière $v_d$, en: a volume of material $v_d$}
        absorbed: *all
        theorem: *to-rest
        detail:
          fr: ', et chacun a une masse de disque $m_d = \rho\,v_d$'
          en: ', and each has a disc mass $m_d = \rho\,v_d$'
        balance: *balance
        rise: *rise
        energy: *energy
        faster: *initial
      parameters:
        rho: {value: vehicle.rho, label: {fr: masse volumique des disques, en: density of the discs}}
        v_d:
          from: vehicle.m_d_min/rho
          to: vehicle.m_d_max/rho
          step: 0.05 dm^3
          tex: v_d
          label: {fr: volume de disque par frein, en: disc volume per brake}
      symbols:
        m_d: {value: rho*v_d, unit: kg}
      questions:
        delta_T_formula: {symbols: [m, V0, n, rho, v_d, c]}
  notation:
    usual:
      words: {name: 'm, V₀'}
    other:
      words: {name: 'M, Vᵢ'}
      rename: {m: M, V0: V_i}

examples:
  - values: {m: 1000 kg, V0: 130 km/h, n: 4, m_d: 5 kg, c: 460 J/(kg.K), T0: 20 °C, T_max: 800 °C}
    answers: {E: 652.0 kJ, delta_T: 70.87 K, T1: 90.87 °C, k: 11}
  # An airliner's brake: 105 MJ into 129 kg of carbon.
  - values: {m: 525000 kg, V0: 288 km/h, n: 16, m_d: 129 kg, c: 1420 J/(kg.K)}
    answers: {E: 1680 MJ, delta_T: 573.2 K}
  - values: {given: slowing, m: 1000 kg, V0: 108 km/h, V_f: 36 km/h, n: 4, m_d: 5 kg, c: 460 J/(kg.K)}
    answers: {E: 400 kJ, delta_T: 43.48 K}
