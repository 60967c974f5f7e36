version: 1
title: {fr: Durée de vie d'un roulement de convoyeur, en: Life of a conveyor bearing}
objective:
  fr: Calculer la durée de vie nominale d'un roulement, puis en choisir un dans un catalogue.
  en: Work out the rating life of a bearing, then choose one from a catalogue.
difficulty: 1
duration: 30
skills:
  - {fr: Durée de vie d'un roulement, en: Bearing life}
  - {fr: Dimensionnement, en: Sizing}
  - {fr: Choix d'un composant, en: Selecting a component}
statement:
  fr: |
    Le tambour d'un convoyeur à bande tourne sur deux roulements à {{ kind.name }} $A$ et $B$. On étudie le
    roulement $A$, dont la charge $P$ est purement radiale et constante. {{ given.data }}

    La **durée de vie nominale** est celle qu'atteignent 90 % des roulements d'un lot. Comptée en tours,
    elle vaut un million sous la charge dynamique de base $C_r$, et varie comme l'inverse de la charge à la
    puissance 3 pour des billes, ou $10/3$ pour des rouleaux. L'avant-projet prévoit un roulement de charge
    de base $C_r$ ; le client exige une durée de fonctionnement $L_0$.
  en: |
    The drum of a belt conveyor turns on two {{ kind.name }} bearings $A$ and $B$. We study the bearing
    $A$, whose load $P$ is purely radial and constant. {{ given.data }}

    The **rating life** is the life that 90 % of a batch of bearings reach. Counted in turns, it is one
    million under the basic dynamic load rating $C_r$, and varies inversely as the load to the power 3 for
    balls, or $10/3$ for rollers. The first design has a bearing of rating $C_r$; the customer requires a
    running time $L_0$.
figure:
  file: bearing-life.svg.j2
  alt:
    fr: >-
      Le tambour et son arbre, portés par le roulement A à gauche et le roulement B à droite, tous deux à
      {{ kind.name }}. {{ given.plain }}
    en: >-
      The drum and its shaft, carried by the {{ kind.name }} bearings A on the left and B on the right.
      {{ given.plain }}

parameters:
  C_r: {from: 16 kN, to: 44 kN, step: 0.5 kN, label: {fr: charge dynamique de base, en: basic dynamic load rating}}
  P: {from: 1.5 kN, to: 7 kN, step: 0.1 kN, label: {fr: charge sur le roulement, en: load on the bearing}}
  N: {from: 80 tr/min, to: 300 tr/min, step: 5 tr/min, label: {fr: vitesse du tambour, en: drum speed}}
  L_0: {from: 15000 h, to: 50000 h, step: 1000 h, label: {fr: durée exigée, en: required life}}
  k: {from: 1.15, to: 1.6, step: 0.01, label: {fr: facteur de surcharge, en: overload factor}}
constraints: [3000 h < L_h < 150000 h]
symbols:
  omega: {value: N, unit: rad/s}

questions:
  - id: n_formula
    tex: n_{10}
    ask:
      fr: Exprimer la durée de vie nominale du roulement $A$ en nombre de tours, $n_{10}$.
      en: Express the rating life of the bearing $A$ as a number of turns, $n_{10}$.
    symbols: [C_r, P]
    answer: 10^6*(C_r/P)^3
    hints:
      - fr: Pour $P = C_r$, la formule doit donner un million de tours.
        en: For $P = C_r$, the formula must give a million turns.
    solution:
      fr: |
        {{ given.load }}

        Le produit $n_{10}\,P^{ {{ kind.power }} }$ est le même sous toutes les charges, et on le connaît
        pour $P = C_r$ :
        $$n_{10}\,P^{ {{ kind.power }} } = 10^6\,C_r^{ {{ kind.power }} }$$
      en: |
        {{ given.load }}

        The product $n_{10}\,P^{ {{ kind.power }} }$ is the same under every load, and it is known for
        $P = C_r$:
        $$n_{10}\,P^{ {{ kind.power }} } = 10^6\,C_r^{ {{ kind.power }} }$$
    mistakes:
      - id: millions
        answer: n_formula/10^6
        feedback: {fr: Ce nombre compte des millions de tours., en: That number counts millions of turns.}

  - id: L_formula
    tex: L_h
    ask:
      fr: >-
        Exprimer la durée de vie nominale $L_h$ en temps de fonctionnement, par une formule homogène, sans
        conversion en heures.
      en: >-
        Express the rating life $L_h$ as a running time, by a formula in consistent units, with no
        conversion to hours.
    symbols: [C_r, P, omega]
    answer: 2*pi*n_formula/omega
    unit: h
    hints:
      - {fr: 'Combien de temps dure un tour ?', en: 'How long does one turn last?'}
    solution:
      fr: |
        {{ given.speed }} Un tour dure $2\pi/\omega$, et le roulement en fait $n_{10}$ :
        $$L_h = \frac{2\pi}{\omega}\,n_{10} \qquad n_{10} = 10^6\left(\frac{C_r}{P}\right)^{ {{ kind.power }} }$$
      en: |
        {{ given.speed }} One turn lasts $2\pi/\omega$, and the bearing makes $n_{10}$ of them:
        $$L_h = \frac{2\pi}{\omega}\,n_{10} \qquad n_{10} = 10^6\left(\frac{C_r}{P}\right)^{ {{ kind.power }} }$$
    remark:
      fr: >-
        Avec une vitesse $N$ en tr/min, c'est la formule des catalogues : $n_{10}/(60N)$ heures.
      en: >-
        With a speed $N$ in rpm, this is the formula of the catalogues: $n_{10}/(60N)$ hours.
    mistakes:
      - id: radian-for-turn
        answer: n_formula/omega
        feedback: {fr: Un tour compte $2\pi$ radians., en: A turn is $2\pi$ radians.}

  - id: L_h
    points: 2
    ask:
      fr: >-
        Calculer la durée de vie nominale $L_h$ du roulement de l'avant-projet, en temps de fonctionnement.
      en: Calculate the rating life $L_h$ of the bearing of the first design, as a running time.
    answer: L_formula
    unit: h
    plausible: [3000 h, 150000 h]
    hints:
      - {fr: Passer par le nombre de tours., en: Go through the number of turns.}
    solution:
      fr: On multiplie le nombre de tours par la durée d'un tour, $2\pi/\omega$.
      en: Multiply the number of turns by the time of one turn, $2\pi/\omega$.
    remark: {fr: Une année de marche continue compte 8760 h., en: A year of continuous running is 8760 h.}
    mistakes:
      - id: other-exponent
        answer: L_h*(C_r/P)^(1/3)
        feedback:
          fr: L'exposant dépend des éléments roulants.
          en: The exponent depends on the rolling elements.

  - id: L_k
    points: 1.5
    ask:
      fr: >-
        Une bande trop tendue multiplie la charge par $k$. Calculer la durée de vie $L_k$ qu'aurait alors
        le roulement de l'avant-projet.
      en: >-
        An overtight belt multiplies the load by $k$. Calculate the life $L_k$ that the bearing of the
        first design would then have.
    answer: L_h/k^3
    unit: h
    plausible: [500 h, 100000 h]
    hints:
      - fr: >-
          Écrire le rapport des deux durées : seule la charge change.
        en: >-
          Write the ratio of the two lives: only the load changes.
    solution:
      fr: |
        La vitesse et la charge de base ne changent pas :
        $$\frac{L_k}{L_h} = \left(\frac{P}{kP}\right)^{ {{ kind.power }} }$$
      en: |
        The speed and the rating do not change:
        $$\frac{L_k}{L_h} = \left(\frac{P}{kP}\right)^{ {{ kind.power }} }$$
    remark:
      fr: >-
        La durée de vie est très sensible à la charge : un quart de plus la divise environ par deux.
      en: >-
        Life is very sensitive to load: a quarter more roughly halves it.
    mistakes:
      - id: proportional
        answer: L_h/k
        feedback:
          fr: La durée ne varie pas comme le simple inverse de la charge.
          en: Life does not vary as the plain inverse of the load.

  - id: C_min
    points: 2
    ask:
      fr: >-
        Calculer la charge dynamique de base minimale $C_{\min}$ qui assure la durée $L_0$, sans surcharge.
      en: Calculate the least load rating $C_{\min}$ that gives the life $L_0$, with no overload.
    answer: P*(L_0*omega/(2*pi*10^6))^(1/3)
    also: [C_r*(L_0/L_h)^(1/3)]
    unit: kN
    plausible: [5 kN, 130 kN]
    hints:
      - fr: Convertir d'abord la durée exigée en millions de tours.
        en: First convert the required life to millions of turns.
    solution:
      fr: |
        Pendant la durée $L_0$, le roulement fait $L_0\,\omega/(2\pi)$ tours. Sa durée de vie doit les
        couvrir :
        $$10^6\left(\frac{C_{\min}}{P}\right)^{ {{ kind.power }} } = \frac{L_0\,\omega}{2\pi} \quad\Rightarrow\quad \frac{C_{\min}}{P} = \left(\frac{L_0\,\omega}{2\pi\times 10^6}\right)^{ {{ kind.root }} }$$
      en: |
        In the time $L_0$, the bearing makes $L_0\,\omega/(2\pi)$ turns. Its life must cover them:
        $$10^6\left(\frac{C_{\min}}{P}\right)^{ {{ kind.power }} } = \frac{L_0\,\omega}{2\pi} \quad\Rightarrow\quad \frac{C_{\min}}{P} = \left(\frac{L_0\,\omega}{2\pi\times 10^6}\right)^{ {{ kind.root }} }$$
    mistakes:
      - id: proportional
        answer: C_r*L_0/L_h
        feedback:
          fr: La durée n'est pas proportionnelle à la charge de base.
          en: Life is not proportional to the rating.

  - id: choice
    ask:
      fr: >-
        Un catalogue donne ces roulements, du plus léger au plus lourd, avec leur charge de base. Quel est
        le premier qui assure la durée $L_0$, sans surcharge ?
      en: >-
        A catalogue lists these bearings, from the lightest to the heaviest, with their ratings. Which is
        the first that gives the life $L_0$, with no overload?
    shuffle: false
    options:
      size1: {fr: '6008 (17,8 kN)', en: 6008 (17.8 kN)}
      size2: {fr: '6208 (32,5 kN)', en: 6208 (32.5 kN)}
      size3: {fr: '6308 (42,3 kN)', en: 6308 (42.3 kN)}
      size4: {fr: '6408 (63,7 kN)', en: 6408 (63.7 kN)}
      none: {fr: Aucun, en: None}
    answer:
      size1: C_min <= 17.8 kN
      size2: 17.8 kN < C_min <= 32.5 kN
      size3: 32.5 kN < C_min <= 42.3 kN
      size4: 42.3 kN < C_min <= 63.7 kN
      none: C_min > 63.7 kN
    hints:
      - {fr: On arrondit toujours la charge de base vers le haut., en: The rating is always rounded up.}
    solution:
      fr: >-
        La durée de vie croît avec la charge de base, qui doit donc atteindre la valeur minimale
        $C_{\min} = {{ C_min }}$.
      en: Life grows with the rating, which must therefore reach the least value $C_{\min} = {{ C_min }}$.

  - id: meaning
    type: open
    ask:
      fr: >-
        Sur 200 de ces roulements en service, 12 s'écaillent avant leur durée de vie nominale. Justifier
        que cela ne met pas le calcul en défaut.
      en: >-
        Of 200 of these bearings in service, 12 spall before their rating life. Justify that this does not
        contradict the calculation.
    hints:
      - fr: Relire la définition de la durée de vie nominale.
        en: Read the definition of the rating life again.
    solution:
      fr: >-
        La fatigue est un phénomène dispersé, et la durée nominale n'est pas un minimum garanti : 10 % des
        roulements peuvent ne pas l'atteindre, soit 20 sur 200. On en compte 12, soit 6 %. Pour une
        meilleure fiabilité, il faudrait une charge de base plus grande.
      en: >-
        Fatigue is widely scattered, and the rating life is not a guaranteed minimum: 10 % of the bearings
        may fail to reach it, which is 20 of 200. Here there are 12, or 6 %. Better reliability would need
        a greater rating.

forms:
  kind:
    balls:
      words: {name: {fr: billes, en: ball}, power: '3', root: 1/3}
    rollers:
      words: {name: {fr: rouleaux, en: roller}, power: 10/3, root: 3/10}
      questions:
        n_formula: {answer: 10^6*(C_r/P)^(10/3)}
        L_h: {mistakes: {other-exponent: {answer: L_h/(C_r/P)^(1/3)}}}
        L_k: {answer: L_h/k^(10/3)}
        C_min: {answer: P*(L_0*omega/(2*pi*10^6))^(3/10), also: [C_r*(L_0/L_h)^(3/10)]}
        choice:
          options:
            size1: {fr: 'NU 1005 (14,2 kN)', en: NU 1005 (14.2 kN)}
            size2: {fr: 'NU 205 (28,6 kN)', en: NU 205 (28.6 kN)}
            size3: {fr: 'NU 2205 (34,1 kN)', en: NU 2205 (34.1 kN)}
            size4: {fr: 'NU 305 (46,5 kN)', en: NU 305 (46.5 kN)}
          answer:
            size1: C_min <= 14.2 kN
            size2: 14.2 kN < C_min <= 28.6 kN
            size3: 28.6 kN < C_min <= 34.1 kN
            size4: 34.1 kN < C_min <= 46.5 kN
            none: C_min > 46.5 kN
  given:
    load:
      words:
        name: {fr: charge du roulement, en: bearing load}
        data:
          fr: Le tambour tourne à la vitesse $N$, soit $\omega$ en rad/s.
          en: The drum turns at the speed $N$, which is $\omega$ in rad/s.
        plain: {fr: Le roulement A porte la charge radiale P., en: The bearing A carries the radial load P.}
        load:
          fr: La charge $P$, purement radiale, entre telle quelle dans la loi de durée.
          en: The load $P$ is purely radial, so it goes into the life law as it is.
        speed:
          fr: Le roulement tourne à la vitesse $\omega$ du tambour.
          en: The bearing turns at the speed $\omega$ of the drum.
    belt:
      words:
        name: {fr: vitesse de la bande, en: belt speed}
        data:
          fr: >-
            La bande avance sans glisser à la vitesse $V$ sur le tambour de diamètre $D$. Elle lui
            applique, à mi-distance des roulements, un effort radial $Q$ devant lequel on néglige les
            poids.
          en: >-
            The belt moves at the speed $V$, without slipping, on the drum of diameter $D$. It applies to
            it, midway between the bearings, a radial force $Q$ beside which weights are neglected.
        plain:
          fr: L'effort Q s'applique au milieu du tambour, de diamètre D.
          en: The force Q acts at the middle of the drum, of diameter D.
        load:
          fr: >-
            On isole le tambour et son arbre. L'effort $Q$ est à mi-distance des roulements : par symétrie,
            chacun porte $P = Q/2$.
          en: >-
            Isolate the drum and its shaft. The force $Q$ is midway between the bearings: by symmetry, each
            carries $P = Q/2$.
        speed:
          fr: >-
            Le roulement porte $P = Q/2$. La bande ne glisse pas, donc $V = \omega D/2$ et $\omega = 2V/D$.
          en: >-
            The bearing carries $P = Q/2$. The belt does not slip, so $V = \omega D/2$ and $\omega = 2V/D$.
      parameters:
        Q: &belt-force {from: 3 kN, to: 13 kN, step: 0.2 kN, label: {fr: effort de la bande, en: force of the belt}}
        V: {from: 1.2 m/s, to: 3 m/s, step: 0.1 m/s, label: {fr: vitesse de la bande, en: belt speed}}
        D: {from: 200 mm, to: 320 mm, step: 10 mm, label: {fr: diamètre du tambour, en: drum diameter}}
        N: removed
      symbols:
        P: {value: Q/2, unit: kN}
        omega: {value: 2*V/D, unit: rad/s}
      questions:
        n_formula: {symbols: [C_r, Q]}
        L_formula: {symbols: [C_r, Q, V, D]}
    offset:
      words:
        name: {fr: effort décentré, en: off-centre force}
        data:
          fr: >-
            Le tambour tourne à la vitesse $N$, soit $\omega$ en rad/s. La bande lui applique un effort
            radial $Q$, à la distance $a$ de $A$ et $b$ de $B$, devant lequel on néglige les poids.
          en: >-
            The drum turns at the speed $N$, which is $\omega$ in rad/s. The belt applies to it a radial
            force $Q$, at a distance $a$ from $A$ and $b$ from $B$, beside which weights are neglected.
        plain:
          fr: L'effort Q s'applique entre eux, à la distance a de A et b de B.
          en: The force Q acts between them, at a distance a from A and b from B.
        load:
          fr: >-
            On isole le tambour et son arbre. Les moments en $B$ s'équilibrent : $P\,(a + b) - Qb = 0$,
            donc $P = Qb/(a + b)$.
          en: >-
            Isolate the drum and its shaft. The moments about $B$ balance: $P\,(a + b) - Qb = 0$, so
            $P = Qb/(a + b)$.
        speed:
          fr: Le roulement porte $P = Qb/(a + b)$ et tourne à la vitesse $\omega$ du tambour.
          en: The bearing carries $P = Qb/(a + b)$ and turns at the speed $\omega$ of the drum.
      parameters:
        Q: *belt-force
        a:
          from: 280 mm
          to: 360 mm
          step: 10 mm
          label: {fr: distance de l'effort à $A$, en: from the force to $A$}
        b:
          from: 400 mm
          to: 520 mm
          step: 10 mm
          label: {fr: distance de l'effort à $B$, en: from the force to $B$}
      symbols:
        P: {value: Q*b/(a + b), unit: kN}
      questions:
        n_formula: {symbols: [C_r, Q, a, b]}
        L_formula: {symbols: [C_r, Q, a, b, omega]}

examples:
  - values: {C_r: 16 kN, P: 2 kN, N: 1000 tr/min, L_0: 20000 h, k: 1.25}
    answers: {L_h: 8533 h, L_k: 4369 h, C_min: 21.25 kN}
