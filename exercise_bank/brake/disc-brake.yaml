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
  fr: |
    Sur le frein avant d'une voiture, l'étrier presse deux plaquettes de part et d'autre du disque,
    chacune avec un effort $F$. On en étudie **une seule**, assimilée à un secteur de couronne d'angle
    $\theta$, de rayons $\lambda R$ et $R$. Son *efficacité* $E = C/F$ est le couple de freinage
    qu'elle donne par unité d'effort. Tant qu'elle est neuve, la pression $p$ est uniforme.
    On donnera efficacités et couples à 1 % près.

    Le disque tourne dans le sens positif autour de $\vec{e}_z$. On considère **l'action de la
    plaquette sur le disque** en un point $M$ de la face de normale sortante $\vec{e}_z$, repéré par
    son angle polaire $\psi$ et par $\overrightarrow{OM} = \rho\,\vec{e}_r$.
  en: |
    In a car's front brake, the caliper presses a pad on each side of the disc, each with a force $F$.
    We study **one pad**, taken as a sector of a ring with angle $\theta$ and radii $\lambda R$ and
    $R$. Its *effectiveness* $E = C/F$ is the braking torque that it gives per unit of force. While it
    is new, the pressure $p$ is uniform. Give effectiveness and torque to within 1%.

    The disc turns in the positive direction about $\vec{e}_z$. We consider **the action of the pad on
    the disc** at a point $M$ of the face whose outward normal is $\vec{e}_z$, located by its polar
    angle $\psi$ and by $\overrightarrow{OM} = \rho\,\vec{e}_r$.
