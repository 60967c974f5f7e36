version: 1
title: {fr: Bielle et manivelle d'un compresseur, en: Slider and crank of a compressor}
objective:
  fr: Obtenir la loi entrée-sortie d'une chaîne fermée, puis la dériver pour trouver une vitesse.
  en: Obtain the input–output law of a closed chain, then differentiate it for a velocity.
difficulty: 2
duration: 40
skills:
  - {fr: Fermeture géométrique, en: Loop closure}
  - {fr: Loi entrée-sortie, en: Input–output law}
  - {fr: Dérivation vectorielle, en: Differentiating vectors}
statement:
  fr: |
    Dans un compresseur d'air, la manivelle 1, $OA$, tourne autour de $(O, \vec{z}_0)$ et entraîne le piston 3
    par la bielle 2, $AB$. Le point $B$ du piston se déplace sur l'axe $(O, \vec{x}_0)$ du bâti 0 :
    $\overrightarrow{OB} = x\,\vec{x}_0$, avec $x > 0$. {{ given.sizes }}

    L'angle $\theta$ va de ${{ origin.axis }}$ à $\overrightarrow{OA}$, dans le sens trigonométrique. La
    manivelle tourne dans ce sens à la vitesse constante $N$, soit $\omega = \dot\theta$ en rad/s. Les
    applications numériques se font pour la valeur donnée de $\theta$.
  en: |
    In an air compressor, the crank 1, $OA$, turns about $(O, \vec{z}_0)$ and drives the piston 3 through the
    rod 2, $AB$. The piston's point $B$ moves along the axis $(O, \vec{x}_0)$ of the frame 0:
    $\overrightarrow{OB} = x\,\vec{x}_0$, with $x > 0$. {{ given.sizes }}

    The angle $\theta$ goes anticlockwise from ${{ origin.axis }}$ to $\overrightarrow{OA}$. The crank turns
    that way at the constant speed $N$, which is $\omega = \dot\theta$ in rad/s. Numerical answers are for the
    given value of $\theta$.
figure:
  file: slider-crank.svg.j2
  alt:
    fr: >-
      Schéma cinématique, x0 vers la droite et y0 vers le haut. La manivelle OA est en pivot en O ; la bielle
      AB la relie au piston, qui coulisse à droite de O sur l'axe x0. L'angle θ est compté dans le sens
      trigonométrique, de {{ origin.plain }} à OA.
    en: >-
      Kinematic diagram, with x0 to the right and y0 up. The crank OA turns about O; the rod AB links it to
      the piston, which slides along x0 on the right of O. The angle θ goes anticlockwise from
      {{ origin.plain }} to OA.

parameters:
  R: {from: 25 mm, to: 60 mm, step: 1 mm, label: {fr: rayon de la manivelle, en: crank radius}}
  L: {from: 3*R, to: 4.5*R, step: 2 mm, label: {fr: longueur de la bielle, en: length of the rod}}
  theta: {from: 25°, to: 145°, step: 5°, label: {fr: angle de la manivelle, en: crank angle}}
  N: {from: 700 tr/min, to: 1800 tr/min, step: 20 tr/min, label: {fr: vitesse de rotation, en: rotational speed}}
  v_adm: {values: [3 m/s, 3.5 m/s, 4 m/s], label: {fr: vitesse moyenne admissible, en: mean speed allowed}}
constraints: [abs(x - L) > 0.04*L]
symbols:
  omega: {value: N, unit: rad/s, label: {fr: vitesse angulaire de la manivelle, en: angular velocity of the crank}}
  x_A: {value: R*cos(theta), unit: mm}
  v_long: {value: -R*omega*sin(theta), unit: m/s}
bases:
  B0: [x0, y0, z0]

questions:
  - id: closure
    points: 1.5
    ask:
      fr: Écrire l'équation de fermeture géométrique qui lie $x$ à $\theta$, sans l'angle de la bielle.
      en: Write the closure equation between $x$ and $\theta$, without the angle of the rod.
    symbols: [x, R, L, theta]
    answer: (x - R*cos(theta))^2 + R^2*sin(theta)^2 = L^2
    hints:
      - fr: >-
          Projeter $\overrightarrow{OA} + \overrightarrow{AB} = \overrightarrow{OB}$ sur $\vec{x}_0$ et
          $\vec{y}_0$.
        en: >-
          Resolve $\overrightarrow{OA} + \overrightarrow{AB} = \overrightarrow{OB}$ along $\vec{x}_0$ and
          $\vec{y}_0$.
      - fr: L'angle de la bielle disparaît grâce à $\cos^2\varphi + \sin^2\varphi = 1$.
        en: The rod's angle goes away with $\cos^2\varphi + \sin^2\varphi = 1$.
    solution:
      fr: |
        On note $\varphi$ l'angle de $\vec{x}_0$ à $\overrightarrow{AB}$. La chaîne se ferme par
        $\overrightarrow{AB} = \overrightarrow{OB} - \overrightarrow{OA}$, avec :

        $$\overrightarrow{OA} = {{ origin.OA }}$$

        On projette sur $\vec{x}_0$, puis sur $\vec{y}_0$ :

        $$L\cos\varphi = x {{ origin.run }} \qquad L\sin\varphi = {{ origin.rise }}$$

        On élève au carré et on additionne ; $\varphi$ disparaît, car $\cos^2\varphi + \sin^2\varphi = 1$.
        {{ given.replace }}
      en: |
        Let $\varphi$ be the angle from $\vec{x}_0$ to $\overrightarrow{AB}$. The chain closes with
        $\overrightarrow{AB} = \overrightarrow{OB} - \overrightarrow{OA}$, where:

        $$\overrightarrow{OA} = {{ origin.OA }}$$

        Resolve along $\vec{x}_0$, then $\vec{y}_0$:

        $$L\cos\varphi = x {{ origin.run }} \qquad L\sin\varphi = {{ origin.rise }}$$

        Square and add; $\varphi$ goes away, since $\cos^2\varphi + \sin^2\varphi = 1$. {{ given.replace }}
    remark:
      fr: Cette équation dit simplement que la distance $AB$ est constante.
      en: This equation simply says that the distance $AB$ is constant.
    mistakes:
      - id: other-origin
        answer: (x - R*sin(theta))^2 + R^2*cos(theta)^2 = L^2
        credit: 0.5
        feedback: &origin
          fr: Revoyez à partir de quel axe l'angle $\theta$ est mesuré.
          en: Check from which axis the angle $\theta$ is measured.
      - id: right-angle
        answer: x^2 = R^2 + L^2
        feedback:
          fr: Le triangle $OAB$ n'est rectangle en $A$ que dans deux positions particulières.
          en: The triangle $OAB$ only has a right angle at $A$ in two special positions.

  - id: x_formula
    tex: x
    ask: {fr: Exprimer la position $x$ du piston., en: Express the position $x$ of the piston.}
    symbols: [R, L, theta]
    answer: R*cos(theta) + sqrt(L^2 - R^2*sin(theta)^2)
    unit: m
    hints:
      - fr: L'équation $AB^2 = L^2$ a deux racines ; de quel côté de $A$ le piston se trouve-t-il ?
        en: The equation $AB^2 = L^2$ has two roots; on which side of $A$ is the piston?
    solution:
      fr: |
        La bielle garde sa longueur, $AB^2 = L^2$, d'où :

        $$(x {{ origin.run }})^2 = L^2 - {{ origin.square }} \quad\Rightarrow\quad x {{ origin.run }} = \pm\sqrt{L^2 - {{ origin.square }} }$$

        Le piston reste à droite de $A$ : on garde la racine positive. {{ given.replace }}
      en: |
        The rod keeps its length, $AB^2 = L^2$, so:

        $$(x {{ origin.run }})^2 = L^2 - {{ origin.square }} \quad\Rightarrow\quad x {{ origin.run }} = \pm\sqrt{L^2 - {{ origin.square }} }$$

        The piston stays on the right of $A$, so we keep the positive root. {{ given.replace }}
    remark:
      fr: Aux points morts, $x$ vaut $L + R$ et $L - R$ ; la course $2R$ ne dépend pas de la bielle.
      en: At the dead centres $x$ is $L + R$ and $L - R$; the stroke $2R$ does not depend on the rod.
    mistakes:
      - id: long-rod
        answer: x_A + L
        credit: 0.25
        feedback: &long-rod
          fr: Ce résultat néglige l'inclinaison de la bielle.
          en: That result neglects the slope of the rod.
      - id: other-root
        answer: 2*x_A - x_formula
        feedback:
          fr: Cette racine place le piston de l'autre côté de $O$.
          en: That root puts the piston on the other side of $O$.

  - id: V_A
    tex: \vec{V}_{A \in 1/0}
    ask:
      fr: Exprimer la vitesse du point $A$ par rapport au bâti.
      en: Express the velocity of the point $A$ relative to the frame.
    basis: [x0, y0, z0]
    symbols: [R, omega, theta]
    answer: -R*omega*sin(theta)*x0 + R*omega*cos(theta)*y0
    unit: m/s
    hints:
      - fr: Dériver les composantes de $\overrightarrow{OA}$, sans oublier que $\theta$ dépend du temps.
        en: Differentiate the components of $\overrightarrow{OA}$, remembering that $\theta$ depends on time.
    solution:
      fr: |
        Le point $O$ et la base $(\vec{x}_0, \vec{y}_0, \vec{z}_0)$ sont fixes : on dérive les composantes de
        $\overrightarrow{OA}$, avec $\dot\theta = \omega$. {{ given.radius }}

        $$\vec{V}_{A \in 1/0} = \frac{\mathrm{d}}{\mathrm{d}t}\left({{ origin.OA }}\right) \qquad \frac{\mathrm{d}\cos\theta}{\mathrm{d}t} = -\omega\sin\theta \qquad \frac{\mathrm{d}\sin\theta}{\mathrm{d}t} = \omega\cos\theta$$
      en: |
        The point $O$ and the basis $(\vec{x}_0, \vec{y}_0, \vec{z}_0)$ are fixed, so we differentiate the
        components of $\overrightarrow{OA}$, with $\dot\theta = \omega$. {{ given.radius }}

        $$\vec{V}_{A \in 1/0} = \frac{\mathrm{d}}{\mathrm{d}t}\left({{ origin.OA }}\right) \qquad \frac{\mathrm{d}\cos\theta}{\mathrm{d}t} = -\omega\sin\theta \qquad \frac{\mathrm{d}\sin\theta}{\mathrm{d}t} = \omega\cos\theta$$
    remark:
      fr: Cette vitesse est perpendiculaire à $OA$, et sa norme $R\,\omega$ est constante.
      en: This velocity is perpendicular to $OA$, and its magnitude $R\,\omega$ is constant.
    mistakes:
      - id: reversed
        answer: -V_A
        feedback:
          fr: Ce vecteur ferait tourner la manivelle dans le sens horaire.
          en: That vector would turn the crank clockwise.

  - id: v_formula
    tex: v
    points: 1.5
    ask:
      fr: Exprimer, avec son signe, la vitesse $v = \dot{x}$ du piston.
      en: Express, with its sign, the velocity $v = \dot{x}$ of the piston.
    symbols: [R, L, omega, theta]
    answer: -R*omega*sin(theta)*(1 + R*cos(theta)/sqrt(L^2 - R^2*sin(theta)^2))
    also: ["omega*diff(x_formula, theta)"]
    unit: m/s
    hints:
      - fr: >-
          On a $\dot{x} = \omega\,\mathrm{d}x/\mathrm{d}\theta$, et la dérivée de $\sqrt{u}$ est
          $u'/(2\sqrt{u})$.
        en: >-
          We have $\dot{x} = \omega\,\mathrm{d}x/\mathrm{d}\theta$, and the derivative of $\sqrt{u}$ is
          $u'/(2\sqrt{u})$.
    solution:
      fr: |
        La position $x = {{ origin.x }} + \sqrt{L^2 - {{ origin.square }} }$ ne dépend du temps que par
        $\theta$. On dérive cette fonction composée, avec $(\sqrt{u})' = u'/(2\sqrt{u})$ :

        $$v = \omega\,\frac{\mathrm{d}x}{\mathrm{d}\theta} = \omega\left({{ origin.slope }} \frac{2R^2\sin\theta\cos\theta}{2\sqrt{L^2 - {{ origin.square }} } }\right)$$

        On met en facteur le premier terme. {{ given.replace }}
      en: |
        The position $x = {{ origin.x }} + \sqrt{L^2 - {{ origin.square }} }$ depends on time through $\theta$
        alone. Use the chain rule, with $(\sqrt{u})' = u'/(2\sqrt{u})$:

        $$v = \omega\,\frac{\mathrm{d}x}{\mathrm{d}\theta} = \omega\left({{ origin.slope }} \frac{2R^2\sin\theta\cos\theta}{2\sqrt{L^2 - {{ origin.square }} } }\right)$$

        Factor out the first term. {{ given.replace }}
    remark:
      fr: Avec une bielle très longue, la parenthèse tend vers 1 et le mouvement devient sinusoïdal.
      en: With a very long rod, the bracket tends to 1 and the motion becomes sinusoidal.
    mistakes:
      - {id: long-rod, answer: v_long, credit: 0.25, feedback: *long-rod}
      - id: root-sign
        answer: 2*v_long - v_formula
        credit: 0.5
        feedback: &root-sign
          fr: Revoyez le signe de la dérivée de la racine.
          en: Check the sign of the derivative of the root.

  - id: x
    label: {fr: position du piston, en: position of the piston}
    ask: {fr: Calculer la position $x$ du piston., en: Calculate the position $x$ of the piston.}
    answer: x_formula
    unit: mm
    tolerance: 0.5%
    plausible: [45 mm, 340 mm]
    hints:
      - fr: Le résultat est compris entre $L - R$ et $L + R$.
        en: The result lies between $L - R$ and $L + R$.
    solution:
      fr: On ajoute à l'abscisse de $A$ la projection de la bielle sur l'axe du piston.
      en: Add the projection of the rod on the piston's axis to the abscissa of $A$.
    mistakes:
      - {id: long-rod, answer: x_A + L, credit: 0.25, feedback: *long-rod}

  - id: v
    ask:
      fr: Calculer, avec son signe, la vitesse $v = \dot{x}$ du piston.
      en: Calculate, with its sign, the velocity $v = \dot{x}$ of the piston.
    answer: v_formula
    unit: m/s
    plausible: [-13 m/s, 13 m/s]
    hints:
      - {fr: Convertir la vitesse de rotation en rad/s., en: Convert the rotational speed to rad/s.}
    solution:
      fr: La vitesse est la dérivée de la position ; la vitesse de rotation doit y être en rad/s.
      en: The velocity is the derivative of the position; the rotational speed must be in rad/s.
    remark:
      fr: >-
        {% if v < 0 %}La vitesse est négative, donc le piston revient vers $O$ ; c'est
        l'aspiration.{% else %}La vitesse est positive, donc le piston s'éloigne de $O$ ; c'est la
        compression.{% endif %}
      en: >-
        {% if v < 0 %}The velocity is negative, so the piston comes back towards $O$; this is the suction
        stroke.{% else %}The velocity is positive, so the piston moves away from $O$; this is the compression
        stroke.{% endif %}
    plot:
      file: slider-crank-velocity.svg.j2
      alt:
        fr: >-
          La vitesse du piston sur un tour, comparée à la sinusoïde que donnerait une bielle infinie. Elles
          s'annulent toutes deux aux points morts.
        en: >-
          The piston's velocity over a turn, beside the sine wave that an infinite rod would give. Both are
          zero at the dead centres.
    mistakes:
      - {id: long-rod, answer: v_long, credit: 0.25, feedback: *long-rod}
      - {id: root-sign, answer: 2*v_long - v, credit: 0.5, feedback: *root-sign}

  - id: v_m
    ask:
      fr: >-
        Calculer la vitesse moyenne $v_m$ du piston, distance qu'il parcourt en un tour divisée par la durée
        du tour.
      en: >-
        Calculate the mean piston speed $v_m$: the distance that it covers in one turn, divided by the time of
        that turn.
    answer: 2*R*omega/pi
    unit: m/s
    plausible: [1 m/s, 8 m/s]
    hints:
      - fr: En un tour, le piston fait un aller et un retour.
        en: In one turn, the piston goes out and comes back.
    solution:
      fr: |
        En un tour, qui dure $2\pi/\omega$, le piston parcourt deux fois sa course $2R$ :

        $$v_m = \frac{2 \times 2R}{2\pi/\omega}$$
      en: |
        In one turn, which lasts $2\pi/\omega$, the piston covers its stroke $2R$ twice:

        $$v_m = \frac{2 \times 2R}{2\pi/\omega}$$
    mistakes:
      - id: one-stroke
        answer: v_m/2
        credit: 0.5
        feedback:
          fr: En un tour, le piston parcourt deux fois sa course, qui vaut deux rayons de manivelle.
          en: In one turn the piston covers its stroke twice, and the stroke is two crank radii.

  - id: holds
    points: 0.5
    ask:
      fr: >-
        Pour ménager les segments, la vitesse moyenne du piston ne doit pas dépasser $v_\mathrm{adm}$. Le
        régime convient-il ?
      en: >-
        To spare the rings, the mean piston speed must not exceed $v_\mathrm{adm}$. Is the running speed
        acceptable?
    answer: v_m <= v_adm
    says:
      yes: [convient, acceptable, admissible, suitable]
      no: [trop rapide, inacceptable, too fast, unacceptable]
    hints:
      - fr: Le critère porte sur la vitesse moyenne, pas sur la vitesse à un instant.
        en: The criterion is on the mean speed, not on the speed at one instant.
    solution:
      fr: L'usure des segments croît avec la distance qu'ils parcourent par seconde.
      en: The rings wear with the distance that they cover each second.

forms:
  origin:
    outer:
      words:
        name: {fr: depuis le point mort haut, en: from top dead centre}
        axis: \vec{x}_0
        plain: x0
        OA: R\cos\theta\,\vec{x}_0 + R\sin\theta\,\vec{y}_0
        x: R\cos\theta
        run: -R\cos\theta
        rise: -R\sin\theta
        square: R^2\sin^2\theta
        slope: -R\sin\theta -
    across:
      words:
        name: {fr: depuis la perpendiculaire, en: from the perpendicular}
        axis: \vec{y}_0
        plain: y0
        OA: -R\sin\theta\,\vec{x}_0 + R\cos\theta\,\vec{y}_0
        x: -R\sin\theta
        run: +R\sin\theta
        rise: -R\cos\theta
        square: R^2\cos^2\theta
        slope: -R\cos\theta +
      parameters:
        theta: {from: 20°, to: 65°}
      symbols:
        x_A: -R*sin(theta)
        v_long: -R*omega*cos(theta)
      questions:
        closure:
          answer: (x + R*sin(theta))^2 + R^2*cos(theta)^2 = L^2
          mistakes: {other-origin: {answer: &outer (x - R*cos(theta))^2 + R^2*sin(theta)^2 = L^2}}
        x_formula: {answer: sqrt(L^2 - R^2*cos(theta)^2) - R*sin(theta)}
        V_A: {answer: -R*omega*cos(theta)*x0 - R*omega*sin(theta)*y0}
        v_formula: {answer: -R*omega*cos(theta)*(1 - R*sin(theta)/sqrt(L^2 - R^2*cos(theta)^2))}
    inner:
      words:
        name: {fr: depuis le point mort bas, en: from bottom dead centre}
        axis: -\vec{x}_0
        plain: −x0
        OA: -R\cos\theta\,\vec{x}_0 - R\sin\theta\,\vec{y}_0
        x: -R\cos\theta
        run: +R\cos\theta
        rise: R\sin\theta
        square: R^2\sin^2\theta
        slope: R\sin\theta -
      symbols:
        x_A: -R*cos(theta)
        v_long: R*omega*sin(theta)
      questions:
        closure:
          answer: (x + R*cos(theta))^2 + R^2*sin(theta)^2 = L^2
          mistakes: {other-origin: {answer: *outer}}
        x_formula: {answer: sqrt(L^2 - R^2*sin(theta)^2) - R*cos(theta)}
        V_A: {answer: R*omega*sin(theta)*x0 - R*omega*cos(theta)*y0}
        v_formula: {answer: R*omega*sin(theta)*(1 - R*cos(theta)/sqrt(L^2 - R^2*sin(theta)^2))}
  given:
    lengths:
      words:
        name: {fr: rayon et bielle, en: radius and rod}
        sizes: {fr: On donne $OA = R$ et $AB = L$., en: We are given $OA = R$ and $AB = L$.}
        replace: ''
        radius: ''
    stroke:
      words:
        name: {fr: course et bielle, en: stroke and rod}
        sizes:
          fr: >-
            On donne la course $c$ du piston, entre ses deux positions extrêmes, et $AB = L$. On note $R$ la
            longueur $OA$.
          en: >-
            We are given the piston's stroke $c$, between its two end positions, and $AB = L$. The length $OA$
            is written $R$.
        replace: &stroke
          fr: La course est le diamètre du cercle que décrit $A$, donc $R = c/2$.
          en: The stroke is the diameter of the circle that $A$ describes, so $R = c/2$.
        radius: *stroke
      parameters:
        c: {from: 50 mm, to: 120 mm, step: 2 mm, label: {fr: course du piston, en: piston stroke}}
        L: {from: 1.5*c, to: 2.25*c}
      symbols:
        R: {value: c/2, unit: mm}
      questions:
        closure: {symbols: [x, c, L, theta]}
        x_formula: {symbols: [c, L, theta]}
        V_A: {symbols: [c, omega, theta]}
        v_formula: {symbols: [c, L, omega, theta]}
    ratio:
      words:
        name: {fr: rayon et rapport de bielle, en: radius and rod ratio}
        sizes:
          fr: On donne $OA = R$ et le rapport $\lambda = L/R$, où $L$ est la longueur $AB$.
          en: We are given $OA = R$ and the ratio $\lambda = L/R$, where $L$ is the length $AB$.
        replace: {fr: On remplace $L$ par $\lambda R$., en: Put $\lambda R$ for $L$.}
        radius: ''
      parameters:
        lambda: {from: 3, to: 4.5, step: 0.1, label: {fr: rapport de bielle, en: rod ratio}}
      symbols:
        L: {value: lambda*R, unit: mm}
      questions:
        closure: {symbols: [x, R, lambda, theta]}
        x_formula: {symbols: [R, lambda, theta]}
        v_formula: {symbols: [R, lambda, omega, theta]}

examples:
  - values: {R: 40 mm, L: 140 mm, theta: 50°, N: 3000 tr/min}
    answers: {x: 162.3 mm, v: -11.44 m/s, v_m: 8 m/s}
