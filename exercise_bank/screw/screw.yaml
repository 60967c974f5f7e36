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
    d'un couple $C$, et soulève {{ given.load }}. Seuls les filets frottent. Ils portent sur le
    {{ given.size }}, et la vis avance de $P_h$ à chaque tour.

    Déroulé sur un tour, le filet de l'écrou est une rampe d'angle $\alpha$, que gravit celui de la vis.
    Pour tenir compte du demi-angle $\beta$ du profil, on remplace l'angle de frottement par un angle
    apparent $\varphi^*$ :

    $$\tan\varphi^* = f\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}$$
  en: |
    The screw **1** of a lifting table's jack turns slowly in the fixed nut **2** under a torque $C$,
    and raises {{ given.load }}. Only the threads rub. They bear at the {{ given.size }}, and the
    screw advances by $P_h$ at each turn.

    Unrolled over one turn, the nut's thread is a ramp of angle $\alpha$, which the screw's thread
    climbs. To allow for the half-angle $\beta$ of the profile, the friction angle is replaced by an
    apparent angle $\varphi^*$:

    $$\tan\varphi^* = f\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}$$
figure:
  file: screw.svg.j2
  alt:
    fr: >-
      À gauche, une vis verticale, chargée vers le bas, tourne dans son écrou fixe. À droite, un tour du
      filet de l'écrou, déroulé : une rampe de base πd et de hauteur Ph, qui monte vers la droite, et que
      gravit un élément du filet de la vis.{% if arrows_asked %} Au point M de la rampe, les flèches sont
      {{ letters.up }} normale vers le haut, {{ letters.down }} normale vers le bas, {{ letters.uphill }}
      vers le haut de la pente et {{ letters.downhill }} vers le bas de la pente.{% endif %}
    en: >-
      Left, a vertical screw, loaded downwards, turns in its fixed nut. Right, one turn of the nut's thread,
      unrolled: a ramp of base πd and height Ph, which rises to the right, and which a piece of the screw's
      thread climbs.{% if arrows_asked %} At the point M of the ramp, the arrows are {{ letters.up }} normal
      and upwards, {{ letters.down }} normal and downwards, {{ letters.uphill }} up the slope and
      {{ letters.downhill }} down the slope.{% endif %}
arrows: [up, down, uphill, downhill]

