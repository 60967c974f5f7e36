version: 1
title: {fr: Plaquette d'un frein à disque, en: Pad of a disc brake}
objective:
  fr: Calculer l'efficacité d'une plaquette de frein, neuve puis rodée.
  en: Work out the effectiveness of a brake pad, new and then worn in.
difficulty: 3
duration: 45
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Intégration sur un secteur, en: Integrating over a sector}
  - {fr: Modèles de pression, en: Pressure models}
statement:
  fr: >-
    Sur le frein avant d'une voiture, l'étrier presse deux plaquettes de part et d'autre du disque,
    chacune avec un effort $F$. On en étudie **une seule**, assimilée à un secteur de couronne d'angle
    $\theta$, de {{ given.ring }}. Son *efficacité* $E = C/F$ est le couple de freinage qu'elle donne
    par unité d'effort. Tant qu'elle est neuve, la pression $p$ est uniforme ; après rodage, elle vaut
    $k/\rho$, où $k$ est une constante. On donnera efficacités et couples à 1 % près.


    Le disque tourne dans le sens positif autour de $\vec{e}_z$, et la plaquette frotte sur la face du
    disque tournée vers $+\vec{e}_z$. On considère **l'action {{ body.action }}** en un point $M$ du
    contact, repéré par son angle polaire $\psi$ et par $\overrightarrow{OM} = \rho\,\vec{e}_r$.
  en: >-
    In a car's front brake, the caliper presses a pad on each side of the disc, each with a force $F$.
    We study **one pad**, taken as a sector of a ring with angle $\theta$ and {{ given.ring }}. Its
    *effectiveness* $E = C/F$ is the braking torque that it gives per unit of force. While it is new,
    the pressure $p$ is uniform; once it is worn in, the pressure is $k/\rho$, where $k$ is a constant.
    Give effectiveness and torque to within 1%.


    The disc turns in the positive direction about $\vec{e}_z$, and the pad rubs on the side of the
    disc that faces $+\vec{e}_z$. We consider **the action {{ body.action }}** at a point $M$ of the
    contact, located by its polar angle $\psi$ and by $\overrightarrow{OM} = \rho\,\vec{e}_r$.
figure:
  file: disc-brake.svg.j2
  alt:
    fr: >-
      Le disque de centre O, vu du côté de la plaquette, tourne dans le sens trigonométrique ; ez pointe
      vers le lecteur. La plaquette couvre un secteur de couronne de {{ given.plain }}. En M, er est
      dirigé vers l'extérieur et eψ dans le sens de la rotation.{% if arrows_asked %} Flèches en M :
      {{ letters.outward }} vers l'extérieur, {{ letters.inward }} vers le centre, {{ letters.ahead }}
      selon eψ, {{ letters.behind }} à l'opposé, {{ letters.front }} selon ez, {{ letters.back }} à
      l'opposé.{% endif %}
    en: >-
      The disc of centre O, seen from the side of the pad, turns anticlockwise; ez points at the reader.
      The pad covers a sector of a ring with {{ given.plain }}. At M, er points outwards and eψ in the
      direction of rotation.{% if arrows_asked %} Arrows at M: {{ letters.outward }} outwards,
      {{ letters.inward }} to the centre, {{ letters.ahead }} along eψ, {{ letters.behind }} against it,
      {{ letters.front }} along ez, {{ letters.back }} against it.{% endif %}
arrows: [outward, inward, ahead, behind, front, back]

parameters:
  R: {from: 120 mm, to: 165 mm, step: 5 mm, label: {fr: rayon extérieur, en: outer radius}}
  lambda: {from: 0.5, to: 0.58, step: 0.01, label: {fr: rapport des rayons, en: ratio of the radii}}
  theta: {from: 40°, to: 65°, step: 5°, label: {fr: angle du secteur, en: angle of the sector}}
  f:
    from: 0.32
    to: 0.45
    step: 0.01
    aliases: [mu]
    label: {fr: coefficient de frottement, en: friction coefficient}
  F: {from: 8 kN, to: 18 kN, step: 0.5 kN, label: {fr: effort sur une plaquette, en: force on one pad}}
  C_0:
    from: 500 N.m
    to: 1800 N.m
    step: 50 N.m
    label: {fr: couple exigé à la roue, en: torque required at the wheel}
