version: 1
title: {fr: Roue dentée frettée sur un arbre, en: Gear shrunk onto a shaft}
objective:
  fr: Passer de la loi de Coulomb locale à l'effort et au couple que transmet un frettage.
  en: Go from Coulomb's local law to the force and the torque that a shrink fit transmits.
difficulty: 1
duration: 30
skills:
  - {fr: Lois de Coulomb, en: Coulomb's laws}
  - {fr: Du modèle local au modèle global, en: From a local to a global model}
statement:
  fr: |
    Dans un réducteur de convoyeur, le moyeu d'une roue dentée est fretté : chauffé, il est glissé
    sur l'arbre, qu'il serre en refroidissant. La pression $p$ est uniforme sur le cylindre de
    contact. On se place à la limite du glissement, dans deux cas :

    - **au démontage**, un extracteur tire le moyeu dans le sens de $\vec e_z$, l'arbre étant retenu ;
    - **en service**, le moyeu entraîne l'arbre dans le sens direct autour de $(O, \vec e_z)$.

    On étudie l'action **{{ isolated.action }}** en un point $M$ du contact, dans la base cylindrique
    $(\vec e_r, \vec e_\theta, \vec e_z)$.
  en: |
    In a conveyor gearbox, the hub of a gear is shrunk on: it is heated, slid over the shaft, and
    grips it as it cools. The pressure $p$ is uniform over the cylinder of contact. Slip is about to
    start, in two cases:

    - **on removal**, a puller draws the hub along $\vec e_z$ while the shaft is held;
    - **in service**, the hub drives the shaft in the positive direction about $(O, \vec e_z)$.

    We study the action **{{ isolated.action }}** at a point $M$ of the contact, in the cylindrical
    basis $(\vec e_r, \vec e_\theta, \vec e_z)$.
figure:
  file: shrink-fit.svg.j2
  alt:
    fr: >-
      À gauche, coupe d'un moyeu de longueur L sur un arbre de rayon R, tiré suivant z. À droite, vue
      en bout, z vers le lecteur : le moyeu, de rayon extérieur Re, tourne dans le sens direct. Au point M
      du contact, les flèches sont {{ letters.outward }} vers l'extérieur, {{ letters.inward }} vers
      l'axe, {{ letters.ahead }} dans le sens direct, {{ letters.behind }} dans l'autre sens.
    en: >-
      Left, a section of a hub of length L on a shaft of radius R, pulled along z. Right, an end view
      with z towards the reader: the hub, of outer radius Re, turns anticlockwise. At the point M of
      the contact, the arrows are {{ letters.outward }} outwards, {{ letters.inward }} towards the
      axis, {{ letters.ahead }} anticlockwise and {{ letters.behind }} clockwise.
arrows: [outward, inward, ahead, behind]

parameters:
  R: {from: 15 mm, to: 40 mm, step: 1 mm, label: {fr: rayon de l'arbre, en: shaft radius}}
  L: {from: 1.8*R, to: 3*R, step: 2 mm, label: {fr: longueur frettée, en: length of the fit}}
  p:
    {from: 50 MPa, to: 120 MPa, step: 5 MPa, label: {fr: pression de contact nominale, en: nominal contact pressure}}
  f:
    {from: 0.1, to: 0.2, step: 0.01, aliases: [mu], label: {fr: coefficient de frottement, en: coefficient of friction}}
  R_e:
    {from: 1.7*R, to: 2.1*R, step: 1 mm, label: {fr: rayon extérieur du moyeu, en: outer radius of the hub}}
  E: {value: 210 GPa, label: {fr: module de Young de l'acier, en: Young's modulus of steel}}
  delta:
    from: 2.2*p*R/(E*(1 - R^2/R_e^2))
    to: 3.6*p*R/(E*(1 - R^2/R_e^2))
    step: 1 µm
    label: {fr: plus petit serrage au diamètre, en: least interference on the diameter}
  C_s:
    from: 3*f*p*R^2*L
    to: 6*f*p*R^2*L
    step: 10 N.m
    label: {fr: couple à transmettre, en: torque to transmit}
constraints:
  - 2*C_s/(pi*R^3) < 150 MPa  # the shaft bears the torque in torsion
symbols:
  dS: {unit: m^2, label: {fr: aire élémentaire, en: element of area}}

contacts:
  removal:
    point: R*e_r + z*e_z
    over: {theta: [0, 2*pi], z: [-L/2, L/2]}
    normal: e_r
    slip: -e_z
    pressure: p
  service:
    point: R*e_r + z*e_z
    over: {theta: [0, 2*pi], z: [-L/2, L/2]}
    normal: e_r
    slip: -e_theta
    pressure: p

questions:
  - id: dN
    type: arrow
    points: 0.5
    ask:
      fr: Quelle flèche représente l'effort normal élémentaire $\mathrm{d}\vec N$ en $M$ ?
      en: Which arrow shows the elementary normal force $\mathrm{d}\vec N$ at $M$?
    answer: inward
    options:
      outward:
        feedback:
          fr: C'est l'action de l'arbre sur le moyeu.
          en: That is the action of the shaft on the hub.
    hints:
      - fr: Un contact ne peut que pousser le solide isolé.
        en: A contact can only push on the isolated body.
    solution:
      fr: Le moyeu comprime l'arbre. L'effort normal est donc radial, dirigé vers l'axe.
      en: The hub squeezes the shaft, so the normal force is radial and points towards the axis.

  - id: dT
    type: arrow
    points: 0.5
    ask:
      fr: '**En service**, quelle flèche représente l''effort tangentiel élémentaire $\mathrm{d}\vec T$ ?'
      en: '**In service**, which arrow shows the elementary tangential force $\mathrm{d}\vec T$?'
    answer: ahead
    options:
      behind:
        feedback:
          fr: Le frottement s'oppose au glissement de l'arbre par rapport au moyeu, pas à sa rotation.
          en: Friction opposes the slip of the shaft relative to the hub, not its rotation.
    hints:
      - fr: Sans frottement, comment l'arbre tournerait-il par rapport au moyeu ?
        en: Without friction, how would the shaft turn relative to the hub?
    solution:
      fr: >-
        L'arbre tend à prendre du retard sur le moyeu, donc à glisser suivant $-\vec e_\theta$. Le
        frottement s'y oppose : c'est lui qui entraîne l'arbre, suivant $+\vec e_\theta$.
      en: >-
        The shaft tends to lag behind the hub, that is, to slip along $-\vec e_\theta$. Friction
        opposes this: it is what drives the shaft, along $+\vec e_\theta$.

  - id: dF
    tex: \mathrm{d}\vec{F}
    ask:
      fr: '**Au démontage**, écrire l''action élémentaire $\mathrm{d}\vec F$ {{ isolated.action }}.'
      en: '**On removal**, write the elementary action $\mathrm{d}\vec F$ {{ isolated.action }}.'
    basis: [e_r, e_theta, e_z]
    symbols: [p, f, dS]
    answer: removal.element
    unit: N
    mistakes:
      - id: friction-sign
        answer: -p*dS*e_r - f*p*dS*e_z
        credit: 0.5
        feedback:
          fr: Revoir le sens du frottement. Comment l'arbre glisse-t-il par rapport au moyeu ?
          en: Check the direction of friction. How does the shaft slip relative to the hub?
      - id: pressure-sign
        answer: p*dS*e_r + f*p*dS*e_z
        feedback:
          fr: La pression pousse sur l'arbre. Elle ne le tire pas.
          en: Pressure pushes on the shaft. It does not pull.
      - id: other-case
        answer: service.element
        feedback:
          fr: C'est l'action en service. Au démontage, le glissement est une translation.
          en: That is the action in service. On removal, the slip is a translation.
    hints:
      - fr: À la limite du glissement, $\mathrm{d}T = f\,\mathrm{d}N$, avec $\mathrm{d}N = p\,\mathrm{d}S$.
        en: At the point of slipping, $\mathrm{d}T = f\,\mathrm{d}N$, with $\mathrm{d}N = p\,\mathrm{d}S$.
    solution:
      fr: Par rapport au moyeu, l'arbre tend à glisser suivant $-\vec e_z$.
      en: Relative to the hub, the shaft tends to slip along $-\vec e_z$.

  - id: F_formula
    tex: F_{\mathrm{max}}
    ask:
      fr: En déduire l'expression de l'effort axial $F_{\mathrm{max}}$ qui fait glisser le moyeu.
      en: Deduce an expression for the axial force $F_{\mathrm{max}}$ that makes the hub slip.
    symbols: [f, p, R, L]
    answer: removal.force_z
    also: [2*pi*R*L*f*p]
    unit: N
    points: 1.5
    mistakes:
      - &projected
        id: projected-area
        answer: 2*R*L*f*p
        feedback:
          fr: Les efforts de frottement sont tous parallèles. C'est l'aire réelle qui compte, pas sa projection.
          en: The friction forces are all parallel, so the real area counts, not its projection.
      - &diameter
        id: diameter-for-radius
        answer: 4*pi*R*L*f*p
        credit: 0.5
        feedback:
          fr: Attention à ne pas confondre rayon et diamètre.
          en: Take care not to confuse radius and diameter.
      - &no-friction
        id: no-friction
        answer: 2*pi*R*L*p
        feedback:
          fr: Ce sont les efforts tangentiels qui retiennent le moyeu, pas les efforts normaux.
          en: The tangential forces hold the hub, not the normal ones.
    hints:
      - fr: Sur un cylindre, $\mathrm{d}S = R\,\mathrm{d}\theta\,\mathrm{d}z$. Projeter sur $\vec e_z$, puis intégrer.
        en: On a cylinder, $\mathrm{d}S = R\,\mathrm{d}\theta\,\mathrm{d}z$. Project on $\vec e_z$, then integrate.
    solution:
      fr: Les efforts normaux se compensent deux à deux. L'extracteur doit vaincre la somme des efforts tangentiels.
      en: The normal forces cancel in pairs. The puller has to overcome the sum of the tangential forces.

  - id: C_formula
    tex: C_{\mathrm{max}}
    ask:
      fr: Exprimer de même le couple maximal $C_{\mathrm{max}}$ transmissible en service.
      en: In the same way, express the greatest torque $C_{\mathrm{max}}$ that the fit transmits in service.
    symbols: [f, p, R, L]
    answer: service.moment_z
    also: [2*pi*R^2*L*f*p, F_formula*R]
    unit: N.m
    points: 1.5
    mistakes:
      - &arm
        id: diameter-as-arm
        answer: 4*pi*R^2*L*f*p
        credit: 0.5
        feedback:
          fr: Le bras de levier est la distance de $M$ à l'axe. Ce n'est pas un diamètre.
          en: The lever arm is the distance from $M$ to the axis. It is not a diameter.
      - &section
        id: cross-section
        answer: pi*R^2*L*f*p
        feedback:
          fr: Le rayon est constant sur la surface de contact. On n'intègre pas par rapport à lui.
          en: The radius is constant over the contact. It is not a variable of integration.
    hints:
      - fr: Seul $\mathrm{d}\vec T$ a un moment autour de l'axe. Quel est son bras de levier ?
        en: Only $\mathrm{d}\vec T$ has a moment about the axis. What is its lever arm?
    solution:
      fr: Le frottement est cette fois orthoradial. Le couple transmis est le moment des actions de contact autour de l'axe.
      en: Friction is now circumferential. The torque is the moment of the contact forces about the axis.

  - id: F_max
    ask:
      fr: Calculer l'effort de démontage $F_{\mathrm{max}}$, à la pression nominale.
      en: Calculate the removal force $F_{\mathrm{max}}$, at the nominal pressure.
    answer: F_formula
    unit: kN
    plausible: [10 kN, 800 kN]
    mistakes: [*projected, *diameter, *no-friction]
    hints:
      - fr: Un mégapascal est un newton par millimètre carré.
        en: A megapascal is a newton per square millimetre.

  - id: C_max
    ask:
      fr: Calculer le couple transmissible $C_{\mathrm{max}}$, à la pression nominale.
      en: Calculate the torque capacity $C_{\mathrm{max}}$, at the nominal pressure.
    answer: F_max*R
    also: [C_formula]
    unit: N.m
    plausible: [150 N.m, 30000 N.m]
    mistakes: [*arm, *section]
    hints:
      - {fr: Convertir les longueurs en mètres., en: Convert the lengths to metres.}
    solution:
      fr: Les deux expressions ne diffèrent que par le bras de levier.
      en: The two expressions differ only by the lever arm.

  - id: p_min
    ask:
      fr: |
        Les tolérances d'usinage peuvent réduire le serrage à $\delta$. Calculer la pression
        $p_{\mathrm{min}}$ qui en résulte, sachant que pour un arbre plein et un moyeu de même acier (formules de Lamé) :

        $$\frac{\delta}{2R} = \frac{2\,p_{\mathrm{min}}}{E}\,\frac{R_e^2}{R_e^2 - R^2}$$
      en: |
        Machining tolerances may bring the interference down to $\delta$. Calculate the resulting
        pressure $p_{\mathrm{min}}$, given that for a solid shaft and a hub of the same steel (Lamé's equations):

        $$\frac{\delta}{2R} = \frac{2\,p_{\mathrm{min}}}{E}\,\frac{R_e^2}{R_e^2 - R^2}$$
    answer: E*delta/(4*R)*(1 - R^2/R_e^2)
    unit: MPa
    plausible: [25 MPa, 110 MPa]
    mistakes:
      - id: radial-interference
        answer: 2*p_min
        credit: 0.5
        feedback:
          fr: Un facteur s'est perdu. Le serrage est donné au diamètre, pas au rayon.
          en: A factor is lost. The interference is on the diameter, not on the radius.
      - id: thick-hub
        answer: E*delta/(4*R)
        credit: 0.25
        feedback: {fr: Le moyeu n'est pas infiniment épais., en: The hub is not infinitely thick.}
    hints:
      - {fr: 'Mettre $\delta$ et $R$ dans la même unité.', en: 'Put $\delta$ and $R$ in the same unit.'}
    solution:
      fr: La pression est proportionnelle au serrage relatif $\delta/(2R)$.
      en: The pressure is proportional to the relative interference $\delta/(2R)$.

  - id: holds
    ask:
      fr: Avec ce serrage, le frettage transmet-il le couple $C_s$ sans glisser ?
      en: With that interference, does the fit transmit the torque $C_s$ without slipping?
    answer: C_max*p_min/p >= C_s
    says:
      yes: [transmet, tient, convient, transmits, holds]
      no: [glisse, glisser, glissement, slips, slipping]
    also: [2*pi*R^2*L*f*p_min >= C_s]
    hints:
      - fr: Le couple transmissible est proportionnel à la pression.
        en: The torque capacity is proportional to the pressure.
    solution:
      fr: Le couple transmissible est proportionnel à la pression. On le compare à $C_s$ dans ce cas, le plus défavorable.
      en: The torque capacity is proportional to the pressure. We compare it with $C_s$ in this, the worst case.

forms:
  isolated:
    shaft:
      words:
        name: {fr: arbre isolé, en: shaft isolated}
        action: {fr: du moyeu sur l'arbre, en: of the hub on the shaft}
    hub:
      words:
        name: {fr: moyeu isolé, en: hub isolated}
        action: {fr: de l'arbre sur le moyeu, en: of the shaft on the hub}
      contacts:
        removal: {normal: -e_r, slip: e_z}
        service: {normal: -e_r, slip: e_theta}
      questions:
        dN:
          answer: outward
          options:
            outward: removed
            inward:
              feedback:
                fr: C'est l'action du moyeu sur l'arbre.
                en: That is the action of the hub on the shaft.
          solution:
            fr: L'arbre empêche le moyeu de se resserrer. L'effort normal est donc radial, dirigé vers l'extérieur.
            en: The shaft keeps the hub from closing in, so the normal force is radial and points outwards.
        dT:
          answer: behind
          options:
            behind: removed
            ahead:
              feedback:
                fr: C'est le moyeu qui mène. L'arbre, lui, le retient.
                en: The hub is the driver. The shaft holds it back.
          hints:
            - fr: Sans frottement, comment le moyeu tournerait-il par rapport à l'arbre ?
              en: Without friction, how would the hub turn relative to the shaft?
          solution:
            fr: >-
              Le moyeu tend à prendre de l'avance sur l'arbre, donc à glisser suivant $+\vec e_\theta$.
              Le frottement s'y oppose : il est dirigé suivant $-\vec e_\theta$.
            en: >-
              The hub tends to run ahead of the shaft, that is, to slip along $+\vec e_\theta$.
              Friction opposes this: it points along $-\vec e_\theta$.
        dF:
          mistakes:
            friction-sign:
              answer: p*dS*e_r + f*p*dS*e_z
              feedback:
                fr: Revoir le sens du frottement. Comment le moyeu glisse-t-il par rapport à l'arbre ?
                en: Check the direction of friction. How does the hub slip relative to the shaft?
            pressure-sign:
              answer: -p*dS*e_r - f*p*dS*e_z
              feedback:
                fr: La pression pousse sur le moyeu. Elle ne le tire pas.
                en: Pressure pushes on the hub. It does not pull.
          solution:
            fr: Par rapport à l'arbre, le moyeu tend à glisser suivant $+\vec e_z$.
            en: Relative to the shaft, the hub tends to slip along $+\vec e_z$.
        F_formula: {answer: -removal.force_z}
        C_formula: {answer: -service.moment_z}

examples:
  - values: {R: 20 mm, L: 45 mm, p: 60 MPa, f: 0.15, R_e: 40 mm, delta: 24 µm, C_s: 900 N.m}
    answers: {F_max: 50.89 kN, C_max: 1018 N.m, p_min: 47.25 MPa, holds: non}
  - values: {isolated: hub, R: 20 mm, L: 45 mm, p: 60 MPa, f: 0.15, R_e: 40 mm, delta: 24 µm, C_s: 900 N.m}
    answers: {dF: p dS e_r - f p dS e_z, F_max: 50.89 kN, C_max: 1018 N.m}
