version: 1
title: {fr: Loi de mouvement d'un axe de transfert, en: Motion law of a transfer axis}
objective:
  fr: Tirer d'une loi de vitesse en trapèze la vitesse et l'accélération d'un axe, puis choisir son moteur.
  en: Get the speed and acceleration of an axis from a trapezoidal velocity law, then choose its motor.
difficulty: 1
duration: 35
skills:
  - {fr: Mouvement uniformément varié, en: Uniformly accelerated motion}
  - {fr: Loi entrée-sortie, en: Input–output law}
  - {fr: Choix d'un composant, en: Selecting a component}
statement:
  fr: |
    Le chariot d'une machine d'emballage part du repos en $x = 0$ à l'instant $t = 0$, parcourt la distance
    $D$ et s'arrête à l'instant $T$. Sa vitesse suit une loi en trapèze : accélération constante, palier à la
    vitesse $v_\mathrm{max}$, décélération constante. {{ law.phases }}

    {{ drive.chain }}
  en: |
    The carriage of a packaging machine starts from rest at $x = 0$ and $t = 0$, covers the distance $D$ and
    stops at the time $T$. Its velocity follows a trapezoid: constant acceleration, a plateau at the speed
    $v_\mathrm{max}$, constant deceleration. {{ law.phases }}

    {{ drive.chain }}
figure:
  file: motion-law.svg.j2
  alt:
    fr: >-
      En haut, le moteur, son réducteur et {{ drive.part }} qui déplace le chariot selon x. En bas, la vitesse
      en fonction du temps, un trapèze de hauteur v max, dont la base va de 0 à T. Les durées des phases sont
      celles de l'énoncé.
    en: >-
      At the top, the motor, its reducer and {{ drive.part }} that moves the carriage along x. Below, the
      velocity against time, a trapezoid of height v max whose base runs from 0 to T. The phases last as the
      statement says.

tables:
  motors:
    a: {name: M1, N_n: 1000 tr/min}
    b: {name: M2, N_n: 1500 tr/min}
    c: {name: M3, N_n: 2000 tr/min}
    d: {name: M4, N_n: 3000 tr/min}
    e: {name: M5, N_n: 4000 tr/min}
    f: {name: M6, N_n: 6000 tr/min}
parameters:
  D: {from: 400 mm, to: 1200 mm, step: 25 mm, label: {fr: distance à parcourir, en: distance to cover}}
  T: {from: 1 s, to: 2.4 s, step: 0.1 s, label: {fr: durée du déplacement, en: time of the move}}
  t_a: {from: 0.16*T, to: 0.36*T, step: 0.01 s, label: {fr: durée de l'accélération, en: time of the acceleration}}
  k: {values: [0.1, 0.125, 0.2, 0.25], label: {fr: rapport du réducteur, en: ratio of the reducer}}
  R: {from: 15 mm, to: 32 mm, step: 1 mm, label: {fr: rayon primitif de la poulie, en: pitch radius of the pulley}}
constraints: [N_max > 700 tr/min]
symbols:
  t: {unit: s, label: {fr: temps, en: time}}
  motor: {row: motors.N_n >= N_max}

questions:
  - id: v_formula
    tex: v_\mathrm{max}
    ask:
      fr: Exprimer la vitesse $v_\mathrm{max}$ du palier.
      en: Express the speed $v_\mathrm{max}$ of the plateau.
    symbols: [D, T, t_a]
    answer: D/(T - t_a)
    unit: m/s
    hints:
      - fr: La distance parcourue est l'aire sous la courbe de vitesse.
        en: The distance covered is the area under the velocity curve.
    solution:
      fr: |
        La distance est l'intégrale de la vitesse, donc l'aire du trapèze : un triangle, un rectangle, puis un
        triangle.

        $$D = \int_0^T v\,\mathrm{d}t = {{ law.area }} = {{ law.sum }}$$
      en: |
        The distance is the integral of the velocity, hence the area of the trapezoid: a triangle, a
        rectangle, then a triangle.

        $$D = \int_0^T v\,\mathrm{d}t = {{ law.area }} = {{ law.sum }}$$
    remark:
      fr: >-
        La vitesse du palier est comprise entre la vitesse moyenne $D/T$ et son double, atteint pour une loi
        en triangle.
      en: The plateau's speed lies between the mean speed $D/T$ and twice that, which a triangular law reaches.
    mistakes:
      - id: mean-speed
        answer: D/T
        feedback: &mean
          fr: C'est la vitesse moyenne ; le chariot va moins vite pendant les rampes.
          en: That is the mean speed; the carriage is slower during the ramps.
      - id: triangle
        answer: 2*D/T
        feedback: &triangle
          fr: Ce résultat vaut pour une loi en triangle, sans palier.
          en: That result is for a triangular law, with no plateau.

  - id: a_formula
    tex: a_\mathrm{max}
    ask:
      fr: Exprimer l'accélération $a_\mathrm{max}$ de la première phase.
      en: Express the acceleration $a_\mathrm{max}$ of the first phase.
    symbols: [D, T, t_a]
    answer: D/(t_a*(T - t_a))
    also: [v_formula/t_a]
    unit: m/s^2
    hints:
      - fr: L'accélération est la pente de la courbe de vitesse.
        en: The acceleration is the slope of the velocity curve.
    solution:
      fr: |
        L'accélération est constante, et la vitesse passe de 0 à $v_\mathrm{max}$ pendant la durée
        ${{ law.ramp }}$. L'aire du trapèze fournit $v_\mathrm{max}$, que l'on reporte :

        $$a_\mathrm{max} = \frac{v_\mathrm{max}}{ {{ law.ramp }} } \qquad D = {{ law.sum }}$$
      en: |
        The acceleration is constant, and the speed goes from 0 to $v_\mathrm{max}$ in the time
        ${{ law.ramp }}$. The area of the trapezoid gives $v_\mathrm{max}$, which we put in:

        $$a_\mathrm{max} = \frac{v_\mathrm{max}}{ {{ law.ramp }} } \qquad D = {{ law.sum }}$$
    remark:
      fr: C'est bien une longueur divisée par le carré d'un temps.
      en: It is indeed a length over the square of a time.
    mistakes:
      - {id: mean-speed, answer: D/(T*t_a), feedback: {fr: 'La rampe mène à la vitesse du palier, pas à la vitesse moyenne.', en: "The ramp leads to the plateau's speed, not to the mean speed."}}
      - id: whole-time
        answer: v_formula/T
        feedback: &whole
          fr: La vitesse du palier est atteinte dès la fin de la première phase.
          en: The plateau's speed is reached by the end of the first phase.

  - id: omega_formula
    tex: \omega_m
    ask:
      fr: >-
        Exprimer la vitesse angulaire $\omega_m$ du moteur, en rad/s, quand le chariot avance à la vitesse
        $v_\mathrm{max}$.
      en: >-
        Express the motor's angular velocity $\omega_m$, in rad/s, when the carriage moves at the speed
        $v_\mathrm{max}$.
    symbols: [v_max, k, R]
    answer: v_max/(k*R)
    unit: rad/s
    hints:
      - fr: Remonter la chaîne, du chariot à la sortie du réducteur, puis au moteur.
        en: Go up the chain, from the carriage to the reducer's output, then to the motor.
    solution:
      fr: |
        On note $\omega_s$ la vitesse de sortie du réducteur. {{ drive.why }}

        $${{ drive.steps }}$$
      en: |
        Let $\omega_s$ be the speed of the reducer's output. {{ drive.why }}

        $${{ drive.steps }}$$
    mistakes:
      - id: inverse-ratio
        answer: omega_formula*k^2
        feedback: &inverse
          fr: Le moteur tourne plus vite que la sortie du réducteur.
          en: The motor turns faster than the reducer's output.

  - id: v_max
    label: {fr: vitesse du palier, en: speed of the plateau}
    ask: {fr: 'Calculer la vitesse $v_\mathrm{max}$.', en: 'Calculate the speed $v_\mathrm{max}$.'}
    answer: v_formula
    unit: m/s
    plausible: [0.15 m/s, 2 m/s]
    hints:
      - {fr: Le résultat doit dépasser la vitesse moyenne., en: The result must be above the mean speed.}
    solution:
      fr: L'aire du trapèze des vitesses est égale à la distance $D$.
      en: The area of the velocity trapezoid equals the distance $D$.
    mistakes:
      - {id: mean-speed, answer: D/T, feedback: *mean}
      - {id: triangle, answer: 2*D/T, feedback: *triangle}

  - id: a_max
    ask:
      fr: Calculer l'accélération $a_\mathrm{max}$ de la première phase.
      en: Calculate the acceleration $a_\mathrm{max}$ of the first phase.
    answer: v_max/t_a
    also: [a_formula]
    unit: m/s^2
    plausible: [0.2 m/s^2, 12 m/s^2]
    hints:
      - fr: Diviser le gain de vitesse par la durée de la rampe.
        en: Divide the gain in speed by the time of the ramp.
    solution:
      fr: L'accélération est la pente de la première rampe, qui dure $t_a$.
      en: The acceleration is the slope of the first ramp, which lasts $t_a$.
    remark:
      fr: Elle fixe l'effort d'inertie, donc le couple que le moteur doit fournir au démarrage.
      en: It sets the inertia force, and so the torque that the motor must give at the start.
    mistakes:
      - {id: whole-time, answer: v_max/T, feedback: *whole}

  - id: x
    points: 1.5
    ask:
      fr: Déterminer numériquement la position $x(t)$ du chariot pendant chaque phase.
      en: Find the position $x(t)$ of the carriage during each phase, numerically.
    variable: t
    breaks: [0, t_a, T - t_a, T]
    answer: [a_max*t^2/2, v_max*(t - t_a/2), D - a_max*(T - t)^2/2]
    unit: m
    hints:
      - fr: Intégrer la vitesse ; la position est continue d'une phase à la suivante.
        en: Integrate the velocity; the position is continuous from one phase to the next.
      - fr: Pour la dernière phase, partir de la fin, où $x(T) = D$.
        en: For the last phase, start from the end, where $x(T) = D$.
    solution:
      fr: |
        Pendant l'accélération, de durée $t_a = {{ t_a }}$, on a $v = a_\mathrm{max}\,t$ et $x(0) = 0$ :

        $$x = \int_0^t a_\mathrm{max}\,u\,\mathrm{d}u = \frac{a_\mathrm{max}\,t^2}{2} \qquad x(t_a) = \frac{v_\mathrm{max}\,t_a}{2}$$

        Sur le palier, on repart de cette position à la vitesse $v_\mathrm{max}$ :

        $$x = \frac{v_\mathrm{max}\,t_a}{2} + v_\mathrm{max}\,(t - t_a) = v_\mathrm{max}\left(t - \frac{t_a}{2}\right)$$

        Pendant le freinage, $v = {{ law.braking }}\,(T - t)$. On retranche de $D$ ce qui reste à parcourir :

        $$x = D - \int_t^T {{ law.braking }}\,(T - u)\,\mathrm{d}u = D - {{ law.braking }}\,\frac{(T - t)^2}{2}$$

        On reporte $v_\mathrm{max} = {{ v_max }}$ et $a_\mathrm{max} = {{ a_max }}$, puis on développe.
      en: |
        During the acceleration, which lasts $t_a = {{ t_a }}$, we have $v = a_\mathrm{max}\,t$ and
        $x(0) = 0$:

        $$x = \int_0^t a_\mathrm{max}\,u\,\mathrm{d}u = \frac{a_\mathrm{max}\,t^2}{2} \qquad x(t_a) = \frac{v_\mathrm{max}\,t_a}{2}$$

        On the plateau, we go on from that position at the speed $v_\mathrm{max}$:

        $$x = \frac{v_\mathrm{max}\,t_a}{2} + v_\mathrm{max}\,(t - t_a) = v_\mathrm{max}\left(t - \frac{t_a}{2}\right)$$

        While braking, $v = {{ law.braking }}\,(T - t)$. Subtract from $D$ the distance left to cover:

        $$x = D - \int_t^T {{ law.braking }}\,(T - u)\,\mathrm{d}u = D - {{ law.braking }}\,\frac{(T - t)^2}{2}$$

        Put in $v_\mathrm{max} = {{ v_max }}$ and $a_\mathrm{max} = {{ a_max }}$, then expand.
    remark:
      fr: Deux arcs de parabole se raccordent à une droite, sans saut de position ni de pente.
      en: Two arcs of a parabola join a straight line, with no jump in position or slope.

  - id: N_max
    ask:
      fr: Calculer la vitesse de rotation $N_\mathrm{max}$ du moteur pendant le palier.
      en: Calculate the motor's rotational speed $N_\mathrm{max}$ on the plateau.
    answer: omega_formula
    unit: tr/min
    plausible: [500 tr/min, 6500 tr/min]
    hints:
      - fr: Un tour vaut $2\pi$ radians, et une minute 60 secondes.
        en: A turn is $2\pi$ radians, and a minute is 60 seconds.
    solution:
      fr: On remonte du chariot au moteur, en rad/s, puis on convertit en tr/min.
      en: Go from the carriage up to the motor, in rad/s, then convert to rpm.
    mistakes:
      - {id: inverse-ratio, answer: N_max*k^2, feedback: *inverse}

  - id: size
    ask:
      fr: |
        Le tableau donne la vitesse nominale $N_n$ de six moteurs de même puissance. Quel est le plus lent qui
        permet ce mouvement sans dépasser sa vitesse nominale ?

        {{ motors }}
      en: |
        The table gives the rated speed $N_n$ of six motors of equal power. Which is the slowest that allows
        this move without exceeding its rated speed?

        {{ motors }}
    answer: motor
    hints:
      - fr: C'est pendant le palier que le moteur tourne le plus vite.
        en: The motor is fastest on the plateau.
    solution:
      fr: >-
        Le moteur doit atteindre $N_\mathrm{max} = {{ N_max }}$. À puissance égale, le plus lent de ceux qui y
        parviennent a le plus grand couple.
      en: >-
        The motor must reach $N_\mathrm{max} = {{ N_max }}$. For equal power, the slowest of those that do has
        the greatest torque.

forms:
  law:
    ramps:
      words:
        name: {fr: durée des rampes, en: time of the ramps}
        phases:
          fr: L'accélération et la décélération durent chacune $t_a$.
          en: The acceleration and the deceleration each last $t_a$.
        area: \frac{v_\mathrm{max}\,t_a}{2} + v_\mathrm{max}\,(T - 2t_a) + \frac{v_\mathrm{max}\,t_a}{2}
        sum: v_\mathrm{max}\,(T - t_a)
        ramp: t_a
        braking: a_\mathrm{max}
    plateau:
      words:
        name: {fr: durée du palier, en: time of the plateau}
        phases:
          fr: Le palier dure $t_p$ ; les deux rampes ont la même durée, notée $t_a$.
          en: The plateau lasts $t_p$; the two ramps take the same time, written $t_a$.
        area: \frac{v_\mathrm{max}}{2}\,\frac{T - t_p}{2} + v_\mathrm{max}\,t_p + \frac{v_\mathrm{max}}{2}\,\frac{T - t_p}{2}
        sum: v_\mathrm{max}\,\frac{T + t_p}{2}
        ramp: (T - t_p)/2
        braking: a_\mathrm{max}
      parameters:
        t_p: {from: 0.28*T, to: 0.68*T, step: 0.02 s, label: {fr: durée du palier, en: time of the plateau}}
      symbols:
        t_a: {value: (T - t_p)/2, unit: s}
      questions:
        v_formula: {symbols: [D, T, t_p], answer: 2*D/(T + t_p)}
        a_formula: {symbols: [D, T, t_p], answer: 4*D/((T - t_p)*(T + t_p))}
        x: {breaks: [0, (T - t_p)/2, (T + t_p)/2, T]}
    share:
      words:
        name: {fr: part des rampes, en: share of the ramps}
        phases:
          fr: Les deux rampes ont la même durée $t_a$, qui est la fraction $\lambda$ de la durée totale.
          en: The two ramps take the same time $t_a$, which is the share $\lambda$ of the whole time.
        area: \frac{v_\mathrm{max}\,\lambda T}{2} + v_\mathrm{max}\,(T - 2\lambda T) + \frac{v_\mathrm{max}\,\lambda T}{2}
        sum: v_\mathrm{max}\,(1 - \lambda)\,T
        ramp: \lambda T
        braking: a_\mathrm{max}
      parameters:
        lambda: {from: 0.16, to: 0.36, step: 0.02, label: {fr: part d'une rampe, en: share of one ramp}}
      symbols:
        t_a: {value: lambda*T, unit: s}
      questions:
        v_formula: {symbols: [D, T, lambda], answer: D/((1 - lambda)*T)}
        a_formula: {symbols: [D, T, lambda], answer: D/(lambda*(1 - lambda)*T^2)}
        x: {breaks: [0, lambda*T, (1 - lambda)*T, T]}
    uneven:
      words:
        name: {fr: rampes inégales, en: unequal ramps}
        phases:
          fr: L'accélération dure $t_a$ ; la décélération, plus douce, dure deux fois plus.
          en: The acceleration lasts $t_a$; the gentler deceleration lasts twice as long.
        area: \frac{v_\mathrm{max}\,t_a}{2} + v_\mathrm{max}\,(T - 3t_a) + \frac{v_\mathrm{max} \cdot 2t_a}{2}
        sum: v_\mathrm{max}\,\frac{2T - 3t_a}{2}
        ramp: t_a
        braking: \frac{a_\mathrm{max}}{2}
      parameters:
        t_a: {from: 0.14*T, to: 0.24*T}
      questions:
        v_formula: {answer: 2*D/(2*T - 3*t_a)}
        a_formula: {answer: 2*D/(t_a*(2*T - 3*t_a))}
        x:
          breaks: [0, t_a, T - 2*t_a, T]
          answer: [a_max*t^2/2, v_max*(t - t_a/2), D - a_max*(T - t)^2/4]
  drive:
    radius:
      words:
        name: {fr: 'courroie, rayon', en: 'belt, radius'}
        chain:
          fr: >-
            Le moteur entraîne un réducteur de rapport $k = \omega_{\text{sortie}}/\omega_{\text{moteur}}$,
            puis une poulie de rayon primitif $R$, dont la courroie crantée tire le chariot.
          en: >-
            The motor drives a reducer of ratio $k = \omega_{\text{output}}/\omega_{\text{motor}}$, then a
            pulley of pitch radius $R$, whose toothed belt pulls the carriage.
        part: &belt {fr: la courroie crantée, en: the toothed belt}
        why: &teeth
          fr: >-
            La courroie crantée ne glisse pas, donc le chariot a la vitesse d'un point du cercle primitif de
            la poulie.
          en: >-
            The toothed belt does not slip, so the carriage has the speed of a point on the pulley's pitch
            circle.
        steps: v_\mathrm{max} = R\,\omega_s \qquad \omega_s = k\,\omega_m \quad\Rightarrow\quad v_\mathrm{max} = k\,R\,\omega_m
    diameter:
      words:
        name: {fr: 'courroie, diamètre', en: 'belt, diameter'}
        chain:
          fr: >-
            Le moteur entraîne un réducteur de rapport $i = \omega_{\text{moteur}}/\omega_{\text{sortie}}$,
            puis une poulie de diamètre primitif $d$, dont la courroie crantée tire le chariot.
          en: >-
            The motor drives a reducer of ratio $i = \omega_{\text{motor}}/\omega_{\text{output}}$, then a
            pulley of pitch diameter $d$, whose toothed belt pulls the carriage.
        part: *belt
        why: *teeth
        steps: v_\mathrm{max} = \frac{d}{2}\,\omega_s \qquad \omega_s = \frac{\omega_m}{i} \quad\Rightarrow\quad v_\mathrm{max} = \frac{d\,\omega_m}{2\,i}
      parameters:
        i: {values: [4, 5, 7, 8, 10], label: {fr: rapport de réduction, en: reduction ratio}}
        d: {from: 30 mm, to: 64 mm, step: 2 mm, label: {fr: diamètre primitif de la poulie, en: pitch diameter of the pulley}}
      symbols:
        k: {value: 1/i}
        R: {value: d/2, unit: mm}
      questions:
        omega_formula:
          symbols: [v_max, i, d]
          answer: 2*i*v_max/d
          mistakes:
            diameter-for-radius:
              answer: omega_formula/2
              credit: 0.5
              feedback: &diameter
                fr: La vitesse de la courroie se calcule avec le rayon de la poulie.
                en: The belt's speed is worked out with the pulley's radius.
        N_max:
          mistakes:
            diameter-for-radius: {answer: N_max/2, credit: 0.5, feedback: *diameter}
    screw:
      words:
        name: {fr: vis à billes, en: ball screw}
        chain:
          fr: >-
            Le moteur entraîne un réducteur de rapport $k = \omega_{\text{sortie}}/\omega_{\text{moteur}}$,
            puis une vis à billes, qui fait avancer le chariot de son pas $p$ à chaque tour.
          en: >-
            The motor drives a reducer of ratio $k = \omega_{\text{output}}/\omega_{\text{motor}}$, then a
            ball screw, which moves the carriage by its lead $p$ at each turn.
        part: {fr: la vis à billes, en: the ball screw}
        why:
          fr: Le chariot avance de $p$ quand la vis tourne de $2\pi$ radians.
          en: The carriage moves by $p$ when the screw turns by $2\pi$ radians.
        steps: v_\mathrm{max} = \frac{p}{2\pi}\,\omega_s \qquad \omega_s = k\,\omega_m \quad\Rightarrow\quad v_\mathrm{max} = \frac{k\,p\,\omega_m}{2\pi}
      parameters:
        k: {values: [0.4, 0.5, 0.625, 0.8]}
        p: {values: [20 mm, 25 mm, 32 mm, 40 mm], label: {fr: pas de la vis, en: lead of the screw}}
        R: removed
      questions:
        omega_formula:
          symbols: [v_max, k, p]
          answer: 2*pi*v_max/(k*p)
          mistakes:
            turns-for-radians:
              answer: v_max/(k*p)
              feedback:
                fr: Le pas correspond à un tour, pas à un radian.
                en: The lead is for one turn, not one radian.

examples:
  - values: {D: 550 mm, T: 1 s, t_a: 0.3333333 s, k: 0.1, R: 20 mm}
    answers: {v_max: 0.825 m/s, a_max: 2.475 m/s^2, N_max: 3939 tr/min}
