version: 1
title: {fr: Vérin à vis, en: Screw jack}
objective:
  fr: Ramener un système vis-écrou à un plan incliné pour trouver son couple, son rendement et sa réversibilité.
  en: Reduce a screw and nut to an inclined plane to find its torque, its efficiency and whether it locks.
difficulty: 2
duration: 40
skills:
  - {fr: Statique avec frottement, en: Statics with friction}
  - {fr: Liaison hélicoïdale, en: Screw pair}
  - {fr: Rendement et réversibilité, en: Efficiency and self-locking}
statement:
  fr: |
    La vis **1** d'un vérin de table élévatrice tourne lentement dans l'écrou fixe **2** sous l'effet
    d'un couple $C$, et soulève la charge axiale $Q$. Seuls les filets frottent. Ils portent sur le
    diamètre moyen $d$, et la vis avance de $P_h$ à chaque tour.

    Déroulé sur un tour, le filet de l'écrou est une rampe d'angle $\alpha$, que gravit celui de la vis.
    Pour tenir compte du demi-angle $\beta$ du profil, on remplace l'angle de frottement par un angle
    apparent $\varphi^*$ :

    $$\tan\varphi^* = f\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}$$
  en: |
    The screw **1** of a lifting table's jack turns slowly in the fixed nut **2** under a torque $C$,
    and raises the axial load $Q$. Only the threads rub. They bear at the mean diameter $d$, and the
    screw advances by $P_h$ at each turn.

    Unrolled over one turn, the nut's thread is a ramp of angle $\alpha$, which the screw's thread
    climbs. To allow for the half-angle $\beta$ of the profile, the friction angle is replaced by an
    apparent angle $\varphi^*$:

    $$\tan\varphi^* = f\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}$$
figure:
  file: screw.svg.j2
  alt:
    fr: >-
      À gauche, une vis verticale chargée par Q dans son écrou. À droite, le filet déroulé, une rampe qui
      monte vers la droite. Au point M de la rampe, les flèches sont {{ letters.up }} normale vers le
      haut, {{ letters.down }} normale vers le bas, {{ letters.uphill }} vers le haut de la pente et
      {{ letters.downhill }} vers le bas de la pente.
    en: >-
      Left, a vertical screw loaded by Q in its nut. Right, the unrolled thread, a ramp rising to the
      right. At the point M of the ramp, the arrows are {{ letters.up }} normal and upwards,
      {{ letters.down }} normal and downwards, {{ letters.uphill }} up the slope and
      {{ letters.downhill }} down the slope.
arrows: [up, down, uphill, downhill]

parameters:
  size:
    hidden: true
    table: # the mean diameter and the profile's pitch of standard power screws
      20x4: {name: 20 × 4, d: 18 mm, pitch: 4 mm}
      24x5: {name: 24 × 5, d: 21.5 mm, pitch: 5 mm}
      28x5: {name: 28 × 5, d: 25.5 mm, pitch: 5 mm}
      32x6: {name: 32 × 6, d: 29 mm, pitch: 6 mm}
      36x6: {name: 36 × 6, d: 33 mm, pitch: 6 mm}
      40x7: {name: 40 × 7, d: 36.5 mm, pitch: 7 mm}
  starts: {values: [1, 2, 3], hidden: true}
  d: {value: size.d, label: {fr: diamètre moyen, en: mean diameter}}
  pitch:
    formula: starts*size.pitch
    unit: mm
    tex: P_h
    aliases: [P_h, P, p, pas]
    label: {fr: pas de l'hélice (avance par tour), en: lead (advance per turn)}
  beta: {values: [0°, 15°, 30°], label: {fr: demi-angle du profil, en: half-angle of the profile}}
  f:
    {from: 0.09, to: 0.18, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: coefficient of friction}}
  Q: {from: 12 MPa*d^2, to: 30 MPa*d^2, step: 0.5 kN, label: {fr: charge axiale, en: axial load}}
