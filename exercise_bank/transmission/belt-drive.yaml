version: 1
title: {fr: Courroie d'une scie à ruban, en: Belt drive of a band saw}
objective:
  fr: Passer de l'équilibre d'un élément de courroie aux tensions qui évitent le patinage.
  en: Go from the equilibrium of an element of belt to the tensions that prevent slipping.
difficulty: 2
duration: 45
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Du modèle local au modèle global, en: From a local to a global model}
  - {fr: Choix d'un composant, en: Selecting a component}
statement:
  fr: |
    Un moteur entraîne le volant d'une scie à ruban par {{ belt.kind }}. {{ given.pulleys }} Leurs axes sont
    parallèles et distants de $a$. La petite poulie, motrice, reçoit le couple $C$ et tourne à vitesse
    constante.

    On note $T$ la tension du brin tendu, $t$ celle du brin mou et $\theta$ l'angle d'enroulement sur la
    petite poulie. La courroie y est **à la limite du glissement**, avec un coefficient de frottement $f$. On
    néglige sa masse, son épaisseur et sa raideur en flexion. {{ belt.more }}
  en: |
    A motor drives the wheel of a band saw through {{ belt.kind }}. {{ given.pulleys }} Their axes are
    parallel and $a$ apart. The small pulley drives; it receives the torque $C$ and turns at constant speed.

    $T$ is the tension of the tight side, $t$ that of the slack side, and $\theta$ the angle of wrap on the
    small pulley. There the belt is **about to slip**, with a friction coefficient $f$. Its mass, thickness
    and bending stiffness are neglected. {{ belt.more }}
figure:
  file: belt-drive.svg.j2
  alt:
    fr: >-
      La petite poulie, à gauche, tourne dans le sens trigonométrique et mène la grande par {{ belt.kind }}.
      Les deux brins sont rectilignes et tangents aux poulies. Le brin tendu arrive en haut de la petite
      poulie ; le brin mou la quitte en bas.
    en: >-
      The small pulley, on the left, turns anticlockwise and drives the large one through {{ belt.kind }}.
      Both sides are straight and tangent to the pulleys. The tight side reaches the top of the small pulley;
      the slack side leaves its bottom.

tables:
  belts:
    a: {name: S1, T_adm: 300 N}
    b: {name: S2, T_adm: 420 N}
    c: {name: S3, T_adm: 560 N}
    d: {name: S4, T_adm: 750 N}
    e: {name: S5, T_adm: 1000 N}
    f: {name: S6, T_adm: 1500 N}
parameters:
  d: {from: 100 mm, to: 180 mm, step: 5 mm, label: {fr: diamètre de la petite poulie, en: small pulley's diameter}}
  D: {from: 280 mm, to: 500 mm, step: 10 mm, label: {fr: diamètre de la grande poulie, en: large pulley's diameter}}
  a: {from: 550 mm, to: 1100 mm, step: 10 mm, label: {fr: entraxe, en: centre distance}}
  C: {from: 12 N.m, to: 50 N.m, step: 1 N.m, label: {fr: couple moteur, en: driving torque}}
  f: {from: 0.25, to: 0.45, step: 0.01, label: {fr: coefficient de frottement, en: friction coefficient}}
symbols:
  apart: (D - d)/(2*a)
  across: (D + d)/(2*a)
  pull: {value: 2*C/d, unit: N, tex: \Delta T}
  grip: f*theta
  degrees: {value: theta, unit: °}
  chosen: {row: belts.T_adm >= T}

questions:
  - id: theta_formula
    tex: \theta
    ask:
      fr: Exprimer, en radians, l'angle d'enroulement $\theta$ sur la petite poulie.
      en: Express, in radians, the angle of wrap $\theta$ on the small pulley.
    symbols: [d, D, a]
    answer: pi - 2*asin(apart)
    unit: rad
    hints:
      - fr: Par le centre de la petite poulie, mener la parallèle à un brin ; un triangle rectangle apparaît.
        en: >-
          Through the centre of the small pulley, draw a parallel to one side of the belt; a right triangle
          appears.
    solution:
      fr: |
        ![Le triangle O1 H O2, rectangle en H. O1 H est parallèle à un brin et fait l'angle γ avec la ligne des centres.](belt-drive-wrap.svg.j2 "7.5 cm")

        Un brin est perpendiculaire aux rayons de ses deux points de tangence. La parallèle à ce brin menée
        par $O_1$ forme donc un triangle $O_1 H O_2$ rectangle en $H$, d'hypoténuse $a$, dont le côté $O_2 H$
        est {{ belt.side }} des rayons. L'inclinaison $\gamma$ du brin sur la ligne des centres vérifie :

        $$\sin\gamma = \frac{O_2 H}{O_1 O_2} = \frac{ {{ given.large }} {{ belt.plus }} {{ given.small }} }{a}$$

        Par rapport à un demi-tour, chacun des deux brins {{ belt.effect }} l'enroulement de $\gamma$ :

        $$\theta = \pi {{ belt.plus }} 2\gamma$$
      en: |
        ![The triangle O1 H O2, with a right angle at H. O1 H is parallel to one side of the belt, at the angle γ to the line of centres.](belt-drive-wrap.svg.j2 "7.5 cm")

        A side of the belt is perpendicular to the radii of its two points of contact. Its parallel through $O_1$
        thus makes a triangle $O_1 H O_2$ with a right angle at $H$ and the hypotenuse $a$, whose side $O_2 H$
        is {{ belt.side }} of the radii. The slope $\gamma$ of the belt to the line of centres satisfies:

        $$\sin\gamma = \frac{O_2 H}{O_1 O_2} = \frac{ {{ given.large }} {{ belt.plus }} {{ given.small }} }{a}$$

        Compared with half a turn, each of the two sides {{ belt.effect }} the wrap by $\gamma$:

        $$\theta = \pi {{ belt.plus }} 2\gamma$$
    mistakes:
      - id: other-arc
        answer: 2*pi - theta_formula
        feedback: &other-arc
          fr: C'est l'arc de la petite poulie que la courroie ne touche pas.
          en: That is the arc of the small pulley that the belt does not touch.
      - id: one-side
        answer: (pi + theta_formula)/2
        feedback: &one-side
          fr: Les deux brins sont inclinés, et chacun modifie l'enroulement.
          en: Both sides slope, and each of them changes the wrap.

  - id: ratio_formula
    tex: T/t
    points: 1.5
    ask:
      fr: À partir de l'équilibre d'un élément de courroie, exprimer le rapport $T/t$.
      en: From the equilibrium of an element of belt, express the ratio $T/t$.
    symbols: [f, theta]
    answer: exp(grip)
    hints:
      - fr: >-
          Isoler un arc d'angle $\mathrm{d}\varphi$, tendu par $F$ d'un côté et par $F + \mathrm{d}F$ de
          l'autre.
        en: >-
          Isolate an arc of angle $\mathrm{d}\varphi$, pulled by $F$ at one end and $F + \mathrm{d}F$ at the
          other.
      - fr: Projeter sur le rayon et sur la tangente, au premier ordre, puis séparer les variables.
        en: Resolve along the radius and the tangent, to first order, then separate the variables.
    solution:
      fr: |
        ![Un élément de courroie d'angle dφ, tiré par F d'un côté et par F + dF de l'autre. La poulie le pousse vers l'extérieur par dN et l'entraîne du côté de F par dQ.](belt-drive-element.svg.j2 "7.5 cm")

        On isole un élément de courroie d'angle $\mathrm{d}\varphi$. Il subit les tensions $F$, côté mou, et
        $F + \mathrm{d}F$, côté tendu, ainsi que l'action de la poulie : $\mathrm{d}N$ selon le rayon et le
        frottement $\mathrm{d}Q$, qui l'entraîne vers le brin mou. Sa masse est négligée, donc ces actions
        s'équilibrent.

        Sur le rayon, puis sur la tangente, au premier ordre en $\mathrm{d}\varphi$ :

        $$\mathrm{d}N - (2F + \mathrm{d}F)\sin\frac{\mathrm{d}\varphi}{2} = 0 \quad\Rightarrow\quad \mathrm{d}N = F\,\mathrm{d}\varphi$$

        $$\mathrm{d}F\cos\frac{\mathrm{d}\varphi}{2} - \mathrm{d}Q = 0 \quad\Rightarrow\quad \mathrm{d}F = \mathrm{d}Q$$

        {% if belt == 'vee' %}Chaque flanc exerce un effort normal $\mathrm{d}N'$, dont la part radiale est
        $\mathrm{d}N'\sin\delta$ : ainsi $\mathrm{d}N = 2\,\mathrm{d}N'\sin\delta$. À la limite du glissement,
        $\mathrm{d}Q = 2 f\,\mathrm{d}N' = f\,\mathrm{d}N/\sin\delta$.{% else %}À la limite du glissement, la
        loi de Coulomb donne $\mathrm{d}Q = f\,\mathrm{d}N$.{% endif %} On sépare les variables, puis on
        intègre du brin mou au brin tendu :

        $$\frac{\mathrm{d}F}{F} = {% if belt == 'vee' %}\frac{f}{\sin\delta}{% else %}f{% endif %}\,\mathrm{d}\varphi \quad\Rightarrow\quad \int_t^T \frac{\mathrm{d}F}{F} = \ln\frac{T}{t} = {% if belt == 'vee' %}\frac{f}{\sin\delta}{% else %}f{% endif %}\,\theta$$
      en: |
        ![An element of belt of angle dφ, pulled by F at one end and by F + dF at the other. The pulley pushes it outwards with dN and drags it towards F with dQ.](belt-drive-element.svg.j2 "7.5 cm")

        Isolate an element of belt of angle $\mathrm{d}\varphi$. It receives the tensions $F$, on the slack
        side, and $F + \mathrm{d}F$, on the tight side, and the pulley's action: $\mathrm{d}N$ along the
        radius and the friction $\mathrm{d}Q$, which drags it towards the slack side. Its mass is neglected,
        so these forces balance.

        Along the radius, then the tangent, to first order in $\mathrm{d}\varphi$:

        $$\mathrm{d}N - (2F + \mathrm{d}F)\sin\frac{\mathrm{d}\varphi}{2} = 0 \quad\Rightarrow\quad \mathrm{d}N = F\,\mathrm{d}\varphi$$

        $$\mathrm{d}F\cos\frac{\mathrm{d}\varphi}{2} - \mathrm{d}Q = 0 \quad\Rightarrow\quad \mathrm{d}F = \mathrm{d}Q$$

        {% if belt == 'vee' %}Each flank exerts a normal force $\mathrm{d}N'$, whose radial part is
        $\mathrm{d}N'\sin\delta$, so $\mathrm{d}N = 2\,\mathrm{d}N'\sin\delta$. At the point of slipping,
        $\mathrm{d}Q = 2 f\,\mathrm{d}N' = f\,\mathrm{d}N/\sin\delta$.{% else %}At the point of slipping,
        Coulomb's law gives $\mathrm{d}Q = f\,\mathrm{d}N$.{% endif %} Separate the variables, then integrate
        from the slack side to the tight side:

        $$\frac{\mathrm{d}F}{F} = {% if belt == 'vee' %}\frac{f}{\sin\delta}{% else %}f{% endif %}\,\mathrm{d}\varphi \quad\Rightarrow\quad \int_t^T \frac{\mathrm{d}F}{F} = \ln\frac{T}{t} = {% if belt == 'vee' %}\frac{f}{\sin\delta}{% else %}f{% endif %}\,\theta$$
    remark:
      fr: >-
        Le rayon de la poulie n'intervient pas.{% if belt == 'vee' %} Par effet de coin, la gorge multiplie le
        coefficient de frottement par $1/\sin\delta$, soit environ trois.{% endif %}
      en: >-
        The pulley's radius plays no part.{% if belt == 'vee' %} By wedging the belt, the groove multiplies the
        friction coefficient by $1/\sin\delta$, which is about three.{% endif %}
    mistakes:
      - id: friction-sign
        answer: exp(-grip)
        credit: 0.5
        feedback:
          fr: Le brin tendu a la plus grande tension ; le rapport dépasse 1.
          en: The tight side has the greater tension, so the ratio is above 1.
      - id: constant-tension
        answer: 1 + grip
        feedback:
          fr: La tension, donc l'effort normal, varie tout le long de l'arc.
          en: The tension, and so the normal force, varies all along the arc.

  - id: T_formula
    tex: T
    points: 1.5
    ask: {fr: Exprimer la tension $T$ du brin tendu., en: Express the tension $T$ of the tight side.}
    symbols: [C, d, f, theta]
    answer: 2*C/(d*(1 - exp(-grip)))
    unit: N
    hints:
      - fr: Isoler la petite poulie avec l'arc de courroie qui l'entoure, et écrire l'équation des moments.
        en: Isolate the small pulley with the arc of belt around it, and take moments.
    solution:
      fr: |
        On isole la petite poulie et l'arc de courroie qui l'entoure. Ils subissent le couple moteur, les
        tensions des deux brins et l'action du palier, sans moment sur l'axe. À vitesse constante :

        $$C - T\,\frac{d}{2} + t\,\frac{d}{2} = 0 \quad\Rightarrow\quad T - t = \frac{2C}{d}$$

        À la limite du glissement, les tensions sont dans un rapport exponentiel, qui permet de remplacer
        $t$ :

        $$t = T\,\mathrm{e}^{-f\,\theta{{ belt.wedge }} } \quad\Rightarrow\quad T\left(1 - \mathrm{e}^{-f\,\theta{{ belt.wedge }} }\right) = \frac{2C}{d}$$
      en: |
        Isolate the small pulley and the arc of belt around it. They receive the driving torque, the two
        tensions and the bearing's force, which has no moment about the axis. At constant speed:

        $$C - T\,\frac{d}{2} + t\,\frac{d}{2} = 0 \quad\Rightarrow\quad T - t = \frac{2C}{d}$$

        At the point of slipping the ratio of the tensions is exponential, which lets us replace $t$:

        $$t = T\,\mathrm{e}^{-f\,\theta{{ belt.wedge }} } \quad\Rightarrow\quad T\left(1 - \mathrm{e}^{-f\,\theta{{ belt.wedge }} }\right) = \frac{2C}{d}$$
    remark:
      fr: Sans frottement, le dénominateur s'annule ; aucune tension ne suffirait.
      en: With no friction the denominator vanishes, and no tension would be enough.
    mistakes:
      - id: slack-side
        answer: T_formula - pull
        feedback: &slack {fr: C'est la tension du brin mou., en: That is the tension of the slack side.}
      - id: diameter-as-arm
        answer: T_formula/2
        credit: 0.5
        feedback: &arm
          fr: Le bras de levier des tensions est le rayon de la poulie.
          en: The lever arm of the tensions is the pulley's radius.

  - id: theta
    label: {fr: "angle d'enroulement, en radians", en: 'angle of wrap, in radians'}
    ask:
      fr: Calculer l'angle d'enroulement $\theta$ sur la petite poulie.
      en: Calculate the angle of wrap $\theta$ on the small pulley.
    answer: theta_formula
    unit: rad
    tolerance: 0.5%
    plausible: [2.3 rad, 4.6 rad]
    hints:
      - {fr: Régler la calculatrice en radians., en: Set your calculator to radians.}
    solution:
      fr: >-
        L'inclinaison de chaque brin a pour sinus {{ belt.side }} des rayons divisée par l'entraxe ; elle
        {{ belt.effect }} d'autant l'enroulement, à partir d'un demi-tour.
      en: >-
        The sine of each side's slope is {{ belt.side }} of the radii over the centre distance; each slope
        {{ belt.effect }} the wrap by as much, starting from half a turn.
    remark:
      fr: Soit {{ degrees }} ; dans la loi des tensions, l'angle reste en radians.
      en: That is {{ degrees }}; in the law of the tensions, the angle stays in radians.
    mistakes:
      - {id: other-arc, answer: 2*pi - theta, feedback: *other-arc}
      - {id: one-side, answer: (pi + theta)/2, feedback: *one-side}

  - id: T
    ask: {fr: Calculer la tension $T$ du brin tendu., en: Calculate the tension $T$ of the tight side.}
    answer: T_formula
    unit: N
    plausible: [100 N, 1600 N]
    hints:
      - fr: Dans l'exponentielle, l'angle est en radians.
        en: In the exponential, the angle is in radians.
    solution:
      fr: Le couple fixe la différence des tensions, et la limite du glissement fixe leur rapport.
      en: The torque sets the difference of the tensions, and the limit of slipping sets their ratio.
    mistakes:
      - {id: slack-side, answer: T - pull, feedback: *slack}
      - {id: diameter-as-arm, answer: T/2, credit: 0.5, feedback: *arm}
      - id: no-slack-tension
        answer: pull
        feedback:
          fr: Le brin mou tire lui aussi ; sans sa tension, la courroie n'adhérerait pas.
          en: The slack side pulls too; without its tension, the belt would not grip.

  - id: t
    ask: {fr: Calculer la tension $t$ du brin mou., en: Calculate the tension $t$ of the slack side.}
    answer: T*exp(-f*theta)
    also: [T - pull]
    unit: N
    plausible: [3 N, 900 N]
    hints:
      - fr: Utiliser le rapport des tensions à la limite du glissement.
        en: Use the ratio of the tensions at the point of slipping.
    solution:
      fr: À la limite du glissement, la tension décroît exponentiellement du brin tendu au brin mou.
      en: At the point of slipping, the tension falls exponentially from the tight side to the slack side.
    remark:
      fr: >-
        On vérifie que $T - t = \frac{2C}{d} = {{ pull }}$. En service, on tend davantage la courroie pour
        garder une marge.
      en: >-
        We check that $T - t = \frac{2C}{d} = {{ pull }}$. In service the belt is set tighter, to keep a
        margin.
    mistakes:
      - {id: diameter-as-arm, answer: t/2, credit: 0.5, feedback: *arm}

  - id: size
    ask:
      fr: |
        Le tableau donne la tension admissible de six sections de courroie. Quelle est la plus petite qui
        convient ?

        {{ belts }}
      en: |
        The table gives the tension that six belt sections allow. Which is the smallest that will do?

        {{ belts }}
    answer: chosen
    hints:
      - fr: Chaque tronçon de la courroie passe tour à tour dans les deux brins.
        en: Every part of the belt runs through both sides in turn.
    solution:
      fr: La courroie doit supporter sa plus grande tension, celle du brin tendu, $T = {{ T }}$.
      en: The belt must stand its greatest tension, that of the tight side, $T = {{ T }}$.

  - id: why
    type: open
    ask:
      fr: À couple et à poulies donnés, pourquoi un galet qui augmente l'enroulement soulage-t-il les paliers ?
      en: For the same torque and pulleys, why does an idler that increases the wrap relieve the bearings?
    hints:
      - fr: Qu'est-ce qui fixe $T - t$, et qu'est-ce qui limite $T/t$ ?
        en: What sets $T - t$, and what limits $T/t$?
    solution:
      fr: |
        Le couple impose la différence $T - t$. Le rapport $T/t$ que permet l'adhérence croît
        exponentiellement avec l'enroulement. Or :

        $$t = \frac{T - t}{T/t - 1} \qquad T = t + (T - t)$$

        Un plus grand rapport permet donc de diminuer les deux tensions, en tendant moins la courroie. Les
        paliers, qui équilibrent leur somme vectorielle, sont moins chargés.
      en: |
        The torque sets the difference $T - t$. The ratio $T/t$ that grip allows grows exponentially with the
        wrap, and:

        $$t = \frac{T - t}{T/t - 1} \qquad T = t + (T - t)$$

        A greater ratio thus lets both tensions be lower, with the belt set less tight. The bearings balance
        their vector sum, so they carry less.

forms:
  belt:
    flat:
      words:
        name: {fr: courroie plate, en: flat belt}
        kind: {fr: 'une courroie plate, non croisée', en: an open flat belt}
        more: ''
        side: &difference {fr: la différence, en: the difference}
        plus: '-'
        effect: &lessens {fr: diminue, en: reduces}
        wedge: ''
    crossed:
      words:
        name: {fr: courroie croisée, en: crossed belt}
        kind: {fr: une courroie plate croisée, en: a crossed flat belt}
        more: ''
        side: {fr: la somme, en: the sum}
        plus: +
        effect: {fr: augmente, en: increases}
        wedge: ''
      parameters:
        a: {from: 800 mm, to: 1500 mm}
      questions:
        theta_formula: {answer: pi + 2*asin(across)}
    vee:
      words:
        name: {fr: courroie trapézoïdale, en: V-belt}
        kind: {fr: 'une courroie trapézoïdale, non croisée', en: an open V-belt}
        more:
          fr: >-
            Elle porte sur les deux flancs d'une gorge de demi-angle $\delta$, où le frottement est
            circonférentiel.
          en: It bears on both flanks of a groove of half-angle $\delta$, where friction is circumferential.
        side: *difference
        plus: '-'
        effect: *lessens
        wedge: /\sin\delta
      parameters:
        f: {from: 0.2, to: 0.3}
        delta: {values: [17°, 18°, 19°, 20°], label: {fr: demi-angle de la gorge, en: half-angle of the groove}}
      symbols:
        grip: f*theta/sin(delta)
      questions:
        ratio_formula: {symbols: [f, theta, delta]}
        T_formula: {symbols: [C, d, f, theta, delta]}
        t: {answer: T*exp(-f*theta/sin(delta))}
  given:
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        pulleys:
          fr: Les poulies ont pour diamètres $d$ et $D$.
          en: The pulleys have the diameters $d$ and $D$.
        small: d/2
        large: D/2
    radii:
      words:
        name: {fr: rayons, en: radii}
        pulleys:
          fr: Les poulies ont pour rayons $r$ et $R$ ; la petite a donc pour diamètre $d = 2r$.
          en: The pulleys have the radii $r$ and $R$, so the small one has the diameter $d = 2r$.
        small: r
        large: R
      rename: {f: mu}
      parameters:
        r: {from: 50 mm, to: 90 mm, step: 2.5 mm, label: {fr: rayon de la petite poulie, en: small pulley's radius}}
        R: {from: 140 mm, to: 250 mm, step: 5 mm, label: {fr: rayon de la grande poulie, en: large pulley's radius}}
      symbols:
        d: {value: 2*r, unit: mm}
        D: {value: 2*R, unit: mm}
        apart: (R - r)/a
        across: (R + r)/a
      questions:
        theta_formula: {symbols: [r, R, a]}
    ratio:
      words:
        name: {fr: rapport des diamètres, en: ratio of the diameters}
        pulleys:
          fr: Les poulies ont pour diamètres $d$ et $k\,d$.
          en: The pulleys have the diameters $d$ and $k\,d$.
        small: d/2
        large: k\,d/2
      rename: {theta: alpha}
      parameters:
        k: {from: 2, to: 3.2, step: 0.1, label: {fr: rapport des diamètres, en: ratio of the diameters}}
      symbols:
        D: {value: k*d, unit: mm}
        apart: (k - 1)*d/(2*a)
        across: (k + 1)*d/(2*a)
      questions:
        theta_formula: {tex: \alpha, symbols: [d, k, a]}

examples:
  - values: {d: 120 mm, D: 360 mm, a: 800 mm, f: 0.35, C: 30 N.m}
    answers: {theta: 2.840 rad, T: 793.7 N, t: 293.7 N}
