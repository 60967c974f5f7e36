version: 1
title: {fr: Lève-personne à vérin électrique, en: Patient lift with an electric actuator}
objective:
  fr: Suivre un effort à travers une machine, de la charge au moteur, puis vérifier ses pièces.
  en: Follow a force through a machine, from the load to the motor, then check its parts.
difficulty: 3
duration: 120
skills:
  - {fr: Principe fondamental de la statique, en: Static equilibrium}
  - {fr: Loi entrée-sortie, en: Input–output law}
  - {fr: Rendement et réversibilité, en: Efficiency and self-locking}
statement:
  fr: |
    Un lève-personne porte en $B$ un poids $Q$. Son bras $OB$ tourne autour de $(O, \vec z)$, poussé en $A$
    par un vérin électrique articulé à ses deux bouts. On étudie l'instant où le bras est horizontal :
    le vérin fait alors l'angle {{ tilt.what }}. Le mouvement est lent, les articulations sont parfaites et
    les pièces sans poids. Le problème a quatre parties.

    - **A. Efforts.** Le vérin pousse avec un effort $F$.
    - **B. Vitesses.** La vis du vérin, à un seul filet de pas $p$, tourne à la vitesse $N$ et fait sortir l'écrou.
    - **C. Vis.** Le filet porte au diamètre $d$, avec le coefficient de frottement $f$. Ses flancs
      sont inclinés de $\beta$ ; on prend $\tan\varphi^* = f/\cos\beta$. Seul le filet frotte.
    - **D. Résistance.** Le bras est un tube de module de flexion $W$, tel que $\sigma = M/W$ ; on y néglige
      les autres contraintes. En $O$, un axe de diamètre $d_O$ traverse une chape.
  en: |
    A patient lift carries a weight $Q$ at $B$. Its boom $OB$ turns about $(O, \vec z)$, pushed at $A$ by an
    electric actuator that is pinned at both ends. We study the instant at which the boom is
    horizontal: the actuator then makes the angle {{ tilt.what }}. The motion is slow, the pins are ideal and
    the parts weigh nothing. The problem has four sections.

    - **A. Forces.** The actuator pushes with a force $F$.
    - **B. Speeds.** The actuator's screw, with a single thread of pitch $p$, turns at the speed $N$ and drives the nut out.
    - **C. Screw.** The thread bears at the diameter $d$, with the friction coefficient $f$. Its flanks
      lean by $\beta$; take $\tan\varphi^* = f/\cos\beta$. Only the thread has friction.
    - **D. Strength.** The boom is a tube of section modulus $W$, such that $\sigma = M/W$; its other
      stresses are neglected. At $O$, a pin of diameter $d_O$ passes through a clevis.
figure:
  file: patient-lift.svg.j2
  alt:
    fr: >-
      Un mât vertical porte en O un bras horizontal, dirigé selon x ; y est vers le haut. Le vérin va du
      point H, sur le mât au-dessous de O, au point A du bras, avec OA = a. La charge pend en B, avec {{ length.plain }}.
    en: >-
      An upright mast carries at O a horizontal boom, which points along x; y is up. The actuator runs from
      the point H, on the mast below O, to the point A of the boom, with OA = a. The load hangs at B, with {{ length.plain }}.