figure:
  file: disc-brake.svg.j2
  alt:
    fr: >-
      Le disque, vu de la plaquette, tourne dans le sens trigonométrique. La plaquette couvre un
      secteur d'angle θ entre les rayons λR et R. Flèches en M : {{ letters.outward }} vers
      l'extérieur, {{ letters.inward }} vers le centre, {{ letters.ahead }} selon eψ,
      {{ letters.behind }} à l'opposé, {{ letters.front }} selon ez, {{ letters.back }} à l'opposé.
    en: >-
      The disc, seen from the pad, turns anticlockwise. The pad covers a sector of angle θ between
      the radii λR and R. Arrows at M: {{ letters.outward }} outwards, {{ letters.inward }} to the
      centre, {{ letters.ahead }} along eψ, {{ letters.behind }} against it, {{ letters.front }}
      along ez, {{ letters.back }} against it.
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
      fr: Quelle flèche représente l'effort normal $\mathrm{d}\vec{N}$ de la plaquette sur le disque ?
      en: Which arrow shows the normal force $\mathrm{d}\vec{N}$ of the pad on the disc?
    answer: back
    options:
      front:
        feedback:
          fr: C'est l'effort du disque sur la plaquette. Un contact ne peut que pousser.
          en: That is the force of the disc on the pad. A contact can only push.
    hints:
      - fr: Le symbole ⊙ pointe vers vous, le symbole ⊗ s'enfonce dans la feuille.
        en: The symbol ⊙ points at you, and ⊗ goes into the page.
    solution:
      fr: L'effort normal est perpendiculaire à la face et entre dans le disque, donc selon $-\vec{e}_z$.
      en: The normal force is square to the face and points into the disc, so along $-\vec{e}_z$.

  - id: dT
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort tangentiel $\mathrm{d}\vec{T}$ de la plaquette sur le disque ?
      en: Which arrow shows the tangential force $\mathrm{d}\vec{T}$ of the pad on the disc?
    answer: behind
    options:
      ahead:
        feedback:
          fr: C'est le frottement que subit la plaquette, entraînée par le disque.
          en: That is the friction on the pad, which the disc drags along.
    hints:
      - {fr: Tracer la vitesse de $M$ par rapport à la plaquette., en: Draw the velocity of $M$ relative to the pad.}
    solution:
      fr: Le disque glisse selon $+\vec{e}_\psi$ sous la plaquette fixe ; le frottement est de sens opposé.
      en: The disc slips along $+\vec{e}_\psi$ under the fixed pad, and friction points the other way.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: Écrire l'action élémentaire $\mathrm{d}\vec{F}$ de la plaquette sur l'aire $\mathrm{d}S$ du disque.
      en: Write the elementary force $\mathrm{d}\vec{F}$ of the pad on the area $\mathrm{d}S$ of the disc.
    basis: [e_r, e_psi, e_z]
    symbols: [p, f, dS]
    answer: new.element
    unit: N
    hints:
      - {fr: 'En glissement, $\mathrm{d}T = f\,\mathrm{d}N$.', en: 'While slipping, $\mathrm{d}T = f\,\mathrm{d}N$.'}
    solution:
      fr: Il y a glissement, donc $\mathrm{d}T = f\,\mathrm{d}N$, avec $\mathrm{d}N = p\,\mathrm{d}S$.
      en: The parts slip, so $\mathrm{d}T = f\,\mathrm{d}N$, with $\mathrm{d}N = p\,\mathrm{d}S$.
    mistakes:
      - id: friction-sign
        answer: -p*dS*e_z + f*p*dS*e_psi
        credit: 0.5
        feedback:
          fr: Avec ce signe, la plaquette accélérerait le disque.
          en: With that sign, the pad would speed the disc up.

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
      fr: Le moment du frottement autour de l'axe est négatif ; $C$ est son opposé.
      en: The moment of friction about the axis is negative, and $C$ is its opposite.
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
      fr: Exprimer l'efficacité $E_1$ de la plaquette neuve, en éliminant $F$ et $p$.
      en: Express the effectiveness $E_1$ of the new pad, eliminating $F$ and $p$.
    symbols: [f, R, lambda, theta]
    answer: 2/3*f*R*(1 + lambda^2/(1 + lambda))
    also: [C_p/F]
    derive: [new.force_z]
    unit: mm
    hints:
      - fr: $F$ est la somme des efforts normaux. Le résultat doit être une longueur.
        en: $F$ is the sum of the normal forces. The result must be a length.
    solution:
      fr: >-
        Dans le quotient $C/F$, $p$ et $\theta$ disparaissent, et l'on simplifie par $1 - \lambda$.
        Il reste bien une longueur.
      en: >-
        In the quotient $C/F$, $p$ and $\theta$ cancel, and so does a factor $1 - \lambda$. What
        remains is indeed a length.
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
      fr: On divise $F$ par l'aire du secteur, avec $\theta$ en radians.
      en: Divide $F$ by the area of the sector, with $\theta$ in radians.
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
      fr: C'est le produit de $f$ par le rayon auquel tout le frottement semble agir.
      en: This is $f$ times the radius at which all the friction seems to act.
    mistakes:
      - {id: worn-law, answer: f*R*(1 + lambda)/2, essential: true, credit: 0.25, feedback: *worn-law}
      - {id: outer-radius, answer: f*R, feedback: *outer-radius}

  - id: C_new
    tex: C_{1}
    points: 0.5
    ask: {fr: En déduire le couple $C_1$ de la plaquette neuve., en: Deduce the torque $C_1$ of the new pad.}
    answer: E_new*F
    also: [C_p]
    unit: N.m
    tolerance: 1%
    plausible: [200 N.m, 1200 N.m]
    hints:
      - {fr: Revenir à la définition de l'efficacité., en: Go back to the definition of effectiveness.}
    solution: {fr: "Par définition de l'efficacité :", en: "By the definition of effectiveness:"}
    mistakes:
      - {id: two-pads, answer: 2*C_new, credit: 0.5, feedback: *two-pads}

  - id: E_worn
    tex: E_{2}
    points: 2
    ask:
      fr: >-
        Après rodage, l'usure est uniforme et la pression devient $k/\rho$, où $k$ est une constante.
        Calculer la nouvelle efficacité $E_2$.
      en: >-
        Once worn in, the pad wears evenly and the pressure becomes $k/\rho$, where $k$ is a constant.
        Calculate the new effectiveness $E_2$.
    answer: f*R*(1 + lambda)/2
    also: [worn.moment_z/worn.force_z]
    derive: [worn.force_z, worn.moment_z]
    unit: mm
    tolerance: 1%
    plausible: [25 mm, 65 mm]
    hints:
      - {fr: Reprendre les deux intégrales ; $k$ s'élimine., en: Do both integrals again; $k$ cancels.}
    solution:
      fr: >-
        On reprend les deux intégrales, et $k$ disparaît du quotient. La pression s'est reportée vers
        le centre : l'efficacité baisse, d'autant moins que la plaquette est étroite.
      en: >-
        Do both integrals again, and $k$ cancels in the quotient. The pressure has moved inwards, so
        the effectiveness drops; the narrower the pad, the less it does.
    plot:
      file: disc-brake-wear.svg.j2
      alt:
        fr: >-
          Efficacité en fonction de λ. La plaquette neuve part de 2fR/3, la plaquette rodée de fR/2 ;
          les deux courbes se rejoignent en fR pour λ = 1.
        en: >-
          Effectiveness against λ. The new pad starts from 2fR/3 and the worn one from fR/2; the two
          curves meet at fR for λ = 1.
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
    ask: {fr: En déduire le couple $C_2$ de la plaquette rodée., en: Deduce the torque $C_2$ of the worn pad.}
    answer: E_worn*F
    unit: N.m
    tolerance: 1%
    plausible: [180 N.m, 1200 N.m]
    hints:
      - {fr: L'effort $F$ n'a pas changé., en: The force $F$ has not changed.}
    solution: {fr: "L'étrier exerce le même effort :", en: "The caliper applies the same force:"}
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
      fr: Les couples des deux plaquettes s'ajoutent.
      en: The torques of the two pads add up.

examples:
  - values: {R: 140 mm, lambda: 0.5, theta: 50°, f: 0.4, F: 9 kN}
    answers: {p: 1.4032 MPa, E_new: 43.556 mm, E_worn: 42 mm, C_new: 392 N.m, C_worn: 378 N.m}
