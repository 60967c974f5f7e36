version: 1
title: {fr: Limiteur de couple d'un convoyeur, en: Torque limiter of a conveyor}
objective:
  fr: Régler un limiteur à friction, et prévoir son échauffement et l'effet de l'usure.
  en: Set a friction torque limiter, and predict its heating and the effect of wear.
difficulty: 2
duration: 35
skills:
  - {fr: Intégration sur une couronne, en: Integrating over a ring}
  - {fr: Couple transmissible, en: Torque capacity}
  - {fr: Bilan thermique, en: Heat balance}
statement:
  fr: |
    Le pignon d'un convoyeur est pincé entre des garnitures liées au moyeu moteur. Il doit patiner dès que le
    couple atteint la valeur de réglage $C$. Chacune des $n$ faces frottantes est une couronne
    {{ given.ring }}, sous une pression uniforme $p$, et supporte tout l'effort presseur $F$.

    Pour créer cet effort, un écrou écrase {{ stack.what }} Les autres pièces sont rigides, et le coefficient
    de frottement $f$ est le même en adhérence et en glissement.
  en: |
    The sprocket of a conveyor is clamped between linings that turn with the driving hub. It must slip as soon
    as the torque reaches the set value $C$. Each of the $n$ friction faces is a ring {{ given.ring }}, under
    a uniform pressure $p$, and carries the whole clamping force $F$.

    A nut creates this force by compressing {{ stack.what }} The other parts are rigid, and the friction
    coefficient $f$ is the same for sticking and for slipping.
figure:
  file: torque-limiter.svg.j2
  alt:
    fr: >-
      Demi-coupe. Sur le moyeu se suivent un épaulement, le pignon entre ses garnitures, un plateau, le
      ressort et l'écrou de réglage. Il y a {{ n }} faces frottantes.
    en: >-
      Half section. Along the hub come a shoulder, the sprocket between its linings, a plate, the spring and
      the adjusting nut. There are {{ n }} friction faces.

parameters:
  C: {from: 50 N.m, to: 200 N.m, step: 5 N.m, label: {fr: couple de réglage, en: set torque}}
  n: {value: 2, label: {fr: nombre de faces, en: number of faces}}
  R: {from: 42 mm, to: 64 mm, step: 1 mm, label: {fr: rayon extérieur, en: outer radius}}
  r: {from: 0.5*R, to: 0.65*R, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
  f: {from: 0.25, to: 0.38, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: friction coefficient}}
  k: {from: 900 N/mm, to: 3000 N/mm, step: 50 N/mm, label: {fr: raideur, en: stiffness}}
  N: {from: 80 tr/min, to: 300 tr/min, step: 10 tr/min, label: {fr: vitesse du moyeu, en: hub speed}}
  m: {from: 0.6 kg, to: 1.6 kg, step: 0.1 kg, label: {fr: masse du pignon, en: sprocket mass}}
  c: {value: 460 J/(kg.K), label: {fr: chaleur massique, en: specific heat}}
  u: {from: 0.15 mm, to: 0.5 mm, step: 0.05 mm, label: {fr: usure par face, en: wear per face}}
  dT: {from: 120 K, to: 180 K, step: 10 K, tex: \Delta T, label: {fr: échauffement admis, en: allowed warming}}
constraints: [F < 1 MPa*pi*(R^2 - r^2), 1.2 mm < x < 4.5 mm, 0.12*x < n*u < 0.5*x]
symbols:
  p: {unit: Pa, label: {fr: pression de contact, en: contact pressure}}
  omega: {value: N, unit: rad/s}

contact:
  point: rho*e_r
  over: {rho: [r, R], theta: [0, 2*pi]}
  normal: e_z
  slip: -e_theta
  pressure: p

questions:
  - id: C_p
    tex: C
    points: 1.5
    ask:
      fr: >-
        Par intégration, exprimer le couple $C$ que les $n$ faces transmettent ensemble à la limite du
        glissement.
      en: By integration, express the torque $C$ that the $n$ faces carry together at the point of slipping.
    symbols: [n, f, p, R, r]
    answer: n*contact.moment_z
    unit: N.m
    hints:
      - fr: À la distance $\rho$ de l'axe, l'aire $\mathrm{d}S$ subit un frottement $f\,p\,\mathrm{d}S$.
        en: >-
          At a distance $\rho$ from the axis, the area $\mathrm{d}S$ bears a friction force
          $f\,p\,\mathrm{d}S$.
    solution:
      fr: >-
        On isole le pignon, que le moyeu entraîne dans le sens positif autour de son axe $\vec{e}_z$. On
        calcule le moment $M_z$ sur une face ; ceux des $n$ faces s'ajoutent, donc $C = n\,M_z$.
      en: >-
        Isolate the sprocket, which the hub drives in the positive direction about its axis $\vec{e}_z$. Work
        out the moment $M_z$ on one face; those of the $n$ faces add up, so $C = n\,M_z$.
    mistakes:
      - id: one-face
        answer: C_p/n
        credit: 0.5
        feedback: &one-face
          fr: Le couple passe par toutes les faces frottantes, pas par une seule.
          en: The torque goes through all the friction faces, not just one.

  - id: F_formula
    tex: F
    points: 1.5
    ask:
      fr: Exprimer l'effort presseur $F$ qui règle le limiteur au couple $C$.
      en: Express the clamping force $F$ that sets the limiter to the torque $C$.
    symbols: [C, n, f, R, r]
    answer: 3*C*(R^2 - r^2)/(2*n*f*(R^3 - r^3))
    unit: N
    hints:
      - fr: >-
          L'effort et le couple sont tous deux proportionnels à $p$ : former leur quotient.
        en: >-
          The force and the torque are both proportional to $p$: take their quotient.
    solution:
      fr: |
        L'effort presseur est le produit de la pression par l'aire d'une face, et le couple est celui des
        $n$ faces :
        $$F = \pi p\,{{ given.area }}, \qquad C = \frac{2}{3}\,\pi n f p\,{{ given.cubes }}$$
        La pression disparaît de leur quotient :
        $$\frac{F}{C} = \frac{3}{2 n f} \times {{ given.quotient }}$$
      en: |
        The clamping force is the pressure times the area of one face, and the torque is that of the $n$
        faces:
        $$F = \pi p\,{{ given.area }}, \qquad C = \frac{2}{3}\,\pi n f p\,{{ given.cubes }}$$
        The pressure cancels in their quotient:
        $$\frac{F}{C} = \frac{3}{2 n f} \times {{ given.quotient }}$$
    mistakes:
      - {id: one-face, answer: n*F_formula, credit: 0.5, feedback: *one-face}
      - id: mean-radius
        answer: 2*C/(n*f*(R + r))
        credit: 0.25
        feedback:
          fr: Le rayon moyen vaut pour une garniture rodée. Ici la pression est uniforme.
          en: The mean radius holds for a worn lining. Here the pressure is uniform.

  - id: C_formula
    tex: C_u
    ask:
      fr: >-
        Chaque face perd une épaisseur $u$, sans que l'on touche à l'écrou ; $p$ reste uniforme. Exprimer le
        nouveau couple de glissement $C_u$.
      en: >-
        Each face loses a thickness $u$, and the nut is left alone; $p$ stays uniform. Express the new
        slipping torque $C_u$.
    symbols: [C, F, n, u, k]
    answer: C*(1 - n*u*k/F)
    unit: N.m
    hints:
      - fr: De combien le ressort se détend-il, et quel effort perd-il ?
        en: How far does the spring relax, and how much force does it lose?
    solution:
      fr: |
        {{ stack.why }}
        L'empilage raccourcit de $n\,u$, et le ressort se détend d'autant. Le couple est proportionnel à
        l'effort presseur, qui passe de $F$ à $F_u$ :
        $$F_u = F - {{ stack.k }} \times n\,u, \qquad C_u = C\,\frac{F_u}{F}$$
      en: |
        {{ stack.why }}
        The stack gets shorter by $n\,u$, and the spring relaxes by as much. The torque is proportional to the
        clamping force, which goes from $F$ to $F_u$:
        $$F_u = F - {{ stack.k }} \times n\,u, \qquad C_u = C\,\frac{F_u}{F}$$
    mistakes:
      - id: one-face
        answer: C - (C - C_formula)/n
        credit: 0.5
        feedback: &one-wear
          fr: Les usures de toutes les faces s'ajoutent.
          en: The wear of all the faces adds up.

  - id: F
    label: {fr: effort presseur de réglage, en: clamping force as set}
    ask: {fr: Calculer l'effort presseur $F$., en: Calculate the clamping force $F$.}
    answer: F_formula
    unit: N
    plausible: [1000 N, 10 kN]
    hints:
      - {fr: Convertir les longueurs en mètres., en: Convert the lengths to metres.}
    solution:
      fr: Sous cet effort, les $n$ faces glissent au couple $C$.
      en: Under this force the $n$ faces slip at the torque $C$.
    mistakes:
      - {id: one-face, answer: n*F, credit: 0.5, feedback: *one-face}
      - id: outer-radius
        answer: C/(n*f*R)
        feedback:
          fr: Tout le frottement n'agit pas au rayon extérieur.
          en: Friction does not all act at the outer radius.

  - id: x
    ask:
      fr: Calculer la course $x$ de l'écrou, comptée depuis la mise en contact des pièces.
      en: Calculate the travel $x$ of the nut, counted from where the parts first touch.
    answer: F/k
    unit: mm
    plausible: [1.2 mm, 4.5 mm]
    hints:
      - fr: >-
          Seul le ressort se déforme : quelle est sa raideur d'ensemble ?
        en: >-
          Only the spring deforms: what is its overall stiffness?
    solution:
      fr: |
        {{ stack.why }}
        $$F = {{ stack.k }} \times x$$
      en: |
        {{ stack.why }}
        $$F = {{ stack.k }} \times x$$
    mistakes:
      - id: shared-force
        answer: x/n
        feedback:
          fr: Le ressort fournit tout l'effort $F$, qui traverse les faces l'une après l'autre.
          en: The spring supplies the whole of $F$, which goes through the faces one after the other.

  - id: C_u
    ask:
      fr: Calculer le couple de glissement $C_u$ après une usure $u$ de chaque face, sans nouveau réglage.
      en: Calculate the slipping torque $C_u$ after each face has worn by $u$, with no new setting.
    answer: C_formula
    also: [C*(1 - n*u/x)]
    unit: N.m
    plausible: [20 N.m, 180 N.m]
    hints:
      - fr: Comparer l'usure totale à l'écrasement du ressort.
        en: Compare the total wear with the compression of the spring.
    solution:
      fr: Le couple baisse dans le même rapport que l'effort du ressort.
      en: The torque drops in the same ratio as the spring force.
    remark:
      fr: Un ressort plus souple, donc plus écrasé, rendrait le réglage moins sensible à l'usure.
      en: A softer spring, compressed further, would make the setting less sensitive to wear.
    mistakes:
      - {id: one-face, answer: C - (C - C_u)/n, credit: 0.5, feedback: *one-wear}

  - id: P
    ask:
      fr: >-
        Les garnitures sont neuves. Le convoyeur se bloque, et le moyeu garde sa vitesse $N$. Calculer la
        puissance $P$ dissipée.
      en: >-
        The linings are new. The conveyor jams, and the hub keeps its speed $N$. Calculate the power $P$ that
        is dissipated.
    answer: C*omega
    unit: W
    plausible: [400 W, 6500 W]
    hints:
      - {fr: La vitesse de glissement doit être en rad/s., en: The slip speed must be in rad/s.}
    solution:
      fr: >-
        Le limiteur patine sous le couple $C$. Le pignon, immobile, ne reçoit aucun travail : toute la
        puissance du moyeu devient de la chaleur.
      en: >-
        The limiter slips under the torque $C$. The sprocket is still and receives no work: all the power of
        the hub turns into heat.
    mistakes:
      - id: faces-twice
        answer: n*P
        feedback:
          fr: Le couple $C$ compte déjà toutes les faces.
          en: The torque $C$ already counts all the faces.

  - id: t_max
    ask:
      fr: >-
        Pendant un blocage, garnitures neuves, le pignon absorbe toute la chaleur. Calculer la durée au bout
        de laquelle il s'est échauffé de $\Delta T$.
      en: >-
        During a jam, with new linings, the sprocket takes all the heat. Calculate the time after which it has
        warmed by $\Delta T$.
    answer: m*c*dT/P
    unit: s
    plausible: [4 s, 340 s]
    hints:
      - fr: La chaleur reçue est le produit de la puissance par la durée.
        en: The heat received is the power times the duration.
    solution:
      fr: |
        La puissance dissipée $P$ est constante, et l'on néglige le refroidissement. Le bilan d'énergie du
        pignon s'écrit :
        $$P\,t_{\max} = m\,c\,\Delta T$$
      en: |
        The dissipated power $P$ is constant, and cooling is neglected. The energy balance of the sprocket is:
        $$P\,t_{\max} = m\,c\,\Delta T$$
    remark:
      fr: >-
        Un limiteur ne patine pas longtemps : un détecteur de glissement doit couper le moteur.
      en: >-
        A limiter cannot slip for long: a slip sensor must stop the motor.

forms:
  given:
    radii:
      words:
        name: {fr: rayons, en: radii}
        ring: {fr: de rayons $r$ et $R$, en: of radii $r$ and $R$}
        area: (R^2 - r^2)
        cubes: (R^3 - r^3)
        quotient: \frac{R^2 - r^2}{R^3 - r^3}
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        ring: {fr: de diamètres $d$ et $D$, en: of diameters $d$ and $D$}
        area: \frac{D^2 - d^2}{4}
        cubes: \frac{D^3 - d^3}{8}
        quotient: \frac{2\,(D^2 - d^2)}{D^3 - d^3}
      parameters:
        D: {from: 84 mm, to: 128 mm, step: 2 mm, label: {fr: diamètre extérieur, en: outer diameter}}
        d: {from: 0.5*D, to: 0.65*D, step: 2 mm, label: {fr: diamètre intérieur, en: inner diameter}}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
      contact: {over: {rho: [d/2, D/2]}}
      questions:
        C_p: {symbols: [n, f, p, D, d]}
        F_formula: {symbols: [C, n, f, D, d], answer: 3*C*(D^2 - d^2)/(n*f*(D^3 - d^3))}
    ratio:
      words:
        name: {fr: rapport des rayons, en: ratio of the radii}
        ring:
          fr: de rayon extérieur $R$ et de rayon intérieur $\lambda R$
          en: of outer radius $R$ and inner radius $\lambda R$
        area: R^2 (1 - \lambda^2)
        cubes: R^3 (1 - \lambda^3)
        quotient: \frac{1 - \lambda^2}{R\,(1 - \lambda^3)}
      parameters:
        lambda: {from: 0.5, to: 0.65, step: 0.01, label: {fr: rapport des rayons, en: ratio of the radii}}
      symbols:
        r: {value: lambda*R, unit: mm}
      contact: {over: {rho: [lambda*R, R]}}
      questions:
        C_p: {symbols: [n, f, p, R, lambda]}
        F_formula: {symbols: [C, n, f, R, lambda], answer: 3*C*(1 - lambda^2)/(2*n*f*R*(1 - lambda^3))}
  stack:
    single:
      words:
        name: {fr: un ressort, en: one spring}
        what: {fr: un ressort de raideur $k$., en: a spring of stiffness $k$.}
        why:
          fr: Le ressort, de raideur $k$, est la seule pièce qui se déforme.
          en: The spring, of stiffness $k$, is the only part that deforms.
        k: k
    series:
      words:
        name: {fr: rondelles en série, en: washers in series}
        what:
          fr: >-
            un ressort fait de $q$ rondelles élastiques de raideur $k$ chacune, empilées en opposition (en
            série).
          en: >-
            a spring made of $q$ disc washers, each of stiffness $k$, stacked facing opposite ways (in
            series).
        why:
          fr: >-
            En série, chaque rondelle subit tout l'effort et les $q$ écrasements s'ajoutent : le ressort a
            pour raideur $k/q$.
          en: >-
            In series, each washer bears the whole force and the $q$ deflections add up: the stiffness of the
            spring is $k/q$.
        k: \frac{k}{q}
      parameters:
        q: {values: [3, 4], label: {fr: nombre de rondelles, en: number of washers}}
        k: {from: 4000 N/mm, to: 9000 N/mm, step: 100 N/mm}
      questions:
        C_formula: {symbols: [C, F, n, u, k, q], answer: C*(1 - n*u*k/(q*F))}
        x: {answer: q*F/k}
  notation:
    plain:
      words: {name: n}
    lettered:
      words: {name: z}
      rename: {n: z}

examples:
  - values: {C: 80 N.m, n: 2, f: 0.3, r: 25 mm, R: 45 mm, k: 900 N/mm, N: 300 tr/min, u: 0.5 mm, m: 1 kg, dT: 150 K}
    answers: {F: 3708.6 N, x: 4.1207 mm, P: 2513.3 W, C_u: 60.59 N.m, t_max: 27.45 s}
  - values: {given: diameters, stack: series, C: 80 N.m, f: 0.3, d: 50 mm, D: 90 mm, k: 6000 N/mm, q: 3}
    answers: {F: 3708.6 N, x: 1.854 mm}
