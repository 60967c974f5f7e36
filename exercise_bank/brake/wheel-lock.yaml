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
    Une voiture sans ABS roule à la vitesse $V_0$, dans le sens de {{ heading.axis }}, sur une route
    horizontale. {{ given.load }} On néglige la résistance au roulement.


    On isole une roue{% if given == 'front' %} avant{% endif %} avec son disque de frein ; elle tourne
    sans frottement autour de l'axe $(O, \vec{z})$. Le frottement des deux plaquettes sur le disque est
    modélisé par une force unique d'intensité $F$, appliquée en $P$. La route exerce en $I$ un effort
    normal et un effort tangentiel d'intensité $T$. Tant que le pneu ne glisse pas, on néglige l'inertie
    de la roue.


    En freinage brutal, $F$ passe d'un coup à la valeur $F_1$ : le pneu glisse, et $T$ garde sa valeur
    limite.
  en: >-
    A car without ABS is travelling at speed $V_0$, in the direction of {{ heading.axis }}, on a level
    road. {{ given.load }} Neglect rolling resistance.


    Consider one{% if given == 'front' %} front{% endif %} wheel with its brake disc; it turns without
    friction about the axis $(O, \vec{z})$. The friction of the two pads on the disc is modelled as a
    single force of magnitude $F$ acting at $P$. At $I$, the road exerts a normal force and a tangential
    force of magnitude $T$. As long as the tyre does not slide, neglect the inertia of the wheel.


    In a panic stop, $F$ jumps to the value $F_1$: the tyre slides, and $T$ stays at its limiting value.
