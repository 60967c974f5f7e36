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
    dynamométrique jusqu'à la précharge $Q$. La tête porte sur une couronne de {{ given.ring }}, sous
    une pression $p$ uniforme. Le contact des filets se fait au diamètre sur flancs $d$, plus petit que
    le diamètre nominal. Le coefficient de frottement $f$ est le même partout.

    Déroulé, le filet est un plan incliné de l'angle d'hélice $\alpha$, avec un angle de frottement
    apparent $\varphi^*$ :

    $$\tan\varphi^* = f\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}$$

    On étudie l'action **{{ isolated.action }}**, pendant le serrage. Le vecteur $\vec e_z$ va de la
    tige vers la tête, et $O$ est le centre de la couronne.
  en: |
    The cover of a pump housing is held by bolts with a right-hand ISO thread, tightened with a torque
    wrench to the preload $Q$. The head bears on a ring of {{ given.ring }}, under a uniform pressure
    $p$. The thread bears at the pitch diameter $d$, which is less than the nominal diameter. The
    coefficient of friction $f$ is the same everywhere.

    Unrolled, the thread is a plane inclined at the helix (or lead) angle $\alpha$, with an apparent
    friction angle $\varphi^*$:

    $$\tan\varphi^* = f\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}$$

    We study the action **{{ isolated.action }}**, while tightening. The vector $\vec e_z$ points from
    the shank to the head, and $O$ is the centre of the ring.
