version: 1
title: {fr: Réducteur d'un convoyeur à bande, en: Gear reducer of a belt conveyor}
objective:
  fr: Suivre la vitesse et la puissance d'un moteur à travers un train d'engrenages.
  en: Follow a motor's speed and power through a gear train.
difficulty: 1
duration: 30
skills:
  - {fr: Trains d'engrenages, en: Gear trains}
  - {fr: Loi entrée-sortie, en: Input–output law}
  - {fr: Puissance et couple, en: Power and torque}
statement:
  fr: |
    Un moteur entraîne le tambour d'un convoyeur par un réducteur à axes fixes et parallèles.
    {{ layout.train }} La roue $j$ a $Z_j$ dents, et chaque engrènement a un rendement $\eta$ ; on néglige les
    autres pertes.

    Le moteur fournit {{ layout.motor }} à la vitesse constante $N$, notée $\omega_e$ en rad/s. Les vitesses
    angulaires sont comptées autour du même axe $\vec{x}$ : $\omega_e > 0$ pour le moteur, $\omega_s$ pour le
    tambour. La bande, mince, ne glisse pas sur le tambour, de {{ layout.drum }}.
  en: |
    A motor drives the drum of a conveyor through a reducer whose axes are fixed and parallel.
    {{ layout.train }} Gear $j$ has $Z_j$ teeth, and each mesh has an efficiency $\eta$; other losses are
    neglected.

    The motor delivers {{ layout.motor }} at the constant speed $N$, written $\omega_e$ in rad/s. Angular
    velocities are all counted about the axis $\vec{x}$: $\omega_e > 0$ for the motor, $\omega_s$ for the
    drum. The thin belt does not slip on the drum, of {{ layout.drum }}.
figure:
  file: gear-train.svg.j2
  alt:
    fr: >-
      Schéma cinématique du réducteur, dont tous les arbres sont parallèles à x et en liaison pivot avec le
      bâti. {{ layout.train }}
    en: >-
      Kinematic diagram of the reducer, whose shafts are all parallel to x and turn in bearings of the frame.
      {{ layout.train }}

tables:
  couplings:
    a: {name: T160, C_n: 160 N.m}
    b: {name: T250, C_n: 250 N.m}
    c: {name: T400, C_n: 400 N.m}
    d: {name: T630, C_n: 630 N.m}
    e: {name: T1000, C_n: 1000 N.m}
    f: {name: T1600, C_n: 1600 N.m}
parameters:
  Z1: {from: 17, to: 25, label: {fr: dents du pignon 1, en: teeth of pinion 1}}
  Z2: {from: 55, to: 89, label: {fr: dents de la roue 2, en: teeth of gear 2}}
  Z3: {from: 17, to: 23, label: {fr: dents du pignon 3, en: teeth of pinion 3}}
  Z4: {from: 60, to: 95, label: {fr: dents de la roue 4, en: teeth of gear 4}}
  N: {from: 920 tr/min, to: 1480 tr/min, step: 10 tr/min, label: {fr: vitesse du moteur, en: motor speed}}
  P:
    values: [0.75 kW, 1.1 kW, 1.5 kW, 2.2 kW, 3 kW, 4 kW, 5.5 kW, 7.5 kW]
    label: {fr: puissance du moteur, en: motor power}
  R: {from: 100 mm, to: 250 mm, step: 5 mm, label: {fr: rayon du tambour, en: drum radius}}
  eta: {from: 0.94, to: 0.98, step: 0.01, label: {fr: rendement d'un engrènement, en: efficiency of one mesh}}
  K: {from: 1.2, to: 1.8, step: 0.1, label: {fr: facteur de service, en: service factor}}
constraints: [0.5 m/s < V < 3 m/s]
symbols:
  omega_e: {value: N, unit: rad/s, label: {fr: vitesse angulaire du moteur, en: angular velocity of the motor}}
  omega_s: {value: N_out, unit: rad/s, tex: \lvert\omega_s\rvert}
  driving: Z1*Z3
  driven: Z2*Z4
  sign: 1
  eta_g: eta^2
  coupling: {row: couplings.C_n >= K*C_out}

questions:
  - id: ratio_formula
    tex: r
    ask:
      fr: Exprimer, avec son signe, le rapport {{ ratio.definition }}.
      en: Express, with its sign, the ratio {{ ratio.definition }}.
    symbols: [Z1, Z2, Z3, Z4]
    answer: sign*driving/driven
    hints:
      - fr: Écrire le roulement sans glissement des cercles primitifs, engrènement par engrènement.
        en: Write that the pitch circles roll without slipping, one mesh at a time.
      - fr: Un contact extérieur inverse le sens de rotation ; un contact intérieur le conserve.
        en: An external mesh reverses the rotation; an internal one keeps it.
    solution:
      fr: |
        Deux roues $a$ et $b$ qui engrènent ont le même module $m$, donc des rayons primitifs $m Z_a/2$ et
        $m Z_b/2$. Leurs cercles primitifs roulent sans glisser : le point de contact a la même vitesse sur
        les deux roues.

        $$\frac{m Z_a}{2}\,\lvert\omega_a\rvert = \frac{m Z_b}{2}\,\lvert\omega_b\rvert \quad\Rightarrow\quad \left\lvert\frac{\omega_b}{\omega_a}\right\rvert = \frac{Z_a}{Z_b}$$

        Un contact extérieur inverse le sens de rotation, un contact intérieur le conserve, et deux roues d'un
        même arbre ont la même vitesse. De proche en proche :

        $$\frac{\omega_s}{\omega_e} = {{ layout.product }}$$

        {% if ratio == 'reduction' %}Le rapport $i$ est l'inverse de ce produit.{% endif %}
      en: |
        Two gears $a$ and $b$ in mesh have the same module $m$, hence pitch radii $m Z_a/2$ and $m Z_b/2$.
        Their pitch circles roll without slipping: the point of contact has the same velocity on both.

        $$\frac{m Z_a}{2}\,\lvert\omega_a\rvert = \frac{m Z_b}{2}\,\lvert\omega_b\rvert \quad\Rightarrow\quad \left\lvert\frac{\omega_b}{\omega_a}\right\rvert = \frac{Z_a}{Z_b}$$

        An external mesh reverses the rotation, an internal one keeps it, and two gears on one shaft have the
        same speed. Mesh by mesh:

        $$\frac{\omega_s}{\omega_e} = {{ layout.product }}$$

        {% if ratio == 'reduction' %}The ratio $i$ is the inverse of this product.{% endif %}
    remark: {fr: '{{ layout.remark }}', en: '{{ layout.remark }}'}
    mistakes:
      - id: inverse-ratio
        answer: 1/ratio_formula
        feedback: &inverse
          fr: Le rapport est inversé. Dans un engrenage, c'est la grande roue qui tourne le moins vite.
          en: The ratio is upside down. In a pair of gears, the larger one is the slower.
      - id: mesh-sign
        answer: -ratio_formula
        feedback:
          fr: Comptez les contacts extérieurs ; chacun inverse le sens de rotation.
          en: Count the external meshes; each one reverses the rotation.

  - id: V_formula
    tex: V
    ask:
      fr: Exprimer la vitesse $V$ de la bande, en valeur absolue.
      en: Express the speed $V$ of the belt, as a magnitude.
    symbols: [R, omega_e, Z1, Z2, Z3, Z4]
    answer: R*omega_e*Z1*Z3/(Z2*Z4)
    unit: m/s
    hints:
      - fr: La bande a la vitesse d'un point de la périphérie du tambour.
        en: The belt has the speed of a point on the rim of the drum.
    solution:
      fr: |
        La bande ne glisse pas : elle a la vitesse d'un point de la périphérie du tambour. Chaque engrènement
        multiplie la vitesse angulaire par le rapport des dents menantes aux dents menées.

        $$V = {{ layout.arm }}\,\lvert\omega_s\rvert \qquad \lvert\omega_s\rvert = {{ layout.u }}\,\omega_e$$
      en: |
        The belt does not slip, so it has the speed of a point on the rim of the drum. Each mesh multiplies
        the angular speed by the ratio of driving teeth to driven teeth.

        $$V = {{ layout.arm }}\,\lvert\omega_s\rvert \qquad \lvert\omega_s\rvert = {{ layout.u }}\,\omega_e$$
    mistakes:
      - id: diameter-for-radius
        answer: 2*V_formula
        credit: 0.5
        feedback: &diameter
          fr: La vitesse d'un point est le produit de la vitesse angulaire par le rayon, pas par le diamètre.
          en: The speed of a point is the angular speed times the radius, not the diameter.
      - {id: inverse-ratio, answer: R*omega_e*driven/driving, feedback: *inverse}

  - id: C_formula
    tex: C_s
    ask:
      fr: Exprimer le couple $C_s$ que reçoit le tambour, en valeur absolue.
      en: Express the magnitude $C_s$ of the torque that the drum receives.
    symbols: [P, omega_e, eta, Z1, Z2, Z3, Z4]
    answer: eta^2*P*Z2*Z4/(omega_e*Z1*Z3)
    unit: N.m
    hints:
      - fr: Chaque engrènement transmet la fraction $\eta$ de la puissance qu'il reçoit.
        en: Each mesh passes on the share $\eta$ of the power that it receives.
    solution:
      fr: |
        On isole le réducteur. En régime permanent son énergie cinétique est constante : la puissance qui sort
        est celle qui entre, moins les pertes. Elle traverse {{ layout.meshes }} engrènements en série, dont
        chacun en transmet la fraction $\eta$.

        $$C_s\,\lvert\omega_s\rvert = \eta^{ {{ layout.count }} }\,{% if layout == 'internal' %} C_e\,\omega_e {% else %} P {% endif %} \qquad \lvert\omega_s\rvert = {{ layout.u }}\,\omega_e$$

        On divise la première égalité par la seconde.
      en: |
        Isolate the reducer. At steady speed its kinetic energy is constant: the power that leaves is the
        power that enters, less the losses. It goes through {{ layout.meshes }} meshes in series, each of
        which passes on the share $\eta$.

        $$C_s\,\lvert\omega_s\rvert = \eta^{ {{ layout.count }} }\,{% if layout == 'internal' %} C_e\,\omega_e {% else %} P {% endif %} \qquad \lvert\omega_s\rvert = {{ layout.u }}\,\omega_e$$

        Divide the first equation by the second.
    remark:
      fr: Le rendement diminue le couple, jamais la vitesse, que les dents imposent.
      en: Efficiency lowers the torque, never the speed, which the teeth impose.
    mistakes:
      - id: one-mesh
        answer: C_formula*eta/eta_g
        credit: 0.5
        feedback: &one-mesh
          fr: Le rendement donné est celui d'un seul engrènement.
          en: The efficiency given is that of a single mesh.
      - id: losses-help
        answer: C_formula/eta_g^2
        feedback: &losses-help
          fr: Les pertes diminuent le couple de sortie ; elles ne l'augmentent pas.
          en: Losses lower the output torque; they do not raise it.

  - id: N_out
    tex: N_s
    ask:
      fr: Calculer la vitesse de rotation $N_s$ du tambour, en valeur absolue.
      en: Calculate the rotational speed $N_s$ of the drum, as a magnitude.
    answer: N*Z1*Z3/(Z2*Z4)
    unit: tr/min
    plausible: [25 tr/min, 300 tr/min]
    hints:
      - fr: Un rapport de vitesses est sans dimension ; on peut rester en tr/min.
        en: A ratio of speeds has no dimension, so you may stay in rpm.
    solution:
      fr: La vitesse est multipliée par le produit des dents menantes et divisée par celui des dents menées.
      en: The speed is multiplied by the product of the driving teeth, and divided by that of the driven teeth.
    mistakes:
      - {id: inverse-ratio, answer: N*driven/driving, feedback: *inverse}

  - id: V
    ask: {fr: Calculer la vitesse $V$ de la bande., en: Calculate the speed $V$ of the belt.}
    answer: R*omega_s
    also: [V_formula]
    unit: m/s
    plausible: [0.3 m/s, 4 m/s]
    hints:
      - {fr: Convertir la vitesse du tambour en rad/s., en: Convert the drum's speed to rad/s.}
    solution:
      fr: La bande a la vitesse de la périphérie du tambour, dont la vitesse de rotation doit être en rad/s.
      en: The belt has the speed of the rim of the drum, whose rotational speed must be in rad/s.
    remark:
      fr: Les convoyeurs à bande avancent couramment de 0,5 à 3 m/s.
      en: Belt conveyors commonly run at 0.5 to 3 m/s.
    mistakes:
      - {id: diameter-for-radius, answer: 2*V, credit: 0.5, feedback: *diameter}

  - id: C_out
    tex: C_s
    ask:
      fr: Calculer le couple $C_s$ que reçoit le tambour, en valeur absolue.
      en: Calculate the magnitude $C_s$ of the torque that the drum receives.
    answer: eta^2*P/omega_s
    also: [C_formula]
    unit: N.m
    tolerance: 1%
    plausible: [20 N.m, 1400 N.m]
    hints:
      - fr: Chercher d'abord la puissance qui arrive au tambour.
        en: Start with the power that reaches the drum.
    solution:
      fr: >-
        Le couple est la puissance reçue, après {{ layout.meshes }} engrènements, divisée par la vitesse du
        tambour en rad/s.
      en: The torque is the power received, after {{ layout.meshes }} meshes, over the drum's speed in rad/s.
    mistakes:
      - {id: one-mesh, answer: C_out*eta/eta_g, credit: 0.5, feedback: *one-mesh}
      - {id: losses-help, answer: C_out/eta_g^2, feedback: *losses-help}
      - id: no-losses
        answer: C_out/eta_g
        credit: 0.25
        feedback:
          fr: Une partie de la puissance est perdue dans chaque engrènement.
          en: Some of the power is lost in each mesh.

  - id: size
    ask:
      fr: |
        L'accouplement du tambour doit avoir un couple nominal $C_n$ d'au moins $K\,C_s$. Quel est le plus
        petit du tableau qui convient ?

        {{ couplings }}
      en: |
        The drum's coupling needs a rated torque $C_n$ of at least $K\,C_s$. Which is the smallest in the
        table that will do?

        {{ couplings }}
    answer: coupling
    hints:
      - fr: Majorer le couple du tambour par le facteur de service avant de lire le tableau.
        en: Multiply the drum's torque by the service factor before reading the table.
    solution:
      fr: |
        Le facteur de service couvre les démarrages en charge et les à-coups. Le couple à transmettre
        devient :

        $$K\,C_s = {{ K }} \times {{ C_out }} = {{ K*C_out }}$$
      en: |
        The service factor covers loaded starts and shocks. The torque to carry becomes:

        $$K\,C_s = {{ K }} \times {{ C_out }} = {{ K*C_out }}$$

forms:
  layout:
    external:
      words:
        name: {fr: contacts extérieurs, en: external meshes}
        train:
          fr: >-
            Le pignon moteur 1 mène la roue 2, solidaire du pignon 3, qui mène la roue 4 du tambour. Les deux
            contacts sont extérieurs.
          en: >-
            The motor's pinion 1 drives gear 2, on the same shaft as pinion 3, which drives the drum's gear 4.
            Both meshes are external.
        product: \frac{\omega_2}{\omega_1}\cdot\frac{\omega_4}{\omega_3} = \left(-\frac{Z_1}{Z_2}\right)\left(-\frac{Z_3}{Z_4}\right)
        u: \frac{Z_1 Z_3}{Z_2 Z_4}
        meshes: {fr: deux, en: two}
        count: '2'
        motor: &power {fr: la puissance $P$, en: the power $P$}
        drum: {fr: rayon $R$, en: radius $R$}
        arm: R
        remark:
          fr: Le rapport est positif ; après deux inversions, le tambour tourne dans le sens du moteur.
          en: The ratio is positive; after two reversals, the drum turns the same way as the motor.
    internal:
      words:
        name: {fr: couronne intérieure, en: internal gear}
        train:
          fr: >-
            Le pignon moteur 1 mène la roue 2 par un contact extérieur. Le pignon 3, solidaire de 2, mène la
            couronne 4 du tambour, à denture intérieure.
          en: >-
            The motor's pinion 1 drives gear 2 through an external mesh. Pinion 3, on the same shaft as 2,
            drives the drum's ring gear 4, whose teeth are internal.
        product: \frac{\omega_2}{\omega_1}\cdot\frac{\omega_4}{\omega_3} = \left(-\frac{Z_1}{Z_2}\right)\left(+\frac{Z_3}{Z_4}\right)
        u: \frac{Z_1 Z_3}{Z_2 Z_4}
        meshes: {fr: deux, en: two}
        count: '2'
        motor: {fr: le couple $C_e$, en: the torque $C_e$}
        drum: &by-diameter {fr: diamètre $D$, en: diameter $D$}
        arm: \frac{D}{2}
        remark:
          fr: >-
            Le rapport est négatif ; avec un seul contact extérieur, le tambour tourne en sens inverse du
            moteur.
          en: The ratio is negative; with a single external mesh, the drum and the motor turn opposite ways.
      parameters:
        C_e: {from: 6 N.m, to: 50 N.m, step: 1 N.m, label: {fr: couple du moteur, en: motor torque}}
        D: &D {from: 200 mm, to: 500 mm, step: 10 mm, label: {fr: diamètre du tambour, en: drum diameter}}
      symbols:
        sign: -1
        P: {value: C_e*omega_e, unit: kW}
        R: {value: D/2, unit: mm}
      questions:
        V_formula: {symbols: [D, omega_e, Z1, Z2, Z3, Z4], answer: D*omega_e*Z1*Z3/(2*Z2*Z4)}
        C_formula: {symbols: [C_e, eta, Z1, Z2, Z3, Z4], answer: eta^2*C_e*Z2*Z4/(Z1*Z3)}
    idler:
      words:
        name: {fr: roue intermédiaire, en: idler}
        train:
          fr: >-
            Le pignon moteur 1 mène la roue intermédiaire 2, qui mène la roue 3. Le pignon 4, solidaire de 3,
            mène la roue 5 du tambour. Les trois contacts sont extérieurs.
          en: >-
            The motor's pinion 1 drives the idler 2, which drives gear 3. Pinion 4, on the same shaft as 3,
            drives the drum's gear 5. All three meshes are external.
        product: \frac{\omega_2}{\omega_1}\cdot\frac{\omega_3}{\omega_2}\cdot\frac{\omega_5}{\omega_4} = \left(-\frac{Z_1}{Z_2}\right)\left(-\frac{Z_2}{Z_3}\right)\left(-\frac{Z_4}{Z_5}\right)
        u: \frac{Z_1 Z_4}{Z_3 Z_5}
        meshes: {fr: trois, en: three}
        count: '3'
        motor: *power
        drum: *by-diameter
        arm: \frac{D}{2}
        remark:
          fr: La roue 2, à la fois menée et menante, ne change que le signe du rapport.
          en: Gear 2 is both driven and driving, so it only changes the sign of the ratio.
      parameters:
        Z2: {from: 27, to: 37}
        Z3: {from: 55, to: 89, label: {fr: dents de la roue 3, en: teeth of gear 3}}
        Z4: {from: 17, to: 23, label: {fr: dents du pignon 4, en: teeth of pinion 4}}
        Z5: {from: 60, to: 95, label: {fr: dents de la roue 5, en: teeth of gear 5}}
        N: {step: 10 tr/min}
        D: *D
      symbols:
        driving: Z1*Z4
        driven: Z3*Z5
        sign: -1
        eta_g: eta^3
        R: {value: D/2, unit: mm}
      questions:
        ratio_formula: {symbols: [Z1, Z2, Z3, Z4, Z5]}
        V_formula: {symbols: [D, omega_e, Z1, Z2, Z3, Z4, Z5], answer: D*omega_e*Z1*Z4/(2*Z3*Z5)}
        C_formula: {symbols: [P, omega_e, eta, Z1, Z2, Z3, Z4, Z5], answer: eta^3*P*Z3*Z5/(omega_e*Z1*Z4)}
        C_out: {answer: eta^3*P/omega_s}
        N_out: {answer: N*Z1*Z4/(Z3*Z5)}
  ratio:
    speed:
      words:
        name: {fr: sortie sur entrée, en: output over input}
        definition: {fr: de transmission $r = \omega_s/\omega_e$, en: $r = \omega_s/\omega_e$}
    reduction:
      words:
        name: {fr: entrée sur sortie, en: input over output}
        definition: {fr: de réduction $i = \omega_e/\omega_s$, en: $i = \omega_e/\omega_s$}
      rename: {omega_e: omega_m}
      questions:
        ratio_formula: {tex: i, answer: sign*driven/driving}

examples:
  - values: {Z1: 16, Z2: 84, Z3: 14, Z4: 75, N: 1500 tr/min, R: 150 mm, P: 1.5 kW, eta: 0.97}
    answers: {N_out: 53.33 tr/min, V: 0.8378 m/s, C_out: 252.7 N.m}
