version: 1
title: {fr: Commande hydraulique d'un frein à disque, en: Hydraulic control of a disc brake}
objective:
  fr: Suivre l'effort de la commande jusqu'au disque, à travers un levier, un liquide et un étrier.
  en: Follow the force from the control to the disc, through a lever, a fluid and a caliper.
difficulty: 1
duration: 30
skills:
  - {fr: Transmission hydraulique d'un effort, en: Hydraulic transmission of a force}
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Moment d'une force, en: Moment of a force}
statement:
  fr: |
    {{ vehicle.control }}

    Le piston du maître-cylindre, de {{ vehicle.master }}, comprime un liquide incompressible.
    {{ mount.caliper }} de {{ vehicle.piston }}. Les deux plaquettes frottent sur le disque avec un
    coefficient $f$ ; on ramène leur action au rayon $r$. Au repos, chacune est à la distance $j$ du
    disque. On néglige les poids, les ressorts et le frottement des joints et des guidages.
  en: |
    {{ vehicle.control }}

    The piston of the master cylinder, of {{ vehicle.master }}, presses on an incompressible fluid.
    {{ mount.caliper }} of {{ vehicle.piston }}. The two pads rub on the disc with a coefficient $f$; their
    action is taken to lie at the radius $r$. At rest, each is at a distance $j$ from the disc. Weights,
    springs and the friction of seals and guides are neglected.
figure:
  file: caliper.svg.j2
  alt:
    fr: >-
      À gauche, la commande : {{ vehicle.plain }}. Une conduite relie le maître-cylindre à l'étrier, en
      coupe à droite. {{ mount.plain }} Le centre des deux plaquettes est à la distance r de l'axe du
      disque.
    en: >-
      Left, the control: {{ vehicle.plain }}. A pipe joins the master cylinder to the caliper, in section
      on the right. {{ mount.plain }} The centre of the two pads is at a distance r from the axis of the
      disc.

parameters:
  F_p: {from: 80 N, to: 200 N, step: 5 N, label: {fr: effort de commande, en: control force}}
  k: {from: 10, to: 16, step: 0.5, label: {fr: gain de la pédale assistée, en: gain of the assisted pedal}}
  d_m: {from: 19 mm, to: 25 mm, step: 1 mm, label: {fr: diamètre du maître-cylindre, en: master cylinder bore}}
  d_p: {from: 48 mm, to: 60 mm, step: 1 mm, label: {fr: diamètre d'un piston d'étrier, en: caliper piston diameter}}
  f:
    from: 0.34
    to: 0.45
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  r: {from: 100 mm, to: 135 mm, step: 1 mm, label: {fr: rayon de frottement, en: friction radius}}
  j: {from: 0.08 mm, to: 0.2 mm, step: 0.01 mm, label: {fr: jeu de chaque plaquette, en: clearance of each pad}}
  C_a:
    from: 800 N.m
    to: 1400 N.m
    step: 20 N.m
    label: {fr: couple qui bloque la roue, en: torque that locks the wheel}
constraints: [0.55*C_a < C < 1.6*C_a]
symbols:
  S_m: {value: pi*d_m^2/4, unit: mm^2}
  S_p: {value: pi*d_p^2/4, unit: mm^2}

questions:
  - id: p_formula
    tex: p
    ask: {fr: Exprimer la pression $p$ du liquide., en: Express the pressure $p$ of the fluid.}
    symbols: [F_p, k, d_m]
    answer: k*F_p/S_m
    unit: MPa
    hints:
      - fr: Chercher l'effort sur la tige du maître-cylindre, puis isoler son piston.
        en: Look for the force on the rod of the master cylinder, then isolate its piston.
    solution:
      fr: |
        {{ vehicle.lever }}

        On isole le piston du maître-cylindre, de section $S_m$. Selon son axe, il subit l'effort $kF_p$ de
        la tige et la poussée du liquide :
        $$kF_p - p\,S_m = 0 \quad\Rightarrow\quad p = \frac{kF_p}{S_m}{% if vehicle != 'bicycle' %} \qquad S_m = \frac{\pi d_m^2}{4}{% endif %}$$
      en: |
        {{ vehicle.lever }}

        Isolate the piston of the master cylinder, of area $S_m$. Along its axis it bears the force $kF_p$
        of the rod and the thrust of the fluid:
        $$kF_p - p\,S_m = 0 \quad\Rightarrow\quad p = \frac{kF_p}{S_m}{% if vehicle != 'bicycle' %} \qquad S_m = \frac{\pi d_m^2}{4}{% endif %}$$
    mistakes:
      - id: no-lever
        answer: F_p/S_m
        feedback: &no-lever
          fr: L'effort de commande est multiplié avant d'atteindre le piston.
          en: The control force is multiplied before it reaches the piston.

  - id: F_formula
    tex: F
    ask:
      fr: Exprimer l'effort normal $F$ d'un piston de l'étrier sur sa plaquette.
      en: Express the normal force $F$ of a caliper piston on its pad.
    symbols: [F_p, k, d_m, d_p]
    answer: k*F_p*d_p^2/d_m^2
    also: [p_formula*S_p]
    unit: N
    hints:
      - fr: La pression est la même dans tout le circuit.
        en: The pressure is the same throughout the circuit.
    solution:
      fr: |
        Le liquide est au repos : d'après le principe de Pascal, la pression $p = kF_p/S_m$ du
        maître-cylindre règne aussi dans l'étrier. On isole un piston de l'étrier, de section $S_p$, entre
        le liquide et la plaquette :
        $$p\,S_p - F = 0 \quad\Rightarrow\quad F = kF_p\,\frac{S_p}{S_m}$$
        {{ vehicle.then }}
      en: |
        The fluid is at rest: by Pascal's principle, the pressure $p = kF_p/S_m$ of the master cylinder
        also holds in the caliper. Isolate a caliper piston, of area $S_p$, between the fluid and the pad:
        $$p\,S_p - F = 0 \quad\Rightarrow\quad F = kF_p\,\frac{S_p}{S_m}$$
        {{ vehicle.then }}
    remark:
      fr: Le circuit agit comme un second levier, dont le rapport est celui des sections.
      en: The circuit acts as a second lever, whose ratio is that of the areas.
    mistakes:
      - id: inverted
        answer: k*F_p*S_m/S_p
        feedback:
          fr: À pression égale, le grand piston donne le grand effort.
          en: At the same pressure, the large piston gives the large force.

  - id: other_pad
    points: 0.5
    ask:
      fr: >-
        La plaquette de gauche presse le disque avec un effort $F$. Avec quel effort celle de droite le
        presse-t-elle ?
      en: >-
        The left pad presses on the disc with a force $F$. With what force does the right one press on it?
    options: {none: $0$, quarter: $F/4$, half: $F/2$, same: $F$, double: $2F$}
    answer: same
    hints:
      - fr: Le liquide pousse sur toutes les parois qu'il touche.
        en: The fluid pushes on every wall that it touches.
    solution:
      fr: |
        {% if mount == 'floating' %}On isole l'ensemble formé de l'étrier, du piston, du liquide qu'ils
        enferment et des deux plaquettes. La glissière ne transmet rien selon l'axe du disque : seules
        restent les deux actions du disque, qui sont donc opposées.{% else %}Les deux pistons ont la même
        section et reçoivent la même pression : l'équilibre de chacun donne le même effort.{% endif %}
      en: |
        {% if mount == 'floating' %}Isolate together the caliper, the piston, the fluid that they enclose
        and the two pads. The caliper's slide carries nothing along the axis of the disc: only the two actions of
        the disc remain, so they are opposite.{% else %}The two pistons have the same area and bear the
        same pressure: the equilibrium of each gives the same force.{% endif %}
    remark:
      fr: >-
        Un étrier flottant à un piston serre autant qu'un étrier fixe à deux pistons opposés de même
        taille.
      en: >-
        A floating caliper with one piston clamps as hard as a fixed one with two opposed pistons of the
        same size.

  - id: C_formula
    tex: C
    ask:
      fr: Exprimer le couple de freinage $C$ sur le disque, compté positivement.
      en: Express the magnitude $C$ of the braking torque on the disc.
    symbols: [f, r, F_p, k, d_m, d_p]
    answer: 2*f*r*k*F_p*d_p^2/d_m^2
    also: [2*f*r*F_formula]
    unit: N.m
    hints:
      - {fr: Compter les faces qui frottent., en: Count the faces that rub.}
    solution:
      fr: |
        Chaque face du disque reçoit l'effort normal $F = kF_p\,S_p/S_m$ et glisse sous sa plaquette :
        d'après la loi de Coulomb, elle subit un effort tangentiel $fF$, de bras de levier $r$. Les deux
        moments s'ajoutent :
        $$C = 2 \times fF \times r = 2fr\,kF_p\,\frac{S_p}{S_m}$$
        {{ vehicle.then }}
      en: |
        Each face of the disc receives the normal force $F = kF_p\,S_p/S_m$ and slips under its pad: by
        Coulomb's law it bears a tangential force $fF$, with the lever arm $r$. The two moments add up:
        $$C = 2 \times fF \times r = 2fr\,kF_p\,\frac{S_p}{S_m}$$
        {{ vehicle.then }}
    mistakes:
      - id: one-pad
        answer: C_formula/2
        credit: 0.5
        feedback: &one-pad {fr: Le disque frotte par ses deux faces., en: The disc rubs on both its faces.}

  - id: p
    ask: {fr: Calculer la pression $p$ du liquide., en: Calculate the pressure $p$ of the fluid.}
    answer: p_formula
    unit: MPa
    plausible: [1 MPa, 12 MPa]
    hints:
      - fr: Un mégapascal vaut un newton par millimètre carré.
        en: A megapascal is a newton per square millimetre.
    solution:
      fr: La pression est l'effort sur la tige, divisé par la section du maître-cylindre.
      en: The pressure is the force on the rod, divided by the area of the master cylinder.
    remark:
      fr: >-
        Un mégapascal vaut 10 bar : un circuit de freinage travaille à plusieurs dizaines de bars.
      en: >-
        A megapascal is 10 bar: a brake circuit works at some tens of bars.
    mistakes:
      - {id: no-lever, answer: p/k, feedback: *no-lever}
      - id: diameter-for-radius
        answer: p/4
        credit: 0.5
        feedback:
          fr: L'aire d'un disque se calcule avec son rayon.
          en: The area of a disc is worked out from its radius.

  - id: F
    ask:
      fr: Calculer l'effort normal $F$ d'une plaquette sur le disque.
      en: Calculate the normal force $F$ of one pad on the disc.
    answer: p*S_p
    also: [F_formula]
    unit: kN
    plausible: [0.4 kN, 35 kN]
    hints:
      - {fr: Un effort est une pression multipliée par une aire., en: A force is a pressure times an area.}
    solution:
      fr: La plaquette transmet au disque la poussée du liquide sur un piston de l'étrier.
      en: The pad passes on to the disc the thrust of the fluid on one caliper piston.
    remark:
      fr: L'effort de commande est multiplié par {{ (F/F_p)|round }} environ.
      en: The control force is multiplied by about {{ (F/F_p)|round }}.
    mistakes:
      - id: shared-force
        answer: F/2
        feedback:
          fr: La poussée ne se partage pas entre les plaquettes.
          en: The thrust is not shared between the pads.

  - id: C
    ask:
      fr: Calculer le couple de freinage $C$, la roue tournant encore.
      en: Calculate the braking torque $C$, while the wheel still turns.
    answer: 2*f*F*r
    also: [C_formula]
    unit: N.m
    plausible: [30 N.m, 2500 N.m]
    hints:
      - {fr: Convertir le rayon en mètres., en: Convert the radius to metres.}
    solution:
      fr: Chacune des deux faces subit l'effort de frottement $fF$, au rayon $r$.
      en: Each of the two faces bears the friction force $fF$, at the radius $r$.
    mistakes:
      - {id: one-pad, answer: C/2, credit: 0.5, feedback: *one-pad}

  - id: x_m
    points: 1.5
    ask:
      fr: >-
        Calculer la course $x_m$ du piston du maître-cylindre qui amène les deux plaquettes au contact, cet
        étrier étant seul alimenté.
      en: >-
        Calculate the stroke $x_m$ of the master piston that brings both pads into contact, if it feeds
        this caliper alone.
    answer: 2*j*S_p/S_m
    unit: mm
    plausible: [0.3 mm, 6 mm]
    hints:
      - fr: Le volume chassé du maître-cylindre entre dans l'étrier.
        en: The volume driven out of the master cylinder enters the caliper.
    solution:
      fr: |
        {% if mount == 'floating' %}Le piston avance de $j$ et l'étrier recule de $j$ : le piston sort de
        $2j$ de son alésage.{% else %}Chacun des deux pistons avance de $j$.{% endif %} Le liquide est
        incompressible, donc son volume se conserve :
        $$S_m\,x_m = 2j\,S_p$$
      en: |
        {% if mount == 'floating' %}The piston advances by $j$ and the caliper moves back by $j$: the
        piston comes $2j$ out of its bore.{% else %}Each of the two pistons advances by $j$.{% endif %} The
        fluid is incompressible, so its volume is conserved:
        $$S_m\,x_m = 2j\,S_p$$
    remark:
      fr: >-
        Ce que l'on gagne en effort se perd en course : c'est pourquoi le jeu est si faible.
      en: >-
        What is gained in force is lost in travel: that is why the clearance is so small.
    mistakes:
      - id: one-pad
        answer: x_m/2
        credit: 0.5
        feedback:
          fr: Il y a un jeu à rattraper de chaque côté du disque.
          en: There is a clearance to close on each side of the disc.

  - id: locks
    points: 0.5
    ask:
      fr: >-
        Le pneu ne peut équilibrer un couple supérieur à $C_a$. Cet effort de commande bloque-t-il la
        roue ?
      en: The tyre cannot balance a torque above $C_a$. Does this control force lock the wheel?
    answer: C > C_a
    says: {yes: [bloque, bloquée, locks, locked], no: [tourne, roule, turns, rolls]}
    hints:
      - fr: Comparer le couple du frein à celui que permet l'adhérence.
        en: Compare the torque of the brake with that which grip allows.
    solution:
      fr: >-
        Si le couple du frein dépasse celui que la route peut exercer sur le pneu, la roue ralentit jusqu'à
        s'arrêter, et le pneu glisse.
      en: >-
        If the torque of the brake exceeds that which the road can exert on the tyre, the wheel slows to a
        stop, and the tyre skids.

forms:
  vehicle:
    car:
      words:
        name: {fr: automobile, en: car}
        control:
          fr: >-
            Le conducteur d'une automobile appuie sur la pédale de frein avec un effort $F_p$. Le levier de
            la pédale et l'assistance le multiplient, ensemble, par $k$. On étudie le frein d'une roue
            avant.
          en: >-
            The driver of a car presses the brake pedal with a force $F_p$. The lever of the pedal and the
            booster together multiply it by $k$. We study the brake of one front wheel.
        master: &master {fr: diamètre $d_m$, en: diameter $d_m$}
        piston: &piston {fr: diamètre $d_p$, en: diameter $d_p$}
        plain:
          fr: l'effort du pied, multiplié par k, pousse le piston du maître-cylindre
          en: the force of the foot, multiplied by k, pushes the master piston
        lever:
          fr: La pédale et l'assistance multiplient l'effort du pied par $k$.
          en: The pedal and the booster multiply the force of the foot by $k$.
        then:
          fr: Le rapport des sections vaut $S_p/S_m = d_p^2/d_m^2$.
          en: The ratio of the areas is $S_p/S_m = d_p^2/d_m^2$.
    motorcycle:
      words:
        name: {fr: moto, en: motorcycle}
        control:
          fr: >-
            Un motard serre le levier de frein avant avec un effort $F_p$, à la distance $b$ de son pivot
            $O$. Le levier pousse la tige du maître-cylindre à la distance $a$ de $O$. Ces deux efforts
            sont perpendiculaires au levier.
          en: >-
            A motorcyclist pulls the front brake lever with a force $F_p$, at a distance $b$ from its pivot
            $O$. The lever pushes the rod of the master cylinder at a distance $a$ from $O$. Both forces
            are square to the lever.
        master: *master
        piston: *piston
        plain:
          fr: >-
            un levier de pivot O pousse la tige à la distance a de O, et la main agit à la distance b de O
          en: >-
            a lever pivoted at O pushes the rod at a distance a from O, and the hand acts at a distance b
            from O
        lever:
          fr: >-
            On isole le levier. Les moments en $O$ s'équilibrent : $F_p\,b - F_t\,a = 0$. La tige reçoit
            donc $F_t = kF_p$, avec $k = b/a$.
          en: >-
            Isolate the lever. The moments about $O$ balance: $F_p\,b - F_t\,a = 0$. So the rod receives
            $F_t = kF_p$, with $k = b/a$.
        then:
          fr: Le levier donne $k = b/a$, et le rapport des sections vaut $S_p/S_m = d_p^2/d_m^2$.
          en: The lever gives $k = b/a$, and the ratio of the areas is $S_p/S_m = d_p^2/d_m^2$.
      parameters:
        F_p: {from: 70 N, to: 160 N}
        a:
          from: 18 mm
          to: 24 mm
          step: 1 mm
          label: &arm {fr: distance du pivot à la tige, en: from the pivot to the rod}
        b:
          from: 120 mm
          to: 150 mm
          step: 5 mm
          label: {fr: distance du pivot à la main, en: from the pivot to the hand}
        d_m: {from: 12 mm, to: 15 mm}
        d_p: {from: 32 mm, to: 42 mm}
        r: {from: 115 mm, to: 145 mm}
        C_a: {from: 450 N.m, to: 750 N.m, step: 10 N.m}
      symbols:
        k: b/a
      questions:
        p_formula: {symbols: [F_p, a, b, d_m]}
        F_formula: {symbols: [F_p, a, b, d_m, d_p]}
        C_formula: {symbols: [f, r, F_p, a, b, d_m, d_p]}
    bicycle:
      words:
        name: {fr: vélo, en: bicycle}
        control:
          fr: >-
            Un cycliste serre le levier de frein arrière avec un effort $F_p$. Le levier pousse la tige du
            maître-cylindre à la distance $a$ de son pivot $O$ ; le doigt agit à la distance $b$ **au-delà
            de la tige**. Ces deux efforts sont perpendiculaires au levier.
          en: >-
            A cyclist pulls the rear brake lever with a force $F_p$. The lever pushes the rod of the master
            cylinder at a distance $a$ from its pivot $O$; the finger acts at a distance $b$ **beyond the
            rod**. Both forces are square to the lever.
        master: {fr: section $S_m$, en: area $S_m$}
        piston: {fr: section $S_p$, en: area $S_p$}
        plain:
          fr: >-
            un levier de pivot O pousse la tige à la distance a de O, et le doigt agit à la distance b
            au-delà de la tige
          en: >-
            a lever pivoted at O pushes the rod at a distance a from O, and the finger acts at a distance b
            beyond the rod
        lever:
          fr: >-
            On isole le levier. Les moments en $O$ s'équilibrent : $F_p\,(a + b) - F_t\,a = 0$. La tige
            reçoit donc $F_t = kF_p$, avec $k = (a + b)/a$.
          en: >-
            Isolate the lever. The moments about $O$ balance: $F_p\,(a + b) - F_t\,a = 0$. So the rod
            receives $F_t = kF_p$, with $k = (a + b)/a$.
        then: {fr: Le levier donne $k = (a + b)/a$., en: The lever gives $k = (a + b)/a$.}
      parameters:
        F_p: {from: 30 N, to: 70 N, step: 2 N}
        a: {from: 11 mm, to: 15 mm, step: 1 mm, label: *arm}
        b:
          from: 55 mm
          to: 75 mm
          step: 1 mm
          label: {fr: distance de la tige au doigt, en: from the rod to the finger}
        d_m: removed
        d_p: removed
        S_m:
          from: 64 mm^2
          to: 94 mm^2
          step: 2 mm^2
          label: {fr: section du maître-cylindre, en: master cylinder area}
        S_p:
          from: 350 mm^2
          to: 490 mm^2
          step: 10 mm^2
          label: {fr: section d'un piston d'étrier, en: caliper piston area}
        r: {from: 70 mm, to: 95 mm}
        C_a: {from: 70 N.m, to: 130 N.m, step: 2 N.m}
      symbols:
        k: (a + b)/a
      questions:
        p_formula: {symbols: [F_p, a, b, S_m]}
        F_formula: {symbols: [F_p, a, b, S_m, S_p], answer: k*F_p*S_p/S_m}
        C_formula: {symbols: [f, r, F_p, a, b, S_m, S_p], answer: 2*f*r*k*F_p*S_p/S_m}
        p: {mistakes: {diameter-for-radius: removed}}
  mount:
    floating:
      words:
        name: {fr: étrier flottant, en: floating caliper}
        caliper:
          fr: >-
            L'étrier est **flottant** : il coulisse librement selon l'axe du disque et porte un seul piston
          en: >-
            The caliper is **floating**: it slides freely along the axis of the disc and holds a single
            piston
        plain:
          fr: >-
            L'étrier coulisse selon l'axe du disque ; son piston pousse la plaquette de gauche, et son
            corps porte celle de droite.
          en: >-
            The caliper slides along the axis of the disc; its piston pushes the left pad, and its body
            carries the right one.
    fixed:
      words:
        name: {fr: étrier fixe, en: fixed caliper}
        caliper:
          fr: L'étrier est **fixe** et porte deux pistons opposés, reliés au même circuit, chacun
          en: The caliper is **fixed** and holds two opposed pistons, fed by the same circuit, each
        plain:
          fr: L'étrier est fixe ; de chaque côté du disque, un piston pousse une plaquette.
          en: The caliper is fixed; on each side of the disc, a piston pushes a pad.
  notation:
    usual:
      words: {name: {fr: effort Fp, en: force Fp}}
    other:
      words: {name: {fr: effort Q, en: force Q}}
      rename: {F_p: Q}

examples:
  - values: {F_p: 200 N, k: 12, d_m: 22 mm, d_p: 54 mm, f: 0.4, r: 110 mm, j: 0.1 mm}
    answers: {p: 6.314 MPa, F: 14.46 kN, C: 1272 N.m, x_m: 1.205 mm}
  - values: {vehicle: bicycle, F_p: 50 N, a: 12 mm, b: 60 mm, S_m: 80 mm^2, S_p: 400 mm^2, f: 0.4, r: 80 mm}
    answers: {p: 3.75 MPa, F: 1.5 kN, C: 96 N.m}
