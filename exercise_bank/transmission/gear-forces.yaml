version: 1
title: {fr: Efforts sur un pignon hélicoïdal, en: Forces on a helical pinion}
objective:
  fr: Décomposer l'effort de denture d'un engrenage hélicoïdal et en mesurer l'effet sur l'arbre.
  en: Resolve the tooth force of a helical gear and see what it does to the shaft.
difficulty: 2
duration: 40
skills:
  - {fr: Efforts dans un engrenage, en: Gear forces}
  - {fr: Moment d'une force, en: Moment of a force}
  - {fr: Choix d'un composant, en: Selecting a component}
statement:
  fr: |
    Le pignon d'entrée du réducteur d'un malaxeur a $Z$ dents hélicoïdales. Le moteur lui fournit
    {{ given.motor }} et le fait tourner à vitesse constante dans le sens positif autour de $(O, \vec{z})$.
    {{ given.teeth }}

    Le pignon mène une roue. On ramène leur contact, sans frottement, au point $I$ du cylindre primitif de
    diamètre $d$, avec $\overrightarrow{OI} = {{ mesh.OI }}$. L'hélice est {{ mesh.hand }} : en $I$, la dent
    est dirigée selon $\vec{u} = {{ given.cos }}\,\vec{z} {{ mesh.lean }} {{ given.sin }}\,{{ mesh.across }}$.

    On note $\vec{F}$ **l'action de la roue sur le pignon**, et $F_t$, $F_r$ et $F_a$ les valeurs absolues de
    ses composantes tangentielle, radiale et axiale.
  en: |
    The input pinion of a mixer's reducer has $Z$ helical teeth. The motor gives it {{ given.motor }} and
    turns it at constant speed in the positive direction about $(O, \vec{z})$. {{ given.teeth }}

    The pinion drives a wheel. Their frictionless contact is reduced to the point $I$ of the pitch cylinder,
    of diameter $d$, with $\overrightarrow{OI} = {{ mesh.OI }}$. The helix is {{ mesh.hand }}: at $I$, the
    tooth runs along $\vec{u} = {{ given.cos }}\,\vec{z} {{ mesh.lean }} {{ given.sin }}\,{{ mesh.across }}$.

    $\vec{F}$ is **the force of the wheel on the pinion**, and $F_t$, $F_r$ and $F_a$ are the magnitudes of
    its tangential, radial and axial components.
figure:
  file: gear-forces.svg.j2
  alt:
    fr: >-
      À gauche, le pignon vu de bout, z vers le lecteur, x à droite et y en haut. Il tourne dans le sens
      trigonométrique et touche la roue en I, {{ mesh.where }}. À droite, le pignon vu depuis la roue ; ses
      dents, en hélice {{ mesh.hand }}, sont dirigées selon le vecteur u de l'énoncé.
    en: >-
      Left, the pinion seen end on, with z towards the reader, x to the right and y up. It turns anticlockwise
      and touches the wheel at I, {{ mesh.where }}. Right, the pinion seen from the wheel; its {{ mesh.hand }}
      teeth run along the vector u of the statement.

tables:
  bearings:
    a: {name: R1, F_adm: 0.5 kN}
    b: {name: R2, F_adm: 0.8 kN}
    c: {name: R3, F_adm: 1.2 kN}
    d: {name: R4, F_adm: 1.7 kN}
    e: {name: R5, F_adm: 2.4 kN}
    f: {name: R6, F_adm: 3.6 kN}
parameters:
  C: {from: 40 N.m, to: 220 N.m, step: 5 N.m, label: {fr: couple moteur, en: driving torque}}
  Z: {from: 17, to: 33, label: {fr: nombre de dents, en: number of teeth}}
  m_n: {values: [2 mm, 2.5 mm, 3 mm, 4 mm], label: {fr: module normal, en: normal module}}
  beta: {from: 12°, to: 30°, step: 1°, label: {fr: angle d'hélice, en: helix angle}}
  alpha: {values: [17.5°, 20°, 22.5°, 25°], label: {fr: angle de pression normal, en: normal pressure angle}}
constraints: [F_t < 7 kN]
symbols:
  axial: {value: F_t*tan(beta), unit: N}
  radial: {value: F_t*tan(alpha)/cos(beta), unit: N}
  bearing: {row: bearings.F_adm >= F_a}

questions:
  - id: F_t_formula
    tex: F_t
    ask: {fr: Exprimer l'effort tangentiel $F_t$., en: Express the tangential force $F_t$.}
    symbols: [C, m_n, Z, beta]
    answer: 2*C*cos(beta)/(m_n*Z)
    unit: N
    hints:
      - fr: Isoler l'arbre et son pignon. Une seule composante de $\vec{F}$ a un moment autour de l'axe.
        en: Isolate the shaft and its pinion. Only one component of $\vec{F}$ has a moment about the axis.
      - fr: La circonférence primitive compte $Z$ pas, mesurés dans le plan perpendiculaire à l'axe.
        en: The pitch circle is $Z$ pitches long, measured in the plane perpendicular to the axis.
    solution:
      fr: |
        On isole l'arbre et son pignon, soumis au couple moteur, à $\vec{F}$ et aux paliers, supposés
        parfaits. La composante radiale coupe l'axe et la composante axiale lui est parallèle : seule $F_t$ a
        un moment autour de lui. À vitesse constante :

        $$C - F_t\,\frac{d}{2} = 0 \quad\Rightarrow\quad F_t = \frac{2C}{d}$$

        {{ given.pitch }}

        $${{ given.diameter }}$$

        {% if given == 'slope' %}Enfin, le couple moteur est $C = P/\omega$.{% endif %}
      en: |
        Isolate the shaft and its pinion, under the driving torque, $\vec{F}$ and the bearings, taken as
        perfect. The radial component meets the axis and the axial one is parallel to it, so only $F_t$ has a
        moment about it. At constant speed:

        $$C - F_t\,\frac{d}{2} = 0 \quad\Rightarrow\quad F_t = \frac{2C}{d}$$

        {{ given.pitch }}

        $${{ given.diameter }}$$

        {% if given == 'slope' %}Lastly, the driving torque is $C = P/\omega$.{% endif %}
    mistakes:
      - id: diameter-as-arm
        answer: F_t_formula/2
        credit: 0.5
        feedback: &arm
          fr: Le bras de levier de l'effort tangentiel est le rayon primitif.
          en: The lever arm of the tangential force is the pitch radius.

  - id: F
    tex: \vec{F}
    points: 2
    ask:
      fr: Exprimer l'action $\vec{F}$ de la roue sur le pignon.
      en: Express the force $\vec{F}$ of the wheel on the pinion.
    basis: [x, y, z]
    symbols: [F_t, alpha, beta]
    answer: F_t*x - radial*y + axial*z
    unit: N
    hints:
      - fr: La roue résiste à la rotation du pignon et le repousse vers son axe.
        en: The wheel resists the pinion's rotation and pushes it towards its axis.
      - fr: Sans frottement, $\vec{F}$ est perpendiculaire à la dent, donc à $\vec{u}$.
        en: With no friction, $\vec{F}$ is perpendicular to the tooth, hence to $\vec{u}$.
    solution:
      fr: |
        ![Le pignon isolé. En I, l'effort tangentiel s'oppose à la rotation et l'effort radial pointe vers O. Vus depuis la roue, les efforts tangentiel et axial ont une somme perpendiculaire à la dent.](gear-forces-actions.svg.j2 "7.5 cm")

        Le point $I$ du pignon avance selon ${{ mesh.ahead }}$. La roue, menée, résiste : la composante
        tangentielle est ${{ mesh.tangential }}$. Un contact ne peut que pousser : la composante radiale,
        ${{ mesh.radial }}$, est dirigée vers l'axe.

        Sans frottement, $\vec{F}$ est perpendiculaire à la dent. Avec $F_z$ sa composante sur $\vec{z}$ :

        $$\vec{F}\cdot\vec{u} = F_z\,{{ given.cos }} {{ mesh.dot }} F_t\,{{ given.sin }} = 0 \quad\Rightarrow\quad F_z = {{ mesh.sign }} {{ given.axial }}$$

        {{ given.pressure }}

        $${{ given.radial }}$$
      en: |
        ![The pinion isolated. At I, the tangential force opposes the rotation and the radial force points to O. Seen from the wheel, the tangential and axial forces add up to a vector perpendicular to the tooth.](gear-forces-actions.svg.j2 "7.5 cm")

        The pinion's point $I$ moves along ${{ mesh.ahead }}$. The driven wheel resists, so the tangential
        component is ${{ mesh.tangential }}$. A contact can only push, so the radial component,
        ${{ mesh.radial }}$, points to the axis.

        With no friction, $\vec{F}$ is perpendicular to the tooth. With $F_z$ its component along $\vec{z}$:

        $$\vec{F}\cdot\vec{u} = F_z\,{{ given.cos }} {{ mesh.dot }} F_t\,{{ given.sin }} = 0 \quad\Rightarrow\quad F_z = {{ mesh.sign }} {{ given.axial }}$$

        {{ given.pressure }}

        $${{ given.radial }}$$
    mistakes:
      - id: reaction
        answer: -F
        feedback: {fr: C'est l'action du pignon sur la roue., en: That is the force of the pinion on the wheel.}

  - id: M
    tex: \vec{M}
    ask:
      fr: Exprimer le moment $\vec{M}$ en $O$ de la seule composante axiale de $\vec{F}$.
      en: Express the moment $\vec{M}$ about $O$ of the axial component of $\vec{F}$ alone.
    basis: [x, y, z]
    symbols: [F_t, d, beta]
    answer: d/2*axial*x
    unit: N.m
    hints:
      - fr: Le moment en $O$ d'une force appliquée en $I$ est $\overrightarrow{OI} \wedge \vec{F}$.
        en: The moment about $O$ of a force at $I$ is $\overrightarrow{OI} \times \vec{F}$.
    solution:
      fr: |
        L'effort de denture est perpendiculaire à $\vec{u}$ et résiste à la rotation ; sa composante axiale
        est donc ${{ mesh.sign }} F_a\,\vec{z}$, avec $F_a = {{ given.axial }}$. Elle s'applique en $I$, hors
        de l'axe :

        $$\vec{M} = \overrightarrow{OI} \wedge ({{ mesh.sign }} F_a\,\vec{z}) = \left({{ mesh.OI }}\right) \wedge ({{ mesh.sign }} F_a\,\vec{z}) = {{ mesh.moment }}$$
      en: |
        The tooth force is perpendicular to $\vec{u}$ and resists the rotation, so its axial component is
        ${{ mesh.sign }} F_a\,\vec{z}$, with $F_a = {{ given.axial }}$. It acts at $I$, off the axis:

        $$\vec{M} = \overrightarrow{OI} \times ({{ mesh.sign }} F_a\,\vec{z}) = \left({{ mesh.OI }}\right) \times ({{ mesh.sign }} F_a\,\vec{z}) = {{ mesh.moment }}$$
    remark:
      fr: >-
        Ce moment, perpendiculaire à l'axe, fléchit l'arbre et charge ses paliers. Il n'existe pas en denture
        droite.
      en: >-
        This moment is perpendicular to the axis, so it bends the shaft and loads its bearings. Spur gears have none.
    mistakes:
      - {id: diameter-as-arm, answer: 2*M, credit: 0.5, feedback: {fr: Le point $I$ est à un rayon de l'axe., en: The point $I$ is one radius from the axis.}}
      - id: reversed-product
        answer: -M
        feedback:
          fr: Revoyez le sens de la composante axiale, puis l'ordre du produit vectoriel.
          en: Check the direction of the axial component, then the order of the cross product.

  - id: d
    label: {fr: diamètre primitif, en: pitch diameter}
    ask: {fr: Calculer le diamètre primitif $d$., en: Calculate the pitch diameter $d$.}
    answer: m_n*Z/cos(beta)
    unit: mm
    tolerance: 0.5%
    plausible: [30 mm, 170 mm]
    hints:
      - fr: Le diamètre primitif est le produit du nombre de dents par le module apparent.
        en: The pitch diameter is the number of teeth times the transverse module.
    solution: {fr: '{{ given.pitch }}', en: '{{ given.pitch }}'}
    mistakes:
      - id: spur-gear
        answer: m_n*Z
        feedback: &spur
          fr: Cette relation est celle d'une denture droite ; ici les dents sont inclinées.
          en: That relation is for spur teeth; these ones are inclined.

  - id: F_t
    label: {fr: effort tangentiel, en: tangential force}
    ask: {fr: Calculer l'effort tangentiel $F_t$., en: Calculate the tangential force $F_t$.}
    answer: 2*C/d
    also: [F_t_formula]
    unit: N
    plausible: [400 N, 7000 N]
    hints:
      - {fr: Convertir le diamètre primitif en mètres., en: Convert the pitch diameter to metres.}
    solution:
      fr: Le moment de $F_t$, appliqué au rayon primitif $d/2$, équilibre le couple moteur.
      en: The moment of $F_t$, which acts at the pitch radius $d/2$, balances the driving torque.
    remark:
      fr: C'est la seule composante qui transmet de la puissance.
      en: It is the only component that carries power.
    mistakes:
      - {id: diameter-as-arm, answer: F_t/2, credit: 0.5, feedback: *arm}

  - id: F_a
    ask: {fr: Calculer l'effort axial $F_a$., en: Calculate the axial force $F_a$.}
    answer: F_t*tan(beta)
    unit: N
    plausible: [80 N, 4000 N]
    hints:
      - fr: Dans le plan tangent au cylindre primitif, l'effort est perpendiculaire à la dent.
        en: In the plane tangent to the pitch cylinder, the force is perpendicular to the tooth.
    solution:
      fr: >-
        Dans le plan tangent au cylindre primitif, l'effort est perpendiculaire à la dent, d'où
        $F_a\,{{ given.cos }} = F_t\,{{ given.sin }}$.
      en: >-
        In the plane tangent to the pitch cylinder, the force is perpendicular to the tooth, so
        $F_a\,{{ given.cos }} = F_t\,{{ given.sin }}$.
    remark:
      fr: Cet effort croît vite avec l'inclinaison des dents sur l'axe, qui dépasse donc rarement 30°.
      en: This force grows fast with the teeth's angle to the axis, which is therefore seldom above 30°.
    mistakes:
      - id: other-angle
        answer: F_t/tan(beta)
        feedback:
          fr: Revoyez à partir de quelle direction l'angle de la dent est mesuré.
          en: Check from which direction the tooth's angle is measured.
      - id: sine-for-tangent
        answer: F_t*sin(beta)
        feedback:
          fr: $F_t$ est un côté du triangle des efforts, pas son hypoténuse.
          en: $F_t$ is a side of the triangle of forces, not its hypotenuse.

  - id: F_r
    ask: {fr: Calculer l'effort radial $F_r$., en: Calculate the radial force $F_r$.}
    answer: F_t*tan(alpha)/cos(beta)
    unit: N
    tolerance: 1%
    plausible: [120 N, 4200 N]
    hints:
      - fr: Dans quel plan l'angle de pression donné est-il mesuré ?
        en: In which plane is the given pressure angle measured?
    solution: {fr: '{{ given.pressure }}', en: '{{ given.pressure }}'}
    mistakes:
      - {id: spur-gear, answer: F_t*tan(alpha), feedback: *spur}

  - id: size
    ask:
      fr: |
        Un seul roulement arrête l'arbre en translation. Le tableau donne la charge axiale admissible de six
        modèles : quel est le plus petit qui convient ?

        {{ bearings }}
      en: |
        A single bearing locates the shaft axially. The table gives the axial load that six models allow:
        which is the smallest that will do?

        {{ bearings }}
    answer: bearing
    hints:
      - fr: Projeter sur $\vec{z}$ l'équilibre de l'arbre.
        en: Resolve the shaft's equilibrium along $\vec{z}$.
    solution:
      fr: >-
        On isole l'arbre. Selon $\vec{z}$, il ne subit que la composante axiale de l'effort de denture et
        l'action de ce roulement, qui reprend donc tout $F_a = {{ F_a }}$.
      en: >-
        Isolate the shaft. Along $\vec{z}$ it only receives the axial part of the tooth force and the action
        of that bearing, which therefore takes all of $F_a = {{ F_a }}$.

forms:
  given:
    normal:
      words:
        name: {fr: grandeurs normales, en: normal quantities}
        motor: &torque {fr: le couple $C$, en: the torque $C$}
        teeth:
          fr: >-
            Les dents font l'angle $\beta$ avec l'axe. Le module $m_n$ et l'angle de pression $\alpha$ sont
            mesurés dans le plan normal à la dent.
          en: >-
            The teeth make the angle $\beta$ with the axis. The module $m_n$ and the pressure angle $\alpha$
            are measured in the plane normal to the tooth.
        cos: \cos\beta
        sin: \sin\beta
        pitch:
          fr: >-
            Le pas vaut $\pi m_n$ perpendiculairement aux dents, donc $\pi m_n/\cos\beta$ le long du cercle
            primitif, qui compte $Z$ pas.
          en: >-
            The pitch is $\pi m_n$ perpendicular to the teeth, hence $\pi m_n/\cos\beta$ along the pitch circle,
            which is $Z$ pitches long.
        diameter: \pi d = Z\,\frac{\pi m_n}{\cos\beta} \quad\Rightarrow\quad d = \frac{m_n Z}{\cos\beta}
        axial: F_t\tan\beta
        pressure:
          fr: >-
            Dans le plan normal à la dent, $\vec{F}$ fait l'angle $\alpha$ avec sa projection sur le plan
            tangent, de norme $\sqrt{F_t^2 + F_a^2} = F_t/\cos\beta$.
          en: >-
            In the plane normal to the tooth, $\vec{F}$ makes the angle $\alpha$ with its projection on the
            tangent plane, of length $\sqrt{F_t^2 + F_a^2} = F_t/\cos\beta$.
        radial: \tan\alpha = \frac{F_r}{F_t/\cos\beta} \quad\Rightarrow\quad F_r = \frac{F_t\tan\alpha}{\cos\beta}
    transverse:
      words:
        name: {fr: grandeurs apparentes, en: transverse quantities}
        motor: *torque
        teeth:
          fr: >-
            Les dents font l'angle $\psi$ avec l'axe. Le module apparent $m_t$ et l'angle de pression apparent
            $\alpha_t$ sont mesurés dans le plan perpendiculaire à l'axe.
          en: >-
            The teeth make the angle $\psi$ with the axis. The transverse module $m_t$ and the transverse
            pressure angle $\alpha_t$ are measured in the plane perpendicular to the axis.
        cos: \cos\psi
        sin: \sin\psi
        pitch:
          fr: >-
            Le module apparent donne directement le pas $\pi m_t$ le long du cercle primitif, qui compte $Z$
            pas.
          en: >-
            The transverse module directly gives the pitch $\pi m_t$ along the pitch circle, which is $Z$
            pitches long.
        diameter: \pi d = Z\,\pi m_t \quad\Rightarrow\quad d = m_t Z
        axial: F_t\tan\psi
        pressure:
          fr: >-
            Dans le plan perpendiculaire à l'axe, la projection de $\vec{F}$ a pour composantes $F_t$ et
            $F_r$, et fait l'angle $\alpha_t$ avec la tangente au cercle primitif.
          en: >-
            In the plane perpendicular to the axis, the projection of $\vec{F}$ has the components $F_t$ and $F_r$,
            and makes the angle $\alpha_t$ with the tangent to the pitch circle.
        radial: \tan\alpha_t = \frac{F_r}{F_t} \quad\Rightarrow\quad F_r = F_t\tan\alpha_t
      rename: {beta: psi}
      parameters:
        m_t: {from: 2.1 mm, to: 4.4 mm, step: 0.1 mm, label: {fr: module apparent, en: transverse module}}
        m_n: removed
        alpha_t: {from: 20°, to: 27°, step: 0.5°, label: {fr: angle de pression apparent, en: transverse pressure angle}}
        alpha: removed
      symbols:
        radial: F_t*tan(alpha_t)
      questions:
        F_t_formula: {symbols: [C, m_t, Z, beta], answer: 2*C/(m_t*Z)}
        F: {symbols: [F_t, alpha_t, beta]}
        d:
          answer: m_t*Z
          mistakes:
            spur-gear: removed
            normal-plane:
              answer: m_t*Z/cos(beta)
              feedback: &normal
                fr: >-
                  La donnée est mesurée dans le plan perpendiculaire à l'axe, pas dans le plan normal à la
                  dent.
                en: >-
                  The given value is measured in the plane perpendicular to the axis, not in the plane normal to the tooth.
        F_r:
          answer: F_t*tan(alpha_t)
          mistakes:
            spur-gear: removed
            normal-plane: {answer: F_t*tan(alpha_t)/cos(beta), feedback: *normal}
    slope:
      words:
        name: {fr: puissance et pente de l'hélice, en: power and lead angle}
        motor:
          fr: la puissance $P$ à la vitesse $N$, notée $\omega$ en rad/s,
          en: the power $P$ at the speed $N$, written $\omega$ in rad/s,
        teeth:
          fr: >-
            Les dents font l'angle $\gamma$ avec le plan perpendiculaire à l'axe. Le module $m_n$ et l'angle
            de pression $\alpha$ sont mesurés dans le plan normal à la dent.
          en: >-
            The teeth make the angle $\gamma$ with the plane perpendicular to the axis. The module $m_n$ and the
            pressure angle $\alpha$ are measured in the plane normal to the tooth.
        cos: \sin\gamma
        sin: \cos\gamma
        pitch:
          fr: >-
            Le pas vaut $\pi m_n$ perpendiculairement aux dents, donc $\pi m_n/\sin\gamma$ le long du cercle
            primitif, qui compte $Z$ pas.
          en: >-
            The pitch is $\pi m_n$ perpendicular to the teeth, hence $\pi m_n/\sin\gamma$ along the pitch circle,
            which is $Z$ pitches long.
        diameter: \pi d = Z\,\frac{\pi m_n}{\sin\gamma} \quad\Rightarrow\quad d = \frac{m_n Z}{\sin\gamma}
        axial: \frac{F_t}{\tan\gamma}
        pressure:
          fr: >-
            Dans le plan normal à la dent, $\vec{F}$ fait l'angle $\alpha$ avec sa projection sur le plan
            tangent, de norme $\sqrt{F_t^2 + F_a^2} = F_t/\sin\gamma$.
          en: >-
            In the plane normal to the tooth, $\vec{F}$ makes the angle $\alpha$ with its projection on the
            tangent plane, of length $\sqrt{F_t^2 + F_a^2} = F_t/\sin\gamma$.
        radial: \tan\alpha = \frac{F_r}{F_t/\sin\gamma} \quad\Rightarrow\quad F_r = \frac{F_t\tan\alpha}{\sin\gamma}
      parameters:
        P: {values: [7.5 kW, 11 kW, 15 kW, 18.5 kW, 22 kW], label: {fr: puissance du moteur, en: motor power}}
        N: {from: 940 tr/min, to: 1480 tr/min, step: 10 tr/min, label: {fr: vitesse du pignon, en: pinion speed}}
        gamma: {from: 60°, to: 78°, step: 1°, label: {fr: pente de l'hélice, en: lead angle}}
      symbols:
        omega: {value: N, unit: rad/s, label: {fr: vitesse angulaire du pignon, en: angular velocity of the pinion}}
        C: {value: P/omega, unit: N.m}
        beta: {value: 90° - gamma, unit: °}
        axial: F_t/tan(gamma)
        radial: F_t*tan(alpha)/sin(gamma)
      questions:
        F_t_formula: {symbols: [P, omega, m_n, Z, gamma], answer: 2*P*sin(gamma)/(omega*m_n*Z)}
        F: {symbols: [F_t, alpha, gamma]}
        M: {symbols: [F_t, d, gamma]}
        d: {answer: m_n*Z/sin(gamma)}
        F_a: {answer: F_t/tan(gamma)}
        F_r: {answer: F_t*tan(alpha)/sin(gamma)}
  mesh:
    above:
      words:
        name: {fr: roue au-dessus, en: wheel above}
        where: {fr: en haut, en: at the top}
        hand: &right {fr: à droite, en: right-handed}
        OI: \frac{d}{2}\,\vec{y}
        lean: '-'
        across: \vec{x}
        ahead: -\vec{x}
        tangential: +F_t\,\vec{x}
        radial: -F_r\,\vec{y}
        dot: '-'
        sign: +
        moment: \frac{d}{2}\,F_a\,\vec{x}
    right:
      words:
        name: {fr: roue à droite, en: wheel on the right}
        where: {fr: à droite, en: on the right}
        hand: &left {fr: à gauche, en: left-handed}
        OI: \frac{d}{2}\,\vec{x}
        lean: '-'
        across: \vec{y}
        ahead: +\vec{y}
        tangential: -F_t\,\vec{y}
        radial: -F_r\,\vec{x}
        dot: +
        sign: '-'
        moment: \frac{d}{2}\,F_a\,\vec{y}
      questions:
        F: {answer: -radial*x - F_t*y - axial*z}
        M: {answer: d/2*axial*y}
    below:
      words:
        name: {fr: roue au-dessous, en: wheel below}
        where: {fr: en bas, en: at the bottom}
        hand: *right
        OI: -\frac{d}{2}\,\vec{y}
        lean: +
        across: \vec{x}
        ahead: +\vec{x}
        tangential: -F_t\,\vec{x}
        radial: +F_r\,\vec{y}
        dot: '-'
        sign: +
        moment: -\frac{d}{2}\,F_a\,\vec{x}
      questions:
        F: {answer: -F_t*x + radial*y + axial*z}
        M: {answer: -d/2*axial*x}
    left:
      words:
        name: {fr: roue à gauche, en: wheel on the left}
        where: {fr: à gauche, en: on the left}
        hand: *left
        OI: -\frac{d}{2}\,\vec{x}
        lean: +
        across: \vec{y}
        ahead: -\vec{y}
        tangential: +F_t\,\vec{y}
        radial: +F_r\,\vec{x}
        dot: +
        sign: '-'
        moment: -\frac{d}{2}\,F_a\,\vec{y}
      questions:
        F: {answer: radial*x + F_t*y - axial*z}
        M: {answer: -d/2*axial*y}

examples:
  - values: {C: 120 N.m, m_n: 3 mm, Z: 23, beta: 20°, alpha: 20°}
    answers: {d: 73.43 mm, F_t: 3268 N, F_a: 1190 N, F_r: 1266 N}
