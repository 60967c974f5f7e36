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
    constante $N$, à l'arbre de sortie 2. Leurs axes se coupent au centre du croisillon et font
    entre eux l'angle $\theta$.


    On note $\alpha$ et $\beta$ les angles de rotation des arbres 1 et 2. Ils sont nuls lorsque le
    bras du croisillon tenu par la fourche 1 est dans le plan des deux axes. Les deux bras restant
    perpendiculaires, on a $$\tan\alpha = \cos\theta\,\tan\beta$$
  en: >-
    On a farm machine, a Cardan (Hooke's) joint connects the input shaft 1, which turns at a
    constant speed $N$, to the output shaft 2. Their axes meet at the centre of the cross, at an
    angle $\theta$ to each other.


    Let $\alpha$ and $\beta$ be the angles of rotation of shafts 1 and 2. Both are zero when the arm
    of the cross held by yoke 1 lies in the plane of the two axes. Since the two arms stay
    perpendicular, $$\tan\alpha = \cos\theta\,\tan\beta$$
figure:
  file: cardan-joint.svg.j2
  alt:
    fr: >-
      En haut, le joint dans le plan des deux arbres, qui font l'angle thêta. En bas, le croisillon
      vu depuis l'arbre 1, après une rotation d'angle alpha.
    en: >-
      Above, the joint in the plane of its two shafts, which are at an angle theta. Below, the cross
      seen from shaft 1, after a rotation through an angle alpha.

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
      - fr: L'angle $\theta$ est constant, et la dérivée de $\tan u$ est $(1 + \tan^2 u)\,\dot{u}$.
        en: >-
          The angle $\theta$ is constant, and the derivative of $\tan u$ is
          $(1 + \tan^2 u)\,\dot{u}$.
      - fr: Éliminer ensuite $\tan\beta$ à l'aide de la relation de l'énoncé.
        en: Then use the given relation to eliminate $\tan\beta$.
    solution:
      fr: >-
        L'angle $\theta$ étant constant,
        $(1 + \tan^2\alpha)\,\dot{\alpha} = \cos\theta\,(1 + \tan^2\beta)\,\dot{\beta}$. On remplace
        $\tan\beta$ par $\tan\alpha/\cos\theta$ :
        $$k = \frac{\cos\theta\,(1 + \tan^2\alpha)}{\cos^2\theta + \tan^2\alpha} = \frac{\cos\theta}{\cos^2\theta\cos^2\alpha + \sin^2\alpha}$$
        Il reste à écrire $\cos^2\theta = 1 - \sin^2\theta$.
      en: >-
        Since $\theta$ is constant,
        $(1 + \tan^2\alpha)\,\dot{\alpha} = \cos\theta\,(1 + \tan^2\beta)\,\dot{\beta}$. Replace
        $\tan\beta$ with $\tan\alpha/\cos\theta$:
        $$k = \frac{\cos\theta\,(1 + \tan^2\alpha)}{\cos^2\theta + \tan^2\alpha} = \frac{\cos\theta}{\cos^2\theta\cos^2\alpha + \sin^2\alpha}$$
        Finally, write $\cos^2\theta = 1 - \sin^2\theta$.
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
        Dans cette position, l'arbre 2 tourne {% if ratio > 1 %}plus{% else %}moins{% endif %} vite
        que l'arbre 1.
      en: >-
        At this position, shaft 2 turns {% if ratio > 1 %}faster{% else %}more slowly{% endif %}
        than shaft 1.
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
        Le rapport $k$ est maximal quand $\cos^2\alpha = 1$, soit pour $\alpha = 0^\circ$ et
        $180^\circ$. Il vaut alors $\cos\theta/\cos^2\theta$.
      en: >-
        The ratio $k$ is greatest when $\cos^2\alpha = 1$, at $\alpha = 0^\circ$ and $180^\circ$. It
        is then $\cos\theta/\cos^2\theta$.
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
      fr: Calculer de même sa vitesse minimale $N_{\min}$.
      en: Likewise, calculate its lowest speed $N_{\min}$.
    answer: N*cos(theta)
    unit: rpm
    tolerance: 0.5%
    plausible: [180 rpm, 930 rpm]
    hints:
      - fr: Pour quelles valeurs de $\alpha$ le dénominateur de $k$ est-il le plus grand ?
        en: For which values of $\alpha$ is the denominator of $k$ largest?
    solution:
      fr: >-
        Le rapport $k$ est minimal quand $\cos\alpha = 0$, soit pour $\alpha = 90^\circ$ et
        $270^\circ$. L'arbre 2 accélère et ralentit donc deux fois par tour.
      en: >-
        The ratio $k$ is least when $\cos\alpha = 0$, at $\alpha = 90^\circ$ and $270^\circ$. Shaft
        2 therefore speeds up and slows down twice in every turn.
    plot:
      file: cardan-joint-plot.svg.j2
      alt:
        fr: >-
          Le rapport des vitesses sur un tour de l'arbre 1 : il oscille deux fois autour de 1, et
          bien moins lorsque l'angle entre les arbres est réduit de moitié.
        en: >-
          The speed ratio over one turn of shaft 1: it swings twice about 1, and much less when the
          angle between the shafts is halved.
    mistakes:
      - {id: swapped, answer: N/cos(theta), feedback: *swapped}
      - {id: constant-velocity, answer: N, essential: true, feedback: *mean}

  - id: delta
    label: {fr: irrégularité, en: fluctuation}
    ask:
      fr: En déduire l'irrégularité $\delta = (N_{\max} - N_{\min})/N$.
      en: Hence find the fluctuation $\delta = (N_{\max} - N_{\min})/N$.
    answer: (N_max - N_min)/N
    also: [sin(theta)*tan(theta)]
    unit: '%'
    tolerance: 5%
    plausible: [5 %, 20 %]
    hints:
      - fr: >-
          La vitesse $N$ se simplifie : le résultat ne dépend que de $\theta$.
        en: >-
          The speed $N$ cancels out: the result depends on $\theta$ alone.
    solution:
      fr: >-
        On trouve $\delta = 1/\cos\theta - \cos\theta = \sin\theta\tan\theta$, qui croît à peu près
        comme $\theta^2$.
      en: >-
        This gives $\delta = 1/\cos\theta - \cos\theta = \sin\theta\tan\theta$, which grows roughly
        as $\theta^2$.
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
        {% if holds %}Un seul joint suffit.{% else %}Il faut réduire l'angle entre les arbres, ou
        adopter une transmission homocinétique.{% endif %}
      en: >-
        {% if holds %}A single joint is enough.{% else %}Either reduce the angle between the shafts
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
        Si les fourches de l'arbre intermédiaire sont coplanaires, chaque joint relie l'angle $\psi$
        de cet arbre à celui de son voisin par la même loi : $\tan\alpha = \cos\theta_1\tan\psi$ et
        $\tan\beta = \cos\theta_2\tan\psi$. Avec $\theta_1 = \theta_2$, on obtient
        $\beta = \alpha$ : la transmission est homocinétique.
      en: >-
        If the yokes of the intermediate shaft are in one plane, each joint ties that shaft's angle
        $\psi$ to its neighbour's by the same law: $\tan\alpha = \cos\theta_1\tan\psi$ and
        $\tan\beta = \cos\theta_2\tan\psi$. With $\theta_1 = \theta_2$, $\beta = \alpha$: the drive
        has constant velocity.

examples:
  - values: {theta: 20°, alpha: 30°, N: 1500 rpm, delta_adm: 10 %}
    answers: {ratio: 1.0301, N_max: 1596.3 rpm, N_min: 1409.5 rpm, delta: 12.45 %, holds: no}
