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

    {{ given.vee }}
    Le glissement se fait le long de l'arête. Seul le vé frotte, et l'on néglige le poids des pièces.
  en: |
    In a machining fixture, the wedge **1**, pushed by the force $F$ along $\vec e_x$, slowly lifts the
    plunger **2** against the clamping force $Q$. To centre the plunger, the face is cut as a symmetric
    vee. Its ridge slopes down at $\alpha$; in a section $x$ = constant, each flank is at $\beta$ to the
    horizontal. The flank on the side $z > 0$ therefore has the equation:

    $$y = y_0 - x\tan\alpha - z\tan\beta$$

    {{ given.vee }}
    Slip is along the ridge. Only the vee rubs, and the weight of the parts is neglected.
figure:
  file: inclined-wedge.svg.j2
  alt:
    fr: >-
      À gauche, ex vers la droite et ey vers le haut : le coin, sur rouleaux, est poussé selon ex par F ;
      son arête descend selon ex, sous le poussoir, guidé verticalement et chargé vers le bas. À droite,
      leur coupe transversale, ez vers la droite : le coin forme un toit symétrique, dont chaque pan descend
      depuis l'arête avec l'inclinaison β.
    en: >-
      Left, with ex to the right and ey up: the wedge, on rollers, is pushed along ex by F; its ridge falls
      along ex, under the plunger, which is guided vertically and loaded downwards. Right, their
      cross-section, with ez to the right: the wedge forms a symmetric roof, each side of which falls from
      the ridge at the tilt β.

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
      - label: {fr: Résultante sur le poussoir suivant $\vec e_y$, en: Forces on the plunger along $\vec e_y$}
        equation: N_star*cos(alpha) + T*sin(alpha) = Q
      - label: {fr: Résultante sur le coin suivant $\vec e_x$, en: Forces on the wedge along $\vec e_x$}
        equation: F_d = N_star*sin(alpha) - T*cos(alpha)
      - label: {fr: Loi de Coulomb en glissement, en: Coulomb's law while slipping}
        equation: T = N_star*tan(phi_star)

questions:
  - id: normal
    tex: \vec{u}
    ask:
      fr: Déterminer le vecteur $\vec u$ normal au flanc $z > 0$ dont la composante sur $\vec e_y$ vaut 1.
      en: Find the vector $\vec u$ normal to the flank $z > 0$ whose component along $\vec e_y$ is 1.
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
      - fr: Le plan $Ax + By + Cz = D$ a pour normale $(A, B, C)$.
        en: The plane $Ax + By + Cz = D$ has the normal $(A, B, C)$.
    solution:
      fr: |
        On passe toutes les coordonnées du même côté de l'équation du flanc :
        $$x\tan\alpha + y + z\tan\beta = y_0$$
        Leurs coefficients sont les composantes d'un vecteur normal, et celui de $y$ vaut déjà 1.{% if given != 'tilt' %}
        Avec les données, {{ given.tangent }}.{% endif %}
      en: |
        Move all the coordinates to one side of the flank's equation:
        $$x\tan\alpha + y + z\tan\beta = y_0$$
        Their coefficients are the components of a normal vector, and that of $y$ is already 1.{% if given != 'tilt' %}
        With the data, {{ given.tangent }}.{% endif %}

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
        Soit $N$ la somme des normes des deux efforts normaux. Les deux frottements sont parallèles à
        l'arête et s'ajoutent : $T = f\,N$, d'après la loi de Coulomb. Chaque effort normal est porté par
        $\vec u = (\tan\alpha, 1, \pm\tan\beta)$. On calcule la norme de $\vec u$, et celle de sa projection
        $\vec u_{xy}$ sur le plan $(\vec e_x, \vec e_y)$ :
        $$u = \sqrt{1 + \tan^2\alpha + \tan^2\beta}, \qquad u_{xy} = \sqrt{1 + \tan^2\alpha} = \frac{1}{\cos\alpha}$$
        Seule cette projection subsiste dans la somme des deux efforts, d'où :
        $$N^* = N\,\frac{u_{xy}}{u} = \frac{N}{u\cos\alpha}, \qquad f^* = \frac{T}{N^*} = \frac{f\,N\,u\cos\alpha}{N} = f\,u\cos\alpha$$
        {% if given != 'tilt' %}Avec les données, {{ given.tangent }}.{% endif %}
      en: |
        Let $N$ be the sum of the magnitudes of the two normal forces. Both friction forces are parallel to
        the ridge and add up: $T = f\,N$, by Coulomb's law. Each normal force lies along
        $\vec u = (\tan\alpha, 1, \pm\tan\beta)$. Work out the length of $\vec u$, and that of its
        projection $\vec u_{xy}$ on the plane $(\vec e_x, \vec e_y)$:
        $$u = \sqrt{1 + \tan^2\alpha + \tan^2\beta}, \qquad u_{xy} = \sqrt{1 + \tan^2\alpha} = \frac{1}{\cos\alpha}$$
        Only that projection remains in the sum of the two forces, hence:
        $$N^* = N\,\frac{u_{xy}}{u} = \frac{N}{u\cos\alpha}, \qquad f^* = \frac{T}{N^*} = \frac{f\,N\,u\cos\alpha}{N} = f\,u\cos\alpha$$
        {% if given != 'tilt' %}With the data, {{ given.tangent }}.{% endif %}
    remark:
      fr: >-
        Pour une portée plane, $\beta = 0$, on retrouve $f$. Sinon $f^* > f$ : les flancs appuient plus fort
        pour porter la même charge.
      en: >-
        For a flat face, $\beta = 0$, this gives $f$ back. Otherwise $f^* > f$: the flanks press harder to
        carry the same load.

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
    solution:
      fr: >-
        Dans le plan $(\vec e_x, \vec e_y)$, l'action du vé s'incline de $\varphi^*$ sur la normale à
        l'arête : $\tan\varphi^* = T/N^* = f^*$.
      en: >-
        In the plane $(\vec e_x, \vec e_y)$, the force of the vee leans by $\varphi^*$ from the normal to
        the ridge: $\tan\varphi^* = T/N^* = f^*$.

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
      - {fr: Se ramener à un coin plan de frottement $\varphi^*$., en: Treat it as a flat wedge whose friction angle is $\varphi^*$.}
    solution:
      fr: |
        Le mouvement est lent : chaque pièce est en équilibre, dans le plan $(\vec e_x, \vec e_y)$.

        - **On isole le poussoir 2.** Il subit $\vec Q$, l'action horizontale $\vec X$ de son guidage, et
        celle du vé : $\vec N^*$, normale à l'arête, et $\vec T$, vers le bas de l'arête puisqu'il la
        gravit.
        - **On isole le coin 1.** Il subit $\vec F$, l'action verticale $\vec Y$ de son appui et, par
        réciprocité, $-\vec N^*$ et $-\vec T$.

        ![Les deux pièces isolées. Le poussoir subit Q, X horizontale, l'effort normal à l'arête et T vers
        le bas de l'arête. Le coin subit F, Y verticale, et les opposés des deux efforts de
        contact.](inclined-wedge-bodies.svg.j2)
      en: |
        The motion is slow, so each part is in equilibrium, in the plane $(\vec e_x, \vec e_y)$.

        - **Isolate the plunger 2.** It bears $\vec Q$, the horizontal force $\vec X$ of its guide, and that
        of the vee: $\vec N^*$, normal to the ridge, and $\vec T$, down the ridge since the plunger climbs
        it.
        - **Isolate the wedge 1.** It bears $\vec F$, the vertical force $\vec Y$ of its support and, by
        reaction, $-\vec N^*$ and $-\vec T$.

        ![The two free bodies. The plunger bears Q, X horizontally, the force normal to the ridge and T down
        the ridge. The wedge bears F, Y vertically, and the opposites of the two contact
        forces.](inclined-wedge-bodies.svg.j2)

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
      fr: |
        Quand le coin avance de $x$, le poussoir monte de $x\tan\alpha$. Le rendement est le rapport du
        travail reçu par la bride à celui de l'effort $F = Q\tan(\alpha + \varphi^*)$ :
        $$\eta = \frac{Q\,x\tan\alpha}{F\,x} = \frac{Q\tan\alpha}{Q\tan(\alpha + \varphi^*)}$$
      en: |
        When the wedge moves by $x$, the plunger rises by $x\tan\alpha$. The efficiency is the work received
        by the clamp over that of the force $F = Q\tan(\alpha + \varphi^*)$:
        $$\eta = \frac{Q\,x\tan\alpha}{F\,x} = \frac{Q\tan\alpha}{Q\tan(\alpha + \varphi^*)}$$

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
      fr: |
        Quand le coin recule de $x$, le poussoir descend de $x\tan\alpha$, d'où :
        $$\eta' = \frac{F_d\,x}{Q\,x\tan\alpha} = \frac{F_d}{Q\tan\alpha}$$
        Pour trouver $F_d$, on isole le poussoir, puis le coin. Le poussoir descend l'arête : l'effort
        tangentiel $\vec T$ qu'il subit est dirigé vers le haut de celle-ci.
      en: |
        When the wedge backs out by $x$, the plunger comes down by $x\tan\alpha$, hence:
        $$\eta' = \frac{F_d\,x}{Q\,x\tan\alpha} = \frac{F_d}{Q\tan\alpha}$$
        To find $F_d$, isolate the plunger, then the wedge. The plunger goes down the ridge, so the
        tangential force $\vec T$ on it points up the ridge.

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
      fr: >-
        Au desserrage, l'effort sur le coin, compté suivant $\vec e_x$, vaut
        $F_d = Q\tan(\alpha - \varphi^*)$. Lâché, le coin est chassé s'il fallait le retenir, donc
        si $F_d > 0$, soit $\alpha > \varphi^*$.
      en: >-
        On release, the force on the wedge, counted along $\vec e_x$, is
        $F_d = Q\tan(\alpha - \varphi^*)$. Once let go, the wedge is driven out if it had to be held back,
        so if $F_d > 0$, that is, $\alpha > \varphi^*$.
    remark:
      fr: >-
        {% if reversible %}Il faut donc maintenir un effort sur le coin pendant tout l'usinage.{% else %}La
        pièce reste bridée même si l'effort sur le coin disparaît : c'est une sécurité.{% endif %}
      en: >-
        {% if reversible %}A force must thus be kept on the wedge throughout machining.{% else %}The part
        stays clamped even if the force on the wedge is lost, which is a safeguard.{% endif %}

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
        L'angle $\varphi^*$ croît avec $\beta$. L'effort $Q\tan(\alpha + \varphi^*)$ augmente donc, le
        rendement $\tan\alpha/\tan(\alpha + \varphi^*)$ diminue, et la condition de blocage
        $\alpha \le \varphi^*$ est plus vite remplie. La montée $x\tan\alpha$ du poussoir ne dépend pas de
        $\beta$.
      en: >-
        The angle $\varphi^*$ grows with $\beta$. So the force $Q\tan(\alpha + \varphi^*)$ increases, the
        efficiency $\tan\alpha/\tan(\alpha + \varphi^*)$ falls, and the locking condition
        $\alpha \le \varphi^*$ is met sooner. The rise $x\tan\alpha$ of the plunger does not depend on
        $\beta$.
    remark:
      fr: >-
        C'est pourquoi les vis d'assemblage ont un filet triangulaire, et les vis de manœuvre des flancs
        presque droits.
      en: This is why fasteners have a vee thread, and power screws nearly square flanks.

forms:
  given:
    tilt:
      words:
        name: {fr: inclinaison des flancs, en: tilt of the flanks}
        vee: ''
        tangent: ''
    half:
      words:
        name: {fr: demi-angle du vé, en: half-angle of the vee}
        vee:
          fr: On donne le demi-angle du vé dans cette coupe, $\gamma = 90^\circ - \beta$.
          en: The half-angle of the vee in that section, $\gamma = 90^\circ - \beta$, is given.
        tangent: $\tan\beta = \tan(90^\circ - \gamma) = 1/\tan\gamma$
      parameters:
        gamma: {from: 40°, to: 65°, step: 5°, label: {fr: demi-angle du vé, en: half-angle of the vee}}
      symbols:
        beta: {value: 90° - gamma, unit: °}
      questions:
        normal: {symbols: [alpha, gamma], answer: tan(alpha)*e_x + e_y + 1/tan(gamma)*e_z}
        f_star: {symbols: [f, alpha, gamma], answer: f*cos(alpha)*sqrt(1 + tan(alpha)^2 + 1/tan(gamma)^2)}
    opening:
      words:
        name: {fr: angle du vé, en: angle of the vee}
        vee:
          fr: On donne l'angle $\delta$ entre les deux flancs dans cette coupe.
          en: The angle $\delta$ between the two flanks in that section is given.
        tangent: $\tan\beta = \tan(90^\circ - \delta/2) = 1/\tan(\delta/2)$
      parameters:
        delta: {from: 80°, to: 130°, step: 10°, label: {fr: angle du vé, en: angle of the vee}}
      symbols:
        beta: {value: 90° - delta/2, unit: °}
      questions:
        normal: {symbols: [alpha, delta], answer: tan(alpha)*e_x + e_y + 1/tan(delta/2)*e_z}
        f_star: {symbols: [f, alpha, delta], answer: f*cos(alpha)*sqrt(1 + tan(alpha)^2 + 1/tan(delta/2)^2)}
    depth:
      words:
        name: {fr: largeur et hauteur du vé, en: width and height of the vee}
        vee:
          fr: On donne la largeur totale $b$ et la hauteur $h$ du vé dans cette coupe.
          en: The full width $b$ and the height $h$ of the vee in that section are given.
        tangent: $\tan\beta = h/(b/2) = 2h/b$
      parameters:
        b: {from: 30 mm, to: 60 mm, step: 5 mm, label: {fr: largeur du vé, en: width of the vee}}
        h: {from: 0.24*b, to: 0.59*b, step: 1 mm, label: {fr: hauteur du vé, en: height of the vee}}
      symbols:
        beta: {value: atan(2*h/b), unit: °}
      questions:
        normal: {symbols: [alpha, h, b], answer: tan(alpha)*e_x + e_y + 2*h/b*e_z}
        f_star: {symbols: [f, alpha, h, b], answer: f*cos(alpha)*sqrt(1 + tan(alpha)^2 + (2*h/b)^2)}
  names:
    usual:
      words: {name: 'α, f'}
    other:
      words: {name: 'θ, μ'}
      rename: {alpha: theta, f: mu}
    third:
      words: {name: 'λ, f'}
      rename: {alpha: lambda}

examples:
  - values: {alpha: 20°, beta: 30°, f: 0.15}
    answers: {phi_star: 9.684°, eta: 0.6385, eta_back: 0.5001, reversible: oui}
