version: 1
title: {fr: Serrage d'une vis au couple, en: Tightening a bolt to a torque}
objective:
  fr: Partager le couple de serrage d'une vis entre ses filets et le frottement sous sa tête.
  en: Split the tightening torque of a bolt between its thread and the friction under its head.
difficulty: 2
duration: 40
skills:
  - {fr: Du modèle local au modèle global, en: From a local to a global model}
  - {fr: Assemblages vissés, en: Bolted joints}
statement:
  fr: |
    Le couvercle d'un carter de pompe est tenu par des vis à filet ISO à droite, que l'on serre à la clé
    dynamométrique jusqu'à la précharge $Q$. La tête porte sur une couronne de rayons $r$ et $R$, sous
    une pression $p$ uniforme. Le contact des filets se fait au diamètre sur flancs $d$, plus petit que
    le diamètre nominal. Le coefficient de frottement $f$ est le même partout.

    Déroulé, le filet est un plan incliné de l'angle d'hélice $\alpha$, avec un angle de frottement
    apparent $\varphi^*$ :

    $$\tan\varphi^* = f\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}$$

    On étudie l'action **du couvercle sur la tête**, pendant le serrage. Le vecteur $\vec e_z$ va de la
    tige vers la tête.
  en: |
    The cover of a pump housing is held by bolts with a right-hand ISO thread, tightened with a torque
    wrench to the preload $Q$. The head bears on a ring of radii $r$ and $R$, under a uniform pressure
    $p$. The thread bears at the pitch diameter $d$, which is less than the nominal diameter. The
    coefficient of friction $f$ is the same everywhere.

    Unrolled, the thread is a plane inclined at the helix (or lead) angle $\alpha$, with an apparent
    friction angle $\varphi^*$:

    $$\tan\varphi^* = f\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}$$

    We study the action **of the cover on the head**, while tightening. The vector $\vec e_z$ points from
    the shank to the head.
figure:
  file: bolt-tightening.svg.j2
  alt:
    fr: >-
      À gauche, coupe d'une vis serrant un couvercle. À droite, la couronne d'appui vue de dessus, la vis
      tournant dans le sens horaire. En M, les flèches sont {{ letters.outward }} vers l'extérieur,
      {{ letters.ahead }} dans le sens direct, {{ letters.behind }} dans le sens horaire,
      {{ letters.front }} vers le lecteur et {{ letters.back }} à l'opposé.
    en: >-
      Left, a section of a bolt clamping a cover. Right, the bearing ring seen from above, the bolt
      turning clockwise. At M, the arrows are {{ letters.outward }} outwards, {{ letters.ahead }}
      anticlockwise, {{ letters.behind }} clockwise, {{ letters.front }} towards the reader and
      {{ letters.back }} away from the reader.
arrows: [outward, ahead, behind, front, back]

