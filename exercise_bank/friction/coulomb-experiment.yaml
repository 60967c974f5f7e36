version: 1
title: {fr: Mesurer le frottement d'une caisse, en: Measuring the friction of a crate}
objective:
  fr: Tirer d'un essai les coefficients d'adhérence et de glissement, puis les employer à bon escient.
  en: Get the static and kinetic coefficients from a test, then use each where it applies.
difficulty: 1
duration: 35
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Exploitation de mesures, en: Using measurements}
  - {fr: Statique avec frottement, en: Statics with friction}
statement:
  fr: |
    Un atelier veut déplacer des caisses en bois sur son sol. Sur un tribomètre, on presse un patin du même
    bois sur un échantillon du sol, avec un effort normal $N$. On relève l'effort tangentiel $T$ qui
    provoque le **départ** du patin, puis celui qui **entretient** son glissement. Les marques noires
    correspondent à un patin de 20 cm², les blanches à un patin de 60 cm².

    Une caisse, de {{ load.given }}, repose sur le sol horizontal. On la {{ action.verb }} avec un effort
    $F$, incliné de $\beta$ par rapport à {{ action.axis }}. Elle ne bascule pas.
  en: |
    A workshop wants to move wooden crates across its floor. On a tribometer, a pad of the same wood is
    pressed on a sample of the floor with a normal force $N$. The tangential force $T$ that **starts** the
    pad moving is recorded, then the one that keeps it **sliding**. Black marks are for a pad of 20 cm²,
    and white ones for a pad of 60 cm².

    A crate, of {{ load.given }}, rests on the level floor. It is {{ action.verb }} with a force $F$, at an
    angle $\beta$ to {{ action.axis }}. It does not tip.
figure:
  - file: coulomb-experiment-readings.svg.j2
    alt:
      fr: >-
        Relevé de T en fonction de N. Marques noires et blanches s'alignent sur deux mêmes droites issues
        de l'origine. Pour N = {{ N_0 }}, la droite du départ atteint {{ T_s }} et celle du glissement
        entretenu {{ T_k }}.
      en: >-
        Readings of T against N. Black and white marks lie on the same two lines through the origin. At N =
        {{ N_0 }}, the line for starting reaches {{ T_s }} and the line for steady sliding {{ T_k }}.
  - file: coulomb-experiment.svg.j2
    alt:
      fr: >-
        Une caisse sur un sol horizontal. On la {{ action.verb }} avec un effort F dirigé vers la droite et
        incliné de β par rapport à {{ action.axis }}.
      en: >-
        A crate on a level floor. It is {{ action.verb }} with a force F that points to the right, at an
        angle β to {{ action.axis }}.