constraints: [0.75*C_0 < 2*C_worn < 1.3*C_0]
symbols:
  dS: {unit: m^2, label: {fr: aire élémentaire autour de $M$, en: area element around $M$}}
  k: {value: F/(theta*R*(1 - lambda)), unit: kN/m}

contacts:
  new:
    point: rho*e_r
    over: {rho: [lambda*R, R], psi: [-theta/2, theta/2]}
    normal: e_z
    slip: e_psi
    pressure: p
  worn:
    point: rho*e_r
    over: {rho: [lambda*R, R], psi: [-theta/2, theta/2]}
    normal: e_z
    slip: e_psi
    pressure: k/rho

questions:
  - id: dN
    type: arrow
    points: 0.5
    ask:
      fr: >-
        Quelle flèche représente l'effort normal $\mathrm{d}\vec{N}$ {{ body.action }} ?
      en: >-
        Which arrow shows the normal force $\mathrm{d}\vec{N}$ {{ body.action }}?
    answer: back
    options:
      front: &pulls
        feedback:
          fr: C'est l'effort {{ body.reaction }}. Un contact ne peut que pousser.
          en: That is the force {{ body.reaction }}. A contact can only push.
    hints:
      - fr: Le symbole ⊙ pointe vers vous, le symbole ⊗ s'enfonce dans la feuille.
        en: The symbol ⊙ points at you, and ⊗ goes into the page.
    solution:
      fr: >-
        On isole {{ body.part }}. Un contact ne peut que pousser : l'effort normal est perpendiculaire à
        la face et entre dans la pièce isolée, donc selon {{ body.normal }}.
      en: >-
        Take {{ body.part }} as the free body. A contact can only push: the normal force is perpendicular
        to the face and points into the free body, so along {{ body.normal }}.

  - id: dT
    type: arrow
    points: 0.5
    ask:
      fr: >-
        Quelle flèche représente l'effort tangentiel $\mathrm{d}\vec{T}$ {{ body.action }} ?
      en: >-
        Which arrow shows the tangential force $\mathrm{d}\vec{T}$ {{ body.action }}?
    answer: behind
    options:
      ahead: &other-part
        feedback:
          fr: C'est le frottement {{ body.reaction }}. Le disque entraîne la plaquette, qui le retient.
          en: That is the friction {{ body.reaction }}. The disc drags the pad, which holds it back.
    hints:
      - fr: >-
          Tracer en $M$ la vitesse de glissement de la pièce qui subit l'action, par rapport à l'autre.
        en: >-
          At $M$, draw the velocity at which the part that is acted on slips over the other.
    solution:
      fr: >-
        En $M$, le disque a la vitesse $\rho\,\omega\,\vec{e}_\psi$ et la plaquette est fixe. Par
        rapport {{ body.other }}, {{ body.part }} glisse donc selon {{ body.slip }}. D'après la loi de
        Coulomb, le frottement subi est opposé à ce glissement : il est dirigé selon
        {{ body.friction }}.
      en: >-
        At $M$ the disc has the velocity $\rho\,\omega\,\vec{e}_\psi$ and the pad is fixed. Relative to
        {{ body.other }}, {{ body.part }} therefore slips along {{ body.slip }}. By Coulomb's law, the
        friction on it opposes that slip: it points along {{ body.friction }}.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: >-
        La plaquette est neuve. Écrire l'action élémentaire $\mathrm{d}\vec{F}$ {{ body.action }}, pour
        une aire $\mathrm{d}S$.
      en: >-
        The pad is new. Write the elementary force $\mathrm{d}\vec{F}$ {{ body.action }}, for an area
        $\mathrm{d}S$.
    basis: [e_r, e_psi, e_z]
    symbols: [p, f, dS]
    answer: new.element
    unit: N
    hints:
      - {fr: 'En glissement, $\mathrm{d}T = f\,\mathrm{d}N$.', en: 'While slipping, $\mathrm{d}T = f\,\mathrm{d}N$.'}
    solution:
      fr: >-
        On isole {{ body.part }}. Sur l'aire $\mathrm{d}S$, la pression donne l'effort normal
        $\mathrm{d}N = p\,\mathrm{d}S$. Il y a glissement, donc
        $\mathrm{d}T = f\,\mathrm{d}N = f\,p\,\mathrm{d}S$.
      en: >-
        Take {{ body.part }} as the free body. On the area $\mathrm{d}S$ the pressure gives a normal
        force $\mathrm{d}N = p\,\mathrm{d}S$. The parts slip, so
        $\mathrm{d}T = f\,\mathrm{d}N = f\,p\,\mathrm{d}S$.
    mistakes:
      - id: friction-sign
        answer: -p*dS*e_z + f*p*dS*e_psi
        credit: 0.5
        feedback:
          fr: Avec ce signe, le frottement aiderait le glissement au lieu de s'y opposer.
          en: With that sign, friction would help the slip instead of opposing it.

  - id: C_p
    tex: C
    points: 2
    ask:
      fr: Exprimer le couple de freinage $C$ de la plaquette neuve, compté positivement.
      en: Express the braking torque $C$ of the new pad, taken as positive.
    symbols: [f, p, theta, R, lambda]
    answer: -new.moment_z
    also: [f*p*theta*R^3*(1 - lambda^3)/3]
    unit: N.m
    hints:
      - fr: Le bras de levier est $\rho$, et $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\psi$.
        en: The lever arm is $\rho$, and $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\psi$.
    solution:
      fr: >-
        L'effort normal, parallèle à l'axe, n'a pas de moment autour de lui. Le frottement
        $f\,p\,\mathrm{d}S$ est perpendiculaire à $OM$ : son bras de levier est $\rho$. Le couple $C$
        est la valeur absolue de la somme $M_z$ de ces moments.
      en: >-
        The normal force is parallel to the axis and has no moment about it. The friction
        $f\,p\,\mathrm{d}S$ is perpendicular to $OM$, so its lever arm is $\rho$. The torque $C$ is the
        magnitude of the sum $M_z$ of these moments.
    remark:
      fr: >-
        Une pression multipliée par le cube d'une longueur est bien un couple.
      en: >-
        A pressure times a length cubed is indeed a torque.
    mistakes:
      - id: two-pads
        answer: 2*C_p
        credit: 0.5
        feedback: &two-pads
          fr: On n'étudie ici qu'une plaquette, dont $\theta$ est l'angle total.
          en: Only one pad is studied here, and $\theta$ is its whole angle.

  - id: E_formula
    tex: E_{1}
    ask:
      fr: >-
        Exprimer l'efficacité $E_1$ de la plaquette neuve, sans $F$ ni $p$.
      en: >-
        Express the effectiveness $E_1$ of the new pad, without $F$ or $p$.
    symbols: [f, R, lambda, theta]
    answer: 2/3*f*R*(1 + lambda^2/(1 + lambda))
    also: [C_p/F]
    unit: mm
    hints:
      - fr: $F$ est la somme des efforts normaux. Le résultat doit être une longueur.
        en: $F$ is the sum of the normal forces. The result must be a length.
    solution:
      fr: >-
        {{ given.radii }} On isole la plaquette : selon $\vec{e}_z$, l'effort $F$ de l'étrier équilibre
        la somme des efforts normaux. Avec $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\psi$ :
        $$F = \iint p\,\mathrm{d}S = p\,\theta \int_r^R \rho\,\mathrm{d}\rho = p\,\theta\,\frac{R^2 - r^2}{2}$$
        Le couple est la somme des moments du frottement :
        $$C = \iint \rho\,f\,p\,\mathrm{d}S = f\,p\,\theta \int_r^R \rho^2\,\mathrm{d}\rho = f\,p\,\theta\,\frac{R^3 - r^3}{3}$$
        Dans le quotient, le facteur $p\,\theta$ se simplifie :
        $$E_1 = \frac{C}{F} = \frac{f\,p\,\theta\,(R^3 - r^3)/3}{p\,\theta\,(R^2 - r^2)/2} = \frac{2}{3}\,f\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {{ given.last }}
      en: >-
        {{ given.radii }} Take the pad as a free body: along $\vec{e}_z$, the caliper's force $F$
        balances the sum of the normal forces. With
        $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\psi$:
        $$F = \iint p\,\mathrm{d}S = p\,\theta \int_r^R \rho\,\mathrm{d}\rho = p\,\theta\,\frac{R^2 - r^2}{2}$$
        The torque is the sum of the moments of friction:
        $$C = \iint \rho\,f\,p\,\mathrm{d}S = f\,p\,\theta \int_r^R \rho^2\,\mathrm{d}\rho = f\,p\,\theta\,\frac{R^3 - r^3}{3}$$
        The factor $p\,\theta$ cancels in the quotient:
        $$E_1 = \frac{C}{F} = \frac{f\,p\,\theta\,(R^3 - r^3)/3}{p\,\theta\,(R^2 - r^2)/2} = \frac{2}{3}\,f\,\frac{R^3 - r^3}{R^2 - r^2}$$
        {{ given.last }}
    remark:
      fr: >-
        C'est bien une longueur. Elle ne dépend pas de $\theta$ : allonger la plaquette abaisse la
        pression, sans changer le couple.
      en: >-
        This is indeed a length. It does not depend on $\theta$: a longer pad lowers the pressure and
        leaves the torque as it is.
    mistakes:
      - id: worn-law
        answer: f*R*(1 + lambda)/2
        credit: 0.25
        feedback: &worn-law
          fr: À pression uniforme, le frottement n'agit pas au rayon moyen ; il y a plus d'aire à l'extérieur.
          en: Under uniform pressure friction does not act at the mean radius; there is more area outside it.
      - id: outer-radius
        answer: f*R
        feedback: &outer-radius
          fr: "Tout le frottement n'agit pas au rayon extérieur : le bras de levier varie."
          en: "Friction does not all act at the outer radius: the lever arm varies."

  - id: p
    label: {fr: pression de contact, en: contact pressure}
    ask: {fr: Calculer la pression $p$ sous la plaquette neuve., en: Calculate the pressure $p$ under the new pad.}
    answer: 2*F/(theta*R^2*(1 - lambda^2))
    also: [F/new.area]
    unit: MPa
    plausible: [0.5 MPa, 6 MPa]
    hints:
      - {fr: L'angle doit être en radians., en: The angle must be in radians.}
    solution:
      fr: >-
        {{ given.radii }} La pression étant uniforme, $F = p\,S$. Le secteur est la fraction
        $\theta/(2\pi)$ de la couronne, avec $\theta$ en radians :
        $$S = \frac{\theta}{2\pi}\,\pi\,(R^2 - r^2) = \frac{\theta\,(R^2 - r^2)}{2}$$
      en: >-
        {{ given.radii }} The pressure is uniform, so $F = p\,S$. The sector is the fraction
        $\theta/(2\pi)$ of the ring, with $\theta$ in radians:
        $$S = \frac{\theta}{2\pi}\,\pi\,(R^2 - r^2) = \frac{\theta\,(R^2 - r^2)}{2}$$
    remark:
      fr: >-
        Quelques mégapascals : c'est l'ordre de grandeur sous une plaquette de voiture, en freinage
        appuyé.
      en: >-
        A few megapascals is the usual order under a car's pad in hard braking.
    mistakes:
      - id: degrees
        answer: p*pi/180
        feedback: {fr: L'aire d'un secteur se calcule en radians., en: The area of a sector needs radians.}
      - id: lost-half
        answer: p/2
        feedback:
          fr: "Revoyez l'aire du secteur : un tour complet doit redonner celle de la couronne."
          en: "Check the area of the sector: a full turn must give that of the ring."

  - id: E_new
    tex: E_{1}
    points: 0.5
    ask:
      fr: Calculer l'efficacité $E_1$ de la plaquette neuve.
      en: Calculate the effectiveness $E_1$ of the new pad.
    answer: E_formula
    also: [new.moment_z/new.force_z]
    unit: mm
    tolerance: 1%
    plausible: [25 mm, 65 mm]
    hints:
      - {fr: Une efficacité est une longueur., en: An effectiveness is a length.}
    solution:
      fr: >-
        À pression uniforme, le quotient $C/F$ ne dépend que de $f$ et des dimensions de la couronne.
      en: >-
        Under uniform pressure, the quotient $C/F$ depends only on $f$ and on the size of the ring.
    remark:
      fr: >-
        Tout se passe comme si le frottement $f\,F$ agissait au rayon $E_1/f$, un peu
        au-delà du milieu de la plaquette.
      en: >-
        It is as if the friction $f\,F$ acted at the radius $E_1/f$, a little beyond the
        middle of the pad.
    mistakes:
      - {id: worn-law, answer: f*R*(1 + lambda)/2, essential: true, credit: 0.25, feedback: *worn-law}
      - {id: outer-radius, answer: f*R, feedback: *outer-radius}

  - id: C_new
    tex: C_{1}
    points: 0.5
    ask:
      fr: >-
        Calculer le couple $C_1$ de la plaquette neuve.
      en: >-
        Calculate the torque $C_1$ of the new pad.
    answer: E_new*F
    also: [C_p]
    unit: N.m
    tolerance: 1%
    plausible: [200 N.m, 1200 N.m]
    hints:
      - {fr: Revenir à la définition de l'efficacité., en: Go back to the definition of effectiveness.}
    solution:
      fr: >-
        Par définition de l'efficacité, $E_1 = C_1/F$.
      en: >-
        By the definition of effectiveness, $E_1 = C_1/F$.
    mistakes:
      - {id: two-pads, answer: 2*C_new, credit: 0.5, feedback: *two-pads}

  - id: E_worn
    tex: E_{2}
    points: 2
    ask:
      fr: >-
        Calculer l'efficacité $E_2$ de la plaquette rodée, sous la pression $k/\rho$.
      en: >-
        Calculate the effectiveness $E_2$ of the worn pad, under the pressure $k/\rho$.
    answer: f*R*(1 + lambda)/2
    also: [worn.moment_z/worn.force_z]
    unit: mm
    tolerance: 1%
    plausible: [25 mm, 65 mm]
    hints:
      - fr: >-
          Intégrer les efforts normaux, puis les moments du frottement ; $k$ disparaît du quotient.
        en: >-
          Integrate the normal forces, then the moments of friction; $k$ cancels in the quotient.
    solution:
      fr: >-
        {{ given.radii }} L'effort $F$ équilibre la somme des efforts normaux, avec
        $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\psi$ :
        $$F = \iint \frac{k}{\rho}\,\mathrm{d}S = k\,\theta \int_r^R \mathrm{d}\rho = k\,\theta\,(R - r)$$
        Le frottement vaut $f$ fois l'effort normal, et son bras de levier est $\rho$ :
        $$C = \iint \rho\,f\,\frac{k}{\rho}\,\mathrm{d}S = f\,k\,\theta \int_r^R \rho\,\mathrm{d}\rho = f\,k\,\theta\,\frac{R^2 - r^2}{2}$$
        Dans le quotient, $k\,\theta$ se simplifie, ainsi que le facteur $R - r$ :
        $$E_2 = \frac{C}{F} = \frac{f\,k\,\theta\,(R - r)(R + r)}{2\,k\,\theta\,(R - r)} = \frac{f\,(R + r)}{2}$$
      en: >-
        {{ given.radii }} The force $F$ balances the sum of the normal forces, with
        $\mathrm{d}S = \rho\,\mathrm{d}\rho\,\mathrm{d}\psi$:
        $$F = \iint \frac{k}{\rho}\,\mathrm{d}S = k\,\theta \int_r^R \mathrm{d}\rho = k\,\theta\,(R - r)$$
        Friction is $f$ times the normal force, and its lever arm is $\rho$:
        $$C = \iint \rho\,f\,\frac{k}{\rho}\,\mathrm{d}S = f\,k\,\theta \int_r^R \rho\,\mathrm{d}\rho = f\,k\,\theta\,\frac{R^2 - r^2}{2}$$
        In the quotient $k\,\theta$ cancels, and so does the factor $R - r$:
        $$E_2 = \frac{C}{F} = \frac{f\,k\,\theta\,(R - r)(R + r)}{2\,k\,\theta\,(R - r)} = \frac{f\,(R + r)}{2}$$
    plot:
      file: disc-brake-wear.svg.j2
      alt:
        fr: >-
          Efficacité en fonction du rapport des rayons. La plaquette neuve part des deux tiers de la
          valeur finale, la plaquette rodée de sa moitié ; les deux courbes se rejoignent quand le
          rapport vaut 1.
        en: >-
          Effectiveness against the ratio of the radii. The new pad starts from two thirds of the final
          value and the worn one from half of it; the two curves meet when the ratio is 1.
    remark:
      fr: >-
        L'usure croît avec la pression et la vitesse de glissement : elle devient uniforme quand la
        pression varie en $1/\rho$. La charge s'est reportée vers le centre, et l'efficacité baisse,
        d'autant moins que la plaquette est plus étroite.
      en: >-
        Wear grows with the pressure and the sliding speed, so it becomes even when the pressure goes as
        $1/\rho$. The load has moved inwards and the effectiveness drops; the narrower the pad, the less
        it does.
    mistakes:
      - id: new-law
        answer: E_new
        credit: 0.25
        feedback:
          fr: C'est l'efficacité à pression uniforme. La pression dépend maintenant du rayon.
          en: That is the effectiveness under uniform pressure. The pressure now depends on the radius.

  - id: C_worn
    tex: C_{2}
    points: 0.5
    ask:
      fr: >-
        Calculer le couple $C_2$ de la plaquette rodée.
      en: >-
        Calculate the torque $C_2$ of the worn pad.
    answer: E_worn*F
    unit: N.m
    tolerance: 1%
    plausible: [180 N.m, 1200 N.m]
    hints:
      - {fr: L'effort $F$ n'a pas changé., en: The force $F$ has not changed.}
    solution:
      fr: >-
        L'étrier exerce toujours l'effort $F$ et, par définition de l'efficacité, $E_2 = C_2/F$.
      en: >-
        The caliper still applies the force $F$ and, by the definition of effectiveness, $E_2 = C_2/F$.
    mistakes:
      - {id: two-pads, answer: 2*C_worn, credit: 0.5, feedback: *two-pads}

  - id: enough
    points: 0.5
    ask:
      fr: Une fois rodé, le frein complet fournit-il le couple $C_0$ ?
      en: Once worn in, does the whole brake give the torque $C_0$?
    answer: 2*C_worn >= C_0
    says:
      yes: [fournit, suffit, suffisant, convient, gives, provides, enough, sufficient]
      no: [insuffisant, insufficient]
    hints:
      - {fr: "Combien de plaquettes l'étrier porte-t-il ?", en: "How many pads does the caliper hold?"}
    solution:
      fr: >-
        Les deux plaquettes, serrées par le même effort, donnent chacune le couple $C_2$. Ces couples
        s'opposent tous deux à la rotation : le frein complet fournit $2\,C_2$.
      en: >-
        The two pads are pressed by the same force, and each gives the torque $C_2$. Both torques oppose
        the rotation, so the whole brake gives $2\,C_2$.
    remark:
      fr: >-
        On dimensionne un frein à l'état rodé : c'est le moins favorable, et celui de presque toute sa
        vie.
      en: >-
        A brake is sized in its worn state, which is the less favourable one and lasts nearly all its
        life.

forms:
  given:
    ratio:
      words:
        name: {fr: rapport des rayons, en: ratio of the radii}
        ring: {fr: rayons $\lambda R$ et $R$, en: radii $\lambda R$ and $R$}
        plain: {fr: rayons λR et R, en: radii λR and R}
        radii: {fr: On note $r = \lambda R$ le rayon intérieur., en: Let $r = \lambda R$ be the inner radius.}
        last:
          fr: >-
            On remplace $r$ par $\lambda R$, puis on simplifie par $1 - \lambda$ :
            $$E_1 = \frac{2}{3}\,f\,R\,\frac{1 - \lambda^3}{1 - \lambda^2}
            = \frac{2}{3}\,f\,R\,\frac{(1 - \lambda)(1 + \lambda + \lambda^2)}{(1 - \lambda)(1 + \lambda)}
            = \frac{2}{3}\,f\,R\,\frac{(1 + \lambda) + \lambda^2}{1 + \lambda}$$
          en: >-
            Put $\lambda R$ for $r$, then cancel $1 - \lambda$:
            $$E_1 = \frac{2}{3}\,f\,R\,\frac{1 - \lambda^3}{1 - \lambda^2}
            = \frac{2}{3}\,f\,R\,\frac{(1 - \lambda)(1 + \lambda + \lambda^2)}{(1 - \lambda)(1 + \lambda)}
            = \frac{2}{3}\,f\,R\,\frac{(1 + \lambda) + \lambda^2}{1 + \lambda}$$
    radii:
      words:
        name: {fr: rayons, en: radii}
        ring: {fr: rayons $r$ et $R$, en: radii $r$ and $R$}
        plain: {fr: rayons r et R, en: radii r and R}
        radii: {fr: Le contact s'étend du rayon $r$ au rayon $R$., en: The contact runs from radius $r$ to radius $R$.}
        last: ''
      parameters:
        r: {from: 0.5*R, to: 0.58*R, step: 1 mm, label: {fr: rayon intérieur, en: inner radius}}
      symbols:
        lambda: {value: r/R}
      contacts:
        new: {over: {rho: [r, R]}}
        worn: {over: {rho: [r, R]}}
      questions:
        C_p: {symbols: [f, p, theta, R, r]}
        E_formula: {symbols: [f, R, r, theta], answer: 2*f*(R^3 - r^3)/(3*(R^2 - r^2))}
        p: {answer: 2*F/(theta*(R^2 - r^2))}
        E_worn: {answer: f*(R + r)/2}
    diameters:
      words:
        name: {fr: diamètres, en: diameters}
        ring: {fr: diamètres $d$ et $D$, en: diameters $d$ and $D$}
        plain: {fr: diamètres d et D, en: diameters d and D}
        radii:
          fr: On note $r = d/2$ et $R = D/2$ les rayons.
          en: Let $r = d/2$ and $R = D/2$ be the radii.
        last:
          fr: >-
            On revient aux diamètres :
            $$E_1 = \frac{2}{3}\,f\,\frac{(D^3 - d^3)/8}{(D^2 - d^2)/4}$$
          en: >-
            Go back to the diameters:
            $$E_1 = \frac{2}{3}\,f\,\frac{(D^3 - d^3)/8}{(D^2 - d^2)/4}$$
      parameters:
        D: {from: 240 mm, to: 330 mm, step: 2 mm, label: {fr: diamètre extérieur, en: outer diameter}}
        d: {from: 0.5*D, to: 0.58*D, step: 2 mm, label: {fr: diamètre intérieur, en: inner diameter}}
      symbols:
        R: {value: D/2, unit: mm}
        r: {value: d/2, unit: mm}
        lambda: {value: d/D}
      contacts:
        new: {over: {rho: [d/2, D/2]}}
        worn: {over: {rho: [d/2, D/2]}}
      questions:
        C_p: {symbols: [f, p, theta, D, d]}
        E_formula:
          symbols: [f, D, d, theta]
          answer: f*(D^3 - d^3)/(3*(D^2 - d^2))
          mistakes:
            diameter-for-radius:
              answer: 2*E_formula
              credit: 0.5
              feedback: &diameters
                fr: Les données sont des diamètres, pas des rayons.
                en: The data are diameters, not radii.
        p:
          answer: 2*F/(theta*(R^2 - r^2))
          mistakes: {diameter-for-radius: {answer: p/4, credit: 0.5, feedback: *diameters}}
        E_worn:
          answer: f*(R + r)/2
          mistakes: {diameter-for-radius: {answer: 2*E_worn, credit: 0.5, feedback: *diameters}}
  body:
    disc:
      words:
        name: {fr: action sur le disque, en: action on the disc}
        part: {fr: le disque, en: the disc}
        other: {fr: à la plaquette, en: the pad}
        action: &on-disc {fr: de la plaquette sur le disque, en: of the pad on the disc}
        reaction: &on-pad {fr: du disque sur la plaquette, en: of the disc on the pad}
        normal: $-\vec{e}_z$
        slip: $+\vec{e}_\psi$
        friction: $-\vec{e}_\psi$
    pad:
      words:
        name: {fr: action sur la plaquette, en: action on the pad}
        part: {fr: la plaquette, en: the pad}
        other: {fr: au disque, en: the disc}
        action: *on-pad
        reaction: *on-disc
        normal: $+\vec{e}_z$
        slip: $-\vec{e}_\psi$
        friction: $+\vec{e}_\psi$
      contacts:
        new: {normal: -e_z, slip: -e_psi}
        worn: {normal: -e_z, slip: -e_psi}
      questions:
        dN: {answer: front, options: {front: removed, back: *pulls}}
        dT: {answer: ahead, options: {ahead: removed, behind: *other-part}}
        dF: {mistakes: {friction-sign: {answer: p*dS*e_z - f*p*dS*e_psi}}}
        C_p: {answer: new.moment_z}
  notation:
    usual:
      words: {name: 'f, p, θ'}
    other:
      words: {name: 'μ, p₀, β'}
      rename: {f: mu, p: p0, theta: beta}

examples:
  - values: {R: 140 mm, lambda: 0.5, theta: 50°, f: 0.4, F: 9 kN}
    answers: {p: 1.4032 MPa, E_new: 43.556 mm, E_worn: 42 mm, C_new: 392 N.m, C_worn: 378 N.m}
  - values: {given: diameters, body: pad, D: 280 mm, d: 140 mm, theta: 50°, f: 0.4, F: 9 kN}
    answers: {dF: p dS e_z + f p dS e_psi, p: 1.4032 MPa, E_new: 43.556 mm, E_worn: 42 mm}
