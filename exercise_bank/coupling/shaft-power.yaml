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
    accouplement élastique et d'un réducteur. En régime permanent, il fournit la puissance mécanique
    $P$ à la vitesse de rotation $N$. Le réducteur divise la vitesse par $k$, avec un rendement
    $\eta$ ; l'accouplement ne dissipe rien.
  en: >-
    An electric motor drives the drum of a belt conveyor through a flexible coupling and a gear
    reducer. In steady running it delivers a mechanical power $P$ at a rotational speed $N$. The
    reducer divides the speed by $k$, with an efficiency $\eta$; the coupling dissipates nothing.
figure:
  file: shaft-power.svg.j2
  alt:
    fr: >-
      De gauche à droite : le moteur, l'accouplement, le réducteur et le tambour du convoyeur.
    en: >-
      From left to right: the motor, the coupling, the reducer and the conveyor's drum.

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
      fr: En déduire le couple $C$ transmis par l'accouplement.
      en: Hence find the torque $C$ that the coupling transmits.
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
        La puissance transmise par un arbre vaut $P = C\omega$, avec $P$ en watts et $\omega$ en
        rad/s.
      en: >-
        The power that a shaft transmits is $P = C\omega$, with $P$ in watts and $\omega$ in rad/s.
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
        On compare le couple majoré au couple nominal.{% if not holds %} Ici, il faut un
        accouplement plus gros.{% endif %}
      en: >-
        Compare the factored torque with the rated torque.{% if not holds %} Here a larger coupling
        is needed.{% endif %}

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
      fr: Les engrenages imposent le rapport des vitesses, quelles que soient les pertes.
      en: The gears set the ratio of the speeds, whatever the losses.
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
      - fr: Le rendement est le rapport de la puissance de sortie à la puissance d'entrée.
        en: The efficiency is the output power divided by the input power.
    solution:
      fr: >-
        Le tambour tourne à $\omega/k$ et reçoit la puissance $\eta P$ :
        $C_2\,\omega/k = \eta\,C\omega$.
      en: >-
        The drum turns at $\omega/k$ and receives a power $\eta P$, so
        $C_2\,\omega/k = \eta\,C\omega$.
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
        C'est le couple, et non la puissance, qui fixe la taille d'un accouplement : placé après le
        réducteur, il devrait être bien plus gros.
      en: >-
        It is torque, not power, that sets the size of a coupling: placed after the reducer, it
        would have to be far larger.
    mistakes:
      - {id: no-losses, answer: k*C, credit: 0.25, essential: true, feedback: *losses}
      - {id: efficiency-inverted, answer: k*C/eta, feedback: *gain}
      - {id: torque-divided, answer: eta*C/k, feedback: *trade}

examples:
  - values: {P: 10 kW, N: 500 rpm, K: 1.5, C_n: 250 N.m, k: 20, eta: 0.9}
    answers: {omega: 52.36 rad/s, C: 191.0 N.m, holds: no, N2: 25 rpm, C2: 3438 N.m}
