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
    Une voiture roule à la vitesse $V_0$ sur une route droite
    {{ case.road }}{% if road.f0_min <= f0 <= road.f0_max %} ({{ road }}){% endif %} lorsque son
    conducteur aperçoit un obstacle à la distance $L$. Il garde sa vitesse, et ne commence à freiner
    qu'après un temps de réaction $t_r$. {{ case.brakes }}


    On néglige la résistance de l'air, la résistance au roulement et l'inertie des pièces tournantes. La
    décélération $\gamma$ est comptée positivement.
  en: >-
    A car is travelling at speed $V_0$ on a {{ case.road }}{% if road.f0_min <= f0 <= road.f0_max %}
    ({{ road }}){% endif %} when its driver sees an obstacle a distance $L$ ahead. It keeps its speed,
    and braking only begins after a reaction time $t_r$. {{ case.brakes }}


    Neglect air resistance, rolling resistance and the inertia of rotating parts. The deceleration
    $\gamma$ is taken as positive.
figure:
  file: braking-distance.svg.j2
  alt:
    fr: >-
      Une voiture {% if case == 'downhill' %}descend{% elif case == 'uphill' %}monte{% else %}roule à
      l'horizontale{% endif %} vers un obstacle situé à la distance L, mesurée le long de la route. En
      dessous, le graphe de sa vitesse : constante pendant le temps de réaction, puis décroissant
      linéairement jusqu'à zéro pendant la durée t.
    en: >-
      A car goes {% if case == 'downhill' %}downhill{% elif case == 'uphill' %}uphill{% else %}along a
      level road{% endif %} towards an obstacle at a distance L along the road. Below it, a graph of its
      speed: constant during the reaction time, then falling linearly to zero in the time t.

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
      - fr: Projeter le théorème de la résultante dynamique sur la normale à la route, puis le long de la route.
        en: Apply Newton's second law normal to the road, then along it.
      - fr: À la limite du glissement, un pneu freiné vérifie $T_i = f_0 N_i$.
        en: On the point of slipping, a braked tyre has $T_i = f_0 N_i$.
    solution:
      fr: >-
        On isole la voiture. Elle subit son poids et les actions de la route : des efforts normaux, de
        somme $N$, et des efforts tangentiels dirigés vers l'arrière, de somme $T$.


        ![La voiture isolée : son poids, vertical ; sous chaque essieu, un effort normal à la route ;
        sous chaque essieu freiné, un effort tangentiel vers l'arrière.](braking-distance-forces.svg.j2)


        On projette le
        théorème de la résultante dynamique sur la normale à la route, puis dans le sens de la marche :
        {{ case.newton }}
        {% if case == 'front' %}Seuls les pneus avant freinent. Ils portent la charge $k\,N$ et sont à
        la limite du glissement, donc $T = f_0\,k\,N$.{% else %}Chaque pneu est à la limite du
        glissement, $T_i = f_0\,N_i$ ; en sommant, $T = f_0\,N$.{% endif %} On reporte, puis on
        simplifie par $m$ :
        {{ case.solved }}
      en: >-
        Take the car as a free body. It is acted on by its weight and by the road: normal forces, whose
        sum is $N$, and backward tangential forces, whose sum is $T$.


        ![The car as a free body: its weight, vertical; under each axle, a force normal to the road;
        under each braked axle, a backward tangential force.](braking-distance-forces.svg.j2)


        Resolve Newton's second law normal
        to the road, then in the direction of travel:
        {{ case.newton }}
        {% if case == 'front' %}Only the front tyres brake. They carry the load $k\,N$ and are on the
        point of slipping, so $T = f_0\,k\,N$.{% else %}Every tyre is on the point of slipping,
        $T_i = f_0\,N_i$; adding up, $T = f_0\,N$.{% endif %} Substitute, then cancel $m$:
        {{ case.solved }}
    remark:
      fr: >-
        La masse n'intervient pas{% if case != 'front' %}, ni sa répartition entre les
        essieux{% endif %}.
      en: >-
        The mass plays no part{% if case != 'front' %}, nor does the way it is shared between the
        axles{% endif %}.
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
      fr: >-
        Calculer la durée $t$ du freinage, temps de réaction non compris.
      en: >-
        Calculate the braking time $t$, not counting the reaction time.
    answer: V0/gamma
    unit: s
    plausible: [1.5 s, 10 s]
    hints:
      - fr: >-
          La décélération est constante : la vitesse décroît linéairement de $V_0$ à zéro.
        en: The deceleration is constant, so the speed falls linearly from $V_0$ to zero.
    solution:
      fr: >-
        La décélération est constante. En l'intégrant, on obtient la vitesse une durée $\tau$ après le
        début du freinage ; elle s'annule pour $\tau = t$ :
        $$V(\tau) = V_0 - \gamma\,\tau \qquad V_0 - \gamma\,t = 0$$
      en: >-
        The deceleration is constant. Integrating it gives the speed a time $\tau$ after braking begins;
        that speed is zero at $\tau = t$:
        $$V(\tau) = V_0 - \gamma\,\tau \qquad V_0 - \gamma\,t = 0$$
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
      fr: >-
        Exprimer la distance de freinage $d$, parcourue entre le début du freinage et l'arrêt.
      en: >-
        Find an expression for the braking distance $d$, covered from the start of braking to the stop.
    answer: V0^2/(2*gamma)
    symbols: [V0, gamma]
    unit: m
    hints:
      - fr: La distance parcourue est l'aire sous le graphe de la vitesse.
        en: The distance covered is the area under the graph of the speed.
    solution:
      fr: >-
        On intègre la vitesse $V_0 - \gamma\,\tau$ sur la durée $t$ du freinage :
        $$d = \int_0^t (V_0 - \gamma\,\tau)\,\mathrm{d}\tau = V_0\,t - \frac{1}{2}\,\gamma\,t^2$$
        La vitesse s'annule pour $t = V_0/\gamma$, que l'on reporte :
        $$d = \frac{V_0^2}{\gamma} - \frac{1}{2}\,\gamma\,\frac{V_0^2}{\gamma^2} = \frac{V_0^2}{2\,\gamma}$$
        {{ case.gamma }}
      en: >-
        Integrate the speed $V_0 - \gamma\,\tau$ over the braking time $t$:
        $$d = \int_0^t (V_0 - \gamma\,\tau)\,\mathrm{d}\tau = V_0\,t - \frac{1}{2}\,\gamma\,t^2$$
        The speed reaches zero at $t = V_0/\gamma$; substitute this:
        $$d = \frac{V_0^2}{\gamma} - \frac{1}{2}\,\gamma\,\frac{V_0^2}{\gamma^2} = \frac{V_0^2}{2\,\gamma}$$
        {{ case.gamma }}
    remark:
      fr: >-
        La distance de freinage croît comme le carré de la vitesse : rouler deux fois plus vite la
        multiplie par quatre.
      en: >-
        The braking distance grows with the square of the speed: going twice as fast makes it four times
        as long.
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
        Le mouvement est uniformément décéléré, de la vitesse $V_0$ jusqu'à l'arrêt.
      en: >-
        The deceleration is uniform, from the speed $V_0$ down to rest.
    remark:
      fr: >-
        On le vérifie sur le graphe de la vitesse : c'est l'aire $V_0\,t/2$ du triangle.
      en: >-
        The graph of the speed confirms it: this is the area $V_0\,t/2$ of the triangle.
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
        Pendant le temps de réaction, la voiture garde sa vitesse et parcourt $V_0\,t_r$. Ce trajet
        s'ajoute à la distance de freinage $d$.
      en: >-
        During the reaction time the car keeps its speed and covers $V_0\,t_r$. That adds to the braking
        distance $d$.
    plot:
      file: braking-distance-plot.svg.j2
      alt:
        fr: >-
          La distance de freinage et la distance d'arrêt en fonction de la vitesse initiale : deux
          paraboles, comparées à la distance de l'obstacle.
        en: >-
          Braking distance and stopping distance against initial speed: two parabolas, compared with
          the distance to the obstacle.
    remark:
      fr: >-
        La voiture parcourt {{ V0*t_r }} avant même de commencer à freiner.
      en: >-
        The car covers {{ V0*t_r }} before it even begins to brake.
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
      - fr: >-
          Quelle distance se compte depuis le même point que $L$ ?
        en: >-
          Which distance is measured from the same point as $L$?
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
        On applique à la voiture le théorème de l'énergie cinétique, du début du freinage à l'arrêt. Les
        pneus ne glissent pas : les actions de la route ne travaillent pas. Le travail des freins vaut
        $-E$. {{ case.energy }}
      en: >-
        Apply the work–energy theorem to the car, from the start of braking to the stop. The tyres do
        not slip, so the road does no work. The work of the brakes is $-E$. {{ case.energy }}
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
      fr: >-
        Calculer la puissance moyenne $P$ dissipée par les freins pendant le freinage.
      en: >-
        Calculate the mean power $P$ that the brakes dissipate while braking.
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
        La puissance moyenne est l'énergie dissipée $E$, divisée par la durée $t$ pendant laquelle les
        freins agissent.
      en: >-
        The mean power is the dissipated energy $E$, divided by the time $t$ for which the brakes act.
    remark:
      fr: >-
        L'effort de freinage est constant : la puissance instantanée décroît comme la vitesse, de $2\,P$
        à zéro.
      en: >-
        The braking force is constant, so the instantaneous power falls like the speed, from $2\,P$ to
        zero.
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
      fr: >-
        On charge la voiture. Toutes les autres données restant les mêmes, que prévoit ce modèle pour la
        distance de freinage $d$ et l'énergie dissipée $E$ ?
      en: >-
        The car is now loaded. With all the other data unchanged, what does this model predict for the
        braking distance $d$ and the dissipated energy $E$?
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
        Toutes les forces sont proportionnelles à $m$, comme l'inertie : la décélération n'en dépend
        pas, et $d = V_0^2/(2\,\gamma)$ non plus. L'énergie dissipée, elle, est proportionnelle à $m$ : les
        freins chauffent davantage.
      en: >-
        Every force is proportional to $m$, like the inertia: the deceleration does not depend on it,
        and so neither does $d = V_0^2/(2\,\gamma)$. The dissipated energy is proportional to $m$, so
        the brakes run hotter.

forms:
  case:
    level:
      words:
        name: {fr: route horizontale, en: level road}
        road: &level {fr: et horizontale, en: 'straight, level road'}
        brakes: &four
          fr: L'ABS maintient alors les quatre pneus à la limite du glissement, jusqu'à l'arrêt.
          en: The ABS then keeps all four tyres on the point of slipping until the car stops.
        newton: &newton $$N - m\,g = 0 \qquad -T = -m\,\gamma$$
        solved: $$m\,\gamma = f_0\,m\,g$$
        gamma: ''
        energy: &kinetic
          fr: 'Sur une route horizontale, le poids ne travaille pas : $$0 - \frac{1}{2}\,m\,V_0^2 = -E$$'
          en: 'On a level road the weight does no work: $$0 - \frac{1}{2}\,m\,V_0^2 = -E$$'
    downhill:
      words:
        name: {fr: descente, en: downhill}
        road: {fr: qui descend sous l'angle $\alpha$, en: 'straight road that slopes down at an angle $\alpha$'}
        brakes: *four
        newton: $$N - m\,g\cos\alpha = 0 \qquad -T + m\,g\sin\alpha = -m\,\gamma$$
        solved: $$m\,\gamma = f_0\,m\,g\cos\alpha - m\,g\sin\alpha$$
        gamma:
          fr: Enfin, la décélération vaut $\gamma = g\,(f_0\cos\alpha - \sin\alpha)$.
          en: Lastly, the deceleration is $\gamma = g\,(f_0\cos\alpha - \sin\alpha)$.
        energy:
          fr: >-
            La voiture descend de $d\sin\alpha$, et son poids est moteur :
            $$0 - \frac{1}{2}\,m\,V_0^2 = m\,g\,d\sin\alpha - E$$
          en: >-
            The car goes down by $d\sin\alpha$, so its weight does positive work:
            $$0 - \frac{1}{2}\,m\,V_0^2 = m\,g\,d\sin\alpha - E$$
      parameters:
        alpha: &slope {from: 3°, to: 6°, step: 0.5°, label: {fr: angle de la pente, en: angle of the slope}}
        V0: {to: 110 km/h}
        L:
          from: 0.75*(V0*t_r + V0^2/(2*g*(f0*cos(alpha) - sin(alpha))))
          to: 1.25*(V0*t_r + V0^2/(2*g*(f0*cos(alpha) - sin(alpha))))
      questions:
        gamma:
          answer: g*(f0*cos(alpha) - sin(alpha))
          plausible: [2.8 m/s^2, 9 m/s^2]
          mistakes:
            - &no-slope
              id: no-slope
              answer: f0*g
              feedback:
                fr: Le poids a une composante le long de la route.
                en: The weight has a component along the road.
            - id: slope-signs
              answer: g*(f0*cos(alpha) + sin(alpha))
              credit: 0.5
              feedback: &which-way
                fr: Sur cette pente, le poids aide-t-il la voiture à ralentir ?
                en: On this slope, does the weight help the car to slow down?
        t: {plausible: [1.5 s, 11 s]}
        d_formula: &on-a-slope {symbols: [V0, f0, g, alpha]}
        E:
          answer: m*V0^2/2 + m*g*d*sin(alpha)
          also: &from-the-grip [f0*m*g*cos(alpha)*d]
          mistakes: &on-the-level
            lost-half: removed
            km-per-hour: removed
            no-slope:
              answer: m*V0^2/2
              feedback:
                fr: La voiture change d'altitude pendant le freinage, et son poids travaille.
                en: The car changes height while it brakes, so its weight does work.
        P: &mean-power {also: [f0*m*g*cos(alpha)*V0/2]}
    uphill:
      words:
        name: {fr: montée, en: uphill}
        road: {fr: qui monte sous l'angle $\alpha$, en: 'straight road that slopes up at an angle $\alpha$'}
        brakes: *four
        newton: $$N - m\,g\cos\alpha = 0 \qquad -T - m\,g\sin\alpha = -m\,\gamma$$
        solved: $$m\,\gamma = f_0\,m\,g\cos\alpha + m\,g\sin\alpha$$
        gamma:
          fr: Enfin, la décélération vaut $\gamma = g\,(f_0\cos\alpha + \sin\alpha)$.
          en: Lastly, the deceleration is $\gamma = g\,(f_0\cos\alpha + \sin\alpha)$.
        energy:
          fr: >-
            La voiture monte de $d\sin\alpha$, et son poids est résistant :
            $$0 - \frac{1}{2}\,m\,V_0^2 = -m\,g\,d\sin\alpha - E$$
          en: >-
            The car goes up by $d\sin\alpha$, so its weight does negative work:
            $$0 - \frac{1}{2}\,m\,V_0^2 = -m\,g\,d\sin\alpha - E$$
      parameters:
        alpha: *slope
        V0: {to: 110 km/h}
        L:
          from: 0.75*(V0*t_r + V0^2/(2*g*(f0*cos(alpha) + sin(alpha))))
          to: 1.25*(V0*t_r + V0^2/(2*g*(f0*cos(alpha) + sin(alpha))))
      questions:
        gamma:
          answer: g*(f0*cos(alpha) + sin(alpha))
          plausible: [4 m/s^2, 10 m/s^2]
          mistakes:
            - *no-slope
            - {id: slope-signs, answer: g*(f0*cos(alpha) - sin(alpha)), credit: 0.5, feedback: *which-way}
        t: {plausible: [1.3 s, 10 s]}
        d_formula: *on-a-slope
        d: {plausible: [9 m, 170 m]}
        d_total: {plausible: [18 m, 230 m]}
        E:
          answer: m*V0^2/2 - m*g*d*sin(alpha)
          also: *from-the-grip
          plausible: [70 kJ, 1300 kJ]
          mistakes: *on-the-level
        P: *mean-power
    front:
      words:
        name: {fr: freins avant seuls, en: front brakes alone}
        road: *level
        brakes:
          fr: >-
            Le circuit des freins arrière est en panne. L'ABS maintient jusqu'à l'arrêt les deux pneus avant
            à la limite du glissement ; ils portent alors ensemble la fraction $k$ du poids.
          en: >-
            The rear brake circuit has failed. Until the car stops, the ABS keeps the two front tyres on the
            point of slipping; together they then carry the fraction $k$ of the weight.
        newton: *newton
        solved: $$m\,\gamma = f_0\,k\,m\,g$$
        gamma:
          fr: Enfin, la décélération vaut $\gamma = k\,f_0\,g$.
          en: Lastly, the deceleration is $\gamma = k\,f_0\,g$.
        energy: *kinetic
      parameters:
        k:
          from: 0.64
          to: 0.76
          step: 0.01
          label: {fr: part du poids sur l'essieu avant, en: share of the weight on the front axle}
        V0: {to: 110 km/h}
        L:
          from: 0.75*(V0*t_r + V0^2/(2*k*f0*g))
          to: 1.25*(V0*t_r + V0^2/(2*k*f0*g))
      questions:
        gamma:
          answer: k*f0*g
          plausible: [2.4 m/s^2, 7 m/s^2]
          mistakes:
            - id: whole-weight
              answer: f0*g
              feedback:
                fr: Les roues arrière portent une partie du poids, mais ne freinent pas.
                en: The rear wheels carry part of the weight, but they do not brake.
            - id: one-wheel
              answer: k*f0*g/2
              feedback:
                fr: Les deux roues avant freinent, et leurs efforts s'ajoutent.
                en: Both front wheels are braking, and their forces add up.
        t: {plausible: [2 s, 13 s]}
        d_formula: {symbols: [V0, k, f0, g]}
        d: {plausible: [13 m, 190 m]}
        d_total: {plausible: [20 m, 240 m]}
        P: {plausible: [16 kW, 310 kW]}
  notation:
    usual:
      words: {name: 'V₀, γ'}
    other:
      words: {name: 'Vᵢ, a'}
      rename: {V0: V_i, gamma: a}

examples:
  - values: {m: 1000 kg, V0: 130 km/h, f0: 1, g: 9.81 m/s^2}
    answers: {gamma: 9.81 m/s^2, t: 3.681 s, d: 66.46 m, E: 652.0 kJ, P: 177.1 kW}
  - values: {m: 1000 kg, V0: 130 km/h, f0: 0.8, g: 10 m/s^2, t_r: 1 s, L: 100 m}
    answers: {gamma: 8 m/s^2, t: 4.514 s, d: 81.50 m, d_total: 117.6 m, stops: no, P: 144.4 kW}
  - values: {m: 1000 kg, V0: 130 km/h, f0: 0.1, g: 10 m/s^2}
    answers: {gamma: 1 m/s^2, t: 36.11 s, d: 652.0 m, P: 18.06 kW}
  - values: {case: downhill, alpha: 5°, m: 1000 kg, V0: 72 km/h, f0: 0.8, g: 10 m/s^2}
    answers: {gamma: 7.098 m/s^2, d: 28.18 m, E: 224.6 kJ}
