version: 1
title: {fr: Coin de mise à niveau, en: Levelling wedge}
objective:
  fr: Déduire de l'équilibre d'un coin son rendement dans les deux sens et sa réversibilité.
  en: From the equilibrium of a wedge, find its efficiency in both directions and whether it locks.
difficulty: 2
duration: 40
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Statique avec frottement, en: Statics with friction}
  - {fr: Rendement et réversibilité, en: Efficiency and self-locking}
statement:
  fr: >-
    Pour mettre de niveau une machine-outil, on pousse sous chacun de ses pieds un coin **1** avec un effort
    horizontal $F$. Le coin soulève lentement le coulisseau **2**, qui porte {{ given.load }}. Le coin roule
    sur des aiguilles et le coulisseau est guidé sans frottement : seul frotte le plan incliné,
    {{ given.slope }}. On néglige le poids des deux pièces.
  en: >-
    To level a machine tool, a wedge **1** is pushed under each of its feet by a horizontal force $F$. The
    wedge slowly lifts the slider **2**, which carries {{ given.load }}. The wedge runs on needle rollers
    and the slider is guided without friction: only the inclined plane rubs, {{ given.slope }}. The weight
    of both parts is neglected.
figure:
  file: wedge.svg.j2
  alt:
    fr: >-
      Un coin sur rouleaux, pointe à droite, est poussé vers la droite par F sous un coulisseau guidé
      verticalement et chargé vers le bas. La pente descend vers la droite ; le coin avance et le coulisseau
      monte.{% if arrows_asked %} Au point M de la pente, les flèches sont {{ letters.up }} normale vers le
      coulisseau, {{ letters.down }} normale vers le coin, {{ letters.uphill }} vers le haut de la pente et
      {{ letters.downhill }} vers le bas de la pente.{% endif %}
    en: >-
      A wedge on rollers, its tip on the right, is pushed to the right by F under a slider that is guided
      vertically and loaded downwards. The slope falls to the right; the wedge advances and the slider
      rises.{% if arrows_asked %} At the point M of the slope, the arrows are {{ letters.up }} normal
      towards the slider, {{ letters.down }} normal towards the wedge, {{ letters.uphill }} up the slope and
      {{ letters.downhill }} down the slope.{% endif %}
arrows: [up, down, uphill, downhill]

parameters:
  alpha: {from: 4°, to: 18°, step: 0.5°, label: {fr: angle du coin, en: wedge angle}}
  f:
    {from: 0.08, to: 0.28, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: coefficient of friction}}
  Q: {from: 4 kN, to: 30 kN, step: 0.5 kN, label: {fr: charge sur le pied, en: load on the foot}}
constraints:
  - abs(alpha - atan(f)) > 1.5°

