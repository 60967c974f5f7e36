version: 1
title: {fr: Joint d'Oldham d'une pompe, en: Oldham coupling of a pump}
objective:
  fr: >-
    Décrire le mouvement du croisillon d'un joint d'Oldham, puis choisir entre ce joint et un accouplement
    élastique.
  en: Describe how the cross of an Oldham coupling moves, then choose between it and an elastic coupling.
difficulty: 2
duration: 40
skills:
  - {fr: Défauts d'alignement, en: Shaft misalignment}
  - {fr: Homocinétisme, en: Constant-velocity joints}
  - {fr: Principe fondamental de la dynamique, en: Newton's second law}
statement:
  fr: |
    Un moteur entraîne une pompe. Leurs arbres sont parallèles à $\vec z_0$, mais décalés de $e$ :
    $\overrightarrow{AB} = {{ offset.vector }}$, où $A$ est sur l'axe du moteur et $B$ sur celui de la
    pompe. Un joint d'Oldham les relie. Son croisillon **3**, de masse $m$ et de centre d'inertie $G$,
    coulisse selon $(A, \vec x_1)$ dans le plateau moteur **1**, et selon $(B, \vec y_1)$ dans le plateau
    **2** de la pompe. Le point $G$ est à l'intersection de ces deux droites.

    La base $(\vec x_1, \vec y_1, \vec z_0)$, liée à **1**, tourne de $\theta = (\vec x_0, \vec x_1)$ par
    rapport au bâti **0**, à la vitesse constante $N$, soit $\omega = \dot\theta > 0$ en rad/s. On pose
    $\overrightarrow{AG} = \lambda\,\vec x_1$ et l'on néglige la pesanteur.
  en: |
    A motor drives a pump. Their shafts are parallel to $\vec z_0$, but offset by $e$:
    $\overrightarrow{AB} = {{ offset.vector }}$, where $A$ is on the axis of the motor and $B$ on that of
    the pump. An Oldham coupling joins them. Its cross **3**, of mass $m$ and centre of mass $G$, slides
    along $(A, \vec x_1)$ in the driving flange **1**, and along $(B, \vec y_1)$ in the flange **2** of the
    pump. The point $G$ is where these two lines meet.

    The basis $(\vec x_1, \vec y_1, \vec z_0)$, fixed to **1**, turns by $\theta = (\vec x_0, \vec x_1)$
    relative to the frame **0**, at the constant speed $N$, which is $\omega = \dot\theta > 0$ in rad/s.
    Let $\overrightarrow{AG} = \lambda\,\vec x_1$. Gravity is neglected.
figure:
  - file: oldham-joint-parts.svg.j2
    alt:
      fr: >-
        Vue éclatée, de côté. Le croisillon 3 est un disque qui porte deux languettes perpendiculaires ;
        chacune entre dans la rainure d'un plateau. Les axes des plateaux 1 et 2 sont distants de e.
      en: >-
        An exploded side view. The cross 3 is a disc with two tongues at right angles; each fits the slot
        of one flange. The axes of flanges 1 and 2 are e apart.
  - file: oldham-joint.svg.j2
    alt:
      fr: >-
        Le joint vu selon son axe, décalage exagéré ; x0 va vers la droite et y0 vers le haut. B est
        {{ offset.place }} de A. La rainure du plateau 1 passe par A selon x1, celle du plateau 2 passe par
        B selon y1. Elles se coupent à angle droit en G, centre du croisillon 3.
      en: >-
        The coupling seen along its axis, with the offset exaggerated; x0 points right and y0 up. B is
        {{ offset.place }} A. The slot of flange 1 runs through A along x1, and that of flange 2 through B
        along y1. They meet at a right angle at G, the centre of the cross 3.

bases:
  B0: [x0, y0, z0]
  B1: {vectors: [x1, y1, z0], angle: theta}
points: {AB: e*x0}
parameters:
  e: {from: 0.4 mm, to: 1.6 mm, step: 0.05 mm, label: {fr: décalage des axes, en: offset of the axes}}
  N: {from: 600 tr/min, to: 1800 tr/min, step: 20 tr/min, label: {fr: vitesse du moteur, en: motor speed}}
  m: {from: 0.3 kg, to: 1.2 kg, step: 0.05 kg, label: {fr: masse du croisillon, en: mass of the cross}}
  v_adm:
    from: 0.08 m/s
    to: 0.15 m/s
    step: 0.01 m/s
    label: {fr: vitesse de glissement admissible, en: allowable sliding speed}
  k_r:
    from: 400 N/mm
    to: 1200 N/mm
    step: 50 N/mm
    label: {fr: raideur radiale (élastique), en: radial stiffness (elastic)}
  F_adm: {from: 500 N, to: 900 N, step: 50 N, label: {fr: effort radial admissible, en: allowable radial force}}
constraints: [e < 1 mm or k_r*e > F_adm]  # no elastic coupling takes more than about 1 mm
symbols:
  theta: {unit: rad}
  omega: {value: N, unit: rad/s}

questions:
  - id: homokinetic
    type: open
    ask:
      fr: Justifier que la pompe tourne à chaque instant à la même vitesse que le moteur.
      en: Justify that the pump turns at the same speed as the motor at every instant.
    hints:
      - {fr: 'Quelle rotation une glissière permet-elle ?', en: 'What rotation does a sliding joint allow?'}
    solution:
      fr: |
        Une glissière ne permet aucune rotation : $\vec\Omega_{3/1} = \vec 0$ et
        $\vec\Omega_{2/3} = \vec 0$. Par composition des vitesses de rotation :
        $$\vec\Omega_{2/0} = \vec\Omega_{2/3} + \vec\Omega_{3/1} + \vec\Omega_{1/0} = \omega\,\vec z_0$$
        Le joint est homocinétique, quel que soit le décalage.
      en: |
        A sliding joint allows no rotation: $\vec\Omega_{3/1} = \vec 0$ and $\vec\Omega_{2/3} = \vec 0$.
        Angular velocities add up:
        $$\vec\Omega_{2/0} = \vec\Omega_{2/3} + \vec\Omega_{3/1} + \vec\Omega_{1/0} = \omega\,\vec z_0$$
        It is a constant-velocity coupling, whatever the offset.

  - id: lambda
    ask:
      fr: Par une fermeture géométrique, exprimer l'abscisse algébrique $\lambda$ de $G$.
      en: From the closure of the loop, express the signed abscissa $\lambda$ of $G$.
    symbols: [e, theta]
    answer: e*cos(theta)
    unit: mm
    hints:
      - fr: >-
          Projeter $\overrightarrow{AG} = \overrightarrow{AB} + \overrightarrow{BG}$ sur la direction qui
          fait disparaître $\overrightarrow{BG}$.
        en: >-
          Project $\overrightarrow{AG} = \overrightarrow{AB} + \overrightarrow{BG}$ on the direction that
          removes $\overrightarrow{BG}$.
    solution:
      fr: |
        Le vecteur $\overrightarrow{BG}$ est porté par $\vec y_1$. La relation de Chasles, projetée sur
        $\vec x_1 = \cos\theta\,\vec x_0 + \sin\theta\,\vec y_0$, le fait disparaître :
        $$\lambda\,\vec x_1 = \overrightarrow{AB} + \overrightarrow{BG} \quad\Rightarrow\quad \lambda = {{ offset.vector }}\cdot\vec x_1$$
      en: |
        The vector $\overrightarrow{BG}$ lies along $\vec y_1$. It drops out when the loop is projected on
        $\vec x_1 = \cos\theta\,\vec x_0 + \sin\theta\,\vec y_0$:
        $$\lambda\,\vec x_1 = \overrightarrow{AB} + \overrightarrow{BG} \quad\Rightarrow\quad \lambda = {{ offset.vector }}\cdot\vec x_1$$
    remark:
      fr: Le croisillon fait un aller-retour par tour dans chaque rainure, sur une course $2e$.
      en: The cross goes to and fro once a turn in each slot, over a stroke $2e$.
    mistakes:
      - id: other-slot
        answer: "dot(AB, y1)"
        feedback:
          fr: C'est la projection du décalage sur l'autre rainure.
          en: That is the projection of the offset on the other slot.

  - id: V
    type: vector
    tex: \vec V_{G,3/1}
    ask:
      fr: Exprimer la vitesse de glissement $\vec V_{G,3/1}$ du croisillon par rapport au plateau moteur.
      en: Express the sliding velocity $\vec V_{G,3/1}$ of the cross relative to the driving flange.
    symbols: [e, omega, theta]
    answer: -e*omega*sin(theta)*x1
    unit: m/s
    hints:
      - fr: Pour un observateur lié au plateau 1, le vecteur $\vec x_1$ est fixe.
        en: To an observer on flange 1, the vector $\vec x_1$ is fixed.
    solution:
      fr: |
        On dérive $\overrightarrow{AG} = \lambda\,\vec x_1$ dans la base du plateau 1, où $\vec x_1$ est
        fixe, avec $\lambda = {{ offset.position }}$ et $\dot\theta = \omega$ :
        $$\vec V_{G,3/1} = \dot\lambda\,\vec x_1 \qquad \dot\lambda = \frac{\mathrm{d}\lambda}{\mathrm{d}\theta}\,\dot\theta = {{ offset.rate }}$$
      en: |
        Differentiate $\overrightarrow{AG} = \lambda\,\vec x_1$ in the basis of flange 1, where $\vec x_1$
        is fixed, with $\lambda = {{ offset.position }}$ and $\dot\theta = \omega$:
        $$\vec V_{G,3/1} = \dot\lambda\,\vec x_1 \qquad \dot\lambda = \frac{\mathrm{d}\lambda}{\mathrm{d}\theta}\,\dot\theta = {{ offset.rate }}$$
    mistakes:
      - id: absolute-velocity
        answer: "omega*dot(AB, y1)*x1 + omega*dot(AB, x1)*y1"
        feedback:
          fr: C'est la vitesse de $G$ par rapport au bâti.
          en: That is the velocity of $G$ relative to the frame.

  - id: a_G
    type: vector
    tex: \vec a_{G,3/0}
    points: 2
    ask:
      fr: Exprimer l'accélération $\vec a_{G,3/0}$ du centre du croisillon par rapport au bâti.
      en: Express the acceleration $\vec a_{G,3/0}$ of the centre of the cross relative to the frame.
    symbols: [e, omega, theta]
    answer: -2*e*omega^2*(cos(theta)*x1 + sin(theta)*y1)
    unit: m/s^2
    hints:
      - fr: Par rapport au bâti, la longueur $\lambda$ et la direction $\vec x_1$ varient toutes les deux.
        en: Relative to the frame, both the length $\lambda$ and the direction $\vec x_1$ vary.
    solution:
      fr: |
        Par rapport au bâti, $\mathrm{d}\vec x_1/\mathrm{d}t = \omega\,\vec y_1$ et
        $\mathrm{d}\vec y_1/\mathrm{d}t = -\omega\,\vec x_1$. On dérive deux fois
        $\overrightarrow{AG} = \lambda\,\vec x_1$, à $\omega$ constante :
        $$\vec V_{G,3/0} = \dot\lambda\,\vec x_1 + \lambda\omega\,\vec y_1$$
        $$\vec a_{G,3/0} = \ddot\lambda\,\vec x_1 + \dot\lambda\omega\,\vec y_1 + \dot\lambda\omega\,\vec y_1 - \lambda\omega^2\,\vec x_1 = (\ddot\lambda - \lambda\omega^2)\,\vec x_1 + 2\dot\lambda\omega\,\vec y_1$$
        On y reporte $\lambda = {{ offset.position }}$, $\dot\lambda = {{ offset.rate }}$ et
        $\ddot\lambda = -\omega^2\lambda$ :
      en: |
        Relative to the frame, $\mathrm{d}\vec x_1/\mathrm{d}t = \omega\,\vec y_1$ and
        $\mathrm{d}\vec y_1/\mathrm{d}t = -\omega\,\vec x_1$. Differentiate
        $\overrightarrow{AG} = \lambda\,\vec x_1$ twice, with $\omega$ constant:
        $$\vec V_{G,3/0} = \dot\lambda\,\vec x_1 + \lambda\omega\,\vec y_1$$
        $$\vec a_{G,3/0} = \ddot\lambda\,\vec x_1 + \dot\lambda\omega\,\vec y_1 + \dot\lambda\omega\,\vec y_1 - \lambda\omega^2\,\vec x_1 = (\ddot\lambda - \lambda\omega^2)\,\vec x_1 + 2\dot\lambda\omega\,\vec y_1$$
        Put in $\lambda = {{ offset.position }}$, $\dot\lambda = {{ offset.rate }}$ and
        $\ddot\lambda = -\omega^2\lambda$:
    remark:
      fr: >-
        Sa norme $2e\omega^2$ est constante. L'angle en $G$ étant droit, $G$ décrit le cercle de diamètre
        $AB$, et il le parcourt deux fois par tour : on retrouve $(e/2)(2\omega)^2$.
      en: >-
        Its magnitude $2e\omega^2$ is constant. As the angle at $G$ is a right one, $G$ follows the circle
        of diameter $AB$, and goes round it twice a turn: this gives $(e/2)(2\omega)^2$ again.
    mistakes:
      - id: no-coriolis
        answer: "-2*omega^2*dot(AB, x1)*x1"
        feedback:
          fr: >-
            Il manque le terme de Coriolis : $G$ glisse dans une rainure qui tourne.
          en: >-
            The Coriolis term is missing: $G$ slides in a slot that turns.

  - id: v_max
    points: 1.5
    ask:
      fr: Calculer la plus grande vitesse de glissement $v_{\max}$ du croisillon dans une rainure.
      en: Calculate the greatest sliding speed $v_{\max}$ of the cross in a slot.
    answer: e*omega
    unit: m/s
    plausible: [0.02 m/s, 0.35 m/s]
    hints:
      - fr: Le glissement est sinusoïdal ; on en cherche l'amplitude.
        en: The sliding is sinusoidal; its amplitude is wanted.
    solution:
      fr: >-
        Dans la rainure motrice, le croisillon glisse à la vitesse $\dot\lambda = {{ offset.rate }}$,
        d'amplitude $e\omega$. Dans l'autre, le mouvement est le même à un quart de tour près.
      en: >-
        In the driving slot, the cross slides at the speed $\dot\lambda = {{ offset.rate }}$, of amplitude
        $e\omega$. In the other, the motion is the same, a quarter of a turn apart.
    mistakes:
      - id: whole-stroke
        answer: 2*v_max
        feedback:
          fr: L'amplitude du mouvement est la moitié de sa course.
          en: The amplitude of the motion is half its stroke.

  - id: F
    points: 1.5
    ask:
      fr: Calculer la norme $F$ de la résultante des actions des deux plateaux sur le croisillon.
      en: Calculate the magnitude $F$ of the resultant of the forces of the two flanges on the cross.
    answer: 2*m*e*omega^2
    unit: N
    plausible: [0.5 N, 150 N]
    hints:
      - fr: Appliquer le théorème de la résultante dynamique au croisillon.
        en: Apply Newton's second law to the cross.
    solution:
      fr: |
        On isole le croisillon, qui ne touche que les deux plateaux. Son centre décrit un cercle de rayon
        $e/2$ à la vitesse angulaire $2\omega$. D'après le théorème de la résultante dynamique :
        $$F = m\,\lVert\vec a_{G,3/0}\rVert = m\,\frac{e}{2}\,(2\omega)^2$$
      en: |
        Isolate the cross, which touches only the two flanges. Its centre follows a circle of radius $e/2$
        at the angular speed $2\omega$. By Newton's second law:
        $$F = m\,\lVert\vec a_{G,3/0}\rVert = m\,\frac{e}{2}\,(2\omega)^2$$
    remark:
      fr: >-
        Cet effort tournant fait vibrer les paliers et croît comme le carré de la vitesse : on choisit un
        croisillon léger.
      en: >-
        This rotating force shakes the bearings and grows as the square of the speed: a light cross is
        best.
    mistakes:
      - id: shaft-speed
        answer: F/4
        feedback:
          fr: Le centre du croisillon ne parcourt pas son cercle à la vitesse des arbres.
          en: The centre of the cross does not go round its circle at the speed of the shafts.
      - id: diameter-for-radius
        answer: 2*F
        credit: 0.5
        feedback:
          fr: Le décalage est le diamètre du cercle décrit, pas son rayon.
          en: The offset is the diameter of the circle, not its radius.

  - id: F_e
    ask:
      fr: >-
        On envisage à la place un accouplement élastique de raideur radiale $k_r$. Calculer l'effort radial
        $F_e$ qu'il exercerait sur chaque arbre.
      en: >-
        An elastic coupling of radial stiffness $k_r$ might be used instead. Calculate the radial force
        $F_e$ that it would exert on each shaft.
    answer: k_r*e
    unit: N
    plausible: [100 N, 2000 N]
    hints:
      - fr: >-
          Les arbres sont rigides : l'élastomère absorbe tout le décalage.
        en: >-
          The shafts are rigid: the rubber takes up the whole offset.
    solution:
      fr: >-
        L'accouplement se déforme de $e$ et se comporte comme un ressort, qui exerce le même effort à ses
        deux bouts.
      en: >-
        The coupling deflects by $e$ and behaves as a spring, which exerts the same force at both its ends.
    remark:
      fr: >-
        Cet effort charge les paliers même à l'arrêt : un tel accouplement n'accepte guère plus de 1 mm de
        décalage.
      en: >-
        This force loads the bearings even at rest: such a coupling takes little more than 1 mm of offset.
    mistakes:
      - id: shared-force
        answer: F_e/2
        feedback:
          fr: L'effort d'un ressort ne se partage pas entre ses deux bouts.
          en: The force of a spring is not shared between its two ends.

  - id: choice
    ask:
      fr: >-
        Le joint d'Oldham convient si sa vitesse de glissement ne dépasse pas $v_{\mathrm{adm}}$, l'accouplement
        élastique si son effort radial ne dépasse pas $F_{\mathrm{adm}}$. Lequel convient ?
      en: >-
        The Oldham coupling is suitable if its sliding speed does not exceed $v_{\mathrm{adm}}$, and the
        elastic one if its radial force does not exceed $F_{\mathrm{adm}}$. Which is suitable?
    options:
      oldham: {fr: Le joint d'Oldham seul, en: The Oldham coupling alone}
      elastic: {fr: L'accouplement élastique seul, en: The elastic coupling alone}
      both: {fr: Les deux, en: Both}
      neither: {fr: Aucun des deux, en: Neither}
    answer:
      oldham: v_max <= v_adm and F_e > F_adm
      elastic: v_max > v_adm and F_e <= F_adm
      both: v_max <= v_adm and F_e <= F_adm
      neither: v_max > v_adm and F_e > F_adm
    hints:
      - {fr: Examiner les deux critères l'un après l'autre., en: Look at the two criteria one after the other.}
    solution:
      fr: |
        Le glissement use les rainures du joint d'Oldham ; l'effort radial de l'accouplement élastique
        fatigue les roulements. On compare chacun à sa limite :
        $$v_{\max} = {{ v_max }} {% if v_max > v_adm %}>{% else %}\le{% endif %} v_{\mathrm{adm}} = {{ v_adm }}$$
        $$F_e = {{ F_e }} {% if F_e > F_adm %}>{% else %}\le{% endif %} F_{\mathrm{adm}} = {{ F_adm }}$$
      en: |
        Sliding wears the slots of the Oldham coupling; the radial force of the elastic one fatigues the
        bearings. Compare each with its limit:
        $$v_{\max} = {{ v_max }} {% if v_max > v_adm %}>{% else %}\le{% endif %} v_{\mathrm{adm}} = {{ v_adm }}$$
        $$F_e = {{ F_e }} {% if F_e > F_adm %}>{% else %}\le{% endif %} F_{\mathrm{adm}} = {{ F_adm }}$$
    remark:
      fr: >-
        Les deux grandeurs sont proportionnelles à $e$ : mieux aligner les arbres soulage l'un comme
        l'autre.
      en: >-
        Both quantities are proportional to $e$: aligning the shafts better relieves either coupling.

forms:
  offset:
    right:
      words:
        name: {fr: pompe à droite, en: pump to the right}
        place: {fr: à droite, en: to the right of}
        vector: e\,\vec x_0
        position: e\cos\theta
        rate: -e\omega\sin\theta
    above:
      words:
        name: {fr: pompe plus haute, en: pump higher}
        place: {fr: au-dessus, en: above}
        vector: e\,\vec y_0
        position: e\sin\theta
        rate: e\omega\cos\theta
      points: {AB: e*y0}
      questions:
        lambda: {answer: e*sin(theta)}
        V: {answer: e*omega*cos(theta)*x1}
        a_G: {answer: 2*e*omega^2*(-sin(theta)*x1 + cos(theta)*y1)}
    left:
      words:
        name: {fr: pompe à gauche, en: pump to the left}
        place: {fr: à gauche, en: to the left of}
        vector: -e\,\vec x_0
        position: -e\cos\theta
        rate: e\omega\sin\theta
      points: {AB: -e*x0}
      questions:
        lambda: {answer: -e*cos(theta)}
        V: {answer: e*omega*sin(theta)*x1}
        a_G: {answer: 2*e*omega^2*(cos(theta)*x1 + sin(theta)*y1)}
    below:
      words:
        name: {fr: pompe plus basse, en: pump lower}
        place: {fr: au-dessous, en: below}
        vector: -e\,\vec y_0
        position: -e\sin\theta
        rate: -e\omega\cos\theta
      points: {AB: -e*y0}
      questions:
        lambda: {answer: -e*sin(theta)}
        V: {answer: -e*omega*cos(theta)*x1}
        a_G: {answer: 2*e*omega^2*(sin(theta)*x1 - cos(theta)*y1)}
  notation:
    theta:
      words: {name: {fr: angle θ, en: angle θ}}
    alpha:
      words: {name: {fr: angle α, en: angle α}}
      rename: {theta: alpha}

examples:
  - values: {e: 3 mm, N: 300 tr/min, m: 0.8 kg, k_r: 500 N/mm}
    answers: {v_max: 0.09425 m/s, F: 4.737 N, F_e: 1500 N}