parameters:
  size: {table: threads, hidden: true}
  d: {value: size.d_pitch, label: {fr: diamètre sur flancs, en: pitch diameter}}
  pitch: {value: size.pitch, tex: P, aliases: [P, pas], label: {fr: pas, en: pitch}}
  beta: {value: 30°, label: {fr: demi-angle du profil, en: half-angle of the profile}}
  r:
    {formula: 0.55*size.d, unit: mm, step: 0.1 mm, label: {fr: rayon intérieur de l'appui, en: inner radius of the ring}}
  R:
    {from: 0.72*size.d, to: 0.85*size.d, step: 0.1 mm, label: {fr: rayon extérieur de l'appui, en: outer radius of the ring}}
  f:
    {from: 0.08, to: 0.18, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: coefficient of friction}}
  Q: {from: 170 MPa*d^2, to: 320 MPa*d^2, step: 0.2 kN, label: {fr: précharge visée, en: target preload}}
  C_w:
    from: 0.75*Q*(0.16*pitch + 1.3*f*d)
    to: 1.25*Q*(0.16*pitch + 1.3*f*d)
    step: 0.5 N.m
    tex: C_0
    label: {fr: réglage de la clé, en: wrench setting}
symbols:
  dS: {unit: m^2, label: {fr: aire élémentaire, en: element of area}}
  p: {value: Q/(pi*(R^2 - r^2)), unit: MPa, label: {fr: pression sous la tête, en: pressure under the head}}
  alpha: {value: atan(pitch/(pi*d)), unit: °}
  phi_star: {value: atan(f*cos(alpha)*sqrt(1 + tan(alpha)^2 + tan(beta)^2)), unit: °}

contacts:
  head:
    point: rho*e_r
    over: {rho: [r, R], theta: [0, 2*pi]}
    normal: -e_z
    slip: -e_theta
    pressure: p
equilibria:
  thread:
    unknowns: {N: N, T: N, C_thread: N.m}
    equations:
      - label: {fr: Résultante sur la tige suivant son axe, en: Forces on the shank along its axis}
        equation: N*cos(alpha) - T*sin(alpha) = Q
      - label: {fr: Moment autour de cet axe, en: Moments about that axis}
        equation: C_thread = d/2*(N*sin(alpha) + T*cos(alpha))
      - label: {fr: Loi de Coulomb en glissement, en: Coulomb's law while slipping}
        equation: T = N*tan(phi_star)

questions:
  - id: dN
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort normal élémentaire $\mathrm{d}\vec N$ en $M$ ?
      en: Which arrow shows the elementary normal force $\mathrm{d}\vec N$ at $M$?
    answer: front
    options:
      back:
        feedback:
          fr: C'est l'action de la tête sur le couvercle.
          en: That is the action of the head on the cover.
    hints:
      - fr: Un contact ne peut que pousser le solide isolé.
        en: A contact can only push on the isolated body.
    solution:
      fr: Le couvercle repousse la tête suivant $+\vec e_z$, et c'est ce qui tend la vis.
      en: The cover pushes the head along $+\vec e_z$, which is what stretches the bolt.

  - id: dT
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort tangentiel élémentaire $\mathrm{d}\vec T$ en $M$ ?
      en: Which arrow shows the elementary tangential force $\mathrm{d}\vec T$ at $M$?
    answer: ahead
    options:
      behind:
        feedback:
          fr: C'est le sens du glissement de la tête.
          en: That is the direction in which the head slips.
    hints:
      - fr: Dans quel sens la tête glisse-t-elle en $M$ ?
        en: Which way does the head slip at $M$?
    solution:
      fr: Au serrage, la tête glisse suivant $-\vec e_\theta$. Le frottement s'y oppose.
      en: While tightening, the head slips along $-\vec e_\theta$. Friction opposes this.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: 'Écrire l''action élémentaire $\mathrm{d}\vec F$.'
      en: 'Write the elementary action $\mathrm{d}\vec F$.'
    basis: [e_r, e_theta, e_z]
    symbols: [p, f, dS]
    answer: head.element
    unit: N
    mistakes:
      - id: friction-sign
        answer: p*dS*e_z - f*p*dS*e_theta
        credit: 0.5
        feedback:
          fr: Le frottement s'oppose au glissement, et l'on serre dans le sens horaire.
          en: Friction opposes the slip, and the bolt is tightened clockwise.
    hints:
      - fr: En glissement, $\mathrm{d}T = f\,\mathrm{d}N$, avec $\mathrm{d}N = p\,\mathrm{d}S$.
        en: While slipping, $\mathrm{d}T = f\,\mathrm{d}N$, with $\mathrm{d}N = p\,\mathrm{d}S$.

  - id: head_p
    tex: C_{2}
    ask:
      fr: Exprimer le couple de frottement $C_2$ sous la tête.
      en: Express the friction torque $C_2$ under the head.
    symbols: [f, p, R, r]
    answer: head.moment_z
    also: [2/3*pi*f*p*(R^3 - r^3)]
    unit: N.m
    points: 1.5
    mistakes:
      - id: outer-radius
        answer: pi*f*p*(R^2 - r^2)*R
        feedback: &outer
          fr: Tout le frottement ne s'exerce pas au rayon extérieur. Il faut intégrer.
          en: Friction does not all act at the outer radius. Integrate.
      - id: half-for-two-thirds
        answer: pi*f*p*(R^3 - r^3)/2
        feedback: &coefficient
          fr: Revoir le coefficient. Le rayon intervient dans le bras de levier et dans $\mathrm{d}S$.
          en: Check the coefficient. The radius comes into both the lever arm and $\mathrm{d}S$.
    hints:
      - fr: Au rayon $\rho$, $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\theta$.
        en: At the radius $\rho$, $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\theta$.

  - id: head_Q
    tex: C_{2}
    ask:
      fr: Éliminer $p$ pour relier ce couple $C_2$ à la précharge $Q$.
      en: Eliminate $p$ to relate this torque $C_2$ to the preload $Q$.
    symbols: [f, Q, R, r]
    answer: 2/3*f*Q*(R^3 - r^3)/(R^2 - r^2)
    also: [head.moment_z*Q/head.force_z]
    derive: [head.force_z]
    unit: N.m
    mistakes:
      - {id: outer-radius, answer: f*Q*R, feedback: *outer}
      - {id: half-for-two-thirds, answer: f*Q*(R^3 - r^3)/(2*(R^2 - r^2)), feedback: *coefficient}
      - id: mean-radius
        answer: f*Q*(R + r)/2
        credit: 0.25
        feedback:
          fr: Le rayon moyen donne une bonne approximation, mais ce n'est pas le résultat d'une pression uniforme.
          en: The mean radius gives a good approximation, but not the result for a uniform pressure.
    hints:
      - fr: La résultante des pressions équilibre la précharge.
        en: The resultant of the pressure balances the preload.
    solution:
      fr: La résultante $F_z$ des pressions équilibre la précharge $Q$, ce qui permet d'éliminer $p$.
      en: The resultant $F_z$ of the pressure balances the preload $Q$, which eliminates $p$.

  - id: C_head
    tex: C_{2}
    ask: {fr: Calculer le couple $C_2$ sous la tête., en: Calculate the torque $C_2$ under the head.}
    answer: head_Q
    also: [head_p]
    unit: N.m
    plausible: [1 N.m, 500 N.m]
    mistakes:
      - {id: outer-radius, answer: f*Q*R, feedback: *outer}
      - {id: half-for-two-thirds, answer: 3/4*C_head, feedback: *coefficient}
    hints:
      - {fr: Convertir les rayons en mètres., en: Convert the radii to metres.}

  - id: C_thread
    tex: C_{1}
    ask:
      fr: Calculer le couple $C_1$ qu'il faut pour faire tourner les filets sous la précharge.
      en: Calculate the torque $C_1$ that turns the thread under the preload.
    answer: thread.C_thread
    also: [Q*d/2*tan(alpha + phi_star)]
    unit: N.m
    points: 2
    plausible: [1.5 N.m, 450 N.m]
    mistakes:
      - id: square-thread
        answer: Q*d/2*tan(alpha + atan(f))
        credit: 0.25
        essential: true
        feedback:
          fr: L'angle de frottement ordinaire ne vaut que pour un filet carré.
          en: The ordinary friction angle holds only for a square thread.
      - id: full-angle
        answer: Q*d/2*tan(alpha + atan(f*cos(alpha)*sqrt(1 + tan(alpha)^2 + tan(2*beta)^2)))
        credit: 0.5
        feedback:
          fr: La relation demande le demi-angle du profil, pas son angle total.
          en: The relation takes the half-angle of the profile, not its full angle.
      - id: diameter-for-radius
        answer: 2*C_thread
        credit: 0.5
        feedback: {fr: Le bras de levier n'est pas un diamètre., en: The lever arm is not a diameter.}
      - id: loosening
        answer: Q*d/2*tan(phi_star - alpha)
        credit: 0.5
        feedback: {fr: C'est le couple au desserrage., en: That is the torque for loosening.}
    hints:
      - fr: 'En un tour, le filet parcourt $\pi d$ et avance de $P$.'
        en: 'In one turn, the thread covers $\pi d$ and advances by $P$.'
      - {fr: Traiter le filet comme un coin., en: Treat the thread as a wedge.}
    solution:
      fr: Déroulé, le filet est une rampe de base $\pi d$ et de hauteur $P$, chargée par $Q$.
      en: Unrolled, the thread is a ramp of base $\pi d$ and height $P$, loaded by $Q$.

  - id: C
    points: 0.5
    ask: {fr: En déduire le couple de serrage $C$., en: Deduce the tightening torque $C$.}
    answer: C_thread + C_head
    unit: N.m
    plausible: [3 N.m, 950 N.m]
    mistakes:
      - id: no-head
        answer: C_thread
        feedback:
          fr: La clé doit aussi vaincre le frottement sous la tête.
          en: The wrench must also overcome the friction under the head.
    hints:
      - {fr: Écrire l'équilibre en moment de la vis entière., en: Balance the moments on the whole bolt.}
    solution:
      fr: La clé doit vaincre les deux couples à la fois.
      en: The wrench has to overcome both torques at once.

  - id: head_share
    tex: k
    points: 0.5
    ask:
      fr: Quelle fraction $k$ de ce couple est perdue sous la tête ?
      en: What share $k$ of this torque is lost under the head?
    answer: C_head/C
    plausible: [0.4, 0.6]
    mistakes:
      - id: over-thread
        answer: C_head/C_thread
        feedback: {fr: Il faut rapporter au couple total., en: Divide by the total torque.}
    hints:
      - {fr: C'est un rapport de deux couples., en: It is a ratio of two torques.}
    solution:
      fr: Environ la moitié du couple ne sert qu'à faire glisser la tête. La précharge obtenue dépend donc beaucoup du graissage.
      en: About half the torque does nothing but slide the head, so the preload obtained depends greatly on lubrication.

  - id: reached
    points: 0.5
    ask:
      fr: La clé est réglée à $C_0$. La précharge visée est-elle atteinte ?
      en: The wrench is set to $C_0$. Is the target preload reached?
    answer: C_w >= C
    says:
      yes: [atteint, suffit, suffisant, reached, enough]
      no: [insuffisant, insufficient]
    hints:
      - {fr: La précharge est proportionnelle au couple., en: The preload is proportional to the torque.}
    solution:
      fr: La précharge est proportionnelle au couple appliqué, et vaut $Q$ pour le couple $C$.
      en: The preload is proportional to the torque applied, and equals $Q$ for the torque $C$.

examples:
  - values: {d: 9.026 mm, pitch: 1.5 mm, beta: 30°, f: 0.14, Q: 20 kN, r: 5.5 mm, R: 8 mm}
    answers: {C_thread: 19.53 N.m, C_head: 19.12 N.m, C: 38.64 N.m, head_share: 0.4947}
