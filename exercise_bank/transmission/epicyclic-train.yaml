version: 1
title: {fr: Train épicycloïdal d'une boîte automatique, en: Epicyclic train of an automatic gearbox}
objective:
  fr: Établir la relation de Willis, puis en tirer les vitesses et les couples d'un train épicycloïdal.
  en: Establish Willis's relation, then use it for the speeds and torques of an epicyclic train.
difficulty: 2
duration: 40
skills:
  - {fr: Trains d'engrenages, en: Gear trains}
  - {fr: Composition des mouvements, en: Relative motion}
  - {fr: Puissance et couple, en: Power and torque}
statement:
  fr: |
    Une boîte de vitesses automatique comporte un train épicycloïdal : un planétaire $s$, des satellites $p$,
    une couronne $r$ à denture intérieure et un porte-satellites $c$. Les dentures sont droites, sans déport
    et de même module ; elles ont $Z_s$, $Z_p$ et $Z_r$ dents.

    Dans le rapport étudié, un frein bloque **{{ gear.fixed }}**. Le moteur entraîne **{{ gear.input }}** à la
    vitesse constante $N$ avec le couple $C$, et **{{ gear.output }}** mène les roues. On néglige les pertes.

    Vitesses et couples sont comptés positivement dans le sens du moteur. On note $\omega_s$, $\omega_r$ et
    $\omega_c$ les vitesses angulaires par rapport au carter, et $\omega_{s/c}$ celle de $s$ par rapport à
    $c$.
  en: |
    An automatic gearbox has an epicyclic train: a sun $s$, planets $p$, a ring $r$ with internal teeth and a
    carrier $c$. The spur teeth have no profile shift and all have the same module; their numbers are $Z_s$,
    $Z_p$ and $Z_r$.

    In the gear that we study, a brake holds **{{ gear.fixed }}**. The engine drives **{{ gear.input }}** at
    the constant speed $N$ with the torque $C$, and **{{ gear.output }}** drives the wheels. Losses are
    neglected.

    Speeds and torques are positive in the engine's direction. $\omega_s$, $\omega_r$ and $\omega_c$ are the
    angular velocities relative to the casing, and $\omega_{s/c}$ is that of $s$ relative to $c$.
figure:
  file: epicyclic-train.svg.j2
  alt:
    fr: >-
      Schéma cinématique. Le planétaire s, la couronne r et le porte-satellites c tournent autour du même axe.
      Le satellite p, en pivot sur c, engrène à l'extérieur de s et à l'intérieur de r. Le frein bloque
      {{ gear.fixed }} ; l'entrée est {{ gear.input }} et la sortie {{ gear.output }}.
    en: >-
      Kinematic diagram. The sun s, the ring r and the carrier c turn about one axis. The planet p, which
      turns on c, meshes outside s and inside r. The brake holds {{ gear.fixed }}; the input is
      {{ gear.input }} and the output {{ gear.output }}.

parameters:
  Z_s: {from: 24, to: 38, step: 2, label: {fr: dents du planétaire, en: teeth of the sun}}
  Z_r: {from: 72, to: 96, step: 2, label: {fr: dents de la couronne, en: teeth of the ring}}
  N: {from: 1500 tr/min, to: 4000 tr/min, step: 50 tr/min, label: {fr: vitesse du moteur, en: engine speed}}
  C: {from: 100 N.m, to: 280 N.m, step: 5 N.m, label: {fr: couple du moteur, en: engine torque}}
  C_1: {from: 50 N.m, to: 120 N.m, step: 5 N.m, label: {fr: couple par disque du frein, en: torque per brake disc}}
constraints: [2 <= n_min <= 9]
symbols:
  Z_p: {value: (Z_r - Z_s)/2, label: {fr: dents d'un satellite, en: teeth of a planet}}
  total: Z_s + Z_r

questions:
  - id: teeth_formula
    tex: Z_p
    points: 0.5
    ask:
      fr: Exprimer le nombre de dents {{ given.missing }} qu'impose la géométrie du train.
      en: Express the number of teeth {{ given.missing }} that the train's geometry imposes.
    symbols: [Z_s, Z_r]
    answer: Z_p
    hints:
      - fr: Parcourir un rayon de la couronne, de l'axe jusqu'à sa denture.
        en: Follow a radius of the ring, from the axis to its teeth.
    solution:
      fr: |
        ![Vue de face des cercles primitifs. Un diamètre du satellite sépare le planétaire de la couronne.](epicyclic-train-front.svg.j2 "7.5 cm")

        Une roue de module $m$ et de $Z$ dents a pour rayon primitif $m Z/2$. Le rayon de la couronne est
        celui du planétaire, plus le *diamètre* d'un satellite :

        $$\frac{m Z_r}{2} = \frac{m Z_s}{2} + m Z_p \quad\Rightarrow\quad Z_r = Z_s + 2 Z_p$$
      en: |
        ![Front view of the pitch circles. One diameter of the planet lies between the sun and the ring.](epicyclic-train-front.svg.j2 "7.5 cm")

        A gear of module $m$ with $Z$ teeth has the pitch radius $m Z/2$. The ring's radius is the sun's, plus
        the *diameter* of a planet:

        $$\frac{m Z_r}{2} = \frac{m Z_s}{2} + m Z_p \quad\Rightarrow\quad Z_r = Z_s + 2 Z_p$$
    mistakes:
      - id: planet-radius
        answer: Z_r - Z_s
        feedback:
          fr: Entre le planétaire et la couronne, il faut loger le diamètre d'un satellite, pas son rayon.
          en: The gap between the sun and the ring holds the diameter of a planet, not its radius.

  - id: basic_formula
    tex: \lambda
    ask:
      fr: Exprimer, avec son signe, la raison de base $\lambda = {{ gear.basic }}$.
      en: Express, with its sign, the basic ratio $\lambda = {{ gear.basic }}$.
    symbols: [Z_s, Z_r]
    answer: -Z_s/Z_r
    hints:
      - fr: Vu du porte-satellites, c'est un train à axes fixes.
        en: Seen from the carrier, it is a train with fixed axes.
    solution:
      fr: |
        Par rapport au porte-satellites, tous les axes sont fixes. Les cercles primitifs roulent sans
        glisser ; le contact extérieur de $s$ et $p$ inverse le sens de rotation, et le contact intérieur de
        $p$ et $r$ le conserve :

        $$\frac{\omega_{r/c}}{\omega_{s/c}} = \frac{\omega_{p/c}}{\omega_{s/c}}\cdot\frac{\omega_{r/c}}{\omega_{p/c}} = \left(-\frac{Z_s}{Z_p}\right)\left(+\frac{Z_p}{Z_r}\right) = -\frac{Z_s}{Z_r}$$

        {% if gear == 'second' %}La raison demandée est l'inverse de ce rapport.{% endif %}
        {{ given.replace }}
      en: |
        Relative to the carrier, all the axes are fixed. The pitch circles roll without slipping; the external
        mesh of $s$ and $p$ reverses the rotation, and the internal mesh of $p$ and $r$ keeps it:

        $$\frac{\omega_{r/c}}{\omega_{s/c}} = \frac{\omega_{p/c}}{\omega_{s/c}}\cdot\frac{\omega_{r/c}}{\omega_{p/c}} = \left(-\frac{Z_s}{Z_p}\right)\left(+\frac{Z_p}{Z_r}\right) = -\frac{Z_s}{Z_r}$$

        {% if gear == 'second' %}The ratio asked for is the inverse of this one.{% endif %}
        {{ given.replace }}
    remark:
      fr: La raison de base ne dépend que des dentures, pas de l'élément que l'on bloque.
      en: The basic ratio depends on the teeth alone, not on which member is held.
    mistakes:
      - id: mesh-sign
        answer: -basic_formula
        feedback:
          fr: Un seul des deux contacts est extérieur et inverse le sens de rotation.
          en: Only one of the two meshes is external and reverses the rotation.
      - id: inverse-ratio
        answer: 1/basic_formula
        feedback: &inverse
          fr: Le rapport est inversé ; revoyez quelle vitesse est au numérateur.
          en: The ratio is upside down; check which speed is on top.

  - id: k_formula
    tex: k
    points: 1.5
    ask:
      fr: Exprimer le rapport de transmission $k = {{ gear.k }}$.
      en: Express the transmission ratio $k = {{ gear.k }}$.
    symbols: [Z_s, Z_r]
    answer: Z_s/total
    hints:
      - fr: >-
          Composer les vitesses, $\omega_{s/c} = \omega_s - \omega_c$, puis annuler celle de l'élément bloqué.
        en: Use $\omega_{s/c} = \omega_s - \omega_c$, then set the speed of the held member to zero.
    solution:
      fr: |
        Vu du porte-satellites, le train est à axes fixes, avec un seul contact extérieur. La composition des
        vitesses donne la relation de Willis :

        $$\frac{\omega_r - \omega_c}{\omega_s - \omega_c} = -\frac{Z_s}{Z_r} \quad\Rightarrow\quad Z_r\,(\omega_r - \omega_c) = -Z_s\,(\omega_s - \omega_c)$$

        $$Z_s\,\omega_s + Z_r\,\omega_r = (Z_s + Z_r)\,\omega_c$$

        Le frein bloque {{ gear.fixed }} :

        $${{ gear.held }} \quad\Rightarrow\quad k = {{ gear.k }} = {{ gear.value }}$$

        {{ given.replace }}
      en: |
        Seen from the carrier, the train has fixed axes and a single external mesh. Writing the relative
        speeds gives Willis's relation:

        $$\frac{\omega_r - \omega_c}{\omega_s - \omega_c} = -\frac{Z_s}{Z_r} \quad\Rightarrow\quad Z_r\,(\omega_r - \omega_c) = -Z_s\,(\omega_s - \omega_c)$$

        $$Z_s\,\omega_s + Z_r\,\omega_r = (Z_s + Z_r)\,\omega_c$$

        The brake holds {{ gear.fixed }}:

        $${{ gear.held }} \quad\Rightarrow\quad k = {{ gear.k }} = {{ gear.value }}$$

        {{ given.replace }}
    remark: {fr: '{{ gear.remark }}', en: '{{ gear.remark }}'}
    mistakes:
      - {id: inverse-ratio, answer: 1/k_formula, feedback: *inverse}
      - id: fixed-axes
        answer: Z_s/Z_r
        feedback: &fixed-axes
          fr: >-
            Le rapport des dents ne vaut que pour les vitesses mesurées par rapport au porte-satellites, qui
            tourne.
          en: The ratio of the teeth only holds for speeds measured from the carrier, which turns.

  - id: brake_formula
    tex: C_0
    points: 1.5
    ask:
      fr: Exprimer, avec son signe, le couple $C_0$ que le frein exerce sur {{ gear.fixed }}.
      en: Express, with its sign, the torque $C_0$ that the brake exerts on {{ gear.fixed }}.
    symbols: [C, Z_s, Z_r]
    answer: C*Z_r/Z_s
    unit: N.m
    hints:
      - fr: Isoler tout le train ; il subit trois couples, dont un seul ne travaille pas.
        en: Isolate the whole train; three torques act on it, and one of them does no work.
    solution:
      fr: |
        On isole tout le train, en régime permanent. Autour de son axe, il subit le couple $C$ du moteur, le
        couple $C_0$ du frein et le couple résistant $-C'$ de l'arbre de sortie.

        L'élément bloqué ne travaille pas et il n'y a pas de pertes. Avec $k$ le rapport de la vitesse de
        sortie à la vitesse d'entrée $\omega$, le bilan des puissances s'écrit :

        $$C\,\omega - C'\,k\,\omega = 0 \quad\Rightarrow\quad C' = \frac{C}{k} \qquad k = {{ gear.value }}$$

        Le théorème du moment autour de l'axe donne alors :

        $$C + C_0 - C' = 0 \quad\Rightarrow\quad C_0 = C\left(\frac{1}{k} - 1\right) = {{ gear.brake }}$$

        {{ given.replace }}
      en: |
        Isolate the whole train, at steady speed. About its axis it receives the engine's torque $C$, the
        brake's torque $C_0$ and the resisting torque $-C'$ of the output shaft.

        The held member does no work, and nothing is lost. With $k$ the ratio of the output speed to the input
        speed $\omega$, the balance of power is:

        $$C\,\omega - C'\,k\,\omega = 0 \quad\Rightarrow\quad C' = \frac{C}{k} \qquad k = {{ gear.value }}$$

        The balance of moments about the axis then gives:

        $$C + C_0 - C' = 0 \quad\Rightarrow\quad C_0 = C\left(\frac{1}{k} - 1\right) = {{ gear.brake }}$$

        {{ given.replace }}
    remark:
      fr: Sans appui sur le carter, un train ne peut pas modifier un couple ; le frein fournit la différence.
      en: With nothing to react against, a train cannot change a torque; the brake supplies the difference.
    mistakes:
      - id: output-torque
        answer: brake_formula + C
        feedback:
          fr: C'est le couple de sortie. Le moteur agit lui aussi sur le train.
          en: That is the output torque. The engine also acts on the train.
      - id: reaction
        answer: -brake_formula
        feedback:
          fr: C'est le couple que le train exerce sur le frein.
          en: That is the torque of the train on the brake.

  - id: N_c
    ask:
      fr: Calculer la vitesse de sortie {{ gear.speed }}.
      en: Calculate the output speed {{ gear.speed }}.
    answer: N*Z_s/(Z_s + Z_r)
    also: [k_formula*N]
    unit: tr/min
    plausible: [200 tr/min, 7000 tr/min]
    hints:
      - fr: La relation de Willis est linéaire ; on peut rester en tr/min.
        en: Willis's relation is linear, so you may stay in rpm.
    solution:
      fr: >-
        Dans la relation de Willis, $Z_s\,\omega_s + Z_r\,\omega_r = (Z_s + Z_r)\,\omega_c$, on annule la
        vitesse de l'élément bloqué.
      en: >-
        In Willis's relation, $Z_s\,\omega_s + Z_r\,\omega_r = (Z_s + Z_r)\,\omega_c$, set the speed of the
        held member to zero.
    mistakes:
      - {id: inverse-ratio, answer: N^2/N_c, feedback: *inverse}
      - {id: fixed-axes, answer: N*Z_s/Z_r, feedback: *fixed-axes}

  - id: C_c
    ask:
      fr: Calculer le couple {{ gear.torque }} que le train fournit à l'arbre de sortie.
      en: Calculate the torque {{ gear.torque }} that the train delivers to the output shaft.
    answer: C*(Z_s + Z_r)/Z_s
    also: [C*N/N_c, C/k_formula]
    unit: N.m
    plausible: [50 N.m, 1500 N.m]
    hints:
      - {fr: 'Sans pertes, la puissance se conserve.', en: 'With no losses, power is conserved.'}
    solution:
      fr: |
        Sans pertes, le produit du couple par la vitesse est le même à l'entrée et à la sortie. Le couple est
        donc divisé par le rapport des vitesses :

        $$k = {{ gear.k }} = {{ gear.value }}$$
      en: |
        With no losses, torque times speed is the same at the input and at the output. So the torque is
        divided by the ratio of the speeds:

        $$k = {{ gear.k }} = {{ gear.value }}$$
    mistakes:
      - id: torque-like-speed
        answer: C^2/C_c
        feedback:
          fr: Le couple varie en sens inverse de la vitesse.
          en: Torque changes the opposite way to speed.

  - id: N_p
    ask:
      fr: Calculer, en valeur absolue, la vitesse $N_p$ d'un satellite par rapport au porte-satellites.
      en: Calculate the magnitude $N_p$ of a planet's speed relative to the carrier.
    answer: N_c*Z_r/Z_p
    unit: tr/min
    plausible: [400 tr/min, 12000 tr/min]
    hints:
      - fr: À quelle vitesse l'élément bloqué tourne-t-il, vu du porte-satellites ?
        en: How fast does the held member turn, seen from the carrier?
    solution:
      fr: |
        Vu du porte-satellites, l'élément bloqué, {{ gear.fixed }}, tourne à $0 - \omega_c$ et engrène avec le
        satellite comme dans un train à axes fixes :

        $$Z_p\,\lvert\omega_{p/c}\rvert = {{ gear.teeth }}\,\lvert 0 - \omega_c\rvert$$
      en: |
        Seen from the carrier, the held member, {{ gear.fixed }}, turns at $0 - \omega_c$ and meshes with the
        planet as in a train with fixed axes:

        $$Z_p\,\lvert\omega_{p/c}\rvert = {{ gear.teeth }}\,\lvert 0 - \omega_c\rvert$$
    remark:
      fr: C'est cette vitesse relative qui dimensionne les roulements à aiguilles des satellites.
      en: This relative speed is the one that sizes the planets' needle bearings.
    mistakes:
      - {id: fixed-axes, answer: N*Z_s/Z_p, feedback: *fixed-axes}

  - id: n_min
    tex: n
    type: integer
    ask:
      fr: Chaque disque du frein retient au plus le couple $C_1$. Combien de disques faut-il au minimum ?
      en: Each disc of the brake holds at most the torque $C_1$. What is the least number of discs?
    answer: ceil((C_c - C)/C_1)
    plausible: [1, 15]
    hints:
      - fr: Le frein retient la différence entre le couple de sortie et le couple d'entrée.
        en: The brake holds the difference between the output and input torques.
    solution:
      fr: >-
        Par l'équilibre du train autour de son axe, le frein retient la différence des couples de sortie et
        d'entrée. Les couples des disques s'ajoutent, et on arrondit à l'entier supérieur.
      en: >-
        By the balance of the train about its axis, the brake holds the difference between the output and
        input torques. The discs' torques add up, and we round up.
    mistakes:
      - id: rounded-down
        answer: n_min - 1
        credit: 0.5
        feedback:
          fr: Avec ce nombre de disques, le frein patine encore.
          en: With that many discs, the brake still slips.

forms:
  gear:
    first:
      words:
        name: {fr: couronne bloquée, en: ring held}
        fixed: &ring {fr: la couronne, en: the ring}
        input: &sun {fr: le planétaire, en: the sun}
        output: &carrier {fr: le porte-satellites, en: the carrier}
        basic: \omega_{r/c}/\omega_{s/c}
        k: \omega_c/\omega_s
        teeth: Z_r
        held: \omega_r = 0 \quad\Rightarrow\quad Z_s\,\omega_s = (Z_s + Z_r)\,\omega_c
        value: \frac{Z_s}{Z_s + Z_r}
        brake: C\,\frac{(Z_s + Z_r) - Z_s}{Z_s} = C\,\frac{Z_r}{Z_s}
        speed: $N_c$
        torque: $C_c$
        remark:
          fr: >-
            On a $0 < k < 1/2$ ; c'est une forte réduction, sans inversion de sens, qui sert de première
            vitesse.
          en: We have $0 < k < 1/2$, a strong reduction with no reversal, which serves as first gear.
    second:
      words:
        name: {fr: 'planétaire bloqué, réducteur', en: 'sun held, reducing'}
        fixed: *sun
        input: *ring
        output: *carrier
        basic: \omega_{s/c}/\omega_{r/c}
        k: \omega_c/\omega_r
        teeth: Z_s
        held: \omega_s = 0 \quad\Rightarrow\quad Z_r\,\omega_r = (Z_s + Z_r)\,\omega_c
        value: \frac{Z_r}{Z_s + Z_r}
        brake: C\,\frac{(Z_s + Z_r) - Z_r}{Z_r} = C\,\frac{Z_s}{Z_r}
        speed: $N_c$
        torque: $C_c$
        remark:
          fr: >-
            On a $1/2 < k < 1$ ; c'est une faible réduction, sans inversion de sens, qui sert de deuxième
            vitesse.
          en: We have $1/2 < k < 1$, a mild reduction with no reversal, which serves as second gear.
      parameters:
        C_1: &small-discs {from: 12 N.m, to: 30 N.m, step: 1 N.m}
      questions:
        basic_formula: {answer: -Z_r/Z_s}
        k_formula:
          answer: Z_r/total
          mistakes: {fixed-axes: {answer: Z_r/Z_s}}
        brake_formula: {answer: C*Z_s/Z_r}
        N_c:
          answer: N*Z_r/(Z_s + Z_r)
          mistakes: {fixed-axes: {answer: N*Z_r/Z_s}}
        C_c: {answer: C*(Z_s + Z_r)/Z_r}
        N_p:
          answer: N_c*Z_s/Z_p
          mistakes: {fixed-axes: {answer: N*Z_r/Z_p}}
    overdrive:
      words:
        name: {fr: 'planétaire bloqué, multiplicateur', en: 'sun held, overdrive'}
        fixed: *sun
        input: *carrier
        output: *ring
        basic: \omega_{r/c}/\omega_{s/c}
        k: \omega_r/\omega_c
        teeth: Z_s
        held: \omega_s = 0 \quad\Rightarrow\quad Z_r\,\omega_r = (Z_s + Z_r)\,\omega_c
        value: \frac{Z_s + Z_r}{Z_r}
        brake: C\,\frac{Z_r - (Z_s + Z_r)}{Z_s + Z_r} = -C\,\frac{Z_s}{Z_s + Z_r}
        speed: $N_r$
        torque: $C_r$
        remark:
          fr: On a $1 < k < 2$ ; la sortie tourne plus vite que le moteur, c'est une surmultipliée.
          en: We have $1 < k < 2$; the output turns faster than the engine, which is an overdrive.
      parameters:
        C_1: *small-discs
      questions:
        k_formula: {answer: total/Z_r}
        brake_formula: {answer: -C*Z_s/total}
        N_c: {tex: N_r, answer: N*(Z_s + Z_r)/Z_r}
        C_c: {tex: C_r, answer: C*Z_r/(Z_s + Z_r)}
        N_p:
          answer: N*Z_s/Z_p
          mistakes: {fixed-axes: {answer: N_c*Z_r/Z_p}}
        n_min: {answer: ceil((C - C_c)/C_1)}
  given:
    sun_ring:
      words:
        name: {fr: planétaire et couronne donnés, en: sun and ring given}
        missing: {fr: $Z_p$ d'un satellite, en: $Z_p$ of a planet}
        replace: ''
    sun_planet:
      words:
        name: {fr: planétaire et satellite donnés, en: sun and planet given}
        missing: {fr: $Z_r$ de la couronne, en: $Z_r$ of the ring}
        replace:
          fr: Les rayons primitifs imposent $Z_r = Z_s + 2 Z_p$, que l'on reporte.
          en: The pitch radii impose $Z_r = Z_s + 2 Z_p$, which we put in.
      parameters:
        Z_p: {from: 19, to: 31}
      symbols:
        Z_r: {value: Z_s + 2*Z_p}
        total: 2*(Z_s + Z_p)
      questions:
        teeth_formula:
          tex: Z_r
          symbols: [Z_s, Z_p]
          answer: Z_r
          mistakes: {planet-radius: {answer: Z_s + Z_p}}
        basic_formula: {symbols: [Z_s, Z_p]}
        k_formula: {symbols: [Z_s, Z_p]}
        brake_formula: {symbols: [C, Z_s, Z_p]}
    planet_ring:
      words:
        name: {fr: satellite et couronne donnés, en: planet and ring given}
        missing: {fr: $Z_s$ du planétaire, en: $Z_s$ of the sun}
        replace:
          fr: Les rayons primitifs imposent $Z_s = Z_r - 2 Z_p$, que l'on reporte.
          en: The pitch radii impose $Z_s = Z_r - 2 Z_p$, which we put in.
      parameters:
        Z_p: {from: 22, to: 29}
        Z_r: {from: 78, to: 92, step: 1}
      symbols:
        Z_s: {value: Z_r - 2*Z_p}
        total: 2*(Z_r - Z_p)
      questions:
        teeth_formula:
          tex: Z_s
          symbols: [Z_p, Z_r]
          answer: Z_s
          mistakes: {planet-radius: {answer: Z_r - Z_p}}
        basic_formula: {symbols: [Z_p, Z_r]}
        k_formula: {symbols: [Z_p, Z_r]}
        brake_formula: {symbols: [C, Z_p, Z_r]}

examples:
  - values: {Z_s: 18, Z_r: 72, N: 3000 tr/min, C: 4 N.m}
    answers: {N_c: 600 tr/min, C_c: 20 N.m, N_p: 1600 tr/min}
  - values: {gear: overdrive, given: sun_planet, Z_s: 30, Z_p: 25, N: 2000 tr/min, C: 220 N.m, C_1: 25 N.m}
    answers: {N_c: 2750 tr/min, C_c: 160 N.m, N_p: 2400 tr/min, n_min: 3}
