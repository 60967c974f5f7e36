version: 1
title: {fr: Blocage d'une roue au freinage, en: Locking a wheel under braking}
objective:
  fr: >-
    Trouver l'effort de freinage au-delà duquel le pneu glisse, puis le temps que met la roue à se
    bloquer.
  en: Find the braking force beyond which the tyre slides, then how long the wheel takes to lock.
difficulty: 2
duration: 30
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Moment d'une force, en: Moment of a force}
  - {fr: Théorème du moment dynamique, en: Dynamics of a rotating body}
statement:
  fr: >-
    Une voiture sans ABS roule à la vitesse $V_0$, dans le sens de $\vec{x}$, sur une route
    horizontale. On suppose ses quatre roues également chargées, même au freinage, et l'on néglige
    la résistance au roulement.


    On isole une roue avec son disque de frein ; elle tourne sans frottement autour de l'axe
    $(O, \vec{z})$. Le frottement des deux plaquettes sur le disque est modélisé par une force
    unique d'intensité $F$, appliquée en $P$. La route exerce en $I$ un effort normal et un effort
    tangentiel d'intensité $T$.
  en: >-
    A car without ABS is travelling at speed $V_0$, in the direction of $\vec{x}$, on a level road.
    Assume that its four wheels are equally loaded, even under braking, and neglect rolling
    resistance.


    Consider one wheel with its brake disc; it turns without friction about the axis $(O, \vec{z})$.
    The friction of the two pads on the disc is modelled as a single force of magnitude $F$ acting
    at $P$. At $I$, the road exerts a normal force and a tangential force of magnitude $T$.
figure:
  file: wheel-lock.svg.j2
  alt:
    fr: >-
      Une roue de centre O et de rayon R roule vers la droite et touche la route en I. Les
      plaquettes frottent sur son disque en P, au rayon r. Des flèches repérées par des lettres
      partent de I et de P.
    en: >-
      A wheel of centre O and radius R rolls to the right and touches the road at I. The pads rub on
      its disc at P, at radius r. Lettered arrows start from I and from P.
arrows: [road_forward, road_backward, road_down, pad_with, pad_against, pad_outward]

parameters:
  m:
    {from: 950 kg, to: 1900 kg, step: 10 kg, label: {fr: masse de la voiture, en: mass of the car}}
  g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration due to gravity}}
  V0:
    {from: 50 km/h, to: 130 km/h, step: 10 km/h, label: {fr: vitesse de la voiture, en: speed of the car}}
  f0:
    from: 0.4
    to: 0.9
    step: 0.05
    aliases: [f, mu]
    label: {fr: coefficient d'adhérence du pneu, en: friction coefficient of the tyre}
  R: {from: 280 mm, to: 350 mm, step: 5 mm, label: {fr: rayon de la roue, en: radius of the wheel}}
  r:
    from: 0.35*R
    to: 0.44*R
    step: 1 mm
    label: {fr: rayon d'action des plaquettes, en: effective radius of the pads}
  J:
    from: 0.8 kg.m^2
    to: 1.6 kg.m^2
    step: 0.05 kg.m^2
    label:
      fr: moment d'inertie de la roue et du disque
      en: moment of inertia of the wheel and disc
  F1:
    from: max(1.3*f0*m*g*R/(4*r), 500 N)
    to: max(1.8*f0*m*g*R/(4*r), 1000 N)
    step: 100 N
    label: {fr: valeur de $F$ en freinage brutal, en: value of $F$ in a panic stop}
constraints: [t_b < 0.6 s]

questions:
  - id: road_direction
    type: arrow
    ask:
      fr: >-
        Pendant le freinage, quelle flèche représente l'effort tangentiel de la route sur le pneu ?
      en: While the car is braking, which arrow shows the tangential force of the road on the tyre?
    answer: road_backward
    points: 0.5
    options:
      road_forward:
        feedback:
          fr: Un effort dans ce sens accélérerait la voiture. C'est celui du pneu sur la route.
          en: A force that way would speed the car up. It is the force of the tyre on the road.
      road_down:
        feedback:
          fr: Un effort tangentiel est contenu dans le plan du contact.
          en: A tangential force lies in the plane of the contact.
    hints:
      - fr: Quelle action extérieure à la voiture peut la ralentir ?
        en: Which force from outside the car can slow it down?
    solution:
      fr: >-
        Freiné, le pneu tend à glisser vers l'avant sur la route, qui le retient vers l'arrière.
        C'est cette action, extérieure à la voiture, qui la ralentit.
      en: >-
        When braked, the tyre tends to slide forwards on the road, which holds it back. This force,
        external to the car, is what slows it down.

  - id: pad_direction
    type: arrow
    ask:
      fr: Quelle flèche représente le frottement des plaquettes sur le disque ?
      en: Which arrow shows the friction of the pads on the disc?
    answer: pad_against
    points: 0.5
    options:
      pad_with:
        feedback:
          fr: Cette force entraînerait le disque. C'est celle du disque sur les plaquettes.
          en: That force would drive the disc. It is the force of the disc on the pads.
      pad_outward:
        feedback:
          fr: >-
            Une force radiale n'a pas de moment en $O$ : elle ne freinerait pas la roue.
          en: A radial force has no moment about $O$, so it would not brake the wheel.
    hints:
      - fr: Tracer d'abord la vitesse du point $P$ du disque par rapport aux plaquettes.
        en: First draw the velocity of the point $P$ of the disc relative to the pads.
    solution:
      fr: >-
        En $P$, le disque glisse entre les plaquettes perpendiculairement à $OP$, dans le sens de la
        rotation. Le frottement qu'il subit est opposé à ce glissement.
      en: >-
        At $P$ the disc slides between the pads at right angles to $OP$, in the direction of
        rotation. The friction on it opposes that sliding.

  - id: T
    label: {fr: effort tangentiel sur un pneu, en: tangential force on one tyre}
    ask:
      fr: Calculer $T$ lorsque le pneu est à la limite du glissement.
      en: Calculate $T$ when the tyre is on the point of slipping.
    answer: f0*m*g/4
    bound: greatest
    unit: N
    plausible: [900 N, 4300 N]
    hints:
      - fr: Chercher d'abord l'effort normal sur une seule roue.
        en: First find the normal force on a single wheel.
    solution:
      fr: >-
        Chaque roue porte le quart du poids : $N = mg/4$. À la limite du glissement, $T = f_0 N$.
      en: >-
        Each wheel carries a quarter of the weight: $N = mg/4$. On the point of slipping,
        $T = f_0 N$.
    mistakes:
      - id: whole-weight
        answer: 4*T
        feedback: &shared
          fr: Une roue ne porte pas tout le poids de la voiture.
          en: One wheel does not carry the whole weight of the car.
      - id: one-axle
        answer: 2*T
        feedback:
          fr: Le poids se répartit sur quatre roues, et non sur deux.
          en: The weight is shared by four wheels, not two.
      - id: normal-force
        answer: m*g/4
        feedback:
          fr: C'est l'effort normal. Il reste à appliquer la loi de Coulomb.
          en: That is the normal force. Coulomb's law has yet to be applied.

  - id: C
    label: {fr: couple de freinage limite, en: limiting braking torque}
    ask:
      fr: >-
        En déduire le couple de freinage $C$ qui amène le pneu à cette limite. Tant que la roue ne
        dérape pas, on néglige son inertie.
      en: >-
        Hence find the braking torque $C$ that brings the tyre to this limit. As long as the wheel
        is not skidding, neglect its inertia.
    answer: T*R
    bound: greatest
    unit: N.m
    plausible: [250 N.m, 1500 N.m]
    hints:
      - fr: >-
          Écrire l'équation des moments en $O$ : l'action de l'axe n'y figure pas.
        en: >-
          Take moments about $O$: the force from the axle drops out.
    solution:
      fr: >-
        Le poids de la roue, l'action de l'axe et l'effort normal ont un moment nul en $O$. Le
        couple de freinage équilibre donc le seul moment de l'effort tangentiel, de bras de levier
        $R$.
      en: >-
        The weight of the wheel, the force from the axle and the normal force have no moment about
        $O$. The braking torque therefore balances the moment of the tangential force alone, whose
        lever arm is $R$.
    mistakes:
      - id: pad-radius
        answer: T*r
        feedback:
          fr: >-
            L'effort de la route s'applique en $I$ : quel est son bras de levier ?
          en: >-
            The force from the road acts at $I$: what is its lever arm?
      - id: diameter
        answer: 2*T*R
        credit: 0.5
        feedback:
          fr: >-
            Le bras de levier se mesure depuis l'axe : ce n'est pas un diamètre.
          en: >-
            A lever arm is measured from the axis: it is not a diameter.

  - id: F_formula
    tex: F
    ask:
      fr: Exprimer la force de frottement $F$ sur le disque à cette limite.
      en: Find an expression for the friction force $F$ on the disc at this limit.
    answer: f0*m*g*R/(4*r)
    also: [T*R/r]
    symbols: [f0, m, g, R, r]
    unit: N
    hints:
      - fr: Le couple de freinage est le moment en $O$ de la force appliquée en $P$.
        en: The braking torque is the moment about $O$ of the force at $P$.
    solution:
      fr: Le couple de freinage vaut $Fr$, d'où $Fr = TR$ avec $T = f_0 mg/4$.
      en: The braking torque is $Fr$, so $Fr = TR$ with $T = f_0 mg/4$.
    mistakes:
      - id: radii-swapped
        answer: T*r/R
        feedback: &lever
          fr: >-
            Les bras de levier sont intervertis. À moments égaux, la force la plus proche de l'axe
            est la plus grande.
          en: >-
            The lever arms are swapped. For equal moments, the force nearer the axis is the larger
            one.
      - {id: whole-weight, answer: 4*T*R/r, feedback: *shared}

  - id: F
    label: {fr: force de frottement limite sur le disque, en: limiting friction force on the disc}
    ask: {fr: Calculer cette force limite $F$., en: Calculate this limiting force $F$.}
    answer: C/r
    bound: greatest
    also: [F_formula, T*R/r]
    unit: N
    plausible: [2000 N, 12500 N]
    hints:
      - fr: Exprimer toutes les longueurs dans la même unité.
        en: Put all the lengths in the same unit.
    solution:
      fr: Au-delà de cette valeur, le couple du frein dépasse celui que la route peut équilibrer.
      en: Beyond this value, the brake's torque is more than the road can balance.
    mistakes:
      - {id: radii-swapped, answer: T*r/R, feedback: *lever}
      - id: one-pad
        answer: F/2
        credit: 0.5
        feedback:
          fr: $F$ représente le frottement des deux plaquettes réunies.
          en: $F$ stands for the friction of both pads together.

  - id: theta_dd
    tex: \ddot{\theta}
    label: {fr: décélération angulaire de la roue, en: angular deceleration of the wheel}
    ask:
      fr: >-
        Le conducteur écrase la pédale : la force sur le disque passe à $F_1$ et le pneu glisse, $T$
        gardant sa valeur limite. Calculer la décélération angulaire $\ddot{\theta}$ de la roue,
        comptée positivement quand la roue ralentit.
      en: >-
        The driver stamps on the pedal: the force on the disc rises to $F_1$ and the tyre slides,
        with $T$ staying at its limiting value. Calculate the wheel's angular deceleration
        $\ddot{\theta}$, taken as positive when the wheel slows down.
    answer: (F1*r - T*R)/J
    also: [(F1*r - C)/J, (F1 - F)*r/J]
    unit: rad/s^2
    tolerance: 3%
    points: 2
    plausible: [45 rad/s^2, 1500 rad/s^2]
    hints:
      - fr: Appliquer à la roue le théorème du moment dynamique en $O$, en projection sur $\vec{z}$.
        en: Write the equation of rotation of the wheel about the axis $(O, \vec{z})$.
      - fr: Le frein ralentit la roue, tandis que la route tend à la faire tourner.
        en: The brake slows the wheel, while the road tends to keep it turning.
    solution:
      fr: >-
        La roue tourne dans le sens négatif autour de $\vec{z}$ : sa décélération est donc son
        accélération angulaire sur $\vec{z}$. Le frein exerce le moment $+F_1 r$,
        qui la ralentit, et la route le moment $-TR$, qui l'entraîne. Le théorème du moment
        dynamique en son centre d'inertie $O$ s'écrit $J\ddot{\theta} = F_1 r - TR$.
      en: >-
        The wheel turns in the negative sense about $\vec{z}$, so its deceleration is its angular
        acceleration about $\vec{z}$. The brake exerts a moment $+F_1 r$,
        which slows it, and the road a moment $-TR$, which drives it. About its centre of mass $O$,
        the equation of rotation is $J\ddot{\theta} = F_1 r - TR$.
    mistakes:
      - id: no-road
        answer: F1*r/J
        feedback:
          fr: Même quand le pneu glisse, la route exerce un moment sur la roue.
          en: Even when the tyre slides, the road exerts a moment on the wheel.
      - id: moments-added
        answer: (F1*r + T*R)/J
        credit: 0.5
        feedback:
          fr: Le frein et la route font-ils tourner la roue dans le même sens ?
          en: Do the brake and the road turn the wheel the same way?

  - id: t_b
    tex: t_b
    label: {fr: temps de blocage, en: time to lock}
    ask:
      fr: >-
        Juste avant, la roue roulait sans glisser et la voiture avançait à la vitesse $V_0$. En
        combien de temps $t_b$ la roue se bloque-t-elle ?
      en: >-
        Just before, the wheel was rolling without slipping and the car was moving at speed $V_0$.
        Find the time $t_b$ that the wheel takes to lock.
    answer: V0/(R*theta_dd)
    unit: s
    tolerance: 3%
    plausible: [0.03 s, 1 s]
    hints:
      - fr: Le roulement sans glissement donne la vitesse angulaire initiale de la roue.
        en: Rolling without slipping gives the initial angular speed of the wheel.
    solution:
      fr: >-
        La vitesse angulaire part de $V_0/R$ et décroît au taux constant $\ddot{\theta}$. Le blocage
        est trop rapide pour que le conducteur réagisse, d'où l'intérêt de l'ABS, qui relâche la
        pression dès que la roue ralentit anormalement.
      en: >-
        The angular speed starts at $V_0/R$ and falls at the constant rate $\ddot{\theta}$. The
        wheel locks too quickly for the driver to react. Hence the need for an ABS, which releases
        the pressure as soon as the wheel slows abnormally.
    mistakes:
      - id: km-per-hour
        answer: 3.6*t_b
        feedback:
          fr: >-
            La vitesse est donnée en km/h : il faut la convertir en m/s avant de calculer.
          en: >-
            The speed is given in km/h: convert it to m/s first.

examples:
  - values:
      {m: 1000 kg, g: 9.81 m/s^2, f0: 0.8, R: 300 mm, r: 120 mm, F1: 7000 N, J: 1 kg.m^2, V0: 90 km/h}
    answers: {T: 1962 N, C: 588.6 N.m, F: 4905 N, theta_dd: 251.4 rad/s^2, t_b: 0.3315 s}
