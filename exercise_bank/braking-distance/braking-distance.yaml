version: 1
title: {fr: Freinage d'urgence d'une voiture, en: Emergency stop of a car}
objective:
  fr: Relier l'adhérence des pneus à la distance d'arrêt, puis chiffrer ce que les freins dissipent.
  en: Relate the grip of the tyres to the stopping distance, then find what the brakes dissipate.
difficulty: 1
duration: 25
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Principe fondamental de la dynamique, en: Newton's second law}
  - {fr: Énergie et puissance, en: Energy and power}
statement:
  fr: >-
    Une voiture roule à la vitesse $V_0$ sur une route droite et
    horizontale{% if road.f0_min <= f0 <= road.f0_max %} ({{ road }}){% endif %} lorsque son
    conducteur aperçoit un obstacle à la distance $L$. Il ne commence à freiner qu'après un temps de
    réaction $t_r$. L'ABS maintient alors les quatre pneus à la limite du glissement, jusqu'à
    l'arrêt.


    On néglige la résistance de l'air, la résistance au roulement et l'inertie des pièces
    tournantes. La décélération $\gamma$ est comptée positivement.
  en: >-
    A car is travelling at speed $V_0$ on a straight, level
    road{% if road.f0_min <= f0 <= road.f0_max %} ({{ road }}){% endif %} when its driver sees an
    obstacle a distance $L$ ahead. Braking only begins after a reaction time $t_r$. The ABS then
    keeps all four tyres on the point of slipping until the car stops.


    Neglect air resistance, rolling resistance and the inertia of rotating parts. The deceleration
    $\gamma$ is taken as positive.
figure:
  file: braking-distance.svg.j2
  alt:
    fr: >-
      Une voiture se dirige vers un obstacle situé à la distance L. En dessous, le graphe de sa
      vitesse : constante pendant le temps de réaction, puis décroissant linéairement jusqu'à zéro.
    en: >-
      A car heads for an obstacle at a distance L. Below it, a graph of its speed: constant during
      the reaction time, then falling linearly to zero.

