version: 1
title: {fr: Frein de retenue d'un monte-charge, en: Lowering brake of a goods lift}
objective:
  fr: >-
    Calculer ce que dissipe un frein qui retient une charge à vitesse constante, et vérifier son
    refroidissement.
  en: Find what a brake dissipates when it lowers a load at constant speed, and check its cooling.
difficulty: 1
duration: 20
skills:
  - {fr: Énergie et puissance, en: Energy and power}
  - {fr: Couple et vitesse de rotation, en: Torque and rotational speed}
statement:
  fr: >-
    La cabine d'un monte-charge de chantier, de poids total $W$, est suspendue à un câble enroulé
    sur un tambour de rayon $R$. À la descente, le moteur est débrayé : un frein à sabots, dont la
    poulie est solidaire du tambour, maintient seul la vitesse constante $v$ pendant la durée $t$.


    On néglige la masse du câble, les frottements autres que celui du frein, ainsi que les phases de
    démarrage et d'arrêt.
  en: >-
    The cage of a builder's goods lift, of total weight $W$, hangs from a cable wound on a drum of
    radius $R$. On the way down the motor is disengaged: a shoe brake, whose wheel is fixed to the
    drum, alone keeps the speed at a constant $v$ for a time $t$.


    Neglect the mass of the cable, all friction but the brake's, and the starting and stopping
    phases.
figure:
  file: lift-brake.svg.j2
  alt:
    fr: >-
      Une cabine de poids W descend à la vitesse v, au bout d'un câble qui se déroule d'un tambour
      de rayon R. Deux sabots serrent une poulie solidaire du tambour.
    en: >-
      A cage of weight W descends at speed v on a cable that unwinds from a drum of radius R. Two
      shoes grip a wheel fixed to the drum.

parameters:
  W:
    from: 1500 N
    to: 6000 N
    step: 100 N
    label: {fr: poids de la cabine chargée, en: weight of the loaded cage}
  v:
    {from: 0.3 m/s, to: 0.8 m/s, step: 0.05 m/s, label: {fr: vitesse de descente, en: lowering speed}}
  t: {from: 12 s, to: 36 s, step: 1 s, label: {fr: durée d'une descente, en: duration of a descent}}
  R: {from: 100 mm, to: 180 mm, step: 10 mm, label: {fr: rayon du tambour, en: radius of the drum}}
  t_c:
    from: 3 min
    to: 6 min
    step: 0.5 min
    tex: t_c
    label: {fr: durée d'un cycle complet, en: duration of a full cycle}
  P_adm:
    from: 100 W
    to: 250 W
    step: 10 W
    label:
      fr: puissance que le frein évacue en continu
      en: power that the brake can shed continuously

questions:
  - id: source
    ask:
      fr: D'où vient l'énergie que le frein transforme en chaleur pendant la descente ?
      en: Where does the energy that the brake turns into heat come from during the descent?
    options:
      potential:
        fr: De l'énergie potentielle de pesanteur de la cabine.
        en: From the gravitational potential energy of the cage.
      kinetic:
        text: {fr: De l'énergie cinétique de la cabine., en: From the kinetic energy of the cage.}
        feedback: &steady
          fr: >-
            La vitesse est constante : comment varie l'énergie cinétique ?
          en: >-
            The speed is constant: how does the kinetic energy change?
      drum:
        text: {fr: De l'énergie cinétique du tambour., en: From the kinetic energy of the drum.}
        feedback: *steady
      shoes:
        text:
          fr: Du travail de l'effort qui serre les sabots.
          en: From the work of the force that applies the shoes.
        feedback:
          fr: >-
            Une fois serrés, les sabots ne se déplacent plus : cet effort ne travaille pas.
          en: Once applied, the shoes no longer move, so that force does no work.
    answer: potential
    hints:
      - fr: Quelle forme d'énergie diminue entre le haut et le bas de la descente ?
        en: Which form of energy decreases between the top and the bottom of the descent?
    solution:
      fr: >-
        À vitesse constante, l'énergie cinétique ne varie pas. Le frein dissipe exactement le
        travail du poids, c'est-à-dire l'énergie potentielle perdue.
      en: >-
        At constant speed the kinetic energy does not change. The brake dissipates exactly the work
        of the weight, which is the potential energy lost.

  - id: C
    label: {fr: couple de freinage, en: braking torque}
    ask:
      fr: Calculer le couple $C$ que le frein doit exercer sur le tambour.
      en: Calculate the torque $C$ that the brake must exert on the drum.
    answer: W*R
    unit: N.m
    plausible: [150 N.m, 1100 N.m]
    hints:
      - fr: Isoler la cabine pour trouver la tension du câble, puis isoler le tambour.
        en: Take the cage as a free body to find the tension in the cable, then take the drum.
    solution:
      fr: >-
        La cabine n'accélère pas : la tension du câble est égale à $W$. Le tambour tourne à vitesse
        constante : le couple du frein équilibre le moment de cette tension.
      en: >-
        The cage is not accelerating, so the tension in the cable equals $W$. The drum turns at
        constant speed, so the brake's torque balances the moment of that tension.
    mistakes:
      - id: diameter
        answer: 2*W*R
        credit: 0.5
        feedback:
          fr: >-
            Le bras de levier se mesure depuis l'axe : ce n'est pas un diamètre.
          en: >-
            A lever arm is measured from the axis: it is not a diameter.
      - id: weight-as-mass
        answer: 9.81*C
        feedback: &weight
          fr: >-
            $W$ est déjà un poids, en newtons : il ne faut pas le multiplier par $g$.
          en: >-
            $W$ is already a weight, in newtons: do not multiply it by $g$.

  - id: omega
    label: {fr: vitesse angulaire du tambour, en: angular speed of the drum}
    ask:
      fr: Calculer la vitesse angulaire $\omega$ du tambour.
      en: Calculate the angular speed $\omega$ of the drum.
    answer: v/R
    unit: rad/s
    plausible: [1.5 rad/s, 8 rad/s]
    hints:
      - fr: Le câble se déroule sans glisser sur le tambour.
        en: The cable unwinds from the drum without slipping.
    solution:
      fr: >-
        Le câble ne glisse pas : la périphérie du tambour a la même vitesse que la cabine,
        $v = R\omega$.
      en: >-
        The cable does not slip, so the rim of the drum has the same speed as the cage:
        $v = R\omega$.
    mistakes:
      - id: turns-per-second
        answer: omega/(2*pi)
        feedback:
          fr: C'est le nombre de tours par seconde. Combien de radians y a-t-il dans un tour ?
          en: That is the number of turns per second. How many radians are there in a turn?

  - id: P
    label: {fr: puissance dissipée, en: power dissipated}
    ask:
      fr: Calculer la puissance $P$ dissipée par le frein pendant la descente.
      en: Calculate the power $P$ that the brake dissipates during the descent.
    answer: W*v
    also: [C*omega]
    unit: W
    points: 2
    plausible: [450 W, 4800 W]
    hints:
      - fr: >-
          Une puissance est le produit d'une force par une vitesse, ou d'un couple par une vitesse
          angulaire.
        en: A power is a force times a speed, or a torque times an angular speed.
    solution:
      fr: >-
        Le frein dissipe $C\omega = WR \cdot v/R$. On retrouve la puissance du poids, indépendante
        du rayon du tambour.
      en: >-
        The brake dissipates $C\omega = WR \cdot v/R$. This is the power of the weight, whatever the
        radius of the drum.
    mistakes:
      - id: halved
        answer: P/2
        feedback:
          fr: >-
            Il ne s'agit pas d'un freinage d'arrêt : la vitesse reste constante, donc la puissance
            aussi.
          en: >-
            The brake is not bringing the cage to a stop: the speed stays constant, and so does the
            power.
      - {id: weight-as-mass, answer: 9.81*P, feedback: *weight}

  - id: E
    label: {fr: énergie dissipée par descente, en: energy dissipated per descent}
    ask:
      fr: En déduire l'énergie $E$ dissipée au cours d'une descente.
      en: Hence find the energy $E$ dissipated in one descent.
    answer: P*t
    unit: kJ
    plausible: [5 kJ, 175 kJ]
    hints:
      - fr: La puissance est constante pendant toute la descente.
        en: The power is constant throughout the descent.
    solution:
      fr: >-
        La puissance est constante. Le résultat est aussi le travail du poids sur la hauteur
        descendue $vt$.
      en: >-
        The power is constant. The result is also the work of the weight over the height $vt$ of the
        descent.
    mistakes:
      - id: whole-cycle
        answer: P*t_c
        feedback:
          fr: Le frein ne dissipe d'énergie que pendant la descente.
          en: The brake only dissipates energy during the descent.

  - id: P_m
    tex: P_m
    label: {fr: puissance moyenne sur un cycle, en: mean power over a cycle}
    ask:
      fr: >-
        Le monte-charge effectue une descente par cycle de durée $t_c$. Calculer la puissance
        moyenne $P_m$ que reçoit le frein sur un cycle.
      en: >-
        The lift makes one descent in each cycle of duration $t_c$. Calculate the mean power $P_m$
        that the brake takes over a cycle.
    answer: E/t_c
    unit: W
    plausible: [15 W, 960 W]
    hints:
      - fr: Répartir l'énergie d'une descente sur toute la durée du cycle.
        en: Spread the energy of one descent over the whole cycle.
    solution:
      fr: >-
        Le frein ne reçoit rien pendant la montée et les manutentions : l'énergie d'une descente se
        répartit sur tout le cycle.
      en: >-
        The brake takes nothing while the cage is rising or being loaded, so the energy of one
        descent is spread over the whole cycle.
    mistakes:
      - id: minutes
        answer: 60*P_m
        feedback:
          fr: >-
            Un watt est un joule par seconde : la durée du cycle est donnée en minutes.
          en: A watt is a joule per second, and the cycle time is given in minutes.

  - id: holds
    ask:
      fr: Le frein peut-il tenir cette cadence toute la journée sans surchauffer ?
      en: Can the brake keep up this rate all day without overheating?
    answer: P_m <= P_adm
    says:
      yes: [tient, tenir, convient, keeps up, holds]
      no: [surchauffe, surchauffer, overheats]
    hints:
      - fr: Sur un grand nombre de cycles, le frein doit évacuer autant de chaleur qu'il en reçoit.
        en: Over many cycles, the brake must shed as much heat as it takes in.
    solution:
      fr: >-
        La poulie stocke la chaleur d'une descente et la cède à l'air pendant tout le cycle : c'est
        la puissance moyenne qu'il faut comparer à $P_{\mathrm{adm}}$.{% if not holds %} Ici, il
        faut espacer les descentes ou mieux ventiler le frein.{% endif %}
      en: >-
        The brake wheel stores the heat of a descent and gives it to the air throughout the cycle,
        so it is the mean power that must be compared with $P_{\mathrm{adm}}$.{% if not holds %}
        Here the descents must be spaced out, or the brake better ventilated.{% endif %}

examples:
  - values: {W: 2500 N, v: 0.5 m/s, t: 20 s, R: 125 mm, t_c: 4 min, P_adm: 150 W}
    answers: {C: 312.5 N.m, omega: 4 rad/s, P: 1250 W, E: 25 kJ, P_m: 104.2 W, holds: yes}
