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
    sur l'arbre, qu'il serre en refroidissant. La pression $p$ est uniforme sur le contact,
    un cylindre de {{ given.size }}.
    On se place à la limite du glissement, dans deux cas :

    - **au démontage**, un extracteur tire le moyeu dans le sens de $\vec e_z$, l'arbre étant retenu ;
    - **en service**, le moyeu entraîne l'arbre dans le sens direct autour de $(O, \vec e_z)$.

    On étudie l'action **{{ isolated.action }}** en un point $M$ du contact, dans la base cylindrique
    $(\vec e_r, \vec e_\theta, \vec e_z)$.
  en: |
    In a conveyor gearbox, the hub of a gear is shrunk on: it is heated, slid over the shaft, and
    grips it as it cools. The pressure $p$ is uniform over the contact, a cylinder of
    {{ given.size }}. Slip is about to
    start, in two cases:

    - **on removal**, a puller draws the hub along $\vec e_z$ while the shaft is held;
    - **in service**, the hub drives the shaft in the positive direction about $(O, \vec e_z)$.

    We study the action **{{ isolated.action }}** at a point $M$ of the contact, in the cylindrical
    basis $(\vec e_r, \vec e_\theta, \vec e_z)$.
figure:
  file: shrink-fit.svg.j2
  alt:
    fr: >-
      À gauche, coupe d'un moyeu tiré suivant ez sur son arbre ; le contact est un cylindre de
      {{ given.plain }}, centré en O. À droite, vue en bout, ez vers le lecteur, er vers l'extérieur et eθ
      dans le sens direct : le couple tourne le moyeu dans le sens direct.{% if arrows_asked %} Au point M
      du contact, les flèches sont {{ letters.outward }} vers l'extérieur, {{ letters.inward }} vers l'axe,
      {{ letters.ahead }} dans le sens direct, {{ letters.behind }} dans l'autre sens.{% endif %}
    en: >-
      Left, a section of a hub pulled along ez on its shaft; the contact is a cylinder of {{ given.plain }},
      centred on O. Right, an end view with ez towards the reader, er outwards and eθ anticlockwise: the
      torque turns the hub anticlockwise.{% if arrows_asked %} At the point M of the contact, the arrows are
      {{ letters.outward }} outwards, {{ letters.inward }} towards the axis, {{ letters.ahead }}
      anticlockwise and {{ letters.behind }} clockwise.{% endif %}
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
      fr: >-
        On isole l'arbre. Le moyeu étant tiré suivant $+\vec e_z$, l'arbre tend à glisser par rapport à lui
        suivant $-\vec e_z$.
      en: >-
        Isolate the shaft. As the hub is pulled along $+\vec e_z$, the shaft tends to slip on it along
        $-\vec e_z$.

  - id: F_formula
    tex: F_{\mathrm{max}}
    ask:
      fr: Par intégration, exprimer l'effort axial $F_{\mathrm{max}}$ qui fait glisser le moyeu.
      en: By integration, express the axial force $F_{\mathrm{max}}$ that makes the hub slip.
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
      fr: >-
        En deux points diamétralement opposés, les efforts normaux se compensent. Il reste les efforts
        tangentiels, tous parallèles à l'axe. L'équilibre axial du moyeu montre que l'extracteur doit
        vaincre leur somme : $F_{\mathrm{max}} = |F_z|$.
      en: >-
        At two diametrically opposite points, the normal forces cancel. What remains is the tangential
        forces, all parallel to the axis. The axial equilibrium of the hub shows that the puller has to
        overcome their sum: $F_{\mathrm{max}} = |F_z|$.
    remark:
      fr: C'est le produit de $f\,p$ par l'aire réelle du contact.
      en: This is $f\,p$ times the real area of the contact.

  - id: C_formula
    tex: C_{\mathrm{max}}
    ask:
      fr: Exprimer le couple maximal $C_{\mathrm{max}}$ transmissible en service.
      en: Express the greatest torque $C_{\mathrm{max}}$ that the fit transmits in service.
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
      fr: >-
        On isole {{ isolated.body }}. En service, le glissement serait une rotation : le frottement est
        orthoradial. Les efforts normaux rencontrent l'axe, et n'ont pas de moment autour de lui. Le couple
        transmis est le moment du frottement : $C_{\mathrm{max}} = |M_z|$.
      en: >-
        Isolate {{ isolated.body }}. In service the slip would be a rotation, so friction is
        circumferential. The normal forces meet the axis, and have no moment about it. The torque is the
        moment of friction: $C_{\mathrm{max}} = |M_z|$.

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
    solution:
      fr: À la limite du glissement, tout le cylindre de contact subit le frottement axial $f\,p$ par unité d'aire.
      en: At the point of slipping, the whole cylinder of contact bears the axial friction $f\,p$ per unit area.
    remark:
      fr: Un tel effort demande un extracteur hydraulique ou une presse.
      en: Such a force calls for a hydraulic puller or a press.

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
      fr: >-
        En service, les efforts de frottement ont la même intensité qu'au démontage, et leurs normes ont
        pour somme $F_{\mathrm{max}}$. Ils sont orthoradiaux, et ont tous le bras de levier $R$.
      en: >-
        In service, the friction forces are as large as on removal, and their magnitudes add up to
        $F_{\mathrm{max}}$. They are circumferential, and all have the lever arm $R$.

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
      fr: |
        On multiplie la relation de Lamé par $E/2$, puis par l'inverse de la fraction des rayons :
        $$\frac{E\,\delta}{4R} = p_{\mathrm{min}}\,\frac{R_e^2}{R_e^2 - R^2}, \qquad p_{\mathrm{min}} = \frac{E\,\delta}{4R}\,\frac{R_e^2 - R^2}{R_e^2}$$
      en: |
        Multiply Lamé's relation by $E/2$, then by the inverse of the fraction of radii:
        $$\frac{E\,\delta}{4R} = p_{\mathrm{min}}\,\frac{R_e^2}{R_e^2 - R^2}, \qquad p_{\mathrm{min}} = \frac{E\,\delta}{4R}\,\frac{R_e^2 - R^2}{R_e^2}$$
    remark:
      fr: 'La pression est proportionnelle au serrage : quelques micromètres comptent, d''où des tolérances fines.'
      en: 'The pressure is proportional to the interference: a few micrometres matter, hence tight tolerances.'

  - id: holds
    ask:
      fr: Au plus petit serrage, le frettage transmet-il le couple $C_s$ sans glisser ?
      en: At the least interference, does the fit transmit the torque $C_s$ without slipping?
    answer: C_max*p_min/p >= C_s
    says:
      yes: [transmet, tient, convient, transmits, holds]
      no: [glisse, glisser, glissement, slips, slipping]
    also: [2*pi*R^2*L*f*p_min >= C_s]
    hints:
      - fr: Le couple transmissible est proportionnel à la pression.
        en: The torque capacity is proportional to the pressure.
    solution:
      fr: >-
        Le couple transmissible est proportionnel à la pression. Il vaut $C_{\mathrm{max}}$ sous $p$, donc
        $C_{\mathrm{max}}\,p_{\mathrm{min}}/p$ sous $p_{\mathrm{min}}$. C'est ce cas, le plus défavorable,
        que l'on compare à $C_s$.
      en: >-
        The torque capacity is proportional to the pressure. It is $C_{\mathrm{max}}$ under $p$, hence
        $C_{\mathrm{max}}\,p_{\mathrm{min}}/p$ under $p_{\mathrm{min}}$. This worst case is the one to
        compare with $C_s$.

