version: 1
title: {fr: Bras d'un robot SCARA, en: Arm of a SCARA robot}
objective:
  fr: Dériver des vecteurs dans des bases mobiles pour obtenir la vitesse et l'accélération d'une pince.
  en: Differentiate vectors in moving bases to get the velocity and acceleration of a gripper.
difficulty: 2
duration: 45
skills:
  - {fr: Dérivation vectorielle, en: Differentiating vectors}
  - {fr: Composition des mouvements, en: Relative motion}
  - {fr: Torseur cinématique, en: Kinematic wrench}
statement:
  fr: |
    Un robot SCARA déplace des pièces dans un plan horizontal. Le bras 1 tourne autour de $(O, \vec{z}_0)$ par
    rapport au bâti 0, et l'avant-bras 2 autour de $(A, \vec{z}_0)$ par rapport au bras. La base orthonormée
    directe $(\vec{x}_i, \vec{y}_i, \vec{z}_0)$ est liée au solide $i$. La pince est en $B$, avec
    $\overrightarrow{OA} = L_1\,{{ links.along }}_1$ et $\overrightarrow{AB} = L_2\,{{ links.along }}_2$.

    Les angles sont positifs dans le sens trigonométrique : $\theta_1$ va de ${{ links.along }}_0$ à
    ${{ links.along }}_1$, et $\theta_2$ va **de** ${{ links.along }}_{{ elbow.start }}$ **à**
    ${{ links.along }}_{{ elbow.end }}$. Pendant la phase étudiée, $\dot\theta_1$ et $\dot\theta_2$ sont
    constantes. Les applications numériques se font dans la position donnée.
  en: |
    A SCARA robot moves parts in a horizontal plane. The arm 1 turns about $(O, \vec{z}_0)$ relative to the
    frame 0, and the forearm 2 about $(A, \vec{z}_0)$ relative to the arm. The right-handed orthonormal basis
    $(\vec{x}_i, \vec{y}_i, \vec{z}_0)$ is fixed to body $i$. The gripper is at $B$, with
    $\overrightarrow{OA} = L_1\,{{ links.along }}_1$ and $\overrightarrow{AB} = L_2\,{{ links.along }}_2$.

    Angles are positive anticlockwise: $\theta_1$ goes from ${{ links.along }}_0$ to ${{ links.along }}_1$,
    and $\theta_2$ goes **from** ${{ links.along }}_{{ elbow.start }}$ **to**
    ${{ links.along }}_{{ elbow.end }}$. In the phase that we study, $\dot\theta_1$ and $\dot\theta_2$ are
    constant. Numerical answers are for the given position.
figure:
  file: robot-arm.svg.j2
  alt:
    fr: >-
      Le robot vu de dessus, z0 vers le lecteur. Le bras OA est porté par {{ links.name }}1 et l'avant-bras AB
      par {{ links.name }}2. L'angle de l'épaule O va de {{ links.name }}0 à {{ links.name }}1, et celui du
      coude A de {{ links.name }}{{ elbow.start }} à {{ links.name }}{{ elbow.end }}, dans le sens
      trigonométrique.
    en: >-
      The robot from above, with z0 towards the reader. The arm OA lies along {{ links.name }}1 and the
      forearm AB along {{ links.name }}2. The angle at the shoulder O goes from {{ links.name }}0 to
      {{ links.name }}1, and that at the elbow A from {{ links.name }}{{ elbow.start }} to
      {{ links.name }}{{ elbow.end }}, anticlockwise.

parameters:
  L1: {from: 300 mm, to: 550 mm, step: 25 mm, label: {fr: longueur du bras, en: length of the arm}}
  L2: {from: 0.6*L1, to: 0.95*L1, step: 25 mm, label: {fr: longueur de l'avant-bras, en: length of the forearm}}
  theta1: {from: 20°, to: 40°, step: 5°, label: {fr: angle de l'épaule, en: shoulder angle}}
  theta2: {from: 35°, to: 80°, step: 5°, label: {fr: angle du coude, en: elbow angle}}
  theta1_dot: {from: 0.8 rad/s, to: 3 rad/s, step: 0.1 rad/s, label: {fr: vitesse de l'épaule, en: shoulder rate}}
  theta2_dot: {from: 1 rad/s, to: 4 rad/s, step: 0.1 rad/s, label: {fr: vitesse du coude, en: elbow rate}}
  gamma_adm: {from: 5 m/s^2, to: 10 m/s^2, step: 0.5 m/s^2, label: {fr: accélération admissible, en: acceleration allowed}}
symbols:
  heading: {value: theta1 + theta2, unit: °}
  bend: {value: theta2, unit: °}
  Omega: {value: theta1_dot + theta2_dot, unit: rad/s, tex: '\omega_2'}
  other: {value: theta2_dot, unit: rad/s}
bases:
  B0: [x0, y0, z0]
  B1: {vectors: [x1, y1, z0], angle: theta1}
  B2: {vectors: [x2, y2, z0], angle: theta2}
points: {OA: L1*x1, AB: L2*x2}
chain: {origin: O, accelerations: {theta1: 0, theta2: 0}}

questions:
  - id: position
    tex: \overrightarrow{OB}
    ask:
      fr: Exprimer le vecteur position $\overrightarrow{OB}$ dans la base du bâti.
      en: Express the position vector $\overrightarrow{OB}$ in the frame's basis.
    basis: [x0, y0, z0]
    symbols: [L1, L2, theta1, theta2]
    answer: (L1*cos(theta1) + L2*cos(heading))*x0 + (L1*sin(theta1) + L2*sin(heading))*y0
    unit: m
    hints:
      - fr: Quel angle la base 2 fait-elle avec la base 0 ?
        en: What angle does basis 2 make with basis 0?
    solution:
      fr: |
        Par la relation de Chasles,
        $\overrightarrow{OB} = L_1\,{{ links.along }}_1 + L_2\,{{ links.along }}_2$. La base 1 est tournée de
        $\psi_1 = \theta_1$ par rapport à la base 0, et la base 2 de {{ elbow.heading }}. On projette chaque
        vecteur unitaire, puis on regroupe :

        $${{ links.along }}_i = {{ links.resolved }}$$
      en: |
        Adding the two vectors, $\overrightarrow{OB} = L_1\,{{ links.along }}_1 + L_2\,{{ links.along }}_2$.
        Basis 1 is turned by $\psi_1 = \theta_1$ from basis 0, and basis 2 by {{ elbow.heading }}. Resolve
        each unit vector, then collect the terms:

        $${{ links.along }}_i = {{ links.resolved }}$$
    remark:
      fr: >-
        C'est le modèle géométrique direct du robot. On ne projette que pour lui ; les vitesses sont plus
        simples dans les bases mobiles.
      en: >-
        This is the robot's forward kinematics. Only here do we resolve; velocities are simpler in the moving
        bases.

  - id: twist
    tex: \{\mathcal{V}_{2/0}\}
    ask:
      fr: Écrire en $A$ le torseur cinématique de l'avant-bras 2 par rapport au bâti.
      en: Write the twist (kinematic wrench) of the forearm 2 relative to the frame, at $A$.
    point: A
    movable: false
    symbols: [L1, theta1_dot, theta2_dot]
    answer: {resultant: Omega*z0, moment: L1*theta1_dot*y1}
    unit: rad/s
    hints:
      - fr: Le point $A$, sur l'axe du coude, a la même vitesse sur 2 et sur 1.
        en: The point $A$, on the elbow's axis, has the same velocity on 2 as on 1.
    solution:
      fr: |
        La base 2 est tournée autour de $\vec{z}_0$ de {{ elbow.heading }} par rapport à la base 0. La
        résultante est le vecteur rotation $\vec{\Omega}_{2/0} = \dot\psi_2\,\vec{z}_0$.

        Le point $A$ est sur l'axe du pivot entre 2 et 1, donc $\vec{V}_{A \in 2/1} = \vec{0}$. On compose les
        vitesses, puis on part du point fixe $O$ :

        $$\vec{V}_{A \in 2/0} = \vec{V}_{A \in 2/1} + \vec{V}_{A \in 1/0} = \vec{\Omega}_{1/0} \wedge \overrightarrow{OA} = \dot\theta_1\,\vec{z}_0 \wedge L_1\,{{ links.along }}_1$$
      en: |
        Basis 2 is turned about $\vec{z}_0$ by {{ elbow.heading }} from basis 0. The resultant is the rotation
        vector $\vec{\Omega}_{2/0} = \dot\psi_2\,\vec{z}_0$.

        The point $A$ is on the axis of the joint between 2 and 1, so $\vec{V}_{A \in 2/1} = \vec{0}$. Add the
        velocities, then start from the fixed point $O$:

        $$\vec{V}_{A \in 2/0} = \vec{V}_{A \in 2/1} + \vec{V}_{A \in 1/0} = \vec{\Omega}_{1/0} \times \overrightarrow{OA} = \dot\theta_1\,\vec{z}_0 \times L_1\,{{ links.along }}_1$$

  - id: V
    type: vector
    tex: \vec{V}_{B \in 2/0}
    points: 1.5
    ask:
      fr: Exprimer la vitesse de la pince $B$ par rapport au bâti.
      en: Express the velocity of the gripper $B$ relative to the frame.
    symbols: [L1, L2, theta1_dot, theta2_dot]
    answer: chain.velocity_B
    unit: m/s
    hints:
      - fr: >-
          Dériver $\overrightarrow{OB}$ sans le projeter, avec
          $\mathrm{d}\vec{u}/\mathrm{d}t = \vec{\Omega} \wedge \vec{u}$.
        en: >-
          Differentiate $\overrightarrow{OB}$ without resolving it, using
          $\mathrm{d}\vec{u}/\mathrm{d}t = \vec{\Omega} \times \vec{u}$.
    solution:
      fr: Le point $O$ est fixe dans le bâti ; la vitesse de $B$ est donc la dérivée de $\overrightarrow{OB}$.
      en: The point $O$ is fixed in the frame, so the velocity of $B$ is the derivative of $\overrightarrow{OB}$.
    remark:
      fr: Chaque terme est perpendiculaire au bras qui le crée.
      en: Each term is perpendicular to the link that gives it.
    mistakes:
      - id: other-rotation
        answer: "cross(theta1_dot*z0, OA) + cross(other*z0, AB)"
        feedback: &rotation
          fr: >-
            Revoyez la vitesse de rotation de l'avant-bras par rapport au bâti ; entre quels axes $\theta_2$
            est-il mesuré ?
          en: >-
            Check the forearm's rate of rotation relative to the frame; between which axes is $\theta_2$
            measured?
      - id: fixed-elbow
        answer: "cross(Omega*z0, AB)"
        feedback: {fr: Le coude $A$ se déplace lui aussi., en: The elbow $A$ moves too.}

  - id: Gamma
    type: vector
    tex: \vec{a}_{B \in 2/0}
    points: 1.5
    ask:
      fr: Exprimer l'accélération de la pince $B$ par rapport au bâti.
      en: Express the acceleration of the gripper $B$ relative to the frame.
    symbols: [L1, L2, theta1_dot, theta2_dot]
    answer: chain.acceleration_B
    unit: m/s^2
    hints:
      - fr: Les vitesses angulaires sont constantes, mais les vecteurs unitaires tournent.
        en: The angular rates are constant, but the unit vectors turn.
    solution:
      fr: >-
        L'accélération est la dérivée de la vitesse de $B$. Les vitesses angulaires sont constantes ; seuls
        les vecteurs unitaires varient.
      en: >-
        The acceleration is the derivative of the velocity of $B$. The angular rates are constant, so only the
        unit vectors vary.
    remark:
      fr: Il reste deux termes centripètes, l'un dirigé de $A$ vers $O$ et l'autre de $B$ vers $A$.
      en: Two centripetal terms remain, one directed from $A$ to $O$ and the other from $B$ to $A$.
    mistakes:
      - {id: other-rotation, answer: -theta1_dot^2*OA - other^2*AB, feedback: *rotation}
      - id: centrifugal
        answer: -Gamma
        feedback:
          fr: L'accélération d'un point qui tourne est dirigée vers le centre.
          en: The acceleration of a point that turns is directed to the centre.

  - id: reach
    tex: OB
    ask:
      fr: Calculer la distance $OB$ de la pince à l'axe de l'épaule.
      en: Calculate the distance $OB$ from the shoulder's axis to the gripper.
    answer: sqrt(L1^2 + L2^2 + 2*L1*L2*cos(theta2))
    also: [norm(position)]
    unit: mm
    tolerance: 1%
    plausible: [300 mm, 1100 mm]
    hints:
      - fr: Développer le carré scalaire de $\overrightarrow{OA} + \overrightarrow{AB}$.
        en: Expand the dot product of $\overrightarrow{OA} + \overrightarrow{AB}$ with itself.
    solution:
      fr: |
        Les deux bras font entre eux l'angle {{ elbow.bend }}, dont le cosinus est le produit scalaire de
        leurs vecteurs unitaires :

        $$OB^2 = (L_1\,{{ links.along }}_1 + L_2\,{{ links.along }}_2)^2 = L_1^2 + L_2^2 + 2 L_1 L_2\,{{ links.along }}_1\cdot{{ links.along }}_2$$
      en: |
        The two links are at the angle {{ elbow.bend }} to each other, whose cosine is the dot product of
        their unit vectors:

        $$OB^2 = (L_1\,{{ links.along }}_1 + L_2\,{{ links.along }}_2)^2 = L_1^2 + L_2^2 + 2 L_1 L_2\,{{ links.along }}_1\cdot{{ links.along }}_2$$
    mistakes:
      - id: square-vectors
        answer: sqrt(L1^2 + L2^2)
        feedback: &square
          fr: Les deux vecteurs ne sont pas perpendiculaires ; il manque le double produit.
          en: The two vectors are not perpendicular to each other; the cross term is missing.

  - id: v
    ask: {fr: Calculer la norme $v$ de la vitesse de la pince., en: Calculate the speed $v$ of the gripper.}
    answer: sqrt((L1*theta1_dot)^2 + (L2*Omega)^2 + 2*L1*L2*theta1_dot*Omega*cos(theta2))
    also: [norm(V)]
    unit: m/s
    plausible: [0.1 m/s, 6 m/s]
    hints:
      - fr: Les deux termes de la vitesse ne sont pas dans la même base ; passer par le produit scalaire.
        en: The two terms of the velocity are not in one basis; use the dot product.
    solution:
      fr: |
        On note $\omega_2$ la vitesse angulaire de l'avant-bras par rapport au bâti. La vitesse est la
        somme de deux vecteurs perpendiculaires aux bras, qui font donc entre eux, comme les bras, l'angle
        {{ elbow.bend }} :

        $$v^2 = (L_1\dot\theta_1\,{{ links.across }}_1 + L_2\,\omega_2\,{{ links.across }}_2)^2 = (L_1\dot\theta_1)^2 + (L_2\,\omega_2)^2 + 2 L_1 L_2\,\dot\theta_1\,\omega_2\,{{ links.across }}_1\cdot{{ links.across }}_2$$
      en: |
        Let $\omega_2$ be the forearm's angular velocity relative to the frame. The velocity is the sum of
        two vectors perpendicular to the links, and so, like the links, at the angle {{ elbow.bend }} to each other:

        $$v^2 = (L_1\dot\theta_1\,{{ links.across }}_1 + L_2\,\omega_2\,{{ links.across }}_2)^2 = (L_1\dot\theta_1)^2 + (L_2\,\omega_2)^2 + 2 L_1 L_2\,\dot\theta_1\,\omega_2\,{{ links.across }}_1\cdot{{ links.across }}_2$$
    mistakes:
      - {id: square-vectors, answer: sqrt((L1*theta1_dot)^2 + (L2*Omega)^2), feedback: *square}
      - id: other-rotation
        answer: sqrt((L1*theta1_dot)^2 + (L2*other)^2 + 2*L1*L2*theta1_dot*other*cos(bend))
        feedback: *rotation
      - id: norms-added
        answer: L1*theta1_dot + L2*abs(Omega)
        feedback: &added
          fr: Les normes ne s'ajoutent que pour des vecteurs de même direction et de même sens.
          en: Magnitudes only add for vectors that point the same way.

  - id: gamma
    ask:
      fr: Calculer la norme $\gamma$ de l'accélération de la pince.
      en: Calculate the magnitude $\gamma$ of the gripper's acceleration.
    answer: sqrt((L1*theta1_dot^2)^2 + (L2*Omega^2)^2 + 2*L1*L2*theta1_dot^2*Omega^2*cos(theta2))
    also: [norm(Gamma)]
    unit: m/s^2
    plausible: [0.2 m/s^2, 32 m/s^2]
    hints:
      - fr: Les deux termes centripètes font entre eux le même angle que les bras.
        en: The two centripetal terms are at the same angle to each other as the links.
    solution:
      fr: |
        L'avant-bras tourne à $\omega_2$ par rapport au bâti. L'accélération est la somme de deux termes
        centripètes, portés par les bras, qui font entre eux l'angle {{ elbow.bend }} :

        $$\gamma^2 = (-L_1\dot\theta_1^2\,{{ links.along }}_1 - L_2\,\omega_2^2\,{{ links.along }}_2)^2$$
      en: |
        The forearm turns at $\omega_2$ relative to the frame. The acceleration is the sum of two
        centripetal terms along the links, which are at the angle {{ elbow.bend }} to each other:

        $$\gamma^2 = (-L_1\dot\theta_1^2\,{{ links.along }}_1 - L_2\,\omega_2^2\,{{ links.along }}_2)^2$$
    mistakes:
      - {id: square-vectors, answer: sqrt((L1*theta1_dot^2)^2 + (L2*Omega^2)^2), feedback: *square}
      - {id: norms-added, answer: L1*theta1_dot^2 + L2*Omega^2, feedback: *added}

  - id: holds
    points: 0.5
    ask:
      fr: >-
        La pièce glisse dans la pince si l'accélération dépasse $\gamma_\mathrm{adm}$. Est-elle tenue dans
        cette position ?
      en: >-
        The part slips in the gripper if the acceleration exceeds $\gamma_\mathrm{adm}$. Is it held in this
        position?
    answer: gamma <= gamma_adm
    says:
      yes: [tenue, tient, held, holds]
      no: [glisse, slips]
    hints:
      - fr: Le critère porte sur la norme de l'accélération.
        en: The criterion is on the magnitude of the acceleration.
    solution:
      fr: Même à vitesses angulaires constantes, la pince doit accélérer la pièce pour courber sa trajectoire.
      en: Even at constant angular rates, the gripper must accelerate the part to bend its path.

forms:
  elbow:
    relative:
      words:
        name: {fr: angle relatif, en: relative angle}
        start: '1'
        end: '2'
        heading: $\psi_2 = \theta_1 + \theta_2$
        bend: $\theta_2$
    absolute:
      words:
        name: {fr: angle absolu, en: absolute angle}
        start: '0'
        end: '2'
        heading: $\psi_2 = \theta_2$
        bend: $\theta_2 - \theta_1$
      parameters:
        theta2: {from: 75°, to: 100°, label: {fr: angle de l'avant-bras, en: forearm angle}}
        theta2_dot: {from: 2 rad/s, to: 6 rad/s, label: {fr: vitesse de l'avant-bras, en: forearm rate}}
      symbols:
        heading: theta2
        bend: theta2 - theta1
        Omega: theta2_dot
        other: theta1_dot + theta2_dot
      bases:
        B2: {from: B0}
      questions:
        reach: {answer: sqrt(L1^2 + L2^2 + 2*L1*L2*cos(theta2 - theta1))}
        v: {answer: sqrt((L1*theta1_dot)^2 + (L2*Omega)^2 + 2*L1*L2*theta1_dot*Omega*cos(theta2 - theta1))}
        gamma:
          answer: sqrt((L1*theta1_dot^2)^2 + (L2*Omega^2)^2 + 2*L1*L2*theta1_dot^2*Omega^2*cos(theta2 - theta1))
    reversed:
      words:
        name: {fr: coude à droite, en: elbow bent clockwise}
        start: '2'
        end: '1'
        heading: $\psi_2 = \theta_1 - \theta_2$
        bend: $\theta_2$
      parameters:
        theta1: {from: 45°, to: 70°}
        theta2_dot: {from: 4 rad/s, to: 7.5 rad/s}
      symbols:
        heading: theta1 - theta2
        Omega: theta1_dot - theta2_dot
        other: theta1_dot + theta2_dot
      bases:
        B2: {angle: -theta2}
  links:
    x:
      words:
        name: x
        along: \vec{x}
        across: \vec{y}
        resolved: \cos\psi_i\,\vec{x}_0 + \sin\psi_i\,\vec{y}_0
    y:
      words:
        name: y
        along: \vec{y}
        across: \vec{x}
        resolved: -\sin\psi_i\,\vec{x}_0 + \cos\psi_i\,\vec{y}_0
      points: {OA: L1*y1, AB: L2*y2}
      questions:
        position: {answer: -(L1*sin(theta1) + L2*sin(heading))*x0 + (L1*cos(theta1) + L2*cos(heading))*y0}
        twist: {answer: {resultant: Omega*z0, moment: -L1*theta1_dot*x1}}
  notation:
    indexed:
      words: {name: {fr: lettres indicées, en: indexed letters}}
    plain:
      words: {name: 'a, b, α, β'}
      rename: {L1: a, L2: b, theta1: alpha, theta2: beta, theta1_dot: alpha_dot, theta2_dot: beta_dot}

examples:
  - values: {L1: 400 mm, L2: 300 mm, theta2: 60°, theta1_dot: 1.5 rad/s, theta2_dot: 2 rad/s}
    answers: {reach: 608.3 mm, v: 1.447 m/s, gamma: 4.198 m/s^2}
