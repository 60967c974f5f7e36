version: 1
title: {fr: Analyse d'un essai de freinage, en: Analysing a braking test}
objective:
  fr: Remonter d'une distance de freinage mesurée à la décélération et à l'adhérence nécessaire.
  en: Work back from a measured braking distance to the deceleration and the grip that it takes.
difficulty: 1
duration: 20
skills:
  - {fr: Mouvement uniformément varié, en: Uniformly accelerated motion}
  - {fr: Lois de Coulomb, en: Coulomb's laws}
statement:
  fr: >-
    Lors d'un essai en ligne droite et à l'horizontale, {{ vehicle }} freine depuis la vitesse $V_0$
    et s'arrête sur la distance $d$. Toutes ses roues sont freinées. Le jour de l'essai, leur
    coefficient d'adhérence sur {{ vehicle.track }} vaut $f_0$.


    On suppose constante la décélération $\gamma$, comptée positivement.
  en: >-
    In a test on a straight, level stretch, {{ vehicle }} brakes from speed $V_0$ and stops in a
    distance $d$. All its wheels are braked. On the day of the test, their friction coefficient on
    {{ vehicle.track }} is $f_0$.


    Assume that the deceleration $\gamma$, taken as positive, is constant.
figure:
  file: braking-deceleration.svg.j2
  alt:
    fr: >-
      Le véhicule au début du freinage, à la vitesse V0, puis à l'arrêt, en pointillé, à la distance
      d.
    en: The vehicle as braking begins, at speed V0, then at rest, dashed, a distance d further on.

parameters:
  vehicle:
    hidden: true
    table:
      high-speed:
        name: {fr: une rame à grande vitesse, en: a high-speed train}
        track: &rails {fr: les rails, en: the rails}
        V_min: 240 km/h
        V_max: 320 km/h
        gamma_min: 0.95 m/s^2
        gamma_max: 1.3 m/s^2
        f0_min: 0.1
        f0_max: 0.2
      regional:
        name: {fr: un train régional, en: a regional train}
        track: *rails
        V_min: 100 km/h
        V_max: 160 km/h
        gamma_min: 1 m/s^2
        gamma_max: 1.6 m/s^2
        f0_min: 0.1
        f0_max: 0.25
      racing:
        name: {fr: une monoplace de course, en: a single-seater racing car}
        track: {fr: la piste, en: the track}
        V_min: 240 km/h
        V_max: 340 km/h
        gamma_min: 26 m/s^2
        gamma_max: 45 m/s^2
        f0_min: 2
        f0_max: 2.5
  V0:
    from: vehicle.V_min
    to: vehicle.V_max
    step: 5 km/h
    aliases: [v0]
    label: {fr: vitesse initiale, en: initial speed}
  d:
    from: V0^2/(2*vehicle.gamma_max)
    to: V0^2/(2*vehicle.gamma_min)
    step: 5 m
    label: {fr: distance de freinage, en: braking distance}
  f0:
    from: vehicle.f0_min
    to: vehicle.f0_max
    step: 0.01
    label: {fr: coefficient d'adhérence disponible, en: available friction coefficient}
  g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration due to gravity}}

questions:
  - id: gamma_formula
    tex: \gamma
    ask:
      fr: Exprimer la décélération $\gamma$.
      en: Find an expression for the deceleration $\gamma$.
    answer: V0^2/(2*d)
    symbols: [V0, d]
    unit: m/s^2
    points: 2
    hints:
      - fr: Écrire la vitesse et la position en fonction du temps, puis éliminer le temps.
        en: Write the speed and the position as functions of time, then eliminate the time.
    solution:
      fr: >-
        Une durée $\tau$ après le début du freinage, $V = V_0 - \gamma\tau$ et
        $x = V_0\tau - \gamma\tau^2/2$. En éliminant $\tau$, on obtient $V^2 = V_0^2 - 2\gamma x$. À
        l'arrêt, $V = 0$ et $x = d$.
      en: >-
        A time $\tau$ after braking begins, $V = V_0 - \gamma\tau$ and
        $x = V_0\tau - \gamma\tau^2/2$. Eliminating $\tau$ gives $V^2 = V_0^2 - 2\gamma x$. At rest,
        $V = 0$ and $x = d$.
    mistakes:
      - id: lost-half
        answer: V0^2/d
        feedback: &slows
          fr: >-
            Le véhicule ne parcourt pas la distance $d$ à la vitesse $V_0$. Quelle est sa vitesse
            moyenne ?
          en: The vehicle does not cover the distance $d$ at speed $V_0$. What is its mean speed?

  - id: gamma
    label: {fr: décélération, en: deceleration}
    ask: {fr: Calculer la décélération $\gamma$., en: Calculate the deceleration $\gamma$.}
    answer: gamma_formula
    unit: m/s^2
    plausible: [0.9 m/s^2, 46 m/s^2]
    hints:
      - fr: Exprimer la vitesse en m/s avant de l'élever au carré.
        en: Put the speed in m/s before squaring it.
    solution:
      fr: On convertit $V_0$ en m/s en divisant par 3,6.
      en: Divide by 3.6 to convert $V_0$ to m/s.
    mistakes:
      - {id: lost-half, answer: 2*gamma, feedback: *slows}
      - id: km-per-hour
        answer: 3.6^2*gamma
        feedback: &convert
          fr: >-
            La vitesse est donnée en km/h : il faut la convertir en m/s avant de calculer.
          en: >-
            The speed is given in km/h: convert it to m/s first.

  - id: t
    label: {fr: durée du freinage, en: braking time}
    ask: {fr: En déduire la durée $t$ du freinage., en: Hence find the braking time $t$.}
    answer: V0/gamma
    also: [2*d/V0]
    unit: s
    plausible: [1.4 s, 100 s]
    hints:
      - fr: La vitesse décroît linéairement de $V_0$ à zéro.
        en: The speed falls linearly from $V_0$ to zero.
    solution:
      fr: >-
        La vitesse $V_0 - \gamma\tau$ s'annule pour $\tau = t$. On peut vérifier que $t = 2d/V_0$,
        puisque la vitesse moyenne vaut $V_0/2$.
      en: >-
        The speed $V_0 - \gamma\tau$ reaches zero at $\tau = t$. As a check, $t = 2d/V_0$, since the
        mean speed is $V_0/2$.
    mistakes:
      - {id: constant-speed, answer: d/V0, feedback: *slows}
      - {id: km-per-hour, answer: 3.6*t, feedback: *convert}

  - id: V1
    label: {fr: vitesse à mi-distance, en: speed at half the distance}
    ask:
      fr: >-
        Quelle est la vitesse $V_1$ du véhicule lorsqu'il a parcouru la moitié de la distance $d$ ?
      en: What is the speed $V_1$ of the vehicle when it has covered half of the distance $d$?
    answer: V0/sqrt(2)
    also: [sqrt(gamma*d)]
    unit: km/h
    plausible: [70 km/h, 245 km/h]
    hints:
      - fr: Chercher une relation entre la vitesse et la position où le temps ne figure pas.
        en: Look for a relation between speed and position that does not involve time.
    solution:
      fr: >-
        Pour $x = d/2$, $V_1^2 = V_0^2 - \gamma d = V_0^2/2$. À mi-distance, le véhicule a perdu la
        moitié de son énergie cinétique, mais seulement 29 % de sa vitesse.
      en: >-
        At $x = d/2$, $V_1^2 = V_0^2 - \gamma d = V_0^2/2$. Halfway along, the vehicle has lost half
        of its kinetic energy but only 29% of its speed.
    plot:
      file: braking-deceleration-plot.svg.j2
      alt:
        fr: >-
          La vitesse en fonction de la distance parcourue : elle baisse lentement d'abord, puis
          chute à l'approche de l'arrêt.
        en: >-
          Speed against distance covered: it falls slowly at first, then steeply just before the
          stop.
    mistakes:
      - id: half-time
        answer: V0/2
        feedback:
          fr: >-
            C'est la vitesse à la moitié de la durée. La vitesse décroît linéairement avec le temps,
            pas avec la distance.
          en: >-
            That is the speed after half the time. The speed falls linearly with time, not with
            distance.

  - id: f_min
    label: {fr: coefficient d'adhérence nécessaire, en: friction coefficient needed}
    ask:
      fr: >-
        On suppose que le véhicule n'est soumis qu'à son poids et aux actions de contact sur ses
        roues. Calculer le plus petit coefficient d'adhérence $f_{\min}$ qui permet cette
        décélération.
      en: >-
        Suppose that the only forces on the vehicle are its weight and the contact forces on its
        wheels. Calculate the smallest friction coefficient $f_{\min}$ that allows this
        deceleration.
    answer: gamma/g
    points: 2
    plausible: [0.09, 4.7]
    hints:
      - fr: >-
          Exprimer la somme des efforts normaux et celle des efforts tangentiels, puis appliquer la
          loi de Coulomb.
        en: >-
          Find the sum of the normal forces and the sum of the tangential forces, then apply
          Coulomb's law.
    solution:
      fr: >-
        Pour un véhicule de masse $m$, le théorème de la résultante dynamique donne $\sum N_i = mg$
        et $\sum T_i = m\gamma$. Avec un coefficient $f$, chaque roue vérifie $T_i \le f N_i$ : il
        faut donc $m\gamma \le f mg$.
      en: >-
        For a vehicle of mass $m$, Newton's second law gives $\sum N_i = mg$ and
        $\sum T_i = m\gamma$. With a coefficient $f$, each wheel has $T_i \le f N_i$, so we need
        $m\gamma \le f mg$.
    mistakes:
      - id: inverted
        answer: g/gamma
        feedback:
          fr: >-
            Le rapport est inversé : plus le freinage est violent, plus il demande d'adhérence.
          en: >-
            The ratio is upside down: harder braking takes more grip.

  - id: explained
    ask:
      fr: >-
        Sous cette hypothèse, l'adhérence disponible suffit-elle à expliquer le résultat de
        l'essai ?
      en: Under that assumption, is the available grip enough to explain the result of the test?
    answer: f_min <= f0
    says:
      yes: [suffit, suffisant, explique, enough, sufficient, explains]
      no: [insuffisant, insufficient]
    hints:
      - fr: Comparer le coefficient nécessaire au coefficient disponible.
        en: Compare the coefficient needed with the one available.
    solution:
      fr: >-
        {% if explained %}Le freinage demande moins d'adhérence que les roues n'en ont : elles ont
        pu l'assurer seules, sans glisser.{% else %}Chargées par le seul poids, les roues ne peuvent
        pas transmettre un tel effort. D'autres actions sont donc intervenues :
        {% if vehicle.id == 'racing' %}l'appui aérodynamique et la traînée{% else %}la résistance de
        l'air, ou un frein agissant directement sur les rails{% endif %}.{% endif %}
      en: >-
        {% if explained %}The stop takes less grip than the wheels have, so they could achieve it
        alone, without slipping.{% else %}Loaded by the weight alone, the wheels cannot transmit
        such a force. Other forces must have helped: {% if vehicle.id == 'racing' %}downforce and
        drag{% else %}drag, or a brake that acts directly on the rails{% endif %}.{% endif %}

  - id: levers
    type: multiple-choice
    ask:
      fr: >-
        Un véhicule freine déjà à la limite d'adhérence de toutes ses roues. Qu'est-ce qui lui
        permettrait de décélérer davantage ?
      en: >-
        A vehicle is already braking at the limit of grip of all its wheels. What would let it slow
        down faster?
    options:
      downforce:
        fr: Sur une voiture, des ailerons qui la plaquent au sol.
        en: On a car, wings that press it onto the ground.
      track-brake:
        fr: Sur un train, des patins magnétiques qui frottent sur les rails.
        en: On a train, magnetic shoes that rub on the rails.
      discs:
        text: {fr: Des disques de frein plus grands., en: Larger brake discs.}
        feedback:
          fr: Des freins plus puissants ne feraient que bloquer les roues.
          en: Stronger brakes would only lock the wheels.
      ballast:
        text: {fr: Du lest qui charge ses roues., en: Ballast to load its wheels.}
        feedback:
          fr: Le lest augmente l'inertie autant que l'effort transmissible.
          en: Ballast raises the inertia as much as the force that the wheels can transmit.
    answer: [downforce, track-brake]
    hints:
      - fr: Il faut augmenter l'effort de freinage sans augmenter la masse dans la même proportion.
        en: The braking force has to rise without the mass rising in proportion.
    solution:
      fr: >-
        La limite $f_0 g$ ne dépend ni des freins ni de la masse. Pour la dépasser, il faut charger
        les roues sans ajouter de masse, ou exercer un effort qui ne passe pas par elles.
      en: >-
        The limit $f_0 g$ depends neither on the brakes nor on the mass. To exceed it, either load
        the wheels without adding mass, or apply a force that does not go through them.

examples:
  - values: {V0: 300 km/h, d: 3300 m, g: 9.81 m/s^2, f0: 0.15}
    answers: {gamma: 1.052 m/s^2, t: 79.2 s, V1: 212.1 km/h, f_min: 0.1073, explained: yes}
  - values: {V0: 340 km/h, d: 100 m, g: 9.81 m/s^2, f0: 2.5}
    answers: {gamma: 44.60 m/s^2, t: 2.118 s, f_min: 4.546, explained: no}