figure:
  file: wheel-lock.svg.j2
  alt:
    fr: >-
      Une roue de centre O roule vers {{ heading.side }} et touche la route en I, sous O ; x pointe vers
      la droite, y vers le haut et z vers le lecteur. Les plaquettes frottent sur le disque en P, en
      haut et en arrière de O.{% if arrows_asked %} Flèches en I : {{ letters.road_forward }} vers
      l'avant, {{ letters.road_backward }} vers l'arrière, {{ letters.road_down }} vers le bas. Flèches
      en P : {{ letters.pad_with }} tangente dans le sens de la rotation, {{ letters.pad_against }} à
      l'opposé, {{ letters.pad_outward }} radiale vers l'extérieur.{% endif %}
    en: >-
      A wheel of centre O rolls to {{ heading.side }} and touches the road at I, below O; x points to
      the right, y up and z at the reader. The pads rub on the disc at P, above and behind
      O.{% if arrows_asked %} Arrows at I: {{ letters.road_forward }} forwards,
      {{ letters.road_backward }} backwards, {{ letters.road_down }} down. Arrows at P:
      {{ letters.pad_with }} tangent in the direction of rotation, {{ letters.pad_against }} against it,
      {{ letters.pad_outward }} radially outwards.{% endif %}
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
        La voiture n'a pas d'accélération verticale : la somme des efforts normaux de la route équilibre
        son poids. {{ given.share }}
        $$N = {{ given.normal }}$$
        À la limite du glissement, la loi de Coulomb donne $T = f_0\,N$.
      en: >-
        The car has no vertical acceleration, so the normal forces from the road add up to its weight.
        {{ given.share }}
        $$N = {{ given.normal }}$$
        On the point of slipping, Coulomb's law gives $T = f_0\,N$.
    remark:
      fr: >-
        Quelle que soit la puissance du frein, la route ne peut pas retenir ce pneu davantage.
      en: >-
        However strong the brake, the road cannot hold this tyre back any harder.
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
        Calculer le couple de freinage $C$ qui amène le pneu à la limite du glissement.
      en: >-
        Calculate the braking torque $C$ that brings the tyre to the point of slipping.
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
        On isole la roue et son disque. Son poids, l'action de l'axe et l'effort normal de la route
        passent par $O$ : leur moment y est nul.


        ![La roue isolée : en I, l'effort normal N vers le haut et l'effort T vers l'arrière ; en P, la
        force F opposée à la rotation ; en O, le poids de la roue et l'action de
        l'axe.](wheel-lock-forces.svg.j2)


        L'effort tangentiel, de bras de levier {{ given.arm }},
        entraîne la roue, et le frein la retient. L'inertie étant négligée, la somme des moments en $O$
        est nulle :
        $$C - T\,R = 0$$
      en: >-
        Take the wheel and its disc as a free body. Its weight, the force from the axle and the road's
        normal force pass through $O$, and have no moment about it.


        ![The wheel as a free body: at I, the normal force N upwards and the force T backwards; at P,
        the force F against the rotation; at O, the wheel's weight and the force from the
        axle.](wheel-lock-forces.svg.j2)


        The tangential force, whose lever
        arm is {{ given.arm }}, drives the wheel, and the brake holds it back. Inertia is neglected, so
        the moments about $O$ add up to zero:
        $$C - T\,R = 0$$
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
      fr: >-
        Exprimer la force de frottement $F$ sur le disque lorsque le pneu est à la limite du glissement.
      en: >-
        Find an expression for the friction force $F$ on the disc when the tyre is on the point of
        slipping.
    answer: f0*m*g*R/(4*r)
    also: [T*R/r]
    symbols: [f0, m, g, R, r]
    unit: N
    hints:
      - fr: Le couple de freinage est le moment en $O$ de la force appliquée en $P$.
        en: The braking torque is the moment about $O$ of the force at $P$.
    solution:
      fr: >-
        Sur la roue isolée, seules deux forces ont un moment en $O$ : $F$, de bras de levier $r$, et
        $T$, de bras de levier {{ given.arm }}. Ces moments s'équilibrent :
        $$F\,r - T\,R = 0 \quad\Rightarrow\quad F = T\,\frac{R}{r}$$
        À la limite du glissement, $T = f_0\,N$, où $N$ est la charge de la roue :
        $$F = f_0 \times {{ given.normal }} \times \frac{R}{r}$$
      en: >-
        Only two forces on the wheel have a moment about $O$: $F$, with a lever arm $r$, and $T$, with a
        lever arm {{ given.arm }}. These moments balance:
        $$F\,r - T\,R = 0 \quad\Rightarrow\quad F = T\,\frac{R}{r}$$
        On the point of slipping $T = f_0\,N$, where $N$ is the load on the wheel:
        $$F = f_0 \times {{ given.normal }} \times \frac{R}{r}$$
    remark:
      fr: >-
        Plus les plaquettes sont loin de l'axe, plus la force nécessaire est faible : c'est l'intérêt
        d'un grand disque.
      en: >-
        The further the pads are from the axis, the less force is needed: that is the point of a large
        disc.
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
    ask:
      fr: >-
        Calculer la force $F$ qui amène le pneu à la limite du glissement.
      en: >-
        Calculate the force $F$ that brings the tyre to the point of slipping.
    answer: C/r
    bound: greatest
    also: [F_formula, T*R/r]
    unit: N
    plausible: [2000 N, 12500 N]
    hints:
      - fr: Exprimer toutes les longueurs dans la même unité.
        en: Put all the lengths in the same unit.
    solution:
      fr: >-
        Le couple de freinage est le moment en $O$ de la force $F$, perpendiculaire à $OP$ : $C = F\,r$.
      en: >-
        The braking torque is the moment about $O$ of the force $F$, which is perpendicular to $OP$:
        $C = F\,r$.
    remark:
      fr: >-
        Au-delà de cette valeur, le couple du frein dépasse celui que la route peut équilibrer, et la
        roue se bloque.
      en: >-
        Beyond this value the brake's torque is more than the road can balance, and the wheel locks.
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
        En freinage brutal, calculer la décélération angulaire $\ddot{\theta}$ de la roue, comptée
        positivement quand la roue ralentit.
      en: >-
        In a panic stop, calculate the wheel's angular deceleration $\ddot{\theta}$, taken as positive
        when the wheel slows down.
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
        On isole la roue et son disque, et l'on compte les moments dans le sens opposé à la rotation,
        donc sur {{ heading.moments }}. Le frein exerce le moment $+F_1\,r$, qui ralentit la roue, et la
        route le moment $-T\,R$, qui l'entraîne ; les autres actions passent par $O$. Le théorème du
        moment dynamique au centre d'inertie $O$ s'écrit
        $$J\,\ddot{\theta} = F_1\,r - T\,R$$
      en: >-
        Take the wheel and its disc as a free body, and count moments against the rotation, so about
        {{ heading.moments }}. The brake exerts a moment $+F_1\,r$, which slows the wheel, and the road
        a moment $-T\,R$, which drives it; the other forces pass through $O$. About the centre of mass
        $O$, the equation of rotation is
        $$J\,\ddot{\theta} = F_1\,r - T\,R$$
    remark:
      fr: >-
        L'excédent de couple ne sert qu'à bloquer la roue : la voiture n'est pas freinée davantage.
      en: >-
        The excess torque only serves to lock the wheel: the car is not braked any harder.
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
        Juste avant le freinage brutal, la roue roulait sans glisser et la voiture avançait à la vitesse
        $V_0$. En combien de temps $t_b$ la roue se bloque-t-elle ?
      en: >-
        Just before the panic stop, the wheel was rolling without slipping and the car was moving at
        speed $V_0$. Find the time $t_b$ that the wheel takes to lock.
    answer: V0/(R*theta_dd)
    unit: s
    tolerance: 3%
    plausible: [0.03 s, 1 s]
    hints:
      - fr: Le roulement sans glissement donne la vitesse angulaire initiale de la roue.
        en: Rolling without slipping gives the initial angular speed of the wheel.
    solution:
      fr: >-
        Le roulement sans glissement donne la vitesse angulaire initiale, $\omega_0 = V_0/R$. Elle
        décroît ensuite au taux constant $\ddot{\theta}$, jusqu'à s'annuler :
        $$\omega(t) = \frac{V_0}{R} - \ddot{\theta}\,t \qquad \omega(t_b) = 0 \quad\Rightarrow\quad \ddot{\theta}\,t_b = \frac{V_0}{R}$$
      en: >-
        Rolling without slipping gives the initial angular speed, $\omega_0 = V_0/R$. It then falls at
        the constant rate $\ddot{\theta}$, down to zero:
        $$\omega(t) = \frac{V_0}{R} - \ddot{\theta}\,t \qquad \omega(t_b) = 0 \quad\Rightarrow\quad \ddot{\theta}\,t_b = \frac{V_0}{R}$$
    remark:
      fr: >-
        Un conducteur met près d'une seconde à réagir. D'où l'intérêt de l'ABS, qui relâche la pression
        dès que la roue ralentit anormalement.
      en: >-
        A driver takes about a second to react. Hence the need for ABS, which releases the pressure
        as soon as the wheel slows abnormally.
    mistakes:
      - id: km-per-hour
        answer: 3.6*t_b
        feedback:
          fr: >-
            La vitesse est donnée en km/h : il faut la convertir en m/s avant de calculer.
          en: >-
            The speed is given in km/h: convert it to m/s first.

forms:
  given:
    mass:
      words:
        name: {fr: masse, en: mass}
        load: &equal
          fr: On suppose ses quatre roues également chargées, même au freinage.
          en: Assume that its four wheels are equally loaded, even under braking.
        share: &quarter {fr: 'Chaque roue en porte le quart :', en: 'Each wheel carries a quarter of it:'}
        normal: \frac{m\,g}{4}
        arm: $R$
    weight:
      words:
        name: {fr: poids, en: weight}
        load: *equal
        share: *quarter
        normal: \frac{W}{4}
        arm: $R$
      parameters:
        m: removed
        g: removed
        W: {from: 9.5 kN, to: 18.5 kN, step: 0.1 kN, label: {fr: poids de la voiture, en: weight of the car}}
        V0: {}
        F1: {from: "max(1.3*f0*W*R/(4*r), 500 N)", to: "max(1.8*f0*W*R/(4*r), 1000 N)"}
      questions:
        T: {answer: f0*W/4, mistakes: {normal-force: {answer: W/4}}}
        F_formula: {answer: f0*W*R/(4*r), symbols: [f0, W, R, r]}
    diameter:
      words:
        name: {fr: diamètre, en: diameter}
        load: *equal
        share: *quarter
        normal: \frac{m\,g}{4}
        arm: $R = D/2$
      parameters:
        D: {from: 560 mm, to: 700 mm, step: 5 mm, label: {fr: diamètre de la roue, en: diameter of the wheel}}
        r: {from: 0.175*D, to: 0.22*D}
        F1: {from: "max(1.3*f0*m*g*D/(8*r), 500 N)", to: "max(1.8*f0*m*g*D/(8*r), 1000 N)"}
      symbols:
        R: {value: D/2, unit: mm}
      questions:
        F_formula: {answer: f0*m*g*D/(8*r), symbols: [f0, m, g, D, r]}
    front:
      words:
        name: {fr: roue avant, en: front wheel}
        load:
          fr: Au freinage, ses deux roues avant, également chargées, portent ensemble la fraction $k$ de son poids.
          en: Under braking its two front wheels, equally loaded, together carry the fraction $k$ of its weight.
        share:
          fr: "L'essieu avant en porte la fraction $k$, que se partagent ses deux roues :"
          en: "The front axle carries the fraction $k$ of it, which its two wheels share:"
        normal: \frac{k\,m\,g}{2}
        arm: $R$
      parameters:
        k:
          from: 0.64
          to: 0.78
          step: 0.01
          label: {fr: part du poids sur l'essieu avant, en: share of the weight on the front axle}
        V0: {}
        F1: {from: "max(1.3*f0*k*m*g*R/(2*r), 500 N)", to: "max(1.8*f0*k*m*g*R/(2*r), 1000 N)"}
      questions:
        T:
          answer: f0*k*m*g/2
          plausible: [1100 N, 6600 N]
          mistakes:
            whole-weight: {answer: f0*m*g}
            normal-force: {answer: k*m*g/2}
            one-axle:
              feedback:
                fr: Deux roues se partagent la charge de l'essieu avant.
                en: Two wheels share the load on the front axle.
        C: {plausible: [300 N.m, 2300 N.m]}
        F_formula:
          answer: f0*k*m*g*R/(2*r)
          symbols: [f0, k, m, g, R, r]
          mistakes: {whole-weight: {answer: f0*m*g*R/r}}
        F: {plausible: [2600 N, 19000 N]}
        theta_dd: {plausible: [60 rad/s^2, 2300 rad/s^2]}
        t_b: {plausible: [0.015 s, 1 s]}
  heading:
    right:
      words:
        name: {fr: vers la droite, en: to the right}
        axis: $\vec{x}$
        side: {fr: la droite, en: the right}
        moments: $+\vec{z}$
    left:
      words:
        name: {fr: vers la gauche, en: to the left}
        axis: $-\vec{x}$
        side: {fr: la gauche, en: the left}
        moments: $-\vec{z}$
      rename: {r: a}

examples:
  - values:
      {m: 1000 kg, g: 9.81 m/s^2, f0: 0.8, R: 300 mm, r: 120 mm, F1: 7000 N, J: 1 kg.m^2, V0: 90 km/h}
    answers: {T: 1962 N, C: 588.6 N.m, F: 4905 N, theta_dd: 251.4 rad/s^2, t_b: 0.3315 s}
  - values: {given: front, m: 1000 kg, k: 0.7, f0: 0.8, R: 300 mm, r: 120 mm}
    answers: {T: 2746.8 N, C: 824.04 N.m, F: 6867 N}