equilibria:
  lifting:
    unknowns: {N: N, T: N, F: N}
    equations:
      - label: {fr: Résultante sur le coulisseau suivant la verticale, en: Vertical forces on the slider}
        equation: N*cos(alpha) - T*sin(alpha) = Q
      - label: {fr: Résultante sur le coin suivant l'horizontale, en: Horizontal forces on the wedge}
        equation: F = N*sin(alpha) + T*cos(alpha)
      - label: {fr: Loi de Coulomb en glissement, en: Coulomb's law while slipping}
        equation: T = N*tan(phi)
  lowering:
    unknowns: {N: N, T: N, F_d: N}
    equations:
      - label: {fr: Résultante sur le coulisseau suivant la verticale, en: Vertical forces on the slider}
        equation: N*cos(alpha) + T*sin(alpha) = Q
      - label: {fr: Résultante sur le coin suivant l'horizontale, en: Horizontal forces on the wedge}
        equation: F_d = N*sin(alpha) - T*cos(alpha)
      - label: {fr: Loi de Coulomb en glissement, en: Coulomb's law while slipping}
        equation: T = N*tan(phi)

questions:
  - id: normal
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort normal $\vec N$ **du coin sur le coulisseau** ?
      en: Which arrow shows the normal force $\vec N$ **of the wedge on the slider**?
    answer: up
    options:
      down:
        feedback:
          fr: C'est l'action du coulisseau sur le coin.
          en: That is the action of the slider on the wedge.
    hints:
      - fr: Un contact ne peut que pousser le solide isolé.
        en: A contact can only push on the isolated body.
    solution:
      fr: L'effort normal est perpendiculaire à la pente, et dirigé vers le coulisseau qu'il soutient.
      en: The normal force is perpendicular to the slope, and points into the slider that it holds up.

  - id: tangential
    type: arrow
    points: 0.5
    ask:
      fr: Pendant la montée, quelle flèche représente l'effort tangentiel $\vec T$ du coin sur le coulisseau ?
      en: While lifting, which arrow shows the tangential force $\vec T$ of the wedge on the slider?
    answer: downhill
    options:
      uphill:
        feedback:
          fr: C'est le sens du glissement du coulisseau sur le coin.
          en: That is the direction in which the slider slips on the wedge.
    hints:
      - fr: Regarder le mouvement du coulisseau depuis le coin.
        en: Watch the slider move from the wedge's point of view.
    solution:
      fr: Vu du coin, le coulisseau gravit la pente. Le frottement s'oppose à ce glissement.
      en: Seen from the wedge, the slider climbs the slope. Friction opposes that slip.

  - id: phi
    points: 0.5
    label: {fr: angle de frottement, en: friction angle}
    ask: {fr: Calculer l'angle de frottement $\varphi$., en: Calculate the friction angle $\varphi$.}
    answer: atan(f)
    unit: °
    plausible: [4°, 16°]
    hints:
      - {fr: C'est le demi-angle du cône de frottement., en: It is the half-angle of the friction cone.}
    solution:
      fr: En glissement, $T = fN$. L'action de contact s'incline de $\varphi$ sur la normale, avec $\tan\varphi = T/N$.
      en: While slipping, $T = fN$. The contact force leans by $\varphi$ from the normal, with $\tan\varphi = T/N$.

  - id: F_formula
    tex: F
    ask:
      fr: En isolant chaque pièce, exprimer l'effort $F$ qui fait monter la charge.
      en: Taking each part as a free body, express the force $F$ that lifts the load.
    symbols: [Q, alpha, phi, f]
    answer: lifting.F
    also: [Q*tan(alpha + phi)]
    unit: N
    points: 2
    mistakes:
      - &sign
        id: friction-sign
        answer: Q*tan(alpha - phi)
        credit: 0.5
        feedback:
          fr: Avec ce signe, le frottement aiderait à soulever la charge.
          en: With that sign, friction would help to lift the load.
      - &frictionless
        id: no-friction
        answer: Q*tan(alpha)
        feedback:
          fr: C'est l'effort qu'il faudrait sans frottement.
          en: That is the force needed without friction.
      - id: along-slope
        answer: Q*(sin(alpha) + f*cos(alpha))
        feedback:
          fr: L'effort normal ne vaut pas $Q\cos\alpha$, car le guidage pousse aussi sur le coulisseau.
          en: The normal force is not $Q\cos\alpha$, because the guide also pushes on the slider.
    hints:
      - fr: Projeter de façon à éliminer les actions des guidages.
        en: Project so that the forces of the guides drop out.
      - fr: De quel angle l'action de contact est-elle inclinée sur la verticale ?
        en: By what angle does the contact force lean from the vertical?
    solution:
      fr: |
        Le mouvement est lent : on applique à chaque pièce le principe fondamental de la statique.

        - **On isole le coulisseau 2.** Il subit la charge $\vec Q$, l'action horizontale $\vec X$ de son
        guidage, et celle du coin : $\vec N$, normale à la pente, et $\vec T$, vers le bas de la pente
        puisqu'il la gravit.
        - **On isole le coin 1.** Il subit $\vec F$, l'action verticale $\vec Y$ des aiguilles et, par
        réciprocité, $-\vec N$ et $-\vec T$.

        ![Les deux pièces isolées. Le coulisseau subit la charge, X horizontale, N normale à la pente et T
        vers le bas de la pente. Le coin subit F, Y verticale, et les opposées de N et de
        T.](wedge-bodies.svg.j2)

        On projette perpendiculairement à $\vec X$, puis à $\vec Y$, qu'on ne cherche pas ; $\varphi$ est
        l'angle de frottement, tel que $\tan\varphi = f$.{% if given == 'mass' %} La charge vaut
        $Q = m\,g$.{% elif given == 'feet' %} La charge d'un pied vaut
        $Q = m\,g/n$.{% elif given == 'slope' %} Pour revenir aux données, on utilisera :
        $$\tan(\alpha + \varphi) = \frac{\tan\alpha + \tan\varphi}{1 - \tan\alpha\tan\varphi} = \frac{s + f}{1 - f\,s}$$
        {% endif %}
      en: |
        The motion is slow, so each part is in equilibrium.

        - **Isolate the slider 2.** It bears the load $\vec Q$, the horizontal force $\vec X$ of its guide,
        and that of the wedge: $\vec N$, normal to the slope, and $\vec T$, down the slope since the slider
        climbs it.
        - **Isolate the wedge 1.** It bears $\vec F$, the vertical force $\vec Y$ of the rollers and, by
        reaction, $-\vec N$ and $-\vec T$.

        ![The two free bodies. The slider bears the load, X horizontally, N normal to the slope and T down
        the slope. The wedge bears F, Y vertically, and the opposites of N and T.](wedge-bodies.svg.j2)

        Resolve at right angles to $\vec X$, then to $\vec Y$, which are not wanted; $\varphi$ is the friction
        angle, with $\tan\varphi = f$.{% if given == 'mass' %} The load is
        $Q = m\,g$.{% elif given == 'feet' %} The load on one foot is
        $Q = m\,g/n$.{% elif given == 'slope' %} To come back to the data, we shall use:
        $$\tan(\alpha + \varphi) = \frac{\tan\alpha + \tan\varphi}{1 - \tan\alpha\tan\varphi} = \frac{s + f}{1 - f\,s}$$
        {% endif %}
    remark:
      fr: Tout se passe comme sur un coin sans frottement dont l'angle serait augmenté de $\varphi$.
      en: It is as if the wedge had no friction, and an angle larger by $\varphi$.

  - id: F
    ask: {fr: Calculer l'effort $F$ à la montée., en: Calculate the lifting force $F$.}
    answer: F_formula
    unit: kN
    plausible: [0.5 kN, 21 kN]
    mistakes: [*sign, *frictionless]
    hints:
      - fr: Vérifier le mode degrés ou radians de la calculatrice.
        en: Check whether the calculator is in degrees or radians.
    solution:
      fr: À la montée, le frottement s'ajoute à la pente pour résister à l'avance du coin.
      en: While lifting, friction adds to the slope in resisting the advance of the wedge.
    remark:
      fr: 'L''effort reste inférieur à la charge, {{ Q }} : le coin démultiplie, au prix d''une course plus longue.'
      en: 'The force stays below the load, {{ Q }}: the wedge gives an advantage, at the price of a longer stroke.'

  - id: eta
    ask: {fr: Calculer le rendement $\eta$ à la montée., en: Calculate the efficiency $\eta$ while lifting.}
    answer: tan(alpha)/tan(alpha + phi)
    also: [Q*tan(alpha)/F]
    plausible: [0.15, 0.85]
    mistakes:
      - id: inverted
        answer: 1/eta
        feedback:
          fr: Un rendement est le travail utile divisé par le travail fourni. Il ne dépasse pas 1.
          en: An efficiency is the useful work over the work supplied. It can't exceed 1.
      - id: force-ratio
        answer: Q/F
        feedback:
          fr: C'est un rapport d'efforts. Les deux pièces ne se déplacent pas de la même distance.
          en: That is a ratio of forces. The two parts do not move by the same distance.
    hints:
      - fr: De combien la charge monte-t-elle quand le coin avance de $x$ ?
        en: How far does the load rise when the wedge moves by $x$?
    solution:
      fr: |
        Quand le coin avance de $x$, la charge monte de $x\tan\alpha$. Le rendement est le rapport du
        travail reçu par la charge à celui de l'effort $F = Q\tan(\alpha + \varphi)$ :
        $$\eta = \frac{Q\,x\tan\alpha}{F\,x} = \frac{Q\tan\alpha}{Q\tan(\alpha + \varphi)}$$
      en: |
        When the wedge moves by $x$, the load rises by $x\tan\alpha$. The efficiency is the work received by
        the load over that of the force $F = Q\tan(\alpha + \varphi)$:
        $$\eta = \frac{Q\,x\tan\alpha}{F\,x} = \frac{Q\tan\alpha}{Q\tan(\alpha + \varphi)}$$
    remark:
      fr: Le rendement ne dépend pas de la charge, et vaudrait 1 sans frottement.
      en: The efficiency does not depend on the load, and would be 1 without friction.

  - id: eta_back
    tex: \eta'
    ask:
      fr: >-
        À la descente, la charge est motrice et le coin recule, retenu par un effort $F_d$ de même sens
        que $F$. Calculer le rendement inverse $\eta'$, rapport du travail restitué par le coin à
        celui de la charge, négatif s'il faut tirer le coin.
      en: >-
        While lowering, the load drives and the wedge backs out, held by a force $F_d$ in the direction
        of $F$. Calculate the reverse efficiency $\eta'$, the work given back by the wedge over that
        of the load, negative if the wedge has to be pulled.
    answer: tan(alpha - phi)/tan(alpha)
    also: [lowering.F_d/(Q*tan(alpha))]
    derive: [lowering.F_d]
    points: 1.5
    plausible: [-3, 0.8]
    mistakes:
      - id: inverted
        answer: tan(alpha)/tan(alpha - phi)
        feedback:
          fr: Cette fois c'est la charge qui fournit le travail.
          en: This time it is the load that supplies the work.
      - id: same-both-ways
        answer: eta
        feedback:
          fr: Le rendement dépend du sens, car le frottement se retourne avec le glissement.
          en: The efficiency depends on the direction, since friction turns round with the slip.
    hints:
      - fr: Quel effort change de sens à la descente ?
        en: Which force changes direction while lowering?
    solution:
      fr: |
        Quand le coin recule de $x$, la charge descend de $x\tan\alpha$, d'où :
        $$\eta' = \frac{F_d\,x}{Q\,x\tan\alpha} = \frac{F_d}{Q\tan\alpha}$$
        Pour trouver $F_d$, on isole le coulisseau, puis le coin. Le coulisseau descend la pente : l'effort
        tangentiel $\vec T$ qu'il subit est dirigé vers le haut de celle-ci.
      en: |
        When the wedge backs out by $x$, the load comes down by $x\tan\alpha$, hence:
        $$\eta' = \frac{F_d\,x}{Q\,x\tan\alpha} = \frac{F_d}{Q\tan\alpha}$$
        To find $F_d$, isolate the slider, then the wedge. The slider goes down the slope, so the tangential
        force $\vec T$ on it points up the slope.
    remark:
      fr: >-
        {% if eta_back > 0 %}Il est positif : le coin restitue du travail, et il faut retenir le
        coin.{% else %}Il est négatif : la charge ne suffit pas à vaincre le frottement, et il faut tirer le
        coin.{% endif %}
      en: >-
        {% if eta_back > 0 %}It is positive: the wedge gives work back, and has to be
        held.{% else %}It is negative: the load can't overcome friction, and the wedge has to be
        pulled.{% endif %}

  - id: reversible
    ask:
      fr: Le mécanisme est-il réversible, c'est-à-dire la charge redescend-elle si l'on lâche le coin ?
      en: Is the mechanism reversible, that is, does the load come down when the wedge is let go?
    answer: alpha > phi
    says:
      yes: [réversible, redescend, comes down]
      no: [irréversible, autobloquant, self-locking]
    also: [eta_back > 0]
    hints:
      - fr: Faut-il retenir le coin ou le tirer ?
        en: Does the wedge have to be held back or pulled?
    solution:
      fr: >-
        À la descente, l'effort sur le coin, compté dans le sens de $F$, vaut
        $F_d = Q\tan(\alpha - \varphi)$. Lâché, le coin est chassé s'il fallait le retenir, donc si $F_d > 0$, soit $\alpha > \varphi$.
      en: >-
        While lowering, the force on the wedge, counted in the direction of $F$, is
        $F_d = Q\tan(\alpha - \varphi)$. Once let go, the wedge is driven out if it had to be held back, so
        if $F_d > 0$, that is, $\alpha > \varphi$.
    remark:
      fr: >-
        {% if reversible %}Pour que la machine reste de niveau, ce coin doit être retenu, par une vis par
        exemple.{% else %}Le coin reste bloqué quelle que soit la charge : c'est ce qu'on attend d'une cale
        de mise à niveau.{% endif %}
      en: >-
        {% if reversible %}For the machine to stay level, this wedge must be held, by a screw for
        instance.{% else %}The wedge stays locked under any load, as a levelling wedge should.{% endif %}

  - id: f_half
    tex: f_{1/2}
    ask:
      fr: Pour quel coefficient de frottement $f_{1/2}$ le rendement à la montée vaudrait-il $1/2$ ?
      en: For what coefficient of friction $f_{1/2}$ would the lifting efficiency be $1/2$?
    answer: tan(alpha)/(1 + 2*tan(alpha)^2)
    points: 1.5
    plausible: [0.06, 0.28]
    mistakes:
      - id: locking-limit
        answer: tan(alpha)
        strict: true
        feedback:
          fr: C'est la limite du blocage, où le rendement est déjà un peu plus faible.
          en: That is the limit of locking, where the efficiency is already a little lower.
    hints:
      - fr: Développer $\tan(\alpha + \varphi)$ pour faire apparaître $f$.
        en: Expand $\tan(\alpha + \varphi)$ to bring in $f$.
    solution:
      fr: |
        Le rendement $\tan\alpha/\tan(\alpha + \varphi)$ vaut $1/2$ si
        $\tan(\alpha + \varphi) = 2\tan\alpha$. On développe la tangente, avec $\tan\varphi = f_{1/2}$, puis
        on regroupe les termes en $f_{1/2}$ :
        $$\frac{\tan\alpha + f_{1/2}}{1 - f_{1/2}\tan\alpha} = 2\tan\alpha$$
        $$\tan\alpha + f_{1/2} = 2\tan\alpha - 2\,f_{1/2}\tan^2\alpha$$
        $$f_{1/2}\,(1 + 2\tan^2\alpha) = \tan\alpha$$
      en: |
        The efficiency $\tan\alpha/\tan(\alpha + \varphi)$ is $1/2$ if
        $\tan(\alpha + \varphi) = 2\tan\alpha$. Expand the tangent, with $\tan\varphi = f_{1/2}$, then
        gather the terms in $f_{1/2}$:
        $$\frac{\tan\alpha + f_{1/2}}{1 - f_{1/2}\tan\alpha} = 2\tan\alpha$$
        $$\tan\alpha + f_{1/2} = 2\tan\alpha - 2\,f_{1/2}\tan^2\alpha$$
        $$f_{1/2}\,(1 + 2\tan^2\alpha) = \tan\alpha$$
    remark:
      fr: Ce coefficient est un peu inférieur à $\tan\alpha$, celui qui provoque le blocage.
      en: This coefficient is a little below $\tan\alpha$, the one that causes locking.

  - id: rule
    ask:
      fr: Quelle affirmation vaut pour tout coin de ce type ?
      en: Which statement holds for every wedge of this kind?
    options:
      locked-low:
        fr: S'il est irréversible, alors $\eta \le 1/2$.
        en: If it is self-locking, then $\eta \le 1/2$.
      low-locked:
        text:
          fr: 'Si $\eta < 1/2$, alors il est irréversible.'
          en: 'If $\eta < 1/2$, then it is self-locking.'
        feedback:
          fr: Que vaut $\eta$ quand $\varphi$ est à peine inférieur à $\alpha$ ?
          en: What is $\eta$ when $\varphi$ is just below $\alpha$?
      load:
        text:
          fr: Une charge assez grande finit par le chasser.
          en: A large enough load always drives it out.
        feedback: {fr: Le frottement croît lui aussi avec la charge., en: Friction grows with the load too.}
      symmetric:
        text:
          fr: Son rendement est le même dans les deux sens.
          en: Its efficiency is the same in both directions.
        feedback: {fr: Comparer $\eta$ et $\eta'$., en: Compare $\eta$ and $\eta'$.}
    answer: locked-low
    hints:
      - fr: 'Que vaut $\eta$ quand $\varphi = \alpha$ ?'
        en: 'What is $\eta$ when $\varphi = \alpha$?'
    solution:
      fr: |
        Un coin est irréversible si $\varphi \ge \alpha$, quelle que soit la charge. Son rendement à la
        montée vérifie alors :
        $$\eta = \frac{\tan\alpha}{\tan(\alpha + \varphi)} \le \frac{\tan\alpha}{\tan 2\alpha} = \frac{1 - \tan^2\alpha}{2} \le \frac{1}{2}$$
        La réciproque est fausse : pour $\varphi$ à peine inférieur à $\alpha$, le coin est réversible, et
        $\eta$ est encore inférieur à $1/2$. Enfin, le rendement inverse $\tan(\alpha - \varphi)/\tan\alpha$
        diffère de $\eta$.
      en: |
        A wedge is self-locking if $\varphi \ge \alpha$, whatever the load. Its lifting efficiency then
        satisfies:
        $$\eta = \frac{\tan\alpha}{\tan(\alpha + \varphi)} \le \frac{\tan\alpha}{\tan 2\alpha} = \frac{1 - \tan^2\alpha}{2} \le \frac{1}{2}$$
        The converse is false: with $\varphi$ just below $\alpha$, the wedge is reversible, and $\eta$ is
        still below $1/2$. Lastly, the reverse efficiency $\tan(\alpha - \varphi)/\tan\alpha$ differs from
        $\eta$.
    plot:
      file: wedge-efficiency.svg.j2
      alt:
        fr: Les deux rendements en fonction de l'angle du coin. Dans la zone irréversible, le rendement direct reste sous un demi.
        en: Both efficiencies against the wedge angle. In the self-locking zone, the forward efficiency stays below one half.

forms:
  given:
    force:
      words:
        name: {fr: charge et angle, en: load and angle}
        load: &load {fr: la charge $Q$, en: the load $Q$}
        slope: &angle
          fr: qui fait l'angle $\alpha$ avec l'horizontale
          en: which is at the angle $\alpha$ to the horizontal
    slope:
      words:
        name: {fr: pente, en: slope}
        load: *load
        slope: {fr: dont la pente est $s = \tan\alpha$, en: whose slope is $s = \tan\alpha$}
      parameters:
        s: {from: 0.12, to: 0.28, step: 0.01, label: {fr: pente du coin, en: slope of the wedge}}
      symbols:
        alpha: {value: atan(s), unit: °}
      questions:
        F_formula: {symbols: [Q, s, f], answer: Q*(s + f)/(1 - f*s), derive: [lifting.F]}
    mass:
      words:
        name: {fr: masse sur un pied, en: mass on one foot}
        load:
          fr: une masse $m$, de poids $Q$
          en: a mass $m$, whose weight is $Q$
        slope: *angle
      parameters:
        m: {from: 450 kg, to: 3000 kg, step: 50 kg, label: {fr: masse portée par le pied, en: mass on the foot}}
        g: &gravity {value: 9.81 m/s^2, label: {fr: accélération de la pesanteur, en: acceleration of gravity}}
      symbols:
        Q: {value: m*g, unit: kN}
      questions:
        F_formula: {symbols: [m, g, alpha, phi, f]}
    feet:
      words:
        name: {fr: masse de la machine, en: mass of the machine}
        load:
          fr: 'la charge $Q$ : le poids de la machine, de masse $m$, se partage également entre ses $n$ pieds'
          en: 'the load $Q$: the weight of the machine, of mass $m$, is shared equally among its $n$ feet'
        slope: *angle
      parameters:
        m: {from: 2600 kg, to: 12000 kg, step: 200 kg, label: {fr: masse de la machine, en: mass of the machine}}
        n: {values: [4, 6], label: {fr: nombre de pieds, en: number of feet}}
        g: *gravity
      symbols:
        Q: {value: m*g/n, unit: kN}
      questions:
        F_formula: {symbols: [m, g, n, alpha, phi, f]}
  names:
    usual:
      words: {name: 'α, Q'}
    other:
      words: {name: 'θ, P'}
      rename: {alpha: theta, Q: P}
    third:
      words: {name: 'γ, W'}
      rename: {alpha: gamma, Q: W}

examples:
  - values: {alpha: 20°, f: 0.15, Q: 5 kN}
    answers: {phi: 8.531°, F: 2718 N, eta: 0.6695, eta_back: 0.5574, reversible: oui, f_half: 0.2877}
  - values: {alpha: 5°, f: 0.2, Q: 5 kN}
    answers: {phi: 11.31°, F: 1463 N, eta: 0.299, eta_back: -1.264, reversible: non, f_half: 0.08617}
