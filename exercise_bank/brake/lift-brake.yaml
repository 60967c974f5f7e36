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
    La cabine d'un monte-charge de chantier, de {{ load.given }}, est suspendue à un câble enroulé sur
    un tambour de {{ size.given }}. {{ rig.layout }} À la descente, le moteur est débrayé : un frein à
    sabots, dont la poulie {{ rig.wheel }}, maintient seul la vitesse constante $v$ de la cabine pendant
    la durée $t$. Le monte-charge effectue une descente par cycle de durée $t_c$.


    On néglige la masse du câble, les frottements autres que celui du frein, ainsi que les phases de
    démarrage et d'arrêt.
  en: >-
    The cage of a builder's goods lift, of {{ load.given }}, hangs from a cable wound on a drum of
    {{ size.given }}. {{ rig.layout }} On the way down the motor is disengaged: a shoe brake, whose
    wheel {{ rig.wheel }}, alone keeps the cage at a constant speed $v$ for a time $t$. The lift makes
    one descent in each cycle of duration $t_c$.


    Neglect the mass of the cable, all friction but the brake's, and the starting and stopping phases.
figure:
  file: lift-brake.svg.j2
  alt:
    fr: >-
      Une cabine descend à la vitesse v, {% if rig == 'reeved' %}portée par une poulie mobile et deux
      brins verticaux : l'un est fixé au bâti, l'autre{% else %}au bout d'un câble vertical
      qui{% endif %} se déroule d'un tambour. Deux sabots opposés serrent une poulie
      {% if rig == 'geared' %}solidaire d'un pignon, qui engrène avec la roue du
      tambour{% else %}solidaire du tambour{% endif %}.
    en: >-
      A cage descends at speed v {% if rig == 'reeved' %}under a moving pulley and two vertical falls:
      one is fixed to the frame, and the other{% else %}on a vertical cable that{% endif %} unwinds from
      a drum. Two opposite shoes grip a wheel fixed to {% if rig == 'geared' %}a pinion, which meshes
      with the gear of the drum{% else %}the drum{% endif %}.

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
        On applique le théorème de l'énergie cinétique à toutes les pièces mobiles. Les vitesses sont
        constantes : l'énergie cinétique ne varie pas, donc la somme des travaux est nulle. Seuls
        travaillent le poids et le frottement des sabots. Le frein dissipe ainsi exactement le travail
        du poids, c'est-à-dire l'énergie potentielle perdue.
      en: >-
        Apply the work–energy theorem to all the moving parts. The speeds are constant, so the kinetic
        energy does not change and the total work is zero. Only the weight and the friction of the shoes
        do any work. The brake thus dissipates exactly the work of the weight, which is the potential
        energy lost.

  - id: C
    label: {fr: couple de freinage, en: braking torque}
    ask:
      fr: >-
        Calculer le couple $C$ que les sabots doivent exercer sur la poulie de frein.
      en: >-
        Calculate the torque $C$ that the shoes must exert on the brake wheel.
    answer: W*R
    unit: N.m
    plausible: [150 N.m, 1100 N.m]
    hints:
      - fr: Isoler la cabine pour trouver la tension du câble, puis isoler le tambour.
        en: Take the cage as a free body to find the tension in the cable, then take the drum.
    solution:
      fr: >-
        On isole la cabine, de poids {{ load.weight }}{% if rig == 'reeved' %}, avec sa poulie : deux
        brins de même tension $T$ les portent{% else %} : le câble la retient avec la tension
        $T${% endif %}.


        ![Le tambour isolé : la tension T du câble, tangente et vers le bas, et le couple qui le
        retient. À côté, la cabine isolée : son poids W vers le bas et la tension T de chaque brin vers
        le haut.](lift-brake-forces.svg.j2)


        La vitesse de la cabine est
        constante, donc la somme des forces est nulle :
        {{ rig.cage }}
        {{ rig.drum }}
      en: >-
        Take the cage, of weight {{ load.weight }}, as a free body{% if rig == 'reeved' %} with its
        pulley: two falls under the same tension $T$ hold them{% else %}: the cable holds it with a
        tension $T${% endif %}.


        ![The drum as a free body: the cable's tension T, tangent and downwards, and the torque that
        holds it back. Beside it, the cage as a free body: its weight W downwards and the tension T of
        each fall upwards.](lift-brake-forces.svg.j2)


        The speed of the cage is constant, so the forces add up to zero:
        {{ rig.cage }}
        {{ rig.drum }}
    mistakes:
      - id: diameter
        answer: 2*C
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
        {% if rig == 'reeved' %}Quand la cabine descend d'une hauteur $h$, chacun des deux brins
        s'allonge de $h$ : le tambour déroule la longueur $2h$, donc à la vitesse $2v$.{% else %}Le
        câble est inextensible : il quitte le tambour à la vitesse $v$ de la cabine.{% endif %} Comme il
        ne glisse pas, c'est aussi la vitesse de la périphérie du tambour :
        $$R\,\omega = {% if rig == 'reeved' %}2\,{% endif %}v$$
      en: >-
        {% if rig == 'reeved' %}When the cage goes down by a height $h$, each of the two falls lengthens
        by $h$: the drum pays out a length $2h$, and so at a speed $2v$.{% else %}The cable does not
        stretch, so it leaves the drum at the speed $v$ of the cage.{% endif %} As it does not slip,
        that is also the speed of the rim of the drum:
        $$R\,\omega = {% if rig == 'reeved' %}2\,{% endif %}v$$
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
        La puissance dissipée est le produit du couple de freinage par la vitesse angulaire de la poulie
        de frein :
        {{ rig.power }}
      en: >-
        The power dissipated is the braking torque times the angular speed of the brake wheel:
        {{ rig.power }}
    remark:
      fr: >-
        On retrouve la puissance du poids : le mécanisme change le couple et la vitesse du frein, jamais
        la puissance qu'il dissipe.
      en: >-
        This is the power of the weight: the mechanism changes the torque and the speed of the brake,
        never the power that it dissipates.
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
      fr: >-
        Calculer l'énergie $E$ dissipée au cours d'une descente.
      en: >-
        Calculate the energy $E$ dissipated in one descent.
    answer: P*t
    unit: kJ
    plausible: [5 kJ, 175 kJ]
    hints:
      - fr: La puissance est constante pendant toute la descente.
        en: The power is constant throughout the descent.
    solution:
      fr: >-
        L'énergie est l'intégrale de la puissance, qui reste constante pendant toute la durée $t$ de la
        descente.
      en: >-
        Energy is the integral of power, which stays constant for the whole time $t$ of the descent.
    remark:
      fr: >-
        C'est aussi le travail du poids sur la hauteur descendue, $v\,t = {{ v*t }}$.
      en: >-
        This is also the work of the weight over the height of the descent, $v\,t = {{ v*t }}$.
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
        Calculer la puissance moyenne $P_m$ que reçoit le frein sur un cycle.
      en: >-
        Calculate the mean power $P_m$ that the brake takes over a cycle.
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
      fr: >-
        Le frein peut-il enchaîner ces cycles toute la journée, sans surchauffer ?
      en: >-
        Can the brake keep up these cycles all day without overheating?
    answer: P_m <= P_adm
    says:
      yes: [tient, tenir, convient, keeps up, holds]
      no: [surchauffe, surchauffer, overheats]
    hints:
      - fr: Sur un grand nombre de cycles, le frein doit évacuer autant de chaleur qu'il en reçoit.
        en: Over many cycles, the brake must shed as much heat as it takes in.
    solution:
      fr: >-
        La poulie stocke la chaleur d'une descente et la cède à l'air pendant tout le cycle. Sa
        température reste admissible si, sur un cycle, elle peut évacuer ce qu'elle reçoit : c'est la
        puissance moyenne qu'il faut comparer à $P_{\mathrm{adm}}$.
      en: >-
        The brake wheel stores the heat of a descent and gives it to the air throughout the cycle. Its
        temperature stays acceptable if, over a cycle, it can shed what it takes in: it is the mean
        power that must be compared with $P_{\mathrm{adm}}$.
    remark:
      fr: >-
        {% if holds %}Pendant une descente, le frein reçoit plus qu'il n'évacue : c'est la masse de la
        poulie qui absorbe cette pointe.{% else %}Il faut espacer les descentes, ou mieux ventiler le
        frein.{% endif %}
      en: >-
        {% if holds %}During a descent the brake takes in more than it sheds: the mass of the wheel
        absorbs that peak.{% else %}The descents must be spaced out, or the brake better
        ventilated.{% endif %}

