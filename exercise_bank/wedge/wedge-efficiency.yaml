version: 1
title: {fr: Rendement d'un coin de bridage, en: Efficiency of a clamping wedge}
objective:
  fr: >-
    Trouver un rendement par les efforts et par les travaux, et comprendre ce que coûte l'irréversibilité.
  en: Find an efficiency from forces and from work, and see what self-locking costs.
difficulty: 3
duration: 45
skills:
  - {fr: Statique avec frottement, en: Statics with friction}
  - {fr: Rendement et réversibilité, en: Efficiency and self-locking}
  - {fr: Énergie et puissance, en: Energy and power}
statement:
  fr: |
    Dans un montage d'usinage, un vérin pousse le coin **1** avec un effort horizontal $F$, sur une course
    $x$. Le coin soulève lentement le poussoir **2**, guidé verticalement, contre l'effort constant $Q$
    d'une bride. {{ given.slope }}

    **Seul frotte le contact {{ face.contact }}**, avec un coefficient $f = \tan\varphi$ ; les autres sont
    sur aiguilles. On néglige les poids. Au **retour**, la bride repousse le poussoir et le coin recule
    lentement ; le vérin exerce alors l'effort $F'$, compté dans le même sens que $F$, et négatif s'il doit
    tirer.
  en: |
    In a machining fixture, a cylinder pushes the wedge **1** with a horizontal force $F$, over a stroke
    $x$. The wedge slowly lifts the plunger **2**, which is guided vertically, against the constant force
    $Q$ of a clamp. {{ given.slope }}

    **Only the contact {{ face.contact }} rubs**, with a coefficient $f = \tan\varphi$; the others run on
    needle rollers. Weights are neglected. On the **return**, the clamp pushes the plunger back and the
    wedge slowly withdraws; the cylinder then exerts the force $F'$, counted in the same direction as $F$,
    and negative if it has to pull.
figure:
  file: clamping-wedge.svg.j2
  alt:
    fr: >-
      Un coin, pointe à droite, est poussé vers la droite sous un poussoir vertical chargé vers le bas.
      Seul frotte le contact {{ face.contact }}. {{ given.plain }}
    en: >-
      A wedge, its tip on the right, is pushed to the right under a vertical plunger that is loaded
      downwards. Only the contact {{ face.contact }} rubs. {{ given.plain }}

parameters:
  alpha: {from: 5°, to: 18°, step: 0.5°, label: {fr: angle du coin, en: wedge angle}}
  f:
    from: 0.1
    to: 0.3
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  Q: {from: 2 kN, to: 12 kN, step: 0.2 kN, label: {fr: effort de la bride, en: force of the clamp}}
  x: {from: 12 mm, to: 40 mm, step: 1 mm, label: {fr: course du coin, en: stroke of the wedge}}
constraints: [abs(s - f) > 0.035]
symbols:
  s: tan(alpha)
  phi: {value: atan(f), unit: °, tex: \varphi}
  W_u: {value: Q*x*s, unit: J}

equilibrium:
  unknowns: {N: N, T: N, F: N}
  equations:
    - N*cos(alpha) - T*sin(alpha) = Q
    - F = N*sin(alpha) + T*cos(alpha)
    - T = f*N

questions:
  - id: F_formula
    tex: F
    points: 1.5
    ask:
      fr: Exprimer l'effort $F$ du vérin pendant la montée.
      en: Express the force $F$ of the cylinder while lifting.
    symbols: [Q, alpha, f, phi]
    answer: Q*(s + f)/(1 - f*s)
    also: [equilibrium.F]
    unit: N
    hints:
      - fr: Isoler le poussoir, puis le coin, et projeter sur la direction où chacun se déplace.
        en: Isolate the plunger, then the wedge, and project on the direction in which each moves.
    solution:
      fr: |
        ![Le poussoir et le coin isolés pendant la montée, avec l'effort normal N de la pente, le frottement T, la charge, l'effort du vérin et les actions du bâti.](clamping-wedge-bodies.svg.j2)

        {% if face == 'slope' %}
        On note $N$ et $T$ les efforts normal et tangentiel sur la pente. Le poussoir glisse vers le haut
        de la pente, donc il subit $T = fN$ vers le bas de celle-ci. On isole le poussoir et l'on projette
        sur la verticale, puis le coin, sur l'horizontale :
        $$N\cos\alpha - fN\sin\alpha - Q = 0 \qquad F - N\sin\alpha - fN\cos\alpha = 0$$
        Le quotient fait disparaître $N$ ; on divise ensuite haut et bas par $\cos\alpha$ :
        $$\frac{F}{Q} = \frac{\sin\alpha + f\cos\alpha}{\cos\alpha - f\sin\alpha} = \frac{\tan\alpha + f}{1 - f\tan\alpha} = \tan(\alpha + \varphi)$$
        {% else %}
        On note $N$ l'effort normal sur la pente, $N_0$ et $T$ les efforts du bâti sous le coin. On isole
        le poussoir et l'on projette sur la verticale :
        $$N\cos\alpha - Q = 0 \quad\Rightarrow\quad N = \frac{Q}{\cos\alpha}$$
        On isole le coin. Il avance, donc il subit $T = fN_0$ vers l'arrière. À la verticale, puis à
        l'horizontale :
        $$N_0 = N\cos\alpha = Q \qquad F = N\sin\alpha + fN_0 = Q\tan\alpha + fQ$$
        {% endif %}
        {{ given.then }}
      en: |
        ![The plunger and the wedge isolated while lifting, with the normal force N of the slope, the friction T, the load, the force of the cylinder and the actions of the frame.](clamping-wedge-bodies.svg.j2)

        {% if face == 'slope' %}
        Let $N$ and $T$ be the normal and tangential forces on the slope. The plunger slides up the slope,
        so it bears $T = fN$ down it. Isolate the plunger and project vertically, then the wedge,
        horizontally:
        $$N\cos\alpha - fN\sin\alpha - Q = 0 \qquad F - N\sin\alpha - fN\cos\alpha = 0$$
        The quotient removes $N$; then divide top and bottom by $\cos\alpha$:
        $$\frac{F}{Q} = \frac{\sin\alpha + f\cos\alpha}{\cos\alpha - f\sin\alpha} = \frac{\tan\alpha + f}{1 - f\tan\alpha} = \tan(\alpha + \varphi)$$
        {% else %}
        Let $N$ be the normal force on the slope, and $N_0$ and $T$ the forces of the frame under the
        wedge. Isolate the plunger and project vertically:
        $$N\cos\alpha - Q = 0 \quad\Rightarrow\quad N = \frac{Q}{\cos\alpha}$$
        Isolate the wedge. It advances, so it bears $T = fN_0$ backwards. Vertically, then horizontally:
        $$N_0 = N\cos\alpha = Q \qquad F = N\sin\alpha + fN_0 = Q\tan\alpha + fQ$$
        {% endif %}
        {{ given.then }}
    mistakes:
      - id: no-friction
        answer: Q*s
        feedback:
          fr: C'est l'effort qu'il faudrait sans frottement.
          en: That is the force that would be needed without friction.
      - id: friction-sign
        answer: Q*(s - f)/(1 + f*s)
        credit: 0.5
        feedback:
          fr: À la montée, le frottement s'ajoute à la charge.
          en: While lifting, friction adds to the load.

  - id: eta_formula
    tex: \eta
    ask:
      fr: >-
        En comparant $F$ à l'effort qu'il faudrait sans frottement, exprimer le rendement $\eta$ à la
        montée.
      en: >-
        By comparing $F$ with the force that would be needed without friction, express the efficiency
        $\eta$ while lifting.
    symbols: [alpha, f, phi]
    answer: s*(1 - f*s)/(s + f)
    also: [Q*s/F_formula]
    hints:
      - fr: Sans frottement, tout le travail du vérin passe à la bride.
        en: Without friction, all the work of the cylinder goes to the clamp.
    solution:
      fr: |
        Quand le coin avance de $x$, le poussoir monte de $x\tan\alpha$. Le rendement est le quotient du
        travail utile par le travail du vérin ; c'est aussi celui de l'effort sans frottement,
        $Q\tan\alpha$, par l'effort réel :
        $$\eta = \frac{Q\,x\tan\alpha}{F\,x} = \frac{Q\tan\alpha}{F} \qquad F = {{ face.force }}$$
        {{ given.then }}
      en: |
        When the wedge advances by $x$, the plunger rises by $x\tan\alpha$. The efficiency is the useful
        work over the work of the cylinder; it is also the force without friction, $Q\tan\alpha$, over the
        real one:
        $$\eta = \frac{Q\,x\tan\alpha}{F\,x} = \frac{Q\tan\alpha}{F} \qquad F = {{ face.force }}$$
        {{ given.then }}
    remark:
      fr: >-
        Le rendement ne dépend pas de la charge.{% if face == 'slope' %} Il s'écrit aussi
        $\tan\alpha/\tan(\alpha + \varphi)$, comme celui d'une vis.{% endif %}
      en: >-
        The efficiency does not depend on the load.{% if face == 'slope' %} It is also
        $\tan\alpha/\tan(\alpha + \varphi)$, like that of a screw.{% endif %}
    mistakes:
      - id: inverted
        answer: 1/eta_formula
        feedback:
          fr: Un rendement divise le travail recueilli par le travail fourni.
          en: An efficiency divides the work obtained by the work supplied.

  - id: W_formula
    tex: W_f
    ask:
      fr: >-
        À partir de l'effort de frottement et de la longueur glissée, exprimer l'énergie $W_f$ dissipée
        pendant la montée.
      en: From the friction force and the length slid, express the energy $W_f$ dissipated while lifting.
    symbols: [Q, x, alpha, f, phi]
    answer: f*Q*x*(1 + s^2)/(1 - f*s)
    also: [F_formula*x - W_u]
    unit: J
    hints:
      - fr: La longueur glissée se mesure le long de la face qui frotte.
        en: The length slid is measured along the face that rubs.
    solution:
      fr: |
        {% if face == 'slope' %}
        L'équilibre vertical du poussoir donne $N = Q/(\cos\alpha - f\sin\alpha)$. Le frottement $fN$ agit
        sur la longueur $x/\cos\alpha$, mesurée le long de la pente. Avec
        $1/\cos^2\alpha = 1 + \tan^2\alpha$ :
        $$W_f = \frac{fQ}{\cos\alpha - f\sin\alpha}\,\frac{x}{\cos\alpha} = \frac{fQx}{\cos^2\alpha\,(1 - f\tan\alpha)} = fQx\,\frac{1 + \tan^2\alpha}{1 - f\tan\alpha}$$
        {{ given.then }}
        {% else %}
        L'équilibre vertical du coin et du poussoir réunis donne l'effort normal du bâti, $N_0 = Q$. Le
        frottement $fN_0$ agit sur toute la course du coin :
        $$W_f = T\,x = fN_0\,x$$
        {% endif %}
      en: |
        {% if face == 'slope' %}
        The vertical equilibrium of the plunger gives $N = Q/(\cos\alpha - f\sin\alpha)$. The friction $fN$
        acts over the length $x/\cos\alpha$, measured along the slope. With
        $1/\cos^2\alpha = 1 + \tan^2\alpha$:
        $$W_f = \frac{fQ}{\cos\alpha - f\sin\alpha}\,\frac{x}{\cos\alpha} = \frac{fQx}{\cos^2\alpha\,(1 - f\tan\alpha)} = fQx\,\frac{1 + \tan^2\alpha}{1 - f\tan\alpha}$$
        {{ given.then }}
        {% else %}
        The vertical equilibrium of the wedge and the plunger together gives the normal force of the frame,
        $N_0 = Q$. The friction $fN_0$ acts over the whole stroke of the wedge:
        $$W_f = T\,x = fN_0\,x$$
        {% endif %}
    remark:
      fr: >-
        On retrouve le bilan d'énergie $Fx = Qx\tan\alpha + W_f$ : efforts et travaux donnent le même
        rendement.
      en: >-
        This agrees with the energy balance $Fx = Qx\tan\alpha + W_f$: forces and work give the same
        efficiency.
    mistakes:
      - id: input-work
        answer: F_formula*x
        feedback: &input
          fr: C'est tout le travail du vérin, dont une part est utile.
          en: That is the whole work of the cylinder, part of which is useful.

  - id: back_formula
    tex: \eta'
    points: 1.5
    ask:
      fr: >-
        Exprimer le rendement au retour $\eta'$, quotient du travail rendu au vérin par celui de la bride.
      en: >-
        Express the efficiency on the return $\eta'$, the work given back to the cylinder over that of the
        clamp.
    symbols: [alpha, f, phi]
    answer: (s - f)/(s*(1 + f*s))
    hints:
      - fr: Le glissement change de sens, et le frottement avec lui.
        en: The slip changes direction, and friction with it.
    solution:
      fr: |
        Au retour, le frottement change de sens. On écrit l'équilibre vertical du poussoir, puis
        l'équilibre horizontal du coin :
        {% if face == 'slope' %}
        $$Q = N\cos\alpha + fN\sin\alpha \qquad F' = N\sin\alpha - fN\cos\alpha$$
        $$\frac{F'}{Q} = \frac{\sin\alpha - f\cos\alpha}{\cos\alpha + f\sin\alpha} = \frac{\tan\alpha - f}{1 + f\tan\alpha} = \tan(\alpha - \varphi)$$
        {% else %}
        $$Q = N\cos\alpha \qquad F' = N\sin\alpha - fQ \quad\Rightarrow\quad F' = Q\,(\tan\alpha - f)$$
        {% endif %}
        La bride fournit le travail $Qx\tan\alpha$ et le vérin reçoit $F'x$ :
        $$\eta' = \frac{F'\,x}{Q\,x\tan\alpha} = \frac{F'}{Q\tan\alpha}$$
        {{ given.then }}
      en: |
        On the return, friction changes direction. Write the vertical equilibrium of the plunger, then the
        horizontal equilibrium of the wedge:
        {% if face == 'slope' %}
        $$Q = N\cos\alpha + fN\sin\alpha \qquad F' = N\sin\alpha - fN\cos\alpha$$
        $$\frac{F'}{Q} = \frac{\sin\alpha - f\cos\alpha}{\cos\alpha + f\sin\alpha} = \frac{\tan\alpha - f}{1 + f\tan\alpha} = \tan(\alpha - \varphi)$$
        {% else %}
        $$Q = N\cos\alpha \qquad F' = N\sin\alpha - fQ \quad\Rightarrow\quad F' = Q\,(\tan\alpha - f)$$
        {% endif %}
        The clamp supplies the work $Qx\tan\alpha$ and the cylinder receives $F'x$:
        $$\eta' = \frac{F'\,x}{Q\,x\tan\alpha} = \frac{F'}{Q\tan\alpha}$$
        {{ given.then }}
    remark:
      fr: Un rendement négatif signifie que le vérin doit, lui aussi, fournir du travail.
      en: A negative efficiency means that the cylinder too must supply work.
    mistakes:
      - id: same-both-ways
        answer: eta_formula
        feedback: &same
          fr: Le rendement n'est pas le même dans les deux sens.
          en: The efficiency is not the same in both directions.

  - id: W_f
    points: 1.5
    ask:
      fr: Calculer l'énergie $W_f$ dissipée pendant la montée.
      en: Calculate the energy $W_f$ dissipated while lifting.
    answer: W_formula
    unit: J
    plausible: [2 J, 200 J]
    hints:
      - {fr: Convertir la course en mètres., en: Convert the stroke to metres.}
    solution:
      fr: L'énergie dissipée est le produit de l'effort de frottement par la longueur glissée.
      en: The dissipated energy is the friction force times the length slid.
    mistakes:
      - {id: input-work, answer: W_f + W_u, feedback: *input}

  - id: eta
    points: 1.5
    ask:
      fr: Par un bilan des travaux, calculer le rendement $\eta$ à la montée.
      en: From a balance of work, calculate the efficiency $\eta$ while lifting.
    answer: W_u/(W_u + W_f)
    also: [eta_formula]
    plausible: [0.15, 0.8]
    hints:
      - fr: Le vérin fournit le travail utile et l'énergie dissipée.
        en: The cylinder supplies the useful work and the dissipated energy.
    solution:
      fr: >-
        Le mouvement est lent, donc l'énergie cinétique ne varie pas : le travail du vérin est la somme du
        travail utile $W_u$, reçu par la bride, et de l'énergie dissipée $W_f$. La pente valant
        $s = \tan\alpha$, le poussoir monte de $x\,s$.
      en: >-
        The motion is slow, so the kinetic energy does not change: the work of the cylinder is the sum of
        the useful work $W_u$, which the clamp receives, and of the dissipated energy $W_f$. With the
        gradient $s = \tan\alpha$, the plunger rises by $x\,s$.
    mistakes:
      - id: lost-share
        answer: 1 - eta
        feedback:
          fr: C'est la part du travail qui est perdue.
          en: That is the share of the work that is lost.

  - id: eta_back
    tex: \eta'
    points: 1.5
    ask:
      fr: >-
        Calculer, avec son signe, le rendement au retour $\eta'$, quotient du travail rendu au vérin par
        celui de la bride.
      en: >-
        Calculate, with its sign, the efficiency on the return $\eta'$, the work given back to the cylinder
        over that of the clamp.
    answer: back_formula
    plausible: [-3, 0.75]
    hints:
      - {fr: Le résultat peut être négatif., en: The result may be negative.}
    solution:
      fr: Au retour, c'est la bride qui fournit le travail, et le frottement en prélève encore une part.
      en: On the return it is the clamp that supplies the work, and friction again consumes a part of it.
    mistakes:
      - {id: same-both-ways, answer: eta, feedback: *same}

  - id: holds
    points: 0.5
    ask:
      fr: Si le vérin perd sa pression, la pièce reste-t-elle bridée ?
      en: If the cylinder loses its pressure, does the part stay clamped?
    answer: eta_back <= 0
    also: [s <= f]
    says: {yes: [bridée, irréversible, clamped, self-locking], no: [réversible, recule, reversible]}
    hints:
      - fr: Faut-il retenir le coin, ou le tirer, pour qu'il recule ?
        en: Must the wedge be held back, or pulled, as it withdraws?
    solution:
      fr: >-
        Le coin reste en place si la bride ne peut pas le chasser seule, c'est-à-dire si $F' \le 0$, ou
        encore $\eta' \le 0$ : il est alors irréversible.
      en: >-
        The wedge stays in place if the clamp cannot drive it out alone, that is if $F' \le 0$, or
        $\eta' \le 0$: it is then self-locking.

  - id: why
    type: open
    points: 2
    ask:
      fr: >-
        Justifier, par les travaux, qu'un tel coin ne peut être irréversible que si son rendement à la
        montée ne dépasse pas $1/2$.
      en: >-
        Justify, from the work done, that such a wedge can be self-locking only if its efficiency while
        lifting does not exceed $1/2$.
    hints:
      - fr: Comparer l'énergie dissipée au travail de la bride, d'abord au retour.
        en: Compare the dissipated energy with the work of the clamp, first on the return.
    plot:
      file: clamping-wedge-curves.svg.j2
      alt:
        fr: >-
          Les deux rendements en fonction de l'angle du coin. Dans la zone irréversible, le rendement à la
          montée reste sous un demi.
        en: >-
          The two efficiencies against the wedge angle. In the self-locking zone, the efficiency while
          lifting stays below one half.
    solution:
      fr: |
        Sur une même course, la bride reçoit à la montée le travail $W_u$ qu'elle fournit au retour. Le
        coin est irréversible si ce travail ne couvre pas l'énergie $W_f'$ dissipée au retour :
        $W_f' \ge W_u$.

        {% if face == 'slope' %}La longueur glissée est la même dans les deux sens, et l'effort normal,
        $Q/(\cos\alpha \mp f\sin\alpha)$, est plus grand à la montée. Donc $W_f \ge W_f' \ge W_u$,
        et :{% else %}La longueur glissée et l'effort normal $Q$ sont les mêmes dans les deux sens. Donc
        $W_f = W_f' \ge W_u$, et :{% endif %}
        $$\eta = \frac{W_u}{W_u + W_f} \le \frac{W_u}{2W_u} = \frac{1}{2}$$
      en: |
        Over the same stroke, the clamp receives while lifting the work $W_u$ that it supplies on the
        return. The wedge is self-locking if this work does not cover the energy $W_f'$ dissipated on the
        return: $W_f' \ge W_u$.

        {% if face == 'slope' %}The length slid is the same both ways, and the normal force,
        $Q/(\cos\alpha \mp f\sin\alpha)$, is greater while lifting. So $W_f \ge W_f' \ge W_u$,
        and:{% else %}The length slid and the normal force $Q$ are the same both ways. So
        $W_f = W_f' \ge W_u$, and:{% endif %}
        $$\eta = \frac{W_u}{W_u + W_f} \le \frac{W_u}{2W_u} = \frac{1}{2}$$
    remark:
      fr: >-
        {% if face == 'slope' %}La réciproque est fausse, car les pertes sont plus faibles au retour :
        $\eta < 1/2$ ne prouve pas l'irréversibilité.{% else %}Ici, les pertes sont égales dans les deux
        sens, et la réciproque est donc vraie. Elle ne l'est pas pour tout mécanisme.{% endif %}
      en: >-
        {% if face == 'slope' %}The converse is false, as the losses are smaller on the return:
        $\eta < 1/2$ does not prove self-locking.{% else %}Here the losses are equal both ways, so the
        converse is true. It is not true of every mechanism.{% endif %}

forms:
  face:
    slope:
      words:
        name: {fr: frottement sur la pente, en: friction on the slope}
        contact: {fr: entre le coin et le poussoir, en: between the wedge and the plunger}
        force: Q\,\frac{\tan\alpha + f}{1 - f\tan\alpha}
    sole:
      words:
        name: {fr: frottement sous le coin, en: friction under the wedge}
        contact: {fr: entre le coin et le bâti, en: between the wedge and the frame}
        force: Q\,(\tan\alpha + f)
      equilibrium:
        equations:
          - N*cos(alpha) = Q
          - F = N*sin(alpha) + T
          - T = f*N*cos(alpha)
      questions:
        F_formula:
          answer: Q*(s + f)
          mistakes: {friction-sign: {answer: Q*(s - f)}}
        eta_formula: {answer: s/(s + f)}
        W_formula: {answer: f*Q*x}
        back_formula: {answer: (s - f)/s}
  given:
    angle:
      words:
        name: {fr: angle sur l'horizontale, en: angle to the horizontal}
        slope:
          fr: La pente du coin fait l'angle $\alpha$ avec l'horizontale.
          en: The slope of the wedge is at an angle $\alpha$ to the horizontal.
        plain:
          fr: La pente fait l'angle α avec l'horizontale.
          en: The slope is at an angle α to the horizontal.
        then: {fr: 'Finalement :', en: 'Finally:'}
    complement:
      words:
        name: {fr: angle sur la verticale, en: angle to the vertical}
        slope:
          fr: >-
            La pente du coin fait l'angle $\beta$ avec la **verticale**, donc $\alpha = 90° - \beta$ avec
            l'horizontale.
          en: >-
            The slope of the wedge is at an angle $\beta$ to the **vertical**, so $\alpha = 90° - \beta$ to
            the horizontal.
        plain: {fr: La pente fait l'angle β avec la verticale., en: The slope is at an angle β to the vertical.}
        then: {fr: 'Avec $\tan\alpha = 1/\tan\beta$ :', en: 'With $\tan\alpha = 1/\tan\beta$:'}
      rename: {x: c}
      parameters:
        beta: {from: 72°, to: 85°, step: 0.5°, label: {fr: angle sur la verticale, en: angle to the vertical}}
      symbols:
        alpha: {value: 90° - beta, unit: °}
        s: 1/tan(beta)
      questions:
        F_formula: {symbols: [Q, beta, f, phi]}
        eta_formula: &beta {symbols: [beta, f, phi]}
        W_formula: {symbols: [Q, x, beta, f, phi]}
        back_formula: *beta
    gradient:
      words:
        name: {fr: pente, en: gradient}
        slope:
          fr: La pente du coin vaut $s = \tan\alpha$, où $\alpha$ est l'angle avec l'horizontale.
          en: The gradient of the wedge is $s = \tan\alpha$, where $\alpha$ is the angle to the horizontal.
        plain:
          fr: La pente s est la tangente de l'angle α avec l'horizontale.
          en: The gradient s is the tangent of the angle α to the horizontal.
        then: {fr: 'Avec $\tan\alpha = s$ :', en: 'With $\tan\alpha = s$:'}
      rename: {Q: P}
      parameters:
        s: {from: 0.09, to: 0.32, step: 0.01, label: {fr: pente du coin, en: gradient of the wedge}}
      symbols:
        alpha: {value: atan(s), unit: °}
      questions:
        F_formula: {symbols: [Q, s, f, phi]}
        eta_formula: &gradient {symbols: [s, f, phi]}
        W_formula: {symbols: [Q, x, s, f, phi]}
        back_formula: *gradient
    sides:
      words:
        name: {fr: hauteur et longueur, en: rise and length}
        slope:
          fr: >-
            La pente du coin, d'angle $\alpha$ avec l'horizontale, s'élève de $h$ sur une longueur
            horizontale $L$.
          en: >-
            The slope of the wedge, at an angle $\alpha$ to the horizontal, rises by $h$ over a horizontal
            length $L$.
        plain:
          fr: La pente s'élève de h sur la longueur horizontale L.
          en: The slope rises by h over the horizontal length L.
        then: {fr: 'Avec $\tan\alpha = h/L$ :', en: 'With $\tan\alpha = h/L$:'}
      rename: {x: u}
      parameters:
        L: {from: 80 mm, to: 140 mm, step: 5 mm, label: {fr: longueur du coin, en: length of the wedge}}
        h: {from: 0.09*L, to: 0.32*L, step: 1 mm, label: {fr: dénivelé de la pente, en: rise of the slope}}
      symbols:
        alpha: {value: atan(h/L), unit: °}
        s: h/L
      questions:
        F_formula: {symbols: [Q, h, L, f, phi]}
        eta_formula: &sides {symbols: [h, L, f, phi]}
        W_formula: {symbols: [Q, x, h, L, f, phi]}
        back_formula: *sides

examples:
  - values: {alpha: 10°, f: 0.1, Q: 5 kN, x: 20 mm}
    answers: {W_f: 10.50 J, eta: 0.6269, eta_back: 0.4254}
  - values: {face: sole, given: gradient, s: 0.1, f: 0.15, Q: 5 kN, x: 20 mm}
    answers: {W_f: 15 J, eta: 0.4, eta_back: -0.5}