constraints:
  - abs(alpha - phi_star) > 1°
  - beta < 30° or starts == 1  # multi-start screws are square or trapezoidal

equilibria:
  raising:
    unknowns: {N: N, T: N, C: N.m}
    equations:
      - label: {fr: Résultante sur la vis suivant son axe, en: Forces on the screw along its axis}
        equation: N*cos(alpha) - T*sin(alpha) = Q
      - label: {fr: Moment autour de cet axe, en: Moments about that axis}
        equation: C = d/2*(N*sin(alpha) + T*cos(alpha))
      - label: {fr: Loi de Coulomb en glissement, en: Coulomb's law while slipping}
        equation: T = N*tan(phi_star)
  lowering:
    unknowns: {N: N, T: N, C_d: N.m}
    equations:
      - N*cos(alpha) + T*sin(alpha) = Q
      - C_d = d/2*(T*cos(alpha) - N*sin(alpha))
      - T = N*tan(phi_star)

questions:
  - id: normal
    type: arrow
    points: 0.5
    ask:
      fr: Sur le filet déroulé, quelle flèche représente l'effort normal $\vec N$ **de l'écrou sur la vis** ?
      en: On the unrolled thread, which arrow shows the normal force $\vec N$ **of the nut on the screw**?
    answer: up
    options:
      down:
        feedback: {fr: C'est l'action de la vis sur l'écrou., en: That is the action of the screw on the nut.}
    hints:
      - fr: Un contact ne peut que pousser le solide isolé.
        en: A contact can only push on the isolated body.
    solution:
      fr: L'effort normal est perpendiculaire à la rampe, et dirigé vers la vis qu'il soutient.
      en: The normal force is perpendicular to the ramp, and points into the screw that it holds up.

  - id: tangential
    type: arrow
    points: 0.5
    ask:
      fr: Pendant la montée, quelle flèche représente l'effort tangentiel $\vec T$ de l'écrou sur la vis ?
      en: While raising, which arrow shows the tangential force $\vec T$ of the nut on the screw?
    answer: downhill
    options:
      uphill:
        feedback:
          fr: C'est le sens du glissement de la vis.
          en: That is the direction in which the screw slips.
    hints:
      - fr: Dans quel sens la vis glisse-t-elle sur la rampe ?
        en: Which way does the screw slip on the ramp?
    solution:
      fr: Le filet de la vis gravit la rampe. Le frottement s'oppose à ce glissement.
      en: The screw's thread climbs the ramp. Friction opposes that slip.

  - id: alpha
    label: {fr: angle d'hélice, en: helix angle}
    ask: {fr: Calculer l'angle d'hélice $\alpha$., en: Calculate the helix angle $\alpha$.}
    answer: atan(pitch/(pi*d))
    unit: °
    plausible: [3°, 13°]
    mistakes:
      - id: diameter-for-radius
        answer: atan(pitch/(2*pi*d))
        credit: 0.5
        feedback:
          fr: La donnée $d$ est un diamètre et non un rayon.
          en: The given $d$ is a diameter and not a radius.
      - id: no-pi
        answer: atan(pitch/d)
        feedback:
          fr: Quelle est la longueur d'un tour déroulé ?
          en: How long is one turn once unrolled?
    hints:
      - fr: Quelles sont la base et la hauteur de la rampe ?
        en: What are the base and the height of the ramp?
    solution:
      fr: En un tour, le filet parcourt la circonférence $\pi d$ et monte de $P_h$.
      en: In one turn, the thread covers the circumference $\pi d$ and rises by $P_h$.

  - id: phi_star
    aliases: ["phi'"]
    label: {fr: angle de frottement apparent, en: apparent friction angle}
    ask:
      fr: Calculer l'angle de frottement apparent $\varphi^*$, avec trois chiffres significatifs.
      en: Calculate the apparent friction angle $\varphi^*$, to three significant figures.
    answer: atan(f*cos(alpha)*sqrt(1 + tan(alpha)^2 + tan(beta)^2))
    unit: °
    tolerance: 1.5%
    plausible: [5°, 12°]
    mistakes:
      - id: square-thread
        answer: atan(f)
        when: beta > 0
        credit: 0.25
        feedback: &square
          fr: L'angle de frottement ordinaire ne vaut que pour un filet carré.
          en: The ordinary friction angle holds only for a square thread.
      - id: full-angle
        answer: atan(f*cos(alpha)*sqrt(1 + tan(alpha)^2 + tan(2*beta)^2))
        when: beta > 0
        credit: 0.5
        feedback:
          fr: La relation demande le demi-angle du profil, pas son angle total.
          en: The relation takes the half-angle of the profile, not its full angle.
    hints:
      - fr: Vérifier le mode degrés ou radians de la calculatrice.
        en: Check whether the calculator is in degrees or radians.
    solution:
      fr: >-
        {% if beta > 0 %}Des flancs inclinés doivent appuyer plus fort pour porter la même charge, donc ils
        frottent davantage.{% else %}Le filet est carré : on retrouve l'angle de frottement ordinaire.{% endif %}
      en: >-
        {% if beta > 0 %}Tilted flanks must press harder to carry the same load, so they rub
        more.{% else %}The thread is square, which gives back the ordinary friction angle.{% endif %}

  - id: C_formula
    tex: C
    ask:
      fr: En isolant la vis, exprimer le couple $C$ qui fait monter la charge.
      en: Taking the screw as a free body, express the torque $C$ that raises the load.
    symbols: [Q, d, alpha, phi_star]
    answer: raising.C
    also: [Q*d/2*tan(alpha + phi_star)]
    unit: N.m
    points: 2
    mistakes:
      - &diameter
        id: diameter-for-radius
        answer: Q*d*tan(alpha + phi_star)
        credit: 0.5
        feedback: {fr: Le bras de levier n'est pas un diamètre., en: The lever arm is not a diameter.}
      - &sign
        id: friction-sign
        answer: Q*d/2*tan(alpha - phi_star)
        credit: 0.5
        feedback:
          fr: Avec ce signe, le frottement aiderait à soulever la charge.
          en: With that sign, friction would help to raise the load.
      - &frictionless
        id: no-friction
        answer: Q*d/2*tan(alpha)
        feedback:
          fr: C'est le couple qu'il faudrait sans frottement.
          en: That is the torque needed without friction.
    hints:
      - fr: Écrire la résultante suivant l'axe de la vis, et le moment autour de cet axe.
        en: Write the forces along the axis of the screw, and the moments about that axis.
    solution:
      fr: Tous les points du filet ont la même pente et le même bras de levier. On somme donc leurs actions en $N$ et $T$, comme sur la rampe. Les composantes radiales se compensent.
      en: Every point of the thread has the same slope and the same lever arm, so their actions add up to $N$ and $T$, as on the ramp. The radial components cancel.

  - id: C
    ask: {fr: Calculer le couple $C$ à la montée., en: Calculate the raising torque $C$.}
    answer: C_formula
    unit: N.m
    plausible: [5 N.m, 320 N.m]
    mistakes:
      - *diameter
      - *sign
      - *frictionless
      - {id: square-thread, answer: Q*d/2*tan(alpha + atan(f)), when: beta > 0, credit: 0.25, feedback: *square}
    hints:
      - {fr: Convertir le diamètre en mètres., en: Convert the diameter to metres.}

  - id: eta
    ask: {fr: Calculer le rendement $\eta$ à la montée., en: Calculate the efficiency $\eta$ while raising.}
    answer: tan(alpha)/tan(alpha + phi_star)
    also: [Q*pitch/(2*pi*C)]
    plausible: [0.2, 0.72]
    mistakes:
      - id: inverted
        answer: 1/eta
        feedback:
          fr: Un rendement est le travail utile divisé par le travail fourni. Il ne dépasse pas 1.
          en: An efficiency is the useful work over the work supplied. It can't exceed 1.
      - id: reverse
        answer: tan(alpha - phi_star)/tan(alpha)
        feedback:
          fr: C'est le rendement quand la charge est motrice.
          en: That is the efficiency when the load drives.
      - {id: square-thread, answer: tan(alpha)/tan(alpha + atan(f)), when: beta > 0, credit: 0.25, feedback: *square}
    hints:
      - fr: Comparer les travaux de $C$ et de $Q$ sur un tour.
        en: Compare the work of $C$ and of $Q$ over one turn.
    solution:
      fr: En un tour, le couple fournit le travail $2\pi C$ et la charge reçoit $Q P_h = Q\,\pi d\tan\alpha$.
      en: In one turn, the torque supplies the work $2\pi C$ and the load receives $Q P_h = Q\,\pi d\tan\alpha$.

  - id: C_d
    ask:
      fr: >-
        Calculer le couple $C_d$ à exercer pour descendre lentement la charge, compté positif s'il faut
        entraîner la vis dans le sens de la descente, et négatif s'il faut la retenir.
      en: >-
        Calculate the torque $C_d$ needed to lower the load slowly, counted positive if the screw has to
        be driven down, and negative if it has to be held back.
    answer: lowering.C_d
    also: [Q*d/2*tan(phi_star - alpha)]
    unit: N.m
    points: 1.5
    plausible: [-80 N.m, 120 N.m]
    mistakes:
      - id: opposite
        answer: -C_d
        feedback:
          fr: Revoir le signe. La charge aide à la descente, et le frottement s'y oppose.
          en: Check the sign. The load helps the screw down, and friction resists.
      - id: same-both-ways
        answer: C
        feedback: {fr: Le frottement se retourne avec le glissement., en: Friction turns round with the slip.}
    hints:
      - fr: Quel effort change de sens à la descente ?
        en: Which force changes direction while lowering?
    solution:
      fr: Le glissement change de sens, donc $\vec T$ aussi.
      en: The slip is reversed, and so is $\vec T$.

  - id: reversible
    ask:
      fr: Le vérin est-il réversible, c'est-à-dire faut-il un frein pour tenir la charge à l'arrêt ?
      en: Is the jack reversible, that is, does it need a brake to hold the load at rest?
    answer: alpha > phi_star
    says:
      yes: [réversible, faut un frein, faut de frein, besoin de frein, besoin d'un frein,
            needs a brake]
      no: [irréversible, autobloquant, self-locking]
    also: [C_d < 0]
    hints:
      - fr: Que signifie le signe de $C_d$ ?
        en: What does the sign of $C_d$ mean?
    solution:
      fr: La charge fait tourner la vis si $C_d < 0$, soit $\alpha > \varphi^*$. L'irréversibilité se paie d'un rendement inférieur à $1/2$.
      en: The load turns the screw if $C_d < 0$, that is, $\alpha > \varphi^*$. Self-locking comes at the price of an efficiency below $1/2$.
    plot:
      file: screw-efficiency.svg.j2
      alt:
        fr: Les deux rendements en fonction de l'angle d'hélice, avec la zone irréversible et le point de fonctionnement.
        en: Both efficiencies against the helix angle, with the self-locking zone and the working point.

examples:
  - values: {d: 10 mm, pitch: 1.5 mm, beta: 30°, f: 0.08, Q: 10 kN}
    answers: {alpha: 2.734°, phi_star: 5.276°, eta: 0.3393, reversible: non, C: 7.036 N.m, C_d: 2.220 N.m}
  - values: {d: 10 mm, pitch: 1.5 mm, beta: 30°, f: 0.14, Q: 10 kN}
    answers: {phi_star: 9.180°, eta: 0.2263, C: 10.55 N.m}
