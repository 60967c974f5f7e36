version: 1
title: {fr: Ressort d'une soupape de sûreté, en: Spring of a safety valve}
objective:
  fr: Établir la raideur et la contrainte d'un ressort hélicoïdal à partir de la torsion de son fil.
  en: Derive the stiffness and the stress of a coil spring from the torsion of its wire.
difficulty: 2
duration: 40
skills:
  - {fr: Torsion, en: Torsion}
  - {fr: Énergie de déformation, en: Strain energy}
  - {fr: Dimensionnement, en: Sizing}
statement:
  fr: |
    Le clapet d'une soupape de sûreté est rappelé par un ressort hélicoïdal de compression. Son fil
    d'acier, de diamètre $d$ et de module de cisaillement $G$, forme $n$ spires actives
    {{ coil.given }}. Soupape ouverte, le ressort subit {{ load.what }}.

    On néglige l'inclinaison des spires, et l'on traite le fil comme une barre droite élastique de
    moment quadratique polaire $I_0 = \pi d^4/32$. La contrainte ne doit pas dépasser
    $\tau_{\mathrm{adm}}$. La longueur libre est $L_0$ ; avec les deux spires d'appui, la longueur à
    spires jointives est $(n + 2)\,d$.
  en: |
    The disc of a safety valve is held by a helical compression spring. Its steel wire, of diameter $d$
    and shear modulus $G$, makes $n$ active coils {{ coil.given }}. With the valve open, the spring
    bears {{ load.what }}.

    The slope of the coils is neglected, and the wire is treated as a straight elastic bar of polar
    second moment $I_0 = \pi d^4/32$. The stress must not exceed $\tau_{\mathrm{adm}}$. The free length
    is $L_0$. With the two end coils, the solid length is $(n + 2)\,d$.
figure:
  file: helical-spring.svg.j2
  alt:
    fr: >-
      Coupe d'un ressort vertical posé sur un appui, sous une coupelle poussée selon l'axe par la force
      $F$. Le fil a le diamètre $d$ et forme des spires {{ coil.given }}.
    en: >-
      A section of an upright spring on its seat, under a cap that the force $F$ pushes along the axis.
      The wire has the diameter $d$ and makes coils {{ coil.given }}.

parameters:
  d: {values: [3 mm, 3.5 mm, 4 mm, 4.5 mm, 5 mm], label: {fr: diamètre du fil, en: wire diameter}}
  D: {from: 6*d, to: 9*d, step: 1 mm, label: {fr: diamètre moyen des spires, en: mean coil diameter}}
  n: {from: 5, to: 9, label: {fr: nombre de spires actives, en: number of active coils}}
  G: {values: [79 GPa, 80 GPa, 81 GPa], label: {fr: module de cisaillement, en: shear modulus}}
  F: {from: 150 N, to: 800 N, step: 10 N, label: {fr: force axiale, en: axial force}}
  L_0: {from: 1.65*(n + 2)*d, to: 2.3*(n + 2)*d, step: 1 mm, label: {fr: longueur libre, en: free length}}
  tau_adm:
    from: 480 MPa
    to: 620 MPa
    step: 20 MPa
    label: {fr: contrainte admissible, en: allowed stress}
constraints: [400 MPa < tau < 720 MPa, 1.1*F < F_c < 2*F]

questions:
  - id: M_t
    label: {fr: moment de torsion, en: twisting moment}
    ask:
      fr: Exprimer la norme $M_t$ du moment de torsion dans une section du fil.
      en: Express the magnitude $M_t$ of the twisting moment in a section of the wire.
    symbols: [F, D, d]
    answer: F*D/2
    unit: N.m
    hints:
      - fr: Couper le fil, isoler le haut du ressort, et prendre les moments au centre de la section.
        en: Cut the wire, isolate the top of the spring, and take moments about the centre of the section.
    solution:
      fr: |
        ![Le haut du ressort isolé. La force axiale est équilibrée, dans la section du fil, par un effort tranchant T et un moment de torsion.](helical-spring-cut.svg.j2)

        On coupe le fil par un plan qui contient l'axe, et l'on isole la partie haute. Elle subit la
        force $F$, portée par l'axe, et les efforts de cohésion dans la section. Le centre de celle-ci
        est à un rayon moyen de l'axe, soit ${{ coil.arm }}$. L'équilibre donne un effort tranchant $T$
        et un moment porté par l'axe du fil, donc de torsion :
        $$T - F = 0 \qquad M_t - F \times {{ coil.arm }} = 0$$
      en: |
        ![The top of the spring alone. In the section of the wire, a shear force T and a twisting moment balance the axial force.](helical-spring-cut.svg.j2)

        Cut the wire by a plane through the axis, and isolate the upper part. It bears the force $F$,
        along the axis, and the internal forces in the section. The centre of the section is one mean
        radius from the axis, that is ${{ coil.arm }}$. Equilibrium gives a shear force $T$, and a
        moment along the wire, which twists it:
        $$T - F = 0 \qquad M_t - F \times {{ coil.arm }} = 0$$
    remark:
      fr: Dans un ressort dit de compression, le fil travaille donc en torsion.
      en: So in a compression spring, the wire works in torsion.
    mistakes:
      - id: diameter-as-arm
        answer: 2*M_t
        credit: 0.5
        feedback:
          fr: >-
            La force est sur l'axe : son bras de levier est un rayon.
          en: The force is on the axis, so its lever arm is a radius.

  - id: tau_formula
    tex: \tau
    points: 1.5
    ask:
      fr: >-
        Exprimer la contrainte tangentielle maximale $\tau$, somme de celle de torsion et de celle de
        l'effort tranchant, supposée uniforme.
      en: >-
        Express the greatest shear stress $\tau$: that of torsion plus that of the shear force, taken as
        uniform.
    symbols: [F, D, d]
    answer: 8*F*D/(pi*d^3) + 4*F/(pi*d^2)
    also: [16*M_t/(pi*d^3) + 4*F/(pi*d^2)]
    unit: Pa
    hints:
      - fr: La contrainte de torsion est maximale à la surface du fil, à $d/2$ de son centre.
        en: The torsional stress is greatest at the surface of the wire, $d/2$ from its centre.
    solution:
      fr: |
        La section transmet le moment de torsion $M_t = F \times {{ coil.arm }}$ et l'effort tranchant
        $F$. La torsion donne, à la surface du fil,
        $$\tau_1 = \frac{M_t}{I_0} \times \frac{d}{2} = \frac{32\,M_t}{\pi d^4} \times \frac{d}{2} = \frac{16\,F}{\pi d^3} \times {{ coil.arm }}$$
        L'effort tranchant, réparti sur l'aire $\pi d^2/4$, donne
        $$\tau_2 = \frac{4F}{\pi d^2}$$
        Du côté intérieur de la spire, ces deux contraintes ont le même sens : $\tau = \tau_1 + \tau_2$.
      en: |
        The section carries the twisting moment $M_t = F \times {{ coil.arm }}$ and the shear force $F$.
        At the surface of the wire, torsion gives
        $$\tau_1 = \frac{M_t}{I_0} \times \frac{d}{2} = \frac{32\,M_t}{\pi d^4} \times \frac{d}{2} = \frac{16\,F}{\pi d^3} \times {{ coil.arm }}$$
        The shear force, spread over the area $\pi d^2/4$, gives
        $$\tau_2 = \frac{4F}{\pi d^2}$$
        On the inner side of the coil, these two stresses point the same way: $\tau = \tau_1 + \tau_2$.
    remark:
      fr: >-
        C'est à l'intérieur des spires que naissent les fissures de fatigue. La courbure du fil,
        négligée ici, y augmente encore la contrainte.
      en: >-
        Fatigue cracks start on the inside of the coils. The curvature of the wire, neglected here,
        raises the stress there further.
    mistakes:
      - id: torsion-alone
        answer: 8*F*D/(pi*d^3)
        credit: 0.25
        feedback: &torsion-alone
          fr: Il manque la contrainte due à l'effort tranchant.
          en: The stress due to the shear force is missing.

  - id: k_formula
    tex: k
    points: 1.5
    ask:
      fr: >-
        Un fil de longueur $\ell$ tordu par $M_t$ emmagasine l'énergie $M_t^2\,\ell/(2 G I_0)$. En ne
        comptant que cette énergie, exprimer la raideur $k$ du ressort.
      en: >-
        A wire of length $\ell$ twisted by $M_t$ stores the energy $M_t^2\,\ell/(2 G I_0)$. Counting
        this energy alone, express the stiffness $k$ of the spring.
    symbols: [G, n, D, d]
    answer: G*d^4/(8*n*D^3)
    unit: N/m
    hints:
      - fr: >-
          La force croît de 0 à $F$ pendant l'écrasement $x$ : son travail vaut $F x/2$.
        en: The force grows from 0 to $F$ over the deflection $x$, so its work is $F x/2$.
    solution:
      fr: |
        Avec le diamètre moyen ${{ coil.mean }}$, les spires actives forment un fil de longueur
        $\ell = n \pi D$, tordu par $M_t = F D/2$. La force croît proportionnellement à l'écrasement
        $x$ ; son travail $F x/2$ est emmagasiné dans le fil :
        $$\frac{F x}{2} = \frac{M_t^2\,\ell}{2 G I_0} = \frac{F^2 D^2}{4} \times \frac{n \pi D}{2G} \times \frac{32}{\pi d^4} = \frac{4 n F^2 D^3}{G d^4}$$
        On divise par $F/2$, puis on forme le rapport de la force à l'écrasement :
        $$x = \frac{8 n F D^3}{G d^4} \qquad k = \frac{F}{x}$$
      en: |
        With the mean diameter ${{ coil.mean }}$, the active coils make a wire of length
        $\ell = n \pi D$, twisted by $M_t = F D/2$. The force grows in proportion to the deflection $x$,
        and its work $F x/2$ is stored in the wire:
        $$\frac{F x}{2} = \frac{M_t^2\,\ell}{2 G I_0} = \frac{F^2 D^2}{4} \times \frac{n \pi D}{2G} \times \frac{32}{\pi d^4} = \frac{4 n F^2 D^3}{G d^4}$$
        Divide by $F/2$, then form the ratio of the force to the deflection:
        $$x = \frac{8 n F D^3}{G d^4} \qquad k = \frac{F}{x}$$
    remark:
      fr: >-
        Un fil plus gros de 10 % raidit le ressort de 46 %, à diamètre moyen égal. Ajouter des spires
        l'assouplit.
      en: >-
        For the same mean diameter, a wire 10% thicker makes the spring 46% stiffer. More coils make it
        softer.
    mistakes:
      - id: lost-half
        answer: 2*k_formula
        feedback:
          fr: >-
            La force n'est pas constante pendant l'écrasement : revoyez son travail.
          en: >-
            The force is not constant as the spring deflects: check its work.

  - id: k
    label: {fr: raideur, en: stiffness}
    ask: {fr: Calculer la raideur $k$ du ressort., en: Calculate the stiffness $k$ of the spring.}
    answer: k_formula
    unit: N/mm
    plausible: [4 N/mm, 50 N/mm]
    hints:
      - fr: Avec $G$ en MPa et les longueurs en mm, la raideur est en N/mm.
        en: With $G$ in MPa and lengths in mm, the stiffness is in N/mm.
    solution: {fr: Seules les $n$ spires actives se déforment., en: Only the $n$ active coils deform.}
    mistakes:
      - id: end-coils
        answer: k*n/(n + 2)
        credit: 0.5
        feedback:
          fr: Les deux spires d'appui ne se déforment pas.
          en: The two end coils do not deform.

  - id: x
    ask:
      fr: Calculer l'écrasement $x$ du ressort sous la force $F$, depuis sa longueur libre.
      en: Calculate the deflection $x$ of the spring under the force $F$, from its free length.
    answer: F/k
    unit: mm
    plausible: [7 mm, 70 mm]
    hints:
      - fr: La force est proportionnelle à l'écrasement.
        en: The force is proportional to the deflection.
    solution:
      fr: >-
        Le ressort est linéaire : $F = k\,x$.
      en: >-
        The spring is linear: $F = k\,x$.
    mistakes:
      - id: loaded-length
        answer: L_0 - x
        feedback:
          fr: C'est la longueur sous charge, pas sa variation.
          en: That is the length under load, not its change.

  - id: tau
    ask:
      fr: Calculer la contrainte tangentielle maximale $\tau$ sous la force $F$, effort tranchant compris.
      en: >-
        Calculate the greatest shear stress $\tau$ under the force $F$, with that of the shear force
        included.
    answer: tau_formula
    unit: MPa
    plausible: [390 MPa, 730 MPa]
    hints:
      - fr: Ajouter à la contrainte de torsion l'effort tranchant divisé par l'aire du fil.
        en: To the torsional stress, add the shear force over the area of the wire.
    solution:
      fr: On ajoute la contrainte de torsion et celle de l'effort tranchant.
      en: Add the stress of torsion and that of the shear force.
    mistakes:
      - {id: torsion-alone, answer: 8*F*D/(pi*d^3), credit: 0.25, feedback: *torsion-alone}

  - id: F_c
    ask:
      fr: Calculer la force $F_c$ qui rend les spires jointives.
      en: Calculate the force $F_c$ that closes the coils solid.
    answer: k*(L_0 - (n + 2)*d)
    unit: N
    plausible: [160 N, 1600 N]
    hints:
      - fr: La course disponible est la longueur libre moins la longueur à spires jointives.
        en: The travel available is the free length less the solid length.
    solution:
      fr: >-
        Le ressort passe de la longueur $L_0$ à la longueur $(n + 2)\,d$. La force est la raideur
        multipliée par cet écrasement.
      en: >-
        The spring goes from the length $L_0$ to the length $(n + 2)\,d$. The force is the stiffness
        times this deflection.
    mistakes:
      - id: end-coils
        answer: k*(L_0 - n*d)
        credit: 0.5
        feedback:
          fr: Les spires d'appui comptent dans la longueur à spires jointives.
          en: The end coils count in the solid length.

  - id: verdict
    ask:
      fr: Quand la contrainte admissible est-elle respectée ?
      en: When does the stress stay within the allowed value?
    shuffle: false
    options:
      always:
        fr: soupape ouverte, et même à spires jointives
        en: with the valve open, and even with the coils solid
      working:
        fr: soupape ouverte, mais pas à spires jointives
        en: with the valve open, but not with the coils solid
      never: {fr: dans aucun de ces deux cas, en: in neither case}
    answer:
      always: tau <= tau_adm and tau*F_c/F <= tau_adm
      working: tau <= tau_adm and tau*F_c/F > tau_adm
      never: tau > tau_adm
    hints:
      - fr: La contrainte est proportionnelle à la force.
        en: The stress is proportional to the force.
    solution:
      fr: >-
        La contrainte est proportionnelle à la force. Elle vaut {{ tau }} soupape ouverte, et
        $\tau\,F_c/F$ à spires jointives, soit {{ tau*F_c/F }} MPa. On compare chacune à la limite de
        {{ tau_adm }}.
      en: >-
        The stress is proportional to the force. It is {{ tau }} with the valve open, and $\tau\,F_c/F$
        with the coils solid, which is {{ tau*F_c/F }} MPa. Compare each with the limit of
        {{ tau_adm }}.
    remark:
      fr: Un ressort qui ne supporte pas d'être écrasé à bloc demande une butée qui limite sa course.
      en: A spring that can't bear being closed solid needs a stop to limit its travel.

forms:
  coil:
    mean:
      words:
        name: {fr: diamètre moyen, en: mean diameter}
        given: {fr: de diamètre moyen $D$, en: of mean diameter $D$}
        arm: \frac{D}{2}
        mean: D
    outer:
      words:
        name: {fr: diamètre extérieur, en: outer diameter}
        given: {fr: de diamètre extérieur $D_e$, en: of outer diameter $D_e$}
        arm: \frac{D_e - d}{2}
        mean: D = D_e - d
      parameters:
        D_e:
          from: 7*d
          to: 10*d
          step: 1 mm
          label: {fr: diamètre extérieur des spires, en: outer coil diameter}
      symbols:
        D: {value: D_e - d, unit: mm}
      questions:
        M_t: {symbols: [F, D_e, d]}
        tau_formula: {symbols: [F, D_e, d]}
        k_formula: {symbols: [G, n, D_e, d]}
        k:
          mistakes:
            not-mean-diameter:
              answer: G*d^4/(8*n*D_e^3)
              credit: 0.5
              feedback: &not-mean
                fr: Le centre du fil est sur le diamètre moyen, qui n'est pas celui donné.
                en: The centre of the wire lies on the mean diameter, which is not the one given.
    inner:
      words:
        name: {fr: diamètre intérieur, en: inner diameter}
        given: {fr: de diamètre intérieur $D_i$, en: of inner diameter $D_i$}
        arm: \frac{D_i + d}{2}
        mean: D = D_i + d
      parameters:
        D_i:
          from: 5*d
          to: 8*d
          step: 1 mm
          label: {fr: diamètre intérieur des spires, en: inner coil diameter}
      symbols:
        D: {value: D_i + d, unit: mm}
      questions:
        M_t: {symbols: [F, D_i, d]}
        tau_formula: {symbols: [F, D_i, d]}
        k_formula: {symbols: [G, n, D_i, d]}
        k:
          mistakes:
            not-mean-diameter: {answer: G*d^4/(8*n*D_i^3), credit: 0.5, feedback: *not-mean}
    radius:
      words:
        name: {fr: rayon moyen, en: mean radius}
        given: {fr: de rayon moyen $R$, en: of mean radius $R$}
        arm: R
        mean: D = 2R
      parameters:
        R: {from: 3*d, to: 4.5*d, step: 0.5 mm, label: {fr: rayon moyen des spires, en: mean coil radius}}
      symbols:
        D: {value: 2*R, unit: mm}
      questions:
        M_t: {symbols: [F, R, d], answer: F*R}
        tau_formula: {symbols: [F, R, d], answer: 16*F*R/(pi*d^3) + 4*F/(pi*d^2)}
        k_formula: {symbols: [G, n, R, d], answer: G*d^4/(64*n*R^3)}
  load:
    force:
      words:
        name: {fr: force, en: force}
        what: {fr: la force axiale $F$, en: the axial force $F$}
    pressure:
      words:
        name: {fr: pression, en: pressure}
        what:
          fr: la force axiale $F$ qu'exerce la pression relative $p$ sur l'aire $S$ du clapet
          en: the axial force $F$ that the gauge pressure $p$ exerts on the area $S$ of the disc
      rename: {F: Q, n: n_a}
      parameters:
        p: {from: 6 bar, to: 16 bar, step: 0.5 bar, label: {fr: pression relative, en: gauge pressure}}
        S: {from: 250 mm^2, to: 500 mm^2, step: 10 mm^2, label: {fr: aire du clapet, en: area of the disc}}
      symbols:
        F: {value: p*S, unit: N}

examples:
  - values: {d: 3 mm, D: 24 mm, n: 8, G: 81 GPa, F: 150 N, L_0: 60 mm}
    answers: {k: 7.416 N/mm, x: 20.23 mm, tau: 360.8 MPa, F_c: 222.5 N}
  - values: {coil: outer, load: pressure, d: 3 mm, D_e: 27 mm, n: 8, G: 81 GPa, p: 6 bar, S: 250 mm^2}
    answers: {k: 7.416 N/mm, x: 20.23 mm, tau: 360.8 MPa}