forms:
  isolated:
    shaft:
      words:
        name: {fr: arbre isolé, en: shaft isolated}
        action: {fr: du moyeu sur l'arbre, en: of the hub on the shaft}
        body: {fr: l'arbre, en: the shaft}
    hub:
      words:
        name: {fr: moyeu isolé, en: hub isolated}
        action: {fr: de l'arbre sur le moyeu, en: of the shaft on the hub}
        body: {fr: le moyeu, en: the hub}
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
            fr: On isole le moyeu. Par rapport à l'arbre, il tend à glisser suivant $+\vec e_z$.
            en: Isolate the hub. Relative to the shaft, it tends to slip along $+\vec e_z$.
        F_formula: {answer: -removal.force_z}
        C_formula: {answer: -service.moment_z}
  given:
    radius:
      words:
        name: {fr: rayon, en: radius}
        size: {fr: rayon $R$ et de longueur $L$, en: radius $R$ and length $L$}
        plain: {fr: rayon R et de longueur L, en: radius R and length L}
    diameter:
      words:
        name: {fr: diamètre, en: diameter}
        size: {fr: diamètre $D = 2R$ et de longueur $L$, en: diameter $D = 2R$ and length $L$}
        plain: {fr: diamètre D et de longueur L, en: diameter D and length L}
      parameters:
        D: &shaft {from: 30 mm, to: 80 mm, step: 2 mm, label: {fr: diamètre de l'arbre, en: shaft diameter}}
        L: {from: 0.9*D, to: 1.5*D}
        R_e: &hub {from: 0.85*D, to: 1.05*D}
        delta: &interference
          from: 1.1*p*D/(E*(1 - D^2/(4*R_e^2)))
          to: 1.8*p*D/(E*(1 - D^2/(4*R_e^2)))
        C_s: {from: 0.75*f*p*D^2*L, to: 1.5*f*p*D^2*L}
      symbols:
        R: {value: D/2, unit: mm}
      contacts:
        removal: &by-diameter {point: D/2*e_r + z*e_z}
        service: *by-diameter
      questions:
        F_formula: {symbols: [f, p, D, L]}
        C_formula: {symbols: [f, p, D, L]}
    slender:
      words:
        name: {fr: longueur relative, en: relative length}
        size: {fr: diamètre $D = 2R$ et de longueur $L = kD$, en: diameter $D = 2R$ and length $L = kD$}
        plain: {fr: diamètre D et de longueur kD, en: diameter D and length kD}
      parameters:
        D: *shaft
        k: {from: 0.9, to: 1.5, step: 0.1, label: {fr: longueur rapportée au diamètre, en: length over diameter}}
        R_e: *hub
        delta: *interference
        C_s: {from: 0.75*f*p*k*D^3, to: 1.5*f*p*k*D^3}
      symbols:
        R: {value: D/2, unit: mm}
        L: {value: k*D, unit: mm}
      contacts:
        removal: &by-ratio {point: D/2*e_r + z*e_z, over: {z: [-k*D/2, k*D/2]}}
        service: *by-ratio
      questions:
        F_formula: {symbols: [f, p, D, k]}
        C_formula: {symbols: [f, p, D, k]}
    half:
      words:
        name: {fr: demi-longueur, en: half-length}
        size: {fr: rayon $R$ et de longueur $L = 2a$, en: radius $R$ and length $L = 2a$}
        plain: {fr: rayon R et de longueur 2a, en: radius R and length 2a}
      parameters:
        a: {from: 0.9*R, to: 1.5*R, step: 1 mm, label: {fr: demi-longueur frettée, en: half-length of the fit}}
        C_s: {from: 6*f*p*R^2*a, to: 12*f*p*R^2*a}
      symbols:
        L: {value: 2*a, unit: mm}
      contacts:
        removal: &by-half {over: {z: [-a, a]}}
        service: *by-half
      questions:
        F_formula: {symbols: [f, p, R, a]}
        C_formula: {symbols: [f, p, R, a]}
  names:
    usual:
      words: {name: 'p, f'}
    other:
      words: {name: 'q, μ'}
      rename: {p: q, p_min: q_min, f: mu}

examples:
  - values: {R: 20 mm, L: 45 mm, p: 60 MPa, f: 0.15, R_e: 40 mm, delta: 24 µm, C_s: 900 N.m}
    answers: {F_max: 50.89 kN, C_max: 1018 N.m, p_min: 47.25 MPa, holds: non}
  - values: {isolated: hub, R: 20 mm, L: 45 mm, p: 60 MPa, f: 0.15, R_e: 40 mm, delta: 24 µm, C_s: 900 N.m}
    answers: {dF: p dS e_r - f p dS e_z, F_max: 50.89 kN, C_max: 1018 N.m}
