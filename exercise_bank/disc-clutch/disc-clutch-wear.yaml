version: 1
title: {fr: Rodage d'une garniture d'embrayage, en: Wearing in a clutch lining}
objective:
  fr: Comparer les modèles de pression uniforme et d'usure uniforme.
  en: Compare the uniform-pressure and uniform-wear models.
difficulty: 3
duration: 40
skills:
  - {fr: Modèles de pression, en: Pressure models}
  - {fr: Intégration sur une couronne, en: Integrating over a ring}
statement:
  fr: |
    L'embrayage d'une presse mécanique a **une seule face frottante**, une large couronne de rayons
    $r$ et $R$ serrée par un effort $F$. Neuve, la garniture subit une pression uniforme.

    Elle patine à chaque coup de presse. En un point situé à la distance $\rho$ de l'axe, elle s'use
    à une vitesse proportionnelle au produit de la pression par la vitesse de glissement. Le plateau
    étant rigide, cette usure finit par être la même partout : la garniture est *rodée*. Les deux
    états sont proches ; on donnera les couples à 1 % près.
  en: |
    The clutch of a mechanical press has **a single friction face**, a wide ring of radii $r$ and $R$
    clamped by a force $F$. When new, the lining is under uniform pressure.

    It slips at every stroke. At a distance $\rho$ from the axis, it wears at a rate proportional to
    the pressure times the sliding speed. As the plate is rigid, this wear ends up the same
    everywhere: the lining is *worn in*. The two states are close, so give torques to within 1%.
figure:
  file: disc-clutch-wear.svg.j2
  alt:
    fr: >-
      À gauche, coupe : l'effort F presse la garniture sur le volant. À droite, la couronne de rayons
      r et R et un anneau élémentaire de rayon ρ.
    en: >-
      Left, a section: the force F presses the lining onto the flywheel. Right, the ring of radii r
      and R, and a thin ring of radius ρ.

