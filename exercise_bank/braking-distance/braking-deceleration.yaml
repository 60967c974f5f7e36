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
    Lors d'un essai en ligne droite et à l'horizontale, {{ vehicle }} {{ test.run }} {{ grip.wheels }}
    Le jour de l'essai, le coefficient d'adhérence des roues sur {{ vehicle.track }} vaut $f_0$.


    Tant que les freins agissent, on suppose constante la décélération $\gamma$, comptée positivement.
  en: >-
    In a test on a straight, level stretch, {{ vehicle }} {{ test.run }} {{ grip.wheels }} On the day of
    the test, the friction coefficient of the wheels on {{ vehicle.track }} is $f_0$.


    While the brakes act, assume that the deceleration $\gamma$, taken as positive, is constant.
figure:
  file: braking-deceleration.svg.j2
  alt:
    fr: >-
      Le véhicule au début de l'essai, à sa vitesse initiale, puis, en pointillé, au bout de la distance
      mesurée, {% if test == 'slowing' %}à sa vitesse finale{% else %}à l'arrêt{% endif %}.
    en: >-
      The vehicle as the test begins, at its initial speed, then, dashed, at the end of the measured
      distance, {% if test == 'slowing' %}at its final speed{% else %}at rest{% endif %}.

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
        t_min: 2 s
        t_max: 4 s
      regional:
        name: {fr: un train régional, en: a regional train}
        track: *rails
        V_min: 100 km/h
        V_max: 160 km/h
        gamma_min: 1 m/s^2
        gamma_max: 1.6 m/s^2
        f0_min: 0.1
        f0_max: 0.25
        t_min: 1.5 s
        t_max: 3 s
      racing:
        name: {fr: une monoplace de course, en: a single-seater racing car}
        track: {fr: la piste, en: the track}
        V_min: 240 km/h
        V_max: 340 km/h
        gamma_min: 26 m/s^2
        gamma_max: 45 m/s^2
        f0_min: 2
        f0_max: 2.5
        t_min: 0.1 s
        t_max: 0.2 s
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
        On intègre deux fois la décélération constante. Une durée $\tau$ après l'entrée en action des
        freins, la vitesse et le chemin parcouru depuis cet instant valent
        $$V = V_0 - \gamma\,\tau \qquad x = V_0\,\tau - \frac{1}{2}\,\gamma\,\tau^2$$
        La première relation donne $\tau = (V_0 - V)/\gamma$, que l'on reporte dans la seconde :
        $$x = \frac{V_0\,(V_0 - V)}{\gamma} - \frac{(V_0 - V)^2}{2\,\gamma} = \frac{(V_0 - V)(V_0 + V)}{2\,\gamma} = \frac{V_0^2 - V^2}{2\,\gamma}$$
        {{ test.end }}
      en: >-
        Integrate the constant deceleration twice. A time $\tau$ after the brakes begin to act, the
        speed and the distance covered since then are
        $$V = V_0 - \gamma\,\tau \qquad x = V_0\,\tau - \frac{1}{2}\,\gamma\,\tau^2$$
        The first relation gives $\tau = (V_0 - V)/\gamma$; put this into the second:
        $$x = \frac{V_0\,(V_0 - V)}{\gamma} - \frac{(V_0 - V)^2}{2\,\gamma} = \frac{(V_0 - V)(V_0 + V)}{2\,\gamma} = \frac{V_0^2 - V^2}{2\,\gamma}$$
        {{ test.end }}
    remark:
      fr: >-
        Le carré d'une vitesse divisé par une longueur est bien une accélération.
      en: >-
        A speed squared divided by a length is indeed an acceleration.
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
      fr: >-
        La décélération est constante ; les vitesses s'expriment en m/s avant d'être élevées au carré.
      en: >-
        The deceleration is constant; speeds must be in m/s before they are squared.
    remark:
      fr: >-
        {% if gamma > g %}C'est plus que $g$ : le pilote est retenu par son
        harnais.{% elif gamma < 0.2*g %}C'est une petite fraction de $g$ : un voyageur peut rester
        debout en se tenant.{% else %}C'est l'ordre de grandeur du freinage d'une voiture.{% endif %}
      en: >-
        {% if gamma > g %}This is more than $g$: the driver is held by a
        harness.{% elif gamma < 0.2*g %}This is a small fraction of $g$: a passenger who holds on can
        stay standing.{% else %}This is the order of a car's braking.{% endif %}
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
    ask:
      fr: >-
        Calculer la durée $t$ pendant laquelle les freins agissent.
      en: >-
        Calculate the time $t$ for which the brakes act.
    answer: V0/gamma
    also: [2*d/V0]
    unit: s
    plausible: [1.4 s, 100 s]
    hints:
      - fr: >-
          Tant que les freins agissent, la vitesse décroît linéairement avec le temps.
        en: >-
          While the brakes act, the speed falls linearly with time.
    solution:
      fr: >-
        Une durée $\tau$ après l'entrée en action des freins, la vitesse vaut $V_0 - \gamma\,\tau$. Le
        freinage se termine pour $\tau = t$ :
        $$V_0 - \gamma\,t = {% if test == 'slowing' %}V_f{% else %}0{% endif %}$$
      en: >-
        A time $\tau$ after the brakes begin to act, the speed is $V_0 - \gamma\,\tau$. The braking ends
        at $\tau = t$:
        $$V_0 - \gamma\,t = {% if test == 'slowing' %}V_f{% else %}0{% endif %}$$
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
        À décélération constante, le carré de la vitesse diminue de $2\,\gamma$ par unité de longueur
        parcourue. {{ test.halfway }}
      en: >-
        Under a constant deceleration, the square of the speed falls by $2\,\gamma$ for each unit of
        length covered. {{ test.halfway }}
    plot:
      file: braking-deceleration-plot.svg.j2
      alt:
        fr: >-
          La vitesse en fonction de la distance parcourue : elle baisse lentement d'abord, puis de plus
          en plus vite.
        en: >-
          Speed against distance covered: it falls slowly at first, then more and more steeply.
    remark:
      fr: >-
        La vitesse baisse d'abord lentement avec la distance : l'essentiel se perd dans la seconde
        moitié du trajet.
      en: >-
        At first the speed falls slowly with distance: most of the drop comes in the second half of the
        way.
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
        On suppose que le véhicule n'est soumis qu'à {{ grip.forces }} et aux actions de contact sur ses
        roues. Calculer le plus petit coefficient d'adhérence $f_{\min}$ qui permet la décélération de
        l'essai.
      en: >-
        Suppose that the only forces on the vehicle are {{ grip.forces }} and the contact forces on its
        wheels. Calculate the smallest friction coefficient $f_{\min}$ that allows the deceleration of
        the test.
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
        On isole le véhicule, de masse $m$. Soient $N$ la somme des efforts normaux sur ses roues, et
        $T$ celle des efforts tangentiels, dirigés vers l'arrière. Le théorème de la résultante
        dynamique donne, sur la verticale puis dans le sens de la marche :
        $$N - m\,g{% if grip == 'downforce' %} - k\,m\,g{% endif %} = 0 \qquad -T = -m\,\gamma$$
        Avec un coefficient $f$, chaque roue freinée vérifie $T_i \le f\,N_i$. On somme sur ces
        roues{% if grip == 'axles' %}, qui portent la charge $k\,N${% endif %}, puis on simplifie par $m$ :
        {{ grip.coulomb }}
      en: >-
        Take the vehicle, of mass $m$, as a free body. Let $N$ be the sum of the normal forces on its
        wheels, and $T$ that of the backward tangential forces. Newton's second law gives, vertically
        and then in the direction of travel:
        $$N - m\,g{% if grip == 'downforce' %} - k\,m\,g{% endif %} = 0 \qquad -T = -m\,\gamma$$
        With a coefficient $f$, each braked wheel has $T_i \le f\,N_i$. Add up over those
        wheels{% if grip == 'axles' %}, which carry the load $k\,N${% endif %}, then cancel $m$:
        {{ grip.coulomb }}
    remark:
      fr: >-
        C'est un minimum : il suppose que toutes les roues freinées atteignent ensemble la limite du
        glissement.
      en: >-
        This is a minimum: it assumes that all the braked wheels reach the point of slipping together.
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
        Si le véhicule n'est ralenti que par ses roues, chargées par {{ grip.forces }}, l'adhérence
        disponible suffit-elle à expliquer le résultat de l'essai ?
      en: >-
        If the vehicle is slowed only by its wheels, loaded by {{ grip.forces }}, is the available grip
        enough to explain the result of the test?
    answer: f_min <= f0
    says:
      yes: [suffit, suffisant, explique, enough, sufficient, explains]
      no: [insuffisant, insufficient]
    hints:
      - fr: Comparer le coefficient nécessaire au coefficient disponible.
        en: Compare the coefficient needed with the one available.
    solution:
      fr: >-
        Les roues peuvent assurer seules ce freinage si le coefficient nécessaire $f_{\min}$ ne dépasse
        pas le coefficient disponible $f_0$.
      en: >-
        The wheels alone can achieve this braking if the coefficient needed, $f_{\min}$, does not exceed
        the one available, $f_0$.
    remark:
      fr: >-
        {% if explained %}Les roues ont pu freiner sans glisser.{% else %}D'autres actions sont donc
        intervenues : {% if grip == 'downforce' %}la traînée, très forte à ces
        vitesses{% elif vehicle.id == 'racing' %}l'appui aérodynamique et la traînée{% else %}la
        résistance de l'air, ou un frein agissant directement sur les rails{% endif %}.{% endif %}
      en: >-
        {% if explained %}The wheels were able to brake without slipping.{% else %}Other forces must have
        helped: {% if grip == 'downforce' %}drag, which is very large at these
        speeds{% elif vehicle.id == 'racing' %}downforce and drag{% else %}drag, or a brake that acts
        directly on the rails{% endif %}.{% endif %}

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
        À la limite d'adhérence, $m\,\gamma = f_0\,N$, où $N$ est la charge des roues. Des freins plus
        gros n'y changent rien, et du lest augmente $m$ autant que $N$. Il faut donc charger les roues
        sans ajouter de masse, comme le font des ailerons, ou exercer un effort qui ne passe pas par
        elles, comme le font des patins magnétiques.
      en: >-
        At the limit of grip $m\,\gamma = f_0\,N$, where $N$ is the load on the wheels. Larger brakes
        change nothing, and ballast raises $m$ as much as $N$. So either load the wheels without adding
        mass, as wings do, or apply a force that does not go through them, as magnetic shoes do.

