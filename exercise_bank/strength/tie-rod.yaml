version: 1
title: {fr: Suspente d'une passerelle, en: Hanger of a walkway}
objective:
  fr: Vérifier une barre tendue en résistance et en rigidité.
  en: Check a bar in tension for strength and for stiffness.
difficulty: 1
duration: 25
skills:
  - {fr: Traction, en: Tension}
  - {fr: Loi de Hooke, en: Hooke's law}
  - {fr: Dimensionnement, en: Sizing}
statement:
  fr: |
    Une passerelle d'atelier est suspendue à la charpente. {{ load.what }} Une suspente est une barre
    d'acier verticale de longueur $L$, de poids négligeable, dont la section est {{ section.shape }}.
    L'acier a un module d'Young $E$ et une limite d'élasticité $R_e$ ; on suppose qu'il reste élastique.

    Le cahier des charges impose un coefficient de sécurité d'au moins 2 sur la limite d'élasticité, et
    un allongement d'au plus $\delta$.
  en: |
    A workshop walkway hangs from the roof frame. {{ load.what }} A hanger is a vertical steel bar of
    length $L$ and negligible weight, whose section is {{ section.shape }}. The steel has a Young's
    modulus $E$ and a yield strength $R_e$, and is assumed to stay elastic.

    The specification asks for a safety factor of at least 2 on the yield strength, and an extension of
    at most $\delta$.
figure:
  file: tie-rod.svg.j2
  alt:
    fr: >-
      {% if load == 'pair' %}Deux suspentes verticales{% else %}Une suspente verticale{% endif %} de
      longueur $L$, entre le plafond et une traverse tirée vers le bas en son milieu par la charge. À
      côté, la section agrandie est {{ section.shape }}.
    en: >-
      {% if load == 'pair' %}Two vertical hangers{% else %}One vertical hanger{% endif %} of length $L$,
      between the ceiling and a cross-beam that the load pulls down at its middle. Beside it, the
      enlarged section is {{ section.shape }}.

parameters:
  F: {from: 15 kN, to: 60 kN, step: 0.5 kN, label: {fr: charge, en: load}}
  L: {from: 2.5 m, to: 6 m, step: 0.1 m, label: {fr: longueur d'une suspente, en: length of a hanger}}
  d: {values: [14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 24 mm], label: {fr: diamètre, en: diameter}}
  E: {values: [200 GPa, 205 GPa, 210 GPa], label: {fr: module d'Young, en: Young's modulus}}
  R_e: {values: [235 MPa, 275 MPa, 355 MPa], label: {fr: limite d'élasticité, en: yield strength}}
  delta: {from: 2 mm, to: 4 mm, step: 0.5 mm, label: {fr: allongement admissible, en: allowed extension}}
constraints: [1.3 < s < 3.2]
symbols:
  S: {value: pi*d^2/4, unit: mm^2, label: {fr: aire de la section, en: area of the section}}

questions:
  - id: sigma_formula
    tex: \sigma
    ask:
      fr: Exprimer la contrainte normale $\sigma$ dans une suspente.
      en: Express the normal stress $\sigma$ in a hanger.
    symbols: [F, d]
    answer: 4*F/(pi*d^2)
    unit: Pa
    hints:
      - fr: Couper la suspente, et isoler ce qui est au-dessous.
        en: Cut through the hanger, and isolate what lies below.
    solution:
      fr: |
        ![La partie sous la coupure, tirée vers le bas par la charge et vers le haut par l'effort normal N.](tie-rod-cut.svg.j2)

        On coupe la suspente et l'on isole sa partie basse, que la traverse tire avec la force $F$. Le
        théorème de la résultante selon la verticale donne l'effort normal $N$ :
        $$N - F = 0 \quad\Rightarrow\quad N = F$$
        En traction, loin des attaches, la contrainte est uniforme sur la section, d'aire $S$ :
        $$N = \iint_S \sigma\,\mathrm{d}S = \sigma S \quad\Rightarrow\quad \sigma = \frac{N}{S} \qquad S = {{ section.area }}$$
      en: |
        ![The part below the cut, pulled down by the load and up by the axial force N.](tie-rod-cut.svg.j2)

        Cut the hanger and isolate its lower part, which the cross-beam pulls with the force $F$. The
        vertical balance of forces gives the axial force $N$:
        $$N - F = 0 \quad\Rightarrow\quad N = F$$
        In tension, away from the ends, the stress is uniform over the section, of area $S$:
        $$N = \iint_S \sigma\,\mathrm{d}S = \sigma S \quad\Rightarrow\quad \sigma = \frac{N}{S} \qquad S = {{ section.area }}$$
    mistakes:
      - id: diameter-for-radius
        answer: sigma_formula/4
        credit: 0.5
        feedback: &diameter
          fr: L'aire d'un disque est $\pi$ fois le carré de son rayon, pas de son diamètre.
          en: The area of a disc is $\pi$ times the square of its radius, not of its diameter.

  - id: delta_formula
    tex: \Delta L
    ask:
      fr: Exprimer l'allongement $\Delta L$ d'une suspente.
      en: Express the extension $\Delta L$ of a hanger.
    symbols: [F, L, E, d]
    answer: 4*F*L/(pi*E*d^2)
    also: [sigma_formula*L/E]
    unit: m
    hints:
      - fr: La loi de Hooke relie la contrainte à l'allongement relatif $\Delta L/L$.
        en: Hooke's law ties the stress to the strain $\Delta L/L$.
    solution:
      fr: |
        L'effort normal $N = F$ et l'aire $S = {{ section.area }}$ sont les mêmes tout le long de la
        barre. L'allongement relatif $\varepsilon = \Delta L/L$ est donc uniforme, et la loi de Hooke
        $\sigma = E\,\varepsilon$ s'écrit
        $$\frac{N}{S} = E\,\frac{\Delta L}{L} \quad\Rightarrow\quad \Delta L = \frac{N L}{E S}$$
      en: |
        The axial force $N = F$ and the area $S = {{ section.area }}$ are the same all along the bar. So
        the strain $\varepsilon = \Delta L/L$ is uniform, and Hooke's law $\sigma = E\,\varepsilon$
        reads
        $$\frac{N}{S} = E\,\frac{\Delta L}{L} \quad\Rightarrow\quad \Delta L = \frac{N L}{E S}$$
    remark:
      fr: >-
        Le produit $E S$ est une force, donc $\Delta L$ est bien une longueur. La barre se comporte
        comme un ressort de raideur $E S/L$.
      en: >-
        The product $E S$ is a force, so $\Delta L$ is indeed a length. The bar acts as a spring of
        stiffness $E S/L$.

  - id: sigma
    label: {fr: contrainte normale, en: normal stress}
    ask:
      fr: Calculer la contrainte normale $\sigma$ dans une suspente.
      en: Calculate the normal stress $\sigma$ in a hanger.
    answer: F/S
    also: [sigma_formula]
    unit: MPa
    plausible: [70 MPa, 280 MPa]
    hints:
      - fr: Un mégapascal vaut un newton par millimètre carré.
        en: A megapascal is a newton per square millimetre.
    solution:
      fr: La contrainte est l'effort normal d'une suspente, $N = F$, divisé par l'aire de sa section.
      en: The stress is the axial force in one hanger, $N = F$, over the area of its section.
    mistakes:
      - {id: diameter-for-radius, answer: sigma/4, credit: 0.5, feedback: *diameter}

  - id: delta_L
    tex: \Delta L
    ask:
      fr: Calculer l'allongement $\Delta L$ d'une suspente.
      en: Calculate the extension $\Delta L$ of a hanger.
    answer: sigma*L/E
    also: [delta_formula]
    unit: mm
    plausible: [0.8 mm, 9 mm]
    hints:
      - {fr: Un gigapascal vaut mille mégapascals., en: A gigapascal is a thousand megapascals.}
    solution:
      fr: La loi de Hooke donne l'allongement relatif $\sigma/E$, que l'on multiplie par la longueur.
      en: Hooke's law gives the strain $\sigma/E$. Multiply it by the length.
    remark:
      fr: Tant qu'il reste élastique, un acier de construction s'allonge de moins de 2 mm par mètre.
      en: While it is elastic, structural steel stretches by less than 2 mm per metre.
    mistakes:
      - id: yield-for-stress
        answer: R_e*L/E
        feedback:
          fr: C'est l'allongement à la limite d'élasticité, pas sous la charge.
          en: That is the extension at yield, not under the load.

  - id: s
    ask:
      fr: Calculer le coefficient de sécurité $s$ sur la limite d'élasticité.
      en: Calculate the safety factor $s$ on the yield strength.
    answer: R_e/sigma
    plausible: [1.2, 3.3]
    hints:
      - fr: C'est le nombre par lequel on peut multiplier la charge avant de plastifier l'acier.
        en: It is the number by which the load can be multiplied before the steel yields.
    solution:
      fr: >-
        La contrainte est proportionnelle à la charge. Celle-ci peut être multipliée par $s$ jusqu'à ce
        que $s\,\sigma = R_e$.
      en: The stress is proportional to the load, which can be multiplied by $s$ until $s\,\sigma = R_e$.
    mistakes:
      - id: inverse
        answer: sigma/R_e
        feedback:
          fr: >-
            Le rapport est inversé : une pièce qui résiste a un coefficient supérieur à 1.
          en: >-
            The ratio is upside down: a part that holds has a factor above 1.

  - id: verdict
    ask:
      fr: Quelles exigences du cahier des charges sont satisfaites ?
      en: Which requirements of the specification are met?
    options:
      both: {fr: la résistance et la rigidité, en: strength and stiffness}
      strong: {fr: la résistance seule, en: strength alone}
      stiff: {fr: la rigidité seule, en: stiffness alone}
      neither: {fr: aucune des deux, en: neither}
    answer:
      both: s >= 2 and delta_L <= delta
      strong: s >= 2 and delta_L > delta
      stiff: s < 2 and delta_L <= delta
      neither: s < 2 and delta_L > delta
    hints:
      - fr: La résistance porte sur la contrainte, la rigidité sur l'allongement.
        en: Strength is about the stress, and stiffness about the extension.
    solution:
      fr: >-
        La résistance demande $s \ge 2$, et la rigidité $\Delta L \le \delta$. Ici $s$ vaut {{ s }}, et
        $\Delta L$ vaut {{ delta_L }} pour une limite de {{ delta }}.
      en: >-
        Strength needs $s \ge 2$, and stiffness needs $\Delta L \le \delta$. Here $s$ is {{ s }}, and
        $\Delta L$ is {{ delta_L }} against a limit of {{ delta }}.

  - id: S_min
    points: 2
    ask:
      fr: >-
        Calculer la plus petite aire $S_{\min}$ de la section d'une suspente qui satisfait les deux
        exigences.
      en: Calculate the least area $S_{\min}$ of the section of a hanger that meets both requirements.
    answer: max(2*F/R_e, F*L/(E*delta))
    unit: mm^2
    plausible: [60 mm^2, 950 mm^2]
    hints:
      - {fr: Chaque exigence impose une aire minimale., en: Each requirement sets a least area.}
    solution:
      fr: |
        Avec l'effort normal $N = F$, la résistance puis la rigidité imposent
        $$\frac{N}{S} \le \frac{R_e}{2} \iff S \ge \frac{2N}{R_e} \qquad \frac{N L}{E S} \le \delta \iff S \ge \frac{N L}{E\,\delta}$$
        Il faut les deux à la fois : on retient la plus grande de ces aires, ici celle qu'impose la
        {% if 2*F/R_e > F*L/(E*delta) %}résistance{% else %}rigidité{% endif %}.
      en: |
        With the axial force $N = F$, strength and then stiffness require
        $$\frac{N}{S} \le \frac{R_e}{2} \iff S \ge \frac{2N}{R_e} \qquad \frac{N L}{E S} \le \delta \iff S \ge \frac{N L}{E\,\delta}$$
        Both must hold, so keep the larger of these areas, here the one set by
        {% if 2*F/R_e > F*L/(E*delta) %}strength{% else %}stiffness{% endif %}.
    mistakes:
      - id: weaker-criterion
        answer: min(2*F/R_e, F*L/(E*delta))
        feedback:
          fr: Cette aire ne satisfait qu'une des deux exigences.
          en: That area meets only one of the two requirements.

  - id: grade
    type: open
    ask:
      fr: Justifier qu'un acier de plus haute limite d'élasticité ne réduirait pas l'allongement.
      en: Justify that a steel with a higher yield strength would not reduce the extension.
    hints:
      - fr: Quelle propriété du matériau intervient dans la loi de Hooke ?
        en: Which property of the material is in Hooke's law?
    solution:
      fr: >-
        L'allongement $\Delta L = N L/(E S)$ ne dépend du matériau que par son module d'Young, qui est
        presque le même pour tous les aciers, de 200 à 210 GPa. Une meilleure nuance élève $R_e$, donc
        le coefficient de sécurité ; pour gagner en rigidité, il faut augmenter la section ou raccourcir
        la barre.
      en: >-
        The extension $\Delta L = N L/(E S)$ depends on the material only through its Young's modulus,
        which is nearly the same for all steels, 200 to 210 GPa. A better grade raises $R_e$, and so the
        safety factor. To gain stiffness, the section must be larger or the bar shorter.

forms:
  section:
    round:
      words:
        name: {fr: rond plein, en: round bar}
        shape: {fr: un disque de diamètre $d$, en: a disc of diameter $d$}
        area: \frac{\pi d^2}{4}
    tube:
      words:
        name: {fr: tube, en: tube}
        shape: {fr: une couronne de diamètres $d$ et $D$, en: a ring of diameters $d$ and $D$}
        area: \frac{\pi\,(D^2 - d^2)}{4}
      parameters:
        d:
          values: [18 mm, 20 mm, 22 mm, 25 mm, 28 mm]
          label: {fr: diamètre intérieur, en: inner diameter}
        D: {from: d + 5 mm, to: d + 9 mm, step: 1 mm, label: {fr: diamètre extérieur, en: outer diameter}}
      symbols:
        S: {value: pi*(D^2 - d^2)/4, unit: mm^2}
      questions:
        sigma_formula: {symbols: [F, D, d], answer: 4*F/(pi*(D^2 - d^2))}
        delta_formula: {symbols: [F, L, E, D, d], answer: 4*F*L/(pi*E*(D^2 - d^2))}
    flat:
      words:
        name: {fr: plat, en: flat bar}
        shape:
          fr: un rectangle de largeur $b$ et d'épaisseur $e$
          en: a rectangle of width $b$ and thickness $e$
        area: b\,e
      parameters:
        d: removed
        b: {from: 25 mm, to: 45 mm, step: 5 mm, label: {fr: largeur, en: width}}
        e: {values: [6 mm, 8 mm, 10 mm], label: {fr: épaisseur, en: thickness}}
      symbols:
        S: {value: b*e, unit: mm^2}
      questions:
        sigma_formula: {symbols: [F, b, e], answer: F/(b*e), mistakes: {diameter-for-radius: removed}}
        delta_formula: {symbols: [F, L, E, b, e], answer: F*L/(E*b*e)}
        sigma: {mistakes: {diameter-for-radius: removed}}
    square_tube:
      words:
        name: {fr: tube carré, en: square tube}
        shape:
          fr: un carré creux de côtés extérieur $a$ et intérieur $c$
          en: a hollow square of outer side $a$ and inner side $c$
        area: a^2 - c^2
      parameters:
        d: removed
        a: {values: [20 mm, 25 mm, 30 mm, 35 mm], label: {fr: côté extérieur, en: outer side}}
        c: {from: a - 6 mm, to: a - 4 mm, step: 1 mm, label: {fr: côté intérieur, en: inner side}}
      symbols:
        S: {value: a^2 - c^2, unit: mm^2}
      questions:
        sigma_formula: {symbols: [F, a, c], answer: F/(a^2 - c^2), mistakes: {diameter-for-radius: removed}}
        delta_formula: {symbols: [F, L, E, a, c], answer: F*L/(E*(a^2 - c^2))}
        sigma: {mistakes: {diameter-for-radius: removed}}
  load:
    single:
      words:
        name: {fr: une suspente, en: one hanger}
        what:
          fr: L'une de ses traverses tire avec la force $F$ sur une seule suspente.
          en: One of its cross-beams pulls with the force $F$ on a single hanger.
    pair:
      words:
        name: {fr: deux suspentes, en: two hangers}
        what:
          fr: >-
            L'une de ses traverses, chargée en son milieu par la force $Q$, est tenue à ses bouts par
            deux suspentes identiques, et tire sur chacune avec une force $F$.
          en: >-
            One of its cross-beams, loaded at its middle by the force $Q$, is held at its ends by two
            identical hangers, and pulls on each with a force $F$.
      rename: {F: T}
      parameters:
        Q:
          from: 30 kN
          to: 120 kN
          step: 1 kN
          label: {fr: charge de la traverse, en: load on the cross-beam}
      symbols:
        F: {value: Q/2, unit: kN, label: {fr: force sur une suspente, en: force on one hanger}}
      questions:
        sigma:
          solution:
            fr: >-
              On isole la traverse. Par symétrie, les deux suspentes portent la même force, donc
              $2F - Q = 0$. La contrainte est cette force divisée par l'aire d'une section.
            en: >-
              Isolate the cross-beam. By symmetry both hangers carry the same force, so $2F - Q = 0$.
              The stress is this force over the area of one section.
          mistakes:
            one-hanger:
              answer: 2*sigma
              credit: 0.5
              feedback:
                fr: Les deux suspentes se partagent la charge.
                en: The two hangers share the load.
    mass:
      words:
        name: {fr: masse suspendue, en: hanging mass}
        what:
          fr: L'une de ses traverses fait porter à une seule suspente le poids $F$ d'une masse $m$.
          en: One of its cross-beams puts the weight $F$ of a mass $m$ on a single hanger.
      rename: {F: P}
      parameters:
        m: {from: 1500 kg, to: 6000 kg, step: 50 kg, label: {fr: masse portée, en: mass carried}}
        g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration of gravity}}
      symbols:
        F: {value: m*g, unit: kN}

examples:
  - values: {F: 637 N, L: 35 m, d: 8 mm, E: 1.35 GPa}
    answers: {sigma: 12.67 MPa, delta_L: 328.6 mm}
  - values: {section: flat, load: pair, Q: 60 kN, L: 4 m, b: 30 mm, e: 10 mm, E: 200 GPa, R_e: 235 MPa, delta: 3 mm}
    answers: {sigma: 100 MPa, delta_L: 2 mm, s: 2.35, S_min: 255.3 mm^2}
