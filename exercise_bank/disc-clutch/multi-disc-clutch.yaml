version: 1
title: {fr: Embrayage multidisque d'une prise de force, en: Multi-disc clutch of a power take-off}
objective:
  fr: Déterminer le nombre de disques d'un embrayage à partir de la puissance à transmettre.
  en: Find the number of discs of a clutch from the power that it must carry.
difficulty: 2
duration: 25
skills:
  - {fr: Puissance et couple, en: Power and torque}
  - {fr: Couple transmissible, en: Torque capacity}
  - {fr: Dimensionnement, en: Sizing}
statement:
  fr: |
    La prise de force d'un tracteur reçoit la puissance $P$, à la vitesse $N$, par un embrayage
    multidisque à bain d'huile. Un piston y serre des disques garnis sur leurs deux faces, liés à
    l'arbre, entre des disques lisses liés à la cloche. Chaque face frottante est une couronne de
    {{ given.ring }}, sous une pression uniforme.
    On cherche combien de disques il faut, sans coefficient de sécurité ; la figure ne montre que le principe.
  en: |
    A tractor's power take-off receives the power $P$, at the speed $N$, through a multi-disc clutch
    running in oil. A piston clamps a stack in which discs lined on both sides, which turn with the shaft,
    alternate with plain discs, which turn with the drum. Each friction face is a ring of
    {{ given.ring }}, under
    uniform pressure. We want to know how many discs are needed, with no safety factor; the figure shows
    only the principle.
figure:
  file: multi-disc-clutch.svg.j2
  alt:
    fr: >-
      Demi-coupe : un piston serre axialement un empilement où alternent des disques lisses, liés à la
      cloche, et des disques garnis, liés à l'arbre. Chaque disque garni frotte sur ses deux faces, suivant
      une couronne de {{ given.plain }}.
    en: >-
      Half section: a piston clamps axially a stack in which plain discs, which turn with the drum,
      alternate with lined discs, which turn with the shaft. Each lined disc rubs on both its faces, over a
      ring of {{ given.plain }}.

parameters:
  P: {from: 40 kW, to: 130 kW, step: 1 kW, label: {fr: puissance, en: power}}
  N: {from: 1800 tr/min, to: 2400 tr/min, step: 50 tr/min, label: {fr: vitesse de rotation, en: speed of rotation}}
  R: {from: 55 mm, to: 90 mm, step: 1 mm, label: {fr: rayon extérieur, en: outer radius}}
  r: {from: 0.6*R, to: 0.78*R, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
  lining: {table: linings, only: [sintered-iron, sintered-steel, moulded], label: {fr: contact, en: contact}}
  f:
    from: lining.f_oil_min
    to: lining.f_oil_max
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  p_adm: {value: lining.p_adm, label: {fr: pression admissible, en: allowed pressure}}
constraints: [4*C_1 < C < 16*C_1]
symbols:
  omega: {value: N, unit: rad/s}

contact:
  point: rho*e_r
  over: {rho: [r, R], theta: [0, 2*pi]}
  normal: e_z
  slip: -e_theta
  pressure: p_adm

questions:
  - id: C
    ask: {fr: Calculer le couple $C$ à transmettre., en: Calculate the torque $C$ to be carried.}
    answer: P/omega
    unit: N.m
    plausible: [150 N.m, 700 N.m]
    hints:
      - {fr: Un tour par minute vaut $2\pi/60$ rad/s., en: One revolution per minute is $2\pi/60$ rad/s.}
    solution:
      fr: La puissance d'un couple est $P = C\,\omega$, où $\omega$ est la vitesse de rotation en rad/s.
      en: The power of a torque is $P = C\,\omega$, where $\omega$ is the speed of rotation in rad/s.
    mistakes:
      - id: rpm
        answer: C*pi/30
        feedback: {fr: La vitesse doit être convertie en rad/s., en: The speed must be converted to rad/s.}
      - id: revolutions
        answer: 2*pi*C
        feedback: {fr: Un tour vaut $2\pi$ radians., en: One revolution is $2\pi$ radians.}

  - id: F_max
    aliases: [F]
    ask:
      fr: Calculer le plus grand effort $F_{\mathrm{max}}$ que le piston peut exercer sans abîmer les garnitures.
      en: Calculate the largest force $F_{\mathrm{max}}$ that the piston may apply without harming the linings.
    answer: -contact.force_z
    also: [p_adm*pi*(R^2 - r^2)]
    unit: kN
    plausible: [1 kN, 35 kN]
    hints:
      - {fr: "Isoler un disque : il transmet tout l'effort au suivant.", en: "Isolate one disc: it passes the whole force on to the next."}
    solution:
      fr: >-
        On isole un disque. Il coulisse librement : son équilibre axial impose le même effort sur ses deux
        faces. Chaque face supporte donc tout l'effort du piston, quel que soit leur nombre. Cet effort est
        le plus grand quand la pression atteint $p_{\mathrm{adm}}$, et vaut alors $-F_z$, avec $\vec{e}_z$
        la normale sortante de la face et $O$ son centre.
      en: >-
        Isolate one disc. It slides freely, so its axial equilibrium requires the same force on both its
        faces. Each face thus carries the whole force of the piston, however many there are. That force is
        greatest when the pressure reaches $p_{\mathrm{adm}}$, and is then $-F_z$, where $\vec{e}_z$ is the
        outward normal of the face and $O$ its centre.
    mistakes:
      - id: full-disc
        answer: p_adm*pi*R^2
        feedback: {fr: Une face est une couronne et non un disque plein., en: A face is a ring and not a full disc.}

  - id: C_1_formula
    tex: C_{1}
    points: 2
    ask:
      fr: Exprimer le couple $C_1$ que transmet une seule face sous l'effort $F_{\mathrm{max}}$.
      en: Express the torque $C_1$ that a single face carries under the force $F_{\mathrm{max}}$.
    symbols: [f, F_max, R, r]
    answer: 2/3*f*F_max*(R^3 - r^3)/(R^2 - r^2)
    unit: N.m
    hints:
      - fr: Intégrer $\rho\,f\,p\,\mathrm{d}S$ sur la couronne, puis éliminer la pression.
        en: Integrate $\rho\,f\,p\,\mathrm{d}S$ over the ring, then eliminate the pressure.
    solution:
      fr: |
        À la limite du glissement, l'anneau de rayon $\rho$ et d'aire $2\pi\rho\,\mathrm{d}\rho$ subit le
        frottement $f\,p_{\mathrm{adm}}$ par unité d'aire (loi de Coulomb), avec le bras de levier $\rho$ :
        $$C_1 = \int_r^R \rho\,f\,p_{\mathrm{adm}}\,2\pi\rho\,\mathrm{d}\rho = 2\pi f\,p_{\mathrm{adm}}\left[\frac{\rho^3}{3}\right]_r^R = \frac{2}{3}\,\pi f\,p_{\mathrm{adm}}\,(R^3 - r^3)$$
        Or $F_{\mathrm{max}} = \pi\,p_{\mathrm{adm}}\,(R^2 - r^2)$. On en tire la pression, que l'on
        reporte :
        $$C_1 = \frac{2}{3}\,\pi f\,\frac{F_{\mathrm{max}}}{\pi\,(R^2 - r^2)}\,(R^3 - r^3) = \frac{2}{3}\,f\,F_{\mathrm{max}}\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}Il reste à écrire le quotient des rayons avec les données :
        {{ given.quotient }}
        {% endif %}
      en: |
        At the point of slipping, the ring of radius $\rho$ and area $2\pi\rho\,\mathrm{d}\rho$ bears the
        friction $f\,p_{\mathrm{adm}}$ per unit area (Coulomb's law), with the lever arm $\rho$:
        $$C_1 = \int_r^R \rho\,f\,p_{\mathrm{adm}}\,2\pi\rho\,\mathrm{d}\rho = 2\pi f\,p_{\mathrm{adm}}\left[\frac{\rho^3}{3}\right]_r^R = \frac{2}{3}\,\pi f\,p_{\mathrm{adm}}\,(R^3 - r^3)$$
        Now $F_{\mathrm{max}} = \pi\,p_{\mathrm{adm}}\,(R^2 - r^2)$. Solve it for the pressure, and
        substitute:
        $$C_1 = \frac{2}{3}\,\pi f\,\frac{F_{\mathrm{max}}}{\pi\,(R^2 - r^2)}\,(R^3 - r^3) = \frac{2}{3}\,f\,F_{\mathrm{max}}\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}It remains to write the quotient of the radii with the data:
        {{ given.quotient }}
        {% endif %}
    mistakes:
      - id: mean-radius
        answer: f*F_max*(R + r)/2
        credit: 0.25
        feedback:
          fr: Le rayon moyen vaut pour une garniture rodée. Ici la pression est uniforme.
          en: The mean radius holds for a worn lining. Here the pressure is uniform.

  - id: C_1
    ask:
      fr: Calculer le couple $C_1$ d'une face, à la pression admissible.
      en: Calculate the torque $C_1$ of one face, at the allowed pressure.
    answer: C_1_formula
    also: [contact.moment_z]
    unit: N.m
    plausible: [9 N.m, 180 N.m]
    hints:
      - {fr: Convertir les rayons en mètres., en: Convert the radii to metres.}
    solution:
      fr: La face est serrée par l'effort $F_{\mathrm{max}}$, et à la limite du glissement.
      en: The face is clamped by the force $F_{\mathrm{max}}$, and about to slip.
    remark:
      fr: 'Dans l''huile, le frottement est faible et une face transmet peu : il en faut plusieurs.'
      en: 'In oil friction is low, and one face carries little: several are needed.'
    mistakes:
      - id: outer-radius
        answer: f*F_max*R
        feedback:
          fr: "Tout le frottement n'agit pas au rayon extérieur : le bras de levier varie."
          en: "Friction does not all act at the outer radius: the lever arm varies."

  - id: n_min
    type: integer
    ask:
      fr: Déterminer le nombre minimal $n_{\mathrm{min}}$ de faces frottantes, qu'il soit pair ou impair.
      en: Find the smallest number $n_{\mathrm{min}}$ of friction faces, whether odd or even.
    answer: ceil(C/C_1)
    plausible: [5, 16]
    hints:
      - {fr: Les couples des faces s'ajoutent., en: The torques of the faces add up.}
    solution:
      fr: >-
        Les couples des faces s'ajoutent. Avec $n$ faces, il faut $n\,C_1 \ge C$, soit $n \ge C/C_1$ : on
        arrondit ce rapport à l'entier supérieur.
      en: >-
        The torques of the faces add up. With $n$ faces we need $n\,C_1 \ge C$, that is, $n \ge C/C_1$:
        round this ratio up.
    mistakes:
      - id: rounded-down
        answer: floor(C/C_1)
        credit: 0.5
        feedback:
          fr: Avec ce nombre de faces, l'embrayage patine. Dans quel sens faut-il arrondir ?
          en: With that many faces the clutch slips. Which way should you round?

  - id: discs
    type: integer
    tex: z
    ask: {fr: "Quel nombre $z$ de disques garnis faut-il monter ?", en: "What number $z$ of lined discs must be fitted?"}
    answer: ceil(C/(2*C_1))
    bound: least
    also: [ceil((n_min - 0.5)/2)]  # half of n_min, rounded up; the 0.5 keeps it off a whole number
    plausible: [3, 8]
    hints:
      - {fr: Compter sur la figure les faces d'un disque garni., en: Count the faces of one lined disc on the figure.}
    solution:
      fr: >-
        Chaque disque garni frotte sur ses deux faces. Il faut donc $2\,z\,C_1 \ge C$, soit
        $z \ge C/(2\,C_1)$, que l'on arrondit à l'entier supérieur.
      en: >-
        Each lined disc rubs on both its faces. We thus need $2\,z\,C_1 \ge C$, that is, $z \ge C/(2\,C_1)$,
        rounded up.
    mistakes:
      - id: one-face
        answer: n_min
        credit: 0.5
        feedback: {fr: Un disque garni a plus d'une face frottante., en: A lined disc has more than one friction face.}

  - id: oil
    ask:
      fr: L'huile divise le coefficient de frottement par trois environ. Pourquoi l'employer ?
      en: Oil cuts friction to about a third. Why use it?
    options:
      heat: {fr: Elle évacue la chaleur et limite l'usure., en: It carries heat away and limits wear.}
      torque:
        text: {fr: Elle augmente le couple transmissible., en: It raises the torque capacity.}
        feedback: {fr: Le couple est proportionnel à $f$., en: The torque is proportional to $f$.}
      force: {fr: Elle réduit l'effort presseur nécessaire., en: It lowers the clamping force needed.}
      share: {fr: Elle partage l'effort entre les disques., en: It shares the force among the discs.}
    answer: heat
    hints:
      - {fr: "Que devient l'énergie perdue pendant le patinage ?", en: "What becomes of the energy lost while slipping?"}
    solution:
      fr: >-
        Pendant le patinage, le travail du frottement devient de la chaleur, qu'un empilement compact évacue
        mal à sec. L'huile l'emporte, et protège les faces de l'usure. Elle ne change pas l'effort sur
        chaque face, et diminue le couple, proportionnel à $f$.
      en: >-
        While the clutch slips, the work of friction turns into heat, which a compact stack sheds poorly
        when dry. Oil carries it away, and protects the faces from wear. It leaves the force on each face
        unchanged, and lowers the torque, which is proportional to $f$.
    remark:
      fr: On compense la baisse de $f$ en ajoutant des faces.
      en: The lower $f$ is made up for with more faces.

forms:
  given:
    radii:
      words:
        name: {fr: rayons, en: radii}
        ring: {fr: rayons $r$ et $R$, en: radii $r$ and $R$}
        plain: {fr: rayons r et R, en: radii r and R}
        quotient: ''
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        ring: {fr: diamètres $d = 2r$ et $D = 2R$, en: diameters $d = 2r$ and $D = 2R$}
        plain: {fr: diamètres d et D, en: diameters d and D}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{(D^3 - d^3)/8}{(D^2 - d^2)/4} = \frac{D^3 - d^3}{2\,(D^2 - d^2)}$$
      parameters:
        D: {from: 110 mm, to: 180 mm, step: 2 mm, label: {fr: diamètre extérieur, en: outer diameter}}
        d: {from: 0.6*D, to: 0.78*D, step: 2 mm, label: {fr: diamètre intérieur, en: inner diameter}}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
      questions:
        C_1_formula:
          symbols: [f, F_max, D, d]
          answer: f*F_max*(D^3 - d^3)/(3*(D^2 - d^2))
          mistakes:
            diameter-for-radius: &diameter
              answer: 2*C_1_formula
              credit: 0.5
              feedback:
                fr: Les données sont des diamètres, pas des rayons.
                en: The data are diameters, not radii.
        C_1:
          mistakes:
            diameter-for-radius: *diameter
    width:
      words:
        name: {fr: rayon moyen et largeur, en: mean radius and width}
        ring:
          fr: rayon moyen $R_m$ et de largeur $b$ (ses rayons sont $r = R_m - b/2$ et $R = R_m + b/2$)
          en: mean radius $R_m$ and width $b$ (its radii are $r = R_m - b/2$ and $R = R_m + b/2$)
        plain: {fr: rayon moyen Rm et de largeur b, en: mean radius Rm and width b}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^2 + R\,r + r^2}{R + r} = \frac{3R_m^2 + b^2/4}{2R_m} = \frac{3}{2}\left(R_m + \frac{b^2}{12\,R_m}\right)$$
      parameters:
        R_m: {from: 46 mm, to: 76 mm, step: 1 mm, label: {fr: rayon moyen, en: mean radius}}
        b: {from: 0.25*R_m, to: 0.5*R_m, step: 1 mm, label: {fr: largeur de la garniture, en: width of the lining}}
      symbols:
        R: {value: R_m + b/2, unit: mm}
        r: {value: R_m - b/2, unit: mm}
      questions:
        C_1_formula: {symbols: [f, F_max, R_m, b], answer: f*F_max*(R_m + b^2/(12*R_m))}
    ratio:
      words:
        name: {fr: rapport des rayons, en: ratio of the radii}
        ring: {fr: rayons $r = kR$ et $R$, en: radii $r = kR$ and $R$}
        plain: {fr: rayons kR et R, en: radii kR and R}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^3\,(1 - k^3)}{R^2\,(1 - k^2)} = R\,\frac{1 - k^3}{1 - k^2}$$
      parameters:
        k: {from: 0.6, to: 0.78, step: 0.02, label: {fr: rapport des rayons, en: ratio of the radii}}
      symbols:
        r: {value: k*R, unit: mm}
      questions:
        C_1_formula: {symbols: [f, F_max, R, k], answer: 2/3*f*F_max*R*(1 - k^3)/(1 - k^2)}
  names:
    usual:
      words: {name: 'F, f'}
    other:
      words: {name: 'Q, μ'}
      rename: {F_max: Q_max, f: mu}
    third:
      words: {name: 'W, f'}
      rename: {F_max: W_max}

examples:
  - values: {P: 45 kW, N: 2200 tr/min, r: 35 mm, R: 60 mm, f: 0.08, p_adm: 1 MPa}
    answers: {C: 195.33 N.m, F_max: 7461.3 N, n_min: 7}