forms:
  test:
    stop:
      words:
        name: {fr: arrêt, en: stop}
        run:
          fr: freine depuis la vitesse $V_0$ et s'arrête sur la distance $d$.
          en: brakes from speed $V_0$ and stops in a distance $d$.
        end:
          fr: À l'arrêt, $V = 0$ et $x = d$, donc $2\,\gamma\,d = V_0^2$.
          en: At rest $V = 0$ and $x = d$, so $2\,\gamma\,d = V_0^2$.
        halfway:
          fr: >-
            Sur la distance $d/2$, et puisque $2\,\gamma\,d = V_0^2$ :
            $$V_1^2 = V_0^2 - 2\,\gamma\,\frac{d}{2} = V_0^2 - \frac{V_0^2}{2} = \frac{V_0^2}{2}$$
          en: >-
            Over the distance $d/2$, and since $2\,\gamma\,d = V_0^2$:
            $$V_1^2 = V_0^2 - 2\,\gamma\,\frac{d}{2} = V_0^2 - \frac{V_0^2}{2} = \frac{V_0^2}{2}$$
    slowing:
      words:
        name: {fr: ralentissement, en: slowing down}
        run:
          fr: freine de la vitesse $V_0$ à la vitesse $V_f$, sur la distance $d$.
          en: brakes from speed $V_0$ to speed $V_f$ in a distance $d$.
        end:
          fr: À la fin du freinage, $V = V_f$ et $x = d$, donc $2\,\gamma\,d = V_0^2 - V_f^2$.
          en: At the end of the braking $V = V_f$ and $x = d$, so $2\,\gamma\,d = V_0^2 - V_f^2$.
        halfway:
          fr: >-
            Sur la distance $d/2$, et puisque $2\,\gamma\,d = V_0^2 - V_f^2$ :
            $$V_1^2 = V_0^2 - 2\,\gamma\,\frac{d}{2} = V_0^2 - \frac{V_0^2 - V_f^2}{2} = \frac{V_0^2 + V_f^2}{2}$$
          en: >-
            Over the distance $d/2$, and since $2\,\gamma\,d = V_0^2 - V_f^2$:
            $$V_1^2 = V_0^2 - 2\,\gamma\,\frac{d}{2} = V_0^2 - \frac{V_0^2 - V_f^2}{2} = \frac{V_0^2 + V_f^2}{2}$$
      parameters:
        V_f: {from: 0.22*V0, to: 0.42*V0, step: 5 km/h, tex: V_f, label: {fr: vitesse finale, en: final speed}}
        d: {from: (V0^2 - V_f^2)/(2*vehicle.gamma_max), to: (V0^2 - V_f^2)/(2*vehicle.gamma_min)}
      questions:
        gamma_formula:
          answer: (V0^2 - V_f^2)/(2*d)
          symbols: [V0, V_f, d]
          mistakes:
            lost-half: {answer: (V0^2 - V_f^2)/d}
            squared-difference:
              answer: (V0 - V_f)^2/(2*d)
              feedback:
                fr: La différence de deux carrés n'est pas le carré de la différence.
                en: The difference of two squares is not the square of the difference.
        t: {answer: (V0 - V_f)/gamma, also: [2*d/(V0 + V_f)], plausible: [0.8 s, 100 s]}
        V1:
          answer: sqrt((V0^2 + V_f^2)/2)
          also: [sqrt(V0^2 - gamma*d)]
          plausible: [70 km/h, 265 km/h]
          mistakes: {half-time: {answer: (V0 + V_f)/2}}
    delay:
      words:
        name: {fr: temps de réponse, en: response time}
        run:
          fr: >-
            roule à la vitesse $V_0$ quand le freinage est commandé, et s'arrête à la distance $d$ de ce
            point. Les freins n'agissent qu'après un temps de réponse $t_e$, à vitesse inchangée.
          en: >-
            is at speed $V_0$ when the brakes are called for, and stops a distance $d$ from that point.
            The brakes only act after a response time $t_e$, during which the speed does not change.
        end:
          fr: >-
            Le véhicule a déjà parcouru $V_0\,t_e$ pendant le temps de réponse. À l'arrêt, $V = 0$ et
            $x = d - V_0\,t_e$, donc $2\,\gamma\,(d - V_0\,t_e) = V_0^2$.
          en: >-
            The vehicle has already covered $V_0\,t_e$ during the response time. At rest $V = 0$ and
            $x = d - V_0\,t_e$, so $2\,\gamma\,(d - V_0\,t_e) = V_0^2$.
        halfway:
          fr: >-
            À mi-distance, les freins agissent déjà, et il reste $d/2$ à parcourir jusqu'à l'arrêt :
            $$0 = V_1^2 - 2\,\gamma\,\frac{d}{2} \quad\Rightarrow\quad V_1^2 = \gamma\,d$$
          en: >-
            Halfway along, the brakes are already acting, and $d/2$ remains to be covered before the stop:
            $$0 = V_1^2 - 2\,\gamma\,\frac{d}{2} \quad\Rightarrow\quad V_1^2 = \gamma\,d$$
      parameters:
        t_e:
          from: vehicle.t_min
          to: vehicle.t_max
          step: 0.05 s
          tex: t_e
          label: {fr: temps de réponse des freins, en: response time of the brakes}
        d:
          from: V0*t_e + V0^2/(2*vehicle.gamma_max)
          to: V0*t_e + V0^2/(2*vehicle.gamma_min)
          label: {fr: distance d'arrêt, en: stopping distance}
      constraints: [V0*t_e < d/2]
      questions:
        gamma_formula:
          answer: V0^2/(2*(d - V0*t_e))
          symbols: [V0, d, t_e]
          mistakes:
            lost-half: {answer: V0^2/(d - V0*t_e)}
            no-reaction:
              answer: V0^2/(2*d)
              feedback:
                fr: Une partie de la distance est parcourue avant que les freins n'agissent.
                en: Part of the distance is covered before the brakes act.
        t: {also: [2*(d/V0 - t_e)]}
        V1:
          answer: sqrt(gamma*d)
          also: [V0*sqrt(d/(2*(d - V0*t_e)))]
          plausible: [70 km/h, 275 km/h]
  grip:
    weight:
      words:
        name: {fr: toutes roues freinées, en: all wheels braked}
        wheels: {fr: Toutes ses roues sont freinées., en: All its wheels are braked.}
        forces: &weight {fr: son poids, en: its weight}
        coulomb: $$T \le f\,N \quad\Rightarrow\quad m\,\gamma \le f\,m\,g \quad\Rightarrow\quad f \ge \frac{\gamma}{g}$$
    axles:
      words:
        name: {fr: essieux non freinés, en: unbraked axles}
        wheels:
          fr: Le frein d'un bogie est isolé, et les roues freinées ne portent que la fraction $k$ du poids.
          en: The brake of one bogie is cut out, and the braked wheels carry only the fraction $k$ of the weight.
        forces: *weight
        coulomb: >-
          $$T \le f\,k\,N \quad\Rightarrow\quad m\,\gamma \le f\,k\,m\,g
          \quad\Rightarrow\quad f \ge \frac{\gamma}{k\,g}$$
      rename: {d: L}
      parameters:
        vehicle: {only: [high-speed, regional]}
        k:
          from: 0.75
          to: 0.92
          step: 0.01
          label: {fr: part du poids sur les roues freinées, en: share of the weight on the braked wheels}
      questions:
        f_min:
          answer: gamma/(k*g)
          mistakes:
            inverted: {answer: k*g/gamma}
            whole-weight:
              answer: gamma/g
              feedback:
                fr: Une roue non freinée ne transmet aucun effort tangentiel.
                en: An unbraked wheel transmits no tangential force.
    downforce:
      words:
        name: {fr: appui aérodynamique, en: downforce}
        wheels:
          fr: >-
            Toutes ses roues sont freinées, et ses ailerons la plaquent au sol avec un appui vertical,
            supposé constant, de $k$ fois son poids.
          en: >-
            All its wheels are braked, and its wings press it down with a vertical force, taken as constant,
            of $k$ times its weight.
        forces: {fr: son poids augmenté de l'appui, en: its weight plus the downforce}
        coulomb: >-
          $$T \le f\,N \quad\Rightarrow\quad m\,\gamma \le f\,(1 + k)\,m\,g
          \quad\Rightarrow\quad f \ge \frac{\gamma}{(1 + k)\,g}$$
      rename: {V0: U}
      parameters:
        vehicle: {only: [racing]}
        f0: {from: 1.5, to: 1.9}
        k: {from: 0.7, to: 1.5, step: 0.05, label: {fr: appui rapporté au poids, en: downforce over weight}}
      questions:
        f_min:
          answer: gamma/((1 + k)*g)
          mistakes:
            inverted: {answer: (1 + k)*g/gamma}
            no-downforce:
              answer: gamma/g
              feedback:
                fr: L'appui s'ajoute au poids pour charger les roues.
                en: The downforce adds to the weight in loading the wheels.

examples:
  - values: {V0: 300 km/h, d: 3300 m, g: 9.81 m/s^2, f0: 0.15}
    answers: {gamma: 1.052 m/s^2, t: 79.2 s, V1: 212.1 km/h, f_min: 0.1073, explained: yes}
  - values: {V0: 340 km/h, d: 100 m, g: 9.81 m/s^2, f0: 2.5}
    answers: {gamma: 44.60 m/s^2, t: 2.118 s, f_min: 4.546, explained: no}
  - values: {test: delay, grip: axles, V0: 144 km/h, t_e: 2.5 s, d: 900 m, k: 0.8, g: 10 m/s^2}
    answers: {gamma: 1 m/s^2, t: 40 s, V1: 108 km/h, f_min: 0.125}