parameters:
  road: {table: roads, only: [rough-asphalt, smooth-asphalt, wet-asphalt], hidden: true}
  m:
    {from: 950 kg, to: 1900 kg, step: 10 kg, label: {fr: masse de la voiture, en: mass of the car}}
  V0:
    from: 50 km/h
    to: 130 km/h
    step: 5 km/h
    aliases: [v0]
    label: {fr: vitesse initiale, en: initial speed}
  f0:
    from: road.f0_min
    to: road.f0_max
    step: 0.01
    aliases: [f, mu]
    label: {fr: coefficient d'adhérence des pneus, en: friction coefficient of the tyres}
  g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration due to gravity}}
  t_r:
    {from: 0.7 s, to: 1.5 s, step: 0.1 s, tex: t_r, label: {fr: temps de réaction, en: reaction time}}
  L:
    from: 0.75*(V0*t_r + V0^2/(2*f0*g))
    to: 1.25*(V0*t_r + V0^2/(2*f0*g))
    step: 5 m
    label: {fr: distance de l'obstacle, en: distance to the obstacle}

questions:
  - id: gamma
    label: {fr: décélération, en: deceleration}
    ask:
      fr: En isolant la voiture, calculer sa décélération $\gamma$ pendant le freinage.
      en: Taking the car as a free body, find its deceleration $\gamma$ while braking.
    answer: f0*g
    unit: m/s^2
    points: 2
    plausible: [3.5 m/s^2, 9 m/s^2]
    hints:
      - fr: >-
          Projeter le théorème de la résultante dynamique sur la verticale, puis sur l'horizontale.
        en: Apply Newton's second law vertically, then horizontally.
      - fr: À la limite du glissement, chaque pneu vérifie $T_i = f_0 N_i$.
        en: On the point of slipping, each tyre has $T_i = f_0 N_i$.
    solution:
      fr: >-
        La voiture subit son poids et les actions de la route, de composantes normales $N_i$ et
        tangentielles $T_i$, ces dernières dirigées vers l'arrière. Le théorème de la résultante
        dynamique donne $\sum N_i = mg$ et $\sum T_i = m\gamma$. Chaque pneu étant à la limite du
        glissement, $T_i = f_0 N_i$, d'où $m\gamma = f_0 mg$ : ni la masse ni sa répartition entre
        les essieux n'interviennent.
      en: >-
        The car is acted on by its weight and by the road, with normal components $N_i$ and backward
        tangential components $T_i$. Newton's second law gives $\sum N_i = mg$ and
        $\sum T_i = m\gamma$. Every tyre is on the point of slipping, so $T_i = f_0 N_i$ and
        $m\gamma = f_0 mg$: neither the mass nor the way it is shared between the axles matters.
    mistakes:
      - id: one-wheel
        answer: f0*g/4
        feedback:
          fr: >-
            Les quatre roues freinent : il faut additionner leurs efforts tangentiels.
          en: >-
            All four wheels are braking: add up their tangential forces.
      - id: four-weights
        answer: 4*f0*g
        feedback:
          fr: >-
            Les quatre roues se partagent le poids : aucune ne le porte tout entier.
          en: >-
            The four wheels share the weight: none of them carries all of it.
      - id: divided-by-grip
        answer: g/f0
        feedback:
          fr: >-
            Une route plus glissante ne peut pas mieux freiner. Dans la loi de Coulomb, quelle
            composante est multipliée par $f_0$ ?
          en: >-
            A more slippery road cannot stop the car faster. In Coulomb's law, which component is
            multiplied by $f_0$?

  - id: t
    label: {fr: durée du freinage, en: braking time}
    ask:
      fr: En déduire la durée $t$ du freinage, temps de réaction non compris.
      en: Hence find the braking time $t$, not counting the reaction time.
    answer: V0/gamma
    unit: s
    plausible: [1.5 s, 10 s]
    hints:
      - fr: >-
          La décélération est constante : la vitesse décroît linéairement de $V_0$ à zéro.
        en: The deceleration is constant, so the speed falls linearly from $V_0$ to zero.
    solution:
      fr: >-
        Le mouvement est uniformément décéléré : une durée $\tau$ après le début du freinage, la
        vitesse vaut $V_0 - \gamma\tau$. Elle s'annule pour $\tau = t$. On convertit $V_0$ en m/s en
        divisant par 3,6.
      en: >-
        The deceleration is uniform: a time $\tau$ after braking begins, the speed is
        $V_0 - \gamma\tau$. It reaches zero at $\tau = t$. Divide by 3.6 to convert $V_0$ to m/s.
    mistakes:
      - id: km-per-hour
        answer: 3.6*t
        feedback: &convert
          fr: >-
            La vitesse est donnée en km/h : il faut la convertir en m/s avant de calculer.
          en: >-
            The speed is given in km/h: convert it to m/s first.
      - id: with-reaction
        answer: t + t_r
        credit: 0.5
        feedback:
          fr: On demande la durée du freinage seul, sans le temps de réaction.
          en: The question asks for the braking time alone, without the reaction time.

  - id: d_formula
    tex: d
    ask:
      fr: Exprimer la distance de freinage $d$, parcourue pendant cette durée.
      en: Find an expression for the braking distance $d$ covered in that time.
    answer: V0^2/(2*gamma)
    symbols: [V0, gamma]
    unit: m
    hints:
      - fr: La distance parcourue est l'aire sous le graphe de la vitesse.
        en: The distance covered is the area under the graph of the speed.
    solution:
      fr: >-
        On intègre la vitesse sur la durée du freinage, puis on remplace $t$ par $V_0/\gamma$ :
        $$d = \int_0^t (V_0 - \gamma\tau)\,\mathrm{d}\tau = V_0 t - \frac{1}{2}\gamma t^2$$
      en: >-
        Integrate the speed over the braking time, then replace $t$ with $V_0/\gamma$:
        $$d = \int_0^t (V_0 - \gamma\tau)\,\mathrm{d}\tau = V_0 t - \frac{1}{2}\gamma t^2$$
    mistakes:
      - id: lost-half
        answer: V0^2/gamma
        feedback: &slows
          fr: >-
            C'est la distance que la voiture parcourrait en gardant la vitesse $V_0$. Or elle
            ralentit.
          en: That is how far the car would go if it kept its speed $V_0$, but it is slowing down.
      - id: accelerating
        answer: 3*V0^2/(2*gamma)
        feedback:
          fr: >-
            Attention au signe : $\gamma$ est une décélération, elle fait diminuer la vitesse.
          en: >-
            Mind the sign: $\gamma$ is a deceleration, so it reduces the speed.

  - id: d
    label: {fr: distance de freinage, en: braking distance}
    ask: {fr: Calculer la distance de freinage $d$., en: Calculate the braking distance $d$.}
    answer: V0^2/(2*gamma)
    also: [d_formula, V0*t/2]
    unit: m
    plausible: [10 m, 170 m]
    hints:
      - fr: Exprimer la vitesse en m/s avant de l'élever au carré.
        en: Put the speed in m/s before squaring it.
    solution:
      fr: >-
        La distance de freinage croît comme le carré de la vitesse : rouler deux fois plus vite la
        multiplie par quatre.
      en: >-
        The braking distance grows with the square of the speed: going twice as fast makes it four
        times as long.
    mistakes:
      - {id: lost-half, answer: 2*d, feedback: *slows}
      - {id: km-per-hour, answer: 3.6^2*d, feedback: *convert}
      - id: with-reaction
        answer: d + V0*t_r
        credit: 0.5
        feedback:
          fr: >-
            La distance de freinage ne comprend pas le trajet parcouru pendant le temps de réaction.
          en: The braking distance does not include the distance covered during the reaction time.

  - id: d_total
    tex: d_{\mathrm{tot}}
    label: {fr: distance d'arrêt, en: stopping distance}
    ask:
      fr: >-
        Calculer la distance d'arrêt $d_{\mathrm{tot}}$, comptée depuis l'instant où le conducteur
        aperçoit l'obstacle.
      en: >-
        Calculate the stopping distance $d_{\mathrm{tot}}$, measured from the moment the driver sees
        the obstacle.
    answer: V0*t_r + d
    unit: m
    plausible: [20 m, 230 m]
    hints:
      - fr: Quel est le mouvement de la voiture pendant le temps de réaction ?
        en: How does the car move during the reaction time?
    solution:
      fr: >-
        Pendant le temps de réaction, la voiture garde sa vitesse $V_0$. Ce trajet s'ajoute à la
        distance de freinage.
      en: >-
        During the reaction time the car keeps its speed $V_0$. That distance adds to the braking
        distance.
    plot:
      file: braking-distance-plot.svg.j2
      alt:
        fr: >-
          La distance de freinage et la distance d'arrêt en fonction de la vitesse initiale : deux
          paraboles, comparées à la distance de l'obstacle.
        en: >-
          Braking distance and stopping distance against initial speed: two parabolas, compared with
          the distance to the obstacle.
    mistakes:
      - id: no-reaction
        answer: d
        feedback:
          fr: La voiture avance aussi pendant le temps de réaction.
          en: The car also moves during the reaction time.
      - {id: km-per-hour, answer: 3.6*V0*t_r + d, feedback: *convert}

  - id: stops
    ask:
      fr: La voiture s'arrête-t-elle avant l'obstacle ?
      en: Does the car stop before the obstacle?
    answer: d_total < L
    says:
      yes: [s'arrête, s'arrêtera, évite, stops, avoids]
      no: [percute, heurte, touche, choc, collision, s'arrête trop tard, s'arrête après l'obstacle,
           hits, crashes, stops too late]
    hints:
      - fr: Laquelle des deux distances calculées part du même point que $L$ ?
        en: Which of your two distances starts from the same point as $L$?
    solution:
      fr: >-
        C'est la distance d'arrêt, et non la seule distance de freinage, qu'il faut comparer à $L$.
      en: >-
        It is the stopping distance, not the braking distance alone, that must be compared with $L$.

  - id: E
    label: {fr: énergie dissipée, en: energy dissipated}
    ask:
      fr: Calculer l'énergie $E$ dissipée par les freins lors d'un arrêt complet, sans choc.
      en: Calculate the energy $E$ that the brakes dissipate in a complete stop, with no collision.
    answer: m*V0^2/2
    also: [m*gamma*d]
    unit: kJ
    plausible: [90 kJ, 1300 kJ]
    hints:
      - fr: Appliquer le théorème de l'énergie cinétique entre le début du freinage et l'arrêt.
        en: Apply the work–energy theorem between the start of braking and the stop.
    solution:
      fr: >-
        La route est horizontale et les pneus ne glissent pas : ni le poids ni les actions de la
        route ne travaillent. Toute l'énergie cinétique initiale devient donc de la chaleur dans les
        freins.
      en: >-
        The road is level and the tyres do not slip, so neither the weight nor the road does any
        work. All the initial kinetic energy therefore becomes heat in the brakes.
    mistakes:
      - id: lost-half
        answer: 2*E
        feedback:
          fr: Il manque un coefficient dans l'expression de l'énergie cinétique.
          en: A coefficient is missing from your kinetic energy.
      - {id: km-per-hour, answer: 3.6^2*E, feedback: *convert}

  - id: P
    label: {fr: puissance moyenne de freinage, en: mean braking power}
    ask:
      fr: En déduire la puissance moyenne $P$ dissipée pendant le freinage.
      en: Hence find the mean power $P$ dissipated while braking.
    answer: E/t
    also: [m*V0*gamma/2]
    unit: kW
    plausible: [25 kW, 310 kW]
    hints:
      - fr: >-
          Une puissance moyenne est une énergie divisée par la durée pendant laquelle elle est
          échangée.
        en: A mean power is an energy divided by the time over which it is transferred.
    solution:
      fr: >-
        La puissance instantanée décroît linéairement, comme la vitesse, de $m\gamma V_0$ à zéro. Sa
        moyenne vaut donc $m\gamma V_0/2$, ce que l'on retrouve en divisant l'énergie par la durée
        du freinage.
      en: >-
        Like the speed, the instantaneous power falls linearly, from $m\gamma V_0$ to zero. Its mean
        is therefore $m\gamma V_0/2$, which is also the energy divided by the braking time.
    mistakes:
      - id: peak-power
        answer: 2*P
        feedback:
          fr: C'est la puissance au tout début du freinage. Elle diminue ensuite avec la vitesse.
          en: That is the power at the very start of braking. It then falls with the speed.
      - id: with-reaction
        answer: E/(t + t_r)
        credit: 0.5
        feedback:
          fr: Les freins ne dissipent rien pendant le temps de réaction.
          en: The brakes dissipate nothing during the reaction time.

  - id: loaded
    ask:
      fr: On charge la voiture. À vitesse et adhérence égales, que prévoit ce modèle ?
      en: The car is now loaded. With the same speed and grip, what does this model predict?
    options:
      same:
        fr: $d$ ne change pas et $E$ augmente.
        en: $d$ is unchanged and $E$ increases.
      longer:
        text: {fr: $d$ et $E$ augmentent., en: Both $d$ and $E$ increase.}
        feedback:
          fr: L'inertie augmente, mais que devient l'effort que les pneus peuvent transmettre ?
          en: The inertia increases, but what happens to the force that the tyres can transmit?
      shorter:
        text: {fr: $d$ diminue et $E$ augmente., en: $d$ decreases and $E$ increases.}
        feedback:
          fr: Les pneus transmettent un effort plus grand, mais quelle masse doit-il ralentir ?
          en: The tyres transmit a greater force, but what mass does it have to slow down?
      nothing:
        text: {fr: Ni $d$ ni $E$ ne changent., en: Neither $d$ nor $E$ changes.}
        feedback:
          fr: De quoi dépend l'énergie cinétique ?
          en: What does kinetic energy depend on?
    answer: same
    hints:
      - fr: Chercher où la masse figure dans les expressions littérales.
        en: Look for the mass in your expressions.
    solution:
      fr: >-
        L'effort de freinage et l'inertie sont tous deux proportionnels à $m$ : $d = V_0^2/(2f_0 g)$
        n'en dépend pas. L'énergie, elle, est proportionnelle à $m$ : les freins chauffent
        davantage.
      en: >-
        The braking force and the inertia are both proportional to $m$, so $d = V_0^2/(2f_0 g)$ does
        not depend on it. The energy is proportional to $m$, so the brakes run hotter.

examples:
  - values: {m: 1000 kg, V0: 130 km/h, f0: 1, g: 9.81 m/s^2}
    answers: {gamma: 9.81 m/s^2, t: 3.681 s, d: 66.46 m, E: 652.0 kJ, P: 177.1 kW}
  - values: {m: 1000 kg, V0: 130 km/h, f0: 0.8, g: 10 m/s^2, t_r: 1 s, L: 100 m}
    answers: {gamma: 8 m/s^2, t: 4.514 s, d: 81.50 m, d_total: 117.6 m, stops: no, P: 144.4 kW}
  - values: {m: 1000 kg, V0: 130 km/h, f0: 0.1, g: 10 m/s^2}
    answers: {gamma: 1 m/s^2, t: 36.11 s, d: 652.0 m, P: 18.06 kW}