forms:
  rig:
    direct:
      words:
        name: {fr: prise directe, en: direct}
        layout: ''
        wheel: &on-drum {fr: est solidaire du tambour, en: is fixed to the drum}
        cage: &one-fall $$T - W = 0 \quad\Rightarrow\quad T = W$$
        drum: &drum
          fr: >-
            On isole le tambour et la poulie de frein. L'action des paliers n'a pas de moment autour de
            l'axe. À vitesse constante, le couple du frein équilibre donc le moment de la tension :
            $$C - T\,R = 0 \quad\Rightarrow\quad C = T\,R$$
          en: >-
            Take the drum and the brake wheel as a free body. The bearings exert no moment about the axis.
            At constant speed, the brake's torque therefore balances the moment of the tension:
            $$C - T\,R = 0 \quad\Rightarrow\quad C = T\,R$$
        power: $$P = C\,\omega = W\,R \times \frac{v}{R}$$
    reeved:
      words:
        name: {fr: mouflage, en: two falls}
        layout:
          fr: Le câble passe sous une poulie fixée à la cabine, puis remonte s'accrocher au bâti.
          en: The cable passes under a pulley on the cage, then goes back up to the frame.
        wheel: *on-drum
        cage: $$2\,T - W = 0 \quad\Rightarrow\quad T = \frac{W}{2}$$
        drum: *drum
        power: $$P = C\,\omega = \frac{W\,R}{2} \times \frac{2\,v}{R}$$
      parameters: {P_adm: &any-size {from: 60 W, to: 500 W}}
      constraints: &sized [0.7*P_adm < P_m < 1.3*P_adm]
      questions:
        C:
          answer: W*R/2
          plausible: [70 N.m, 550 N.m]
          mistakes:
            diameter:
              feedback:
                fr: Deux brins portent la cabine, et le bras de levier de la tension est un rayon.
                en: Two falls carry the cage, and the lever arm of the tension is a radius.
        omega:
          answer: 2*v/R
          plausible: [3 rad/s, 16 rad/s]
          mistakes:
            one-fall:
              answer: v/R
              credit: 0.5
              feedback:
                fr: Quand la cabine descend d'un mètre, quelle longueur de câble le tambour déroule-t-il ?
                en: When the cage goes down one metre, how much cable does the drum pay out?
    geared:
      words:
        name: {fr: frein sur l'arbre rapide, en: brake on the fast shaft}
        layout: ''
        wheel:
          fr: tourne $k$ fois plus vite que le tambour grâce à un engrenage
          en: is geared to turn $k$ times as fast as the drum
        cage: *one-fall
        drum:
          fr: >-
            On isole le tambour. À vitesse constante, le couple $C_t$ qu'il reçoit de l'engrenage équilibre
            le moment de la tension : $C_t = T\,R$. L'engrenage, sans pertes, transmet toute la puissance à
            la poulie de frein, qui tourne à $k\,\omega$ :
            $$C\,k\,\omega = C_t\,\omega \quad\Rightarrow\quad C = \frac{T\,R}{k}$$
          en: >-
            Take the drum as a free body. At constant speed, the torque $C_t$ from the gears balances the
            moment of the tension: $C_t = T\,R$. The gears have no losses, and pass all the power on to the
            brake wheel, which turns at $k\,\omega$:
            $$C\,k\,\omega = C_t\,\omega \quad\Rightarrow\quad C = \frac{T\,R}{k}$$
        power: $$P = C\,k\,\omega = \frac{W\,R}{k} \times k \times \frac{v}{R}$$
      parameters:
        k: {from: 3, to: 6, step: 0.5, label: {fr: rapport de l'engrenage, en: ratio of the gears}}
        P_adm: *any-size
      constraints: *sized
      questions:
        C:
          answer: W*R/k
          plausible: [24 N.m, 370 N.m]
          mistakes:
            drum-torque:
              answer: W*R
              feedback:
                fr: C'est le couple sur le tambour. La poulie de frein tourne plus vite que lui.
                en: That is the torque on the drum. The brake wheel turns faster than it does.
        P: {also: [C*k*omega]}
  load:
    weight:
      words:
        name: {fr: poids, en: weight}
        given: {fr: poids total $W$, en: total weight $W$}
        weight: $W$
    mass:
      words:
        name: {fr: masse, en: mass}
        given: {fr: masse totale $m$, en: total mass $m$}
        weight: $W = m\,g$
      parameters:
        m: {from: 160 kg, to: 600 kg, step: 10 kg, label: {fr: masse de la cabine chargée, en: mass of the loaded cage}}
        g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration due to gravity}}
      symbols:
        W: {value: m*g, unit: N}
      questions:
        C: {mistakes: {weight-as-mass: removed}}
        P: {mistakes: {weight-as-mass: removed}}
  size:
    radius:
      words:
        name: {fr: rayon, en: radius}
        given: {fr: rayon $R$, en: radius $R$}
    diameter:
      words:
        name: {fr: diamètre, en: diameter}
        given: {fr: diamètre $D$, en: diameter $D$}
      parameters:
        D: {from: 200 mm, to: 360 mm, step: 10 mm, label: {fr: diamètre du tambour, en: diameter of the drum}}
      symbols:
        R: {value: D/2, unit: mm}

examples:
  - values: {W: 2500 N, v: 0.5 m/s, t: 20 s, R: 125 mm, t_c: 4 min, P_adm: 150 W}
    answers: {C: 312.5 N.m, omega: 4 rad/s, P: 1250 W, E: 25 kJ, P_m: 104.2 W, holds: yes}
  - values: {rig: reeved, W: 2500 N, v: 0.5 m/s, R: 125 mm}
    answers: {C: 156.25 N.m, omega: 8 rad/s, P: 1250 W}
