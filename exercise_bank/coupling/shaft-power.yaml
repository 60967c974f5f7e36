version: 1
title: {fr: Puissance et couple sur un arbre, en: Power and torque on a shaft}
objective:
  fr: Passer de la plaque d'un moteur au couple sur chaque arbre, et vérifier un accouplement.
  en: Go from a motor's nameplate to the torque on each shaft, and check a coupling.
difficulty: 1
duration: 15
skills:
  - {fr: Couple et vitesse de rotation, en: Torque and rotational speed}
  - {fr: Rendement, en: Efficiency}
  - {fr: Choix d'un composant, en: Selecting a component}
statement:
  fr: >-
    Un moteur électrique entraîne le tambour d'un convoyeur à bande par l'intermédiaire d'un
    accouplement élastique et d'un réducteur. En régime permanent, il fournit la puissance mécanique $P$
    à la vitesse de rotation $N$. L'accouplement transmet le couple $C$ sans rien dissiper.
    {{ reducer.given }}
  en: >-
    An electric motor drives the drum of a belt conveyor through a flexible coupling and a gear reducer.
    In steady running it delivers a mechanical power $P$ at a rotational speed $N$. The coupling
    transmits a torque $C$ and dissipates nothing. {{ reducer.given }}
figure:
  file: shaft-power.svg.j2
  alt:
    fr: >-
      De gauche à droite : le moteur, qui tourne à la vitesse N, l'accouplement, le réducteur, puis le
      tambour du convoyeur, qui tourne à la vitesse N2.
    en: >-
      From left to right: the motor, which turns at speed N, the coupling, the reducer, then the
      conveyor's drum, which turns at speed N2.

parameters:
  # Induction motors on a 50 Hz supply run a little below their synchronous speed.
  motor:
    hidden: true
    table:
      two-poles: {N_min: 2880 rpm, N_max: 2960 rpm}
      four-poles: {N_min: 1430 rpm, N_max: 1480 rpm}
      six-poles: {N_min: 940 rpm, N_max: 985 rpm}
      eight-poles: {N_min: 700 rpm, N_max: 735 rpm}
  P:
    values: [4 kW, 5.5 kW, 7.5 kW, 11 kW, 15 kW, 18.5 kW, 22 kW, 30 kW, 37 kW, 45 kW]
    label: {fr: puissance du moteur, en: power of the motor}
  N:
    from: motor.N_min
    to: motor.N_max
    step: 5 rpm
    label: {fr: vitesse de rotation du moteur, en: rotational speed of the motor}
  K:
    values: [1.25, 1.5, 1.75, 2]
    label: {fr: facteur de service, en: service factor}
  C_n:
    from: 0.7*K*P/N
    to: 1.3*K*P/N
    step: 5 N.m
    tex: C_n
    label: {fr: couple nominal de l'accouplement, en: rated torque of the coupling}
  k:
    values: [12.5, 14, 16, 18, 20, 22.4, 25, 28, 31.5]
    label: {fr: rapport de réduction, en: reduction ratio}
  eta:
    from: 0.88
    to: 0.95
    step: 0.01
    label: {fr: rendement du réducteur, en: efficiency of the reducer}

questions:
  - id: omega
    label: {fr: vitesse angulaire du moteur, en: angular speed of the motor}
    ask:
      fr: Calculer la vitesse angulaire $\omega$ du moteur, en rad/s.
      en: Calculate the angular speed $\omega$ of the motor, in rad/s.
    answer: N
    unit: rad/s
    unit_required: true
    plausible: [70 rad/s, 315 rad/s]
    hints:
      - fr: Combien de radians y a-t-il dans un tour, et de secondes dans une minute ?
        en: How many radians are there in a turn, and how many seconds in a minute?
    solution:
      fr: >-
        $\omega$ et $N$ sont la même grandeur, dans deux unités. Un tour vaut $2\pi$ radians et une
        minute 60 secondes : on multiplie le nombre de tours par minute par $2\pi/60$.
      en: >-
        $\omega$ and $N$ are the same quantity in two units. A turn is $2\pi$ radians and a minute
        is 60 seconds, so multiply the number of turns per minute by $2\pi/60$.
    mistakes:
      - id: turns-per-second
        answer: N/(2*pi)
        feedback: &radians
          fr: Diviser par 60 donne des tours par seconde. Il reste à convertir les tours en radians.
          en: >-
            Dividing by 60 gives turns per second. The turns still have to be converted to radians.
      - id: per-minute
        answer: 60*N
        feedback:
          fr: Ce sont des radians par minute. Il reste à passer aux secondes.
          en: Those are radians per minute. They still have to be converted to radians per second.
      - id: rpm-as-rad-per-second
        answer: 30*N/pi
        feedback: &convert
          fr: >-
            Des tours par minute ne sont pas des radians par seconde : il faut convertir.
          en: >-
            Revolutions per minute are not radians per second: convert them.

  - id: C
    label: {fr: couple moteur, en: motor torque}
    ask:
      fr: >-
        Calculer le couple $C$ transmis par l'accouplement.
      en: >-
        Calculate the torque $C$ that the coupling transmits.
    answer: P/omega
    unit: N.m
    points: 2
    plausible: [12 N.m, 620 N.m]
    hints:
      - fr: >-
          La puissance transmise par un arbre est le produit de son couple par sa vitesse angulaire.
        en: The power that a shaft transmits is its torque times its angular speed.
    solution:
      fr: >-
        L'accouplement tourne à la vitesse du moteur et transmet toute sa puissance. La puissance d'un
        couple est son produit par la vitesse angulaire, en watts si celle-ci est en rad/s :
        $$P = C\,\omega$$
      en: >-
        The coupling turns at the speed of the motor and transmits all its power. The power of a torque
        is its product with the angular speed, in watts if that speed is in rad/s:
        $$P = C\,\omega$$
    remark:
      fr: >-
        À puissance égale, un moteur deux fois plus lent donne un couple deux fois plus grand.
      en: >-
        For the same power, a motor that is half as fast gives twice the torque.
    mistakes:
      - {id: rpm-as-rad-per-second, answer: pi*C/30, feedback: *convert}
      - {id: turns-per-second, answer: 2*pi*C, feedback: *radians}

  - id: holds
    ask:
      fr: >-
        Pour tenir compte des à-coups, le catalogue exige un couple nominal au moins égal à $K$ fois
        le couple transmis. L'accouplement convient-il ?
      en: >-
        To allow for shocks, the catalogue requires a rated torque of at least $K$ times the torque
        transmitted. Is the coupling suitable?
    answer: K*C <= C_n
    says:
      yes: [convient, suffit, suffisant, adapté, suitable, adequate, enough]
      no: [insuffisant, inadapté, unsuitable, inadequate]
    hints:
      - fr: Le facteur de service majore le couple à transmettre.
        en: The service factor increases the torque to be transmitted.
    solution:
      fr: >-
        Le couple à retenir pour le choix est le couple transmis, multiplié par le facteur de service.
        L'accouplement convient si ce produit ne dépasse pas son couple nominal $C_n$.
      en: >-
        The design torque is the transmitted torque multiplied by the service factor. The
        coupling is suitable if that product does not exceed its rated torque $C_n$.
    remark:
      fr: >-
        {% if holds %}Le facteur de service couvre les démarrages et les à-coups.{% else %}Il faut
        prendre un accouplement plus gros.{% endif %}
      en: >-
        {% if holds %}The service factor covers starts and shocks.{% else %}A larger coupling is
        needed.{% endif %}

  - id: N2
    label: {fr: vitesse de rotation du tambour, en: rotational speed of the drum}
    ask:
      fr: Calculer la vitesse de rotation $N_2$ du tambour.
      en: Calculate the rotational speed $N_2$ of the drum.
    answer: N/k
    also: [omega/k]
    unit: rpm
    plausible: [22 rpm, 240 rpm]
    hints:
      - fr: Le rapport des vitesses ne dépend que des nombres de dents.
        en: The ratio of the speeds depends on the numbers of teeth alone.
    solution:
      fr: >-
        Des engrenages ne patinent pas : ils imposent le rapport des vitesses, quelles que soient les
        pertes. {{ reducer.speeds }}
      en: >-
        Gears do not slip, so they set the ratio of the speeds, whatever the losses.
        {{ reducer.speeds }}
    mistakes:
      - id: efficiency-on-speed
        answer: eta*N/k
        essential: true
        feedback:
          fr: >-
            Des engrenages ne patinent pas : les pertes ne modifient pas le rapport des vitesses.
          en: Gears do not slip, so the losses do not change the ratio of the speeds.
      - id: multiplied
        answer: k*N
        feedback: {fr: Un réducteur diminue la vitesse., en: A reducer lowers the speed.}

  - id: C2_formula
    tex: C_2
    ask:
      fr: Exprimer le couple $C_2$ disponible sur le tambour.
      en: Find an expression for the torque $C_2$ available at the drum.
    answer: eta*k*C
    symbols: [C, k, eta]
    unit: N.m
    hints:
      - fr: >-
          Comparer la puissance qui sort du réducteur à celle qui y entre.
        en: >-
          Compare the power that leaves the reducer with the power that enters it.
    solution:
      fr: >-
        On fait le bilan de puissance du réducteur, en régime permanent. Il reçoit $C\,\omega$ et
        fournit $C_2\,\omega_2$. {{ reducer.balance }}
        Il reste à simplifier par $\omega$ et à isoler $C_2$.
      en: >-
        Write the power balance of the reducer in steady running. It receives $C\,\omega$ and delivers
        $C_2\,\omega_2$. {{ reducer.balance }}
        Now cancel $\omega$ and make $C_2$ the subject.
    remark:
      fr: >-
        Le réducteur multiplie le couple presque autant qu'il divise la vitesse : les pertes portent sur
        le couple seul.
      en: >-
        The reducer multiplies the torque almost as much as it divides the speed: the losses affect the
        torque alone.
    mistakes:
      - id: no-losses
        answer: k*C
        credit: 0.25
        feedback: &losses
          fr: Le réducteur ne transmet pas toute la puissance qu'il reçoit.
          en: The reducer does not pass on all the power that it receives.
      - id: efficiency-inverted
        answer: k*C/eta
        feedback: &gain
          fr: Avec ce couple, il sortirait du réducteur plus de puissance qu'il n'en entre.
          en: With that torque, more power would leave the reducer than enters it.
      - id: torque-divided
        answer: eta*C/k
        feedback: &trade
          fr: À puissance donnée, comment varie le couple quand la vitesse diminue ?
          en: For a given power, what happens to the torque when the speed goes down?

  - id: C2
    label: {fr: couple sur le tambour, en: torque at the drum}
    ask: {fr: Calculer le couple $C_2$ sur le tambour., en: Calculate the torque $C_2$ at the drum.}
    answer: C2_formula
    also: [eta*P/N2]
    unit: N.m
    plausible: [140 N.m, 19000 N.m]
    hints:
      - fr: Vérifier le résultat en calculant la puissance reçue par le tambour.
        en: Check the result by calculating the power that the drum receives.
    solution:
      fr: >-
        Le bilan de puissance du réducteur donne le couple de sortie à partir du couple d'entrée.
      en: >-
        The power balance of the reducer gives the output torque from the input torque.
    remark:
      fr: >-
        C'est le couple, et non la puissance, qui fixe la taille d'un accouplement : placé après le
        réducteur, il devrait être bien plus gros.
      en: >-
        It is torque, not power, that sets the size of a coupling: placed after the reducer, it would
        have to be far larger.
    mistakes:
      - {id: no-losses, answer: k*C, credit: 0.25, essential: true, feedback: *losses}
      - {id: efficiency-inverted, answer: k*C/eta, feedback: *gain}
      - {id: torque-divided, answer: eta*C/k, feedback: *trade}

forms:
  reducer:
    ratio:
      words:
        name: {fr: rapport de réduction, en: reduction ratio}
        given:
          fr: Le réducteur divise la vitesse par $k$, avec un rendement $\eta$.
          en: The reducer divides the speed by $k$, with an efficiency $\eta$.
        speeds: &divided {fr: 'Ici, $N/N_2 = k$.', en: 'Here $N/N_2 = k$.'}
        balance:
          fr: >-
            Le rendement est le rapport de ces puissances, et $\omega_2 = \omega/k$ :
            $$C_2\,\frac{\omega}{k} = \eta\,C\,\omega$$
          en: >-
            The efficiency is the ratio of these powers, and $\omega_2 = \omega/k$:
            $$C_2\,\frac{\omega}{k} = \eta\,C\,\omega$$
    transmission:
      words:
        name: {fr: rapport de transmission, en: speed ratio}
        given:
          fr: >-
            Le réducteur a un rendement $\eta$ et un rapport de transmission $r$, quotient de sa vitesse de
            sortie par sa vitesse d'entrée.
          en: >-
            The reducer has an efficiency $\eta$ and a speed ratio $r$, which is its output speed over its
            input speed.
        speeds: {fr: 'Ici, $N_2/N = r$.', en: 'Here $N_2/N = r$.'}
        balance:
          fr: >-
            Le rendement est le rapport de ces puissances, et $\omega_2 = r\,\omega$ :
            $$C_2\,r\,\omega = \eta\,C\,\omega$$
          en: >-
            The efficiency is the ratio of these powers, and $\omega_2 = r\,\omega$:
            $$C_2\,r\,\omega = \eta\,C\,\omega$$
      parameters:
        r: {from: 0.032, to: 0.078, step: 0.002, label: {fr: rapport de transmission, en: speed ratio}}
      symbols:
        k: {value: 1/r}
      questions:
        N2: {answer: r*N, also: [r*omega]}
        C2_formula: {answer: eta*C/r, symbols: [C, r, eta]}
    stages:
      words:
        name: {fr: deux étages, en: two stages}
        given:
          fr: >-
            Le réducteur a deux étages, qui divisent la vitesse par $k_1$ puis par $k_2$, chacun avec le
            rendement $\eta$.
          en: >-
            The reducer has two stages, which divide the speed by $k_1$ and then by $k_2$, each with the
            efficiency $\eta$.
        speeds:
          fr: L'arbre intermédiaire tourne à $N/k_1$, et le second étage divise cette vitesse par $k_2$.
          en: The intermediate shaft turns at $N/k_1$, and the second stage divides that speed by $k_2$.
        balance:
          fr: >-
            Chaque étage transmet la fraction $\eta$ de ce qu'il reçoit, et $\omega_2 = \omega/(k_1\,k_2)$ :
            $$C_2\,\frac{\omega}{k_1\,k_2} = \eta \times \eta\,C\,\omega$$
          en: >-
            Each stage passes on the fraction $\eta$ of what it receives, and $\omega_2 = \omega/(k_1\,k_2)$:
            $$C_2\,\frac{\omega}{k_1\,k_2} = \eta \times \eta\,C\,\omega$$
      parameters:
        k1: {from: 4, to: 6.2, step: 0.2, label: {fr: réduction du premier étage, en: ratio of the first stage}}
        k2: {from: 3.2, to: 5, step: 0.2, label: {fr: réduction du second étage, en: ratio of the second stage}}
        eta: {from: 0.94, to: 0.97, label: {fr: rendement d'un étage, en: efficiency of one stage}}
      symbols:
        k: {value: k1*k2}
      questions:
        N2:
          answer: N/(k1*k2)
          also: [omega/(k1*k2)]
          mistakes: {efficiency-on-speed: {answer: eta^2*N/k}}
        C2_formula:
          answer: eta^2*k1*k2*C
          symbols: [C, k1, k2, eta]
          mistakes: &two-stages
            efficiency-inverted: {answer: k*C/eta^2}
            torque-divided: {answer: eta^2*C/k}
            one-stage:
              answer: eta*k*C
              feedback: {fr: Chacun des deux étages a ses pertes., en: Each of the two stages has its losses.}
        C2: {also: [eta^2*P/N2], mistakes: *two-stages}
    losses:
      words:
        name: {fr: pertes, en: losses}
        given:
          fr: Le réducteur divise la vitesse par $k$, et dissipe la fraction $x$ de la puissance qu'il reçoit.
          en: The reducer divides the speed by $k$, and dissipates the fraction $x$ of the power that it receives.
        speeds: *divided
        balance:
          fr: >-
            La différence est la puissance dissipée, et $\omega_2 = \omega/k$ :
            $$C_2\,\frac{\omega}{k} = C\,\omega - x\,C\,\omega = (1 - x)\,C\,\omega$$
          en: >-
            The difference is the power dissipated, and $\omega_2 = \omega/k$:
            $$C_2\,\frac{\omega}{k} = C\,\omega - x\,C\,\omega = (1 - x)\,C\,\omega$$
      parameters:
        x: {from: 0.05, to: 0.12, step: 0.01, label: {fr: part de la puissance perdue, en: share of the power lost}}
      symbols:
        eta: {value: 1 - x}
      questions:
        C2_formula: {answer: (1 - x)*k*C, symbols: [C, k, x]}
  notation:
    usual:
      words: {name: C}
    other:
      words: {name: Cₘ}
      rename: {C: C_m}

examples:
  - values: {P: 10 kW, N: 500 rpm, K: 1.5, C_n: 250 N.m, k: 20, eta: 0.9}
    answers: {omega: 52.36 rad/s, C: 191.0 N.m, holds: no, N2: 25 rpm, C2: 3438 N.m}
  - values: {reducer: stages, P: 10 kW, N: 500 rpm, k1: 5, k2: 4, eta: 0.95}
    answers: {N2: 25 rpm, C2: 3447 N.m}