parameters:
  N_0: {value: 200 N, hidden: true}
  T_s: {from: 80 N, to: 140 N, step: 5 N, hidden: true}
  T_k: {from: 0.62*T_s, to: 0.84*T_s, step: 5 N, hidden: true}
  m: {from: 25 kg, to: 80 kg, step: 1 kg, label: {fr: masse de la caisse, en: mass of the crate}}
  g: {value: 9.81 m/s^2, label: {fr: pesanteur, en: gravity}}
  beta: {from: 15°, to: 32°, step: 1°, label: {fr: inclinaison de l'effort, en: angle of the force}}
  F_1: {from: 80 N, to: 600 N, step: 10 N, label: {fr: effort essayé, en: trial force}}
constraints:
  - 0.55*F_s < F_1 < 1.4*F_s
  - abs(F_1/F_s - 1) > 0.12
symbols:
  P: {value: m*g, unit: N}
  F: {unit: N, from: 0.1*P, to: 0.8*P}
  H_1: {value: F_1*cos(beta), unit: N}
  N_1: {value: P - F_1*sin(beta), unit: N}

questions:
  - id: f_s
    aliases: [mu_s]
    ask:
      fr: D'après le relevé, déterminer le coefficient d'adhérence $f_s$.
      en: From the readings, find the static coefficient of friction $f_s$.
    answer: T_s/N_0
    tolerance: 4%
    hints:
      - fr: Lire une pente, avec un point éloigné de l'origine.
        en: Read a slope, with a point far from the origin.
    solution:
      fr: >-
        Les points du départ sont sur une droite issue de l'origine : à la limite de l'adhérence,
        $T = f_s N$. On lit son ordonnée $T_s$ en $N_0 = {{ N_0 }}$, là où l'erreur de lecture pèse le
        moins.
      en: >-
        The points for starting lie on a line through the origin: at the limit of sticking, $T = f_s N$.
        Read its height $T_s$ at $N_0 = {{ N_0 }}$, where a reading error matters least.
    mistakes:
      - id: other-line
        answer: T_k/N_0
        feedback:
          fr: Cette droite est celle du glissement entretenu.
          en: That line is the one for steady sliding.
      - id: inverted
        answer: N_0/T_s
        feedback: &inverted
          fr: Le coefficient rapporte l'effort tangentiel à l'effort normal.
          en: The coefficient is the tangential force over the normal one.

  - id: f_k
    aliases: [mu_k]
    ask:
      fr: D'après le relevé, déterminer le coefficient de frottement de glissement $f_k$.
      en: From the readings, find the kinetic coefficient of friction $f_k$.
    answer: T_k/N_0
    tolerance: 4%
    hints:
      - {fr: Ce coefficient vaut pendant le mouvement., en: This coefficient holds during the motion.}
    solution:
      fr: >-
        Pendant le glissement, $T = f_k N$ : le coefficient est la pente de la droite du glissement
        entretenu, d'ordonnée $T_k$ en $N_0 = {{ N_0 }}$.
      en: >-
        While sliding, $T = f_k N$: the coefficient is the slope of the line for steady sliding, of height
        $T_k$ at $N_0 = {{ N_0 }}$.
    remark:
      fr: Il est plus faible que le coefficient d'adhérence, d'où l'à-coup au démarrage.
      en: It is lower than the static coefficient, hence the jerk on starting.
    mistakes:
      - id: other-line
        answer: T_s/N_0
        feedback: {fr: Cette droite est celle du départ., en: That line is the one for starting.}
      - {id: inverted, answer: N_0/T_k, feedback: *inverted}

  - id: area
    points: 0.5
    ask:
      fr: >-
        On couche la caisse sur une face trois fois plus grande. D'après le relevé, que devient l'effort
        qui la met en mouvement ?
      en: >-
        The crate is laid on a face three times as large. From the readings, what becomes of the force that
        starts it moving?
    options:
      same: {fr: Il ne change pas, en: It does not change}
      triple: {fr: Il est multiplié par 3, en: It is multiplied by 3}
      third: {fr: Il est divisé par 3, en: It is divided by 3}
      root: {fr: Il est multiplié par $\sqrt 3$, en: It is multiplied by $\sqrt 3$}
    answer: same
    hints:
      - fr: Comparer les marques noires et les marques blanches.
        en: Compare the black marks with the white ones.
    solution:
      fr: >-
        Les deux patins, dont les aires sont dans le rapport 3, donnent les mêmes droites : le frottement
        ne dépend pas de l'aire de contact. Une aire triple porte une pression trois fois moindre, et leur
        produit reste égal à $N$.
      en: >-
        The two pads, whose areas are in the ratio 3, give the same lines: friction does not depend on the
        area of contact. Three times the area bears a third of the pressure, and their product is still
        $N$.

  - id: N
    ask:
      fr: Exprimer l'effort normal $N$ du sol sur la caisse soumise à l'effort $F$.
      en: Express the normal force $N$ of the floor on the crate under the force $F$.
    symbols: [m, g, F, beta]
    answer: P - F*sin(beta)
    unit: N
    hints:
      - {fr: L'effort $F$ a une composante verticale., en: The force $F$ has a vertical component.}
    solution:
      fr: |
        On isole la caisse. Elle subit son poids, l'effort $F$ et l'action du sol, de composantes $N$ et $T$.

        ![La caisse isolée, avec son poids, l'effort F, l'effort normal N vers le haut et le frottement T vers la gauche.](coulomb-experiment-crate.svg.j2)

        Elle ne bouge pas verticalement, donc, sur la verticale ascendante :
        $$N {{ action.sign }} F{{ action.up }}\beta - {{ load.weight }} = 0$$
      en: |
        Isolate the crate. It bears its weight, the force $F$ and the action of the floor, of components
        $N$ and $T$.

        ![The crate isolated, with its weight, the force F, the normal force N upwards and the friction T to the left.](coulomb-experiment-crate.svg.j2)

        It does not move vertically, so the vertical forces balance:
        $$N {{ action.sign }} F{{ action.up }}\beta - {{ load.weight }} = 0$$
    mistakes:
      - id: weight-only
        answer: P
        feedback:
          fr: L'effort normal n'est égal au poids que si $F$ est horizontal.
          en: The normal force equals the weight only if $F$ is horizontal.

  - id: F_formula
    tex: F_s
    points: 1.5
    ask:
      fr: Exprimer l'effort $F_s$ qui met la caisse en mouvement.
      en: Express the force $F_s$ that starts the crate moving.
    symbols: [f_s, f_k, m, g, beta]
    answer: f_s*P/(cos(beta) + f_s*sin(beta))
    unit: N
    hints:
      - fr: La caisse est encore en équilibre, mais à la limite de l'adhérence.
        en: The crate is still in equilibrium, but at the limit of sticking.
    solution:
      fr: |
        La caisse est encore immobile. Le théorème de la résultante statique donne, à l'horizontale puis à
        la verticale :
        $$T = F_s{{ action.along }}\beta \qquad N = {{ load.weight }} {{ action.opposite }} F_s{{ action.up }}\beta$$
        À la limite de l'adhérence, la loi de Coulomb s'écrit $T = f_s N$ :
        $$F_s{{ action.along }}\beta = f_s\,({{ load.weight }} {{ action.opposite }} F_s{{ action.up }}\beta) \quad\Rightarrow\quad F_s\,({{ action.along }}\beta {{ action.sign }} f_s{{ action.up }}\beta) = f_s\,{{ load.weight }}$$
      en: |
        The crate is still at rest. The balance of forces gives, horizontally and then vertically:
        $$T = F_s{{ action.along }}\beta \qquad N = {{ load.weight }} {{ action.opposite }} F_s{{ action.up }}\beta$$
        At the limit of sticking, Coulomb's law is $T = f_s N$:
        $$F_s{{ action.along }}\beta = f_s\,({{ load.weight }} {{ action.opposite }} F_s{{ action.up }}\beta) \quad\Rightarrow\quad F_s\,({{ action.along }}\beta {{ action.sign }} f_s{{ action.up }}\beta) = f_s\,{{ load.weight }}$$
    remark:
      fr: Tirer vers le haut soulage le contact ; pousser vers le bas le charge, et demande plus d'effort.
      en: Pulling upwards unloads the contact; pushing downwards loads it, and needs more force.
    mistakes:
      - id: level-force
        answer: f_s*P
        feedback: &level-force
          fr: Ce serait l'effort à exercer horizontalement.
          en: That would be the force to apply horizontally.

  - id: F_s
    points: 1.5
    ask:
      fr: Calculer l'effort $F_s$ qui met la caisse en mouvement.
      en: Calculate the force $F_s$ that starts the crate moving.
    answer: F_formula
    unit: N
    tolerance: 4%
    hints:
      - fr: Avant le départ, c'est l'adhérence qui compte.
        en: Before the start, it is static friction that counts.
    solution:
      fr: On emploie le coefficient d'adhérence, puisque la caisse ne glisse pas encore.
      en: Use the static coefficient, since the crate is not yet sliding.
    mistakes:
      - {id: level-force, answer: f_s*P, feedback: *level-force}

  - id: moves
    points: 0.5
    ask:
      fr: La caisse étant immobile, on exerce l'effort $F = F_1$. Se met-elle à glisser ?
      en: With the crate at rest, the force $F = F_1$ is applied. Does it start to slide?
    answer: F_1 > F_s
    says: {yes: [glisse, bouge, slides, moves], no: [immobile, adhère, sticks]}
    hints:
      - fr: Comparer $F_1$ à l'effort de mise en mouvement.
        en: Compare $F_1$ with the force that starts the motion.
    solution:
      fr: L'adhérence tient tant que l'effort ne dépasse pas l'effort de mise en mouvement $F_s$.
      en: The crate sticks as long as the force does not exceed the starting force $F_s$.

  - id: T
    points: 2
    ask:
      fr: >-
        Calculer l'intensité $T$ du frottement du sol, une fois l'effort $F = F_1$ appliqué à la caisse
        d'abord immobile.
      en: >-
        Calculate the magnitude $T$ of the floor's friction, once the force $F = F_1$ is applied to the
        crate, at first at rest.
    answer: "cases(F_1 > F_s, f_k*N_1, H_1)"
    unit: N
    tolerance: 4%
    hints:
      - fr: La loi de Coulomb ne donne $T$ que s'il y a glissement.
        en: Coulomb's law gives $T$ only if there is sliding.
    solution:
      fr: |
        {% if moves %}L'effort dépasse le seuil $F_s$ : la caisse glisse, et accélère. L'équilibre
        horizontal ne vaut plus ; c'est la loi de Coulomb qui donne $T$, avec le coefficient de glissement
        et l'effort normal $N_1$.{% else %}L'effort reste sous le seuil $F_s$ : la caisse adhère. La loi de
        Coulomb n'est alors qu'une inégalité ; c'est l'équilibre qui donne $T$, égal à la composante
        horizontale de l'effort.{% endif %}
      en: |
        {% if moves %}The force exceeds the threshold $F_s$: the crate slides, and speeds up. The
        horizontal forces no longer balance; it is Coulomb's law that gives $T$, with the kinetic
        coefficient and the normal force $N_1$.{% else %}The force stays below the threshold $F_s$: the
        crate sticks. Coulomb's law is then only an inequality; it is equilibrium that gives $T$, equal to
        the horizontal component of the force.{% endif %}
    working: |
      {% if moves %}
      $$N_1 = {{ load.weight }} {{ action.opposite }} F_1{{ action.up }}\beta = {{ P }} {{ action.opposite }} {{ F_1 }} \times {{ action.up }} {{ beta }} = {{ N_1 }}$$
      $$T = f_k\,N_1 = {{ f_k }} \times {{ N_1 }}$$
      {% else %}
      $$T = F_1{{ action.along }}\beta = {{ F_1 }} \times {{ action.along }} {{ beta }}$$
      {% endif %}
    mistakes:
      - id: limit-friction
        answer: f_s*N_1
        feedback:
          fr: Le produit $f_s N$ n'est que la limite du frottement en adhérence.
          en: The product $f_s N$ is only the limit of friction while sticking.
      - id: equilibrium
        answer: H_1
        when: F_1 > F_s
        feedback: {fr: La caisse n'est plus en équilibre., en: The crate is no longer in equilibrium.}

forms:
  action:
    pull:
      words:
        name: {fr: "tirée, angle sur l'horizontale", en: 'pulled, angle to the horizontal'}
        verb: &pull {fr: 'tire en oblique, vers le haut,', en: 'pulled at a slant, upwards,'}
        axis: &level {fr: l'horizontale, en: the horizontal}
        along: \cos
        up: \sin
        sign: '+'
        opposite: '-'
    push:
      words:
        name: {fr: "poussée, angle sur l'horizontale", en: 'pushed, angle to the horizontal'}
        verb: &push {fr: 'pousse en oblique, vers le bas,', en: 'pushed at a slant, downwards,'}
        axis: *level
        along: \cos
        up: \sin
        sign: '-'
        opposite: '+'
      symbols:
        N_1: {value: P + F_1*sin(beta), unit: N}
      questions:
        N: {answer: P + F*sin(beta)}
        F_formula: {answer: f_s*P/(cos(beta) - f_s*sin(beta))}
    pull_vertical:
      words:
        name: {fr: 'tirée, angle sur la verticale', en: 'pulled, angle to the vertical'}
        verb: *pull
        axis: &upright {fr: la verticale, en: the vertical}
        along: \sin
        up: \cos
        sign: '+'
        opposite: '-'
      parameters: &steep
        beta: {from: 58°, to: 75°}
      symbols:
        H_1: {value: F_1*sin(beta), unit: N}
        N_1: {value: P - F_1*cos(beta), unit: N}
      questions:
        N: {answer: P - F*cos(beta)}
        F_formula: {answer: f_s*P/(sin(beta) + f_s*cos(beta))}
    push_vertical:
      words:
        name: {fr: 'poussée, angle sur la verticale', en: 'pushed, angle to the vertical'}
        verb: *push
        axis: *upright
        along: \sin
        up: \cos
        sign: '-'
        opposite: '+'
      parameters: *steep
      symbols:
        H_1: {value: F_1*sin(beta), unit: N}
        N_1: {value: P + F_1*cos(beta), unit: N}
      questions:
        N: {answer: P + F*cos(beta)}
        F_formula: {answer: f_s*P/(sin(beta) - f_s*cos(beta))}
  load:
    mass:
      words: {name: {fr: masse, en: mass}, given: {fr: masse $m$, en: mass $m$}, weight: mg}
    weight:
      words: {name: {fr: poids, en: weight}, given: {fr: poids $P$, en: weight $P$}, weight: P}
      parameters:
        m: removed
        g: removed
        P: {from: 250 N, to: 800 N, step: 10 N, label: {fr: poids de la caisse, en: weight of the crate}}
      questions:
        N: {symbols: [P, F, beta]}
        F_formula: {symbols: [f_s, f_k, P, beta]}

examples:
  - values: {T_s: 100 N, T_k: 80 N, m: 50 kg, beta: 30°, F_1: 150 N}
    answers: {f_s: 0.5, f_k: 0.4, F_s: 219.8 N, T: 129.9 N}
  - values: {action: push, load: weight, T_s: 100 N, T_k: 80 N, P: 400 N, beta: 30°, F_1: 400 N}
    answers: {F_s: 324.7 N, T: 240 N}