figure:
  file: bolt-tightening.svg.j2
  alt:
    fr: >-
      À gauche, coupe d'une vis qui serre un couvercle sur un carter taraudé. À droite, la couronne d'appui
      de {{ given.plain }}, vue de dessus : ez vient vers le lecteur, er est radial, eθ suit le sens direct,
      et la vis tourne dans le sens horaire.{% if arrows_asked %} En M, les flèches sont
      {{ letters.outward }} vers l'extérieur, {{ letters.ahead }} dans le sens direct, {{ letters.behind }}
      dans le sens horaire, {{ letters.front }} vers le lecteur et {{ letters.back }} à l'opposé.{% endif %}
    en: >-
      Left, a section of a bolt that clamps a cover on a tapped housing. Right, the bearing ring of
      {{ given.plain }}, seen from above: ez points at the reader, er is radial, eθ is anticlockwise, and
      the bolt turns clockwise.{% if arrows_asked %} At M, the arrows are {{ letters.outward }} outwards,
      {{ letters.ahead }} anticlockwise, {{ letters.behind }} clockwise, {{ letters.front }} towards the
      reader and {{ letters.back }} away from the reader.{% endif %}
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
      fr: >-
        On isole {{ isolated.body }}. L'effort normal est perpendiculaire à l'appui, et un contact ne peut
        que pousser : il est dirigé suivant {{ isolated.push }}.
      en: >-
        Isolate {{ isolated.body }}. The normal force is square to the ring, and a contact can only push: it
        points along {{ isolated.push }}.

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
      fr: >-
        Au serrage, la vis tourne dans le sens horaire, vue de dessus. En $M$, {{ isolated.body }} glisse
        donc sur {{ isolated.other }} suivant {{ isolated.slip }}. D'après la loi de Coulomb, le frottement s'y
        oppose : il est dirigé suivant {{ isolated.drag }}.
      en: >-
        While tightening, the bolt turns clockwise, seen from above. At $M$, {{ isolated.body }} thus
        slips on {{ isolated.other }} along {{ isolated.slip }}. By Coulomb's law, friction opposes this: it points along
        {{ isolated.drag }}.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: Écrire l'action élémentaire $\mathrm{d}\vec F$ {{ isolated.action }}.
      en: Write the elementary action $\mathrm{d}\vec F$ {{ isolated.action }}.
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
    solution:
      fr: >-
        On isole {{ isolated.body }}, qui glisse sur {{ isolated.other }} suivant {{ isolated.slip }}. L'aire
        $\mathrm{d}S$ reçoit l'effort normal $\mathrm{d}N = p\,\mathrm{d}S$ et le frottement
        $\mathrm{d}T = f\,\mathrm{d}N$.
      en: >-
        Isolate {{ isolated.body }}, which slips on {{ isolated.other }} along {{ isolated.slip }}. The area
        $\mathrm{d}S$ bears the normal force $\mathrm{d}N = p\,\mathrm{d}S$ and the friction
        $\mathrm{d}T = f\,\mathrm{d}N$.

  - id: head_p
    tex: C_{2}
    ask:
      fr: Exprimer, en valeur absolue, le couple de frottement $C_2$ sous la tête.
      en: Express the magnitude $C_2$ of the friction torque under the head.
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
    solution:
      fr: |
        Parallèle à l'axe, l'effort normal n'a pas de moment autour de lui. Le frottement
        $f\,p\,\mathrm{d}S$ a pour bras de levier $\rho$, et $C_2 = |M_z|$.
        {% if given == 'width' %}Aux bornes de l'intégrale, les cubes se développent ainsi :
        $$\left(R_m + \frac{b}{2}\right)^3 - \left(R_m - \frac{b}{2}\right)^3 = 3R_m^2\,b + \frac{b^3}{4}$$
        {% endif %}
      en: |
        The normal force is parallel to the axis, so it has no moment about it. The friction
        $f\,p\,\mathrm{d}S$ has the lever arm $\rho$, and $C_2 = |M_z|$.
        {% if given == 'width' %}At the bounds of the integral, the cubes expand as follows:
        $$\left(R_m + \frac{b}{2}\right)^3 - \left(R_m - \frac{b}{2}\right)^3 = 3R_m^2\,b + \frac{b^3}{4}$$
        {% endif %}

  - id: head_Q
    tex: C_{2}
    ask:
      fr: Éliminer $p$ pour relier le couple $C_2$ sous la tête à la précharge $Q$.
      en: Eliminate $p$ to relate the torque $C_2$ under the head to the preload $Q$.
    symbols: [f, Q, R, r]
    answer: 2/3*f*Q*(R^3 - r^3)/(R^2 - r^2)
    also: [head.moment_z*Q/head.force_z]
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
      fr: |
        On isole la tête : la tige la tire avec la précharge $Q$, qu'équilibre la pression sur la couronne.
        $$Q = \pi\,p\,(R^2 - r^2), \qquad p = \frac{Q}{\pi\,(R^2 - r^2)}$$
        On reporte cette pression dans le couple de frottement $C_2 = \frac{2}{3}\,\pi f\,p\,(R^3 - r^3)$ :
        $$C_2 = \frac{2}{3}\,\pi f\,\frac{Q}{\pi\,(R^2 - r^2)}\,(R^3 - r^3) = \frac{2}{3}\,f\,Q\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}Il reste à écrire le quotient des rayons avec les données :
        {{ given.quotient }}
        {% endif %}
      en: |
        Isolate the head: the shank pulls on it with the preload $Q$, which the pressure on the ring
        balances.
        $$Q = \pi\,p\,(R^2 - r^2), \qquad p = \frac{Q}{\pi\,(R^2 - r^2)}$$
        Put this pressure into the friction torque $C_2 = \frac{2}{3}\,\pi f\,p\,(R^3 - r^3)$:
        $$C_2 = \frac{2}{3}\,\pi f\,\frac{Q}{\pi\,(R^2 - r^2)}\,(R^3 - r^3) = \frac{2}{3}\,f\,Q\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {% if given != 'radii' %}It remains to write the quotient of the radii with the data:
        {{ given.quotient }}
        {% endif %}
    remark:
      fr: 'Le résultat est homogène : c''est la force $f\,Q$ multipliée par une longueur, voisine du rayon moyen.'
      en: 'The dimensions agree: this is the force $f\,Q$ times a length, close to the mean radius.'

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
    solution:
      fr: En fin de serrage, la tête glisse sous toute la précharge $Q$.
      en: At the end of tightening, the head slips under the whole preload $Q$.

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
      fr: |
        **On isole la partie filetée de la vis.** Le reste de la tige la tire avec la précharge $\vec Q$, et
        lui transmet le couple $C_1$. Le taraudage la retient : ses actions, toutes au rayon $d/2$, ont pour
        sommes $N$, normal au filet, et $T$, opposé au glissement.

        ![La partie filetée isolée. Elle subit Q vers la tête, le couple C1 et, sur son filet, l'effort
        normal N vers le fond du trou et le frottement T, opposé au vissage.](bolt-tightening-shank.svg.j2)

        Déroulé sur un tour, le filet est une rampe de base $\pi d$ et de hauteur $P$, donc
        $\tan\alpha = P/(\pi d)$.
      en: |
        **Isolate the threaded end of the bolt.** The rest of the shank pulls on it with the preload
        $\vec Q$, and passes it the torque $C_1$. The tapped hole holds it back: its actions, all at the
        radius $d/2$, add up to $N$, normal to the thread, and $T$, opposed to the slip.

        ![The threaded end as a free body. It bears Q towards the head, the torque C1 and, on its thread,
        the normal force N towards the bottom of the hole and the friction T, against the
        screwing.](bolt-tightening-shank.svg.j2)

        Unrolled over one turn, the thread is a ramp of base $\pi d$ and height $P$, so
        $\tan\alpha = P/(\pi d)$.

  - id: C
    points: 0.5
    ask: {fr: Calculer le couple de serrage $C$., en: Calculate the tightening torque $C$.}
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
      fr: >-
        On isole la vis entière. Autour de son axe, le couple $C$ de la clé équilibre les deux couples
        résistants, celui des filets et celui de la tête : $C - C_1 - C_2 = 0$.
      en: >-
        Isolate the whole bolt. About its axis, the torque $C$ of the wrench balances both resisting
        torques, that of the thread and that of the head: $C - C_1 - C_2 = 0$.

  - id: head_share
    tex: k
    points: 0.5
    ask:
      fr: Quelle fraction $k$ du couple de serrage est perdue sous la tête ?
      en: What share $k$ of the tightening torque is lost under the head?
    answer: C_head/C
    plausible: [0.4, 0.6]
    mistakes:
      - id: over-thread
        answer: C_head/C_thread
        feedback: {fr: Il faut rapporter au couple total., en: Divide by the total torque.}
    hints:
      - {fr: C'est un rapport de deux couples., en: It is a ratio of two torques.}
    solution:
      fr: On rapporte le couple de frottement sous la tête au couple total.
      en: Divide the friction torque under the head by the total torque.
    remark:
      fr: >-
        Environ la moitié du couple ne sert qu'à faire glisser la tête. La précharge obtenue dépend donc
        beaucoup du graissage.
      en: >-
        About half the torque does nothing but slide the head, so the preload obtained depends greatly on
        lubrication.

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
      fr: >-
        La précharge est proportionnelle au couple appliqué, et vaut $Q$ pour le couple $C$. Elle est donc
        atteinte si $C_0 \ge C$.
      en: >-
        The preload is proportional to the torque applied, and equals $Q$ for the torque $C$. It is thus
        reached if $C_0 \ge C$.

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
        ring: {fr: diamètres $D_i = 2r$ et $D_e = 2R$, en: diameters $D_i = 2r$ and $D_e = 2R$}
        plain: {fr: diamètres Di et De, en: diameters Di and De}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{(D_e^3 - D_i^3)/8}{(D_e^2 - D_i^2)/4} = \frac{D_e^3 - D_i^3}{2\,(D_e^2 - D_i^2)}$$
      parameters:
        D_i:
          {formula: 1.1*size.d, unit: mm, step: 0.2 mm, label: {fr: diamètre intérieur de l'appui, en: inner diameter of the ring}}
        D_e:
          {from: 1.44*size.d, to: 1.7*size.d, step: 0.2 mm, label: {fr: diamètre extérieur de l'appui, en: outer diameter of the ring}}
      symbols:
        R: {value: D_e/2, unit: mm}
        r: {value: D_i/2, unit: mm}
      contacts:
        head: {over: {rho: [D_i/2, D_e/2]}}
      questions:
        head_p: {symbols: [f, p, D_e, D_i]}
        head_Q: {symbols: [f, Q, D_e, D_i], answer: f*Q*(D_e^3 - D_i^3)/(3*(D_e^2 - D_i^2))}
    width:
      words:
        name: {fr: rayon moyen et largeur, en: mean radius and width}
        ring:
          fr: rayon moyen $R_m$ et de largeur $b$ (ses rayons sont $r = R_m - b/2$ et $R = R_m + b/2$)
          en: mean radius $R_m$ and width $b$ (its radii are $r = R_m - b/2$ and $R = R_m + b/2$)
        plain: {fr: rayon moyen Rm et de largeur b, en: mean radius Rm and width b}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^2 + R\,r + r^2}{R + r} = \frac{3R_m^2 + b^2/4}{2R_m} = \frac{3}{2}\left(R_m + \frac{b^2}{12\,R_m}\right)$$
      parameters:
        R_m: {from: 0.64*size.d, to: 0.7*size.d, step: 0.1 mm, label: {fr: rayon moyen de l'appui, en: mean radius of the ring}}
        b: {formula: 2*R_m - 1.1*size.d, unit: mm, step: 0.2 mm, label: {fr: largeur de l'appui, en: width of the ring}}
      symbols:
        R: {value: R_m + b/2, unit: mm}
        r: {value: R_m - b/2, unit: mm}
      contacts:
        head: {over: {rho: [R_m - b/2, R_m + b/2]}}
      questions:
        head_p: {symbols: [f, p, R_m, b]}
        head_Q: {symbols: [f, Q, R_m, b], answer: f*Q*(R_m + b^2/(12*R_m))}
    ratio:
      words:
        name: {fr: rapport des rayons, en: ratio of the radii}
        ring: {fr: rayons $r = \lambda R$ et $R$, en: radii $r = \lambda R$ and $R$}
        plain: {fr: rayons λR et R, en: radii λR and R}
        quotient: $$\frac{R^3 - r^3}{R^2 - r^2} = \frac{R^3\,(1 - \lambda^3)}{R^2\,(1 - \lambda^2)} = R\,\frac{1 - \lambda^3}{1 - \lambda^2}$$
      parameters:
        lambda: {formula: 0.55*size.d/R, step: 0.01, label: {fr: rapport des rayons, en: ratio of the radii}}
        f: {step: 0.01}  # unchanged: it places lambda after R
      symbols:
        r: {value: lambda*R, unit: mm}
      contacts:
        head: {over: {rho: [lambda*R, R]}}
      questions:
        head_p: {symbols: [f, p, R, lambda]}
        head_Q: {symbols: [f, Q, R, lambda], answer: 2/3*f*Q*R*(1 - lambda^3)/(1 - lambda^2)}
  isolated:
    head:
      words:
        name: {fr: vis isolée, en: bolt isolated}
        action: {fr: du couvercle sur la tête, en: of the cover on the head}
        body: {fr: la vis, en: the bolt}
        other: {fr: le couvercle, en: the cover}
        push: $+\vec e_z$
        slip: $-\vec e_\theta$
        drag: $+\vec e_\theta$
    cover:
      words:
        name: {fr: couvercle isolé, en: cover isolated}
        action: {fr: de la tête sur le couvercle, en: of the head on the cover}
        body: {fr: le couvercle, en: the cover}
        other: {fr: la tête, en: the head}
        push: $-\vec e_z$
        slip: $+\vec e_\theta$
        drag: $-\vec e_\theta$
      contacts:
        head: {normal: e_z, slip: e_theta}
      questions:
        dN:
          answer: back
          options:
            back: removed
            front:
              feedback:
                fr: C'est l'action du couvercle sur la tête.
                en: That is the action of the cover on the head.
        dT:
          answer: behind
          options:
            behind: removed
            ahead:
              feedback:
                fr: C'est le frottement que subit la tête. Elle tend, elle, à entraîner le couvercle.
                en: That is the friction on the head. The head itself tends to drag the cover along.
        dF:
          mistakes:
            friction-sign: {answer: -p*dS*e_z + f*p*dS*e_theta}
        head_p: {answer: -head.moment_z}
  names:
    usual:
      words: {name: 'p, f'}
    other:
      words: {name: 'p₀, μ'}
      rename: {p: p_0, f: mu}

examples:
  - values: {d: 9.026 mm, pitch: 1.5 mm, beta: 30°, f: 0.14, Q: 20 kN, r: 5.5 mm, R: 8 mm}
    answers: {C_thread: 19.53 N.m, C_head: 19.12 N.m, C: 38.64 N.m, head_share: 0.4947}