parameters:
  R: {from: 100 mm, to: 180 mm, step: 5 mm, label: {fr: rayon extérieur, en: outer radius}}
  r: {from: 0.455*R, to: 0.56*R, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
  F: {from: 4 kN, to: 20 kN, step: 0.2 kN, label: {fr: effort presseur, en: clamping force}}
  f:
    from: 0.25
    to: 0.45
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  p_adm:
    from: 0.35 MPa
    to: 0.5 MPa
    step: 0.05 MPa
    label: {fr: pression admissible, en: allowed pressure}
constraints: [0.65*p_adm < p_max < 1.4*p_adm]
symbols:
  rho: {unit: m, from: r, to: R, label: {fr: distance à l'axe, en: distance from the axis}}
  p_0: {value: F/(pi*(R^2 - r^2)), unit: MPa}

contacts:
  new:
    point: rho*e_r
    over: {rho: [r, R], theta: [0, 2*pi]}
    normal: e_z
    slip: -e_theta
    pressure: p_0
  worn:
    point: rho*e_r
    over: {rho: [r, R], theta: [0, 2*pi]}
    normal: e_z
    slip: -e_theta
    pressure: p_max*r/rho

questions:
  - id: law
    tex: p(\rho)
    ask:
      fr: Exprimer la pression $p(\rho)$ sur la garniture rodée, dont on note $p_{\mathrm{max}}$ la valeur maximale.
      en: Express the pressure $p(\rho)$ on the worn lining, writing $p_{\mathrm{max}}$ for its highest value.
    symbols: [p_max, rho, r, R]
    answer: p_max*r/rho
    unit: MPa
    hints:
      - {fr: La vitesse de glissement est proportionnelle à $\rho$., en: The sliding speed is proportional to $\rho$.}
    solution:
      fr: La vitesse de glissement vaut $\rho\,\omega$, donc $p\,\rho$ est constant. La pression est maximale en $\rho = r$.
      en: The sliding speed is $\rho\,\omega$, so $p\,\rho$ is constant. The pressure peaks at $\rho = r$.
    mistakes:
      - id: peak-outside
        answer: p_max*R/rho
        feedback: &peak-outside
          fr: Sur quel bord la pression est-elle la plus forte ? C'est là qu'elle vaut $p_{\mathrm{max}}$.
          en: At which edge is the pressure highest? That is where it equals $p_{\mathrm{max}}$.
      - id: rising
        answer: p_max*rho/R
        feedback:
          fr: Ainsi le bord extérieur, plus rapide et plus chargé, s'userait davantage que le reste.
          en: That way the outer edge, faster and more loaded, would wear more than the rest.

  - id: F_p
    tex: F
    ask:
      fr: En déduire, par intégration, l'expression de l'effort presseur $F$.
      en: By integration, deduce an expression for the clamping force $F$.
    symbols: [p_max, r, R]
    answer: -worn.force_z
    also: [2*pi*p_max*r*(R - r)]
    unit: N
    hints:
      - fr: L'anneau élémentaire a pour aire $2\pi\rho\,\mathrm{d}\rho$.
        en: The thin ring has an area of $2\pi\rho\,\mathrm{d}\rho$.
    solution:
      fr: On somme les efforts normaux, en prenant $\vec{e}_z$ pour normale sortante de la garniture.
      en: Add up the normal forces, with $\vec{e}_z$ as the outward normal of the lining.
    mistakes:
      - id: uniform
        answer: pi*p_max*(R^2 - r^2)
        credit: 0.25
        feedback: &uniform
          fr: Ce résultat suppose une pression uniforme, ce qui n'est plus vrai après rodage.
          en: That assumes a uniform pressure, which no longer holds once the lining is worn in.

  - id: C_worn_F
    tex: C_{2}
    points: 2
    ask:
      fr: Exprimer le couple $C_2$ transmissible par la garniture rodée.
      en: Express the torque $C_2$ that the worn lining can carry.
    symbols: [f, F, R, r]
    answer: f*F*(R + r)/2
    also: [worn.moment_z]
    derive: [worn.moment_z]
    unit: N.m
    hints:
      - fr: Intégrer $\rho\,f\,p\,\mathrm{d}S$, puis éliminer $p_{\mathrm{max}}$.
        en: Integrate $\rho\,f\,p\,\mathrm{d}S$, then eliminate $p_{\mathrm{max}}$.
    solution:
      fr: Une fois $p_{\mathrm{max}}$ éliminée, tout se passe comme si le frottement agissait au rayon moyen.
      en: Once $p_{\mathrm{max}}$ is eliminated, it is as if all the friction acted at the mean radius.
    mistakes:
      - {id: uniform, answer: 2/3*f*F*(R^3 - r^3)/(R^2 - r^2), credit: 0.25, feedback: *uniform}

  - id: C_new_F
    tex: C_{1}
    points: 2
    ask:
      fr: Exprimer de même le couple $C_1$ transmissible par la garniture neuve.
      en: Likewise, express the torque $C_1$ that the new lining can carry.
    symbols: [f, F, R, r]
    answer: 2/3*f*F*(R^3 - r^3)/(R^2 - r^2)
    also: [new.moment_z]
    derive: [new.moment_z]
    unit: N.m
    hints:
      - {fr: La pression sort maintenant de l'intégrale., en: The pressure now comes out of the integral.}
    solution:
      fr: La pression uniforme $p_0$ est le quotient de $F$ par l'aire $\pi(R^2 - r^2)$.
      en: The uniform pressure $p_0$ is $F$ divided by the area $\pi(R^2 - r^2)$.
    mistakes:
      - id: worn-law
        answer: f*F*(R + r)/2
        credit: 0.25
        feedback: &worn-law
          fr: À pression uniforme, le bras de levier n'est pas le même qu'après rodage.
          en: Under uniform pressure the lever arm is not the same as after wearing in.

  - id: C_new
    tex: C_{1}
    ask: {fr: Calculer le couple $C_1$ de la garniture neuve., en: Calculate the torque $C_1$ of the new lining.}
    answer: C_new_F
    unit: N.m
    tolerance: 1%
    plausible: [70 N.m, 1400 N.m]
    hints:
      - {fr: Garder quatre chiffres dans les calculs., en: Keep four digits while you calculate.}
    solution: {fr: "Pour la garniture neuve :", en: "For the new lining:"}
    mistakes:
      - {id: worn-law, answer: f*F*(R + r)/2, essential: true, credit: 0.25, feedback: *worn-law}

  - id: C_worn
    tex: C_{2}
    ask: {fr: Calculer le couple $C_2$ de la garniture rodée., en: Calculate the torque $C_2$ of the worn lining.}
    answer: C_worn_F
    unit: N.m
    tolerance: 1%
    plausible: [70 N.m, 1400 N.m]
    hints:
      - {fr: L'effort presseur n'a pas changé., en: The clamping force has not changed.}
    solution:
      fr: Le rodage fait perdre quelques pour cent ; c'est donc ce couple qu'il est prudent de garantir.
      en: Wearing in costs a few per cent, so this is the torque that it is safe to guarantee.
    mistakes:
      - {id: uniform, answer: 2/3*f*F*(R^3 - r^3)/(R^2 - r^2), essential: true, credit: 0.25, feedback: *uniform}

  - id: p_max
    label: {fr: pression maximale après rodage, en: highest pressure once worn in}
    ask:
      fr: Calculer la pression maximale $p_{\mathrm{max}}$ après rodage.
      en: Calculate the highest pressure $p_{\mathrm{max}}$ once the lining is worn in.
    answer: F/(2*pi*r*(R - r))
    unit: MPa
    plausible: [0.2 MPa, 0.75 MPa]
    hints:
      - {fr: Inverser l'expression de $F$., en: Invert the expression of $F$.}
    solution:
      fr: Le rodage décharge le bord extérieur et surcharge le bord intérieur.
      en: Wearing in relieves the outer edge and overloads the inner one.
    plot:
      file: disc-clutch-wear-pressure.svg.j2
      alt:
        fr: Pression en fonction du rayon. Constante à l'état neuf, elle décroît de r à R après rodage.
        en: Pressure against radius. It is constant when new, and falls from r to R once worn in.
    mistakes:
      - {id: uniform, answer: p_0, credit: 0.25, feedback: *uniform}
      - {id: peak-outside, answer: p_max*r/R, feedback: *peak-outside}

  - id: holds
    ask:
      fr: La pression reste-t-elle admissible en tout point, avant comme après le rodage ?
      en: Is the pressure within the allowed value everywhere, both before and after wearing in?
    answer: p_max <= p_adm
    says:
      yes: [admissible, acceptable, allowed, allowable]
      no: [inadmissible, unacceptable]
    hints:
      - {fr: Chercher le point et l'état les plus chargés., en: Look for the most loaded point and state.}
    solution:
      fr: Le cas le plus sévère est le bord intérieur de la garniture rodée.
      en: The worst case is the inner edge of the worn lining.

examples:
  - values: {r: 72 mm, R: 105 mm, F: 3500 N, f: 0.35}
    answers: {p_max: 0.23445 MPa, C_new: 109.67 N.m, C_worn: 108.41 N.m}
