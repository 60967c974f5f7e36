version: 1
title: {fr: Coin à portée en vé, en: Wedge with a vee face}
objective:
  fr: Ramener un contact à flancs inclinés à un coin plan, grâce à un angle de frottement apparent.
  en: Reduce a contact with tilted flanks to a flat wedge, by means of an apparent friction angle.
difficulty: 3
duration: 40
skills:
  - {fr: Statique avec frottement dans l'espace, en: Statics with friction in three dimensions}
  - {fr: Rendement et réversibilité, en: Efficiency and self-locking}
statement:
  fr: |
    Dans un montage d'usinage, le coin **1**, poussé par l'effort $F$ suivant $\vec e_x$, soulève
    lentement le poussoir **2** contre l'effort de bridage $Q$. Pour centrer le poussoir, la portée est
    taillée en vé symétrique. Son arête descend de l'angle $\alpha$ ; dans une coupe $x$ = constante,
    chaque flanc est incliné de $\beta$ sur l'horizontale. Le flanc situé du côté $z > 0$ a donc pour
    équation :

    $$y = y_0 - x\tan\alpha - z\tan\beta$$

    Le glissement se fait le long de l'arête. Seul le vé frotte, et l'on néglige le poids des pièces.
  en: |
    In a machining fixture, the wedge **1**, pushed by the force $F$ along $\vec e_x$, slowly lifts the
    plunger **2** against the clamping force $Q$. To centre the plunger, the face is cut as a symmetric
    vee. Its ridge slopes down at $\alpha$; in a section $x$ = constant, each flank is at $\beta$ to the
    horizontal. The flank on the side $z > 0$ therefore has the equation:

    $$y = y_0 - x\tan\alpha - z\tan\beta$$

    Slip is along the ridge. Only the vee rubs, and the weight of the parts is neglected.
figure:
  file: inclined-wedge.svg.j2
  alt:
    fr: À gauche, le coin d'angle alpha sous le poussoir. À droite, leur coupe transversale, en toit dont chaque pan est incliné de bêta.
    en: Left, the wedge of angle alpha under the plunger. Right, their cross-section, a roof with each side sloping at beta.

parameters:
  alpha: {from: 5°, to: 18°, step: 0.5°, label: {fr: pente de l'arête, en: slope of the ridge}}
  beta: {from: 25°, to: 50°, step: 5°, label: {fr: inclinaison des flancs, en: tilt of the flanks}}
  f:
    {from: 0.08, to: 0.22, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: coefficient of friction}}
  Q: {from: 2 kN, to: 12 kN, step: 0.5 kN, label: {fr: effort de bridage, en: clamping force}}
constraints:
  - abs(alpha - phi_star) > 1.5°

equilibria:
  lifting:
    unknowns: {N_star: N, T: N, F: N}
    equations:
      - label: {fr: Résultante sur le poussoir suivant $\vec e_y$, en: Forces on the plunger along $\vec e_y$}
        equation: N_star*cos(alpha) - T*sin(alpha) = Q
      - label: {fr: Résultante sur le coin suivant $\vec e_x$, en: Forces on the wedge along $\vec e_x$}
        equation: F = N_star*sin(alpha) + T*cos(alpha)
      - label: {fr: Loi de Coulomb en glissement, en: Coulomb's law while slipping}
        equation: T = N_star*tan(phi_star)
  lowering:
    unknowns: {N_star: N, T: N, F_d: N}
    equations:
      - N_star*cos(alpha) + T*sin(alpha) = Q
      - F_d = N_star*sin(alpha) - T*cos(alpha)
      - T = N_star*tan(phi_star)

questions:
  - id: normal
    tex: \vec{u}
    ask:
      fr: Déterminer le vecteur $\vec u$ normal à ce flanc dont la composante sur $\vec e_y$ vaut 1.
      en: Find the vector $\vec u$ normal to this flank whose component along $\vec e_y$ is 1.
    basis: [e_x, e_y, e_z]
    symbols: [alpha, beta]
    answer: tan(alpha)*e_x + e_y + tan(beta)*e_z
    mistakes:
      - id: slope-signs
        answer: -tan(alpha)*e_x + e_y - tan(beta)*e_z
        credit: 0.5
        feedback:
          fr: Passer tous les termes de l'équation du même côté avant de lire ses coefficients.
          en: Move every term of the equation to one side before reading its coefficients.
    hints:
      - fr: 'Le plan $ax + by + cz = d$ a pour normale $(a, b, c)$.'
        en: 'The plane $ax + by + cz = d$ has the normal $(a, b, c)$.'
    solution:
      fr: Le flanc est le plan $x\tan\alpha + y + z\tan\beta = y_0$, dont on lit les coefficients.
      en: The flank is the plane $x\tan\alpha + y + z\tan\beta = y_0$, whose coefficients give the normal.

  - id: f_star
    label: {fr: coefficient de frottement apparent, en: apparent coefficient of friction}
    ask:
      fr: >-
        Les composantes sur $\vec e_z$ des deux efforts normaux se compensent. Il reste au total, dans le plan
        $(\vec e_x, \vec e_y)$, un effort normal $N^*$ et un effort tangentiel $T$. Exprimer le
        coefficient apparent $f^* = T/N^*$.
      en: >-
        The components along $\vec e_z$ of the two normal forces cancel. What remains in all, in the plane
        $(\vec e_x, \vec e_y)$, is a normal force $N^*$ and a tangential force $T$. Express the apparent
        coefficient $f^* = T/N^*$.
    symbols: [f, alpha, beta]
    answer: f*cos(alpha)*sqrt(1 + tan(alpha)^2 + tan(beta)^2)
    points: 2
    mistakes:
      - id: small-slope
        answer: f/cos(beta)
        credit: 0.25
        feedback:
          fr: C'est l'approximation des faibles pentes. L'angle $\beta$ n'est pas mesuré perpendiculairement à l'arête.
          en: That is the approximation for a small slope. The angle $\beta$ is not measured square to the ridge.
      - id: inverted
        answer: f/(cos(alpha)*sqrt(1 + tan(alpha)^2 + tan(beta)^2))
        feedback:
          fr: Une projection est plus petite que l'effort projeté. Le vé doit augmenter le frottement.
          en: A projection is smaller than the force projected. The vee should raise the friction.
    hints:
      - fr: Si $N$ est la somme des normes des efforts normaux, $T = fN$. Quelle part de $\vec u$ est dans le plan $(\vec e_x, \vec e_y)$ ?
        en: If $N$ is the sum of the magnitudes of the normal forces, $T = fN$. What share of $\vec u$ lies in the plane $(\vec e_x, \vec e_y)$?
    solution:
      fr: |
        Soit $N$ la somme des normes des efforts normaux : $T = fN$. La projection de $\vec u$ sur le
        plan $(\vec e_x, \vec e_y)$ a pour norme $\sqrt{1 + \tan^2\alpha} = 1/\cos\alpha$, d'où :

        $$N^* = \frac{N}{\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}}$$
      en: |
        Let $N$ be the sum of the magnitudes of the normal forces: $T = fN$. The projection of $\vec u$
        on the plane $(\vec e_x, \vec e_y)$ has the length $\sqrt{1 + \tan^2\alpha} = 1/\cos\alpha$, so:

        $$N^* = \frac{N}{\cos\alpha\,\sqrt{1 + \tan^2\alpha + \tan^2\beta}}$$

  - id: phi_star
    aliases: ["phi'"]
    label: {fr: angle de frottement apparent, en: apparent friction angle}
    ask:
      fr: Calculer l'angle de frottement apparent $\varphi^*$.
      en: Calculate the apparent friction angle $\varphi^*$.
    answer: atan(f_star)
    unit: °
    plausible: [4°, 20°]
    mistakes:
      - id: flat-face
        answer: atan(f)
        essential: true
        credit: 0.25
        feedback:
          fr: C'est l'angle de frottement d'une portée plane.
          en: That is the friction angle of a flat face.
    hints:
      - {fr: Il est à $f^*$ ce que $\varphi$ est à $f$., en: It is to $f^*$ what $\varphi$ is to $f$.}

  - id: F
    ask:
      fr: Calculer l'effort $F$ qui fait monter le poussoir.
      en: Calculate the force $F$ that lifts the plunger.
    answer: lifting.F
    also: [Q*tan(alpha + phi_star)]
    unit: kN
    points: 1.5
    plausible: [0.3 kN, 10 kN]
    mistakes:
      - id: flat-face
        answer: Q*tan(alpha + atan(f))
        credit: 0.25
        feedback: &apparent
          fr: Le vé change l'angle de frottement à utiliser.
          en: The vee changes the friction angle to use.
      - id: friction-sign
        answer: Q*tan(alpha - phi_star)
        credit: 0.5
        feedback:
          fr: Avec ce signe, le frottement aiderait à soulever le poussoir.
          en: With that sign, friction would help to lift the plunger.
    hints:
      - {fr: Le problème est devenu celui d'un coin plan., en: The problem is now that of a flat wedge.}
    solution:
      fr: Avec $N^*$ et $\varphi^*$, le problème est celui d'un coin plan.
      en: With $N^*$ and $\varphi^*$, the problem is that of a flat wedge.

  - id: eta
    ask: {fr: Calculer le rendement $\eta$ à la montée., en: Calculate the efficiency $\eta$ while lifting.}
    answer: tan(alpha)/tan(alpha + phi_star)
    also: [Q*tan(alpha)/F]
    plausible: [0.15, 0.8]
    mistakes:
      - {id: flat-face, answer: tan(alpha)/tan(alpha + atan(f)), credit: 0.25, feedback: *apparent}
      - id: inverted
        answer: 1/eta
        feedback: {fr: Un rendement ne dépasse pas 1., en: An efficiency can't exceed 1.}
    hints:
      - fr: De combien le poussoir monte-t-il quand le coin avance de $x$ ?
        en: How far does the plunger rise when the wedge moves by $x$?
    solution:
      fr: Quand le coin avance de $x$, le poussoir monte de $x\tan\alpha$. Le rapport des travaux est $Q\tan\alpha/F$.
      en: When the wedge moves by $x$, the plunger rises by $x\tan\alpha$. The useful work over the work supplied is $Q\tan\alpha/F$.

  - id: eta_back
    tex: \eta'
    ask:
      fr: >-
        Au desserrage, $Q$ est moteur et le coin recule, retenu par un effort $F_d$ suivant $\vec e_x$.
        Calculer le rendement inverse $\eta'$, rapport du travail restitué par le coin à celui de $Q$,
        négatif s'il faut tirer le coin.
      en: >-
        On release, $Q$ drives and the wedge backs out, held by a force $F_d$ along $\vec e_x$. Calculate
        the reverse efficiency $\eta'$, the work given back by the wedge over that of $Q$,
        negative if the wedge has to be pulled.
    answer: tan(alpha - phi_star)/tan(alpha)
    also: [lowering.F_d/(Q*tan(alpha))]
    derive: [lowering.F_d]
    points: 1.5
    plausible: [-3, 0.75]
    mistakes:
      - {id: flat-face, answer: tan(alpha - atan(f))/tan(alpha), credit: 0.25, feedback: *apparent}
      - id: inverted
        answer: tan(alpha)/tan(alpha - phi_star)
        feedback:
          fr: Cette fois c'est $Q$ qui fournit le travail.
          en: This time it is $Q$ that supplies the work.
    hints:
      - fr: Quel effort change de sens au desserrage ?
        en: Which force changes direction on release?
    solution:
      fr: Le glissement change de sens, donc le frottement aussi. Le rendement inverse est $F_d/(Q\tan\alpha)$.
      en: The slip is reversed, and so is friction. The reverse efficiency is $F_d/(Q\tan\alpha)$.

  - id: reversible
    ask:
      fr: Le mécanisme est-il réversible, c'est-à-dire le poussoir redescend-il si l'on lâche le coin ?
      en: Is the mechanism reversible, that is, does the plunger come down when the wedge is let go?
    answer: alpha > phi_star
    says:
      yes: [réversible, redescend, comes down]
      no: [irréversible, autobloquant, self-locking]
    also: [eta_back > 0]
    hints:
      - fr: Faut-il retenir le coin ou le tirer ?
        en: Does the wedge have to be held back or pulled?
    solution:
      fr: Le coin est chassé si $F_d > 0$, soit $\alpha > \varphi^*$.
      en: The wedge is driven out if $F_d > 0$, that is, $\alpha > \varphi^*$.

  - id: steeper
    type: multiple-choice
    ask:
      fr: On augmente $\beta$, sans rien changer d'autre. Quels en sont les effets ?
      en: The angle $\beta$ is increased and nothing else changes. What are the effects?
    options:
      force: {fr: L'effort $F$ augmente., en: The force $F$ increases.}
      locking: {fr: Le coin se bloque plus facilement., en: The wedge locks more readily.}
      efficiency: {fr: Le rendement augmente., en: The efficiency increases.}
      travel: {fr: Le poussoir monte plus vite., en: The plunger rises faster.}
    answer: [force, locking]
    hints:
      - fr: Comment varie $\varphi^*$ ?
        en: How does $\varphi^*$ vary?
    solution:
      fr: >-
        La cinématique ne dépend que de $\alpha$, mais $\varphi^*$ croît avec $\beta$. C'est pourquoi les
        vis d'assemblage ont un filet triangulaire, et les vis de manœuvre des flancs presque droits.
      en: >-
        The motion depends on $\alpha$ alone, but $\varphi^*$ grows with $\beta$. This is why fasteners
        have a vee thread, and power screws nearly square flanks.

examples:
  - values: {alpha: 20°, beta: 30°, f: 0.15}
    answers: {phi_star: 9.684°, eta: 0.6385, eta_back: 0.5001, reversible: oui}