parameters:
  size:
    hidden: true
    table: # the nominal and mean diameters and the profile's pitch of standard power screws
      20x4: {name: 20 × 4, D: 20 mm, d: 18 mm, pitch: 4 mm}
      24x5: {name: 24 × 5, D: 24 mm, d: 21.5 mm, pitch: 5 mm}
      28x5: {name: 28 × 5, D: 28 mm, d: 25.5 mm, pitch: 5 mm}
      32x6: {name: 32 × 6, D: 32 mm, d: 29 mm, pitch: 6 mm}
      36x6: {name: 36 × 6, D: 36 mm, d: 33 mm, pitch: 6 mm}
      40x7: {name: 40 × 7, D: 40 mm, d: 36.5 mm, pitch: 7 mm}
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
      - label: {fr: Résultante sur la vis suivant son axe, en: Forces on the screw along its axis}
        equation: N*cos(alpha) + T*sin(alpha) = Q
      - label: {fr: Moment autour de cet axe, en: Moments about that axis}
        equation: C_d = d/2*(T*cos(alpha) - N*sin(alpha))
      - label: {fr: Loi de Coulomb en glissement, en: Coulomb's law while slipping}
        equation: T = N*tan(phi_star)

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
      fr: >-
        En un tour, le filet parcourt la circonférence $\pi d$ et monte de $P_h$. Ce sont la base et la
        hauteur de la rampe : $\tan\alpha = P_h/(\pi d)$.
      en: >-
        In one turn, the thread covers the circumference $\pi d$ and rises by $P_h$. These are the base and
        the height of the ramp: $\tan\alpha = P_h/(\pi d)$.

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
      fr: On prend l'arc tangente de la relation donnée, où $\beta$ est le demi-angle du profil.
      en: Take the arctangent of the given relation, in which $\beta$ is the half-angle of the profile.
    remark:
      fr: >-
        {% if beta > 0 %}Il dépasse l'angle de frottement ordinaire : des flancs inclinés doivent appuyer
        plus fort pour porter la même charge.{% else %}Le filet est carré : on retrouve l'angle de
        frottement ordinaire.{% endif %}
      en: >-
        {% if beta > 0 %}It exceeds the ordinary friction angle: tilted flanks must press harder to carry
        the same load.{% else %}The thread is square, which gives back the ordinary friction
        angle.{% endif %}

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
      fr: |
        **On isole la vis 1**, en équilibre puisqu'elle tourne lentement. Elle subit la charge $\vec Q$, le
        couple $C$ et l'action de l'écrou.

        ![La vis isolée. Elle subit la charge vers le bas, le couple C et, sur son filet, l'effort normal N
        vers le haut et le frottement T vers le bas de la pente.](screw-body.svg.j2)

        Tous les points du filet ont la même pente $\alpha$ et le même bras de levier $d/2$, et les
        composantes radiales se compensent. On somme donc les actions de l'écrou comme sur la rampe : $N$,
        normal au filet, et $T$, vers le bas de la pente puisque la vis la gravit. Comme $N$ ne compte pas
        la part radiale de l'effort normal, la loi de Coulomb s'écrit avec $\varphi^*$.{% if given == 'radius' %}
        Ici, $d/2 = r$.{% elif given == 'nominal' %} Le contact est à $h/2$ du sommet du filet de chaque
        côté, donc $d = D - h$.{% elif given == 'mass' %} La charge vaut $Q = m\,g$.{% endif %}
      en: |
        **Isolate the screw 1**, which is in equilibrium since it turns slowly. It bears the load $\vec Q$,
        the torque $C$ and the action of the nut.

        ![The screw as a free body. It bears the load downwards, the torque C and, on its thread, the normal
        force N upwards and the friction T down the slope.](screw-body.svg.j2)

        Every point of the thread has the same slope $\alpha$ and the same lever arm $d/2$, and the radial
        components cancel. So the actions of the nut add up as on the ramp: $N$, normal to the thread, and
        $T$, down the slope since the screw climbs it. As $N$ leaves out the radial part of the normal
        force, Coulomb's law takes $\varphi^*$.{% if given == 'radius' %} Here,
        $d/2 = r$.{% elif given == 'nominal' %} The contact is $h/2$ from the crest on either side, so
        $d = D - h$.{% elif given == 'mass' %} The load is $Q = m\,g$.{% endif %}
    remark:
      fr: C'est l'effort qui pousse un coin d'angle $\alpha$, multiplié par le rayon moyen.
      en: This is the force that pushes a wedge of angle $\alpha$, times the mean radius.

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
    solution:
      fr: À la montée, l'angle de frottement apparent s'ajoute à l'angle d'hélice.
      en: While raising, the apparent friction angle adds to the helix angle.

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
      fr: |
        En un tour, la charge reçoit le travail $Q\,P_h$, avec $P_h = \pi d\tan\alpha$. Le couple
        $C = \frac{1}{2}\,Q\,d\tan(\alpha + \varphi^*)$ fournit le travail $2\pi C$ :
        $$\eta = \frac{Q\,P_h}{2\pi C} = \frac{Q\,\pi d\tan\alpha}{Q\,\pi d\tan(\alpha + \varphi^*)}$$
      en: |
        In one turn, the load receives the work $Q\,P_h$, with $P_h = \pi d\tan\alpha$. The torque
        $C = \frac{1}{2}\,Q\,d\tan(\alpha + \varphi^*)$ supplies the work $2\pi C$:
        $$\eta = \frac{Q\,P_h}{2\pi C} = \frac{Q\,\pi d\tan\alpha}{Q\,\pi d\tan(\alpha + \varphi^*)}$$
    remark: {fr: Le reste du travail chauffe l'écrou., en: The rest of the work heats the nut.}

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
      fr: >-
        On isole la vis, qui subit $\vec Q$, le couple $C_d$ et l'action de l'écrou. Son filet descend la
        rampe : le frottement $T$ est dirigé vers le haut de la pente et s'oppose à $C_d$, tandis que
        l'effort normal $N$ l'aide.
      en: >-
        Isolate the screw, which bears $\vec Q$, the torque $C_d$ and the action of the nut. Its thread goes
        down the ramp: the friction $T$ points up the slope and opposes $C_d$, while the normal force $N$
        helps it.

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
      fr: >-
        Le couple de descente vaut $C_d = \frac{1}{2}\,Q\,d\tan(\varphi^* - \alpha)$. La charge fait tourner
        la vis toute seule s'il faut la retenir, donc si $C_d < 0$, soit $\alpha > \varphi^*$.
      en: >-
        The lowering torque is $C_d = \frac{1}{2}\,Q\,d\tan(\varphi^* - \alpha)$. The load turns the screw
        by itself if it has to be held back, so if $C_d < 0$, that is, $\alpha > \varphi^*$.
    remark:
      fr: >-
        {% if reversible %}Le frein est le prix d'un meilleur rendement.{% else %}L'irréversibilité se paie
        d'un rendement inférieur à $1/2$.{% endif %}
      en: >-
        {% if reversible %}The brake is the price of a better efficiency.{% else %}Self-locking comes at the
        price of an efficiency below $1/2$.{% endif %}
    plot:
      file: screw-efficiency.svg.j2
      alt:
        fr: Les deux rendements en fonction de l'angle d'hélice, avec la zone irréversible et le point de fonctionnement.
        en: Both efficiencies against the helix angle, with the self-locking zone and the working point.

forms:
  profile:
    any: {drawn: false, words: {name: {fr: filet quelconque, en: any thread}}}  # jacks have no vee thread
    power:
      words: {name: {fr: filet carré ou trapézoïdal, en: square or trapezoidal thread}}
      parameters:
        beta: {values: [0°, 15°]}
      questions:  # at 15°, the ordinary friction angle gives these within their tolerance
        C: {mistakes: {square-thread: removed}}
        eta: {mistakes: {square-thread: removed}}
  given:
    diameter:
      words:
        name: {fr: diamètre moyen, en: mean diameter}
        load: &load {fr: la charge axiale $Q$, en: the axial load $Q$}
        size: &mean {fr: diamètre moyen $d$, en: mean diameter $d$}
    radius:
      words:
        name: {fr: rayon moyen, en: mean radius}
        load: *load
        size: {fr: rayon moyen $r = d/2$, en: mean radius $r = d/2$}
      parameters:
        r: {formula: size.d/2, unit: mm, label: {fr: rayon moyen, en: mean radius}}
        Q: &by-size {from: 12 MPa*size.d^2, to: 30 MPa*size.d^2}
      symbols:
        d: {value: 2*r, unit: mm}
      questions:
        alpha: {mistakes: {diameter-for-radius: removed}}
        C_formula: {symbols: [Q, r, alpha, phi_star], answer: Q*r*tan(alpha + phi_star), derive: [raising.C]}
    nominal:
      words:
        name: {fr: diamètre nominal, en: nominal diameter}
        load: *load
        size:
          fr: diamètre moyen $d$, à mi-hauteur d'un filet de hauteur $h$ et de diamètre extérieur $D$
          en: mean diameter $d$, halfway up a thread of height $h$ and outer diameter $D$
      parameters:
        D: {value: size.D, label: {fr: diamètre extérieur, en: outer diameter}}
        h: {formula: size.pitch/2, unit: mm, label: {fr: hauteur du filet, en: height of the thread}}
        pitch: {unit: mm}
        Q: *by-size
      symbols:
        d: {value: D - h, unit: mm}
      questions:
        C_formula: {symbols: [Q, D, h, alpha, phi_star]}
    mass:
      words:
        name: {fr: masse, en: mass}
        load:
          fr: une masse $m$, de poids $Q$
          en: a mass $m$, whose weight is $Q$
        size: *mean
      parameters:
        g: {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration of gravity}}
        m: {from: 12 MPa*d^2/g, to: 30 MPa*d^2/g, step: 50 kg, label: {fr: masse soulevée, en: mass raised}}
      symbols:
        Q: {value: m*g, unit: kN}
      questions:
        C_formula: {symbols: [m, g, d, alpha, phi_star]}
  names:
    usual:
      words: {name: 'α, Q'}
    other:
      words: {name: 'γ, F'}
      rename: {alpha: gamma, Q: F}
    third:
      words: {name: 'λ, W'}
      rename: {alpha: lambda, Q: W}

examples:
  - values: {d: 10 mm, pitch: 1.5 mm, beta: 30°, f: 0.08, Q: 10 kN}
    answers: {alpha: 2.734°, phi_star: 5.276°, eta: 0.3393, reversible: non, C: 7.036 N.m, C_d: 2.220 N.m}
  - values: {d: 10 mm, pitch: 1.5 mm, beta: 30°, f: 0.14, Q: 10 kN}
    answers: {phi_star: 9.180°, eta: 0.2263, C: 10.55 N.m}