parameters:
  Q: {from: 900 N, to: 1800 N, step: 25 N, label: {fr: poids porté, en: weight carried}}
  a: {from: 200 mm, to: 280 mm, step: 5 mm, label: {fr: distance $OA$, en: distance $OA$}}
  L: {from: 850 mm, to: 1100 mm, step: 10 mm, label: {fr: distance $OB$, en: distance $OB$}}
  theta: {from: 60°, to: 72°, step: 1°, label: {fr: inclinaison du vérin, en: angle of the actuator}}
  N: {from: 90 rpm, to: 160 rpm, step: 5 rpm, label: {fr: vitesse de la vis, en: speed of the screw}}
  p: {values: [4 mm, 5 mm], label: {fr: pas, en: pitch}}
  d: {from: 14 mm, to: 20 mm, step: 0.5 mm, label: {fr: diamètre moyen du filet, en: mean diameter of the thread}}
  beta: {value: 15°, label: {fr: demi-angle du filet, en: flank half-angle}}
  f: {from: 0.05, to: 0.13, step: 0.005, aliases: [mu], label: {fr: coefficient de frottement, en: friction coefficient}}
  W: {from: 6 cm^3, to: 11 cm^3, step: 0.2 cm^3, label: {fr: module de flexion, en: section modulus}}
  R_e: {values: [235 MPa, 275 MPa, 355 MPa], label: {fr: limite d'élasticité du tube, en: yield stress of the tube}}
  d_O: {values: [10 mm, 12 mm, 14 mm], label: {fr: diamètre de l'axe, en: diameter of the pin}}
constraints:
  - s > 1.5
  - abs(alpha - phi_star) > 0.4°  # the need for a brake is never a close call
symbols:
  omega: {value: N, unit: rad/s}

questions:
  - id: F_formula
    tex: F
    points: 2
    ask: {fr: "**A.** Exprimer l'effort $F$ du vérin.", en: '**A.** Express the force $F$ of the actuator.'}
    symbols: [Q, a, L, theta]
    answer: Q*L/(a*sin(theta))
    unit: N
    hints:
      - {fr: Le vérin n'est soumis qu'à deux forces., en: Only two forces act on the actuator.}
      - {fr: Isoler le bras et prendre les moments en $O$., en: Isolate the boom and take moments about $O$.}
    solution:
      fr: |
        Le vérin n'est soumis qu'à deux forces : il pousse donc selon $HA$. On isole le bras, qui
        subit la charge en $B$, l'effort du vérin en $A$ et l'action du mât en $O$.

        ![Le bras isolé, avec la charge en B, l'effort du vérin en A et les deux composantes de l'action du mât en O.](patient-lift-boom.svg.j2)

        L'action du mât n'a pas de moment en $O$. Le théorème du moment statique en ce point s'écrit :

        $$a\,F\,{{ tilt.up }} - {{ length.whole }}\,Q = 0$$
      en: |
        Only two forces act on the actuator, so it pushes along $HA$. Isolate the boom, on which act the
        load at $B$, the actuator at $A$ and the mast at $O$.

        ![The boom isolated, with the load at B, the force of the actuator at A and the two components of the force of the mast at O.](patient-lift-boom.svg.j2)

        The force of the mast has no moment about $O$. The moments about that point balance:

        $$a\,F\,{{ tilt.up }} - {{ length.whole }}\,Q = 0$$
    mistakes:
      - id: sine-for-cosine
        answer: Q*L/(a*cos(theta))
        feedback: &projection
          fr: Seule la composante de $F$ normale au bras a un moment en $O$.
          en: Only the component of $F$ that is square to the boom has a moment about $O$.

  - id: F
    ask: {fr: Calculer l'effort $F$., en: Calculate the force $F$.}
    answer: F_formula
    unit: kN
    plausible: [2.5 kN, 13 kN]
    hints: [{fr: Le vérin agit bien plus près de $O$ que la charge., en: The actuator acts much nearer to $O$ than the load does.}]
    mistakes: [{id: sine-for-cosine, answer: Q*L/(a*cos(theta)), feedback: *projection}]

  - id: X_O
    ask:
      fr: Calculer la composante $X_O$, selon $\vec x$, de l'action du mât sur le bras.
      en: Calculate the component $X_O$, along $\vec x$, of the force of the mast on the boom.
    answer: -F*cos(theta)
    unit: kN
    hints: [{fr: Projeter sur $\vec x$ la résultante des actions sur le bras., en: Resolve the forces on the boom along $\vec x$.}]
    solution:
      fr: Selon $\vec x$, la résultante sur le bras est nulle, soit $X_O + F\,{{ tilt.across }} = 0$.
      en: Along $\vec x$ the forces on the boom add up to zero, so $X_O + F\,{{ tilt.across }} = 0$.

  - id: Y_O
    ask:
      fr: Calculer la composante $Y_O$, selon $\vec y$, de l'action du mât sur le bras.
      en: Calculate the component $Y_O$, along $\vec y$, of the force of the mast on the boom.
    answer: Q - F*sin(theta)
    unit: kN
    hints: [{fr: Projeter sur $\vec y$ la résultante des actions sur le bras., en: Resolve the forces on the boom along $\vec y$.}]
    solution:
      fr: Selon $\vec y$, la résultante sur le bras est nulle, soit $Y_O + F\,{{ tilt.up }} - Q = 0$.
      en: Along $\vec y$ the forces on the boom add up to zero, so $Y_O + F\,{{ tilt.up }} - Q = 0$.
    remark: {fr: Le mât retient le bras vers le bas., en: The mast holds the boom down.}

  - id: v
    ask: {fr: '**B.** Calculer la vitesse $v$ de sortie du vérin.', en: '**B.** Calculate the speed $v$ at which the actuator extends.'}
    answer: p*N/(2*pi)
    unit: mm/s
    hints: [{fr: L'écrou avance d'un pas à chaque tour., en: The nut advances by one pitch at each turn.}]
    solution:
      fr: L'écrou avance de $p$ à chaque tour, et la vis fait $N$ tours par minute.
      en: The nut advances by $p$ at each turn, and the screw makes $N$ turns a minute.
    working: $$v = p\,N = \frac{ {{ p }} \times {{ N }} }{60\,\mathrm{s/min}}$$
    mistakes:
      - {id: pitch-per-radian, answer: p*N, feedback: {fr: Le pas est l'avance par tour et non par radian., en: The pitch is the advance per turn and not per radian.}}

  - id: V_formula
    tex: V_B
    points: 2
    ask: {fr: Exprimer la vitesse $V_B$ à laquelle monte la charge., en: Express the speed $V_B$ at which the load rises.}
    symbols: [v, a, L, theta]
    answer: v*L/(a*sin(theta))
    unit: m/s
    hints:
      - fr: La vitesse de $A$ est verticale. Le vérin n'en impose que la composante selon $HA$.
        en: The velocity of $A$ is vertical. The actuator sets only its component along $HA$.
    solution:
      fr: |
        Le bras tourne à la vitesse $\Omega$ autour de $O$ : $A$ monte à $a\,\Omega$ et $B$ à $ {{ length.whole }}\,\Omega$.
        Le point $H$ étant fixe, le vérin s'allonge à la vitesse de $A$ projetée sur $HA$ :

        $$v = a\,\Omega\,{{ tilt.up }} \qquad\text{donc}\qquad \Omega = \frac{v}{a\,{{ tilt.up }} }$$
      en: |
        The boom turns about $O$ at the speed $\Omega$: $A$ rises at $a\,\Omega$, and $B$ at $ {{ length.whole }}\,\Omega$.
        As $H$ is fixed, the actuator extends at the velocity of $A$ resolved along $HA$:

        $$v = a\,\Omega\,{{ tilt.up }} \qquad\text{so}\qquad \Omega = \frac{v}{a\,{{ tilt.up }} }$$
    remark:
      fr: On retrouve $F\,v = Q\,V_B$, car des articulations parfaites conservent la puissance.
      en: This agrees with $F\,v = Q\,V_B$, since ideal pins lose no power.
    mistakes:
      - id: projected-speed
        answer: v*L*sin(theta)/a
        feedback: &projected-speed
          fr: C'est la vitesse de $A$ qui se projette sur le vérin, et non l'inverse.
          en: It is the velocity of $A$ that is resolved along the actuator, not the reverse.

  - id: V_B
    points: 0.5
    ask: {fr: Calculer la vitesse $V_B$., en: Calculate the speed $V_B$.}
    answer: V_formula
    unit: mm/s
    plausible: [15 mm/s, 100 mm/s]
    hints: [{fr: Le bras multiplie la vitesse du vérin., en: The boom multiplies the speed of the actuator.}]
    mistakes: [{id: projected-speed, answer: v*L*sin(theta)/a, feedback: *projected-speed}]

  - id: alpha
    ask: {fr: "**C.** Calculer l'angle d'hélice $\\alpha$ du filet.", en: '**C.** Calculate the helix angle $\alpha$ of the thread.'}
    answer: atan(p/(pi*d))
    unit: °
    hints: [{fr: Dérouler un tour de filet sur un plan., en: Unroll one turn of the thread on a plane.}]
    solution:
      fr: Déroulé, un tour de filet est une pente de longueur $\pi d$ et de hauteur $p$.
      en: Unrolled, one turn of the thread is a slope of length $\pi d$ and height $p$.

  - id: phi_star
    points: 0.5
    ask: {fr: Calculer l'angle de frottement apparent $\varphi^*$., en: Calculate the apparent friction angle $\varphi^*$.}
    answer: atan(f/cos(beta))
    unit: °
    hints: [{fr: Sa tangente est donnée dans l'énoncé., en: The statement gives its tangent.}]

  - id: C_formula
    tex: C
    points: 2
    ask: {fr: Exprimer le couple $C$ à fournir à la vis pour lever la charge., en: Express the torque $C$ that the screw needs to lift the load.}
    symbols: [F, d, alpha, phi_star]
    answer: F*d/2*tan(alpha + phi_star)
    unit: N.m
    hints:
      - fr: En glissement, l'action du filet s'incline de $\varphi^*$ sur la normale à la pente.
        en: While it slips, the force of the thread leans by $\varphi^*$ from the normal to the slope.
    solution:
      fr: |
        Sur le filet déroulé, la normale fait l'angle $\alpha$ avec l'axe. Le frottement, opposé à la montée,
        incline de $\varphi^*$ de plus l'action $S$ de l'écrou. Sur la vis, la résultante selon l'axe et le moment autour de lui donnent :

        $$F = S\cos(\alpha + \varphi^*) \qquad C = \frac{d}{2}\,S\sin(\alpha + \varphi^*)$$

        Le quotient de ces relations fait disparaître $S$ :

        $$\frac{C}{F} = \frac{d}{2}\,\frac{\sin(\alpha + \varphi^*)}{\cos(\alpha + \varphi^*)}$$
      en: |
        On the unrolled thread, the normal makes the angle $\alpha$ with the axis. Friction opposes the climb, and
        leans the force $S$ of the nut by a further $\varphi^*$. For the screw, the forces along the axis and the moments about it give:

        $$F = S\cos(\alpha + \varphi^*) \qquad C = \frac{d}{2}\,S\sin(\alpha + \varphi^*)$$

        Their quotient removes $S$:

        $$\frac{C}{F} = \frac{d}{2}\,\frac{\sin(\alpha + \varphi^*)}{\cos(\alpha + \varphi^*)}$$
    mistakes:
      - id: diameter-for-radius
        answer: 2*C_formula
        credit: 0.5
        feedback: &arm {fr: Le bras de levier est le rayon du filet., en: The lever arm is the radius of the thread.}

  - id: C
    ask: {fr: Calculer le couple $C$., en: Calculate the torque $C$.}
    answer: C_formula
    unit: N.m
    plausible: [2 N.m, 30 N.m]
    hints: [{fr: Convertir le diamètre en mètres., en: Convert the diameter to metres.}]
    mistakes: [{id: diameter-for-radius, answer: 2*C, credit: 0.5, feedback: *arm}]

  - id: P
    ask: {fr: Calculer la puissance $P$ à fournir à la vis., en: Calculate the power $P$ that the screw needs.}
    answer: C*omega
    unit: W
    hints: [{fr: La vitesse doit être en radians par seconde., en: The speed must be in radians per second.}]
    solution:
      fr: La puissance d'un couple est son produit par la vitesse angulaire $\omega$ de la vis.
      en: The power of a torque is its product with the angular speed $\omega$ of the screw.

  - id: eta
    ask: {fr: Calculer le rendement $\eta$ de la vis., en: Calculate the efficiency $\eta$ of the screw.}
    answer: F*v/P
    also: [tan(alpha)/tan(alpha + phi_star)]
    hints: [{fr: Comparer la puissance que rend le vérin à celle qu'il reçoit., en: Compare the power that the actuator gives with the power that it takes.}]
    solution: {fr: 'La vis reçoit la puissance $P$ et rend la puissance $F\,v$.', en: 'The screw receives the power $P$ and delivers the power $F\,v$.'}

  - id: brake
    ask:
      fr: Faut-il un frein pour que la charge ne redescende pas, moteur coupé ?
      en: Is a brake needed to keep the load from sinking when the motor is off?
    answer: alpha > phi_star
    says:
      yes: [réversible, redescend, nécessaire, needed, reversible]
      no: [irréversible, inutile, self-locking]
    hints: [{fr: Une charge glisse sur une pente plus raide que l'angle de frottement., en: A load slides down a slope that is steeper than the friction angle.}]
    solution:
      fr: La charge fait tourner la vis si l'angle d'hélice dépasse l'angle de frottement apparent.
      en: The load turns the screw if the helix angle exceeds the apparent friction angle.

  - id: M_formula
    tex: M_{\max}
    points: 1.5
    ask:
      fr: '**D.** Exprimer, en valeur absolue, le plus grand moment fléchissant $M_{\max}$ dans le bras.'
      en: '**D.** Express the magnitude of the greatest bending moment $M_{\max}$ in the boom.'
    symbols: [Q, a, L]
    answer: Q*(L - a)
    unit: N.m
    hints: [{fr: Le moment est nul aux deux bouts du bras., en: The moment is zero at both ends of the boom.}]
    solution:
      fr: >-
        Le moment est nul en $O$ et en $B$, et affine entre deux forces : il est le plus grand en $A$.
        Le tronçon $AB$ ne porte que la charge, dont le bras de levier est $AB$.
      en: >-
        The moment is zero at $O$ and at $B$, and linear between two forces, so it is greatest at $A$.
        The piece $AB$ carries only the load, whose lever arm is $AB$.
    mistakes:
      - id: whole-boom
        answer: Q*L
        feedback: {fr: Le bras n'est pas encastré en $O$., en: The boom is not built in at $O$.}

  - id: sigma
    ask: {fr: Calculer la plus grande contrainte de flexion $\sigma$., en: Calculate the greatest bending stress $\sigma$.}
    answer: M_formula/W
    unit: MPa
    plausible: [40 MPa, 290 MPa]
    hints: [{fr: Un mètre cube vaut un million de centimètres cubes., en: A cubic metre is a million cubic centimetres.}]
    solution:
      fr: La section du tube est constante, donc la contrainte culmine en $A$, avec le moment fléchissant.
      en: The tube has a constant section, so the stress peaks at $A$, with the bending moment.

  - id: s
    points: 0.5
    ask: {fr: Calculer le coefficient de sécurité $s$ du bras., en: Calculate the safety factor $s$ of the boom.}
    answer: R_e/sigma
    hints: [{fr: Comparer la contrainte à la limite d'élasticité., en: Compare the stress with the yield stress.}]
    solution:
      fr: C'est le facteur par lequel on peut multiplier la charge avant d'atteindre la limite d'élasticité.
      en: It is the factor by which the load may be multiplied before the tube yields.

  - id: tau
    ask: {fr: Calculer la contrainte moyenne de cisaillement $\tau$ dans l'axe en $O$., en: Calculate the mean shear stress $\tau$ in the pin at $O$.}
    answer: 2*sqrt(X_O^2 + Y_O^2)/(pi*d_O^2)
    unit: MPa
    hints: [{fr: Combien de sections de l'axe une chape cisaille-t-elle ?, en: How many sections of the pin does a clevis shear?}]
    solution:
      fr: |
        L'axe transmet toute l'action en $O$. Dans une chape, deux sections se la partagent :

        $$\sqrt{X_O^2 + Y_O^2} = 2 \times \tau\,\frac{\pi d_O^2}{4}$$
      en: |
        The pin carries the whole force at $O$. In a clevis, two sections share it:

        $$\sqrt{X_O^2 + Y_O^2} = 2 \times \tau\,\frac{\pi d_O^2}{4}$$
    mistakes:
      - {id: one-face, answer: 2*tau, credit: 0.5, feedback: {fr: Une chape cisaille l'axe en deux sections., en: A clevis shears the pin at two sections.}}

forms:
  tilt:
    boom:
      words:
        name: {fr: angle avec le bras, en: angle to the boom}
        what: {fr: $\theta$ avec le bras, en: $\theta$ with the boom}
        up: \sin\theta
        across: \cos\theta
    mast:
      words:
        name: {fr: angle avec le mât, en: angle to the mast}
        what: {fr: $\theta$ avec le mât vertical, en: $\theta$ with the upright mast}
        up: \cos\theta
        across: \sin\theta
      parameters:
        theta: {from: 18°, to: 30°}
      questions:
        F_formula: {answer: Q*L/(a*cos(theta)), mistakes: {sine-for-cosine: {answer: Q*L/(a*sin(theta))}}}
        F: {mistakes: {sine-for-cosine: {answer: Q*L/(a*sin(theta))}}}
        X_O: {answer: -F*sin(theta)}
        Y_O: {answer: Q - F*cos(theta)}
        V_formula: {answer: v*L/(a*cos(theta)), mistakes: {projected-speed: {answer: v*L*cos(theta)/a}}}
        V_B: {mistakes: {projected-speed: {answer: v*L*cos(theta)/a}}}
  length:
    whole:
      words: {name: {fr: longueur OB, en: length OB}, whole: L, plain: OB = L}
    overhang:
      words: {name: {fr: longueur AB, en: length AB}, whole: (a + b), plain: AB = b}
      parameters:
        b: {from: 600 mm, to: 850 mm, step: 10 mm, label: {fr: distance $AB$, en: distance $AB$}}
      symbols:
        L: {value: a + b, unit: mm}
      questions:
        F_formula: {symbols: [Q, a, b, theta]}
        V_formula: {symbols: [v, a, b, theta]}
        M_formula: {symbols: [Q, a, b], answer: Q*b}
  notation:
    usual:
      words: {name: {fr: poids Q, en: weight Q}}
    other:
      words: {name: {fr: poids G, en: weight G}}
      rename: {Q: G, d: D}
