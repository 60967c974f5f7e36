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
    l'arbre, entre des disques lisses liés à la cloche. Les faces frottantes sont des couronnes de
    rayons $r$ et $R$, sous une pression uniforme. On cherche combien il en faut, sans coefficient de
    sécurité ; la figure n'en montre que le principe.
  en: |
    A tractor's power take-off receives the power $P$, at the speed $N$, through a multi-disc clutch
    running in oil. A piston clamps discs that are lined on both sides and turn with the shaft between
    plain discs that turn with the drum. The friction faces are rings of radii $r$ and $R$, under
    uniform pressure. We want to know how many are needed, with no safety factor; the figure shows
    only the principle.
figure:
  file: multi-disc-clutch.svg.j2
  alt:
    fr: >-
      Demi-coupe : un piston serre avec l'effort F un empilement de disques liés tour à tour à la
      cloche et à l'arbre, en contact entre les rayons r et R.
    en: >-
      Half section: a piston clamps with the force F a stack of discs that turn alternately with the
      drum and the shaft, and touch between the radii r and R.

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
      fr: La puissance est le produit du couple par la vitesse de rotation, convertie en rad/s.
      en: Power is torque times the speed of rotation, converted to rad/s.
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
      fr: Les disques coulissent librement, donc chaque face supporte tout l'effort, quel que soit leur nombre.
      en: The discs slide freely, so each face carries the whole force, however many there are.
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
    derive: [contact.moment_z]
    unit: N.m
    hints:
      - fr: Intégrer $\rho\,f\,p\,\mathrm{d}S$ sur la couronne, puis éliminer la pression.
        en: Integrate $\rho\,f\,p\,\mathrm{d}S$ over the ring, then eliminate the pressure.
    solution:
      fr: On intègre le moment du frottement, puis on élimine la pression au profit de l'effort.
      en: Integrate the moment of friction, then replace the pressure with the force.
    mistakes:
      - id: mean-radius
        answer: f*F_max*(R + r)/2
        credit: 0.25
        feedback:
          fr: Le rayon moyen vaut pour une garniture rodée. Ici la pression est uniforme.
          en: The mean radius holds for a worn lining. Here the pressure is uniform.

  - id: C_1
    ask: {fr: Calculer ce couple $C_1$ d'une face., en: Calculate this torque $C_1$ of one face.}
    answer: C_1_formula
    also: [contact.moment_z]
    unit: N.m
    plausible: [9 N.m, 180 N.m]
    hints:
      - {fr: Convertir les rayons en mètres., en: Convert the radii to metres.}
    solution:
      fr: Dans l'huile, le frottement est faible et une face transmet peu.
      en: In oil friction is low, and one face carries little.
    mistakes:
      - id: outer-radius
        answer: f*F_max*R
        feedback:
          fr: "Tout le frottement n'agit pas au rayon extérieur : le bras de levier varie."
          en: "Friction does not all act at the outer radius: the lever arm varies."

  - id: n_min
    type: integer
    ask:
      fr: En déduire le nombre minimal $n_{\mathrm{min}}$ de faces frottantes, qu'il soit pair ou impair.
      en: Deduce the smallest number $n_{\mathrm{min}}$ of friction faces, whether odd or even.
    answer: ceil(C/C_1)
    plausible: [5, 16]
    hints:
      - {fr: Les couples des faces s'ajoutent., en: The torques of the faces add up.}
    solution:
      fr: Il faut $n\,C_1 \ge C$ ; on arrondit donc à l'entier supérieur.
      en: We need $n\,C_1 \ge C$, so round up.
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
      fr: Chaque disque garni frotte sur ses deux faces.
      en: Each lined disc rubs on both its faces.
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
      fr: Un empilement compact se refroidit mal à sec. On compense la baisse de $f$ en ajoutant des faces.
      en: A compact stack cools poorly when dry. The lower $f$ is made up for with more faces.

examples:
  - values: {P: 45 kW, N: 2200 tr/min, r: 35 mm, R: 60 mm, f: 0.08, p_adm: 1 MPa}
    answers: {C: 195.33 N.m, F_max: 7461.3 N, n_min: 7}
