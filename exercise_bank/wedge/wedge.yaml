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
  fr: |
    Pour mettre de niveau une machine-outil, on pousse sous chacun de ses pieds un coin **1** avec un
    effort horizontal $F$. Le coin soulève lentement le coulisseau **2**, qui porte la charge $Q$. Le
    coin roule sur des aiguilles et le coulisseau est guidé sans frottement : seul frotte le plan
    incliné de l'angle $\alpha$. On néglige le poids des deux pièces.
  en: |
    To level a machine tool, a wedge **1** is pushed under each of its feet by a horizontal force $F$.
    The wedge slowly lifts the slider **2**, which carries the load $Q$. The wedge runs on needle
    rollers and the slider is guided without friction: only the plane inclined at $\alpha$ rubs. The
    weight of both parts is neglected.
figure:
  file: wedge.svg.j2
  alt:
    fr: >-
      Un coin sur rouleaux, pointe à droite, poussé vers la droite par F sous un coulisseau vertical
      chargé par Q. Au point M de la pente, les flèches sont {{ letters.up }} normale vers le coulisseau,
      {{ letters.down }} normale vers le coin, {{ letters.uphill }} vers le haut de la pente et
      {{ letters.downhill }} vers le bas de la pente.
    en: >-
      A wedge on rollers, its tip on the right, pushed to the right by F under a vertical slider loaded
      by Q. At the point M of the slope, the arrows are {{ letters.up }} normal towards the slider,
      {{ letters.down }} normal towards the wedge, {{ letters.uphill }} up the slope and
      {{ letters.downhill }} down the slope.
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
      - N*cos(alpha) + T*sin(alpha) = Q
      - F_d = N*sin(alpha) - T*cos(alpha)
      - T = N*tan(phi)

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
      fr: Le mouvement est lent, donc chaque pièce est en équilibre. On projette de façon à éliminer les actions des guidages.
      en: The motion is slow, so each part is in equilibrium. We project so that the forces of the guides drop out.

  - id: F
    ask: {fr: Calculer l'effort $F$ à la montée., en: Calculate the lifting force $F$.}
    answer: F_formula
    unit: kN
    plausible: [0.5 kN, 21 kN]
    mistakes: [*sign, *frictionless]
    hints:
      - fr: Vérifier le mode degrés ou radians de la calculatrice.
        en: Check whether the calculator is in degrees or radians.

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
      fr: Quand le coin avance de $x$, la charge monte de $x\tan\alpha$. Le rendement est le rapport des deux travaux, soit $Q\tan\alpha/F$.
      en: When the wedge moves by $x$, the load rises by $x\tan\alpha$. The efficiency is the useful work over the work supplied, $Q\tan\alpha/F$.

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
      fr: Le glissement change de sens, donc $\vec T$ aussi. Le rendement inverse est $F_d/(Q\tan\alpha)$.
      en: The slip is reversed, and so is $\vec T$. The reverse efficiency is $F_d/(Q\tan\alpha)$.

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
      fr: La charge chasse le coin si $F_d > 0$, soit $\alpha > \varphi$. Sinon, le coin reste bloqué quelle que soit la charge.
      en: The load drives the wedge out if $F_d > 0$, that is, $\alpha > \varphi$. Otherwise the wedge stays locked under any load.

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
        Il faut $\tan(\alpha + \varphi) = 2\tan\alpha$, soit :

        $$\frac{\tan\alpha + f}{1 - f\tan\alpha} = 2\tan\alpha$$
      en: |
        We need $\tan(\alpha + \varphi) = 2\tan\alpha$, that is:

        $$\frac{\tan\alpha + f}{1 - f\tan\alpha} = 2\tan\alpha$$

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
          fr: Comparer $f_{1/2}$ au coefficient qui provoque le blocage.
          en: Compare $f_{1/2}$ with the coefficient that causes locking.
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
      fr: >-
        Le blocage demande $f \ge \tan\alpha$, ce qui dépasse $f_{1/2}$ : un coin irréversible perd
        au moins la moitié du travail. La réciproque est fausse, car entre $f_{1/2}$ et $\tan\alpha$ le
        coin est encore réversible, avec $\eta < 1/2$.
      en: >-
        Locking needs $f \ge \tan\alpha$, which is above $f_{1/2}$: a self-locking wedge loses at least
        half the work. The converse is false, since between $f_{1/2}$ and $\tan\alpha$ the wedge is
        still reversible, with $\eta < 1/2$.
    plot:
      file: wedge-efficiency.svg.j2
      alt:
        fr: Les deux rendements en fonction de l'angle du coin. Dans la zone irréversible, le rendement direct reste sous un demi.
        en: Both efficiencies against the wedge angle. In the self-locking zone, the forward efficiency stays below one half.

examples:
  - values: {alpha: 20°, f: 0.15, Q: 5 kN}
    answers: {phi: 8.531°, F: 2718 N, eta: 0.6695, eta_back: 0.5574, reversible: oui, f_half: 0.2877}
  - values: {alpha: 5°, f: 0.2, Q: 5 kN}
    answers: {phi: 11.31°, F: 1463 N, eta: 0.299, eta_back: -1.264, reversible: non, f_half: 0.08617}
