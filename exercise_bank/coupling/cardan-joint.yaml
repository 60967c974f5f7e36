version: 1
title: {fr: Joint de Cardan, en: Cardan joint}
objective:
  fr: Chiffrer l'irrégularité de vitesse d'un joint de Cardan et savoir la supprimer.
  en: Quantify the speed fluctuation of a Cardan joint, and know how to remove it.
difficulty: 2
duration: 30
skills:
  - {fr: Loi entrée-sortie, en: Input–output law}
  - {fr: Homocinétisme, en: Constant-velocity joints}
statement:
  fr: >-
    Sur une machine agricole, un joint de Cardan relie l'arbre d'entrée 1, qui tourne à la vitesse
    constante $N$, à l'arbre de sortie 2. Leurs axes se coupent au centre du
    croisillon{{ layout.bend }}.


    On note $\alpha$ et $\beta$ les angles de rotation des arbres 1 et 2. Ils sont nuls lorsque le bras
    du croisillon tenu par la fourche 1 est {{ layout.origin }} des deux axes. Les deux bras restant
    perpendiculaires, on a
    $${{ layout.law }}$$
    Le rapport des vitesses est $k = \dot{\beta}/\dot{\alpha}$. Au cours d'un tour, la vitesse de
    l'arbre 2 varie entre $N_{\min}$ et $N_{\max}$.
  en: >-
    On a farm machine, a Cardan (Hooke's) joint connects the input shaft 1, which turns at a constant
    speed $N$, to the output shaft 2. Their axes meet at the centre of the cross{{ layout.bend }}.


    Let $\alpha$ and $\beta$ be the angles of rotation of shafts 1 and 2. Both are zero when the arm of
    the cross held by yoke 1 {{ layout.origin }} of the two axes. Since the two arms stay perpendicular,
    $${{ layout.law }}$$
    The speed ratio is $k = \dot{\beta}/\dot{\alpha}$. During a turn, the speed of shaft 2 varies
    between $N_{\min}$ and $N_{\max}$.
figure:
  file: cardan-joint.svg.j2
  alt:
    fr: >-
      En haut, le joint dans le plan des deux arbres, le bras tenu par la fourche 1 étant dans ce plan ;
      {% if layout == 'obtuse' %}l'angle coté est l'angle obtus entre les deux arbres{% else %}l'angle
      coté est celui dont l'arbre 2 s'écarte du prolongement de l'arbre 1{% endif %}. En bas, le
      croisillon vu depuis l'arbre 1 : la rotation du bras de la fourche 1 se compte depuis
      {% if layout == 'square' %}la perpendiculaire au{% else %}le{% endif %} plan des deux axes.
    en: >-
      Above, the joint in the plane of its two shafts, with the arm held by yoke 1 in that plane;
      {% if layout == 'obtuse' %}the angle marked is the obtuse one between the two shafts{% else %}the
      angle marked is that between shaft 2 and the line of shaft 1{% endif %}. Below, the cross seen
      from shaft 1: the rotation of yoke 1's arm is measured from {% if layout == 'square' %}the normal
      to {% endif %}the plane of the two axes.

parameters:
  theta:
    {from: 13°, to: 25°, step: 0.5°, label: {fr: angle entre les arbres, en: angle between the shafts}}
  N:
    from: 200 rpm
    to: 930 rpm
    step: 10 rpm
    label: {fr: vitesse de rotation de l'arbre 1, en: rotational speed of shaft 1}
  alpha:
    from: 10°
    to: 80°
    step: 5°
    label: {fr: position étudiée de l'arbre 1, en: position of shaft 1 to be studied}
  delta_adm:
    from: 8 %
    to: 14 %
    step: 1 %
    tex: \delta_{\mathrm{adm}}
    label: {fr: irrégularité admissible, en: allowable fluctuation}
# A fast joint must work at a small angle.
constraints: [theta <= 20° or N <= 600 rpm]
symbols:
  beta: {unit: °, label: {fr: angle de rotation de l'arbre 2, en: angle of rotation of shaft 2}}

questions:
  - id: ratio_formula
    tex: k
    ask:
      fr: >-
        En dérivant la relation de l'énoncé par rapport au temps, exprimer le rapport des vitesses
        $k = \dot{\beta}/\dot{\alpha}$.
      en: >-
        By differentiating the given relation with respect to time, find an expression for the speed
        ratio $k = \dot{\beta}/\dot{\alpha}$.
    answer: cos(theta)/(1 - sin(theta)^2*cos(alpha)^2)
    also: [(1 + tan(alpha)^2)/(cos(theta)*(1 + (tan(alpha)/cos(theta))^2))]
    symbols: [theta, alpha]
    points: 2
    hints:
      - fr: L'angle entre les arbres est constant, et la dérivée de $\tan u$ est $(1 + \tan^2 u)\,\dot{u}$.
        en: >-
          The angle between the shafts is constant, and the derivative of $\tan u$ is
          $(1 + \tan^2 u)\,\dot{u}$.
      - fr: Éliminer ensuite $\tan\beta$ à l'aide de la relation de l'énoncé.
        en: Then use the given relation to eliminate $\tan\beta$.
    solution:
      fr: >-
        {{ layout.note }} On dérive par rapport au temps, l'angle $\theta$ étant constant :
        {% if layout == 'square' %}$$(1 + \tan^2\beta)\,\dot{\beta} = \cos\theta\,(1 + \tan^2\alpha)\,\dot{\alpha}$${% else %}$$(1 + \tan^2\alpha)\,\dot{\alpha} = \cos\theta\,(1 + \tan^2\beta)\,\dot{\beta}$${% endif %}
        On isole $k$, puis on remplace $\tan\beta$ par
        {% if layout == 'square' %}$\cos\theta\,\tan\alpha${% else %}$\tan\alpha/\cos\theta${% endif %} :
        {{ layout.tangents }}
        On multiplie le numérateur et le dénominateur par $\cos^2\alpha$, puis on écrit
        $\cos^2\theta = 1 - \sin^2\theta$ :
        {{ layout.sines }}
      en: >-
        {{ layout.note }} Differentiate with respect to time, with the angle $\theta$ constant:
        {% if layout == 'square' %}$$(1 + \tan^2\beta)\,\dot{\beta} = \cos\theta\,(1 + \tan^2\alpha)\,\dot{\alpha}$${% else %}$$(1 + \tan^2\alpha)\,\dot{\alpha} = \cos\theta\,(1 + \tan^2\beta)\,\dot{\beta}$${% endif %}
        Solve for $k$, then replace $\tan\beta$ with
        {% if layout == 'square' %}$\cos\theta\,\tan\alpha${% else %}$\tan\alpha/\cos\theta${% endif %}:
        {{ layout.tangents }}
        Multiply the numerator and the denominator by $\cos^2\alpha$, then write
        $\cos^2\theta = 1 - \sin^2\theta$:
        {{ layout.sines }}
    remark:
      fr: >-
        Si les arbres sont alignés, on retrouve $k = 1$. Sinon, $k$ dépend de la position : le joint
        n'est pas homocinétique.
      en: >-
        With the shafts in line, this gives $k = 1$. Otherwise $k$ depends on the position: the joint
        does not have constant velocity.
    mistakes:
      - id: inverted
        answer: (1 - sin(theta)^2*cos(alpha)^2)/cos(theta)
        feedback: &inverted
          fr: >-
            Le rapport est inversé : on demande la vitesse de sortie sur la vitesse d'entrée.
          en: >-
            The ratio is upside down: the question asks for output speed over input speed.
      - id: other-origin
        answer: cos(theta)/(1 - sin(theta)^2*sin(alpha)^2)
        credit: 0.5
        feedback: &origin
          fr: >-
            Ce résultat correspond à une origine des angles décalée d'un quart de tour. Repartir de
            la relation de l'énoncé.
          en: >-
            That result measures the angles from a position a quarter of a turn away. Start again
            from the given relation.
      - id: tangents-as-angles
        answer: 1/cos(theta)
        feedback:
          fr: C'est le rapport des tangentes, qui n'est pas celui des vitesses.
          en: That is the ratio of the tangents, which is not the ratio of the speeds.

  - id: ratio
    tex: k
    label: {fr: rapport des vitesses, en: speed ratio}
    ask:
      fr: Calculer $k$ dans la position $\alpha$ donnée, à 0,2 % près.
      en: Calculate $k$ at the given position $\alpha$, to within 0.2%.
    answer: ratio_formula
    tolerance: 0.2%
    plausible: [0.9, 1.11]
    hints:
      - fr: Régler la calculatrice en degrés, et n'arrondir qu'à la fin.
        en: Set your calculator to degrees, and only round at the end.
    solution:
      fr: >-
        On applique la loi des vitesses du joint, sans arrondir avant la fin : le résultat est proche de
        1.
      en: >-
        Apply the joint's speed law, with no rounding before the end: the result is close to 1.
    remark:
      fr: >-
        Dans cette position, l'arbre 2 tourne {% if ratio > 1 %}plus{% else %}moins{% endif %} vite que
        l'arbre 1.
      en: >-
        At this position, shaft 2 turns {% if ratio > 1 %}faster{% else %}more slowly{% endif %} than
        shaft 1.
    mistakes:
      - id: constant-velocity
        answer: 1
        essential: true
        feedback:
          fr: >-
            Le rapport ne vaut 1 qu'en moyenne sur un tour. Il faut garder assez de décimales pour
            voir l'écart.
          en: >-
            The ratio is only 1 on average over a turn. Keep enough decimal places to see the
            difference.
      - {id: inverted, answer: 1/ratio, feedback: *inverted}

  - id: N_max
    label: {fr: vitesse maximale de l'arbre 2, en: highest speed of shaft 2}
    ask:
      fr: Calculer la vitesse maximale $N_{\max}$ de l'arbre 2 au cours d'un tour, à 1 tr/min près.
      en: Calculate the highest speed $N_{\max}$ of shaft 2 during a turn, to the nearest rpm.
    answer: N/cos(theta)
    unit: rpm
    tolerance: 0.5%
    plausible: [200 rpm, 1000 rpm]
    hints:
      - fr: Pour quelles valeurs de $\alpha$ le dénominateur de $k$ est-il le plus petit ?
        en: For which values of $\alpha$ is the denominator of $k$ smallest?
    solution:
      fr: >-
        {{ layout.note }} L'arbre 2 tourne à la vitesse $k\,N$, avec
        $k = \cos\theta/(1 - \sin^2\theta\,{{ layout.square }})$. Ce rapport est maximal quand son
        dénominateur est minimal, donc quand ${{ layout.square }} = 1$, pour {{ layout.fast }} :
        $$k_{\max} = \frac{\cos\theta}{1 - \sin^2\theta} = \frac{\cos\theta}{\cos^2\theta} = \frac{1}{\cos\theta}$$
      en: >-
        {{ layout.note }} Shaft 2 turns at the speed $k\,N$, with
        $k = \cos\theta/(1 - \sin^2\theta\,{{ layout.square }})$. This ratio is greatest when its
        denominator is least, so when ${{ layout.square }} = 1$, at {{ layout.fast }}:
        $$k_{\max} = \frac{\cos\theta}{1 - \sin^2\theta} = \frac{\cos\theta}{\cos^2\theta} = \frac{1}{\cos\theta}$$
    mistakes:
      - id: swapped
        answer: N*cos(theta)
        feedback: &swapped
          fr: >-
            La vitesse de sortie oscille autour de $N$. De quel côté de $N$ ce résultat se
            trouve-t-il ?
          en: The output speed swings about $N$. On which side of $N$ does this result lie?
      - id: constant-velocity
        answer: N
        essential: true
        feedback: &mean
          fr: C'est la vitesse moyenne de l'arbre 2. Sa vitesse instantanée varie au cours du tour.
          en: That is the mean speed of shaft 2. Its instantaneous speed varies during the turn.

  - id: N_min
    label: {fr: vitesse minimale de l'arbre 2, en: lowest speed of shaft 2}
    ask:
      fr: >-
        Calculer la vitesse minimale $N_{\min}$ de l'arbre 2 au cours d'un tour, à 1 tr/min près.
      en: >-
        Calculate the lowest speed $N_{\min}$ of shaft 2 during a turn, to the nearest rpm.
    answer: N*cos(theta)
    unit: rpm
    tolerance: 0.5%
    plausible: [180 rpm, 930 rpm]
    hints:
      - fr: Pour quelles valeurs de $\alpha$ le dénominateur de $k$ est-il le plus grand ?
        en: For which values of $\alpha$ is the denominator of $k$ largest?
    solution:
      fr: >-
        {{ layout.note }} L'arbre 2 tourne à la vitesse $k\,N$, avec
        $k = \cos\theta/(1 - \sin^2\theta\,{{ layout.square }})$. Ce rapport est minimal quand son
        dénominateur est maximal, donc quand ${{ layout.square }} = 0$, pour {{ layout.slow }} :
        $$k_{\min} = \frac{\cos\theta}{1 - 0} = \cos\theta$$
      en: >-
        {{ layout.note }} Shaft 2 turns at the speed $k\,N$, with
        $k = \cos\theta/(1 - \sin^2\theta\,{{ layout.square }})$. This ratio is least when its
        denominator is greatest, so when ${{ layout.square }} = 0$, at {{ layout.slow }}:
        $$k_{\min} = \frac{\cos\theta}{1 - 0} = \cos\theta$$
    plot:
      file: cardan-joint-plot.svg.j2
      alt:
        fr: >-
          Le rapport des vitesses sur un tour de l'arbre 1 : il oscille deux fois autour de 1, et
          bien moins lorsque l'angle entre les arbres est réduit de moitié.
        en: >-
          The speed ratio over one turn of shaft 1: it swings twice about 1, and much less when the
          angle between the shafts is halved.
    remark:
      fr: >-
        L'arbre 2 accélère et ralentit deux fois par tour, ce qui fait vibrer la transmission.
      en: >-
        Shaft 2 speeds up and slows down twice in every turn, which makes the drive vibrate.
    mistakes:
      - {id: swapped, answer: N/cos(theta), feedback: *swapped}
      - {id: constant-velocity, answer: N, essential: true, feedback: *mean}

  - id: delta
    label: {fr: irrégularité, en: fluctuation}
    ask:
      fr: >-
        Calculer l'irrégularité $\delta = (N_{\max} - N_{\min})/N$.
      en: >-
        Calculate the fluctuation $\delta = (N_{\max} - N_{\min})/N$.
    answer: (N_max - N_min)/N
    also: [sin(theta)*tan(theta)]
    unit: '%'
    tolerance: 5%
    plausible: [5 %, 20 %]
    hints:
      - fr: >-
          La vitesse $N$ se simplifie : le résultat ne dépend que de l'angle entre les arbres.
        en: >-
          The speed $N$ cancels out: the result depends only on the angle between the shafts.
    solution:
      fr: >-
        On rapporte l'écart entre les vitesses extrêmes de l'arbre 2 à sa vitesse moyenne, qui est $N$
        puisque les deux arbres font le même nombre de tours.
      en: >-
        Compare the gap between the extreme speeds of shaft 2 with its mean speed, which is $N$ since
        the two shafts make the same number of turns.
    working: '$$\delta = \frac{N_{\max} - N_{\min}}{N} = \frac{ {{ N_max }} - {{ N_min }} }{ {{ N }} }$$'
    remark:
      fr: >-
        Sous forme littérale, $\delta = 1/\cos\theta - \cos\theta = \sin^2\theta/\cos\theta$, qui croît à peu près
        comme $\theta^2$ : diviser cet angle par deux divise l'irrégularité par quatre environ.
      en: >-
        In symbols, $\delta = 1/\cos\theta - \cos\theta = \sin^2\theta/\cos\theta$, which grows roughly
        as $\theta^2$: halving that angle divides the fluctuation by about four.
    mistakes:
      - id: amplitude
        answer: delta/2
        feedback:
          fr: C'est l'écart à la vitesse moyenne. On demande l'écart entre les deux extrêmes.
          en: >-
            That is the departure from the mean speed. The question asks for the gap between the two
            extremes.

  - id: holds
    ask:
      fr: Ce joint respecte-t-il l'irrégularité admissible ?
      en: Does this joint keep within the allowable fluctuation?
    answer: delta <= delta_adm
    says:
      yes: [respecte, convient, admissible, keeps within, acceptable]
      no: [inadmissible, unacceptable]
    hints:
      - fr: Exprimer les deux irrégularités en pourcentage.
        en: Write both fluctuations as percentages.
    solution:
      fr: >-
        Le joint convient si son irrégularité ne dépasse pas la valeur admissible.
      en: >-
        The joint will do if its fluctuation does not exceed the allowable value.
    remark:
      fr: >-
        {% if holds %}Un seul joint suffit.{% else %}Il faut mieux aligner les arbres, ou adopter une
        transmission homocinétique.{% endif %}
      en: >-
        {% if holds %}A single joint is enough.{% else %}Either bring the shafts more nearly into line
        or use a constant-velocity drive.{% endif %}

  - id: double
    type: multiple-choice
    ask:
      fr: >-
        On relie les arbres 1 et 2, toujours coplanaires, par deux joints et un arbre intermédiaire.
        Que faut-il pour que l'arbre 2 tourne à vitesse constante ?
      en: >-
        Shafts 1 and 2, still in one plane, are now connected by two joints and an intermediate
        shaft. What is needed for shaft 2 to turn at constant speed?
    options:
      equal:
        fr: Les deux joints travaillent sous le même angle.
        en: The two joints work at the same angle.
      in-phase:
        fr: Les deux fourches de l'arbre intermédiaire sont dans un même plan.
        en: The two yokes of the intermediate shaft lie in one plane.
      crossed:
        text:
          fr: Les deux fourches de l'arbre intermédiaire sont décalées d'un quart de tour.
          en: The two yokes of the intermediate shaft are a quarter of a turn apart.
        feedback:
          fr: Avec des fourches décalées d'un quart de tour, les deux irrégularités s'ajoutent.
          en: With the yokes a quarter of a turn apart, the two fluctuations add up.
      steady:
        text:
          fr: L'arbre intermédiaire tourne lui-même à vitesse constante.
          en: The intermediate shaft itself turns at constant speed.
        feedback:
          fr: >-
            L'arbre intermédiaire est entraîné par un joint simple : sa vitesse varie forcément.
          en: >-
            The intermediate shaft is driven through a single joint, so its speed is bound to vary.
    answer: [equal, in-phase]
    hints:
      - fr: Le second joint doit être le symétrique du premier, pour en défaire l'effet.
        en: The second joint must mirror the first, so as to undo its effect.
    solution:
      fr: >-
        Soit $\chi$ l'angle de rotation de l'arbre intermédiaire, et $\theta_1$, $\theta_2$ les angles
        de brisure des deux joints. Si les fourches de cet arbre sont dans un même plan, les arbres 1 et
        2 sont placés de la même façon par rapport à lui, et la même loi vaut pour chaque joint :
        {% if layout == 'square' %}$$\tan\chi = \cos\theta_1\,\tan\alpha \qquad \tan\chi = \cos\theta_2\,\tan\beta$${% else %}$$\tan\alpha = \cos\theta_1\,\tan\chi \qquad \tan\beta = \cos\theta_2\,\tan\chi$${% endif %}
        Avec $\theta_1 = \theta_2$, il vient $\tan\beta = \tan\alpha$, donc $\beta = \alpha$ à chaque
        instant.
      en: >-
        Let $\chi$ be the angle of rotation of the intermediate shaft, and $\theta_1$, $\theta_2$ the
        angles at which the two joints bend. If the yokes of that shaft lie in one plane, shafts 1 and 2
        are placed alike with respect to it, and the same law holds for each joint:
        {% if layout == 'square' %}$$\tan\chi = \cos\theta_1\,\tan\alpha \qquad \tan\chi = \cos\theta_2\,\tan\beta$${% else %}$$\tan\alpha = \cos\theta_1\,\tan\chi \qquad \tan\beta = \cos\theta_2\,\tan\chi$${% endif %}
        With $\theta_1 = \theta_2$ this gives $\tan\beta = \tan\alpha$, so $\beta = \alpha$ at every
        instant.
    remark:
      fr: >-
        L'arbre intermédiaire, lui, tourne toujours irrégulièrement : on le fait léger.
      en: >-
        The intermediate shaft still turns unevenly, so it is made light.

forms:
  layout:
    plane:
      words:
        name: {fr: origine dans le plan, en: origin in the plane}
        bend: &acute {fr: ', et font entre eux l''angle $\theta$', en: ', at an angle $\theta$ to each other'}
        origin: &in-plane {fr: dans le plan, en: lies in the plane}
        law: \tan\alpha = \cos\theta\,\tan\beta
        note: ''
        tangents: &tangents >-
          $$k = \frac{1 + \tan^2\alpha}{\cos\theta\,(1 + \tan^2\beta)}
          = \frac{\cos\theta\,(1 + \tan^2\alpha)}{\cos^2\theta + \tan^2\alpha}$$
        sines: &sines >-
          $$k = \frac{\cos\theta}{\cos^2\theta\,\cos^2\alpha + \sin^2\alpha}
          = \frac{\cos\theta}{\cos^2\alpha + \sin^2\alpha - \sin^2\theta\,\cos^2\alpha}$$
        square: \cos^2\alpha
        fast: &half-turns {fr: $\alpha = 0^\circ$ et $180^\circ$, en: $\alpha = 0^\circ$ and $180^\circ$}
        slow: &quarters {fr: $\alpha = 90^\circ$ et $270^\circ$, en: $\alpha = 90^\circ$ and $270^\circ$}
    square:
      words:
        name: {fr: origine hors du plan, en: origin square to the plane}
        bend: *acute
        origin: {fr: perpendiculaire au plan, en: is perpendicular to the plane}
        law: \tan\beta = \cos\theta\,\tan\alpha
        note: ''
        tangents: >-
          $$k = \frac{\cos\theta\,(1 + \tan^2\alpha)}{1 + \tan^2\beta}
          = \frac{\cos\theta\,(1 + \tan^2\alpha)}{1 + \cos^2\theta\,\tan^2\alpha}$$
        sines: >-
          $$k = \frac{\cos\theta}{\cos^2\alpha + \cos^2\theta\,\sin^2\alpha}
          = \frac{\cos\theta}{\cos^2\alpha + \sin^2\alpha - \sin^2\theta\,\sin^2\alpha}$$
        square: \sin^2\alpha
        fast: *quarters
        slow: *half-turns
      questions:
        ratio_formula:
          answer: cos(theta)/(1 - sin(theta)^2*sin(alpha)^2)
          also: [cos(theta)*(1 + tan(alpha)^2)/(1 + (cos(theta)*tan(alpha))^2)]
          mistakes:
            inverted: {answer: (1 - sin(theta)^2*sin(alpha)^2)/cos(theta)}
            other-origin: {answer: cos(theta)/(1 - sin(theta)^2*cos(alpha)^2)}
            tangents-as-angles: {answer: cos(theta)}
    obtuse:
      words:
        name: {fr: angle obtus, en: obtuse angle}
        bend:
          fr: ', et les deux arbres forment l''angle obtus $\gamma$, qui serait plat s''ils étaient alignés'
          en: ', and the two shafts make an obtuse angle $\gamma$, which would be straight if they were in line'
        origin: *in-plane
        law: \tan\alpha = -\cos\gamma\,\tan\beta
        note:
          fr: On pose $\theta = 180^\circ - \gamma$, d'où $\cos\theta = -\cos\gamma$ et $\sin\theta = \sin\gamma$.
          en: Let $\theta = 180^\circ - \gamma$, so that $\cos\theta = -\cos\gamma$ and $\sin\theta = \sin\gamma$.
        tangents: *tangents
        sines: *sines
        square: \cos^2\alpha
        fast: *half-turns
        slow: *quarters
      parameters:
        gamma: {from: 155°, to: 167°, step: 0.5°, label: {fr: angle entre les arbres, en: angle between the shafts}}
      symbols:
        theta: {value: 180° - gamma, unit: °, label: {fr: angle de brisure, en: angle of the bend}}
      questions:
        ratio_formula:
          answer: -cos(gamma)/(1 - sin(gamma)^2*cos(alpha)^2)
          symbols: [gamma, alpha]
  notation:
    usual:
      words: {name: 'α, β'}
    phi:
      words: {name: 'φ₁, φ₂'}
      rename: {alpha: phi1, beta: phi2}
    psi:
      words: {name: 'ψ₁, ψ₂'}
      rename: {alpha: psi1, beta: psi2}

examples:
  - values: {theta: 20°, alpha: 30°, N: 1500 rpm, delta_adm: 10 %}
    answers: {ratio: 1.0301, N_max: 1596.3 rpm, N_min: 1409.5 rpm, delta: 12.45 %, holds: no}
  - values: {layout: square, theta: 20°, alpha: 60°, N: 1500 rpm}
    answers: {ratio: 1.0301, N_max: 1596.3 rpm}
